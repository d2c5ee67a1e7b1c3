#include "checks/formula/evaluation/builtins.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "checks/catalogue/function.hpp"

namespace ellcheck::audit {
namespace {

Builtin from_elementary(const Elementary& function) {
  Builtin builtin{std::string{function.name}, {}, &function, function.cost};
  for (const char letter : function.arguments) builtin.arguments.emplace_back(1, letter);
  for (const char letter : function.arguments) builtin.has_cut.push_back(letter == function.cut);
  return builtin;
}

Builtin from_catalogue(const Function& function, std::string name) {
  Builtin builtin{
      std::move(name), {function.arguments.begin(), function.arguments.end()}, function.truth};
  const std::string_view first = function.arguments[0];
  const bool is_single_valued = first == "u" || first == "z" || first == "tau";
  builtin.is_periodic = is_single_valued ||
                        std::count(function.arguments.begin(), function.arguments.end(), "phi") > 0;
  builtin.cost = is_single_valued ? 60 : function.arguments.size() == 1 ? 40 : 200;
  for (const std::string_view argument : function.arguments) {
    const bool is_of_lattice = argument[0] == 'g' || argument == "w1" || argument == "w3";
    builtin.has_cut.push_back(!is_single_valued && !is_of_lattice && argument != "tau" &&
                              argument != "q");
  }
  return builtin;
}

std::vector<Builtin> gather_builtins() {
  std::vector<Builtin> all;
  for (const Elementary& function : elementary_functions())
    all.push_back(from_elementary(function));
  for (const Function& function : catalogue()) {
    // Where name and arity are taken, as by theta1(z, q), the id serves: theta1_tau(z, tau).
    const bool is_taken = std::any_of(all.begin(), all.end(), [&](const Builtin& other) {
      return other.name == function.name && other.arguments.size() == function.arguments.size();
    });
    std::string name{is_taken ? function.id : function.name};
    std::replace(name.begin(), name.end(), '-', '_');
    all.push_back(from_catalogue(function, std::move(name)));
  }
  for (const MotionSystem& system : reference::declared_systems()) {
    if (!system.cost) continue;
    std::string prefix = system.name + ".";
    std::replace(prefix.begin(), prefix.end(), '-', '_');
    std::vector<std::string> arguments{"t"};
    arguments.insert(arguments.end(), system.parameters.begin(), system.parameters.end());
    for (std::size_t i = 0; i < system.columns.size(); ++i) {
      all.push_back({prefix + system.columns[i], arguments, MotionColumn{&system, i}});
    }
  }
  return all;
}

}  // namespace

const std::vector<Builtin>& builtins() {
  static const std::vector<Builtin> all = gather_builtins();
  return all;
}

const Builtin* find_builtin(std::string_view name, std::size_t arity) {
  for (const Builtin& builtin : builtins()) {
    if (builtin.arguments.size() == arity && builtin.name == name) return &builtin;
  }
  return nullptr;
}

bool is_function_name(std::string_view name) {
  return std::ranges::count(builtins(), usual_spelling(name), &Builtin::name) > 0;
}

std::string_view usual_spelling(std::string_view name) {
  static const std::map<std::string_view, std::string_view> spellings{
      {"wp'", "wpprime"},  {"K'", "Kprime"},     {"ln", "log"},        {"arcsin", "asin"},
      {"arccos", "acos"},  {"arctan", "atan"},   {"Re", "re"},         {"Im", "im"},
      {"integral", "int"}, {"arcsinh", "asinh"}, {"arccosh", "acosh"}, {"arctanh", "atanh"},
      {"arcwp", "wpinv"},  {"Gamma", "gamma"},   {"product", "prod"},  {"lim", "limit"}};
  const auto found = spellings.find(name);
  return found == spellings.end() ? name : found->second;
}

}  // namespace ellcheck::audit
