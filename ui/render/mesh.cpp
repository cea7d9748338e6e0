#include "ui/render/mesh.hpp"

#include <algorithm>

#include <vtkCellArray.h>
#include <vtkOpenGLPolyDataMapper.h>
#include <vtkOpenGLVertexBufferObject.h>
#include <vtkPointData.h>
#include <vtkPoints.h>
#include <vtkProperty.h>
#include <vtkShaderProperty.h>
#include <vtkTypeInt32Array.h>

#include "ui/render/shaders.hpp"

namespace sierpinski {

Mesh::Mesh(const char* shader) {
  positions_->SetNumberOfComponents(3);
  colours_->SetNumberOfComponents(4);
  const vtkNew<vtkPoints> points;
  points->SetData(positions_);
  data_->SetPoints(points);
  data_->GetPointData()->SetScalars(colours_);

  const vtkNew<vtkOpenGLPolyDataMapper> mapper;
  mapper->SetInputData(data_);
  mapper->SetColorModeToDirectScalars();
  mapper->SetVBOShiftScaleMethod(vtkOpenGLVertexBufferObject::DISABLE_SHIFT_SCALE);
  actor_->SetMapper(mapper);
  actor_->ForceOpaqueOn();
  actor_->VisibilityOff();
  actor_->GetProperty()->LightingOff();
  actor_->GetShaderProperty()->SetVertexShaderCode(shaders::vertex);
  actor_->GetShaderProperty()->SetFragmentShaderCode(shader);
}

void Mesh::begin(Pattern pattern, std::size_t copies) {
  if (pattern != pattern_) connected_ = 0;
  pattern_ = std::move(pattern);
  const auto vertices = static_cast<vtkIdType>(copies) * pattern_.vertices;
  nextPosition_ = positions_->WritePointer(0, 3 * vertices);
  nextColour_ = colours_->WritePointer(0, 4 * vertices);
}

void Mesh::end() {
  const vtkIdType vertices = (nextColour_ - colours_->GetPointer(0)) / 4;
  actor_->SetVisibility(vertices > 0 ? 1 : 0);
  if (vertices == 0) return;
  positions_->SetNumberOfTuples(vertices);
  colours_->SetNumberOfTuples(vertices);
  positions_->Modified();
  data_->GetPoints()->Modified();
  colours_->Modified();
  if (vertices / pattern_.vertices != connected_) connect(vertices / pattern_.vertices);
  data_->Modified();
}

void Mesh::connect(vtkIdType copies) {
  const vtkNew<vtkTypeInt32Array> indices;
  vtkTypeInt32* next = indices->WritePointer(0, copies * std::ssize(pattern_.indices));
  for (int copy = 0; copy < copies; ++copy) {
    for (const int index : pattern_.indices) *next++ = copy * pattern_.vertices + index;
  }
  const vtkNew<vtkCellArray> cells;
  cells->SetData(pattern_.primitiveSize, indices);
  const auto ifOfSize = [&](int size) {
    return pattern_.primitiveSize == size ? cells.Get() : nullptr;
  };
  data_->SetVerts(ifOfSize(1));
  data_->SetPolys(ifOfSize(3));
  connected_ = copies;
}

Mesh::Bounds Mesh::bounds() {
  if (actor_->GetVisibility() == 0) return {};
  const double* ends = data_->GetPoints()->GetBounds();
  const QRectF box(QPointF(ends[0], -ends[3]), QPointF(ends[1], -ends[2]));
  return {box.adjusted(-1, -1, 1, 1), std::max(-ends[4], ends[5])};
}

}  // namespace sierpinski
