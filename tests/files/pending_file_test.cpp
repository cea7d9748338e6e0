#include "ui/platform/pending_file.hpp"

#include <QFile>

#include <fcntl.h>
#include <sys/stat.h>

#include "tests/support/files.hpp"
#include "tests/support/limits.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/windows.hpp"

namespace sierpinski::test {

class PendingFileTest : public QObject {
  Q_OBJECT

  using Perms = std::filesystem::perms;

  static void put(const std::filesystem::path& path, const std::string& text) {
    writeFile(path, [&](std::ostream& out) { out << text; });
  }

 private slots:
  void replacesOnlyOnCommit() {
    const Folder folder;
    put(folder / "a", "old");
    PendingFile first(folder / "a");
    first.write([](std::ostream& out) { out << "new"; });
    PendingFile moved(std::move(first));
    QCOMPARE(contentsOf(folder / "a"), "old");
    moved.commit();
    QCOMPARE(contentsOf(folder / "a"), "new");
    QCOMPARE(folder.names(), QStringList{"a"});
  }

  void keepsAFilePrivate() {
    SKIP_ON_WINDOWS("the permission bits of Unix");
    const Folder folder;
    put(folder / "a", "old");
    std::filesystem::permissions(folder / "a", Perms::owner_all);
    put(folder / "a", "new");
    QVERIFY(std::filesystem::status(folder / "a").permissions() == Perms::owner_all);
  }

  void aFailureLeavesTheOldFileAndNoStub() {
    const Folder folder;
    put(folder / "a", "old");
    QVERIFY_THROWS_EXCEPTION(Cancelled, writeFile(folder / "a", [](std::ostream& out) {
                               out << "half" << std::flush;
                               throw Cancelled();
                             }));
    QCOMPARE(contentsOf(folder / "a"), "old");
    QCOMPARE(folder.names(), QStringList{"a"});
  }

  void soDoesAFullDisk() {
    NEEDS_FULL_DISK();
    const Folder folder;
    put(folder / "a", "old");
    // A short text fails only when it is flushed, a long one while it is written.
    for (const std::size_t size : {20, 100000}) {
      VERIFY_REFUSED(Error, "a: File too large", const FullDisk full(10);
                     put(folder / "a", std::string(size, 'x')));
    }
    QCOMPARE(contentsOf(folder / "a"), "old");
    QCOMPARE(folder.names(), QStringList{"a"});
  }

  void refusesAtOnceWhatCannotBeWritten() {
    const Folder folder;
    put(folder / "a", "old");
    std::filesystem::permissions(folder / "a", Perms::owner_read);
    VERIFY_REFUSED(Error, "a: it is read-only", PendingFile{folder / "a"});
    VERIFY_REFUSED(Error, "it is a folder", PendingFile{folder / "."});
    VERIFY_REFUSED(Error, "no/a: its folder does not exist", PendingFile{folder / "no/a"});
    VERIFY_REFUSED(Error, "too long", PendingFile{folder / QString(300, 'n')});
    QCOMPARE(folder.names(), QStringList{"a"});
  }

  void takesAnyName() {
    const Folder folder;
    for (const QString& name : {allowed("-été 热 100%d:.csv"), QString(240, 'n')}) {
      put(folder / name, "text");
      QCOMPARE(contentsOf(folder / name), "text");
    }
  }

  void followsLinks() {
    SKIP_ON_WINDOWS("symbolic links for users who are no administrators");
    const Folder folder;
    std::filesystem::create_symlink("real", folder / "link");
    for (const char* text : {"made", "replaced"}) {
      put(folder / "link", text);
      QVERIFY(std::filesystem::is_symlink(folder / "link"));
      QCOMPARE(contentsOf(folder / "real"), text);
    }
    std::filesystem::create_symlink("loop", folder / "loop");
    VERIFY_REFUSED(Error, "symbolic links", PendingFile{folder / "loop"});
  }

  void writesStraightIntoAPipe() {
    SKIP_ON_WINDOWS("pipes among its files");
#ifndef _WIN32
    const Folder folder;
    QCOMPARE(mkfifo((folder / "pipe").c_str(), 0600), 0);
    QFile reader;
    QVERIFY(reader.open(open((folder / "pipe").c_str(), O_RDONLY | O_NONBLOCK), QIODevice::ReadOnly,
                        QFile::AutoCloseHandle));
    put(folder / "pipe", "text");
    QCOMPARE(reader.read(4), "text");
    QVERIFY(std::filesystem::is_fifo(folder / "pipe"));
#endif
  }

  void appendsToARedirectedDescriptor() {
    SKIP_ON_WINDOWS("/dev/fd");
    const Folder folder;
    put(folder / "log", "one ");
    QFile log(folder / "log");
    QVERIFY(log.open(QIODevice::Append));
    put(std::filesystem::path("/dev/fd") / std::to_string(log.handle()), "two");
    QCOMPARE(contentsOf(folder / "log"), "one two");
  }

  void manyFilesTakeTheirNamesTogether() {
    const Folder folder;
    put(folder / "0", "old");
    constexpr int count = 1100;  // More than a process usually has descriptors.
    for (const bool commits : {false, true}) {
      {
        PendingFiles files(folder / "0");
        for (int i = 0; i < (commits ? count : 3); ++i) {
          files.add(folder / QString::number(i), [&](PendingFile& file) {
            file.write([&](std::ostream& out) { out << i + 1000; });
          });
        }
        if (commits) files.commit();
      }
      QCOMPARE(contentsOf(folder / "0"), commits ? "1000" : "old");
      QCOMPARE(folder.names().size(), commits ? count : 1);
    }
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(pending_file_test, sierpinski::test::PendingFileTest)
#include "pending_file_test.moc"
