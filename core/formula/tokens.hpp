#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "sierpinski/error.hpp"

namespace sierpinski::formula {

struct Token {
  enum class Kind {
    Number,
    Name,    ///< Of the vocabulary, or a word such as "else".
    Sign,    ///< An operator or a bracket, in its plain spelling.
    Raised,  ///< A sign such as ², which says that the bracket after it is an exponent.
    End,
  };

  Kind kind = Kind::End;
  std::string text;     ///< In lower case.
  int position = 1;     ///< Of its first character as typed, from 1.
  bool spaced = false;  ///< Whether white space comes before it.
  double value = 0;
};

InputError faultAt(const Token& token, const Message& what);

/// Reads the many ways to type one thing, and gives each one way. "2πx²" becomes 2, pi, x, a raised
/// mark, (, 2 and ). The last token is the end. Throws InputError with the position of the fault.
std::vector<Token> tokensOf(std::string_view typed);

}  // namespace sierpinski::formula
