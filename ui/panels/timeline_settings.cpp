#include "ui/panels/timeline_settings.hpp"

#include <QHBoxLayout>
#include <cmath>

#include "core/io/numbers.hpp"
#include "core/scene/values.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"

namespace sierpinski {

TimelineSettings::TimelineSettings(Document& document) {
  const auto edit = [&document](const std::function<void(Timeline&)>& change) {
    document.edit(Message::tr("Change the timeline"),
                  [&](Scene& scene) { change(scene.timeline); });
  };
  auto* end = new Entry(7, [edit](const std::string& text) {
    edit([time = parseBetween(text, 0, latestTime)](Timeline& timeline) { timeline.end = time; });
  });
  setDescription(*end, "end", tr("End T"), tr("The time at which the timeline ends."));

  static constexpr int normalSpeed = 4;  // Speeds are powers of two; this is the place of 1.
  QComboBox* speed = makeChoice(
      {"1/16×", "1/8×", "1/4×", "1/2×", "1×", "2×", "4×", "8×", "16×"}, [edit](int index) {
        edit([&](Timeline& timeline) { timeline.speed = std::ldexp(1.0, index - normalSpeed); });
      });
  setDescription(*speed, "speed", tr("Speed"),
                 tr("At 1× the timeline takes 25 seconds, and paint slows it down."));
  QComboBox* spacing = makeChoice(Labels::choices<Spacing>(), [edit](int index) {
    edit([&](Timeline& timeline) { timeline.spacing = static_cast<Spacing>(index); });
  });
  setDescription(*spacing, "spacing", tr("Time axis"),
                 tr("Log time shows both the first quick spreading and the last slow cooling."));
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(0, 0, 10, 3);
  row->addWidget(sideBySide({plainLabel(speed->accessibleName()), speed, spacing,
                             plainLabel(end->accessibleName()), end}));
  QSizePolicy policy(QSizePolicy::Fixed, QSizePolicy::Fixed);
  policy.setRetainSizeWhenHidden(true);
  setSizePolicy(policy);

  connect(&document, &Document::changed, this, [=, this, &document] {
    const Timeline& timeline = document.scene().timeline;
    setVisible(!isTimeless(document.scene()));
    end->display(formatNumber(timeline.end));
    display(*speed, normalSpeed + std::lround(std::log2(timeline.speed)));
    display(*spacing, timeline.spacing);
  });
}

}  // namespace sierpinski
