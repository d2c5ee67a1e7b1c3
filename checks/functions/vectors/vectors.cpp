#include "checks/functions/vectors/vectors.hpp"

#include <algorithm>
#include <set>

#include "checks/catalogue/regions/sampler.hpp"

namespace ellcheck {
namespace {

bool serves(const regions::Region& region, const Function& function, ParameterForm form) {
  const bool fits_form = !function.takes_parameter() || region.form.value_or(form) == form;
  return fits_form && region.weight > 0 && !region.may_refuse;
}

/// The order is random, since the points of a grid or of one setting follow each other.
std::vector<Point> shuffled_points(const regions::Group& group, const regions::Region& region,
                                   const VectorChoice& choice, std::size_t wanted) {
  regions::Sampler sampler{group, region, choice.form, choice.seed, choice.type};
  const std::size_t least = point_count(group, region, 0.1);
  Random random{choice.seed, region.name};
  std::vector<Point> points;
  for (auto left = region.grid.empty() ? std::max(least, 4 * wanted) : least; left-- > 0;) {
    const std::optional<Point> point = sampler.next();
    if (!point) continue;
    points.push_back(*point);
    std::swap(points.back(), points[random.integer(0, std::ssize(points) - 1)]);
  }
  return points;
}

/// One list for each region.
std::vector<std::vector<Point>> hard_points(const Function& function, const VectorChoice& choice) {
  std::vector<std::vector<Point>> lists;
  for (const regions::Group& group : regions::groups()) {
    const auto& ids = group.function_ids;
    if (group.complex != choice.complex || std::count(ids.begin(), ids.end(), function.id) == 0) {
      continue;
    }
    for (const regions::Region& region : group.regions) {
      // Where a function has both, the regions of a complex first argument serve more libraries.
      if (!serves(region, function, choice.form) ||
          (region.complex_throughout && function.takes_complex && !function.always_complex)) {
        continue;
      }
      lists.push_back(shuffled_points(group, region, choice, choice.count / group.regions.size()));
    }
  }
  return lists;
}

}  // namespace

TestVectors hard_vectors(const Function& function, const VectorChoice& choice) {
  TestVectors vectors{&function};
  std::set<std::string> taken;
  std::vector<std::vector<Point>> lists = hard_points(function, choice);
  while (!lists.empty()) {
    for (std::vector<Point>& points : lists) {
      if (vectors.rows.size() == choice.count) return vectors;
      if (points.empty()) continue;
      const Point point = points.back();
      points.pop_back();
      if (!taken.insert(describe(function, point)).second) continue;
      const std::optional<AllowedRange> allowed = allowed_range(function, point, choice.grade);
      if (allowed && allowed->nearest.is_finite()) vectors.rows.push_back({point, *allowed});
    }
    std::erase_if(lists, [](const std::vector<Point>& points) { return points.empty(); });
  }
  return vectors;
}

TestVectors vectors_at(const Function& function, std::span<const Point> points, Grade grade) {
  TestVectors vectors{&function};
  for (const Point& point : points) {
    if (const auto allowed = allowed_range(function, point, grade)) {
      vectors.rows.push_back({point, *allowed});
    }
  }
  return vectors;
}

}  // namespace ellcheck
