#include "core/io/pending_file.hpp"

#include <cerrno>
#include <locale>
#include <random>
#include <string>
#include <utility>

#include <fcntl.h>

#include "core/io/system_files.hpp"
#include "core/io/text.hpp"

namespace sierpinski {
namespace {

namespace fs = std::filesystem;

std::error_code lastSystemError() { return {errno != 0 ? errno : EIO, std::generic_category()}; }

/// Unlike fs::canonical(), this follows a link to a file that does not exist yet.
fs::path followLinks(fs::path path) {
  constexpr int mostLinks = 40;
  std::error_code notALink;
  for (int links = 0; links < mostLinks && !files::namesDescriptor(path); ++links) {
    const fs::path next = fs::read_symlink(path, notALink);
    if (notALink) break;
    path = path.parent_path() / next;
  }
  return path;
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
    const std::int64_t position = files::seek(file_, offset, origin);
    succeeded(position >= 0);
    return position;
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
  const fs::path destination = followLinks(files::located(path));
  return files::namesDescriptor(destination) || fs::is_other(fs::status(destination, unknown));
}

PendingFile::PendingFile(const fs::path& target) : target_(target) {
  if (const auto fault = files::faultOfName(target.filename())) throw failure(*fault);
  destination_ = followLinks(files::located(target));
  if (destination_.empty()) throw failure(Message::tr("its folder does not exist"));
  std::error_code cause;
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
    if (const auto refusal = files::touch(destination_, O_WRONLY)) throw failure(refusal);
  }

  // The name does not grow from the target's, which may already be as long as names can be.
  std::random_device random;
  do {
    temporary_ = destination_.parent_path() / (".sierpinski-" + std::to_string(random()) + ".tmp");
    cause = files::touch(temporary_, O_WRONLY | O_CREAT | O_EXCL);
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
  files::Open file = files::openToWrite(temporary_, !ownsTemporary_);
  fill(file.get(), contents);
  if (std::fclose(file.release()) != 0) throw failure(lastSystemError());
}

void PendingFile::writeSeeking(const std::function<void(std::ostream&)>& contents) {
  if (ownsTemporary_) return write(contents);
  const files::Open scratch = files::openScratch();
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
  std::error_code cause = files::touch(temporary_, O_WRONLY, true);
  if (!cause) cause = files::replace(temporary_, destination_);
  if (cause) throw failure(cause);
  ownsTemporary_ = false;
}

Error PendingFile::failure(const Message& cause) const {
  return Error(Message::tr("Cannot write %1: %2.").arg(toText(target_)).arg(cause));
}

Error PendingFile::failure(std::error_code cause) const {
  if (cause == std::errc::no_space_on_device) return failure(Message::tr("the disk is full"));
  if (cause == std::errc::device_or_resource_busy)
    return failure(
        Message::tr("another program has it open. Close it there, or choose another name"));
  return failure(Message::tr("%1").arg(cause.message()));
}

void writeFile(const fs::path& path, const std::function<void(std::ostream&)>& contents) {
  PendingFile file(path);
  file.write(contents);
  file.commit();
}

}  // namespace sierpinski
