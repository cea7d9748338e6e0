#pragma once

#include <functional>
#include <memory>
#include <stop_token>

#include "sierpinski/problem.hpp"

namespace sierpinski {

/// A function f of the operator A = c L, given by its value on each eigenvalue: f(A) multiplies a
/// mode by f of the mode's rate, as spectrum() lists it. For example, exp(−t · rate) is the heat
/// equation, and cos(t · √rate) is a wave from rest.
///
/// It may be called on several threads at once, and with rates that are no eigenvalues. It must be
/// finite from the slowest rate, which is 0 if nothing is held, up to 2 d c on a simplex.
using OperatorFunction = std::function<double(double rate)>;

/// A field that has been analysed into its problem's modes, so that any function of the operator
/// can be applied to it, to rounding error. That takes O(cells) on a simplex, and O(cells · log
/// cells) on the interval. The results have the same bits on any processor and any number of
/// threads, if f's do. Each object serves one thread at a time.
class Transform {
 public:
  /// Analyses `u`. Throws InputError unless the problem is on a simplex or on the square, without
  /// materials or Robin conditions. Throws Cancelled when asked to stop.
  Transform(const Problem& problem, Field u, const std::stop_token& stop = {});
  Transform(Transform&&) noexcept;
  Transform& operator=(Transform&&) noexcept;
  ~Transform();

  /// u∞ + f(A) (u − u∞), where u∞ is the steady state of the held temperatures, or 0 if nothing is
  /// held. Throws InputError if the result is not finite, and Cancelled when asked to stop.
  [[nodiscard]] Field apply(const OperatorFunction& f, const std::stop_token& stop = {});

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

/// Transform(problem, u).apply(f), for a field that only one function is applied to.
Field applyFunction(const Problem& problem, Field u, const OperatorFunction& f);

}  // namespace sierpinski
