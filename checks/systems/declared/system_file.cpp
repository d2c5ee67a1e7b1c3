#include "checks/systems/declared/system_file.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "checks/formula/evaluation/constant.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "checks/support/toml_document.hpp"

namespace ellcheck {
namespace {

constexpr std::size_t longest_system_file = std::size_t{256} << 10;

class SystemReader {
 public:
  explicit SystemReader(const std::string& file) : file_{file}, shown_{printable(file)} {}

  [[nodiscard]] SystemText read(std::string_view text) const {
    const toml::table document = parse_toml(text, shown_);
    if (required(document, "version", "version = 1").value_exact<std::int64_t>() != 1)
      refuse(*document.get("version"), "this ellcheck reads 'version = 1', without quotes");
    const std::vector<std::string> keys{"version", "name", "parameters", "equations", "conserved"};
    for (const auto& [key, node] : document) {
      if (std::ranges::count(keys, key.str()) > 0) continue;
      const std::string hint = suggestion(key.str(), keys);
      refuse(node, fmt::format("unknown key '{}'{}", printable(key.str(), 40),
                               hint.empty() ? "; the keys are " + join(keys, ", ") : hint));
    }
    SystemText system{.file = file_};
    system.name = name(required(document, "name", "name = \"spring\""));
    system.parameters = named_values(document, "parameters");
    for (const SystemText::Named& parameter : system.parameters) require_number(parameter);
    const toml::node& equations = required(document, "equations", "equations = [\"x'' = -x\"]");
    if (const toml::array* list = equations.as_array()) {
      for (const toml::node& equation : *list) system.equations.push_back(line(equation));
    } else {
      system.equations.push_back(line(equations));
    }
    system.conserved = named_values(document, "conserved");
    return system;
  }

 private:
  [[noreturn]] void refuse(std::size_t line, std::string_view problem) const {
    throw InputError{fmt::format("{}, line {}: {}", shown_, line, problem)};
  }
  [[noreturn]] void refuse(const toml::node& node, std::string_view problem) const {
    refuse(node.source().begin.line, problem);
  }

  [[nodiscard]] const toml::node& required(const toml::table& document, std::string_view key,
                                           std::string_view example) const {
    if (const toml::node* node = document.get(key)) return *node;
    for (const auto& [heading, node] : document) {
      const toml::table* table = node.as_table();
      if (table == nullptr || !table->contains(key)) continue;
      refuse(*table->get(key),
             fmt::format("'{}' must stand above [{}], or TOML makes it a part of that", key,
                         printable(heading.str(), 40)));
    }
    throw InputError{fmt::format("{}: a system needs a line such as {}", shown_, example)};
  }

  [[nodiscard]] SystemText::Line line(const toml::node& node) const {
    if (!node.is_string()) refuse(node, "expected text in quotes");
    return {node.as_string()->get(), node.source().begin.line};
  }

  [[nodiscard]] std::string name(const toml::node& node) const {
    std::string text = line(node).text;
    const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    const auto fits = [&](char c) {
      return is_letter(c) || (c >= '0' && c <= '9') || c == '_' || c == '-';
    };
    if (text.empty() || text.size() > 60 || !is_letter(text[0]) || !std::ranges::all_of(text, fits))
      refuse(node,
             "formulas call a system by its name: give up to 60 letters, digits, _ and -, with a "
             "letter first");
    return text;
  }

  /// In the order of the file. A number is taken for the shortest decimal that gives its double.
  [[nodiscard]] std::vector<SystemText::Named> named_values(const toml::table& document,
                                                            std::string_view key) const {
    const toml::node* node = document.get(key);
    if (node == nullptr) return {};
    if (!node->is_table()) refuse(*node, fmt::format("expected {} = {{ NAME = VALUE, ... }}", key));
    std::map<toml::source_position, SystemText::Named> ordered;
    for (const auto& [name, value] : *node->as_table()) {
      const std::size_t number = value.source().begin.line;
      if (!value.is_string() && !value.is_number())
        refuse(value, fmt::format("'{}' must be a number, or a formula in quotes",
                                  printable(name.str(), 40)));
      const std::string text = value.is_string() ? value.as_string()->get()
                               : value.is_integer()
                                   ? std::to_string(value.as_integer()->get())
                                   : format_exactly(value.as_floating_point()->get());
      ordered[value.source().begin] = {std::string{name.str()}, {text, number}};
    }
    std::vector<SystemText::Named> values;
    values.reserve(ordered.size());
    for (auto& entry : ordered) values.push_back(std::move(entry.second));
    return values;
  }

  void require_number(const SystemText::Named& parameter) const {
    try {
      const reference::Complex value = audit::constant_value(parameter.value.text, 64);
      if (value.is_real() && std::isfinite(value.re.to_double())) return;
    } catch (const InputError&) {
      // Its advice is for the audit.
    }
    refuse(parameter.value.number,
           fmt::format("the parameter '{}' must be a finite real number, such as 0.7 or \"8/3\"; "
                       "define one that follows from others among the equations",
                       printable(parameter.name, 40)));
  }

  std::string file_;
  std::string shown_;
};

}  // namespace

SystemText parse_system(std::string_view text, const std::string& file) {
  return SystemReader{file}.read(text);
}

std::shared_ptr<const Equations> read_system(const std::string& file) {
  return std::make_shared<const Equations>(
      parse_system(read_text_file(file, longest_system_file), file));
}

}  // namespace ellcheck
