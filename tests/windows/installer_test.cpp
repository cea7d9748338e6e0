#include <QSettings>
#include <QStandardPaths>

#include "tests/support/files.hpp"
#include "tests/support/suite.hpp"
#include "ui/platform/pending_file.hpp"

namespace sierpinski::test {

class InstallerTest : public QObject {
  Q_OBJECT

  static QString registered(const QString& key) {
    return QSettings("HKEY_CURRENT_USER\\Software", QSettings::NativeFormat).value(key).toString();
  }

 private slots:
  void theZipIsSmall() {
    const qint64 bytes = QFileInfo(QString(SETUP).replace("-setup.exe", ".zip")).size();
    QVERIFY(bytes > 0 && bytes < 40'000'000);
  }

  void installsOpensAndLeavesTheUsersFiles() {
    const QDir home(qEnvironmentVariable("LOCALAPPDATA") + "/Programs/Sierpinski Heat");
    const QString program = QDir::toNativeSeparators(home.filePath("sierpinski-heat.exe"));
    const QString entry = QStandardPaths::writableLocation(QStandardPaths::ApplicationsLocation) +
                          "/Sierpinski Heat.lnk";
    const QString command = "Classes/SierpinskiHeat.Scene/shell/open/command/.";
    QCOMPARE(QProcess::execute(SETUP, {"/S"}), 0);
    QCOMPARE(QFileInfo(QFileInfo(entry).symLinkTarget()), QFileInfo(program));
    QCOMPARE(registered("Classes/.heat/."), "SierpinskiHeat.Scene");
    QCOMPARE(registered(command), '"' + program + "\" \"%1\"");

    // As a double click on a scene does.
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"}) qunsetenv(name);
    const QString scene = home.filePath("docs/été 热.heat");
    QCOMPARE(QProcess::execute(program, {"shape", "--save-scene", scene}), 0);
    QProcess window;
    window.startCommand(registered(command).replace("%1", QDir::toNativeSeparators(scene)));
    const QString preferences =
        qEnvironmentVariable("APPDATA") + "/sierpinski-heat/preferences.json";
    QVERIFY(QTest::qWaitFor([&] { return QFile::exists(preferences); }, 60'000));
    QVERIFY(QProcess::execute(SETUP, {"/S"}) != 0);
    window.kill();
    window.waitForFinished();

    const QString listed = "Microsoft/Windows/CurrentVersion/Uninstall/SierpinskiHeat/DisplayName";
    // The trial of OpenGL may outlive a window that is killed, and while it runs nothing is
    // removed.
    for (int attempt = 0; attempt < 10; ++attempt) {
      QCOMPARE(QProcess::execute(home.filePath("uninstall.exe"), {"/S"}), 0);
      if (QTest::qWaitFor([&] { return registered(listed).isEmpty(); }, 6'000)) break;
    }
    QCOMPARE(registered(listed), "");
    QCOMPARE(registered(command) + registered("Classes/.heat/."), "");
    QVERIFY(!QFile::exists(entry) && QFile::exists(preferences));
    const QDir::Filters all = QDir::AllEntries | QDir::NoDotAndDotDot;
    QCOMPARE(home.entryList(all), QStringList{"docs"});
    QCOMPARE(QDir(home.filePath("docs")).entryList(all), QStringList{"été 热.heat"});
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(installer_test, sierpinski::test::InstallerTest)
#include "installer_test.moc"
