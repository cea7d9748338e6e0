#include "tests/app/program.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/video.hpp"
#include "ui/platform/pending_file.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// What the real program makes of render --stage all.
class SlidesTest : public QObject {
  Q_OBJECT

  [[nodiscard]] QStringList pagesOf(const char* file) const {
    return QString(outputOf("pdftotext", {pathForTools(program_.folder / file), "-"}))
        .split('\f', Qt::SkipEmptyParts)
        .replaceInStrings(QRegularExpression("\\s+"), " ");
  }

  Program program_;

 private slots:
  void initTestCase() const {
    // The second stage takes 2.5 s to play, in which a plate goes from cold to hot.
    writeFile(program_.folder / "own.heat", [](std::ostream& out) {
      out << R"({"version": 4, "problem": {"shape": "square", "level": 1, "scheme": "exact", "sides": 1, "initial": "uniform:0"},
        "lesson": {"title": "Xtitle <b>", "equation": "\\text{Xequation}", "stages": [
          {"say": {"en": "It is cold.", "fr": "Il fait froid."}, "time": {"now": 0}},
          {"ask": "What now?", "say": "It warms.", "time": {"end": 0.2, "speed": 10, "spacing": "linear"},
           "view": {"plot": "history"}},
          {"ask": "How much?", "say": "One.", "problem": {"resistance": ["x0", "x1"]}}]}})";
    });
  }

  void aPdfHasAPageForEachQuestionAndEachAnswer() {
    program_("render own.heat --stage all --out own.pdf");
    const QStringList pages = pagesOf("own.pdf");
    QCOMPARE(pages.size(), 5);
    for (const auto& [page, words] : {std::pair{0, "It is cold."},
                                      {0, "Xtitle <b>"},
                                      {0, "Xequation"},
                                      {0, "1/3"},
                                      {1, "What now?"},
                                      {1, "2/3"},
                                      {2, "It warms."},
                                      {2, "t = 0.2"},
                                      {2, "Maximum"},
                                      {3, "R = ?"},
                                      {4, "R = 1"}})
      QVERIFY2(QString(pages[page]).remove(' ').contains(QString(words).remove(' ')),
               qPrintable(pages[page] + " lacks " + words));
    for (const int question : {1, 3})
      QVERIFY2(!pages[question].contains('X') && !pages[question].contains("Maximum"),
               qPrintable(pages[question]));

    program_("render own.heat --stage all --language fr --level 2 --out fr.pdf");
    const QStringList french = pagesOf("fr.pdf");
    QVERIFY(french[0].contains("Il fait froid.") && french[1].contains("pensez-vous") &&
            french[4].contains("m = 2"));
  }

  void aFilmPausesAtEachQuestionAndThenPlays() {
    program_("render own.heat --stage all --size 512x384 --fps 4 --out own.mp4");
    const Video film = decodeVideo(program_.folder / "own.mp4");
    // For each frame: whether its words are in the blue of a question, and the plate's colour.
    const auto asks = [](const QImage& frame) {
      int blue = 0;
      for (int x = 10; x < 70; ++x) {
        for (int y = 28; y < 44; ++y)
          blue += qBlue(frame.pixel(x, y)) > qRed(frame.pixel(x, y)) + 60 ? 1 : 0;
      }
      return blue > 20;
    };
    const auto plate = [](const QImage& frame) { return frame.pixelColor(150, 200); };
    const auto question = std::ranges::find_if(film.frames, asks);
    const auto answer = std::find_if_not(question, film.frames.end(), asks);
    const auto second = std::find_if(answer, film.frames.end(), asks);
    QVERIFY(question - film.frames.begin() >= 8 && answer - question >= 16 &&
            second - answer >= 18);
    QVERIFY(second != film.frames.end() && !asks(film.frames.back()));
    QVERIFY(colourDistance(plate(*question), plate(answer[-1])) < 4 &&
            colourDistance(plate(*question), plate(*answer)) < 4);
    QVERIFY(plate(answer[3]).red() > plate(*answer).red() + 40 &&
            plate(answer[9]).green() > plate(answer[3]).green() + 20);
    QVERIFY(colourDistance(plate(answer[10]), plate(second[-1])) < 4);
  }

  void whatCannotHoldALessonIsRefused() {
    for (const auto& [line, reason] :
         {std::pair{"render --stage all --out a.pdf", "no lesson"},
          {"render own.heat --stage all --out a.png", ".pdf, .mp4, .webm, .html"},
          {"render own.heat --stage all --frames 5 --out a.mp4", "--frames"},
          {"render own.heat --stage all --level 99 --out a.pdf", "Stage 1"},
          {"solve own.heat --stage all", "is for render"}}) {
      QCOMPARE(program_.run(line), 2);
      QVERIFY2(program_.errors.contains(reason), qPrintable(program_.errors));
    }
    QVERIFY(QDir(program_.folder.path()).entryList({"a.*"}).isEmpty());
  }
};

SIERPINSKI_TEST(slides_test, SlidesTest)
#include "slides_test.moc"
