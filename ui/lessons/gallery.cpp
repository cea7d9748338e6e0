#include "ui/lessons/gallery.hpp"

#include <QDialogButtonBox>
#include <QListWidget>
#include <algorithm>

#include "core/simulation/time_axis.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/lessons/catalogue.hpp"
#include "ui/lessons/showpieces.hpp"
#include "ui/lessons/thumbnail.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/paths.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {

Gallery::Gallery(QWidget* parent, Of contents, Theme theme)
    : QDialog(parent),

      pictureSize_(contents == Of::Lessons ? thumbnailSize : QSize(216, 150)),
      list_(described(new QListWidget, "gallery",
                      contents == Of::Lessons ? tr("Lessons") : tr("Gallery"), {})) {
  const bool ofLessons = contents == Of::Lessons;
  setWindowTitle(list_->accessibleName());
  setAttribute(Qt::WA_DeleteOnClose);
  const QSize cell = pictureSize_ + QSize(14, (ofLessons ? 2 : 1) * fontMetrics().height() + 20);
  list_->setViewMode(QListView::IconMode);
  list_->setMovement(QListView::Static);
  list_->setResizeMode(QListView::Adjust);
  list_->setIconSize(pictureSize_);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list_->setWordWrap(true);
  list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
  list_->setFrameShape(QFrame::NoFrame);
  list_->viewport()->setBackgroundRole(QPalette::Window);
  QPixmap blank(pictureSize_);
  blank.fill(ThemeColours(theme).background);
  const auto add = [&](const Origin& origin, const QString& name) {
    origins_.push_back(origin);
    items_.push_back(new QListWidgetItem(untinted(blank), name, list_));
    items_.back()->setSizeHint(cell);
  };
  if (ofLessons) {
    for (const Chapter& chapter : course()) {
      addHeading(translated(chapter.title));
      for (const Origin& lesson : chapter.lessons) add(lesson, toQString(lesson.file.stem()));
    }
  } else {
    for (const Showpiece& each : showpieces())
      add({{}, std::string(each.preset)}, translated(each.title));
  }
  list_->setCurrentItem(items_.front());

  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
  connect(buttons, &QDialogButtonBox::accepted, this, &Gallery::choose);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(list_, &QListWidget::itemClicked, this, [this](const QListWidgetItem* item) {
    if (item == list_->currentItem()) choose();
  });
  QLabel* hint = plainLabel(
      ofLessons ? tr("Page Down goes through the stages of a lesson, and then on to the next one.")
                : tr("Click a scene to play it. You can change everything in it."),
      true);
  hint->setForegroundRole(QPalette::PlaceholderText);
  auto* column = new QVBoxLayout(this);
  column->addWidget(list_);
  column->addWidget(sideBySide({hint, buttons}));
  constexpr QSize border(50, 66);
  const QSize room = roomFor(*this);
  const int columns =
      std::clamp((room.width() - border.width()) / cell.width(), 1, ofLessons ? 6 : 4);
  const int rows = (static_cast<int>(items_.size()) + columns - 1) / columns;
  resize(
      (QSize(columns * cell.width(), std::min(rows, 6) * cell.height()) + border).boundedTo(room));
  drawThumbnails(theme);
}

void Gallery::addHeading(const QString& title) {
  auto* heading = new QListWidgetItem(list_);
  heading->setFlags(Qt::NoItemFlags);
  heading->setData(Qt::AccessibleTextRole, title);
  QLabel* label = headingLabel(title);
  label->setContentsMargins(8, 6, 0, 4);
  // Wider than any screen, so that it has a row to itself.
  heading->setSizeHint({16'000, label->sizeHint().height()});
  list_->setItemWidget(heading, label);
}

void Gallery::drawThumbnails(Theme theme) {
  renderer_.submit(
      [this, theme, origins = origins_, size = pictureSize_, ratio = devicePixelRatioF()](
          Renderer& renderer, const std::stop_token& stop, const Worker::Deliver& deliver) {
        for (int row = 0; row < std::ssize(origins); ++row) {
          const auto tip = [this, row](const QString& text) {
            items_[row]->setToolTip("<p>" + text.toHtmlEscaped() + "</p>");
          };
          try {
            Scene scene = loadFrom(origins[row]);
            scene.view.theme = theme;
            const Showpiece* showpiece = showpieceOf(origins[row].preset);
            if (showpiece != nullptr) scene.timeline.now = TimeAxis(scene).time(showpiece->telling);
            QImage image = thumbnail(scene, size * ratio, renderer, stop);
            image.setDevicePixelRatio(ratio);
            deliver([this, row, tip, image, showpiece, text = scene.lesson.value_or(Lesson{}),
                     sentence = sentenceOf(scene),
                     number = QString::fromStdString(numberOf(origins[row].preset))] {
              if (!text.title.empty()) items_[row]->setText(number + translated(text.title));
              items_[row]->setIcon(untinted(QPixmap::fromImage(image)));
              tip(showpiece != nullptr ? translated(showpiece->sentence) : translated(sentence));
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
  emit chosen(origins_.at(item - items_.begin()));
}

}  // namespace sierpinski
