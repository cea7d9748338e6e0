#include "ui/export/web/series.hpp"

#include <cmath>

namespace sierpinski {

void Series::add(std::vector<int> row) {
  for (std::vector<int>& earlier : before_) earlier.resize(row.size());
  for (std::size_t i = 0; i < row.size(); ++i) {
    const int miss = row[i] - (2 * before_[1][i] - before_[0][i]);
    auto rest = static_cast<unsigned>(miss < 0 ? -2 * miss - 1 : 2 * miss);
    for (; rest >= 128; rest >>= 7) bytes_.append(static_cast<char>(rest | 128));
    bytes_.append(static_cast<char>(rest));
  }
  before_ = {std::move(before_[1]), std::move(row)};
}

int logCode(double value) {
  if (value == 0 || !std::isfinite(value)) return 0;
  return static_cast<int>(
      std::copysign(std::round((std::log(std::abs(value)) + 750) * 65536), value));
}

}  // namespace sierpinski
