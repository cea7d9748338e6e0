#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/simulation/frame.hpp"

namespace sierpinski {

struct Colour {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  bool operator==(const Colour&) const = default;
};

Colour backgroundOf(Theme theme);

/// The WCAG contrast ratio, from 1 to 21.
double contrast(Colour a, Colour b);

/// Turns temperatures into colours and heights.
class ColourScale {
 public:
  /// One scale serves all the frames, so that runs side by side can be compared.
  ColourScale(const View& view, const Frames& frames);
  /// `range` is what the scale should cover; a logarithmic one keeps its positive part.
  ColourScale(const View& view, Interval range);

  [[nodiscard]] Interval range() const { return range_; }
  [[nodiscard]] bool isLog() const { return log_; }
  /// True for a field that is constant up to rounding. It gets one colour.
  [[nodiscard]] bool isConstant() const { return constant_; }

  /// From 0 at the cold end to 1 at the hot end.
  [[nodiscard]] double position(double temperature) const;
  [[nodiscard]] Colour colourAt(double position) const;
  [[nodiscard]] Colour colour(double temperature) const { return colourAt(position(temperature)); }

  /// Round values within the range, ascending.
  [[nodiscard]] std::vector<double> ticks() const;

 private:
  Interval range_;
  bool log_ = false;
  bool constant_ = false;
  double offset_ = 0;
  double span_ = 1;
  std::array<Colour, 256> table_;
};

}  // namespace sierpinski
