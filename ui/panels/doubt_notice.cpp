#include "ui/panels/doubt_notice.hpp"

#include "ui/platform/language.hpp"

namespace sierpinski {

DoubtNotice::DoubtNotice(Document& document) : Notice("doubt", Tone::Warning) {
  connect(&document, &Document::changed, this, [this, &document] {
    QStringList lines;
    for (const Message& doubt : doubtsAbout(document.scene())) lines << translated(doubt);
    const QString text = lines.join('\n');
    if (std::exchange(told_, text) != text) text.isEmpty() ? hide() : complain(text);
  });
}

}  // namespace sierpinski
