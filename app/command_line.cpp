#include "app/command_line.hpp"

#include <algorithm>
#include <map>

#include <CLI/CLI.hpp>

#include "core/domain/solving.hpp"
#include "core/export/file_names.hpp"
#include "core/export/options.hpp"
#include "core/export/own_files.hpp"
#include "core/io/numbers.hpp"
#include "core/io/user_paths.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/intent.hpp"
#include "core/scene/parameters.hpp"
#include "core/scene/property.hpp"
#include "core/scene/ready_equations.hpp"
#include "core/scene/settings.hpp"
#include "core/scene/stages.hpp"
#include "core/scene/sweep.hpp"
#include "core/scene/values.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/export/web/course_export.hpp"
#include "ui/plots/chart_file.hpp"

namespace sierpinski {
namespace {

constexpr const char* examples = R"(Examples:
  sierpinski-heat --preset paper-tetrahedron
  sierpinski-heat --level 13 --scheme exact --corner A=1
  sierpinski-heat --shape carpet --sides insulated --side x0=1
  sierpinski-heat solve --level 4 --steps 100 --out cells.csv
  sierpinski-heat render --steps 500 --size 1920x1080 --out gasket.png
  sierpinski-heat render --sheet 0,10,100,500 --theme light --out figure.pdf
  sierpinski-heat render --preset paper-tetrahedron --orbit 360 --out heat.gif
  sierpinski-heat render --preset carpet --out lesson.html
  sierpinski-heat render --preset refining --stage 4 --out slower.mp4
  sierpinski-heat render --preset corners --stage all --out slides.pdf
  sierpinski-heat render --sweep level=3,4,5 --out levels.png
  sierpinski-heat --parameter r=50 --source 'formula:r*u*(1-u)'
  sierpinski-heat --compare scheme=implicit --compare dt=1e-3
  sierpinski-heat spectrum --level 10 --corners insulated --count 5
  sierpinski-heat solve --initial uniform:0 --heater AB=1 --steady
  sierpinski-heat resistance .A A.B
  sierpinski-heat shape --shape 'square:.#./###/.#.'
  sierpinski-heat plot --walkers 10000 --plot spread --out spread.pdf

Exit status: 0 on success, 2 for a bad option or input, 1 for any other failure.)";

/// The text of each option as it was typed, by its name. CLI11 fills it, and we interpret it.
using Given = std::map<std::string, std::vector<std::string>>;

void addOption(CLI::App& app, Given& given, const std::string& group, const std::string& name,
               const std::string& valueName, const std::string& help) {
  const auto keep = [&given, name](const std::string& value) { given[name].push_back(value); };
  CLI::Option* option = valueName.empty()
                            ? app.add_flag("--" + name + ",!--no-" + name)->description(help)
                            : app.add_option("--" + name)->description(help)->type_name(valueName);
  option->group(group)->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)->each(keep);
}

void addSceneOptions(CLI::App& app, Given& given) {
  app.add_option("SCENE")
      ->description("A scene file, or a PNG or a web page made by this program")
      ->each([&given](const std::string& file) { given["SCENE"].push_back(file); });
  addOption(app, given, "Scene", "preset", "NAME",
            "paper-gasket (the default), or another that the command presets lists");
  addOption(app, given, "Scene", "stage", "N",
            "That stage of a lesson, from 1; or all, to render its slides or its film");
  addOption(app, given, "Scene", "save-scene", "FILE", "Also write the scene as JSON");
  for (const auto& setting : runSettings()) {
    if (!setting.option.empty())
      addOption(app, given, "Problem", setting.option, setting.valueName, setting.help);
  }
  addOption(app, given, "Problem", "compare", "OPTION=VALUE",
            "Add a second run that differs in this; repeatable");
  for (const auto& setting : sceneSettings()) {
    if (setting.option.empty()) continue;
    addOption(app, given, setting.key.starts_with("view.") ? "View" : "Time", setting.option,
              setting.valueName, setting.help);
  }
}

/// Calls `read` with each value given for an option, and names the option in its errors.
template <class Read>
void readEach(const Given& given, const std::string& name, const Read& read,
              const std::string& prefix = "--") {
  if (!given.contains(name)) return;
  for (const std::string& text : given.at(name)) within(prefix + name, [&] { read(text); });
}

