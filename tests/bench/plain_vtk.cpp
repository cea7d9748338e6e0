#include "tests/bench/plain_vtk.hpp"

#include <algorithm>
#include <chrono>

#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderWindow.h>
#include <vtkRenderer.h>

namespace sierpinski::bench {

double plainVtkRate(const Domain& domain, Motion motion, bool spheres, QSize size, double seconds) {
  const vtkNew<vtkPoints> points;
  const vtkNew<vtkCellArray> vertices;
  const vtkNew<vtkFloatArray> values;
  for (Cell cell = 0; cell < domain.cells(); ++cell) {
    const Point centre = domain.centre(cell);
    vertices->InsertNextCell({points->InsertNextPoint(centre.x, centre.y, centre.z)});
    values->InsertNextValue(static_cast<float>(centre.x));
  }
  const vtkNew<vtkPolyData> cells;
  cells->SetPoints(points);
  cells->SetVerts(vertices);
  cells->GetPointData()->SetScalars(values);

  const vtkNew<vtkPolyDataMapper> mapper;
  mapper->SetInputData(cells);
  const vtkNew<vtkActor> actor;
  actor->SetMapper(mapper);
  actor->GetProperty()->SetRenderPointsAsSpheres(spheres);
  // About the size that the program gives its own discs.
  actor->GetProperty()->SetPointSize(
      std::max(1.0F, static_cast<float>(size.height() / 1.2 * domain.cellSize())));
  const vtkNew<vtkRenderer> renderer;
  renderer->AddActor(actor);
  const vtkNew<vtkRenderWindow> window;
  window->SetMultiSamples(0);
  window->SetSize(size.width(), size.height());
  window->AddRenderer(renderer);
  renderer->ResetCamera();
  renderer->GetActiveCamera()->Zoom(1.3);
  window->Render();

  const auto began = std::chrono::steady_clock::now();
  const auto passed = [&] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
  };
  int frames = 0;
  for (; passed() < seconds; ++frames) {
    if (motion == Motion::Playing) {
      values->Modified();
    } else {
      renderer->GetActiveCamera()->Roll(1);
    }
    window->Render();
    window->WaitForCompletion();
  }
  return frames / passed();
}

}  // namespace sierpinski::bench
