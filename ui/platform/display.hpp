#pragma once

namespace sierpinski {

/// Call before the application object exists. Debian's VTK reaches OpenGL through GLX alone, so
/// on Linux this chooses X11, which a Wayland desktop serves through XWayland.
void choosePlatform();

/// Whether the environment has SIERPINSKI_OPENGL=off, which is for a driver that draws wrongly.
bool isOpenGlSwitchedOff();

/// Keeps this process from loading a driver of OpenGL, which would fail or crash.
void shunOpenGl();

/// False after either of those.
bool mayUseOpenGl();

/// While OpenGL is being tried, no driver is loaded, and pictures are drawn in software.
void setOpenGlOnTrial(bool onTrial);
bool isOpenGlOnTrial();

/// As choosePlatform(), for a command that opens no window and needs no OpenGL.
void choosePlatformWithoutDisplay();

/// Whether a window could be opened. Qt would abort rather than tell.
bool displayAvailable();

/// What to tell a user who has no display.
[[noreturn]] void explainMissingDisplay();

}  // namespace sierpinski
