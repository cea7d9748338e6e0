#pragma once

#include <string>

#include "sierpinski/error.hpp"

namespace sierpinski {

/// Where the cells of a shape touch. Its boundary is made of the same: corners, or sides.
enum class Contacts { AtCorners, AtFaces };

/// What is said of a boundary of corners, or of one of sides. %1 is a part's name unless noted.
struct BoundaryWords {
  std::string one;  ///< "corner" or "side", as options and scene files have it.
  std::string all;
  std::string vertexMark;  ///< What stands before a part's name where a vertex could be meant.
  Message heading;         ///< For a part's row in a form.
  Message inSentence;
  Message insulatedOne;
  Message insulatedAll;
  Message heldAll;  ///< %1 is the temperature.
  Message meaning;  ///< Of the conditions. %1 is the part's name in options.
  Message clickToInsulate;
  Message clickToHold;
  Message firstEdge;    ///< The axis of a profile.
  Message unknownPart;  ///< %1 is the text, and %2 the last part.
  Message otherKind;    ///< %1 is the shape, and %2 its parts.
};

const BoundaryWords& wordsFor(Contacts contacts);

}  // namespace sierpinski
