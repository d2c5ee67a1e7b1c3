// The generic kernels that other families share, to their full precision, and the ladder of types.

#include <reference/evaluator.hpp>
#include <vector>

#include <gtest/gtest.h>

#include "arithmetic/ladder.hpp"
#include "checks/support/random.hpp"
#include "integrals/carlson.hpp"
#include "integrals/complete.hpp"

namespace elliptic::detail {
namespace {

namespace reference = ellcheck::reference;
using Id = reference::Function;

constexpr reference::Bits comparison_bits = 256;

template <class T>
reference::Real as_real(T value) {
  reference::Real sum{0, comparison_bits};
  for (int part = 0; part < 4; ++part) {
    sum += to_double(value);
    value -= to_double(value);
  }
  return sum;
}

double relative_error(const reference::Complex& value, Id function,
                      const std::vector<reference::Exact>& arguments) {
  const auto truth = reference::Evaluator{}.settle(function, arguments, comparison_bits).value;
  return (abs(value - truth) / abs(truth)).to_double();
}

template <class T, int Bits>
void expect_real_kernels_reach(double tolerance) {
  ellcheck::Random random{1, "real kernels"};
  for (int i = 0; i < 60; ++i) {
    const double reach = i % 2 == 0 ? 10 : 1e30;
    const auto size = [&] { return random.log_uniform(1 / reach, reach); };
    const auto [x, y, z, p] = std::array{i % 5 == 0 ? 0 : size(), size(), size(), size()};
    EXPECT_LT(relative_error(as_real(rf<T, Bits>(x, y, z)), Id::RF, {x, y, z}), tolerance);
    EXPECT_LT(relative_error(as_real(rd<T, Bits>(x, y, z)), Id::RD, {x, y, z}), tolerance);
    EXPECT_LT(relative_error(as_real(rj<T, Bits>(x, y, z, p)), Id::RJ, {x, y, z, p}), tolerance);
    EXPECT_LT(relative_error(as_real(rc<T>(y, z)), Id::RC, {y, z}), tolerance);
    EXPECT_LT(relative_error(as_real(rc<T>(y, -z)), Id::RC, {y, -z}), tolerance);

    const auto parameter = parameters<T>(Complement{y});
    const reference::Exact m = reference::m_from_m1(y);
    EXPECT_LT(relative_error(as_real(complete_second_kind(parameter.m1)), Id::E, {m}), tolerance);
    EXPECT_LT(relative_error(as_real(complete_third_kind<T>(z, parameter)), Id::Pi, {z, m}),
              tolerance);
  }
}

TEST(Kernels, ReachTheBitsAskedFor) {
  expect_real_kernels_reach<DoubleDouble, term_bits<DoubleDouble>>(0x1p-84);
  expect_real_kernels_reach<DoubleDouble, precision<DoubleDouble>>(0x1p-99);
  expect_real_kernels_reach<Middle, precision<Middle>>(0x1p-186);
}

TEST(Kernels, ComplexFirstKindTakesTheCutFromAbove) {
  using Number = Complex<DoubleDouble>;
  ellcheck::Random random{1, "complex kernels"};
  for (int i = 0; i < 100; ++i) {
    const std::complex x{random.uniform(-3, 3), random.uniform(-3, 3)};
    const std::complex y = i % 2 == 0 ? std::conj(x) : std::complex{random.uniform(-3, 3), 0.0};
    const std::complex z{random.uniform(-3, 3), 0.0};
    const Number value = rf(Number{x}, Number{y}, Number{z});
    EXPECT_LT(relative_error({as_real(value.re), as_real(value.im)}, Id::RF, {x, y, z}), 0x1p-98);
  }
}

TEST(Kernels, EndOnDivergentAndUndefinedArguments) {
  EXPECT_FALSE(is_finite(rf<DoubleDouble>(0, 0, 1)));
  EXPECT_FALSE(is_finite(rf<Middle>(0, 0, 1)));
  EXPECT_FALSE(is_finite(rd<Middle>(1, 2, 0)));
  EXPECT_FALSE(is_finite(rj<Middle>(1, 2, not_a_number, 1)));
  EXPECT_FALSE(is_finite(rj<DoubleDouble>(1, 2, 3, not_a_number)));
}

TEST(Ladder, ClimbsAsFarAsTheTermsCancel) {
  const auto precision_for = [](int cancelled_bits) {
    return correctly_rounded(true, [cancelled_bits]<class T>(T) {
      const T marker = precision<T>;
      return Estimate<T>{marker, ldexp(marker, cancelled_bits)};
    });
  };
  EXPECT_EQ(precision_for(20), precision<DoubleDouble>);
  EXPECT_EQ(precision_for(30), precision<Middle>);
  EXPECT_EQ(precision_for(120), precision<Deep>);
  EXPECT_EQ(precision_for(320), precision<Widest>);
  EXPECT_TRUE(std::isnan(precision_for(2250)));
}

TEST(Ladder, DecidesBesideATieAndSendsATieToTheEvenNeighbour) {
  const auto beside = [](double tie_offset, double side, int distance) {
    return correctly_rounded(
        true, [=]<class T>(T) { return 1 + T{tie_offset} + ldexp(T{side}, -distance); });
  };
  for (const int distance : {70, 100, 200, 2000}) {
    EXPECT_EQ(beside(0x1p-53, 1, distance), 1 + 0x1p-52) << distance;
    EXPECT_EQ(beside(0x3p-53, -1, distance), 1 + 0x1p-52) << distance;
  }
  EXPECT_EQ(beside(0x1p-53, 0, 0), 1);
  EXPECT_EQ(beside(0x3p-53, 0, 0), 1 + 0x1p-51);
}

}  // namespace
}  // namespace elliptic::detail
