#include "checks/catalogue/regions/sampler.hpp"

#include <algorithm>
#include <cmath>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/regions/scaling.hpp"

namespace ellcheck::regions {
namespace {

std::string stream_name(const Group& group, const Region& region) {
  return std::string{group.function_ids.front()} + (group.complex ? ".complex." : ".") +
         region.name;
}

}  // namespace

const Landmarks& Draw::landmarks() {
  if (!known_landmarks) known_landmarks.emplace(function, point);
  return *known_landmarks;
}

Sampler::Sampler(const Group& group, const Region& region, ParameterForm form, std::uint64_t seed,
                 const NumberType& type)
    : region_{&region},
      draw_{*group.functions().front(), Random{seed, stream_name(group, region)}} {
  draw_.point.form = form;
  draw_.point.type = type;
  if (group.complex) draw_.point.imaginary = 0;
}

Point Sampler::grid_point(std::size_t index) const {
  Point point = draw_.point;
  const auto take = [&index, type = point.type](const std::vector<double>& values) {
    const double value = values[index % values.size()];
    index /= values.size();
    return scaled_number(value, type);
  };
  if (point.is_complex()) point.imaginary = take(region_->grid.back());
  for (std::size_t i = 0; i < draw_.function.arguments.size(); ++i) {
    point.arguments.at(i) = take(region_->grid.at(i));
  }
  return point;
}

std::optional<Point> Sampler::next() {
  std::optional<Point> point = draw_point();
  if (point && region_->admits && !region_->admits(*point)) point.reset();
  return point;
}

std::optional<Point> Sampler::draw_point() {
  const std::size_t index = draw_.index = drawn_++;
  if (!region_->grid.empty()) return in_its_type(grid_point(index));
  if (index % points_per_setting == 0 || !region_->arguments || region_->round > 0) {
    draw_.anchor.reset();
    draw_.known_landmarks.reset();
    if (region_->setting) region_->setting(draw_);
    draw_.point =
        in_its_type(draw_.point);  // the arguments are placed by the setting as it is given
  }
  if (region_->setting && std::isnan(draw_.last_argument())) return std::nullopt;
  if (region_->arguments) region_->arguments(draw_);
  return in_its_type(draw_.point);
}

std::size_t point_count(const Group& group, const Region& region, double scale) {
  if (region.round > 0) {
    return region.round * static_cast<std::size_t>(std::ceil(region.weight * scale));
  }
  if (region.grid.empty()) {
    const double wanted = static_cast<double>(group.points) * region.weight * scale;
    return std::max(4 * points_per_setting, static_cast<std::size_t>(wanted));
  }
  std::size_t count = 1;
  for (const std::vector<double>& values : region.grid) count *= values.size();
  return count;
}

}  // namespace ellcheck::regions
