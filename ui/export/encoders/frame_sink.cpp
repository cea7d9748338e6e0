#include "ui/export/encoders/frame_sink.hpp"

#include <QDir>
#include <QTemporaryDir>
#include <QThread>
#include <algorithm>
#include <fstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "core/export/file_names.hpp"
#include "core/io/text.hpp"
#include "sierpinski/error.hpp"
#include "ui/export/encoders/ffmpeg.hpp"
#include "ui/export/encoders/pixels.hpp"
#include "ui/export/encoders/png_jpeg.hpp"

namespace sierpinski {
namespace {

class NumberedPngSink final : public FrameSink {
 public:
  NumberedPngSink(AnimationFile file, std::stop_token stop)
      : file_(std::move(file)),
        stop_(std::move(stop)),
        pictures_(framePath(file_.path, 0, file_.frames)) {}

  void add(const QImage& frame) override {
    if (stop_.stop_requested()) throw Cancelled();
    pictures_.add(framePath(file_.path, added_++, file_.frames),
                  [&](PendingFile& picture) { writePicture(picture, frame, Format::Png); });
  }

  void finish() override {
    // Not cancellable from here on: that would leave old and new frames mixed.
    if (stop_.stop_requested()) throw Cancelled();
    pictures_.commit();
  }

 private:
  AnimationFile file_;
  std::stop_token stop_;
  PendingFiles pictures_;
  std::size_t added_ = 0;
};

/// The arguments that encode raw frames from standard input into the file "video" or, for a GIF,
/// into the files "frames" and "palette".
QStringList encoderArguments(const AnimationFile& file) {
  const bool isGif = file.format == Format::Gif;
  const QSize size = encodedSize(file.format, file.size);
  const QString input =
      QString("-f rawvideo -pixel_format %1 -video_size %2x%3 -framerate %4 -i pipe:0 ")
          .arg(Q_BYTE_ORDER == Q_LITTLE_ENDIAN ? "bgra" : "argb")
          .arg(size.width())
          .arg(size.height())
          .arg(std::min(file.framesPerSecond, rowOf(file.format).fastestRate));
  // Untagged video is converted with one matrix and played with another. The curve stays sRGB's.
  // ffmpeg 7 takes the tags from the frames, and earlier ones from the options.
  const QString yuv =
      "-vf scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd+full_chroma_int,"
      "setparams=range=tv:colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1 "
      "-color_range tv -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 ";

  QString output;
  if (isGif) {
    // The palette is known only after the last frame. Until then frames wait on disk, losslessly.
    output = "-c:v qtrle -pix_fmt argb -f mov frames -vf palettegen -c:v png -f image2pipe palette";
  } else if (file.format == Format::Mp4) {
    output = yuv +
             "-pix_fmt yuv420p -c:v libx264 -preset fast -crf 16 -movflags +faststart -f mp4 video";
  } else {
    output = yuv + (file.transparent ? "-pix_fmt yuva420p" : "-pix_fmt yuv420p") +
             " -c:v libvpx-vp9 -crf 20 -b:v 0 -deadline good -cpu-used 5 -row-mt 1 -f webm video";
  }
  return (input + output).split(' ');
}

/// The arguments that make the GIF "video" of the files "frames" and "palette".
QStringList gifArguments(bool transparent) {
  // Dithering would make still parts shimmer. Frames with holes are stored whole, not as changes.
  return QString(
             "-f mov -i frames -f png_pipe -i palette -lavfi paletteuse=dither=none "
             "-gifflags %1 -loop 0 -f gif video")
      .arg(transparent ? "0" : "offsetting+transdiff")
      .split(' ');
}

/// Windows may hold a folder for a moment after the program that worked in it has ended.
struct ScratchFolder : QTemporaryDir {
  ScratchFolder() = default;
  Q_DISABLE_COPY_MOVE(ScratchFolder)
  ~ScratchFolder() {
    constexpr int mostTries = 20;
    constexpr int pauseMilliseconds = 50;
    for (int tries = 1; isValid() && !remove() && tries < mostTries; ++tries)
      QThread::msleep(pauseMilliseconds);
  }
};

/// ffmpeg works in a scratch folder under fixed names, so it never has to interpret a user's path.
class EncoderSink final : public FrameSink {
 public:
  EncoderSink(AnimationFile file, std::stop_token stop)
      : file_(std::move(file)),
        stop_(std::move(stop)),
        output_(file_.path),
        encoder_(encoderArguments(file_), scratchPath(), output_, stop_) {}

  void add(const QImage& frame) override {
    if (frame.size() != file_.size) throw std::invalid_argument("a frame of the wrong size");
    const QImage pixels = padded(file_.transparent ? withColourBleed(frame) : flattened(frame),
                                 encodedSize(file_.format, file_.size));
    encoder_.write({pixels.constBits(), pixels.sizeInBytes()});
  }

  void finish() override {
    encoder_.finish();
    if (file_.format == Format::Gif) {
      Ffmpeg(gifArguments(file_.transparent), scratchPath(), output_, stop_).finish();
    }
    std::ifstream video(toPath(scratch_.filePath("video").toStdString()), std::ios::binary);
    if (video.peek() == EOF) throw output_.failure(Message::tr("ffmpeg ended unexpectedly"));
    output_.write([&](std::ostream& out) { out << video.rdbuf(); });
    if (stop_.stop_requested()) throw Cancelled();
    output_.commit();
  }

 private:
  [[nodiscard]] QString scratchPath() const {
    if (scratch_.isValid()) return scratch_.path();
    throw output_.failure(
        Message::tr("the temporary folder %1 is not writable").arg(QDir::tempPath().toStdString()));
  }

  AnimationFile file_;
  std::stop_token stop_;
  PendingFile output_;
  ScratchFolder scratch_;
  Ffmpeg encoder_;
};

}  // namespace

QSize encodedSize(Format format, QSize size) {
  if (!rowOf(format).is(FormatRow::EvenSize)) return size;
  return {size.width() + size.width() % 2, size.height() + size.height() % 2};
}

std::vector<Message> notesOn(const AnimationFile& file) {
  std::vector<Message> notes;
  const QSize size = encodedSize(file.format, file.size);
  if (size != file.size) {
    notes.push_back(Message::tr("Video needs an even width and height, so it was padded to %1×%2.")
                        .arg(size.width())
                        .arg(size.height()));
  }
  constexpr QSize largestOnWindows(4096, 2304);
  if (file.format == Format::Mp4 && size.boundedTo(largestOnWindows) != size) {
    notes.push_back(Message::tr("At %1×%2 this MP4 will not play on Windows, which plays H.264 up "
                                "to 4096×2304. Use that size or less, or WebM.")
                        .arg(size.width())
                        .arg(size.height()));
  }
  return notes;
}

std::unique_ptr<FrameSink> openAnimation(const AnimationFile& file, std::stop_token stop) {
  if (file.format == Format::NumberedPngs) {
    return std::make_unique<NumberedPngSink>(file, std::move(stop));
  }
  return std::make_unique<EncoderSink>(file, std::move(stop));
}

}  // namespace sierpinski
