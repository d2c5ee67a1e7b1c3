#include "checks/judge/place/place.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cfloat>
#include <charconv>

#include "checks/judge/place/decimals.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

constexpr std::string_view everywhere = "0 < 1";

/// A formula has no number for an infinity, which is whatever lies beyond the finite ones.
PlaceBound with_finite_ends(PlaceBound bound) {
  const auto mend = [](double& end, bool& excludes, double inner, double outer) {
    if (end == inner || (end == outer && excludes)) {
      excludes = end == inner;
      end = std::copysign(DBL_MAX, end);
    }
  };
  mend(bound.low, bound.excludes_low, INFINITY, -INFINITY);
  mend(bound.high, bound.excludes_high, -INFINITY, INFINITY);
  return bound;
}

std::string comparisons_of(const PlaceBound& given) {
  const std::string& formula = given.quantity->formula;
  if (given.quantity->kind == InputQuantity::Kind::nan_flag) {
    return fmt::format("{0} {1} {0}", formula, given.holds(1) ? "!=" : "=");
  }
  const PlaceBound bound = with_finite_ends(given);
  if (bound.low == bound.high) return fmt::format("{} = {}", formula, short_text(bound.low));
  std::vector<std::string> parts;
  if (std::isfinite(bound.low)) {
    parts.push_back(formula + (bound.excludes_low ? " > " : " >= ") + short_text(bound.low));
  }
  if (std::isfinite(bound.high)) {
    parts.push_back(formula + (bound.excludes_high ? " < " : " <= ") + short_text(bound.high));
  }
  return join(parts, " and ");
}

std::string range_in_words(const PlaceBound& bound) {
  const std::string low = short_text(bound.low);
  const std::string high = short_text(bound.high);
  if (bound.low == bound.high) return "= " + low;
  const bool has_low = bound.low > -INFINITY;
  const bool has_high = bound.high < INFINITY;
  if (has_low && has_high && bound.excludes_low == bound.excludes_high) {
    return bound.excludes_low ? fmt::format("between {} and {}", low, high)
                              : fmt::format("from {} to {}", low, high);
  }
  std::vector<std::string> parts;
  if (has_low) parts.push_back((bound.excludes_low ? "above " : "at least ") + low);
  if (has_high) parts.push_back((bound.excludes_high ? "below " : "at most ") + high);
  if ((!has_low && bound.excludes_low) || (!has_high && bound.excludes_high)) {
    parts.emplace_back("finite");
  }
  return join(parts, " but ");
}

std::string bound_in_words(const PlaceBound& bound) {
  const InputQuantity& quantity = *bound.quantity;
  if (quantity.kind == InputQuantity::Kind::nan_flag) {
    return (bound.holds(1) ? "a " : "no ") + quantity.words;
  }
  if (quantity.formula.starts_with("abs(im(") && !quantity.is_compound && bound.low == 0 &&
      bound.holds(INFINITY)) {
    return "complex " + quantity.words.substr(4, quantity.words.size() - 5);
  }
  if (quantity.formula.starts_with("abs(im(") && !quantity.is_compound && bound.high == 0)
    return "real " + quantity.words.substr(4, quantity.words.size() - 5);
  if (quantity.kind != InputQuantity::Kind::distance) {
    return quantity.words + " " + range_in_words(bound);
  }
  const std::size_t bar = quantity.words.find('|');
  const std::string subject = quantity.words.substr(0, bar);
  const std::string landmark = quantity.words.substr(bar + 1);
  if (bound.holds(0) && std::isfinite(bound.high)) {
    return fmt::format("{} within {} of {}", subject, short_text(bound.high), landmark);
  }
  const std::string low = short_text(bound.low);
  return fmt::format(
      "{} {} away from {}", subject,
      std::isfinite(bound.high) ? low + " to " + short_text(bound.high) : "over " + low, landmark);
}

