#include "tests/support/tools.hpp"

#include <QFileInfo>
#include <QLibrary>
#include <QProcess>
#include <QThread>
#include <stdexcept>

#include "tests/support/files.hpp"

namespace sierpinski::test {

#ifdef _WIN32
QString pathForTools(const std::filesystem::path& path) {
  const auto convert = reinterpret_cast<char* (*)(const wchar_t*)>(
      QLibrary::resolve("kernel32", "wine_get_unix_file_name"));
  if (convert == nullptr) throw std::runtime_error("These tests need Wine, for Linux's tools.");
  return convert(absolute(path).c_str());
}

// Wine starts a program of Linux, but can neither wait for it nor read from it.
QByteArray outputOf(const QString& program, const QStringList& arguments) {
  const Folder folder;
  QString line = "cd '" + pathForTools(folder / ".") + "'; PATH=/usr/bin:/bin " + program;
  for (QString argument : arguments) line += " '" + argument.replace("'", R"('\'')") + "'";
  QFile script(folder / "script");
  script.open(QIODevice::WriteOnly);
  script.write(line.toUtf8() + " </dev/null >out 2>errors; echo $? >last; mv last status\n");
  script.close();
  // Wine gives whoever starts a Linux program handles that are not its own, and Qt would close
  // them.
  QProcess::execute("start", {"/unix", "/usr/bin/dash", pathForTools(folder / "script")});
  for (const QDeadlineTimer patience(120'000);
       !exists(folder / "status") && !patience.hasExpired();)
    QThread::msleep(10);
  if (contentsOf(folder / "status") != "0\n")
    throw std::runtime_error(program.toStdString() + ": " + contentsOf(folder / "errors"));
  return QByteArray::fromStdString(contentsOf(folder / "out"));
}
#else
QString pathForTools(const std::filesystem::path& path) {
  return QFileInfo(path).absoluteFilePath();
}

QByteArray outputOf(const QString& program, const QStringList& arguments) {
  QProcess process;
  process.start(program, arguments);
  if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit ||
      process.exitCode() != 0) {
    throw std::runtime_error((program + ": " + process.readAllStandardError()).toStdString());
  }
  return process.readAllStandardOutput();
}
#endif

}  // namespace sierpinski::test
