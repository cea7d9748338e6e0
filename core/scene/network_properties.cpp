// The properties that change how heat is conducted: the boundary conditions and the materials.

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/domain/materials.hpp"
#include "core/domain/solving.hpp"
#include "core/io/number_labels.hpp"
#include "core/io/text.hpp"
#include "core/scene/place_words.hpp"
#include "core/scene/property.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {
namespace {

/// Throws InputError, naming the shape's own parts, unless its boundary is of that kind.
void requireBoundaryOf(Contacts kind, const Shape& shape) {
  if (kind == shape.contacts) return;
  throw InputError(shape.words().otherKind.arg(shape.name).arg(listed(shape.boundaryParts)));
}

Setting<Run> wholeBoundary(Contacts kind, const char* option, const char* help) {
  return {option, "", "V", help, [kind](Run& run, std::string_view text) {
            requireBoundaryOf(kind, run.shape());
            run.problem.setBoundary(parseCondition(text, run.parameters));
          }};
}

Setting<Run> boundaryPart(Contacts kind, const char* option, const char* value, const char* help) {
  return {option, "", value, help, [kind](Run& run, std::string_view text) {
            requireBoundaryOf(kind, run.shape());
            const std::vector<std::string>& parts = run.shape().boundaryParts;
            const std::size_t equals = text.find('=');
            const auto part =
                std::ranges::find(parts, lowerCase(trimmed(text.substr(0, equals))), lowerCase);
            if (equals == std::string_view::npos || part == parts.end()) {
              throw InputError(wordsFor(kind).unknownPart.arg(excerpt(text)).arg(parts.back()));
            }
            run.problem.boundary.at(static_cast<int>(part - parts.begin())) =
                parseCondition(text.substr(equals + 1), run.parameters);
          }};
}

void readBoundary(const Json& value, Contacts kind, Run& run) {
  const Shape& shape = run.shape();
  requireBoundaryOf(kind, shape);
  if (!value.is_object()) {
    run.problem.setBoundary(parseCondition(jsonToText(value), run.parameters));
    return;
  }
  JsonSection section(value);
  for (int part = 0; part < shape.legCount(); ++part) {
    section.read(shape.boundaryParts[part], [&](const Json& condition) {
      run.problem.boundary.at(part) = parseCondition(jsonToText(condition), run.parameters);
    });
  }
  section.finish();
}

void writeBoundary(Json& json, const Run& run, const std::filesystem::path& /*folder*/) {
  const Shape& shape = run.shape();
  for (int part = 0; part < shape.legCount(); ++part) {
    const Condition& condition = run.problem.boundary.at(part);
    const bool plain = condition.held() && condition.formulas().outside.empty();
    json[shape.words().all][shape.boundaryParts[part]] =
        plain ? Json(*condition.held()) : Json(toString(condition));
  }
}

/// Two shapes are compared in as many parts as both have.
bool haveLikeBoundaries(const Run& a, const Run& b) {
  const auto text = [](const Condition& condition) { return toString(condition); };
  const auto [inA, inB] =
      std::ranges::mismatch(a.problem.boundary, b.problem.boundary, {}, text, text);
  return inA == a.problem.boundary.end() || inB == b.problem.boundary.end();
}

void shareBoundary(const Run& /*before*/, const Run& from, Run& to) {
  const std::vector<Condition> conditions = from.problem.boundary;
  if (!to.shape().hasSides() && std::ranges::any_of(conditions, &Condition::variesInSpace))
    throw noPlaceOn(to);
  for (int part = 0; part < to.shape().legCount(); ++part) {
    if (part < std::ssize(conditions) || hasUniformBoundary(from.problem))
      to.problem.boundary.at(part) = conditions[part % conditions.size()];
  }
}

std::optional<Message> wordsOfBoundary(const Described& it) {
  if (!it.contrasted) return std::nullopt;
  const Problem& problem = it.run.problem;
  if (hasUniformBoundary(problem)) {
    const Condition& all = problem.boundary.front();
    const BoundaryWords& words = it.run.shape().words();
    if (!all.outside()) return words.insulatedAll;
    const std::string outside = outsideLabel(all, 6);
    return all.held() ? words.heldAll.arg(outside)
                      : Message::tr("Leaks to %1, H = %2")
                            .arg(outside)
                            .arg(numberLabel(all.conductance(), 4));
  }
  const std::vector<Condition>& others = it.other.problem.boundary;
  std::optional<Message> list;
  for (int part = 0; part < std::ssize(problem.boundary); ++part) {
    if (part < std::ssize(others) && problem.boundary[part] == others[part]) continue;
    const Message one = boundaryPartWords(problem, part);
    list = list ? Message::tr("%1, %2").arg(*list).arg(one) : one;
  }
  return list;
}

void otherBoundary(Run& run) {
  run.problem.setBoundary(holdsAnything(run.problem) ? Condition(insulated) : Condition(0.0));
}

/// Empty text takes all materials away.
void readMaterial(Run& run, std::string_view text) {
  if (trimmed(text).empty())
    return eraseMaterials(run, [](const Material& /*each*/) { return true; });
  setMaterial(run, parseMaterial(text, run.shape(), run.parameters));
}

void shareMaterials(const Run& /*before*/, const Run& from, Run& to) {
  std::vector<Material> materials;
  for (const auto& [address, conductivity, formula] : from.domain().materials())
    materials.push_back({cellOn(to, address, from), conductivity, formula});
  to.problem.domain = to.domain().withMaterials(std::move(materials));
}

std::optional<Message> wordsOfMaterials(const Described& it) {
  const std::span<const Material> all = it.run.domain().materials();
  if (!it.contrasted) return std::nullopt;
  if (all.empty()) return Message::tr("Intact");
  const bool removed = std::ranges::count(all, 0.0, &Material::conductivity) == std::ssize(all);
  if (all.size() > 1)
    return (removed ? Message::tr("%1 cells removed") : Message::tr("%1 cells changed"))
        .arg(all.size());
  return removed ? Message::tr("One cell removed")
                 : Message::tr("One cell conducts ×%1").arg(numberLabel(all[0].conductivity, 4));
}

void otherMaterials(Run& run) {
  run.problem.domain = run.domain().withMaterials(run.domain().materials().empty()
                                                      ? std::vector<Material>{{sampleCell(run), 0}}
                                                      : std::vector<Material>());
}

Property boundaryRow() {
  return {.id = "boundary",
          .settings = {wholeBoundary(Contacts::AtCorners, "corners",
                                     "Every corner: a temperature, which may be a formula in t; "
                                     "insulated; or robin:H:V, which joins it to the "
                                     "temperature V by the conductance H"),
                       boundaryPart(Contacts::AtCorners, "corner", "A=V",
                                    "One corner; repeatable; wins over --corners"),
                       wholeBoundary(Contacts::AtFaces, "sides",
                                     "Every side of a shape whose cells touch at faces, as for "
                                     "--corners; a formula may also use x, y and z"),
                       boundaryPart(Contacts::AtFaces, "side", "x0=V",
                                    "One side, x0 to z1; repeatable; wins over --sides")},
          .readKeys =
              [](JsonSection& section, Run& run, const SceneSource& /*source*/) {
                for (const Contacts kind : {Contacts::AtCorners, Contacts::AtFaces})
                  section.read(wordsFor(kind).all,
                               [&](const Json& v) { readBoundary(v, kind, run); });
              },
          .writeKeys = writeBoundary,
          .isAlike = haveLikeBoundaries,
          .share = shareBoundary,
          .words = wordsOfBoundary,
          .contrast = Contrast{4, Message::tr("The boundary"), otherBoundary}};
}

Property materialsRow() {
  return {
      .id = "materials",
      .settings =
          {{"material", "", "ADDRESS=K",
            "The conductivity in that cell of any level, from 0.001 to 1000; 0 removes the cell; "
            "repeatable",
            readMaterial}},
      .readKeys =
          [](JsonSection& section, Run& run, const SceneSource& /*source*/) {
            section.read("materials", [&](const Json& list) {
              std::vector<Material> materials;
              for (const Json& item : jsonList(list, maxMaterials))
                materials.push_back(parseMaterial(jsonToText(item), run.shape(), run.parameters));
              run.problem.domain = run.domain().withMaterials(std::move(materials));
            });
          },
      .writeKeys =
          [](Json& json, const Run& run, const std::filesystem::path& /*folder*/) {
            json["materials"] = Json::array();
            for (const Material& material : run.domain().materials())
              json["materials"].push_back(toString(material, run.shape()));
          },
      .isAlike =
          [](const Run& a, const Run& b) {
            const auto listOf = [](const Run& run) {
              std::vector<std::string> texts;
              for (const Material& each : run.domain().materials())
                texts.push_back(toString(each, run.shape()));
              return texts;
            };
            return placedAlike(listOf(a), a, listOf(b), b);
          },
      .share = shareMaterials,
      .words = wordsOfMaterials,
      .contrast = Contrast{5, Message::tr("The materials"), otherMaterials},
      .appliesToResistance = true};
}

}  // namespace

std::vector<Property> networkProperties() { return {boundaryRow(), materialsRow()}; }

}  // namespace sierpinski
