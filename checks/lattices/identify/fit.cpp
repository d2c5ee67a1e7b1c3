// Scaling a lattice multiplies each of its numbers by a power of the scale. For one shape, each
// clue therefore confines the scale to an interval. What is left is a search along the arc for a
// shape at which the intervals overlap.

#include "checks/lattices/identify/fit.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ellcheck::identification {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

/// The logarithms of the scales that the clues so far allow.
class Scales {
 public:
  /// Requires model scale^weight to match the clue.
  void require(const std::optional<Clue>& clue, std::complex<double> model, int weight) {
    if (!clue) return;
    require_part(clue->value.real(), clue->slack.real(), model.real(), weight);
    require_part(clue->value.imag(), clue->slack.imag(), model.imag(), weight);
  }

  /// Positive if no scale is left.
  [[nodiscard]] double gap() const { return possible_ ? low_ - high_ : unbounded; }
  [[nodiscard]] double typical() const {
    return std::exp(std::isfinite(low_ + high_) ? (low_ + high_) / 2
                                                : std::clamp(0.0, low_, high_));
  }

 private:
  void require_part(double value, double slack, double model, int weight) {
    if (model == 0 || !std::isfinite(model) || std::isinf(value)) {
      possible_ = possible_ && (value == model || std::abs(value - model) <= slack);
      return;
    }
    const double towards = model > 0 ? value : -value;
    if (towards + slack <= 0) {
      possible_ = false;
      return;
    }
    const auto scale_at = [&](double size) {
      return (std::log(size) - std::log(std::abs(model))) / weight;
    };
    const double one_end = scale_at(std::max(towards - slack, 0.0));
    const double other_end = scale_at(towards + slack);
    low_ = std::max(low_, std::min(one_end, other_end));
    high_ = std::min(high_, std::max(one_end, other_end));
  }

  bool possible_ = true;
  double low_ = -unbounded;
  double high_ = unbounded;
};

Scales scales_for(const Shape& shape, const Pattern& pattern, const Clues& clues) {
  const auto times = [](double multiple, double length) {
    return multiple == 0 ? 0 : multiple * length;
  };
  Scales scales;
  scales.require(clues.g2, shape.invariants.g2, 4);
  scales.require(clues.g3, shape.invariants.g3, 6);
  for (std::size_t i = 0; i < 3; ++i) {
    const std::complex<double> multiples = pattern.half_periods[i];
    const std::optional<std::size_t>& root = pattern.roots[i];
    scales.require(clues.roots[i], root ? shape.roots[*root] : NAN, 2);
    scales.require(clues.half_periods[i],
                   {times(multiples.real(), shape.real_half_period),
                    times(multiples.imag(), shape.imaginary_half_period)},
                   -1);
  }
  return scales;
}

/// Narrows a dip of `gap` by golden sections, to the resolution of doubles.
template <class Gap>
double bottom_of_dip(const Gap& gap, double left, double right) {
  constexpr double section = 0.3819660112501051;
  double best = left + section * (right - left);
  double least = gap(best);
  for (int step = 0; step < 80; ++step) {
    const double probe = best + section * (right - best > best - left ? right - best : left - best);
    const double value = gap(probe);
    if (value < least) {
      (probe > best ? left : right) = best;
      best = probe;
      least = value;
    } else {
      (probe > best ? right : left) = probe;
    }
  }
  return best;
}

template <class Gap>
std::optional<double> position_that_fits(const Stretch& stretch, const Gap& gap) {
  if (stretch.start() == stretch.end()) return gap(0) <= 0 ? std::optional{0.0} : std::nullopt;
  constexpr int cells = 32;
  const double width = (stretch.end() - stretch.start()) / cells;
  const auto centre = [&](int cell) { return stretch.start() + (cell + 0.5) * width; };
  // No sign changes along an arc, so a wrong one rules out all of it.
  if (gap(centre(cells / 2)) == unbounded) return std::nullopt;
  std::array<double, cells> gaps{};
  for (int cell = 0; cell < cells; ++cell) gaps[cell] = gap(centre(cell));
  for (int cell = 0; cell < cells; ++cell) {
    if (gaps[cell] > gaps[std::max(cell - 1, 0)] ||
        gaps[cell] > gaps[std::min(cell + 1, cells - 1)])
      continue;
    if (gaps[cell] <= 0) return centre(cell);
    const double position = bottom_of_dip(gap, std::max(centre(cell - 1), stretch.start()),
                                          std::min(centre(cell + 1), stretch.end()));
    if (gap(position) <= 0) return position;
  }
  return std::nullopt;
}

/// Whether half-period `index` makes a basis with each earlier one that has a clue.
bool spans_lattice(const Pattern& pattern, const Clues& clues, std::size_t index, bool rhombic) {
  for (std::size_t i = 0; i < index; ++i) {
    const double area = (std::conj(pattern.half_periods[i]) * pattern.half_periods[index]).imag();
    if (clues.half_periods[i] && std::abs(area) != (rhombic ? 0.5 : 1)) return false;
  }
  return true;
}

/// Chooses the half-periods from `index` on, each of a root that is not among the bits of `used`.
/// `met` holds the clues that the pattern meets so far.
bool can_extend(const Stretch& stretch, const Clues& clues, Pattern pattern, Clues met,
                std::size_t index, unsigned used) {
  if (!fit(stretch, pattern, met)) return false;
  while (index < 3 && !clues.half_periods[index]) ++index;
  if (index == 3) return true;
  met.half_periods[index] = clues.half_periods[index];
  for (int w = -2 * farthest_multiple; w <= 2 * farthest_multiple; ++w) {
    for (int h = -2 * farthest_multiple; h <= 2 * farthest_multiple; ++h) {
      const auto root = reference::root_at({w, h}, stretch.is_rhombic());
      const unsigned bit = root ? 1U << *root : 0;
      if ((bit & ~used) == 0) continue;
      pattern.half_periods[index] = {w / 2.0, h / 2.0};
      if (!spans_lattice(pattern, met, index, stretch.is_rhombic())) continue;
      if (can_extend(stretch, clues, pattern, met, index + 1, used | bit)) return true;
    }
  }
  return false;
}

}  // namespace

std::optional<elliptic::Invariants> fit(const Stretch& stretch, const Pattern& pattern,
                                        const Clues& clues) {
  const auto gap = [&](double position) {
    return scales_for(stretch.at(position), pattern, clues).gap();
  };
  const std::optional<double> position = position_that_fits(stretch, gap);
  if (!position) return std::nullopt;
  const Shape shape = stretch.at(*position);
  const double scale = scales_for(shape, pattern, clues).typical();
  const double cube = scale * scale * scale;
  return elliptic::Invariants{shape.invariants.g2 * cube * scale,
                              shape.invariants.g3 * cube * cube};
}

bool fits_some_labelling(const Stretch& stretch, const Clues& clues) {
  Clues without_periods = clues;
  without_periods.half_periods = {};
  const bool has_roots = clues.roots[0] || clues.roots[1] || clues.roots[2];
  Pattern pattern;
  do {
    if (can_extend(stretch, clues, pattern, without_periods, 0, 0)) return true;
  } while (has_roots && std::next_permutation(pattern.roots.begin(), pattern.roots.end()));
  return false;
}

}  // namespace ellcheck::identification
