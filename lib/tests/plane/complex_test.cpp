// The complex functions against the reference, where the gate's regions do not go: on and beside
// the cuts and the axes, and at round numbers. --gtest_random_seed=N draws other points.

#include <gtest/gtest.h>

#include <elliptic/elliptic.hpp>
#include <random>

#include "../support/call.hpp"

namespace ellcheck::testing {
namespace {

using Value = std::complex<double>;

class WildPoints {
 public:
  /// No part is zero, unless `on_axes`.
  Point draw(const Function& function, bool on_axes) {
    Point point{.form =
                    function.takes_parameter() ? parameter_forms.at(below(3)) : ParameterForm::m};
    for (std::size_t i = 0; i < function.arguments.size(); ++i) {
      Value z{part(), part()};
      if (on_axes && below(2) == 0)
        z = below(3) == 0 ? Value{zero(), z.imag()} : Value{z.real(), zero()};
      if (function.arguments[i] == "tau") z.imag(std::abs(part()));
      if (function.arguments[i] == "q") z *= 0.99 / (1 + std::abs(z));
      point.set(i, z);
    }
    return point;
  }

 private:
  std::uint64_t below(std::uint64_t count) { return engine_() % count; }
  double zero() { return below(2) == 0 ? 0.0 : -0.0; }

  double part() {
    const double sign = below(2) == 0 ? 1 : -1;
    const double share = std::ldexp(static_cast<double>(1 + (engine_() >> 11)), -53);
    const std::uint64_t kind = below(8);
    if (kind == 0) return sign * static_cast<double>(1 + below(8)) / 2 * (1 + share * 0x1p-30);
    if (kind == 1) return sign * std::ldexp(1 + share, -static_cast<int>(below(60)));
    return sign * share * (kind == 2 ? 40 : 3);
  }

