#pragma once

#include <QProcess>
#include <csignal>
#include <cstdlib>

#include <unistd.h>

#include "tests/support/files.hpp"
#include "tests/support/lessons.hpp"
#include "tests/support/windows.hpp"

namespace sierpinski::test {

/// The real program, in a folder and with a home of its own, and with no display. Under
/// tests/windows/wine.sh it is that for Windows, unless `onWindows` is cleared.
class Program {
 public:
  Program() {
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY"}) environment.remove(name);
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
      environment.insert(name, home_.path());
  }

  /// `line` is split at spaces, except within double quotes.
  void start(const QString& line) {
    process.setWorkingDirectory(folder.path());
    process.setProcessEnvironment(environment);
    if (!onWindows) return process.start(PROGRAM, QProcess::splitCommand(line));
    // Windows always has its display, which is not that of any later test.
    QProcessEnvironment wines = environment;
    wines.insert("DISPLAY", firstDisplay);
    if (environment.value("HOME") != qEnvironmentVariable("HOME"))
      wines.insert("WINEHOME", environment.value("HOME"));
    process.setProcessEnvironment(wines);
    const QString program =
        terminal_.isOpen() ? windowsProgram().chopped(3) + "com" : windowsProgram();
    process.start("wine", QStringList{program} + QProcess::splitCommand(line));
  }

  /// Ctrl+C is the only way to ask on Windows, and reaches only what a console has started.
  void startToInterrupt(const QString& line) {
    if (onWindows && terminal_.open(QIODevice::ReadWrite) && unlockpt(terminal_.handle()) == 0)
      process.setStandardInputFile(ptsname(terminal_.handle()));
    process.setChildProcessModifier([] { setpgid(0, 0); });
    start(line);
  }

  void interrupt() const {
    killpg(static_cast<pid_t>(process.processId()), onWindows ? SIGINT : SIGTERM);
  }

  /// The exit status, or −1 after a crash.
  int finish() {
    process.waitForFinished(-1);
    out = process.readAllStandardOutput();
    errors = process.readAllStandardError();
    return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
  }

  int run(const QString& line) {
    start(line);
    return finish();
  }

  /// A file with a shipped lesson as one scene, as the first words of a command line.
  [[nodiscard]] QString withoutStages(const QString& lesson) const {
    return '"' + saveWithoutStages(lesson, home_.path()) + "\" ";
  }

  /// The output of a run that must succeed.
  QString operator()(const QString& line) {
    if (const int status = run(line); status != 0)
      throw std::runtime_error(
          (line + ": status " + QString::number(status) + ", " + errors).toStdString());
    return out;
  }

  /// Waits for the window of a scene file, which notes that file among the recent ones.
  [[nodiscard]] bool opensAWindow() const {
    return QTest::qWaitFor(
        [&] { return QFile::exists(home_.path() + "/sierpinski-heat/preferences.json"); }, 60'000);
  }

  bool onWindows = testsWindows();
  Folder folder;
  QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
  QProcess process;
  QString out;
  QString errors;

 private:
  static inline const QString firstDisplay = qEnvironmentVariable("DISPLAY");
  Folder home_;
  QFile terminal_{"/dev/ptmx"};
};

/// One column of CSV text, without its header.
inline std::vector<double> column(const QString& csv, int index) {
  std::vector<double> values;
  for (const QString& row : csv.split('\n', Qt::SkipEmptyParts).mid(1))
    values.push_back(row.section(',', index, index).toDouble());
  return values;
}

inline QString textOf(const std::filesystem::path& file) {
  return QString::fromStdString(contentsOf(file));
}

}  // namespace sierpinski::test
