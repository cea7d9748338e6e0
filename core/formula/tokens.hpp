#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/formula/names.hpp"

namespace sierpinski::formula {

struct Token {
  enum class Kind {
    Number,
    Name,       ///< A name of the vocabulary, or a word such as "else".
    Parameter,  ///< The name of a parameter, as it was typed, with its value.
    Sign,       ///< An operator or a bracket, in its plain spelling.
    Raised,     ///< A sign such as ², which says that the bracket after it is an exponent.
    End,
  };

  Kind kind = Kind::End;
  std::string text;     ///< The token's text, in lower case unless it names a parameter.
  int position = 1;     ///< The position of the token's first character as typed, from 1.
  bool spaced = false;  ///< Whether white space precedes the token.
  double value = 0;
};

InputError faultAt(const Token& token, const Message& what);

/// Splits a formula into tokens, each in one standard spelling. "2πx²" becomes 2, pi, x, a raised
/// mark, (, 2 and ). The last token is the end. Throws InputError with the position of the fault,
/// and UnknownName where a parameter would mend it.
std::vector<Token> tokensOf(std::string_view typed, const Parameters& parameters = {});

}  // namespace sierpinski::formula
