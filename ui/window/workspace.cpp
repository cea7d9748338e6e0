#include "ui/window/workspace.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QScreen>
#include <QSpinBox>
#include <QSplitter>

#include "core/scene/equation_terms.hpp"
#include "core/scene/parameters.hpp"
#include "ui/lessons/lesson_card.hpp"
#include "ui/lessons/lesson_editor.hpp"
#include "ui/lessons/stage_strip.hpp"
#include "ui/lessons/welcome_line.hpp"
#include "ui/panels/equation_strip.hpp"
#include "ui/panels/parameter_strip.hpp"
#include "ui/panels/side_bar.hpp"
#include "ui/panels/stability_notice.hpp"
#include "ui/panels/status_strip.hpp"
#include "ui/panels/step_controls.hpp"
#include "ui/panels/step_strip.hpp"
#include "ui/panels/timeline_settings.hpp"
#include "ui/panels/transport.hpp"
#include "ui/plots/plot_panel.hpp"
#include "ui/view/tool_options.hpp"
#include "ui/view/tool_strip.hpp"
#include "ui/view/view_input.hpp"
#include "ui/view/zoom_buttons.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/floating.hpp"
#include "ui/widgets/occasional.hpp"
#include "ui/window/recovery_notice.hpp"

namespace sierpinski {

Workspace::Workspace(Document& document, Player& player, ToolBox& tools, SceneFiles& files,
                     Recovery& recovery)
    : document_(document),
      player_(player),
      tools_(tools),
      sideBar_(new SideBar(document)),
      side_(oneAboveAnother({sideBar_, new ToolOptions(document, tools)})),
      welcome_(new WelcomeLine(document)),
      lesson_(new LessonCard(document, player)),
      editor_(new LessonEditor(document, player)),
      stages_(new StageStrip(document)),
      recovered_(new RecoveryNotice(recovery, document, player, files)),
      complaint_(new Notice("complaint", Notice::Tone::Refusal)),
      news_(new Notice("news", Notice::Tone::Calm)),
      offer_(new Notice("parameter-offer", Notice::Tone::Calm)),
      equation_(new EquationStrip(document)),
      parameters_(new ParameterStrip(document)),
      strip_(new ToolStrip(document, tools)),
      view_(new FractalView(document, player)),
      plots_(new PlotPanel(document, player)),
      splitter_(new QSplitter),
      step_(new StepStrip(document)),
      transport_(new Transport(document, player)),
      status_(new StatusStrip(document, player)),
      zoom_(new ZoomButtons(document, *new ViewInput(document, *view_, tools))),
      foot_(sideBySide({status_, zoom_, new TimelineSettings(document)})),
      drawer_(new QWidget),
      reveal_(new Reveal(*this)) {
  splitter_->setChildrenCollapsible(false);
  splitter_->addWidget(view_);
  splitter_->addWidget(plots_);
  splitter_->setSizes({6050, 3950});
  QWidget* stage = sideBySide({splitter_});
  centre_ = oneAboveAnother({equation_, parameters_, stage}, 2);
  QWidget* middle = sideBySide({side_, strip_, centre_, stages_}, 2);
  middle->layout()->setSpacing(0);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->setSpacing(0);
  for (QWidget* part : std::initializer_list<QWidget*>{welcome_, lesson_, editor_, middle, step_,
                                                       transport_, foot_})
    column->addWidget(part, part == middle ? 1 : 0);

  fillDrawer();
  auto* floating = new Floating(*stage);
  for (QWidget* part : std::initializer_list<QWidget*>{
           drawer_, new StabilityNotice(document, player), recovered_, news_, offer_, complaint_})
    floating->add(part);
  setOccasional(*strip_);
  connect(&player, &Player::stateChanged, this,
          [this, &player] { reveal_->setNeeded(*drawer_, player.wait() || player.setUp()); });
  connect(&tools, &ToolBox::changed, this, &Workspace::refresh);

  // A slider's next move is an edit, so it is queued until all listeners have seen this picture.
  connect(view_, &FractalView::pictureChanged, parameters_, &ParameterStrip::notePicture,
          Qt::QueuedConnection);
  connect(equation_, &EquationStrip::controlWanted, this, [this](const QString& id) {
    if (!sideBarShown_) toggleSideBar();
    // Once the rows that have just appeared have their places.
    QTimer::singleShot(0, sideBar_, [this, id] { sideBar_->goTo(id); });
  });
  connect(sideBar_, &SideBar::placeWanted, &tools, &ToolBox::pick);
  connect(strip_, &ToolStrip::shapeWanted, sideBar_, &SideBar::askForShape, Qt::QueuedConnection);
  connect(&tools, &ToolBox::changed, this, [this, &tools, before = tools.tool()]() mutable {
    if (std::exchange(before, tools.tool()) != tools.tool()) complaint_->hide();
  });

  connect(lesson_, &LessonCard::turned, &files, &SceneFiles::advance);
  connect(editor_, &LessonEditor::saveWanted, &files, [&files] { files.save(files.present()); });
  connect(stages_, &StageStrip::chosen, &files, &SceneFiles::turnStage);
  connect(stages_, &StageStrip::added, editor_, &LessonEditor::askForSentence);
  connect(lesson_, &LessonCard::stageChosen, &files, &SceneFiles::turnStage);

  for (Entry* entry : findChildren<Entry*>()) {
    entry->returnFocusTo(view_);
    connect(entry, &Entry::refused, complaint_, &Notice::complain);
    connect(entry, &Entry::accepted, complaint_, &QWidget::hide);
    connect(entry, &Entry::accepted, offer_, &QWidget::hide);
    connect(entry, &Entry::lacksParameter, this,
            [this, entry](const QString& name) { offerParameter(*entry, name); });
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
  connect(&document, &Document::edited, complaint_, &Notice::outdate);
  connect(&document, &Document::opened, offer_, &QWidget::hide);
  connect(&document, &Document::opened, this, [this] {
    if (!stages_->isAncestorOf(window()->focusWidget())) view_->setFocus();
  });
  connect(&document, &Document::changed, this, &Workspace::refresh);
  connect(&player, &Player::askingChanged, this, &Workspace::refresh);
}

void Workspace::fillDrawer() {
  QPushButton* controls = makeButton(tr("Controls"), [this] { toggleSideBar(); });
  setDescription(*controls, "show-controls", controls->text(),
                 tr("Show or hide the side bar (S)."));
  auto* row = new QHBoxLayout(drawer_);
  row->setContentsMargins(6, 1, 6, 1);
  row->setSpacing(3);
  row->addWidget(controls);
  drawer_->setAutoFillBackground(true);
  drawer_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void Workspace::offerParameter(Entry& entry, const QString& name) {
  const auto accept = [this, &entry, name] {
    document_.editRun(Message::tr("Add a parameter"), [&](Run& run) {
      // The slider reaches past the slowest rates of the shapes, where a reaction begins to tell.
      setParameter(run, {name.toStdString(), 1, {0, 100}});
    });
    if (findParameter(document_.run().parameters, name.toStdString()) != nullptr && entry.commit())
      view_->setFocus();
  };
  // An unknown name is as often a wish as a mistake, so it is not told in red.
  const QString reason = complaint_->text();
  complaint_->hide();
  offer_->present(reason, {{"make-parameter", tr("&Make %1 a parameter").arg(name), accept},
                           {"no-parameter", tr("Close"), [this] { offer_->hide(); }}});
  // A click on the offer must not take the focus, as leaving the field would refuse its text anew.
  for (QWidget* button : offer_->findChildren<QPushButton*>()) button->setFocusPolicy(Qt::TabFocus);
}

void Workspace::askForMoment() {
  reveal_->wake();
  transport_->askForMoment();
}

void Workspace::complain(const QString& text) { complaint_->complain(text); }

void Workspace::mention(const QString& text) { news_->mention(text); }

void Workspace::offerRecovery() { recovered_->offer(); }

void Workspace::setPresenting(bool presenting) {
  presenting_ = presenting;
  sideBarShown_ = !presenting;
  const QSize size = screen()->size();
  const int smallest = qCeil(smallestOnASlide * slideScale(size));
  QFont type;
  if (presenting) {
    type.setPointSizeF(type.pointSizeF() *
                       std::max({1.0, std::min(size.height() / 560.0, size.width() / 800.0),
                                 1.0 * smallest / QFontInfo(type).pixelSize()}));
  }
  view_->setSlide(presenting ? std::optional(slideScale(size)) : std::nullopt);
  setSmallestType(*this, presenting ? smallest : 0);
  setFont(type);
  QFont usual = QApplication::font();
  usual.setPointSizeF(usual.pointSizeF());  // Only a size that was set is not inherited.
  side_->setFont(usual);
  lesson_->setPresenting(presenting);

  auto* drawer = qobject_cast<QBoxLayout*>(drawer_->layout());
  QBoxLayout* row = presenting ? drawer : qobject_cast<QBoxLayout*>(foot_->layout());
  row->insertWidget(0, zoom_);
  row->insertWidget(0, status_, 1);
  foot_->setVisible(!presenting);
  transport_->lendButtonsTo(presenting ? drawer : nullptr);
  setOccasional(*drawer_, presenting);
  drawer_->hide();
  reveal_->setOn(presenting);
  refresh();
  view_->setFocus();
}

void Workspace::toggleSideBar() {
  sideBarShown_ = !sideBarShown_;
  refresh();
}

void Workspace::toggleLessonText() { lesson_->toggleText(); }

void Workspace::restoreLayout(const Preferences& preferences) {
  splitter_->restoreState(preferences.splitter);
  sideBar_->setMoreShown(preferences.moreShown);
}

void Workspace::saveLayout(Preferences& preferences) const {
  preferences.splitter = splitter_->saveState();
  preferences.moreShown = sideBar_->isMoreShown();
}

void Workspace::resizeEvent(QResizeEvent* /*event*/) { nameTools(); }

void Workspace::nameTools() {
  const Scene& scene = document_.scene();
  const bool crowded = scene.view.plot != Plot::None || scene.runs.size() > 1 || scene.lesson;
  const int lines = document_.isWriting() ? 94 : crowded ? 84 : 60;
  strip_->setNamed(!presenting_ && width() >= lines * fontMetrics().height());
}

void Workspace::refresh() {
  nameTools();
  const Scene& scene = document_.scene();
  side_->setVisible(sideBarShown_);
  sideBar_->step().setLimitsShown(!player_.isAsking());
  // A slide has no height to spare for a row of its own.
  const bool inHeading = presenting_ && scene.lesson;
  if (inHeading != lesson_->isAncestorOf(equation_)) {
    inHeading ? lesson_->takeIntoHeading(*equation_)
              : qobject_cast<QBoxLayout*>(centre_->layout())->insertWidget(0, equation_);
  }
  setPresence(*equation_, showsLessonsEquation(scene) ? Presence::Absent
                          : player_.isAsking()        ? Presence::Withheld
                                                      : Presence::Shown);
  // A lesson in stages changes the step by itself.
  const bool aboutTheStep = scene.runs.front().allowUnstable ||
                            !propertyNamed("step").isAlike(scene.runs.front(), scene.runs.back());
  step_->setVisible(presenting_ && !sideBarShown_ && clockStep(scene) && aboutTheStep &&
                    openStage(scene) == 0);
  reveal_->setNeeded(*strip_, scene.view.laboratory || tools_.tool() != Tool::Look);
  welcome_->setVisible(!scene.lesson && !presenting_);
  lesson_->setVisible(scene.lesson && !document_.isWriting());
  editor_->setVisible(document_.isWriting());
  stages_->setVisible(document_.isWriting());

  plots_->setVisible(scene.view.plot != Plot::None);
}

}  // namespace sierpinski
