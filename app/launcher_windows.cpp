// This is sierpinski-heat.com, which a command prompt prefers to sierpinski-heat.exe. The prompt
// would not wait for a program with windows, so this starts it, waits, and passes on its status.

#include <cstdio>
#include <string>

#include <windows.h>

int main() {
  constexpr DWORD longestPath = 32768;
  std::wstring program(longestPath, L'\0');
  program.resize(GetModuleFileNameW(nullptr, program.data(), longestPath));
  program.replace(program.size() - 3, 3, L"exe");

  // Whoever ends this process ends the program with it.
  HANDLE job = CreateJobObjectW(nullptr, nullptr);
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
  SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
  AssignProcessToJobObject(job, GetCurrentProcess());
  // Ctrl+C reaches the program too, which stops in good order.
  SetConsoleCtrlHandler([](DWORD event) -> BOOL { return event == CTRL_C_EVENT ? TRUE : FALSE; },
                        TRUE);

  STARTUPINFOW start{.cb = sizeof start,
                     .dwFlags = STARTF_USESTDHANDLES,
                     .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                     .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                     .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
  PROCESS_INFORMATION process{};
  const UINT usualCodePage = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  DWORD status = 1;
  if (CreateProcessW(program.c_str(), GetCommandLineW(), nullptr, nullptr, TRUE, 0, nullptr,
                     nullptr, &start, &process) != 0) {
    WaitForSingleObject(process.hProcess, INFINITE);
    GetExitCodeProcess(process.hProcess, &status);
  } else {
    std::fputs("sierpinski-heat: sierpinski-heat.exe must be in the same folder as this program.\n",
               stderr);
  }
  SetConsoleOutputCP(usualCodePage);
  return static_cast<int>(status);
}
