#pragma once

#include <QDir>
#include <QLocale>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>
#include <clocale>
#include <csignal>
#include <filesystem>
#include <locale>
#include <string>

#include <sys/resource.h>

#include "core/io/text.hpp"
#include "sierpinski/error.hpp"

/// Checks that `statement` throws `Exception` with a message that contains `words`.
#define VERIFY_REFUSED(Exception, words, statement)                                     \
  do {                                                                                  \
    const QString refusal = sierpinski::test::messageOf<Exception>([&] { statement; }); \
    QVERIFY2(refusal.contains(words), qPrintable(refusal));                             \
  } while (false)

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SKIP_UNDER_SANITIZERS() QSKIP("Sanitizers cannot live under a limit on address space.")
#else
#define SKIP_UNDER_SANITIZERS() static_cast<void>(0)
#endif

namespace sierpinski::test {

template <class Exception>
QString messageOf(const auto& action) {
  try {
    action();
  } catch (const Exception& error) {
    return error.what();
  }
  return "(nothing was thrown)";
}

/// A folder that lasts for one test.
class Folder {
 public:
  std::filesystem::path operator/(const QString& name) const {
    return toPath(folder_.filePath(name).toStdString());
  }
  [[nodiscard]] QString path() const { return folder_.path(); }
  /// Hidden files too.
  [[nodiscard]] QStringList names() const {
    return QDir(path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::System |
                                  QDir::NoDotAndDotDot);
  }

 private:
  QTemporaryDir folder_;
};

inline std::string contentsOf(const std::filesystem::path& path) { return readFile(path, 1 << 30); }

/// Sets an environment variable for as long as it lives.
class ScopedVariable {
 public:
  ScopedVariable(const char* name, const QString& value) : name_(name), old_(qgetenv(name)) {
    qputenv(name, value.toUtf8());
  }
  Q_DISABLE_COPY_MOVE(ScopedVariable)
  ~ScopedVariable() { old_.isNull() ? qunsetenv(name_) : qputenv(name_, old_); }

 private:
  const char* name_;
  QByteArray old_;
};

/// While this lives, no file of this process or of its new children grows past `bytes`.
class FullDisk {
 public:
  explicit FullDisk(rlim_t bytes) : oldHandler_(std::signal(SIGXFSZ, SIG_IGN)) {
    getrlimit(RLIMIT_FSIZE, &oldLimit_);
    const rlimit limit{bytes, oldLimit_.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
  }
  Q_DISABLE_COPY_MOVE(FullDisk)
  ~FullDisk() {
    setrlimit(RLIMIT_FSIZE, &oldLimit_);
    std::signal(SIGXFSZ, oldHandler_);
  }

 private:
  void (*oldHandler_)(int);
  rlimit oldLimit_{};
};

/// While this lives, the process can take only `bytes` more of address space.
class MemoryCap {
 public:
  explicit MemoryCap(rlim_t bytes) {
    getrlimit(RLIMIT_AS, &oldLimit_);
    const rlim_t pages = std::stoull(contentsOf("/proc/self/statm"));
    const rlimit limit{pages * 4096 + bytes, oldLimit_.rlim_max};
    setrlimit(RLIMIT_AS, &limit);
  }
  Q_DISABLE_COPY_MOVE(MemoryCap)
  ~MemoryCap() { setrlimit(RLIMIT_AS, &oldLimit_); }

 private:
  rlimit oldLimit_{};
};

/// Compiles a locale such as "de_DE", and makes it that of C, C++, Qt and child processes.
class ForeignLocale {
 public:
  explicit ForeignLocale(const QString& name)
      : path_("LOCPATH", folder_.path()), all_("LC_ALL", name) {
    // An 8-bit character set compiles in a fraction of the time of UTF-8.
    QProcess::execute("localedef", {"-i", name, "-f", "ISO-8859-15", folder_.path() + '/' + name});
    std::locale::global(std::locale(name.toStdString()));
    QLocale::setDefault(QLocale(name));
  }
  Q_DISABLE_COPY_MOVE(ForeignLocale)
  ~ForeignLocale() {
    std::locale::global(std::locale::classic());
    QLocale::setDefault(QLocale::c());
  }

 private:
  Folder folder_;
  ScopedVariable path_;
  ScopedVariable all_;
};

}  // namespace sierpinski::test
