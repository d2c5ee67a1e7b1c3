#include "checks/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>

#include "checks/support/encoding.hpp"

namespace ellcheck {
namespace {

double read_back(const std::string& text) {
  double value = INFINITY;
  std::from_chars(text.data(), text.data() + text.size(), value);
  return value;
}

/// "1.8e+07" becomes "1.8e7".
std::string shorten_exponent(const std::string& text) {
  const auto mark = text.find('e');
  if (mark == std::string::npos) return text;
  return text.substr(0, mark + 1) + std::to_string(std::stoi(text.substr(mark + 1)));
}

/// The length of the printable UTF-8 character that `text` starts with, or 0.
std::size_t printable_length(std::string_view text) {
  if (text.front() >= ' ' && text.front() <= '~') return 1;
  constexpr char32_t after_controls = 0xa0;
  const auto character = first_character(text);
  return character && character->code >= after_controls ? character->length : 0;
}

/// Twice the edit distance, with a swap of neighbours as one edit; a change of case costs 1.
int spelling_distance(std::string_view a, std::string_view b) {
  const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
  std::vector<std::vector<int>> cost(a.size() + 1, std::vector<int>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        cost[i][j] = 2 * static_cast<int>(i + j);
        continue;
      }
      const int change = a[i - 1] == b[j - 1] ? 0 : lower(a[i - 1]) == lower(b[j - 1]) ? 1 : 2;
      cost[i][j] = std::min({cost[i - 1][j] + 2, cost[i][j - 1] + 2, cost[i - 1][j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 2);
      }
    }
  }
  return cost[a.size()][b.size()];
}

}  // namespace

std::string format_exactly(double value) {
  return std::isnan(value) ? "nan" : fmt::format("{}", value);
}

std::string format_exactly(std::complex<double> value) {
  const std::string imaginary = format_exactly(value.imag());
  return format_exactly(value.real()) + (imaginary.front() == '-' ? "" : "+") + imaginary + "i";
}

std::string format_error(double error) {
  if (!std::isfinite(error)) return format_exactly(error);
  const std::string nearest = fmt::format("{:.2e}", error);
  double shown = read_back(nearest);
  if (shown < error) shown += read_back("0.01" + nearest.substr(nearest.find('e')));
  return shorten_exponent(fmt::format("{:.3g}", shown));
}

std::string shell_quote(std::string_view word) {
  const auto is_plain = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 ||
           std::string_view{"_-+=.,:/@%"}.find(c) != std::string_view::npos;
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) return std::string{word};
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? std::string{"'\\''"} : std::string{c};
  return quoted + "'";
}

std::string printable(std::string_view text, std::size_t limit) {
  std::string shown;
  for (std::size_t at = 0; at < text.size();) {
    if (at >= limit) return shown + "...";
    const std::size_t length = printable_length(text.substr(at));
    if (length > 0) {
      shown += text.substr(at, length);
    } else {
      shown += text[at] == '\n' ? "\\n" : fmt::format("\\x{:02x}", text[at] & 0xff);
    }
    at += std::max<std::size_t>(length, 1);
  }
  return shown;
}

std::string join(std::span<const std::string> words, std::string_view separator) {
  std::string joined;
  for (const std::string& word : words) {
    if (&word != words.data()) joined += separator;
    joined += word;
  }
  return joined;
}

std::string suggestion(std::string_view name, std::span<const std::string> known) {
  constexpr std::size_t longest_name = 64;
  if (name.size() > longest_name) return "";
  const std::string* nearest = nullptr;
  int least = 2 * std::max(1, static_cast<int>(name.size() + 1) / 3) + 1;
  for (const std::string& other : known) {
    const int distance = spelling_distance(name, other);
    if (distance < least) {
      least = distance;
      nearest = &other;
    }
  }
  return nearest == nullptr ? "" : fmt::format("; did you mean '{}'?", *nearest);
}

}  // namespace ellcheck
