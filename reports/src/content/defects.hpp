#pragma once

#include <string>
#include <string_view>

#include "checks/model/results.hpp"
#include "content/table.hpp"

// What every output says of a defect.
namespace ellcheck::reports {

/// The id of the table that the page shows as a list, whose items unfold.
inline constexpr std::string_view defects_id = "defects";

/// "new", "known", or nothing without a baseline.
[[nodiscard]] std::string_view status_word(const Defect& defect);

/// Whether a baseline records it, so that there is nothing to tell.
[[nodiscard]] bool is_folded(const Defect& defect);

/// "57 of 60 points there". Empty for a defect of a release that did not measure them.
[[nodiscard]] std::string hit_rate(const Defect& defect);

/// "57 of 60", for a table.
[[nodiscard]] std::string hit_share(const Defect& defect);

/// "now and then loses up to 8 digits"
[[nodiscard]] std::string symptom_of(const Defect& defect);

/// What else is known of it: why it is new, its diagnosis, whether it varies, and its worst value.
[[nodiscard]] std::vector<std::string> defect_remarks(const Defect& defect);

/// "dn cd: loses up to 13 digits for u within 0.1 of an odd multiple of K"
[[nodiscard]] std::string defect_headline(const Defect& defect);

/// "dn u=1.6857 k=0.5 gives 0.8639; right is 0.8660"
[[nodiscard]] std::string defect_example(const Defect& defect);

/// All that the library's maintainers need to see the defect, without ellcheck.
[[nodiscard]] std::string upstream_paragraph(const Defect& defect, const Results& results);

/// "dn cd, where 1 - m < 1e-9; --update will keep it so"
[[nodiscard]] std::string fixed_line(const FixedDefect& fixed);

[[nodiscard]] Table defect_table(const Results& results);

}  // namespace ellcheck::reports
