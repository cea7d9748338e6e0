#pragma once

#include <QWidget>

#include "ui/playback/player.hpp"

class QBoxLayout;
class QHBoxLayout;

class QToolButton;

namespace sierpinski {

class Entry;
class MarkedSlider;

/// The timeline and the buttons under the view. A resistance has none.
class Transport : public QWidget {
  Q_OBJECT

 public:
  Transport(Document& document, Player& player);

  /// Moves into `drawer` the controls that a lecture does not need all the time. For a lesson, only
  /// a thin timeline stays. Null takes them back.
  void lendButtonsTo(QBoxLayout* drawer);
  /// Gives the focus to the field for a time or a step.
  void askForMoment();

 protected:
  void changeEvent(QEvent* event) override;

 private:
  void addButtons(QHBoxLayout& row);
  QWidget* makeMeasuring();
  void goTo(const std::string& text);
  [[nodiscard]] bool isBare() const;
  void arrange();

  void refreshScene();
  void refreshMarks();
  void refreshPlayhead();
  void refreshIcons();

  Document& document_;
  Player& player_;
  MarkedSlider* timeline_;
  QToolButton* rewind_ = nullptr;
  QToolButton* back_ = nullptr;
  QToolButton* play_ = nullptr;
  QToolButton* forward_ = nullptr;
  QToolButton* steady_ = nullptr;
  bool showsPlaying_ = false;
  QWidget* marks_;
  std::vector<std::int64_t> shownMarks_;
  Entry* goTo_;
  QHBoxLayout* row_ = nullptr;
  QWidget* jumps_ = nullptr;
  QBoxLayout* drawer_ = nullptr;
  bool bare_ = false;  // The value of isBare() that the widgets are now arranged for.
};

}  // namespace sierpinski
