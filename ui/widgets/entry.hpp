#pragma once

#include <QLineEdit>
#include <functional>
#include <string>

namespace sierpinski {

/// A field whose text takes effect on Enter or on leaving it. Refused text stays, in red, to be
/// corrected; Escape takes it back.
class Entry : public QLineEdit {
  Q_OBJECT

 public:
  /// `apply` throws InputError to refuse the text. `characters` is the width to ask for.
  Entry(int characters, std::function<void(const std::string&)> apply);

  /// Shows the value in force. What the user is typing stays unless that value has changed.
  void display(const std::string& value);
  /// Applies what was typed. False if it was refused.
  bool commit();
  /// Lets Space be typed, where it would otherwise play and pause.
  void allowSpaces() { spaces_ = true; }
  /// Makes Enter and Escape hand the focus to `home`, so that keys are shortcuts again.
  void returnFocusTo(QWidget* home) { home_ = home; }

  [[nodiscard]] QSize sizeHint() const override;

 signals:
  void refused(const QString& reason);
  /// The text was refused for a name that could become a parameter. refused() comes just before.
  void lacksParameter(const QString& name);
  void accepted();

 protected:
  bool event(QEvent* event) override;

 private:
  void reset();
  void setRefused(bool refused);

  int characters_;
  std::function<void(const std::string&)> apply_;
  QString value_;
  QWidget* home_ = nullptr;
  bool spaces_ = false;
  bool refused_ = false;
};

}  // namespace sierpinski
