#pragma once

#include "core/scene/equation_terms.hpp"
#include "ui/document/document.hpp"
#include "ui/widgets/equation_label.hpp"

namespace sierpinski {

/// The equation that is being solved, over the picture. A click on a term asks for its control.
class EquationStrip : public EquationLabel {
  Q_OBJECT

 public:
  explicit EquationStrip(Document& document);

  /// One height for every equation, so that an edit does not move the picture.
  [[nodiscard]] QSize sizeHint() const override;

 signals:
  /// The user wants the side bar's control with this object name.
  void controlWanted(const QString& id);

 private:
  void refresh();
  void goToControl(std::size_t term);

  Document& document_;
  std::vector<Run> shownRuns_;
  std::size_t shownActive_ = 0;
  std::vector<EquationTerm> terms_;
};

}  // namespace sierpinski
