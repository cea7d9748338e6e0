#include "tests/app/browser.hpp"
#include "tests/app/program.hpp"
#include "tests/support/suite.hpp"
#include "ui/platform/pending_file.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class CourseTest : public QObject {
  Q_OBJECT

 private slots:
  void everyLessonIsAPageThatPlays() {
    Program program;
    const QString lessons =
        program.environment.value("XDG_DATA_HOME") + "/sierpinski-heat/lessons/";
    QDir().mkpath(lessons);
    const auto write = [&](const QString& name, const char* text) {
      writeFile(toPath((lessons + name).toStdString()), [&](std::ostream& out) { out << text; });
    };
    write("Été #1.heat",
          R"({"version": 2, "lesson": {"title": "<i>Mine</i>"}, "problem": {"level": 2}})");
    write("ete-1.heat", R"({"version": 1, "problem": {"level": 3}})");
    write("broken.heat", R"({"version": 2, "problem": {"level": 99}})");
    program("course --out \"my site\"");
    QVERIFY2(program.errors.contains("'broken.heat' was left out") &&
                 program.errors.contains("from 1 to 15"),
             qPrintable(program.errors));

    const QDir site(program.folder.path() + "/my site");
    const qsizetype count = program("presets").count("Lesson: ") + 2;
    QCOMPARE(site.entryList(QDir::Files | QDir::Hidden).size(), count + 1);
    qint64 bytes = 0;
    for (const QFileInfo& file : site.entryInfoList(QDir::Files)) {
      QVERIFY2(file.size() < 10'000'000, qPrintable(file.fileName()));
      bytes += file.size();
    }
    QVERIFY(bytes < 60'000'000);

    Browser browser;
    browser.setScreen({390, 844});
    browser.open(QUrl::fromLocalFile(site.filePath("index.html")));
    QCOMPARE(browser.evaluate("document.querySelectorAll('h2').length"), 9);
    QVERIFY(browser.textOf("main").contains("second-year students"));
    const QStringList titles = browser.evaluate("[...document.links].map(link => link.innerText)")
                                   .toVariant()
                                   .toStringList();
    QCOMPARE(titles.size(), count);
    QVERIFY(titles.contains("<i>Mine</i>") && titles.contains("ete-1"));
    browser.load([&] { browser.click("a"); });
    for (const QString& title : titles) {
      browser.waitFor(QString("document.querySelector('#name').textContent == `%1` && "
                              "!!document.querySelector('#moment div')")
                          .arg(title));
      const int stages = browser.evaluate("document.querySelectorAll('#still li').length").toInt();
      for (int stage = 1; stage <= stages; ++stage) {
        const QString where = title + QString(", stage %1").arg(stage);
        browser.waitFor(QString("((words) => !words || words.innerText == sentence.innerText)("
                                "document.querySelector('#still li:nth-child(%1) span'))")
                            .arg(stage));
        if (browser.textOf("#next") == "Show") browser.press("PageDown", 34);
        QVERIFY2(browser.boxOf("#bar").bottom() <= 844, qPrintable(where));
        // Means could hide the very detail that a sentence is about. Only level 12 is too deep for
        // a page.
        QVERIFY2(!browser.textOf("#notes").contains(QRegularExpression(R"(solved on level \d\b)")),
                 qPrintable(where));
        const QJsonValue colours = browser.evaluate(
            "((canvas) => new Set(new Int32Array(canvas.getContext('2d').getImageData(0, 0, "
            "canvas.width, canvas.height).data.buffer)).size)(document.querySelector('canvas'))");
        QVERIFY2(colours.toInt() > 1, qPrintable(where));
        if (stage < stages) browser.press("PageDown", 34);
      }
      browser.load(
          [&] { title == titles.back() ? browser.click("nav a") : browser.press("PageDown", 34); });
    }
    browser.waitFor("document.title.includes('course')");
    for (const QString& address : browser.requests())
      QVERIFY2(address.startsWith("file:"), qPrintable(address));

    QCOMPARE(program.run("solve \"my site/index.html\""), 2);
    QVERIFY(program.errors.contains("carries no scene"));
  }
};

SIERPINSKI_TEST(course_test, CourseTest)
#include "course_test.moc"
