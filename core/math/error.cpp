#include "sierpinski/error.hpp"

#include <array>
#include <charconv>
#include <utility>

namespace sierpinski {

Message::Message(std::string text, bool isPattern)
    : text_(std::move(text)), isPattern_(isPattern) {}

Message Message::tr(const char* pattern) { return {pattern != nullptr ? pattern : "", true}; }

Message Message::arg(Message part) const {
  Message result = *this;
  result.arguments_.push_back(std::move(part));
  return result;
}

Message Message::arg(std::string_view text) const { return arg(Message(std::string(text), false)); }

Message Message::arg(double number) const {
  std::array<char, 32> digits{};
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
  return arg(std::string_view(digits.data(), end));
}

std::string Message::text(const Translator& translate) const {
  if (!isPattern_) return text_;
  const std::string pattern = translate ? translate(text_) : text_;
  // One pass over the pattern alone, so that a "%1" in the user's own text stays as typed.
  std::string result;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const int argument = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1] - '1' : -1;
    if (argument >= 0 && argument < std::ssize(arguments_)) {
      result += arguments_[argument].text(translate);
      ++i;
    } else {
      result += pattern[i];
    }
  }
  return result;
}

Error::Error(Message message) : std::runtime_error(message.text()), message_(std::move(message)) {}

}  // namespace sierpinski
