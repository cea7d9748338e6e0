#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "core/scene/comparison.hpp"

namespace sierpinski {

/// Says what a scene's runs are: once what they share, and for each what sets it apart.
class RunWords {
  Q_DECLARE_TR_FUNCTIONS(RunWords)

 public:
  explicit RunWords(const std::vector<Run>& runs);

  /// Up to two lines: the shape and its level, then the way in which it is solved.
  [[nodiscard]] QStringList shared() const;
  /// Such as "Carpet" or "Implicit Euler". Empty for a single run.
  [[nodiscard]] QString title(std::size_t run) const {
    return titles_.value(static_cast<qsizetype>(run));
  }

 private:
  /// Empty where there is nothing unusual to say, unless it is `contrasted` with another run.
  static QString describe(Aspect aspect, const Run& run, const Run& other, bool contrasted);
  static QString materials(const Run& run);
  static QString boundary(const Run& run, const Run& other);

  QStringList what_;
  QStringList how_;
  QStringList titles_;
};

}  // namespace sierpinski
