#include "checks/run/gather.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "checks/functions/defects/summary.hpp"
#include "checks/judge/coverage.hpp"
#include "checks/run/runner.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck {
namespace {

template <class Item>
std::vector<Item> in_job_order(std::vector<Results>& parts, std::vector<Item> Results::*items) {
  std::multimap<std::uint32_t, Item*> ordered;  // keeps the order of equal keys
  for (Results& part : parts) {
    for (Item& item : part.*items) ordered.emplace(item.job, &item);
  }
  std::vector<Item> all;
  all.reserve(ordered.size());
  for (const auto& [job, item] : ordered) all.push_back(std::move(*item));
  return all;
}

/// One finding for each candidate, subject and kind.
std::vector<Finding> distinct_findings(const std::vector<Results>& parts) {
  std::set<Finding> sorted;
  for (const Results& part : parts) sorted.insert(part.findings.begin(), part.findings.end());
  std::set<std::tuple<std::string, std::string, std::string>> kinds;
  std::vector<Finding> findings;
  for (const Finding& finding : sorted) {
    const std::string& kind = finding.kind.empty() ? finding.message : finding.kind;
    if (kinds.emplace(finding.candidate, finding.subject, kind).second) findings.push_back(finding);
  }
  return findings;
}

/// What differs between the runs that two shards come from; empty if nothing does.
std::string_view mismatch(const Provenance& a, const Provenance& b) {
  if (a.shard.count != b.shard.count) return "number of shards";
  if (a.version != b.version) return "version of ellcheck";
  if (a.revision != b.revision) return "revision of the checks";
  if (a.compiler != b.compiler) return "compiler";
  if (a.reference != b.reference) return "reference";
  if (a.level != b.level) return "level";
  if (a.seed != b.seed) return "seed";
  if (a.candidates != b.candidates) return "candidates";
  if (a.only != b.only) return "functions";
  if (a.settings != b.settings) return "settings or kept cases";
  return a.command != b.command ? "command" : "";
}

}  // namespace

Results gather(Provenance provenance, std::vector<Results> parts,
               const std::vector<CandidatePtr>& candidates) {
  Results whole{std::move(provenance), in_job_order(parts, &Results::cells),
                in_job_order(parts, &Results::claims), distinct_findings(parts),
                in_job_order(parts, &Results::figures)};
  whole.mix_ups = in_job_order(parts, &Results::mix_ups);
  for (const Results& part : parts) {
    if (part.guide) whole.guide = part.guide;
    whole.unjudged.insert(whole.unjudged.end(), part.unjudged.begin(), part.unjudged.end());
  }
  std::sort(whole.unjudged.begin(), whole.unjudged.end());
  account_for_functions(whole);
  if (whole.provenance.shard.count == 1)
    summarize_grades(whole, run_share(defect_jobs(whole, candidates), {}, {}));
  return whole;
}

Results merge_shards(std::vector<Results> shards, const std::vector<CandidatePtr>& candidates) {
  if (shards.empty()) throw InputError{"there are no shards to merge"};
  Provenance whole = shards.front().provenance;
  const Shard first = whole.shard;
  std::set<int> seen;
  for (const Results& results : shards) {
    const Shard shard = results.provenance.shard;
    if (const std::string_view what = mismatch(whole, results.provenance); !what.empty()) {
      throw InputError{fmt::format("mismatched shards: {}/{} and {}/{} differ in their {}",
                                   first.index, first.count, shard.index, shard.count, what)};
    }
    if (!seen.insert(shard.index).second) {
      throw InputError{fmt::format("shard {}/{} is repeated", shard.index, shard.count)};
    }
  }
  for (int index = 1; index <= first.count; ++index) {
    if (!seen.contains(index)) {
      throw InputError{fmt::format("shard {}/{} is missing", index, first.count)};
    }
  }
  if (first.count == 1) return std::move(shards.front());  // whole already, with its defects
  whole.shard = {};
  return gather(std::move(whole), std::move(shards), candidates);
}

}  // namespace ellcheck
