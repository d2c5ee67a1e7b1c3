#include "implementation.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/format.h>

#include "checks/candidates/real_answers.hpp"
#include "checks/catalogue/numerical_mode.hpp"
#include "checks/catalogue/regions/region.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "numbers.hpp"

#include "checks/catalogue/known_types.hpp"

namespace ellcheck {

Offer Implementation::State::offer(const Function& function) const {
  const auto entry = entries_.find(&function);
  if (entry == entries_.end()) return {.offered = false};
  Offer offer = entry->second.offer;
  offer.degenerate = degenerate_;
  offer.left_out = left_out_regions_;
  offer.any_branch = required_ || !offer.budget;
  return offer;
}

std::vector<std::string> Implementation::State::left_out() const {
  std::vector<std::string> list;
  if (!degenerate_) list.emplace_back("Delta = 0");
  for (const std::string& region : left_out_regions_) list.push_back("the region " + region);
  return list;
}

void Implementation::State::leave_out(std::string_view region) {
  if (region == "Delta = 0") {
    degenerate_ = false;
    return;
  }
  std::vector<std::string> known;
  for (const regions::Group& group : regions::groups()) {
    for (const regions::Region& member : group.regions) known.push_back(member.name);
  }
  if (std::count(known.begin(), known.end(), region) == 0) {
    throw InputError{
        fmt::format("unknown region '{}'{}", printable(region), suggestion(region, known))};
  }
  left_out_regions_.emplace_back(region);
}

Reply Implementation::State::reply(const Entry& entry, const Point& point) {
  const std::optional<Routine>& routine =
      point.is_complex() || !entry.real ? entry.complex : entry.real;
  if (!routine) return {.refusal = "it takes real arguments only"};
  detail::Arguments arguments{};
  const std::vector<std::size_t>& places = routine->signature.places;
  for (std::size_t i = 0; i < places.size(); ++i) arguments.at(i) = point.at(places[i]);
  try {
    const detail::Number value = routine->call(arguments);
    return entry.offer.complex_throughout ? as_real_answer(reply_of(value, point.type), point)
                                          : reply_at(point, value);
  } catch (const std::exception& error) {
    return {.refusal = std::string{"exception: "} + error.what()};
  } catch (...) {
    return {.refusal = "exception"};
  }
}

Replies Implementation::State::evaluate(const Functions& functions,
                                        std::span<const Point> points) const {
  const std::scoped_lock lock{one_call_at_a_time_};
  Replies replies(functions.size());
  for (std::size_t f = 0; f < functions.size(); ++f) {
    const Entry& entry = entries_.at(functions[f]);
    replies[f].reserve(points.size());
    for (const Point& point : points) replies[f].push_back(reply(entry, point));
  }
  return replies;
}

void Implementation::State::add(Routine routine, const NumberType& type) {
  const Function& function = *routine.signature.function;
  if (!entries_.empty() && type != type_) {
    throw InputError{
        fmt::format("the code for {} returns the type {}, and the earlier code {}; give each type "
                    "an Implementation of its own",
                    function.name, name_of(type), name_of(type_))};
  }
  type_ = type;
  const std::vector<ParameterForm> forms{routine.signature.form};
  const bool complex = routine.complex_count > 0;
  if (!routine.is_all_complex()) {
    if (function.always_complex || (complex && !function.takes_complex)) {
      throw InputError{fmt::format(
          "complex code for {} must take every argument as a std::complex, and return one",
          signature_text(function))};
    }
    if (complex && routine.signature.places.front() != 0) {
      throw InputError{fmt::format("a complex {} must take {} first", function.name,
                                   function.arguments.front())};
    }
  }
  Entry& entry =
      entries_.try_emplace(&function, Entry{{.complex = false, .forms = forms}}).first->second;
  std::optional<Routine>& place = complex ? entry.complex : entry.real;
  if (place) throw InputError{fmt::format("{} is added already", function.name)};
  if (entry.offer.forms != forms) {
    throw InputError{fmt::format(
        "the real and the complex {} must take the same one of m, k and m1", function.name)};
  }
  place = std::move(routine);
  entry.offer.complex = entry.complex.has_value();
  entry.offer.complex_throughout |= complex && !function.takes_complex;
}

void Implementation::State::ask_all_complex(std::string_view function) {
  for (const auto& [named, offer] : offers_named(function)) {
    const std::optional<Routine>& code = entries_.at(named).complex;
    if (!code || !code->is_all_complex()) {
      throw InputError{
          fmt::format("first add code for {} that takes every argument as a std::complex",
                      signature_text(*named))};
    }
    offer->complex_throughout = true;
  }
}

std::vector<std::string> Implementation::State::listed_functions() const {
  std::set<std::string> names;
  for (const auto& [function, entry] : entries_) names.emplace(function->name);
  return {names.begin(), names.end()};
}

std::map<const Function*, Offer*> Implementation::State::offers_named(std::string_view function) {
  std::map<const Function*, Offer*> offers;
  for (const Function* named : functions_named(function)) {
    if (entries_.contains(named)) offers[named] = &entries_[named].offer;
  }
  if (offers.empty())
    throw InputError{fmt::format("add {} before anything is said of it", function)};
  return offers;
}

Implementation::Implementation(std::string name) {
  if (name.empty() || name == own_name || printable(name) != name) {
    throw InputError{fmt::format(
        "an implementation needs a name of one line other than 'lib', not '{}'", printable(name))};
  }
  state_ = std::make_shared<State>(std::move(name));
}

Implementation::Implementation(Implementation&& other) noexcept = default;
Implementation& Implementation::operator=(Implementation&& other) noexcept = default;
Implementation::~Implementation() = default;

Implementation& Implementation::add_call(detail::TypeShape type, std::string_view signature,
                                         std::size_t count, std::size_t complex_count, Call call) {
  State::Routine routine{parse_signature(signature), std::move(call), complex_count};
  if (routine.signature.places.size() != count) {
    throw InputError{fmt::format("'{}' names {} arguments, and its code takes {}", signature,
                                 routine.signature.places.size(), count)};
  }
  state_->add(std::move(routine), type_with(type));
  return *this;
}

Implementation& Implementation::budget(std::string_view function, double ulps, std::string reason) {
  const NumericalMode::Scope own_mode{NumericalMode::own()};
  if (!std::isfinite(ulps) || ulps <= 0 || reason.empty()) {
    throw InputError{fmt::format("the budget of {} needs a positive number of ulps and a reason",
                                 printable(function))};
  }
  const Tolerance stated{ulps, std::move(reason)};
  for (const auto& [named, offer] : state_->offers_named(function)) offer->budget = stated;
  return *this;
}

Implementation& Implementation::all_complex(std::string_view function) {
  state_->ask_all_complex(function);
  return *this;
}

Implementation& Implementation::require(std::string_view grade) {
  state_->require(required_grade_named(grade));
  return *this;
}

Implementation& Implementation::leave_out(std::string_view region) {
  const NumericalMode::Scope own_mode{NumericalMode::own()};
  state_->leave_out(region);
  return *this;
}

Implementation& Implementation::domain(std::string_view function, std::string_view argument,
                                       double low, double high) {
  const NumericalMode::Scope own_mode{NumericalMode::own()};
  if (!(low <= high)) throw InputError{fmt::format("the domain [{}, {}] is empty", low, high)};
  bool known = false;
  for (const auto& [named, offer] : state_->offers_named(function)) {
    const std::vector<std::string> names = range_names({named});
    if (std::count(names.begin(), names.end(), argument) == 0) continue;
    std::erase_if(offer->domain, [&](const ArgumentRange& old) { return old.name == argument; });
    offer->domain.push_back({std::string{argument}, low, high});
    known = true;
  }
  if (!known) {
    throw InputError{fmt::format("{} has no argument '{}' to bound; the parameter is bounded as m",
                                 function, printable(argument))};
  }
  return *this;
}

}  // namespace ellcheck
