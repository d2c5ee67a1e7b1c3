// The true derivatives, against closed forms that the difference quotients know nothing of.

#include <gtest/gtest.h>

#include <numbers>

#include "checks/catalogue/regions/region.hpp"
#include "checks/catalogue/truth.hpp"

namespace ellcheck {
namespace {

using reference::Status;

reference::Value derivative_at(std::string_view id, std::array<double, 4> arguments,
                               ParameterForm form = ParameterForm::m) {
  return truth_at(function_with_id(id), {.arguments = arguments, .form = form}, 120);
}

void expect_value(std::string_view id, std::array<double, 4> arguments, double expected) {
  const reference::Value truth = derivative_at(id, arguments);
  ASSERT_TRUE(truth.is_settled()) << id;
  EXPECT_NEAR(truth.value.re.to_double(), expected, 1e-14 * std::abs(expected)) << id;
}

TEST(Derivatives, EachRealFunctionHasOneForEachArgumentAndRegionsForIt) {
  for (const Function& function : catalogue()) {
    const auto is_own = [&](const Function* entry) {
      return entry->partial && entry->partial->of == &function;
    };
    const std::size_t expected =
        function.always_complex ? 0
                                : function.arguments.size() + (function.takes_parameter() ? 2 : 0);
    EXPECT_EQ(std::ranges::count_if(functions_and_derivatives(), is_own), expected) << function.id;
  }
  for (const Function* function : functions_and_derivatives()) {
    EXPECT_TRUE(std::ranges::any_of(regions::groups(), [&](const regions::Group& group) {
      return std::ranges::count(group.function_ids, function->id) > 0;
    })) << function->id;
  }
}

/// DLMF 19.4.1, to the bits that were asked for.
TEST(Derivatives, AreSettledToTheBitsAskedFor) {
  const double m = 0.375;
  const reference::Real k = derivative_at("K", {m}).value.re;
  const reference::Real expected =
      (derivative_at("E", {m}).value.re - (1 - m) * k) / (2 * m * (1 - m));
  EXPECT_TRUE(abs(derivative_at("dK/dm", {m}).value.re - expected) < 0x1p-112);
  EXPECT_TRUE(abs(derivative_at("dK/dm1", {m}).value.re + expected) < 0x1p-112);
  EXPECT_TRUE(derivative_at("dK/dk", {-0.5}, ParameterForm::k).value.re ==
              -derivative_at("dK/dk", {0.25}).value.re);
}

TEST(Derivatives, AreSettledAtRemovableSingularities) {
  constexpr double half_turn = std::numbers::pi;
  expect_value("dK/dm", {0}, half_turn / 8);
  expect_value("dPi/dn", {0, 0}, half_turn / 4);
  // At n = m, Pi = E / (1 - m), and its slope in n is twice that in m.
  expect_value("dPi/dn", {0.5, 0.5}, 2 * derivative_at("dPi/dm", {0.5, 0.5}).value.re.to_double());
  expect_value("dsn/dm", {1, 1},
               -(std::sinh(1) * std::cosh(1) - 1) / (4 * std::cosh(1) * std::cosh(1)));
  expect_value("dRF/dx", {4, 4, 4}, -1.0 / 48);
}

TEST(Derivatives, ATinyOneIsNotTakenForZero) {
  expect_value("dwp/dg3", {0x1p-200, 1, 1}, 0x1p-800 / 28);
  expect_value("dsn/du", {200, 1}, 4 * std::exp(-400.0));
  // For g2 = 12 and g3 = -8, wp = 1 + 3 / sinh^2(z sqrt 3).
  EXPECT_LT(derivative_at("dwp/dz", {100, 12, -8}).value.re.to_double(), 0);
  EXPECT_GT(derivative_at("dinverse_nome/dq", {0.98}).value.re.to_double(), 0);
  EXPECT_TRUE(derivative_at("ddn/du", {1, 0}).value.is_zero());
}

/// Beside Delta = 0 the real period grows as a logarithm, so wp moves by a multiple of exp(2 z
/// sqrt(3e)).
TEST(Derivatives, AHugeOneIsNotTakenForInfinite) {
  const reference::Value far = derivative_at("dwp/dg3", {101, 12, -8});
  ASSERT_TRUE(far.is_settled());
  const double growth =
      (far.value.re / derivative_at("dwp/dg3", {100, 12, -8}).value.re).to_double();
  EXPECT_NEAR(growth, std::exp(2 * std::sqrt(3)), 1e-12);
}

TEST(Derivatives, AreInfiniteOrUndefinedWhereNoNumberIsRight) {
  for (const auto& [id, x, sign] :
       {std::tuple{"dK/dm", 1.0, 1}, {"dE/dm", 1.0, -1}, {"dRF/dx", 0.0, -1}}) {
    const reference::Value truth = derivative_at(id, {x, 1, 2});
    EXPECT_EQ(truth.status, Status::infinite) << id;
    EXPECT_EQ(truth.value.re.sign(), sign) << id;
  }
  EXPECT_EQ(derivative_at("dK/dm", {2}).status, Status::undefined);
  EXPECT_EQ(derivative_at("dns/du", {0, 0.5}).status, Status::undefined);
}

}  // namespace
}  // namespace ellcheck
