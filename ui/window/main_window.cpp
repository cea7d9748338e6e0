#include "ui/window/main_window.hpp"

#include <QAbstractButton>
#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStyle>

#include "ui/export/export_dialog.hpp"
#include "ui/lessons/gallery.hpp"
#include "ui/lessons/lesson_card.hpp"
#include "ui/panels/side_bar.hpp"
#include "ui/panels/stability_notice.hpp"
#include "ui/panels/status_strip.hpp"
#include "ui/panels/transport.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/paths.hpp"
#include "ui/plots/plot_panel.hpp"
#include "ui/view/view_input.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/look.hpp"
#include "ui/window/menus.hpp"
#include "ui/window/recovery_notice.hpp"
#include "ui/window/screenshots.hpp"

namespace sierpinski {
namespace {

QString droppedFile(const QDropEvent& event) {
  return event.mimeData()->urls().value(0).toLocalFile();
}

}  // namespace

MainWindow::MainWindow(Scene scene, Origin origin, Preferences preferences)
    : preferences_(std::move(preferences)),
      player_(document_),
      files_(*this, document_, player_, preferences_),
      recovery_(document_, [this] { return player_.snapshot(); }) {
  // Before any widget measures its text.
  applyTheme(scene.view.theme);
  theme_ = scene.view.theme;
  setWindowIcon(QIcon(":/icons/sierpinski-heat.png"));
  setAcceptDrops(true);
  buildLayout();
  screenshots_ = new Screenshots(*view_);
  new ViewInput(document_, *view_, *tools_);
  new Menus(*this);
  connectMessages();
  connect(&document_, &Document::opened, view_, qOverload<>(&QWidget::setFocus));
  connect(&document_, &Document::changed, this, &MainWindow::refresh);
  connect(&document_.history(), &QUndoStack::cleanChanged, this, &MainWindow::refresh);

  if (!origin.file.empty()) preferences_.noteRecent(toQString(origin.file));
  document_.open(std::move(scene), std::move(origin));
  restoreLayout();
  recovered_->offer();
}

MainWindow::~MainWindow() {
  // Widgets refer to the members, which would otherwise be destroyed before them.
  document_.blockSignals(true);
  document_.history().blockSignals(true);
  qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
  delete centralWidget();
}

void MainWindow::buildLayout() {
  sideBar_ = new SideBar(document_);
  connect(sideBar_, &SideBar::presetChosen, this, [this](const std::string& name) {
    files_.browse({{}, name});
  });
  connect(sideBar_, &SideBar::lessonsWanted, this, &MainWindow::showGallery);
  auto* card = new LessonCard(document_);
  connect(card, &LessonCard::turned, &files_, &SceneFiles::turnLesson);
  lesson_ = card;
  complaint_ = new Notice("complaint", QColor(0xe5484d));
  recovered_ = new RecoveryNotice(recovery_, document_, player_, files_);
  tools_ = new TouchTools(document_, player_);
  view_ = new FractalView(document_, player_);
  plots_ = new PlotPanel(document_, player_);
  transport_ = new Transport(document_, player_);

  splitter_ = new QSplitter;
  splitter_->setChildrenCollapsible(false);
  splitter_->addWidget(view_);
  splitter_->addWidget(plots_);
  splitter_->setSizes({5800, 4200});

  setCentralWidget(new QWidget);
  auto* row = new QHBoxLayout(centralWidget());
  row->setContentsMargins({});
  row->setSpacing(0);
  row->addWidget(sideBar_);
  auto* column = new QVBoxLayout;
  row->addLayout(column, 1);
  for (QWidget* part : std::initializer_list<QWidget*>{lesson_, recovered_, complaint_,
                                                       new StabilityNotice(document_, player_),
                                                       tools_, splitter_, transport_}) {
    column->addWidget(part, part == splitter_ ? 1 : 0);
  }
  setStatusBar(new StatusStrip(document_, player_));
}

void MainWindow::connectMessages() {
  for (Entry* entry : findChildren<Entry*>()) {
    connect(entry, &Entry::refused, complaint_, &Notice::complain);
    connect(entry, &Entry::accepted, complaint_, &QWidget::hide);
  }
  connect(&document_, &Document::refused, complaint_, &Notice::complain);
  connect(&document_, &Document::opened, complaint_, &QWidget::hide);
  connect(&files_, &SceneFiles::failed, complaint_, &Notice::complain);
  connect(view_, &FractalView::failed, complaint_, &Notice::complain);
  connect(screenshots_, &Screenshots::failed, complaint_, &Notice::complain);
  connect(&player_, &Player::framesChanged, &document_, &Document::confirm);
  connect(&player_, &Player::failed, this, [this](const QString& reason) {
    document_.retreat();
    complaint_->complain(reason + " " + tr("The previous scene is kept."));
  });
  connect(&recovery_, &Recovery::failed, this,
          [this](const QString& reason) { statusBar()->showMessage(reason, 6000); });
  connect(&files_, &SceneFiles::saved, this, &MainWindow::announceSaved);
  connect(screenshots_, &Screenshots::saved, this, [this](const QString& file) {
    preferences_.noteRecent(file);
    announceSaved(file);
  });
  connect(screenshots_, &Screenshots::copied, this,
          [this] { statusBar()->showMessage(tr("The picture is on the clipboard."), 4000); });
}

void MainWindow::announceSaved(const QString& file) {
  statusBar()->showMessage(tr("Saved “%1”.").arg(file), 6000);
}

void MainWindow::restoreLayout() {
  // Qt takes a damaged geometry at its word, however far off the screens it lies.
  const QMargins leeway(200, 200, 200, 200);
  if (!restoreGeometry(preferences_.geometry) ||
      !(screen()->virtualGeometry() + leeway).contains(geometry())) {
    const QRect room = screen()->availableGeometry();
    const QSize size = QSize(1280, 720).expandedTo(room.size() * 0.8).boundedTo(room.size());
    setGeometry(QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, size, room));
    // The title bar must fit too.
    setWindowState(size.height() == room.height() ? Qt::WindowMaximized : Qt::WindowNoState);
  }
  splitter_->restoreState(preferences_.splitter);
  sideBar_->setMoreShown(preferences_.moreShown);
}

