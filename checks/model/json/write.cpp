#include <cmath>

#include <nlohmann/json.hpp>

#include "checks/model/json.hpp"
#include "checks/model/json/fields.hpp"
#include "checks/model/verdict_count.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::json {
namespace {

using Document = nlohmann::ordered_json;

template <class T>
Document encode(const T& value) {
  if constexpr (std::is_enum_v<T>) {
    return spellings<T>().at(static_cast<std::size_t>(value));
  } else if constexpr (std::is_same_v<T, double>) {
    // JSON has no number for an infinity or a NaN.
    return std::isfinite(value) ? Document(value) : Document(format_exactly(value));
  } else if constexpr (std::is_integral_v<T> || std::is_same_v<T, std::string>) {
    return value;
  } else if constexpr (is_optional<T>) {
    return value ? encode(*value) : Document();
  } else if constexpr (is_list<T>) {
    Document list = Document::array();
    for (const auto& item : value) list.push_back(encode(item));
    return list;
  } else {
    Document object = Document::object();
    fields(value,
           [&](const char* key, const auto& member, auto...) { object[key] = encode(member); });
    return object;
  }
}

std::string one_line(const Document& value) {
  return value.dump(-1, ' ', false, Document::error_handler_t::replace);
}

/// One line for each cell, claim or figure: compact, and still of use to grep and diff.
std::string lay_out(const Document& header, const Document& body) {
  std::string text;
  for (const Document* part : {&header, &body}) {
    for (const auto& member : part->items()) {
      text += (text.empty() ? "{\n" : ",\n") + one_line(member.key()) + ": ";
      if (!member.value().is_array() || member.value().empty()) {
        text += one_line(member.value());
        continue;
      }
      const char* separator = "[\n";
      for (const Document& item : member.value()) {
        text += separator + one_line(item);
        separator = ",\n";
      }
      text += "\n]";
    }
  }
  return text + "\n}\n";
}

}  // namespace
}  // namespace ellcheck::json

namespace ellcheck {

std::string to_json(const Results& results) {
  return json::lay_out({{"format", json::results_format}, {"version", json::results_version}},
                       json::encode(results));
}

std::string to_json(const GateOutcome& outcome) {
  const Verdict verdict = count_verdicts(outcome).overall();
  return json::lay_out({{"format", "ellcheck-gate"}, {"version", 1}, {"verdict", name_of(verdict)}},
                       json::encode(outcome));
}

}  // namespace ellcheck
