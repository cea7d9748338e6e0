#include "core/sparse/piecewise_solver.hpp"

#include <algorithm>
#include <utility>

#include "core/math/nested_cells.hpp"
#include "core/sparse/sparse_solver.hpp"

namespace sierpinski {
namespace {

class PiecewiseSolver final : public FieldSolver {
 public:
  PiecewiseSolver(std::vector<GraphPiece> pieces, std::size_t cells, double rate) : cells_(cells) {
    for (GraphPiece& piece : pieces) {
      unknowns_ += static_cast<double>(piece.cells.size());
      parts_.push_back(
          {std::move(piece.cells), makeSparseSolver(std::move(piece.graph), rate, piece.bounds)});
    }
  }

  void step(Field& u, Scheme scheme, double h, std::int64_t count) override {
    u = inEach(u, {}, [&](FieldSolver& solver, Field own, const ProgressToken& /*token*/) {
      solver.step(own, scheme, h, count);
      return own;
    });
  }

  void keepFactors(std::size_t count) override {
    for (const Part& part : parts_) part.solver->keepFactors(count);
  }

  [[nodiscard]] bool leaps(const TimeInterval& span) const override {
    return std::ranges::all_of(parts_, [&](const Part& part) { return part.solver->leaps(span); });
  }

  Field leap(const Field& origin, const TimeInterval& span, ExpectedReuse reuse,
             const ProgressToken& token) override {
    return inEach(origin, token,
                  [&](FieldSolver& solver, const Field& own, const ProgressToken& part) {
                    return solver.leap(own, span, reuse, part);
                  });
  }

  void prepare(const Field& origin, Scheme scheme, double h, const ProgressToken& token) override {
    inEach(origin, token, [&](FieldSolver& solver, Field own, const ProgressToken& part) {
      solver.prepare(own, scheme, h, part);
      return own;
    });
  }

  Field steadyStateFrom(const Field& origin, const ProgressToken& token) override {
    return inEach(origin, token,
                  [](FieldSolver& solver, const Field& own, const ProgressToken& part) {
                    return solver.steadyStateFrom(own, part);
                  });
  }

  Field response(Field f, const ProgressToken& token) override {
    return inEach(f, token, [](FieldSolver& solver, Field own, const ProgressToken& part) {
      return solver.response(std::move(own), part);
    });
  }

  void leapfrog(std::span<double> u, std::span<double> moves, double h,
                std::int64_t count) override {
    for (const Part& part : parts_) {
      Field own = part.cells.gather(u);
      Field ownMoves = part.cells.gather(moves);
      part.solver->leapfrog(own, ownMoves, h, count);
      part.cells.scatter(own, u);
      part.cells.scatter(ownMoves, moves);
    }
  }

  double slowestRate(const ProgressToken& token) override {
    double slowest = HUGE_VAL;
    for (const Part& part : parts_)
      slowest = std::min(slowest, part.solver->slowestRate({token.stop}));
    return slowest;
  }

  [[nodiscard]] double noise() const override { return parts_.front().solver->noise(); }

 private:
  struct Part {
    CellSet cells;
    std::unique_ptr<FieldSolver> solver;
  };

  /// Joins what `work(solver, values, token)` makes of each piece's values.
  template <class Work>
  Field inEach(const Field& u, const ProgressToken& token, const Work& work) {
    requireSize(u, cells_);
    Field result(cells_);
    double done = 0;
    for (const Part& part : parts_) {
      const double from =
          std::exchange(done, done + static_cast<double>(part.cells.size()) / unknowns_);
      part.cells.scatter(work(*part.solver, part.cells.gather(u), token.part(from, done)), result);
    }
    return result;
  }

  std::size_t cells_;
  double unknowns_ = 0;
  std::vector<Part> parts_;
};

}  // namespace

std::unique_ptr<FieldSolver> makePiecewiseSolver(std::vector<GraphPiece> pieces, std::size_t cells,
                                                 double rate) {
  if (pieces.front().cells.size() == cells)
    return makeSparseSolver(std::move(pieces.front().graph), rate, pieces.front().bounds);
  return std::make_unique<PiecewiseSolver>(std::move(pieces), cells, rate);
}

}  // namespace sierpinski
