#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <elliptic/elliptic.hpp>
#include <random>
#include <string_view>

#include "array_forms.hpp"

// Calls every public function on seeded inputs: ordinary ones, special ones, and ones that force
// the rare paths. Nothing here allocates, and -ffast-math cannot change an input.

namespace elliptic::testing {

class Inputs {
 public:
  std::uint64_t below(std::uint64_t count) { return engine_() % count; }

  /// In [0, 1).
  double share() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }

  /// In [-8, 8).
  double ordinary() {
    return static_cast<double>(static_cast<std::int64_t>(engine_()) >> 10) * 0x1p-50;
  }

  double any() {
    constexpr std::uint64_t one = 0x3ff0'0000'0000'0000;
    constexpr std::uint64_t infinity = 0x7ff0'0000'0000'0000;
    constexpr std::array<std::uint64_t, 6> special{
        0, 1, one, infinity - 1, infinity, ~std::uint64_t{0}};
    const std::uint64_t sign = below(2) << 63;
    const std::uint64_t noise = engine_() >> below(64);
    switch (below(12)) {
      case 0:
        return std::bit_cast<double>(sign | special.at(below(special.size())));
      case 1:
        return std::bit_cast<double>(engine_());
      case 2:  // subnormal
        return std::bit_cast<double>(sign | noise >> 12);
      case 3:  // beside 1
        return std::bit_cast<double>(sign != 0 ? one - (noise >> 12) : one + (noise >> 12));
      case 4:  // within 2^-64..2^64
        return std::bit_cast<double>(sign | (one - (std::uint64_t{1} << 58) + (engine_() >> 5)));
      case 5:
        return static_cast<double>(below(9)) - 4;
      default:
        return sign != 0 ? share() : ordinary();
    }
  }

  double any_size() { return std::bit_cast<double>(std::bit_cast<std::uint64_t>(any()) << 1 >> 1); }
  std::complex<double> any_complex() { return {any(), any()}; }

  AnyParameter parameter() {
    const double value = any();
    const std::array<AnyParameter, 3> forms{Parameter{value}, Modulus{value}, Complement{value}};
    return forms.at(below(forms.size()));
  }

  /// A rounded multiple of a period.
  double multiple_of(double period) {
    return period * static_cast<double>(1 + below(std::uint64_t{2} << below(40)));
  }

 private:
  std::mt19937_64 engine_{2024};
};

/// Is told every real number that the library returns.
class Sink {
 public:
  virtual ~Sink() = default;
  virtual void take(std::string_view function, double value) = 0;

  void operator()(std::string_view function, double value) { take(function, value); }
  void operator()(std::string_view function, std::complex<double> value) {
    (*this)(function, std::array{value.real(), value.imag()});
  }
  template <class T>
  void operator()(std::string_view function, const JacobiTriple<T>& values) {
    (*this)(function, std::array{values.sn, values.cn, values.dn});
  }
  template <class T, std::size_t Size>
  void operator()(std::string_view function, const std::array<T, Size>& values) {
    for (const T& value : values) (*this)(function, value);
  }
  void operator()(std::string_view function, const std::optional<Invariants>& invariants) {
    if (invariants) (*this)(function, std::array{invariants->g2, invariants->g3});
  }
};

/// Odd, so that vector code has a remainder.
inline constexpr std::size_t span_length = 19;

template <class Number>
void call_jacobi_functions(Number u, AnyParameter m, Sink& sink) {
  sink("sncndn", sncndn(u, m));
  sink("sn cn dn", std::array{sn(u, m), cn(u, m), dn(u, m)});
  sink("am", am(u, m));
  sink("quotients", std::array{cd(u, m), sd(u, m), nd(u, m), dc(u, m), nc(u, m), sc(u, m), ns(u, m),
                               ds(u, m), cs(u, m)});
}

