#include <bit>
#include <complex>
#include <numbers>

#include <unsupported/Eigen/FFT>

#include "core/math/flush_subnormals.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/parallel.hpp"
#include "core/simplex/resolvent.hpp"
#include "core/simplex/transform.hpp"

namespace sierpinski {
namespace {

/// exp(−2πi k / n) for a power of two n, as the product of two entries of small tables.
class UnitRoots {
 public:
  explicit UnitRoots(std::size_t n) : mask_(n - 1), fineBits_(std::countr_zero(n) / 2) {
    const auto root = [n](std::size_t k) {
      return std::polar(1.0,
                        -2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(n));
    };
    for (std::size_t k = 0; k < std::size_t{1} << fineBits_; ++k) fine_.push_back(root(k));
    for (std::size_t k = 0; k < n; k += fine_.size()) coarse_.push_back(root(k));
  }

  Complex operator()(std::size_t k) const {
    return coarse_[(k & mask_) >> fineBits_] * fine_[k & (fine_.size() - 1)];
  }

 private:
  std::size_t mask_;
  int fineBits_;
  std::vector<Complex> fine_;
  std::vector<Complex> coarse_;
};

/// With h held ends and n cells, mode k is cos(θ (2i + 1) − φ) at cell i, where θ = π (2k + h) /
/// 4n, and φ is π/2 if the first end is held and else 0. Its eigenvalue is 4 sin² θ.
///
/// Take the even cells in order and then the odd ones backwards, those with the sign −1 if the last
/// end is held. At place j of that order, the mode is cos(θ (4j + 1) − φ). So both directions of
/// the transform are a discrete Fourier transform between two rotations, as in Makhoul's algorithm.
class IntervalExpansion final : public Expansion {
 public:
  IntervalExpansion(const SimplexProblem& problem, double rate, Fields fields,
                    const ProgressToken& token)
      : n_(problem.simplex.cells()),
        rate_(rate),
        held_((problem.corners[0] ? 1 : 0) + (problem.corners[1] ? 1 : 0)),
        turn_(problem.corners[0] ? Complex(0, 1) : 1),
        oddSign_(problem.corners[1] ? -1 : 1),
        roots_(8 * n_),
        work_(n_) {
    for (const std::span<const double> u : fields) {
      Field& shares = shares_.emplace_back(zeroField(n_));
      fourier([&](std::size_t j) { return signAt(j) * u[cellAt(j)] * roots_(4 * held_ * j); },
              [&](std::size_t k, Complex sum) {
                // A mode whose values all have one size has twice the others' mean square.
                const double scale = quarters(k) % (2 * n_) == 0 ? 1 : 2;
                shares[k] =
                    scale / static_cast<double>(n_) * (turn_ * roots_(quarters(k)) * sum).real();
              },
              token);
    }
  }

  void addTo(std::span<const OperatorFunction> functions, const Sum& makeSum,
             const ProgressToken& token) override {
    const std::span<double> sum = makeSum();
    fourier(
        [&](std::size_t k) {
          const Complex root = roots_(quarters(k));
          double share = 0;
          for (std::size_t i = 0; i < shares_.size(); ++i)
            share += functions[i](4 * rate_ * root.imag() * root.imag()) * shares_[i][k];
          return share * root;
        },
        [&](std::size_t j, Complex value) {
          sum[cellAt(j)] += signAt(j) * (turn_ * roots_(4 * held_ * j) * value).real();
        },
        token);
  }

 private:
  /// The quarter waves of mode k.
  [[nodiscard]] std::size_t quarters(std::size_t k) const { return 2 * k + held_; }
  [[nodiscard]] std::size_t cellAt(std::size_t j) const {
    return 2 * j < n_ ? 2 * j : 2 * (n_ - j) - 1;
  }
  [[nodiscard]] double signAt(std::size_t j) const { return 2 * j < n_ ? 1 : oddSign_; }

  /// Calls `take(k, Σ give(j) exp(−2πi j k / n))` for each k. The numbers are laid out as a matrix,
  /// whose columns and then whose rows are transformed. Those fit the cache, and threads share
  /// them.
  template <class Give, class Take>
  void fourier(const Give& give, const Take& take, const ProgressToken& token) {
    const std::size_t rows = std::size_t{1} << (std::countr_zero(n_) / 2);
    const std::size_t columns = n_ / rows;
    eachLine(
        columns, rows, token,
        [&](std::size_t column, std::size_t row) { return give(row * columns + column); },
        [&](std::size_t column, std::size_t k, Complex sum) {
          work_[k * columns + column] = sum * roots_(8 * k * column);
        });
    eachLine(
        rows, columns, token,
        [&](std::size_t row, std::size_t column) { return work_[row * columns + column]; },
        [&](std::size_t row, std::size_t k, Complex sum) { take(row + rows * k, sum); });
  }

  /// Transforms so many `lines`, each of the numbers give(line, 0), give(line, 1), ….
  template <class Give, class Take>
  static void eachLine(std::size_t lines, std::size_t length, const ProgressToken& token,
                       const Give& give, const Take& take) {
    // Neighbouring lines share their cache lines, so they are fetched and stored together.
    const std::size_t group = std::min<std::size_t>(lines, 8);
    constexpr std::size_t grain = 1 << 13;
    parallelFor(lines / group, grain / (group * length), [&](std::size_t begin, std::size_t end) {
      const FlushSubnormals flush;
      Eigen::FFT<double> fft;
      std::vector<Complex> given(group * length);
      std::vector<Complex> sums(given.size());
      for (std::size_t first = begin * group; first < end * group && !token.stop.stop_requested();
           first += group) {
        for (std::size_t i = 0; i < length; ++i) {
          for (std::size_t line = 0; line < group; ++line)
            given[line * length + i] = give(first + line, i);
        }
        if (length == 1) sums = given;  // Eigen cannot transform a single number.
        for (std::size_t line = 0; line < group && length > 1; ++line)
          fft.fwd(&sums[line * length], &given[line * length], static_cast<Eigen::Index>(length));
        for (std::size_t i = 0; i < length; ++i) {
          for (std::size_t line = 0; line < group; ++line)
            take(first + line, i, sums[line * length + i]);
        }
      }
    });
    token.check();
  }

  std::size_t n_;
  double rate_;
  std::size_t held_;
  Complex turn_;  // exp(i φ)
  double oddSign_;
  UnitRoots roots_;
  std::vector<Complex> work_;
  std::vector<Field> shares_;  // Of each field, by mode.
};

}  // namespace

std::unique_ptr<Expansion> expandOnInterval(const SimplexProblem& problem, double rate,
                                            Expansion::Fields fields, const ProgressToken& token) {
  return std::make_unique<IntervalExpansion>(problem, rate, fields, token);
}

}  // namespace sierpinski
