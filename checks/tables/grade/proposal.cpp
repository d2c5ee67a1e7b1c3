#include "checks/tables/grade/proposal.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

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

}  // namespace

void ColumnProposer::offer(const TableReader& reader) {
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

std::string ColumnProposer::propose(const Assignments& constants) const {
  const auto fits = find_fits(rows_.items(), constants);
  if (fits.empty()) return "";
  Proposal best{fits.front(), fits};
  for (const ColumnFit& base : fits) {
    if (Proposal other{base, fits}; other.is_better_than(best)) best = std::move(other);
  }
  std::vector<std::string> names(rows_.items().front().size(), std::string{skipped_heading});
  for (const auto& [column, name] : best.arguments) names[column] = name;
  for (const auto& [column, fit] : best.results) names[column] = fit->function->name;
  return "--columns " + join(names, ",") + (best.degrees ? " --degrees" : "");
}

}  // namespace ellcheck
