#include "checks/model/json/encode.hpp"
#include "gate/checks.hpp"
#include "reports/gate.hpp"

namespace ellcheck::reports {

std::string gate_json(const Results& results) {
  const Listing listing{results};
  json::Document checks = json::Document::array();
  for (const Check& check : listing.checks) {
    checks.push_back(
        {{"id", check.id},
         {"candidate", check.candidate},
         {"verdict", name_of(check.verdict)},
         {"known_fault", check.is_known_fault()},
         {"headline", check.headline},
         {"details", check.details},
         {"new", check.cell != nullptr && check.cell->baseline && check.cell->baseline->is_new}});
  }
  return json::lay_out({{"format", "ellcheck-gate"},
                        {"version", 1},
                        {"verdict", name_of(verdict_of(results))},
                        {"provenance", json::encode(results.provenance)},
                        {"grades", json::encode(results.grades)},
                        {"defects", json::encode(results.defects)},
                        {"fixed", json::encode(results.fixed)},
                        {"checks", checks},
                        {"findings", json::encode(listing.notes)},
                        {"unjudged", json::encode(results.unjudged)},
                        {"account", json::encode(results.account)}});
}

}  // namespace ellcheck::reports
