#include "ui/panels/parameter_strip.hpp"

#include <QGridLayout>
#include <algorithm>

#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "core/scene/parameters.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/marked_slider.hpp"

namespace sierpinski {
namespace {

constexpr int notches = 200;

double partOf(const Parameter& parameter) {
  return (parameter.value - parameter.range.low) / (parameter.range.high - parameter.range.low);
}

}  // namespace

ParameterStrip::ParameterStrip(Document& document)
    : document_(document), grid_(new QGridLayout(this)) {
  setObjectName("parameters");
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  grid_->setContentsMargins(12, 0, 12, 3);
  grid_->setHorizontalSpacing(20);
  grid_->setVerticalSpacing(2);
  while (rows_.size() < maxParameters) addRow();
  awaitingPicture_.setSingleShot(true);
  awaitingPicture_.setInterval(500);
  connect(&awaitingPicture_, &QTimer::timeout, this, &ParameterStrip::applyPending);
  connect(&document, &Document::changed, this, &ParameterStrip::refresh);
  connect(&document, &Document::opened, this, [this] { pending_.reset(); });
}

void ParameterStrip::addRow() {
  const std::size_t number = rows_.size();
  Row row{nullptr, plainLabel(), new MarkedSlider,
          new Entry(7, [this, number](const std::string& text) { enter(number, text); })};
  row.slider->setRange(0, notches);
  row.slider->setPageStep(notches / 20);
  row.value->allowSpaces();
  connect(row.slider, &QSlider::valueChanged, this, [this, number, slider = row.slider](int notch) {
    move(number, 1.0 * notch / notches,
         slider->continuesDrag() ? Document::Merge::WithLast : Document::Merge::No);
  });
  row.whole = sideBySide({row.name, row.slider, row.value}, 1);
  row.whole->setParent(this);
  row.whole->hide();
  rows_.push_back(row);
}

void ParameterStrip::nudge(int steps) {
  const Parameters& parameters = document_.run().parameters;
  if (chosen_ >= parameters.size()) return;
  Parameter parameter = parameters[chosen_];
  if (pending_ && pending_->name == parameter.name) parameter.value = pending_->value;
  move(chosen_, partOf(parameter) + steps / 20.0, Document::Merge::No);
}

void ParameterStrip::chooseNext() {
  chosen_ = (chosen_ + 1) % std::max<std::size_t>(document_.run().parameters.size(), 1);
  refresh();
}

void ParameterStrip::notePicture() {
  awaitingPicture_.stop();
  applyPending();
}

void ParameterStrip::resizeEvent(QResizeEvent* /*event*/) { arrange(); }

void ParameterStrip::enter(std::size_t row, const std::string& text) {
  if (row >= document_.run().parameters.size()) return;
  Run trial = document_.run();
  const Parameter old = trial.parameters[row];
  pending_.reset();
  if (trimmed(text).empty()) {
    if (usesParameter(trial, old.name))
      throw InputError(Message::tr("A formula uses this parameter, so it needs a value."));
    return document_.edit(Message::tr("Change a parameter"), [&](Scene& scene) {
      for (Run& run : scene.runs) {
        if (!usesParameter(run, old.name)) std::erase(run.parameters, old);
      }
    });
  }
  const Parameter typed = parseParameter(old.name + "=" + text, trial.parameters);
  setParameter(trial, typed);  // What this refuses stays in the field.
  document_.editRun(Message::tr("Change a parameter"), [&](Run& run) { setParameter(run, typed); });
}

void ParameterStrip::move(std::size_t row, double part, Document::Merge merge) {
  const Parameter& parameter = document_.run().parameters.at(row);
  const auto [low, high] = parameter.range;
  // The power of ten that is just finer than a notch gives a value that can be read out.
  const double unit = std::pow(10, std::floor(std::log10((high - low) / notches)));
  const double value =
      parseNumber(formatNumber(unit * std::round(std::lerp(low, high, part) / unit), 14));
  chosen_ = row;
  pending_ = {parameter.name,
              part <= 0   ? low
              : part >= 1 ? high
                          : std::clamp(value + 0.0, low, high),
              pending_ ? std::min(pending_->merge, merge) : merge};
  if (!awaitingPicture_.isActive()) applyPending();
}

void ParameterStrip::applyPending() {
  const std::optional<Change> change = std::exchange(pending_, std::nullopt);
  if (!change || findParameter(document_.run().parameters, change->name) == nullptr) return;
  awaitingPicture_.start();
  document_.editRun(
      Message::tr("Change a parameter"),
      [&](Run& run) { setParameterValue(run, change->name, change->value); }, change->merge);
}

void ParameterStrip::arrange() {
  const int count = static_cast<int>(document_.run().parameters.size());
  const int fitting = std::max(width() / (26 * fontMetrics().horizontalAdvance('0')), 1);
  const int lines = std::max((count + fitting - 1) / fitting, 1);
  const int columns = std::max((count + lines - 1) / lines, 1);
  if (std::exchange(columns_, columns) == columns) return;
  for (int i = 0; i < std::ssize(rows_); ++i) {
    grid_->removeWidget(rows_[i].whole);
    grid_->addWidget(rows_[i].whole, i / columns, i % columns);
    grid_->setColumnStretch(i, i < columns ? 1 : 0);
  }
}

void ParameterStrip::refresh() {
  const Parameters& parameters = document_.run().parameters;
  if (chosen_ >= parameters.size()) chosen_ = 0;
  setVisible(!parameters.empty());
  arrange();
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    const Row& row = rows_[i];
    row.whole->setVisible(i < parameters.size());
    if (i >= parameters.size()) continue;
    const Parameter& parameter = parameters[i];
    const QString name = QString::fromStdString(shownName(parameter.name));
    row.name->setText(name);
    // The keys move the parameter whose name is not dimmed.
    row.name->setForegroundRole(i == chosen_ ? QPalette::WindowText : QPalette::PlaceholderText);
    setDescription(*row.slider, ("parameter-" + parameter.name).c_str(), name,
                   tr("From %1 to %2. The keys U and D move it up and down, and A chooses another.")
                       .arg(QString::fromStdString(formatNumber(parameter.range.low)),
                            QString::fromStdString(formatNumber(parameter.range.high))));
    setDescription(*row.value, ("value-of-" + parameter.name).c_str(), name,
                   tr("Type a value, or one with the slider's ends, as in 50 in 0:200."));
    if (!pending_) row.slider->display(static_cast<int>(std::lround(notches * partOf(parameter))));
    row.value->display(formatNumber(parameter.value));
  }
}

}  // namespace sierpinski
