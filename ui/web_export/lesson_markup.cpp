#include "ui/web_export/lesson_markup.hpp"

#include <QCoreApplication>

#include "ui/lessons/typesetting.hpp"
#include "ui/platform/language.hpp"
#include "ui/plots/plot_export.hpp"
#include "ui/render/labels.hpp"

namespace sierpinski {
namespace {

struct CardText {
  Q_DECLARE_TR_FUNCTIONS(WebLesson)
};

QString decimal(double value) { return QString::number(value, 'f', 1); }

}  // namespace

QString languageOf(const Translations& texts) {
  const std::string wanted = currentLanguage();
  return QString::fromStdString(texts.empty() || texts.contains(wanted) ? wanted
                                : texts.contains("en")                  ? "en"
                                                                        : texts.begin()->first);
}

Markup lessonText(const Lesson& lesson) {
  Markup parts;
  for (const auto& [heading, texts] : {std::pair{CardText::tr("Watch"), lesson.watch},
                                       {CardText::tr("Try"), lesson.attempt},
                                       {CardText::tr("Why"), lesson.why}}) {
    if (translated(texts).isEmpty()) continue;
    parts += Markup::filled(
        R"(<h2>{{heading}}</h2><p lang="{{language}}">{{text}}</p>)",
        {{"heading", heading}, {"language", languageOf(texts)}, {"text", translated(texts)}});
    if (heading == CardText::tr("Try"))
      parts += Markup::filled(
          "<p><small>{{text}}</small></p>",
          {{"text", CardText::tr("What this page has no control for is done in the program "
                                 "Sierpinski Heat, which opens this file.")}});
  }
  return parts;
}

Markup equationOf(const Lesson& lesson) {
  const QString source = translated(lesson.equation);
  if (source.isEmpty()) return {};
  const SetEquation set = setEquation(source, 22);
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
      R"(<svg id="equation" role="img" aria-label="{{source}}" width="{{width}}" viewBox="-4 {{top}} {{width}} {{height}}">{{parts}}</svg>)",
      {{"source", source},
       {"width", decimal(set.width + 2 * margin)},
       {"top", decimal(-set.ascent - margin)},
       {"height", decimal(set.ascent + set.descent + 2 * margin)},
       {"parts", parts}});
}

Markup plotFigure(const Scene& scene, const Task& task) {
  if (scene.view.plot == Plot::None) return {};
  try {
    const QByteArray svg = plotAsSvg(scene, {380, 330}, task);
    return Markup::filled(
        R"(<figure><figcaption>{{name}}</figcaption><img id="plot" alt="{{name}}" src="{{picture}}"></figure>)",
        {{"name", Labels::choice(scene.view.plot)},
         {"picture", dataAddress("image/svg+xml", svg)}});
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace sierpinski
