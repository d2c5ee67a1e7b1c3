#include "checks/judge/profile_tally.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace ellcheck {
namespace {

using ProfileSlice = ProfileTally::Slice;

constexpr std::size_t slices_shown = 12;
constexpr std::size_t slices_kept = 256;

void absorb(ProfileSlice& slice, const ProfileSlice& other) {
  slice = {slice.low, std::max(slice.high, other.high), slice.count + other.count,
           std::max(slice.error, other.error), slice.faulty + other.faulty};
}

/// At most `most` slices, with about as many points in each.
std::vector<ProfileSlice> evened(const std::vector<ProfileSlice>& slices, std::size_t most) {
  if (slices.size() <= most) return slices;
  std::uint64_t total = 0;
  for (const ProfileSlice& slice : slices) total += slice.count;
  std::vector<ProfileSlice> fewer;
  std::uint64_t before = 0;
  std::uint64_t last_place = most;
  for (const ProfileSlice& slice : slices) {
    const std::uint64_t place = (before + slice.count / 2) * most / total;
    if (place == last_place) {
      absorb(fewer.back(), slice);
    } else {
      fewer.push_back(slice);
    }
    last_place = place;
    before += slice.count;
  }
  return fewer;
}

/// With the fewest digits, from three on, that keep it within `play` of where it was.
double shortened(double value, double play) {
  for (int decimals = 2; decimals < 16; ++decimals) {
    const double rounded = std::strtod(fmt::format("{:.{}e}", value, decimals).c_str(), nullptr);
    if (std::isfinite(rounded) && std::abs(rounded - value) <= play) return rounded;
  }
  return value;
}

ErrorProfile profile_of(const std::string& argument, const std::vector<ProfileSlice>& slices) {
  ErrorProfile profile{argument};
  std::vector<double> bounds{slices.front().low};
  for (const ProfileSlice& slice : slices) {
    bounds.push_back(slice.high);
    profile.errors.push_back(shortened(slice.error, INFINITY));
    profile.faulty.push_back(slice.faulty);
  }
  for (std::size_t i = 0; i < bounds.size(); ++i) {
    const double below = i > 0 ? bounds[i] - bounds[i - 1] : INFINITY;
    const double above = i + 1 < bounds.size() ? bounds[i + 1] - bounds[i] : INFINITY;
    profile.bounds.push_back(shortened(bounds[i], std::fmin(below, above) / 8));
  }
  if (std::ranges::max(profile.faulty) == 0) profile.faulty.clear();
  return profile;
}

}  // namespace

Coordinates coordinates_of(const Function& function, const Point& point) {
  Coordinates place;
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    const std::string name{function.argument_name(i, point.form)};
    place.push_back({point.is_complex(i) ? "re(" + name + ')' : name, point.at(i).real()});
    if (point.is_complex(i)) place.push_back({"im(" + name + ')', point.at(i).imag()});
  }
  return place;
}

void ProfileTally::add(std::string_view argument, double at, double error, bool faulty) {
  if (std::isnan(at)) return;
  auto along = std::find_if(arguments_.begin(), arguments_.end(),
                            [&](const Along& other) { return other.argument == argument; });
  if (along == arguments_.end()) along = arguments_.insert(along, {std::string{argument}});
  std::vector<Slice>& slices = along->slices;
  const Slice point{at, at, 1, error, faulty ? 1U : 0U};
  const auto next = std::partition_point(slices.begin(), slices.end(),
                                         [&](const Slice& slice) { return slice.high < at; });
  if (next != slices.end() && next->low <= at) return absorb(*next, point);
  slices.insert(next, point);
  if (slices.size() > slices_kept) slices = evened(slices, slices_kept / 2);
}

std::vector<ErrorProfile> ProfileTally::finish() const {
  std::vector<ErrorProfile> profiles;
  for (const auto& [argument, slices] : arguments_) {
    if (slices.size() > 1) profiles.push_back(profile_of(argument, evened(slices, slices_shown)));
  }
  if (profiles.empty() && !arguments_.empty())
    profiles.push_back(profile_of(arguments_.front().argument, arguments_.front().slices));
  return profiles;
}

}  // namespace ellcheck
