#pragma once

#include <QFormLayout>

#include "core/scene/settings.hpp"
#include "ui/document/document.hpp"

namespace sierpinski {

/// Adds a row for each setting of one group: a list, a box to tick or a field, as its table has it.
/// The rows edit the document and follow it.
void addSettingRows(Document& document, Control::Group group, QFormLayout& form);

}  // namespace sierpinski
