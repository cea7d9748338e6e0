#include "ui/render/run_words.hpp"

#include "core/scene/property.hpp"
#include "ui/platform/language.hpp"

namespace sierpinski {
namespace {

/// What a property says of `run`. During a measurement of resistance most have no meaning.
QString wordsOf(const Property& property, const Run& run, const Run& other, bool contrasted) {
  if (!property.appliesToResistance && run.experiment.terminals) return {};
  contrasted = contrasted && (property.appliesToResistance || !other.experiment.terminals);
  const std::optional<Message> words = property.words({run, other, contrasted});
  return words ? translated(*words) : QString();
}

}  // namespace

RunWords::RunWords(const std::vector<Run>& runs) {
  const Run first = asSolved(runs.front());
  const Run last = asSolved(runs.back());
  std::array<QStringList, 2> parts;
  for (const Property& property : properties()) {
    const bool contrasted = !property.isAlike(first, last);
    const std::array texts{wordsOf(property, first, last, contrasted),
                           wordsOf(property, last, first, contrasted)};
    if (texts[0] == texts[1]) {
      (property.namesTheDomain ? what_ : how_) << wordsOf(property, first, last, false);
    } else {
      for (const int run : {0, 1}) parts.at(run) << texts.at(run);
    }
  }
  how_.removeAll(QString());
  for (std::size_t run = 0; run < 2 && runs.size() > 1; ++run) {
    parts.at(run).removeAll(QString());
    // Two drawn shapes have one name.
    if (first.shape().drawn && last.shape().drawn && first.shape().name != last.shape().name)
      parts.at(run).prepend(tr("Pattern %1").arg(run + 1));
    titles_ << (parts.at(run).isEmpty() ? tr("Run %1").arg(run + 1) : parts.at(run).join(", "));
  }
}

QStringList RunWords::shared() const {
  QStringList lines{what_.join(", "), how_.join(", ")};
  lines.removeAll(QString());
  return lines;
}

}  // namespace sierpinski
