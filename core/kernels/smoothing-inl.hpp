// The solve of resolvent.hpp inside the subtrees of a tile. Included once for each instruction set.

namespace sierpinski::kernels::HWY_NAMESPACE {

/// The resolvent solve on one tile. The cells themselves stay real: the poles share the passes over
/// them, and have numbers of their own only from the parents up. Levels are counted from the cells,
/// at 0.
template <int D, class Number>
class TileSmoother {
 public:
  TileSmoother(const TileShape& shape, std::size_t tile, const double* u, Row* scratch)
      : shape_(shape),
        tile_(tile),
        parents_(shape.rows / shape.d),
        cells_(scratch),
        means_(cells_ + shape.rows),
        gains_(means_ + parents_),
        kept_(gains_ + parents_),
        exchanged_(kept_ + parents_),
        levels_(reinterpret_cast<RowOf<Number>*>(exchanged_ + parents_)) {
    loadRowsFor(shape.starts(tile, u), shape.rows, cells_);
    const RowIndex* partners = wiring(0).insulated.data();
    const RealPack share = splat(1.0 / d());
    for (std::size_t parent = 0; parent < parents_; ++parent) {
      for (std::size_t lane = 0; lane < laneCount; lane += width) {
        const RealPack own = siblingSum(cells_, parent, lane);
        store(own * share, means_[parent], lane);
        store((partnerSum(cells_, partners, parent, lane) - own) * share, gains_[parent], lane);
      }
    }
  }

  void condense(PoleWork<Number>& pole) {
    ascend(pole);
    scatter(*level(shape_.depth), pole.means, 1, 0);
    for (int i = 0; i < d(); ++i) {
      // An insulated corner has no partner, so its value is own · f + inherited · its parent's.
      RowOf<Number> port;
      for (std::size_t lane = 0; lane < laneCount; lane += width) {
        auto value = splat(Number{});
        for (int l = shape_.depth - 1; l > 0; --l) {
          value = splat(pole.levels[l].own) * load(level(l)[cornerRow(l, i)], lane) +
                  splat(pole.levels[l].inherited) * value;
        }
        store(splat(pole.levels[0].own) * load(cells_[cornerRow(0, i)], lane) +
                  splat(pole.levels[0].inherited) * value,
              port, lane);
      }
      scatter(port, pole.ports, d(), i);
    }
  }

  void expand(const SmoothingPlan<Number>& plan, double* u) {
    // The result is K + (S − 1) E + the corners' inflow, where K = keep · f + Q kept and
    // E = exchange · f + Q exchanged.
    double keep = plan.direct;
    double exchange = 0;
    std::array<Row, maxCorners> inflow{};
    for (const PoleWork<Number>& pole : plan.poles) {
      std::array<RowOf<Number>, maxCorners> jumps;
      for (int i = 0; i < d(); ++i) gather(pole.ports, d(), i, jumps[i]);
      ascend(pole);
      gather(pole.means, 1, 0, *level(shape_.depth));
      for (int l = shape_.depth - 1; l > 0; --l) descend(pole, l, jumps.data());

      const LevelWeights<Number>& finest = pole.levels[0];
      keep += std::real(pole.weight * finest.own);
      exchange += std::real(pole.weight * finest.own * finest.exchange);
      const Number handed = pole.weight * finest.inherited;
      collect(handed, handed * finest.exchange, &pole == plan.poles.data());
      const auto unit = splat(pole.weight * pole.inflow[0]);
      for (int i = 0; i < d(); ++i) {
        for (std::size_t lane = 0; lane < laneCount; lane += width) {
          store(load(inflow[i], lane) + realProduct(unit, load(jumps[i], lane)), inflow[i], lane);
        }
      }
    }
    finish(splat(keep), splat(exchange), inflow.data());
    storeRowsFor(cells_, shape_.rows, shape_.starts(tile_, u));
  }

