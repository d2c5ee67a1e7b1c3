#include "checks/model/json/migration.hpp"

namespace ellcheck::json {

void migrate(Results& results) {
  Provenance& run = results.provenance;
  if (run.command.starts_with("ellcheck hunt")) {
    const bool by_error = run.command.find(" --for instability") == std::string::npos;
    run.hunt = by_error ? HuntAim::error : HuntAim::instability;
  }
  for (CandidateInfo& candidate : run.candidates) {
    candidate.own = candidate.name == own_name;
    // Every cell had a budget, which a required grade replaced.
    const auto grade = run.hunt == HuntAim::instability ? Grade::stable : candidate.required;
    for (Cell& cell : results.cells) {
      if (cell.candidate != candidate.name || !grade || !(cell.grading || cell.derived)) continue;
      cell.rule = {.grade = cell.derived ? std::nullopt : grade};
    }
  }
  for (Cell& cell : results.cells) {
    if (cell.grading) cell.grading->lost = cell.grading->counts.wrong;
    for (const std::string form : {"m", "k", "m1"}) {
      if (!cell.worst.empty() &&
          (' ' + cell.worst[0].input).find(' ' + form + '=') != std::string::npos)
        cell.parameter = form;
    }
  }
  for (Finding& finding : results.findings)
    finding.kind = finding.message.substr(0, finding.message.find(':'));
}

}  // namespace ellcheck::json
