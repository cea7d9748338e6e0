#pragma once

#include <QImage>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QUrl>
#include <functional>

namespace sierpinski::test {

/// One tab of headless Chromium, worked through its DevTools protocol on a pipe. Whatever fails
/// throws, and so does any error of a page's script.
class Browser {
 public:
  Browser();
  Q_DISABLE_COPY_MOVE(Browser)
  ~Browser();

  QJsonObject call(const QString& method, const QJsonObject& parameters = {});

  /// A phone has a touch screen and two pixels to each of a page's.
  void setScreen(QSize size, bool phone = false);

  /// Waits until the page has loaded, and if it has a picture, until that is painted.
  void open(const QUrl& address);

  /// Does something that loads a page, and waits for that.
  void load(const std::function<void()>& action);

  /// The value of an expression, or of the promise that it gives.
  QJsonValue evaluate(const QString& expression);
  void waitFor(const QString& condition);
  QString textOf(const QString& selector);
  QRectF boxOf(const QString& selector);

  /// What the screen shows of an element once the page is at rest.
  QImage pictureOf(const QString& selector);

  void point(QPointF at);
  void click(const QString& selector);
  void drag(QPointF from, QPointF to);
  void wheel(QPointF at, int notches);
  /// Fingers that come down at the first places, move to the second, and lift.
  void touch(const QList<QPointF>& from, const QList<QPointF>& to);
  void press(const QString& key, int code = 0, bool shift = false);

  /// The addresses that pages have asked for, but for `data:`.
  [[nodiscard]] const QStringList& requests() const { return requests_; }

 private:
  QJsonDocument nextMessage();
  void mouse(const char* type, QPointF at, bool pressed);
  void awaitPaint();

  QTemporaryDir profile_;
  QProcess process_;
  QByteArray unread_;
  QString session_;
  int calls_ = 0;
  int loads_ = 0;
  QStringList requests_;
};

}  // namespace sierpinski::test
