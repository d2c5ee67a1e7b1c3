#include "checks/judge/grading/neighbourhood.hpp"

#include <algorithm>

namespace ellcheck {
namespace {

bool is_parameter_of_0_or_1(const Function& function, const GivenInput& input, std::size_t index) {
  if (!function.takes_parameter() || index + 1 != input.arguments.size()) return false;
  const reference::Exact& given = input.arguments[index];
  return given == 1.0 || (input.form == ParameterForm::k && given == -1.0);
}

}  // namespace

Neighbourhood::Neighbourhood(Functions functions, GivenInput input, NumberType type)
    : functions_{std::move(functions)}, input_{std::move(input)}, type_{type} {
  const Arguments& given = input_.arguments;
  const bool finite = std::all_of(given.begin(), given.end(),
                                  [](const reference::Exact& x) { return x.is_finite(); });
  steps_.resize(given.size());
  for (std::size_t i = 0; finite && i < given.size(); ++i) {
    if (given[i].is_zero() || is_parameter_of_0_or_1(function(0), input_, i)) continue;
    steps_[i] = type_.ulps(stable_ulps, given[i].rounded(type_.precision));
    movable_.push_back(i);
  }
}

Neighbourhood::Arguments Neighbourhood::moved(std::size_t argument,
                                              std::complex<double> share) const {
  Arguments arguments = input_.arguments;
  arguments[argument] = arguments[argument] + reference::Exact{step(argument)} * share;
  return arguments;
}

Neighbourhood::Arguments Neighbourhood::moved(const std::vector<double>& shares) const {
  Arguments arguments = input_.arguments;
  for (const std::size_t i : movable_) {
    arguments[i] = arguments[i] + reference::Exact{step(i)} * shares.at(i);
  }
  return arguments;
}

const reference::Value& Neighbourhood::truth(std::size_t function, const Arguments& arguments) {
  for (const auto& [place, truths] : known_) {
    if (place == arguments) return truths.at(function);
  }
  // Callers hold references to the latest few, and a long search would make each look-up slow.
  constexpr std::size_t remembered = 256;
  if (known_.size() == remembered) known_.pop_front();
  known_.emplace_back(arguments, truths_at(functions_, {arguments, input_.form, input_.complex},
                                           bits_to_measure(type_)));
  return known_.back().second.at(function);
}

}  // namespace ellcheck