 private:
  [[nodiscard]] int d() const { return D > 0 ? D : shape_.d; }
  [[nodiscard]] const Wiring& wiring(int l) const { return shape_.wiring[shape_.depth - l]; }
  [[nodiscard]] std::size_t rows(int l) const { return wiring(l).insulated.size(); }
  [[nodiscard]] std::size_t cornerRow(int l, int i) const { return i * cornerStride(d(), rows(l)); }
  /// The rows of a level l ≥ 1. They follow those of all coarser levels.
  [[nodiscard]] RowOf<Number>* level(int l) const { return levels_ + cornerStride(d(), rows(l)); }

  template <class AnyRow>
  HWY_INLINE auto siblingSum(const AnyRow* f, std::size_t parent, std::size_t lane) const {
    auto sum = load(f[parent * d()], lane);
    for (int i = 1; i < d(); ++i) sum = sum + load(f[parent * d() + i], lane);
    return sum;
  }

  template <class AnyRow>
  HWY_INLINE auto partnerSum(const AnyRow* f, const RowIndex* partners, std::size_t parent,
                             std::size_t lane) const {
    auto sum = load(f[partners[parent * d()]], lane);
    for (int i = 1; i < d(); ++i) sum = sum + load(f[partners[parent * d() + i]], lane);
    return sum;
  }

  void scatter(const RowOf<Number>& row, std::span<Number> values, int stride, int offset) const {
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
      values[shape_.subtree(tile_, lane) * stride + offset] = laneOf(row, lane);
    }
  }

  void gather(std::span<const Number> values, int stride, int offset, RowOf<Number>& row) const {
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
      setLane(row, lane, values[shape_.subtree(tile_, lane) * stride + offset]);
    }
  }

  /// Fills each level with mean(P f) of the one below.
  void ascend(const PoleWork<Number>& pole) const {
    const auto finest = splat(pole.levels[0].exchange);
    RowOf<Number>* const first = level(1);
    for (std::size_t row = 0; row < parents_; ++row) {
      for (std::size_t lane = 0; lane < laneCount; lane += width) {
        store(load(means_[row], lane) + finest * load(gains_[row], lane), first[row], lane);
      }
    }
    const RealPack share = splat(1.0 / d());
    for (int l = 1; l < shape_.depth; ++l) {
      const auto w = splat(pole.levels[l].exchange);
      const RowIndex* partners = wiring(l).insulated.data();
      const RowOf<Number>* f = level(l);
      RowOf<Number>* above = level(l + 1);
      for (std::size_t parent = 0, end = rows(l + 1); parent < end; ++parent) {
        for (std::size_t lane = 0; lane < laneCount; lane += width) {
          const auto own = siblingSum(f, parent, lane);
          const auto gain = partnerSum(f, partners, parent, lane) - own;
          store((own + w * gain) * share, above[parent], lane);
        }
      }
    }
  }

  /// Replaces f on level l by the solution, from the solution on the level above.
  void descend(const PoleWork<Number>& pole, int l, const RowOf<Number>* jumps) const {
    const auto w = splat(pole.levels[l].exchange);
    const auto own = splat(pole.levels[l].own);
    const auto inherited = splat(pole.levels[l].inherited);
    RowOf<Number>* f = level(l);
    RowOf<Number>* y = level(l + 1);
    for (std::size_t row = 0, end = rows(l + 1); row < end; ++row) {
      for (std::size_t lane = 0; lane < laneCount; lane += width) {
        store(inherited * load(y[row], lane), y[row], lane);
      }
    }
    for (const PartnerPair pair : wiring(l).pairs) {
      for (std::size_t lane = 0; lane < laneCount; lane += width) {
        const auto a = own * load(f[pair.a], lane) + load(y[pair.parentOfA], lane);
        const auto b = own * load(f[pair.b], lane) + load(y[pair.parentOfB], lane);
        const auto flow = w * (b - a);
        store(a + flow, f[pair.a], lane);
        store(b - flow, f[pair.b], lane);
      }
    }
    const auto inflow = splat(pole.inflow[l]);
    for (int i = 0; i < d(); ++i) {
      const std::size_t row = cornerRow(l, i);
      for (std::size_t lane = 0; lane < laneCount; lane += width) {
        store(own * load(f[row], lane) + load(y[row / d()], lane) + inflow * load(jumps[i], lane),
              f[row], lane);
      }
    }
  }

  /// Adds one pole's solution on the parents to the two sums that the cells need.
  void collect(Number keep, Number exchange, bool isFirst) const {
    const auto toKept = splat(keep);
    const auto toExchanged = splat(exchange);
    const RowOf<Number>* y = level(1);
    for (std::size_t row = 0; row < parents_; ++row) {
      for (std::size_t lane = 0; lane < laneCount; lane += width) {
        const RealPack kept = realProduct(toKept, load(y[row], lane));
        const RealPack exchanged = realProduct(toExchanged, load(y[row], lane));
        store(isFirst ? kept : kept + load(kept_[row], lane), kept_[row], lane);
        store(isFirst ? exchanged : exchanged + load(exchanged_[row], lane), exchanged_[row], lane);
      }
    }
  }

  HWY_INLINE void finish(RealPack keep, RealPack exchange, const Row* inflow) const {
    for (const PartnerPair pair : wiring(0).pairs) {
      for (std::size_t lane = 0; lane < laneCount; lane += width) {
        const RealPack a = load(cells_[pair.a], lane);
        const RealPack b = load(cells_[pair.b], lane);
        const RealPack flow = exchange * (b - a) + (load(exchanged_[pair.parentOfB], lane) -
                                                    load(exchanged_[pair.parentOfA], lane));
        store(keep * a + load(kept_[pair.parentOfA], lane) + flow, cells_[pair.a], lane);
        store(keep * b + load(kept_[pair.parentOfB], lane) - flow, cells_[pair.b], lane);
      }
    }
    for (int i = 0; i < d(); ++i) {
      const std::size_t row = cornerRow(0, i);
      for (std::size_t lane = 0; lane < laneCount; lane += width) {
        store(keep * load(cells_[row], lane) + load(kept_[row / d()], lane) + load(inflow[i], lane),
              cells_[row], lane);
      }
    }
  }

  const TileShape& shape_;
  std::size_t tile_;
  std::size_t parents_;
  Row* cells_;
  Row* means_;  ///< For each parent, mean(f).
  Row* gains_;  ///< For each parent, mean(S f − f).
  Row* kept_;
  Row* exchanged_;
  RowOf<Number>* levels_;
};

