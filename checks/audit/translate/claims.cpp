#include "checks/audit/translate/claims.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checks/audit/claims/audit.hpp"
#include "checks/audit/translate/original.hpp"
#include "checks/formula/evaluation/model.hpp"
#include "checks/formula/notation/translate.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

/// Some cases, and a range that picks signs of g2 in them.
struct Restriction {
  std::vector<std::string> cases;
  std::string range;
};

std::vector<Restriction> restrictions_to(Kinds kinds, Kinds reached, bool has_free_invariants) {
  std::vector<Restriction> all;
  for (const LatticeKind& kind : lattice_kinds) {
    if (!kinds[kind.index()]) continue;
    const Kinds of_case = kinds_of_case(kind);
    std::size_t signs = 0;
    for (const LatticeKind& member : lattice_kinds) {
      if ((kinds & of_case)[member.index()]) signs |= std::size_t{1} << (member.signs.g2 + 1);
    }
    const std::string on_the_axis = !has_free_invariants ? "g2 >= 0, g2 <= 0"
                                    : kind.signs.g3 > 0  ? "g2 in {0}, g3 in 0..inf"
                                                         : "g2 in {0}, g3 in -inf..0";
    const std::array<std::string, 8> ranges{"",       "g2 < 0",  on_the_axis, "g2 <= 0",
                                            "g2 > 0", "g2 != 0", "g2 >= 0",   ""};
    const std::string range = (kinds & of_case) == (reached & of_case) ? "" : ranges.at(signs);
    auto same = std::ranges::find(all, range, &Restriction::range);
    if (same == all.end()) same = all.insert(same, {{}, range});
    same->cases.push_back(kind.case_name());
    kinds &= ~of_case;
  }
  return all;
}

Problem restricted(Problem problem, const Restriction& restriction) {
  problem.cases = restriction.cases;
  if (!restriction.range.empty()) problem.given.push_back({true, restriction.range});
  return problem;
}

/// The formula and its correction on the kinds that two of their versions share.
struct Part {
  Kinds kinds;
  Problem printed;
  std::optional<Problem> corrected;
};

class ClaimTranslator {
 public:
  ClaimTranslator(const Entry& entry, const Problem& printed, const Change& change,
                  Calculator& calculator)
      : entry_{&entry}, printed_{&printed}, change_{&change}, calculator_{&calculator} {}

  TranslatedClaim run(Kinds wanted) {
    std::vector<Part> parts = parts_in({.kinds = wanted});
    const auto shares_clauses = [](const Part& part) {
      return !part.corrected || part.corrected->given == part.printed.given;
    };
    if (!std::ranges::all_of(parts, shares_clauses))
      parts = parts_in({.has_clauses_inline = true, .kinds = wanted});
    Kinds reached = ~kinds_of(*printed_) | ~wanted;
    for (const Part& part : parts) reached |= part.kinds;
    for (const Part& part : parts) {
      if (parts.size() == 1 && wanted == kinds_of(*printed_)) {
        add(part, {printed_->cases}, false);
        continue;
      }
      const auto is_invariant = [](const Variable& v) {
        return v.domain == Variable::Domain::invariant;
      };
      const Problem native = translate(*printed_).native;
      const bool is_free =
          !native.formula.empty() && std::ranges::any_of(compile(native).variables, is_invariant);
      for (const Restriction& restriction : restrictions_to(part.kinds, reached, is_free))
        add(part, restriction, true);
    }
    for (std::size_t i = 0; result_.entries.size() > 1 && i < result_.entries.size(); ++i) {
      Claim& claim = result_.entries[i].claim;
      claim.id += fmt::format("/{}", i + 1);
      if (i > 0) claim.table_place.reset();
    }
    if (!result_.entries.empty()) return result_;
    Entry kept = *entry_;
    kept.printed = in_old_labels(*printed_);
    return {{kept}, {"it has a value in none of these cases"}};
  }

