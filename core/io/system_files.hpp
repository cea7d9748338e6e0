#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <optional>
#include <system_error>

#include "sierpinski/error.hpp"

/// File operations that the standard library lacks, or that differ between Windows and other
/// systems.
namespace sierpinski::files {

/// An open file that closes itself. It is null after a failure, whose cause is in errno.
using Open = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

Open openToWrite(const std::filesystem::path& path, bool append);
/// A temporary file to write and read, which is deleted when it is closed.
Open openScratch();
/// Seeks like std::fseek(), with 64-bit offsets. Returns the new position, or −1.
std::int64_t seek(std::FILE* file, std::int64_t offset, int origin);

/// Opens `path` with the `flags` of <fcntl.h>, waits for the disk if asked to, and closes it.
std::error_code touch(const std::filesystem::path& path, int flags, bool store = false);
/// Renames `from` to `to` in one step, replacing any file of that name.
std::error_code replace(const std::filesystem::path& from, const std::filesystem::path& to);

/// The absolute path of `path`, which starts from `folder` unless it is absolute. Empty if the
/// working folder has gone.
std::filesystem::path located(const std::filesystem::path& path,
                              const std::filesystem::path& folder = {});
/// The relative path from `folder` to `path`. Empty if there is none, as between two drives.
std::filesystem::path wayFrom(const std::filesystem::path& folder,
                              const std::filesystem::path& path);

/// Whether an absolute path stands for a device or a descriptor, which is written as it is.
bool namesDescriptor(const std::filesystem::path& path);
/// Why the system will not take this name, if it would not say so clearly itself.
std::optional<Message> faultOfName(const std::filesystem::path& name);

/// The user's home folder. Empty if it is not known.
std::filesystem::path homeFolder();

}  // namespace sierpinski::files
