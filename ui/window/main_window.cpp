#include "ui/window/main_window.hpp"

#include <QCloseEvent>
#include <QDir>
#include <QGuiApplication>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSessionManager>
#include <QStyle>

#include "ui/export/dialog/export_dialog.hpp"
#include "ui/panels/side_bar.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/paths.hpp"
#include "ui/view/fractal_view.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/theme.hpp"
#include "ui/window/keys.hpp"
#include "ui/window/menus.hpp"

namespace sierpinski {
namespace {

QString droppedFile(const QDropEvent& event) {
  return event.mimeData()->urls().value(0).toLocalFile();
}

}  // namespace

MainWindow::MainWindow(Scene scene, Origin origin, Preferences preferences)
    : preferences_(std::move(preferences)),
      player_(document_),
      tools_(document_, player_),
      files_(*this, document_, player_, preferences_),
      recovery_(document_, [this] { return files_.unsaved(); }),
      screenshots_(*this),
      openingTheme_(scene.view.theme),
      theme_(scene.view.theme) {
  applyTheme(theme_);  // Before any widget measures its text.
  setWindowIcon(QIcon(":/icons/sierpinski-heat.png"));
  setAcceptDrops(true);
  new Keys(*this);
  build();
  connectMessages();
  connect(&document_, &Document::changed, this, &MainWindow::refresh);
  connect(&player_, &Player::askingChanged, this, &MainWindow::refresh);
  connect(qGuiApp, &QGuiApplication::commitDataRequest, this, &MainWindow::answerLogOff,
          Qt::DirectConnection);
  // Another program may have stopped the logging off.
  connect(&document_, &Document::edited, this, [this] { loggingOff_ = false; });

  if (!origin.file.empty()) preferences_.noteRecent(toQString(origin.file));
  document_.open(Draft(std::move(scene), std::move(origin)));
  restoreGeometryOrFit();
}

MainWindow::~MainWindow() {
  // Widgets refer to the members, which would otherwise be destroyed before them.
  document_.blockSignals(true);
  qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
  delete centralWidget();
}

void MainWindow::build() {
  Preferences layout = preferences_;
  const std::unique_ptr<Workspace> old(qobject_cast<Workspace*>(takeCentralWidget()));
  workspace_ = new Workspace(document_, player_, tools_, files_, recovery_);
  setCentralWidget(workspace_);
  const SideBar* sideBar = &workspace_->sideBar();
  connect(sideBar, &SideBar::galleryWanted, this, [this] { showGallery(Gallery::Of::Showpieces); });
  connect(sideBar, &SideBar::lessonsWanted, this, [this] { showGallery(Gallery::Of::Lessons); });
  connect(sideBar, &SideBar::exportWanted, this, [this] {
    showExport(document_.scene().lesson ? ExportForm::Kind::Slides : ExportForm::Kind::Picture);
  });
  connect(&view(), &FractalView::noted, this, [this](const Message& note) {
    if (!std::exchange(rendererNoted_, true)) workspace_->mention(translated(note));
  });
  if (old) old->saveLayout(layout);
  workspace_->restoreLayout(layout);
  workspace_->offerRecovery();

  delete std::exchange(export_, nullptr);
  delete menus_;
  menus_ = new Menus(*this);
}

void MainWindow::connectMessages() {
  const auto complain = [this](const QString& reason) { workspace_->complain(reason); };
  connect(&files_, &SceneFiles::failed, this, complain);
  connect(&recovery_, &Recovery::failed, this, complain);
  connect(&player_, &Player::failed, this, [this](const QString& reason) {
    files_.retreat();
    workspace_->complain(reason + " " + tr("The previous scene is kept."));
  });
  connect(&files_, &SceneFiles::saved, this, &MainWindow::announceSaved);
  connect(&files_, &SceneFiles::workSetAside, this, [this] {
    workspace_->mention(tr("The scene that you left is kept under File → Unsaved scenes."));
  });
  connect(&screenshots_, &Screenshots::failed, this, [this](const QString& reason) {
    closing_ = Closing::No;
    setEnabled(true);
    workspace_->complain(reason);
  });
  connect(&screenshots_, &Screenshots::saved, this, [this](const QString& file) {
    preferences_.noteRecent(file);
    announceSaved(file);
    if (closing_ == Closing::AfterScreenshots) close();
  });
  connect(&screenshots_, &Screenshots::copied, this,
          [this] { workspace_->mention(tr("The picture is on the clipboard.")); });
}

void MainWindow::announceSaved(const QString& file) {
  workspace_->mention(tr("Saved “%1”.").arg(QDir::toNativeSeparators(file)));
}

void MainWindow::restoreGeometryOrFit() {
  // Qt takes a damaged geometry at its word, however far off the screens it lies.
  const QMargins leeway(200, 200, 200, 200);
  if (restoreGeometry(preferences_.geometry) &&
      (screen()->virtualGeometry() + leeway).contains(geometry()))
    return;
  const QRect room = screen()->availableGeometry();
  const QSize size = QSize(1280, 720).expandedTo(room.size() * 0.8).boundedTo(room.size());
  setGeometry(QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, size, room));
  // The frame must fit too.
  setWindowState(size.boundedTo(roomFor(*this)) != size ? Qt::WindowMaximized : Qt::WindowNoState);
}

