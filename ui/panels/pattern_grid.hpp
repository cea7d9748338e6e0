#pragma once

#include <QAbstractButton>
#include <QWidget>
#include <map>

#include "core/domain/pattern.hpp"

namespace sierpinski {

/// A button for each place of a pattern's grid, which is lit where there is a child. A cube's
/// layers stand side by side.
class PatternGrid : public QWidget {
  Q_OBJECT

 public:
  explicit PatternGrid(int side);

  void display(const Pattern& pattern);

 signals:
  void clicked(sierpinski::Pattern::Place place);

 private:
  void layOut(const Pattern& pattern);

  // The grid that the buttons are laid out for, as a pattern without children.
  Pattern laidOut_{.size = 0};
  std::map<Pattern::Place, QAbstractButton*> buttons_;
};

}  // namespace sierpinski
