#include "checks/audit/repair/coefficients.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "checks/audit/repair/fit.hpp"
#include "checks/audit/repair/numbers.hpp"
#include "checks/audit/repair/places.hpp"

namespace ellcheck::audit {
namespace {

constexpr Bits fitting_precision = 192;

bool is_number(const Syntax& piece) { return piece.kind == Syntax::Kind::number; }

/// Whether it is made of numbers, pi and roots alone.
bool is_closed_form(const Syntax& piece) {
  return !any_piece(piece, [](const Syntax& part) {
    if (part.kind == Syntax::Kind::name) return part.text != "pi" && part.text != "Pi";
    return part.kind == Syntax::Kind::call && part.text != "sqrt" && part.text != "Sqrt";
  });
}

std::string with_phrase(const Parsed& parsed, const Place& place, const Phrase& phrase) {
  return parsed.source.substr(0, place.piece->begin) + phrase.as(place.needs) +
         parsed.source.substr(place.piece->end);
}

}  // namespace

std::vector<std::string> refit_coefficients(const Parsed& parsed, const Phrasebook& book,
                                            const Fitter& fit) {
  const Phrase mark{std::string{fitted_mark}};
  const bool is_series = calls(parsed.tree, "O") || mentions(parsed.tree, "cdots");
  std::vector<std::string> found;
  const auto refit = [&](const Place& place, double guess, const auto& phrase_of) {
    const std::optional<Real> value =
        fit(with_phrase(parsed, place, phrase_of(mark)), guess, fitting_precision);
    // A factor 0 makes anything true, unless it strikes a term out of a series.
    const bool is_whole = place.is_term && is_closed_form(*place.piece);
    if (value && value->is_zero() && !is_whole && !is_series) return;
    if (const auto number = value ? recognised(*value, book) : std::nullopt)
      found.push_back(with_phrase(parsed, place, phrase_of(*number)));
  };
  const auto itself = [](const Phrase& number) { return number; };
  std::vector<Place> places = places_of(parsed.tree);
  std::erase_if(places, [](const Place& place) { return !place.is_coefficient; });
  // A slip is likelier in the last terms than in the first.
  std::ranges::reverse(places);
  for (const Place& place : places) {
    const bool is_side = place.is_term && place.needs == Binding::sum;
    if (is_number(*place.piece)) {
      refit(place, std::strtod(place.piece->text.c_str(), nullptr), itself);
    } else if (is_side && is_closed_form(*place.piece)) {
      refit(place, 1, itself);
    }
  }
  for (const Place& place : places) {
    if (!place.is_term || is_number(*place.piece)) continue;
    const Phrase term{parsed.text_of(*place.piece), binding_of(*place.piece)};
    refit(place, 1,
          [&](const Phrase& number) { return book.times(number.as(Binding::product), term); });
  }
  return found;
}

std::optional<std::string> refit_decimal(const Parsed& parsed, const Phrasebook& book,
                                         const Fitter& fit) {
  constexpr int least_places = 6;
  constexpr int most_places = 200;
  const Syntax& chain = parsed.tree.parts[0];
  if (chain.parts.size() != 3) return std::nullopt;
  const auto digits_of = [](const Syntax& side) -> const Syntax& {
    return side.kind == Syntax::Kind::negation ? side.parts[0] : side;
  };
  const bool is_last = is_number(digits_of(chain.parts[2]));
  const Syntax& side = chain.parts[is_last ? 2 : 0];
  const Syntax& other = chain.parts[is_last ? 0 : 2];
  const std::string& digits = digits_of(side).text;
  if (!is_number(digits_of(side)) || is_number(other)) return std::nullopt;
  const std::size_t point = std::min(digits.find('.'), digits.size() - 1);
  const int places =
      std::clamp(static_cast<int>(digits.size() - 1 - point), least_places, most_places);
  const Bits precision = std::max<Bits>(fitting_precision, 64 + 7 * places);
  const std::optional<Real> value =
      fit(with_phrase(parsed, {&side}, {std::string{fitted_mark}}), 1, precision);
  if (!value) return std::nullopt;
  const Real units =
      round(abs(*value) * pow(Real{10, precision}, Real{static_cast<double>(places), 53}));
  std::string text = fmt::format("{:0>{}}", to_text(units, 2 * most_places), places + 1);
  text.insert(text.size() - static_cast<std::size_t>(places), ".");
  const Phrase gap =
      book.absolute(fmt::format("{} {} {}", parsed.text_of(other), *value < 0 ? '+' : '-', text));
  const Phrase bound = book.over({"1"}, book.power({"10"}, places));
  return with_phrase(parsed, {&chain}, {gap.text + " < " + bound.text});
}

}  // namespace ellcheck::audit
