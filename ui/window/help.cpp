#include "ui/window/help.hpp"

#include <QAction>
#include <QDialogButtonBox>
#include <QMessageBox>

#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"

namespace sierpinski {

void Help::showShortcuts(QWidget& window) {
  std::vector<std::pair<QString, QString>> rows{
      {tr("Drag, or arrow keys"), tr("Turn the view")},
      {tr("Shift and drag or arrows"), tr("Move the view")},
      {tr("Wheel, pinch, or + and -"), tr("Zoom")},
      {tr("Right drag"), tr("Move the view; with a tool, turn it")},
      {tr("Ctrl and arrows"), tr("Move the pointer")},
      {tr("Click, or Enter"), tr("Use the tool, or switch a corner")},
      {tr("Tab"), tr("Go to the next control")},
      {tr("B, or F5"), tr("Play or pause, from a clicker")},
      {tr("Escape"), tr("Leave the presentation")}};
  for (const QAction* action : window.actions()) {
    if (action->shortcut().isEmpty()) continue;
    const QString name = QAction(action->text()).iconText().section(':', 0, 0).remove("…");
    rows.emplace_back(action->shortcut().toString(QKeySequence::NativeText), name);
  }

  auto* dialog = new QDialog(&window);
  dialog->setObjectName("shortcut-list");
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(tr("Keys and mouse"));
  auto* list = new QWidget;
  auto* grid = new QGridLayout(list);
  grid->setHorizontalSpacing(18);
  const int half = (static_cast<int>(rows.size()) + 1) / 2;
  for (int i = 0; i < std::ssize(rows); ++i) {
    grid->addWidget(headingLabel(rows[i].first), i % half, 2 * (i / half), Qt::AlignRight);
    grid->addWidget(plainLabel(rows[i].second), i % half, 2 * (i / half) + 1);
  }
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
  QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
  auto* column = new QVBoxLayout(dialog);
  column->addWidget(scrolling(list));
  column->addWidget(buttons);
  dialog->resize((list->sizeHint() + QSize(48, buttons->sizeHint().height() + 36))
                     .boundedTo(roomFor(*dialog)));
  dialog->open();
}

void Help::showAbout(QWidget& window) {
  const QString text =
      "Sierpinski Heat " + QCoreApplication::applicationVersion() + "\n\n" +
      tr("Heat on Sierpiński simplices, by the finite volume method of Nizare Riane and "
         "Claire David (arXiv:1806.04531).");
  auto* box = new QMessageBox(QMessageBox::NoIcon, tr("About"), text, QMessageBox::Close, &window);
  box->setIconPixmap(window.windowIcon().pixmap(96));
  box->setAttribute(Qt::WA_DeleteOnClose);
  box->open();
}

}  // namespace sierpinski
