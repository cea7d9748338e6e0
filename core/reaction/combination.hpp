#pragma once

#include <vector>

#include "sierpinski/simplex.hpp"

namespace sierpinski {

struct Multiple {
  double weight;
  const Field* field;
};

/// sum += Σ weight · field, in one pass over `sum`, and in the same order on any number of threads.
void addMultiples(Field& sum, const std::vector<Multiple>& multiples);

}  // namespace sierpinski