template <class Target>
void applySettings(const Given& given, const std::vector<Setting<Target>>& settings, Target& target,
                   const std::string& prefix = "--") {
  for (const Setting<Target>& setting : settings) {
    readEach(
        given, setting.option, [&](const std::string& text) { setting.read(target, text); },
        prefix);
  }
}

/// Options that change the shape or the level must not drop or alter a part of the run unsaid.
void refuseLosses(const Given& given, const Run& was, const Run& run, const std::string& prefix) {
  const auto withValue = [&](const std::string& option) {
    return prefix + option + (prefix == "--" ? " VALUE" : "=VALUE");
  };
  for (const auto& [option, key, what] : misfitsOn(run.shape(), was)) {
    if (option.empty()) throw InputError(what);
    // These options add to a list, unless one of them is empty.
    const bool adds = option == "material" || option == "heater";
    if (given.contains(option) && (!adds || std::ranges::count(given.at(option), "") > 0)) continue;
    const std::string emptied = prefix + option + (prefix == "--" ? " ''" : "=");
    throw InputError(
        adds ? Message::tr("%1 Clear them all with %2, and then give those for this shape.")
                   .arg(what)
                   .arg(emptied)
             : Message::tr("%1 Give another with %2.").arg(what).arg(withValue(option)));
  }
  for (const Role role : allRoles) {
    const std::string option = optionOf(role);
    const std::optional<Message> lost = lostMode(was, run, role);
    if (lost && !given.contains(option))
      throw InputError(Message::tr("%1 Give another with %2.").arg(*lost).arg(withValue(option)));
  }
}

/// The options that --compare gives the second run.
Given differencesIn(const Given& given) {
  std::vector<std::string> known;
  for (const auto& setting : runSettings()) {
    if (!setting.option.empty()) known.push_back(setting.option);
  }
  Given differences;
  readEach(given, "compare", [&](const std::string& text) {
    const std::size_t equals = text.find('=');
    const std::string name = text.substr(0, equals);
    if (std::ranges::find(known, name) == known.end()) throw unknownName(name, listed(known));
    differences[name].push_back(equals == std::string::npos ? "true" : text.substr(equals + 1));
  });
  return differences;
}

/// Of two runs with different equations, --field is for each one that has such a field.
void applyField(const Given& given, std::span<Run> runs) {
  readEach(given, "field", [&](const std::string& name) {
    const auto has = [&](const Run& run) {
      return std::ranges::count(run.traits().fields, lowerCase(trimmed(name)), &FieldKind::name) >
             0;
    };
    const bool anyHas = std::ranges::any_of(runs, has);
    for (Run& run : runs) {
      if (has(run) || !anyHas) propertyNamed("field").settings.front().read(run, name);
    }
  });
}

/// Options change both of two runs alike, and --compare then the second alone.
void applyRunOptions(const Given& given, Scene& scene) {
  const std::vector<Run> stored = scene.runs;
  const auto apply = [](const Given& options, Run& run, const std::string& prefix) {
    const Run was = run;
    applySettings(options, runSettings(), run, prefix);
    if (run.hasVaryingTerms() && !was.hasVaryingTerms() && !options.contains("scheme"))
      run.scheme = Scheme::Exact;
    refuseLosses(options, was, run, prefix);
    checkProblem(run.problem);
  };
  Given common = given;
  common.erase("field");
  for (Run& run : scene.runs) apply(common, run, "--");
  const Given differences = differencesIn(given);
  if (!differences.empty()) {
    scene.runs.resize(2, Run(scene.runs.front()));
    apply(differences, scene.runs.back(), "--compare ");
  }
  applyField(given,
             std::span(scene.runs).first(differences.contains("field") ? 1 : scene.runs.size()));
  suitTimeUnit(scene);
  if (given.contains("equation")) suitTimeline(scene, given.at("equation").back());

  // A step that came with the scene gives way if the options make it unstable. One given does not.
  for (std::size_t i = 0; i < scene.runs.size(); ++i) {
    const bool compared = i == 1 && !differences.empty();
    if (!(compared ? differences : given).contains("dt") &&
        !isUnstable(i == 0 ? stored.front() : stored.back()))
      keepStable(scene.runs[i]);
    within(compared ? "--compare dt" : "--dt", [&] { checkStep(scene.runs[i]); });
  }
}

