
#include <share.h>

#include "core/io/system_files.hpp"
#include "core/io/user_paths.hpp"
#include "tests/support/files.hpp"
#include "tests/support/suite.hpp"
#include "ui/platform/pending_file.hpp"

namespace sierpinski::test {

class FilesInUseTest : public QObject {
  Q_OBJECT

  static void put(const std::filesystem::path& path, const char* text) {
    writeFile(path, [&](std::ostream& out) { out << text; });
  }

  using Held = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

  static Held hold(const std::filesystem::path& path, int sharing) {
    return {_wfsopen(path.c_str(), L"rb", sharing), std::fclose};
  }

 private slots:
  void aFileInUseIsKept_data() {
    QTest::addColumn<int>("sharing");
    QTest::newRow("as a spreadsheet holds it") << _SH_DENYWR;
    QTest::newRow("as a player holds it") << _SH_DENYNO;
    QTest::newRow("alone") << _SH_DENYRW;
  }

  void aFileInUseIsKept() {
    QFETCH(int, sharing);
    const Folder folder;
    put(folder / "a", "old");
    {
      const Held held = hold(folder / "a", sharing);
      VERIFY_REFUSED(Error, "another program has it open", put(folder / "a", "new"));
    }
    QCOMPARE(contentsOf(folder / "a"), "old");
    QCOMPARE(folder.names(), QStringList{"a"});
  }

  void namesThatWindowsCannotHaveAreRefused() {
    const Folder folder;
    for (const char* name : {"12:30.csv", "why?.png", "a*b"})
      VERIFY_REFUSED(Error, "a name cannot have", put(folder / name, "text"));
    QCOMPARE(folder.names(), {});
  }

  void aSchoolsServerHoldsFiles() {
    const Folder folder;
    const ScopedVariable home("HOME", folder.path() + "/home");
    const std::filesystem::path share = L"\\\\school\\class";  // See wine.sh.
    put(share / "u.csv", "old");
    put(share / "u.csv", "new");
    QCOMPARE(contentsOf(files::located("u.csv", share)), "new");
    QCOMPARE(referenceTo(share / "u.csv", share / "monday"), "../u.csv");
    QCOMPARE(referenceTo(share / "u.csv", "\\\\school\\staff"), "//school/class/u.csv");
    const std::string reference = referenceTo(share / "u.csv", folder / ".");
    QCOMPARE(contentsOf(files::located(typedPath(reference), folder / ".")), "new");
  }

  void aFileOnAnotherDriveIsReferredToInFull() {
    const Folder folder;
    const ScopedVariable home("HOME", folder.path() + "/home");
    QCOMPARE(referenceTo("Z:\\data\\u.csv", folder / "."), "Z:/data/u.csv");
    QVERIFY(typedPath("~\\u.csv") == folder / "home/u.csv");
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(files_in_use_test, sierpinski::test::FilesInUseTest)
#include "files_in_use_test.moc"
