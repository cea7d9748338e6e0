#include "ui/export/web/markup.hpp"

#include <QFile>
#include <QRegularExpression>

#include "ui/platform/language.hpp"
#include "ui/render/theme_colours.hpp"

namespace sierpinski {
namespace {

/// The theme's colours, as variables of the style sheet.
QString inksOf(Theme theme) {
  const ThemeColours colours(theme);
  QString inks = QString(":root{color-scheme:") + (colours.dark ? "dark" : "light");
  for (const auto& [name, colour] : {std::pair{"background", colours.background},
                                     {"text", colours.text},
                                     {"muted", colours.muted},
                                     {"line", colours.line},
                                     {"accent", colours.accent},
                                     {"warning", colours.warning},
                                     {"danger", colours.danger}})
    inks += QString(";--%1:%2").arg(name, colour.name());
  for (std::size_t i = 0; i < ThemeColours::seriesCount; ++i)
    inks += QString(";--series-%1:%2").arg(i).arg(colours.series(i).name());
  return inks + "}";
}

}  // namespace

Markup Markup::trusted(QString html) {
  Markup markup;
  markup.html_ = std::move(html);
  return markup;
}

Markup Markup::fromFile(const QString& name, const Fields& fields) {
  QFile file(":/web/" + name);
  if (!file.open(QIODevice::ReadOnly)) throw std::logic_error("no such part of a page");
  // A checkout or an editor on Windows may have given the file other line endings.
  return filled(QString::fromUtf8(file.readAll()).remove('\r'), fields);
}

Markup Markup::filled(const QString& html, const Fields& fields) {
  // In one pass, as a field's text may look like a field.
  Markup whole;
  qsizetype done = 0;
  for (const auto& match : QRegularExpression(R"(\{\{(\w+)\}\})").globalMatch(html)) {
    if (!fields.contains(match.captured(1)))
      throw std::logic_error("a page has a field without a value");
    whole.html_ +=
        html.sliced(done, match.capturedStart() - done) + fields[match.captured(1)].html_;
    done = match.capturedEnd();
  }
  whole.html_ += html.sliced(done);
  return whole;
}

Markup& Markup::operator+=(const Markup& more) {
  html_ += more.html_;
  return *this;
}

Markup::Fields commonFields(Theme theme) {
  const Markup style = Markup::trusted(inksOf(theme) + "\n@media print{" + inksOf(Theme::Light) +
                                       "}\n" + Markup::fromFile("page.css").html());
  return {{"language", QString::fromStdString(currentLanguage())},
          {"head", Markup::fromFile("head.html", {{"style", style}})}};
}

Markup dataAddress(const char* type, const QByteArray& bytes) {
  return Markup::trusted(QString("data:%1;base64,").arg(type) + bytes.toBase64());
}

}  // namespace sierpinski
