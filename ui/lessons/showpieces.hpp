#pragma once

#include <string_view>
#include <vector>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// A preset of the gallery, which is a scene to look at and no lesson.
struct Showpiece {
  std::string_view preset;
  Message title;
  Message sentence;    ///< What is seen, in plain words.
  double telling = 1;  ///< The place on the timeline, from 0 to 1, of the gallery's picture.
};

const std::vector<Showpiece>& showpieces();
/// Null if the preset is not one of the gallery.
const Showpiece* showpieceOf(std::string_view preset);

}  // namespace sierpinski
