#include "ui/widgets/entry.hpp"

#include <QKeyEvent>

#include "core/formula/names.hpp"
#include "ui/platform/language.hpp"

namespace sierpinski {

Entry::Entry(int characters, std::function<void(const std::string&)> apply)
    : characters_(characters), apply_(std::move(apply)) {
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
  connect(this, &QLineEdit::editingFinished, this, &Entry::commit);
}

void Entry::display(const std::string& value) {
  const QString text = QString::fromStdString(value);
  if (std::exchange(value_, text) != text) reset();
}

bool Entry::commit() {
  if (text() == value_ && !refused_) return true;
  try {
    emit accepted();
    apply_(text().toStdString());
    reset();
    return true;
  } catch (const InputError& error) {
    setRefused(true);
    emit refused(accessibleName() + " — " + explain(error));
    if (const auto* unknown = dynamic_cast<const UnknownName*>(&error))
      emit lacksParameter(QString::fromStdString(unknown->name()));
    return false;
  }
}

QSize Entry::sizeHint() const {
  return {fontMetrics().horizontalAdvance('0') * characters_ + 12, QLineEdit::sizeHint().height()};
}

bool Entry::event(QEvent* event) {
  if (const auto* key = dynamic_cast<QKeyEvent*>(event)) {
    const bool typed = text() != value_;
    // Until something is typed, Undo is the scene's and not this field's.
    const bool windows =
        (key->key() == Qt::Key_Space && !spaces_) ||
        (!typed && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)));
    if (event->type() == QEvent::ShortcutOverride && windows) return false;
    const bool pressed = event->type() == QEvent::KeyPress;
    if (pressed && key->key() == Qt::Key_Escape && (typed || home_ != nullptr)) {
      reset();
      emit accepted();
      if (home_ != nullptr) home_->setFocus();
      return true;
    }
    if (pressed && (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter) &&
        home_ != nullptr) {
      if (commit()) home_->setFocus();
      return true;
    }
  }
  return QLineEdit::event(event);
}

void Entry::reset() {
  setText(value_);
  setCursorPosition(hasFocus() ? static_cast<int>(value_.size()) : 0);
  setRefused(false);
}

void Entry::setRefused(bool refused) {
  refused_ = refused;
  QPalette colours;
  if (refused) colours.setColor(QPalette::Text, colours.color(QPalette::BrightText));
  setPalette(colours);
}

}  // namespace sierpinski
