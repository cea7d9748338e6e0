#include <cerrno>
#include <charconv>
#include <cstdlib>

#include <fcntl.h>
#include <unistd.h>

#include "core/io/system_files.hpp"

namespace sierpinski::files {

Open openToWrite(const std::filesystem::path& path, bool append) {
  // A descriptor of ours is shared, not opened anew. Whoever writes to it next then goes on where
  // we stopped, and a socket works too.
  const std::filesystem::path folder = path.parent_path();
  if (folder == "/dev/fd" || folder == "/proc/self/fd") {
    const std::string name = path.filename();
    int number = -1;
    std::from_chars(name.data(), name.data() + name.size(), number);
    const int copy = fcntl(number, F_DUPFD_CLOEXEC, 0);
    Open file(fdopen(copy, "wb"), std::fclose);
    if (!file && copy >= 0) close(copy);
    return file;
  }
  return {std::fopen(path.c_str(), append ? "abe" : "wbe"), std::fclose};
}

Open openScratch() { return {std::tmpfile(), std::fclose}; }

std::int64_t seek(std::FILE* file, std::int64_t offset, int origin) {
  return fseeko(file, offset, origin) == 0 ? ftello(file) : -1;
}

std::error_code touch(const std::filesystem::path& path, int flags, bool store) {
  const int file = open(path.c_str(), flags | O_CLOEXEC, 0666);
  // EINVAL: this file system has nothing to wait for.
  const bool failed = file < 0 || (store && fsync(file) != 0 && errno != EINVAL);
  const std::error_code cause(failed ? errno : 0, std::generic_category());
  if (file >= 0) close(file);
  return cause;
}

std::error_code replace(const std::filesystem::path& from, const std::filesystem::path& to) {
  std::error_code cause;
  std::filesystem::rename(from, to, cause);
  // Makes the new name survive a power cut. The file is whole anyway.
  if (!cause) touch(to.parent_path(), O_RDONLY, true);
  return cause;
}

std::filesystem::path located(const std::filesystem::path& path,
                              const std::filesystem::path& folder) {
  std::error_code unknown;
  return absolute(folder / path, unknown);
}

std::filesystem::path wayFrom(const std::filesystem::path& folder,
                              const std::filesystem::path& path) {
  std::error_code unknown;
  return folder.empty() || path.empty() ? std::filesystem::path() : relative(path, folder, unknown);
}

bool namesDescriptor(const std::filesystem::path& path) {
  return path.native().starts_with("/dev/fd/") || path.native().starts_with("/proc/");
}

std::optional<Message> faultOfName(const std::filesystem::path& /*name*/) { return std::nullopt; }

std::filesystem::path homeFolder() {
  const char* home = std::getenv("HOME");
  return home != nullptr ? home : "";
}

}  // namespace sierpinski::files
