#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "checks/input/forms/tokens.hpp"

/// Source code may wrap a number in a cast, and in nothing else.
namespace ellcheck {

/// The tokens of a line, with all that belongs to one cell in one token: "0.5" for SC_(0.5),
/// "(1,2)" for "= (1, 2)", and a formula for M_PI/3 or np.sqrt(2), which is then evaluated or
/// refused.
[[nodiscard]] std::vector<Token> source_cells(std::string_view line);

/// "array" for np.array, and "vector" for std::vector<double>.
[[nodiscard]] std::string_view base_name(std::string_view word);

/// Whether the token at `at` calls something other than a cast.
[[nodiscard]] bool is_computation(std::span<const Token> tokens, std::size_t at);

/// Whether the line has nothing but brackets, separators, a rule or a closing tag.
[[nodiscard]] bool is_punctuation(std::string_view line);

/// Whether it has a number with decimals, and no word.
[[nodiscard]] bool holds_only_numbers(std::string_view line);

}  // namespace ellcheck