template <class Number, int D = 4>
void condenseTile(const TileShape& shape, std::size_t tile, const double* u,
                  SmoothingPlan<Number>& plan, Row* scratch) {
  if constexpr (D > 0) {
    if (shape.d != D)
      return condenseTile < Number, D == 4 ? 3 : 0 > (shape, tile, u, plan, scratch);
  }
  TileSmoother<D, Number> smoother(shape, tile, u, scratch);
  for (PoleWork<Number>& pole : plan.poles) smoother.condense(pole);
}

template <class Number, int D = 4>
void expandTile(const TileShape& shape, std::size_t tile, double* u,
                const SmoothingPlan<Number>& plan, Row* scratch) {
  if constexpr (D > 0) {
    if (shape.d != D) return expandTile < Number, D == 4 ? 3 : 0 > (shape, tile, u, plan, scratch);
  }
  TileSmoother<D, Number>(shape, tile, u, scratch).expand(plan, u);
}

// Highway dispatches to plain functions only.

void condenseReal(const TileShape& shape, std::size_t tile, const double* u,
                  SmoothingPlan<double>& plan, Row* scratch) {
  condenseTile(shape, tile, u, plan, scratch);
}

void condenseComplex(const TileShape& shape, std::size_t tile, const double* u,
                     SmoothingPlan<Complex>& plan, Row* scratch) {
  condenseTile(shape, tile, u, plan, scratch);
}

void expandReal(const TileShape& shape, std::size_t tile, double* u,
                const SmoothingPlan<double>& plan, Row* scratch) {
  expandTile(shape, tile, u, plan, scratch);
}

void expandComplex(const TileShape& shape, std::size_t tile, double* u,
                   const SmoothingPlan<Complex>& plan, Row* scratch) {
  expandTile(shape, tile, u, plan, scratch);
}

}  // namespace sierpinski::kernels::HWY_NAMESPACE
