#pragma once

#include <QTimer>
#include <QWidget>

#include "ui/document/document.hpp"

class QGridLayout;
class QLabel;

namespace sierpinski {

class Entry;
class MarkedSlider;

/// A slider and a field for each parameter of the run. It is hidden while there is none.
class ParameterStrip : public QWidget {
  Q_OBJECT

 public:
  explicit ParameterStrip(Document& document);

  /// Moves the chosen parameter by so many twentieths of its range.
  void nudge(int steps);
  /// Chooses the next parameter for nudge().
  void chooseNext();
  /// Tells that a picture has appeared. A drag waits for one after each change, as every change
  /// cancels the picture that is under way.
  void notePicture();

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  struct Row {
    QWidget* whole;
    QLabel* name;
    MarkedSlider* slider;
    Entry* value;
  };
  struct Change {
    std::string name;
    double value;
    Document::Merge merge;
  };

  void addRow();
  void enter(std::size_t row, const std::string& text);
  /// Moves a parameter to a round value near that part of its range.
  void move(std::size_t row, double part, Document::Merge merge);
  void applyPending();
  void arrange();
  void refresh();

  Document& document_;
  QGridLayout* grid_;
  std::vector<Row> rows_;
  int columns_ = 0;
  std::size_t chosen_ = 0;
  std::optional<Change> pending_;
  QTimer awaitingPicture_;
};

}  // namespace sierpinski