/// Those of the command `resistance`.
void readPlaces(const Given& given, Run& run) {
  if (given.contains("resistance"))
    throw InputError(Message::tr("Give %1 or %2, not both.").arg("FROM TO").arg("--resistance"));
  run.experiment.purpose =
      parseTerminals({given.at("FROM").back(), given.at("TO").back()}, run.shape());
  reachMaterials(run);
}

/// A measurement of resistance sets the run aside. Another experiment is refused, and the rest
/// noted.
void checkSetAside(const Given& given, Invocation& invocation) {
  const std::vector<Run>& runs = invocation.scene.runs;
  const bool second = runs.size() > 1 && invocation.command != Command::Resistance;
  if (runs.front().evolves() || (second && runs.back().evolves())) return;
  for (const std::string name :
       {"source", "source-v", "heater", "walkers", "equation", "diffusivity"}) {
    if (given.contains(name))
      throw InputError(Message::tr("--%1 has no part in a resistance.").arg(name));
  }
  // The window keeps a boundary for when the measurement ends. A command would give the resistance
  // of another network than the one that was asked for.
  for (const std::string name : {"corner", "corners", "side", "sides"}) {
    readEach(given, name, [&](const std::string& text) {
      if (invocation.command != Command::Window &&
          parseCondition(name.ends_with('s') ? text : text.substr(text.find('=') + 1),
                         runs.front().parameters)
              .outside())
        throw InputError(
            Message::tr("A resistance is measured with all but its two ends insulated."));
    });
  }
  for (const std::string name : {"initial", "method", "scheme", "dt"}) {
    if (given.contains(name))
      invocation.notes.push_back("--" + name + " has no part in a resistance.");
  }
}

/// A parameter that nothing uses is most likely a slip, which would leave the meant one unchanged.
void refuseIdleParameters(const Given& given, const Scene& scene) {
  const auto check = [&](const std::string& text) {
    const std::string name(trimmed(text.substr(0, text.find('='))));
    if (!name.empty()) checkIsUsed(scene.runs, name);
  };
  readEach(given, "parameter", check);
  readEach(differencesIn(given), "parameter", check, "--compare ");
}

/// A flag's form with --no- does not count.
bool isGiven(const Given& given, const std::string& name) {
  return given.contains(name) && given.at(name).back() != "false" && given.at(name).back() != "-1";
}

bool writesPage(const Given& given, const Invocation& invocation) {
  return invocation.command == Command::Render && isForPage({typedPath(given.at("out").back())});
}

/// The window and a page show all stages, so there an option of the view applies to them all.
void applyViewToEveryStage(const Given& given, Invocation& invocation) {
  if (given.contains("stage") ||
      !(writesPage(given, invocation) || invocation.command == Command::Window))
    return;
  std::vector<Setting<Scene>> ofTheView = sceneSettings();
  std::erase_if(ofTheView, [](const Setting<Scene>& each) {
    return !each.key.starts_with("view.") || each.option == "sweep";
  });
  forEachStage(invocation.scene, [&, open = openStage(invocation.scene)](Scene& stage) {
    if (openStage(stage) != open) applySettings(given, ofTheView, stage);
  });
}

/// A sweep that came with the scene gives way to what is asked for here. One that is given does
/// not.
void suitSweep(const Given& given, Invocation& invocation) {
  Scene& scene = invocation.scene;
  if (!scene.view.sweep) return;
  const bool sweeps = std::ranges::count(std::array{Command::Window, Command::Render, Command::Plot,
                                                    Command::Solve, Command::Resistance},
                                         invocation.command) > 0;
  const bool otherPlot = invocation.command == Command::Plot && given.contains("plot") &&
                         plotOf(scene.view) != Plot::History;
  if (!given.contains("sweep")) {
    // The sweep of a stage is the slider of its page.
    if (openStage(scene) > 0 && invocation.command != Command::Window &&
        !writesPage(given, invocation))
      return scene.view.sweep.reset();
    const bool cells = invocation.command == Command::Solve;
    if (!sweeps || otherPlot || cells || given.contains("sheet") ||
        invocation.command == Command::Resistance)
      scene.view.sweep.reset();
    return;
  }
  within("--sweep", [&] {
    if (!sweeps || otherPlot)
      throw InputError(
          Message::tr("A sweep gives pictures, a page, or the readings of the plot "
                      "history. Use render, plot, solve or resistance."));
    (writesPage(given, invocation) ? checkSweepOfPage : checkSweep)(scene);
    for (std::size_t i = 0; given.contains("dt") && i < scene.view.sweep->values.size(); ++i) {
      if (scene.runs.front().step && !sweptScene(scene, i).runs.front().step)
        throw InputError(
            Message::tr("%1: %2")
                .arg(sweptValue(scene, i))
                .arg(Message::tr(
                    "The step is past the stability limit. Give a shorter one, or auto.")));
    }
  });
  // Their answer is then the table of a plot.
  if (invocation.command == Command::Resistance && scene.runs.size() > 1) {
    scene.runs.resize(1);
    invocation.notes.emplace_back("This is the first of two runs.");
  }
  if (invocation.command == Command::Solve || invocation.command == Command::Resistance)
    invocation.command = Command::Plot;
}

