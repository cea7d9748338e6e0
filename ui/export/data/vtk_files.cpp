#include "ui/export/data/vtk_files.hpp"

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
#include <vtkXMLDataElement.h>
#include <vtkXMLPolyDataWriter.h>
#include <vtkXMLUnstructuredGridWriter.h>

#include "core/domain/materials.hpp"
#include "core/domain/vertices.hpp"
#include "core/io/numbers.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

using VtkProgress = std::function<void(double)>;

/// The part of the progress that goes to making the geometry; the rest goes to writing it.
constexpr double geometryShare = 0.25;

void reportCell(const Domain& domain, Cell cell, const VtkProgress& progress) {
  if (cell % 65536 == 0) progress(geometryShare * cell / static_cast<double>(domain.cells()));
}

vtkNew<vtkPoints> newPoints(std::size_t count) {
  vtkNew<vtkPoints> points;
  points->SetDataTypeToDouble();
  points->SetNumberOfPoints(static_cast<vtkIdType>(count));
  return points;
}

vtkNew<vtkPoints> centrePoints(const Domain& domain, const VtkProgress& progress) {
  const CellSet remaining = remainingCells(domain);
  auto points = newPoints(remaining.size());
  vtkIdType index = 0;
  for (const auto [first, count] : remaining.runs()) {
    for (Cell cell = first; cell < first + count; ++cell) {
      reportCell(domain, cell, progress);
      const Point centre = domain.centre(cell);
      points->SetPoint(index++, centre.x, centre.y, centre.z);
    }
  }
  return points;
}

/// Also lists each remaining cell's vertices in `connectivity`, if that is given.
vtkNew<vtkPoints> vertexPoints(const Domain& domain, const VtkProgress& progress,
                               vtkTypeInt32Array* connectivity = nullptr) {
  auto points = newPoints(0);
  const CellSet remaining = remainingCells(domain);
  forEachCorner(domain, [&](Cell cell, std::size_t index, Point place) {
    reportCell(domain, cell, progress);
    points->InsertPoint(static_cast<vtkIdType>(index), place.x, place.y, place.z);
    if (connectivity && remaining.contains(cell))
      connectivity->InsertNextValue(static_cast<vtkTypeInt32>(index));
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
                       ? centrePoints(problem.domain, progress)
                       : vertexPoints(problem.domain, progress));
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

int cellType(const Shape& shape) {
  if (shape.dimension == 2 && shape.cornerCount() > 4) return VTK_POLYGON;
  if (shape.cornerCount() > shape.dimension + 1)
    return shape.dimension == 2 ? VTK_QUAD : VTK_HEXAHEDRON;
  constexpr std::array simplices{VTK_LINE, VTK_TRIANGLE, VTK_TETRA, VTK_CONVEX_POINT_SET};
  return simplices.at(std::min(shape.dimension, 4) - 1);
}

vtkNew<vtkUnstructuredGrid> cellGrid(const Problem& problem, std::span<const double> u,
                                     const VtkProgress& progress) {
  const int d = problem.domain.shape().cornerCount();
  vtkNew<vtkUnstructuredGrid> grid;
  vtkNew<vtkTypeInt32Array> connectivity;
  connectivity->Allocate(static_cast<vtkIdType>(problem.domain.cells()) * d);
  grid->SetPoints(vertexPoints(problem.domain, progress, connectivity));
  vtkNew<vtkCellArray> cells;
  cells->SetData(d, connectivity);
  grid->SetCells(cellType(problem.domain.shape()), cells);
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
  if (std::isfinite(time)) data->GetFieldData()->AddArray(namedArray("TimeValue", {&time, 1}));
  file.writeSeeking([&](std::ostream& out) { StreamedWriter<Writer>::write(data, out, progress); });
}

}  // namespace

void writeVtk(PendingFile& file, Format format, const Problem& problem, std::span<const double> u,
              double time, const std::function<void(double)>& progress,
              std::span<const std::uint32_t> walkers, std::span<const NamedField> others) {
  if (u.size() != problem.unknowns()) throw std::invalid_argument("a field of the wrong size");
  const VtkProgress report = progress ? progress : [](double) {};
  // A removed cell is left out, or it would be drawn as a cold one.
  const CellSet remaining = remainingCells(problem.domain);
  const Field left = removesCells(problem.domain) ? remaining.gather(u) : Field();
  if (!left.empty()) u = left;
  const auto addOfCells = [&](vtkFieldData& data) {
    for (const NamedField& other : others)
      data.AddArray(namedArray(other.name.c_str(), remaining.gather(other.values)));
    if (!walkers.empty())
      data.AddArray(namedArray("walkers", remaining.gather(Field(walkers.begin(), walkers.end()))));
    if (const Field all = conductivities(problem.domain); !all.empty())
      data.AddArray(namedArray("conductivity", remaining.gather(all)));
  };
  if (format == Format::Vtp) {
    const auto cloud = pointCloud(problem, u, report);
    if (problem.method == Method::FiniteVolumes) addOfCells(*cloud->GetPointData());
    writeDataSet<vtkXMLPolyDataWriter>(file, cloud, time, report);
  } else {
    const auto grid = cellGrid(problem, u, report);
    addOfCells(*grid->GetCellData());
    writeDataSet<vtkXMLUnstructuredGridWriter>(file, grid, time, report);
  }
}

void writeSeriesIndex(PendingFile& file, std::span<const SeriesEntry> entries) {
  const vtkNew<vtkXMLDataElement> root;
  root->SetName("VTKFile");
  root->SetAttribute("type", "Collection");
  root->SetAttribute("version", "1.0");
  const vtkNew<vtkXMLDataElement> collection;
  collection->SetName("Collection");
  root->AddNestedElement(collection);
  for (const SeriesEntry& entry : entries) {
    const vtkNew<vtkXMLDataElement> dataSet;
    dataSet->SetName("DataSet");
    dataSet->SetAttribute("timestep", formatNumber(entry.time).c_str());
    dataSet->SetAttribute("part", std::to_string(entry.part).c_str());
    dataSet->SetAttribute("file", entry.file.c_str());
    collection->AddNestedElement(dataSet);
  }
  file.write([&](std::ostream& out) {
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    root->PrintXML(out, vtkIndent());
  });
}

}  // namespace sierpinski
