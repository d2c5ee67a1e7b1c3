#include "checks/tables/grade/proposal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>

#include "checks/input/table/heading.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"
#include "checks/tables/eval/typed_values.hpp"
#include "checks/tables/grade/fits.hpp"

namespace ellcheck {
namespace {

std::optional<WrittenNumber> number_in(const std::string& cell) {
  if (auto number = read_number(cell)) return number;
  if (auto number = read_number(cell, DecimalMark::comma)) return number;
  try {
    if (auto formula = read_formula(cell)) return formula->number;
  } catch (const InputError&) {  // a label
    return std::nullopt;
  }
  return std::nullopt;
}

/// Names for the columns: the arguments of one fit, and every result that has no others.
struct Proposal {
  std::map<std::size_t, std::string> arguments;
  std::map<std::size_t, const ColumnFit*> results;
  bool degrees = false;
  int constant_arguments = 0;
  double evidence = 0;

  Proposal(const ColumnFit& base, std::span<const ColumnFit> fits)
      : arguments{base.arguments},
        degrees{base.degrees},
        constant_arguments{base.constant_arguments} {
    for (const ColumnFit& fit : fits) {
      // With a column phi, the name E would no longer mean the complete integral.
      const bool changes_meaning =
          fit.arguments.size() < arguments.size() && functions_named(fit.function->name).size() > 1;
      if (arguments.contains(fit.result) || (fit.degrees && !degrees) || changes_meaning ||
          !std::includes(arguments.begin(), arguments.end(), fit.arguments.begin(),
                         fit.arguments.end()) ||
          (fit.arguments == arguments && fit.degrees != degrees)) {
        continue;
      }
      const ColumnFit*& best = results[fit.result];
      if (best == nullptr || is_clearly_more(fit.evidence, best->evidence)) best = &fit;
    }
    for (const auto& entry : results) evidence += entry.second->evidence;
  }

  static bool is_clearly_more(double evidence, double other) { return evidence > 1.2 * other; }

  /// F with a constant amplitude may be K, which is likelier. A function and its inverse fit alike,
  /// but results usually stand to the right of arguments.
  [[nodiscard]] bool is_better_than(const Proposal& other) const {
    const auto rank = [](const Proposal& p) {
      return std::tuple{p.results.size(), -p.constant_arguments,
                        p.results.begin()->first > p.arguments.rbegin()->first};
    };
    if (is_clearly_more(evidence, other.evidence)) return true;
    return !is_clearly_more(other.evidence, evidence) && rank(*this) > rank(other);
  }
};

/// A table that calls its values sn, or its parameter m, is wrong if they are something else. Other
/// names would make it pass.
bool keeps_stated_names(const ColumnFit& fit, std::span<const std::string> headings,
                        const std::set<std::size_t>& used) {
  auto stated = function_names();
  stated.insert(stated.end(), {"m", "m1", "alpha"});
  const auto keeps = [&](std::size_t column, std::string_view name) {
    const Heading heading = read_heading(headings[column]);
    const bool is_stated =
        heading.name != "d" && names_one_of(headings[column], stated);  // d is no D
    if (!used.contains(column) && !is_stated) return headings[column] != skipped_heading;
    return ascii::same_letters(heading.name, name) &&
           (heading.unit_text.empty() || !heading.arguments.empty());
  };
  return keeps(fit.result, fit.function->name) &&
         std::ranges::all_of(fit.arguments,
                             [&](const auto& entry) { return keeps(entry.first, entry.second); });
}

}  // namespace

void ColumnProposer::offer(const TableReader& reader) {
  ++count_;
  for (std::size_t i = 0; i < contents_.size(); ++i) contents_[i].add(reader.cell(i), count_);
  rows_.offer([&reader] {
    Row row;
    for (std::size_t column = 0; column < reader.headings().size(); ++column) {
      const auto number = number_in(reader.cell(column));
      const bool is_decimal = number && number->re.is_decimal();
      row.push_back({number ? number->value() : NAN,
                     is_decimal ? std::pow(10.0, number->re.last_place) / 2 : 0});
    }
    return row;
  });
}

bool ColumnProposer::needs_name(std::size_t column) const {
  const ColumnContent& content = contents_[column];
  return headings_[column] != skipped_heading && !content.is_words() && !content.is_empty() &&
         !(column == 0 && content.counts_rows() && count_ > 2);
}

/// Fills the unnamed columns if the last ones are a block that stands several times, as z,wp,z,wp.
void ColumnProposer::repeat_side_by_side(std::vector<std::string>& names) const {
  for (std::size_t period = 2; 2 * period <= names.size(); ++period) {
    for (std::size_t start = names.size() % period; start + 2 * period <= names.size();
         start += period) {
      std::vector<std::string> filled = names;
      bool agrees = true;
      for (std::size_t i = start; i < names.size(); ++i) {
        for (std::size_t j = start + (i - start) % period; j < names.size() && !names[i].empty();
             j += period) {
          agrees = agrees && (filled[j].empty() || filled[j] == names[i]);
          filled[j] = names[i];
        }
      }
      for (std::size_t i = 0; i < names.size(); ++i)
        agrees = agrees && filled[i].empty() != needs_name(i);
      if (agrees) return filled.swap(names);
    }
  }
}

ColumnProposal ColumnProposer::propose(const Assignments& constants,
                                       const std::set<std::size_t>& used) const {
  std::vector<std::string> names(headings_.size());
  const auto unnamed = [&](const auto& has_name) {
    std::vector<std::string> numbers;
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (needs_name(i) && !has_name(i)) numbers.push_back(std::to_string(i + 1));
    }
    return join(numbers, ", ");
  };
  const auto is_named = [&](std::size_t i) { return !names[i].empty(); };
  if (count_ == 0 || unnamed([&](std::size_t i) { return used.contains(i); }).empty()) return {};
  auto fits = find_fits(rows_.items(), constants);
  std::erase_if(fits,
                [&](const ColumnFit& fit) { return !keeps_stated_names(fit, headings_, used); });
  if (fits.empty()) return {};
  Proposal best{fits.front(), fits};
  for (const ColumnFit& base : fits) {
    if (Proposal other{base, fits}; other.is_better_than(best)) best = std::move(other);
  }
  for (const auto& [column, name] : best.arguments) names[column] = name;
  for (const auto& [column, fit] : best.results) {
    names[column] = fmt::format("{}{}", fit->function->name, fit->in_parts ? "_re" : "");
    if (fit->in_parts) names[column + 1] = fmt::format("{}_im", fit->function->name);
  }
  if (!unnamed(is_named).empty()) repeat_side_by_side(names);
  const std::string left = unnamed(is_named);
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i].empty()) names[i] = needs_name(i) ? "?" : skipped_heading;
  }
  if (left.empty()) return {join(names, ","), best.degrees};
  return {.remark = fmt::format("some columns fit the names {}{}, but no function gives the "
                                "numbers under ? ({}), which may be wrong results",
                                join(names, ","), best.degrees ? " in degrees" : "", left)};
}

}  // namespace ellcheck
