#include "core/export/formats.hpp"

#include "core/io/user_paths.hpp"
#include "core/scene/choices.hpp"

namespace sierpinski {
namespace {

const FormatRow& formatOf(const std::filesystem::path& path, bool data) {
  const std::string name = toText(path.filename());
  const bool numbered = !data && name.find(frameMark) != std::string::npos;
  const std::string ending = lowerCase(toText(path.extension()));
  std::vector<std::string> endings;
  for (const FormatRow& row : allFormats()) {
    if (row.isData() != data || (row.format == Format::NumberedPngs) != numbered) continue;
    for (const std::string& own : row.endings) {
      endings.push_back(own.substr(own.rfind('.')));
      if (endings.back() == ending) return row;
    }
  }
  if (!path.has_extension() && isStream(path)) return rowOf(data ? Format::Csv : Format::Png);
  throw InputError(Message::tr("'%1' does not end in a format that can be written. Use one of: %2.")
                       .arg(excerpt(name))
                       .arg(listed(endings)));
}

}  // namespace

const std::vector<FormatRow>& allFormats() {
  using Row = FormatRow;
  using Content = Row::Content;
  constexpr double fastestGif = 50;  // Browsers slow down any that asks for more.
  static const std::vector<Row> rows{
      {Format::Png,
       Message::tr("PNG"),
       {".png"},
       Content::Pixels,
       Row::Clear | Row::Printable | Row::Plottable},
      {Format::Jpeg, Message::tr("JPEG"), {".jpg", ".jpeg"}, Content::Pixels, Row::Printable},
      {Format::Pdf,
       Message::tr("PDF"),
       {".pdf"},
       Content::Drawing,
       Row::Lessons | Row::Clear | Row::Printable | Row::Plottable},
      {Format::Svg,
       Message::tr("SVG"),
       {".svg"},
       Content::Drawing,
       Row::Clear | Row::Printable | Row::Plottable},
      {Format::Mp4,
       Message::tr("MP4"),
       {".mp4"},
       Content::Pixels,
       Row::Sequence | Row::EvenSize | Row::Lessons},
      {Format::WebM,
       Message::tr("WebM"),
       {".webm"},
       Content::Pixels,
       Row::Sequence | Row::Clear | Row::EvenSize | Row::Lessons},
      {Format::Gif,
       Message::tr("GIF"),
       {".gif"},
       Content::Pixels,
       Row::Sequence | Row::Clear,
       fastestGif},
      {Format::NumberedPngs,
       Message::tr("Numbered PNGs"),
       {"-{frame}.png"},
       Content::Pixels,
       Row::Sequence | Row::Clear | Row::Printable},
      {.format = Format::Html,
       .title = Message::tr("HTML"),
       .endings = {".html", ".htm"},
       .content = Content::Page,
       .traits = Row::Sequence,
       .usualFrames = 400},
      {Format::Csv, Message::tr("CSV"), {".csv"}, Content::Numbers, Row::Plottable},
      {Format::Vtp, Message::tr("VTK points"), {".vtp"}, Content::Numbers},
      {Format::Vtu, Message::tr("VTK cells"), {".vtu"}, Content::Numbers},
      {Format::Pvd,
       Message::tr("ParaView time series"),
       {".pvd"},
       Content::Numbers,
       Row::Sequence}};
  return rows;
}

const FormatRow& rowOf(Format format) {
  return *std::ranges::find(allFormats(), format, &FormatRow::format);
}

const FormatRow& pictureFormat(const std::filesystem::path& path) { return formatOf(path, false); }

const FormatRow& dataFormat(const std::filesystem::path& path) { return formatOf(path, true); }

const FormatRow& plotFormat(const std::filesystem::path& path) {
  const std::string ending = lowerCase(toText(path.extension()));
  const auto isPlottable = [](const FormatRow& row) { return row.is(FormatRow::Plottable); };
  for (const FormatRow& row : allFormats()) {
    if (isPlottable(row) && row.endings.front() == ending) return row;
  }
  if (ending.empty() && isStream(path)) return rowOf(Format::Csv);
  throw InputError(Message::tr("'%1' does not end in a format that can be written. Use one of: %2.")
                       .arg(excerpt(toText(path.filename())))
                       .arg(listedEndings(isPlottable)));
}

std::string listedEndings(const std::function<bool(const FormatRow&)>& wanted) {
  std::vector<std::string> endings;
  for (const FormatRow& row : allFormats()) {
    const std::string& ending = row.endings.front();
    if (wanted(row)) endings.push_back(ending.starts_with('.') ? ending : "name" + ending);
  }
  return listed(endings);
}

}  // namespace sierpinski
