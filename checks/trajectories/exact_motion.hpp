#pragma once

#include "checks/trajectories/layout.hpp"

namespace ellcheck::trajectory {

/// What is given by name holds at t0, which is 0 unless it is given too. The first row supplies the
/// rest if it is at that time, or if no part of the state is given. Throws InputError.
[[nodiscard]] Origin find_origin(const Layout& layout, const MotionValues& given, const Row& first);

/// A model's motion from one origin, in the times of the table. It is safe to share between
/// threads.
class ExactMotion {
 public:
  /// Throws std::invalid_argument for an impossible start.
  ExactMotion(const Model& model, Origin origin, Effort effort);

  [[nodiscard]] const Origin& origin() const { return origin_; }
  [[nodiscard]] const elliptic::MotionFacts& facts() const { return motion_.facts; }
  /// NaN beyond an end. Throws InputError for a time that is too far to be resolved.
  [[nodiscard]] State at(Instant instant) const;
  /// What keeps it from reaching the time, if anything does.
  [[nodiscard]] std::optional<MotionEnd> end_before(double time) const;

 private:
  Origin origin_;
  Motion motion_;
  std::size_t width_;
};

/// For fits and comparisons: nothing, in place of an error, if the row and the values make no
/// start.
[[nodiscard]] std::optional<ExactMotion> rough_motion(const Layout& layout,
                                                      const MotionValues& given, const Row& first,
                                                      std::size_t most_steps = SIZE_MAX);

}  // namespace ellcheck::trajectory
