#include "core/scene/place_words.hpp"

#include "core/domain/solving.hpp"
#include "core/io/number_labels.hpp"
#include "core/io/numbers.hpp"

namespace sierpinski {

Message boundaryPartWords(const Problem& problem, int part) {
  const Shape& shape = problem.domain.shape();
  const Message& name = shape.partTitles.at(part);
  const Condition condition = problem.boundary.at(part);
  const std::optional<double> outside = condition.outside();
  if (!outside) return shape.words().insulatedOne.arg(name);
  int digits = 6;
  for (const double other : outsideTemperatures(problem))
    digits = std::max(digits, digitsToTell(*outside, other, 2));
  if (condition.held()) return Message::tr("%1 = %2").arg(name).arg(numberLabel(*outside, digits));
  return Message::tr("%1 leaks to %2, H = %3")
      .arg(name)
      .arg(numberLabel(*outside, digits))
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
