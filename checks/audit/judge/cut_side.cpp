#include "checks/audit/judge/cut_side.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <vector>

#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

constexpr Bits cut_precision = 192;
constexpr double work_of_cuts = 1e5;

class CutWatcher {
 public:
  CutWatcher(const Model& model, Calculator& calculator, const Site& site)
      : model_{&model},
        calculator_{&calculator},
        evaluation_{model, calculator, site, cut_precision} {}

  void search(const Term& term) {
    if (!seen_.insert(&term).second) return;
    if (term.kind == Term::Kind::slot && model_->slots[term.index].definition)
      search(*model_->slots[term.index].definition);
    if (term.kind != Term::Kind::call) return;
    for (std::size_t i = 0; i < term.operands.size(); ++i) {
      search(*term.operands[i]);
      if (term.builtin->has_cut_in(i)) examine(term, i);
    }
  }

  std::vector<std::string> remarks;

 private:
  void examine(const Term& call, std::size_t index) {
    std::vector<Approximation> arguments;
    arguments.reserve(call.operands.size());
    for (const TermPtr& operand : call.operands) arguments.push_back(evaluation_.value(*operand));
    const Approximation place = arguments[index];
    const bool real = place.mid.is_real();
    if (!place.is_finite() || real == place.mid.re.is_zero()) return;
    const auto beside = [&](double side) {
      const Real step = ldexp(size_of(place.mid), -80) * side;
      arguments[index].mid = {place.mid + (real ? times_i(step) : Complex{step}), cut_precision};
      return calculator_->call(*call.builtin, arguments, cut_precision);
    };
    const Approximation on = beside(0);
    const Approximation above = beside(1);
    const Approximation below = beside(-1);
    if (!on.is_finite() || !above.is_finite() || !below.is_finite()) return;
    const Real jump = size_of(above.mid - below.mid);
    if (jump <= ldexp(size_of(above.mid) + 1, -24)) return;
    const auto is_taken = [&](const Approximation& limit) {
      return size_of(limit.mid - on.mid) * 1024 < jump;
    };
    // Right beside a branch point, the value is neither of the limits nor their mean.
    if (!is_taken(above) && !is_taken(below) && !is_taken({(above.mid + below.mid) / 2})) return;
    const char* side = is_taken(above)   ? (real ? "limit from above" : "limit from the right")
                       : is_taken(below) ? (real ? "limit from below" : "limit from the left")
                                         : "principal value";
    const Builtin& builtin = *call.builtin;
    const std::string remark = fmt::format("{} has {} = {} on a cut, and takes the {}",
                                           builtin.name == "^" ? "a power a^b" : builtin.name,
                                           builtin.arguments[index], to_text(place.mid, 6), side);
    if (std::count(remarks.begin(), remarks.end(), remark) == 0) remarks.push_back(remark);
  }

  const Model* model_;
  Calculator* calculator_;
  Evaluation evaluation_;
  std::set<const Term*> seen_;
};

}  // namespace

std::optional<std::string> describe_cuts(const Model& model, Calculator& calculator,
                                         const Site& site) {
  std::optional<std::string> text;
  calculator.set_deadline(calculator.work() + work_of_cuts);
  try {
    CutWatcher watcher{model, calculator, site};
    for (const Relation& relation : model.relations) {
      watcher.search(*relation.left);
      watcher.search(*relation.right);
    }
    if (!watcher.remarks.empty()) text = join(watcher.remarks, "; ");
  } catch (const OutOfWork&) {
    // The counterexample stands without the remark.
  }
  calculator.set_deadline(HUGE_VAL);
  return text;
}

}  // namespace ellcheck::audit
