#include "checks/trajectories/meter.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::trajectory {

Meter::Meter(const Layout& layout, const ExactMotion& exact, std::optional<double> tolerance)
    : layout_{&layout}, exact_{&exact}, tolerance_{tolerance} {
  Cell blank{.section = Section::motions, .unit = "absolute"};
  if (tolerance)
    blank.rule.tolerance = Tolerance{*tolerance, "the tolerance that 'grade' was given"};
  tallies_.resize(layout.quantities().size(), Tally{blank});
  worst_.resize(tallies_.size());

  const State start = exact.at({exact.origin().t0});
  for (const Conserved& quantity : layout.system().conserved) {
    Watched watched{&quantity};
    for (const std::string& name : quantity.columns) {
      if (const auto column = layout.find(name)) watched.columns.push_back(*column);
    }
    const bool listed = !found_.drifts.empty() && found_.drifts.back().name == quantity.name;
    if (listed || watched.columns.size() < quantity.columns.size()) continue;
    found_.drifts.push_back({quantity.name, value_of(watched, start)});
    watched_.push_back(std::move(watched));
  }
}

double Meter::value_of(const Watched& watched, const State& state) const {
  std::array<double, 8> values{};
  for (std::size_t i = 0; i < watched.columns.size(); ++i) values.at(i) = state[watched.columns[i]];
  return watched.quantity->value(exact_->origin().start.values, values);
}

WorstPoint Meter::point_of(const Sample& sample, const Layout::Quantity& quantity) const {
  const auto text = [&](const State& state) {
    std::vector<std::string> values;
    values.reserve(quantity.width);
    for (std::size_t i = 0; i < quantity.width; ++i) {
      values.push_back(format_exactly(state[quantity.column + i]));
    }
    return join(values, " ");
  };
  const Row& row = sample.row;
  const Origin& origin = exact_->origin();
  return {.error = sample.error,
          .input = fmt::format("t={} (line {})", format_exactly(row.at.t), row.line),
          .got = text(row.state),
          .expected = text(exact_->at(row.at)),
          .replay = origin.start.replay({row.at.t - origin.t0, row.at.x})};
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
  now.quantity = std::max_element(errors.begin(), errors.end()) - errors.begin();
  now.error = errors[now.quantity];
  for (std::size_t i = 0; i < errors.size(); ++i) {
    // As an error grows, nearly every row is the worst so far. So its text waits until the end.
    tallies_[i].add(Observation::of_error(errors[i]), [] { return WorstPoint{}; });
    if (found_.rows > 0 && errors[i] <= worst_[i].error) continue;
    worst_[i].row = row;
    worst_[i].error = errors[i];
  }
  found_.size = std::max(found_.size, layout_->size_of(exact));

  now.changes.resize(watched_.size());
  for (std::size_t i = 0; i < watched_.size(); ++i) {
    Drift& drift = found_.drifts[i];
    drift.at_end = now.changes[i] = value_of(watched_[i], row.state) - drift.at_start;
    if (std::abs(drift.at_end) > std::abs(drift.greatest)) drift.greatest = drift.at_end;
  }

  if (found_.rows++ == 0 || now.error > found_.worst.error) found_.worst = now;
  if (row.at.t != exact_->origin().t0 || layout_->system().is_wave()) ++found_.rows_after_start;
  if (tolerance_ && now.error > *tolerance_ && !found_.first_over) found_.first_over = now;
  keep_sample();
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

Measurement Meter::finish() {
  for (std::size_t i = 0; i < tallies_.size(); ++i) {
    found_.cells.push_back(tallies_[i].finish());
    found_.cells.back().worst = {point_of(worst_[i], layout_->quantities()[i])};
  }
  return std::move(found_);
}

}  // namespace ellcheck::trajectory
