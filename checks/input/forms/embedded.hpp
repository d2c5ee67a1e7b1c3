#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "checks/input/forms/form.hpp"

namespace ellcheck {

/// What the rows have in common where they stand among other text, one a line:
/// "{ SC_(0.5), SC_(1.68) }," or "entry { argument: 0.5 value: 1.68 }".
struct RowPattern {
  /// The words and operators up to the last number, with # for each number. Brackets, separators
  /// and strings are left out, since they change from row to row.
  std::string shape;
  std::vector<std::string> headings;  ///< From the labels or a line above; else empty ones.
  std::uint64_t header_line = 0;
  std::size_t count = 0;  ///< Of the lines that had it.

  /// Its count is 0 if there is none. Lines of nothing but numbers count only with `bare_too`.
  [[nodiscard]] static RowPattern commonest(std::span<const NumberedLine> written,
                                            const FormHints& hints, bool bare_too);
};

/// The lines of that pattern are the rows. Others are passed over, unless they may hold data too.
[[nodiscard]] std::unique_ptr<Form> open_embedded(LineReader& lines, RowPattern pattern,
                                                  const FormHints& hints);

}  // namespace ellcheck
