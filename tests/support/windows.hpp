#pragma once

#include <QTest>

/// Leaves a test out where the program under test is that for Windows, which lacks `what`.
#define SKIP_ON_WINDOWS(what) \
  if (sierpinski::test::testsWindows()) QSKIP("Windows lacks " what ".")

namespace sierpinski::test {

/// Set by tests/windows/wine.sh, both for tests that run under Wine and for those that start it.
inline QString windowsProgram() { return qEnvironmentVariable("SIERPINSKI_WINDOWS_PROGRAM"); }

inline bool testsWindows() {
  return QSysInfo::productType() == "windows" || !windowsProgram().isEmpty();
}

/// A file's name, without its colons where the system forbids them.
inline QString allowed(QString name) { return testsWindows() ? name.remove(':') : name; }

}  // namespace sierpinski::test
