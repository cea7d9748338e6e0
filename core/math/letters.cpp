#include "core/math/letters.hpp"

#include <algorithm>

#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

char letterOf(int number) { return static_cast<char>('A' + number); }

std::optional<int> numberOf(char letter, int count) {
  const int number = letter >= 'a' ? letter - 'a' : letter - 'A';
  if (number < 0 || number >= count) return std::nullopt;
  return number;
}

bool areLetters(std::string_view text, int count) {
  return std::all_of(text.begin(), text.end(),
                     [count](char letter) { return numberOf(letter, count).has_value(); });
}

}  // namespace

std::string excerptOf(std::string_view text) {
  std::size_t size = 40;
  if (text.size() <= size) return std::string(text);
  while (size > 0 && (text[size] & 0xC0) == 0x80) --size;
  return std::string(text.substr(0, size)) + "…";
}

Address parseLetters(std::string_view text, int children, int deepest) {
  if (!areLetters(text, children)) {
    throw InputError(Message::tr("\"%1\" is not an address: use the letters A to %2, as in ABB.")
                         .arg(excerptOf(text))
                         .arg(std::string(1, letterOf(children - 1))));
  }
  if (std::ssize(text) > deepest) {
    throw InputError(Message::tr("The address \"%1\" has %2 letters: use at most %3, as in %4.")
                         .arg(excerptOf(text))
                         .arg(text.size())
                         .arg(deepest)
                         .arg(text.substr(0, deepest)));
  }
  Address address{static_cast<int>(text.size()), 0};
  for (const char letter : text)
    address.cell = address.cell * children + *numberOf(letter, children);
  return address;
}

Vertex parseLettersAndCorner(std::string_view text, int corners, int deepest) {
  const std::size_t dot = text.find('.');
  if (dot == std::string_view::npos || dot + 2 != text.size() || !numberOf(text.back(), corners)) {
    throw InputError(Message::tr("\"%1\" is not a vertex: write an address, a dot and a corner "
                                 "from A to %2, as in ABB.A.")
                         .arg(excerptOf(text))
                         .arg(std::string(1, letterOf(corners - 1))));
  }
  return {parseLetters(text.substr(0, dot), corners, deepest), *numberOf(text.back(), corners)};
}

std::string lettersOf(Address address, int children) {
  std::string text(address.level, 'A');
  for (int i = address.level - 1; i >= 0; --i, address.cell /= children) {
    text[i] = letterOf(static_cast<int>(address.cell % children));
  }
  return text;
}

}  // namespace sierpinski
