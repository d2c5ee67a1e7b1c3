#include <bit>
#include <cmath>
#include <fstream>
#include <regex>
#include <set>

#include <elliptic/elliptic.h>
#include <gtest/gtest.h>
#include <elliptic/elliptic.hpp>

#include "bindings/support.hpp"

namespace elliptic::c_header {
namespace {

/// The functions that the C++ headers declare with this type of result.
std::set<std::string> declared_as(const std::string& type) {
  const std::regex declaration{R"(\[\[nodiscard\]\] )" + type + R"( (\w+)\((?!Invariants))"};
  std::set<std::string> names;
  for (const std::string header : {"jacobi", "integrals", "theta", "weierstrass"}) {
    std::ifstream file{ELLCHECK_SOURCE_DIR "/lib/include/elliptic/" + header + ".hpp"};
    std::smatch match;
    for (std::string line; std::getline(file, line);) {
      if (std::regex_search(line, match, declaration)) names.insert(match[1]);
    }
  }
  return names;
}

TEST(CHeader, MissesNoFunction) {
  std::set<std::string> all;
  std::set<std::string> real;
  std::set<std::string> complex;
#define FUNCTION(name, arguments, numbers, ...) \
  all.insert(#name);                            \
  (numbers).insert(#name);
#include "bindings/functions.inc"
#undef FUNCTION
  EXPECT_EQ(all, declared_as("double"));
  EXPECT_EQ(complex, declared_as("std::complex<double>"));
}

void expect_bits(double got, double expected, const char* name) {
  EXPECT_TRUE(std::bit_cast<std::uint64_t>(got) == std::bit_cast<std::uint64_t>(expected) ||
              (std::isnan(got) && std::isnan(expected)))
      << name << ": " << got << " for " << expected;
}

void expect_bits(elliptic_complex got, std::complex<double> expected, const char* name) {
  expect_bits(got.re, expected.real(), name);
  expect_bits(got.im, expected.imag(), name);
}

template <detail::Signature Shape, class Single, class Array, class Call>
void check(const char* name, Single single, Array array, Call call,
           const std::array<double, 4>& xs) {
  const auto number = [&](std::size_t i) -> const double& { return xs[i]; };
  const auto address = [&](std::size_t i) { return &xs[i]; };
  const double m = 0.6;
  const auto from_cpp = [&](AnyParameter form) {
    return detail::call_with<Shape>(call, number, [&] { return form; });
  };
  const auto from_array = [&]([[maybe_unused]] int form) {
    double value = 0;
    detail::call_with<Shape>(
        [&](auto... inputs) {
          if constexpr (Shape.has_parameter) {
            array(1, inputs..., form, &value);
          } else {
            array(1, inputs..., &value);
          }
        },
        address, [&] { return &m; });
    return value;
  };
  expect_bits(detail::call_with<Shape>(single, number, [&] { return m; }), from_cpp(Parameter{m}),
              name);
  expect_bits(from_array(ELLIPTIC_PARAMETER), from_cpp(Parameter{m}), name);
  expect_bits(from_array(ELLIPTIC_MODULUS), from_cpp(Modulus{m}), name);
  expect_bits(from_array(ELLIPTIC_COMPLEMENT), from_cpp(Complement{m}), name);
  if (Shape.has_parameter) expect_bits(from_array(3), NAN, name);
}

TEST(CHeader, GivesTheLibrarysBits) {
  for (const double x : {0.9, 1.2}) {  // each inverse is real at one of them
#define FUNCTION(name, arguments, ...)                                                 \
  check<detail::Signature{arguments}>(#name, elliptic_##name, elliptic_##name##_array, \
                                      ELLIPTIC_CALL(name), {x, 0.3, 2, 5});
#include "bindings/functions.inc"
#undef FUNCTION
  }
}

TEST(CHeader, TakesComplexArguments) {
  const std::complex z{0.9, 0.3};
  expect_bits(elliptic_cd_complex({0.9, 0.3}, 0.6), cd(z, Parameter{0.6}), "cd");
  expect_bits(elliptic_zeta_complex({0.9, 0.3}, 2, 1), Weierstrass{2, 1}.zeta(z), "zeta");
}

TEST(CHeader, TakesEveryArgumentComplex) {
  const std::complex z{0.9, 0.3};
  const std::complex k{2.0, -0.5};
  expect_bits(elliptic_complex_incomplete_f({0.9, 0.3}, {2, -0.5}),
              incomplete_f(z, ComplexParameter{k}), "F");
  expect_bits(elliptic_complex_klein_j({0.9, 0.3}), klein_j(z), "j");
  elliptic_complex value{0.9, 0.3};
  const elliptic_complex modulus{2, -0.5};
  elliptic_complex_sn_array(1, &value, &modulus, ELLIPTIC_MODULUS, &value);
  expect_bits(value, sn(z, ComplexModulus{k}), "sn");
  elliptic_complex_sn_array(1, &modulus, &modulus, 3, &value);
  expect_bits(value, {NAN, NAN}, "no such form");
}

TEST(CHeader, GivesGradients) {
  std::array<double, 3> partials{};
  elliptic_incomplete_pi_gradient(0.2, 0.9, 0.6, partials.data());
  EXPECT_EQ(partials, gradient::incomplete_pi(0.2, 0.9, Parameter{0.6}));
  const double u = 0.9;
  const double k = 0.5;
  double by_k = 0;
  elliptic_sn_gradient_array(1, &u, &k, ELLIPTIC_MODULUS, nullptr, &by_k);
  EXPECT_EQ(by_k, gradient::sn(u, Modulus{k})[1]);
}

TEST(CHeader, SkipsNullOutputs) {
  const double u = 0.9;
  const double k = 0.5;
  double cn = 0;
  elliptic_sncndn(u, 0.25, nullptr, &cn, nullptr);
  EXPECT_EQ(cn, elliptic::cn(u, Parameter{0.25}));
  double dn = 0;
  elliptic_sncndn_array(1, &u, &k, ELLIPTIC_MODULUS, nullptr, nullptr, &dn);
  EXPECT_EQ(dn, elliptic::dn(u, Modulus{k}));
}

}  // namespace
}  // namespace elliptic::c_header
