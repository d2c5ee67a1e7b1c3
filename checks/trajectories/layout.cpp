#include "checks/trajectories/layout.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

namespace ellcheck::trajectory {

bool is_angle(std::string_view column) {
  return column == "theta" || column == "phi" || column == "psi";
}

bool is_angular_rate(std::string_view column) {
  if (column.ends_with("dot")) return is_angle(column.substr(0, column.size() - 3));
  return column == "omega" || column == "w1" || column == "w2" || column == "w3";
}

std::string_view base_unit(const MotionSystem& system, std::string_view name) {
  const bool is_time = name == "t" || name == "dt";
  if (is_time && system.variable != MotionSystem::Variable::polar_angle) return "s";
  if (is_time || is_angle(name) || name == "angle") return "rad";
  if (is_angular_rate(name)) return "rad/s";
  if (name.starts_with('q')) return "";
  return name.starts_with('v') || name == "rdot" || name == "u" ? "m/s" : "m";
}

Quaternion quaternion_in(const State& state, std::size_t first) {
  return {state[first], state[first + 1], state[first + 2], state[first + 3]};
}

void put_quaternion(State& state, std::size_t first, const Quaternion& q) {
  for (const double part : {q.w, q.x, q.y, q.z}) state[first++] = part;
}

double dot(const State& a, const State& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

Layout::Layout(const MotionSystem& system, std::vector<bool> in_table)
    : system_{&system}, in_table_{std::move(in_table)}, quaternion_{find("qw")} {
  const bool euler_angles = place("phi").has_value();
  for (std::size_t i = 0; i < in_table_.size(); i += i == quaternion_ ? 4 : 1) {
    if (!in_table_[i]) continue;
    const std::string& name = system.state_columns[i];
    quantities_.push_back(i == quaternion_
                              ? Quantity{"attitude", i, 4, "rad"}
                              : Quantity{name, i, 1, std::string{base_unit(system, name)}});
    if (is_angle(name)) angles_.push_back(i);
    if (euler_angles && name.starts_with("theta")) mirrored_.push_back(i);
    if (name == "phi" || name == "psi") half_turned_.push_back(i);
  }
}

std::optional<std::size_t> Layout::place(std::string_view column) const {
  const std::vector<std::string>& names = system_->state_columns;
  const auto found = std::find(names.begin(), names.end(), column);
  return found == names.end() ? std::nullopt : std::optional<std::size_t>{found - names.begin()};
}

std::optional<std::size_t> Layout::find(std::string_view column) const {
  const auto index = place(column);
  return index && in_table_[*index] ? index : std::nullopt;
}

State Layout::plain_difference(const State& got, const State& exact) const {
  State miss(got.size());
  for (std::size_t i = 0; i < miss.size(); ++i) miss[i] = in_table_[i] ? got[i] - exact[i] : 0;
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
  if (mirrored_.empty() || !is_angle(system_->state_columns[mirrored_.front()])) return miss;
  State twin = exact;
  for (const std::size_t i : mirrored_) twin[i] = -twin[i];
  for (const std::size_t i : half_turned_) twin[i] += std::numbers::pi;
  State other = plain_difference(got, twin);
  return dot(other, other) < dot(miss, miss) ? other : miss;
}

std::vector<double> Layout::errors(const State& got, const State& exact) const {
  const State miss = difference(got, exact);
  std::vector<double> found;
  found.reserve(quantities_.size());
  for (const Quantity& quantity : quantities_) {
    double size = std::abs(miss[quantity.column]);
    if (quantity.width > 1) {
      size = std::max(4 * std::asin(quaternion_in(miss, quantity.column).norm() / 4),
                      std::abs(quaternion_in(got, quantity.column).norm() - 1));
    }
    found.push_back(std::isfinite(size) ? size : HUGE_VAL);
  }
  return found;
}

double Layout::size_of(const State& state) const {
  double size = 0;
  for (std::size_t i = 0; i < state.size(); ++i) {
    const double value = std::abs(state[i]);
    if (!in_table_[i] || !std::isfinite(value)) continue;
    const bool wraps = std::count(angles_.begin(), angles_.end(), i) > 0;
    size = std::max(size, wraps ? std::min(value, std::numbers::pi) : value);
  }
  return size;
}

double Layout::error(const State& got, const State& exact) const {
  const std::vector<double> all = errors(got, exact);
  return *std::max_element(all.begin(), all.end());
}

}  // namespace ellcheck::trajectory