  std::mt19937_64 engine_{static_cast<std::uint64_t>(27 + GTEST_FLAG_GET(random_seed))};
};

::testing::AssertionResult is_within_an_ulp(const Call& call, const reference::Value& truth) {
  const Value value = call.reply().value;
  const auto error = ulp_error(value, truth);
  if (!error || error->value <= 1) return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure()
         << call.text() << " gives " << value << ", not " << to_text(truth, 17);
}

TEST(ComplexPlane, EveryFunctionAgreesWithTheReference) {
  WildPoints points;
  for (const Function& function : catalogue()) {
    for (int i = 0; i < 12; ++i) {
      const Call call{&function, points.draw(function, false)};
      EXPECT_TRUE(is_within_an_ulp(call, truth_at(function, call.point)));
    }
  }
}

/// The first argument is on an axis, and the others are off them, so it alone chooses.
TEST(ComplexPlane, TheSignOfAZeroChoosesTheSideOfACut) {
  for (const char* text : {"K m=3+0i",
                           "E m=3+0i",
                           "D k=-2+0i",
                           "Kprime m=-2+0i",
                           "nome m1=-1+0i",
                           "RF x=-2+0i y=1 z=3+1i",
                           "RD x=1 y=2 z=-3+0i",
                           "RG x=-1+0i y=2 z=3",
                           "RJ x=-1+0i y=2 z=3 p=1",
                           "RC x=-1+0i y=2",
                           "agm x=-1+0i y=2",
                           "F phi=1.5+0i m=2",
                           "E phi=-1.5+0i m=2",
                           "F phi=5+1i m=2+0i",
                           "Pi n=0.5 phi=1.5+0i m=2",
                           "arcsn x=2+0i m=0.5",
                           "arcsn x=-2+0i m=0.5",
                           "arccn x=3+0i m=0.5",
                           "arcdn x=0.25+0i m=0.5",
                           "arcnc x=-0.5+0i m=0.5",
                           "theta1 z=1+1i q=-0.5+0i"}) {
    for (const double side : {1.0, -1.0}) {
      Call on_cut = read_calls(text).at(0);
      Call beside = on_cut;
      const auto written = std::string_view{text}.substr(0, std::string_view{text}.find("+0i"));
      const auto argument = static_cast<std::size_t>(std::ranges::count(written, '=') - 1);
      on_cut.point.set(argument, {on_cut.point.at(argument).real(), side * 0.0});
      beside.point.set(argument, {beside.point.at(argument).real(), side * 0x1p-200});
      const reference::Value truth = truth_at(*beside.function, beside.point);
      ASSERT_TRUE(truth.is_settled()) << text;
      EXPECT_TRUE(is_within_an_ulp(on_cut, truth));
    }
  }
}

/// On the axes a value is that of the reference, or a limit from the side of one of the zeros.
TEST(ComplexPlane, NoValueOnAnAxisIsOnAnotherSheet) {
  WildPoints points;
  for (const Function& function : catalogue()) {
    for (int i = 0; i < 4; ++i) {
      const Call call{&function, points.draw(function, true)};
      bool fits = is_within_an_ulp(call, truth_at(function, call.point));
      for (std::size_t way = 0; !fits && way < 2 * function.arguments.size(); ++way) {
        Point beside = call.point;
        const double others = way % 2 == 0 ? 0x1p-400 : 0;
        for (std::size_t j = 0; j < function.arguments.size(); ++j) {
          const auto moved = [&](double x) {
            return x == 0 ? std::copysign(j == way / 2 ? 0x1p-200 : others, x) : x;
          };
          beside.set(j, {moved(beside.at(j).real()), moved(beside.at(j).imag())});
        }
        fits = is_within_an_ulp(call, truth_at(function, beside));
      }
      EXPECT_TRUE(fits) << call.text() << " gives " << call.reply().value;
    }
  }
}

TEST(ComplexPlane, WpinvKeepsItsSheetFarOutBetweenTheCuts) {
  for (const char* lattice : {"g2=0 g3=1", "g2=-4 g3=0", "g2=3 g3=-1.0000000001", "g2=1 g3=7"}) {
    for (const char* re : {"-3", "-20", "-100", "-1e3", "-1e6", "-1e20", "-1e200"}) {
      for (const char* im : {"+0i", "+1e-6i", "-1e-6i", "+0.3i", "-0.3i", "+2i"}) {
        const Call call = read_calls(std::string{"wpinv w="} + re + im + " " + lattice).at(0);
        const reference::Value truth = truth_at(*call.function, call.point);
        ASSERT_TRUE(truth.is_settled()) << call.text();
        EXPECT_TRUE(is_within_an_ulp(call, truth));
      }
    }
  }
}

/// The check values of Carlson, Numer. Algorithms 10 (1995), section 3, to their 14 digits.
TEST(ComplexPlane, GivesCarlsonsCheckValues) {
  using namespace elliptic;
  const Value i{0, 1};
  for (const auto& [value, expected] : std::initializer_list<std::pair<Value, Value>>{
           {carlson_rf(i, -i, 0), 1.8540746773014},
           {carlson_rf(i - 1.0, i, 0), {0.79612586584234, -1.2138566698365}},
           {carlson_rc(-i, i), {1.2260849569072, -0.34471136988768}},
           {carlson_rc(i, -1), {0.77778596920447, 0.19832484993429}},
           {carlson_rj(i, -i, 0, 2), 1.6490011662711},
           {carlson_rj(i - 1.0, -1.0 - i, 1, -3.0 + i), {-0.61127970812028, -1.0684038390007}},
           {carlson_rj(i - 1.0, -2.0 - i, -i, i - 1.0), {1.8249027393704, -1.2218475784827}},
           {carlson_rd(0, i, -i), {1.2708196271910, 2.7811120159521}},
           {carlson_rg(i - 1.0, i, 0), {0.44660591677018, 0.70768352357515}}}) {
    EXPECT_LT(std::abs(value - expected), 1e-13) << value;
  }
}

TEST(ComplexPlane, KnowsExactPolesAndZeros) {
  using namespace elliptic;
  const Value i{0, 1};
  EXPECT_EQ(wpprime_tau(0.5, i), 0.0);
  EXPECT_EQ(wp_tau(0.5 + 0.5 * i, i), 0.0);
  EXPECT_EQ(sigma_half_periods(2.0 + 4.0 * i, 1, i), 0.0);
  for (const Value pole :
       {wp_tau(3.0 + i, i), ns(0, ComplexParameter{i}), carlson_rf(0, 0, i), carlson_rj(i, 1, 2, 0),
        complete_pi(1, ComplexParameter{i}), incomplete_f(2.0 + i, Parameter{1})}) {
    EXPECT_TRUE(std::isinf(pole.real())) << pole;
  }
  for (const Value none : {theta3(i, i), klein_j(1), wp_half_periods(i, 1, -2),
                           complete_k(ComplexParameter{{NAN, 1}})}) {
    EXPECT_TRUE(std::isnan(none.real())) << none;
  }
}

TEST(ComplexPlane, ArraysGiveTheBitsOfSingleCalls) {
  WildPoints points;
  constexpr std::size_t length = 301;
  std::array<std::vector<Value>, 4> x;
  for (std::size_t i = 0; i < length; ++i) {
    const Point point = points.draw(function_with_id("RJ"), i % 16 == 0);
    for (std::size_t j = 0; j < x.size(); ++j)
      x.at(j).emplace_back(i % 4 == 0 ? point.at(j).real() : std::abs(point.at(j).real()),
                           point.at(j).imag());
  }
  const auto compare = [&](auto call, auto... inputs) {
    std::vector<Value> values = x[0];
    call(elliptic::ComplexInputSpan{values}, elliptic::ComplexInputSpan{x.at(inputs)}...,
         elliptic::ComplexOutputSpan{values});
    for (std::size_t i = 0; i < length; ++i) {
      using Bits = std::array<std::uint64_t, 2>;
      const Value single = call(x[0][i], x.at(inputs)[i]...);
      EXPECT_EQ(std::bit_cast<Bits>(values[i]), std::bit_cast<Bits>(single)) << i;
    }
  };
  compare([](auto... given) { return elliptic::carlson_rf(given...); }, 1, 2);
  compare([](auto... given) { return elliptic::carlson_rd(given...); }, 1, 2);
  compare([](auto... given) { return elliptic::carlson_rg(given...); }, 1, 2);
  compare([](auto... given) { return elliptic::carlson_rj(given...); }, 1, 2, 3);
  compare([](auto... given) { return elliptic::carlson_rc(given...); }, 1);
}

}  // namespace
}  // namespace ellcheck::testing
