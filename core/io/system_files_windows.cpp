#include <cerrno>
#include <cstdlib>
#include <random>

#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <windows.h>

#include "core/io/system_files.hpp"

namespace sierpinski::files {
namespace {

/// Windows says that access is denied, when it means that the file is in use.
std::error_code explained(std::error_code cause, const std::filesystem::path& path) {
  if (cause != std::errc::permission_denied) return cause;
  HANDLE alone = CreateFileW(path.c_str(), GENERIC_READ, 0, nullptr, OPEN_EXISTING, 0, nullptr);
  if (alone != INVALID_HANDLE_VALUE) {
    CloseHandle(alone);
    return cause;
  }
  return GetLastError() == ERROR_SHARING_VIOLATION
             ? std::make_error_code(std::errc::device_or_resource_busy)
             : cause;
}

/// GCC's library takes \\server\share for a folder of the current drive.
bool isOnServer(const std::filesystem::path& path) {
  return path.native().size() > 2 && path.native().find_first_not_of(L"\\/") == 2;
}

/// The drive, or the server and the share, of an absolute path.
std::wstring volumeOf(const std::filesystem::path& path) {
  const std::wstring& text = path.native();
  return text.substr(0, isOnServer(path) ? text.find(L'\\', text.find(L'\\', 2) + 1) : 2);
}

}  // namespace

// With "N", ffmpeg does not inherit the file, which would keep it in use.
Open openToWrite(const std::filesystem::path& path, bool append) {
  return {_wfopen(path.c_str(), append ? L"abN" : L"wbN"), std::fclose};
}

// std::tmpfile() would write to the root of the drive, which takes an administrator.
Open openScratch() {
  std::error_code unknown;
  const std::filesystem::path path = std::filesystem::temp_directory_path(unknown) /
                                     ("sierpinski-" + std::to_string(std::random_device()()));
  return {_wfopen(path.c_str(), L"w+bND"), std::fclose};
}

std::int64_t seek(std::FILE* file, std::int64_t offset, int origin) {
  return _fseeki64(file, offset, origin) == 0 ? _ftelli64(file) : -1;
}

std::error_code touch(const std::filesystem::path& path, int flags, bool store) {
  const int file = _wopen(path.c_str(), flags | _O_NOINHERIT, _S_IREAD | _S_IWRITE);
  const bool failed = file < 0 || (store && _commit(file) != 0);
  const std::error_code cause(failed ? errno : 0, std::generic_category());
  if (file >= 0) _close(file);
  return explained(cause, path);
}

std::error_code replace(const std::filesystem::path& from, const std::filesystem::path& to) {
  // A virus scanner or the search index holds a new file for a moment.
  constexpr int mostTries = 20;
  constexpr DWORD pauseMilliseconds = 50;
  for (int tries = 1;; ++tries) {
    if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) !=
        0)
      return {};
    const DWORD cause = GetLastError();
    if (cause != ERROR_ACCESS_DENIED && cause != ERROR_SHARING_VIOLATION)
      return {static_cast<int>(cause), std::system_category()};
    if (tries == mostTries)
      return explained(std::make_error_code(std::errc::permission_denied), to);
    Sleep(pauseMilliseconds);
  }
}

std::filesystem::path located(const std::filesystem::path& path,
                              const std::filesystem::path& folder) {
  const std::filesystem::path joined = isOnServer(path) ? path : folder / path;
  std::wstring full(GetFullPathNameW(joined.c_str(), 0, nullptr, nullptr), L'\0');
  full.resize(
      GetFullPathNameW(joined.c_str(), static_cast<DWORD>(full.size()), full.data(), nullptr));
  return full;
}

std::filesystem::path wayFrom(const std::filesystem::path& folder,
                              const std::filesystem::path& path) {
  const std::filesystem::path from = located(folder);
  const std::filesystem::path to = located(path);
  const std::wstring volume = volumeOf(from);
  if (volume.empty() || _wcsicmp(volume.c_str(), volumeOf(to).c_str()) != 0) return {};
  return std::filesystem::path(volume + to.native().substr(volume.size())).lexically_relative(from);
}

// In any folder, NUL and CON come to \\.\NUL and \\.\CON. Pipes are there too.
bool namesDescriptor(const std::filesystem::path& path) {
  return path.native().starts_with(LR"(\\.\)");
}

std::optional<Message> faultOfName(const std::filesystem::path& name) {
  constexpr std::size_t longest = 255;
  if (name.native().size() > longest) return Message::tr("its name is too long");
  // A colon would hide the contents in a side stream of another file.
  if (name.native().find_first_of(L"<>:\"|?*") == std::wstring::npos) return std::nullopt;
  return Message::tr("on Windows a name cannot have any of < > : \" | ? *");
}

std::filesystem::path homeFolder() {
  // A shell in the manner of Unix sets the first.
  for (const wchar_t* name : {L"HOME", L"USERPROFILE"}) {
    if (const wchar_t* home = _wgetenv(name)) return home;
  }
  return {};
}

}  // namespace sierpinski::files
