#include "checks/candidates/claimed_domain.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/catalogue/regions/sampler.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

double inside(const ArgumentRange& range, double outside, double fraction) {
  if (range.low == range.high) return range.low;
  const bool below = std::isinf(range.high) || outside < range.low;
  const double near_end = below ? range.low : range.high;
  const double stretch = std::min(range.high - range.low, 10 * std::max(1.0, std::fabs(near_end)));
  return std::clamp(near_end + (below ? stretch : -stretch) * fraction, range.low, range.high);
}

/// Whether the domain holds at least a quarter of the region's points. The seed is fixed, so that
/// every run has the same cells.
bool is_well_sampled(const regions::Group& group, const regions::Region& ordinary,
                     const Offer& offer) {
  constexpr int trials = 128;
  const Function& function = *group.functions().front();
  regions::Sampler sampler{group, ordinary, ParameterForm::m, 0};
  int claimed = 0;
  for (int i = 0; i < trials; ++i) {
    const std::optional<Point> point = sampler.next();
    if (point && offer.claims(function, *point)) ++claimed;
  }
  return 4 * claimed >= trials;
}

regions::Fill confined(const regions::Fill& fill, const std::vector<ArgumentRange>& domain) {
  if (!fill) return {};
  return [fill, domain](regions::Draw& draw) {
    fill(draw);
    // The overshoot puts about one point in 20 on each end of a range.
    draw.point = moved_into(domain, draw.function, draw.point,
                            [&] { return std::clamp(draw.random.uniform(-0.05, 1.05), 0.0, 1.0); });
  };
}

}  // namespace

Point moved_into(const std::vector<ArgumentRange>& domain, const Function& function, Point point,
                 const std::function<double()>& fraction) {
  for (const ArgumentRange& range : domain) {
    point = range.confined(function, point,
                           [&](double outside) { return inside(range, outside, fraction()); });
  }
  return point;
}

std::optional<regions::Region> claimed_domain_region(const regions::Group& group,
                                                     const std::vector<ArgumentRange>& domain) {
  const auto& names = group.functions().front()->arguments;
  std::vector<ArgumentRange> bounds;
  std::vector<std::string> words;
  for (const std::string_view name : names) {
    for (const ArgumentRange& range : domain) {
      if (range.argument() != name) continue;
      bounds.push_back(range);
      words.push_back(fmt::format("{} in [{}, {}]", range.name, format_exactly(range.low),
                                  format_exactly(range.high)));
    }
  }
  if (bounds.empty()) return std::nullopt;
  const auto tame = std::find_if(group.regions.begin(), group.regions.end(),
                                 [](const regions::Region& region) { return region.diagnostic; });
  const regions::Region& ordinary = tame == group.regions.end() ? group.regions.front() : *tame;
  if (is_well_sampled(group, ordinary, {.domain = bounds})) return std::nullopt;
  return regions::Region{.name = "claimed-domain",
                         .description = join(words, ", "),
                         .setting = confined(ordinary.setting, bounds),
                         .arguments = confined(ordinary.arguments, bounds),
                         .diagnostic = true,
                         .since = 2};
}

}  // namespace ellcheck
