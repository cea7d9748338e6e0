#pragma once

#include <QString>

#include "core/scene/scene.hpp"

namespace sierpinski::test {

/// Checks what a lesson's text claims, on that lesson's own scene. Throws for one that has no
/// check.
void checkClaims(const QString& lesson, const Scene& scene);

/// Checks what the sentence of each of its stages says of the picture. Every stage must have a
/// check.
void checkStageClaims(const QString& lesson, const Scene& scene);

}  // namespace sierpinski::test
