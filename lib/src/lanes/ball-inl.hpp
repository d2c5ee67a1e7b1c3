// Numbers that carry a bound on their own error, for formulas whose terms may cancel anywhere. One
// such formula serves loose pairs, double-doubles and Wides. Compiled as one.hpp explains.

ELLIPTIC_INLINE Lanes size_of(LoosePair a) { return magnitude(a.hi); }

template <class N>
inline constexpr bool is_quick = std::is_same_v<N, LoosePair>;

/// What comparisons look at.
ELLIPTIC_INLINE Lanes leading(LoosePair a) { return a.hi; }
template <Extended T>
const T& leading(const T& a) {
  return a;
}

/// A number of the type N, from a double in each lane.
template <class N, class X>
ELLIPTIC_INLINE N number(const X& x) {
  if constexpr (is_quick<N>) {
    return {x, 0};
  } else if constexpr (is_complex<N>) {
    return {decltype(N::re){x}, {}};
  } else {
    return N{x};
  }
}

/// The true number lies within `error` of `value`. Either is infinite or NaN if nothing is known.
template <class N>
struct Ball {
  using Number = N;
  using Size = decltype(size_of(std::declval<N>()));

  N value;
  Size error;

  /// Pairs of doubles underflow. No ball of them is known better than this, so the square of any
  /// that has a right digit is within their range.
  static constexpr double least_error = is_wide<N> ? 0 : 0x1p-400;

  /// 2^exponent, as a size.
  ELLIPTIC_INLINE static Size unit(int exponent) {
    if constexpr (is_wide<N>) {
      return {1, exponent};
    } else {
      return power_of_two(exponent);
    }
  }

  template <class X>
  ELLIPTIC_INLINE static Ball exact(const X& x) {
    return {number<N>(x), least_error};
  }

  /// The result of one operation, on operands whose errors change it by `inherited`.
  static Ball rounded(const N& result, const Size& inherited = 0.0) {
    return {result, size_of(result) * unit(5 - precision<N>) + least_error + inherited};
  }

  ELLIPTIC_INLINE static Ball unknown() { return {number<N>(not_a_number), infinity}; }

  static Ball pi() {
    if constexpr (is_quick<N>) {
      return rounded(N::from(detail::pi<DoubleDouble>()));
    } else if constexpr (is_complex<N>) {
      return rounded(N{detail::pi<decltype(N::re)>()});
    } else {
      return rounded(detail::pi<N>());
    }
  }

  [[nodiscard]] ELLIPTIC_INLINE Size size() const { return size_of(value); }

  [[nodiscard]] Size relative_error() const {
    if constexpr (is_wide<N>) {
      if (!(error > 0.0)) return 0.0;
    }
    return error / size();
  }

  /// With a further error, relative to the value.
  [[nodiscard]] Ball blurred(const Size& relative) const {
    return {value, size() * relative + error};
  }

  /// Whether the error is so small that its first order, and an eighth more, bounds its effect.
  [[nodiscard]] Mask is_narrow() const { return error * 32.0 < size(); }
};

template <class N>
inline Ball<N> operator-(const Ball<N>& a) {
  return {-a.value, a.error};
}

/// A sum errs relative to itself, or else by less than its terms do already.
template <class N>
inline Ball<N> operator+(const Ball<N>& a, const Ball<N>& b) {
  return Ball<N>::rounded(a.value + b.value, a.error + b.error);
}

template <class N>
inline Ball<N> operator*(const Ball<N>& a, const Ball<N>& b) {
  return Ball<N>::rounded(a.value * b.value, a.size() * b.error + (b.size() + b.error) * a.error);
}

template <class N>
inline Ball<N> square(const Ball<N>& a) {
  return Ball<N>::rounded(square(a.value), (a.size() * 2.0 + a.error) * a.error);
}

template <class N>
inline Ball<N> operator/(const Ball<N>& a, const Ball<N>& b) {
  using Size = typename Ball<N>::Size;
  const N quotient = a.value / b.value;
  const Size first_order = (size_of(quotient) * b.error + a.error) / b.size();
  return Ball<N>::rounded(quotient, choose(b.is_narrow(), first_order * 1.125, Size{infinity}));
}

