// The operations of one.hpp on Highway's vectors. Include it inside HWY_NAMESPACE.

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::ScalableTag<double>;

/// The kernels are long chains of dependent operations. Two vectors at a time keep the processor
/// busy while one of them waits.
struct Lanes {
  hn::Vec<Tag> low;
  hn::Vec<Tag> high;

  Lanes() = default;
  ELLIPTIC_INLINE Lanes(double x) : low{hn::Set(Tag{}, x)}, high{low} {}
  ELLIPTIC_INLINE Lanes(hn::Vec<Tag> first, hn::Vec<Tag> second) : low{first}, high{second} {}
};

struct Mask {
  hn::Mask<Tag> low;
  hn::Mask<Tag> high;

  // Those that GCC 12 writes by itself lack the instruction set of this namespace on AArch64.
  ELLIPTIC_INLINE Mask() = default;
  ELLIPTIC_INLINE Mask(hn::Mask<Tag> first, hn::Mask<Tag> second) : low{first}, high{second} {}
};

constexpr std::size_t vector_length = hn::MaxLanes(Tag{});
constexpr std::size_t lane_count = 2 * vector_length;

ELLIPTIC_INLINE Lanes operator-(const Lanes& a) { return {hn::Neg(a.low), hn::Neg(a.high)}; }
ELLIPTIC_INLINE Lanes operator+(const Lanes& a, const Lanes& b) {
  return {hn::Add(a.low, b.low), hn::Add(a.high, b.high)};
}
ELLIPTIC_INLINE Lanes operator-(const Lanes& a, const Lanes& b) {
  return {hn::Sub(a.low, b.low), hn::Sub(a.high, b.high)};
}
ELLIPTIC_INLINE Lanes operator*(const Lanes& a, const Lanes& b) {
  return {hn::Mul(a.low, b.low), hn::Mul(a.high, b.high)};
}
ELLIPTIC_INLINE Lanes operator/(const Lanes& a, const Lanes& b) {
  return {hn::Div(a.low, b.low), hn::Div(a.high, b.high)};
}
ELLIPTIC_INLINE Mask operator<(const Lanes& a, const Lanes& b) {
  return {hn::Lt(a.low, b.low), hn::Lt(a.high, b.high)};
}
ELLIPTIC_INLINE Mask operator>(const Lanes& a, const Lanes& b) { return b < a; }
ELLIPTIC_INLINE Mask operator==(const Lanes& a, const Lanes& b) {
  return {hn::Eq(a.low, b.low), hn::Eq(a.high, b.high)};
}
ELLIPTIC_INLINE Mask operator&&(const Mask& a, const Mask& b) {
  return {hn::And(a.low, b.low), hn::And(a.high, b.high)};
}

ELLIPTIC_INLINE Lanes fused(const Lanes& a, const Lanes& b, const Lanes& c) {
  return {hn::MulAdd(a.low, b.low, c.low), hn::MulAdd(a.high, b.high, c.high)};
}
ELLIPTIC_INLINE Lanes square_root(const Lanes& x) { return {hn::Sqrt(x.low), hn::Sqrt(x.high)}; }
ELLIPTIC_INLINE Lanes magnitude(const Lanes& x) { return {hn::Abs(x.low), hn::Abs(x.high)}; }
ELLIPTIC_INLINE Lanes unit_with_sign(const Lanes& x) {
  return {hn::CopySignToAbs(hn::Set(Tag{}, 1), x.low),
          hn::CopySignToAbs(hn::Set(Tag{}, 1), x.high)};
}
ELLIPTIC_INLINE Lanes choose(const Mask& mask, const Lanes& yes, const Lanes& no) {
  return {hn::IfThenElse(mask.low, yes.low, no.low), hn::IfThenElse(mask.high, yes.high, no.high)};
}

ELLIPTIC_INLINE Lanes two_to_the(const Lanes& n) {
  const hn::RebindToUnsigned<Tag> bits;
  const Lanes biased = n + (0x1p52 + 1023);
  return {hn::BitCast(Tag{}, hn::ShiftLeft<52>(hn::BitCast(bits, biased.low))),
          hn::BitCast(Tag{}, hn::ShiftLeft<52>(hn::BitCast(bits, biased.high)))};
}

ELLIPTIC_INLINE Lanes load(const double* values) {
  return {hn::LoadU(Tag{}, values), hn::LoadU(Tag{}, values + vector_length)};
}

ELLIPTIC_INLINE void store(const Lanes& x, double* values) {
  hn::StoreU(x.low, Tag{}, values);
  hn::StoreU(x.high, Tag{}, values + vector_length);
}

ELLIPTIC_INLINE bool any_lane(const Mask& mask) {
  return !hn::AllFalse(Tag{}, hn::Or(mask.low, mask.high));
}

ELLIPTIC_INLINE bool all_lanes(const Mask& mask) {
  return hn::AllTrue(Tag{}, hn::And(mask.low, mask.high));
}

/// Loads two entries of a row at once and sorts them out, which is faster than gathering each.
class TableRow {
 public:
  template <class Locate>
  ELLIPTIC_INLINE TableRow(const Lanes& key, Locate locate) {
    double keys[lane_count];
    store(key, keys);
#pragma GCC unroll 16
    for (std::size_t i = 0; i < lane_count; ++i) {
      rows_[i] = static_cast<const double*>(locate(std::bit_cast<std::uint64_t>(keys[i])));
    }
  }

  ELLIPTIC_INLINE void read(int entry, Lanes& first, Lanes& second) const {
    read_vectors(0, entry, first.low, second.low);
    read_vectors(vector_length, entry, first.high, second.high);
  }

 private:
  ELLIPTIC_INLINE void read_vectors(std::size_t row, int entry, hn::Vec<Tag>& first,
                                    hn::Vec<Tag>& second) const {
    const auto even = every_other_row(Tag{}, row, entry);
    const auto odd = every_other_row(Tag{}, row + 1, entry);
    first = hn::InterleaveLower(Tag{}, even, odd);
    second = hn::InterleaveUpper(Tag{}, even, odd);
  }

  template <class D>
  [[nodiscard]] ELLIPTIC_INLINE hn::Vec<D> every_other_row(D d, std::size_t row, int entry) const {
    constexpr std::size_t length = hn::MaxLanes(D{});
    if constexpr (length == 2) {
      return hn::LoadU(d, rows_[row] + entry);
    } else {
      const hn::Half<D> half;
      return hn::Combine(d, every_other_row(half, row + length / 2, entry),
                         every_other_row(half, row, entry));
    }
  }

  const double* rows_[lane_count];
};
