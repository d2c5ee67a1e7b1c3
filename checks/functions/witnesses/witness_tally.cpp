#include "checks/functions/witnesses/witness_tally.hpp"

#include <fmt/format.h>

#include "checks/judge/error.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

Cell witness_cell(const Candidate& candidate, const Function& function,
                  const WitnessColumn& column) {
  // One rounding, and 0.01 for the witness's own error.
  const Tolerance tolerance{column.complex ? 2 : 0.51, column.reason};
  return {.key = {fmt::format("witness-{}", column.witness),
                  std::string{function.id} + (column.complex ? "-complex" : ""), column.column},
          .candidate = candidate.name(),
          .section = Section::witnesses,
          .table = column.table,
          .row = std::string{function.id},
          .column = column.column,
          .description = column.description,
          .rule = {.tolerance = tolerance},
          .note = column.note};
}

}  // namespace

WitnessTally::WitnessTally(CandidatePtr candidate, const Function& function,
                           const WitnessColumn& column)
    : candidate_{std::move(candidate)},
      function_{&function},
      tally_{witness_cell(*candidate_, function, column)} {}

void WitnessTally::add(const Point& point, const std::optional<reference::Complex>& expected) {
  const Reply reply = candidate_->evaluate({function_}, {&point, 1}).at(0).at(0);
  const auto describe_point = [&] {
    constexpr int digits = 20;
    return WorstPoint{.input = describe(*function_, point),
                      .got = reply_text(reply, point),
                      .expected = expected ? to_text(*expected, digits) : "undecided",
                      .note = "the expected value is the witness's, not the reference's",
                      .replay = replay_command(*candidate_, *function_, point)};
  };
  tally_.move_to(coordinates_of(*function_, point));
  if (!expected || !expected->is_finite())
    return tally_.add(Observation::undecided(), describe_point);
  const Ulps failure{INFINITY};
  const auto error = ulp_error(reply.value, {reference::Status::settled, *expected});
  tally_.add(
      Observation::of_error((reply.refusal.empty() ? error.value_or(failure) : failure).value),
      describe_point);
}

}  // namespace ellcheck
