#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "checks/model/verdict_count.hpp"

// Phrases that every output words in the same way.
namespace ellcheck::reports {

/// "12,345".
[[nodiscard]] std::string grouped(std::uint64_t number);

/// "1 cell", "12,345 cells".
[[nodiscard]] std::string counted(std::uint64_t number, std::string_view noun);

/// "99.7%", rounded down, so that 100% means all.
[[nodiscard]] std::string percentage(double share);

/// "PASS", "FAIL", "UNDECIDED" or "NOT APPLICABLE", in the verdict's colour if asked.
[[nodiscard]] std::string verdict_word(Verdict verdict, bool colour = false);

/// "12 failed, 880 passed, 4 not applicable".
[[nodiscard]] std::string verdict_counts(const VerdictCount& count);

/// A point's note, after its line if it is from a table: "line 3; 4.6 right digits".
[[nodiscard]] std::string note_on(const WorstPoint& point);

/// "level standard, seed 7114064", and "only sn, cn" or "shard 1/4" where those limit the run.
[[nodiscard]] std::string scope_of(const Provenance& provenance);

}  // namespace ellcheck::reports
