#include "ui/lessons/stage_strip.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QMouseEvent>
#include <QPushButton>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include "core/scene/stages.hpp"
#include "ui/lessons/thumbnail.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {
namespace {

constexpr QSize stagePictureSize(112, 72);

/// Frames the whole of the open stage, where a list would only colour its words.
class StageFrames : public QStyledItemDelegate {
 public:
  using QStyledItemDelegate::QStyledItemDelegate;

 protected:
  void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
    QStyledItemDelegate::initStyleOption(option, index);
    option->showDecorationSelected = true;
  }
};

}  // namespace

StageStrip::StageStrip(Document& document)
    : document_(document),
      list_(described(
          new QListWidget, "edit-stages", tr("Stages"),
          tr("Click a stage to open it. Drag it, or press Ctrl and an arrow, to move it."))),
      add_(makeButton(tr("New stage"),
                      [this] {
                        document_.editLesson(Message::tr("Add a stage"), addStage);
                        emit added();
                      })),
      remove_(makeButton(tr("Delete stage"), [this] { remove(); })) {
  setDescription(*add_, "add-stage", add_->text(),
                 tr("Add a copy of this stage after it, to change."));
  setDescription(*remove_, "delete-stage", remove_->text(), {});
  list_->setItemDelegate(new StageFrames(list_));
  list_->setViewMode(QListView::IconMode);
  list_->setFlow(QListView::TopToBottom);
  list_->setWrapping(false);
  list_->setMovement(QListView::Static);
  list_->setIconSize(stagePictureSize);
  list_->setWordWrap(true);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
  list_->setFrameShape(QFrame::NoFrame);
  list_->viewport()->setBackgroundRole(QPalette::Window);
  list_->setFixedWidth(stagePictureSize.width() + 10 +
                       list_->verticalScrollBar()->sizeHint().width());
  list_->installEventFilter(this);
  list_->viewport()->installEventFilter(this);

  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(6, 4, 2, 2);
  column->setSpacing(3);
  column->addWidget(list_, 1);
  QLabel* hint = plainLabel(tr("Drag to reorder"), true);
  hint->setForegroundRole(QPalette::PlaceholderText);
  hint->setAlignment(Qt::AlignCenter);
  column->addWidget(hint);
  column->addWidget(add_);
  column->addWidget(remove_);

  delay_.setSingleShot(true);
  delay_.setInterval(200);
  connect(&delay_, &QTimer::timeout, this, &StageStrip::drawThumbnails);
  connect(&document, &Document::changed, this, &StageStrip::refresh);
}

bool StageStrip::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() == QEvent::KeyPress) return key(dynamic_cast<QKeyEvent&>(*event));
  const auto* mouse = dynamic_cast<QMouseEvent*>(event);
  if (mouse == nullptr || watched != list_->viewport()) return false;

  // The stages make room as the dragged one passes them, so the list always shows the lesson's
  // order.
  const int row =
      list_->indexAt({stagePictureSize.width() / 2, mouse->position().toPoint().y()}).row();
  if (event->type() == QEvent::MouseMove) {
    if (dragging_ && row >= 0 && row != list_->currentRow())
      moveTo(row, *std::exchange(dragging_, Document::Merge::WithLast));
  } else if (event->type() == QEvent::MouseButtonRelease || row < 0) {
    dragging_.reset();
  } else {
    list_->setFocus();
    emit chosen(row + 1);
    dragging_ = Document::Merge::No;
  }
  return true;
}

bool StageStrip::key(const QKeyEvent& event) {
  const int row = list_->currentRow() + static_cast<int>(event.key() == Qt::Key_Down) -
                  static_cast<int>(event.key() == Qt::Key_Up);
  if (event.key() == Qt::Key_Delete) remove();
  if (row == list_->currentRow() || row < 0 || row >= list_->count() ||
      event.key() == Qt::Key_Delete)
    return event.key() != Qt::Key_Tab && event.key() != Qt::Key_Backtab;
  event.modifiers().testFlag(Qt::ControlModifier) ? moveTo(row, Document::Merge::No)
                                                  : emit chosen(row + 1);
  return true;
}

void StageStrip::moveTo(int row, Document::Merge merge) {
  document_.editLesson(
      Message::tr("Move a stage"), [row](Scene& scene) { moveStage(scene, row + 1); }, merge);
}

void StageStrip::remove() { document_.editLesson(Message::tr("Delete a stage"), removeStage); }

void StageStrip::refresh() {
  if (!document_.isWriting()) return;
  const Scene& scene = document_.scene();
  const std::vector<Stage> stages = wholeLesson(scene).stages;
  while (list_->count() > std::ssize(stages)) delete list_->takeItem(0);
  while (list_->count() < std::ssize(stages)) {
    (new QListWidgetItem(list_))
        ->setSizeHint(stagePictureSize + QSize(8, 2 * fontMetrics().height() + 14));
  }
  wanted_.clear();
  for (int row = 0; row < list_->count(); ++row) {
    const Stage& stage = stages[row];
    const QString words = translated(stage.ask.empty() ? stage.say : stage.ask).simplified();
    list_->item(row)->setText(QString("%1. %2").arg(
        QString::number(row + 1), words.isEmpty() ? tr("No sentence yet") : words));
    Scene& shown = wanted_.emplace_back(Scene{stage.runs, stage.timeline, stage.view});
    shown.timeline.now = stage.timeline.moment();
    shown.view.theme = scene.view.theme;
  }
  list_->setCurrentRow(static_cast<int>(openStage(scene)) - 1);
  setObstacle(*add_, obstacleTo([trial = scene]() mutable { addStage(trial); }));
  remove_->setEnabled(stages.size() > 1);
  showThumbnails();
}

void StageStrip::showThumbnails() {
  for (int row = 0; row < std::ssize(wanted_); ++row) {
    const auto found = std::ranges::find(drawn_, wanted_[row], &std::pair<Scene, QIcon>::first);
    if (found != drawn_.end()) {
      list_->item(row)->setIcon(found->second);
      continue;
    }
    delay_.start();
    if (!list_->item(row)->icon().isNull()) continue;
    QPixmap blank(stagePictureSize);
    blank.fill(ThemeColours(wanted_[row].view.theme).background);
    list_->item(row)->setIcon(untinted(blank));
  }
}

void StageStrip::drawThumbnails() {
  std::erase_if(drawn_,
                [&](const auto& each) { return std::ranges::count(wanted_, each.first) == 0; });
  const auto missing = std::ranges::find_if(wanted_, [&](const Scene& scene) {
    return std::ranges::count(drawn_, scene, &std::pair<Scene, QIcon>::first) == 0;
  });
  if (missing == wanted_.end()) return;
  renderer_.submit(
      [this, scene = *missing, ratio = devicePixelRatioF()](
          Renderer& renderer, const std::stop_token& stop, const Worker::Deliver& deliver) {
        QImage image;
        try {
          image = thumbnail(scene, stagePictureSize * ratio, renderer, stop);
        } catch (const Error&) {
          // The window says why when the stage is opened.
          image = blankImage(stagePictureSize * ratio, scene.view.theme, false);
        }
        image.setDevicePixelRatio(ratio);
        deliver([this, scene, image] {
          drawn_.emplace_back(scene, untinted(QPixmap::fromImage(image)));
          showThumbnails();
          delay_.stop();
          drawThumbnails();
        });
      });
}

}  // namespace sierpinski
