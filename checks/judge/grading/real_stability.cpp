// Whether a real value lies in the range of the function over a neighbourhood. The cheap tests come
// first: most stable values lie between the truth and its value at one end of one argument's step.

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "checks/judge/grading/phase.hpp"
#include "checks/judge/grading/range_search.hpp"
#include "checks/judge/grading/stability.hpp"

namespace ellcheck {
namespace {

using reference::Real;

std::optional<Real> real_value(const reference::Value& truth) {
  const bool has_value =
      truth.status != reference::Status::undefined && truth.status != reference::Status::undecided;
  if (!has_value || !truth.value.is_real()) return std::nullopt;
  return truth.value.re;
}

class RealRangeTest {
 public:
  explicit RealRangeTest(const ValueToGrade& to_grade)
      : given_{to_grade},
        around_{to_grade.around},
        target_{around_.type().finite_stand_in(to_grade.value.re)},
        centre_{real_value(to_grade.truth)},
        search_{to_grade.value.re, around_.type()},
        towards_target_(around_.input().arguments.size()) {
    if (centre_) search_.add(*centre_);
  }

  double instability() {
    const bool is_stable = search_.is_met() || meets_target();
    if (!centre_ || !centre_->is_finite()) return is_stable ? 1 : INFINITY;
    // Over a whole period the range is known to the last bit, so no miss is a near one.
    const Real allowed = around_.type().ulps(stable_ulps, *centre_) +
                         (covers_a_period_ && !is_stable ? Real{} : spread_);
    if (is_stable) return std::fmin(1, (abs(target_ - *centre_) / allowed).to_double());
    return std::clamp(1 + (search_.shortfall() / allowed).to_double(), 1 + 0x1p-20, DBL_MAX);
  }

 private:
  std::optional<Real> at(const Neighbourhood::Arguments& arguments) {
    return real_value(around_.truth(given_.function, arguments));
  }

  RangeSearch::Path along_argument(std::size_t argument) {
    return [this, argument](double t) { return t == 0 ? centre_ : at(around_.moved(argument, t)); };
  }

  bool meets_target() {
    // The reference is slow at huge arguments, and a search over the period avoids them.
    const bool phase_first = may_oscillate(around_.function(0)) && around_.step(0) > stable_ulps;
    if (phase_first && meets_along_phase()) return true;
    if (covers_a_period_) return false;
    for (const std::size_t argument : around_.movable()) {
      if (meets_at_the_ends_of(argument)) return true;
    }
    if (meets_at_m_of_1()) return true;
    if (is_within_first_order_reach() && meets_along_diagonal()) return true;
    if (!phase_first && meets_along_phase()) return true;
    if (covers_a_period_ || !is_within_first_order_reach()) return false;
    const auto& movable = around_.movable();
    return std::any_of(movable.begin(), movable.end(), [&](std::size_t argument) {
      return search_.meets_along(along_argument(argument), 2);
    });
  }

  /// Also learns how much the argument matters, and which way it moves the function.
  bool meets_at_the_ends_of(std::size_t argument) {
    Real change;
    Real gain;
    for (const double side : {1.0, -1.0}) {
      const std::optional<Real> end = at(around_.moved(argument, side));
      if (end) search_.add(*end);
      if (!end || !centre_ || !(*end - *centre_).is_finite()) {
        is_irregular_ = is_irregular_ || end.has_value() || centre_.has_value();
        if (gain.is_zero() && (end || centre_)) towards_target_[argument] = side;
        continue;
      }
      change = std::max(change, abs(*end - *centre_));
      const Real progress = target_ > *centre_ ? *end - *centre_ : *centre_ - *end;
      if (progress > gain) {
        gain = progress;
        towards_target_[argument] = side;
      }
      // The other end cannot matter if this one is a millionth of the way to the target.
      const bool negligible = ldexp(change, 20) < std::min(abs(*centre_), abs(target_ - *centre_));
      if (negligible || search_.is_met()) break;
    }
    spread_ += change;
    const bool may_change_sign = centre_ && change > abs(*centre_);
    return search_.is_met() ||
           (may_change_sign && argument == 0 && around_.step(0) < 1.0 / stable_ulps &&
            search_.meets_along(along_argument(argument), 2));
  }

  /// The functions change most in a range of m beside 1 that is too narrow for halving to find.
  bool meets_at_m_of_1() {
    const GivenInput& input = around_.input();
    if (!around_.function(0).takes_parameter() || input.form == ParameterForm::m1) return false;
    Neighbourhood::Arguments arguments = input.arguments;
    const double one = input.form == ParameterForm::k && arguments.back().re.sign() < 0 ? -1 : 1;
    const Real distance = abs((arguments.back() - one).rounded(DBL_MANT_DIG));
    if (!(distance <= around_.step(arguments.size() - 1))) return false;
    arguments.back() = one;
    if (const std::optional<Real> value = at(arguments)) search_.add(*value);
    return search_.is_met();
  }

  /// False if the function is nearly straight, and the target far beyond what its slopes give.
  [[nodiscard]] bool is_within_first_order_reach() const {
    if (!centre_ || is_irregular_) return is_irregular_;
    constexpr double margin = 8;
    return spread_ * margin >= abs(*centre_) || search_.shortfall() <= spread_ * 2.0;
  }

  bool meets_along_diagonal() {
    if (around_.movable().size() < 2) return false;
    const RangeSearch::Path diagonal = [this](double t) {
      std::vector<double> shares = towards_target_;
      for (double& share : shares) share *= t;
      return t == 0 ? centre_ : at(around_.moved(shares));
    };
    // With a period or more on the way, closer samples are as random as the first.
    if (const std::optional<Real> corner = diagonal(1)) search_.add(*corner);
    if (search_.is_met()) return true;
    const std::optional<PhaseReach> reach = phase_reach(around_, regions::Axis::real);
    return !(reach && reach->units() > 2) && search_.meets_along(diagonal, 2);
  }

  bool meets_along_phase() {
    const std::optional<PhaseReach> reach = phase_reach(around_, regions::Axis::real);
    if (!reach || !(reach->units() > 0.25)) return false;
    covers_a_period_ = repeats_within(*reach, around_, given_.function);
    // Half a unit apart, so that no zero, pole or extremum hides behind another.
    const int intervals = covers_a_period_ || reach->units() < 4 ? 8 : 16;
    return std::any_of(reach->settings.begin(), reach->settings.end(), [&](const auto& setting) {
      return search_.meets_along(
          [&](double t) { return at(along_phase(*reach, setting, covers_a_period_, t)); },
          intervals);
    });
  }

  ValueToGrade given_;
  Neighbourhood& around_;
  Real target_;
  std::optional<Real> centre_;
  RangeSearch search_;
  std::vector<double> towards_target_;  ///< For each argument: 1, -1, or 0 if neither end helps.
  Real spread_;
  bool is_irregular_ = false;  ///< The domain ends in the neighbourhood, or the value is infinite.
  bool covers_a_period_ = false;
};

}  // namespace

double instability_of_real(const ValueToGrade& to_grade) {
  return RealRangeTest{to_grade}.instability();
}

}  // namespace ellcheck
