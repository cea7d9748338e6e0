// The least that a program of Qt and VTK does to show a picture: a baseline for our own start.

#include <QApplication>
#include <QLabel>

#include <vtkActor.h>
#include <vtkCellArray.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkRenderWindow.h>
#include <vtkRenderer.h>
#include <vtkUnsignedCharArray.h>

int main(int argc, char** argv) {
  const QApplication application(argc, argv);
  const vtkNew<vtkPoints> corners;
  for (const auto& [x, y] : {std::pair(0.0, 0.0), std::pair(1.0, 0.0), std::pair(0.5, 0.87)})
    corners->InsertNextPoint(x, y, 0);
  const vtkNew<vtkCellArray> faces;
  faces->InsertNextCell({0, 1, 2});
  const vtkNew<vtkPolyData> triangle;
  triangle->SetPoints(corners);
  triangle->SetPolys(faces);
  const vtkNew<vtkPolyDataMapper> mapper;
  mapper->SetInputData(triangle);
  const vtkNew<vtkActor> actor;
  actor->SetMapper(mapper);
  const vtkNew<vtkRenderer> renderer;
  renderer->AddActor(actor);
  renderer->SetBackground(0, 0, 1);

  // Debian's VTK has no widget for Qt 6, so its picture is read back, as ours is.
  constexpr QSize size(1280, 720);
  const vtkNew<vtkRenderWindow> canvas;
  canvas->SetOffScreenRendering(1);
  canvas->SetMultiSamples(0);
  canvas->SetSize(size.width(), size.height());
  canvas->AddRenderer(renderer);
  canvas->Render();
  const vtkNew<vtkUnsignedCharArray> pixels;
  canvas->GetPixelData(0, 0, size.width() - 1, size.height() - 1, 1, pixels);

  QLabel window;
  window.setPixmap(QPixmap::fromImage(
      QImage(pixels->GetPointer(0), size.width(), size.height(), QImage::Format_RGB888)
          .mirrored()));
  window.resize(size);
  window.show();
  return QApplication::exec();
}
