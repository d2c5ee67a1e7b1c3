#include "checks/trajectories/meter.hpp"

#include <algorithm>
#include <array>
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

  const State start = exact.at({exact.origin().t0});
  for (const Conserved& quantity : layout.system().conserved) {
    Watched watched{&quantity};
    for (const std::string& name : quantity.columns) {
      if (const auto column = layout.find(name)) watched.columns.push_back(*column);
    }
    if (watched.columns.size() < quantity.columns.size()) continue;
    found_.drifts.emplace(quantity.name, Drift{value_of(watched, start)});
    watched_.emplace(quantity.name, std::move(watched));
  }
}

double Meter::value_of(const Watched& watched, const State& state) const {
  std::array<double, 8> values{};
  for (std::size_t i = 0; i < watched.columns.size(); ++i) values.at(i) = state[watched.columns[i]];
  return watched.quantity->value(exact_->origin().start.values, values);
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
    add(rows[i], exact[i].empty() ? exact_->at(rows[i].at) : exact[i]);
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
  }
  found_.size = std::max(found_.size, layout_->size_of(exact));
  if (!found_.moves) watch_for_motion(exact);

  now.changes.clear();
  auto watched = watched_.begin();
  for (auto& [name, drift] : found_.drifts) {
    drift.last_change =
        now.changes.emplace_back(value_of((watched++)->second, row.state) - drift.start);
    if (std::abs(drift.last_change) > std::abs(drift.greatest_change))
      drift.greatest_change = drift.last_change;
  }

  if (row.number == 0 || now.error > found_.worst.error) found_.worst = now;
  if (is_over && !found_.first_over) found_.first_over = now;
  keep_sample();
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
  if (now.row.number % stretch_ != 0) {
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
