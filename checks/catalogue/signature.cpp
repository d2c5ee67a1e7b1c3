#include "checks/catalogue/signature.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

std::vector<std::string> argument_names(const Function& function, ParameterForm form) {
  std::vector<std::string> names;
  names.reserve(function.arguments.size());
  for (std::size_t i = 0; i < function.arguments.size(); ++i)
    names.emplace_back(function.argument_name(i, form));
  return names;
}

}  // namespace

Signature signature_of(std::string_view function, const std::vector<std::string>& arguments) {
  const Functions entries = functions_named(function);
  std::vector<std::string> accepted;
  for (const Function* entry : entries) {
    accepted.push_back('(' + join(argument_names(*entry, ParameterForm::m), ", ") + ')');
    for (const ParameterForm form : parameter_forms) {
      const std::vector<std::string> names = argument_names(*entry, form);
      if (!std::is_permutation(names.begin(), names.end(), arguments.begin(), arguments.end()))
        continue;
      Signature signature{entry, form};
      for (const std::string& name : arguments) {
        signature.places.push_back(std::find(names.begin(), names.end(), name) - names.begin());
      }
      return signature;
    }
  }
  throw InputError{
      fmt::format("{} takes {}{}, not ({})", function, join(accepted, " or "),
                  entries.front()->takes_parameter() ? ", with k or m1 for m if you like" : "",
                  printable(join(arguments, ", ")))};
}

Signature parse_signature(std::string_view text) {
  std::string compact{text};
  std::erase(compact, ' ');
  const std::size_t open = compact.find('(');
  if (open == std::string::npos || !compact.ends_with(')')) {
    throw InputError{
        fmt::format("'{}' does not name its arguments, as 'sn(u, m)' does", printable(text))};
  }
  std::vector<std::string> arguments(1);
  for (const char c : compact.substr(open + 1, compact.size() - open - 2)) {
    if (c == ',') {
      arguments.emplace_back();
    } else {
      arguments.back() += c;
    }
  }
  return signature_of(compact.substr(0, open), arguments);
}

std::string signature_text(const Function& function) {
  return fmt::format("{}({})", function.name,
                     join(argument_names(function, ParameterForm::m), ", "));
}

Functions functions_meant_by(std::string_view name) {
  Functions entries = functions_named(name);
  const std::uint64_t first = entries.front()->since;
  std::erase_if(entries, [first](const Function* entry) { return entry->since != first; });
  return entries;
}

}  // namespace ellcheck