/// Nothing but a null quantity if the text is no comparison of a known quantity.
PlaceBound read_comparison(const Function& function, std::string_view text) {
  const auto sign_at = text.find_first_of("<>=!");
  const auto right_at = text.find(' ', sign_at);
  if (sign_at == 0 || right_at == std::string_view::npos) return {};
  const std::string_view left = text.substr(0, sign_at - 1);
  const std::string_view sign = text.substr(sign_at, right_at - sign_at);
  const std::string_view right = text.substr(right_at + 1);
  const auto& known = quantities_of(function);
  const auto quantity = std::ranges::find_if(known, [&](const InputQuantity& one) {
    return one.formula == left && (one.kind == InputQuantity::Kind::nan_flag) == (left == right);
  });
  if (quantity == known.end()) return {};
  const bool is_equality = sign == "=";
  if (quantity->kind == InputQuantity::Kind::nan_flag) {
    const double flag = is_equality ? 0 : 1;
    return is_equality || sign == "!=" ? PlaceBound{&*quantity, flag, flag} : PlaceBound{};
  }
  double x = 0;
  const auto [end, error] = std::from_chars(right.data(), right.data() + right.size(), x);
  if (error != std::errc{} || end != right.data() + right.size() || std::isnan(x)) return {};
  if (is_equality) return {&*quantity, x, x};
  if (sign == ">" || sign == ">=") return {&*quantity, x, INFINITY, sign == ">"};
  if (sign == "<" || sign == "<=") return {&*quantity, -INFINITY, x, false, sign == "<"};
  return {};
}

/// Puts a bound on the imaginary part of an argument in front of the others.
Place with_imaginary_part(Place place, const Function& function, std::size_t argument,
                          PlaceBound bound) {
  const std::string formula = fmt::format("abs(im({}))", function.arguments.at(argument));
  bound.quantity = &*std::ranges::find(quantities_of(function), formula, &InputQuantity::formula);
  const bool is_implied = std::ranges::any_of(place.bounds, [&](const PlaceBound& other) {
    return other.quantity->argument == argument &&
           other.quantity->formula.find("im(") != std::string::npos &&
           (!other.holds(0) || other.high == 0);
  });
  if (!is_implied) place.bounds.insert(place.bounds.begin(), bound);
  return place;
}

}  // namespace

Place for_real_inputs(Place place, const Function& function) {
  return with_imaginary_part(std::move(place), function, 0, {nullptr, 0, 0});
}

Place for_complex_inputs(Place place, const Function& function, const Point& model) {
  const std::size_t argument =
      is_complex_throughout(function, model) ? function.arguments.size() - 1 : 0;
  return with_imaginary_part(std::move(place), function, argument, {nullptr, 0, INFINITY});
}

Place Place::parse(const Function& function, std::string_view condition) {
  constexpr std::string_view conjunction = " and ";
  Place place;
  if (condition.empty() || condition == everywhere) return place;
  for (std::size_t start = 0; start <= condition.size();) {
    const std::size_t end = std::min(condition.find(conjunction, start), condition.size());
    const std::string_view text = condition.substr(start, end - start);
    const PlaceBound bound = read_comparison(function, text);
    if (bound.quantity == nullptr) {
      throw InputError{
          fmt::format("'{}' is no condition on an input of {}", printable(text), function.id)};
    }
    PlaceBound* last = place.bounds.empty() ? nullptr : &place.bounds.back();
    if (last != nullptr && last->quantity == bound.quantity && last->high == INFINITY &&
        bound.low == -INFINITY) {
      last->high = bound.high;
      last->excludes_high = bound.excludes_high;
    } else {
      place.bounds.push_back(bound);
    }
    start = end + conjunction.size();
  }
  return place;
}

bool Place::holds(const Point& point) const {
  return std::ranges::all_of(
      bounds, [&](const PlaceBound& bound) { return bound.holds(bound.quantity->of(point)); });
}

std::string Place::condition() const {
  std::vector<std::string> parts;
  std::ranges::transform(bounds, std::back_inserter(parts), comparisons_of);
  return parts.empty() ? std::string{everywhere} : join(parts, " and ");
}

std::string Place::words() const {
  std::vector<std::string> parts;
  std::ranges::transform(bounds, std::back_inserter(parts), bound_in_words);
  return parts.empty() ? "any input" : join(parts, " and ");
}

}  // namespace ellcheck
