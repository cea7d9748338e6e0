#include "ui/window/workspace.hpp"

#include <QBoxLayout>
#include <QSpinBox>
#include <QSplitter>

#include "ui/lessons/lesson_card.hpp"
#include "ui/panels/doubt_notice.hpp"
#include "ui/panels/side_bar.hpp"
#include "ui/panels/stability_notice.hpp"
#include "ui/panels/step_strip.hpp"
#include "ui/panels/transport.hpp"
#include "ui/plots/plot_panel.hpp"
#include "ui/view/tool_options.hpp"
#include "ui/view/tool_strip.hpp"
#include "ui/view/view_input.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/floating.hpp"
#include "ui/window/recovery_notice.hpp"

namespace sierpinski {

Workspace::Workspace(Document& document, Player& player, ToolBox& tools, SceneFiles& files,
                     Recovery& recovery)
    : document_(document),
      sideBar_(new SideBar(document, new ToolOptions(document, tools))),
      lesson_(new LessonCard(document)),
      recovered_(new RecoveryNotice(recovery, document, player, files)),
      complaint_(new Notice("complaint", Notice::Tone::Refusal)),
      news_(new Notice("news", Notice::Tone::Calm)),
      strip_(new ToolStrip(document, tools)),
      view_(new FractalView(document, player)),
      plots_(new PlotPanel(document, player)),
      splitter_(new QSplitter),
      step_(new StepStrip(document)),
      transport_(new Transport(document, player)),
      column_(new QWidget) {
  splitter_->setChildrenCollapsible(false);
  splitter_->addWidget(view_);
  splitter_->addWidget(plots_);
  splitter_->setSizes({5800, 4200});

  auto* column = new QVBoxLayout(column_);
  auto* row = new QHBoxLayout(this);
  for (QLayout* layout : std::initializer_list<QLayout*>{column, row}) {
    layout->setContentsMargins({});
    layout->setSpacing(0);
  }
  QWidget* stage = sideBySide({splitter_});
  QWidget* middle = sideBySide({strip_, stage}, 1);
  middle->layout()->setSpacing(0);
  auto* floating = new Floating(*stage);
  for (QWidget* notice :
       std::initializer_list<QWidget*>{new StabilityNotice(document, player),
                                       new DoubtNotice(document), recovered_, news_, complaint_})
    floating->add(notice);
  for (QWidget* part : std::initializer_list<QWidget*>{lesson_, middle, transport_, step_})
    column->addWidget(part, part == middle ? 1 : 0);
  row->addWidget(sideBar_);
  row->addWidget(column_, 1);
  new ViewInput(document, *view_, tools);
  connect(sideBar_, &SideBar::placeWanted, &tools, &ToolBox::pick);
  connect(strip_, &ToolStrip::shapeWanted, sideBar_, &SideBar::askForShape, Qt::QueuedConnection);
  connect(&tools, &ToolBox::changed, this, [this, &tools, before = tools.tool()]() mutable {
    if (std::exchange(before, tools.tool()) != tools.tool()) complaint_->hide();
  });

  connect(sideBar_, &SideBar::presetChosen, this, [&files](const std::string& name) {
    files.browse({{}, name});
  });
  connect(sideBar_, &SideBar::lessonsWanted, this, &Workspace::lessonsWanted);
  connect(lesson_, &LessonCard::turned, &files, &SceneFiles::turnLesson);
  connect(transport_, &Transport::controlsWanted, this, &Workspace::toggleSideBar);
  for (Entry* entry : findChildren<Entry*>()) {
    entry->returnFocusTo(view_);
    connect(entry, &Entry::refused, complaint_, &Notice::complain);
    connect(entry, &Entry::accepted, complaint_, &QWidget::hide);
  }
  for (QSpinBox* box : findChildren<QSpinBox*>()) {
    connect(box, &QSpinBox::editingFinished, this, [this, box] {
      if (box->hasFocus()) view_->setFocus();
    });
  }
  connect(&document, &Document::refused, complaint_, &Notice::complain);
  connect(&document, &Document::completed, news_, &Notice::mention);
  connect(&document, &Document::opened, news_, &QWidget::hide);
  connect(&document, &Document::edited, news_, &QWidget::hide);
  connect(view_, &FractalView::failed, complaint_, &Notice::complain);
  connect(&document, &Document::opened, complaint_, &QWidget::hide);
  connect(&document, &Document::opened, view_, qOverload<>(&QWidget::setFocus));
  connect(&document, &Document::changed, this, &Workspace::refresh);
}

void Workspace::complain(const QString& text) { complaint_->complain(text); }

void Workspace::mention(const QString& text) { news_->mention(text); }

void Workspace::offerRecovery() { recovered_->offer(); }

void Workspace::setPresenting(bool presenting, const QFont& type) {
  presenting_ = presenting;
  sideBarShown_ = !presenting;
  column_->setFont(type);
  lesson_->setTextShown(!presenting);
  transport_->setPresenting(presenting);
  view_->setTextScale(presenting ? 1.3 : 1);
  refresh();
  view_->setFocus();
}

void Workspace::toggleSideBar() {
  sideBarShown_ = !sideBarShown_;
  refresh();
}

void Workspace::restoreLayout(const Preferences& preferences) {
  splitter_->restoreState(preferences.splitter);
  sideBar_->setMoreShown(preferences.moreShown);
}

void Workspace::saveLayout(Preferences& preferences) const {
  preferences.splitter = splitter_->saveState();
  preferences.moreShown = sideBar_->isMoreShown();
}

void Workspace::refresh() {
  const Scene& scene = document_.scene();
  sideBar_->setVisible(sideBarShown_);
  step_->setVisible(presenting_ && !sideBarShown_ && clockStep(scene));
  lesson_->setVisible(scene.lesson.has_value());

  plots_->setVisible(scene.view.plot != Plot::None);
}

}  // namespace sierpinski
