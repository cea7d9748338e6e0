#include "core/scene/equation_terms.hpp"

#include <algorithm>

#include "core/domain/materials.hpp"

namespace sierpinski {
namespace {

using Binding = formula::Notation::Binding;
using Origin = EquationTerm::Origin;

class Terms {
 public:
  Terms(const Run& run, std::size_t number) : run_(run), number_(number) {
    if (!run.evolves()) {
      add(laplacianOf("u") + " = 0", Origin::None);
      return;
    }
    const EquationTraits& traits = run.traits();
    add(traits.derivative, Origin::Equation);
    add("=");
    add(traits.sign + coefficient(diffusivityOf(run)) + laplacianOf(traits.unknown),
        Origin::Diffusivity);
    addSource(run.experiment.source, "f", Origin::Source);
    if (!run.experiment.heaters.empty()) {
      add("+");
      add("P", Origin::None);
    }
    if (run.hasV()) addEquationOfV();
    addBoundary();
  }

  std::vector<EquationTerm> all;

 private:
  void add(std::string tex, Origin origin = Origin::None, int part = 0) {
    all.push_back({std::move(tex), origin, number_, part});
  }

  [[nodiscard]] std::string laplacianOf(const std::string& unknown) const {
    return finestMaterial(run_.domain()) ? "∇{·}(κ∇" + unknown + ")" : "Δ" + unknown;
  }

  [[nodiscard]] formula::Notation notationOf(const std::string& text) const {
    return Formula(text, run_.parameters, formula::AllVariables).notation();
  }

  [[nodiscard]] std::string coefficient(const Number& number) const {
    if (number == Number{1}) return {};
    return (number.formula.empty() ? formula::notationOfNumber(number.value, 6)
                                   : notationOf(number.formula))
               .within(Binding::Product) +
           " \\, ";
  }

  /// A source that is no formula is shown as a function of the place, by its `letter`.
  void addSource(const std::optional<Start>& source, const std::string& letter, Origin origin) {
    if (!source) return;
    const auto* typed = std::get_if<FormulaStart>(&*source);
    const auto* uniform = std::get_if<UniformStart>(&*source);
    std::string tex = typed != nullptr     ? typed->formula.notation().within(Binding::Sum)
                      : uniform != nullptr ? formula::notationOfNumber(uniform->temperature, 6).tex
                                           : letter + "(x)";
    if (all.back().tex != "=") {
      const bool negative = tex.starts_with('-');
      add(negative ? "-" : "+");
      tex.erase(0, negative ? 1 : 0);
    }
    add(std::move(tex), origin);
  }

  void addEquationOfV() {
    const Experiment& experiment = run_.experiment;
    add("\\quad");
    add("∂v/∂t", Origin::Equation);
    add("=");
    if (experiment.diffusivityOfV != Number{0})
      add(coefficient(experiment.diffusivityOfV) + laplacianOf("v"), Origin::DiffusivityOfV);
    addSource(experiment.sourceOfV, "g", Origin::SourceOfV);
  }

  /// Parts that share one formula are listed together.
  void addBoundary() {
    const std::vector<Condition>& boundary = run_.problem.boundary;
    for (int part = 0; part < std::ssize(boundary); ++part) {
      const Condition& condition = boundary[part];
      if ((!condition.variesInTime() && !condition.variesInSpace()) ||
          std::ranges::find(boundary, condition) - boundary.begin() < part)
        continue;
      std::string places;
      for (int other = part; other < std::ssize(boundary); ++other) {
        if (boundary[other] == condition)
          places += (places.empty() ? "" : ", ") + run_.shape().boundaryParts[other];
      }
      add("\\quad");
      add((condition.held() ? "u" : "V") + ("_{\\text{" + places + "}} = ") +
              notationOf(condition.formulas().outside).within(Binding::Sum),
          Origin::Boundary, part);
    }
  }

  const Run& run_;
  std::size_t number_;
};

}  // namespace

std::vector<EquationTerm> equationTerms(const Scene& scene, std::size_t active) {
  std::vector<EquationTerm> first = Terms(scene.runs.front(), 0).all;
  if (scene.runs.size() == 1) return first;
  const std::vector<EquationTerm> second = Terms(scene.runs.back(), 1).all;
  if (texOf(first) == texOf(second)) return active == 0 ? first : second;
  first.push_back({"\\quad | \\quad"});
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::string texOf(const std::vector<EquationTerm>& terms) {
  std::string tex;
  for (const EquationTerm& term : terms) tex += (tex.empty() ? "" : " ") + term.tex;
  return tex;
}

bool showsLessonsEquation(const Scene& scene) {
  return scene.lesson && !scene.lesson->equation.empty() &&
         std::ranges::none_of(scene.runs, [](const Run& run) {
           return run.hasVaryingTerms() || diffusivityOf(run) != Number{1};
         });
}

}  // namespace sierpinski
