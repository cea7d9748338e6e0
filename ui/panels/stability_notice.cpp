#include "ui/panels/stability_notice.hpp"

#include <algorithm>

#include "core/io/numbers.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/labels.hpp"

namespace sierpinski {

StabilityNotice::StabilityNotice(Document& document, Player& player)
    : Notice("stability", Tone::Warning), document_(document), player_(player) {
  connect(&document, &Document::changed, this, &StabilityNotice::refresh);
  connect(&player, &Player::stateChanged, this, &StabilityNotice::refresh);
}

void StabilityNotice::refresh() {
  if (const std::optional<Breakdown> breakdown = player_.breakdown()) {
    setVisible(player_.time() >= breakdown->time);
    if (!isHidden())
      present(
          translated(breakdown->message()) + " " + tr("What came before is still on the timeline."),
          {});
    return;
  }
  const std::vector<Run>& runs = document_.scene().runs;
  const auto run = std::ranges::find_if(runs, isUnstable);
  // The picture is left free while the ripple grows. It says itself that the step is unstable.
  // A stage has its own words for a step that its author chose, and may be asking about it.
  const bool taught =
      openStage(document_.scene()) > 0 && !document_.isModified() && !player_.blowUp();
  if (run == runs.end() || player_.isPlaying() || player_.isAsking() || taught) {
    hide();
    return;
  }
  const double limit = stepLimits(*run).stable;
  const int digits = std::max(4, digitsToTell(timeStep(*run), limit, 2));
  QString text =
      tr("Unstable: h = %1 is past the limit %2. Each step overcorrects the finest ripple, "
         "and multiplies it by −%3.")
          .arg(Labels::number(timeStep(*run), digits), Labels::number(limit, digits),
               Labels::number(growthPerStep(*run), digits));
  if (player_.blowUp()) text += " " + tr("Paused before the values overflow.");
  present(text, {{"stable-step", tr("Use a stable step"),
                  [this] {
                    mend(Message::tr("Change the step"),
                         [](Run& unstable) { unstable.allowUnstable = false; });
                  }},
                 {"use-implicit",
                  run->traits().stableScheme == Scheme::Exact ? tr("Use the exact scheme")
                                                              : tr("Use the implicit scheme"),
                  [this] {
                    mend(Message::tr("Change the scheme"),
                         [](Run& unstable) { unstable.scheme = unstable.traits().stableScheme; });
                  }}});
}

void StabilityNotice::mend(const Message& name, const std::function<void(Run&)>& change) {
  document_.edit(name, [&](Scene& scene) {
    for (Run& run : scene.runs) {
      if (isUnstable(run)) change(run);
      keepStable(run);
    }
  });
  player_.setPlaying(true);
}

}  // namespace sierpinski
