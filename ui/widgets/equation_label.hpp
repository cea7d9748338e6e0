#pragma once

#include <QWidget>
#include <optional>

#include "ui/widgets/typesetting.hpp"

namespace sierpinski {

/// Shows an equation in the middle, smaller if it has too little room, and not at all if that would
/// be below smallestTypeIn(). Its terms may be clicked.
class EquationLabel : public QWidget {
  Q_OBJECT

 public:
  struct Term {
    QString source;  ///< The term in TeX.
    QString tip{};   ///< What a click on the term does. A term without a tip cannot be clicked.
    /// Whether the term is no part of the equation, and shows only under the mouse, as an offer.
    bool offered = false;
    bool operator==(const Term&) const = default;
  };

  /// The type is `magnified` times as large as the widget's font.
  explicit EquationLabel(double magnified = 1.4);

  void setSource(const QString& source) { setTerms({{source}}); }
  void setTerms(std::vector<Term> terms);
  /// Where a term is painted.
  [[nodiscard]] QRectF boxOf(std::size_t term) const;
  [[nodiscard]] QSize sizeHint() const override;

 signals:
  void clicked(std::size_t term);

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;

 private:
  void typeset();
  void typesetAt(double size, int smallest);
  /// From the equation's own coordinates to the widget's.
  [[nodiscard]] QTransform placement() const;
  [[nodiscard]] std::optional<std::size_t> termAt(QPointF place) const;
  void hover(std::optional<std::size_t> term);

  double magnified_;
  std::vector<Term> terms_;
  std::vector<SetEquation> set_;  // One for each term.
  std::vector<double> lefts_;     // Where each term begins.
  SetEquation whole_;             // The size of all terms but those that are offered.
  int height_ = 0;                // What the equation needs at its full size.
  std::optional<std::size_t> hovered_;
};

}  // namespace sierpinski
