#include <algorithm>

#include <fmt/format.h>

#include "checks/run/figures/error_plots.hpp"
#include "checks/run/figures/figures.hpp"

namespace ellcheck {
namespace {

struct Plot {
  std::vector<Figure> (*draw)(const Function&, const figures::Candidates&);
  std::vector<std::string_view> telling;  ///< The functions that a whole report plots in this way.
};

const std::vector<Plot>& plots() {
  static const std::vector<Plot> all{{figures::error_against_argument, {"sn", "dn", "F", "wp"}},
                                     {figures::error_at_large_arguments, {"sn", "wp"}},
                                     {figures::error_as_m_nears_1, {"cn", "K"}},
                                     {figures::error_over_invariants, {"wp"}}};
  return all;
}

/// The functions to plot in every way: those named, or else the first of each candidate that offers
/// none of the telling ones.
Functions singled_out(const Plan& plan, const std::vector<std::string>& only) {
  Functions functions;
  for (const std::string& name : only) {
    for (const Function* function : functions_named(name)) {
      if (!function->partial) functions.push_back(function);
    }
  }
  if (!only.empty()) return functions;
  for (const CandidatePtr& candidate : plan.candidates) {
    const auto offers = [&](const Function& function) {
      return candidate->offer(function).offered;
    };
    const auto& telling = plots().front().telling;
    if (std::any_of(telling.begin(), telling.end(),
                    [&](auto id) { return offers(function_with_id(id)); }))
      continue;
    const auto first = std::find_if(catalogue().begin(), catalogue().end(), offers);
    if (first != catalogue().end()) functions.push_back(&*first);
  }
  return functions;
}

}  // namespace

Jobs error_figure_jobs(const Plan& plan, const std::vector<std::string>& only) {
  if (!plan.for_report) return {};
  const Functions chosen = singled_out(plan, only);
  Jobs jobs;
  for (const Plot& plot : plots()) {
    for (const Function& function : catalogue()) {
      const bool tells =
          only.empty() && std::count(plot.telling.begin(), plot.telling.end(), function.id) > 0;
      if (!tells && std::count(chosen.begin(), chosen.end(), &function) == 0) continue;
      if (function.always_complex) continue;  // the plots run along real arguments
      figures::Candidates offering = plan.candidates;
      std::erase_if(offering, [&](const CandidatePtr& c) { return !c->offer(function).offered; });
      if (offering.empty()) continue;
      jobs.push_back({fmt::format("error plot of {}", function.id),
                      [&plot, &function, offering](Results& results) {
                        results.figures = plot.draw(function, offering);
                      }});
    }
  }
  return jobs;
}

}  // namespace ellcheck
