#include "ui/panels/step_controls.hpp"

#include <algorithm>
#include <cmath>

#include "core/domain/solving.hpp"
#include "core/io/numbers.hpp"
#include "core/scene/values.hpp"
#include "sierpinski/error.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/marked_slider.hpp"

namespace sierpinski {
namespace {

constexpr int stepNotches = 1000;

/// The slider's logarithmic scale. It moves with the stability limit, so the marks keep still.
class StepScale {
 public:
  explicit StepScale(const Run& run) : limit_(safeStepLimits(run).stable), lowest_(limit_ / 50) {
    const double highest = run.scheme == Scheme::Explicit ? 3 * limit_ : std::max(3 * limit_, 0.1);
    span_ = std::log(highest / lowest_);
  }

  [[nodiscard]] double limit() const { return limit_; }
  [[nodiscard]] double step(double value) const {
    return lowest_ * std::exp(span_ * value / stepNotches);
  }
  [[nodiscard]] double value(double step) const {
    return std::clamp(std::log(step / lowest_) / span_, 0.0, 1.0) * stepNotches;
  }

 private:
  double limit_;
  double lowest_;
  double span_ = 1;
};

}  // namespace

StepControls::StepControls(Document& document, QObject* owner)
    : QObject(owner),
      document_(document),
      step_(new Entry(9, [this](const std::string& text) { enterStep(text); })),
      slider_(new MarkedSlider(true)),
      unlock_(makeCheck(tr("Unlock: allow unstable steps"), [this](bool unlocked) {
        document_.editRun(Message::tr("Unlock the step"), [&](Run& run) {
          setStep(run, timeStep(run));
          run.allowUnstable = unlocked;
        });
      })) {
  setDescription(*step_, "step", tr("Time step h"), tr("A number such as 5e-6, or “auto”."));
  setDescription(*slider_, "step-slider", tr("Time step h"),
                 tr("How far the computer advances the time at once. The first mark is the CFL "
                    "bound, after Courant, Friedrichs and Lewy, up to which explicit steps are "
                    "proved stable. The second is their true stability limit."));
  setDescription(*unlock_, "unlock", unlock_->text(),
                 tr("While locked, the explicit step follows m and stays stable."));
  slider_->setRange(0, stepNotches);
  slider_->setSingleStep(stepNotches / 40);
  slider_->setPageStep(stepNotches / 8);
  connect(slider_, &QSlider::valueChanged, this, &StepControls::slideTo);
  connect(&document, &Document::changed, this, &StepControls::refresh);
  connect(&limitFinder_, &Worker::failed, &document, &Document::refused);
}

QWidget* StepControls::field() const { return step_; }
QWidget* StepControls::slider() const { return slider_; }
QWidget* StepControls::lock() const { return unlock_; }

void StepControls::setLimitsShown(bool shown) {
  if (std::exchange(limitsShown_, shown) != shown) refresh();
}

void StepControls::slideTo(int value) {
  document_.editRun(
      Message::tr("Change the step"),
      [&](Run& run) {
        const StepScale scale(run);
        const bool locked = run.scheme == Scheme::Explicit && !run.allowUnstable;
        setStep(run, roundDown(std::min(scale.step(value), locked ? scale.limit() : latestTime)));
      },
      slider_->continuesDrag() ? Document::Merge::WithLast : Document::Merge::No);
}

void StepControls::enterStep(const std::string& text) {
  Run changed = document_.run();
  setStep(changed, parseStep(text));
  if (!changed.allowUnstable && isUnstable(changed)) {
    throw InputError(
        Message::tr("%1 is past the stability limit. Use %2 or less, or unlock the step.")
            .arg(formatNumber(timeStep(changed)))
            .arg(formatNumber(roundDown(stepLimits(changed).stable))));
  }
  document_.editRun(Message::tr("Change the step"), [&](Run& run) { run = changed; });
}

void StepControls::refresh() {
  const Run& run = document_.run();
  const bool known = knowsStepLimits(run.problem);
  if (!known) {
    limitFinder_.submit([this, problem = run.problem](const auto& /*stop*/, const auto& deliver) {
      stepLimits(problem);
      deliver([this] { refresh(); });
    });
  }
  const StepScale scale(run);
  const bool stepped = run.scheme != Scheme::Exact;
  const bool limited = run.scheme == Scheme::Explicit;
  const QString idle =
      stepped ? QString() : tr("This scheme needs no step. Choose another under Method.");
  setObstacle(*step_, idle);
  step_->setPlaceholderText(stepped ? QString() : tr("none needed"));
  step_->display(stepped ? formatNumber(timeStep(run)) : "");
  setObstacle(*slider_, idle);
  slider_->display(qRound(scale.value(timeStep(run))));
  std::vector<MarkedSlider::Mark> marks{
      {scale.value(safeStepLimits(run).paper), tr("proved safe"), Qt::AlignLeft}};
  if (known)
    marks.push_back({scale.value(scale.limit()), limited ? tr("blows up") : tr("explicit limit"),
                     Qt::AlignRight});
  if (!limitsShown_ || !stepped) marks.clear();
  slider_->setMarks(std::move(marks));
  slider_->setDanger(limited && known && limitsShown_ ? std::optional(scale.value(scale.limit()))
                                                      : std::nullopt);
  unlock_->setEnabled(limited);
  unlock_->setChecked(run.allowUnstable);
}

}  // namespace sierpinski
