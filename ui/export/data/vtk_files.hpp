#pragma once

#include <functional>
#include <span>
#include <string>

#include "core/export/formats.hpp"
#include "core/math/named_field.hpp"
#include "sierpinski/solver.hpp"
#include "ui/platform/pending_file.hpp"

namespace sierpinski {

/// Writes `u`, a value for each of the problem's unknowns, and its time into `file`, which the
/// caller commits. `progress` gets the part done, and may throw to cancel. `walkers`, their number
/// in each cell, goes in too where the file has cells or their centres, and so do the `others`.
void writeVtk(PendingFile& file, Format format, const Problem& problem, std::span<const double> u,
              double time, const std::function<void(double)>& progress = {},
              std::span<const std::uint32_t> walkers = {}, std::span<const NamedField> others = {});

struct SeriesEntry {
  double time = 0;
  int part = 0;      ///< The index of the run, among those that stand side by side.
  std::string file;  ///< The frame's file, relative to the .pvd file.
};

/// Writes the .pvd index of a time series into `file`, which the caller commits.
void writeSeriesIndex(PendingFile& file, std::span<const SeriesEntry> entries);

}  // namespace sierpinski
