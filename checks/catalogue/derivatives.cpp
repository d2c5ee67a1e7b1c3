// The catalogue's entries for derivatives, made from those of the functions.

#include <fmt/format.h>

#include <deque>

#include "checks/catalogue/function.hpp"

namespace ellcheck {
namespace {

/// The revision of the checks that added derivatives.
constexpr std::uint64_t derivatives_since = 3;

class DerivativeTable {
 public:
  DerivativeTable() {
    for (const Function& function : catalogue()) all.push_back(&function);
    for (const Function& function : catalogue()) {
      if (function.always_complex) continue;
      for (std::size_t i = 0; i < function.arguments.size(); ++i) {
        for (const ParameterForm form : parameter_forms) {
          if (form == ParameterForm::m || function.arguments[i] == "m") add({&function, i, form});
        }
      }
    }
  }

  Functions all;

 private:
  void add(const Partial& partial) {
    const Function& function = *partial.of;
    const std::string_view variable = function.argument_name(partial.argument, partial.form);
    Function& entry = entries_.emplace_back(function);
    entry.name = texts_.emplace_back(fmt::format("d{}/d{}", function.name, variable));
    entry.id = texts_.emplace_back(
        fmt::format("{}{}", entry.name, function.id.substr(function.name.size())));
    entry.summary =
        texts_.emplace_back(fmt::format("derivative of {} in {}", function.name, variable));
    entry.takes_complex = false;
    entry.since = std::max(function.since, derivatives_since);
    entry.partial = partial;
    all.push_back(&entry);
  }

  std::deque<Function> entries_;
  std::deque<std::string> texts_;
};

}  // namespace

const Functions& functions_and_derivatives() {
  static const DerivativeTable table;
  return table.all;
}

}  // namespace ellcheck
