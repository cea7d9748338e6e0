#include "ui/export/web/lesson_markup.hpp"

#include <QCoreApplication>

#include "core/scene/equation_terms.hpp"
#include "core/scene/stages.hpp"
#include "ui/platform/language.hpp"
#include "ui/widgets/typesetting.hpp"

namespace sierpinski {
namespace {

struct CardText {
  Q_DECLARE_TR_FUNCTIONS(WebLesson)
};

QString decimal(double value) { return QString::number(value, 'f', 1); }

}  // namespace

QString languageOf(const Translations& texts) {
  return QString::fromStdString(languageOf(texts, currentLanguage()));
}

Markup lessonText(const Lesson& lesson) {
  Markup parts;
  const auto add = [&](const char* id, const QString& heading, const Translations& texts) {
    if (translated(texts).isEmpty()) return;
    parts += Markup::filled(
        R"(<section id="{{id}}"><h2>{{heading}}</h2><p lang="{{language}}">{{text}}</p></section>)",
        {{"id", QString(id)},
         {"heading", heading},
         {"language", languageOf(texts)},
         {"text", translated(texts)}});
  };
  add("watch", CardText::tr("Watch"), lesson.watch);
  if (translated(lesson.attemptOnPage).isEmpty()) {
    add("try", CardText::tr("Try, in the program Sierpinski Heat"), lesson.attempt);
  } else {
    add("try", CardText::tr("Try"), lesson.attemptOnPage);
  }
  add("why", CardText::tr("Why"), lesson.why);
  return parts;
}

Markup stageText(const Scene& scene) {
  if (openStage(scene) == 0) return {};
  Markup parts;
  QString number = QString("%1. ").arg(openStage(scene));
  for (const auto& [kind, texts] :
       {std::pair{"ask", questionOf(scene)}, {"say", sentenceOf(scene)}}) {
    if (translated(texts).isEmpty()) continue;
    parts += Markup::filled(
        R"(<p><b>{{number}}</b><span class="{{kind}}" lang="{{language}}">{{text}}</span></p>)",
        {{"number", std::exchange(number, {})},
         {"kind", QString(kind)},
         {"language", languageOf(texts)},
         {"text", translated(texts)}});
  }
  return parts;
}

Markup equationOf(const Scene& scene) {
  // A page has one equation for all its stages, so it has none if theirs differ.
  const auto texAt = [&](std::size_t stage) { return texOf(equationTerms(atStage(scene, stage))); };
  const bool own = showsLessonsEquation(scene);
  for (std::size_t stage = 2; !own && stage <= stageCount(scene); ++stage) {
    if (texAt(stage) != texAt(1)) return {};
  }
  const QString source =
      own ? translated(scene.lesson.value().equation) : QString::fromStdString(texAt(1));
  const SetEquation set = typesetEquation(source, 22);
  Markup parts;
  for (const SetEquation::Letters& letters : set.letters) {
    parts += Markup::filled(
        R"(<text x="{{x}}" y="{{y}}" font-size="{{size}}" font-style="{{slant}}">{{text}}</text>)",
        {{"x", decimal(letters.at.x())},
         {"y", decimal(letters.at.y())},
         {"size", decimal(letters.font.pixelSize())},
         {"slant", QString(letters.font.italic() ? "italic" : "normal")},
         {"text", letters.text}});
  }
  for (const QRectF& rule : set.rules) {
    parts += Markup::trusted(QString(R"(<rect x="%1" y="%2" width="%3" height="%4"/>)")
                                 .arg(decimal(rule.x()), decimal(rule.y()), decimal(rule.width()),
                                      decimal(rule.height())));
  }
  constexpr double margin = 4;
  return Markup::filled(
      R"(<svg id="equation" role="img" aria-label="{{spoken}}" style="width:{{ems}}rem" viewBox="-4 {{top}} {{width}} {{height}}">{{parts}}</svg>)",
      {{"spoken", set.spoken},
       {"ems", decimal((set.width + 2 * margin) / 16)},
       {"width", decimal(set.width + 2 * margin)},
       {"top", decimal(-set.ascent - margin)},
       {"height", decimal(set.ascent + set.descent + 2 * margin)},
       {"parts", parts}});
}

}  // namespace sierpinski
