#pragma once

#include <QFileDevice>
#include <QTemporaryDir>
#include <filesystem>
#include <functional>
#include <memory>
#include <ostream>
#include <vector>

#include "sierpinski/error.hpp"

namespace sierpinski {

using FileContents = std::function<void(std::ostream&)>;

/// A QSaveFile that is filled through a std::ostream, and whose failures are thrown as Error.
/// Until commit(), and if anything fails, the file that had the target's name is untouched.
///
/// A device or a pipe cannot be replaced, and is written directly.
class PendingFile {
 public:
  /// Throws Error, with the cause, if the place is not writable.
  explicit PendingFile(const std::filesystem::path& target) : PendingFile(target, target) {}

  /// Fills the file, once. Throws Error, with the cause, if not every byte was stored.
  void write(const FileContents& contents);
  /// Like write(), for `contents` that seek back in the stream. A device or a pipe cannot seek, so
  /// its bytes go through a scratch file.
  void writeSeeking(const FileContents& contents);
  void commit();

  /// The error that names the target and says why it could not be written.
  [[nodiscard]] Error failure(const Message& cause) const;

 private:
  friend class PendingFiles;

  /// A file that is written to `place`, and called `target` in messages.
  PendingFile(std::filesystem::path target, const std::filesystem::path& place);
  void fill(QFileDevice& file, const FileContents& contents) const;

  std::filesystem::path target_;
  std::unique_ptr<QFileDevice> file_;
};

/// Files of one folder that take their names together, such as the frames of a film. They wait in a
/// hidden folder, as a QSaveFile for each would use up the descriptors of the process.
class PendingFiles {
 public:
  /// Throws Error, with the cause, if the first of the files could not be written.
  explicit PendingFiles(const std::filesystem::path& first);

  /// Has `fill` write the file `target`, which it must not commit.
  void add(const std::filesystem::path& target, const std::function<void(PendingFile&)>& fill);
  /// Gives the files their names, in the order in which they were added.
  void commit();

 private:
  [[nodiscard]] std::filesystem::path placeOf(std::size_t index) const;

  QTemporaryDir folder_;
  std::vector<std::filesystem::path> targets_;
};

/// Writes and commits a file in one call.
void writeFile(const std::filesystem::path& path, const FileContents& contents);

}  // namespace sierpinski
