#include "checks/formula/language/ascii.hpp"

#include <algorithm>
#include <map>

namespace ellcheck::audit {
namespace {

bool is_ascii_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool is_ascii_digit(char c) { return c >= '0' && c <= '9'; }

/// One that is no operator and no constant is a letter, and small letters are named as in LaTeX.
std::string spelling_of_named(std::string_view name) {
  // clang-format off
  static const std::map<std::string_view, std::string_view> spellings{
      {"Pi", "Pi"}, {"Infinity", "Infinity"}, {"Degree", " Degree "}, {"ImaginaryI", "I"},
      {"ImaginaryJ", "I"}, {"ExponentialE", "E"}, {"Equal", "=="}, {"LongEqual", "=="},
      {"NotEqual", "!="}, {"LessEqual", "<="}, {"GreaterEqual", ">="}, {"Rule", "->"}, {"And", "&&"},
      {"Times", "*"}, {"InvisibleTimes", "*"}, {"Divide", "/"}, {"Minus", "-"},
      {"InvisibleSpace", " "}, {"IndentingNewLine", " "}, {"CurlyPhi", "varphi"},
      {"CurlyTheta", "vartheta"}, {"CurlyEpsilon", "varepsilon"}, {"CapitalDelta", "Delta"}};
  constexpr std::string_view letters =
      " Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Rho Sigma Tau Upsilon"
      " Phi Chi Psi Omega ";
  // clang-format on
  if (const auto found = spellings.find(name); found != spellings.end())
    return std::string{found->second};
  if (name.starts_with("Capital")) return std::string{name};
  if (letters.find(" " + std::string{name} + " ") == std::string_view::npos) return "\\";
  return static_cast<char>(name[0] - 'A' + 'a') + std::string{name.substr(1)};
}

/// In Mathematica, comments nest, and a '#' that no words follow is a function's argument.
std::size_t comment_length(std::string_view text, Dialect dialect) {
  const bool is_mathematica = dialect == Dialect::mathematica;
  if (text[0] == '#' &&
      (!is_mathematica || (text.size() > 2 && text[1] == ' ' && is_ascii_letter(text[2]))))
    return std::min(text.find('\n'), text.size());
  if ((!is_mathematica && dialect != Dialect::maple) || !text.starts_with("(*")) return 0;
  int depth = 0;
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    const std::string_view pair = text.substr(at, 2);
    if (pair != "(*" && pair != "*)") continue;
    depth += pair == "(*" ? 1 : -1;
    if (++at; depth == 0) return at + 1;
  }
  return 0;
}

std::string_view spelling_in(Dialect dialect, std::string_view native) {
  if (dialect != Dialect::mathematica && dialect != Dialect::maple) return native;
  if (native == "inf") return dialect == Dialect::maple ? "infinity" : "Infinity";
  if (native == "deg" && dialect == Dialect::mathematica) return "Degree";
  return native == "pi" ? "Pi" : native == "Pi" ? "CapitalPi" : native;
}

}  // namespace

std::size_t named_character_length(std::string_view text) {
  if (!text.starts_with("\\[") || text.size() < 5 || text[2] < 'A' || text[2] > 'Z') return 0;
  std::size_t end = 3;
  while (end < text.size() && is_ascii_letter(text[end])) ++end;
  return end > 3 && text.substr(end).starts_with(']') ? end + 1 : 0;
}

const Character* character_at(std::string_view text) {
  // clang-format off
  static const std::vector<Character> characters{
      {"α", "alpha"}, {"β", "beta"}, {"γ", "gamma"}, {"δ", "delta"}, {"ε", "epsilon"},
      {"ϵ", "epsilon"}, {"ζ", "zeta"}, {"η", "eta"}, {"θ", "theta"}, {"ϑ", "theta"}, {"κ", "kappa"},
      {"λ", "lambda"}, {"μ", "mu"}, {"ν", "nu"}, {"ξ", "xi"}, {"π", "pi"}, {"ρ", "rho"},
      {"σ", "sigma"}, {"τ", "tau"}, {"φ", "phi"}, {"ϕ", "phi"}, {"χ", "chi"}, {"ψ", "psi"},
      {"ω", "omega"}, {"Γ", "Gamma"}, {"Δ", "Delta"}, {"Λ", "Lambda"}, {"Π", "Pi"}, {"Φ", "Phi"},
      {"Ω", "Omega"}, {"ℓ", "ell"}, {"℘", "wp"}, {"∞", "inf"}, {"√", "sqrt"}, {"°", "deg"},
      {"−", "-"}, {"–", "-"}, {"·", "*"}, {"⋅", "*"}, {"×", "*"}, {"≤", "<="}, {"≥", ">="},
      {"≠", "!="}, {"≡", "="}, {"′", "'"}, {"’", "'"}, {"″", "''"}, {"→", "->"}, {"½", "(1/2)"},
      {"⁻¹", "^-1"}, {"²", "^2"}, {"³", "^3"}, {"⁴", "^4"}, {"⁵", "^5"}, {"⁶", "^6"}, {"⁸", "^8"},
      {"₀", "0"}, {"₁", "1"}, {"₂", "2"}, {"₃", "3"}, {"₄", "4"}, {"\u00a0", " "}, {"\u2009", " "}};
  // clang-format on
  if (text.empty() || static_cast<unsigned char>(text[0]) < 0x80) return nullptr;
  const auto found = std::find_if(characters.begin(), characters.end(),
                                  [&](const Character& c) { return text.starts_with(c.glyph); });
  return found == characters.end() ? nullptr : &*found;
}

SpeltOut spelt_out(std::string_view source, Dialect dialect) {
  SpeltOut result;
  bool after_word = false;
  bool after_power = false;
  for (std::size_t at = 0; at < source.size();) {
    const std::size_t comment = comment_length(source.substr(at), dialect);
    const std::size_t named =
        dialect == Dialect::mathematica ? named_character_length(source.substr(at)) : 0;
    if (const std::size_t length = comment + named; length > 0) {
      result.text += comment > 0 ? " " : spelling_of_named(source.substr(at + 2, length - 3));
      result.origins.resize(result.text.size(), at);
      at += length;
      continue;
    }
    const Character* character = character_at(source.substr(at));
    std::string_view spelling =
        character != nullptr ? spelling_in(dialect, character->spelling) : source.substr(at, 1);
    // "²⁴" is one exponent, and "πz" is two names.
    const bool power = character != nullptr && spelling[0] == '^';
    if (power && after_power) spelling.remove_prefix(1);
    const bool word = character != nullptr && is_ascii_letter(spelling[0]);
    const char last = result.text.empty() ? ' ' : result.text.back();
    const bool apart = (word && (is_ascii_letter(last) || is_ascii_digit(last))) ||
                       (after_word && is_ascii_letter(spelling[0]));
    result.text.append(apart ? " " : "").append(spelling);
    result.origins.resize(result.text.size(), at);
    after_word = word;
    after_power = power;
    at += character != nullptr ? character->glyph.size() : 1;
  }
  result.origins.push_back(source.size());
  return result;
}

}  // namespace ellcheck::audit
