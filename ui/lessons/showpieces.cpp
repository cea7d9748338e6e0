#include "ui/lessons/showpieces.hpp"

#include <algorithm>

namespace sierpinski {

const std::vector<Showpiece>& showpieces() {
  static const std::vector<Showpiece> all{
      {"paper-gasket", Message::tr("Heat on the gasket"),
       Message::tr("This is heat spreading through a fractal, the Sierpiński gasket: move a "
                   "slider, or take the flame and paint on it."),
       0.5},
      {"paper-tetrahedron", Message::tr("Heat on the tetrahedron"),
       Message::tr("Heat spreads from one hot point through the Sierpiński tetrahedron: drag the "
                   "picture to turn it."),
       0.5},
      {"tent", Message::tr("A tent of heat"),
       Message::tr("Height is temperature, and the gasket rises to a tent between three corners "
                   "that are kept cold, warm and hot."),
       0.9},
      {"warming-carpet", Message::tr("Across the carpet"),
       Message::tr("The Sierpiński carpet is heated on the left and cooled on the right, and the "
                   "heat must go round every hole."),
       0.9},
      {"glowing-sponge", Message::tr("A glowing sponge"),
       Message::tr("One corner of the Menger sponge starts hot, and shares its heat with the rest: "
                   "drag the picture to turn it."),
       0.1},
      {"towers", Message::tr("Towers round a heater"),
       Message::tr("A heater warms the middle of the Vicsek set, and each column is as high as its "
                   "cell is hot."),
       0.9},
      {"crowd", Message::tr("A crowd of walkers"),
       Message::tr("Each dot jumps from cell to cell at random, and together they spread just as "
                   "the heat beneath them does."),
       0.4},
      {"ripples", Message::tr("A plucked gasket"),
       Message::tr("The gasket is plucked like a string, and every hole reflects a part of the "
                   "wave: take Pluck to start another."),
       1},
      {"quantum", Message::tr("A quantum particle"),
       Message::tr("A quantum particle roams the carpet: it is most likely where the picture is "
                   "brightest, and the hue is its phase."),
       1},
      {"spots", Message::tr("Turing's spots"),
       Message::tr("Two substances react and diffuse, and spots grow out of faint noise: move the "
                   "slider of γ to change their size."),
       0.8},
      {"pulse", Message::tr("A pulse that never ends"),
       Message::tr("A pulse like that of a nerve runs round the middle hole for ever, as each cell "
                   "recovers before it comes back."),
       0.33},
      {"snowflakes", Message::tr("Two phases part"),
       Message::tr("A mixture parts into two phases, and the borders between them come to rest "
                   "where the shape is narrowest."),
       0.8}};
  return all;
}

const Showpiece* showpieceOf(std::string_view preset) {
  const auto found = std::ranges::find(showpieces(), preset, &Showpiece::preset);
  return found == showpieces().end() ? nullptr : &*found;
}

}  // namespace sierpinski
