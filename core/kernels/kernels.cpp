#include "core/kernels/kernels.hpp"

#include <array>
#include <type_traits>

#include "core/simplex/topology.hpp"

// SSSE3 would gain nothing over its neighbours, and vectors of unknown length cannot be members.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#endif

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
#include "core/kernels/pack-inl.hpp"
#include "core/kernels/products-inl.hpp"
#include "core/kernels/rows-inl.hpp"
#include "core/kernels/smoothing-inl.hpp"
#include "core/kernels/transform-inl.hpp"
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sierpinski::kernels {

HWY_EXPORT(loadRowsFor);
HWY_EXPORT(storeRowsFor);
HWY_EXPORT(stepRowsFor);
HWY_EXPORT(momentsFor);
HWY_EXPORT(overlapColumnsFor);
HWY_EXPORT(addColumnsFor);
HWY_EXPORT(addWeightedFor);
HWY_EXPORT(separateModesFor);
HWY_EXPORT(mixModesFor);
HWY_EXPORT(weighRowsFor);
HWY_EXPORT(condenseReal);
HWY_EXPORT(condenseComplex);
HWY_EXPORT(expandReal);
HWY_EXPORT(expandComplex);

void loadRows(const Lanes<const double*>& sources, std::size_t size, Row* rows) {
  HWY_DYNAMIC_DISPATCH(loadRowsFor)(sources, size, rows);
}

void storeRows(const Row* rows, std::size_t size, const Lanes<double*>& targets) {
  HWY_DYNAMIC_DISPATCH(storeRowsFor)(rows, size, targets);
}

void stepRows(int d, std::span<const RowIndex> partners, double ratio, const Row* rows, Row* next,
              Row* moves) {
  HWY_DYNAMIC_DISPATCH(stepRowsFor)(d, partners, ratio, rows, next, moves);
}

void overlapColumns(std::size_t rows, Columns<const double> a, Columns<const double> b,
                    Columns<double> out) {
  HWY_DYNAMIC_DISPATCH(overlapColumnsFor)(rows, a, b, out);
}

void addColumns(std::size_t rows, Columns<const double> a, Columns<const double> weights,
                Columns<double> b) {
  HWY_DYNAMIC_DISPATCH(addColumnsFor)(rows, a, weights, b);
}

void addWeighted(std::span<const Weighted> terms, std::size_t begin, std::size_t end, double* sum) {
  HWY_DYNAMIC_DISPATCH(addWeightedFor)(terms, begin, end, sum);
}

void separateModes(const double* tree, Stack stack) {
  HWY_DYNAMIC_DISPATCH(separateModesFor)(tree, stack);
}

void mixModes(const double* tree, Stack stack) { HWY_DYNAMIC_DISPATCH(mixModesFor)(tree, stack); }

void weighRows(const double* weights, const double* given, bool adds, Stack stack) {
  HWY_DYNAMIC_DISPATCH(weighRowsFor)(weights, given, adds, stack);
}

Moments moments(std::span<const double> values) { return HWY_DYNAMIC_DISPATCH(momentsFor)(values); }

void condense(const TileShape& shape, std::size_t tile, const double* u,
              SmoothingPlan<double>& plan, Row* scratch) {
  HWY_DYNAMIC_DISPATCH(condenseReal)(shape, tile, u, plan, scratch);
}

void condense(const TileShape& shape, std::size_t tile, const double* u,
              SmoothingPlan<Complex>& plan, Row* scratch) {
  HWY_DYNAMIC_DISPATCH(condenseComplex)(shape, tile, u, plan, scratch);
}

void expand(const TileShape& shape, std::size_t tile, double* u, const SmoothingPlan<double>& plan,
            Row* scratch) {
  HWY_DYNAMIC_DISPATCH(expandReal)(shape, tile, u, plan, scratch);
}

void expand(const TileShape& shape, std::size_t tile, double* u, const SmoothingPlan<Complex>& plan,
            Row* scratch) {
  HWY_DYNAMIC_DISPATCH(expandComplex)(shape, tile, u, plan, scratch);
}

}  // namespace sierpinski::kernels
#endif
