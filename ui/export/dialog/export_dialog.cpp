#include "ui/export/dialog/export_dialog.hpp"

#include <QAccessible>
#include <QDir>
#include <QPainter>
#include <QProgressBar>

#include "core/export/file_names.hpp"
#include "core/export/own_files.hpp"
#include "ui/export/data/data_export.hpp"
#include "ui/export/pictures/picture_export.hpp"
#include "ui/export/pictures/still.hpp"
#include "ui/export/slides/lesson_export.hpp"
#include "ui/export/web/course_export.hpp"
#include "ui/export/web/web_page.hpp"
#include "ui/lessons/catalogue.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/paths.hpp"
#include "ui/plots/chart_file.hpp"
#include "ui/plots/plot_export.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/marked_slider.hpp"

namespace sierpinski {

ExportDialog::ExportDialog(QWidget* parent, Document& document, Player& player,
                           const QString& folder)
    : QDialog(parent),
      player_(player),
      form_(new ExportForm(folder)),
      preview_(described(plainLabel(), "export-preview", tr("Preview"), {})),
      previewFrame_(described(new MarkedSlider, "export-preview-frame", tr("Frame to preview"),
                              tr("Frame to preview"))),
      message_(plainLabel({}, true)),
      progress_(described(new QProgressBar, "export-progress", tr("Progress"), {})),
      export_(makeButton(tr("Export"), [this] { confirm(); })),
      cancel_(makeButton(tr("Close"), [this] { reject(); })) {
  setWindowTitle(tr("Export"));
  setDescription(*export_, "export-start", export_->text(), {});
  setDescription(*cancel_, "export-cancel", tr("Cancel or close"), {});
  // The form keeps its width, and the preview takes what the screen has left.
  constexpr QSize besidePreview(440, 130);
  const QSize size = QSize(1000, 490).boundedTo(roomFor(*this));
  preview_->setFixedSize((size - besidePreview).expandedTo({160, 90}));
  preview_->setAlignment(Qt::AlignCenter);
  preview_->setWordWrap(true);
  previewFrame_->setRange(0, 100);
  previewFrame_->setValue(50);
  message_->setObjectName("export-message");
  message_->setMinimumSize(200, 2 * fontMetrics().height());
  message_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  progress_->setFixedWidth(180);
  progress_->hide();

  auto* grid = new QGridLayout(this);
  grid->setHorizontalSpacing(16);
  grid->addWidget(preview_, 0, 0);
  grid->addWidget(previewFrame_, 1, 0);
  grid->addWidget(scrolling(form_), 0, 1, 3, 1);
  grid->setRowStretch(2, 1);
  grid->setColumnStretch(1, 1);
  grid->addWidget(sideBySide({message_, progress_, export_, cancel_}), 3, 0, 1, 2);
  resize(size);

  for (Entry* entry : form_->findChildren<Entry*>()) {
    connect(entry, &Entry::refused, this, [this](const QString& reason) { tell(reason, true); });
    connect(entry, &Entry::accepted, message_, &QLabel::clear);
  }
  connect(form_, &ExportForm::changed, this, &ExportDialog::drawPreview);
  connect(form_, &ExportForm::sweepChosen, this, [&document](const Sweep& sweep) {
    document.edit(Message::tr("Change the sweep"), [&](Scene& scene) { scene.view.sweep = sweep; });
  });
  connect(previewFrame_, &QSlider::valueChanged, this, &ExportDialog::drawPreview);
  connect(worker_.worker(), &Worker::failed, this,
          [this](const QString& reason) { finish(reason, true); });
  followDelay_.setSingleShot(true);
  followDelay_.setInterval(250);
  connect(&followDelay_, &QTimer::timeout, this, &ExportDialog::followWindow);
  connect(&document, &Document::changed, &followDelay_, qOverload<>(&QTimer::start));
  connect(&player, &Player::stateChanged, &followDelay_, qOverload<>(&QTimer::start));
}

ExportDialog::~ExportDialog() { cancelled_.request_stop(); }

void ExportDialog::present(ExportForm::Kind kind) {
  show();
  raise();
  activateWindow();
  if (exporting_) return;
  player_.setPlaying(false);
  message_->clear();
  followWindow();
  if (kind != form_->kind()) form_->setKind(kind);
  followWindow();
}

void ExportDialog::reject() {
  // The export itself tells how it ended: it may be past the point of stopping.
  if (exporting_) {
    cancelled_.request_stop();
    return;
  }
  worker_.cancel();
  QDialog::reject();
}

void ExportDialog::followWindow() {
  if (!isVisible() || exporting_) return;
  Scene scene = *player_.scene();
  scene.timeline.end = player_.blowUp().value_or(scene.timeline.end);
  form_->setScene(std::move(scene), player_.time());
}

void ExportDialog::drawPreview() {
  if (!isVisible() || exporting_) return;
  const bool many = form_->isSequence() || form_->isWholeLesson();
  previewFrame_->setVisible(many);
  if (form_->kind() == ExportForm::Kind::Course) {
    worker_.cancel();
    preview_->setText(tr("Each of the %1 lessons becomes a web page, in the folder of this index. "
                         "They play in any browser, without a network.")
                          .arg(allLessons().size()));
    return;
  }
  const std::optional<double> part =
      many ? std::optional(previewFrame_->value() / 100.0) : std::nullopt;
  ExportRequest request = form_->request();
  request.size =
      toPictureSize(toQSize(request.size)
                        .scaled(preview_->size() * devicePixelRatioF(), Qt::KeepAspectRatio)
                        .expandedTo({1, 1}));
  // The window's frames serve only if the form has caught up with it.
  const Scene scene = form_->scene();
  const Frames known =
      player_.isSettled() && scene.runs == player_.snapshot().runs ? player_.frames() : Frames{};
  worker_.submit([=, this, kind = form_->kind()](Renderer& renderer, const std::stop_token& stop,
                                                 const Worker::Deliver& deliver) {
    ProgressMeter meter;
    const auto slow = [&, began = std::chrono::steady_clock::now()](double done) {
      const Seconds left =
          meter.note(done, std::chrono::steady_clock::now() - began).left.value_or(Seconds());
      if (left < Seconds(2)) return;
      deliver([this, left] {
        preview_->setText(tr("The preview will take about %1.").arg(Labels::duration(left)));
      });
    };
    const Task task{stop, slow, known};
    if (kind == ExportForm::Kind::SweptPlot) {
      return deliver([=, this, data = measurePlot(scene, task)] {
        showPreview(imageOf(*chartOf(scene, data), toQSize(request.size)));
      });
    }
    deliver(
        [this, image = part ? (request.wholeLesson ? drawSlide : drawFrame)(scene, request, *part,
                                                                            renderer, task)
                            : drawStill(scene, request, renderer, task)] { showPreview(image); });
  });
}

void ExportDialog::showPreview(const QImage& image) {
  constexpr int square = 10;
  const bool dark = form_->scene().view.theme == Theme::Dark;
  QPixmap pixmap(image.size());
  pixmap.fill(QColor(dark ? 0x20242c : 0xffffff));
  QPainter painter(&pixmap);
  for (int y = 0; y * square < image.height(); ++y) {
    for (int x = y % 2; x * square < image.width(); x += 2) {
      painter.fillRect(x * square, y * square, square, square, QColor(dark ? 0x30353f : 0xe4e4e4));
    }
  }
  painter.drawImage(0, 0, image);
  painter.end();
  pixmap.setDevicePixelRatio(devicePixelRatioF());
  preview_->setPixmap(pixmap);
}

void ExportDialog::confirm() {
  if (!form_->commit()) return;
  followWindow();
  const ExportRequest request = form_->request();
  std::vector<std::filesystem::path> files;
  try {
    files = form_->kind() == ExportForm::Kind::Course ? courseFiles(request.path)
            : form_->kind() == ExportForm::Kind::SweptPlot
                ? std::vector{request.path}
                : filesOf(request, form_->scene().runs.size(),
                          (form_->format().isData() ? dataFormat : pictureFormat)(request.path));
    refuseToReplaceOthers(files, request.path);
  } catch (const InputError& error) {
    tell(explain(error), true);
    return;
  }
  const auto existing = std::ranges::find_if(
      files, [](const auto& file) { return QFileInfo(toQString(file)).isFile(); });
  if (existing == files.end()) {
    start();
    return;
  }
  askToReplace(this, toQString(*existing), [this] { start(); });
}

void ExportDialog::start() {
  followWindow();
  exporting_ = true;
  sinceStart_.start();
  meter_ = {};
  form_->setEnabled(false);
  export_->setEnabled(false);
  cancel_->setText(tr("Cancel"));
  progress_->setValue(0);
  progress_->show();
  tell(tr("Exporting…"), false);
  cancelled_ = {};
  worker_.submit([this, cancelled = cancelled_.get_token(), scene = form_->scene(),
                  request = form_->request(), kind = form_->kind(),
                  known = player_.isSettled() ? player_.frames() : Frames{}](
                     Renderer& renderer, const std::stop_token&, const Worker::Deliver& deliver) {
    checkScene(scene);
    QElapsedTimer sinceTold;
    sinceTold.start();
    const Task task{cancelled,
                    [&, told = -1.0](double done) mutable {
                      // A factorisation reports thousands of times.
                      if (done - told < 1e-3 && sinceTold.elapsed() < 200) return;
                      told = done;
                      sinceTold.start();
                      deliver([this, done] { showProgress(done); });
                    },
                    known};
    try {
      using enum ExportForm::Kind;
      if (kind == SweptPlot) {
        return deliver([this, scene, request, data = measurePlot(scene, task)] {
          try {
            succeed(request, saveChart(*chartOf(scene, data), request));
          } catch (const Error& error) {
            finish(explain(error), true);
          }
        });
      }
      const auto notes = kind == Data                        ? exportData(scene, request, task)
                         : kind == Page || kind == SweptPage ? exportWebPage(scene, request, task)
                         : kind == Slides                    ? exportSlides(scene, request, task)
                         : kind == LessonFilm ? exportLessonFilm(scene, request, renderer, task)
                         : kind == Course     ? exportCourse(request.path, scene.view.theme, task)
                                              : exportPictures(scene, request, renderer, task);
      deliver([this, notes, request] { succeed(request, notes); });
    } catch (const Cancelled&) {
      deliver([this] { finish(tr("Cancelled. No file was changed."), false); });
    }
  });
}

void ExportDialog::showProgress(double done) {
  const ProgressMeter::Reading reading =
      meter_.note(done, std::chrono::milliseconds(sinceStart_.elapsed()));
  progress_->setValue(static_cast<int>(99 * reading.done));
  tell(reading.left ? tr("Exporting: about %1 left").arg(Labels::duration(*reading.left))
                    : tr("Exporting…"),
       false);
}

void ExportDialog::succeed(const ExportRequest& request, const std::vector<Message>& notes) {
  const QString file = toQString(request.path);
  QStringList lines{tr("Saved “%1”.").arg(QDir::toNativeSeparators(file))};
  // A sweep may have a note for each of its values.
  constexpr std::size_t mostNotes = 2;
  for (std::size_t i = 0; i < notes.size() && i <= mostNotes; ++i)
    lines << (i < mostNotes ? translated(notes[i]) : "…");
  finish(lines.join(' '), false);
  emit exported(file);
}

void ExportDialog::finish(const QString& outcome, bool failed) {
  exporting_ = false;
  form_->setEnabled(true);
  export_->setEnabled(true);
  cancel_->setText(tr("Close"));
  progress_->hide();
  tell(outcome, failed);
  QAccessibleEvent alert(message_, QAccessible::Alert);
  QAccessible::updateAccessibility(&alert);
}

void ExportDialog::tell(const QString& text, bool failed) {
  message_->setForegroundRole(failed ? QPalette::BrightText : QPalette::WindowText);
  message_->setText(text);
}

}  // namespace sierpinski
