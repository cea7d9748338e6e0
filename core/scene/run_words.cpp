#include "core/scene/run_words.hpp"

#include <array>

#include "core/scene/property.hpp"

namespace sierpinski {
namespace {

using Words = std::optional<Message>;

/// What a property says of `run`. During a measurement of resistance most have no meaning.
Words wordsOf(const Property& property, const Run& run, const Run& other, bool contrasted) {
  if (!property.appliesToResistance && !run.evolves()) return std::nullopt;
  contrasted = contrasted && (property.appliesToResistance || other.evolves());
  return property.words({run, other, contrasted});
}

void append(Words& list, const Words& item) {
  if (item) list = list ? Message::tr("%1, %2").arg(*list).arg(*item) : *item;
}

std::string englishOf(const Words& words) { return words ? words->text() : ""; }

}  // namespace

RunWords::RunWords(const std::vector<Run>& runs) {
  const Run first = asSolved(runs.front());
  const Run last = asSolved(runs.back());
  std::array<Words, 2> lines;
  std::array<Words, 2> own;
  // Two drawn shapes have one name.
  if (first.shape().drawn && last.shape().drawn && first.shape().name != last.shape().name)
    own = {Message::tr("Pattern %1").arg(1), Message::tr("Pattern %1").arg(2)};
  for (const Property& property : properties()) {
    const bool contrasted = !property.isAlike(first, last);
    const std::array words{wordsOf(property, first, last, contrasted),
                           wordsOf(property, last, first, contrasted)};
    if (englishOf(words[0]) == englishOf(words[1])) {
      append(lines.at(property.namesTheDomain ? 0 : 1), wordsOf(property, first, last, false));
    } else {
      for (const int run : {0, 1}) append(own.at(run), words.at(run));
    }
  }
  for (const Words& line : lines) {
    if (line) shared.push_back(*line);
  }
  for (std::size_t run = 0; run < 2 && runs.size() > 1; ++run)
    titles.push_back(own.at(run).value_or(Message::tr("Run %1").arg(run + 1)));
}

std::vector<Message> RunWords::summary() const {
  std::vector<Message> parts = titles;
  if (!shared.empty()) parts.insert(parts.begin(), shared.front());
  return parts;
}

std::string symbolOf(const Run& run) { return run.evolves() ? run.shownField().symbol : "u"; }

Message quantityOf(std::span<const Run> runs) {
  const auto of = [](const Run& run) {
    return run.evolves() ? run.shownField().quantity : Message::tr("Potential");
  };
  if (of(runs.front()).text() == of(runs.back()).text()) return of(runs.front());
  const std::string first = symbolOf(runs.front());
  const std::string last = symbolOf(runs.back());
  return first == last ? Message::tr("%1").arg(first)
                       : Message::tr("%1 and %2").arg(first).arg(last);
}

}  // namespace sierpinski
