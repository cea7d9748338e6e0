#pragma once

#include "core/scene/scene.hpp"
#include "core/simulation/simulation.hpp"

namespace sierpinski {

/// What a class sees after one press of the clicker: a stage's question, or its answer.
struct Slide {
  Scene scene;  ///< The lesson, open at the stage.
  bool asking = false;

  /// The question or the sentence.
  [[nodiscard]] Translations words() const;
  /// The time that the slide comes to rest at.
  [[nodiscard]] double moment() const;
  [[nodiscard]] bool plays() const;
};

/// The slides of a lesson in order, all in the theme of its open stage. One without stages has one.
std::vector<Slide> slidesOf(const Scene& lesson);

/// How a slide appears in a film.
struct Take {
  std::vector<double> times;  ///< Those of the frames that differ.
  int heldFrames = 0;         ///< For how many more frames the last one stays.
};

/// A slide plays at the window's pace, and stays until its words have been read in `language`. A
/// question stays some seconds more, for a guess.
Take takeOf(const Slide& slide, double framesPerSecond, const std::string& language);

}  // namespace sierpinski
