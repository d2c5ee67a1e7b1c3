#include "checks/judge/place/quantity.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <map>
#include <span>

#include "checks/catalogue/truth.hpp"

namespace ellcheck {
namespace {

using QuantityList = std::vector<InputQuantity>;
using enum InputQuantity::Kind;
using QuantityUse = InputQuantity::Use;

void set_real_part(Point& point, std::size_t i, double x) { point.arguments.at(i) = x; }

void add_parameter(const Function& function, std::size_t i, QuantityList& list) {
  const auto real_only = [&function, i](auto of) {
    return [&function, i, of](const Point& p) { return p.is_complex(i) ? NAN : of(function, p); };
  };
  const auto set_m = [i](Point& p, double m) { p.arguments.at(i) = parameter_in_form(m, p.form); };
  const auto set_m1 = [i](Point& p, double m1) {
    p.arguments.at(i) = p.form == ParameterForm::m1 ? m1 : parameter_in_form(1 - m1, p.form);
  };
  list.push_back({"m", "m", plain, i, QuantityUse::real, real_only(parameter_of), set_m});
  list.push_back({"1 - m", "1 - m", plain, i, QuantityUse::real, real_only(complement_of), set_m1});
  list.push_back({"m1", "m1", plain, i, QuantityUse::none, real_only(complement_of), set_m1});
  list.push_back({"k", "k", plain, i, QuantityUse::given_as_k,
                  [&function, i](const Point& p) {
                    return p.form == ParameterForm::k ? p.arguments.at(i)
                                                      : std::sqrt(parameter_of(function, p));
                  },
                  [i](Point& p, double k) { set_real_part(p, i, k); }});
}

InputQuantity size_of_argument(const std::string& name, std::size_t i, QuantityUse use) {
  return {fmt::format("abs({})", name),
          fmt::format("|{}|", name),
          size,
          i,
          use,
          [i](const Point& p) { return std::abs(p.at(i)); },
          [i](Point& p, double x) {
            if (!p.is_complex(i)) return set_real_part(p, i, std::copysign(x, p.arguments.at(i)));
            p.set(i, p.at(i) / std::abs(p.at(i)) * x);
          }};
}

void add_parts(const std::string& name, std::size_t i, QuantityList& list) {
  for (const bool imaginary : {true, false}) {
    const auto part = [=](const Point& p) { return imaginary ? p.at(i).imag() : p.at(i).real(); };
    const auto set = [=](Point& p, double x) {
      imaginary ? p.set(i, {p.at(i).real(), x}) : set_real_part(p, i, x);
    };
    const std::string formula = fmt::format("{}({})", imaginary ? "im" : "re", name);
    const std::string words = (imaginary ? "Im " : "Re ") + name;
    list.push_back({"abs(" + formula + ")", "|" + words + "|", size, i, QuantityUse::complex,
                    [=](const Point& p) { return std::fabs(part(p)); },
                    [=](Point& p, double x) { set(p, std::copysign(x, part(p))); }});
    list.push_back({formula, words, plain, i, QuantityUse::complex, part, set});
  }
}

void add_argument(const Function& function, std::size_t i, QuantityList& list) {
  const std::string name{function.arguments[i]};
  const bool has_a_usual_sign =
      name == "m" || name == "n" || name == "q" || function.family == "carlson";
  const auto value = [i](const Point& p) { return p.is_complex(i) ? NAN : p.arguments.at(i); };
  list.push_back(
      size_of_argument(name, i, has_a_usual_sign ? QuantityUse::complex : QuantityUse::any));
  if (name == "m") {
    add_parameter(function, i, list);
  } else {
    list.push_back({name, name, plain, i, QuantityUse::real, value,
                    [i](Point& p, double x) { set_real_part(p, i, x); }});
  }
  if (name == "n" || name == "q") {
    list.push_back({"1 - " + name, "1 - " + name, plain, i, QuantityUse::real,
                    [=](const Point& p) { return 1 - value(p); },
                    [i](Point& p, double x) { set_real_part(p, i, 1 - x); }});
  } else if (function.family == "inverse" && name == "x") {
    list.push_back({"1 - abs(x)", "1 - |x|", plain, i, QuantityUse::real,
                    [=](const Point& p) { return 1 - std::fabs(value(p)); },
                    [i](Point& p, double x) {
                      set_real_part(p, i, std::copysign(1 - x, p.arguments.at(i)));
                    }});
  }
  add_parts(name, i, list);
}

/// That one of the arguments from `first` to before `end` is NaN. Only NaN differs from itself.
InputQuantity nan_flag_of(const Function& function, std::size_t first, std::size_t end) {
  const auto has_nan = [=](const Point& p) {
    bool found = false;
    for (std::size_t i = first; i < end; ++i) {
      found = found || std::isnan(p.at(i).real()) || std::isnan(p.at(i).imag());
    }
    return found ? 1.0 : 0.0;
  };
  const std::span names{&function.arguments[first], end - first};
  const bool is_of_one = names.size() == 1;
  return {is_of_one ? std::string{names[0]} : fmt::format("abs({})", fmt::join(names, ") + abs(")),
          is_of_one ? fmt::format("NaN for {}", names[0]) : "NaN argument",
          nan_flag,
          first,
          QuantityUse::any,
          has_nan,
          [first](Point& p, double flag) {
            if (flag == 1) set_real_part(p, first, NAN);
          },
          !is_of_one};
}

InputQuantity size_of_value(const Function& function) {
  // As in formulas, the id serves where an earlier function has the name and the arity.
  const Functions namesakes = functions_named(function.name);
  const bool is_first = *std::ranges::find(namesakes, function.arguments.size(), [](auto* other) {
    return other->arguments.size();
  }) == &function;
  std::string name{is_first ? function.name : function.id};
  std::ranges::replace(name, '-', '_');
  const std::string call = fmt::format("{}({})", name, fmt::join(function.arguments, ", "));
  const auto of = [&function](const Point& p) {
    const reference::Value truth = truth_at(function, p);
    const bool exists = !truth.value.is_nan() && (p.is_complex() || truth.value.is_real());
    return exists ? std::abs(truth.value.to_double()) : NAN;
  };
  return {
      "abs(" + call + ")", "|" + call + "|", size, 0, QuantityUse::any, of, {}, true, &function};
}

}  // namespace

double complement_of(const Function& function, const Point& point) {
  const double given = point.arguments.at(function.arguments.size() - 1);
  if (point.form == ParameterForm::k) return (1 - given) * (1 + given);
  return point.form == ParameterForm::m1 ? given : 1 - given;
}

double parameter_of(const Function& function, const Point& point) {
  const double given = point.arguments.at(function.arguments.size() - 1);
  const double m = approximate_m(given, point.form);
  if (m == 0 && point.form == ParameterForm::k && given != 0) return DBL_TRUE_MIN;
  const double complement = complement_of(function, point);
  return m == 1 && complement != 0 ? std::nextafter(1.0, complement > 0 ? 0 : 2) : m;
}

const std::vector<InputQuantity>& quantities_of(const Function& function) {
  using Signature = std::pair<std::string_view, std::vector<std::string_view>>;
  static const std::map<Signature, QuantityList> lists = [] {
    std::map<Signature, QuantityList> all;
    for (const Function& entry : catalogue()) {
      QuantityList& list = all[{entry.family, entry.arguments}];
      if (list.empty()) {
        for (std::size_t i = entry.arguments.size(); i-- > 0;) add_argument(entry, i, list);
        const std::size_t count = entry.arguments.size();
        for (std::size_t i = 0; i < count; ++i) list.push_back(nan_flag_of(entry, i, i + 1));
        if (count > 1) list.push_back(nan_flag_of(entry, 0, count));
        add_compound_quantities(entry, list);
      }
      list.push_back(size_of_value(entry));
    }
    return all;
  }();
  return lists.at({function.family, function.arguments});
}

}  // namespace ellcheck
