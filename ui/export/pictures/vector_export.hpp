#pragma once

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "sierpinski/error.hpp"
#include "ui/export/encoders/pdf_svg.hpp"
#include "ui/export/pictures/still.hpp"

namespace sierpinski {

/// The size in bytes beyond which readers are slow and journals refuse a figure.
inline constexpr qsizetype largestVectorFile = 10'000'000;

/// Paints pictures as vector art, on a level that is coarse enough for each to stay within its
/// share of a file. A picture is never finer than the one before it.
class VectorArt {
 public:
  /// `share` is in bytes.
  VectorArt(Format format, double share, std::stop_token stop)
      : format_(format), share_(share), stop_(std::move(stop)) {}

  /// A ShotPainter. Throws Cancelled.
  Picture operator()(QPainter& painter, const Shot& shot);
  /// Limits under which the scene's walkers take at most half of a share.
  [[nodiscard]] SimulationLimits limitsFor(const Scene& scene) const;
  /// Tells the user if cells had to be made coarser.
  [[nodiscard]] std::optional<Message> note() const;

 private:
  Format format_;
  double share_;
  std::stop_token stop_;
  int wanted_ = 0;
  int level_ = Budget().finestLevel;
};

/// Writes a picture or a contact sheet as PDF or SVG, on a coarser level if need be. Returns what
/// the user should know. It needs no OpenGL.
std::vector<Message> exportVector(const Scene& scene, const ExportRequest& request,
                                  const Task& task);

}  // namespace sierpinski
