#include "core/io/pending_file.hpp"
#include "tests/app/browser.hpp"
#include "tests/app/program.hpp"
#include "tests/support/suite.hpp"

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
    for (const QFileInfo& file : site.entryInfoList(QDir::Files))
      QVERIFY2(file.size() < 10'000'000, qPrintable(file.fileName()));

    Browser browser;
    browser.setScreen({1100, 600});
    browser.open(QUrl::fromLocalFile(site.filePath("index.html")));
    QCOMPARE(browser.evaluate("document.querySelectorAll('h2').length"), 6);
    const QStringList titles = browser.evaluate("[...document.links].map(link => link.innerText)")
                                   .toVariant()
                                   .toStringList();
    QCOMPARE(titles.size(), count);
    QVERIFY(titles.contains("<i>Mine</i>") && titles.contains("ete-1"));
    browser.load([&] { browser.click("a"); });
    for (const QString& title : titles) {
      browser.waitFor(
          QString("document.title == `%1` && !!document.querySelector('#moment div')").arg(title));
      const QImage picture = browser.pictureOf(".pane").scaled(64, 64);
      QSet<QRgb> colours;
      for (int i = 0; i < 64 * 64; ++i) colours << picture.pixel(i % 64, i / 64);
      QVERIFY2(colours.size() > 8, qPrintable(title));
      if (title.contains("heat trace"))
        QVERIFY(browser.evaluate("plot.naturalWidth").toInt() > 100);
      browser.load([&] { browser.click(title == titles.back() ? "nav a" : "nav a:last-child"); });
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
