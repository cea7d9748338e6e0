#include "ui/web_export/markup.hpp"

#include <QFile>
#include <QRegularExpression>

#include "ui/platform/language.hpp"
#include "ui/render/theme_colours.hpp"

namespace sierpinski {

Markup Markup::trusted(QString html) {
  Markup markup;
  markup.html_ = std::move(html);
  return markup;
}

Markup Markup::fromFile(const QString& name, const Fields& fields) {
  QFile file(":/web/" + name);
  if (!file.open(QIODevice::ReadOnly)) throw std::logic_error("no such part of a page");
  return filled(QString::fromUtf8(file.readAll()), fields);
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
  const ThemeColours colours(theme);
  const QString inks = QString(
                           ":root{color-scheme:%1;--background:%2;--text:%3;--muted:%4;--line:%5;--"
                           "accent:%6;--warning:%7}\n")
                           .arg(colours.dark ? "dark" : "light", colours.background.name(),
                                colours.text.name(), colours.muted.name(), colours.line.name(),
                                colours.accent.name(), colours.warning.name());
  const Markup style = Markup::trusted(inks + Markup::fromFile("page.css").html());
  return {{"language", QString::fromStdString(currentLanguage())},
          {"head", Markup::fromFile("head.html", {{"style", style}})}};
}

Markup dataAddress(const char* type, const QByteArray& bytes) {
  return Markup::trusted(QString("data:%1;base64,").arg(type) + bytes.toBase64());
}

}  // namespace sierpinski
