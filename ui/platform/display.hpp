#pragma once

namespace sierpinski {

/// Chooses Qt's platform plugin. Call it before the application object exists. Debian's VTK reaches
/// OpenGL through GLX alone, so on Linux this chooses X11, which a Wayland desktop serves through
/// XWayland.
void choosePlatform();

/// Whether the environment has SIERPINSKI_OPENGL=off, which is for a driver that draws wrongly.
bool isOpenGlSwitchedOff();

/// Keeps this process from loading a driver of OpenGL, which would fail or crash.
void shunOpenGl();

/// False if OpenGL is switched off in the environment, or shunOpenGl() has been called.
bool mayUseOpenGl();

/// While OpenGL is being tried, no driver is loaded, and pictures are drawn in software.
void setOpenGlOnTrial(bool onTrial);
bool isOpenGlOnTrial();

/// Like choosePlatform(), for a command that opens no window and needs no OpenGL.
void choosePlatformWithoutDisplay();

/// Whether a window could be opened. Qt would abort rather than tell.
bool displayAvailable();

/// Throws the error that tells a user that there is no display.
[[noreturn]] void explainMissingDisplay();

}  // namespace sierpinski
