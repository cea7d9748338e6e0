#include "ui/files/vtk_files.hpp"

#include <QByteArray>
#include <QXmlStreamWriter>
#include <algorithm>
#include <array>
#include <exception>
#include <numeric>
#include <ostream>
#include <stdexcept>

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkCommand.h>
#include <vtkDoubleArray.h>
#include <vtkExecutive.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>
#include <vtkSmartPointer.h>
#include <vtkTypeInt32Array.h>
#include <vtkUnstructuredGrid.h>
#include <vtkXMLPolyDataWriter.h>
#include <vtkXMLUnstructuredGridWriter.h>

#include "core/io/numbers.hpp"
#include "core/simplex/vertex_graph.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

using VtkProgress = std::function<void(double)>;

/// The part of the progress that goes to making the geometry; the rest goes to writing it.
constexpr double geometryShare = 0.25;

void forEachCell(const Simplex& simplex, const VtkProgress& progress, const auto& visit) {
  for (Cell cell = 0; cell < simplex.cells(); ++cell) {
    if (cell % 65536 == 0) progress(geometryShare * cell / static_cast<double>(simplex.cells()));
    visit(cell);
  }
}

vtkNew<vtkPoints> newPoints(std::size_t count) {
  vtkNew<vtkPoints> points;
  points->SetDataTypeToDouble();
  points->SetNumberOfPoints(static_cast<vtkIdType>(count));
  return points;
}

vtkNew<vtkPoints> centrePoints(const Simplex& simplex, const VtkProgress& progress) {
  auto points = newPoints(simplex.cells());
  forEachCell(simplex, progress, [&](Cell cell) {
    const Point centre = simplex.centre(cell);
    points->SetPoint(cell, centre.x, centre.y, centre.z);
  });
  return points;
}

/// Also lists each cell's vertices in `connectivity`, if that is given.
vtkNew<vtkPoints> vertexPoints(const Simplex& simplex, const VtkProgress& progress,
                               vtkTypeInt32Array* connectivity = nullptr) {
  auto points = newPoints(vertices::count(simplex));
  forEachCell(simplex, progress, [&](Cell cell) {
    for (int corner = 0; corner < simplex.corners(); ++corner) {
      const auto index = static_cast<vtkTypeInt32>(vertices::index(simplex, cell, corner));
      const Point vertex = simplex.vertex(cell, corner);
      points->SetPoint(index, vertex.x, vertex.y, vertex.z);
      if (connectivity) connectivity->InsertNextValue(index);
    }
  });
  return points;
}

vtkNew<vtkDoubleArray> namedArray(const char* name, std::span<const double> values) {
  vtkNew<vtkDoubleArray> array;
  array->SetName(name);
  array->SetNumberOfValues(std::ssize(values));
  std::ranges::copy(values, array->GetPointer(0));
  return array;
}

vtkNew<vtkPolyData> pointCloud(const Problem& problem, std::span<const double> u,
                               const VtkProgress& progress) {
  vtkNew<vtkPolyData> cloud;
  cloud->SetPoints(problem.method == Method::FiniteVolumes
                       ? centrePoints(problem.simplex, progress)
                       : vertexPoints(problem.simplex, progress));
  // ParaView draws only the points that are cells too.
  vtkNew<vtkTypeInt32Array> connectivity;
  connectivity->SetNumberOfValues(std::ssize(u));
  std::iota(connectivity->GetPointer(0), connectivity->GetPointer(0) + u.size(), 0);
  vtkNew<vtkCellArray> cells;
  cells->SetData(1, connectivity);
  cloud->SetVerts(cells);
  cloud->GetPointData()->SetScalars(namedArray("u", u));
  return cloud;
}

