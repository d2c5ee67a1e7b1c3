#include <fmt/format.h>

#include <algorithm>

#include "checks/gate/faults/compare.hpp"
#include "checks/gate/faults/record.hpp"
#include "checks/gate/fit.hpp"
#include "checks/gate/gate.hpp"
#include "checks/model/regression.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/folder_lock.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

namespace {

std::string one_line(std::string_view text) { return printable(text, 4096); }

void require_comparable(const Baseline& old, const Provenance& run, const std::string& reason) {
  require_own_baseline(old, run.candidates.at(0));
  if (reason.empty() || !run.only.empty()) require_same_grade(old, run.candidates.at(0));
  if (!same_points(old, run) && (reason.empty() || !run.only.empty())) {
    throw InputError{fmt::format(
        "the baseline was made at level {} with seed {}; moving it to other points takes "
        "--loosen REASON and a run without --only",
        old.level, old.seed)};
  }
}

/// The usual mistake that gives the values of the cell's function; empty if none does.
std::string mistake_in(const Cell& faulty, const Results& results) {
  for (const Cell& cell : results.cells) {
    if (!cell.diagnosis.empty() && cell.key.without_region() == faulty.key.without_region())
      return cell.diagnosis;
  }
  for (const Defect& defect : results.defects) {
    if (!defect.diagnosis.empty() &&
        std::count(defect.cells.begin(), defect.cells.end(), faulty.key.id()) > 0)
      return defect.diagnosis;
  }
  return "";
}

/// Takes off a line the faults that are gone for sure. Returns whether there were any.
bool drop_mended_faults(Mark& mark, const PlacedValues& values) {
  if (!mark.graded || values.cell().statistics.points < mark.points) return false;
  const std::vector<KnownFault> all = mark.graded->faults;
  return 0 < std::erase_if(mark.graded->faults, [&](const KnownFault& fault) {
           if (values.size() == 0) return fault.instability > clear_factor;
           return fault.kind != KnownFault::Kind::range && fault.instability > clear_instability &&
                  is_mended(fault, all, values);
         });
}

/// Whether the new line would know its faults better: by measured places, or as far smaller.
bool has_tighter_faults(const Mark& now, const Mark& before) {
  if (!now.graded || !before.graded) return false;
  const auto is_place = [](const KnownFault& fault) {
    return fault.kind != KnownFault::Kind::range;
  };
  const auto greatest = [](const std::vector<KnownFault>& faults) {
    return faults.empty() ? 1 : std::ranges::max(faults, {}, &KnownFault::instability).instability;
  };
  const std::vector<KnownFault>& old = before.graded->faults;
  const std::vector<KnownFault>& left = now.graded->faults;
  if (greatest(old) > clear_instability && std::ranges::none_of(old, is_place) &&
      std::ranges::any_of(left, is_place))
    return true;
  return clear_factor_of_one_value * greatest(left) < greatest(old);
}

Baseline heading_for(const Results& results, const Baseline* old, const std::string& reason) {
  const Provenance& run = results.provenance;
  if (run.shard.count > 1) {
    throw InputError{"one shard cannot update a baseline; merge the shards and use --from"};
  }
  if (run.level.empty()) throw InputError{"a graded table has no baseline"};
  const CandidateInfo& candidate = run.candidates.at(0);
  Baseline baseline{.candidate = candidate_line(candidate.name),
                    .level = run.level,
                    .seed = run.seed,
                    .revision = run.revision,
                    .required = candidate.own ? candidate.required : candidate.grade(),
                    .type = candidate.type,
                    .comments = {{"candidate", "# Written by 'ellcheck gate --update'.\n"}}};
  if (old == nullptr) return baseline;
  require_comparable(*old, run, reason);
  baseline.cells = old->cells;
  baseline.comments = old->comments;
  const auto has_grades = [](const Cell& cell) { return cell.grading.has_value(); };
  if (std::none_of(results.cells.begin(), results.cells.end(), has_grades))
    baseline.required = old->required;
  // Until a run has recorded all the new cells, the rest must stay new.
  const bool whole =
      run.only.empty() && std::none_of(results.unjudged.begin(), results.unjudged.end(),
                                       [](const Unjudged& item) { return item.asked; });
  baseline.revision = whole ? std::max(old->revision, run.revision) : old->revision;
  if (reason.empty()) return baseline;
  for (const CellKey& key : missing_cells(results, *old))
    baseline.cells[key] = {std::nullopt, one_line(reason)};
  return baseline;
}

}  // namespace

Baseline updated_baseline(const Results& results, const Baseline* old, const std::string& reason) {
  const Provenance& run = results.provenance;
  Baseline baseline = heading_for(results, old, reason);
  const KnownFaultRule known_faults{results};
  for (const Cell& cell : results.cells) {
    if (cell.derived && !cell.rule.is_set()) baseline.cells.erase(cell.key);
    const bool faulty = cell.verdict == Verdict::fail;
    if (known_faults.is_unanswered(cell) ||
        (cell.verdict != Verdict::pass && !(faulty && known_faults.admits(cell))))
      continue;
    const auto entry = baseline.cells.find(cell.key);
    Mark* before =
        entry != baseline.cells.end() && entry->second.mark ? &*entry->second.mark : nullptr;
    const PlacedValues values{cell};
    bool loosens = before != nullptr ? !compare_cell(values, *before, *old).worse.what.empty()
                                     : faulty && old != nullptr && !is_new_to(*old, cell, run);
    const bool has_mended = before != nullptr && drop_mended_faults(*before, values);
    if (loosens && reason.empty()) continue;
    if (const std::string mistake = before == nullptr && faulty ? mistake_in(cell, results) : "";
        !mistake.empty()) {
      if (reason.empty()) {
        throw InputError{
            fmt::format("the baseline was not written, since {} has a usual mistake: {}. Mend "
                        "that, or record it with --update --loosen REASON",
                        cell.key.subject, mistake)};
      }
      loosens = true;
    }
    // Our library gives the same bits in every build.
    Mark mark =
        cell.rule.grade && !run.candidates.at(0).own ? graded_mark_of(cell) : exact_mark_of(cell);
    if (mark.graded) mark.graded->faults = faults_to_record(values, results.defects);
    const bool comparable =
        before != nullptr && same_points(*old, run) && old->required == baseline.required;
    if (comparable && !loosens && !has_mended && !is_clearly_better(mark, *before) &&
        !has_tighter_faults(mark, *before))
      continue;
    BaselineEntry& updated = baseline.cells[cell.key];
    updated.mark = mark;
    if (loosens) updated.reason += (updated.reason.empty() ? "" : "; ") + one_line(reason);
  }
  return baseline;
}

BaselineUpdate update_baseline_file(const std::filesystem::path& file, const Results& results,
                                    const std::string& reason) {
  const FolderLock lock{weakly_canonical(absolute(file)).parent_path()};
  std::optional<Baseline> old;
  if (exists(file)) old = parse_baseline(read_text_file(file), file.string());
  BaselineUpdate update{updated_baseline(results, old ? &*old : nullptr, reason)};
  if (old) update.fixed = fixed_defects(results, *old);
  for (FixedDefect& fixed : update.fixed) fixed.recorded = true;
  // With no cells nothing was checked, which the verdict will say.
  update.written = !update.baseline.cells.empty() && old != update.baseline;
  if (update.written) replace_file(file, format_baseline(update.baseline));
  return update;
}

}  // namespace ellcheck
