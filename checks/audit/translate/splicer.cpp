#include "checks/audit/translate/splicer.hpp"

#include <algorithm>
#include <cstdlib>

namespace ellcheck::audit {
namespace {

bool is_latin(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// What a reader of another notation has added has no text.
bool has_text(const Syntax& piece) { return piece.end > piece.begin; }

char last_mark_before(std::string_view source, std::size_t at) {
  const std::size_t last = source.substr(0, at).find_last_not_of(" \t\r\n");
  return last == std::string_view::npos ? ' ' : source[last];
}

/// \pi and k must not become \pik.
void append_apart(std::string& text, std::string_view more) {
  if (!text.empty() && !more.empty() && is_latin(text.back()) && is_latin(more[0])) text += ' ';
  text += more;
}

/// Whether a minus sign before this part can stand before the whole piece.
bool passes_sign_on(const Syntax& piece, std::size_t part) {
  const bool is_odd_power =
      piece.text == "^" && part == 0 && whole_number(piece.parts[1]).value_or(0) % 2 == 1;
  return is_odd_power ||
         (binding_of(piece) == Binding::product && std::ranges::all_of(piece.parts, has_text));
}

}  // namespace

std::optional<long> whole_number(const Syntax& piece) {
  const Syntax& bare = unbracketed(piece);
  if (bare.kind != Syntax::Kind::number || bare.text.size() > 4 ||
      !std::ranges::all_of(bare.text, is_digit))
    return std::nullopt;
  return std::stol(bare.text);
}

Wording number_wording(long number) { return {{std::to_string(std::labs(number))}, number < 0}; }

Phrase Wording::phrase() const {
  if (!is_negative) return size;
  // As a sum, it gets brackets after any operator.
  return {"-" + size.as(Binding::product), Binding::sum};
}

std::string Splicer::whole() const {
  const Parsed& parsed = text_->parsed;
  const Syntax& tree = parsed.tree;
  Syntax all = tree;
  all.begin = 0;
  all.end = parsed.source.size();
  return within(all).size.text;
}

Wording Splicer::of(const Syntax& piece) const {
  std::optional<Wording> own = has_text(piece) ? rule_(piece, *this) : std::nullopt;
  return own ? *std::move(own) : within(piece);
}

bool Splicer::is_fraction(const Syntax& piece) const {
  return book_.is_tex() && piece.text == "/" && typed(piece).find("frac") <= 2 &&
         piece.parts[0].begin > piece.begin;
}

Wording Splicer::as_typed(const Syntax& piece) const {
  return {{typed(piece), is_fraction(piece) ? Binding::power : binding_of(piece)}};
}

std::string Splicer::between(const Syntax& left, const Syntax& right) const {
  if (!has_text(left) || right.begin < left.end) return "";
  return text_->parsed.source.substr(left.end, right.begin - left.end);
}

std::string Splicer::fitted(const Syntax& piece, std::size_t part, const Phrase& phrase) const {
  const Syntax& old = piece.parts[part];
  const Binding binding = binding_of(piece);
  if (book_.is_tex()) {
    const char before = last_mark_before(text_->parsed.source, old.begin);
    const bool is_script = is_fraction(piece) || (binding == Binding::power && part == 1) ||
                           piece.is_call("sqrt") || before == '^' || before == '_';
    if (is_script) return before == '{' ? phrase.text : "{" + phrase.text + "}";
    if ((binds_variable(piece) || piece.is_call("diff")) && part == 0)
      return phrase.as(Binding::product);
    if (piece.kind == Syntax::Kind::call && piece.parts.size() == 1 && old.end == piece.end)
      return phrase.as(Binding::atom);
  }
  if (piece.kind == Syntax::Kind::call && old.begin == piece.begin) return phrase.as(Binding::atom);
  switch (binding) {
    case Binding::sum:
      return part == 0 ? phrase.text : phrase.as(Binding::product);
    case Binding::product:
      return phrase.as(piece.text == "/" && part == 1 ? Binding::power : Binding::product);
    case Binding::power:
      return phrase.as(Binding::atom);
    default:
      return phrase.text;
  }
}

bool Splicer::flip_operator(const Syntax& sum, Edits& edits) const {
  const std::string gap = between(sum.parts[0], sum.parts[1]);
  const std::size_t at = gap.find_first_of("+-");
  if (at == std::string::npos || at != gap.find_last_of("+-")) return false;
  const std::size_t place = sum.parts[0].end + at;
  edits[place] = {place + 1, gap[at] == '+' ? "-" : "+"};
  return true;
}

/// What must join two factors that stood side by side, lest they be taken for a call or a name.
std::string Splicer::joint(const Syntax& product, const std::string& right) const {
  std::string gap = between(product.parts[0], product.parts[1]);
  if (!has_text(product.parts[0]) || gap.find_first_not_of(" \t") != std::string::npos) return gap;
  if (book_.is_tex()) return is_digit(right[0]) ? " \\cdot " : right[0] == '(' ? "\\," : gap;
  return notation() == Notation::mathematica     ? " "
         : right[0] == '(' || is_digit(right[0]) ? "*"
                                                 : gap;
}

Wording Splicer::within(const Syntax& piece, const Parts& given) const {
  Wording result = as_typed(piece);
  const Binding binding = binding_of(piece);
  Edits edits;
  for (std::size_t i = 0; i < piece.parts.size(); ++i) {
    const Syntax& part = piece.parts[i];
    if (!has_text(part)) continue;
    Wording now = given.contains(i) ? given.at(i) : of(part);
    if (!now.is_negative && now.size.text == typed(part)) continue;
    if (piece.kind == Syntax::Kind::negation) return now.negated();
    // Brackets are kept only for what needs them, or where their writer chose to have them.
    if (piece.kind == Syntax::Kind::group && now.size.binding > binding_of(part) &&
        now.size.binding == Binding::atom)
      return now;
    const bool is_even_power =
        binding == Binding::power && i == 0 && whole_number(piece.parts[1]).value_or(1) % 2 == 0;
    if (now.is_negative && passes_sign_on(piece, i)) {
      result.is_negative = !result.is_negative;
      now.is_negative = false;
    } else if (now.is_negative && (is_even_power || (binding == Binding::sum && i == 1 &&
                                                     flip_operator(piece, edits)))) {
      now.is_negative = false;
    }
    const bool is_added = binding == Binding::sum && i == 1 && now.size.binding == Binding::sum &&
                          !now.is_negative && !now.size.text.starts_with('-') &&
                          between(piece.parts[0], part).find('+') != std::string::npos &&
                          edits.lower_bound(piece.parts[0].end) == edits.end();
    const std::string text = is_added ? now.size.text : fitted(piece, i, now.phrase());
    edits.try_emplace(part.begin, part.end, text);
    if (piece.text == "*" && i == 1 && piece.parts[0].end <= part.begin &&
        has_text(piece.parts[0])) {
      edits.erase(part.begin);
      edits[piece.parts[0].end] = {part.end, joint(piece, text) + text};
    }
  }
  result.size.text = edited(piece.begin, piece.end, edits);
  return result;
}

std::string Splicer::edited(std::size_t begin, std::size_t end, const Edits& edits) const {
  const std::string_view source = text_->parsed.source;
  std::string text;
  std::size_t done = begin;
  for (const auto& [start, edit] : edits) {
    if (start < done) continue;  // As the exponent of sn^2(u, m) lies within its base.
    append_apart(text, source.substr(done, start - done));
    append_apart(text, edit.second);
    done = edit.first;
  }
  if (done < end) append_apart(text, source.substr(done, end - done));
  return text;
}

Wording Splicer::product(const Wording& left, const Wording& right) const {
  const bool is_negative = left.is_negative != right.is_negative;
  if (left.size.text == "1") return {right.size, is_negative};
  if (right.size.text == "1") return {left.size, is_negative};
  const std::string first = left.size.as(Binding::product);
  const std::string second = right.size.as(Binding::product);
  const char* sign = notation() == Notation::mathematica ? " "
                     : !book_.is_tex()                   ? "*"
                     : is_digit(second[0])               ? " \\cdot "
                     : second[0] == '('                  ? "\\,"
                     : std::ranges::all_of(first, is_digit)
                         ? (second.starts_with("\\frac") ? " \\cdot " : "")
                         : " ";
  return {{first + sign + second, Binding::product}, is_negative};
}

Wording Splicer::quotient(const Wording& numerator, const Wording& denominator) const {
  const bool is_negative = numerator.is_negative != denominator.is_negative;
  if (denominator.size.text == "1") return {numerator.size, is_negative};
  return {book_.over(numerator.size, denominator.size), is_negative};
}

Wording Splicer::power(const Wording& base, const Wording& exponent) const {
  const Phrase raised = exponent.phrase();
  if (raised.text == "1") return base;
  const std::string script = !book_.is_tex()           ? raised.as(Binding::atom)
                             : raised.text.size() == 1 ? raised.text
                                                       : "{" + raised.text + "}";
  const char* sign = notation() == Notation::python ? "**" : "^";
  return {{base.phrase().as(Binding::atom) + sign + script, Binding::power}};
}

Wording Splicer::sum(const Wording& left, const Wording& right) {
  if (left.is_negative && !right.is_negative) return sum(right, left);
  if (left.is_negative) return sum(left.negated(), right.negated()).negated();
  const std::string rest =
      right.is_negative ? " - " + right.size.as(Binding::product) : " + " + right.size.text;
  return {{left.size.text + rest, Binding::sum}};
}

}  // namespace ellcheck::audit
