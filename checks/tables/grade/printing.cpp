#include "checks/tables/grade/printing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "checks/catalogue/known_types.hpp"

namespace ellcheck {
namespace {

/// A spreadsheet's General format fills 11 characters, not counting the sign: 0.648054274,
/// 0.013475282 and 1.22884E-05.
constexpr int general_width = 11;

int decade_of(const WrittenReal& number) { return number.last_place + number.digits - 1; }

/// The last place that the General format has room for.
int general_place(const WrittenReal& number) {
  const int decade = decade_of(number);
  if (number.notation == WrittenReal::Notation::positional) {
    return std::min(0, std::max(decade, 0) + 2 - general_width);
  }
  return decade - (std::abs(decade) < 100 ? 5 : 4);
}

bool is_shortest(const WrittenReal& number, const NumberType& type) {
  if (type == float_type) {
    const auto nearest = static_cast<float>(nearest_input(number.value, float_type));
    return read_real(fmt::format("{}", nearest)).value().value == number.value;
  }
  // Any 15 digits are, but for zeros at their end.
  return type == NumberType{} &&
         (number.digits < digits_of_double - 1 ||
          read_real(fmt::format("{}", number.value)).value().digits == number.digits);
}

}  // namespace

void Printing::survey(const WrittenReal& number) {
  if (!number.is_decimal()) return;
  // Short cells are exact only in a column that has no others.
  if (number.origin == WrittenReal::Origin::from_short_cells && from_long_cells_) return;
  if (number.origin == WrittenReal::Origin::from_long_cells && !from_long_cells_) {
    *this = Printing{type_};
    from_long_cells_ = true;
  }
  const bool positional = number.notation == WrittenReal::Notation::positional;
  all_doubles_ = all_doubles_ && means_double(number);
  all_shortest_ = all_shortest_ && is_shortest(number, type_);
  any_fraction_ = any_fraction_ || number.value != std::floor(number.value);
  if (number.digits == 0 && !positional) return;  // the exponent of a zero says nothing
  any_positional_ =
      any_positional_ || (positional && (number.digits > 0 || number.last_place < -1));
  any_scientific_ = any_scientific_ || !positional;
  any_below_one_ = any_below_one_ || (number.digits > 0 && decade_of(number) < 0);
  // It turns to an exponent only for numbers that are very small or very large.
  const bool is_general =
      positional || decade_of(number) < -4 || decade_of(number) >= general_width;
  widest_ = std::max(widest_,
                     general_width + (is_general ? general_place(number) - number.last_place : 1));
  shortest_ = std::min(shortest_, number.digits);
  finest_place_ = std::min(finest_place_, number.last_place);
  coarsest_place_ = std::max(coarsest_place_, number.last_place);
  if (number.digits > digits_) {
    digits_ = number.digits;
    longest_place_ = number.last_place;
    longest_float_ = false;
  } else if (number.digits == digits_ && digits_ > 0 && number.last_place != longest_place_) {
    longest_float_ = true;
  }
}

/// A column of nothing but 0, 1 and 1.0 claims those very values, not "about 1".
bool Printing::is_exact() const { return !any_fraction_ && digits_ <= 2 && finest_place_ >= -1; }

bool Printing::holds_doubles() const {
  if (type_ == NumberType{}) return digits_ >= digits_of_double && all_doubles_;
  // Few floats need all nine digits.
  return digits_ >= digits_of(type_) - (all_shortest_ ? 1 : 0);
}

bool Printing::has_fixed_decimals() const {
  // Computed numbers hide the format of their cells, but claim no finer place than any of those.
  if (from_long_cells_) return digits_ > 0 && digits_ < DBL_DIG;
  if (!any_positional_ || longest_float_) return false;
  return !holds_doubles() || finest_place_ == coarsest_place_;
}

bool Printing::is_general_format() const {
  constexpr int digits_with_exponent = 6;  // so few are as well explained by %g
  return widest_ == general_width && digits_ > digits_with_exponent && any_positional_ &&
         (any_scientific_ || (longest_float_ && any_below_one_));
}

bool Printing::is_whole_double(const WrittenReal& number, PrintedAs style) const {
  if (!number.is_decimal()) {
    return number.notation == WrittenReal::Notation::not_finite || type_ != NumberType{} ||
           is_printed_double(number);
  }
  if (is_exact()) return !number.out_of_range;
  const bool may_be_cut = has_fixed_decimals() || style == PrintedAs::varying;
  return holds_doubles() && (number.digits >= digits_of(type_) || !may_be_cut);
}

std::optional<int> Printing::rounded_place(const WrittenReal& number, double true_size,
                                           PrintedAs style) const {
  if (!number.is_decimal() || is_exact() || is_whole_double(number, style)) return std::nullopt;
  // Even where digits vary, 0 and 1 stand for those very values.
  const bool has_fraction = number.value != std::floor(number.value) || number.digits > 2;
  if (style == PrintedAs::varying && has_fraction) return number.last_place;
  std::optional<int> place;
  if (number.digits > 0) {
    const int decade = decade_of(number);
    const bool from_below = std::isnormal(true_size) && true_size < std::pow(10.0, decade);
    place = decade - (from_below ? 1 : 0) - digits_ + 1;
    if (is_general_format()) place = std::max(*place, general_place(number));
  }
  if (has_fixed_decimals()) place = std::max(place.value_or(finest_place_), finest_place_);
  return place;
}

bool Printing::is_rounded(PrintedAs style) const {
  return !is_exact() && (!holds_doubles() || style == PrintedAs::varying ||
                         (has_fixed_decimals() && shortest_ < digits_of(type_)));
}

std::string Printing::describe(PrintedAs style) const {
  if (!is_rounded(style)) return "";
  if (style == PrintedAs::varying) return fmt::format("at most {} digits", digits_);
  if (is_general_format()) return "the width of a spreadsheet's General format";
  const bool aligned = has_fixed_decimals() && (digits_ == 0 || finest_place_ == longest_place_);
  const auto count = [](int n, const char* what) {
    return fmt::format("{} {}{}", n, what, n == 1 ? "" : "s");
  };
  if (holds_doubles()) return count(-finest_place_, "decimal");
  if (!aligned || finest_place_ >= 0) return count(digits_, "digit");
  if (digits_ == 0) return count(-finest_place_, "decimal");
  return count(digits_, "digit") + ", " + count(-finest_place_, "decimal");
}

void InputPrinting::survey(const WrittenInput& input) {
  if (input.formula) return;
  surveyed_ = true;
  const auto survey_part = [this](const WrittenReal& part, Printing& printing) {
    constexpr int long_digits = 4;  // not counting zeros at the end
    printing.survey(part);
    const std::string_view figures = std::string_view{part.text}.substr(0, part.text.find('e'));
    const auto zeros = figures.size() - (figures.find_last_not_of('0') + 1);
    any_long_ = any_long_ || part.digits - static_cast<int>(zeros) >= long_digits;
  };
  survey_part(input.number.re, re_);
  if (input.number.im) survey_part(*input.number.im, im_);
}

std::pair<reference::Real, reference::Real> InputPrinting::reach(const WrittenInput& input,
                                                                 bool long_only) const {
  const auto of_part = [&](const WrittenReal& part, const Printing& printing) {
    const double size = std::fabs(part.value);
    reference::Real reach;
    if (!surveyed_ || input.formula || !std::isfinite(size)) return reach;
    if (long_only && exact_value(part) == part.value) return reach;  // such as 0.40625
    if (size != std::floor(size) && means_double(part)) {
      reach = ldexp(reference::Real{std::nextafter(size, INFINITY) - size, 53}, -1);
    }
    const auto place = printing.rounded_place(part, size, PrintedAs::rounded);
    return place && (any_long_ || !long_only) ? reach + half_unit(*place, 53) : reach;
  };
  return {of_part(input.number.re, re_),
          input.number.im ? of_part(*input.number.im, im_) : reference::Real{}};
}

reference::Real half_unit(int place, reference::Bits bits) {
  auto half = reference::Real::zero(bits);
  mpfr_set_str(half.get(), fmt::format("5e{}", place - 1).c_str(), 10, MPFR_RNDU);
  return half;
}

}  // namespace ellcheck
