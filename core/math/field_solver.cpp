#include "core/math/field_solver.hpp"

#include <cmath>

#include "sierpinski/error.hpp"

namespace sierpinski {

void Watch::check() const {
  if (stop.stop_requested()) throw Cancelled();
}

void Watch::report(double done) const {
  check();
  if (settingUp) settingUp(done);
}

Watch Watch::part(double from, double to) const {
  return {stop, [this, from, to](double done) { report(std::lerp(from, to, done)); }};
}

}  // namespace sierpinski
