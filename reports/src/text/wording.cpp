#include "text/wording.hpp"

#include <array>
#include <cmath>

#include <fmt/format.h>

#include "checks/support/text.hpp"

namespace ellcheck::reports {

std::string grouped(std::uint64_t number) {
  if (number < 1000) return std::to_string(number);
  return fmt::format("{},{:03}", grouped(number / 1000), number % 1000);
}

std::string counted(std::uint64_t number, std::string_view noun) {
  return fmt::format("{} {}{}", grouped(number), noun, number == 1 ? "" : "s");
}

std::string percentage(double share) {
  constexpr double rounding_slack = 1e-10;  // 0.29 * 1000 falls just short of 290
  return fmt::format("{}%", std::floor(share * 1000 + rounding_slack) / 10);
}

std::string verdict_word(Verdict verdict, bool colour) {
  constexpr std::array words{"PASS", "FAIL", "UNDECIDED", "NOT APPLICABLE"};
  constexpr std::array ansi_colours{32, 31, 33, 39};
  const auto index = static_cast<std::size_t>(verdict);
  if (!colour) return words.at(index);
  return fmt::format("\x1b[1;{}m{}\x1b[0m", ansi_colours.at(index), words.at(index));
}

std::string verdict_counts(const VerdictCount& count) {
  std::string text;
  if (count.failed > 0) text += grouped(count.failed) + " failed, ";
  if (count.undecided > 0) text += grouped(count.undecided) + " undecided, ";
  text += grouped(count.passed) + " passed";
  if (count.not_applicable > 0) text += ", " + grouped(count.not_applicable) + " not applicable";
  return text;
}

std::string note_on(const WorstPoint& point) {
  if (point.line == 0) return point.note;
  return fmt::format("line {}{}{}", point.line, point.note.empty() ? "" : "; ", point.note);
}

std::string scope_of(const Provenance& provenance) {
  if (provenance.level.empty()) return "the rows of a table";
  std::string scope = fmt::format("level {}, seed {}", provenance.level, provenance.seed);
  for (const CandidateInfo& candidate : provenance.candidates) {
    if (candidate.type == "double") continue;
    scope += ", type " + printable(candidate.type);
    if (provenance.candidates.size() > 1) scope += " for " + printable(candidate.name);
  }
  if (!provenance.only.empty()) scope += ", only " + join(provenance.only, ", ");
  if (provenance.shard.count > 1) {
    scope += fmt::format(", shard {}/{}", provenance.shard.index, provenance.shard.count);
  }
  return scope;
}

}  // namespace ellcheck::reports
