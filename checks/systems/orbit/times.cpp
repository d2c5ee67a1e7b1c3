#include "checks/systems/orbit/times.hpp"

#include <cmath>

#include <reference/real.hpp>

#include "checks/input/table/assignments.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

std::vector<double> read_times(std::string_view name, std::string_view text) {
  const auto refusal = [&](const std::string& cause) {
    return InputError{std::string{name} + "=" + printable(text, 60) + ": " + cause};
  };
  const char separator = text.find(':') == std::string_view::npos ? ',' : ':';
  std::vector<double> numbers;
  for (std::size_t from = 0; from <= text.size();) {
    const std::size_t to = std::min(text.find(separator, from), text.size());
    if (to == from) throw refusal("a number is missing");
    numbers.push_back(finite_real(name, text.substr(from, to - from)));
    from = to + 1;
  }
  if (separator == ',') return numbers;

  if (numbers.size() != 3) throw refusal("a range is written start:stop:count");
  const double count = numbers[2];
  if (count < 1 || count > most_instants || count != std::floor(count)) {
    throw refusal("the count must be a whole number from 1 to " + std::to_string(most_instants));
  }
  if (count == 1) return {numbers[0]};
  // Each time is rounded once, so that 0:1:11 has 0.3 and not 0.30000000000000004.
  const reference::Real first{numbers[0], 128};
  const reference::Real last{numbers[1], 128};
  std::vector<double> times(static_cast<std::size_t>(count));
  for (std::size_t i = 0; i < times.size(); ++i) {
    const auto done = static_cast<double>(i);
    times[i] = ((first * (count - 1 - done) + last * done) / (count - 1)).to_double() + 0.0;
  }
  return times;
}

}  // namespace ellcheck
