// The inverse Jacobi functions of complex arguments. For x in the right half-plane each is an RF
// (DLMF 19.25(v)), and a reflection gives the others.

#include "complex/complete.hpp"
#include "integrals/ranges.hpp"

namespace elliptic {

using namespace detail;

namespace {

/// ps^2 - qs^2, which is constant, for two of the letters c, d and n.
template <class B>
B gap_between(Letter p, Letter q, const detail::Parameters<B>& parameter) {
  const B size = std::min(p, q) == Letter::d   ? parameter.m
                 : std::max(p, q) == Letter::d ? parameter.m1
                                               : B::exact(1.0);
  return p < q ? -size : size;
}

template <class B>
B inverse_on_the_right(Branches& at, Letter p, Letter q, const B& x,
                       const detail::Parameters<B>& parameter) {
  using enum Letter;
  const B one = B::exact(1.0);
  const auto gap = [&](Letter a, Letter b) { return gap_between(a, b, parameter); };
  const Letter own = q == s ? p : q;
  const Letter first = own == c ? d : c;
  const Letter second = own == n ? d : n;
  const B x2 = square(x);
  if (p == s) {
    return x * carlson<Wanted::rf>(at.root(gap(first, q) * x2 + 1),
                                   at.root(gap(second, q) * x2 + 1), one)
                   .first;
  }
  if (q == s) {
    return carlson<Wanted::rf>(x, at.root(x2 + gap(first, p)), at.root(x2 + gap(second, p))).first;
  }
  B shortfall = (1 - x) * (x + 1);
  shortfall.value.im = -x2.value.im;  // which does not cancel, and so keeps its side of the axis
  const B sq2 = shortfall / gap(q, p);
  // The square of the third function, from whichever of the two cancels less.
  const Letter third = first == p ? second : first;
  const B other = narrower(gap(third, q) * sq2 + 1, gap(third, p) * sq2 + x2);
  return at.root(sq2) * carlson<Wanted::rf>(x, at.root(other), one).first;
}

/// The inverse at -x, from the inverse u at x.
template <class B>
B reflected(Branches& at, Letter p, Letter q, const B& u, const detail::Parameters<B>& parameter,
            bool is_above_one) {
  const auto has = [=](Letter letter) { return p == letter || q == letter; };
  // The odd ones, but for cs, whose inverse runs on from K to 2K (DLMF 22.15.23).
  if (has(Letter::s) && (p != Letter::c || is_above_one)) return -u;
  // The rest change sign over 2K if they hold c, and else over 2iK'. For m > 1, those that hold d
  // do so over the real 2K(1/m) / sqrt(m).
  if (has(Letter::d) && is_above_one) {
    return ldexp(complex_k(at, -parameter.m1 / parameter.m), 1) / sqrt(parameter.m) - u;
  }
  return ldexp(has(Letter::c) ? complex_k(at, parameter.m1) : times_i(complex_k(at, parameter.m)),
               1) -
         u;
}

Value complex_inverse(Value x, AnyComplexParameter m, Letter p, Letter q) {
  const bool is_left = std::signbit(x.real());
  const bool is_above_one =
      is_real(m.value()) && run_portably([&] { return rough_m1(m.real()) < 0; });
  const auto real = [=](double /*size*/, AnyParameter given) {
    return routine_value(Routine::inverse, {x.real(), given.value()}, {given.form(), p, q});
  };
  // For m > 1 these reflect as they do on neither side of the axis, so the zero of m chooses none.
  const bool has_s = p == Letter::s || q == Letter::s;
  const bool reflects_apart = has_s ? p == Letter::c : p == Letter::d || q == Letter::d;
  if (is_left && is_above_one && reflects_apart) m = {m.value().real(), m.form()};
  // -1 is as singular as 1, so it must stay on the axis too.
  const bool is_mirrored = x == -1.0;
  return with_parameter(
      real,
      [=]<class B>(Branches& at, const detail::Parameters<B>& given, const B& value) {
        const B u = inverse_on_the_right(at, p, q, is_left && !is_mirrored ? -value : value, given);
        return is_left ? reflected(at, p, q, u, given, is_above_one) : u;
      },
      m, is_mirrored ? -std::conj(x) : x);
}

}  // namespace

// clang-format off
Value arcsn(Value x, AnyComplexParameter m) noexcept { return complex_inverse(x, m, Letter::s, Letter::n); }
Value arccn(Value x, AnyComplexParameter m) noexcept { return complex_inverse(x, m, Letter::c, Letter::n); }
Value arcdn(Value x, AnyComplexParameter m) noexcept { return complex_inverse(x, m, Letter::d, Letter::n); }
Value arccd(Value x, AnyComplexParameter m) noexcept { return complex_inverse(x, m, Letter::c, Letter::d); }
Value arcsd(Value x, AnyComplexParameter m) noexcept { return complex_inverse(x, m, Letter::s, Letter::d); }
Value arcnd(Value x, AnyComplexParameter m) noexcept { return complex_inverse(x, m, Letter::n, Letter::d); }
Value arcdc(Value x, AnyComplexParameter m) noexcept { return complex_inverse(x, m, Letter::d, Letter::c); }
Value arcnc(Value x, AnyComplexParameter m) noexcept { return complex_inverse(x, m, Letter::n, Letter::c); }
Value arcsc(Value x, AnyComplexParameter m) noexcept { return complex_inverse(x, m, Letter::s, Letter::c); }
Value arcns(Value x, AnyComplexParameter m) noexcept { return complex_inverse(x, m, Letter::n, Letter::s); }
Value arcds(Value x, AnyComplexParameter m) noexcept { return complex_inverse(x, m, Letter::d, Letter::s); }
Value arccs(Value x, AnyComplexParameter m) noexcept { return complex_inverse(x, m, Letter::c, Letter::s); }
// clang-format on

}  // namespace elliptic
