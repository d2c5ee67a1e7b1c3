#pragma once

#include <array>
#include <cmath>
#include <functional>
#include <numbers>
#include <string>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include "support/program.hpp"

// Textbook integrators, and the logs that they write.
namespace ellcheck::testing {

using Values = std::vector<double>;
using Rates = std::function<Values(const Values&)>;
using Stepper = Values (*)(const Rates&, const Values&, double);
inline constexpr double half_a_turn = std::numbers::pi;

inline Values moved(Values y, const Values& rate, double step) {
  for (std::size_t i = 0; i < y.size(); ++i) y[i] += step * rate[i];
  return y;
}

inline Values euler(const Rates& f, const Values& y, double h) { return moved(y, f(y), h); }

inline Values leapfrog(const Rates& f, const Values& start, double h) {
  Values y = start;
  y[1] += h / 2 * f(y)[1];
  y[0] += h * y[1];
  y[1] += h / 2 * f(y)[1];
  return y;
}

inline Values rk4(const Rates& f, const Values& y, double h) {
  const Values a = f(y);
  const Values b = f(moved(y, a, h / 2));
  const Values c = f(moved(y, b, h / 2));
  return moved(moved(moved(moved(y, a, h / 6), b, h / 3), c, h / 3), f(moved(y, c, h)), h / 6);
}

inline Rates pendulum(double g = 1) {
  return [g](const Values& y) { return Values{y[1], -g * std::sin(y[0])}; };
}

/// Moments 2, 3 and 4. Both signs are 1 in the true equations.
inline Rates top(double gyroscopic = 1, double side = 1) {
  return [=](const Values& y) {
    const auto [a, b, c, w, i, j, k] = std::array{y[0], y[1], y[2], y[3], y[4], y[5], y[6]};
    return Values{-gyroscopic * b * c / 2,
                  gyroscopic * 2 * c * a / 3,
                  -gyroscopic * a * b / 4,
                  -(i * a + j * b + k * c) / 2,
                  (w * a + side * (j * c - k * b)) / 2,
                  (w * b + side * (k * a - i * c)) / 2,
                  (w * c + side * (i * b - j * a)) / 2};
  };
}

struct Simulation {
  std::string header = "t,theta,omega";
  Rates rates = pendulum();
  Values start{1, 0.5};
  Stepper stepper = rk4;
  double step = 0.05;
  double span = 5;
  std::function<void(Values&)> before_printing = [](Values&) {};
  /// The label of row i. It is called for each row in turn.
  std::function<std::string(int i, double step)> label = [](int i, double h) {
    return fmt::format("{}", i * h);
  };

  [[nodiscard]] std::string table() const {
    std::string text = header + "\n";
    Values y = start;
    for (int i = 0; i * step < span + step / 2; ++i, y = stepper(rates, y, step)) {
      Values shown = y;
      before_printing(shown);
      text += fmt::format("{},{}\n", label(i, step), fmt::join(shown, ","));
    }
    return text;
  }
};

inline Outcome graded(const std::string& table, const std::string& options) {
  return run("ellcheck grade - --system " + options, table);
}

inline nlohmann::json first_run(const std::string& table, const std::string& options) {
  return nlohmann::json::parse(graded(table, options + " --format json").out)["runs"][0];
}

}  // namespace ellcheck::testing
