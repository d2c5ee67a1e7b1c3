#include <algorithm>
#include <limits>
#include <optional>
#include <set>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "checks/model/json.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"

#include "checks/model/json/encode.hpp"
#include "checks/model/json/migration.hpp"

namespace ellcheck::json {
namespace {

using Node = nlohmann::json;

/// A fault in the document. The place grows as the exception passes each enclosing value.
struct Damage : std::runtime_error {
  using std::runtime_error::runtime_error;
  std::string place;
};

void require(bool condition, const char* complaint) {
  if (!condition) throw Damage{complaint};
}

double decode_number(const Node& node) {
  if (node.is_number()) return node.get<double>();
  if (node == "inf") return std::numeric_limits<double>::infinity();
  if (node == "-inf") return -std::numeric_limits<double>::infinity();
  require(node == "nan", "must be a number");
  return std::numeric_limits<double>::quiet_NaN();
}

/// What the types alone do not ensure.
template <class T>
void validate(const T& value) {
  if constexpr (std::is_same_v<T, Shard>) {
    require(1 <= value.index && value.index <= value.count, "must have an index from 1 to count");
  } else if constexpr (std::is_same_v<T, Series>) {
    const bool needs_z = value.style == SeriesStyle::map || !value.z.empty();
    require(value.y.size() == value.x.size() && (!needs_z || value.z.size() == value.x.size()),
            "must have as many values of y and z as of x");
  } else if constexpr (std::is_same_v<T, Statistics>) {
    require(value.failures <= value.points && value.undecided <= value.points - value.failures &&
                value.declined <= value.points - value.failures - value.undecided,
            "has more failures and undecided points than points");
  }
}

template <class T>
void decode(const Node& node, T& value);

template <class T>
void decode_member(const Node& object, const char* key, T& member,
                   std::optional<MayBeAbsent> later = {}) {
  try {
    if (const auto found = object.find(key); found != object.end()) return decode(*found, member);
    require(is_optional<T> || later, "is missing");
  } catch (Damage& damage) {
    damage.place = fmt::format(".{}{}", key, damage.place);
    throw;
  }
}

template <class T>
void decode(const Node& node, T& value) {
  if constexpr (std::is_same_v<T, std::string>) {
    require(node.is_string(), "must be text");
    value = node.get<std::string>();
  } else if constexpr (std::is_same_v<T, CellKey>) {
    std::string id;
    decode(node, id);
    value = CellKey::from_id(id);
  } else if constexpr (std::is_enum_v<T>) {
    std::string word;
    decode(node, word);
    constexpr auto known = spellings<T>();
    const auto found = std::find(known.begin(), known.end(), word);
    if (found == known.end()) throw Damage{fmt::format("cannot be '{}'", printable(word, 40))};
    value = static_cast<T>(found - known.begin());
  } else if constexpr (std::is_same_v<T, double>) {
    value = decode_number(node);
  } else if constexpr (std::is_same_v<T, bool>) {
    require(node.is_boolean(), "must be true or false");
    value = node.get<bool>();
  } else if constexpr (std::is_integral_v<T>) {
    require(node.is_number_unsigned(), "must be a whole number, 0 or more");
    require(std::in_range<T>(node.get<std::uint64_t>()), "is too large");
    value = node.get<T>();
  } else if constexpr (is_optional<T>) {
    if (node.is_null()) return;
    value = typename T::value_type{};
    decode(node, *value);
  } else if constexpr (is_list<T>) {
    require(node.is_array(), "must be a list");
    try {
      for (const Node& item : node) decode(item, value.emplace_back());
    } catch (Damage& damage) {
      damage.place = fmt::format("[{}]{}", value.size() - 1, damage.place);
      throw;
    }
  } else if constexpr (is_map<T>) {
    require(node.is_object(), "must be an object");
    for (const auto& item : node.items()) decode(item.value(), value[item.key()]);
  } else {
    require(node.is_object(), "must be an object");
    fields(value, [&](const char* key, auto& member, auto... later) {
      decode_member(node, key, member, later...);
    });
    validate(value);
  }
}

/// The parser copes with any depth, but a walk through the document would overflow the stack.
bool is_shallow(int depth, Node::parse_event_t /*event*/, Node& /*parsed*/) {
  constexpr int deepest = 64;
  if (depth > deepest) throw InputError{"damaged results: they are nested too deeply"};
  return true;
}

Node parse_document(std::string_view text) {
  try {
    return Node::parse(text, is_shallow);
  } catch (const Node::exception& error) {
    const std::string_view message = error.what();  // "[json.exception.kind.101] cause"
    throw InputError{"not valid JSON: " + printable(message.substr(message.find("] ") + 2))};
  }
}

/// A repeated cell would hide its twin in every table.
void require_distinct_cells(const Results& results) {
  std::set<std::pair<std::string_view, CellKey>> seen;
  for (const Cell& cell : results.cells) {
    if (!seen.insert({cell.candidate, cell.key}).second) {
      throw InputError{fmt::format("damaged results: the cell {} [{}] appears twice",
                                   printable(cell.key.id()), printable(cell.candidate))};
    }
  }
}

/// Nothing tells what was changed, so nothing in such results counts as judged.
void note_change(Results& results) {
  for (const CandidateInfo& candidate : results.provenance.candidates) {
    results.unjudged.push_back({candidate.name, "stored results",
                                "they were changed after they were written; compute them again"});
  }
}

/// Release 0.2 kept a cell's unsound values as examples of ranges, and some of them twice.
void read_examples_of_spans(const Node& document, Results& results) {
  for (std::size_t i = 0; i < results.cells.size(); ++i) {
    const Node spans = document.at("cells").at(i).value("unsound_spans", Node::array());
    for (const Node& span : spans)
      decode_member(span, "examples", results.cells[i].unsound, may_be_absent);
  }
}

Results decode_results(const Node& document) {
  if (!document.contains("format") || document.at("format") != results_format) {
    throw InputError{
        fmt::format(R"(not a results.json of ellcheck: "format" is not "{}")", results_format)};
  }
  try {
    int version = 0;
    decode_member(document, "version", version);
    if (version > results_version) {
      throw InputError{fmt::format(
          "the results have format version {}, and this ellcheck reads up to {}; use a newer one",
          version, results_version)};
    }
    if (version == 0) throw InputError{"damaged results: version cannot be 0"};
    Results results;
    decode(document, results);
    require_distinct_cells(results);
    if (!document.contains("digest") && results.provenance.revision < first_revision_with_digest) {
      migrate(results);
      read_examples_of_spans(document, results);
    } else if (document.value("digest", Node{}) != digest_of(document)) {
      note_change(results);
    }
    return results;
  } catch (const Damage& damage) {
    throw InputError{fmt::format("damaged results: {} {}", damage.place.substr(1), damage.what())};
  }
}

}  // namespace
}  // namespace ellcheck::json

namespace ellcheck {

Results results_from_json(std::string_view text) {
  return json::decode_results(json::parse_document(text));
}

Results read_results(const std::string& path) {
  const std::string text = read_text_file(path, std::size_t{256} << 20);
  try {
    return results_from_json(text);
  } catch (const InputError& error) {
    throw InputError{fmt::format("{}: {}", printable(path), error.what())};
  }
}

}  // namespace ellcheck
