#include "core/io/pending_file.hpp"

#include <cerrno>
#include <charconv>
#include <locale>
#include <memory>
#include <random>
#include <string>
#include <utility>

#include <fcntl.h>
#ifdef _WIN32
#include <io.h>
#include <sys/stat.h>
#else
#include <unistd.h>
#endif

#include "core/io/text.hpp"

namespace sierpinski {
namespace {

namespace fs = std::filesystem;

std::error_code lastSystemError() { return {errno != 0 ? errno : EIO, std::generic_category()}; }

/// Opens `path` with `flags`, has the system store it if asked, and closes it. The standard
/// library can neither create a file exclusively nor wait for the disk.
std::error_code touchFile(const fs::path& path, int flags, bool store = false) {
#ifdef _WIN32
  const int file = _wopen(path.c_str(), flags, _S_IREAD | _S_IWRITE);
  const bool failed = file < 0 || (store && _commit(file) != 0);
#else
  const int file = open(path.c_str(), flags | O_CLOEXEC, 0666);
  // EINVAL: this file system has nothing to wait for.
  const bool failed = file < 0 || (store && fsync(file) != 0 && errno != EINVAL);
#endif
  const std::error_code cause = failed ? lastSystemError() : std::error_code();
  if (file >= 0) close(file);
  return cause;
}

/// Whether the path stands for an open descriptor, which is to be written even if it is a file.
bool namesDescriptor(const fs::path& path) {
  const std::string text = toText(path);
  return text.starts_with("/dev/fd/") || text.starts_with("/proc/");
}

/// Unlike fs::canonical(), this follows a link to a file that does not exist yet.
fs::path followLinks(fs::path path) {
  constexpr int mostLinks = 40;
  std::error_code notALink;
  for (int links = 0; links < mostLinks && !namesDescriptor(path); ++links) {
    const fs::path next = fs::read_symlink(path, notALink);
    if (notALink) break;
    path = path.parent_path() / next;
  }
  return path;
}

using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

OpenFile openToWrite(const fs::path& path, bool append) {
#ifdef _WIN32
  return {_wfopen(path.c_str(), append ? L"ab" : L"wb"), std::fclose};
#else
  // A descriptor of ours is shared, not opened anew. Whoever writes to it next then goes on where
  // we stopped, and a socket works too.
  const fs::path folder = path.parent_path();
  if (folder == "/dev/fd" || folder == "/proc/self/fd") {
    const std::string name = toText(path.filename());
    int number = -1;
    std::from_chars(name.data(), name.data() + name.size(), number);
    const int copy = fcntl(number, F_DUPFD_CLOEXEC, 0);
    OpenFile file(fdopen(copy, "wb"), std::fclose);
    if (!file && copy >= 0) close(copy);
    return file;
  }
  return {std::fopen(path.c_str(), append ? "abe" : "wbe"), std::fclose};
#endif
}

/// A stream only tells that it failed. This keeps the system's first reason.
class CauseKeepingBuffer : public std::streambuf {
 public:
  explicit CauseKeepingBuffer(std::FILE* file) : file_(file) {}
  [[nodiscard]] std::error_code cause() const { return cause_; }

 protected:
  int_type overflow(int_type character) override {
    if (character == traits_type::eof()) return traits_type::not_eof(character);
    return succeeded(std::fputc(character, file_) != EOF) ? character : traits_type::eof();
  }

  std::streamsize xsputn(const char* bytes, std::streamsize count) override {
    return succeeded(count == 0 || std::fwrite(bytes, count, 1, file_) == 1) ? count : 0;
  }

  int sync() override { return succeeded(std::fflush(file_) == 0) ? 0 : -1; }

  pos_type seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode /*mode*/) override {
    const int origin = from == std::ios::beg   ? SEEK_SET
                       : from == std::ios::cur ? SEEK_CUR
                                               : SEEK_END;
    return succeeded(std::fseek(file_, static_cast<long>(offset), origin) == 0) ? std::ftell(file_)
                                                                                : -1;
  }

  pos_type seekpos(pos_type position, std::ios::openmode mode) override {
    return seekoff(position, std::ios::beg, mode);
  }

 private:
  bool succeeded(bool success) {
    if (!success && !cause_) cause_ = lastSystemError();
    return success;
  }

  std::FILE* file_;
  std::error_code cause_;
};

}  // namespace

bool isStream(const fs::path& path) {
  std::error_code unknown;
  const fs::path destination = followLinks(fs::absolute(path, unknown));
  return namesDescriptor(destination) || fs::is_other(fs::status(destination, unknown));
}

