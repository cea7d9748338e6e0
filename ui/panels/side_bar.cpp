#include "ui/panels/side_bar.hpp"

#include <QLineEdit>
#include <QScrollBar>
#include <QToolButton>
#include <algorithm>

#include "ui/panels/level_rows.hpp"
#include "ui/panels/problem_controls.hpp"
#include "ui/panels/range_controls.hpp"
#include "ui/panels/run_tabs.hpp"
#include "ui/panels/setting_rows.hpp"
#include "ui/panels/shape_picker.hpp"
#include "ui/panels/start_controls.hpp"
#include "ui/panels/step_controls.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {
namespace {

void addHeading(QFormLayout& form, const QString& text) {
  QLabel* heading = headingLabel(text);
  heading->setContentsMargins(0, 6, 0, 0);
  form.addRow(heading);
}

}  // namespace

SideBar::SideBar(Document& document) : document_(document) {
  setObjectName("side-bar");
  auto* contents = new QWidget;
  form_ = makeForm(contents);
  form_->setContentsMargins(12, 10, 12, 8);
  form_->addRow(makeHeader());
  runs_ = new RunTabs(document);
  form_->addRow(runs_);
  shape_ = new ShapePicker(document);
  form_->addRow(shape_);
  addLevelRows(document, *form_);
  step_ = new StepControls(document, this);
  addRow(*form_, step_->field());
  form_->addRow(step_->slider());
  addSettingRows(document, Control::Group::Style, *form_);
  addSettingRows(document, Control::Group::Comparison, *form_);

  addHeading(*form_, tr("Where the heat is"));
  const auto* problem = new ProblemControls(document, *form_);
  connect(problem, &ProblemControls::placeWanted, this, &SideBar::placeWanted);
  problem->start().setAddressShown(false);
  addHeading(*form_, tr("Method"));
  addSettingRows(document, Control::Group::Scheme, *form_);
  form_->addRow(step_->lock());

  QWidget* folded = makeFoldedRows();
  more_ = described(new QToolButton, "more", tr("More"),
                    tr("Finite differences, the unit of time, the colours, the theme and the "
                       "address of the start."));
  more_->setText(more_->accessibleName());
  more_->setCheckable(true);
  more_->setAutoRaise(true);
  more_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  more_->setIcon(symbolIcon(Symbol::Right));
  form_->addRow(more_);
  form_->addRow(folded);

  setWidget(contents);
  setWidgetResizable(true);
  setFrameShape(QFrame::NoFrame);
  setFocusPolicy(Qt::NoFocus);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  fitWidth();
  setRowShown(*form_, folded, false);
  connect(more_, &QToolButton::toggled, this, [this, folded, problem](bool shown) {
    problem->start().setAddressShown(shown);
    more_->setIcon(symbolIcon(shown ? Symbol::Down : Symbol::Right));
    setRowShown(*form_, folded, shown);
    widget()->adjustSize();
    if (shown && isVisible()) verticalScrollBar()->setValue(verticalScrollBar()->maximum());
  });
  connect(&document, &Document::changed, this, &SideBar::refresh);
}

void SideBar::askForShape() { shape_->showAll(); }

void SideBar::goTo(const QString& id) {
  const QList<QWidget*> named = findChildren<QWidget*>(id);
  const auto shown = std::ranges::find_if(named, &QWidget::isVisible);
  if (shown == named.end()) return;
  ensureWidgetVisible(*shown);
  (*shown)->setFocus();
  if (auto* entry = qobject_cast<QLineEdit*>(*shown)) entry->selectAll();
  if (auto* list = qobject_cast<QComboBox*>(*shown)) list->showPopup();
}

bool SideBar::isMoreShown() const { return more_->isChecked(); }

void SideBar::setMoreShown(bool shown) { more_->setChecked(shown); }

QWidget* SideBar::makeHeader() {
  const auto add = [this](const char* id, const QString& text, const QString& tip, auto signal) {
    return described(makeButton(text, [this, signal] { emit(this->*signal)(); }), id, text, tip);
  };
  return sideBySide(
      {add("showpieces", tr("Gallery…"), tr("A dozen scenes to look at and to change."),
           &SideBar::galleryWanted),
       add("lessons", tr("Lessons…"), tr("A course, in which each lesson shows one result."),
           &SideBar::lessonsWanted),
       add("export", tr("Export…"),
           tr("Save a picture, a film, slides, a web page or the numbers."),
           &SideBar::exportWanted)},
      -1);
}

QWidget* SideBar::makeFoldedRows() {
  auto* folded = new QWidget;
  QFormLayout& form = *makeForm(folded);
  addSettingRows(document_, Control::Group::Method, form);
  addHeading(form, tr("Look"));
  addSettingRows(document_, Control::Group::Scale, form);
  range_ = new RangeControls(form, [this](Range range, Interval fixed) {
    document_.edit(Message::tr("Change the look"), [&](Scene& scene) {
      scene.view.range = range;
      scene.view.fixedRange = fixed;
    });
  });
  addSettingRows(document_, Control::Group::Look, form);
  return folded;
}

void SideBar::fitWidth() {
  // With room for a scroll bar, so that neither the view nor the controls change when one appears.
  widget()->setFixedWidth(widget()->minimumSizeHint().width());
  setFixedWidth(widget()->width() + verticalScrollBar()->sizeHint().width());
}

void SideBar::refresh() {
  setRowShown(*form_, runs_, document_.scene().runs.size() > 1);
  range_->display(document_.scene().view.range, document_.scene().view.fixedRange);
}

}  // namespace sierpinski
