#include "core/domain/boundary_words.hpp"

namespace sierpinski {

const BoundaryWords& wordsFor(Contacts contacts) {
  static const BoundaryWords corners{
      .one = "corner",
      .all = "corners",
      .vertexMark = ".",
      .heading = Message::tr("Corner %1"),
      .inSentence = Message::tr("corner %1"),
      .insulatedOne = Message::tr("%1 insulated"),
      .insulatedAll = Message::tr("Insulated corners"),
      .heldAll = Message::tr("Corners held at %1"),
      .meaning =
          Message::tr("A held corner keeps its temperature. No heat passes an insulated one."),
      .clickToInsulate = Message::tr("Click to insulate this corner"),
      .clickToHold = Message::tr("Click to hold this corner"),
      .firstEdge = Message::tr("Place x on the edge from A to B"),
      .unknownPart = Message::tr(
          "'%1' is not a corner and its condition. Use A to %2, as in A=1 or B=insulated."),
      .otherKind = Message::tr("The boundary of '%1' is not its sides but its corners: %2.")};
  static const BoundaryWords sides{
      .one = "side",
      .all = "sides",
      .heading = Message::tr("%1"),
      .inSentence = Message::tr("%1"),
      .insulatedOne = Message::tr("%1: insulated"),
      .insulatedAll = Message::tr("Insulated sides"),
      .heldAll = Message::tr("Sides held at %1"),
      .meaning = Message::tr("A held side keeps its temperature. No heat passes an insulated one, "
                             "nor the walls of the holes. On the command line this side is %1."),
      .clickToInsulate = Message::tr("Click to insulate this side"),
      .clickToHold = Message::tr("Click to hold this side"),
      .firstEdge = Message::tr("Place x on the first edge"),
      .unknownPart = Message::tr(
          "'%1' is not a side and its condition. Use x0 to %2, as in x0=1 or y1=insulated."),
      .otherKind = Message::tr("The boundary of '%1' is not its corners but its sides: %2.")};
  return contacts == Contacts::AtCorners ? corners : sides;
}

}  // namespace sierpinski
