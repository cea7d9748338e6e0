#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>
#include <functional>
#include <initializer_list>

/// Small makers of controls, so that each gets a name, a tooltip and the same manners.
namespace sierpinski {

/// Names a widget and gives it a tooltip. `id` is the object's name, and `name` is what a screen
/// reader says.
void setDescription(QWidget& widget, const char* id, const QString& name, const QString& tip);

template <class Widget>
Widget* described(Widget* widget, const char* id, const QString& name, const QString& tip) {
  setDescription(*widget, id, name, tip);
  return widget;
}

/// A combo box that calls `chosen` for the user's choices only, and not for the program's. So do
/// makeCheck() and makeButton() with their callbacks.
QComboBox* makeChoice(const QStringList& items, const std::function<void(int)>& chosen);
QCheckBox* makeCheck(const QString& text, const std::function<void(bool)>& clicked);
QPushButton* makeButton(const QString& text, const std::function<void()>& clicked);

/// One of a row of buttons, of which the one in force stands out. Its owner sets it checked.
QToolButton* makeOption(const QString& text, const std::function<void()>& clicked);

/// The message of the InputError that `check` throws. Empty if it throws none.
QString obstacleTo(const std::function<void()>& check);

/// Greys out a control or one of its items, with the reason as its tooltip. An empty reason enables
/// it again.
void setObstacle(QWidget& control, const QString& reason);
void setObstacle(QComboBox& box, int item, const QString& reason);
QString obstacleOf(const QWidget& control);

/// Sets the size in pixels below which no text within `root` may shrink to fit, or 0 for no limit.
/// Widgets heed it at their next change of font.
void setSmallestType(QWidget& root, int pixels);
int smallestTypeIn(const QWidget& widget);

/// A label that never takes its text for HTML.
QLabel* plainLabel(const QString& text = {}, bool wraps = false);
QLabel* headingLabel(const QString& text);

/// Widgets side by side. The one at `stretched` takes the spare width.
QWidget* sideBySide(std::initializer_list<QWidget*> widgets, int stretched = 0);

/// Widgets in a column, with no gaps. The one at `stretched` takes the spare height.
QWidget* oneAboveAnother(std::initializer_list<QWidget*> widgets, int stretched = 0);

/// Gives `contents` scroll bars on a screen that is too small for them.
QScrollArea* scrolling(QWidget* contents);

QFormLayout* makeForm(QWidget* owner);
/// Adds a row whose label is the name of `control`. `field` is the control or what holds it.
void addRow(QFormLayout& form, QWidget* control, QWidget* field = nullptr);
void setRowShown(QFormLayout& form, QWidget* field, bool shown);

template <class Choice>
void display(QComboBox& box, Choice choice) {
  box.setCurrentIndex(static_cast<int>(choice));
}

}  // namespace sierpinski
