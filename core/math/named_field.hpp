#pragma once

#include <span>
#include <string>

namespace sierpinski {

/// A view of a field, with the name that its column or array has in a file.
struct NamedField {
  std::string name;
  std::span<const double> values;
};

}  // namespace sierpinski
