#include "checks/functions/cells/float_screen.hpp"

#include <algorithm>
#include <bit>
#include <cfloat>
#include <cmath>

#include "checks/catalogue/truth.hpp"
#include "checks/judge/everyday.hpp"

namespace ellcheck {
namespace {

constexpr double bins_an_ulp = 256;
/// In ulps of a float: 256 times the estimate's own error.
constexpr double doubtful_distance = 0x1p-20;
/// One input in so many goes to the reference anyway, to give the defects their sound samples.
constexpr std::uint64_t spot_check_stride = 1 << 18;
/// A broken function would send every input to the reference, for hours.
constexpr std::uint64_t most_unsound_decided = 2000;

constexpr std::uint64_t exponent_field = 0x7ffULL << (DBL_MANT_DIG - 1);

}  // namespace

FloatScreen::FloatScreen(FunctionTally& tally, double budget)
    : tally_{&tally},
      budget_{budget},
      bins_(2 * (static_cast<std::size_t>(stable_ulps * bins_an_ulp) + 1)) {}

std::optional<double> FloatScreen::clear_error(const Reply& reply, double estimate) const {
  const double value = reply.value.real();
  const bool declined = !reply.refusal.empty() || std::isnan(value);
  if (std::isnan(estimate)) return declined ? NAN : INFINITY;
  const double size = std::fabs(estimate);
  if (size >= FLT_MAX) return std::nullopt;
  if (declined || std::isinf(value)) return INFINITY;
  const auto binade = std::bit_cast<double>(std::bit_cast<std::uint64_t>(size) & exponent_field);
  const double error =
      std::fabs(value - estimate) / (std::max<double>(binade, FLT_MIN) * FLT_EPSILON);
  // The ulp doubles at a power of two, and the truth may lie on either side of it.
  if (size == binade && size > FLT_MIN && error > 0) return std::nullopt;
  for (const double limit : {0.5, 1.0, stable_ulps, budget_}) {
    if (std::fabs(error - limit) < doubtful_distance) return std::nullopt;
  }
  return error;
}

FloatScreen::Bin& FloatScreen::bin_for(double error) {
  if (error > stable_ulps) return rough_[error > budget_ ? 1 : 0];
  const auto place = static_cast<std::size_t>(std::ceil(error * bins_an_ulp));
  return bins_[2 * place + (error > budget_ ? 1 : 0)];
}

void FloatScreen::decide(const Point& point, const Reply& reply) {
  const Function& function = *tally_->subject().function;
  Grader grader{{&function}, point};
  const reference::Value truth = reply.unjudged ? reference::Value{} : truth_at(function, point);
  const Observation seen = tally_->add(point, reply, truth, grader);
  ++decided_;
  if (seen.counted_grade() > Grade::stable) ++unsound_;
}

void FloatScreen::add(const Point& point, const Reply& reply, double estimate) {
  const std::optional<double> error = clear_error(reply, estimate);
  if (!error || reply.malfunction || seen_++ % spot_check_stride == 0 ||
      (*error > stable_ulps && unsound_ < most_unsound_decided)) {
    decide(point, reply);
    return;
  }
  if (std::isnan(*error)) return tally_->add_counted(Observation::declined(), 1, false);
  if (std::isinf(*error) && !std::exchange(has_failed_, true)) return decide(point, reply);
  const bool everyday = is_everyday(point, estimate);
  Bin& bin = std::isinf(*error) ? failures_ : bin_for(*error);
  ++bin.count;
  if (everyday) ++bin.everyday;
  if (std::isinf(*error)) return;
  bin.greatest = std::max(bin.greatest, *error);
  if (*error > worst_error_) {
    worst_error_ = *error;
    worst_ = {point, reply};
    worst_is_everyday_ = everyday;
  }
}

void FloatScreen::finish() {
  if (worst_) {
    --bin_for(worst_error_).count;
    if (worst_is_everyday_) --bin_for(worst_error_).everyday;
    decide(worst_->first, worst_->second);
  }
  const auto count = [this](const Bin& bin, const Observation& observation) {
    tally_->add_counted(observation, bin.everyday, true);
    tally_->add_counted(observation, bin.count - bin.everyday, false);
  };
  const auto enter = [&](const Bin& bin, Grade grade) {
    count(bin, {Observation::Outcome::measured, kept_digits(bin.greatest), grade});
  };
  for (const Bin& bin : bins_)
    enter(bin, bin.greatest < 0.5 ? Grade::rounded
               : bin.greatest < 1 ? Grade::faithful
                                  : Grade::stable);
  for (const Bin& bin : rough_) enter(bin, Grade::unstable);
  count(failures_, Observation::failed());
}

}  // namespace ellcheck
