#include <QFileInfo>
#include <QtEndian>

#include "tests/support/files.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/windows.hpp"

namespace sierpinski::test {

/// The program as cmd starts it, from its folder on the PATH.
class CommandPromptTest : public QObject {
  Q_OBJECT

  /// Returns the status.
  int type(const QString& line) {
    QProcess prompt;
    prompt.setWorkingDirectory(folder_.path());
    prompt.setNativeArguments("/v:on /s /c \"" + line + "\"");
    prompt.start("cmd", QStringList());
    prompt.waitForFinished(-1);
    out_ = prompt.readAllStandardOutput();
    errors_ = prompt.readAllStandardError();
    return prompt.exitCode();
  }

  Folder folder_;
  QString out_;
  QString errors_;

 private slots:
  void onlyTheLauncherAsksForAConsole() {
    const auto subsystemOf = [](const QString& file) {
      const std::string bytes = contentsOf(toPath(file.toStdString()));
      return qFromLittleEndian<quint16>(
          &bytes.at(qFromLittleEndian<quint32>(&bytes.at(0x3c)) + 92));
    };
    QCOMPARE(subsystemOf(windowsProgram()), 2);
    QCOMPARE(subsystemOf(windowsProgram().chopped(3) + "com"), 3);
  }

  void commandsPrintAndReturnTheirStatus() {
    QCOMPARE(type("sierpinski-heat solve --shape interval --level 1 --initial uniform:2 --time 0"),
             0);
    QCOMPARE(out_, "address,x,y,z,u\nA,0.25,0,0,2\nB,0.75,0,0,2\n");
    QCOMPARE(type("sierpinski-heat resistance .A .B > r.txt"), 0);
    QVERIFY(contentsOf(folder_ / "r.txt").starts_with("0.666"));
    QCOMPARE(type("sierpinski-heat solve --level é"), 2);
    QVERIFY2(errors_.contains("--level: 'é'") && out_.isEmpty(), qPrintable(errors_));
    QCOMPARE(type("sierpinski-heat solve --out no\\u.csv"), 1);
  }

  void anyPathWillDo_data() {
    QTest::addColumn<QString>("place");
    QTest::newRow("relative") << "Mes cours\\été 热\\";
    QTest::newRow("with a drive") << QDir::toNativeSeparators(folder_.path()) + "\\é 热\\";
    QTest::newRow("on the network") << "\\\\school\\class\\é 热\\";  // See wine.sh.
  }

  void anyPathWillDo() {
    QFETCH(QString, place);

    const QDir folder(QDir(folder_.path()).filePath(place));
    QVERIFY(folder.mkpath("."));
    for (int again = 0; again < 2; ++again) {
      QCOMPARE(
          type(
              QString(
                  "sierpinski-heat solve --level 2 --out \"%1é 热.csv\" --save-scene \"%1热.heat\"")
                  .arg(place)),
          0);
    }
    QCOMPARE(type(QString("sierpinski-heat render \"%1热.heat\" --initial \"file:%1é 热.csv\" "
                          "--size 64x48 --frames 2 --out \"%1é 热.mp4\"")
                      .arg(place)),
             0);
    QCOMPARE(folder.entryList(QDir::Files | QDir::Hidden),
             (QStringList{"é 热.csv", "é 热.mp4", "热.heat"}));
  }

  void theNullDeviceTakesAnything() {
    QCOMPARE(type("sierpinski-heat solve --level 2 --out NUL"), 0);
    QCOMPARE(errors_ + out_, "");
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(command_prompt_test, sierpinski::test::CommandPromptTest)
#include "command_prompt_test.moc"
