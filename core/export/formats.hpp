#pragma once

#include <filesystem>
#include <limits>
#include <vector>

#include "sierpinski/error.hpp"

namespace sierpinski {

enum class Format { Png, Jpeg, Pdf, Svg, Mp4, WebM, Gif, NumberedPngs, Html, Csv, Vtp, Vtu, Pvd };

/// All that is known of a format but how to write it.
struct FormatRow {
  enum class Content { Pixels, Drawing, Page, Numbers };
  enum Trait : unsigned {
    Sequence = 1,    ///< It holds many times.
    Clear = 2,       ///< It can do without a background.
    Printable = 4,   ///< It records a size on paper.
    EvenSize = 8,    ///< Its width and height must be even.
    Plottable = 16,  ///< A plot can be written in it.
  };

  Format format;
  Message title;
  std::vector<std::string> endings;  ///< In lower case, the usual one first.
  Content content;
  unsigned traits = 0;
  double fastestRate = std::numeric_limits<double>::infinity();  ///< In frames a second.
  int usualFrames = 120;

  [[nodiscard]] bool is(Trait trait) const { return (traits & trait) != 0; }
  [[nodiscard]] bool isData() const { return content == Content::Numbers; }
  [[nodiscard]] bool isPage() const { return content == Content::Page; }
  /// Whether it has a size, as a still or a film has.
  [[nodiscard]] bool isPicture() const { return !isData() && !isPage(); }
  [[nodiscard]] bool isAnimation() const { return is(Sequence) && isPicture(); }
};

/// In the order in which they are offered.
const std::vector<FormatRow>& allFormats();
const FormatRow& rowOf(Format format);

/// What a numbered PNG's name has in place of its number.
inline constexpr std::string_view frameMark = "{frame}";

/// These go by the file's name, and throw InputError with the names that would work. A stream
/// whose name has no ending, such as /dev/stdout, gets PNG or CSV.
const FormatRow& pictureFormat(const std::filesystem::path& path);
const FormatRow& dataFormat(const std::filesystem::path& path);
const FormatRow& plotFormat(const std::filesystem::path& path);

/// The endings of the formats that are `wanted`, as a list.
std::string listedEndings(const std::function<bool(const FormatRow&)>& wanted);

}  // namespace sierpinski