/// With --stage all, the scene's options apply to every stage.
void readWholeLesson(const Given& given, Invocation& invocation) {
  if (invocation.command != Command::Render)
    throw InputError(Message::tr("--stage all is for render. Here, give the number of one stage."));
  std::vector<std::string> idle{"sweep"};
  for (const ExportOption& option : exportOptions()) {
    if (!option.suitsLessons()) idle.push_back(option.name);
  }
  for (const std::string& name : idle) {
    if (isGiven(given, name))
      throw InputError(Message::tr("Give %1 or %2, not both.").arg("--stage all").arg("--" + name));
  }
  forEachStage(invocation.scene, [&](Scene& stage) {
    applyRunOptions(given, stage);
    refuseIdleParameters(given, stage);
    applySettings(given, sceneSettings(), stage);
    checkScene(stage);
  });
  loadTables(invocation.scene);
}

void readScene(const Given& given, Invocation& invocation) {
  for (const auto& [first, second] :
       {std::pair{"SCENE", "preset"}, std::pair{"steps", "time"}, std::pair{"steady", "time"},
        std::pair{"steady", "steps"}, std::pair{"steady", "at"}, std::pair{"frames", "duration"}}) {
    if (isGiven(given, first) && given.contains(second)) {
      throw InputError(Message::tr("Give %1 or %2, not both.")
                           .arg(first == std::string("SCENE") ? first : std::string("--") + first)
                           .arg(std::string("--") + second));
    }
  }
  Origin& origin = invocation.origin;
  Scene& scene = invocation.scene;
  if (given.contains("SCENE")) {
    origin.file = typedPath(given.at("SCENE").back());
    const bool bareWord = !origin.file.has_extension() && !origin.file.has_parent_path();
    if (std::error_code ignored; bareWord && !exists(origin.file, ignored)) {
      throw unknownName(toText(origin.file),
                        "solve, render, spectrum, converge, resistance, shape, plot, course, "
                        "presets, a scene file");
    }
    scene = loadScene(origin.file);
  } else {
    origin.preset =
        given.contains("preset") ? lowerCase(trimmed(given.at("preset").back())) : defaultPreset;
    scene = within("--preset", [&] { return loadPreset(origin.preset); });
  }
  readEach(given, "stage", [&](const std::string& text) {
    invocation.request.wholeLesson = lowerCase(trimmed(text)) == "all";
    if (!invocation.request.wholeLesson) scene = atStage(scene, parseStage(scene, text));
  });
  if (invocation.request.wholeLesson) return readWholeLesson(given, invocation);
  applyRunOptions(given, scene);
  if (invocation.command != Command::Window) refuseIdleParameters(given, scene);
  loadTables(scene);
  applySettings(given, sceneSettings(), scene);
  applyViewToEveryStage(given, invocation);
  if (invocation.command == Command::Resistance) readPlaces(given, scene.runs.front());
  checkSetAside(given, invocation);
  if (scene.timeline.now == steadyTime)
    within("--steady", [&] { std::ranges::for_each(scene.runs, checkSteady); });
  checkStages(scene);
  if (given.contains("difference") && scene.view.difference && !hasDifference(scene)) {
    throw InputError(
        Message::tr("--difference needs two runs of one shape that have cells in common, and no "
                    "resistance. Add a run with "
                    "--compare, as in --compare scheme=exact."));
  }
  suitSweep(given, invocation);
  invocation.themeGiven = given.contains("theme") || !origin.file.empty();
}

