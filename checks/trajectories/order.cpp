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
  const MotionValues& start = fine.exact.origin().values;
  for (const auto& [name, value] : coarse.exact.origin().values) {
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

/// Whether the greatest error of a quantity is well above what rounding makes: that of the log, and
/// that of the run's own arithmetic, which is like some tens of ulps in its start.
bool is_clear_of_rounding(const Run& run, std::size_t q) {
  const Observed& quantity = run.measured.quantities[q];
  return quantity.worst.error >
         std::max({4 * run.log_rounding[q], 30 * run.start_effects.back().of_doubles[q],
                   1e-14 * std::max(quantity.size, run.swing_of(q))});
}

bool is_in_floats(const Run& run, std::size_t q) {
  return run.rounding.state[run.headings.layout.quantities()[q].columns.front()].is_single();
}

/// Whether it is more than the run's sums make if each step rounds the same way, as a constant
/// increment does.
bool is_clear_of_summing(const Run& run, std::size_t q) {
  const Observed& quantity = run.measured.quantities[q];
  return quantity.worst.error > (is_in_floats(run, q) ? 0x1p-24 : 0x1p-53) * quantity.size *
                                    std::abs(span_of(run)) / run.record.step;
}

/// How the greatest error of a quantity falls with the step, unless that may be rounding. Where
/// only the finer run's sums could make its error, a whole order shows that they do not. A log of
/// floats may come from sums in doubles, so the coarser run need not be clear of those.
std::optional<double> order_between(const Run& coarse, std::size_t in_coarse, const Run& fine,
                                    std::size_t in_fine) {
  const double slope = std::log(coarse.measured.quantities[in_coarse].worst.error /
                                fine.measured.quantities[in_fine].worst.error) /
                       std::log(coarse.record.step / fine.record.step);
  const bool is_whole = slope > 0.5 && std::abs(slope - std::round(slope)) < 0.15;
  const bool is_clear =
      is_clear_of_rounding(fine, in_fine) &&
      (is_clear_of_summing(fine, in_fine) ||
       (is_whole && (is_in_floats(fine, in_fine) || is_clear_of_summing(coarse, in_coarse))));
  return std::isfinite(slope) && is_clear ? std::optional{slope} : std::nullopt;
}

/// The same for a quantity of the finer run, if the coarser has it too.
std::optional<double> order_between(const Run& coarse, const Run& fine, std::size_t q) {
  const auto& others = coarse.headings.layout.quantities();
  const auto same =
      std::ranges::find(others, fine.headings.layout.quantities()[q].name, &Layout::Quantity::name);
  return same == others.end() ? std::nullopt
                              : order_between(coarse, same - others.begin(), fine, q);
}

/// From the two finest steps whose errors are clear of rounding.
void find_orders_of_columns(std::span<const Run* const> by_step, Trajectories& graded) {
  for (std::size_t i = 1; i < by_step.size(); ++i) {
    const Run& coarse = *by_step[i - 1];
    const Run& fine = *by_step[i];
    for (std::size_t q = 0; q < fine.measured.quantities.size(); ++q) {
      if (const auto order = order_between(coarse, fine, q))
        graded.orders[fine.headings.layout.quantities()[q].name] = *order;
    }
  }
}

std::string orders_text(const Run& run, const Trajectories& graded) {
  std::vector<std::string> parts;
  for (const Layout::Quantity& quantity : run.headings.layout.quantities()) {
    const auto order = graded.orders.find(quantity.name);
    parts.push_back(order == graded.orders.end()
                        ? quantity.name + " none"
                        : fmt::format("{} {:.2f}", quantity.name, order->second));
  }
  return parts.size() < 2 || graded.orders.empty() ? "" : ". By column: " + join(parts, ", ");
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
  bool are_comparable = true;
  for (std::size_t i = 1; i < by_step.size(); ++i) {
    const Run& coarse = *by_step[i - 1];
    const Run& fine = *by_step[i];
    if (const std::string cause = why_not_comparable(coarse, fine); !cause.empty()) {
      are_comparable = false;
      graded.order.reset();
      remark = cause;
      break;
    }
    const double error = fine.measured.worst.error;
    const double slope = std::log(coarse.measured.worst.error / error) /
                         std::log(coarse.record.step / fine.record.step);
    pairs.push_back(fmt::format("{:.2f} from step {:.3g} to {:.3g}", slope, coarse.record.step,
                                fine.record.step));
    if (!std::isfinite(slope) || !order_between(coarse, fine, fine.measured.worst.quantity))
      continue;
    graded.order = slope;
    remark = error > 0.2 * fine.measured.size
                 ? "the errors are too large for it to have settled; try shorter steps"
                 : "";
  }
  if (are_comparable) find_orders_of_columns(by_step, graded);
  graded.order_note = !graded.order
                          ? "none, since " + remark
                          : fmt::format("{:.2f}{}{}", *graded.order,
                                        pairs.size() > 1 ? " (" + join(pairs, ", ") + ")" : "",
                                        remark.empty() ? "" : "; " + remark);
  graded.order_note += orders_text(*by_step.back(), graded);
}

}  // namespace ellcheck::trajectory
