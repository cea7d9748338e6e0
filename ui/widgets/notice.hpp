#pragma once

#include <QFrame>
#include <functional>
#include <vector>

class QHBoxLayout;
class QLabel;

namespace sierpinski {

/// A strip that tells the user something and offers what to do, without stopping anything.
class Notice : public QFrame {
  Q_OBJECT

 public:
  struct Offer {
    const char* id;
    QString text;
    std::function<void()> accept;
  };

  Notice(const char* id, QColor tint);

  void present(const QString& text, const std::vector<Offer>& offers);
  /// With one button, which hides it.
  void complain(const QString& text);
  [[nodiscard]] QString text() const;

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QColor tint_;
  QLabel* label_;
  QHBoxLayout* row_;
  std::vector<QWidget*> buttons_;
};

}  // namespace sierpinski
