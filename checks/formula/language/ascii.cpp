#include "checks/formula/language/ascii.hpp"

#include <algorithm>

namespace ellcheck::audit {
namespace {

bool is_ascii_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool is_ascii_digit(char c) { return c >= '0' && c <= '9'; }

}  // namespace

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

SpeltOut spelt_out(std::string_view source) {
  SpeltOut result;
  bool after_word = false;
  bool after_power = false;
  for (std::size_t at = 0; at < source.size();) {
    const Character* character = character_at(source.substr(at));
    std::string_view spelling = character != nullptr ? character->spelling : source.substr(at, 1);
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
