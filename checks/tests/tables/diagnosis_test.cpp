#include "checks/judge/explain/diagnosis.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <functional>
#include <numbers>

#include "checks/catalogue/truth.hpp"

namespace ellcheck {
namespace {

using ::testing::HasSubstr;
using Implementation = std::function<double(double, double, double)>;

double true_value(std::string_view id, double a, double b, double c = 0) {
  return rounded_truth(function_with_id(id), {{a, b, c}}).real();
}

/// The first argument runs up to `reach`, and the others stay within (0, 1).
std::string diagnosis_of(std::string_view id, const Implementation& implementation,
                         ParameterForm form = ParameterForm::m, double reach = 0.9) {
  std::vector<GivenValue> sample;
  for (int i = 1; i <= 30; ++i) {
    const double a = reach * i / 31;
    const double b = (i * 7 % 31) / 31.5;
    const double c = (i * 11 % 31) / 32.5;
    sample.push_back({{{a, b, c}, std::nullopt, form}, implementation(a, b, c)});
  }
  return diagnose(function_with_id(id), sample).value_or(Diagnosis{"none"}).text;
}

std::string diagnosis_of_sn(const std::function<double(double, double)>& sn,
                            ParameterForm form = ParameterForm::m) {
  return diagnosis_of(
      "sn", [&](double u, double m, double) { return sn(u, m); }, form);
}

double true_sn(double u, double m) { return true_value("sn", u, m); }

TEST(Diagnosis, ModulusAndParameter) {
  EXPECT_THAT(diagnosis_of_sn([](double u, double m) { return true_sn(u, m * m); }),
              HasSubstr("the parameter m is taken for the modulus k"));
  EXPECT_THAT(diagnosis_of_sn([](double u, double m) { return true_sn(u, std::sqrt(m)); }),
              HasSubstr("the modulus k = sqrt(m) is taken for the parameter m"));
  EXPECT_THAT(diagnosis_of_sn(true_sn, ParameterForm::k),
              HasSubstr("the modulus k is taken for the parameter m"));
}

TEST(Diagnosis, OtherNormalisations) {
  const auto of = [](std::string_view id, const std::function<double(double, double)>& f) {
    return diagnosis_of(id, [&](double a, double b, double) { return f(a, b); });
  };
  EXPECT_THAT(
      of("theta3", [](double z, double q) { return true_value("theta3", z, std::sqrt(q)); }),
      HasSubstr("q is taken for exp(2 pi i tau)"));
  EXPECT_THAT(
      of("theta2", [](double z, double q) { return true_value("theta2", z * std::acos(-1.0), q); }),
      HasSubstr("z is multiplied by pi"));
  EXPECT_THAT(
      of("jacobi_zeta", [](double u, double m) { return true_value("jacobi_zeta-phi", u, m); }),
      HasSubstr("u is taken for the amplitude"));
}

TEST(Diagnosis, OtherNormalisationsOfLattices) {
  const auto of = [](std::string_view id, double argument_factor, double value_factor) {
    const Function& function = function_with_id(id);
    std::vector<GivenValue> sample;
    for (int i = 1; i <= 30; ++i) {
      Point point;
      Point misread;
      for (std::size_t a = 0; a < function.arguments.size(); ++a) {
        const std::complex x = std::polar(1 + i / 64.0, 0.5 + static_cast<double>(a));
        point.set(a, x);
        misread.set(a, a == 0 ? x : x * argument_factor);
      }
      sample.push_back({point, rounded_truth(function, misread) * value_factor});
    }
    return diagnose(function, sample).value_or(Diagnosis{"none"}).text;
  };
  EXPECT_THAT(of("wp-half-periods", 0.5, 1), HasSubstr("taken for whole periods"));
  EXPECT_THAT(of("klein_j", 1, 1 / 1728.0), HasSubstr("J = j / 1728"));
  EXPECT_EQ(of("klein_j", 1, 1 / 1727.0), "none");
}

TEST(Diagnosis, AllowsForConditioningAtZeros) {
  // Every third row is at the zero u = 2K, where one rounding of u leaves no right digit.
  std::vector<GivenValue> sample;
  for (int i = 1; i <= 30; ++i) {
    const double k = i / 31.0;
    const double u = i % 3 == 0 ? 2 * true_value("K", k * k, 0) : i / 10.0;
    sample.push_back({{{u, k}}, true_sn(std::nextafter(u, 10.0), k * k)});
  }
  EXPECT_THAT(diagnose(function_with_id("sn"), sample).value_or(Diagnosis{"none"}).text,
              HasSubstr("the parameter m is taken for the modulus k"));
}

TEST(Diagnosis, Complement) {
  EXPECT_THAT(diagnosis_of_sn([](double u, double m) { return true_sn(u, 1 - m); }),
              HasSubstr("1 - m is used in place of m"));
  EXPECT_THAT(diagnosis_of_sn(true_sn, ParameterForm::m1), HasSubstr("is taken for m itself"));
}

TEST(Diagnosis, SwappedArguments) {
  EXPECT_THAT(diagnosis_of_sn([](double u, double m) { return true_sn(m, u); }),
              HasSubstr("u and m are swapped"));
  EXPECT_THAT(diagnosis_of(
                  "wp", [](double z, double g2, double g3) { return true_value("wp", z, g3, g2); }),
              HasSubstr("g2 and g3 are swapped"));
}

TEST(Diagnosis, Degrees) {
  constexpr double degree = std::numbers::pi / 180;
  EXPECT_THAT(diagnosis_of("F", [](double phi, double m,
                                   double) { return true_value("F", phi * degree, m); }),
              HasSubstr("phi is in degrees"));
  EXPECT_THAT(diagnosis_of(
                  "am", [](double u, double m, double) { return true_value("am", u, m) / degree; }),
              HasSubstr("the result is in degrees"));
}

TEST(Diagnosis, Signs) {
  EXPECT_THAT(
      diagnosis_of("Pi", [](double n, double m, double) { return true_value("Pi", -n, m); }),
      HasSubstr("the sign of n is reversed"));
  EXPECT_THAT(diagnosis_of("wp", [](double z, double g2,
                                    double g3) { return true_value("wp", z, g2, -g3); }),
              HasSubstr("the sign of g3 is reversed"));
}

TEST(Diagnosis, FoldedAmplitude) {
  const auto by_atan2 = [](double u, double m, double) {
    return std::atan2(true_sn(u, m), true_value("cn", u, m));
  };
  EXPECT_THAT(diagnosis_of("am", by_atan2, ParameterForm::m, 9),
              HasSubstr("folded into one period, [-pi, pi]"));
  const auto by_sine = [](double phi, double m, double) {
    return true_value("F", std::asin(std::sin(phi)), m);
  };
  EXPECT_THAT(diagnosis_of("F", by_sine, ParameterForm::m, 9), HasSubstr("as by asin(sin)"));
}

TEST(Diagnosis, SinglePrecision) {
  EXPECT_THAT(diagnosis_of_sn([](double u, double m) { return static_cast<float>(true_sn(u, m)); }),
              HasSubstr("computed or stored in single precision"));
  EXPECT_THAT(diagnosis_of_sn([](double u, double m) {
                return true_sn(static_cast<float>(u), static_cast<float>(m));
              }),
              HasSubstr("the inputs are rounded to single precision"));
}

TEST(Diagnosis, NamesNoneWhenNoneFits) {
  for (const double error : {0.0, 1e-14, 3e-8, 1e-3, -2.0}) {
    EXPECT_EQ(diagnosis_of_sn([error](double u, double m) { return true_sn(u, m) * (1 + error); }),
              "none")
        << error;
  }
  for (const double constant : {0.0, 0.5, 1.0, std::nan("")}) {
    EXPECT_EQ(diagnosis_of_sn([constant](double, double) { return constant; }), "none");
  }
  EXPECT_EQ(diagnosis_of_sn([](double u, double) { return std::sin(u); }), "none");
  EXPECT_EQ(diagnosis_of_sn([](double u, double m) { return u < 0.5 ? true_sn(u, m * m) : u; }),
            "none");
}

}  // namespace
}  // namespace ellcheck
