#include <cmath>
#include <cstring>
#include <stdexcept>
#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "../support/every_function.hpp"

#ifdef ELLIPTIC_HIGHWAY
#include <hwy/targets.h>
#endif

namespace elliptic::testing {
namespace {

using Column = std::vector<double>;

/// Mostly within every function's domain, with hard and impossible values among them.
std::array<Column, 5> mixed_columns(Inputs& inputs, std::size_t length) {
  std::array<Column, 5> columns;
  for (Column& column : columns) {
    for (std::size_t i = 0; i < length; ++i) {
      const std::uint64_t kind = inputs.below(16);
      column.push_back(kind == 0 ? inputs.any() : kind < 5 ? inputs.ordinary() : inputs.share());
    }
  }
  return columns;
}

bool is_same_value(double a, double b) {
  return std::isnan(a) ? std::isnan(b) : a == b && std::signbit(a) == std::signbit(b);
}

void expect_arrays_match_single_calls(std::initializer_list<std::size_t> lengths) {
  Inputs inputs;
  for (const std::size_t length : lengths) {
    const auto [a, b, c, d, ms] = mixed_columns(inputs, length);
    const ArrayArguments x{a, b, c, d, in_form(ms, length)};
    for (const ArrayForm& form : array_forms) {
      Column values(length + 1, 7);
      form.fill(x, OutputSpan{values}.first(length));
      Column in_place = a;
      form.fill({in_place, b, c, d, x.m}, in_place);
      for (std::size_t i = 0; i < length; ++i) {
        ASSERT_PRED2(is_same_value, values[i], form.single(x, i)) << form.name << ' ' << i;
        ASSERT_PRED2(is_same_value, in_place[i], values[i]) << form.name << ' ' << i;
      }
      EXPECT_EQ(values.back(), 7) << form.name;
    }
    Column sns(length);
    Column dns = a;
    sncndn(dns, x.m, sns, {}, dns);
    for (std::size_t i = 0; i < length; ++i) {
      ASSERT_PRED2(is_same_value, sns[i], sn(a[i], x.m[i]));
      ASSERT_PRED2(is_same_value, dns[i], dn(a[i], x.m[i]));
    }
  }
}

TEST(Arrays, GiveTheBitsOfSingleCalls) { expect_arrays_match_single_calls({0, 1, 16, 17, 291}); }

#ifdef ELLIPTIC_HIGHWAY
TEST(Arrays, GiveThemOnEveryTarget) {
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    SCOPED_TRACE(hwy::TargetName(target));
    hwy::SetSupportedTargetsForTest(target);
    expect_arrays_match_single_calls({35});
  }
  hwy::SetSupportedTargetsForTest(0);
}
#endif

TEST(Arrays, RefuseUnequalLengthsAndWriteNothing) {
  const Column three{0.1, 0.2, 0.3};
  for (const ArrayForm& form : array_forms) {
    for (const std::size_t length : {0, 2, 4}) {
      Column values(length, 7);
      EXPECT_THAT(
          [&] {
            form.fill({three, three, three, three, Parameters{three}}, values);
          },
          ::testing::ThrowsMessage<std::invalid_argument>(
              ::testing::AllOf(::testing::StartsWith("elliptic::" + std::string{form.name} + ':'),
                               ::testing::EndsWith("has length " + std::to_string(length)))));
      EXPECT_EQ(values, Column(length, 7));
    }
  }
  Column two(2);
  Column values(3);
  EXPECT_THROW(sncndn(three, Moduli{three}, values, two, {}), std::invalid_argument);
  EXPECT_THROW(incomplete_pi(three, two, Moduli{three}, values), std::invalid_argument);
  EXPECT_THROW(incomplete_f(three, Moduli{two}, values), std::invalid_argument);
}

/// `fill` must give the same values when its output lies on its input, shifted either way.
template <class Number = double, class Fill>
void expect_any_overlap_is_safe(std::size_t length, Fill fill) {
  Inputs inputs;
  std::vector<Number> original(3 * length);
  for (Number& x : original) x = inputs.share();
  std::vector<Number> expected(length);
  fill(std::span<const Number>{original}.subspan(length, length), std::span{expected});
  for (const std::size_t start : {std::size_t{1}, length - 1, length, length + 1, 2 * length - 1}) {
    std::vector<Number> memory = original;
    const std::span<Number> values = std::span{memory}.subspan(start, length);
    fill(std::span<const Number>{memory}.subspan(length, length), values);
    ASSERT_EQ(std::memcmp(values.data(), expected.data(), values.size_bytes()), 0) << start;
  }
}

TEST(Arrays, AnOutputMayOverlapAnInputInAnyWay) {
  constexpr std::size_t length = 275;  // more than one batch
  const Column other(length, 0.4);
  for (const ArrayForm& form : array_forms) {
    SCOPED_TRACE(form.name);
    expect_any_overlap_is_safe(length, [&](InputSpan xs, OutputSpan values) {
      form.fill({xs, xs, other, xs, Moduli{xs}}, values);
    });
  }
  expect_any_overlap_is_safe(
      length, [&](InputSpan xs, OutputSpan values) { sncndn(xs, Moduli{xs}, {}, {}, values); });
  for (const Jacobi& jacobi : {Jacobi{Parameter{0.5}}, Jacobi{Complement{1e-30}}}) {
    expect_any_overlap_is_safe(length,
                               [&](InputSpan us, OutputSpan cns) { jacobi(us, {}, cns, {}); });
  }
  const Weierstrass lattice{3, -0.5};
  const auto wps = [&](auto zs, auto values) { lattice.wp(zs, values); };
  expect_any_overlap_is_safe(length, wps);
  expect_any_overlap_is_safe<std::complex<double>>(length, wps);
}

TEST(Arrays, EachValueHasItsOwnLattice) {
  const Column zs{0.3, 0.4, 0.5, 0.6};
  const Column g2s{3, 3, 3, 1};
  const Column g3s{-0.5, -0.5, 2, 2};
  Column wps(4);
  Column zetas(4);
  wp(zs, g2s, g3s, wps);
  zeta(zs, g2s, g3s, zetas);
  for (std::size_t i = 0; i < zs.size(); ++i) {
    const Weierstrass lattice{g2s[i], g3s[i]};
    EXPECT_EQ(wps[i], lattice.wp(zs[i]));
    EXPECT_EQ(zetas[i], lattice.zeta(zs[i]));
  }
}

}  // namespace
}  // namespace elliptic::testing