void MainWindow::showExport(ExportForm::Kind kind) {
  if (export_ == nullptr) {
    export_ = new ExportDialog(this, document_, player_, files_.folder());
    connect(export_, &ExportDialog::exported, this,
            [this](const QString& file) { preferences_.folder = QFileInfo(file).absolutePath(); });
  }
  export_->present(kind);
}

void MainWindow::showGallery() {
  auto* gallery = new Gallery(this, document_.scene().view.theme);
  connect(gallery, &Gallery::chosen, &files_, &SceneFiles::browse);
  gallery->open();
}

void MainWindow::setPresenting(bool presenting) {
  if (std::exchange(presenting_, presenting) == presenting) return;
  plotsInPresentation_ = false;
  QFont type;
  if (presenting)
    type.setPointSizeF(type.pointSizeF() * std::max(1.0, screen()->size().height() / 560.0));
  centralWidget()->setFont(type);
  transport_->setPresenting(presenting);
  view_->setTextScale(presenting ? 1.3 : 1);
  refresh();
  if (presenting) windowedGeometry_ = saveGeometry();
  setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
  view_->setFocus();
}

bool MainWindow::showsPlots() const {
  return document_.scene().view.plot != Plot::None && (!presenting_ || plotsInPresentation_);
}

void MainWindow::setPlotsShown(bool shown) {
  plotsInPresentation_ = shown;
  document_.adjust([&](View& view) {
    if (!shown || view.plot == Plot::None) view.plot = shown ? Plot::History : Plot::None;
  });
}

void MainWindow::refresh() {
  const Scene& scene = document_.scene();
  if (std::exchange(theme_, scene.view.theme) != scene.view.theme) applyTheme(scene.view.theme);
  menuBar()->setVisible(!presenting_);
  statusBar()->setVisible(!presenting_);
  sideBar_->setVisible(!presenting_);
  lesson_->setVisible(!presenting_ && scene.lesson);
  tools_->setVisible(!presenting_ && scene.view.tools);
  plots_->setVisible(showsPlots());

  QString name = toQString(document_.origin().file.filename());
  if (name.isEmpty() && scene.lesson) name = translated(scene.lesson->title);
  setWindowTitle(name.isEmpty() ? "Sierpinski Heat[*]"
                                : name.replace("[*]", "[*][*]") + "[*] — Sierpinski Heat");
  setWindowModified(document_.isModified());
}

bool MainWindow::event(QEvent* event) {
  const auto* key = dynamic_cast<QKeyEvent*>(event);
  if (key != nullptr && event->type() == QEvent::KeyPress && key->key() == Qt::Key_Escape)
    setPresenting(false);
  // A button that was reached with Tab is pressed with Space. One that merely inherited the focus
  // from a vanished control is not: Space then plays and pauses.
  const bool tab = key != nullptr && (key->key() == Qt::Key_Tab || key->key() == Qt::Key_Backtab);
  if (tab && event->type() == QEvent::KeyRelease)
    tabbedTo_ = qobject_cast<QAbstractButton*>(focusWidget());
  if (key != nullptr && event->type() == QEvent::ShortcutOverride && key->key() == Qt::Key_Space &&
      focusWidget() == tabbedTo_) {
    event->accept();
    return true;
  }
  return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
  const bool exporting = export_ != nullptr && export_->isExporting();
  if (!mayClose_ && (exporting || document_.isModified())) {
    event->ignore();
    const auto leave = [this] {
      files_.leave([this] {
        mayClose_ = true;
        close();
      });
    };
    if (!exporting) return leave();
    askQuestion(this, tr("An export is still running. Give it up?"),
                QMessageBox::Yes | QMessageBox::Cancel,
                [leave](QMessageBox::StandardButton answer) {
                  if (answer == QMessageBox::Yes) leave();
                });
    return;
  }
  player_.setPlaying(false);
  preferences_.geometry = presenting_ ? windowedGeometry_ : saveGeometry();
  preferences_.splitter = splitter_->saveState();
  preferences_.moreShown = sideBar_->isMoreShown();
  preferences_.theme = document_.scene().view.theme;
  preferences_.save();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (!droppedFile(*event).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) { files_.open({pathOf(droppedFile(*event))}); }

}  // namespace sierpinski
