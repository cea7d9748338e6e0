#include "ui/export_dialog/export_form.hpp"

#include <algorithm>

#include "core/io/numbers.hpp"
#include "core/io/user_paths.hpp"
#include "core/scene/names.hpp"
#include "core/scene/settings.hpp"
#include "ui/panels/range_controls.hpp"
#include "ui/platform/paths.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/entry.hpp"

namespace sierpinski {
namespace {

struct Format {
  QString name;
  QString ending;
};

std::vector<Format> formatsOf(ExportForm::Kind kind) {
  if (kind == ExportForm::Kind::Animation) {
    return {{"MP4", ".mp4"},
            {"WebM", ".webm"},
            {"GIF", ".gif"},
            {ExportForm::tr("Numbered PNGs"), "-{frame}.png"}};
  }
  if (kind == ExportForm::Kind::Data) {
    return {{"CSV", ".csv"},
            {ExportForm::tr("VTK points"), ".vtp"},
            {ExportForm::tr("VTK cells"), ".vtu"},
            {ExportForm::tr("ParaView time series"), ".pvd"}};
  }
  return {{"PNG", ".png"}, {"JPEG", ".jpg"}, {"PDF", ".pdf"}, {"SVG", ".svg"}};
}

}  // namespace

ExportForm::ExportForm(const QString& folder)
    : stem_(QDir(folder).filePath("heat")), form_(makeForm(this)) {
  addFileRows();
  addPictureRows();
  addTimeRows();
  setKind(Kind::Picture);
}

void ExportForm::addFileRows() {
  kindBox_ = makeChoice({tr("Picture"), tr("Contact sheet"), tr("Animation"), tr("Data")},
                        [this](int index) { setKind(static_cast<Kind>(index)); });
  addRow(*form_, described(kindBox_, "export-kind", tr("Export"),
                           tr("A contact sheet puts several steps side by side.")));
  formatBox_ = makeChoice({}, [this](int index) { setFormat(index); });
  addRow(*form_, described(formatBox_, "export-format", tr("Format"),
                           tr("A PNG carries its scene, and can be opened again. PDF and SVG stay "
                              "sharp in print.")));

  fileEntry_ = described(
      new Entry(24, [this](const std::string& text) { setPath(QString::fromStdString(text)); }),
      "export-file", tr("File"), {});
  fileEntry_->allowSpaces();
  QPushButton* browse = makeButton(tr("Browse…"), [this] {
    askForFile(this, QFileDialog::AcceptSave, tr("Export to"),
               formatBox_->currentText() + " (*." + ending_.section('.', -1) + ")", stem_ + ending_,
               [this](const QString& file) { setPath(file); });
  });
  addRow(*form_, fileEntry_,
         sideBySide({fileEntry_, described(browse, "export-browse", browse->text(), {})}));
}

void ExportForm::addPictureRows() {
  sizeEntry_ =
      addEntry("export-size", tr("Size"), tr("Width and height in pixels, up to 8192x8192."),
               [this](const std::string& text) { request_.size = parseSize(text); });
  dpiEntry_ =
      addEntry("export-dpi", tr("Pixels an inch"),
               tr("The resolution in print. With the size, it sets the page of a PDF or an SVG."),
               [this](const std::string& text) { request_.dpi = parseDpi(text); });
  printSize_ = described(plainLabel(), "export-print-size", tr("Size in print"), {});
  printSize_->setForegroundRole(QPalette::PlaceholderText);
  form_->addRow(QString(), printSize_);
  backgroundBox_ = makeChoice(
      {tr("Dark"), tr("Light"), tr("Transparent, for dark slides"), tr("Transparent, for paper")},
      [this](int index) {
        theme_ = static_cast<Theme>(index % 2);
        request_.transparent = index >= 2;
        refresh();
      });
  addRow(*form_, described(backgroundBox_, "export-background", tr("Background"), {}));
  overlayCheck_ = makeCheck(tr("Colour bar and labels"), [this](bool on) {
    overlay_ = on;
    refresh();
  });
  form_->addRow(QString(), described(overlayCheck_, "export-overlay", overlayCheck_->text(), {}));
  rangeControls_ = new RangeControls(*form_, [this](Range range, Interval fixed) {
    range_ = {range, fixed};
    refresh();
  });
  captionEntry_ = addEntry("export-caption", tr("Caption"), tr("One plain line under the picture."),
                           [this](const std::string& text) { caption_ = parseCaption(text); });
  captionEntry_->allowSpaces();
  captionEntry_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  sheetEntry_ =
      addEntry("export-steps", tr("Steps k"), tr("The steps to show, such as 0, 10, 100."),
               [this](const std::string& text) { sheet_ = parseSheet(text); });
  sheetEntry_->allowSpaces();
}

void ExportForm::addTimeRows() {
  fromEntry_ = addEntry("export-from", tr("From t"), {}, [this](const std::string& text) {
    request_.from = parseBetween(text, 0, latestTime);
  });
  toEntry_ = addEntry("export-to", tr("To t"), {},
                      [this](const std::string& text) { to_ = parseBetween(text, 0, latestTime); });
  spacingBox_ = makeChoice({tr("Linear time"), tr("Log time")}, [this](int index) {
    spacing_ = static_cast<Spacing>(index);
    refresh();
  });
  addRow(*form_, described(spacingBox_, "export-spacing", tr("Time axis"), {}));
  framesEntry_ = addEntry("export-frames", tr("Frames"), {}, [this](const std::string& text) {
    request_.frames = parseFrameCount(text);
    duration_.reset();
  });
  durationEntry_ =
      addEntry("export-duration", tr("Seconds"), tr("The film's length. The frames follow it."),
               [this](const std::string& text) { duration_ = parseDuration(text, request()); });
  rateEntry_ = addEntry("export-fps", tr("Frames a second"), {}, [this](const std::string& text) {
    request_.framesPerSecond = parseFrameRate(text);
  });
  orbitEntry_ = addEntry("export-orbit", tr("Orbit in degrees"),
                         tr("How far the camera turns. 360 is once round."),
                         [this](const std::string& text) { request_.orbit = parseOrbit(text); });
}

Entry* ExportForm::addEntry(const char* id, const QString& name, const QString& tip,
                            const std::function<void(const std::string&)>& apply) {
  auto* entry = new Entry(10, [this, apply](const std::string& text) {
    apply(text);
    refresh();
  });
  addRow(*form_, described(entry, id, name, tip));
  return entry;
}

void ExportForm::setKind(Kind kind) {
  kind_ = kind;
  formatBox_->clear();
  for (const Format& format : formatsOf(kind)) formatBox_->addItem(format.name);
  setFormat(0);
}

void ExportForm::setScene(Scene scene) {
  scene_ = std::move(scene);
  refresh();
}

void ExportForm::setFormat(int format) {
  format_ = format;
  ending_ = formatsOf(kind_).at(format).ending;
  refresh();
}

void ExportForm::setPath(const QString& path) {
  // A typed ending chooses its format, and if need be its kind. Without one the format stays.
  stem_ = toQString(typedPath(path.trimmed().toStdString()));
  const QString lower = stem_.toLower().replace(".jpeg", ".jpg");
  for (const Kind kind : {Kind::Animation, kind_, Kind::Picture, Kind::Data}) {
    const std::vector<Format> formats = formatsOf(kind);
    const auto format =
        std::ranges::find_if(formats, [&](const Format& f) { return lower.endsWith(f.ending); });
    if (format == formats.end()) continue;
    const qsizetype length = format->ending.size() +
                             static_cast<qsizetype>(stem_.endsWith(".jpeg", Qt::CaseInsensitive));
    const QString ending = stem_.right(length);
    stem_.chop(length);
    setKind(kind);
    format_ = static_cast<int>(format - formats.begin());
    ending_ = ending;
    break;
  }
  refresh();
}

bool ExportForm::isSequence() const {
  return kind_ == Kind::Animation || ending_.toLower() == ".pvd";
}

Scene ExportForm::scene() const {
  Scene scene = scene_;
  View& view = scene.view;
  view.theme = theme_.value_or(view.theme);
  view.overlay = overlay_.value_or(view.overlay);
  view.caption = caption_.value_or(view.caption);
  if (range_) std::tie(view.range, view.fixedRange) = *range_;
  if (isSequence()) {
    scene.timeline.end = to_.value_or(scene.timeline.end);
    scene.timeline.spacing = spacing_.value_or(scene.timeline.spacing);
  }
  return scene;
}

ExportRequest ExportForm::request() const {
  ExportRequest request = request_;
  request.path = pathOf(stem_ + ending_);
  if (duration_ && kind_ == Kind::Animation) request.frames = framesIn(*duration_, request);
  if (kind_ == Kind::Sheet) {
    const std::vector<std::int64_t>& marks = scene_.timeline.marks;
    request.sheet =
        sheet_.value_or(marks.empty() ? std::vector<std::int64_t>{0, 10, 100, 1000} : marks);
  }
  return request;
}

bool ExportForm::commit() {
  return std::ranges::all_of(findChildren<Entry*>(),
                             [](Entry* entry) { return !entry->isVisible() || entry->commit(); });
}

void ExportForm::refresh() {
  const Scene shown = scene();
  const bool pictures = kind_ != Kind::Data;
  const auto row = [&](Entry* entry, bool visible, const std::string& text) {
    setRowShown(*form_, entry, visible);
    entry->display(text);
  };
  display(*kindBox_, kind_);
  display(*formatBox_, format_);
  fileEntry_->display((stem_ + ending_).toStdString());
  row(sizeEntry_, pictures,
      std::to_string(request_.size.width()) + "x" + std::to_string(request_.size.height()));
  row(sheetEntry_, kind_ == Kind::Sheet, formatSteps(request().sheet));
  row(fromEntry_, isSequence(), formatNumber(request_.from));
  row(toEntry_, isSequence(), formatNumber(shown.timeline.end));
  row(framesEntry_, isSequence(), std::to_string(request().frames));
  row(durationEntry_, kind_ == Kind::Animation,
      formatNumber(request().frames / playedRate(request()), 4));
  row(captionEntry_, pictures, shown.view.caption);
  row(dpiEntry_, pictures && !isSequence(), std::to_string(request_.dpi));
  setRowShown(*form_, printSize_, pictures && !isSequence());
  const QSizeF centimetres = QSizeF(request_.size) * 2.54 / request_.dpi;
  printSize_->setText(
      tr("%1 × %2 cm in print")
          .arg(Labels::number(centimetres.width()), Labels::number(centimetres.height())));
  row(rateEntry_, kind_ == Kind::Animation, formatNumber(request_.framesPerSecond));
  row(orbitEntry_, kind_ == Kind::Animation, formatNumber(request_.orbit));
  setRowShown(*form_, backgroundBox_, pictures);
  setRowShown(*form_, overlayCheck_, pictures);
  setRowShown(*form_, spacingBox_, isSequence());
  display(*backgroundBox_, static_cast<int>(shown.view.theme) + (request_.transparent ? 2 : 0));
  overlayCheck_->setChecked(shown.view.overlay);
  rangeControls_->display(shown.view.range, shown.view.fixedRange, pictures);
  display(*spacingBox_, shown.timeline.spacing);
  emit changed();
}

}  // namespace sierpinski
