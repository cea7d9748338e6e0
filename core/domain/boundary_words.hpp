#pragma once

#include <string>

#include "sierpinski/error.hpp"

namespace sierpinski {

/// Where the cells of a shape touch. The shape's boundary is accordingly its corners or its sides.
enum class Contacts { AtCorners, AtFaces };

/// The user's words for a boundary of corners, or for one of sides. %1 is a part's name unless
/// noted.
struct BoundaryWords {
  std::string one;  ///< "corner" or "side", as options and scene files have it.
  std::string all;
  std::string vertexMark;  ///< What stands before a part's name where a vertex could be meant.
  Message heading;         ///< The label of a part's row in a form.
  Message inSentence;
  Message insulatedOne;
  Message insulatedAll;
  Message heldAll;  ///< Says that all parts are held at the temperature %1.
  /// Explains the held and insulated conditions. %1 is the part's name in options.
  Message meaning;
  Message clickToInsulate;
  Message clickToHold;
  Message firstEdge;    ///< The label of the profile plot's horizontal axis.
  Message unknownPart;  ///< The error for the unreadable text %1. %2 is the name of the last part.
  /// The error for sides on a boundary of corners, or the reverse. %1 is the shape, and %2 its
  /// parts.
  Message otherKind;
};

const BoundaryWords& wordsFor(Contacts contacts);

}  // namespace sierpinski
