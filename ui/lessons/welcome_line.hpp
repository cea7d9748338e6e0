#pragma once

#include <QLabel>

#include "ui/document/document.hpp"

namespace sierpinski {

/// One sentence over a scene that is no lesson: what a showpiece shows, or else what one can do.
class WelcomeLine : public QLabel {
  Q_OBJECT

 public:
  explicit WelcomeLine(Document& document);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void refresh();
  void fit();

  Document& document_;
  std::string preset_;
  std::vector<Run> shipped_;  // The runs of preset_ as it is shipped.
};

}  // namespace sierpinski
