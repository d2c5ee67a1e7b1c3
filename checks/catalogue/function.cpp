#include "checks/catalogue/function.hpp"

#include <fmt/format.h>

#include <set>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

std::string_view Function::argument_name(std::size_t index, ParameterForm form) const {
  return arguments.at(index) == "m" ? name_of(form) : arguments[index];
}

std::vector<std::string> function_names() {
  std::vector<std::string> names;
  std::set<std::string_view> seen;
  for (const Function* function : functions_and_derivatives()) {
    if (seen.insert(function->name).second) names.emplace_back(function->name);
  }
  return names;
}

Functions functions_named(std::string_view name) {
  Functions found;
  for (const Function* function : functions_and_derivatives()) {
    if (function->name == name) found.push_back(function);
  }
  if (found.empty()) throw InputError{unknown_function(name)};
  return found;
}

const Function& function_with_id(std::string_view id) {
  for (const Function* function : functions_and_derivatives()) {
    if (function->id == id) return *function;
  }
  throw std::logic_error{fmt::format("the catalogue has no entry '{}'", id)};
}

const Function* function_of(const CellKey& key) {
  for (const Function* function : functions_and_derivatives()) {
    if (function->name == key.subject && function->family == key.family) return function;
  }
  return nullptr;
}

bool is_complex_throughout(const Function& function, const Point& point) {
  for (std::size_t i = function.complex_arguments(); i < function.arguments.size(); ++i) {
    if (point.is_complex(i)) return true;
  }
  return false;
}

std::string describe(const Function& function, const Point& point) {
  std::vector<std::string> words;
  words.reserve(function.arguments.size());
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    words.push_back(fmt::format(
        "{}={}", function.argument_name(i, point.form),
        point.is_complex(i) ? format_exactly(point.at(i)) : format_exactly(point.arguments.at(i))));
  }
  return join(words, " ");
}

}  // namespace ellcheck
