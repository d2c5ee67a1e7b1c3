#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/format.h>
#include <numbers>

#include "checks/support/text.hpp"
#include "checks/trajectories/models/parts.hpp"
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
    const std::optional<MotionEnd> end = run.exact.end_before(worst.row.at.t);
    text = end ? fmt::format("{}, but there is a row at {}", end->text, when(worst))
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
  const Model& model = run.headings.layout.model();
  std::vector<std::string> words;
  for (const Setting& setting : model.settings) {
    const auto value = origin.values.find(setting.name);
    if (value != origin.values.end())
      words.push_back(setting.name + "=" + format_exactly(value->second));
  }
  for (const std::string& name : model.vectors) {
    if (parts_of(origin.values, name + ".") == 0) continue;
    const Vector3 vector = name == "gravity" && origin.values.contains("g")
                               ? origin.values.at("g") * down_of(origin.values)
                               : vector_of(origin.values, name + ".");
    words.push_back(fmt::format("{}={}", name, vector_text(vector)));
  }
  return join(words, " ") + (origin.t0 == 0 ? "" : " at t = " + format_exactly(origin.t0)) +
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

std::string vectors_note(const Run& run) {
  std::vector<std::string> parts;
  for (const Layout::Quantity& vector : run.headings.layout.vectors())
    parts.push_back(vector.name + " " + format_error(run.record.distances.at(vector.name)));
  return join(parts, ", ");
}

/// Empty unless the log's rounding is a tenth of some error that is above the rounding of doubles.
std::string rounding_note(const Run& run) {
  const Layout& layout = run.headings.layout;
  std::vector<std::string> parts;
  for (std::size_t q = 0; q < run.log_rounding.size(); ++q) {
    const Observed& quantity = run.measured.quantities[q];
    if (run.log_rounding[q] > std::max(quantity.worst.error / 10, 1e-13 * run.measured.size) &&
        run.log_rounding[q] > 4 * run.start_effects.back().of_doubles[q])
      parts.push_back(format_error(run.log_rounding[q]) + " in " + layout.quantities()[q].name);
  }
  if (parts.empty()) return "";
  Names causes;
  const auto add_cause = [&](const std::string& what, const ColumnRounding& rounding) {
    constexpr int enough_digits = 16;
    if (rounding.is_single()) {
      causes.insert(what + " are floats");
    } else if (rounding.digits() < enough_digits) {
      causes.insert(what + " are printed short");
    }
  };
  for (const std::size_t i : layout.columns()) add_cause("its values", run.rounding.state[i]);
  if (run.clock.doubt_at(run.measured.last.row) > 0) add_cause("its times", run.rounding.time);
  return fmt::format("the log's own can make {}; {}", join(parts, ", "),
                     causes.empty() ? "compute t as a count times the step"
                                    : join(std::vector(causes.begin(), causes.end()), ", and "));
}

void add_log_notes(const Run& run, std::vector<Detail>& notes) {
  const Headings& headings = run.headings;
  if (!headings.converted.empty()) {
    notes.push_back({"units", join(headings.converted, ", ") +
                                  "; all else, the tolerance too, is in s, m and rad"});
  }
  if (headings.layout.model().variable == MotionSystem::Variable::polar_angle &&
      !headings.time_wraps && run.measured.first_over) {
    notes.push_back(
        {"time", "t is taken for the polar angle; if it is a time, give --columns time=t"});
  }
  if (run.clock.correction() > 0) {
    notes.push_back(
        {"clock",
         fmt::format("the rows are taken to be exactly {:.15g} apart; their times are "
                     "rounded or summed, and off by up to {}",
                     std::abs(run.clock.spacing()), format_error(run.clock.correction()))});
  }
  if (const std::string note = rounding_note(run); !note.empty())
    notes.push_back({"rounding", note});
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
  if (drift.exact_change) {
    return fmt::format("{} is not: it changes by {} in the exact motion too, and by {} in the run",
                       name, signed_error(*drift.exact_change),
                       signed_error(drift.greatest_change));
  }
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
  const double period = run.exact.facts().period;
  const double laps = span / (std::isinf(period) ? 2 * std::numbers::pi * run.scales.time : period);
  if (found.magnification > 1000 * (1 + laps) && std::isfinite(found.backward_error)) {
    text += fmt::format(
        ". This start is sensitive, as in chaos or beside a separatrix: a change of {} "
        "in it would make errors as large as the run's",
        format_error(found.backward_error));
  }
  return text;
}

}  // namespace

std::string doubt_about(const Run& run) {
  if (!run.measured.unknown.empty())
    return "the later rows are not judged: " + run.measured.unknown;
  const auto has_rule = [](const Observed& quantity) { return quantity.rule.is_set(); };
  if (!run.measured.moves && std::ranges::any_of(run.measured.quantities, has_rule) &&
      !run.measured.first_over) {
    return run.measured.last.row.number == 0 ? "one row shows no motion"
                                             : "the exact motion is at rest, or too small for the "
                                               "tolerance: a constant table could pass as well";
  }
  if (run.excuse == Excuse::none) return "";
  if (run.excuse == Excuse::rounding_of_log) {
    return fmt::format(
        "the rounding of the log alone can make an error of {}, so the tolerance cannot judge the "
        "integrator; print more digits",
        format_error(std::ranges::max(run.log_rounding)));
  }
  return fmt::format(
      "the rounding of the start alone can make an error of {}, so the tolerance cannot judge the "
      "integrator; shorten the run, or choose a start that is less sensitive",
      format_error(run.record.sensitivity.from_rounding));
}

void put_in_words(Run& run) {
  const Measurement& measured = run.measured;
  const std::uint64_t rows = run.record.rows;
  const double step = run.record.step;
  run.record.outline = fmt::format(
      "{} row{} of {} from t = {:.6g} to {:.6g}{}", rows, rows == 1 ? "" : "s",
      run.headings.layout.model().name, measured.opening.front().row.at.t, measured.last_row.at.t,
      step == 0 || run.headings.place ? "" : fmt::format(", step {:.3g}", step));
  std::vector<Detail>& notes = run.record.notes = {{"error", error_note(run)}};
  if (run.until && run.record.ends_early) {
    notes.insert(
        notes.begin(),
        {"ends early",
         fmt::format("the last row, line {}, is at t = {:.10g}, and --until asks for {:.10g}",
                     measured.last_row.line, measured.last_row.at.t, *run.until)});
  }
  for (const Finding& finding : run.diagnosis.findings)
    notes.push_back({"mistake", finding.explanation});
  if (!run.diagnosis.findings.empty() && std::isfinite(run.diagnosis.error_left)) {
    notes.back().value +=
        ". Allowing for that leaves an error of about " + format_error(run.diagnosis.error_left);
  }
  if (!run.diagnosis.guess.empty()) {
    notes.push_back(
        {"perhaps",
         run.diagnosis.guess +
             ". That fits, but so might the error of a method of first order; try a shorter step"});
  }
  if (const std::string doubt = doubt_about(run); !doubt.empty())
    notes.push_back({"undecided", doubt});
  add_log_notes(run, notes);
  notes.push_back({"start", start_note(run)});
  notes.push_back({"by column", columns_note(run)});
  if (!measured.distances.empty()) notes.push_back({"by vector", vectors_note(run)});
  notes.push_back({"over time", growth_note(measured.samples, measured.last)});
  add_phase_notes(run, notes);
  for (const auto& [name, drift] : measured.drifts)
    notes.push_back({"conserved", drift_note(name, drift)});
  notes.push_back({"sensitivity", sensitivity_note(run)});
}

}  // namespace ellcheck::trajectory
