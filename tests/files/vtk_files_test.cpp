#include "ui/export/data/vtk_files.hpp"

#include <QScopeGuard>
#include <QXmlStreamReader>
#include <array>

#include <vtkCell.h>
#include <vtkCellData.h>
#include <vtkCellType.h>
#include <vtkDataArray.h>
#include <vtkDataSet.h>
#include <vtkIdList.h>
#include <vtkNew.h>
#include <vtkOutputWindow.h>
#include <vtkPointData.h>
#include <vtkSmartPointer.h>
#include <vtkStringOutputWindow.h>
#include <vtkXMLGenericDataObjectReader.h>

#include "core/domain/cells.hpp"
#include "core/domain/simplex_problem.hpp"
#include "tests/support/files.hpp"
#include "tests/support/limits.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/windows.hpp"

namespace sierpinski::test {

class VtkFilesTest : public QObject {
  Q_OBJECT

  static Field valuesFor(const Problem& problem) {
    Field u(problem.unknowns());
    for (std::size_t i = 0; i < u.size(); ++i) u[i] = 1 / static_cast<double>(i + 3);
    return u;
  }

  static void write(const std::filesystem::path& path, Format format, const Problem& problem,
                    const std::function<void(double)>& progress = {}) {
    PendingFile file(path);
    writeVtk(file, format, problem, valuesFor(problem), 0.098, progress);
    file.commit();
  }

  static vtkSmartPointer<vtkDataSet> writtenAndRead(Format format, const Problem& problem) {
    const Folder folder;
    const auto path = folder / allowed("-é 热%d:");
    write(path, format, problem);
    vtkNew<vtkXMLGenericDataObjectReader> reader;
    reader->SetFileName(toText(path).c_str());
    reader->Update();
    return reader->GetOutputAsDataSet();
  }

  static Field valuesOf(vtkDataArray* array) {
    Field values;
    for (vtkIdType i = 0; array && i < array->GetNumberOfTuples(); ++i)
      values.push_back(array->GetTuple1(i));
    return values;
  }

  static double distance(vtkDataSet* data, vtkIdType index, Point expected) {
    const double* point = data->GetPoint(index);
    return length(Point{point[0], point[1], point[2]} - expected);
  }

 private slots:
  void pointsStandAtTheCentres() {
    const Problem problem{{"tetrahedron", 3}};
    const auto data = writtenAndRead(Format::Vtp, problem);
    QVERIFY(data && data->IsA("vtkPolyData"));
    QCOMPARE(data->GetNumberOfCells(), 64);
    QVERIFY(valuesOf(data->GetPointData()->GetScalars("u")) == valuesFor(problem));
    QVERIFY(valuesOf(data->GetFieldData()->GetArray("TimeValue")) == Field{0.098});
    for (Cell cell = 0; cell < 64; ++cell)
      QCOMPARE(distance(data, cell, problem.domain.centre(cell)), 0.0);
  }

  void cellsHaveTheirShapes() {
    constexpr std::array types{VTK_LINE, VTK_TRIANGLE, VTK_TETRA};
    for (int d = minCorners; d <= maxCorners; ++d) {
      const Problem problem{{simplexShape(d), 2}};
      const auto data = writtenAndRead(Format::Vtu, problem);
      QVERIFY(valuesOf(data->GetCellData()->GetScalars("u")) == valuesFor(problem));
      vtkNew<vtkIdList> corners;
      for (Cell cell = 0; cell < problem.domain.cells(); ++cell) {
        QCOMPARE(data->GetCellType(cell), d <= 4 ? types[d - 2] : VTK_CONVEX_POINT_SET);
        data->GetCellPoints(cell, corners);
        QCOMPARE(corners->GetNumberOfIds(), d);
        for (int i = 0; i < d; ++i)
          QVERIFY(distance(data, corners->GetId(i), cornerOf(problem.domain, cell, i)) < 1e-15);
      }
    }
  }

  void squaresAndCubesShareTheirCorners() {
    for (const auto& [name, type, points] : {std::tuple{"carpet", VTK_QUAD, 16},
                                             {"sponge", VTK_HEXAHEDRON, 64},
                                             {"gasket-3", VTK_TRIANGLE, 10}}) {
      const Problem problem{{name, 1}};
      const auto data = writtenAndRead(Format::Vtu, problem);
      QCOMPARE(data->GetNumberOfPoints(), points);
      for (Cell cell = 0; cell < problem.domain.cells(); ++cell) {
        // VTK finds a point where we have it only if the corners are in its order.
        QCOMPARE(data->GetCellType(cell), type);
        std::array<double, 3> inside{0.25, 0.25, type == VTK_HEXAHEDRON ? 0.25 : 0};
        std::array<double, 3> place{};
        std::array<double, 8> weights{};
        int part = 0;
        data->GetCell(cell)->EvaluateLocation(part, inside.data(), place.data(), weights.data());
        const Point own = type == VTK_TRIANGLE ? Point{0.375, std::sqrt(0.75) / 4, 0}
                                               : Point{inside[0], inside[1], inside[2]};
        QVERIFY(length(Point{place[0], place[1], place[2]} - pointIn(problem.domain, cell, own)) <
                1e-15);
      }
    }
  }

