#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "checks/trajectories/run.hpp"

namespace ellcheck::trajectory {
namespace {

std::string when(const Sample& sample) {
  return fmt::format("t = {:.6g} (line {})", sample.row.at.t, sample.row.line);
}

std::string signed_error(double value) {
  if (std::isnan(value)) return "nan";
  return (value < 0 ? "-" : value > 0 ? "+" : "") + format_error(std::abs(value));
}

std::string error_note(const Run& run) {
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
  std::set<double> limits;
  for (const Observed& quantity : run.measured.quantities) {
    if (quantity.rule.tolerance) limits.insert(quantity.rule.tolerance->limit);
  }
  if (limits.empty()) return text;
  const std::string limit =
      limits.size() == 1 && run.measured.quantities[worst.quantity].rule.tolerance
          ? fmt::format("{:g}", *limits.begin())
          : "a tolerance";
  const auto& first = run.measured.first_over;
  return text + (first ? fmt::format("; first above {} at {}", limit, when(*first))
                       : "; never above " + limit);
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
  for (const Layout::Quantity& quantity : run.headings.layout.quantities()) {
    parts.push_back(quantity.name + " " + format_error(run.record.errors.at(quantity.name)));
  }
  return join(parts, ", ");
}

void add_phase_notes(const Run& run, std::vector<Detail>& notes) {
  if (!run.record.phase) {
    notes.push_back({"phase", "one column cannot tell a shift of phase from drift off the orbit"});
    return;
  }
  const auto [shift, turn, along, off] = *run.record.phase;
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

std::string drift_note(const std::string& name, const Drift& drift) {
  const double share = std::abs(drift.greatest_change / drift.start);
  return fmt::format("{} {:.6g} changes by up to {}{}, and by {} at the end", name, drift.start,
                     signed_error(drift.greatest_change),
                     share < 100 ? " (relative " + format_error(share) + ")" : "",
                     signed_error(drift.last_change));
}

std::string sensitivity_note(const Run& run) {
  const Sensitivity& found = run.record.sensitivity;
  std::string text =
      fmt::format("a change of the start grows {}-fold; its rounding alone can make {}",
                  format_error(found.magnification), format_error(found.from_rounding));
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

std::string doubt_about(const Run& run) {
  const auto has_rule = [](const Observed& quantity) { return quantity.rule.is_set(); };
  if (!run.measured.moves && std::ranges::any_of(run.measured.quantities, has_rule) &&
      !run.measured.first_over) {
    return run.measured.last.row.number == 0 ? "one row shows no motion"
                                             : "the exact motion is at rest, or too small for the "
                                               "tolerance: a constant table could pass as well";
  }
  if (!run.beyond_reach) return "";
  return fmt::format(
      "the rounding of the start alone can make an error of {}, so the tolerance cannot judge the "
      "integrator; {}",
      format_error(run.from_rounding.back()),
      run.printing.start_rounding > 0 && !run.exact.origin().from_row.empty()
          ? "give the start as NAME=VALUE, or print more digits"
          : "shorten the run, or start farther from the separatrix");
}

void put_in_words(Run& run) {
  const Measurement& measured = run.measured;
  const std::uint64_t rows = run.record.rows;
  const double step = run.record.step;
  run.record.outline = fmt::format(
      "{} row{} of {} from t = {:.6g} to {:.6g}{}", rows, rows == 1 ? "" : "s",
      run.headings.layout.system().name, measured.opening.front().row.at.t, measured.last.row.at.t,
      step == 0 || run.headings.place ? "" : fmt::format(", step {:.3g}", step));
  std::vector<Detail>& notes = run.record.notes = {{"error", error_note(run)}};
  for (const Mistake* mistake : run.diagnosis.mistakes) {
    notes.push_back({"mistake", mistake->explanation});
  }
  if (!run.diagnosis.mistakes.empty() && std::isfinite(run.diagnosis.error_left)) {
    notes.back().value +=
        ". Allowing for that leaves an error of about " + format_error(run.diagnosis.error_left);
  }
  if (const std::string doubt = doubt_about(run); !doubt.empty())
    notes.push_back({"undecided", doubt});
  if (!run.headings.converted.empty()) {
    notes.push_back({"units", join(run.headings.converted, ", ") +
                                  "; all else, the tolerance too, is in s, m and rad"});
  }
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
  for (const auto& [name, drift] : measured.drifts)
    notes.push_back({"conserved", drift_note(name, drift)});
  notes.push_back({"sensitivity", sensitivity_note(run)});
}

}  // namespace ellcheck::trajectory
