// From what is given by name, and from a first row, to the values of a start.

#include <fmt/format.h>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/trajectories/models/parts.hpp"

namespace ellcheck::trajectory {

void add_starts(Model& model, std::initializer_list<const char*> columns,
                std::optional<double> fallback) {
  for (const std::string column : columns)
    model.settings.push_back({.name = column + "0", .fallback = fallback, .column = column});
}

void take_settings(const Model& model, const MotionValues& row, Origin& origin) {
  MotionValues& values = origin.values;
  const auto is_optional = [](const Setting& setting) {
    return setting.of_start && !setting.required && !setting.fallback;
  };
  // An optional start has a substitute, as a0 is for v0; the row never overrules that.
  const bool substituted = std::ranges::any_of(model.settings, [&](const Setting& setting) {
    return is_optional(setting) && values.contains(setting.name);
  });
  std::vector<std::string> missing;
  bool of_state = false;
  for (const Setting& setting : model.settings) {
    if (values.contains(setting.name)) continue;
    const auto in_row = row.find(setting.column);
    if (in_row != row.end() && !(substituted && is_optional(setting))) {
      values[setting.name] = in_row->second;
      origin.from_row.push_back(setting.name);
    } else if (setting.fallback) {
      values[setting.name] = *setting.fallback;
    } else if (setting.required) {
      missing.push_back(setting.name);
      of_state = of_state || setting.of_start;
    }
  }
  if (missing.empty()) return;
  throw InputError{fmt::format("{} needs {} as NAME=VALUE{}", model.name, join(missing, ", "),
                               !of_state ? ""
                               : row.empty()
                                   ? ", since the first row is not at the time of the start"
                                   : ", since the first row does not have the whole state")};
}

void take_gravity(MotionValues& values) {
  if (parts_of(values, "gravity.") > 0) values.emplace("g", length(vector_of(values, "gravity.")));
}

Vector3 down_of(const MotionValues& values) {
  const Vector3 gravity = vector_of(values, "gravity.");
  return length(gravity) > 0 ? direction(gravity) : Vector3{0, 0, -1};
}

std::string vector_text(const Vector3& vector) {
  return fmt::format("{:.15g},{:.15g},{:.15g}", vector[0] + 0.0, vector[1] + 0.0, vector[2] + 0.0);
}

std::vector<Breach> rod_breaches(const MotionValues& values, const MotionValues& row,
                                 const std::string& rod, std::size_t dimensions) {
  if (parts_of(row, "") < dimensions) return {};
  const Vector3 pivot = vector_of(values, "pivot.");
  const Vector3 offset = vector_of(row, "", pivot) - pivot;
  const double radius = values.at(rod);
  std::vector<Breach> found{
      {length(offset) / radius - 1,
       fmt::format("the bob is {:.10g} from the pivot at ({}, {}, {}), but {} is {}; give {}= or "
                   "pivot=X,Y,Z",
                   length(offset), pivot[0], pivot[1], pivot[2], rod, radius, rod)}};
  if (parts_of(row, "v") < dimensions) return found;
  const Vector3 velocity = vector_of(row, "v");
  const double outward = dot(velocity, offset) / radius;
  const double usual_speed = length(velocity) + std::sqrt(std::abs(values.at("g")) * radius);
  found.push_back({outward / usual_speed,
                   fmt::format("the bob moves along its rod, at a speed of {:.3g}", outward)});
  return found;
}

}  // namespace ellcheck::trajectory
