#pragma once

#include <QElapsedTimer>
#include <QFrame>
#include <QTimer>
#include <functional>
#include <vector>

class QHBoxLayout;
class QLabel;

namespace sierpinski {

/// A card, for floating over the picture, that tells the user something and offers what to do,
/// without stopping anything.
class Notice : public QFrame {
  Q_OBJECT

 public:
  struct Offer {
    const char* id;
    QString text;
    std::function<void()> accept;
  };

  enum class Tone {
    Calm,     ///< Something has happened.
    Warning,  ///< Something may not be what was meant.
    Refusal,  ///< Something cannot be done.
  };

  Notice(const char* id, Tone tone);

  void present(const QString& text, const std::vector<Offer>& offers);
  /// Shows `text` with one button, which hides the notice.
  void complain(const QString& text);
  /// Shows `text` with no button. The notice goes by itself, and meanwhile lets clicks through.
  void mention(const QString& text);

  /// Hides the notice as soon as there has been time to read it.
  void outdate();

  [[nodiscard]] QString text() const;
  [[nodiscard]] QSize sizeHint() const override;

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QColor tint_;
  QLabel* label_;
  QHBoxLayout* row_;
  std::vector<QWidget*> buttons_;
  QTimer fading_;
  QElapsedTimer age_;
};

}  // namespace sierpinski
