// The properties that say which cells there are: the shape and the level.

#include <algorithm>

#include "core/domain/drawn_shape.hpp"
#include "core/domain/materials.hpp"
#include "core/io/number_labels.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "core/scene/property.hpp"

namespace sierpinski {
namespace {

void readShape(Run& run, std::string_view text) {
  const std::string name = lowerCase(trimmed(oneLine(text)));
  const std::string_view prefix = "simplex:";
  if (name.starts_with(prefix))
    return void(setShape(run, simplexShape(static_cast<int>(parseInteger(
                                  name.substr(prefix.size()), minCorners, maxCorners)))));
  // The shape that the run has already keeps its speed-up.
  if (const auto shape = parseShape(name); shape->name != run.shape().name) setShape(run, *shape);
}

void readSpeedUp(Run& run, std::string_view text) {
  const bool measured = lowerCase(trimmed(text)) == "auto";
  if (measured && !run.shape().drawn) return;
  run.problem.domain =
      run.domain().withSpeedUp(measured ? std::nullopt : std::optional(parseNumber(text)));
}

/// The named shapes, each as `describe` has it.
std::string ofEachShape(const std::function<std::string(const Shape&)>& describe) {
  std::vector<std::string> texts;
  for (const Shape& shape : allShapes()) {
    if (shape.dimension <= 3) texts.push_back(describe(shape));
  }
  return listed(texts);
}

void otherLevel(Run& run) {
  const int level = run.domain().level();
  setLevel(run, level - 2 >= std::max(1, levelForMaterials(run.domain())) ? level - 2 : level + 1);
}

Property shapeRow() {
  return {
      .id = "shape",
      .settings =
          {{"shape", "shape", "NAME",
            ofEachShape([](const Shape& shape) { return shape.name; }) +
                ", simplex:D with 2 to 8 corners, or a pattern such as triangle:#/##/#.#, "
                "square:.#./###/.#. or cube:##/##|#./##",
            readShape, [](const Run& run) { return run.shape().name; }},
           {"speed-up", "speed-up", "S",
            "How many times faster heat crosses a child of a drawn shape; or auto, to measure it",
            readSpeedUp,
            [](const Run& run) {
              return run.shape().drawn ? formatNumber(run.shape().speedUp()) : "";
            }}},
      .isAlike = [](const Run& a, const Run& b) { return a.shape() == b.shape(); },
      .share = [](const Run& /*before*/, const Run& from, Run& to) { setShape(to, from.shape()); },
      .words =
          [](const Described& it) {
            const Shape& shape = it.run.shape();
            return it.contrasted && shape.name == it.other.shape().name
                       ? Message::tr("Speed-up %1").arg(numberLabel(shape.speedUp(), 4))
                       : shape.title;
          },
      // The user chooses the other shape next.
      .contrast = Contrast{1, Message::tr("The shape"), [](Run&) {}},
      .namesTheDomain = true,
      .appliesToResistance = true};
}

Property levelRow() {
  return {
      .id = "level",
      .settings = {{"level", "level", "M", "From 1, up to: " + ofEachShape([](const Shape& shape) {
                                             return shape.name + " " +
                                                    std::to_string(shape.deepestLevel);
                                           }),
                    [](Run& run, std::string_view text) {
                      setLevel(run,
                               static_cast<int>(parseInteger(text, 1, run.shape().deepestLevel)));
                    },
                    [](const Run& run) { return std::to_string(run.domain().level()); }}},
      .share =
          [](const Run& /*before*/, const Run& from, Run& to) {
            setLevel(to, std::min(from.domain().level(), to.shape().deepestLevel));
          },
      .words =
          [](const Described& it) { return Message::tr("m = %1").arg(it.run.domain().level()); },
      .contrast = Contrast{2, Message::tr("The level m"), otherLevel},
      .namesTheDomain = true,
      .appliesToResistance = true};
}

}  // namespace

std::vector<Property> shapeProperties() { return {shapeRow(), levelRow()}; }

}  // namespace sierpinski