 private:
  std::vector<Part> parts_in(const TranslationForm& form) {
    result_.shortfalls.clear();
    const std::vector<Version> versions =
        translated(*printed_, *change_, form, *calculator_).versions;
    const std::vector<Version> corrections =
        entry_->corrected ? translated(*entry_->corrected, *change_, form, *calculator_).versions
                          : std::vector<Version>{{~Kinds{}}};
    std::vector<Part> parts;
    Kinds untranslated;
    for (const Version& version : versions) {
      for (const Version& correction : corrections) {
        const Kinds kinds = version.kinds & correction.kinds;
        const Version& weaker = correction.gap > version.gap ? correction : version;
        if (kinds.none()) continue;
        if (weaker.gap == Version::Gap::failed)
          result_.shortfalls.push_back(fmt::format("{}: {}", kinds_text(kinds), weaker.reason));
        if (weaker.gap == Version::Gap::none) {
          parts.push_back({kinds, version.problem, {}});
          if (entry_->corrected) parts.back().corrected = correction.problem;
          // A formula without labels has not said which convention its correction needs.
          if (!correction.problem.conventions.empty())
            parts.back().printed.conventions = correction.problem.conventions;
        } else if (weaker.gap == Version::Gap::failed || version.gap == Version::Gap::none) {
          untranslated |= kinds;
        }
      }
    }
    if (untranslated.any())
      parts.push_back({untranslated, in_old_labels(*printed_), entry_->corrected});
    return parts;
  }

  [[nodiscard]] Problem in_old_labels(const Problem& problem) const {
    Problem old = without_overridden_clauses(problem);
    if (change_->from) old.conventions = {change_->from};
    return old;
  }

  /// A claim that is known to be at fault may hold in some of the cases.
  void add(const Part& part, const Restriction& restriction, bool is_narrower) {
    Entry& entry = result_.entries.emplace_back(*entry_);
    entry.printed = restricted(part.printed, restriction);
    if (is_narrower) {
      entry.claim.summary += fmt::format(
          "{}for {}{}{}", entry.claim.summary.empty() ? "" : ", ", join(restriction.cases, " "),
          restriction.range.empty() ? "" : " with ", restriction.range);
    }
    if (part.corrected) entry.corrected = restricted(*part.corrected, restriction);
    const bool was_for_several = change_->from && printed_->conventions.size() != 1;
    if (entry.expected == FormulaVerdict::holds || (!is_narrower && !was_for_several)) return;
    entry.expected = audit_formula(restricted(in_old_labels(*printed_), restriction), *calculator_,
                                   {.explains = false})
                         .verdict;
  }

  const Entry* entry_;
  const Problem* printed_;
  const Change* change_;
  Calculator* calculator_;
  TranslatedClaim result_;
};

}  // namespace

Kinds kinds_of(const Problem& problem) {
  Kinds kinds;
  for (const std::string& name : problem.cases) kinds |= read_kinds(name);
  return problem.cases.empty() ? ~kinds : kinds;
}

TranslatedClaim translated_claim(const Entry& entry, Change change, Kinds wanted,
                                 Calculator& calculator) {
  if (!entry.printed) return {{entry}};
  const Problem& printed = *entry.printed;
  wanted &= kinds_of(printed);
  if (wanted.none()) return {};
  const auto is_stated = [&](const ConventionPtr& convention) {
    return std::ranges::any_of(printed.conventions, [&](const ConventionPtr& stated) {
      return stated->rules == convention->rules;
    });
  };
  const bool is_for_others = change.from && !printed.conventions.empty() && !is_stated(change.from);
  const bool misses_new_labels = is_for_others && !is_stated(change.to);
  if (is_for_others) change.from = change.to = nullptr;
  try {
    TranslatedClaim result = ClaimTranslator{entry, printed, change, calculator}.run(wanted);
    const Problem native = translate(printed).native;
    if (misses_new_labels && !native.formula.empty() && compile(native).labels.any())
      result.shortfalls.push_back("its labels are those of " + printed.conventions.front()->name);
    return result;
  } catch (const InputError& error) {
    Entry kept = entry;
    kept.printed = without_overridden_clauses(printed);
    return {{kept}, {error.what()}};
  }
}

}  // namespace ellcheck::audit
