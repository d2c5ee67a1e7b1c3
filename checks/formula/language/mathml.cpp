// Names and numbers hold no character that XML treats specially, so only the signs need escapes.

#include <fmt/format.h>

#include <map>

#include "checks/formula/language/syntax.hpp"

namespace ellcheck::audit {
namespace {

std::string element(std::string_view tag, std::string_view inside) {
  return fmt::format("<{0}>{1}</{0}>", tag, inside);
}

std::string_view symbol(std::string_view word) {
  // clang-format off
  static const std::map<std::string_view, std::string_view> symbols{
      {"-", "−"}, {"<", "&lt;"}, {">", "&gt;"}, {"<=", "≤"}, {">=", "≥"}, {"!=", "≠"}, {"==", "="},
      {"alpha", "α"}, {"beta", "β"}, {"gamma", "γ"}, {"Delta", "Δ"}, {"eps", "ε"}, {"zeta", "ζ"},
      {"eta", "η"}, {"theta", "θ"}, {"kappa", "κ"}, {"lambda", "λ"}, {"mu", "μ"}, {"nu", "ν"},
      {"xi", "ξ"}, {"pi", "π"}, {"Pi", "Π"}, {"rho", "ρ"}, {"sigma", "σ"}, {"tau", "τ"},
      {"phi", "φ"}, {"Phi", "Φ"}, {"chi", "χ"}, {"psi", "ψ"}, {"omega", "ω"}, {"Omega", "Ω"},
      {"ell", "ℓ"}, {"inf", "∞"}, {"wp", "℘"}, {"wpprime", "℘′"}, {"Kprime", "K′"},
      {"varphi", "φ"}, {"epsilon", "ε"}, {"delta", "δ"}, {"jacobi_zeta", "Z"},
      {"jacobi_epsilon", "ℰ"}, {"integers", "ℤ"}, {"naturals", "ℕ"}, {"reals", "ℝ"},
      {"complexes", "ℂ"}, {"re", "Re"}, {"im", "Im"}};
  // clang-format on
  const auto found = symbols.find(word);
  return found == symbols.end() ? word : found->second;
}

std::string mo(std::string_view sign) { return element("mo", symbol(sign)); }

std::string fenced(std::string_view left, const std::string& inside, std::string_view right) {
  return element("mrow", mo(left) + inside + mo(right));
}

std::string spaced(std::string_view word) {
  return fmt::format(R"(<mspace width="0.6em"></mspace>{}<mspace width="0.4em"></mspace>)",
                     element("mtext", word));
}

std::string identifier(std::string_view name) {
  if (name.ends_with('\'')) {
    return element("msup", identifier(name.substr(0, name.size() - 1)) + mo("′"));
  }
  const std::size_t stem = name.find_last_not_of("0123456789") + 1;
  if (stem == name.size()) return element("mi", symbol(name));
  const std::string_view letters = name.substr(0, stem);
  return element("msub", element("mi", symbol(letters == "w" ? "omega" : letters)) +
                             element("mn", name.substr(stem)));
}

std::string typeset(const Syntax& piece);

/// Without the brackets that a fraction bar or an exponent makes needless.
std::string bare(const Syntax& piece) {
  return typeset(piece.kind == Syntax::Kind::group ? piece.parts[0] : piece);
}

std::string listed(const std::vector<Syntax>& pieces, std::size_t first) {
  std::string text;
  for (std::size_t i = first; i < pieces.size(); ++i) {
    text += (i == first ? "" : mo(",")) + typeset(pieces[i]);
  }
  return text;
}

std::string typeset_call(const Syntax& call) {
  const auto& parts = call.parts;
  const std::string d = R"(<mi mathvariant="normal">d</mi>)";
  if (call.text == "sqrt") return element("msqrt", typeset(parts[0]));
  if (call.text == "abs") return fenced("|", typeset(parts[0]), "|");
  if ((call.text == "int" || call.text == "integral") && parts.size() == 4) {
    const std::string sign = element("msubsup", mo("∫") + typeset(parts[2]) + typeset(parts[3]));
    const bool sum = parts[0].text == "+" || parts[0].text == "-";
    const std::string body = sum ? fenced("(", typeset(parts[0]), ")") : typeset(parts[0]);
    return element("mrow",
                   sign + body + R"(<mspace width="0.17em"></mspace>)" + d + typeset(parts[1]));
  }
  if ((call.text == "sum" || call.text == "prod") && parts.size() == 4) {
    const std::string first = element("mrow", typeset(parts[1]) + mo("=") + typeset(parts[2]));
    const std::string sign = mo(call.text == "sum" ? "∑" : "∏");
    return element("mrow", element("munderover", sign + first + typeset(parts[3])) +
                               fenced("[", typeset(parts[0]), "]"));
  }
  if (call.text == "diff" && parts.size() > 1) {
    const auto raised = [&](const std::string& base) {
      return parts.size() == 2 ? base : element("msup", base + typeset(parts[2]));
    };
    const std::string ratio =
        element("mfrac", raised(d) + element("mrow", d + raised(typeset(parts[1]))));
    return fenced("(", ratio + fenced("[", typeset(parts[0]), "]"), ")");
  }
  const std::string name = call.text == "gamma" ? element("mi", "Γ") : identifier(call.text);
  return element("mrow", name + fenced("(", listed(parts, 0), ")"));
}

std::string typeset_binary(const Syntax& piece) {
  const Syntax& left = piece.parts[0];
  const Syntax& right = piece.parts[1];
  if (piece.text == "/") return element("mfrac", bare(left) + bare(right));
  if (piece.text == "^") return element("msup", typeset(left) + bare(right));
  if (piece.text != "*") return element("mrow", typeset(left) + mo(piece.text) + typeset(right));
  const Syntax& lead = right.text == "^" ? right.parts[0] : right;
  const bool needs_dot = lead.kind == Syntax::Kind::number || lead.kind == Syntax::Kind::negation;
  const std::string between = needs_dot ? mo("·") : R"(<mspace width="0.17em"></mspace>)";
  return element("mrow", typeset(left) + between + typeset(right));
}

std::string typeset(const Syntax& piece) {
  using enum Syntax::Kind;
  const auto& parts = piece.parts;
  std::string row;
  switch (piece.kind) {
    case number:
      return element("mn", piece.text);
    case name:
      return identifier(piece.text);
    case sign:
      return mo(piece.text);
    case call:
      return typeset_call(piece);
    case group:
      return fenced("(", typeset(parts[0]), ")");
    case binary:
      return typeset_binary(piece);
    case negation:
      row = mo("-") + typeset(parts[0]);
      break;
    case definition:
      row = typeset(parts[0]) + mo("=") + typeset(parts[1]);
      break;
    case interval:
      row = typeset(parts[1]) + mo(piece.is_closed[0] ? "<=" : "<") + typeset(parts[0]) +
            mo(piece.is_closed[1] ? "<=" : "<") + typeset(parts[2]);
      break;
    case list:
      row = typeset(parts[0]) + mo("∈") + fenced("{", listed(parts, 1), "}");
      break;
    case run:
      row = typeset(parts[0]) + mo("∈") +
            fenced("{", typeset(parts[1]) + mo(",") + mo("…") + mo(",") + typeset(parts[2]), "}");
      break;
    case set:
      row = typeset(parts[0]) + mo("∈") + typeset(parts[1]);
      break;
    default:
      for (const Syntax& part : parts) row += typeset(part);
  }
  return element("mrow", row);
}

}  // namespace

std::string to_mathml(const Syntax& statement) {
  // One line for each relation and each clause.
  std::string rows;
  for (const Syntax& part : statement.parts) {
    const std::string lead = part.kind == Syntax::Kind::chain        ? ""
                             : part.kind == Syntax::Kind::definition ? spaced("where")
                                                                     : spaced("for");
    const std::string line = lead + typeset(part);
    rows += statement.parts.size() == 1 ? line : element("mtr", element("mtd", line));
  }
  if (statement.parts.size() > 1) rows = R"(<mtable displaystyle="true">)" + rows + "</mtable>";
  return R"(<math display="block">)" + rows + "</math>";
}

}  // namespace ellcheck::audit