PendingFile::PendingFile(const fs::path& target) : target_(target) {
  std::error_code cause;
  destination_ = followLinks(fs::absolute(target, cause));
  if (cause) throw failure(cause);
  const fs::file_status old = fs::status(destination_, cause);
  if (!fs::status_known(old)) throw failure(cause);
  if (fs::is_directory(old) || !destination_.has_filename()) {
    throw failure(Message::tr("it is a folder"));
  }
  if (isStream(destination_)) {
    temporary_ = destination_;
    return;
  }
  if (fs::exists(old)) {
    // A rename would go past the file's own protection.
    using fs::perms;
    const perms writable = perms::owner_write | perms::group_write | perms::others_write;
    if ((old.permissions() & writable) == perms::none)
      throw failure(Message::tr("it is read-only"));
    if (const auto refusal = touchFile(destination_, O_WRONLY)) throw failure(refusal);
  }

  // The name does not grow from the target's, which may already be as long as names can be.
  std::random_device random;
  do {
    temporary_ = destination_.parent_path() / (".sierpinski-" + std::to_string(random()) + ".tmp");
    cause = touchFile(temporary_, O_WRONLY | O_CREAT | O_EXCL);
  } while (cause == std::errc::file_exists);
  if (cause == std::errc::no_such_file_or_directory) {
    throw failure(Message::tr("its folder does not exist"));
  }
  if (cause) throw failure(cause);
  ownsTemporary_ = true;
  // Before the first byte, so that private data is never exposed. Some file systems cannot do it.
  if (fs::exists(old)) fs::permissions(temporary_, old.permissions(), cause);
}

PendingFile::PendingFile(PendingFile&& other) noexcept
    : target_(std::move(other.target_)),
      destination_(std::move(other.destination_)),
      temporary_(std::move(other.temporary_)),
      ownsTemporary_(std::exchange(other.ownsTemporary_, false)) {}

PendingFile::~PendingFile() {
  std::error_code ignored;
  if (ownsTemporary_) fs::remove(temporary_, ignored);
}

void PendingFile::write(const std::function<void(std::ostream&)>& contents) {
  OpenFile file = openToWrite(temporary_, !ownsTemporary_);
  fill(file.get(), contents);
  if (std::fclose(file.release()) != 0) throw failure(lastSystemError());
}

void PendingFile::writeSeeking(const std::function<void(std::ostream&)>& contents) {
  if (ownsTemporary_) return write(contents);
  const OpenFile scratch(std::tmpfile(), std::fclose);
  fill(scratch.get(), contents);
  std::rewind(scratch.get());
  write([&](std::ostream& out) {
    std::string block(std::size_t{1} << 16, '\0');
    while (const std::size_t size = std::fread(block.data(), 1, block.size(), scratch.get())) {
      if (!out.write(block.data(), static_cast<std::streamsize>(size))) return;
    }
    if (std::ferror(scratch.get()) != 0) throw failure(lastSystemError());
  });
}

void PendingFile::fill(std::FILE* file, const std::function<void(std::ostream&)>& contents) const {
  if (file == nullptr) throw failure(lastSystemError());
  CauseKeepingBuffer buffer(file);
  std::ostream out(&buffer);
  out.imbue(std::locale::classic());
  contents(out);
  if (!out.flush() || buffer.cause())
    throw failure(buffer.cause() ? buffer.cause() : lastSystemError());
}

void PendingFile::commit() {
  if (!ownsTemporary_) return;
  std::error_code cause = touchFile(temporary_, O_WRONLY, true);
  if (!cause) fs::rename(temporary_, destination_, cause);
  if (cause) throw failure(cause);
  ownsTemporary_ = false;
  // Makes the new name survive a power cut, where a folder can be opened. The file is whole anyway.
  touchFile(destination_.parent_path(), O_RDONLY, true);
}

Error PendingFile::failure(const Message& cause) const {
  return Error(Message::tr("Cannot write %1: %2.").arg(toText(target_)).arg(cause));
}

Error PendingFile::failure(std::error_code cause) const {
  if (cause == std::errc::no_space_on_device) return failure(Message::tr("the disk is full"));
  return failure(Message::tr("%1").arg(cause.message()));
}

void writeFile(const fs::path& path, const std::function<void(std::ostream&)>& contents) {
  PendingFile file(path);
  file.write(contents);
  file.commit();
}

}  // namespace sierpinski
