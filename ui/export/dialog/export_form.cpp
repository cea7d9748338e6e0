#include "ui/export/dialog/export_form.hpp"

#include <algorithm>

#include "core/io/numbers.hpp"
#include "core/io/user_paths.hpp"
#include "core/plot/chart_data.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/stages.hpp"
#include "core/scene/sweep.hpp"
#include "core/scene/values.hpp"
#include "ui/lessons/catalogue.hpp"
#include "ui/panels/range_controls.hpp"
#include "ui/platform/paths.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/entry.hpp"

namespace sierpinski {
namespace {

std::vector<const FormatRow*> formatsOf(ExportForm::Kind kind) {
  using enum ExportForm::Kind;
  std::vector<const FormatRow*> formats;
  for (const FormatRow& row : allFormats()) {
    if (kind == Slides || kind == LessonFilm
            ? row.is(FormatRow::Lessons) && row.isAnimation() == (kind == LessonFilm)
        : kind == SweptPlot
            ? row.is(FormatRow::Plottable)
            : row.isData() == (kind == Data) &&
                  row.isAnimation() == (kind == Animation || kind == SweptFilm) &&
                  row.isPage() == (kind == Page || kind == Course || kind == SweptPage))
      formats.push_back(&row);
  }
  return formats;
}

/// How many values of a sweep are offered. A curve through few would put its bends in wrong places.
int usualCount(ExportForm::Kind kind) {
  return kind == ExportForm::Kind::SweptSheet ? 6 : kind == ExportForm::Kind::SweptPage ? 11 : 41;
}

}  // namespace

ExportForm::ExportForm(const QString& folder)
    : stem_(QDir(folder).filePath("heat")),
      suggested_(stem_),
      otherStem_(QDir(folder).filePath("course/index")),
      form_(makeForm(this)) {
  addFileRows();
  addSweepRows();
  addPictureRows();
  addTimeRows();
  setKind(Kind::Picture);
}

void ExportForm::addFileRows() {
  kindBox_ = makeChoice(
      {tr("Picture"), tr("Contact sheet"), tr("Animation"), tr("Data"), tr("Web page"),
       tr("The whole course"), tr("Sweep: side by side"), tr("Sweep: film"),
       tr("Sweep: plot or table"), tr("Sweep: web page"), tr("Lesson: slides"), tr("Lesson: film")},
      [this](int index) { setKind(static_cast<Kind>(index)); });
  addRow(*form_, described(kindBox_, "export-kind", tr("Export"),
                           tr("A contact sheet puts several steps side by side. A sweep goes "
                              "through several values of a number.")));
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

void ExportForm::addSweepRows() {
  sweepEntry_ =
      addEntry("export-sweep", tr("Sweep"),
               tr("A parameter or an option, with its first value, its last and their count, as in "
                  "r=0:100:21, or with a list, as in level=3,4,5."),
               [this](const std::string& text) {
                 Scene trial = scene();
                 trial.view.sweep = parseSweep(text).value_or(usualSweep(trial, usualCount(kind_)));
                 checkSweep(trial);
                 scene_.view.sweep = trial.view.sweep;
                 emit sweepChosen(*trial.view.sweep);
               });
  sweepEntry_->allowSpaces();
  sweepEntry_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  curvesBox_ = makeChoice(Labels::choices<Curves>(), [this](int index) {
    curves_ = static_cast<Curves>(index);
    refresh();
  });
  addRow(*form_, described(curvesBox_, "export-curves", tr("Reading"), {}));
}

void ExportForm::addPictureRows() {
  addOptionRows({Use::Pictures, Use::Print});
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
  addOptionRows({Use::Sheets});
}

void ExportForm::addTimeRows() {
  addOptionRows({Use::Sequences, Use::Films});

  spacingBox_ = makeChoice(Labels::choices<Spacing>(), [this](int index) {
    spacing_ = static_cast<Spacing>(index);
    refresh();
  });
  addRow(*form_, described(spacingBox_, "export-spacing", tr("Time axis"), {}));
}

void ExportForm::addOptionRows(std::initializer_list<Use> uses) {
  for (const ExportOption& option : exportOptions()) {
    if (!option.row || std::ranges::count(uses, option.use) == 0) continue;
    Entry* entry = addEntry(
        ("export-" + option.name).c_str(), translated(option.row->label),
        option.row->tip ? translated(*option.row->tip) : QString(),
        [this, &option](const std::string& text) { option.read(request_, scene(), text); });
    if (option.use == Use::Sheets) entry->allowSpaces();
    options_.emplace_back(&option, entry);
    // The last time is the scene's, and no option of the export, but it belongs under the first.
    if (option.name != "from") continue;
    toEntry_ = addEntry("export-to", tr("To t"), {}, [this](const std::string& text) {
      to_ = parseBetween(text, 0, latestTime);
    });
  }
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
  if ((std::exchange(kind_, kind) == Kind::Course) != (kind == Kind::Course))
    std::swap(stem_, otherStem_);
  formatBox_->clear();
  for (const FormatRow* format : formatsOf(kind)) formatBox_->addItem(translated(format->title));
  setFormat(0);
}

void ExportForm::setScene(Scene scene, double time) {
  time_ = time;
  scene_ = std::move(scene);
  isWholeLesson() && !scene_.lesson ? setKind(Kind::Picture) : refresh();
}

void ExportForm::suggestName() {
  if (stem_ != suggested_ || kind_ == Kind::Course) return;
  const bool whole = scene_.lesson && (isWholeLesson() || kind_ == Kind::Page);
  stem_ = suggested_ = QFileInfo(stem_).dir().filePath(whole ? fileNameOf(*scene_.lesson) : "heat");
}

void ExportForm::setFormat(int index) {
  format_ = index;
  ending_ = QString::fromStdString(format().endings.front());
  refresh();
}

void ExportForm::setPath(const QString& path) {
  // A typed ending chooses its format, and if need be its kind. Without one the format stays.
  const QString typedName = toQString(typedPath(path.trimmed().toStdString()));
  for (const Kind kind :
       isWholeLesson()
           ? std::array{Kind::LessonFilm, Kind::Slides, Kind::Page, Kind::Picture, Kind::Data}
       : isSwept()
           ? std::array{Kind::SweptFilm, kind_, Kind::SweptSheet, Kind::SweptPlot, Kind::SweptPage}
           : std::array{Kind::Animation, kind_, Kind::Picture, Kind::Data, Kind::Page}) {
    const std::vector<const FormatRow*> formats = formatsOf(kind);
    for (int index = 0; index < std::ssize(formats); ++index) {
      for (const std::string& ending : formats[index]->endings) {
        if (!typedName.endsWith(QString::fromStdString(ending), Qt::CaseInsensitive)) continue;
        setKind(kind);
        stem_ = typedName.chopped(std::ssize(ending));
        format_ = index;
        ending_ = typedName.right(std::ssize(ending));
        return refresh();
      }
    }
  }
  // For the course it is that of a folder.
  stem_ = kind_ == Kind::Course ? QDir(typedName).filePath("index") : typedName;
  refresh();
}

const FormatRow& ExportForm::format() const { return *formatsOf(kind_).at(format_); }

Scene ExportForm::scene() const {
  if (isWholeLesson()) {
    Scene lesson = scene_;
    lesson.view.theme = theme_.value_or(lesson.view.theme);
    return lesson;
  }
  Scene scene = withPlayhead(scene_, time_);
  if (!format().isPage()) scene.timeline.now = time_;
  View& view = scene.view;
  view.theme = theme_.value_or(format().format == Format::Pdf ? Theme::Light : view.theme);
  view.overlay = overlay_.value_or(view.overlay);
  view.caption = caption_.value_or(view.caption);
  if (range_) std::tie(view.range, view.fixedRange) = *range_;
  view.plots.curves = curves_.value_or(view.plots.curves);
  // The sweep of a stage is the slider of its page.
  if (!isSwept() && !(kind_ == Kind::Page && openStage(scene) > 0)) view.sweep.reset();
  if (isSwept() && !view.sweep) view.sweep = usualSweep(scene, usualCount(kind_));
  if (isSequence() && kind_ != Kind::SweptFilm) {
    scene.timeline.end = to_.value_or(scene.timeline.end);
    scene.timeline.spacing = spacing_.value_or(scene.timeline.spacing);
  }
  return scene;
}

ExportRequest ExportForm::request() const {
  if (isWholeLesson()) {
    return {.path = request_.path,
            .size = request_.size,
            .framesPerSecond = request_.framesPerSecond,
            .dpi = request_.dpi,
            .wholeLesson = true};
  }
  ExportRequest request = request_;
  request.from = firstTime(scene(), request);
  if (!format().isAnimation()) {
    request.duration.reset();
    request.orbit = 0;
  }
  if (format().isPage() || kind_ == Kind::SweptPlot) request.transparent = false;
  if (kind_ != Kind::Sheet) {
    request.sheet.clear();
  } else if (request.sheet.empty()) {
    const std::vector<std::int64_t>& marks = scene_.timeline.marks;
    request.sheet = marks.empty() ? std::vector<std::int64_t>{0, 10, 100, 1000} : marks;
  }
  return suitedToSweep(scene(), request);
}

bool ExportForm::commit() {
  return std::ranges::all_of(findChildren<Entry*>(),
                             [](Entry* entry) { return !entry->isVisible() || entry->commit(); });
}

void ExportForm::refresh() {
  suggestName();
  const Scene shown = scene();
  const bool pictures =
      kind_ != Kind::Data && kind_ != Kind::Course && kind_ != Kind::SweptPlot && !isWholeLesson();
  const bool timed = isSequence() && kind_ != Kind::SweptFilm;
  const auto row = [&](Entry* entry, bool visible, const std::string& text) {
    setRowShown(*form_, entry, visible);
    entry->display(text);
  };
  display(*kindBox_, kind_);
  for (const Kind kind : {Kind::Slides, Kind::LessonFilm})
    setObstacle(*kindBox_, static_cast<int>(kind),
                shown.lesson ? QString() : tr("This scene is no lesson."));
  display(*formatBox_, format_);
  fileEntry_->display(QDir::toNativeSeparators(stem_ + ending_).toStdString());
  request_.path = pathOf(stem_ + ending_);  // What the options allow depends on it.
  for (const auto& [option, entry] : options_) {
    row(entry,
        option->appliesTo(format()) && kind_ != Kind::Course &&
            (option->use != Use::Sheets || kind_ == Kind::Sheet) &&
            (option->name != "from" || timed) && (!isWholeLesson() || option->suitsLessons()),
        option->row->write(request()));
  }
  row(sweepEntry_, isSwept(), toString(shown.view.sweep));
  setRowShown(*form_, curvesBox_, kind_ == Kind::SweptPlot && !isTimeless(shown));
  setObstacle(*curvesBox_, static_cast<int>(Curves::Probes),
              shown.runs.front().probes.empty() ? tr("No probe is pinned.") : QString());
  display(*curvesBox_, Charts::curvesOf(shown));
  row(toEntry_, timed, formatNumber(shown.timeline.end));
  row(captionEntry_, pictures, shown.view.caption);
  setRowShown(*form_, printSize_, format().is(FormatRow::Printable));
  const QSizeF centimetres =
      QSizeF(request_.size.width, request_.size.height) * 2.54 / request_.dpi;
  printSize_->setText(
      tr("%1 × %2 cm in print")
          .arg(Labels::number(centimetres.width()), Labels::number(centimetres.height())));
  setRowShown(*form_, backgroundBox_, !format().isData());
  for (const int clear : {2, 3})
    setObstacle(*backgroundBox_, clear,
                format().isPage()          ? tr("A web page has a background.")
                : isWholeLesson()          ? tr("A slide has a background.")
                : kind_ == Kind::SweptPlot ? tr("A plot has a background.")
                                           : QString());
  setRowShown(*form_, overlayCheck_, pictures);
  setRowShown(*form_, spacingBox_, timed);
  display(*backgroundBox_, static_cast<int>(shown.view.theme) + (request().transparent ? 2 : 0));
  overlayCheck_->setChecked(shown.view.overlay);
  rangeControls_->display(shown.view.range, shown.view.fixedRange, pictures);
  display(*spacingBox_, shown.timeline.spacing);
  emit changed();
}

}  // namespace sierpinski
