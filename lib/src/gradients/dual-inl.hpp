// Balls with their derivatives, for the formulas that are too long to differentiate by hand.
// Compiled as lanes/one.hpp explains.

/// A value, and its partial derivatives in K arguments.
template <class B, int K>
struct Dual {
  B value;
  B slope[K];

  /// Argument i, or a constant for any other i.
  static Dual variable(const B& at, int i) {
    Dual result;
    result.value = at;
    for (int k = 0; k < K; ++k) result.slope[k] = B::exact(k == i ? 1.0 : 0.0);
    return result;
  }
  static Dual constant(const B& at) { return variable(at, -1); }
};

/// The chain rule. A function may be infinitely steep in an argument that does not move.
template <class B>
inline B chained(const B& outer, const B& inner) {
  if constexpr (!is_quick<typename B::Number>) {
    if (inner.value == 0 && !is_finite(outer.value)) return inner;
  }
  return outer * inner;
}

/// f(a), from its value and its derivative.
template <class B, int K>
inline Dual<B, K> composed(const B& value, const B& by_a, const Dual<B, K>& a) {
  Dual<B, K> result;
  result.value = value;
  for (int k = 0; k < K; ++k) result.slope[k] = chained(by_a, a.slope[k]);
  return result;
}

/// The same f, with its dependence on a further argument b.
template <class B, int K>
inline Dual<B, K> composed(Dual<B, K> f, const B& by_b, const Dual<B, K>& b) {
  for (int k = 0; k < K; ++k) f.slope[k] = f.slope[k] + chained(by_b, b.slope[k]);
  return f;
}

template <class B, int K>
inline Dual<B, K> operator-(Dual<B, K> a) {
  a.value = -a.value;
  for (B& slope : a.slope) slope = -slope;
  return a;
}

template <class B, int K>
inline Dual<B, K> operator+(Dual<B, K> a, const Dual<B, K>& b) {
  a.value = a.value + b.value;
  for (int k = 0; k < K; ++k) a.slope[k] = a.slope[k] + b.slope[k];
  return a;
}

// clang-format off
template <class B, int K> inline Dual<B, K> operator-(const Dual<B, K>& a, const Dual<B, K>& b) { return a + -b; }
template <class B, int K> inline Dual<B, K> operator+(Dual<B, K> a, const B& b) { a.value = a.value + b; return a; }
template <class B, int K> inline Dual<B, K> operator*(const Dual<B, K>& a, const B& b) { return composed(a.value * b, b, a); }
template <class B, int K> inline Dual<B, K> operator*(const Dual<B, K>& a, double b) { return a * B::exact(b); }
template <class B, int K> inline Dual<B, K> operator-(double a, const Dual<B, K>& b) { return -b + B::exact(a); }
template <class B, int K> inline Dual<B, K> operator*(const Dual<B, K>& a, const Dual<B, K>& b) { return composed(a * b.value, a.value, b); }
// clang-format on

template <class B, int K>
inline Dual<B, K> reciprocal(const Dual<B, K>& a) {
  const B inverse = 1 / a.value;
  return composed(inverse, -square(inverse), a);
}

template <class B, int K>
inline Dual<B, K> sqrt(const Dual<B, K>& a) {
  const B root = sqrt(a.value);
  return composed(root, 0.5 / root, a);
}

template <class B, int K>
inline Dual<B, K> choose(const Mask& mask, Dual<B, K> yes, const Dual<B, K>& no) {
  yes.value = choose(mask, yes.value, no.value);
  for (int k = 0; k < K; ++k) yes.slope[k] = choose(mask, yes.slope[k], no.slope[k]);
  return yes;
}

/// The partial derivatives of a public function, in the order of its arguments.
template <class B, int K>
struct Partials {
  B of[K];
};

template <class B, int K>
inline Partials<B, K> partials_in(const Dual<B, K>& f) {
  Partials<B, K> partials;
  for (int k = 0; k < K; ++k) partials.of[k] = f.slope[k];
  return partials;
}
