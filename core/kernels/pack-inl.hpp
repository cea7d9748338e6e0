// Real and complex vectors with ordinary operators. Included once for each instruction set.

namespace sierpinski::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<double, laneCount>;
using Vector = hn::Vec<Tag>;

/// How many of a row's lanes one vector holds.
constexpr std::size_t width = hn::MaxLanes(Tag());

struct RealPack {
  Vector value;
};

struct ComplexPack {
  RealPack re;
  RealPack im;
};

struct ComplexRow {
  Row re;
  Row im;
};

template <class Number>
using RowOf = std::conditional_t<std::is_same_v<Number, double>, Row, ComplexRow>;

HWY_INLINE RealPack operator+(RealPack a, RealPack b) { return {hn::Add(a.value, b.value)}; }
HWY_INLINE RealPack operator-(RealPack a, RealPack b) { return {hn::Sub(a.value, b.value)}; }
HWY_INLINE RealPack operator*(RealPack a, RealPack b) { return {hn::Mul(a.value, b.value)}; }

HWY_INLINE ComplexPack operator+(ComplexPack a, ComplexPack b) {
  return {a.re + b.re, a.im + b.im};
}
HWY_INLINE ComplexPack operator+(RealPack a, ComplexPack b) { return {a + b.re, b.im}; }
HWY_INLINE ComplexPack operator-(ComplexPack a, ComplexPack b) {
  return {a.re - b.re, a.im - b.im};
}
HWY_INLINE ComplexPack operator*(ComplexPack a, RealPack b) { return {a.re * b, a.im * b}; }
HWY_INLINE ComplexPack operator*(ComplexPack a, ComplexPack b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

/// The real part of a product.
HWY_INLINE RealPack realProduct(RealPack a, RealPack b) { return a * b; }
HWY_INLINE RealPack realProduct(ComplexPack a, ComplexPack b) { return a.re * b.re - a.im * b.im; }

HWY_INLINE RealPack splat(double x) { return {hn::Set(Tag(), x)}; }
HWY_INLINE ComplexPack splat(Complex x) { return {splat(x.real()), splat(x.imag())}; }

HWY_INLINE RealPack load(const Row& row, std::size_t lane) {
  return {hn::Load(Tag(), row.lanes.data() + lane)};
}
HWY_INLINE ComplexPack load(const ComplexRow& row, std::size_t lane) {
  return {load(row.re, lane), load(row.im, lane)};
}

HWY_INLINE void store(RealPack pack, Row& row, std::size_t lane) {
  hn::Store(pack.value, Tag(), row.lanes.data() + lane);
}
HWY_INLINE void store(ComplexPack pack, ComplexRow& row, std::size_t lane) {
  store(pack.re, row.re, lane);
  store(pack.im, row.im, lane);
}

HWY_INLINE double laneOf(const Row& row, std::size_t lane) { return row.lanes[lane]; }
HWY_INLINE Complex laneOf(const ComplexRow& row, std::size_t lane) {
  return {row.re.lanes[lane], row.im.lanes[lane]};
}

HWY_INLINE void setLane(Row& row, std::size_t lane, double x) { row.lanes[lane] = x; }
HWY_INLINE void setLane(ComplexRow& row, std::size_t lane, Complex x) {
  row.re.lanes[lane] = x.real();
  row.im.lanes[lane] = x.imag();
}

}  // namespace sierpinski::kernels::HWY_NAMESPACE
