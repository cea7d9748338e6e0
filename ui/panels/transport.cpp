#include "ui/panels/transport.hpp"

#include <QEvent>
#include <QHBoxLayout>
#include <QScreen>
#include <QToolButton>
#include <cmath>

#include "core/io/numbers.hpp"
#include "core/picture/ticks.hpp"
#include "core/scene/settings.hpp"
#include "core/simulation/time_axis.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/look.hpp"
#include "ui/widgets/marked_slider.hpp"

namespace sierpinski {
namespace {

constexpr int timelineNotches = 10'000;
constexpr int normalSpeed = 4;  // Speeds are powers of two; this is the place of 1.

std::vector<MarkedSlider::Mark> timeMarks(const TimeAxis& axis) {
  const double end = axis.times().high;
  const bool logarithmic = axis.spacing() == Spacing::Log && end > 20 * axis.origin();
  std::vector<double> times =
      logarithmic ? logTicks({axis.origin(), end}, 9) : linearTicks({0, end});
  if (logarithmic) times.insert(times.begin(), 0);
  const QStringList labels = Labels::ticks(times, logarithmic);
  std::vector<MarkedSlider::Mark> marks;
  marks.reserve(times.size());
  for (int i = 0; i < labels.size(); ++i)
    marks.push_back({axis.position(times[i]) * timelineNotches, labels[i]});
  return marks;
}

}  // namespace

Transport::Transport(Document& document, Player& player)
    : document_(document),
      player_(player),
      timeline_(described(new MarkedSlider(true), "timeline", tr("Timeline"),
                          tr("Drag to any time, forwards or back."))),
      marks_(sideBySide({plainLabel("k =")}, -1)),
      title_(headingLabel({})) {
  timeline_->setRange(0, timelineNotches);
  timeline_->setSingleStep(timelineNotches / 200);
  timeline_->setPageStep(timelineNotches / 10);
  connect(timeline_, &QSlider::valueChanged, this,
          [this](int value) { player_.scrub(static_cast<double>(value) / timelineNotches); });
  connect(timeline_, &QSlider::sliderPressed, this, [this] { player_.setScrubbing(true); });
  connect(timeline_, &QSlider::sliderReleased, this, [this] { player_.setScrubbing(false); });

  auto* row = new QHBoxLayout;
  row->setSpacing(3);
  addButtons(*row);
  row->addSpacing(14);
  marks_->layout()->setSpacing(3);
  row->addWidget(marks_);
  row->addStretch();
  row->addWidget(title_, 100);
  title_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  settings_ = makeSettings();
  row->addWidget(settings_);

  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(12, 6, 12, 6);
  column->setSpacing(4);
  column->addWidget(timeline_);
  column->addLayout(row);
  setPresenting(false);
  connect(&document, &Document::changed, this, &Transport::refreshScene);
  connect(&player, &Player::stateChanged, this, &Transport::refreshPlayhead);
}

void Transport::setPresenting(bool presenting) {
  QFont large;
  if (presenting) large.setPointSizeF(large.pointSizeF() * screen()->size().height() / 440);
  setFont(large);
  settings_->setVisible(!presenting);
  title_->setVisible(presenting);
  refreshIcons();
}

void Transport::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) refreshIcons();
}

void Transport::addButtons(QHBoxLayout& row) {
  const auto add = [&](const char* id, const QString& name, const std::function<void()>& action) {
    auto* button = described(new QToolButton, id, name, name);
    connect(button, &QToolButton::clicked, this, action);
    row.addWidget(button);
    return button;
  };
  rewind_ = add("rewind", tr("Back to the start (R)"), [this] { player_.seek(0); });
  back_ = add("step-back", tr("One step back (,)"), [this] { player_.step(-1); });
  play_ = add("play", tr("Play or pause (Space)"),
              [this] { player_.setPlaying(!player_.isPlaying()); });
  forward_ = add("step-forward", tr("One step forward (.)"), [this] { player_.step(1); });
  back_->setAutoRepeat(true);
  forward_->setAutoRepeat(true);
}

