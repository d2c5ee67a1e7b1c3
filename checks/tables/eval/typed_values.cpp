#include "checks/tables/eval/typed_values.hpp"

#include <fmt/format.h>

#include <cmath>

#include "checks/formula/evaluation/constant.hpp"
#include "checks/input/table/assignments.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

using reference::Bits;
using reference::Complex;

/// A formula is worked out to this once, which serves all but long values.
constexpr Bits bits_kept = 320;

/// A slip such as 1.5e or 1.2.3 must not be read as a product.
bool is_meant_as_formula(std::string_view text) {
  if (text.empty() || read_number(text) || read_number(text, DecimalMark::comma)) return false;
  const auto has = [text](std::string_view piece) { return text.find(piece) != text.npos; };
  const std::string_view stem = text.substr(0, text.find_last_not_of("+-0123456789") + 1);
  const bool is_mantissa = stem.size() > 1 && ascii::lower(stem.back()) == 'e' &&
                           read_real(stem.substr(0, stem.size() - 1));
  return !is_mantissa &&
         (text.find_first_of("/*^(") != text.npos || text.find_first_of("+-", 1) != text.npos ||
          has("pi") || has("Pi") || has("\u03c0") || has("deg") || has("\u00b0"));
}

WrittenInput as_input(std::string text, std::function<Complex(Bits)> work_out, Bits bits) {
  constexpr int digits_shown = 40;
  Complex kept = work_out(bits);
  auto number = read_number(to_text(kept, digits_shown));
  if (!number) throw InputError{fmt::format("'{}' is out of range", printable(text, 60))};
  auto value = [kept = std::move(kept), work_out = std::move(work_out), bits](Bits wanted) {
    return wanted <= bits ? kept : work_out(wanted);
  };
  return {std::move(*number),
          std::make_shared<TypedFormula>(TypedFormula{std::move(text), std::move(value)})};
}

/// The pieces between colons, or between commas, that stand outside brackets.
std::vector<std::string_view> pieces_of(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  std::size_t from = 0;
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
    if (depth != 0 || text[at] != separator) continue;
    pieces.push_back(text.substr(from, at - from));
    from = at + 1;
  }
  pieces.push_back(text.substr(from));
  return pieces;
}

std::optional<WrittenInput> named_formula(std::string_view name, std::string_view text) {
  try {
    return read_formula(text);
  } catch (const InputError& fault) {
    throw InputError{fmt::format("{}: {}", printable(name), fault.what())};
  }
}

Complex value_of(const WrittenInput& input, Bits bits) {
  return input.formula ? Complex{input.formula->value(bits), bits}
                       : exact_value(input.number).rounded(bits);
}

std::string typed_text(const WrittenInput& input) {
  if (input.formula) return input.formula->text;
  const auto& [re, im] = input.number;
  return im ? fmt::format("{}+({})*i", re.text, im->text) : re.text;
}

}  // namespace

std::optional<WrittenInput> read_formula(std::string_view text) {
  if (!is_meant_as_formula(text)) return std::nullopt;
  try {
    return as_input(
        std::string{text},
        [text = std::string{text}](Bits bits) { return audit::constant_value(text, bits); },
        bits_kept);
  } catch (const InputError& fault) {
    throw InputError{fmt::format("'{}' is not a number, nor a formula with a value: {}",
                                 printable(text, 60), fault.what())};
  }
}

std::vector<std::string> with_nearest_doubles(std::span<const std::string> words) {
  std::vector<std::string> result{words.begin(), words.end()};
  for (std::string& word : result) {
    const auto equals = word.find('=');
    if (equals == std::string::npos) continue;
    const std::string name = word.substr(0, equals);
    const std::string_view text = std::string_view{word}.substr(equals + 1);
    const char separator = text.find(':') == text.npos ? ',' : ':';
    std::vector<std::string> values;
    for (const std::string_view piece : pieces_of(text, separator)) {
      const auto formula = named_formula(name, ascii::trim(piece));
      std::string& value = values.emplace_back(piece);
      if (!formula || formula->number.re.out_of_range) continue;
      // All 17 digits, since some commands take a short number for a rounded one.
      value = fmt::format("{:.16e}", formula->number.re.value);
      if (formula->number.im) value += fmt::format("{:+.16e}i", formula->number.im->value);
    }
    word = name + "=" + join(values, std::string{separator});
  }
  return result;
}

std::optional<TypedRange> TypedRange::read(std::string_view name, std::string_view text) {
  constexpr double greatest_count = 1e9;
  if (text.find(':') == text.npos) return std::nullopt;
  const auto refusal = [&](std::string_view cause) {
    return InputError{fmt::format("{}={}: {}", printable(name), printable(text, 60), cause)};
  };
  const auto pieces = pieces_of(text, ':');
  if (pieces.size() != 3) throw refusal("a range is written start:stop:count");
  const auto end = [&](std::string_view piece) -> WrittenInput {
    if (auto formula = named_formula(name, piece)) return *formula;
    const auto number = read_number(piece);
    if (!number) throw refusal(why_not_a_number(piece));
    if (!std::isfinite(std::abs(number->value()))) throw refusal("the ends must be finite");
    return {*number};
  };
  const double count = finite_real(name, pieces[2]);
  if (count < 1 || count > greatest_count || count != std::floor(count)) {
    throw refusal(fmt::format("the count must be a whole number from 1 to {:.0f}", greatest_count));
  }
  TypedRange range;
  range.start_ = end(pieces[0]);
  range.stop_ = end(pieces[1]);
  range.count_ = static_cast<std::size_t>(count);
  const auto in_degrees = [](const WrittenInput& x) {
    return x.formula && x.formula->names_degrees();
  };
  const WrittenInput& other = in_degrees(range.start_) ? range.stop_ : range.start_;
  if (in_degrees(range.start_) != in_degrees(range.stop_) && !other.formula &&
      other.number.value() != 0.0) {
    throw refusal("write deg at both ends, or at neither");
  }
  return range;
}

WrittenInput TypedRange::at(std::size_t index) const {
  constexpr Bits guard_bits = 64;
  if (index == 0) return start_;
  if (index + 1 == count_) return stop_;
  const auto before = static_cast<double>(index);
  const auto after = static_cast<double>(count_ - 1 - index);
  const auto between = [start = start_, stop = stop_, before, after](Bits bits) {
    const Complex first = value_of(start, bits + guard_bits) * after;
    const Complex sum = first + value_of(stop, bits + guard_bits) * before;
    const bool cancels = abs(sum) < ldexp(abs(first), 16 - bits);  // as in -pi:2*pi:4
    return cancels ? Complex{} : sum / (before + after);
  };
  if (start_.formula || stop_.formula) {
    return as_input(fmt::format("({}*({})+{}*({}))/{}", after, typed_text(start_), before,
                                typed_text(stop_), before + after),
                    between, bits_kept - guard_bits);
  }
  const std::complex<double> value = between(128).to_double();
  const bool complex = start_.number.im || stop_.number.im;
  return {read_number(complex ? format_exactly(value) : format_exactly(value.real())).value()};
}

}  // namespace ellcheck
