// The members of Inputs that find a function's arguments.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <tuple>

#include "checks/input/table/inputs.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

constexpr std::array<std::string_view, 4> parameter_names{"m", "k", "m1", "alpha"};

std::string in_lower_case(std::string name) {
  std::transform(name.begin(), name.end(), name.begin(), ascii::lower);
  return name;
}

bool is_parameter_name(std::string_view name) {
  return std::count(parameter_names.begin(), parameter_names.end(), name) > 0;
}

bool takes(const Function& function, std::string_view name) {
  return std::count(function.arguments.begin(), function.arguments.end(),
                    is_parameter_name(name) ? "m" : name) > 0;
}

}  // namespace

std::vector<std::string> Inputs::known_headings() {
  std::vector<std::string> names{"u", "m", "k", "m1", "z", "g2", "g3", "alpha"};
  for (const Function& function : catalogue()) {
    for (const std::string_view name : function.arguments) {
      if (std::find(names.begin(), names.end(), name) == names.end()) names.emplace_back(name);
    }
  }
  for (auto& name : function_names()) names.push_back(std::move(name));
  return names;
}

bool Inputs::uses(std::string_view name) const {
  return std::any_of(inputs_.begin(), inputs_.end(),
                     [name](const Input& input) { return input.name == name; });
}

bool Inputs::has(std::string_view name) const {
  return constants_.has(name) || uses(name) || (columns_ && columns_->has(name));
}

bool Inputs::has_parameter_besides_column_k() const {
  return has("m") || has("m1") || has("alpha") || constants_.has("k");
}

InputError Inputs::problem(const std::string& cause) const {
  return columns_ != nullptr ? columns_->error(cause) : InputError{cause};
}

std::size_t Inputs::find(std::string_view name, std::string_view function) {
  for (std::size_t i = 0; i < inputs_.size(); ++i) {
    if (inputs_[i].name == name) return i;
  }
  const auto refuse_unit = [&](std::size_t column) {
    const Heading& heading = columns_->heading(column);
    if (heading.unit_text.empty() || !ascii::same_letters(heading.name, name)) return;
    throw problem(fmt::format(
        "the column {1} is in units of '{2}'; give {0} itself with --let '{0} = FACTOR*c{3}'", name,
        columns_->label(column), printable(heading.unit_text, 40), column + 1));
  };
  Input input{std::string{name}};
  if (constants_.has(name)) {
    const auto is_column = [name](const Heading& heading) {
      return !heading.stated && (name != "k" || heading.name == name);
    };
    if (columns_ && columns_->has(name, is_column)) {
      throw problem(fmt::format("{0} is both a column and given as {0}=VALUE", name));
    }
    input.constant = read_constant(name);
  } else if (input.column = columns_ ? columns_->take(name) : std::nullopt; input.column) {
    input.unit = columns_->heading(input.column->index).unit;
    refuse_unit(input.column->index);
  } else {
    for (const std::size_t column : columns_ ? columns_->left_over() : std::vector<std::size_t>{})
      refuse_unit(column);
    throw problem(fmt::format("{0} needs {1}{2}; give {3}{1}=VALUE", function, name,
                              name == "m" ? ", k or m1, or the modular angle alpha" : "",
                              columns_ ? "a column, a --let or " : ""));
  }
  if (input.unit == AngleUnit::degrees && !input.is_angle()) {
    throw problem(fmt::format("the column {} is in degrees, which only phi and alpha can be",
                              columns_->label(input.column->index)));
  }
  if (!input.column) input.learn_from(input.constant);
  inputs_.push_back(std::move(input));
  return inputs_.size() - 1;
}