void readRequest(const Given& given, Invocation& invocation) {
  ExportRequest& request = invocation.request;
  using Text = const std::string&;
  readEach(given, "save-scene", [&](Text text) { invocation.saveScene = typedPath(text); });
  readEach(given, "language", [&](Text text) {
    if (text != "en" && text != "fr") throw unknownName(text, "en, fr");
    invocation.language = text;
  });
  readEach(given, "count",
           [&](Text text) { invocation.count = parseInteger(text, 1, 4 * maxCells); });
  const bool pictures = invocation.command == Command::Render;
  readEach(given, "out", [&](Text text) {
    request.path = typedPath(text);
    if (invocation.command == Command::Plot) {
      plotFormat(request.path);
      if (!given.contains("size")) request = usualPlotRequest(request.path);
    } else if (invocation.command == Command::Course) {
      if (!isForPage(request)) request.path /= "index.html";
    } else {
      (pictures ? pictureFormat : dataFormat)(request.path);
    }
  });
  for (const ExportOption& option : exportOptions())
    readEach(given, option.name, [&](Text text) { option.read(request, invocation.scene, text); });
  request = suitedToSweep(invocation.scene, request);
  if (pictures) within("--out", [&] { checkPictureRequest(invocation.scene, request); });
}

/// Of the files that a command writes. Those that print a table, or write many pages, have none.
const FormatRow* formatOf(const Invocation& invocation) {
  const std::filesystem::path& path = invocation.request.path;
  switch (invocation.command) {
    case Command::Render:
      return &pictureFormat(path);
    case Command::Solve:
      return path.empty() ? &rowOf(Format::Csv) : &dataFormat(path);
    case Command::Plot:
      return path.empty() ? &rowOf(Format::Csv) : &plotFormat(path);
    default:
      return nullptr;
  }
}

void noteIdleExportOptions(const Given& given, const FormatRow& format, Invocation& invocation) {
  for (const ExportOption& option : exportOptions()) {
    if (!given.contains(option.name) || option.appliesTo(format)) continue;
    const auto applies = [&](const FormatRow& row) {
      return option.appliesTo(row) &&
             (invocation.command != Command::Plot || row.is(FormatRow::Plottable));
    };
    invocation.notes.push_back("--" + option.name + " applies only to " + listedEndings(applies) +
                               ".");
  }
  if (isGiven(given, "steady") && format.is(FormatRow::Sequence) && !format.isPage())
    invocation.notes.emplace_back("--steady applies only to a single moment.");
}

void protectOtherFiles(const Given& given, const Invocation& invocation) {
  const ExportRequest& request = invocation.request;
  if (!given.contains("out")) return;
  const std::filesystem::path named = typedPath(given.at("out").back());
  if (!invocation.saveScene.empty() && !isStream(named) &&
      absolute(named).lexically_normal() == absolute(invocation.saveScene).lexically_normal())
    throw InputError(Message::tr("--save-scene names the same file."));
  const FormatRow* format = formatOf(invocation);
  if (invocation.command == Command::Course)
    refuseToReplaceOthers(courseFiles(request.path), named);
  if (invocation.command == Command::Solve || invocation.command == Command::Render)
    refuseToReplaceOthers(filesOf(request, invocation.scene.runs.size(), *format), named);
}

/// Says which options will not do what they may have been given for.
void noteSurprises(const Given& given, Invocation& invocation) {
  if (const FormatRow* format = formatOf(invocation))
    noteIdleExportOptions(given, *format, invocation);
  constexpr std::array ofOneRun{Command::Spectrum, Command::Converge, Command::Resistance,
                                Command::Shape};
  if (invocation.scene.runs.size() > 1 && std::ranges::count(ofOneRun, invocation.command) > 0)
    invocation.notes.emplace_back("This is the first of two runs.");
  const auto noteObstacles = [&](const auto& settings, const auto& target) {
    for (const auto& setting : settings) {
      try {
        if (setting.check && isGiven(given, setting.option))
          setting.check(target, setting.write(target));
      } catch (const InputError& reason) {
        invocation.notes.push_back("--" + setting.option + ": " + reason.what());
      }
    }
  };
  noteObstacles(sceneSettings(), invocation.scene);
  noteObstacles(runSettings(), std::ranges::max(invocation.scene.runs, {}, [](const Run& run) {
                  return run.experiment.walkers;
                }));
}

void refuseChangesOfCourse(const Given& given) {
  for (const auto& [name, texts] : given) {
    if (name != "out" && name != "theme" && name != "language")
      throw InputError(Message::tr("The course has each lesson as it is, so '%1' does not apply. "
                                   "Use render for the page of one scene.")
                           .arg(name));
  }
}

