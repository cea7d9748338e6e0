#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/formula/parameter.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

/// A formula has a name that is unknown, and that could become a parameter.
class UnknownName : public InputError {
 public:
  UnknownName(Message message, std::string name)
      : InputError(std::move(message)), name_(std::move(name)) {}
  [[nodiscard]] const std::string& name() const { return name_; }

 private:
  std::string name_;
};

/// A parameter's name as a picture shows it: "omega" is ω.
std::string shownName(std::string_view name);

}  // namespace sierpinski

/// The rules for the names in a formula: which may be run together, and which a parameter may have.
namespace sierpinski::formula {

inline bool isDigit(char c) { return c >= '0' && c <= '9'; }

/// The letters, digits and underscores that `text` begins with. Letters are Latin or Greek.
std::string_view leadingWord(std::string_view text);

/// The names that make up a word such as "xsinx" or "ru", the longest first. There are none if
/// something is left over. Only parameters and the most common names may be run together, as rare
/// ones would be found inside too many typing mistakes.
std::vector<std::string_view> namesIn(std::string_view word, const Parameters& parameters);

/// The Greek letter that a name such as "omega" spells, if it spells one.
std::optional<std::string_view> greekLetterNamed(std::string_view name);

/// Throws InputError, with the reason, unless a parameter may have this name.
void checkParameterName(std::string_view name);

/// The parameter that the author of an unknown `word` is likely to mean, if any. That is the word
/// itself, or only the k of a product such as "kx".
std::optional<std::string> parameterMeantBy(std::string_view word);

}  // namespace sierpinski::formula
