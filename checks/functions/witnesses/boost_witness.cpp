#include <algorithm>
#include <cmath>
#include <reference/boost_math.hpp>
#include <stdexcept>

#include "checks/catalogue/regions/sampler.hpp"
#include "checks/functions/witnesses/witness_jobs.hpp"
#include "checks/functions/witnesses/witness_tally.hpp"

namespace ellcheck {
namespace {

/// Regions of the gate in which Boost keeps well over 80 of its 250 bits.
struct BoostScope {
  std::string table;
  std::vector<std::string_view> function_ids;  ///< Of one group.
  bool complex = false;
  std::vector<std::string_view> regions;
};

std::vector<BoostScope> boost_scopes() {
  const std::vector<std::string_view> jacobi{"sn", "cn", "dn"};
  const std::vector<std::string_view> weierstrass{"wp", "wpprime", "zeta"};
  const std::vector<std::string_view> cases{"(-,-)", "(-,0)", "(-,+)", "(0,+)", "(+,+)",
                                            "(+,0)", "(+,-)", "(0,-)", "(0,0)", "ulp-from-delta-0"};
  const std::vector<std::string_view> parameters{"ordinary", "m-near-1"};
  const std::vector<std::string_view> amplitudes{"ordinary", "m-near-1", "several-periods",
                                                 "quarter-turns"};
  const std::vector<std::string_view> sizes{"ordinary", "one-zero", "spread"};
  // clang-format off
  return {
      {"Jacobi functions, real u", jacobi, false,
       {"ordinary", "m-near-1", "m-next-to-1", "m-above-1", "u-to-1e15", "zeros-and-poles"}},
      {"Jacobi functions, complex u", jacobi, true, {"ordinary", "beside-zeros"}},
      {"Weierstrass functions, real z", weierstrass, false, cases},
      {"Weierstrass functions, real z", {"wpinv"}, false, cases},
      {"Weierstrass functions, complex z", weierstrass, true, cases},
      {"complete integrals", {"K", "E"}, false, parameters},
      {"complete integrals", {"Pi"}, false, parameters},
      {"incomplete integrals", {"F", "E-incomplete"}, false, amplitudes},
      {"incomplete integrals", {"Pi-incomplete"}, false, amplitudes},
      {"Carlson's integrals", {"RF", "RD"}, false, sizes},
      {"Carlson's integrals", {"RJ"}, false, sizes},
      {"Carlson's integrals", {"RC"}, false, sizes},
  };
  // clang-format on
}

std::pair<const regions::Group*, const regions::Region*> find_region(const BoostScope& scope,
                                                                     std::string_view name) {
  for (const regions::Group& group : regions::groups()) {
    const auto& ids = group.function_ids;
    if (group.complex != scope.complex ||
        std::count(ids.begin(), ids.end(), scope.function_ids.front()) == 0) {
      continue;
    }
    for (const regions::Region& region : group.regions) {
      if (region.name == name) return {&group, &region};
    }
  }
  throw std::logic_error{"Boost is to witness a region that is not declared: " + std::string{name}};
}

void compare_with_boost(reference::BoostMath& boost_math, const Point& point, WitnessTally& tally) {
  std::vector<reference::Complex> arguments{{point.first(), 53}};
  for (std::size_t i = 1; i < tally.function().arguments.size(); ++i) {
    arguments.emplace_back(point.arguments.at(i), 53);
  }
  reference::Complex expected;
  try {
    expected = boost_math(tally.function().truth, arguments);
  } catch (const std::exception&) {
    return tally.add_unclaimed();  // as at k = 1, where K is infinite
  }
  tally.add(point, expected);
}

void compare_in_region(const Plan& plan, const CandidatePtr& library, const BoostScope& scope,
                       std::string_view region_name, Results& results) {
  const auto [group, region] = find_region(scope, region_name);
  const Function& first = function_with_id(scope.function_ids.front());
  const bool derived = scope.complex || boost_support(first.truth) != reference::BoostSupport::own;
  const WitnessColumn column{
      .witness = "boost",
      .table = "Against Boost.Math at 75 digits: " + scope.table,
      .column = region->name,
      .description = region->description + (first.takes_parameter() ? "; given as k" : ""),
      .reason = "the library's own budget: at 75 digits, Boost's error is far below an ulp here",
      .note = derived ? "derived from Boost's real Jacobi functions and integrals" : "",
      .complex = scope.complex};
  std::vector<WitnessTally> tallies;
  tallies.reserve(scope.function_ids.size());
  for (const auto id : scope.function_ids)
    tallies.emplace_back(library, function_with_id(id), column);

  // Another seed, so that these are not the points that the reference judges.
  const ParameterForm form = first.takes_parameter() ? ParameterForm::k : ParameterForm::m;
  regions::Sampler sampler{*group, *region, form, plan.seed ^ digest("boost witness")};
  reference::BoostMath boost_math{reference::BoostType::wide};
  for (int left = plan.by_level(8, 64, 1000); left > 0;) {
    const std::optional<Point> point = sampler.next();
    if (!point) continue;  // a negative m, which has no real modulus
    for (WitnessTally& tally : tallies) compare_with_boost(boost_math, *point, tally);
    --left;
  }
  for (const WitnessTally& tally : tallies) results.cells.push_back(tally.finish());
}

}  // namespace

Jobs boost_witness_jobs(const Plan& plan, const CandidatePtr& library) {
  Jobs jobs;
  for (const BoostScope& scope : boost_scopes()) {
    const std::string name{scope.function_ids.front()};
    jobs.push_back({"Boost as a witness: " + name + (scope.complex ? ", complex" : ""),
                    [plan, library, scope](Results& results) {
                      for (const std::string_view region : scope.regions) {
                        compare_in_region(plan, library, scope, region, results);
                      }
                    }});
  }
  return jobs;
}

}  // namespace ellcheck
