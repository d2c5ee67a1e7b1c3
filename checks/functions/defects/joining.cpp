#include "checks/functions/defects/joining.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace ellcheck::defects {
namespace {

using Sites = std::vector<Site>;

/// The patch of `host` as one of the site's function, if it will do in place of the site's own. The
/// trials of that function had no part in choosing it, and so are fresh to it.
std::optional<Patch> patch_to_share(const Site& site, const Site& host) {
  constexpr std::uint64_t enough = 60;
  const Evidence& evidence = site.survey->evidence;
  const std::optional<Box> box = evidence.translated(host.lead().box, host.survey->evidence);
  if (!box || site.lead().symptom != host.lead().symptom || site.lead().is_occasional() ||
      host.lead().is_occasional() ||
      evidence.place_of(*box).condition() !=
          host.survey->evidence.place_of(host.lead().box).condition())
    return std::nullopt;
  Patch patch{*box, site.lead().symptom, true};
  Hits& hits = patch.measured.by_spread.front();
  std::uint64_t own = 0;
  std::uint64_t shared = 0;
  for (const Trial& trial : evidence.trials()) {
    const bool is_inside = !trial.is_declined && evidence.holds(*box, trial);
    const bool is_own = trial.is_faulty() && trial.sample.symptom() == patch.symptom &&
                        evidence.holds(site.lead().box, trial);
    if (is_inside) hits = {hits.tried + 1, hits.faulty + (trial.is_faulty() ? 1 : 0)};
    own += is_own ? 1 : 0;
    shared += is_own && is_inside ? 1 : 0;
  }
  const bool will_do = shared >= enough && 3 * shared >= own && 50 * hits.faulty >= 49 * hits.tried;
  return will_do ? std::optional{patch} : std::nullopt;
}

/// Moves all of `sites` over to `hosts`, or none.
bool join(Sites& sites, Sites& hosts) {
  std::vector<Patch> shared;
  for (const Site& site : sites) {
    std::optional<Patch> patch = patch_to_share(site, hosts.front());
    if (!patch || std::ranges::count(hosts, site.survey, &Site::survey) > 0) return false;
    shared.push_back(std::move(*patch));
  }
  for (std::size_t i = 0; i < sites.size(); ++i) {
    std::vector<Patch>& patches = sites[i].survey->patches;
    Patch former = std::exchange(patches[sites[i].patch], shared[i]);
    former.fringe_of = sites[i].patch;
    patches.push_back(std::move(former));
  }
  hosts.insert(hosts.end(), sites.begin(), sites.end());
  std::ranges::stable_sort(hosts, {},
                           [](const Site& site) { return &site.survey->evidence.function(); });
  sites.clear();
  return true;
}

}  // namespace

std::vector<Sites> sites_by_defect(std::deque<Survey>& surveys) {
  std::map<std::tuple<std::string, Symptom, bool>, std::size_t> numbers;
  std::vector<Sites> groups;
  for (Survey& survey : surveys) {
    for (std::size_t i = 0; i < survey.patches.size(); ++i) {
      const Patch& patch = survey.patches[i];
      if (patch.fringe_of) continue;
      const std::tuple key{survey.evidence.place_of(patch.box).condition(), patch.symptom,
                           patch.is_occasional()};
      const auto [number, is_new] = numbers.emplace(key, groups.size());
      if (is_new) groups.emplace_back();
      groups[number->second].push_back({&survey, i});
    }
  }
  for (Sites& sites : groups) {
    for (Sites& hosts : groups) {
      if (&sites != &hosts && !hosts.empty() && join(sites, hosts)) break;
    }
  }
  std::erase_if(groups, [](const Sites& sites) { return sites.empty(); });
  return groups;
}

}  // namespace ellcheck::defects
