#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "core/scene/run.hpp"

namespace sierpinski {

/// Says what a scene's runs are: once what they share, and for each what sets it apart.
class RunWords {
  Q_DECLARE_TR_FUNCTIONS(RunWords)

 public:
  explicit RunWords(const std::vector<Run>& runs);

  /// Up to two lines: the shape and its level, then the way in which it is solved.
  [[nodiscard]] QStringList shared() const;
  /// What sets one run apart, such as "Carpet" or "Implicit Euler". Empty for a single run.
  [[nodiscard]] QString title(std::size_t run) const {
    return titles_.value(static_cast<qsizetype>(run));
  }

 private:
  QStringList what_;
  QStringList how_;
  QStringList titles_;
};

}  // namespace sierpinski
