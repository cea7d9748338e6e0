#include "ui/render/pins.hpp"

#include <algorithm>

#include "core/domain/materials.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/picture/ticks.hpp"
#include "core/simulation/pace.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/theme_colours.hpp"

namespace sierpinski {
namespace {

class Pins {
  Q_DECLARE_TR_FUNCTIONS(Pins)

 public:
  Pins(const Picture& picture, int pane)
      : picture_(picture),
        drawing_(picture.drawings[pane]),
        colours_(picture.shot.scene->view.theme) {
    const Frame& frame = drawing_.frame();
    const Run run = asSolved(picture.shot.scene->runs[pane]);
    const auto* spline = std::get_if<SplineStart>(&run.start);
    if (spline != nullptr && picture.shot.scene->lesson && !picture.spread.isDifference)
      addVertex(spline->vertex, tr("start"), 0);
    const Measurement* measured = frame.measurement();
    for (const int end : {0, 1}) {
      if (measured != nullptr && measured->terminals.at(end).address.level > 0)
        addVertex(measured->terminals.at(end),
                  nameOf(measured->terminals.at(end)) + (end == 0 ? " = 1" : " = 0"), 1 - end);
    }
    if (!picture.spread.isDifference) addMaterials();
    const std::vector<Heater>& heaters = run.experiment.heaters;
    addHeaters(run);
    if (measured == nullptr && heaters.empty() && !run.experiment.showsHistogram()) addLoneCells();
    for (std::size_t i = 0; i < run.probes.size(); ++i) {
      const QString value = Labels::reading(frame, frame.valueAt(run.probes[i]), 3);
      // Where a plot compares the probes' times, their values would only crowd the picture.
      const View& view = picture.shot.scene->view;
      const bool timed = view.plot == Plot::History && view.plots.reach;
      addCell(Pin::Kind::Probe, run.probes[i],
              QString("P%1").arg(i + 1) + (timed ? "" : " = " + value), colours_.series(i));
    }
  }

  [[nodiscard]] const std::vector<Pin>& all() const { return pins_; }

 private:
  static constexpr std::size_t mostLabelled = 6;

  void addMaterials() {
    const Domain& solved = drawing_.frame().domain();
    for (const auto& [address, conductivity, formula] : solved.materials()) {
      if (address.level > solved.level()) continue;
      const QString label =
          solved.materials().size() > mostLabelled ? QString() : Labels::conductivity(conductivity);
      if (conductivity > 0) {
        addCell(Pin::Kind::Material, address, label, colours_.text);
      } else {
        addOnFloor(Pin::Kind::Removed, address, label, colours_.warning);
      }
    }
  }

  /// A cell that is switched on more than once has one pin: of what is on, or else was on last.
  void addHeaters(const Run& run) {
    const double now = switchedUpTo(run, drawing_.frame().moment().time);
    const std::vector<Heater>& heaters = run.experiment.heaters;
    for (const Heater& heater : heaters) {
      const auto standsFor = [&](const Heater& other) {
        if (other.address != heater.address) return false;
        return other.isOnAt(now) ||
               (heater.on > now ? other.on < heater.on : heater.on < other.on && other.on <= now);
      };
      const bool on = heater.isOnAt(now);
      if (!on && std::ranges::any_of(heaters, standsFor)) continue;
      const bool cools = heater.power < 0;
      const Pin::Kind kind = cools ? Pin::Kind::Cooler : Pin::Kind::Heater;
      if (const Domain& solved = drawing_.frame().domain(); isRemoved(solved, heater.address)) {
        addOnFloor(kind, heater.address, tr("no cell to heat"), colours_.muted);
        continue;
      }
      const QString label = on                ? tr("power %1").arg(Labels::number(heater.power))
                            : heater.on > now ? tr("on at t = %1").arg(Labels::number(heater.on))
                            : cools           ? tr("cooler, now off")
                                              : tr("heater, now off");
      addCell(kind, heater.address, heaters.size() <= mostLabelled ? label : QString(),
              !on     ? colours_.muted
              : cools ? colours_.accent
                      : colours_.danger);
    }
  }

  [[nodiscard]] QString nameOf(Vertex vertex) const {
    return QString::fromStdString(toString(vertex, drawing_.shape()));
  }

  void addVertex(Vertex vertex, const QString& label, double height) {
    if (drawing_.isCutAway(vertex.address)) return;
    const Domain own = drawing_.domain().atLevel(vertex.address.level);
    pins_.push_back({Pin::Kind::Vertex, vertex.address,
                     cornerOf(own, vertex.address.cell, vertex.corner) + drawing_.rise(height),
                     label, colours_.text});
  }

