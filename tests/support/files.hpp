#pragma once

#include <QDir>
#include <QLocale>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>
#include <clocale>
#include <filesystem>
#include <locale>
#include <string>

#include "core/io/text.hpp"
#include "sierpinski/error.hpp"

/// Checks that `statement` throws `Exception` with a message that contains `words`.
#define VERIFY_REFUSED(Exception, words, statement)                                     \
  do {                                                                                  \
    const QString refusal = sierpinski::test::messageOf<Exception>([&] { statement; }); \
    QVERIFY2(refusal.contains(words), qPrintable(refusal));                             \
  } while (false)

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

inline std::string contentsOf(const std::filesystem::path& path) {
  QFile file(QString::fromStdString(toText(path)));
  if (!file.open(QIODevice::ReadOnly)) throw std::runtime_error("cannot read " + toText(path));
  return file.readAll().toStdString();
}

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

/// Compiles a locale such as "de_DE", and makes it that of C, C++, Qt and child processes.
class ForeignLocale {
 public:
  explicit ForeignLocale(const QString& name)
      : path_("LOCPATH", folder_.path()), all_("LC_ALL", name) {
#ifdef _WIN32
    std::setlocale(LC_ALL, qPrintable(QLocale::languageToString(QLocale(name).language())));
#else
    // An 8-bit character set compiles in a fraction of the time of UTF-8.
    QProcess::execute("localedef", {"-i", name, "-f", "ISO-8859-15", folder_.path() + '/' + name});
    std::locale::global(std::locale(name.toStdString()));
#endif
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
