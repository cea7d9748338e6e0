#pragma once

#include <QByteArray>
#include <QStringList>
#include <filesystem>

/// The programs of Linux with which tests read our files. Under Wine they are the same ones.
namespace sierpinski::test {

/// The standard output of such a program. Throws with its standard error if it fails.
QByteArray outputOf(const QString& program, const QStringList& arguments);

/// How such a program is told of a file.
QString pathForTools(const std::filesystem::path& path);

}  // namespace sierpinski::test