  void addCell(Pin::Kind kind, Address address, const QString& label, const QColor& ink) {
    if (drawing_.isCutAway(address)) return;
    const Domain& drawn = drawing_.domain();
    const double height = address.level < drawn.level() ? drawing_.frame().valueAt(address)
                                                        : drawing_.mean(cellAt(drawn, address));
    pins_.push_back({kind, address,
                     drawn.atLevel(address.level).centre(address.cell) + drawing_.rise(height),
                     label, ink});
  }

  void addOnFloor(Pin::Kind kind, Address address, const QString& label, const QColor& ink) {
    const Point centre = drawing_.domain().atLevel(address.level).centre(address.cell);
    pins_.push_back({kind, address, centre + drawing_.rise(0), label, ink});
  }

  /// Rings the hottest and the coldest cell where they are too small and alone to be seen.
  void addLoneCells() {
    const Frame& frame = drawing_.frame();
    const Axis& axis = drawing_.scale().axis();
    const double visible = 4 * picture_.layout.unit / drawing_.projection().scale();
    const int level = std::clamp(static_cast<int>(-drawing_.shape().levelsFor(visible)), 0,
                                 drawing_.domain().level());
    const auto ringIfLone = [&](Cell cell, const QString& label) {
      const Address address{frame.domain().level(), cell};
      const double value = frame.cells()[cell];
      const double around = frame.means(level)[cellAt(frame.domain().atLevel(level), address)];
      // A logarithm shrinks the gap between a spike and the mean around it.
      const double gap = std::abs(axis.position(value) - axis.position(around));
      if (axis.kind() == Axis::Kind::Linear ? gap > 0.62
                                            : gap > 0.1 && std::abs(value) > 4 * std::abs(around))
        addCell(Pin::Kind::Ring, address, label.arg(Labels::reading(frame, value, 3)),
                colours_.text);
    };
    ringIfLone(frame.summary().hottest, tr("max %1"));
    ringIfLone(frame.summary().coldest, tr("min %1"));
  }

  const Picture& picture_;
  const Drawing& drawing_;
  ThemeColours colours_;
  std::vector<Pin> pins_;
};

}  // namespace

std::vector<Pin> pinsOf(const Picture& picture, int pane) { return Pins(picture, pane).all(); }

BoundaryLook boundaryLook(const Picture& picture, int pane, int part) {
  using Kind = BoundaryLook::Kind;
  const Drawing& drawing = picture.drawings[pane];
  const View& view = picture.shot.scene->view;
  const ThemeColours colours(view.theme);
  if (picture.spread.isDifference)
    return {Kind::Named, Labels::partName(drawing.shape(), part), colours.background, colours.text};
  const QString text = Labels::boundaryPart(drawing.frame().problem(), part);
  const Condition& condition = drawing.frame().problem().boundary.at(part);
  const std::optional<double> held = condition.outside();
  if (!held) return {Kind::Insulated, text, colours.background, colours.text};
  const Kind kind = condition.held() ? Kind::Held : Kind::Robin;
  // No one colour is true of a side that varies along its length.
  if (condition.variesInSpace()) return {kind, text, colours.line, colours.text};

  // A range that follows the frame ends a little short of a held temperature.
  const ColourScale& scale = drawing.scale();
  const Colour fill = view.range == Range::Frame ? scale.colourAt(scale.axis().position(*held))
                                                 : scale.colour(*held);
  const bool dark =
      contrast(fill, backgroundOf(Theme::Light)) > contrast(fill, backgroundOf(Theme::Dark));
  return {kind, text, toQColor(fill), toQColor(backgroundOf(dark ? Theme::Light : Theme::Dark))};
}

std::vector<Tick> heightTicks(const Drawing& drawing, double unit) {
  constexpr double lineHeight = 21;
  const Axis& heights = drawing.heights();
  const std::vector<double> values = thinned(
      heights.ticks(),
      [&](double u) { return drawing.projection().project(drawing.rise(u)).y / unit; }, lineHeight);
  const QStringList labels = Labels::ticks(values, heights.kind() != Axis::Kind::Linear);
  std::vector<Tick> ticks;
  for (int i = 0; i < labels.size(); ++i) {
    const bool open = heights.kind() == Axis::Kind::Log && heights.position(values[i]) < 1e-6;
    ticks.push_back({values[i], (open ? "≤ " : "") + labels[i]});
  }
  return ticks;
}

}  // namespace sierpinski