inline void call_jacobi(Inputs& inputs, Sink& sink) {
  const AnyParameter m = inputs.parameter();
  std::array<double, span_length> us{};
  for (double& u : us) u = inputs.any();
  us[0] = inputs.multiple_of(complete_k(m));
  const std::complex<double> z = inputs.any_complex();
  call_jacobi_functions(us[0], m, sink);
  call_jacobi_functions(us[1], m, sink);
  call_jacobi_functions(z, m, sink);

  const Jacobi jacobi{m};
  sink("Jacobi", std::array{jacobi(us[0]), jacobi(us[1])});
  sink("Jacobi", jacobi(z));
  JacobiTriple<std::array<double, span_length>> values{};
  jacobi(us, values.sn, values.cn, values.dn);
  sink("Jacobi, spans", values);
}

inline void call_integrals(Inputs& inputs, Sink& sink) {
  const AnyParameter m = inputs.parameter();
  const double n = inputs.any();
  sink("complete_k", std::array{complete_k(m), complete_kprime(m)});
  sink("complete_e", complete_e(m));
  sink("complete_pi", complete_pi(n, m));
  sink("nome", nome(m));
  for (const double x : {inputs.any(), inputs.multiple_of(1.5707963267948966)}) {
    sink("incomplete_f", incomplete_f(x, m));
    sink("incomplete_e", incomplete_e(x, m));
    sink("incomplete_pi", incomplete_pi(n, x, m));
    sink("arcsn arccn arcdn", std::array{arcsn(x, m), arccn(x, m), arcdn(x, m)});
  }
  const std::array v{inputs.any_size(), inputs.any_size(), inputs.any_size()};
  sink("carlson_rf", carlson_rf(v[0], v[1], v[2]));
  sink("carlson_rd", carlson_rd(v[0], v[1], v[2]));
  sink("carlson_rj", carlson_rj(v[0], v[1], v[2], n));
  sink("carlson_rc", carlson_rc(v[0], n));
}

/// Each array form and its single call.
inline void call_arrays(Inputs& inputs, Sink& sink) {
  std::array<std::array<double, span_length>, 5> columns{};
  for (auto& column : columns) {
    for (double& x : column) x = inputs.any();
  }
  const ArrayArguments x{columns[0], columns[1], columns[2], columns[3],
                         in_form(columns[4], inputs.below(3))};
  std::array<double, span_length> values{};
  for (const ArrayForm& form : array_forms) {
    form.fill(x, values);
    sink(form.name, values);
    sink(form.name, form.single(x, 0));
  }
  JacobiTriple<std::array<double, span_length>> triples{};
  sncndn(x.a, x.m, triples.sn, triples.cn, triples.dn);
  sink("sncndn", triples);
}

template <detail::Signature Shape, class Call>
void call_complex(std::string_view name, Call call, Inputs& inputs, Sink& sink) {
  constexpr std::size_t length = 3;
  std::array<std::array<std::complex<double>, length>, 5> columns{};
  for (auto& column : columns) {
    for (auto& z : column)
      z = {inputs.share(), inputs.below(8) == 0 ? inputs.any() : inputs.ordinary()};
  }
  const AnyComplexParameters ms{columns[3], inputs.parameter().form()};
  const auto column = [&](std::size_t i) { return ComplexInputSpan{columns.at(i)}; };
  detail::call_with<Shape>(
      [&](auto... spans) {
        call(spans..., ComplexOutputSpan{columns[4]});
        sink(name, call(spans[0]...));
      },
      column, [&] { return ms; });
  sink(name, columns[4]);
}

template <detail::Signature Shape, class Call>
void call_gradient(std::string_view name, Call call, Inputs& inputs, Sink& sink) {
  const std::array x{inputs.any_size(), inputs.any_size(), inputs.any_size(), inputs.any()};
  sink(name, detail::call_with<Shape>(
                 call, [&](std::size_t i) { return x.at(i); }, [&] { return inputs.parameter(); }));
}

