#include "content/changes.hpp"

#include <algorithm>
#include <array>
#include <map>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "content/claims.hpp"
#include "content/totals.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

/// One thing by which a cell may change. Less is better.
struct Measure {
  const char* name;
  double value;
  std::string shown;
};

std::array<Measure, 6> measures_of(const Cell& cell) {
  const Statistics& s = cell.statistics;
  const auto count = [](const char* name, std::uint64_t number) {
    return Measure{name, static_cast<double>(number), grouped(number)};
  };
  const double verdict = cell.verdict == Verdict::fail        ? 2
                         : cell.verdict == Verdict::undecided ? 1
                                                              : 0;
  return {count("points without a value", s.failures),
          count("undecided points", s.undecided),
          {"greatest error", s.max, format_error(s.max)},
          count("points over budget", s.over_budget),
          {"median error", s.median, format_error(s.median)},
          {"verdict", verdict, std::string{name_of(cell.verdict)}}};
}

struct Difference {
  bool worse = false;
  std::string what;  ///< Empty if nothing changed in the digits shown.
};

/// As in the gate, a cell that is worse in any way is worse, whatever else has improved.
Difference difference(const Cell& before, const Cell& now) {
  const auto old_measures = measures_of(before);
  const auto new_measures = measures_of(now);
  Difference found;
  for (std::size_t i = 0; i < new_measures.size(); ++i) {
    const Measure& from = old_measures.at(i);
    const Measure& to = new_measures.at(i);
    if (from.shown == to.shown || from.value == to.value) continue;
    // Points that had no value before may well raise the other figures now.
    if (i == 0 && to.value < from.value && now.verdict == Verdict::pass) {
      return {false, fmt::format("{} {} → {}", to.name, from.shown, to.shown)};
    }
    const bool worse = !(to.value < from.value);
    if (found.what.empty() || (worse && !found.worse)) {
      found = {worse, fmt::format("{} {} → {}", to.name, from.shown, to.shown)};
    }
  }
  return found;
}

Table change_table(const char* id, const char* title) {
  return {.id = id,
          .title = title,
          .columns = {{.name = "Cell", .prose = true},
                      {.name = "Candidate", .prose = true},
                      {"Now"},
                      {.name = "Change", .prose = true}}};
}

Table changed_claims(const Results& earlier, const Results& results, const Anchors& anchors) {
  Table table{
      .id = "changes claims",
      .title = "Verdicts that changed",
      .columns = {
          {.name = "Place", .prose = true}, {.name = "Form", .prose = true}, {"Before"}, {"Now"}}};
  for (const Claim& claim : results.claims) {
    const auto old = std::find_if(earlier.claims.begin(), earlier.claims.end(),
                                  [&](const Claim& other) { return other.id == claim.id; });
    if (old == earlier.claims.end()) continue;
    for (const auto form : {&Claim::printed, &Claim::corrected}) {
      const auto& before = (*old).*form;
      const auto& now = claim.*form;
      if (!before || !now || before->verdict == now->verdict) continue;
      table.rows.push_back({{.text = claim.place, .link = anchors.of(claim)},
                            {form == &Claim::printed ? "as printed" : "as corrected"},
                            verdict_entry(before->verdict),
                            verdict_entry(now->verdict)});
    }
  }
  return table;
}

std::string earlier_run(const Provenance& before, const Provenance& now) {
  std::string text = fmt::format("The earlier run was made by ellcheck {} ({}).", before.version,
                                 scope_of(before));
  if (before.level != now.level || before.seed != now.seed) {
    text += " Its points were others, so small differences mean nothing.";
  }
  return text;
}

}  // namespace

Changes changes_since(const Results& earlier, const Results& results, const Anchors& anchors) {
  const bool one_each =
      earlier.provenance.candidates.size() == 1 && results.provenance.candidates.size() == 1;
  const auto key = [&](const Results& run, const Cell& cell) {
    const bool is_the_one = one_each && cell.candidate == run.provenance.candidates.front().name;
    return std::pair{is_the_one ? "" : cell.candidate, cell.id};
  };
  std::map<std::pair<std::string, std::string>, const Cell*> unmatched;
  for (const Cell& cell : earlier.cells) {
    if (cell.statistics.points > 0) unmatched[key(earlier, cell)] = &cell;
  }

  Table worse = change_table("changes worse", "Worse");
  Table better = change_table("changes better", "Better");
  Table added = change_table("changes new", "New");
  Table missing = change_table("changes missing", "No longer measured");
  std::size_t unchanged = 0;
  for (const Cell& cell : results.cells) {
    if (cell.statistics.points == 0) continue;
    const auto match = unmatched.extract(key(results, cell));
    const Difference change = match ? difference(*match.mapped(), cell) : Difference{false, "new"};
    if (change.what.empty()) {
      ++unchanged;
      continue;
    }
    Table& table = !match ? added : change.worse ? worse : better;
    table.rows.push_back(
        {{cell.id}, {cell.candidate}, error_entry({&cell}, anchors), {change.what}});
  }
  for (const auto& [name, cell] : unmatched) {
    missing.rows.push_back(
        {{cell->id}, {cell->candidate}, {"–", Shade::muted}, {"was " + cell_headline(*cell)}});
  }

  const Table claims = changed_claims(earlier, results, anchors);
  Changes changes{
      .counts = fmt::format("{} worse, {} better, {} unchanged", counted(worse.rows.size(), "cell"),
                            grouped(better.rows.size()), grouped(unchanged)),
      .earlier = earlier_run(earlier.provenance, results.provenance),
      .tables = {worse, better, added, missing, claims}};
  if (!added.rows.empty()) changes.counts += ", " + grouped(added.rows.size()) + " new";
  if (!missing.rows.empty())
    changes.counts += ", " + grouped(missing.rows.size()) + " no longer measured";
  if (!claims.rows.empty())
    changes.counts += "; " + counted(claims.rows.size(), "verdict") + " changed";
  std::erase_if(changes.tables, [](const Table& table) { return table.rows.empty(); });
  return changes;
}

}  // namespace ellcheck::reports
