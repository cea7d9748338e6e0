#pragma once

#include <QImage>
#include <QJsonObject>
#include <QProcess>
#include <QTcpSocket>
#include <QTemporaryDir>
#include <QUrl>

namespace sierpinski::test {

/// Headless Firefox, worked through Marionette on a free port of this machine. Whatever fails
/// throws.
class Firefox {
 public:
  Firefox();
  Q_DISABLE_COPY_MOVE(Firefox)
  ~Firefox();

  /// Waits until the page has painted its picture.
  void open(const QUrl& address);

  QJsonValue evaluate(const QString& expression);
  void waitFor(const QString& condition);

  void click(const QString& selector);
  /// By its name in WebDriver, such as U+E00F for Page Down.
  void press(QChar key);
  QImage pictureOf(const QString& selector);

 private:
  QJsonValue call(const QString& command, const QJsonObject& parameters = {});
  QByteArray nextMessage();
  QString find(const QString& selector);

  QTemporaryDir profile_;
  QProcess process_;
  QTcpSocket socket_;
  QByteArray unread_;
  int calls_ = 0;
};

}  // namespace sierpinski::test
