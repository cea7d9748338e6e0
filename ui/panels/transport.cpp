#include "ui/panels/transport.hpp"

#include <QEvent>
#include <QHBoxLayout>
#include <QStackedLayout>
#include <QToolButton>
#include <cmath>

#include "core/io/numbers.hpp"
#include "core/picture/ticks.hpp"
#include "core/scene/values.hpp"
#include "core/simulation/time_axis.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/folding_row.hpp"
#include "ui/widgets/marked_slider.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {
namespace {

constexpr int timelineNotches = 10'000;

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
      goTo_(new Entry(9, [this](const std::string& text) { goTo(text); })) {
  timeline_->setRange(0, timelineNotches);
  timeline_->setSingleStep(timelineNotches / 200);
  timeline_->setPageStep(timelineNotches / 10);
  connect(timeline_, &QSlider::valueChanged, this,
          [this](int value) { player_.scrub(static_cast<double>(value) / timelineNotches); });
  connect(timeline_, &QSlider::sliderPressed, this, [this] { player_.setScrubbing(true); });
  connect(timeline_, &QSlider::sliderReleased, this, [this] { player_.setScrubbing(false); });

  setDescription(*goTo_, "go-to", tr("Go to"),
                 tr("Type a time such as 0.01, or a step such as k=500 (G)."));
  goTo_->setPlaceholderText(tr("Go to t or k="));
  goTo_->allowSpaces();

  row_ = new QHBoxLayout;
  row_->setContentsMargins({});
  row_->setSpacing(3);
  addButtons(*row_);
  row_->addSpacing(8);
  row_->addWidget(timeline_, 1);
  auto* playing = new QWidget;
  playing->setLayout(row_);
  marks_->layout()->setSpacing(3);
  jumps_ = sideBySide({marks_, goTo_}, -1);

  auto* stack = new QStackedLayout(this);
  stack->addWidget(sideBySide({new FoldingRow(playing, jumps_)}));
  stack->addWidget(makeMeasuring());

  connect(&document, &Document::changed, stack,
          [stack, &document] { stack->setCurrentIndex(isTimeless(document.scene()) ? 1 : 0); });
  arrange();
  refreshIcons();
  connect(&document, &Document::changed, this, &Transport::refreshScene);
  connect(&player, &Player::stateChanged, this, &Transport::refreshPlayhead);
}

void Transport::lendButtonsTo(QBoxLayout* drawer) {
  drawer_ = drawer;
  arrange();
  refreshScene();
}

bool Transport::isBare() const {
  return drawer_ != nullptr && document_.scene().lesson.has_value();
}

void Transport::arrange() {
  bare_ = isBare();
  timeline_->setMarked(drawer_ == nullptr);
  int lent = 0;
  const auto lends = [&](QWidget* control) {
    const bool always = control == play_ || control == steady_ || control == marks_;
    if (drawer_ == nullptr || (always && !bare_)) return false;
    drawer_->insertWidget(lent++, control);
    return true;
  };
  int kept = 0;
  for (QToolButton* button : {rewind_, back_, play_, forward_, steady_}) {
    if (!lends(button)) row_->insertWidget(kept++, button);
  }
  for (QWidget* jump : std::initializer_list<QWidget*>{marks_, goTo_}) {
    if (!lends(jump)) jumps_->layout()->addWidget(jump);
  }
  for (const int page : {0, 1})
    layout()->itemAt(page)->widget()->setContentsMargins(10, bare_ ? 0 : 2, 10, bare_ ? 0 : 1);
  constexpr int bareHeight = 9;
  timeline_->setMaximumHeight(bare_ ? bareHeight : QWIDGETSIZE_MAX);
  setMaximumHeight(timeline_->maximumHeight());
}

void Transport::changeEvent(QEvent* event) {
  if (event->type() == QEvent::FontChange) refreshIcons();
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
  forward_ = add("step-forward", tr("One step forward (. or ;)"), [this] { player_.step(1); });
  steady_ = add("steady", tr("Go to the steady state (I)"), [this] { player_.seekSteady(); });
  steady_->setText("t = ∞");
  back_->setAutoRepeat(true);
  forward_->setAutoRepeat(true);
}

QWidget* Transport::makeMeasuring() {
  QPushButton* stop = makeButton(tr("Stop measuring"), [this] {
    document_.edit(Message::tr("Stop measuring"), [](Scene& scene) {
      for (Run& run : scene.runs) run.experiment.purpose = Evolves();
    });
  });
  setDescription(*stop, "stop-measuring", stop->text(), tr("Go back to the run as it was."));
  QLabel* words = plainLabel(tr("A resistance does not change with time."));
  words->setForegroundRole(QPalette::PlaceholderText);
  return sideBySide({words, stop, new QWidget}, 2);
}

void Transport::goTo(const std::string& text) {
  const double time = parseMoment(document_.scene(), text);
  player_.setPlaying(false);
  document_.edit(Message::tr("Change the timeline"),
                 [&](Scene& scene) { scene.timeline.end = std::max(scene.timeline.end, time); });
  player_.seek(time);
}

void Transport::askForMoment() { goTo_->setFocus(); }

void Transport::refreshScene() {
  const Scene& scene = document_.scene();
  timeline_->setMarks(timeMarks(TimeAxis(scene)));
  if (bare_ != isBare()) arrange();
  setHidden(bare_ && isTimeless(scene));

  steady_->setVisible(showsLaboratory(scene));
  setObstacle(*steady_, obstacleTo([&] { std::ranges::for_each(scene.runs, checkSteady); }));
  refreshMarks();
  refreshPlayhead();
}

void Transport::refreshMarks() {
  const Scene& scene = document_.scene();
  marks_->setVisible(!scene.timeline.marks.empty() && scene.runs.front().scheme != Scheme::Exact);
  if (scene.timeline.marks == shownMarks_) return;
  shownMarks_ = scene.timeline.marks;
  qDeleteAll(marks_->findChildren<QToolButton*>());
  QWidget* previous = timeline_;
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
  const TimeAxis axis(document_.scene());
  timeline_->display(qRound(axis.position(player_.clock()) * timelineNotches));
  const std::optional<Wait>& wait = player_.wait();
  timeline_->setReached(wait ? std::optional(axis.position(wait->reached) * timelineNotches)
                             : std::nullopt);
  if (showsPlaying_ != player_.isPlaying()) refreshIcons();
}

void Transport::refreshIcons() {
  showsPlaying_ = player_.isPlaying();
  goTo_->setFixedWidth(fontMetrics().horizontalAdvance(goTo_->placeholderText()) + 16);
  const int side = fontMetrics().height() + 4;
  const auto set = [&](QToolButton* button, Symbol symbol, int width) {
    button->setIcon(symbolIcon(symbol));
    button->setIconSize({side, side});
    button->setMinimumWidth(width * side / 2);
  };
  set(rewind_, Symbol::Rewind, 3);
  set(back_, Symbol::StepBack, 3);
  set(play_, showsPlaying_ ? Symbol::Pause : Symbol::Play, 5);
  set(forward_, Symbol::StepForward, 3);
}

}  // namespace sierpinski
