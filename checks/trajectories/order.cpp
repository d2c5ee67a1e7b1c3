#include <algorithm>
#include <cmath>

#include "checks/trajectories/grade.hpp"

namespace ellcheck::trajectory {
namespace {

double span_of(const Run& run) { return run.measured.last.row.at.t - run.exact.origin().t0; }

/// Empty if the greatest errors of the two can be compared.
std::string why_not_comparable(const Run& coarse, const Run& fine) {
  const MotionValues& start = fine.exact.origin().start.values;
  for (const auto& [name, value] : coarse.exact.origin().start.values) {
    const auto other = start.find(name);
    if (other == start.end() || std::abs(other->second - value) > 1e-9 * std::abs(value)) {
      return "the runs start from different states";
    }
  }
  if (std::abs(span_of(coarse) - span_of(fine)) >
      1.5 * coarse.step + 0.01 * std::abs(span_of(fine))) {
    return "the runs cover different spans of time";
  }
  if (fine.step == 0 || coarse.step < 1.01 * fine.step) {
    return "two runs have the same spacing of rows; give their steps, as in dt=0.1,0.05";
  }
  return "";
}

/// An error below this may be mostly that of rounding, in the run or in its printing.
double rounding_level(const Run& run) {
  const double printed = std::pow(10.0, 1 - run.printing.digits) * run.measured.size;
  return std::max(
      {10 * printed, 30 * run.sensitivity.from_rounding.back(), 1e-14 * run.measured.size});
}

}  // namespace

Order order_of(std::span<const Run> runs) {
  std::vector<const Run*> by_step;
  for (const Run& run : runs) by_step.push_back(&run);
  std::stable_sort(by_step.begin(), by_step.end(),
                   [](const Run* a, const Run* b) { return a->step > b->step; });
  Order order;
  for (std::size_t i = 1; i < by_step.size(); ++i) {
    const Run& coarse = *by_step[i - 1];
    const Run& fine = *by_step[i];
    if (std::string cause = why_not_comparable(coarse, fine); !cause.empty()) {
      return {.remark = std::move(cause)};
    }
    const double error = fine.measured.worst.error;
    const double slope =
        std::log(coarse.measured.worst.error / error) / std::log(coarse.step / fine.step);
    order.pairs.push_back({coarse.step, fine.step, slope});
    if (!std::isfinite(slope) || error <= rounding_level(fine)) continue;
    order.observed = slope;
    order.remark = error > 0.2 * fine.measured.size
                       ? "the errors are too large for it to have settled; try shorter steps"
                       : "";
  }
  if (!order.pairs.empty() && !order.observed) {
    order.remark = "the errors are at the level of rounding, or not finite";
  }
  return order;
}

}  // namespace ellcheck::trajectory
