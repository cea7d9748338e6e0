#pragma once

#include "ui/document/document.hpp"
#include "ui/platform/worker.hpp"

class QComboBox;
class QFormLayout;
class QToolButton;

namespace sierpinski {

class Entry;

/// The two rows that choose a run's start, or in the same way its source.
class StartControls : public QObject {
  Q_OBJECT

 public:
  StartControls(Document& document, QFormLayout& form, Role role);

  /// Whether the address of a cell or a vertex can be read and typed, or only chosen by a click.
  void setAddressShown(bool shown);

 signals:
  /// The user wants to choose the cell or vertex of the start or the source by a click on the
  /// picture.
  void placeWanted(sierpinski::Role role);

 private:
  /// The list's index of the first kind of start. A source's list has an item for no source before
  /// it.
  [[nodiscard]] int firstKind() const { return isSource(role_) ? 1 : 0; }
  void chooseKind(int index);
  void enter(const std::string& value);
  void read(const std::string& path);
  void set(const std::optional<Start>& field);
  void refresh();

  Document& document_;
  QFormLayout& form_;
  Role role_;
  QComboBox* kind_ = nullptr;
  Entry* value_;
  QToolButton* pick_;
  QWidget* valueRow_ = nullptr;
  bool addressShown_ = true;
  Worker fileReader_;
};

}  // namespace sierpinski
