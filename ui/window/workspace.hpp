#pragma once

#include <QWidget>

#include "ui/document/preferences.hpp"
#include "ui/document/recovery.hpp"
#include "ui/window/scene_files.hpp"

class QSplitter;

namespace sierpinski {

class Entry;
class EquationStrip;
class FractalView;
class LessonCard;
class LessonEditor;
class ParameterStrip;
class Notice;
class RecoveryNotice;
class Reveal;
class SideBar;
class StageStrip;
class ToolBox;
class ToolStrip;
class Transport;

/// Puts the panels together, and decides which of them are in sight. It holds no work, so it can be
/// made anew in another language.
class Workspace : public QWidget {
  Q_OBJECT

 public:
  Workspace(Document& document, Player& player, ToolBox& tools, SceneFiles& files,
            Recovery& recovery);

  [[nodiscard]] FractalView& view() const { return *view_; }
  [[nodiscard]] SideBar& sideBar() const { return *sideBar_; }
  [[nodiscard]] ToolStrip& strip() const { return *strip_; }
  [[nodiscard]] ParameterStrip& parameters() const { return *parameters_; }

  /// Gives the focus to the field for a time or a step.
  void askForMoment();
  /// Tells of a failure, until the user has read it.
  void complain(const QString& text);
  /// Tells of something that went well, for a moment.
  void mention(const QString& text);
  void offerRecovery();

  /// While presenting, shows only type that the back row can read, only the title and one sentence
  /// of a lesson's text, and only the controls that the scene uses.
  void setPresenting(bool presenting);
  void toggleSideBar();
  void toggleLessonText();

  void restoreLayout(const Preferences& preferences);
  void saveLayout(Preferences& preferences) const;

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void fillDrawer();
  /// Offers to make a parameter of a name in the text that `entry` has just refused.
  void offerParameter(Entry& entry, const QString& name);
  /// Names the tools if that leaves the picture its room.
  void nameTools();
  void refresh();

  Document& document_;
  Player& player_;
  ToolBox& tools_;
  bool presenting_ = false;
  bool sideBarShown_ = true;
  SideBar* sideBar_;
  QWidget* side_;  // The side bar, and under it the tool's options, which so push nothing aside.
  QWidget* welcome_;
  LessonCard* lesson_;
  LessonEditor* editor_;
  StageStrip* stages_;
  RecoveryNotice* recovered_;
  Notice* complaint_;
  Notice* news_;
  Notice* offer_;
  EquationStrip* equation_;
  ParameterStrip* parameters_;
  ToolStrip* strip_;
  FractalView* view_;
  QWidget* plots_;
  QSplitter* splitter_;
  QWidget* centre_ = nullptr;  // The picture and the plot, under the equation and its parameters.
  QWidget* step_;
  Transport* transport_;
  QWidget* status_;
  QWidget* zoom_;
  QWidget* foot_;
  QWidget* drawer_;  // What floats over the picture while presenting, when the mouse moves.
  Reveal* reveal_;
};

}  // namespace sierpinski
