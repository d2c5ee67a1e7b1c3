#include "checks/trajectories/notes.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "checks/support/text.hpp"

namespace ellcheck::trajectory {
namespace {

std::string when(const Sample& sample) {
  return fmt::format("t = {:.6g} (line {})", sample.row.at.t, sample.row.line);
}

std::string signed_error(double value) {
  if (std::isnan(value)) return "nan";
  return (value < 0 ? "-" : value > 0 ? "+" : "") + format_error(std::abs(value));
}

std::string error_note(const Run& run, std::optional<double> tolerance) {
  const Sample& worst = run.measured.worst;
  const std::string& name = run.headings.layout.quantities()[worst.quantity].name;
  std::string text = fmt::format("{} in {}, at {}", format_error(worst.error), name, when(worst));
  if (std::isinf(worst.error)) {
    const double t = worst.row.at.t - run.exact.origin().t0;
    const double end = run.exact.facts().lifetime[t > 0 ? 1 : 0];
    text = std::abs(t) >= std::abs(end)
               ? fmt::format("the exact motion ends at t = {:.6g}, but there is a row at {}",
                             end + run.exact.origin().t0, when(worst))
               : fmt::format("{} has no finite value at {}", name, when(worst));
  }
  if (!tolerance) return text;
  if (const auto& first = run.measured.first_over) {
    return fmt::format("{}; first above {:g} at {}", text, *tolerance, when(*first));
  }
  return fmt::format("{}; never above {:g}", text, *tolerance);
}

std::string start_note(const Run& run) {
  const Origin& origin = run.exact.origin();
  const elliptic::MotionFacts& facts = run.exact.facts();
  return origin.start.text() + (origin.t0 == 0 ? "" : " at t = " + format_exactly(origin.t0)) +
         (origin.from_row.empty() ? "" : " (first row: " + join(origin.from_row, ", ") + ")") +
         fmt::format("; {}", facts.regime) +
         (std::isinf(facts.period) ? "" : fmt::format(", period {:.6g}", facts.period));
}

/// The greatest error so far, at each quarter of the run.
std::string growth_note(const std::vector<Sample>& samples, const Sample& last) {
  std::vector<std::string> parts;
  double so_far = 0;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    so_far = std::max(so_far, samples[i].error);
    if (4 * (i + 1) / samples.size() == 4 * i / samples.size()) continue;
    const Sample& end = i + 1 == samples.size() ? last : samples[i];
    parts.push_back(fmt::format("{} by t = {:.3g}", format_error(so_far), end.row.at.t));
  }
  return join(parts, ", ");
}

std::string columns_note(const Run& run) {
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < run.measured.cells.size(); ++i) {
    const Statistics& statistics = run.measured.cells[i].statistics;
    parts.push_back(run.headings.layout.quantities()[i].name + " " +
                    (statistics.failures > 0 ? "inf" : format_error(statistics.max)));
  }
  return join(parts, ", ");
}

void add_phase_notes(const Run& run, std::vector<Detail>& notes) {
  if (run.splits.empty()) {
    notes.push_back({"phase", "one column cannot tell a shift of phase from drift off the orbit"});
    return;
  }
  const auto [shift, turn, along, off] = run.greatest_split();
  const double period = run.exact.facts().period;
  notes.push_back(
      {"phase", fmt::format("{} along the orbit: {} by up to {} in t{}", format_error(along),
                            shift < 0 ? "behind" : "ahead", format_error(std::abs(shift)),
                            std::isinf(period)
                                ? ""
                                : ", or " + format_error(std::abs(shift) / period) + " periods")});
  if (turn > 0) notes.back().value += ", and turned by up to " + format_error(turn) + " rad";
  notes.push_back({"drift", format_error(off) + " off the orbit"});
}

std::string drift_note(const Drift& drift) {
  const double share = std::abs(drift.greatest / drift.at_start);
  return fmt::format("{} {:.6g} changes by up to {}{}, and by {} at the end", drift.name,
                     drift.at_start, signed_error(drift.greatest),
                     share < 100 ? " (relative " + format_error(share) + ")" : "",
                     signed_error(drift.at_end));
}

