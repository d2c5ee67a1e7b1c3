#include "content/changes.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "content/claims.hpp"
#include "content/defect_changes.hpp"
#include "content/totals.hpp"
#include "text/wording.hpp"

#include "checks/model/regression.hpp"

namespace ellcheck::reports {
namespace {

struct Difference {
  bool worse = false;
  std::string what;  ///< Empty if nothing changed in the digits shown.
};

/// As in the gate, a cell that is worse in any way is worse, whatever else has improved.
Difference difference(const Cell& before, const Cell& now) {
  const auto fall = [](const Cell& from, const Cell& to) -> std::string {
    if (std::string what = regression(to, exact_mark_of(from)).what; !what.empty()) return what;
    if (to.statistics.undecided > from.statistics.undecided)
      return fmt::format("undecided points {} → {}", from.statistics.undecided,
                         to.statistics.undecided);
    return from.verdict == Verdict::pass && to.verdict == Verdict::fail ? "verdict pass → fail"
                                                                        : "";
  };
  if (std::string what = fall(before, now); !what.empty()) return {true, what};
  return {false, fall(now, before).empty() ? "" : "was " + cell_headline(before)};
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
    return std::pair{is_the_one ? "" : cell.candidate, cell.key.id()};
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
        {{cell.key.id()}, {cell.candidate}, error_entry({&cell}, anchors), {change.what}});
  }
  for (const auto& [name, cell] : unmatched) {
    missing.rows.push_back({{cell->key.id()},
                            {cell->candidate},
                            {"–", Shade::muted},
                            {"was " + cell_headline(*cell)}});
  }

  const Table claims = changed_claims(earlier, results, anchors);
  Changes changes{
      .counts = fmt::format("{} worse, {} better, {} unchanged", counted(worse.rows.size(), "cell"),
                            grouped(better.rows.size()), grouped(unchanged)),
      .earlier = earlier_run(earlier.provenance, results.provenance),
      .tables = {grade_change_table(earlier, results), defect_change_table(earlier, results), worse,
                 better, added, missing, claims}};
  if (const std::string defects = defect_change_counts(results); !defects.empty())
    changes.counts.insert(0, defects + "; ");
  if (!added.rows.empty()) changes.counts += ", " + grouped(added.rows.size()) + " new";
  if (!missing.rows.empty())
    changes.counts += ", " + grouped(missing.rows.size()) + " no longer measured";
  if (!claims.rows.empty())
    changes.counts += "; " + counted(claims.rows.size(), "verdict") + " changed";
  std::erase_if(changes.tables, [](const Table& table) { return table.rows.empty(); });
  return changes;
}

}  // namespace ellcheck::reports
