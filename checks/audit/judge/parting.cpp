#include "checks/audit/judge/parting.hpp"

#include <fmt/format.h>

#include <cmath>
#include <span>

namespace ellcheck::audit {
namespace {

/// The last variable that moves the time of a motion, and none of its other arguments.
std::optional<std::size_t> time_variable(const Model& model) {
  SlotSet in_times;
  SlotSet elsewhere;
  for_each_term(model, [&](const Term& term) {
    if (term.builtin == nullptr || !term.builtin->is_motion()) return;
    for (std::size_t i = 0; i < term.operands.size(); ++i)
      (i == 0 ? in_times : elsewhere) |= term.operands[i]->uses;
  });
  for (std::size_t i = model.variables.size(); i-- > 0;) {
    const Variable& variable = model.variables[i];
    const bool is_real =
        variable.domain == Variable::Domain::real || variable.domain == Variable::Domain::interval;
    if (is_real && in_times[variable.slot] && !elsewhere[variable.slot]) return i;
  }
  return std::nullopt;
}

/// The points that differ from a counterexample in the time alone.
class Timeline {
 public:
  Timeline(Prober& prober, const Probe& differing, std::size_t variable)
      : prober_{&prober},
        recipe_{differing.recipe},
        variable_{variable},
        others_{prober.sampler().describe(differing.site.value(), variable)} {}

  [[nodiscard]] const std::string& others() const { return others_; }

  /// None where it cannot be judged, as outside the range or at a pole.
  std::optional<bool> holds_at(double time) {
    constexpr double work_of_a_point = 2e5;
    recipe_.settings[variable_] = {.choice = decimal_choice(fmt::format("{:.10g}", time))};
    const Probe probe = prober_->probe(recipe_, Comparer::Care::first_difference, work_of_a_point);
    const bool is_judged =
        probe.is(Comparison::Kind::agrees) || probe.is(Comparison::Kind::differs);
    if (!is_judged || !probe.site || prober_->sampler().describe(*probe.site, variable_) != others_)
      return std::nullopt;
    return probe.is(Comparison::Kind::agrees);
  }

  /// Goes through the times, which grow in size, as far as the first at which it fails.
  void scan(std::span<const double> times) {
    double before = 0;
    for (const double time : times) {
      const std::optional<bool> holds = holds_at(time);
      if (holds == true) before = time;
      if (holds != false) continue;
      holding_ = before;
      failing_ = time;
      return;
    }
  }

  void bisect() {
    constexpr double resolution = 1e-6;
    while (std::abs(failing_ - holding_) > resolution * std::abs(failing_)) {
      const double middle = (holding_ + failing_) / 2;
      const std::optional<bool> holds = holds_at(middle);
      if (!holds) break;
      (*holds ? holding_ : failing_) = middle;
    }
  }

  /// The last time at which it was seen to hold, and the first at which it fails. 0 for none.
  [[nodiscard]] double holding() const { return holding_; }
  [[nodiscard]] double failing() const { return failing_; }

 private:
  Prober* prober_;
  Recipe recipe_;
  std::size_t variable_;
  std::string others_;
  double holding_ = 0;
  double failing_ = 0;
};

}  // namespace

std::optional<Parting> find_parting(Prober& prober, const Probe& differing) {
  const std::optional<std::size_t> variable = time_variable(prober.model());
  if (!variable || !differing.site || !differing.between.empty()) return std::nullopt;
  const Site& site = *differing.site;
  const double last =
      prober.sampler().value(*site.choices[*variable].term, site).mid.re.to_double();
  if (!std::isnormal(last)) return std::nullopt;

  Timeline line{prober, differing, *variable};
  const std::string with = line.others().empty() ? "" : "with " + line.others() + ", ";
  const std::string& name = prober.model().variables[*variable].name;
  // A formula that is wrong on every other half period holds again later. So the times first grow
  // by a ratio, which cannot step over such a stretch, and then fill in what lies below.
  constexpr int strides = 24;
  std::vector<double> times;
  for (int i = strides; i >= 0; --i) times.push_back(last * std::pow(0.75, i));
  line.scan(times);
  if (line.failing() == 0) return std::nullopt;
  if (line.holding() == 0) {
    return Parting{true, fmt::format("{}it parts from the motion at once: already at {} = {:.3g}",
                                     with, name, line.failing())};
  }
  times.clear();
  for (int i = 1; i <= strides / 2; ++i) times.push_back(line.failing() * 2 * i / strides);
  line.scan(times);
  if (prober.is_spent() || line.holding() == 0) return std::nullopt;
  line.bisect();
  const double digits = std::log10(std::abs(line.failing() / (line.failing() - line.holding())));
  return Parting{false,
                 fmt::format("{}it follows the motion up to {} = {:.{}g}, and parts from it there",
                             with, name, line.failing(), std::max(1, static_cast<int>(digits)))};
}

}  // namespace ellcheck::audit
