#include <algorithm>

#include "core/simplex/topology.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/simplex.hpp"

namespace sierpinski {
namespace {

char letterOf(int corner) { return static_cast<char>('A' + corner); }

std::optional<int> cornerOf(char letter, int corners) {
  const int corner = letter >= 'a' ? letter - 'a' : letter - 'A';
  if (corner < 0 || corner >= corners) return std::nullopt;
  return corner;
}

bool namesCorners(std::string_view text, int corners) {
  return std::all_of(text.begin(), text.end(),
                     [corners](char letter) { return cornerOf(letter, corners).has_value(); });
}

/// Enough of a text to recognise it in a message, cut between UTF-8 characters.
std::string excerptOf(std::string_view text) {
  std::size_t size = 40;
  if (text.size() <= size) return std::string(text);
  while (size > 0 && (text[size] & 0xC0) == 0x80) --size;
  return std::string(text.substr(0, size)) + "…";
}

}  // namespace

Address parseAddress(std::string_view text, int corners) {
  const int deepest = Simplex::deepestLevel(corners);
  if (!namesCorners(text, corners)) {
    throw InputError(Message::tr("\"%1\" is not an address: use the letters A to %2, as in ABB.")
                         .arg(excerptOf(text))
                         .arg(std::string(1, letterOf(corners - 1))));
  }
  if (std::ssize(text) > deepest) {
    throw InputError(Message::tr("The address \"%1\" has %2 letters: use at most %3, as in %4.")
                         .arg(excerptOf(text))
                         .arg(text.size())
                         .arg(deepest)
                         .arg(text.substr(0, deepest)));
  }
  Address address{static_cast<int>(text.size()), 0};
  for (const char letter : text) address.cell = address.cell * corners + *cornerOf(letter, corners);
  return address;
}

Vertex parseVertex(std::string_view text, int corners) {
  Simplex::deepestLevel(corners);  // Refuses a number of corners that has no letters.
  const std::size_t dot = text.find('.');
  if (dot == std::string_view::npos || dot + 2 != text.size() || !cornerOf(text.back(), corners)) {
    throw InputError(Message::tr("\"%1\" is not a vertex: write an address, a dot and a corner "
                                 "from A to %2, as in ABB.A.")
                         .arg(excerptOf(text))
                         .arg(std::string(1, letterOf(corners - 1))));
  }
  return {parseAddress(text.substr(0, dot), corners), *cornerOf(text.back(), corners)};
}

std::string toString(Address address, int corners) {
  requireAddress(address, corners);
  std::string text(address.level, 'A');
  for (int i = address.level - 1; i >= 0; --i, address.cell /= corners) {
    text[i] = letterOf(static_cast<int>(address.cell % corners));
  }
  return text;
}

std::string toString(Vertex vertex, int corners) {
  const std::string address = toString(vertex.address, corners);
  requireCorner(vertex.corner, corners);
  return address + '.' + letterOf(vertex.corner);
}

}  // namespace sierpinski
