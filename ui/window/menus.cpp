#include "ui/window/menus.hpp"

#include <QActionGroup>
#include <QDir>
#include <QMenuBar>
#include <algorithm>

#include "ui/panels/parameter_strip.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/paths.hpp"
#include "ui/view/fractal_view.hpp"
#include "ui/view/tool_strip.hpp"
#include "ui/window/help.hpp"
#include "ui/window/main_window.hpp"

namespace sierpinski {

Menus::Menus(MainWindow& window) : QObject(&window), window_(window) {
  window.setMenuBar(new QMenuBar);
  QMenuBar& bar = *window.menuBar();
  addFileMenu(*bar.addMenu(tr("&File")));
  addEditMenu(*bar.addMenu(tr("&Edit")));
  addViewMenu(*bar.addMenu(tr("&View")));
  addPlayMenu(*bar.addMenu(tr("&Play")));
  addToolsMenu(*bar.addMenu(tr("&Tools")));
  addLessonsMenu(*bar.addMenu(tr("&Lessons")));
  addHelpMenu(*bar.addMenu(tr("&Help")));
  setPresenting(false);
}

void Menus::setPresenting(bool presenting) {
  // Clickers send B or a full stop to blank the screen, which AZERTY reads as a colon, and F5.
  QList<QKeySequence> play{Qt::Key_Space,          Qt::Key_B,         Qt::Key_F5,
                           Qt::SHIFT | Qt::Key_F5, Qt::Key_MediaPlay, Qt::Key_MediaTogglePlayPause};
  QList<QKeySequence> forward{Qt::Key_Semicolon};
  (presenting ? play : forward).insert(presenting ? 1 : 0, Qt::Key_Period);
  if (presenting) play << Qt::Key_Colon;
  play_->setShortcuts(play);
  forward_->setShortcuts(forward);
}

QAction* Menus::add(QMenu& menu, const char* id, const QString& text, const QKeySequence& key,
                    const std::function<void()>& run) {
  auto* action = new QAction(text, this);
  action->setShortcut(key);
  connect(action, &QAction::triggered, this, run);
  menu.addAction(action);
  action->setObjectName(id);
  window_.addAction(action);  // Its key then works while the menu bar is hidden, too.
  return action;
}

void Menus::addSwitch(QMenu& menu, const char* id, const QString& text, const QKeySequence& key,
                      const std::function<bool()>& isOn, const std::function<void(bool)>& set) {
  QAction* action = add(menu, id, text, key, [=] { set(!isOn()); });
  action->setCheckable(true);
  connect(&menu, &QMenu::aboutToShow, action, [=] { action->setChecked(isOn()); });
}

void Menus::addFileMenu(QMenu& menu) {
  SceneFiles& files = window_.files();
  add(menu, "open", tr("&Open…"), QKeySequence::Open, [&] { files.askToOpen(); });
  add(menu, "show-showpieces", tr("Open from the &gallery…"), {"Ctrl+G"},
      [this] { window_.showGallery(Gallery::Of::Showpieces); });
  QMenu* recent = menu.addMenu(tr("Open &recent"));
  recent->setObjectName("recent");
  connect(&menu, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(*recent); });
  QAction* unsaved =
      add(menu, "show-unsaved", tr("&Unsaved scenes…"), {}, [&] { files.showUnsaved(); });
  connect(&menu, &QMenu::aboutToShow, this,
          [&files, unsaved] { unsaved->setEnabled(!files.unsaved().empty()); });
  add(menu, "save", tr("&Save the scene"), QKeySequence::Save,
      [&] { files.save(files.present()); });
  add(menu, "save-as", tr("Save the scene &as…"), {"Ctrl+Shift+S"},
      [&] { files.saveAs(files.present()); });
  menu.addSeparator();
  add(menu, "screenshot", tr("Save a scree&nshot…"), Qt::Key_F12, [&, this] {
    if (const Picture* picture = window_.view().picture())
      window_.screenshots().save(picture->shot, files.folder());
  });
  const auto addExport = [&](const char* id, const QString& text, const QKeySequence& key,
                             ExportForm::Kind kind) {
    add(menu, id, text, key, [this, kind] { window_.showExport(kind); });
  };
  addExport("export-picture", tr("Export a &picture…"), {"Ctrl+E"}, ExportForm::Kind::Picture);
  addExport("export-sheet", tr("Export a &contact sheet…"), {}, ExportForm::Kind::Sheet);
  addExport("export-animation", tr("Export an ani&mation…"), {"Ctrl+Shift+E"},
            ExportForm::Kind::Animation);
  addExport("export-page", tr("Export a &web page…"), {}, ExportForm::Kind::Page);
  addExport("export-values", tr("Export a s&weep…"), {}, ExportForm::Kind::SweptSheet);
  addExport("export-data", tr("Export &data…"), {}, ExportForm::Kind::Data);
  menu.addSeparator();
  add(menu, "quit", tr("&Quit"), {"Ctrl+Q"}, [this] { window_.close(); });
}

