#pragma once

#include "ui/document/document.hpp"
#include "ui/widgets/notice.hpp"

namespace sierpinski {

/// Says how a formula was read that could have been meant in another way, until it is rewritten
/// or this is closed.
class DoubtNotice : public Notice {
  Q_OBJECT

 public:
  explicit DoubtNotice(Document& document);

 private:
  QString told_;
};

}  // namespace sierpinski
