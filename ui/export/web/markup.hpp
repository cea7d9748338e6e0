#pragma once

#include <QHash>
#include <QString>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// HTML. Text becomes markup only by being escaped, so none of a user's can be taken for any.
class Markup {
 public:
  Markup() = default;
  Markup(const QString& text)
      : html_(text.toHtmlEscaped()) {}  // NOLINT(google-explicit-constructor)

  /// For what the program itself has made.
  static Markup trusted(QString html);

  /// A file of resources/web, or a piece of HTML, with each {{name}} filled in.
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

/// For the `src` of a picture.
Markup dataAddress(const char* type, const QByteArray& bytes);

}  // namespace sierpinski