std::string Inputs::find_parameter(std::string_view function,
                                   std::span<const std::string> stated) const {
  // Beside another form, a column K is the integral; alone it is the modulus in capitals.
  const bool has_k = has_parameter_besides_column_k() ? constants_.has("k") || uses("k") ||
                                                            (columns_ && columns_->has_exactly("k"))
                                                      : has("k");
  std::vector<std::string> given;
  for (const std::string_view name : parameter_names) {
    if (name == "k" ? has_k : has(name)) given.emplace_back(name);
  }
  const auto prefer = [&given](const auto& test) {
    if (std::none_of(given.begin(), given.end(), test)) return;
    std::erase_if(given, [&](const std::string& name) { return !test(name); });
  };
  prefer([&](const std::string& name) {
    return std::any_of(stated.begin(), stated.end(),
                       [&](const std::string& other) { return in_lower_case(other) == name; });
  });
  // A handbook prints k^2 or the modular angle beside k.
  prefer([this](const std::string& name) {
    return constants_.has(name) || uses(name) ||
           (name != "alpha" && columns_ && columns_->has(name, &Heading::is_plain));
  });
  if (given.size() > 1) {
    const bool is_column = columns_ && !constants_.has(given[1]);
    throw problem(fmt::format("both {} and {} give the parameter of {}; keep one{}{}", given[0],
                              given[1], function,
                              is_column ? " (--columns _=NAME skips a column)" : "",
                              has_k && columns_ ? ", or write K for the integral" : ""));
  }
  return given.empty() ? "m" : given.front();
}

const Function* Inputs::entry_for(std::string_view function,
                                  std::span<const std::string> stated) const {
  const Function* best = nullptr;
  std::tuple<bool, std::ptrdiff_t> best_rank;
  for (const Function* entry : functions_named(function)) {
    const auto& arguments = entry->arguments;
    const auto is_foreign = [&](const std::string& name) {
      return !takes(*entry, in_lower_case(name));
    };
    // K(x) may use another letter for the parameter, but not that of a column with other values.
    const auto is_misleading = [&](const std::string& name) {
      return is_foreign(name) ? has(name) : name == "m1" && !has(name);
    };
    const bool has_foreign = std::any_of(stated.begin(), stated.end(), is_foreign);
    if (std::any_of(stated.begin(), stated.end(), is_misleading) ||
        (has_foreign && stated.size() != arguments.size())) {
      continue;
    }
    const auto present = std::count_if(arguments.begin(), arguments.end(),
                                       [this](auto name) { return name == "m" || has(name); });
    const std::tuple rank = stated.empty() ? std::tuple{present == std::ssize(arguments), present}
                                           : std::tuple{!has_foreign, -std::ssize(arguments)};
    if (best != nullptr && rank <= best_rank) continue;
    best = entry;
    best_rank = rank;
  }
  return best;
}

bool Inputs::can_call(std::string_view function, std::span<const std::string> stated) const {
  return entry_for(function, stated) != nullptr;
}

Call Inputs::find_call(std::string_view function, std::span<const std::string> stated) {
  Call call{entry_for(function, stated)};
  const std::string parameter =
      call.function->takes_parameter() ? find_parameter(function, stated) : "";
  for (const ParameterForm form : parameter_forms) {
    if (parameter == name_of(form)) call.form = form;
  }
  call.modular_angle = parameter == "alpha";
  call.gives_degrees = rules_.degrees && function == "am";
  for (const std::string_view name : call.function->arguments) {
    call.arguments.push_back(find(name == "m" ? parameter : name, function));
  }
  for (const Function* other : functions_named(function)) {
    if (stated.empty() && takes(*other, "phi") && other->arguments.size() > call.arguments.size()) {
      call.assumed_complete = true;
    }
  }
  return call;
}

void Inputs::require_all_used() const {
  std::vector<std::string> used;
  used.reserve(inputs_.size());
  for (const Input& input : inputs_) used.push_back(input.name);
  for (const auto& entry : constants_.entries()) {
    if (uses(entry.name)) continue;
    throw InputError{fmt::format("'{}' is not among the arguments ({})", printable(entry.name),
                                 join(used, ", "))};
  }
}

}  // namespace ellcheck
