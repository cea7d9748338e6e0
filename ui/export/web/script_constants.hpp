#pragma once

#include <QJsonObject>

#include "core/picture/look.hpp"
#include "core/scene/scene.hpp"

namespace sierpinski {

/// The numbers that the script of a page shares with the program, as `Constants` in data.js.
QJsonObject scriptConstants(Theme theme);

/// A shape's look, as `Look` in resources/web/data.js.
QJsonObject toJson(const Look& look);

}  // namespace sierpinski
