#include "ui/platform/language.hpp"

#include <QGuiApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>
#include <clocale>
#include <mutex>
#include <new>

#include "core/simulation/memory_claim.hpp"
#include "ui/platform/fonts.hpp"

namespace sierpinski {

void prepareApplication(const QString& language) {
  // Qt adopts the system's locale, under which VTK would write shaders with decimal commas.
  std::setlocale(LC_NUMERIC, "C");
  QCoreApplication::setOrganizationName("sierpinski-heat");
  QCoreApplication::setApplicationName("sierpinski-heat");
  QCoreApplication::setApplicationVersion(SIERPINSKI_VERSION);
  QGuiApplication::setApplicationDisplayName("Sierpinski Heat");

  static std::once_flag once;
  std::call_once(once, loadOwnFonts);

  QCoreApplication* application = QCoreApplication::instance();
  qDeleteAll(application->findChildren<QTranslator*>());
  const auto install = [&](const QString& file, const QString& folder) {
    auto* translator = new QTranslator(application);
    return translator->load(file, folder) && QCoreApplication::installTranslator(translator);
  };
  const QString wanted = language.isEmpty() ? QLocale::system().uiLanguages().value(0) : language;
  const QString code = wanted.section('-', 0, 0);
  if (install("sierpinski-heat_" + code, ":/translations")) {
    install("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
  }
}

std::string currentLanguage() {
  return QCoreApplication::translate("Language", "en", "the code of this language").toStdString();
}

QString translated(const Message& message) {
  return QString::fromStdString(message.text([](const std::string& pattern) {
    // lupdate files these strings under either name, depending on the code around them.
    for (const char* context : {"sierpinski::Message", "Message"}) {
      std::string text = QCoreApplication::translate(context, pattern.c_str()).toStdString();
      if (text != pattern) return text;
    }
    return pattern;
  }));
}

QStringList translated(const std::vector<Message>& messages) {
  QStringList texts;
  for (const Message& message : messages) texts << translated(message);
  return texts;
}

QString translated(const Translations& texts) {
  return QString::fromStdString(textIn(texts, currentLanguage()));
}

QString explain(const std::exception& failure) {
  if (const auto* error = dynamic_cast<const Error*>(&failure)) return translated(error->message());
  if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) return translated(outOfMemory());
  return QString::fromUtf8(failure.what());
}

}  // namespace sierpinski
