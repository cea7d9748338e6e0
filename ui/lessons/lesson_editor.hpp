#pragma once

#include <QTimer>
#include <QWidget>
#include <functional>

#include "ui/document/document.hpp"

class QCheckBox;
class QLineEdit;

namespace sierpinski {

class Player;

/// The words of the lesson that is being written and of its open stage, as fields. It stands where
/// the LessonCard does otherwise, and edits the document.
class LessonEditor : public QWidget {
  Q_OBJECT

 public:
  LessonEditor(Document& document, Player& player);

  void askForSentence();

 signals:
  void saveWanted();

 protected:
  /// Keeps Undo and Redo from the fields. Their words are in the document, whose history has them.
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  /// Picks one of a lesson's texts.
  using Text = std::function<Translations&(Lesson&)>;

  struct Typing {
    const QWidget* field = nullptr;
    std::size_t stage = 0;
    bool adds = false;  ///< Whether it left all of the earlier text.
    bool operator==(const Typing&) const = default;
  };

  QLineEdit* makeLine(const char* id, const QString& name, const QString& tip, const Text& text);
  QWidget* makeTexts();
  /// Sets a text in the window's language. A run of typing or of deleting in one `field` is one
  /// step to undo.
  void write(const QWidget& field, const Text& text, const QString& typed);
  /// Calls `display` with a text whenever the document changes.
  void follow(const Text& text, const std::function<void(const QString&)>& display);
  void holdStill(bool held);
  /// A stage that stands still does so wherever the playhead is left.
  void keepMoment();

  Document& document_;
  Player& player_;
  QLineEdit* sentence_ = nullptr;
  Typing lastWritten_;
  // The moment that Undo has taken back. If the earlier one cannot be reached, such as a steady
  // state where there is none, the playhead returns here, and that must not be an edit again.
  std::optional<double> undone_;
  QTimer rest_;
};

}  // namespace sierpinski
