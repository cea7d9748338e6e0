#pragma once

#include <cstddef>
#include <string_view>

namespace sierpinski {

/// Reads a column of numbers, and decides from all of them whether "1,234" and "1.234" hold a
/// decimal mark or group thousands.
class DecimalMarks {
 public:
  /// Takes a lone mark for the decimal one. `text` must stay valid until check().
  double read(std::string_view text, std::size_t line);

  /// Throws InputError, naming the line, if that leaves a number in doubt.
  void check(char separator) const;

 private:
  struct Use {
    bool certain = false;
    std::string_view doubtful;  ///< The first number whose mark could group thousands.
    std::size_t line = 0;

    void refuseDoubtful() const;
  };

  Use comma_;
  Use point_;
};

}  // namespace sierpinski
