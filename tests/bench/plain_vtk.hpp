#pragma once

#include <QSize>

#include "core/domain/cells.hpp"

namespace sierpinski::bench {

enum class Motion { Playing, Orbiting };

/// Frames a second of a plain VTK window of this size, without multisampling, that draws a point
/// for every cell. Playing gives it new values each frame, which cost it nothing to compute.
double plainVtkRate(const Domain& domain, Motion motion, bool spheres, QSize size, double seconds);

}  // namespace sierpinski::bench
