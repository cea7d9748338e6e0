#include "ui/widgets/controls.hpp"

#include <QEvent>
#include <QHBoxLayout>
#include <QStandardItemModel>
#include <algorithm>

#include "ui/platform/language.hpp"

namespace sierpinski {
namespace {

/// Passes the wheel on from a control without the focus, which is only in the way of scrolling.
class WheelGuard : public QObject {
 public:
  explicit WheelGuard(QWidget& control) : QObject(&control) {
    if (control.focusPolicy() == Qt::WheelFocus) control.setFocusPolicy(Qt::StrongFocus);
    control.installEventFilter(this);
  }

 protected:
  bool eventFilter(QObject* control, QEvent* event) override {
    if (event->type() != QEvent::Wheel || qobject_cast<QWidget*>(control)->hasFocus()) return false;
    event->ignore();
    return true;
  }
};

/// As rich text, which wraps.
QString asToolTip(const QString& tip) {
  return tip.isEmpty() ? tip : "<p>" + tip.toHtmlEscaped() + "</p>";
}

}  // namespace

void setDescription(QWidget& widget, const char* id, const QString& name, const QString& tip) {
  const bool isNew = widget.accessibleName().isEmpty();
  widget.setObjectName(id);
  widget.setAccessibleName(name);
  widget.setAccessibleDescription(tip);
  widget.setToolTip(asToolTip(tip));
  constexpr std::array turnedByWheel{"QComboBox", "QAbstractSlider", "QAbstractSpinBox", "QTabBar"};
  if (isNew &&
      std::ranges::any_of(turnedByWheel, [&](const char* type) { return widget.inherits(type); }))
    new WheelGuard(widget);
}

QComboBox* makeChoice(const QStringList& items, const std::function<void(int)>& chosen) {
  auto* box = new QComboBox;
  box->addItems(items);
  box->setMaxVisibleItems(24);
  box->setFocusPolicy(Qt::StrongFocus);
  QObject::connect(box, &QComboBox::activated, box, chosen);
  return box;
}

QCheckBox* makeCheck(const QString& text, const std::function<void(bool)>& clicked) {
  auto* check = new QCheckBox(text);
  check->setFocusPolicy(Qt::TabFocus);  // After a click, Space still plays and pauses.
  QObject::connect(check, &QCheckBox::clicked, check, clicked);
  return check;
}

QPushButton* makeButton(const QString& text, const std::function<void()>& clicked) {
  auto* button = new QPushButton(text);
  button->setFocusPolicy(Qt::TabFocus);
  button->setAutoDefault(false);
  QObject::connect(button, &QPushButton::clicked, button, clicked);
  return button;
}

QToolButton* makeOption(const QString& text, const std::function<void()>& clicked) {
  auto* button = new QToolButton;
  button->setText(text);
  button->setCheckable(true);
  button->setProperty("chosen-stands-out", true);
  button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  QObject::connect(button, &QToolButton::clicked, button, [button, clicked](bool on) {
    button->setChecked(!on);
    clicked();
  });
  return button;
}

QString obstacleTo(const std::function<void()>& check) {
  try {
    check();
    return {};
  } catch (const InputError& reason) {
    return explain(reason);
  }
}

void setObstacle(QWidget& control, const QString& reason) {
  control.setEnabled(reason.isEmpty());
  control.setProperty("obstacle", reason);
  control.setToolTip(asToolTip(reason.isEmpty() ? control.accessibleDescription() : reason));
}

void setObstacle(QComboBox& box, int item, const QString& reason) {
  QStandardItem& entry = *qobject_cast<QStandardItemModel*>(box.model())->item(item);
  entry.setEnabled(reason.isEmpty());
  entry.setToolTip(asToolTip(reason));
  entry.setAccessibleDescription(reason);
}

QString obstacleOf(const QWidget& control) { return control.property("obstacle").toString(); }

void setSmallestType(QWidget& root, int pixels) { root.setProperty("smallest-type", pixels); }

int smallestTypeIn(const QWidget& widget) {
  for (const QWidget* outer = &widget; outer != nullptr; outer = outer->parentWidget()) {
    if (const QVariant size = outer->property("smallest-type"); size.isValid()) return size.toInt();
  }
  return 0;
}

QLabel* plainLabel(const QString& text, bool wraps) {
  auto* label = new QLabel;
  label->setTextFormat(Qt::PlainText);
  label->setWordWrap(wraps);
  label->setText(text);
  return label;
}

QLabel* headingLabel(const QString& text) {
  QLabel* label = plainLabel(text);
  QFont font;
  font.setWeight(QFont::DemiBold);
  label->setFont(font);
  label->setForegroundRole(QPalette::Link);
  return label;
}

QWidget* sideBySide(std::initializer_list<QWidget*> widgets, int stretched) {
  auto* row = new QWidget;
  auto* layout = new QHBoxLayout(row);
  layout->setContentsMargins({});
  layout->setSpacing(6);
  for (QWidget* widget : widgets) layout->addWidget(widget, layout->count() == stretched ? 1 : 0);
  return row;
}

QWidget* oneAboveAnother(std::initializer_list<QWidget*> widgets, int stretched) {
  auto* column = new QWidget;
  auto* layout = new QVBoxLayout(column);
  layout->setContentsMargins({});
  layout->setSpacing(0);
  for (QWidget* widget : widgets) layout->addWidget(widget, layout->count() == stretched ? 1 : 0);
  return column;
}

QScrollArea* scrolling(QWidget* contents) {
  auto* area = new QScrollArea;
  area->setWidget(contents);
  area->setWidgetResizable(true);
  area->setFrameShape(QFrame::NoFrame);
  area->setFocusPolicy(Qt::NoFocus);
  return area;
}

QFormLayout* makeForm(QWidget* owner) {
  auto* form = new QFormLayout(owner);
  form->setContentsMargins({});
  form->setVerticalSpacing(5);
  form->setHorizontalSpacing(8);
  form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
  return form;
}

void addRow(QFormLayout& form, QWidget* control, QWidget* field) {
  QLabel* label = plainLabel(control->accessibleName());
  label->setBuddy(control);
  label->setToolTip(control->toolTip());
  form.addRow(label, field != nullptr ? field : control);
}

void setRowShown(QFormLayout& form, QWidget* field, bool shown) {
  if (form.isRowVisible(field) == shown) return;
  if (!shown) {
    // Qt 6.4 remembers the place that a hidden row last had, and goes on writing its height there:
    // over another row's, or past the end of its table. A row that is put in anew has no place.
    int row = 0;
    QFormLayout::ItemRole role{};
    form.getWidgetPosition(field, &row, &role);
    QWidget* label = form.labelForField(field);
    const QFormLayout::TakeRowResult taken = form.takeRow(row);
    delete taken.labelItem;
    delete taken.fieldItem;
    role == QFormLayout::SpanningRole ? form.insertRow(row, field)
                                      : form.insertRow(row, label, field);
  }
  form.setRowVisible(field, shown);
}

}  // namespace sierpinski
