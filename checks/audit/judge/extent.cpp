#include "checks/audit/judge/extent.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace ellcheck::audit {
namespace {

constexpr double stride = 1.0 / 24;  ///< Of the range, on the way to the first failure.
constexpr double margin_of_range = 1e-3;
constexpr int halvings = 18;

/// The points that differ from one where the formula holds in just one real coordinate.
class Line {
 public:
  Line(Prober& prober, const Probe& start, std::size_t variable, std::size_t part)
      : prober_{&prober}, start_{&start}, variable_{variable}, part_{part} {}

  /// Where it first fails in the direction of `step`, or nothing if it holds to the end.
  std::optional<std::string> boundary(double step) {
    Probe inside = *start_;
    std::optional<Probe> outside;
    // A point that cannot be judged, such as one at a pole, is stepped over.
    for (double at = fraction(inside); !outside && whole_;) {
      const double next = std::clamp(at + step, margin_of_range, 1 - margin_of_range);
      if (next == at) break;
      advance(at = next, inside, outside);
    }
    if (!outside) return std::nullopt;
    for (int i = 0; i < halvings; ++i) {
      if (!advance((fraction(inside) + fraction(*outside)) / 2, inside, outside)) break;
    }
    return name_between(inside, *outside);
  }

  /// False if the work ran out on the way, or another variable moved with this one.
  [[nodiscard]] bool is_whole() const { return whole_; }

 private:
  [[nodiscard]] double fraction(const Probe& probe) const {
    return probe.recipe.settings[variable_].fractions.at(part_);
  }

  [[nodiscard]] double coordinate(const Term& term, const Probe& probe) const {
    const Approximation value = prober_->sampler().value(term, *probe.site);
    const bool off_line =
        prober_->model().variables[variable_].domain != Variable::Domain::complex &&
        !value.mid.is_real();
    return !value.is_finite() || off_line ? NAN
                                          : (part_ == 0 ? value.mid.re : value.mid.im).to_double();
  }

  bool advance(double to, Probe& inside, std::optional<Probe>& outside) {
    Recipe recipe = start_->recipe;
    Recipe::Setting& setting = recipe.settings[variable_];
    setting.fractions.at(part_) = to;
    setting.digits = 10;
    Probe probe = prober_->probe(recipe, Comparer::Care::first_difference, 1e5);
    const Sampler& sampler = prober_->sampler();
    const bool in_line = probe.site && sampler.describe(*probe.site, variable_) ==
                                           sampler.describe(*start_->site, variable_);
    if (in_line && probe.is(Comparison::Kind::agrees)) {
      inside = std::move(probe);
    } else if (in_line && probe.is(Comparison::Kind::differs)) {
      outside = std::move(probe);
    } else {
      whole_ = whole_ && (outside || (in_line && !prober_->is_spent()));
      return false;
    }
    return true;
  }

  [[nodiscard]] std::string name_between(const Probe& inside, const Probe& outside) const {
    const double a = coordinate(*inside.site->choices[variable_].term, inside);
    const double b = coordinate(*outside.site->choices[variable_].term, outside);
    const double middle = (a + b) / 2;
    const double doubt = std::abs(a - b);
    if (std::abs(middle) <= doubt) return "0";
    const int digits = std::clamp(static_cast<int>(std::log10(std::abs(middle) / doubt)), 2, 6);
    std::string text = fmt::format("{:.{}g}", middle, digits);
    for (const Choice& landmark : prober_->model().variables[variable_].landmarks) {
      if (doubt > 1e-3 * std::abs(middle) ||
          landmark.text.find_first_of("KWHp") == std::string::npos ||
          landmark.text.find_first_of("+-") != std::string::npos) {
        continue;
      }
      const double value = coordinate(*landmark.term, inside);
      if (std::abs(std::abs(middle) - value) <= doubt) {
        const std::string name = landmark.text.substr(landmark.text.starts_with("i*") ? 2 : 0);
        return fmt::format("{} (about {}{})", text, middle < 0 ? "-" : "", name);
      }
    }
    return text;
  }

  Prober* prober_;
  const Probe* start_;
  std::size_t variable_;
  std::size_t part_;
  bool whole_ = true;
};

std::optional<std::string> extent_along(Prober& prober, const Evidence& evidence, std::size_t index,
                                        std::size_t part) {
  const Variable& variable = prober.model().variables[index];
  const auto off_centre = [&](const Probe& probe) {
    const auto& fractions = probe.recipe.settings[index].fractions;
    if (variable.domain == Variable::Domain::interval)
      return std::abs(probe.site->choices[index].term->number.re.rounded(53).to_double());
    return std::abs(fractions[0] - 0.5) + std::abs(fractions[1] - 0.5);
  };
  // Of several stretches that hold, the one nearest to 0 is the one that people mean.
  const Probe& start = *std::min_element(
      evidence.agreeing.begin(), evidence.agreeing.end(),
      [&](const Probe& a, const Probe& b) { return off_centre(a) < off_centre(b); });
  if (start.recipe.settings[index].choice) return std::nullopt;
  Line line{prober, start, index, part};
  const auto low = line.boundary(-stride);
  const auto high = line.boundary(stride);
  if (!line.is_whole() || (!low && !high)) return std::nullopt;

  std::string others = prober.sampler().describe(*start.site, index);
  std::string name = variable.name;
  if (variable.domain == Variable::Domain::complex) {
    const Complex z = start.site->choices[index].term->number.rounded(64);
    others += fmt::format("{}{}({})={}", others.empty() ? "" : " ", part == 0 ? "im" : "re", name,
                          to_text(part == 0 ? z.im : z.re, 15));
    name = fmt::format("{}({})", part == 0 ? "re" : "im", name);
  }
  const std::string stretch =
      low && high ? fmt::format("from {} to {}, and fails just outside", *low, *high)
      : low       ? fmt::format("above {}, and fails just below", *low)
                  : fmt::format("below {}, and fails just above", *high);
  return fmt::format("{}it holds for {} {}", others.empty() ? "" : "with " + others + ", ", name,
                     stretch);
}

}  // namespace

std::string describe_extent(Prober& prober, const Evidence& evidence) {
  const Sampler& sampler = prober.sampler();
  const Probe& differing = evidence.differing.value();
  const std::string failure = sampler.describe(differing.site.value());
  if (!differing.between.empty())
    return fmt::format("it holds at ordinary points, but {} near {}", differing.between, failure);
  const std::vector<Variable>& variables = prober.model().variables;
  for (std::size_t index = variables.size(); index-- > 0 && !prober.is_spent();) {
    const std::size_t parts = variables[index].domain == Variable::Domain::complex ? 2 : 1;
    for (std::size_t part = 0; part < parts; ++part) {
      if (const auto extent = extent_along(prober, evidence, index, part)) return *extent;
    }
  }
  if (evidence.generic_differing == 0)
    return "it holds at ordinary points, and fails at " + failure;
  return fmt::format("it holds at {}, and fails at {}",
                     sampler.describe(*evidence.agreeing.front().site), failure);
}

}  // namespace ellcheck::audit
