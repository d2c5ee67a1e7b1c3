#include "checks/judge/error.hpp"

#include <fmt/format.h>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/numerical_mode.hpp"
#include "checks/catalogue/signature.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/judge/grading/grader.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "ellcheck/checks.hpp"
#include "ellcheck/types.hpp"
#include "numbers.hpp"

namespace ellcheck {

namespace {

/// A value with the truth at its point.
struct CheckedReply {
  const Function& function;
  Point point;
  Reply reply;
  reference::Value truth;
  Ulps error;
};

CheckedReply checked_reply(detail::TypeShape type, const detail::Number& value, bool complex,
                           std::string_view name, const std::vector<NamedArgument>& arguments) {
  std::vector<std::string> names;
  names.reserve(arguments.size());
  for (const NamedArgument& argument : arguments) names.push_back(argument.name);
  const Signature signature = signature_of(name, names);
  const Function& function = *signature.function;

  Point point{.form = signature.form, .type = type_with(type)};
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    point.arguments.at(signature.places[i]) = arguments[i].value.real();
    if (complex) {
      point.set(signature.places[i], arguments[i].value);
    } else if (arguments[i].value.imag() != 0) {
      throw InputError{fmt::format("{} must be real for a real value", names[i])};
    }
  }
  point = in_its_type(point);
  const reference::Value truth = truth_at(function, point);
  const Reply reply = reply_at(point, value);
  const std::optional<Ulps> error = error_of_reply(function, point, reply, truth);
  if (!error)
    throw RunError{
        fmt::format("the reference cannot decide {} at {}", name, describe(function, point))};
  return {function, point, reply, truth, *error};
}

std::string grade_of_number(std::complex<double> value, bool complex, std::string_view name,
                            const std::vector<NamedArgument>& arguments) {
  const NumericalMode::Scope own_mode{NumericalMode::own()};
  const CheckedReply checked = checked_reply({}, {value}, complex, name, arguments);
  Grader grader{{&checked.function}, checked.point};
  return std::string{
      name_of(grader.grade(checked.function, checked.reply, checked.truth, checked.error).grade)};
}

}  // namespace

MeasuredError detail::error_of_number(TypeShape type, const Number& value, bool complex,
                                      std::string_view name,
                                      const std::vector<NamedArgument>& arguments) {
  const NumericalMode::Scope own_mode{NumericalMode::own()};
  const CheckedReply checked = checked_reply(type, value, complex, name, arguments);
  return {checked.error.value,
          reply_text(Reply::of(checked.truth.value, checked.point.type), checked.point)};
}

std::string grade_of(double value, std::string_view function,
                     const std::vector<NamedArgument>& arguments) {
  return grade_of_number(value, false, function, arguments);
}

std::string grade_of(std::complex<double> value, std::string_view function,
                     const std::vector<NamedArgument>& arguments) {
  return grade_of_number(value, true, function, arguments);
}

bool is_at_least(std::string_view grade, std::string_view least) {
  const auto named = [](std::string_view name) {
    const std::optional<Grade> known = grade_named(name);
    if (!known) {
      throw InputError{
          fmt::format("the grade '{}' is not one of rounded, faithful, stable, unstable, wrong",
                      printable(name))};
    }
    return *known;
  };
  return named(grade) <= named(least);
}

MeasuredError error_of(double value, std::string_view function,
                       const std::vector<NamedArgument>& arguments) {
  return detail::error_of_number({}, {value}, false, function, arguments);
}

MeasuredError error_of(std::complex<double> value, std::string_view function,
                       const std::vector<NamedArgument>& arguments) {
  return detail::error_of_number({}, {value}, true, function, arguments);
}

}  // namespace ellcheck
