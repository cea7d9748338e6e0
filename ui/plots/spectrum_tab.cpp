#include "ui/plots/spectrum_tab.hpp"

#include <QDeadlineTimer>
#include <QHeaderView>
#include <QSpinBox>
#include <QTableView>
#include <algorithm>

#include "core/domain/materials.hpp"
#include "core/domain/solving.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

/// A row for each distinct eigenvalue.
class EigenvalueTable : public QAbstractTableModel {
 public:
  using QAbstractTableModel::QAbstractTableModel;

  void reset(std::vector<Eigenvalue> eigenvalues) {
    beginResetModel();
    eigenvalues_ = std::move(eigenvalues);
    firstModes_.assign(1, 1);
    for (const Eigenvalue& e : eigenvalues_)
      firstModes_.push_back(firstModes_.back() + e.multiplicity);
    endResetModel();
  }

  [[nodiscard]] std::size_t modes() const { return firstModes_.back() - 1; }
  [[nodiscard]] std::size_t firstMode(int row) const { return firstModes_.at(row); }
  [[nodiscard]] double value(int row) const { return eigenvalues_.at(row).value; }
  [[nodiscard]] int rowOfMode(std::size_t mode) const {
    return static_cast<int>(std::ranges::upper_bound(firstModes_, mode) - firstModes_.begin()) - 1;
  }
  [[nodiscard]] int nearestRow(double x) const {
    const auto above = std::ranges::lower_bound(eigenvalues_, x, {}, &Eigenvalue::value);
    const int row = std::min(static_cast<int>(above - eigenvalues_.begin()), rowCount({}) - 1);
    return row > 0 && x - value(row - 1) < value(row) - x ? row - 1 : row;
  }

  [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override {
    return static_cast<int>(eigenvalues_.size());
  }
  [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 3; }

  [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
    if (role == Qt::TextAlignmentRole) return Qt::AlignCenter;
    if (role != Qt::DisplayRole) return {};
    const Eigenvalue& eigenvalue = eigenvalues_.at(index.row());
    return std::array{QString::number(firstMode(index.row())), Labels::number(eigenvalue.value, 7),
                      Labels::count(eigenvalue.multiplicity)}
        .at(index.column());
  }

  [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                    int role) const override {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal) return {};
    return std::array{SpectrumTab::tr("First mode"), SpectrumTab::tr("Eigenvalue"),
                      SpectrumTab::tr("Multiplicity")}
        .at(section);
  }

 private:
  std::vector<Eigenvalue> eigenvalues_;
  std::vector<std::size_t> firstModes_{1};
};

SpectrumTab::SpectrumTab(Document& document, Player& player)
    : PlotTab(document, Plot::Spectrum),
      player_(player),
      eigenvalues_(new EigenvalueTable(this)),
      table_(described(new QTableView, "eigenvalues", tr("Eigenvalues"),
                       tr("Click one to start from its mode."))),
      mode_(described(new QSpinBox, "mode", tr("Mode"),
                      tr("Modes are counted from 1, with multiplicity."))),
      note_(plainLabel()) {
  table_->setModel(eigenvalues_);
  table_->setSelectionBehavior(QAbstractItemView::SelectRows);
  table_->setSelectionMode(QAbstractItemView::SingleSelection);
  table_->setTabKeyNavigation(false);
  table_->setShowGrid(false);
  table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
  table_->setMinimumHeight(5 * fontMetrics().height());
  table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
  table_->horizontalHeader()->setHighlightSections(false);
  table_->verticalHeader()->setMinimumSectionSize(1);
  table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
  table_->verticalHeader()->hide();
  mode_->setKeyboardTracking(false);
  mode_->setSpecialValueText("—");
  note_->setForegroundRole(QPalette::PlaceholderText);
  note_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  column().addWidget(table_, 1);
  column().addWidget(sideBySide({plainLabel(mode_->accessibleName()), mode_, note_}, 2));

  const auto chooseRow = [this](const QModelIndex& index) {
    startFromMode(eigenvalues_->firstMode(index.row()));
  };
  connect(table_, &QTableView::clicked, this, chooseRow);
  connect(table_, &QTableView::activated, this, chooseRow);
  connect(mode_, &QSpinBox::valueChanged, this,
          [this](int number) { startFromMode(std::max(number, 1)); });
  connect(&chart(), &Chart::pointed, this, [this](double x) {
    if (eigenvalues_->modes() > 0)
      startFromMode(eigenvalues_->firstMode(eigenvalues_->nearestRow(x)));
  });
}

