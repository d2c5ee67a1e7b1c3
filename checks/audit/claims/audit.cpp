#include "checks/audit/claims/audit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "checks/audit/repair/repair.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

constexpr std::size_t longest_mendable = 1000;

bool has_parameter(const Translation& translation, std::string_view name) {
  return std::count(translation.parameters.begin(), translation.parameters.end(), name) > 0;
}

bool is_refuted(FormulaVerdict verdict) {
  return verdict == FormulaVerdict::fails || verdict == FormulaVerdict::conditional;
}

/// The readings in which the author of a failing formula may have meant it.
std::vector<std::pair<std::string, Reading>> other_readings(const Reading& given,
                                                            const Translation& translation) {
  std::vector<std::pair<std::string, Reading>> readings;
  const auto add = [&](const char* meaning) -> Reading& {
    return readings.emplace_back(meaning, given).second;
  };
  if (translation.takes_modulus) {
    add("the last argument as the parameter m").modulus = false;
  } else if (!has_parameter(translation, "m")) {
    add("the last argument as the modulus k").modulus = true;
  }
  const char* order = translation.notation == Notation::dlmf
                          ? "Pi's characteristic first"
                          : "Pi's amplitude first, as in the DLMF";
  add(order).swaps_pi_arguments = true;
  if (!translation.takes_modulus && !has_parameter(translation, "m")) {
    Reading& both = add("the modulus k last and Pi's amplitude first, as in the DLMF");
    both.modulus = both.swaps_pi_arguments = true;
  }
  add("a prime as a derivative").prime_is_derivative = true;
  add("half-periods in place of the invariants").takes_half_periods = true;
  add("its decimals as rounded to their last digit").decimals_are_rounded = true;
  add("the limit from above in place of a principal value").side_of_pole = 1;
  add("the limit from below in place of a principal value").side_of_pole = -1;
  return readings;
}

Effort slight(Effort effort) {
  effort.work = std::min(effort.work, 5e4);
  effort.limit = std::min(effort.limit, 4e5);
  return effort;
}

/// One formula, under one assumption about its unknown names.
class Audit {
 public:
  Audit(const Problem& problem, Unknowns unknowns, Calculator& calculator, const Effort& effort)
      : problem_{&problem},
        unknowns_{unknowns},
        calculator_{&calculator},
        effort_{effort},
        translation_{translate(problem, unknowns)} {}

  [[nodiscard]] const Translation& translation() const { return translation_; }

  FormulaResult& judged() {
    if (!translation_.native.formula.empty())
      judgement_ = judge(translation_.native, *calculator_, effort_);
    FormulaResult& result = judgement_.result;
    result.formula = problem_->formula;
    result.reading = {
        std::string{notation_names.at(static_cast<std::size_t>(translation_.notation))},
        translation_.conventions,
        translation_.in_full,
        {},
        translation_.needs};
    return result;
  }

  FormulaResult explained() {
    judged();
    explain();
    return judgement_.result;
  }

  /// Adds other readings and repairs to the result. True if one of them holds.
  bool explain() {
    FormulaResult& result = judgement_.result;
    if (!effort_.explains || !result.reading) return false;
    std::vector<OtherReading>& others = result.reading->others = readings_of_note();
    if (!is_refuted(result.verdict)) return false;
    const auto holds = [](const OtherReading& other) {
      return other.verdict == FormulaVerdict::holds;
    };
    if (std::any_of(others.begin(), others.end(), holds)) return true;
    // A slip spoils whole cells, not part of a range; and a replayed point has no fresh ones.
    const bool spoilt =
        result.verdict == FormulaVerdict::fails || count_cells(result, FormulaVerdict::fails) > 0;
    if (spoilt && effort_.repairs && judgement_.failure && problem_->at.empty() &&
        problem_->formula.size() <= longest_mendable)
      result.repairs = find_repairs(*problem_, unknowns_, judgement_, *calculator_, effort_);
    return !result.repairs.empty();
  }

