#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "html/html.hpp"

namespace ellcheck::reports {
namespace {

/// The heights of the bars, which all plots of a cell share.
class BarScale {
 public:
  explicit BarScale(const Cell& cell) {
    double least = INFINITY;
    for (const ErrorProfile& profile : cell.profiles) {
      for (const double error : profile.errors) {
        has_no_value_ |= !std::isfinite(error);
        if (!std::isfinite(error) || error <= 0) continue;
        top_ = std::max(top_, error);
        least = std::min(least, error);
      }
    }
    if (cell.unit == "ulp") least = std::max(least, 0.5);
    if (top_ > 30 * least) bottom_ = std::pow(10.0, std::ceil(std::log10(least)) - 1);
  }

  /// From 1 to 40, which is the height of the picture in profiles.html.
  [[nodiscard]] long height(double error) const {
    if (!std::isfinite(error)) return 40;
    const double share = bottom_ > 0
                             ? std::log(error / bottom_) / (std::log(top_) - std::log(bottom_))
                             : error / top_;
    return std::lround(std::clamp((has_no_value_ ? 32 : 40) * (share > 0 ? share : 0), 1.0, 40.0));
  }

  [[nodiscard]] std::string text(const Cell& cell) const {
    const std::string top = format_error(cell.statistics.max) + ' ' + cell.unit;
    const char* no_value = has_no_value_ ? "; a full bar is no value" : "";
    if (top_ == 0) return has_no_value_ ? "a full bar is no value" : "all errors are 0";
    return bottom_ > 0 ? fmt::format("logarithmic from {:g} to {}{}", bottom_, top, no_value)
                       : fmt::format("from 0 to {}{}", top, no_value);
  }

 private:
  double top_ = 0;
  double bottom_ = 0;  ///< Of a logarithmic scale; else 0.
  bool has_no_value_ = false;
};

void add_profile(View& view, const ErrorProfile& profile, const BarScale& scale) {
  const std::size_t count = profile.errors.size();
  if (count == 0 || profile.bounds.size() != count + 1) return;
  std::string sound;
  std::string faulty;
  std::size_t first = count;
  std::size_t last = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const bool is_faulty = i < profile.faulty.size() && profile.faulty[i] > 0;
    (is_faulty ? faulty : sound) += fmt::format("M{} 0V{}", i, scale.height(profile.errors[i]));
    if (!is_faulty) continue;
    first = std::min(first, i);
    last = i;
  }
  const auto bound = [&](std::size_t i) { return format_exactly(profile.bounds[i]); };
  const bool is_confined = first < count && last - first + 1 < count;
  view.add("profiles")
      .set("argument", profile.argument)
      .set("count", std::to_string(count))
      .set("sound", sound)
      .set("faulty", faulty)
      .set("range", is_confined ? bound(first) + " to " + bound(last + 1) : "")
      .set("low", bound(0))
      .set("middle", count % 2 == 0 ? bound(count / 2) : "")
      .set("high", bound(count));
}

}  // namespace

std::string html_profiles(const Cell& cell) {
  const BarScale scale{cell};
  View view;
  for (const ErrorProfile& profile : cell.profiles) add_profile(view, profile, scale);
  return view.set("scale", scale.text(cell)).render("profiles.html");
}

}  // namespace ellcheck::reports
