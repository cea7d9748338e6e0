#include "ui/export/encoders/png_jpeg.hpp"

#include <QBuffer>
#include <QImageWriter>
#include <fstream>
#include <map>
#include <system_error>

#include "core/io/png_text.hpp"
#include "core/io/text.hpp"
#include "sierpinski/error.hpp"
#include "ui/export/encoders/pixels.hpp"

namespace sierpinski {
namespace {

// A scene is stored in numbered text chunks, since PNG readers refuse a picture with one of many
// megabytes. Each is percent-encoded, since QImageReader rewrites white space.
constexpr std::size_t scenePartBytes = std::size_t{1} << 18;
constexpr const char* scenePartsKey = "sierpinski-scene-parts";

QString scenePartKey(std::size_t part) { return QString("sierpinski-scene-%1").arg(part + 1); }

}  // namespace

void writePicture(PendingFile& file, const QImage& picture, Format format) {
  const bool isPng = format == Format::Png;
  QBuffer encoded;
  QImageWriter writer(&encoded, isPng ? "png" : "jpeg");
  if (!isPng) writer.setQuality(95);
  if (!writer.write(isPng ? picture : flattened(picture))) {
    throw file.failure(Message::tr("%1").arg(writer.errorString().toStdString()));
  }
  file.write([&](std::ostream& out) { out.write(encoded.data().constData(), encoded.size()); });
}

void attachScene(QImage& picture, const std::string& sceneText) {
  if (sceneText.size() > maxPictureSceneBytes) {
    throw InputError(Message::tr("A picture carries a scene of at most %1 MiB.")
                         .arg(maxPictureSceneBytes >> 20));
  }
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
  std::ifstream file(path, std::ios::binary);

  const auto damaged = [&] {
    return InputError(Message::tr("The scene in the picture %1 is damaged, or larger than %2 MiB.")
                          .arg(toText(path))
                          .arg(maxPictureSceneBytes >> 20));
  };
  constexpr std::size_t mostParts = maxPictureSceneBytes / scenePartBytes;
  std::map<QString, QByteArray> parts;
  std::size_t read = 0;
  const auto keep = [&](const std::string& key, const std::optional<std::string>& text) {
    if (!text || read++ > mostParts) throw damaged();
    QByteArray part = QByteArray::fromPercentEncoding(QByteArray::fromStdString(*text));
    if (part.size() > qsizetype{scenePartBytes}) throw damaged();
    part.squeeze();
    parts[QString::fromStdString(key)] = std::move(part);
  };
  if (!readPngTexts(file, "sierpinski-scene-", 3 * scenePartBytes, keep)) return {};

  const std::size_t count = parts[scenePartsKey].toUInt();
  if (count == 0) {
    throw InputError(
        Message::tr("The picture %1 carries no scene. Only a PNG as this program saved it does.")
            .arg(toText(path)));
  }
  std::string scene;
  scene.reserve(std::min(count, read) * scenePartBytes);
  for (std::size_t i = 0; i < count; ++i) {
    const QByteArray part = std::move(parts[scenePartKey(i)]);
    if (part.isEmpty()) throw damaged();
    scene.append(part.constData(), part.size());
  }
  return scene;
}

void setResolution(QImage& image, int dpi) {
  constexpr double metresInAnInch = 0.0254;
  image.setDotsPerMeterX(qRound(dpi / metresInAnInch));
  image.setDotsPerMeterY(qRound(dpi / metresInAnInch));
}

}  // namespace sierpinski