vtkNew<vtkUnstructuredGrid> cellGrid(const Problem& problem, std::span<const double> u,
                                     const VtkProgress& progress) {
  const int d = problem.simplex.corners();
  vtkNew<vtkUnstructuredGrid> grid;
  vtkNew<vtkTypeInt32Array> connectivity;
  connectivity->Allocate(static_cast<vtkIdType>(problem.simplex.cells()) * d);
  grid->SetPoints(vertexPoints(problem.simplex, progress, connectivity));
  vtkNew<vtkCellArray> cells;
  cells->SetData(d, connectivity);
  constexpr std::array types{VTK_LINE, VTK_TRIANGLE, VTK_TETRA, VTK_CONVEX_POINT_SET};
  grid->SetCells(types[std::min(d, 5) - minCorners], cells);
  if (problem.method == Method::FiniteVolumes) {
    grid->GetCellData()->SetScalars(namedArray("u", u));
  } else {
    grid->GetPointData()->SetScalars(namedArray("u", u));
  }
  return grid;
}

/// One of VTK's writers, on a stream of ours. Given a file name, it would lose the system's reason
/// for a failure, and delete whatever has that name.
template <class Writer>
class StreamedWriter : public Writer {
 public:
  /// Sets the stream's badbit on any failure, and passes on what `progress` throws.
  static void write(vtkDataSet* data, std::ostream& out, const VtkProgress& progress) {
    const auto writer = vtk::TakeSmartPointer(new StreamedWriter(out, progress));
    writer->InitializeObjectBase();
    writer->SetInputData(data);
    writer->SetHeaderTypeToUInt64();
    writer->EncodeAppendedDataOff();
    writer->SetCompressionLevel(1);
    writer->AddObserver(vtkCommand::ProgressEvent, writer, &StreamedWriter::report);
    // An error that is observed is not printed.
    writer->AddObserver(vtkCommand::ErrorEvent, writer, &StreamedWriter::abandon);
    writer->GetExecutive()->AddObserver(vtkCommand::ErrorEvent, writer, &StreamedWriter::abandon);
    if (!writer->Write()) writer->abandon();
    if (writer->interruption_) std::rethrow_exception(writer->interruption_);
  }

 private:
  StreamedWriter(std::ostream& out, const VtkProgress& progress) : out_(out), progress_(progress) {
    this->Stream = &out;
  }

  void abandon() { out_.setstate(std::ios::badbit); }

  void report() {
    if (interruption_) return;
    try {
      progress_(geometryShare + (1 - geometryShare) * this->GetProgress());
    } catch (...) {  // VTK would leak if an exception passed through it.
      interruption_ = std::current_exception();
      abandon();
    }
  }

  std::ostream& out_;
  const VtkProgress& progress_;
  std::exception_ptr interruption_;
};

template <class Writer>
void writeDataSet(PendingFile& file, vtkDataSet* data, double time, const VtkProgress& progress) {
  data->GetFieldData()->AddArray(namedArray("TimeValue", {&time, 1}));
  file.writeSeeking([&](std::ostream& out) { StreamedWriter<Writer>::write(data, out, progress); });
}

}  // namespace

void writeVtk(PendingFile& file, VtkFormat format, const Problem& problem,
              std::span<const double> u, double time, const std::function<void(double)>& progress) {
  if (u.size() != problem.unknowns()) throw std::invalid_argument("a field of the wrong size");
  const VtkProgress report = progress ? progress : [](double) {};
  if (format == VtkFormat::Points) {
    writeDataSet<vtkXMLPolyDataWriter>(file, pointCloud(problem, u, report), time, report);
  } else {
    writeDataSet<vtkXMLUnstructuredGridWriter>(file, cellGrid(problem, u, report), time, report);
  }
}

void writeSeriesIndex(PendingFile& file, std::span<const SeriesEntry> entries) {
  QByteArray text;
  QXmlStreamWriter xml(&text);
  xml.setAutoFormatting(true);
  xml.writeStartDocument();
  xml.writeStartElement("VTKFile");
  xml.writeAttribute("type", "Collection");
  xml.writeAttribute("version", "1.0");
  xml.writeStartElement("Collection");
  for (const SeriesEntry& entry : entries) {
    xml.writeEmptyElement("DataSet");
    xml.writeAttribute("timestep", QString::fromStdString(formatNumber(entry.time)));
    xml.writeAttribute("part", QString::number(entry.part));
    xml.writeAttribute("file", QString::fromStdString(entry.file));
  }
  xml.writeEndDocument();
  file.write([&](std::ostream& out) { out.write(text.constData(), text.size()); });
}

}  // namespace sierpinski
