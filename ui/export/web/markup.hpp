#pragma once

#include <QHash>
#include <QString>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// A piece of HTML. Text becomes markup only by being escaped, so a user's text is never read as
/// HTML.
class Markup {
 public:
  Markup() = default;
  Markup(const QString& text)
      : html_(text.toHtmlEscaped()) {}  // NOLINT(google-explicit-constructor)

  /// Takes `html` without escaping it. Use it only for what the program itself has made.
  static Markup trusted(QString html);

  /// The markup that replaces each {{name}} in a file of resources/web, or in a piece of HTML.
  using Fields = QHash<QString, Markup>;
  static Markup fromFile(const QString& name, const Fields& fields = {});
  static Markup filled(const QString& html, const Fields& fields);

  Markup& operator+=(const Markup& more);
  [[nodiscard]] const QString& html() const { return html_; }

 private:
  QString html_;
};

/// What every page has in its head: the language, the theme and the style sheet.
Markup::Fields commonFields(Theme theme);

/// A data: URL of the bytes, for the `src` of a picture.
Markup dataAddress(const char* type, const QByteArray& bytes);

}  // namespace sierpinski
