#pragma once

#include <filesystem>
#include <limits>
#include <vector>

#include "sierpinski/error.hpp"

namespace sierpinski {

enum class Format { Png, Jpeg, Pdf, Svg, Mp4, WebM, Gif, NumberedPngs, Html, Csv, Vtp, Vtu, Pvd };

/// The description of a file format: everything but its writer.
struct FormatRow {
  enum class Content { Pixels, Drawing, Page, Numbers };
  enum Trait : unsigned {
    Sequence = 1,    ///< The format holds many moments.
    Clear = 2,       ///< The background can be transparent.
    Printable = 4,   ///< The file records a size on paper.
    EvenSize = 8,    ///< The width and height must be even.
    Plottable = 16,  ///< A plot can be written in the format.
    Lessons = 32,    ///< The format holds all stages of a lesson, as slides or as a film.
  };

  Format format;
  Message title;
  /// The file name extensions, in lower case, the usual one first.
  std::vector<std::string> endings;
  Content content;
  unsigned traits = 0;
  /// The highest frame rate, in frames a second.
  double fastestRate = std::numeric_limits<double>::infinity();
  int usualFrames = 120;

  [[nodiscard]] bool is(Trait trait) const { return (traits & trait) != 0; }
  [[nodiscard]] bool isData() const { return content == Content::Numbers; }
  [[nodiscard]] bool isPage() const { return content == Content::Page; }
  /// Whether the format has a width and a height, as a still or a film has.
  [[nodiscard]] bool isPicture() const { return !isData() && !isPage(); }
  [[nodiscard]] bool isAnimation() const { return is(Sequence) && isPicture(); }
};

/// Every format, in the order in which they are offered.
const std::vector<FormatRow>& allFormats();
const FormatRow& rowOf(Format format);

/// What a numbered PNG's name has in place of its number.
inline constexpr std::string_view frameMark = "{frame}";

/// The format that a file's name implies. Like dataFormat() and plotFormat(), it throws InputError
/// with the names that would work. A stream whose name has no ending, such as /dev/stdout, gets PNG
/// or CSV.
const FormatRow& pictureFormat(const std::filesystem::path& path);
const FormatRow& dataFormat(const std::filesystem::path& path);
const FormatRow& plotFormat(const std::filesystem::path& path);

/// The endings of the formats that are `wanted`, as a list.
std::string listedEndings(const std::function<bool(const FormatRow&)>& wanted);

}  // namespace sierpinski
