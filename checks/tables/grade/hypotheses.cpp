#include "checks/tables/grade/hypotheses.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "checks/catalogue/known_types.hpp"
#include "checks/judge/branches.hpp"
#include "checks/judge/explain/diagnosis.hpp"
#include "checks/judge/explain/explanation.hpp"
#include "checks/judge/tally.hpp"

namespace ellcheck {
namespace {

using Number = std::complex<double>;
using RowTest = std::function<bool(const SampledRow&)>;

/// An implementation has errors of its own besides a mistake, so a fit need only be this close.
bool is_near(Number value, Number expected, const Seen& seen) {
  return std::abs(value - expected) <= 2 * seen.printed.rounding + 1e-7 * std::abs(expected);
}

class CauseSearch {
 public:
  CauseSearch(const ColumnObserver& observer, const TableRules& rules,
              std::vector<const SampledRow*> rows)
      : observer_{&observer}, rules_{&rules}, rows_{std::move(rows)} {}

  /// The causes that leave no digit right.
  std::optional<Cause> gross_mistake() {
    const auto is_far_off = [this](const SampledRow& row) {
      return !is_nearly_right(row.seen, *rules_);
    };
    const auto add_fault = [&](const char* description, const RowTest& test) {
      add({description}, [=](const SampledRow& row) { return !is_far_off(row) || test(row); });
    };
    const auto add_change = [&](const char* description,
                                bool (*fits)(Number, Number, const Seen&)) {
      add_fault(description, [fits](const SampledRow& row) {
        return fits(row.seen.got.value(), row.seen.truth.value.to_double(), row.seen);
      });
    };
    const Function& function = *observer_->call.function;
    if (!rules_->inputs.degrees) {
      Cause cause = reading("the angles are in degrees", "--degrees");
      cause.rules.inputs.degrees = true;
      add(cause, [this, rules = cause.rules](const SampledRow& row) {
        const auto seen = again(row, rules);
        return seen && is_nearly_right(*seen, rules);
      });
    }
    add_fault(is_inverse(function)
                  ? "each failing value is another valid inverse, but not the principal one"
                  : "the values are on another branch, from a path around the pole; their real "
                    "part is the principal value",
              [this](const SampledRow& row) { return is_on_other_branch(row); });
    if (function.name == "am" && observer_->call.complex) {
      add_change(
          "the values are on another branch of am, such as asin(sn): their sine is sn, but they "
          "are not on the branch that is continued from the real axis",
          [](Number got, Number truth, const Seen& seen) {
            return is_near(std::sin(got), std::sin(truth), seen);
          });
    }
    add_change("the values are on the other side of a branch cut: they are the complex conjugates",
               [](Number got, Number truth, const Seen& seen) {
                 return is_near(got, std::conj(truth), seen);
               });
    add_change(
        "the sign is wrong in the failing rows",
        [](Number got, Number truth, const Seen& seen) { return is_near(got, -truth, seen); });
    add_change("the real part is right, but the true values have no imaginary part",
               [](Number got, Number truth, const Seen& seen) {
                 return is_near(got.real(), truth, seen);
               });
    add_change("the true values are complex, and these are only their real part",
               [](Number got, Number truth, const Seen& seen) {
                 return is_near(got, truth.real(), seen);
               });
    return best(is_far_off);
  }

  /// Other ways to read the table, under which its rows pass.
  std::optional<Cause> misreading() {
    // A slip in a last digit fits the loose readings about this often.
    constexpr double slip = 0.3;
    const auto add_reading = [this](const char* description, const char* option, double chance,
                                    const auto& change) {
      Cause cause = reading(description, option);
      change(cause.rules);
      add(
          cause,
          [this, rules = cause.rules](const SampledRow& row) {
            const auto seen = again(row, rules);
            // A cell of one or two digits fits nearly anything.
            const bool is_vague = rules.printed == PrintedAs::varying && row.seen.got.re.digits < 3;
            return seen && !fails(*seen, rules) && !(is_vague && fails(row.seen, *rules_));
          },
          chance);
    };
    if (rules_->rounded == RoundedInputs::none) {
      add_reading("the inputs are exact decimals, and not the nearest doubles", "--inputs exact", 0,
                  [](TableRules& rules) { rules.inputs.reading = InputReading::exact; });
      add_reading("the inputs are doubles, however long they are printed", "--inputs double", 0,
                  [](TableRules& rules) { rules.inputs.reading = InputReading::nearest_double; });
    }
    if (rules_->printed == PrintedAs::rounded) {
      add_reading("the number of digits varies from cell to cell", "--printed varying", 0,
                  [](TableRules& rules) { rules.printed = PrintedAs::varying; });
      add_reading("the digits are chopped, not rounded", "--printed chopped", slip,
                  [](TableRules& rules) { rules.printed = PrintedAs::chopped; });
    }
    // Half an ulp of an input would excuse any digit beyond those of a double.
    const bool beyond_doubles = rules_->digits ? rules_->digits > digits_of_double
                                : rules_->max_ulp
                                    ? rules_->max_ulp < 0.5
                                    : observer_->column->is_long() && !rules_->require;
    if (rules_->rounded == RoundedInputs::none &&
        rules_->inputs.reading == InputReading::by_length && !beyond_doubles) {
      add_reading(
          "the inputs were rounded after the values were computed, which lets fewer digits be "
          "confirmed",
          "--inputs rounded", slip,
          [](TableRules& rules) { rules.rounded = RoundedInputs::long_ones; });
    }
    return best([this](const SampledRow& row) { return fails(row.seen, *rules_); });
  }

