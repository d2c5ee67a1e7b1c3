#include "checks/audit/judge/outwards.hpp"

#include <fmt/format.h>

#include <array>

namespace ellcheck::audit {
namespace {

/// To 10^-closeness from its ends, or to 10^closeness.
void advance_way(Way& way, int closeness) {
  way.recipe.aim = Recipe::Aim::extreme;
  for (const std::size_t variable : way.variables) {
    Recipe::Setting& setting = way.recipe.settings[variable];
    setting.closeness = closeness++;  // Keeps two variables with one range apart.
    if (!setting.choice) continue;
    const char* sign = setting.choice->term->number.re.sign() < 0 ? "-" : "";
    setting.choice = decimal_choice(fmt::format("{}1e+{}", sign, setting.closeness));
  }
}

}  // namespace

void follow_outwards(Trial& trial, std::vector<Way> ways, double limit) {
  constexpr std::array stages{40, 150, 550};
  for (std::size_t stage = 0; stage < stages.size(); ++stage) {
    for (Way& way : ways) {
      std::vector<Real>& margins = way.margins;
      if (margins.size() < stage || !trial.affords(limit)) continue;
      advance_way(way, stages.at(stage));
      const Probe probe = trial.attempt(way.recipe);
      if (!probe.is(Comparison::Kind::agrees) || !probe.comparison.margin) continue;
      margins.push_back(*probe.comparison.margin);
      if (margins.size() == stages.size() && margins[0] > margins[1] &&
          margins[1] - margins[2] > (margins[0] - margins[1]) * 1.5)
        trial.leave_open(probe, "its margin falls ever faster towards the end of a range");
    }
  }
}

}  // namespace ellcheck::audit
