#pragma once

#include <QImage>
#include <filesystem>
#include <memory>
#include <stop_token>
#include <vector>

#include "core/export/formats.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

/// Where an animation's frames go. One that is destroyed before finish() leaves no file behind
/// and no file changed. It needs no event loop, and is used by one thread.
class FrameSink {
 public:
  virtual ~FrameSink() = default;

  /// Appends a frame. Like finish(), it throws Error with the cause, or Cancelled.
  virtual void add(const QImage& frame) = 0;
  virtual void finish() = 0;
};

struct AnimationFile {
  std::filesystem::path path;  ///< For numbered PNGs, "{frame}" in its name becomes 0000, 0001, ….
  Format format = Format::Mp4;
  QSize size;
  int frames = 0;
  double framesPerSecond = 30;
  bool transparent = false;  ///< Whether the background is transparent, if the format allows that.
};

/// The size that the file will have: MP4 and WebM are padded to even numbers.
QSize encodedSize(Format format, QSize size);

/// Notes for the user on the file that will be written.
std::vector<Message> notesOn(const AnimationFile& file);

/// Opens the encoder for `file`. Throws Error at once if the file cannot be written, or if the
/// ffmpeg program is needed and missing.
std::unique_ptr<FrameSink> openAnimation(const AnimationFile& file, std::stop_token stop);

}  // namespace sierpinski
