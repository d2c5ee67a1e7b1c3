#pragma once

#include <algorithm>
#include <complex>
#include <cstdlib>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "checks/candidates/implementations/library.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/judge/error.hpp"

// Calls the library by the names of `ellcheck eval`, and judges it by the reference.

namespace ellcheck::testing {

struct Call {
  const Function* function = nullptr;
  Point point;

  [[nodiscard]] std::string text() const {
    return std::string{function->name} + ' ' + describe(*function, point);
  }
  [[nodiscard]] Reply reply() const {
    return make_library_candidate()->evaluate({function}, {&point, 1})[0][0];
  }
};

/// Reads "-0", "inf", "0x1p-3" or "1-2i". The imaginary part is empty for a real number.
inline std::pair<double, std::optional<double>> read_number(const std::string& text) {
  char* rest = nullptr;
  const double real = std::strtod(text.c_str(), &rest);
  if (rest == text.c_str()) throw std::invalid_argument{"not a number: " + text};
  if (*rest == '\0') return {real, std::nullopt};
  const double imaginary = std::strtod(rest, &rest);
  if (std::string{rest} != "i") throw std::invalid_argument{"not a number: " + text};
  return {real, imaginary};
}

/// Reads "sn cn u=0.5 k=0.25" as one call a function. Arguments come in the catalogue's order.
inline std::vector<Call> read_calls(const std::string& text) {
  std::vector<std::string> functions;
  std::vector<std::string> names;
  Point point;
  std::istringstream words{text};
  for (std::string word; words >> word;) {
    const std::size_t equals = word.find('=');
    if (equals == std::string::npos) {
      functions.push_back(word);
      continue;
    }
    const auto [real, imaginary] = read_number(word.substr(equals + 1));
    point.arguments.at(names.size()) = real;
    if (imaginary) point.set(names.size(), {real, *imaginary});
    names.push_back(word.substr(0, equals));
    if (names.back() == "k" || names.back() == "m1") {
      point.form = names.back() == "k" ? ParameterForm::k : ParameterForm::m1;
      names.back() = "m";
    }
  }
  std::vector<Call> calls;
  for (const std::string& name : functions) {
    for (const Function* function : functions_named(name)) {
      if (std::ranges::equal(function->arguments, names)) calls.push_back({function, point});
    }
  }
  if (calls.empty() || calls.size() != functions.size()) {
    throw std::invalid_argument{"wrong arguments in: " + text};
  }
  return calls;
}

/// The real functions of the catalogue, all of which the library has.
inline Functions library_functions() {
  Functions functions;
  for (const Function& function : catalogue()) {
    if (!function.always_complex) functions.push_back(&function);
  }
  return functions;
}

/// Succeeds if the library is within half an ulp of the reference, or two for a complex value.
inline ::testing::AssertionResult is_within_budget(const Call& call) {
  const Reply reply = call.reply();
  const reference::Value truth = truth_at(*call.function, call.point);
  const Observation seen = measure_reply(*call.function, call.point, reply, truth);
  if (seen.outcome == Observation::Outcome::declined ||
      (seen.counts() && seen.error <= (call.point.is_complex() ? 2 : 0.5))) {
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure()
         << call.text() << " gives " << ::testing::PrintToString(reply.value) << ", not "
         << reference::to_text(truth, 20);
}

inline void expect_within_budget(const std::string& text) {
  for (const Call& call : read_calls(text)) EXPECT_TRUE(is_within_budget(call));
}

}  // namespace ellcheck::testing