Scene SpectrumTab::subject() const {
  Scene scene{{}};
  for (const Problem& problem : Charts::spectralProblems(document().scene()))
    scene.runs.push_back({onCells(problem)});
  return scene;
}

Worker::Job SpectrumTab::measure(const Scene& scene) {
  spectra_.clear();
  eigenvalues_->reset({});
  return [this, runs = scene.runs](const std::stop_token& stop, const Worker::Deliver& deliver) {
    // Where each takes seconds, a few come first.
    constexpr std::size_t mostRows = Charts::mostEigenvalues;
    const QDeadlineTimer patience(5000);  // The picture needs the processor more.
    const auto isSlow = [](const Run& run) { return setsUpSlowly(run.problem); };
    for (const std::size_t rows : {std::size_t{4}, std::size_t{16}, mostRows}) {
      if (rows < mostRows && std::ranges::none_of(runs, isSlow)) continue;
      std::vector<std::vector<Eigenvalue>> spectra;
      for (const Run& run : runs) {
        spectra.push_back(spectrum(run.problem, isSlow(run) ? rows : mostRows, stop));
        // The slope of theory needs a drawn shape measured, which the window must not wait for.
        std::ignore = run.shape().measuredSpeedUps();
      }
      deliver([this, spectra] {
        spectra_ = spectra;
        presented_.clear();
        follow();
      });
      if (patience.hasExpired()) break;
    }
  };
}

void SpectrumTab::present() {
  if (spectra_.empty()) return;
  const Scene& scene = document().scene();
  const std::size_t wanted = std::min(document().activeIndex(), spectra_.size() - 1);
  if (std::exchange(listed_, wanted) != wanted || presented_.empty())
    eigenvalues_->reset(spectra_[listed_]);
  if (presented_ == scene.runs) return;
  presented_ = scene.runs;
  chart().setData(Charts::counting(scene, spectra_));
}

void SpectrumTab::follow() {
  present();
  const Run& run = document().run();
  const auto* start = std::get_if<ModeStart>(&run.start);
  const auto listed = static_cast<std::int64_t>(eigenvalues_->modes());
  const auto cells = static_cast<std::int64_t>(remainingCells(run.domain()).size());
  // Beside a reaction the band matters, and it needs the room.
  table_->setVisible(!reacts(run));
  const QSignalBlocker quiet(mode_);
  mode_->setMaximum(static_cast<int>(reachableModes(run.problem)));
  mode_->setValue(start != nullptr ? static_cast<int>(start->number) : 0);
  note_->setText(
      listed == 0 ? tr("Measuring…")
      : listed < cells
          ? tr("of %1; the lowest %2 are listed").arg(Labels::count(cells), Labels::count(listed))
          : tr("of %1").arg(Labels::count(cells)));
  if (start == nullptr || start->number > eigenvalues_->modes()) {
    table_->clearSelection();
    chart().setMarker(std::nullopt);
    return;
  }
  const int row = eigenvalues_->rowOfMode(start->number);
  table_->setCurrentIndex(eigenvalues_->index(row, 0));
  chart().setMarker(eigenvalues_->value(row));
}

void SpectrumTab::startFromMode(std::size_t number) {
  player_.setPlaying(false);
  player_.seek(0);
  document().edit(
      Message::tr("Start from a mode"),
      [&](Scene& scene) {
        Run& run = scene.runs[document().activeIndex()];
        run.start = ModeStart{std::min(number, reachableModes(run.problem))};
        run.touches.clear();
        scene.view.scale = Scale::Linear;
      },
      Document::Merge::WithLast);
}

}  // namespace sierpinski
