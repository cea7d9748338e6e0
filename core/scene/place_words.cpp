#include "core/scene/place_words.hpp"

#include "core/domain/solving.hpp"
#include "core/io/number_labels.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"

namespace sierpinski {

std::string outsideLabel(const Condition& condition, int digits) {
  // A number that changes with each frame could not be read, and a side has many.
  return condition.variesInTime() || condition.variesInSpace()
             ? excerpt(condition.formulas().outside)
             : numberLabel(condition.outside().value_or(0), digits);
}

Message boundaryPartWords(const Problem& problem, int part) {
  const Shape& shape = problem.domain.shape();
  const Message& name = shape.partTitles.at(part);
  const Condition& condition = problem.boundary.at(part);
  const std::optional<double> outside = condition.outside();
  if (!outside) return shape.words().insulatedOne.arg(name);
  int digits = 6;
  for (const Condition& other : problem.boundary) {
    if (other.outside() && !other.variesInTime())
      digits = std::max(digits, digitsToTell(*outside, *other.outside(), 2));
  }
  if (condition.held())
    return Message::tr("%1 = %2").arg(name).arg(outsideLabel(condition, digits));
  return Message::tr("%1 leaks to %2, H = %3")
      .arg(name)
      .arg(outsideLabel(condition, digits))
      .arg(numberLabel(condition.conductance(), 4));
}

Message terminalWords(Vertex terminal, const Shape& shape) {
  if (terminal.address.level > 0)
    return Message::tr("the point %1").arg(terminalName(terminal, shape));
  return shape.words().inSentence.arg(shape.partTitles.at(terminal.corner));
}

Message terminalWords(const Terminals& terminals, const Shape& shape) {
  return Message::tr("between %1 and %2")
      .arg(terminalWords(terminals[0], shape))
      .arg(terminalWords(terminals[1], shape));
}

}  // namespace sierpinski
