#include "text/latex.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include <fmt/format.h>

#include "text/escape.hpp"

namespace ellcheck::reports {
namespace {

/// The text must be valid UTF-8.
std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  for (std::size_t at = 0, end = 1; at < text.size(); at = end++) {
    while (end < text.size() && (text[end] & 0xc0) == 0x80) ++end;
    characters.push_back(text.substr(at, end - at));
  }
  return characters;
}

std::vector<std::string_view> latex_words(std::string_view text) {
  std::vector<std::string_view> words;
  for (std::size_t at = 0; at <= text.size(); at += words.back().size() + 1)
    words.push_back(text.substr(at, text.find(' ', at) - at));
  return words;
}

unsigned code_point(std::string_view character) {
  unsigned code = static_cast<unsigned char>(character[0]) & (0x7fU >> character.size());
  for (const char byte : character.substr(1))
    code = code << 6U | (static_cast<unsigned char>(byte) & 0x3fU);
  return code;
}

/// Empty for a character that needs none. After a row's \\, a bare [ or * would be its argument.
std::string_view command_for(std::string_view character) {
  // clang-format off
  static const std::map<std::string_view, std::string_view> commands{
      {"\\", "\\textbackslash{}"}, {"{", "\\{"}, {"}", "\\}"}, {"$", "\\$"}, {"&", "\\&"},
      {"#", "\\#"}, {"%", "\\%"}, {"_", "\\_"}, {"^", "\\textasciicircum{}"},
      {"~", "\\textasciitilde{}"}, {"<", "\\textless{}"}, {">", "\\textgreater{}"},
      {"|", "\\textbar{}"}, {"[", "{[}"}, {"]", "{]}"}, {"*", "{*}"}, {"`", "\\`{}"},
      {"✗", "$\\times$"}, {"✓", "$\\surd$"}, {"◐", "$\\sim$"}, {"†", "\\dag{}"}, {"–", "{--}"},
      {"—", "{---}"}, {"…", "\\dots{}"}, {"‘", "{`}"}, {"’", "{'}"}, {"“", "{``}"}, {"”", "{''}"},
      {"°", "$^\\circ$"}, {"·", "$\\cdot$"}, {"×", "$\\times$"}, {"−", "$-$"}, {"±", "$\\pm$"},
      {"∓", "$\\mp$"}, {"≤", "$\\le$"}, {"≥", "$\\ge$"}, {"≠", "$\\ne$"}, {"≈", "$\\approx$"},
      {"≡", "$\\equiv$"}, {"→", "$\\to$"}, {"↔", "$\\leftrightarrow$"}, {"∞", "$\\infty$"},
      {"√", "$\\surd$"}, {"∜", "$\\sqrt[4]{}$"}, {"∫", "$\\int$"}, {"∂", "$\\partial$"},
      {"℘", "$\\wp$"}, {"ℓ", "$\\ell$"}, {"′", "$'$"}, {"″", "$''$"}, {"²", "$^2$"}, {"³", "$^3$"},
      {"⁴", "$^4$"}, {"₀", "$_0$"}, {"₁", "$_1$"}, {"₂", "$_2$"}, {"₃", "$_3$"}, {"₄", "$_4$"},
      {"α", "$\\alpha$"}, {"β", "$\\beta$"}, {"γ", "$\\gamma$"}, {"δ", "$\\delta$"},
      {"ε", "$\\epsilon$"}, {"ζ", "$\\zeta$"}, {"η", "$\\eta$"}, {"θ", "$\\theta$"},
      {"ϑ", "$\\vartheta$"}, {"κ", "$\\kappa$"}, {"λ", "$\\lambda$"}, {"μ", "$\\mu$"},
      {"ν", "$\\nu$"}, {"ξ", "$\\xi$"}, {"π", "$\\pi$"}, {"ρ", "$\\rho$"}, {"σ", "$\\sigma$"},
      {"τ", "$\\tau$"}, {"φ", "$\\varphi$"}, {"ϕ", "$\\phi$"}, {"χ", "$\\chi$"}, {"ψ", "$\\psi$"},
      {"ω", "$\\omega$"}, {"Γ", "$\\Gamma$"}, {"Δ", "$\\Delta$"}, {"Θ", "$\\Theta$"},
      {"Λ", "$\\Lambda$"}, {"Π", "$\\Pi$"}, {"Σ", "$\\Sigma$"}, {"Φ", "$\\Phi$"}, {"Ψ", "$\\Psi$"},
      {"Ω", "$\\Omega$"}, {"¹", "$^1$"}, {"⁻", "$^-$"}, {"ᵢ", "$_i$"}, {"½", "$\\frac12$"}};
  // clang-format on
  const auto found = commands.find(character);
  return found == commands.end() ? "" : found->second;
}

/// pdfLaTeX's default fonts have ASCII, and most Latin letters with accents.
bool needs_unicode(std::string_view character) {
  constexpr std::string_view lacking = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";
  if (character.size() == 1 || !command_for(character).empty()) return false;
  const unsigned code = code_point(character);
  return code < 0xc0 || code > 0x17e || lacking.find(character) != std::string_view::npos;
}

double character_width(std::string_view character) {
  if (character.size() > 1) return needs_unicode(character) ? 42 : 7;
  const char c = character[0];
  if (std::string_view{" .,:;!'()[]|fijlrst-"}.find(c) != std::string_view::npos) return 3.3;
  if (c == 'm' || c == 'w') return 6.6;
  if (c == 'M' || c == 'W') return 8.1;
  return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') ? 4.3 : 6.6;
}

/// `piece` is the most that may stand between two places for a break.
std::string latex_word(std::string_view word, double piece) {
  const std::vector<std::string_view> characters = characters_of(word);
  std::string text;
  double unbroken = 0;
  for (std::size_t i = 0; i < characters.size(); ++i) {
    const std::string_view character = characters[i];
    const bool follows_operator = i > 0 && characters[i - 1].find_first_of("*/,=_") == 0;
    unbroken += character_width(character);
    if (i > 0 && piece > 0 && (follows_operator || unbroken > piece)) {
      text += follows_operator ? "\\allowbreak{}" : "\\penalty500{}";
      unbroken = character_width(character);
    }
    if (needs_unicode(character)) {
      text += fmt::format(R"(\ifdefined\Umathchar{{}}{}\else{{\tiny[U+{:04X}]}}\fi{{}})", character,
                          code_point(character));
    } else {
      const std::string_view command = command_for(character);
      text += command.empty() ? character : command;
    }
    if (character == "-" && i + 1 < characters.size() && characters[i + 1] == "-") text += "{}";
  }
  return text;
}

}  // namespace

std::string escape_latex(std::string_view text) { return latex_word(plain_line(text), 0); }

std::string breakable_latex(std::string_view text, double width) {
  const std::string line = plain_line(text);
  std::string result;
  for (const std::string_view word : latex_words(line))
    result += latex_word(word, latex_width(word) > width ? 0.8 * width : 0) + ' ';
  result.pop_back();
  return result;
}

double latex_width(std::string_view text) {
  double width = 0;
  for (const std::string_view character : characters_of(text)) width += character_width(character);
  return width;
}

double widest_latex_word(std::string_view text) {
  double widest = 0;
  for (const std::string_view word : latex_words(text))
    widest = std::max(widest, latex_width(word));
  return widest;
}

}  // namespace ellcheck::reports
