#include "ui/platform/pending_file.hpp"

#include <QFileInfo>
#include <QSaveFile>
#include <QTemporaryFile>
#include <locale>

#include "core/io/system_files.hpp"
#include "core/io/user_paths.hpp"
#include "ui/platform/paths.hpp"

namespace sierpinski {
namespace {

namespace fs = std::filesystem;

/// Files are written unbuffered, as Qt's buffer loses the cause of a partial write, and
/// QSaveFile::commit() overlooks a failure of its last flush.
constexpr QIODevice::OpenMode unbuffered = QIODevice::WriteOnly | QIODevice::Unbuffered;

/// Lets a std::ostream write to a file of Qt's.
class DeviceBuffer : public std::streambuf {
 public:
  explicit DeviceBuffer(QFileDevice& file) : file_(file) {}

 protected:
  int_type overflow(int_type character) override {
    if (character == traits_type::eof()) return traits_type::not_eof(character);
    const char byte = traits_type::to_char_type(character);
    return xsputn(&byte, 1) == 1 ? character : traits_type::eof();
  }
  std::streamsize xsputn(const char* bytes, std::streamsize count) override {
    std::streamsize done = 0;
    for (qint64 written = 1; done < count && written > 0; done += std::max<qint64>(written, 0))
      written = file_.write(bytes + done, count - done);
    return done;
  }
  pos_type seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode mode) override {
    const qint64 origin = from == std::ios::beg   ? 0
                          : from == std::ios::cur ? file_.pos()
                                                  : file_.size();
    return seekpos(origin + offset, mode);
  }
  pos_type seekpos(pos_type position, std::ios::openmode /*mode*/) override {
    return file_.seek(position) ? position : pos_type(-1);
  }

 private:
  QFileDevice& file_;
};

Error cannotWrite(const fs::path& target, const Message& cause) {
  return Error(Message::tr("Cannot write %1: %2.").arg(toText(target)).arg(cause));
}

Message systemWords(QString text) {
  if (text.endsWith('.')) text.chop(1);
  return Message::tr("%1").arg(text.toStdString());
}

/// The cause of a failure to replace a file that exists. Windows says only that access is denied,
/// when another program has the file open.
Message whyNotReplaced(const QString& words) {
  return Message::tr("%1. If another program has it open, close it there, or choose another name")
      .arg(systemWords(words));
}

/// Throws Error if no file can take the name `target`, or if the one that has it is protected.
void checkReplaceable(const fs::path& target) {
  if (const auto fault = files::faultOfName(target.filename())) throw cannotWrite(target, *fault);
  const fs::path place = files::located(target);
  std::error_code cause;
  const fs::file_status old = fs::status(place, cause);
  if (!fs::status_known(old)) throw cannotWrite(target, Message::tr("%1").arg(cause.message()));
  if (!QFileInfo(toQString(place.parent_path())).isDir())
    throw cannotWrite(target, Message::tr("its folder does not exist"));
  if (fs::is_directory(old) || !place.has_filename())
    throw cannotWrite(target, Message::tr("it is a folder"));
  if (!fs::exists(old)) return;
  if (!fs::is_regular_file(old)) throw cannotWrite(target, Message::tr("it is a device or a pipe"));
  // A rename would go past the file's own protection.
  using fs::perms;
  if ((old.permissions() & (perms::owner_write | perms::group_write | perms::others_write)) ==
      perms::none)
    throw cannotWrite(target, Message::tr("it is read-only"));
  if (QFile file(toQString(place)); !file.open(QIODevice::Append))
    throw cannotWrite(target, whyNotReplaced(file.errorString()));
}

/// A descriptor of ours, such as /dev/stdout, is shared and not opened anew. Whoever writes to it
/// next then goes on where we stopped, and a socket works too.
bool openStream(QFile& file, const fs::path& stream) {
  if (stream.parent_path() == "/dev/fd" || stream.parent_path() == "/proc/self/fd") {
    bool isNumber = false;
    const int descriptor = toQString(stream.filename()).toInt(&isNumber);
    if (isNumber) return file.open(descriptor, unbuffered);
  }
  file.setFileName(toQString(stream));
  return file.open(unbuffered);
}

}  // namespace

PendingFile::PendingFile(fs::path target, const fs::path& place) : target_(std::move(target)) {
  if (isStream(place)) return;  // Opening a pipe waits for its reader, so that is left to write().
  checkReplaceable(target_);
  file_ = std::make_unique<QSaveFile>(toQString(files::located(place)));
  if (!file_->open(unbuffered)) throw failure(systemWords(file_->errorString()));
}

void PendingFile::write(const FileContents& contents) {
  if (file_) return fill(*file_, contents);
  QFile stream;
  if (!openStream(stream, followLinks(files::located(target_))))
    throw failure(systemWords(stream.errorString()));
  fill(stream, contents);
}

void PendingFile::writeSeeking(const FileContents& contents) {
  if (file_) return write(contents);
  QTemporaryFile temporary;
  QFile& scratch = temporary;
  if (!scratch.open(unbuffered | QIODevice::ReadOnly))
    throw failure(systemWords(scratch.errorString()));
  fill(scratch, contents);
  scratch.seek(0);
  write([&](std::ostream& out) {
    while (out && !scratch.atEnd()) {
      const QByteArray block = scratch.read(1 << 16);
      if (block.isEmpty()) throw failure(systemWords(scratch.errorString()));
      out.write(block.constData(), block.size());
    }
  });
}

void PendingFile::fill(QFileDevice& file, const FileContents& contents) const {
  DeviceBuffer buffer(file);
  std::ostream out(&buffer);
  out.imbue(std::locale::classic());
  contents(out);
  if (out && file.error() == QFileDevice::NoError) return;
  throw failure(file.error() == QFileDevice::ResourceError ? Message::tr("the disk is full")
                                                           : systemWords(file.errorString()));
}

void PendingFile::commit() {
  if (auto* file = qobject_cast<QSaveFile*>(file_.get()); file != nullptr && !file->commit())
    throw failure(whyNotReplaced(file->errorString()));
}

Error PendingFile::failure(const Message& cause) const { return cannotWrite(target_, cause); }

PendingFiles::PendingFiles(const fs::path& first)
    : folder_(toQString(files::located(first).parent_path() / ".sierpinski-XXXXXX")) {
  checkReplaceable(first);
  if (!folder_.isValid()) throw cannotWrite(first, systemWords(folder_.errorString()));
}

void PendingFiles::add(const fs::path& target, const std::function<void(PendingFile&)>& fill) {
  PendingFile file(target, placeOf(targets_.size()));
  fill(file);
  file.commit();
  targets_.push_back(target);
}

void PendingFiles::commit() {
  for (std::size_t i = 0; i < targets_.size(); ++i) {
    const fs::path destination = followLinks(files::located(targets_[i]));
    std::error_code cause;
    if (const fs::file_status old = fs::status(destination, cause); fs::exists(old))
      fs::permissions(placeOf(i), old.permissions(), cause);
    fs::rename(placeOf(i), destination, cause);
    if (cause)
      throw cannotWrite(targets_[i], whyNotReplaced(QString::fromStdString(cause.message())));
  }
}

fs::path PendingFiles::placeOf(std::size_t index) const {
  return pathOf(folder_.filePath(QString::number(index)));
}

void writeFile(const fs::path& path, const FileContents& contents) {
  PendingFile file(path);
  file.write(contents);
  file.commit();
}

}  // namespace sierpinski
