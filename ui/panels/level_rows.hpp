#pragma once

#include "ui/document/document.hpp"

class QFormLayout;

namespace sierpinski {

/// Adds the slider of the level, with the number of its cells. It edits the document and follows
/// it.
void addLevelRows(Document& document, QFormLayout& form);

}  // namespace sierpinski
