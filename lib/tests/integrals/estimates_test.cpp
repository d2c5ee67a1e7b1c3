// Correct rounding rests on the error bounds, and a bound that is too small would spoil only one
// value in thousands. So this compares the bound of each quick estimate with its true error.

#include <gtest/gtest.h>

#include "../support/call.hpp"
#include "../support/quick_inputs.hpp"

namespace elliptic::testing {
namespace {

template <std::size_t Routine>
detail::Bounded estimate_of(const detail::Arguments& x, detail::Variant variant) {
  return detail::quick_estimate<static_cast<detail::Routine>(Routine)>(x.data(), variant);
}

constexpr auto estimates = []<std::size_t... I>(std::index_sequence<I...>) {
  return std::array{estimate_of<I>...};
}
(std::make_index_sequence<detail::routine_count>{});

class QuickEstimates : public ::testing::TestWithParam<QuickRoutine> {};

TEST_P(QuickEstimates, StayWithinTheirBounds) {
  if (!detail::has_fma_target()) GTEST_SKIP() << "this processor never makes a quick estimate";
  const QuickRoutine& function = GetParam();
  QuickInputs inputs{17};
  constexpr int trials = 600;
  int bounded = 0;
  int certain = 0;
  double greatest_share = 0;
  for (int i = 0; i < trials; ++i) {
    const detail::Variant variant = inputs.variant();
    const detail::Arguments x = inputs.arguments(function.kinds);
    const detail::Bounded estimate =
        estimates.at(static_cast<std::size_t>(function.routine))(x, variant);
    if (!std::isfinite(estimate.error + estimate.value.hi + estimate.value.lo)) continue;
    ++bounded;
    certain += round_within(estimate).is_certain() ? 1 : 0;

    std::string id = function.name;
    if (function.routine == detail::Routine::inverse) {
      id += {"scdn"[static_cast<int>(variant.p)], "scdn"[static_cast<int>(variant.q)]};
    }
    ellcheck::testing::Call call{&ellcheck::function_with_id(id), {.arguments = x}};
    if (call.function->takes_parameter())
      call.point.form = static_cast<ellcheck::ParameterForm>(variant.form);
    const auto truth = ellcheck::truth_at(*call.function, call.point, 110);
    ASSERT_TRUE(truth.is_settled() && truth.value.is_real()) << call.text();
    const double error = (truth.value.re - estimate.value.hi - estimate.value.lo).to_double();
    ASSERT_LE(std::abs(error), estimate.error) << call.text();
    greatest_share = std::max(greatest_share, std::abs(error) / estimate.error);
  }
  // An estimate without a bound, or with one far too large, would be right but of no use.
  EXPECT_GT(bounded, trials / (function.routine == detail::Routine::inverse ? 3 : 2));
  EXPECT_GT(certain, bounded * (function.routine <= detail::Routine::carlson_rc ? 0.95 : 0.85));
  if (function.routine != detail::Routine::inverse) {
    EXPECT_GT(greatest_share, function.routine <= detail::Routine::carlson_rc ? 0.01 : 0.001);
  }
}

INSTANTIATE_TEST_SUITE_P(Integrals, QuickEstimates, ::testing::ValuesIn(quick_routines));

}  // namespace
}  // namespace elliptic::testing
