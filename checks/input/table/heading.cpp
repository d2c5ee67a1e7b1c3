#include "checks/input/table/heading.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <utility>

#include "checks/catalogue/function.hpp"
#include "checks/support/ascii.hpp"

namespace ellcheck {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

/// Unicode, LaTeX and Markdown, replaced wherever they stand.
// clang-format off
constexpr auto typeset_symbols = std::to_array<Spelling>({
    {"\\backslash", "|"}, {"\\mathrm", ""}, {"\\operatorname", ""}, {"\\text", ""}, {"\\varphi", "phi"},
    {"\\vartheta", "theta"}, {"^\\circ", " deg"}, {"φ", "phi"}, {"ϕ", "phi"}, {"Φ", "phi"},
    {"α", "alpha"}, {"θ", "theta"}, {"ϑ", "theta"}, {"ψ", "psi"}, {"Π", "Pi"}, {"℘", "wp"},
    {"ζ", "zeta"}, {"σ", "sigma"}, {"ω", "omega"}, {"η", "eta"}, {"τ", "tau"}, {"ν", "nu"},
    {"Λ", "Lambda"}, {"₀", "0"}, {"₁", "1"}, {"₂", "2"}, {"₃", "3"}, {"₄", "4"}, {"²", "^2"},
    {"′", "'"}, {"’", "'"}, {"−", "-"}, {"(°)", " deg"}, {"[°]", " deg"}, {"°", " deg"},
    {"∂", "d"}, {"\\partial", "d"}, {"（", "("}, {"）", ")"}, {"**2", "^2"}, {"**", ""}, {"$", ""}, {"`", ""}, {"{", ""}, {"}", ""}});

/// Whole names. Letter case counts, since k' is a modulus and K' an integral.
constexpr auto other_names = std::to_array<Spelling>({
    {"k^2", "m"}, {"k2", "m"}, {"ksq", "m"}, {"parameter", "m"}, {"modulus", "k"},
    {"mc", "m1"}, {"MC", "m1"}, {"m_c", "m1"}, {"m'", "m1"}, {"1-m", "m1"}, {"1 - m", "m1"},
    {"k'^2", "m1"}, {"kc^2", "m1"}, {"1-k^2", "m1"}, {"amplitude", "phi"}, {"K'", "Kprime"},
    {"wp'", "wpprime"}, {"R_F", "RF"}, {"R_D", "RD"}, {"R_J", "RJ"}, {"R_C", "RC"}, {"R_G", "RG"},
    {"Lambda0", "heuman_lambda"}, {"Lambda_0", "heuman_lambda"}});

/// Letters that name a function only in a call, as in q(m).
constexpr auto called_names = std::to_array<Spelling>({
    {"k", "K"}, {"k'", "Kprime"}, {"q", "nome"}, {"Z", "jacobi_zeta"}});

constexpr auto qualifiers = std::to_array<std::string_view>({
    "exact", "expected", "expect", "reference", "ref", "true", "truth", "tabulated", "table",
    "computed", "calculated", "calc", "actual", "got", "result", "approx", "numerical", "value",
    "values", "val"});
// clang-format on

/// Takes the word off "NAME_word", "NAME word", "NAME (word)", "word_NAME" or "word(NAME)".
bool take_affix(std::string_view& text, std::string_view word, bool is_unit = false) {
  constexpr std::string_view joints = "_. ";
  const auto has_at = [&](std::size_t at) {
    return ascii::same_letters(text.substr(at, word.size()), word);
  };
  if (text.size() < word.size() + 2) return false;
  const std::size_t rest = text.size() - word.size() - 1;
  const bool bracketed = (text[rest - 1] == '(' && text.back() == ')') ||
                         (text[rest - 1] == '[' && text.back() == ']');
  if (has_at(rest + 1) &&
      (joints.find(text[rest]) != joints.npos || (is_unit && text[rest] == '/'))) {
    text = text.substr(0, rest);
  } else if (bracketed && rest > 1 && has_at(rest)) {
    text = text.substr(0, rest - 1);
  } else if (has_at(0) && joints.find(text[word.size()]) != joints.npos) {
    text.remove_prefix(word.size() + 1);
  } else if (has_at(0) && text[word.size()] == '(' && text.back() == ')') {
    text = text.substr(word.size() + 1, rest - 1);
  } else {
    return false;
  }
  text = ascii::trim(text);
  return true;
}

bool take_one_affix(std::string_view& text, Heading& heading) {
  if (text.find_first_of("_. ([/") == text.npos) return false;
  const auto take = [&](auto& field, auto value, std::initializer_list<std::string_view> words) {
    const auto taken = [&](std::string_view word) {
      return take_affix(text, word, std::is_same_v<decltype(value), AngleUnit>);
    };
    if (field != decltype(value){} || std::none_of(words.begin(), words.end(), taken)) return false;
    field = value;
    return true;
  };
  for (const std::string_view word : qualifiers) {
    if (!take_affix(text, word)) continue;
    heading.qualifier += word;
    return true;
  }
  return take(heading.part, Part::real, {"re", "real"}) ||
         take(heading.part, Part::imaginary, {"im", "imag"}) ||
         take(heading.unit, AngleUnit::degrees, {"in degrees", "deg", "degree", "degrees"}) ||
         take(heading.unit, AngleUnit::radians, {"in radians", "rad", "radian", "radians"});
}

std::string in_plain_text(std::string_view written) {
  std::string text{written};
  for (const auto& [symbol, plain] : typeset_symbols) {
    for (auto at = text.find(symbol); at != text.npos; at = text.find(symbol, at + plain.size())) {
      text.replace(at, symbol.size(), plain);
    }
  }
  return text;
}

std::string our_name(std::string_view written, std::span<const Spelling> spellings = other_names) {
  std::string name{ascii::trim(written)};
  if (name.starts_with('\\')) name.erase(0, 1);
  for (const auto& [theirs, ours] : spellings) {
    if (name == theirs) return std::string{ours};
  }
  const bool subscript = name.size() > 2 && name[name.size() - 2] == '_';
  if (subscript && ascii::is_digit(name.back())) name.erase(name.size() - 2, 1);  // g_2
  return name;
}

/// The catalogue's name for "dK/dm", "d K / d m", "dK_dm", "dKdm" or "\frac{dK}{dm}", or for one of
/// them in capitals. Other letter case counts, since dk/dm and dE/dK are other derivatives.
std::optional<std::string> derivative_named(std::string_view written) {
  const auto letters_of = [](std::string_view text) {
    std::string letters{text.starts_with("\\frac") ? text.substr(5) : text};
    std::erase_if(letters, [](char c) { return c == ' ' || c == '/' || c == '_' || c == '\\'; });
    return letters;
  };
  static const auto names = [&] {
    std::map<std::string, std::string> by_letters;
    for (const Function* function : functions_and_derivatives()) {
      if (!function->partial) continue;
      std::string letters = letters_of(function->name);
      by_letters.emplace(letters, function->name);
      std::transform(letters.begin(), letters.end(), letters.begin(), ascii::upper);
      by_letters.emplace(letters, function->name);
    }
    return by_letters;
  }();
  const auto found = names.find(letters_of(written));
  return found == names.end() ? std::nullopt : std::optional{found->second};
}

/// The arguments of "F(phi|m)", or none unless they are all names. The handbooks part them with a
/// comma, a bar, a semicolon or a backslash.
std::vector<std::string> call_arguments(std::string_view list) {
  std::vector<std::string> arguments;
  for (std::size_t from = 0; from <= list.size();) {
    const std::size_t to = std::min(list.find_first_of(",|;\\", from), list.size());
    const auto written = ascii::trim(list.substr(from, to - from));
    from = to + 1;
    if (written.empty()) continue;
    const std::string& name = arguments.emplace_back(our_name(written));
    if (name.empty() || !ascii::is_letter(name.front()) ||
        !std::all_of(name.begin(), name.end(), ascii::is_in_name)) {
      return {};
    }
  }
  return arguments;
}

}  // namespace

