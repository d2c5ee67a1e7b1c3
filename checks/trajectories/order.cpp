#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "checks/trajectories/run.hpp"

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
      1.5 * coarse.record.step + 0.01 * std::abs(span_of(fine))) {
    return "the runs cover different spans of time";
  }
  if (fine.record.step == 0 || coarse.record.step < 1.01 * fine.record.step) {
    return "two runs have the same spacing of rows; give their steps, as in dt=0.1,0.05";
  }
  return "";
}

/// An error below this may be mostly that of rounding, in the run or in its printing.
double rounding_level(const Run& run) {
  const double printed = std::pow(10.0, 1 - run.printing.digits) * run.measured.size;
  return std::max({10 * printed, 30 * run.from_rounding.back(), 1e-14 * run.measured.size});
}

/// From the two finest steps whose errors are clear of rounding.
void find_orders_of_columns(std::span<const Run* const> by_step, Trajectories& graded) {
  for (std::size_t i = 1; i < by_step.size(); ++i) {
    const Run& coarse = *by_step[i - 1];
    const Run& fine = *by_step[i];
    for (std::size_t q = 0; q < fine.measured.quantities.size(); ++q) {
      const std::string& name = fine.headings.layout.quantities()[q].name;
      const auto& others = coarse.headings.layout.quantities();
      const auto same = std::ranges::find(others, name, &Layout::Quantity::name);
      if (same == others.end()) continue;
      const double error = fine.measured.quantities[q].worst.error;
      const double slope =
          std::log(coarse.measured.quantities[same - others.begin()].worst.error / error) /
          std::log(coarse.record.step / fine.record.step);
      if (std::isfinite(slope) && error > rounding_level(fine)) graded.orders[name] = slope;
    }
  }
}

}  // namespace

void find_order(std::span<const Run> runs, Trajectories& graded) {
  if (runs.size() < 2) return;
  std::vector<const Run*> by_step;
  for (const Run& run : runs) by_step.push_back(&run);
  std::ranges::stable_sort(by_step, std::greater{},
                           [](const Run* run) { return run->record.step; });
  std::string& remark = graded.order_remark =
      "the errors are at the level of rounding, or not finite";
  std::vector<std::string> pairs;
  for (std::size_t i = 1; i < by_step.size(); ++i) {
    const Run& coarse = *by_step[i - 1];
    const Run& fine = *by_step[i];
    if (const std::string cause = why_not_comparable(coarse, fine); !cause.empty()) {
      graded.order.reset();
      remark = cause;
      break;
    }
    const double error = fine.measured.worst.error;
    const double slope = std::log(coarse.measured.worst.error / error) /
                         std::log(coarse.record.step / fine.record.step);
    pairs.push_back(fmt::format("{:.2f} from step {:.3g} to {:.3g}", slope, coarse.record.step,
                                fine.record.step));
    if (!std::isfinite(slope) || error <= rounding_level(fine)) continue;
    graded.order = slope;
    remark = error > 0.2 * fine.measured.size
                 ? "the errors are too large for it to have settled; try shorter steps"
                 : "";
  }
  if (graded.order) find_orders_of_columns(by_step, graded);
  graded.order_note = !graded.order
                          ? "none, since " + remark
                          : fmt::format("{:.2f}{}{}", *graded.order,
                                        pairs.size() > 1 ? " (" + join(pairs, ", ") + ")" : "",
                                        remark.empty() ? "" : "; " + remark);
}

}  // namespace ellcheck::trajectory
