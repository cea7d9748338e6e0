#include "ui/lessons/stage_row.hpp"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

StageRow::StageRow(Document& document, Player& player)
    : document_(document),
      player_(player),
      sentence_(plainLabel({}, true)),
      answer_(makeButton(tr("Show"), [&player] { player.answer(); })) {
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  sentence_->setObjectName("sentence");
  sentence_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
  sentence_->installEventFilter(this);
  setDescription(*answer_, "answer", answer_->text(), tr("Show the answer (Page Down)."));

  auto* row = new QHBoxLayout(this);
  row->setContentsMargins({});
  row->setSpacing(3);
  for (std::size_t number = 1; number <= maxStages; ++number) {
    auto* button = described(new QToolButton, ("stage-" + std::to_string(number)).c_str(),
                             tr("Stage %1").arg(number), {});
    button->setText(QString::number(number));
    button->setCheckable(true);
    button->setProperty("chosen-stands-out", true);
    connect(button, &QToolButton::clicked, this, [this, number] { emit chosen(number); });
    row->addWidget(buttons_.emplace_back(button));
  }
  row->addSpacing(8);
  row->addWidget(sentence_, 1);
  row->addWidget(answer_);

  makeRoom();
  connect(&document, &Document::changed, this, &StageRow::refreshButtons);
  connect(&player, &Player::askingChanged, this, &StageRow::refreshButtons);
}

QFont StageRow::largeType() const {
  QFont type = font();
  type.setPixelSize(qRound(1.25 * fontInfo().pixelSize()));
  type.setWeight(QFont::Medium);
  return type;
}

int StageRow::smallestType() const { return std::max(smallestTypeIn(*this), 11); }

void StageRow::makeRoom() {
  QFont type = largeType();
  const int twoLines = 2 * QFontMetrics(type).height();
  type.setPixelSize(smallestType());
  const int buttons = static_cast<int>(stageCount(document_.scene())) *
                      (buttons_.front()->sizeHint().width() + layout()->spacing());
  const QRect room(0, 0, std::max(width() - buttons - answer_->sizeHint().width() - 20, 100), 1);
  int needed = twoLines;
  for (const QString& text : texts_)
    needed =
        std::max(needed, QFontMetrics(type).boundingRect(room, Qt::TextWordWrap, text).height());
  setFixedHeight(std::min(needed, 4 * twoLines));
}

void StageRow::resizeEvent(QResizeEvent* /*event*/) { makeRoom(); }

bool StageRow::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Resize) fitSentence();
  return false;
}

void StageRow::changeEvent(QEvent* event) {
  if (event->type() != QEvent::FontChange) return;
  makeRoom();
  fitSentence();
}

void StageRow::refreshButtons() {
  const Scene& scene = document_.scene();
  QStringList texts{translated(sentenceOf(scene))};
  for (std::size_t i = 0; scene.lesson && i < stageCount(scene); ++i)
    texts << translated(scene.lesson->stages[i].say) << translated(scene.lesson->stages[i].ask);
  if (std::exchange(texts_, texts) != texts) makeRoom();
  for (std::size_t i = 0; i < buttons_.size(); ++i) {
    buttons_[i]->setVisible(i < stageCount(scene));
    buttons_[i]->setChecked(i + 1 == openStage(scene));
    if (!scene.lesson || i >= stageCount(scene)) continue;
    const Stage& stage = scene.lesson->stages[i];
    // What a later stage says may answer the question in hand.
    const QString words = translated(stage.ask.empty() ? stage.say : stage.ask);
    buttons_[i]->setToolTip(player_.isAsking() ? QString()
                                               : "<p>" + words.toHtmlEscaped() + "</p>");
  }
  refreshSentence();
}

void StageRow::refreshSentence() {
  const bool asking = player_.isAsking();
  const QString text = translated((asking ? questionOf : sentenceOf)(document_.scene()));
  answer_->setVisible(asking);
  sentence_->setForegroundRole(asking ? QPalette::Link : QPalette::WindowText);
  if (text == sentence_->text()) return;
  sentence_->setText(text);
  fitSentence();
}

void StageRow::fitSentence() {
  QFont type = largeType();
  const auto fits = [&] {
    return QFontMetrics(type)
               .boundingRect(sentence_->rect(), Qt::TextWordWrap, sentence_->text())
               .height() <= sentence_->height();
  };
  while (type.pixelSize() > smallestType() && !fits()) type.setPixelSize(type.pixelSize() - 1);
  sentence_->setFont(type);
}

}  // namespace sierpinski
