#include "core/simplex/transform.hpp"

#include "core/kernels/kernels.hpp"
#include "core/simplex/topology.hpp"
#include "core/simplex/transform_plan.hpp"

namespace sierpinski {
namespace {

class SimplexExpansion final : public Expansion {
 public:
  SimplexExpansion(const SimplexProblem& problem, double rate, Fields fields,
                   const ProgressToken& token)
      : plan_(problem), stacks_(plan_), rate_(rate) {
    for (const std::span<const double> u : fields)
      coefficients_.push_back(analyse(plan_, u, stacks_, token));
  }

  void addTo(std::span<const OperatorFunction> functions, const Sum& makeSum,
             const ProgressToken& token) override {
    if (coefficients_.empty()) return (void)makeSum();
    // Only the depth 0, which comes last, needs the sum.
    std::span<double> sum;
    const bool large = plan_.depths().front().cells >= fieldGrain;
    parallelFor(2, large ? 1 : 2, [&](std::size_t begin, std::size_t end) {
      if (end == 2) sum = makeSum();
      for (std::size_t k = plan_.depths().size(); begin == 0 && k-- > 1;)
        synthesise(k, functions, stacks_.at(k), token);
    });
    synthesise(0, functions, sum.data(), token);
  }

 private:
  /// Makes the stack of depth k from that of the next. At the depth 0 it adds to `stack`.
  void synthesise(std::size_t k, std::span<const OperatorFunction> functions, double* stack,
                  const ProgressToken& token) {
    token.check();
    const TransformPlan::Depth& depth = plan_.depths()[k];
    const Field weights = weightsOf(functions, depth);
    const double* next = stacks_.at(k + 1);
    TransformPlan::overChunks(depth, [&](std::size_t begin, std::size_t end) {
      const auto scratch = kernels::scratchRows(depth.chunkSize() / kernels::laneCount);
      double* modes = scratch->lanes.data();
      for (std::size_t chunk = begin; chunk < end; ++chunk) {
        mix(depth, chunk, weights, {modes, depth.parts() * depth.rows, depth.width});
        withCorners(plan_.problem().simplex.corners(), [&](auto d) {
          k > 0 ? join<d(), false>(depth, chunk, modes, next, stack)
                : join<d(), true>(depth, chunk, modes, next, stack);
        });
      }
    });
  }

  /// The functions' values for each field, part and row of a depth.
  [[nodiscard]] Field weightsOf(std::span<const OperatorFunction> functions,
                                const TransformPlan::Depth& depth) const {
    // On the gasket the sines and cosines of a wave are a fifth of all the work.
    constexpr std::size_t grain = 256;
    Field weights(functions.size() * depth.parts() * depth.rows);
    parallelFor(weights.size(), grain, [&](std::size_t begin, std::size_t end) {
      for (std::size_t i = begin; i < end; ++i) {
        const std::size_t stack = i / depth.rows;
        const double lambda = plan_.tree(depth, stack % depth.parts())[depth.rows + i % depth.rows];
        weights[i] = functions[stack / depth.parts()](rate_ * lambda);
      }
    });
    return weights;
  }

  /// Writes the e's and the o's of one chunk of the result into `modes`.
  void mix(const TransformPlan::Depth& depth, std::size_t chunk, const Field& weights,
           kernels::Stack modes) const {
    // The last depths have one chunk of many rows, so there each part gets a thread.
    const bool shared = depth.chunks == 1 && depth.partSize() >= 1 << 13;
    parallelFor(depth.parts(), shared ? 1 : 2, [&](std::size_t begin, std::size_t end) {
      const FlushSubnormals flush;
      for (std::size_t part = begin; part < end; ++part) {
        const kernels::Stack stack{modes[part * depth.rows], depth.rows, depth.width};
        const std::size_t offset =
            depth.offset + chunk * depth.chunkSize() + part * depth.partSize();
        for (std::size_t i = 0; i < coefficients_.size(); ++i)
          kernels::weighRows(&weights[(i * depth.parts() + part) * depth.rows],
                             &coefficients_[i][offset], i > 0, stack);
        kernels::mixModes(plan_.tree(depth, part), stack);
      }
    });
  }

  /// Sets one chunk's cells of each field of `stack` to P s + J P t + e + o, or adds that to them.
  /// The fields s and t are in `next`.
  template <int D, bool Adds>
  void join(const TransformPlan::Depth& depth, std::size_t chunk, const double* modes,
            const double* next, double* stack) const {
    const auto put = [](double& target, double value) { target = Adds ? target + value : value; };
    if (depth.isLevelZero()) {
      for (std::size_t row = 0; row < depth.rows; ++row) put(stack[row], modes[row * depth.width]);
      return;
    }
    const std::size_t parents = depth.cells / D;
    const std::span<const TransformPlan::Partners> pairs = plan_.pairsIn(depth, chunk);
    for (std::size_t row = 0; row < depth.rows; ++row) {
      const double* e = modes + row * depth.width;
      const double* o = e + depth.partSize();
      const double* s = next + 2 * row * parents;
      const double* t = s + parents;
      double* u = stack + row * depth.cells;
      for (std::size_t column = 0; column < pairs.size(); ++column) {
        const auto [a, b] = plan_.cellsOf(pairs[column]);
        const double atA = (s[a / D] + t[b / D]) + (e[column] + o[column]);
        const double atB = (s[b / D] + t[a / D]) + (e[column] - o[column]);
        put(u[a], atA);
        put(u[b], atB);
      }
    }
    plan_.forEachCorner(depth, chunk, [&](std::size_t column, std::size_t cell, bool held) {
      for (std::size_t row = 0; row < depth.rows; ++row) {
        const double s = next[2 * row * parents + cell / D];
        const double t = next[(2 * row + 1) * parents + cell / D];
        const double mode = modes[(held ? depth.partSize() : 0) + row * depth.width + column];
        put(stack[row * depth.cells + cell], (held ? s - t : s + t) + mode);
      }
    });
  }

  TransformPlan plan_;
  Stacks stacks_;
  double rate_;
  std::vector<Field> coefficients_;  // Of each field.
};

}  // namespace

std::unique_ptr<Expansion> expandOnSimplex(const SimplexProblem& problem, double rate,
                                           Expansion::Fields fields, const ProgressToken& token) {
  return std::make_unique<SimplexExpansion>(problem, rate, fields, token);
}

}  // namespace sierpinski