void Menus::addEditMenu(QMenu& menu) {
  Document& document = window_.document();
  QAction* undo = add(menu, "undo", tr("&Undo"), QKeySequence::Undo, [&] { document.undo(); });
  QAction* redo = add(menu, "redo", tr("&Redo"), {}, [&] { document.redo(); });
  redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
  connect(&document, &Document::changed, this, [&document, undo, redo] {
    const std::optional<Message> edit = document.draft().history.lastEdit();
    undo->setEnabled(edit.has_value());
    undo->setText(edit ? tr("&Undo: %1").arg(translated(*edit)) : tr("&Undo"));
    redo->setEnabled(document.draft().history.canRedo());
  });
  menu.addSeparator();
  add(menu, "copy", tr("&Copy the picture"), QKeySequence::Copy, [this] {
    if (const Picture* picture = window_.view().picture())
      window_.screenshots().copy(picture->shot);
  });
}

void Menus::addViewMenu(QMenu& menu) {
  Document& document = window_.document();
  add(menu, "reset-view", tr("&Reset the view"), Qt::Key_V,
      [&] { document.adjust([](View& view) { view.camera = {}; }); });
  const auto addLevelStep = [&](const char* id, const QString& text, Qt::Key key, int change) {
    add(menu, id, text, key, [&document, change] {
      document.editRun(Message::tr("Change the level"), [&](Run& run) {
        setLevel(run, std::clamp(run.domain().level() + change, 1, run.shape().deepestLevel));
      });
    });
  };
  addLevelStep("level-up", tr("One level &finer"), Qt::Key_M, 1);
  addLevelStep("level-down", tr("One level &coarser"), Qt::Key_N, -1);
  ParameterStrip& parameters = window_.workspace().parameters();
  add(menu, "parameter-up", tr("Parameter &up"), Qt::Key_U, [&] { parameters.nudge(1); });
  add(menu, "parameter-down", tr("Parameter &down"), Qt::Key_D, [&] { parameters.nudge(-1); });
  add(menu, "parameter-next", tr("&Another parameter"), Qt::Key_A,
      [&] { parameters.chooseNext(); });
  menu.addSeparator();
  addSwitch(
      menu, "light", tr("&Light theme"), Qt::Key_L,
      [&] { return document.scene().view.theme == Theme::Light; },
      [&](bool on) {
        document.adjust([&](View& view) { view.theme = on ? Theme::Light : Theme::Dark; });
      });
  addSwitch(
      menu, "present", tr("&Presentation"), Qt::Key_F11, [this] { return window_.isPresenting(); },
      [this](bool on) { window_.setPresenting(on); });
  add(menu, "side-bar-shown", tr("Show or hide the &side bar"), Qt::Key_S,
      [this] { window_.workspace().toggleSideBar(); });
  addLanguages(*menu.addMenu(tr("Lan&guage")));
}

void Menus::addPlayMenu(QMenu& menu) {
  Player& player = window_.player();
  play_ = add(menu, "play-pause", tr("&Play or pause"), {},
              [&] { player.setPlaying(!player.isPlaying()); });
  play_->setAutoRepeat(false);
  forward_ = add(menu, "forward", tr("One step &forward"), {}, [&] { player.step(1); });
  add(menu, "back", tr("One step &back"), Qt::Key_Comma, [&] { player.step(-1); });
  add(menu, "restart", tr("Back to the &start"), Qt::Key_R, [&] { player.seek(0); });
  add(menu, "go-steady", tr("Go to the stead&y state"), Qt::Key_I, [&] { player.seekSteady(); });
  add(menu, "go", tr("&Go to a time or step"), Qt::Key_G,
      [this] { window_.workspace().askForMoment(); });
}

