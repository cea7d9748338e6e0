#pragma once

#include "ui/render/render_worker.hpp"

namespace sierpinski {

class FractalView;

/// The view at this moment and size, antialiased and carrying its scene.
class Screenshots : public QObject {
  Q_OBJECT

 public:
  explicit Screenshots(FractalView& view);

  /// Takes the picture now, and then asks where it goes.
  void save(const QString& folder);
  void copy();

 signals:
  void saved(const QString& file);
  void copied();
  void failed(const QString& reason);

 private:
  FractalView& view_;
  RenderWorker saver_;
  RenderWorker copier_;
};

}  // namespace sierpinski
