#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/support/toml_document.hpp"

namespace ellcheck {

/// A value in a TOML file, which can say where it stands.
class TomlValue {
 public:
  TomlValue(const toml::node& node, std::string key, const std::string& file)
      : node_{&node}, key_{std::move(key)}, file_{&file} {}

  [[nodiscard]] const std::string& key() const { return key_; }
  [[nodiscard]] bool is_number() const { return node_->is_number(); }

  [[noreturn]] void reject(std::string_view cause) const {
    throw InputError{fmt::format("{}, line {}: {}", *file_, node_->source().begin.line, cause)};
  }

  template <class T>
  [[nodiscard]] T as(std::string_view kind) const {
    const bool number_as_flag = std::is_same_v<T, bool> != node_->is_boolean();
    const std::optional<T> value = number_as_flag ? std::nullopt : node_->value<T>();
    if (!value) reject(fmt::format("'{}' must be {}", printable(key_), kind));
    return *value;
  }

  [[nodiscard]] bool is_text(std::string_view word) const {
    return node_->value<std::string>() == word;
  }

  [[nodiscard]] std::string text() const {
    auto value = as<std::string>("text in quotes");
    if (value.empty()) reject(fmt::format("'{}' is empty", key_));
    return value;
  }

  [[nodiscard]] double positive() const {
    const auto value = as<double>("a number");
    if (!(value > 0) || std::isinf(value))
      reject(fmt::format("'{}' must be finite and above 0", key_));
    return value;
  }

  /// A single value counts as a list of one.
  [[nodiscard]] std::vector<TomlValue> items() const {
    const toml::array* array = node_->as_array();
    if (array == nullptr) return {*this};
    if (array->empty()) reject(fmt::format("the list '{}' is empty", printable(key_)));
    std::vector<TomlValue> list;
    for (const toml::node& item : *array) list.emplace_back(item, key_, *file_);
    return list;
  }

  [[nodiscard]] std::vector<TomlValue> members() const {
    const toml::table* table = node_->as_table();
    if (table == nullptr) reject(fmt::format("'{}' must be a table", printable(key_)));
    std::vector<TomlValue> list;
    for (const auto& [key, value] : *table)
      list.emplace_back(value, std::string{key.str()}, *file_);
    return list;
  }

  void require_known(std::string_view kind, const std::string& word,
                     const std::vector<std::string>& known) const {
    if (std::count(known.begin(), known.end(), word) > 0) return;
    const std::string hint = suggestion(word, known);
    reject(fmt::format("unknown {} '{}'{}", kind, printable(word),
                       hint.empty() ? "; known are " + join(known, ", ") : hint));
  }

 private:
  const toml::node* node_;
  std::string key_;
  const std::string* file_;
};

}  // namespace ellcheck
