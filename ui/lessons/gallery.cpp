#include "ui/lessons/gallery.hpp"

#include <QDialogButtonBox>
#include <QListWidget>
#include <algorithm>

#include "ui/document/stored_scenes.hpp"
#include "ui/lessons/catalogue.hpp"
#include "ui/lessons/thumbnail.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/paths.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {

Gallery::Gallery(QWidget* parent, Theme theme)
    : QDialog(parent),

      list_(described(new QListWidget, "gallery", tr("Lessons"), {})) {
  setWindowTitle(tr("Lessons"));
  setAttribute(Qt::WA_DeleteOnClose);
  const QSize cell = thumbnailSize + QSize(14, 2 * fontMetrics().height() + 20);
  list_->setViewMode(QListView::IconMode);
  list_->setMovement(QListView::Static);
  list_->setResizeMode(QListView::Adjust);
  list_->setIconSize(thumbnailSize);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list_->setWordWrap(true);
  list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
  list_->setFrameShape(QFrame::NoFrame);
  list_->viewport()->setBackgroundRole(QPalette::Window);
  QPixmap blank(thumbnailSize);
  blank.fill(ThemeColours(theme).background);
  for (const Chapter& chapter : course()) {
    auto* heading = new QListWidgetItem(list_);
    heading->setFlags(Qt::NoItemFlags);
    heading->setData(Qt::AccessibleTextRole, translated(chapter.title));
    QLabel* label = headingLabel(translated(chapter.title));
    label->setContentsMargins(8, 6, 0, 4);
    // Wider than any screen, so that it has a row to itself.
    heading->setSizeHint({16'000, label->sizeHint().height()});
    list_->setItemWidget(heading, label);
    for (const Origin& lesson : chapter.lessons) {
      lessons_.push_back(lesson);
      items_.push_back(new QListWidgetItem(untinted(blank), toQString(lesson.file.stem()), list_));
      items_.back()->setSizeHint(cell);
    }
  }
  list_->setCurrentItem(items_.front());

  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
  connect(buttons, &QDialogButtonBox::accepted, this, &Gallery::choose);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(list_, &QListWidget::itemClicked, this, [this](const QListWidgetItem* item) {
    if (item == list_->currentItem()) choose();
  });
  QLabel* hint = plainLabel(
      tr("Page Down goes through the stages of a lesson, and then on to the next one."), true);
  hint->setForegroundRole(QPalette::PlaceholderText);
  auto* column = new QVBoxLayout(this);
  column->addWidget(list_);
  column->addWidget(sideBySide({hint, buttons}));
  constexpr QSize border(50, 66);
  const QSize room = roomFor(*this);
  const int columns = std::clamp((room.width() - border.width()) / cell.width(), 1, 6);
  resize(QSize(columns * cell.width() + border.width(), 5 * cell.height() + 200).boundedTo(room));
  drawThumbnails(theme);
}

void Gallery::drawThumbnails(Theme theme) {
  renderer_.submit(
      [this, theme, lessons = lessons_, ratio = devicePixelRatioF()](
          Renderer& renderer, const std::stop_token& stop, const Worker::Deliver& deliver) {
        for (int row = 0; row < std::ssize(lessons); ++row) {
          const auto tip = [this, row](const QString& text) {
            items_[row]->setToolTip("<p>" + text.toHtmlEscaped() + "</p>");
          };
          try {
            Scene scene = loadFrom(lessons[row]);
            scene.view.theme = theme;
            QImage image = thumbnail(scene, thumbnailSize * ratio, renderer, stop);
            image.setDevicePixelRatio(ratio);
            deliver([this, row, tip, image, text = scene.lesson.value_or(Lesson{}),
                     sentence = sentenceOf(scene),
                     number = QString::fromStdString(numberOf(lessons[row].preset))] {
              if (!text.title.empty()) items_[row]->setText(number + translated(text.title));
              items_[row]->setIcon(untinted(QPixmap::fromImage(image)));
              tip(translated(sentence));
            });
          } catch (const Error& error) {
            deliver([tip, reason = explain(error)] { tip(reason); });
          }
        }
      });
}

void Gallery::choose() {
  const auto item = std::ranges::find(items_, list_->currentItem());
  if (item == items_.end()) return;
  accept();
  emit chosen(lessons_.at(item - items_.begin()));
}

}  // namespace sierpinski
