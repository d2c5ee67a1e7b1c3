// Carlson's integrals of complex arguments, and the arithmetic-geometric mean.

#include "complex/duplication.hpp"

namespace elliptic {

using namespace detail;

namespace {

template <class B>
bool has_two_zeros(Branches& branches, const B& x, const B& y, const B& z) {
  const int zeros = int{is_zero(x)} + int{is_zero(y)} + int{is_zero(z)};
  return zeros > 1 && branches.diverges_at(is_zero(x) ? x : y);
}

template <Routine Which>
std::optional<Value> quickly(const std::array<Value, 4>& given) {
  return dispatch([&]() -> std::optional<Value> {
    Rough x[4];
    for (int i = 0; i < 4; ++i) x[i] = {given[i].real(), given[i].imag()};
    const Rough value = quick_complex<Which>(x);
    if (std::isnan(value.re)) return std::nullopt;
    return Value{value.re, value.im};
  });
}

}  // namespace

Value carlson_rf(Value x, Value y, Value z) noexcept {
  if (const auto value = quickly<Routine::carlson_rf>({x, y, z})) return *value;
  return continued(
      ELLIPTIC_CALL(carlson_rf),
      []<class B>(Branches& at, const B& a, const B& b, const B& c) {
        if (has_two_zeros(at, a, b, c)) return B::unknown();
        return carlson<Wanted::rf>(at.root(a), at.root(b), at.root(c)).first;
      },
      x, y, z);
}

Value carlson_rd(Value x, Value y, Value z) noexcept {
  if (const auto value = quickly<Routine::carlson_rd>({x, y, z})) return *value;
  return continued(
      ELLIPTIC_CALL(carlson_rd),
      []<class B>(Branches& at, const B& a, const B& b, const B& c) {
        if (has_two_zeros(at, a, b, c) || at.diverges_at(c)) return B::unknown();
        return carlson<Wanted::rd>(at.root(a), at.root(b), at.root(c)).third;
      },
      x, y, z);
}

Value carlson_rj(Value x, Value y, Value z, Value p) noexcept {
  if (const auto value = quickly<Routine::carlson_rj>({x, y, z, p})) return *value;
  return continued(
      ELLIPTIC_CALL(carlson_rj),
      []<class B>(Branches& at, const B& a, const B& b, const B& c, const B& pole) {
        if (has_two_zeros(at, a, b, c)) return B::unknown();
        return complex_rj(at, at.root(a), at.root(b), at.root(c), pole);
      },
      x, y, z, p);
}

Value carlson_rc(Value x, Value y) noexcept {
  if (const auto value = quickly<Routine::carlson_rc>({x, y})) return *value;
  return continued(
      ELLIPTIC_CALL(carlson_rc),
      []<class B>(Branches& at, const B& a, const B& b) { return complex_rc(at, at.root(a), b); },
      x, y);
}

/// DLMF 19.21.10, with the argument of middle size as its z.
Value carlson_rg(Value x, Value y, Value z) noexcept {
  if (const auto value = quickly<Routine::carlson_rg>({x, y, z})) return *value;
  return continued(
      ELLIPTIC_CALL(carlson_rg),
      []<class B>(Branches& at, B low, B middle, B high) {
        if (middle.size() < low.size()) std::swap(low, middle);
        if (high.size() < middle.size()) std::swap(middle, high);
        if (middle.size() < low.size()) std::swap(low, middle);
        if (is_zero(middle)) return ldexp(at.root(high), -1);
        const B a = at.root(low);
        const B b = at.root(high);
        const B c = at.root(middle);
        const auto [rf, rd] = carlson<Wanted::rf_and_rd>(a, b, c);
        return ldexp(middle * rf + (middle - low) * (high - middle) * rd / 3 + a * b / c, -1);
      },
      x, y, z);
}

/// With the root of xy that is nearer to the arithmetic mean (DLMF 19.8.5).
Value agm(Value x, Value y) noexcept {
  return continued(
      ELLIPTIC_CALL(agm),
      []<class B>(Branches& at, const B& a, const B& b) {
        const B mean = ldexp(a + b, -1);
        if (is_zero(a) || is_zero(b) || is_zero(mean)) return B::exact(0.0);
        return mean * mean_with_one(at.root(a * b / square(mean)));
      },
      x, y);
}

}  // namespace elliptic
