#pragma once

#include <cstdio>
#include <filesystem>
#include <functional>
#include <ostream>
#include <system_error>

#include "sierpinski/error.hpp"

namespace sierpinski {

/// Whether the path is that of a device, a pipe or an open descriptor, such as /dev/stdout.
bool isStream(const std::filesystem::path& path);

/// A file that is written under a temporary name and takes its real name once it is whole.
/// Until commit(), and if anything fails, the file that had that name is untouched.
///
/// A stream cannot be replaced, and is written directly.
class PendingFile {
 public:
  /// Makes the empty temporary file. Throws Error, with the cause, if the place is not writable.
  explicit PendingFile(const std::filesystem::path& target);
  PendingFile(PendingFile&& other) noexcept;
  PendingFile& operator=(PendingFile&&) = delete;
  /// Removes the temporary file unless it was committed.
  ~PendingFile();

  [[nodiscard]] const std::filesystem::path& target() const { return target_; }

  /// Fills the temporary file. Throws Error, with the cause, if not every byte was stored.
  void write(const std::function<void(std::ostream&)>& contents);
  /// Like write(), for `contents` that seek back in the stream. A device or a pipe cannot seek, so
  /// its bytes go through a scratch file.
  void writeSeeking(const std::function<void(std::ostream&)>& contents);
  void commit();

  /// The error that names the target and says why it could not be written.
  [[nodiscard]] Error failure(const Message& cause) const;

 private:
  [[nodiscard]] Error failure(std::error_code cause) const;
  void fill(std::FILE* file, const std::function<void(std::ostream&)>& contents) const;

  std::filesystem::path target_;
  std::filesystem::path destination_;  ///< The target, with symbolic links followed.
  std::filesystem::path temporary_;
  bool ownsTemporary_ = false;
};

/// Writes and commits a file in one call.
void writeFile(const std::filesystem::path& path,
               const std::function<void(std::ostream&)>& contents);

}  // namespace sierpinski
