#include "ui/widgets/undo_steps.hpp"

#include <QHBoxLayout>
#include <QShortcut>

#include "ui/widgets/controls.hpp"

namespace sierpinski {

UndoSteps::UndoSteps()
    : undo_(makeButton(tr("Undo"),
                       [this] {
                         steps_.at(--done_).takeBack();
                         refresh();
                       })),
      redo_(makeButton(tr("Redo"), [this] {
        steps_.at(done_++).edit();
        refresh();
      })) {
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins({});
  const auto add = [&](QPushButton* button, const char* id, const QList<QKeySequence>& keys) {
    row->addWidget(
        described(button, id, button->text(), keys.front().toString(QKeySequence::NativeText)));
    button->setAutoDefault(false);
    auto* shortcut = new QShortcut(this);
    shortcut->setKeys(keys);
    connect(shortcut, &QShortcut::activated, button, &QPushButton::click);
  };
  add(undo_, "undo-step", {QKeySequence("Ctrl+Z")});
  add(redo_, "redo-step", {QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")});
  refresh();
}

void UndoSteps::perform(Action edit, Action takeBack) {
  steps_.resize(done_++);
  steps_.push_back({std::move(edit), std::move(takeBack)});
  steps_.back().edit();
  refresh();
}

void UndoSteps::refresh() {
  undo_->setEnabled(canUndo());
  redo_->setEnabled(done_ < steps_.size());
}

}  // namespace sierpinski
