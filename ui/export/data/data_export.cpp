#include "ui/export/data/data_export.hpp"

#include "core/export/file_names.hpp"
#include "core/io/text.hpp"
#include "ui/export/data/vtk_files.hpp"

namespace sierpinski {
namespace {

std::vector<std::uint32_t> walkersOf(const Frame& frame) {
  const auto& crowd = frame.moment().walkers;
  return crowd ? crowd->countsOn(frame.domain()) : std::vector<std::uint32_t>();
}

void writeTable(std::ostream& out, const Frame& frame,
                const std::function<void(double)>& progress) {
  const std::vector<NamedField> fields = frame.fields();
  const bool onCells = frame.problem().method == Method::FiniteVolumes;
  writeCellTable(out, frame.domain(), onCells ? fields.front().values : frame.cells(), progress,
                 walkersOf(frame), std::span(fields).subspan(1));
}

void writeFrame(PendingFile& file, Format format, const Frame& frame,
                const std::function<void(double)>& progress) {
  if (format == Format::Csv)
    return file.write([&](std::ostream& out) { writeTable(out, frame, progress); });
  const std::vector<NamedField> fields = frame.fields();
  writeVtk(file, format, frame.problem(), fields.front().values, frame.moment().time, progress,
           walkersOf(frame), std::span(fields).subspan(1));
}

void writeSeries(const Scene& scene, const ExportRequest& request, const Task& task) {
  PendingFiles files(request.path);
  const Task silent{task.stop};
  std::vector<SeriesEntry> entries;
  forEachFrame(
      scene, frameTimes(scene, request), task,
      [&](std::size_t index, const Frames& frames) {
        for (std::size_t run = 0; run < frames.size(); ++run) {
          const auto path = dataPath(request.path, run, index);
          files.add(path, [&](PendingFile& file) {
            writeFrame(file, Format::Vtu, *frames[run], silent.progress());
          });
          entries.push_back(
              {frames[run]->moment().time, static_cast<int>(run), toText(path.filename())});
        }
      },
      forNumbers);
  files.add(request.path, [&](PendingFile& file) { writeSeriesIndex(file, entries); });
  if (task.stop.stop_requested()) throw Cancelled();
  files.commit();
}

}  // namespace

std::vector<Message> exportData(const Scene& scene, const ExportRequest& request,
                                const Task& task) {
  const Format format = dataFormat(request.path).format;
  std::vector<Message> notes;
  if (!request.path.has_extension()) {  // A stream, beside which there is no place for more.
    writeFile(request.path, [&](std::ostream& out) { notes = printCells(out, scene, task); });
    return notes;
  }
  if (format == Format::Pvd) {
    writeSeries(scene, request, task);
    return notes;
  }
  // Opened first, so that a bad path is refused before any work; and all renamed last.
  std::vector<PendingFile> files;
  files.emplace_back(request.path);
  if (scene.runs.size() > 1) {
    const auto second = dataPath(request.path, 1);
    files.emplace_back(second);
    notes.push_back(Message::tr("The second run is in '%1'.").arg(toText(second.filename())));
  }
  const double solved = solvingShare(scene);
  forEachFrame(
      scene, {scene.timeline.moment()}, task.part(0, solved),
      [&](std::size_t, const Frames& frames) {
        const double each = (1 - solved) / static_cast<double>(frames.size());
        for (std::size_t run = 0; run < frames.size(); ++run) {
          const double from = solved + each * static_cast<double>(run);
          writeFrame(files[run], format, *frames[run], task.part(from, from + each).progress());
        }
      },
      forNumbers);
  if (task.stop.stop_requested()) throw Cancelled();
  for (PendingFile& file : files) file.commit();
  return notes;
}

std::vector<Message> printCells(std::ostream& out, Scene scene, const Task& task) {
  const bool twoRuns = scene.runs.size() > 1;
  scene.runs.resize(1);
  const double solved = solvingShare(scene);
  forEachFrame(
      scene, {scene.timeline.moment()}, task.part(0, solved),
      [&](std::size_t, const Frames& frames) {
        writeTable(out, *frames[0], task.part(solved, 1).progress());
      },
      forNumbers);
  if (!twoRuns) return {};
  return {
      Message::tr("This is the first of two runs. Use --out with a file's name to write both.")};
}

}  // namespace sierpinski
