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
#include "numbers.hpp"

namespace ellcheck {

detail::JudgedValue detail::judge_number(TypeShape type, const Number& value, bool complex,
                                         std::string_view name,
                                         const std::vector<NamedArgument>& arguments) {
  const NumericalMode::Scope own_mode{NumericalMode::own()};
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
  const Observation seen = Grader{{&function}, point}.observe(function, reply, truth);
  if (seen.outcome == Observation::Outcome::undecided)
    throw RunError{
        fmt::format("the reference cannot decide {} at {}", name, describe(function, point))};
  const std::optional<Grade> grade = seen.counted_grade();
  return {{seen.error, reply_text(Reply::of(truth.value, point.type), point)},
          std::string{grade ? name_of(*grade) : "declined"}};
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
  const Grade required = named(least);
  return grade == "declined" || named(grade) <= required;
}

}  // namespace ellcheck
