#include "checks/trajectories/layout.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

namespace ellcheck::trajectory {
namespace {

void add_column(std::vector<Layout::Quantity>& all, const std::string& name, std::size_t column,
                const std::string& unit) {
  auto found = std::ranges::find(all, name, &Layout::Quantity::name);
  if (found == all.end()) found = all.insert(found, {name, {}, unit});
  found->columns.push_back(column);
}

}  // namespace

double dot(const State& a, const State& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

Layout::Layout(Model model, const Names& in_table, const Names& whole)
    : model_{std::make_shared<const Model>(std::move(model))} {
  for (std::size_t i = 0; i < model_->columns.size(); ++i) {
    const auto& [name, unit, vector, wraps] = model_->columns[i];
    if (!in_table.contains(name)) continue;
    columns_.push_back(i);
    if (vector == "attitude") {
      quaternion_ = quaternion_.value_or(i);
      add_column(quantities_, vector, i, "rad");
      continue;
    }
    const bool is_whole = !vector.empty() && whole.contains(vector);
    add_column(quantities_, is_whole ? vector : name, i, unit.value_or(""));
    if (!vector.empty() && !is_whole) add_column(vectors_, vector, i, unit.value_or(""));
    if (wraps) angles_.push_back(i);
    if (!model_->has_euler_angles) continue;
    if (name.starts_with("theta")) mirrored_.push_back(i);
    if (name == "phi" || name == "psi") half_turned_.push_back(i);
  }
  std::erase_if(vectors_, [](const Quantity& vector) { return vector.columns.size() < 2; });
}

std::optional<std::size_t> Layout::find(std::string_view column) const {
  for (const std::size_t i : columns_) {
    if (model_->columns[i].name == column) return i;
  }
  return std::nullopt;
}

MotionValues Layout::values_in(const State& state) const {
  MotionValues values;
  for (const std::size_t i : columns_) values[model_->columns[i].name] = state[i];
  return values;
}

State Layout::plain_difference(const State& got, const State& exact) const {
  State miss(got.size());
  for (const std::size_t i : columns_) miss[i] = got[i] - exact[i];
  for (const std::size_t i : angles_) miss[i] = std::remainder(miss[i], 2 * std::numbers::pi);
  if (!quaternion_) return miss;
  // A small turn moves a quaternion by half its angle.
  const std::size_t first = *quaternion_;
  const Quaternion q = quaternion_in(got, first);
  const bool opposite = (q * quaternion_in(exact, first).conjugate()).w < 0;
  const double norm = opposite ? -q.norm() : q.norm();
  for (std::size_t i = first; i < first + 4; ++i) miss[i] = 2 * (got[i] / norm - exact[i]);
  return miss;
}

State Layout::difference(const State& got, const State& exact) const {
  State miss = plain_difference(got, exact);
  // Without theta, nothing would show that a half turn in phi is the other choice of angles.
  if (mirrored_.empty() || !model_->columns[mirrored_.front()].wraps) return miss;
  State twin = exact;
  for (const std::size_t i : mirrored_) twin[i] = -twin[i];
  for (const std::size_t i : half_turned_) twin[i] += std::numbers::pi;
  State other = plain_difference(got, twin);
  return dot(other, other) < dot(miss, miss) ? other : miss;
}

double Layout::length_in(const Quantity& quantity, const State& miss) const {
  if (quantity.columns.size() == 1) return std::abs(miss[quantity.columns.front()]);
  double square = 0;
  for (const std::size_t i : quantity.columns) square += miss[i] * miss[i];
  const double length = std::sqrt(square);
  return quantity.columns.front() == quaternion_ ? 4 * std::asin(length / 4) : length;
}

std::vector<double> Layout::errors(const State& got, const State& exact) const {
  const State miss = difference(got, exact);
  std::vector<double> found;
  found.reserve(quantities_.size());
  for (const Quantity& quantity : quantities_) {
    double size = length_in(quantity, miss);
    if (const std::size_t first = quantity.columns.front(); first == quaternion_)
      size = std::max(size, std::abs(quaternion_in(got, first).norm() - 1));
    found.push_back(std::isfinite(size) ? size : HUGE_VAL);
  }
  return found;
}

double Layout::error(const State& got, const State& exact) const {
  return std::ranges::max(errors(got, exact));
}

double Layout::size_of(const State& state) const {
  double size = 0;
  for (const std::size_t i : columns_) {
    const double value = std::abs(state[i]);
    if (!std::isfinite(value)) continue;
    size = std::max(size, model_->columns[i].wraps ? std::min(value, std::numbers::pi) : value);
  }
  return size;
}

}  // namespace ellcheck::trajectory
