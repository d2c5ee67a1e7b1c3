#include <fmt/format.h>

#include "checks/model/json.hpp"
#include "checks/model/json/encode.hpp"
#include "checks/support/random.hpp"

namespace ellcheck::json {
namespace {

std::string one_line(const Document& value) {
  return value.dump(-1, ' ', false, Document::error_handler_t::replace);
}

void spell_out(const nlohmann::json& value, std::string& text) {
  if (value.is_number()) {
    text += format_exactly(value.get<double>() + 0.0);  // 1.0 is 1, and -0.0 is 0
  } else if (!value.is_structured()) {
    text += value.dump();
  } else {
    for (const auto& member : value.items()) {  // sorted by key
      if (member.key() == "digest") continue;
      text += member.key() + ':';
      spell_out(member.value(), text);
    }
  }
  text += ';';
}

}  // namespace

std::string digest_of(const nlohmann::json& document) {
  std::string text;
  spell_out(document, text);
  return fmt::format("{:016x}", digest(text));
}

std::string lay_out(const Document& document) {
  std::string text;
  for (const auto& member : document.items()) {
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
  return text + "\n}\n";
}

}  // namespace ellcheck::json

namespace ellcheck {

std::string to_json(const Results& results) {
  json::Document document{{"format", json::results_format}, {"version", json::results_version}};
  document.update(json::encode(results));
  document["digest"] = json::digest_of(nlohmann::json::parse(json::one_line(document)));
  return json::lay_out(document);
}

}  // namespace ellcheck
