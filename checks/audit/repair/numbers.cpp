#include "checks/audit/repair/numbers.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

namespace ellcheck::audit {
namespace {

struct Fraction {
  double numerator = 0;
  double denominator = 1;
};

/// The first convergent of the continued fraction that is x > 0 to 22 digits. One number in
/// 1e22/height is that near to some fraction by chance.
std::optional<Fraction> fraction_of(const Real& x, double height) {
  Fraction before{1, 0};
  Fraction last{floor(x).to_double(), 1};
  for (Real rest = x; last.numerator * last.denominator <= height;) {
    if (abs(x * last.denominator - last.numerator) <= x * last.denominator * 1e-22) return last;
    rest = 1 / (rest - floor(rest));
    const double whole = floor(rest).to_double();
    before = std::exchange(last, {whole * last.numerator + before.numerator,
                                  whole * last.denominator + before.denominator});
  }
  return std::nullopt;
}

Phrase whole_phrase(double number) { return {fmt::format("{:.0f}", number)}; }

/// (numerator * above)/(denominator * below), without factors 1.
Phrase quotient(const Fraction& fraction, const std::optional<Phrase>& above,
                const std::optional<Phrase>& below, const Phrasebook& book) {
  const auto product = [&](double number, const std::optional<Phrase>& factor) {
    return !factor       ? whole_phrase(number)
           : number == 1 ? *factor
                         : book.times(whole_phrase(number).text, *factor);
  };
  const Phrase top = product(fraction.numerator, above);
  return fraction.denominator == 1 && !below ? top
                                             : book.over(top, product(fraction.denominator, below));
}

}  // namespace

std::optional<Phrase> recognised(const Real& x, const Phrasebook& book) {
  constexpr double simple = 1e6;
  if (x.is_zero()) return Phrase{"0"};
  if (x < 0) {
    const std::optional<Phrase> size = recognised(-x, book);
    if (!size) return std::nullopt;
    return Phrase{"-" + size->as(Binding::product), Binding::sum};
  }
  if (const auto plain = fraction_of(x, 1e15)) return quotient(*plain, {}, {}, book);
  if (const auto square = fraction_of(x * x, simple))
    return book.root(quotient(*square, {}, {}, book).text);
  const Real pi = Real::pi(x.precision());
  for (const auto& [value, phrase] : {std::pair{pi, book.pi()},
                                      {pi * pi, book.power(book.pi(), 2)},
                                      {sqrt(pi), book.root(book.pi().text)}}) {
    if (const auto rest = fraction_of(x / value, simple)) return quotient(*rest, phrase, {}, book);
    if (const auto rest = fraction_of(x * value, simple)) return quotient(*rest, {}, phrase, book);
  }
  return std::nullopt;
}

}  // namespace ellcheck::audit
