#pragma once

#include "core/scene/scene.hpp"

namespace sierpinski {

/// A piece of the equation that a run solves, as it is shown.
struct EquationTerm {
  /// The setting that a term comes from.
  enum class Origin { None, Equation, Diffusivity, Source, DiffusivityOfV, SourceOfV, Boundary };

  std::string tex;
  Origin origin = Origin::None;
  std::size_t run = 0;  ///< Which of the scene's runs the term belongs to.
  int part = 0;         ///< Which part of the boundary, for Origin::Boundary.

  bool operator==(const EquationTerm&) const = default;
};

/// What the scene's runs solve, from left to right: the equation of u, that of v, and any boundary
/// value that varies. Of two runs, the second follows only if it solves something else; if it does
/// not, the terms are those of the run number `active`.
std::vector<EquationTerm> equationTerms(const Scene& scene, std::size_t active = 0);

/// The terms as one line of TeX.
std::string texOf(const std::vector<EquationTerm>& terms);

/// Whether a lesson's own equation can stand for what its runs solve. It cannot say what a formula
/// in t, u or v, or a diffusivity, has been changed to.
bool showsLessonsEquation(const Scene& scene);

}  // namespace sierpinski
