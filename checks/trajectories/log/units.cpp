#include "checks/trajectories/log/units.hpp"

#include <array>
#include <numbers>
#include <string>
#include <utility>

#include "checks/support/ascii.hpp"

namespace ellcheck::trajectory {
namespace {

using std::numbers::pi;

// clang-format off
constexpr auto named_units = std::to_array<std::pair<std::string_view, Unit>>({
    {"s", {1, 1, 0, 1}}, {"sec", {1, 1, 0, 1}}, {"second", {1, 1, 0, 1}}, {"ms", {1, 1e3, 0, 1}},
    {"us", {1, 1e6, 0, 1}}, {"µs", {1, 1e6, 0, 1}}, {"μs", {1, 1e6, 0, 1}}, {"ns", {1, 1e9, 0, 1}},
    {"min", {60, 1, 0, 1}}, {"h", {3600, 1, 0, 1}}, {"day", {86400, 1, 0, 1}},
    {"m", {1, 1, 1}}, {"metre", {1, 1, 1}}, {"meter", {1, 1, 1}}, {"km", {1e3, 1, 1}},
    {"cm", {1, 100, 1}}, {"mm", {1, 1e3, 1}}, {"um", {1, 1e6, 1}}, {"µm", {1, 1e6, 1}},
    {"μm", {1, 1e6, 1}}, {"inch", {254, 1e4, 1}}, {"ft", {3048, 1e4, 1}}, {"mps", {1, 1, 1, -1}},
    {"rad", {1, 1, 0, 0, 1}}, {"radian", {1, 1, 0, 0, 1}}, {"mrad", {1, 1e3, 0, 0, 1}},
    {"deg", {pi, 180, 0, 0, 1}}, {"degree", {pi, 180, 0, 0, 1}}, {"rev", {2 * pi, 1, 0, 0, 1}},
    {"rpm", {pi, 30, 0, -1, 1}}});
// clang-format on

std::optional<Unit> unit_named(std::string_view word) {
  word = ascii::trim(word);
  // A symbol has no plural: "rads" may well be rad/s.
  if (word.size() > 5 && ascii::same_letters(word.substr(word.size() - 1), "s"))
    word.remove_suffix(1);
  for (const auto& [name, unit] : named_units) {
    if (ascii::same_letters(name, word)) return unit;
  }
  return std::nullopt;
}

std::optional<Unit> quotient(std::string_view above, std::string_view below) {
  const auto a = ascii::trim(above) == "1" ? Unit{} : unit_named(above);
  const auto b = unit_named(below);
  if (!a || !b) return std::nullopt;
  return Unit{a->times * b->over, a->over * b->times, a->length - b->length, a->time - b->time,
              a->angle - b->angle};
}

}  // namespace

std::vector<std::string_view> unit_names() {
  std::vector<std::string_view> names;
  names.reserve(named_units.size());
  for (const auto& unit : named_units) names.push_back(unit.first);
  return names;
}

std::optional<Unit> read_unit(std::string_view written) {
  if (written.starts_with('(') && written.ends_with(')'))
    written = written.substr(1, written.size() - 2);
  for (const std::string_view per : {" per ", "_per_", "/", "_"}) {
    const auto at = written.find(per);
    if (at != written.npos) return quotient(written.substr(0, at), written.substr(at + per.size()));
  }
  for (const std::string_view inverse : {"^-1", "-1", "⁻¹"}) {
    if (!written.ends_with(inverse)) continue;
    written.remove_suffix(inverse.size());
    const auto at = written.find_last_of(" *.");
    return at == written.npos ? quotient("1", written)
                              : quotient(written.substr(0, at), written.substr(at + 1));
  }
  return unit_named(written);
}

}  // namespace ellcheck::trajectory
