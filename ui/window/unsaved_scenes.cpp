#include "ui/window/unsaved_scenes.hpp"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QVBoxLayout>

#include "core/scene/run_words.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/lessons/thumbnail.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/paths.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {

UnsavedScenes::UnsavedScenes(QWidget* parent, SceneFiles& files, Theme theme, bool quitting)
    : QDialog(parent),
      files_(files),
      drafts_(files.unsaved()),
      list_(described(new QListWidget, "unsaved-scenes", tr("Unsaved scenes"), {})) {
  setWindowTitle(list_->accessibleName());
  setAttribute(Qt::WA_DeleteOnClose);
  list_->setIconSize(thumbnailSize);
  list_->setSpacing(2);
  list_->setWordWrap(true);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  QPixmap blank(thumbnailSize);
  blank.fill(ThemeColours(theme).background);
  for (const Draft& draft : drafts_) new QListWidgetItem(untinted(blank), nameOf(draft), list_);
  list_->setCurrentRow(0);

  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
  const auto add = [&](const char* id, const QString& text, QDialogButtonBox::ButtonRole role,
                       const std::function<void()>& act) {
    buttons->addButton(described(makeButton(text, act), id, text, {}), role);
  };
  add("open-chosen", tr("Open this one"), QDialogButtonBox::ActionRole, [this] { openChosen(); });
  add("save-chosen", tr("Save this one…"), QDialogButtonBox::ActionRole, [this] { saveChosen(); });
  if (quitting)
    add("discard-all", tr("Discard all"), QDialogButtonBox::DestructiveRole, [this] { accept(); });
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(list_, &QListWidget::itemActivated, this,
          quitting ? &UnsavedScenes::saveChosen : &UnsavedScenes::openChosen);

  QLabel* failure = plainLabel({}, true);
  failure->setForegroundRole(QPalette::BrightText);
  connect(&files, &SceneFiles::failed, failure, &QLabel::setText);
  connect(&files, &SceneFiles::saved, failure, &QLabel::clear);
  auto* column = new QVBoxLayout(this);
  column->addWidget(
      plainLabel(tr("You changed these scenes earlier, and have not saved them."), true));
  column->addWidget(list_);
  column->addWidget(failure);
  column->addWidget(buttons);
  resize(QSize(520, 130 + list_->count() * (thumbnailSize.height() + 8)).boundedTo(roomFor(*this)));
  drawThumbnails(theme);
}

QString UnsavedScenes::nameOf(const Draft& draft) {
  const Scene& scene = *draft.scene;
  QStringList lines{toQString(draft.origin.file.filename())};
  if (scene.lesson)
    lines << QString::fromStdString(numberOf(draft.origin.preset)) +
                 translated(scene.lesson->title);
  lines << translated(RunWords(scene.runs).summary());
  lines.removeAll(QString());
  return lines.join('\n');
}

void UnsavedScenes::drawThumbnails(Theme theme) {
  renderer_.submit(
      [this, theme, drafts = drafts_, ratio = devicePixelRatioF()](
          Renderer& renderer, const std::stop_token& stop, const Worker::Deliver& deliver) {
        for (int row = 0; row < std::ssize(drafts); ++row) {
          Scene scene = *drafts[row].scene;
          scene.view.theme = theme;
          scene.timeline.now = drafts[row].playhead.time;
          try {
            QImage image = thumbnail(scene, thumbnailSize * ratio, renderer, stop);
            image.setDevicePixelRatio(ratio);
            deliver([this, row, image] {
              list_->item(row)->setIcon(untinted(QPixmap::fromImage(image)));
            });
          } catch (const Error&) {
            continue;  // It can be saved all the same.
          }
        }
      });
}

void UnsavedScenes::openChosen() {
  const int row = list_->currentRow();
  if (row < 0 || list_->isRowHidden(row)) return;
  reject();
  files_.turnTo(drafts_[row]);
}

void UnsavedScenes::saveChosen() {
  const int row = list_->currentRow();
  if (row < 0 || list_->isRowHidden(row)) return;
  files_.save(drafts_[row], [this, row] {
    list_->setRowHidden(row, true);
    for (int next = 0; next < list_->count(); ++next) {
      if (!list_->isRowHidden(next)) return list_->setCurrentRow(next);
    }
    accept();
  });
}

}  // namespace sierpinski
