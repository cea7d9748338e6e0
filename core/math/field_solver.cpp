#include "core/math/field_solver.hpp"

#include <cmath>

#include "sierpinski/error.hpp"

namespace sierpinski {

void ProgressToken::check() const {
  if (stop.stop_requested()) throw Cancelled();
}

void ProgressToken::report(double done) const {
  check();
  if (settingUp) settingUp(done);
}

ProgressToken ProgressToken::part(double from, double to) const {
  return {stop, [this, from, to](double done) { report(std::lerp(from, to, done)); }};
}

}  // namespace sierpinski