inline void call_complex_and_gradients(Inputs& inputs, Sink& sink) {
#define FUNCTION(name, arguments, ...) \
  call_complex<detail::Signature{arguments}>("complex " #name, ELLIPTIC_CALL(name), inputs, sink);
#include "../../src/bindings/functions.inc"
#include "../../src/bindings/period_functions.inc"
#undef FUNCTION
#define FUNCTION(name, arguments)                                                               \
  call_gradient<detail::Signature{arguments}>("gradient " #name, ELLIPTIC_CALL(gradient::name), \
                                              inputs, sink);
#include "../../src/bindings/gradients.inc"
#undef FUNCTION
}

/// Only the widest numbers settle these.
inline void call_deepest_paths(Sink& sink) {
  sink("incomplete_f", incomplete_f(0x1p-500, Modulus{0x1p500}));
  sink("carlson_rj", std::array{carlson_rj(1, 4, 1e45, -2), carlson_rj(1, 4, 1e60, -2)});
  sink("theta3", theta3(0, 0x1p-54));
  sink("cel", cel(0.5, 0.5, 1, -0.5));
}

template <class Number>
void call_weierstrass_functions(const Weierstrass& lattice,
                                const std::array<Number, span_length>& zs, Sink& sink) {
  for (const Number z : {zs[0], zs[1]}) {
    sink("wp", lattice.wp(z));
    sink("wpprime", lattice.wpprime(z));
    sink("zeta", lattice.zeta(z));
    sink("sigma", lattice.sigma(z));
    sink("wpinv", lattice.wpinv(z));
  }
  std::array<Number, span_length> values{};
  lattice.wp(zs, values);
  sink("wp, spans", values);
}

inline void call_conventions(const Weierstrass& lattice, Sink& sink) {
  for (const Convention convention : all_conventions()) {
    const std::optional<Labelling> labels = labelling(lattice, convention);
    if (!labels) continue;
    sink("labelling", std::array{labels->roots, labels->half_periods, labels->etas});
    sink("labelling", std::array{labels->tau, labels->m});
    if (labels->basis) sink("labelling", *labels->basis);
    sink("invariants_from_roots", invariants_from_roots(labels->roots));
    sink("invariants_from_half_periods",
         invariants_from_half_periods(labels->half_periods[0], labels->half_periods[2]));
    if (const auto change = conversion(lattice, Convention::dlmf, convention)) {
      sink("conversion", change->permutation);
      sink("conversion", change->matrix);
    }
  }
}

inline void call_weierstrass(Inputs& inputs, Sink& sink) {
  // With g2 = 3, a g3 beside 1 or -1 is beside Delta = 0.
  const Invariants invariants{inputs.below(4) == 0 ? 3 : inputs.any(), inputs.any()};
  const Weierstrass lattice{invariants};
  sink("discriminant", discriminant(invariants));
  if (const auto kind = lattice_case(invariants)) sink("lattice_case", static_cast<int>(*kind));
  call_conventions(lattice, sink);

  std::array<double, span_length> reals{};
  std::array<std::complex<double>, span_length> complexes{};
  for (double& z : reals) z = inputs.any();
  for (std::complex<double>& z : complexes) z = inputs.any_complex();
  if (const auto labels = labelling(lattice, Convention::dlmf)) {
    reals[0] = inputs.multiple_of(labels->half_periods[0].real());
    complexes[0] = labels->half_periods[1];
  }
  call_weierstrass_functions(lattice, reals, sink);
  call_weierstrass_functions(lattice, complexes, sink);
}

/// Every function but the motions, on `rounds` inputs or more.
inline void call_every_function(int rounds, Sink& sink) {
  Inputs inputs;
  for (int round = 0; round < rounds; ++round) {
    call_jacobi(inputs, sink);
    call_integrals(inputs, sink);
    call_weierstrass(inputs, sink);
  }
  for (int round = 0; round < rounds; round += 16) call_arrays(inputs, sink);
  for (int round = 0; round < rounds; round += 16) call_complex_and_gradients(inputs, sink);
  call_deepest_paths(sink);
}

}  // namespace elliptic::testing
