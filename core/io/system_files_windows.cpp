#include <cstdlib>

#include <windows.h>

#include "core/io/system_files.hpp"

namespace sierpinski::files {
namespace {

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
