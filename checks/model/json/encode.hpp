#pragma once

#include <cmath>
#include <nlohmann/json.hpp>
#include <string>

#include "checks/model/json/fields.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::json {

using Document = nlohmann::ordered_json;

/// Any part of `Results`, as results.json has it.
template <class T>
Document encode(const T& value) {
  if constexpr (std::is_enum_v<T>) {
    return spellings<T>().at(static_cast<std::size_t>(value));
  } else if constexpr (std::is_same_v<T, double>) {
    // JSON has no number for an infinity or a NaN.
    return std::isfinite(value) ? Document(value) : Document(format_exactly(value));
  } else if constexpr (std::is_integral_v<T> || std::is_same_v<T, std::string>) {
    return value;
  } else if constexpr (std::is_same_v<T, CellKey>) {
    return value.id();
  } else if constexpr (is_optional<T>) {
    return value ? encode(*value) : Document();
  } else if constexpr (is_list<T>) {
    Document list = Document::array();
    for (const auto& item : value) list.push_back(encode(item));
    return list;
  } else if constexpr (is_map<T>) {
    Document object = Document::object();
    for (const auto& [key, item] : value) object[key] = encode(item);
    return object;
  } else {
    Document object = Document::object();
    fields(value,
           [&](const char* key, const auto& member, auto...) { object[key] = encode(member); });
    return object;
  }
}

/// An object as text, with one line for each item of a list: compact, and still of use to grep and
/// diff.
[[nodiscard]] std::string lay_out(const Document& document);

/// Stands for all that a parsed document says but its "digest", in whatever order and spelling.
[[nodiscard]] std::string digest_of(const nlohmann::json& document);

}  // namespace ellcheck::json
