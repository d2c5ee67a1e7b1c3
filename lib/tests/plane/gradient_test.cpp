// The gradients: the bounds of their quick estimates, and the values that theorems give.

#include <gtest/gtest.h>

#include <elliptic/elliptic.hpp>
#include <numbers>

#include "../support/call.hpp"
#include "../support/quick_inputs.hpp"
#include "gradients/careful.hpp"

namespace elliptic::testing {
namespace {

template <std::size_t Index>
std::vector<detail::Bounded> quick_partials(const detail::GradientOf& gradient,
                                            const detail::Arguments& x) {
  const auto partials =
      detail::partials_of<static_cast<detail::Differentiable>(Index), detail::Bounded>(gradient,
                                                                                       x.data());
  return {std::begin(partials.of), std::end(partials.of)};
}

constexpr auto quick_estimates = []<std::size_t... I>(std::index_sequence<I...>) {
  return std::array{quick_partials<I>...};
}
(std::make_index_sequence<detail::quick_gradient_count>{});

const ellcheck::Function& derivative_of(const ellcheck::Function& function, std::size_t argument,
                                        ellcheck::ParameterForm form) {
  return **std::ranges::find_if(
      ellcheck::functions_and_derivatives(), [&](const ellcheck::Function* entry) {
        return entry->partial && entry->partial->of == &function &&
               entry->partial->argument == argument &&
               (!entry->is_along_parameter() || entry->partial->form == form);
      });
}

TEST(Gradients, QuickEstimatesStayWithinTheirBounds) {
  if (!detail::has_fma_target()) GTEST_SKIP() << "this processor never makes a quick estimate";
  QuickInputs inputs{static_cast<std::uint64_t>(17 + GTEST_FLAG_GET(random_seed))};
  for (const QuickGradient& row : quick_gradients) {
    const ellcheck::Function& function = ellcheck::function_with_id(row.name);
    double greatest_share = 0;
    for (int i = 0; i < 60; ++i) {
      const auto form =
          function.takes_parameter() ? inputs.variant().form : AnyParameter::Form::parameter;
      const ellcheck::Point point{.arguments = inputs.arguments(row.kinds),
                                  .form = static_cast<ellcheck::ParameterForm>(form)};
      const auto partials = quick_estimates.at(static_cast<std::size_t>(row.function))(
          {row.function, form}, point.arguments);
      // Where the function has no value, one partial in doubt is enough to send for the careful
      // path.
      if (!std::isfinite(ellcheck::testing::Call{&function, point}.reply().value.real())) {
        EXPECT_FALSE(std::ranges::all_of(
            partials, [](const detail::Bounded& x) { return x.error < 0x1p-40 * x.size(); }));
        continue;
      }
      for (std::size_t k = 0; k < partials.size(); ++k) {
        const detail::Bounded& estimate = partials[k];
        if (!(estimate.error < 0x1p-40 * estimate.size()) ||
            std::abs(point.arguments.at(k)) < 0x1p-600)
          continue;
        const ellcheck::testing::Call call{&derivative_of(function, k, point.form), point};
        const auto truth = ellcheck::truth_at(*call.function, point, 100);
        ASSERT_TRUE(truth.is_settled()) << call.text();
        const double error =
            std::abs((truth.value.re - estimate.value.hi - estimate.value.lo).to_double());
        EXPECT_LE(error, estimate.error) << call.text();
        greatest_share = std::max(greatest_share, error / estimate.error);
      }
    }
    EXPECT_GT(greatest_share, 0) << row.name;
  }
}

/// From the series of DLMF 19.5, 19.19 and 22.10(ii), and the Laurent series of wp.
TEST(Gradients, HoldWhereTheUsualFormulasDivideByZero) {
  constexpr double half_turn = std::numbers::pi;
  EXPECT_EQ(gradient::complete_k(Parameter{0})[0], half_turn / 8);
  EXPECT_EQ(gradient::complete_e(Parameter{1e-300})[0], -half_turn / 8);
  EXPECT_EQ(gradient::complete_pi(0, Parameter{0}), (std::array{half_turn / 4, half_turn / 8}));
  EXPECT_EQ(gradient::carlson_rf(1, 1, 1), (std::array{-1.0 / 6, -1.0 / 6, -1.0 / 6}));
  EXPECT_EQ(gradient::carlson_rj(1, 1, 1, 1), (std::array{-0.3, -0.3, -0.3, -0.6}));
  EXPECT_EQ(gradient::carlson_rc(1, 1), (std::array{-1.0 / 6, -1.0 / 3}));
  EXPECT_EQ(gradient::wp(2, 0, 0), (std::array{-0.25, 0.2, 4.0 / 7}));
  EXPECT_NEAR(gradient::sn(1, Parameter{0})[1], -(1 - std::sin(1) * std::cos(1)) * std::cos(1) / 4,
              1e-16);
  EXPECT_NEAR(gradient::sn(1, Complement{0})[1],
              (std::sinh(1) * std::cosh(1) - 1) / (4 * std::cosh(1) * std::cosh(1)), 1e-16);
}

TEST(Gradients, AreInfiniteOrNanWhereThereIsNoNumber) {
  EXPECT_EQ(gradient::complete_k(Modulus{-1})[0], -HUGE_VAL);
  EXPECT_EQ(gradient::complete_e(Complement{0})[0], HUGE_VAL);
  EXPECT_EQ(gradient::carlson_rf(0, 1, 2)[0], -HUGE_VAL);
  EXPECT_TRUE(std::isfinite(gradient::carlson_rf(0, 1, 2)[1]));
  for (const double partial : gradient::incomplete_f(1.5, Parameter{2}))
    EXPECT_TRUE(std::isnan(partial));
  for (const double partial : gradient::cel(0.5, 1, NAN, 1)) EXPECT_TRUE(std::isnan(partial));
}

TEST(Gradients, ArraysSkipOverlapAndCheckTheirLengths) {
  std::vector<double> phis{0.5, 1.5, 20, 0, 1};
  const std::vector<double> given = phis;
  const std::vector<double> ks{0.1, 0, 0.9, 1};
  gradient::incomplete_e(InputSpan{phis}.first(4), Moduli{ks},
                         {OutputSpan{}, OutputSpan{phis}.last(4)});
  for (std::size_t i = 0; i < ks.size(); ++i)
    EXPECT_EQ(phis[i + 1], gradient::incomplete_e(given[i], Modulus{ks[i]})[1]);
  EXPECT_THROW(gradient::complete_k(Moduli{ks}, {phis}), std::invalid_argument);
}

}  // namespace
}  // namespace elliptic::testing
