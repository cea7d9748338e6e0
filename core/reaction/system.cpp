#include "core/reaction/system.hpp"

namespace sierpinski {

std::optional<Problem> problemOfV(const Problem& ofU, double diffusivityOfV) {
  if (diffusivityOfV == 0) return std::nullopt;
  return Problem(ofU.domain.withDiffusivity(diffusivityOfV), insulated);
}

std::vector<Point> centresOf(const Domain& domain) {
  std::vector<Point> centres(domain.cells());
  for (Cell cell = 0; cell < centres.size(); ++cell) centres[cell] = domain.centre(cell);
  return centres;
}

}  // namespace sierpinski