QWidget* Transport::makeSettings() {
  speed_ = makeChoice(
      {"1/16×", "1/8×", "1/4×", "1/2×", "1×", "2×", "4×", "8×", "16×"}, [this](int index) {
        editTimeline(
            [&](Timeline& timeline) { timeline.speed = std::ldexp(1.0, index - normalSpeed); });
      });
  setDescription(*speed_, "speed", tr("Speed"), tr("At 1× the whole timeline takes 25 seconds."));
  spacing_ = makeChoice({tr("Linear time"), tr("Log time")}, [this](int index) {
    editTimeline([&](Timeline& timeline) { timeline.spacing = static_cast<Spacing>(index); });
  });
  setDescription(*spacing_, "spacing", tr("Time axis"),
                 tr("Log time shows both the first quick spreading and the last slow cooling."));
  end_ = new Entry(7, [this](const std::string& text) {
    editTimeline(
        [end = parseBetween(text, 0, latestTime)](Timeline& timeline) { timeline.end = end; });
  });
  setDescription(*end_, "end", tr("End T"), tr("The time at which the timeline ends."));
  return sideBySide({plainLabel(speed_->accessibleName()), speed_, spacing_,
                     plainLabel(end_->accessibleName()), end_},
                    -1);
}

void Transport::editTimeline(const std::function<void(Timeline&)>& change) {
  document_.edit(tr("Change the timeline"), [&](Scene& scene) { change(scene.timeline); });
}

void Transport::refreshScene() {
  const Scene& scene = document_.scene();
  timeline_->setMarks(timeMarks(TimeAxis(scene)));
  display(*speed_, normalSpeed + std::lround(std::log2(scene.timeline.speed)));
  display(*spacing_, scene.timeline.spacing);
  end_->display(formatNumber(scene.timeline.end));
  title_->setText(scene.lesson ? translated(scene.lesson->title) : QString());
  refreshMarks();
  refreshPlayhead();
}

void Transport::refreshMarks() {
  const Scene& scene = document_.scene();
  marks_->setVisible(!scene.timeline.marks.empty() && scene.runs.front().scheme != Scheme::Exact);
  if (scene.timeline.marks == shownMarks_) return;
  shownMarks_ = scene.timeline.marks;
  qDeleteAll(marks_->findChildren<QToolButton*>());
  QWidget* previous = forward_;
  for (const std::int64_t step : shownMarks_) {
    const QString name = tr("Go to step %1").arg(step);
    auto* button = described(new QToolButton, ("mark-" + std::to_string(step)).c_str(), name, name);
    button->setText(Labels::count(step));
    connect(button, &QToolButton::clicked, this, [this, step] {
      player_.setPlaying(false);
      player_.seek(static_cast<double>(step) * timeStep(document_.scene().runs.front()));
    });
    marks_->layout()->addWidget(button);
    setTabOrder(std::exchange(previous, button), button);
  }
}

void Transport::refreshPlayhead() {
  const double position = TimeAxis(document_.scene()).position(player_.clock());
  timeline_->display(qRound(position * timelineNotches));
  if (showsPlaying_ != player_.isPlaying()) refreshIcons();
}

void Transport::refreshIcons() {
  showsPlaying_ = player_.isPlaying();
  const int side = fontMetrics().height() + 4;
  const auto set = [&](QToolButton* button, Symbol symbol, int width) {
    button->setIcon(symbolIcon(symbol, palette().color(QPalette::ButtonText)));
    button->setIconSize({side, side});
    button->setMinimumWidth(width * side / 2);
  };
  set(rewind_, Symbol::Rewind, 3);
  set(back_, Symbol::StepBack, 3);
  set(play_, showsPlaying_ ? Symbol::Pause : Symbol::Play, 5);
  set(forward_, Symbol::StepForward, 3);
}

}  // namespace sierpinski
