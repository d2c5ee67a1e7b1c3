// Every token counts: without it, or with another in its place, a formula is refused or is read as
// another. --gtest_random_seed=N gives other changes.

#include <gmock/gmock.h>

#include <algorithm>
#include <map>
#include <regex>
#include <set>

#include "auditing.hpp"
#include "checks/formula/language/tree.hpp"
#include "checks/formula/notation/translate.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/random.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

using Words = std::vector<std::string>;

Words words_of(const std::string& text, Notation notation) {
  static const std::regex tex{R"(\\(begin|end)\{\w+\}|\\[a-zA-Z]+|\\.|[scd]n|\S)"};
  static const std::regex line{
      R"(\\\[\w+\]|["'][a-z+]+["']|[A-Za-z_]\w*|\d+|\*\*|[=<!]=|->|\.\.|\S)"};
  Words words;
  for (std::sregex_iterator at{text.begin(), text.end(), is_tex(notation) ? tex : line}, end;
       at != end; ++at)
    words.push_back(at->str());
  return words;
}

/// Spaces, sizes, fonts, line breaks, punctuation, and the signs '*' and '+' where they are
/// optional.
Words without_layout(const Words& words, Notation notation) {
  static const std::set<std::string> tex_layout{"\\left",   "\\right",  "\\middle",       "\\,",
                                                "\\\\",     "\\mathrm", "\\operatorname", "\\rm",
                                                "\\limits", "\\mathbf"};
  static const std::set<std::string> openers{
      "=",    "==",           "<", "(", "[",   "{", ",", "-", "+", "->", "..", "\\le", "&",
      "\\in", "\\Rightarrow", ":", ">", "\\ne"};
  static const std::map<std::string, std::string> synonyms{
      {"==", "="}, {"\\over", "/"}, {"\\sn", "sn"}, {"\\prime", "'"}, {"j", "I"}, {"for", ","}};
  Words kept;
  const bool has_cells =
      std::ranges::any_of(words, [](const std::string& word) { return word.ends_with("matrix}"); });
  for (const std::string& word : words) {
    const bool parts_cells = has_cells && (word == "&" || word == "\\\\");
    if (word == "*" || word == "\\cdot" ||
        (word == "+" && (kept.empty() || openers.contains(kept.back()))))
      continue;
    if (is_tex(notation) && !parts_cells && (tex_layout.contains(word) || word == "&")) continue;
    const bool is_separator =
        word == "," || word == ";" || word == "|" || word == "." || word == "\\quad";
    if (!is_separator || (!kept.empty() && kept.back() != ","))
      kept.push_back(is_separator ? "," : synonyms.contains(word) ? synonyms.at(word) : word);
  }
  if (!kept.empty() && kept.back() == ",") kept.pop_back();
  return kept;
}

/// Empty if it is refused.
std::string reading_of(const Words& words, Notation notation) {
  try {
    const Translation read = translate({.formula = join(words, " "), .reading = {notation}});
    const Syntax tree = parse_formula(read.native.formula).tree;
    return read.needs.empty() ? native_text(tree) + read.premises + read.conventions : "";
  } catch (const InputError&) {
    return "";
  }
}

void expect_each_token_to_count(Notation notation, const Words& strangers, const Words& formulas) {
  constexpr int changes_of_a_token = 3;
  Random random{static_cast<std::uint64_t>(GTEST_FLAG_GET(random_seed)), "mutations"};
  for (const std::string& formula : formulas) {
    Calculator calculator;
    EXPECT_EQ(audit_formula({.formula = formula, .reading = {notation}}, calculator,
                            {.work = 0, .explains = false})
                  .verdict,
              FormulaVerdict::holds)
        << formula;
    const Words words = words_of(formula, notation);
    const std::string original = reading_of(words, notation);
    ASSERT_NE(original, "") << join(words, " ");
    for (std::size_t i = 0; i < words.size(); ++i) {
      for (int change = 0; change <= changes_of_a_token; ++change) {
        Words changed = words;
        const Words& pool = change == 1 ? words : strangers;
        changed[i] = pool[static_cast<std::size_t>(random.integer(0, std::ssize(pool) - 1))];
        if (change == 0) changed.erase(changed.begin() + static_cast<std::ptrdiff_t>(i));
        if (without_layout(changed, notation) == without_layout(words, notation)) continue;
        EXPECT_NE(reading_of(changed, notation), original) << join(changed, " ");
      }
    }
  }
}

TEST(Mutation, EachTokenOfLatexCounts) {
  expect_each_token_to_count(
      Notation::latex,
      words_of(
          R"(x 7 k + - / ^ _ ( ) [ ] { } | ' ! & \\ = < \pi \sn \bar \dot \sqrt \pm \prime \{ \ne \mathbf)",
          Notation::latex),
      {R"(\operatorname{dn}^{2}\left(u,k\right) + k^2 \mathrm{sn}^2(u,k) = 1)",
       R"(\wp^{(3)}(z) = 12 \wp{\left(z\right)} \wp^{\prime}(z))",
       R"(\begin{vmatrix} \sn(u|m) & -\cn(u|m) \\ \cn(u|m) & \sn(u|m) \end{vmatrix} = 1)",
       R"(\begin{aligned} \sn'(u|m) &= \cn(u|m)\dn(u|m) & \cn(0|m) &= 1 \end{aligned})",
       R"(\int_0^{x} \frac{{\rm d}t}{\sqrt[3]{8}} = {x \over 2}, \quad 0 \le x < 3)",
       R"(\sum_{i=1}^{3} i^2 = \lim_{t \to 0} \left[14 + t\right])",
       R"(\left.\frac{d^2}{dx^2} x^3\right|_{x=2} = 2 \cdot 3!)",
       R"(e_1 + e_{2} = -e_3 \Rightarrow |e_1 + e_2| = |e_3|)",
       R"(\cos(n\pi) = (-1)^n, \quad n \in \{2, 3\})",
       R"(\theta_4(z + \pi|\tau) = \theta_{4}(-z|\tau))",
       R"(K(m) = \frac{\pi}{2}\left[1 + \frac{m}{4} + \dots\right])"});
}

TEST(Mutation, EachTokenOfALineCounts) {
  const Words strangers =
      words_of("x 7 pi i I E + - / ^ ( ) [ ] { } , ; | ' ! = < # $ . K", Notation::native);
  expect_each_token_to_count(
      Notation::native, strangers,
      {"dn^2(u, m) + m*sn(u|m)^2 = 1", "f(2) = sum(n, n, 1, 3) where f(s) = 3*s",
       "abs(x) = x for 0 <= x < 2, x != 1"});
  expect_each_token_to_count(
      Notation::mathematica, strangers,
      {R"(D[EllipticF[\[Phi], 0], {\[Phi], 2}] == Sin[Pi])",
       "Sum[I^2*i, {i, 1, 3}] == Det[{{0, 2}, {3, 5}}]", "Limit[E^x, x -> 0] == 1"});
  expect_each_token_to_count(
      Notation::maple, strangers,
      {"EllipticF(1/2, 0) = int(Pi/3, t = 0..1/2)", "diff(JacobiAM(u, k), u$1) = JacobiDN(u, k)"});
  expect_each_token_to_count(Notation::python, strangers,
                             {R"(ellipj(u, m)[0]**2 + ellipfun("cn", u, m=m)**2 == 1)",
                              "Eq(summation(n, (n, 3, 1)), 2*exp(j*pi))"});
}

}  // namespace
}  // namespace ellcheck::audit