std::string sensitivity_note(const Run& run) {
  const Sensitivity& found = run.sensitivity;
  std::string text =
      fmt::format("a change of the start grows {}-fold; its rounding alone can make {}",
                  format_error(found.magnification), format_error(found.from_rounding.back()));
  // Neighbouring orbits part in proportion to the time, by tens a period at most.
  const double span = std::abs(run.measured.last.row.at.t - run.exact.origin().t0);
  const double laps = span / run.exact.facts().period;
  if (found.magnification > 1000 * (1 + laps) && std::isfinite(found.backward_error)) {
    text += fmt::format(
        ". This start is sensitive, as one beside a separatrix is: a change of {} "
        "in it would make errors as large as the run's",
        format_error(found.backward_error));
  }
  return text;
}

}  // namespace

std::string outline_of(const Run& run) {
  const Measurement& measured = run.measured;
  return fmt::format(
      "{} row{} of {} from t = {:.6g} to {:.6g}{}", measured.rows, measured.rows == 1 ? "" : "s",
      run.headings.layout.system().name, measured.opening.front().row.at.t, measured.last.row.at.t,
      run.step == 0 || run.headings.place ? "" : fmt::format(", step {:.3g}", run.step));
}

std::string doubt_about(const Run& run) {
  if (run.measured.rows_after_start == 0) return "no row comes after the start";
  if (run.beyond_reach) {
    return fmt::format(
        "the rounding of the start alone can make an error of {}, so the tolerance cannot judge "
        "the "
        "integrator; {}",
        format_error(run.sensitivity.from_rounding.back()),
        run.printing.start_rounding > 0 && !run.exact.origin().from_row.empty()
            ? "give the start as NAME=VALUE, or print more digits"
            : "shorten the run, or start farther from the separatrix");
  }
  if (run.headings.doubtful.empty()) return "";
  const std::string heading = shell_quote(run.headings.doubtful.front());
  return fmt::format("{} may be part of the state; --columns NAME={} judges it, and _={} skips it",
                     join(run.headings.doubtful, ", "), heading, heading);
}

std::vector<Detail> notes_on(const Run& run, std::optional<double> tolerance) {
  const Measurement& measured = run.measured;
  std::vector<Detail> notes{{"error", error_note(run, tolerance)}};
  for (const Mistake* mistake : run.diagnosis.mistakes) {
    notes.push_back({"mistake", mistake->explanation});
  }
  if (!run.diagnosis.mistakes.empty() && std::isfinite(run.diagnosis.error_left)) {
    notes.back().value +=
        ". Allowing for that leaves an error of about " + format_error(run.diagnosis.error_left);
  }
  if (const std::string doubt = doubt_about(run); !doubt.empty())
    notes.push_back({"undecided", doubt});
  if (!run.headings.ignored.empty())
    notes.push_back({"not judged", join(run.headings.ignored, ", ")});
  if (!run.passed_over.empty()) notes.push_back({"lines", run.passed_over});
  const int digits = run.printing.digits;
  if (digits > 0 && digits < 15 &&
      measured.worst.error < std::pow(10.0, 2 - digits) * measured.size) {
    notes.push_back(
        {"digits", fmt::format("the values have at most {} digits, which may be much of "
                               "the error; print 17, for t as well",
                               digits)});
  }
  notes.push_back({"start", start_note(run)});
  notes.push_back({"by column", columns_note(run)});
  notes.push_back({"over time", growth_note(measured.samples, measured.last)});
  add_phase_notes(run, notes);
  for (const Drift& drift : measured.drifts) notes.push_back({"conserved", drift_note(drift)});
  notes.push_back({"sensitivity", sensitivity_note(run)});
  return notes;
}

std::string note_on_order(const Order& order) {
  if (!order.observed) return order.remark.empty() ? "" : "none, since " + order.remark;
  std::vector<std::string> parts;
  parts.reserve(order.pairs.size());
  for (const auto& [coarse, fine, slope] : order.pairs) {
    parts.push_back(fmt::format("{:.2f} from step {:.3g} to {:.3g}", slope, coarse, fine));
  }
  return fmt::format("{:.2f}{}{}", *order.observed,
                     parts.size() > 1 ? " (" + join(parts, ", ") + ")" : "",
                     order.remark.empty() ? "" : "; " + order.remark);
}

}  // namespace ellcheck::trajectory
