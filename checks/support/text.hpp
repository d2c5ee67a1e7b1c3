#pragma once

#include <complex>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ellcheck {

/// The shortest decimal that reads back as the same double; "inf", "-inf" or "nan" otherwise.
[[nodiscard]] std::string format_exactly(double value);

/// Both parts as above: "1.5-2i".
[[nodiscard]] std::string format_exactly(std::complex<double> value);

/// An error to three digits, rounded up so that it never flatters: "0.501", "1.81e13".
[[nodiscard]] std::string format_error(double error);

/// One word for a POSIX shell, quoted only if it must be.
[[nodiscard]] std::string shell_quote(std::string_view word);

/// Text that is safe on one line of a terminal: control characters and bytes that are not UTF-8
/// become escapes, and text beyond `limit` bytes is cut.
[[nodiscard]] std::string printable(std::string_view text, std::size_t limit = 200);

[[nodiscard]] std::string join(std::span<const std::string> words, std::string_view separator);

/// "; did you mean 'sn'?" for the known name nearest to `name`, or "" if none is near.
[[nodiscard]] std::string suggestion(std::string_view name, std::span<const std::string> known);

}  // namespace ellcheck
