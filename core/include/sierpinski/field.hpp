#pragma once

#include <span>

#include "sierpinski/simplex.hpp"

namespace sierpinski {

struct Summary {
  double minimum = 0;
  double maximum = 0;
  double heat = 0;  ///< The integral of u: its mean, as the whole measure is 1.
  double norm = 0;  ///< The paper's L² norm: the root of the mean of u².
  Cell coldest = 0;
  Cell hottest = 0;
};

Summary summarise(std::span<const double> u);

}  // namespace sierpinski
