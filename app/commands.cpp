#include "app/commands.hpp"

#include <QApplication>
#include <csignal>
#include <iomanip>
#include <iostream>

#include "app/terminal.hpp"
#include "core/domain/materials.hpp"
#include "core/domain/solving.hpp"
#include "core/domain/speed_up.hpp"
#include "core/io/numbers.hpp"
#include "core/io/user_paths.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/scene_file.hpp"
#include "core/simulation/study.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/export/data/data_export.hpp"
#include "ui/export/pictures/picture_export.hpp"
#include "ui/export/pictures/vector_export.hpp"
#include "ui/export/slides/lesson_export.hpp"
#include "ui/export/web/course_export.hpp"
#include "ui/export/web/web_page.hpp"
#include "ui/lessons/showpieces.hpp"
#include "ui/platform/display.hpp"
#include "ui/platform/language.hpp"
#include "ui/plots/plot_export.hpp"
#include "ui/render/display_check.hpp"
#include "ui/render/gl_surface.hpp"
#include "ui/render/renderer.hpp"
#include "ui/window/main_window.hpp"

namespace sierpinski {
namespace {

int openWindow(Invocation invocation, char** argv) {
  choosePlatform();
  if (!displayAvailable()) explainMissingDisplay();
#ifdef SIGPIPE
  std::signal(SIGPIPE, SIG_IGN);  // An export into a closed pipe is to fail, not to end the window.
#endif
  int argc = 1;
  const QApplication application(argc, argv);
  const Preferences preferences = Preferences::load();
  prepareApplication(invocation.language.empty() ? preferences.language
                                                 : QString::fromStdString(invocation.language));
  QGuiApplication::setDesktopFileName("sierpinski-heat");
  if (!invocation.themeGiven) invocation.scene.view.theme = preferences.theme;
  MainWindow window(std::move(invocation.scene), std::move(invocation.origin), preferences);
  const DisplayCheck check;
  window.show();
  return QApplication::exec();
}

/// A command gives the same file in every locale.
void prepareCommand(const Invocation& invocation) {
  prepareApplication(invocation.language.empty() ? "en"
                                                 : QString::fromStdString(invocation.language));
}

void solveCells(const Invocation& invocation) {
  Terminal terminal;
  terminal.finish(invocation.request.path.empty()
                      ? printCells(std::cout, invocation.scene, terminal.task())
                      : exportData(invocation.scene, invocation.request, terminal.task()));
}

void renderPictures(const Invocation& invocation, char** argv) {
  choosePlatform();
  if (!displayAvailable()) choosePlatformWithoutDisplay();
  int argc = 1;
  const QApplication application(argc, argv);
  prepareCommand(invocation);
  DisplayCheck().wait();
  GlSurface surface;
  Renderer renderer(surface);
  Terminal terminal;
  std::vector<Message> notes = (invocation.request.wholeLesson ? exportLessonFilm : exportPictures)(
      invocation.scene, invocation.request, renderer, terminal.task());
  if (renderer.note()) notes.push_back(*renderer.note());
  terminal.finish(notes);
}

void printSpectrum(const Invocation& invocation) {
  const Problem& problem = invocation.scene.runs.front().problem;
  Terminal terminal;
  const std::vector<Eigenvalue> lowest = spectrumWithProgress(
      problem, invocation.count, {terminal.task().stop, terminal.task().report});
  terminal.finish({});
  if (reacts(invocation.scene.runs.front()))
    terminal.finish(
        {Message::tr("These are the rates of diffusion alone. The plot spectrum also "
                     "shows which modes the reaction makes grow.")});
  std::cout << "eigenvalue,multiplicity\n";
  for (const Eigenvalue& e : lowest)
    std::cout << formatNumber(e.value) << ',' << e.multiplicity << '\n';
  const std::size_t reach = reachableModes(problem);
  if (lowest.size() < invocation.count && reach < remainingCells(problem.domain).size())
    terminal.finish(
        {Message::tr("On this level, only the lowest %1 modes are within reach.").arg(reach)});
}

void printConvergence(const Scene& scene) {
  const Convergence result = studyConvergence(scene.runs.front(), scene.timeline.end);
  std::cerr << (result.whyNoLevels ? result.whyNoLevels->text()
                                   : "In m: exact in time, against level " +
                                         std::to_string(result.referenceLevel) + ".")
            << " In h: " << nameOf(result.scheme)
            << ", against the exact scheme up to t = " << formatNumber(result.stepEnd, 3) << ".\n";
  std::cout << "study,level,dt,error,order\n";
  for (const bool inStep : {false, true}) {
    for (const ConvergenceRow& row : inStep ? result.inStep : result.inLevel) {
      std::cout << (inStep ? "h," : "m,") << row.level << ','
                << (inStep ? formatNumber(row.step) : "") << ',' << formatNumber(row.error) << ','
                << (row.order ? formatNumber(*row.order, 4) : "") << '\n';
    }
  }
}

void printResistance(const Run& run) {
  Terminal terminal;
  const Terminals& terminals = std::get<MeasuresResistance>(run.experiment.purpose).terminals;
  const double value =
      resistanceBetween(terminals, run.domain(), {terminal.task().stop, terminal.task().report})
          .value;
  terminal.finish(areSidesThatTouch(terminals, run.shape())
                      ? std::vector{Message::tr("These sides touch, so R falls to 0 as m grows.")}
                      : std::vector<Message>());
  std::cout << formatNumber(value) << '\n';
}

/// A pattern whose directions differ has a row for each, and no spectral dimension.
void printDirections(const Shape& shape) {
  std::cout << "children,dimension,speed-up,walk-dimension,spectral-dimension,direction\n";
  for (const auto& [from, to, speedUp] : shape.measuredSpeedUps().directions) {
    std::cout << shape.children();
    for (const double figure : {shape.fractalDimension(), speedUp, shape.levelsFor(speedUp)})
      std::cout << ',' << formatNumber(figure, 12);
    std::cout << ",," << shape.boundaryParts[from] << '-' << shape.boundaryParts[to] << '\n';
  }
}

void printShape(const Shape& shape) {
  if (const auto obstacle = obstacleToConvergence(shape)) {
    Terminal().finish({*obstacle});
  } else if (hasEstimatedSpeedUp(shape) && shape.speedUp() == shape.naturalSpeedUp()) {
    Terminal().finish({estimateCaveat()});
  }
  if (!shape.measuredSpeedUps().directions.empty()) return printDirections(shape);
  std::cout << "children,dimension,speed-up,walk-dimension,spectral-dimension\n"
            << shape.children();
  for (const double figure : {shape.fractalDimension(), shape.speedUp(), shape.walkDimension(),
                              shape.spectralDimension()})
    std::cout << ',' << formatNumber(figure, 12);
  std::cout << '\n';
}

/// Plots, pages and vector files are painted by Qt alone, and so need no display.
void writeWithoutDisplay(const Invocation& invocation, char** argv) {
  choosePlatformWithoutDisplay();
  int argc = 1;
  const QApplication application(argc, argv);
  prepareCommand(invocation);
  Terminal terminal;
  const Scene& scene = invocation.scene;
  const std::filesystem::path& out = invocation.request.path;
  std::vector<Message> notes;
  if (invocation.command == Command::Course) {
    notes = exportCourse(out, scene.view.theme, terminal.task());
  } else if (invocation.command == Command::Render) {
    notes = (isForPage(invocation.request) ? exportWebPage
             : invocation.request.wholeLesson
                 ? exportSlides
                 : exportVector)(scene, invocation.request, terminal.task());
  } else if (out.empty()) {
    const ChartData data = measurePlot(scene, terminal.task());
    std::cout << Charts::csv(data);
    notes = data.notes;
  } else {
    notes = exportPlot(scene, invocation.request, terminal.task());
  }
  terminal.finish(notes);
}

void printPresets() {
  for (const std::string& name : presetNames()) {
    const Showpiece* showpiece = showpieceOf(name);
    std::cout << std::left << std::setw(24) << name
              << (showpiece != nullptr ? showpiece->title.text()
                                       : "Lesson: " + numberOf(name) +
                                             textIn(loadPreset(name).lesson.value().title, "en"))
              << '\n';
  }
}

/// Says what an interrupted command has left.
Error interruption(const Invocation& invocation) {
  const std::filesystem::path& out = invocation.request.path;
  const bool streamed = out.empty() || isStream(out);
  const Message output = streamed                       ? Message::tr("The output is incomplete.")
                         : invocation.saveScene.empty() ? Message::tr("No file was changed.")
                                                        : Message::tr("No other file was changed.");
  if (invocation.saveScene.empty()) return Error(Message::tr("Interrupted. %1").arg(output));
  return Error(Message::tr("Interrupted. The scene was written to %1. %2")
                   .arg(toText(invocation.saveScene))
                   .arg(output));
}

int dispatch(const Invocation& invocation, char** argv) {
  switch (invocation.command) {
    case Command::Window:
      return openWindow(invocation, argv);
    case Command::Solve:
      solveCells(invocation);
      break;
    case Command::Render:
      (pictureFormat(invocation.request.path).content == FormatRow::Content::Pixels
           ? renderPictures
           : writeWithoutDisplay)(invocation, argv);
      break;
    case Command::Spectrum:
      printSpectrum(invocation);
      break;
    case Command::Converge:
      printConvergence(invocation.scene);
      break;
    case Command::Resistance:
      printResistance(invocation.scene.runs.front());
      break;
    case Command::Shape:
      printShape(invocation.scene.runs.front().shape());
      break;
    case Command::Plot:
    case Command::Course:
      writeWithoutDisplay(invocation, argv);
      break;
    case Command::Presets:
      printPresets();
      break;
  }
  if (!std::cout.flush())
    throw Error(Message::tr("Standard output could not be written. Is the disk full?"));
  return 0;
}

}  // namespace

int execute(const Invocation& invocation, char** argv) {
  for (const std::string& note : invocation.notes) std::cerr << note << '\n';
  if (!invocation.saveScene.empty()) writeScene(invocation.saveScene, invocation.scene);
  try {
    return dispatch(invocation, argv);
  } catch (const Cancelled&) {
    throw interruption(invocation);
  }
}

}  // namespace sierpinski