void Menus::addToolsMenu(QMenu& menu) {
  const QList<QAction*> ofStrip = window_.workspace().strip().menuItems();
  menu.addActions(ofStrip);
  for (QAction* action : ofStrip) {
    if (!action->isSeparator()) window_.addAction(action);
  }

  menu.addSeparator();
  Document& document = window_.document();
  ToolBox& tools = window_.tools();
  add(menu, "show-tools", tr("&Take up or put down the brush"), Qt::Key_T,
      [&] { tools.choose(tools.tool() == Tool::Look ? Tool::Heat : Tool::Look); });
  add(menu, "show-laboratory", tr("&Begin or end the experiments"), Qt::Key_X, [&] {
    if (!showsLaboratory(document.scene())) return tools.choose(Tool::Heater);
    tools.choose(Tool::Look);
    document.edit(Message::tr("End the experiments"), endExperiments);
    document.adjust([](View& view) { view.laboratory = false; });
  });
}

void Menus::addLessonsMenu(QMenu& menu) {
  SceneFiles& files = window_.files();
  add(menu, "show-gallery", tr("&All lessons…"), {"Ctrl+L"},
      [this] { window_.showGallery(Gallery::Of::Lessons); });
  add(menu, "stage-after", tr("Next &stage"), Qt::Key_PageDown, [&] { files.advance(1); });
  add(menu, "stage-before", tr("Previous s&tage"), Qt::Key_PageUp, [&] { files.advance(-1); });
  add(menu, "lesson-after", tr("&Next lesson"), Qt::CTRL | Qt::Key_PageDown,
      [&] { files.turnLesson(1); });
  add(menu, "lesson-before", tr("&Previous lesson"), Qt::CTRL | Qt::Key_PageUp,
      [&] { files.turnLesson(-1); });
  add(menu, "lesson-words", tr("Show or &hide the lesson's text"), Qt::Key_E,
      [this] { window_.workspace().toggleLessonText(); });
  menu.addSeparator();
  add(menu, "write-lesson", tr("&Write a new lesson"), {}, [this] {
    window_.setPresenting(false);
    window_.files().writeNewLesson();
  });
  QAction* edit = add(menu, "edit-lesson", tr("E&dit this lesson"), {}, [this] {
    window_.setPresenting(false);
    window_.document().setWriting(true);
  });
  QAction* slides = add(menu, "export-slides", tr("Export this lesson as sl&ides…"), {},
                        [this] { window_.showExport(ExportForm::Kind::Slides); });
  QAction* film = add(menu, "export-lesson-film", tr("Export this lesson as a &film…"), {},
                      [this] { window_.showExport(ExportForm::Kind::LessonFilm); });
  connect(&window_.document(), &Document::changed, this, [this, edit, slides, film] {
    for (QAction* action : {edit, slides, film})
      action->setEnabled(window_.document().scene().lesson.has_value());
  });
  add(menu, "export-course", tr("&Export the course…"), {},
      [this] { window_.showExport(ExportForm::Kind::Course); });
}

void Menus::addHelpMenu(QMenu& menu) {
  add(menu, "shortcuts", tr("&Keys and mouse"), Qt::Key_F1,
      [this] { Help::showShortcuts(window_); });
  add(menu, "about", tr("&About"), {}, [this] { Help::showAbout(window_); });
}

void Menus::listRecentFiles(QMenu& menu) {
  menu.clear();
  for (const QString& file : Preferences::load().recentFiles) {
    // An ampersand would mark a mnemonic, and a tab a shortcut.
    const QString text = QDir::toNativeSeparators(file).replace('&', "&&").replace('\t', ' ');
    menu.addAction(text, this, [this, file] { window_.files().open({pathOf(file)}); });
  }
  menu.setEnabled(!menu.isEmpty());
}

void Menus::addLanguages(QMenu& menu) {
  auto* group = new QActionGroup(this);
  const auto addLanguage = [&](const QString& name, const QString& code) {
    QAction* action = menu.addAction(name, this, [this, code] { window_.setLanguage(code); });
    action->setObjectName("language-" + code);
    action->setCheckable(true);
    action->setChecked(window_.preferences().language == code);
    group->addAction(action);
  };
  addLanguage(tr("As the system"), {});
  addLanguage("English", "en");
  addLanguage("Français", "fr");
}

}  // namespace sierpinski
