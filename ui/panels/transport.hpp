#pragma once

#include <QWidget>

#include "ui/playback/player.hpp"

class QComboBox;
class QHBoxLayout;
class QPushButton;
class QToolButton;

namespace sierpinski {

class Entry;
class MarkedSlider;

/// The timeline and the buttons under the view.
class Transport : public QWidget {
  Q_OBJECT

 public:
  Transport(Document& document, Player& player);

  /// A button for the side bar takes the place of the settings.
  void setPresenting(bool presenting);
  /// Gives the focus to the field for a time or a step.
  void askForMoment();

 signals:
  void controlsWanted();

 protected:
  void changeEvent(QEvent* event) override;

 private:
  void addButtons(QHBoxLayout& row);
  QWidget* makeSettings();
  void goTo(const std::string& text);
  void editTimeline(const std::function<void(Timeline&)>& change);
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
  QPushButton* controls_;
  QWidget* settings_ = nullptr;
  QComboBox* speed_ = nullptr;
  QComboBox* spacing_ = nullptr;
  Entry* end_ = nullptr;
};

}  // namespace sierpinski
