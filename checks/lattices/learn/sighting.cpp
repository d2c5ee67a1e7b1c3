#include "checks/lattices/learn/sighting.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "checks/support/text.hpp"

namespace ellcheck::learning {
namespace {

constexpr double three_digits = 1e-3;
constexpr reference::Bits sighting_bits = 64;

/// The counts n with n unit / 2 within `slack` of the part.
void narrow(int& low, int& high, double part, double unit, double slack) {
  if (unit == 0 || std::isinf(unit)) {
    if (std::abs(part) > slack) high = low - 1;
    if (std::abs(part) <= slack && unit != 0) low = high = 0;
    return;
  }
  const auto count = [&](double end) { return std::clamp(2 * end / unit, low - 1.0, high + 1.0); };
  const auto [first, last] = std::minmax({count(part - slack), count(part + slack)});
  low = std::max(low, static_cast<int>(std::ceil(first)));
  high = std::min(high, static_cast<int>(std::floor(last)));
}

Meanings points_near(const SeenLabel& label, double real_unit, double imaginary_unit) {
  Meanings meanings;
  if (std::isinf(std::abs(label.value))) {
    if (std::isfinite(real_unit + imaginary_unit)) meanings.roots.reset();
    return meanings;
  }
  double size = std::abs(label.value);
  for (const double unit : {real_unit, imaginary_unit}) {
    if (std::isfinite(unit)) size = std::max(size, std::abs(unit));
  }
  const double slack = label.slack + three_digits * size;
  narrow(meanings.low.w, meanings.high.w, label.value.real(), real_unit, slack);
  narrow(meanings.low.h, meanings.high.h, label.value.imag(), imaginary_unit, slack);
  return meanings;
}

}  // namespace

bool Sighting::is_near_another_kind() const {
  constexpr double near = 1e-6;
  const double root = std::max(std::sqrt(std::abs(g2)), std::cbrt(std::abs(g3)));
  const double a = g2 / root / root;
  const double b = g3 / root / root / root;
  const auto [g2_sign, g3_sign, delta_sign] = kind().signs;
  return (g2_sign != 0 && std::abs(a) < near) || (g3_sign != 0 && std::abs(b) < near) ||
         (delta_sign != 0 && std::abs(a * a * a - 27 * b * b) < near);
}

std::string Sighting::text() const {
  return fmt::format("g2={} g3={}{}", format_exactly(g2), format_exactly(g3),
                     place.empty() ? "" : " (" + place + ")");
}

Meanings Meanings::common_with(const Meanings& other) const {
  return {{std::max(low.w, other.low.w), std::max(low.h, other.low.h)},
          {std::min(high.w, other.high.w), std::min(high.h, other.high.h)},
          roots & other.roots,
          is_rhombic || other.is_rhombic};
}

std::optional<Halves> Meanings::point() const {
  if (low == high) return low;
  std::optional<Halves> found;
  for (int w = low.w; w <= high.w; ++w) {
    for (int h = low.h; h <= high.h; ++h) {
      if ((w + h) % 2 != 0 || (!is_rhombic && w % 2 != 0)) continue;
      if (found) return std::nullopt;
      found = Halves{w, h};
    }
  }
  return found;
}

std::string Meanings::text(LatticeQuantity::Kind kind) const {
  if (kind != LatticeQuantity::Kind::root) {
    return (kind == LatticeQuantity::Kind::eta ? "that of " : "") +
           halves_text(point().value_or(low)) + (point() ? "" : " to " + halves_text(high));
  }
  std::vector<std::string> names;
  for (std::size_t root = 0; root < 3; ++root) {
    if (roots[root]) names.emplace_back(root_text(root, is_rhombic));
  }
  return "the root '" + join(names, "' or '") + "'";
}

std::vector<Meanings> meanings_in(const Sighting& sighting) {
  const reference::Labelling truth = reference::Lattice{sighting.g2, sighting.g3}.labelling(
      {{0, 1, 2}, {Halves{2, 0}, Halves{0, 2}}}, sighting_bits);
  const auto number = [](const reference::Value& value) { return value.value.to_double(); };
  double largest_root = 0;
  for (const auto& root : truth.roots)
    largest_root = std::max(largest_root, std::abs(number(root)));
  std::vector<Meanings> all;
  for (const SeenLabel& label : sighting.labels) {
    if (label.quantity.kind != LatticeQuantity::Kind::root) {
      const auto& units =
          label.quantity.kind == LatticeQuantity::Kind::eta ? truth.etas : truth.half_periods;
      all.push_back(points_near(label, number(units[0]).real(), number(units[1]).imag()));
      continue;
    }
    Meanings& meanings = all.emplace_back();
    for (std::size_t root = 0; root < 3; ++root) {
      meanings.roots[root] = std::abs(label.value - number(truth.roots.at(root))) <=
                             label.slack + three_digits * largest_root;
    }
  }
  for (Meanings& meanings : all) meanings.is_rhombic = sighting.kind().is_rhombic();
  return all;
}

std::string label_text(const SeenLabel& label) {
  const std::complex<double> z = label.value;
  return z.imag() == 0 ? fmt::format("{} = {:.6g}", label.name, z.real())
                       : fmt::format("{} = {:.6g}{:+.6g}i", label.name, z.real(), z.imag());
}

}  // namespace ellcheck::learning
