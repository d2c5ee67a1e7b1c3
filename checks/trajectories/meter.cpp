#include "checks/trajectories/meter.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "checks/support/errors.hpp"

namespace ellcheck::trajectory {

Meter::Meter(const Layout& layout, const ExactMotion& exact, const Tolerances& tolerances)
    : layout_{&layout}, exact_{&exact} {
  for (const Layout::Quantity& quantity : layout.quantities()) {
    Cell blank{.section = Section::motions, .unit = "absolute"};
    if (const auto limit = tolerances.of(quantity)) {
      blank.rule.tolerance = Tolerance{*limit, "the tolerance that 'grade' was given"};
    }
    found_.quantities.push_back({blank.rule, Tally{blank}, Tally{blank}});
  }

  found_.distances.resize(layout.vectors().size());

  const double t0 = exact.origin().t0;
  const State start = exact.at({t0});
  for (Constant& constant : layout.model().constants(exact.origin().values)) {
    const auto is_logged = [&](const std::string& name) { return layout.find(name).has_value(); };
    if (!std::ranges::all_of(constant.columns, is_logged)) continue;
    found_.drifts.emplace(constant.name, Drift{constant.value(start, t0)});
    watched_.emplace(constant.name, std::move(constant));
  }
}

void Meter::add(std::span<const Row> rows) {
  std::vector<State> exact(rows.size());
  const std::size_t count = rows.size();
#pragma omp parallel for if (count > 256)
  for (std::size_t i = 0; i < count; ++i) {
    try {
      exact[i] = exact_->at(rows[i].at);
    } catch (const InputError&) {
      // No exception may leave the threads. The loop below raises it again.
    }
  }
  for (std::size_t i = 0; i < count; ++i) {
    if (exact[i].empty()) exact[i] = exact_->at(rows[i].at);
    const auto end = std::isnan(exact[i].front()) ? exact_->end_before(rows[i].at.t) : std::nullopt;
    if (end && !end->is_blow_up) {
      add_unknown(*end);
    } else {
      add(rows[i], exact[i]);
    }
  }
  found_.last_row = rows.back();
}

void Meter::add_unknown(const MotionEnd& end) {
  if (known_rows_ == 0) throw InputError{"the first row is out of reach: " + end.text};
  found_.unknown = end.text;
  for (Observed& quantity : found_.quantities) {
    quantity.as_measured.add_counted(Observation::undecided(), 1);
    quantity.as_excused.add_counted(Observation::undecided(), 1);
  }
}

void Meter::add(const Row& row, const State& exact) {
  const std::vector<double> errors = layout_->errors(row.state, exact);
  Sample& now = found_.last;
  now.row = row;
  now.errors = errors;
  now.quantity = std::max_element(errors.begin(), errors.end()) - errors.begin();
  now.error = errors[now.quantity];
  bool is_over = false;
  for (std::size_t i = 0; i < errors.size(); ++i) {
    Observed& quantity = found_.quantities[i];
    const Observation seen = Observation::of_error(errors[i]);
    const bool beyond = quantity.is_beyond(seen);
    is_over = is_over || beyond;
    for (const std::size_t column : layout_->quantities()[i].columns)
      quantity.size = std::fmax(quantity.size, std::abs(exact[column]));
    if (row.number == 0) {
      quantity.first = seen;
    } else {
      // As an error grows, nearly every row is the worst so far. So its text waits until the end.
      quantity.as_measured.add_counted(seen, 1);
      quantity.as_excused.add_counted(beyond ? Observation::undecided() : seen, 1);
      if (errors[i] <= quantity.worst.error) continue;
    }
    quantity.worst.row = row;
    quantity.worst.error = errors[i];
    quantity.worst.errors = errors;
  }
  if (!found_.distances.empty()) {
    const State miss = layout_->difference(row.state, exact);
    for (std::size_t i = 0; i < found_.distances.size(); ++i) {
      const double distance = layout_->length_in(layout_->vectors()[i], miss);
      found_.distances[i] =
          std::isnan(distance) ? HUGE_VAL : std::max(found_.distances[i], distance);
    }
  }
  found_.size = std::max(found_.size, layout_->size_of(exact));
  if (!found_.moves) watch_for_motion(exact);

  now.changes.clear();
  auto watched = watched_.begin();
  for (auto& [name, drift] : found_.drifts) {
    drift.last_change =
        now.changes.emplace_back((watched++)->second.value(row.state, row.at.t) - drift.start);
    if (std::abs(drift.last_change) > std::abs(drift.greatest_change))
      drift.greatest_change = drift.last_change;
  }

  if (known_rows_ % stretch_ == 0) try_constants(exact, row.at.t);

  if (row.number == 0 || now.error > found_.worst.error) found_.worst = now;
  if (is_over && !found_.first_over) found_.first_over = now;
  keep_sample();
}

/// A declared constant may be none. It is held to far more than the rounding of the state can do.
void Meter::try_constants(const State& exact, double time) {
  constexpr double share = 1e-9;
  const MotionSystem* system = layout_->model().printed_by;
  if (system == nullptr || !system->declared) return;
  for (const auto& [name, constant] : watched_) {
    Drift& drift = found_.drifts.at(name);
    const double value = constant.value(exact, time);
    double leeway = share * std::abs(drift.start);
    for (const std::size_t i : layout_->columns()) {
      State moved = exact;
      moved[i] += share * std::max(std::abs(exact[i]), std::abs(first_exact_[i]));
      leeway += std::abs(constant.value(moved, time) - value);
    }
    const double change = value - drift.start;
    if (std::abs(change) > std::max(leeway, std::abs(drift.exact_change.value_or(0))))
      drift.exact_change = change;
  }
}

void Meter::watch_for_motion(const State& exact) {
  if (first_exact_.empty()) first_exact_ = exact;
  const std::vector<double> distances = layout_->errors(exact, first_exact_);
  for (std::size_t i = 0; i < distances.size(); ++i) {
    found_.moves =
        found_.moves || found_.quantities[i].is_beyond(Observation::of_error(distances[i] / 2));
  }
}

/// When the samples are too many, each two stretches become one.
void Meter::keep_sample() {
  constexpr std::size_t opening_rows = 64;
  constexpr std::size_t most_samples = 1024;
  const Sample& now = found_.last;
  if (found_.opening.size() < opening_rows) found_.opening.push_back(now);
  std::vector<Sample>& samples = found_.samples;
  if (known_rows_++ % stretch_ != 0) {
    if (now.error >= samples.back().error) samples.back() = now;
    return;
  }
  if (samples.size() == most_samples) {
    for (std::size_t i = 0; i < most_samples; i += 2) {
      samples[i / 2] = samples[samples[i].error > samples[i + 1].error ? i : i + 1];
    }
    samples.resize(most_samples / 2);
    stretch_ *= 2;
  }
  samples.push_back(now);
}

}  // namespace ellcheck::trajectory
