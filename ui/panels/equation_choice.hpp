#pragma once

#include "ui/document/document.hpp"

class QComboBox;

namespace sierpinski {

/// The list of equations and ready ones. It follows the run, and reads "Your own equation" while
/// that has terms which no entry has.
QComboBox* makeEquationChoice(Document& document);

}  // namespace sierpinski
