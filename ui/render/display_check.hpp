#pragma once

namespace sierpinski {

/// Finds the best OpenGL that works on the display: a graphics card's, Mesa's software renderer, or
/// none. Make it before the application object exists.
///
/// On Linux, child processes try them. A driver that only pretends may crash, Qt aborts if there is
/// none, and one that is loaded could not be swapped for another. Other systems just refuse.
class DisplayCheck {
 public:
  DisplayCheck();

  /// Waits for the answer, and has this process follow it. Until then the caller may do anything
  /// that needs no OpenGL.
  void apply() const;

 private:
  [[maybe_unused]] int child_ = -1;
};

}  // namespace sierpinski