  void polygonsShareTheCornersAtWhichTheyTouch() {
    // Each level joins its children in a ring.
    for (const auto& [name, corners] : {std::pair{"pentagasket", 5}, {"hexagasket", 6}}) {
      const Problem problem{{name, 2}};
      const auto data = writtenAndRead(Format::Vtu, problem);
      QCOMPARE(data->GetNumberOfPoints(), corners * (corners * corners - corners - 1));
      vtkNew<vtkIdList> points;
      for (Cell cell = 0; cell < problem.domain.cells(); ++cell) {
        QCOMPARE(data->GetCellType(cell), VTK_POLYGON);
        data->GetCellPoints(cell, points);
        for (int i = 0; i < corners; ++i)
          QVERIFY(distance(data, points->GetId(i), cornerOf(problem.domain, cell, i)) < 1e-14);
      }
    }
  }

  void aRemovedCellIsLeftOut() {
    const Problem problem{Domain("gasket", 2).withMaterial("B", 0)};
    const Field all = valuesFor(problem);
    const Field left{all[0], all[1], all[2], all[6], all[7], all[8]};
    const auto cloud = writtenAndRead(Format::Vtp, problem);
    QVERIFY(valuesOf(cloud->GetPointData()->GetScalars("u")) == left);
    QCOMPARE(distance(cloud, 3, problem.domain.centre(6)), 0.0);
    const auto grid = writtenAndRead(Format::Vtu, problem);
    QVERIFY(grid->GetNumberOfCells() == 6 &&
            valuesOf(grid->GetCellData()->GetScalars("u")) == left);
    QVERIFY(distance(grid, grid->GetCell(3)->GetPointId(1), cornerOf(problem.domain, 6, 1)) <
            1e-15);
    const auto mixed = writtenAndRead(Format::Vtu, {problem.domain.withMaterial("CC", 0.5)});
    QVERIFY(valuesOf(mixed->GetCellData()->GetArray("conductivity")) ==
            (Field{1, 1, 1, 1, 1, 0.5}));
  }

  void finiteDifferencesLiveOnTheVertices() {
    const Problem problem{{"gasket", 2}, 0.0, Method::FiniteDifferences};
    for (const Format format : {Format::Vtp, Format::Vtu}) {
      const auto data = writtenAndRead(format, problem);
      QVERIFY(valuesOf(data->GetPointData()->GetScalars("u")) == valuesFor(problem));
      const auto index = static_cast<vtkIdType>(vertexIndex(problem.domain, 5, 1));
      QVERIFY(distance(data, index, cornerOf(problem.domain, 5, 1)) < 1e-15);
    }
  }

  void aFailureIsThrownNotPrinted_data() {
    QTest::addColumn<int>("room");
    QTest::newRow("cancelled") << 0;
    QTest::newRow("the disk is full at once") << 10;
    QTest::newRow("the disk is full later") << 20000;
  }

  void aFailureIsThrownNotPrinted() {
    QFETCH(int, room);
    if (room > 0) {
      NEEDS_FULL_DISK();
    }
    const Folder folder;
    writeFile(folder / "a", [](std::ostream& out) { out << "old"; });
    vtkNew<vtkStringOutputWindow> printed;
    vtkOutputWindow::SetInstance(printed);
    const auto restore = qScopeGuard([] { vtkOutputWindow::SetInstance(nullptr); });
    for (const Format format : {Format::Vtp, Format::Vtu}) {
      if (room > 0) {
        VERIFY_REFUSED(Error, "a: File too large", const FullDisk full(room);
                       write(folder / "a", format, {{"gasket", 8}}));
        continue;
      }
      const auto cancelHalfway = [](double part) {
        if (part > 0.5) throw Cancelled();
      };
      QVERIFY_THROWS_EXCEPTION(Cancelled,
                               write(folder / "a", format, {{"gasket", 8}}, cancelHalfway));
    }
    QCOMPARE(printed->GetOutput().c_str(), "");
    QCOMPARE(contentsOf(folder / "a"), "old");
    QCOMPARE(folder.names(), QStringList{"a"});
  }

  void filesAreTheSameInGerman() {
    const Folder folder;
    write(folder / "C", Format::Vtu, {{"gasket", 7}});
    const ForeignLocale german("de_DE");
    write(folder / "de", Format::Vtu, {{"gasket", 7}});
    QVERIFY(contentsOf(folder / "de") == contentsOf(folder / "C"));
  }

  void aSeriesIndexEscapesItsNames() {
    const Folder folder;
    const std::vector<SeriesEntry> entries{{0, 0, "a&<\"é热>.vtu"}, {1.0 / 3, 1, "b.vtu"}};
    PendingFile file(folder / "a.pvd");
    writeSeriesIndex(file, entries);
    file.commit();

    QXmlStreamReader xml(QByteArray::fromStdString(contentsOf(folder / "a.pvd")));
    QVERIFY(xml.readNextStartElement() && xml.attributes().value("type") == u"Collection");
    QVERIFY(xml.readNextStartElement() && xml.name() == u"Collection");
    for (const SeriesEntry& entry : entries) {
      QVERIFY(xml.readNextStartElement() && xml.name() == u"DataSet");
      QVERIFY(xml.attributes().value("timestep").toDouble() == entry.time);
      QCOMPARE(xml.attributes().value("part").toInt(), entry.part);
      QCOMPARE(xml.attributes().value("file").toString().toStdString(), entry.file);
      xml.skipCurrentElement();
    }
    QVERIFY(!xml.readNextStartElement() && !xml.hasError());
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(vtk_files_test, sierpinski::test::VtkFilesTest)
#include "vtk_files_test.moc"
