#pragma once

namespace sierpinski {

/// Finds out whether pictures can be drawn on the display. Make it before the application object
/// exists.
///
/// A child process tries it. A driver that only pretends may crash, and once loaded it could not be
/// swapped for another.
class DisplayCheck {
 public:
  DisplayCheck();

  /// Waits for the answer, once. Until then the caller may do anything that needs no OpenGL.
  [[nodiscard]] bool passes() const;

 private:
  int child_ = -1;
};

}  // namespace sierpinski