/// For a complex ball on the cut, the root that continues that of its centre.
template <class N>
inline Ball<N> sqrt(const Ball<N>& a) {
  using Size = typename Ball<N>::Size;
  const N root = sqrt(a.value);
  if constexpr (!is_quick<N>) {
    if (!a.is_narrow()) return {root, square_root(a.size() + a.error) * 2.0};
  }
  const Size first_order = a.error / size_of(root) * 0.5625;
  return Ball<N>::rounded(root, choose(a.is_narrow(), first_order, Size{infinity}));
}

template <class N>
inline Ball<N> operator*(const Ball<N>& a, double b) {
  return Ball<N>::rounded(a.value * b, a.error * std::abs(b));
}

// clang-format off
template <class N> inline Ball<N> operator-(const Ball<N>& a, const Ball<N>& b) { return a + -b; }
template <class N> inline Ball<N> operator+(const Ball<N>& a, double b) { return a + Ball<N>::exact(b); }
template <class N> inline Ball<N> operator-(const Ball<N>& a, double b) { return a + -b; }
template <class N> inline Ball<N> operator-(double a, const Ball<N>& b) { return -b + a; }
template <class N> inline Ball<N> operator/(double a, const Ball<N>& b) { return Ball<N>::exact(a) / b; }
// clang-format on

template <class N>
inline Ball<N> operator/(const Ball<N>& a, double b) {
  if constexpr (is_quick<N>) {
    return Ball<N>::rounded(a.value * N::from(DoubleDouble{1} / b), a.error * (1 / std::abs(b)));
  } else {
    return Ball<N>::rounded(a.value / b, a.error * (1 / std::abs(b)));
  }
}

template <class N>
inline Ball<N> choose(const Mask& mask, const Ball<N>& yes, const Ball<N>& no) {
  return {choose(mask, yes.value, no.value), choose(mask, yes.error, no.error)};
}

template <class N>
inline Ball<N> abs(const Ball<N>& a) {
  return choose(leading(a.value) < 0.0, -a, a);
}

// clang-format off
template <class N> inline Ball<N> twice(const Ball<N>& a) { return {twice(a.value), a.error * 2.0}; }
template <class N> inline Ball<N> half(const Ball<N>& a) { return {half(a.value), a.error * 0.5}; }
// clang-format on

/// m and 1 - m, from the parameter as it is given.
template <class N>
inline Parameters<Ball<N>> parameters_of(const Ball<N>& given, AnyParameter::Form form) {
  if (form == AnyParameter::Form::modulus) {
    auto m1 = (1 - given) * (given + 1);
    const auto m = square(given);
    // That of m does not cancel, and so keeps its side of the axis.
    if constexpr (is_complex<decltype(m1.value)>) m1.value.im = -m.value.im;
    return {m, m1};
  }
  if (form == AnyParameter::Form::complement) return {1 - given, given};
  return {given, 1 - given};
}

/// A quick estimate, with a bound on its absolute error.
using Bounded = Ball<LoosePair>;

ELLIPTIC_INLINE Bounded within(LoosePair value, Lanes relative_error) {
  return {value, magnitude(value.hi) * relative_error};
}

ELLIPTIC_INLINE Bounded only_where(Mask valid, const Bounded& x) {
  return {only_where(valid, x.value), x.error};
}

/// Times a factor that has this relative error.
ELLIPTIC_INLINE Bounded times(const Bounded& a, LoosePair factor,
                              Lanes relative_error = loose_error) {
  const LoosePair value = a.value * factor;
  return {value, fused(magnitude(value.hi), relative_error, a.error * magnitude(factor.hi))};
}

/// The doubles nearest to the two ends of an interval: the test of arithmetic/ladder.hpp.
struct Rounding {
  Lanes value;
  Lanes other_end;

  [[nodiscard]] ELLIPTIC_INLINE Mask is_certain() const { return value == other_end; }
};

ELLIPTIC_INLINE Rounding round_within(const Bounded& x) {
  return {x.value.hi + (x.value.lo + x.error), x.value.hi + (x.value.lo - x.error)};
}

ELLIPTIC_INLINE Rounding round_within(LoosePair x, Lanes relative_error) {
  return {x.hi + fused(x.hi, relative_error, x.lo), x.hi + fused(-x.hi, relative_error, x.lo)};
}