Heading read_heading(std::string_view text) {
  constexpr std::size_t longest_understood = 100;
  Heading heading;
  if (text.size() > longest_understood) return {std::string{text}};
  const bool is_word = std::all_of(text.begin(), text.end(), ascii::is_in_name);
  const std::string plain = is_word ? std::string{text} : in_plain_text(text);
  std::string_view rest = ascii::trim(plain);
  while (take_one_affix(rest, heading)) {
  }
  const auto open = rest.find_first_of("([");
  const auto over = derivative_named(rest.substr(0, open))
                        ? rest.npos
                        : std::min(rest.find('/'), rest.find(" in "));
  if (over < open && over > 0 && over + 1 < rest.size()) {
    heading.unit_text = ascii::trim(rest.substr(over + (rest[over] == '/' ? 1 : 4)));
    rest = ascii::trim(rest.substr(0, over));
  } else if (open != rest.npos && open > 0 && rest.back() == (rest[open] == '(' ? ')' : ']')) {
    heading.unit_text = ascii::trim(rest.substr(open + 1, rest.size() - open - 2));
    heading.arguments = call_arguments(heading.unit_text);
    if (rest[open - 1] == ' ' && heading.arguments.size() == 1 &&
        !names_argument(heading.arguments[0]) && heading.unit_text.size() > 1) {
      heading.arguments.clear();  // "K (cm)" is no call
    }
    rest = ascii::trim(rest.substr(0, open));
  }
  while (!heading.unit_text.empty() && take_one_affix(rest, heading)) {
  }
  if (rest.size() == 4 && rest.ends_with(" u")) {  // the books write sn u
    heading.arguments = {"u"};
    rest.remove_suffix(2);
  }
  heading.name = derivative_named(rest).value_or(our_name(rest));
  if (!heading.arguments.empty()) heading.name = our_name(heading.name, called_names);
  heading.respelt = heading.name != rest || plain != text;
  return heading;
}

bool names_one_of(std::string_view text, std::span<const std::string> names) {
  const auto name = read_heading(text).name;
  return std::any_of(names.begin(), names.end(),
                     [&](const std::string& known) { return ascii::same_letters(known, name); });
}

bool names_argument(std::string_view name) {
  const auto takes_it = [name](const Function& function) {
    return std::count(function.arguments.begin(), function.arguments.end(), name) > 0;
  };
  return name == "k" || name == "m1" || name == "alpha" ||
         std::ranges::any_of(catalogue(), takes_it);
}

bool is_qualifier(std::string_view word) {
  return std::any_of(qualifiers.begin(), qualifiers.end(),
                     [word](std::string_view known) { return ascii::same_letters(known, word); });
}

}  // namespace ellcheck
