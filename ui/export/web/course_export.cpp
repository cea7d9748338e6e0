#include "ui/export/web/course_export.hpp"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QSet>
#include <QUrl>

#include "core/io/text.hpp"
#include "core/scene/stages.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/export/web/lesson_markup.hpp"
#include "ui/export/web/web_page.hpp"
#include "ui/lessons/catalogue.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/paths.hpp"
#include "ui/platform/pending_file.hpp"

namespace sierpinski {
namespace {

struct CourseText {
  Q_DECLARE_TR_FUNCTIONS(Course)
};

struct CoursePage {
  QString chapter;
  Origin origin;
  QString file;
  Scene scene;
  QByteArray html;
  QByteArray thumbnail;
};

/// File names are plain, and differ in more than case, since they go to any server or disk.
std::vector<CoursePage> entriesFor(const std::filesystem::path& index) {
  std::vector<CoursePage> entries;
  QSet<QString> taken{toQString(index.filename()).toLower()};
  for (const Chapter& chapter : course()) {
    for (const Origin& origin : chapter.lessons) {
      const QString own = toQString(origin.file.stem())
                              .toLower()
                              .normalized(QString::NormalizationForm_KD)
                              .remove(QRegularExpression(R"(\p{M})"))
                              .replace(QRegularExpression("[^a-z0-9]+"), "-")
                              .left(60);
      const QString stem =
          origin.file.empty() ? QString::fromStdString(origin.preset) : "own-" + own;
      QString file = stem + ".html";
      for (int copy = 2; taken.contains(file); ++copy) file = stem + QString("-%1.html").arg(copy);
      taken << file;
      entries.push_back({translated(chapter.title), origin, file});
    }
  }
  return entries;
}

Markup link(const QString& relation, const QString& file, const QString& text) {
  return Markup::filled(
      R"(<a rel="{{relation}}" href="{{file}}">{{text}}</a>)",
      {{"relation", relation}, {"file", QString(QUrl::toPercentEncoding(file))}, {"text", text}});
}

/// It stands for the links of a page until it is known which lessons there are.
constexpr const char* navigationMark = "<!--navigation-->";

QByteArray navigationOf(const std::vector<CoursePage>& entries, std::size_t place,
                        const QString& index) {
  Markup links = link("index", index, CourseText::tr("All lessons"));
  if (place > 0) links += link("prev", entries[place - 1].file, CourseText::tr("Previous lesson"));
  if (place + 1 < entries.size())
    links += link("next", entries[place + 1].file, CourseText::tr("Next lesson"));
  return Markup::filled("<nav>{{links}}</nav>", {{"links", links}}).html().toUtf8();
}

QByteArray indexOf(const std::vector<CoursePage>& entries, Theme theme) {
  Markup chapters;
  Markup cards;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const CoursePage& entry = entries[i];
    const Lesson& lesson = entry.scene.lesson.value();
    cards += Markup::filled(
        R"(<li><a href="{{file}}"><img alt="" src="{{picture}}"><span lang="{{language}}">{{title}}</span></a></li>)",
        {{"file", entry.file},
         {"picture", dataAddress("image/png", entry.thumbnail)},
         {"language", languageOf(lesson.title)},
         {"title",
          QString::fromStdString(numberOf(entry.origin.preset)) + translated(lesson.title)}});
    if (i + 1 < entries.size() && entries[i + 1].chapter == entry.chapter) continue;
    chapters += Markup::filled("<h2>{{title}}</h2>\n<ul>{{cards}}</ul>\n",
                               {{"title", entry.chapter}, {"cards", std::exchange(cards, {})}});
  }
  Markup::Fields fields = commonFields(theme);
  fields.insert(
      {{"title", CourseText::tr("Heat on fractals: a short course")},
       {"what",
        CourseText::tr("How does heat flow through a shape that has holes of every size? These "
                       "lessons show it, in moving pictures. They are for second-year students of "
                       "mathematics or physics, and for anyone who has met the heat equation.")},
       {"how", CourseText::tr("Each lesson takes a few minutes. Press Next, or Page Down, to go "
                              "through its stages. Where it asks a question, make your guess "
                              "first. The pages work without a network, and print as handouts.")},
       {"program", CourseText::tr("To change an experiment, open its page in Sierpinski Heat, the "
                                  "program for Windows and Linux that made this course. Ask your "
                                  "teacher for a copy: it runs without being installed.")},
       {"chapters", chapters}});
  return Markup::fromFile("index.html", fields).html().toUtf8();
}

void makePage(CoursePage& entry, const std::filesystem::path& folder, Theme theme,
              const Task& task) {
  entry.scene = loadFrom(entry.origin);
  checkStages(entry.scene);
  entry.scene.view.theme = theme;
  Lesson& lesson = entry.scene.lesson ? *entry.scene.lesson : entry.scene.lesson.emplace();
  if (translated(lesson.title).isEmpty())
    lesson.title = {{"en", toQString(entry.origin.file.stem()).toStdString()}};
  WebPage page = makeWebPage(entry.scene, {folder / pathOf(entry.file)}, task,
                             {QString::fromStdString(numberOf(entry.origin.preset)),
                              Markup::trusted(navigationMark), true});
  entry.html = std::move(page.html);
  entry.thumbnail = std::move(page.thumbnail);
}

/// A folder that is taken away again if this made it and it stays empty.
class NewFolder {
 public:
  explicit NewFolder(const std::filesystem::path& path) {
    if (std::error_code ignored; create_directory(path, ignored)) made_ = path;
  }
  Q_DISABLE_COPY_MOVE(NewFolder)
  ~NewFolder() {
    std::error_code ignored;
    remove(made_, ignored);
  }

 private:
  std::filesystem::path made_;
};

}  // namespace

std::vector<std::filesystem::path> courseFiles(const std::filesystem::path& index) {
  std::vector<std::filesystem::path> files{index};
  for (const CoursePage& entry : entriesFor(index))
    files.push_back(index.parent_path() / pathOf(entry.file));
  return files;
}

std::vector<Message> exportCourse(const std::filesystem::path& index, Theme theme,
                                  const Task& task) {
  const NewFolder folder(index.parent_path());
  PendingFiles files(index);
  std::vector<CoursePage> entries = entriesFor(index);
  std::vector<Message> notes;
  const double each = 1 / static_cast<double>(entries.size());
  for (std::size_t i = 0; i < entries.size(); ++i) {
    Task page = task.part(each * static_cast<double>(i), each * static_cast<double>(i + 1));
    page.known.clear();
    try {
      makePage(entries[i], index.parent_path(), theme, page);
    } catch (const Error& error) {
      if (entries[i].origin.file.empty()) throw;
      notes.push_back(Message::tr("The lesson '%1' was left out. %2")
                          .arg(toText(entries[i].origin.file.filename()))
                          .arg(error.message()));
    }
  }
  std::erase_if(entries, [](const CoursePage& entry) { return entry.html.isEmpty(); });

  const auto add = [&](const std::filesystem::path& path, const QByteArray& html) {
    files.add(path, [&](PendingFile& file) {
      file.write([&](std::ostream& out) { out.write(html.constData(), html.size()); });
    });
  };
  for (std::size_t i = 0; i < entries.size(); ++i) {
    add(index.parent_path() / pathOf(entries[i].file),
        entries[i].html.replace(navigationMark,
                                navigationOf(entries, i, toQString(index.filename()))));
  }
  add(index, indexOf(entries, theme));
  if (task.stop.stop_requested()) throw Cancelled();
  files.commit();
  return notes;
}

}  // namespace sierpinski
