#pragma once

#include <QColor>
#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <vector>

#include "tests/support/tools.hpp"

namespace sierpinski::test {

/// An MP4, WebM or GIF file as a player sees it.
struct Video {
  QJsonObject stream;  ///< What ffprobe says: "codec_name", "pix_fmt", "avg_frame_rate", ….
  double seconds = 0;
  std::vector<QImage> frames;  ///< Every stored frame, as Format_ARGB32.
};

inline Video decodeVideo(const std::filesystem::path& path) {
  const QString url = "file:" + pathForTools(path);
  const QJsonDocument probe = QJsonDocument::fromJson(
      outputOf("ffprobe", {"-v", "error", "-of", "json", "-show_streams", "-show_format", url}));
  Video video{probe["streams"][0].toObject(), probe["format"]["duration"].toString().toDouble()};

  QStringList arguments{"-nostdin", "-v", "error"};
  // ffmpeg's own VP9 decoder drops the alpha plane.
  if (video.stream.value("codec_name") == "vp9")
    arguments << "-c:v"
              << "libvpx-vp9";
  arguments << "-i" << url
            << QString(
                   "-vsync passthrough -sws_flags accurate_rnd+full_chroma_int "
                   "-f rawvideo -pix_fmt rgba pipe:1")
                   .split(' ');
  const QByteArray bytes = outputOf("ffmpeg", arguments);

  const int width = video.stream.value("width").toInt();
  const int height = video.stream.value("height").toInt();
  const qsizetype frameBytes = qsizetype{4} * width * height;
  for (qsizetype start = 0; start + frameBytes <= bytes.size(); start += frameBytes) {
    const QImage frame(reinterpret_cast<const uchar*>(bytes.constData() + start), width, height,
                       QImage::Format_RGBA8888);
    video.frames.push_back(frame.convertToFormat(QImage::Format_ARGB32));
  }
  return video;
}

/// The largest difference in red, green or blue.
inline int colourDistance(const QColor& a, const QColor& b) {
  return std::max({std::abs(a.red() - b.red()), std::abs(a.green() - b.green()),
                   std::abs(a.blue() - b.blue())});
}

}  // namespace sierpinski::test
