#include "ui/platform/text_file.hpp"

#include <QFile>
#include <QStringDecoder>

#include "sierpinski/error.hpp"
#include "ui/platform/paths.hpp"

namespace sierpinski {

TextFile readTextFile(const std::filesystem::path& path, std::size_t maxBytes) {
  QFile file(toQString(path));
  const auto unreadable = [&] {
    return InputError(
        Message::tr("Cannot read %1: %2.").arg(toText(path)).arg(file.errorString().toStdString()));
  };
  if (!file.open(QIODevice::ReadOnly)) throw unreadable();
  QStringDecoder decode(
      QStringConverter::encodingForData(file.peek(4)).value_or(QStringConverter::Utf8));
  std::string text;
  // In blocks, as a table may have gigabytes. A pipe has no size, so the bytes are counted too.
  constexpr qint64 blockBytes = 1 << 20;
  for (std::size_t bytes = 0;;) {
    if (std::max<std::size_t>(bytes, file.size()) > maxBytes) {
      throw InputError(Message::tr("%1 is larger than the limit of %2 MiB.")
                           .arg(toText(path))
                           .arg(static_cast<double>(maxBytes) / (1 << 20)));
    }
    const QByteArray block = file.read(blockBytes);
    if (block.isEmpty()) break;
    bytes += block.size();
    text += QString(decode(block)).toStdString();
  }
  if (file.error() != QFile::NoError) throw unreadable();

  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\r' || text[i + 1] != '\n') text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
  return {std::move(text), decode.hasError()};
}

}  // namespace sierpinski