  std::optional<Cause> mistake_in_code() const {
    const Call& call = observer_->call;
    std::vector<GivenValue> values;
    for (const SampledRow* row : rows_) {
      if (!call.fits_point(row->given.values) || call.modular_angle || call.gives_degrees) continue;
      values.push_back(
          {call.point(row->given.values), row->seen.got.value(), row->seen.printed.rounding});
    }
    const std::optional<Diagnosis> found = diagnose(*call.function, values);
    if (!found) return std::nullopt;
    Cause cause{found->text, found->option, *rules_};
    if (!cause.option.empty()) cause.rules.inputs.type = float_type;  // its only option
    return cause;
  }

 private:
  [[nodiscard]] bool fails(const Seen& seen, const TableRules& rules) const {
    return verdict_of(seen.observation, observer_->rule(rules)) == Verdict::fail;
  }

  [[nodiscard]] bool is_nearly_right(const Seen& seen, const TableRules& rules) const {
    return !fails(seen, rules) || is_near(seen.got.value(), seen.truth.value.to_double(), seen);
  }

  [[nodiscard]] bool is_on_other_branch(const SampledRow& row) const {
    const Call& call = observer_->call;
    const reference::Bits bits = observer_->bits;
    const auto branch =
        other_branch(*call.function, call.with_m(call.given(row.given.values, bits), bits),
                     exact_value(row.seen.got).rounded(bits), row.seen.truth);
    return branch && is_near(row.seen.got.value(), branch->value.to_double(), row.seen);
  }

  /// Nothing if the row cannot be read so: an input may be beyond the range of doubles.
  std::optional<Seen> again(const SampledRow& row, const TableRules& rules) {
    try {
      return observer_->observe_again(row.given, rules, row.seen.got);
    } catch (const InputError&) {
      return std::nullopt;
    }
  }

  [[nodiscard]] Cause reading(const std::string& description, const std::string& option) const {
    return {"the values fit if " + description + "; give " + option, option, *rules_};
  }

  void add(Cause cause, const RowTest& test, double chance = 0) {
    causes_.push_back(std::move(cause));
    hypotheses_.push_back({.fit = [this, test, chance](std::size_t i) {
      return Fit{test(*rows_[i]), chance};
    }});
  }

  /// Of those that were added since the last call.
  std::optional<Cause> best(const RowTest& is_wrong) {
    std::vector<bool> wrong;
    wrong.reserve(rows_.size());
    for (const SampledRow* row : rows_) wrong.push_back(is_wrong(*row));
    const std::optional<Explanation> found = explain(std::exchange(hypotheses_, {}), wrong);
    auto causes = std::exchange(causes_, {});
    if (!found) return std::nullopt;
    if (!found->whole) causes[found->hypothesis].description.insert(0, "in most rows, ");
    return causes[found->hypothesis];
  }

  const ColumnObserver* observer_;
  const TableRules* rules_;
  std::vector<const SampledRow*> rows_;
  std::vector<Cause> causes_;
  std::vector<Hypothesis> hypotheses_;  ///< One for each cause.
};

}  // namespace

std::optional<Cause> usual_cause(const ColumnObserver& observer, const TableRules& rules,
                                 std::span<const SampledRow> failing,
                                 std::span<const SampledRow> passing) {
  std::vector<const SampledRow*> rows;
  for (const SampledRow& row : failing) {
    if (!std::isnan(row.seen.got.re.value)) rows.push_back(&row);
  }
  if (rows.empty())
    return Cause{"the failing cells are NaN or empty, where the function has a value"};
  const bool any_nan = rows.size() < failing.size();
  for (const SampledRow& row : passing) rows.push_back(&row);
  CauseSearch search{observer, rules, std::move(rows)};
  std::optional<Cause> cause = search.gross_mistake();
  if (!cause) cause = search.misreading();
  if (!cause) cause = search.mistake_in_code();
  if (cause && any_nan) cause->description.insert(0, "apart from the NaN or empty cells, ");
  return cause;
}

}  // namespace ellcheck
