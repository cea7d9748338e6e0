#pragma once

#include <QSize>

#include "sierpinski/simplex.hpp"

namespace sierpinski::bench {

enum class Motion { Playing, Orbiting };

/// Frames a second of a plain VTK window of this size, without multisampling, that draws a point
/// for every cell. Playing gives it new values each frame, which cost it nothing to compute.
double plainVtkRate(const Simplex& simplex, Motion motion, bool spheres, QSize size,
                    double seconds);

}  // namespace sierpinski::bench
