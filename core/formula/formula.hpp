#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>

#include "core/formula/expression.hpp"
#include "core/formula/names.hpp"
#include "core/formula/notation.hpp"
#include "sierpinski/simplex.hpp"

namespace sierpinski {

/// The longest formula, in characters. A space after a comma does not count, as one may be needed
/// to tell the comma's meaning.
inline constexpr std::size_t maxFormulaLength = 2000;

/// A formula that has been read, with the values that its parameters had then. It never changes, so
/// copies are cheap and threads share it.
class Formula {
 public:
  /// Reads `text`, which may use the `allowed` variables. Throws InputError with the position of
  /// the fault, and UnknownName if one more parameter would mend that.
  Formula(std::string text, const Parameters& parameters = {},
          formula::Variables allowed = formula::Space);
  Formula(const char* text) : Formula(std::string(text)) {}

  [[nodiscard]] const std::string& text() const { return read_->text; }
  [[nodiscard]] const formula::Notation& notation() const { return read_->notation; }

  /// Whether the formula names any of these variables.
  [[nodiscard]] bool uses(formula::Variables any) const {
    return (read_->expression[read_->result].variables & any) != 0;
  }
  /// The parameters that the formula names, without their ranges.
  [[nodiscard]] const Parameters& parameters() const { return read_->parameters; }
  /// This formula, read again with other values of its parameters.
  [[nodiscard]] Formula with(const Parameters& parameters) const;

  /// The value at each point, or NaN where it is undefined. The formula must not use u or v.
  [[nodiscard]] Field atEach(std::span<const Point> points, double time = 0) const;
  [[nodiscard]] double at(Point point = {}, double time = 0, double u = 0, double v = 0) const;

  /// Adds the formula's operations to `expression`, and returns its result.
  formula::Expression::Term addTo(formula::Expression& expression) const {
    return expression.merge(read_->expression, read_->result);
  }

  /// The point with 0 for each coordinate that the formula does not name.
  [[nodiscard]] Point withoutUnusedCoordinates(Point point) const;

  bool operator==(const Formula& other) const {
    return text() == other.text() && parameters() == other.parameters();
  }

 private:
  struct Read {
    std::string text;
    formula::Variables allowed;
    Parameters parameters;
    formula::Expression expression;
    formula::Expression::Term result{};
    formula::Notation notation;
  };

  std::shared_ptr<const Read> read_;
};

/// The formula that `text` is, where a plain number may stand too. There is none if the text names
/// no parameter and no variable: the caller then reads it as a number, so that "20°" is refused,
/// and not taken for an angle. Throws InputError for a faulty formula.
std::optional<Formula> formulaUnlessNumber(std::string_view text, const Parameters& parameters,
                                           formula::Variables allowed);

}  // namespace sierpinski