std::map<CLI::App*, Command> addCommands(CLI::App& app, Given& given) {
  const auto addCommand = [&](const char* name, const char* help) {
    return app.add_subcommand(name, help)
        ->fallthrough()
        ->footer("The scene's options apply too: see sierpinski-heat --help.");
  };
  CLI::App* solve = addCommand("solve", "Write the cells' temperatures");
  CLI::App* render =
      addCommand("render", "Write a picture, a contact sheet, an animation or a web page");
  CLI::App* spectrum =
      addCommand("spectrum", "Print the lowest eigenvalues and their multiplicities");
  const std::string group = "Options";
  const auto addExport = [&](CLI::App& command, bool data, const std::string& without) {
    const auto isOwn = [data](const FormatRow& row) { return row.isData() == data; };
    addOption(command, given, group, "out", "FILE", listedEndings(isOwn) + without);
    for (const ExportOption& option : exportOptions()) {
      if (std::ranges::any_of(allFormats(), [&](const FormatRow& row) {
            return isOwn(row) && option.appliesTo(row);
          }))
        addOption(command, given, group, option.name, option.valueName, option.help);
    }
  };
  addExport(*solve, true, "; without it, CSV on standard output");
  addExport(*render, false, "");
  render->get_option("--out")->required();
  addOption(*spectrum, given, group, "count", "N", "How many distinct eigenvalues; 20 by default");
  CLI::App* resistance = addCommand("resistance", "Print the resistance between two places");
  for (const std::string name : {"FROM", "TO"}) {
    resistance->add_option(name)
        ->description("A vertex such as AB.C, a corner such as .A, or a side such as x0")
        ->required()
        ->each([&given, name](const std::string& place) { given[name].push_back(place); });
  }
  CLI::App* plot = addCommand("plot", "Write the plot that --plot names");
  addOption(*plot, given, group, "out", "FILE",
            ".png, .pdf, .svg, .csv; without it, CSV on standard output");
  addOption(*plot, given, group, "size", "WxH", "In pixels, up to 8192x8192; 1920x1320 by default");
  addOption(*plot, given, group, "dpi", "N",
            "Pixels to an inch of paper; 96 by default, or 216 without --size");
  CLI::App* course = addCommand("course", "Write every lesson as a web page, with an index");
  addOption(*course, given, group, "out", "FOLDER",
            "The folder, or the path of its index, such as site/start.html");
  course->footer("The options --theme and --language apply too.");
  course->get_option("--out")->required();
  return {
      {course, Command::Course},
      {resistance, Command::Resistance},
      {plot, Command::Plot},
      {solve, Command::Solve},
      {render, Command::Render},
      {spectrum, Command::Spectrum},
      {addCommand("converge", "Print errors and observed orders in m and in h"), Command::Converge},
      {addCommand("shape", "Print the shape's dimensions and its speed-up"), Command::Shape},
      {addCommand("presets", "List the presets and lessons"), Command::Presets}};
}

}  // namespace

std::optional<Invocation> parseCommandLine(int argc, char** argv) {
  CLI::App app(
      "Shows heat flowing through the Sierpinski gasket, tetrahedron, carpet and more.\n"
      "Without a command, it opens the window.",
      "sierpinski-heat");
  app.set_version_flag("--version", "sierpinski-heat " SIERPINSKI_VERSION);
  app.require_subcommand(0, 1);
  app.allow_windows_style_options(false);  // Or /lessons/a.heat would be an option there.
  Given given;
  const std::map<CLI::App*, Command> commands = addCommands(app, given);
  addOption(app, given, "Options", "language", "CODE", "en or fr, for the window and for pictures");
  addSceneOptions(app, given);
  app.footer(examples);
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw InputError(Message::tr("%1. See sierpinski-heat --help.").arg(error.what()));
  }

  Invocation invocation;
  for (CLI::App* chosen : app.get_subcommands()) invocation.command = commands.at(chosen);
  if (invocation.command == Command::Course) refuseChangesOfCourse(given);
  readScene(given, invocation);
  readRequest(given, invocation);
  within("--out", [&] { protectOtherFiles(given, invocation); });
  noteSurprises(given, invocation);
  // Most pages and slides are white, and the dark theme's text would vanish on them.
  if (invocation.request.transparent && !given.contains("theme"))
    invocation.scene.view.theme = Theme::Light;
  return invocation;
}

}  // namespace sierpinski