void MainWindow::showExport(ExportForm::Kind kind) {
  if (export_ == nullptr) {
    export_ = new ExportDialog(this, document_, player_, files_.folder());
    connect(export_, &ExportDialog::exported, this, [this](const QString& file) {
      preferences_.update([&](Preferences& each) { each.folder = QFileInfo(file).absolutePath(); });
    });
    // Not before the user has read how the export ended.
    connect(export_, &QDialog::finished, this, &MainWindow::applyLanguage, Qt::QueuedConnection);
  }
  export_->present(kind);
}

bool MainWindow::isExporting() const { return export_ != nullptr && export_->isExporting(); }

void MainWindow::showGallery(Gallery::Of contents) {
  auto* gallery = new Gallery(this, contents, document_.scene().view.theme);
  connect(gallery, &Gallery::chosen, &files_, &SceneFiles::browse);
  gallery->open();
}

void MainWindow::setLanguage(const QString& code) {
  preferences_.update([&](Preferences& each) { each.language = code; });
  languageChanged_ = true;
  // A film would change its language midway. And the menu that is calling must not be deleted yet.
  if (isExporting()) workspace_->mention(tr("The language changes when the export is closed."));
  QMetaObject::invokeMethod(this, &MainWindow::applyLanguage, Qt::QueuedConnection);
}

void MainWindow::applyLanguage() {
  if (isExporting() || !std::exchange(languageChanged_, false)) return;
  prepareApplication(preferences_.language);
  build();
  applyPresenting();
  document_.adjust([](View&) {});  // The new panels have yet to hear of the scene.
}

void MainWindow::setPresenting(bool presenting) {
  if (std::exchange(presenting_, presenting) == presenting) return;
  if (presenting) windowedGeometry_ = saveGeometry();
  if (presenting && document_.draft().writing) document_.setWriting(false);
  applyPresenting();
  setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
}

void MainWindow::applyPresenting() {
  workspace_->setPresenting(presenting_);
  menuBar()->setVisible(!presenting_);
  menus_->setPresenting(presenting_);
}

void MainWindow::refresh() {
  const Scene& scene = document_.scene();
  if (std::exchange(theme_, scene.view.theme) != scene.view.theme) applyTheme(scene.view.theme);
  QString name = toQString(document_.origin().file.filename());
  if (name.isEmpty() && scene.lesson) name = translated(scene.lesson->title);
  if (player_.isAsking()) name.clear();  // It may answer the question.
  // Qt adds the program's name to a title that does not end in it.
  if (name.isEmpty() && document_.isModified()) name = tr("Untitled");
  setWindowTitle(name.isEmpty() ? "Sierpinski Heat[*]"
                                : name.replace("[*]", "[*][*]") + "[*] — Sierpinski Heat");
  setWindowModified(document_.isModified());
}

void MainWindow::answerLogOff(QSessionManager& session) {
  agreesToLogOff([&] { return session.allowsInteraction(); }) ? session.release()
                                                              : session.cancel();
}

bool MainWindow::agreesToLogOff(const std::function<bool()>& mayAsk) {
  loggingOff_ = true;
  const bool kept = recovery_.keepNow();
  if ((files_.unsaved().empty() && !isExporting()) || !mayAsk()) return true;
  // The session waits for this function to return, so the question needs an event loop of its own.
  QMessageBox question(QMessageBox::Question, QGuiApplication::applicationDisplayName(),
                       isExporting() ? tr("An export is still running. Give it up?")
                       : kept
                           ? tr("Some work is not saved. If you log off now, it will be offered to "
                                "you when you next open the program.")
                           : tr("Some work is not saved, and will be lost if you log off now."),
                       {}, this);
  const QAbstractButton* go = described(question.addButton(tr("Log off"), QMessageBox::AcceptRole),
                                        "log-off", tr("Log off"), {});
  question.setDefaultButton(question.addButton(QMessageBox::Cancel));
  question.exec();
  loggingOff_ = question.clickedButton() == go;
  return loggingOff_;
}

void MainWindow::closeEvent(QCloseEvent* event) {
  if (closing_ == Closing::No && !loggingOff_ && (isExporting() || !files_.unsaved().empty())) {
    event->ignore();
    const auto leave = [this] {
      files_.leaveAll([this] {
        closing_ = Closing::Agreed;
        close();
      });
    };
    if (!isExporting()) return leave();
    askQuestion(this, tr("An export is still running. Give it up?"),
                QMessageBox::Yes | QMessageBox::Cancel,
                [leave](QMessageBox::StandardButton answer) {
                  if (answer == QMessageBox::Yes) leave();
                });
    return;
  }
  player_.setPlaying(false);
  setEnabled(!screenshots_.isSaving());
  if (screenshots_.isSaving()) {
    closing_ = Closing::AfterScreenshots;
    event->ignore();
    return;
  }
  if (!loggingOff_) recovery_.release();
  rememberLayout();
}

void MainWindow::rememberLayout() {
  // Only what was changed in this window, as another may have changed the rest.
  const Preferences before = preferences_;
  Preferences now = before;
  workspace_->saveLayout(now);
  preferences_.update([&](Preferences& each) {
    each.geometry = presenting_ ? windowedGeometry_ : saveGeometry();
    each.splitter = now.splitter;
    if (now.moreShown != before.moreShown) each.moreShown = now.moreShown;
    if (theme_ != openingTheme_) each.theme = theme_;
  });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (!droppedFile(*event).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) { files_.open({pathOf(droppedFile(*event))}); }

}  // namespace sierpinski
