#include "ui/files/picture_file.hpp"

#include <QBuffer>
#include <QFile>
#include <QImageReader>
#include <QImageWriter>
#include <system_error>

#include "core/io/text.hpp"
#include "sierpinski/error.hpp"
#include "ui/files/pixels.hpp"

namespace sierpinski {
namespace {

// A scene is stored in numbered text chunks, since PNG readers refuse a picture with one of many
// megabytes. Each is percent-encoded, since QImageReader rewrites white space.
constexpr std::size_t scenePartBytes = std::size_t{1} << 18;
constexpr const char* scenePartsKey = "sierpinski-scene-parts";

QString scenePartKey(std::size_t part) { return QString("sierpinski-scene-%1").arg(part + 1); }

InputError sceneTooLargeForPicture() {
  return InputError(
      Message::tr("A picture carries a scene of at most %1 MiB.").arg(maxPictureSceneBytes >> 20));
}

}  // namespace

void writePicture(PendingFile& file, const QImage& picture, PictureFormat format) {
  const bool isPng = format == PictureFormat::Png;
  QBuffer encoded;
  QImageWriter writer(&encoded, isPng ? "png" : "jpeg");
  if (!isPng) writer.setQuality(95);
  if (!writer.write(isPng ? picture : flattened(picture))) {
    throw file.failure(Message::tr("%1").arg(writer.errorString().toStdString()));
  }
  file.write([&](std::ostream& out) { out.write(encoded.data().constData(), encoded.size()); });
}

void attachScene(QImage& picture, const std::string& sceneText) {
  if (sceneText.size() > maxPictureSceneBytes) throw sceneTooLargeForPicture();
  std::size_t parts = 0;
  for (std::size_t start = 0; start < sceneText.size(); start += scenePartBytes) {
    const auto part = QByteArray::fromStdString(sceneText.substr(start, scenePartBytes));
    picture.setText(scenePartKey(parts++),
                    QString::fromLatin1(part.toPercentEncoding("\"+,/:=[]{}")));
  }
  picture.setText(scenePartsKey, QString::number(parts));
}

std::optional<std::string> sceneInPicture(const std::filesystem::path& path) {
  // Looking into a pipe would take bytes away from its real reader.
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return {};
  QFile file(path);
  if (!file.open(QIODevice::ReadOnly) || file.peek(8) != "\x89PNG\r\n\x1A\n") return {};

  const QImageReader reader(&file, "png");
  const auto noScene = [&] {
    return InputError(
        Message::tr("The picture %1 carries no scene. Only a PNG as this program saved it does.")
            .arg(toText(path)));
  };
  const std::size_t parts = reader.text(scenePartsKey).toUInt();
  if (parts == 0) throw noScene();
  std::string scene;
  for (std::size_t i = 0; i < parts; ++i) {
    const QString part = reader.text(scenePartKey(i));
    if (part.isEmpty()) throw noScene();
    scene += QByteArray::fromPercentEncoding(part.toLatin1()).toStdString();
    if (scene.size() > maxPictureSceneBytes) throw sceneTooLargeForPicture();
  }
  return scene;
}

}  // namespace sierpinski