 private:
  /// Those that do better. Where the last argument is a bare k, its other reading is of note
  /// whenever the verdict differs, since a formula may hold by mistake.
  std::vector<OtherReading> readings_of_note() {
    const FormulaVerdict verdict = judgement_.result.verdict;
    const bool has_bare_k = !translation_.takes_modulus &&
                            (has_parameter(translation_, "k") || has_parameter(translation_, "k'"));
    std::vector<OtherReading> found;
    std::vector<std::string> tried{translation_.native.formula};
    for (const auto& [meaning, reading] : other_readings(problem_->reading, translation_)) {
      const bool is_in_doubt = has_bare_k && reading.modulus == true && !reading.swaps_pi_arguments;
      // Almost any reading makes two sides differ.
      const bool is_loose = translation_.native.formula.find("!=") != std::string::npos;
      if ((!is_refuted(verdict) || is_loose) && !is_in_doubt) continue;
      Problem other = *problem_;
      other.reading = reading;
      try {
        const Translation translation = translate(other, unknowns_);
        if (translation.needs != translation_.needs || translation.native.formula.empty() ||
            std::count(tried.begin(), tried.end(), translation.native.formula) > 0)
          continue;
        tried.push_back(translation.native.formula);
        const FormulaVerdict its =
            judge(translation.native, *calculator_,
                  {effort_.work / 4, false, effort_.seed, false, effort_.limit / 4})
                .result.verdict;
        if (its == FormulaVerdict::holds ? its != verdict : is_in_doubt && its != verdict)
          found.push_back({meaning, its});
        if (its == FormulaVerdict::holds) break;
      } catch (const InputError&) {
        // The text has no such reading.
      }
    }
    return found;
  }

  const Problem* problem_;
  Unknowns unknowns_;
  Calculator* calculator_;
  Effort effort_;
  Translation translation_;
  Judgement judgement_;
};

/// The sides that can be judged may refute a formula, but cannot confirm it.
FormulaResult audit_known_sides(const Problem& problem, Calculator& calculator,
                                const Effort& effort) {
  FormulaResult result = Audit{problem, Unknowns::left_out, calculator, slight(effort)}.judged();
  if (is_refuted(result.verdict)) {
    result = Audit{problem, Unknowns::left_out, calculator, effort}.explained();
  } else {
    result.note = result.verdict == FormulaVerdict::holds ? "the other sides agree" : "";
    result.verdict = FormulaVerdict::undecided;
    result.cells.clear();
  }
  return result;
}

std::vector<std::string> check_translation(const Problem& problem, const Translation& translation) {
  if (translation.native.formula.empty()) return {};
  try {
    return validate(translation.native);
  } catch (const InputError& error) {
    if (translation.native.formula == problem.formula) throw;
    throw InputError{
        fmt::format("read as '{}': {}", printable(translation.native.formula), error.what())};
  }
}

/// Those without a look of their own in which the text makes sense. All its names must be known,
/// since LaTeX would take any word for a product of its letters.
std::vector<std::string> notations_that_read(Problem problem) {
  std::vector<std::string> names;
  for (const Notation notation : {Notation::latex, Notation::maple, Notation::python}) {
    problem.reading.notation = notation;
    try {
      const Translation translation = translate(problem);
      check_translation(problem, translation);
      if (translation.needs.empty() && translation.doubtful.empty())
        names.emplace_back(notation_names.at(static_cast<std::size_t>(notation)));
    } catch (const InputError&) {
      // It is not in this notation.
    }
  }
  return names;
}

}  // namespace

std::vector<std::string> check_problem(const Problem& problem) {
  try {
    return check_translation(problem, translate(problem));
  } catch (const InputError& error) {
    if (problem.reading.notation) throw;
    const std::vector<std::string> others = notations_that_read(problem);
    if (others.empty()) throw;
    throw InputError{
        fmt::format("{} (it can be read with --notation {})", error.what(), join(others, " or "))};
  }
}

FormulaResult audit_formula(const Problem& problem, Calculator& calculator, const Effort& effort) {
  Audit audit{problem, Unknowns::real, calculator, effort};
  const Translation& translation = audit.translation();
  if (!translation.needs.empty()) return audit_known_sides(problem, calculator, effort);
  if (translation.doubtful.empty()) return audit.explained();

  // Most such formulas lack a definition, so they get little work until they show promise.
  Audit first_look{problem, Unknowns::real, calculator, slight(effort)};
  const FormulaResult& seen = first_look.judged();
  if (seen.verdict == FormulaVerdict::holds) return audit.explained();
  if (seen.verdict != FormulaVerdict::fails) {
    Audit narrower{problem, Unknowns::positive, calculator, slight(effort)};
    if (narrower.translation().in_full != translation.in_full &&
        narrower.judged().verdict == FormulaVerdict::holds) {
      return is_refuted(seen.verdict)
                 ? audit.explained()
                 : Audit{problem, Unknowns::positive, calculator, effort}.explained();
    }
  }
  if (first_look.explain()) return audit.explained();
  FormulaResult partial = audit_known_sides(problem, calculator, effort);
  if (partial.verdict == FormulaVerdict::undecided && seen.counterexample) {
    partial.note += fmt::format("{}taken as free, they make it fail at {}",
                                partial.note.empty() ? "" : "; ", seen.counterexample->input);
  }
  return partial;
}

}  // namespace ellcheck::audit
