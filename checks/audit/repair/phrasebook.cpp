#include "checks/audit/repair/phrasebook.hpp"

#include <fmt/format.h>

namespace ellcheck::audit {

std::string Phrasebook::imaginary_unit() const {
  return notation_ == Notation::native || is_tex() ? "i" : "I";
}

Phrase Phrasebook::pi() const {
  const bool is_capital = notation_ == Notation::mathematica || notation_ == Notation::maple;
  return {is_tex() ? "\\pi" : is_capital ? "Pi" : "pi"};
}

Phrase Phrasebook::absolute(const std::string& text) const {
  const char* form = is_tex()                             ? "\\left|{}\\right|"
                     : notation_ == Notation::mathematica ? "Abs[{}]"
                                                          : "abs({})";
  return {fmt::format(fmt::runtime(form), text)};
}

Phrase Phrasebook::times(const std::string& factor, const Phrase& phrase) const {
  const std::string text = phrase.as(Binding::product);
  const std::string sign = text.starts_with('-') ? "-" : "";
  const std::string rest = text.substr(sign.size());
  const char* between = !is_tex() ? "*" : rest.find_first_of("0123456789") == 0 ? "\\cdot " : " ";
  return {sign + factor + between + rest, Binding::product};
}

Phrase Phrasebook::over(const Phrase& numerator, const Phrase& denominator) const {
  if (is_tex())
    return {fmt::format("\\frac{{{}}}{{{}}}", numerator.text, denominator.text), Binding::power};
  return {numerator.as(Binding::product) + "/" + denominator.as(Binding::factor), Binding::product};
}

Phrase Phrasebook::power(const Phrase& base, int exponent) const {
  const char* form = is_tex() ? "{}^{{{}}}" : notation_ == Notation::python ? "{}**{}" : "{}^{}";
  return {fmt::format(fmt::runtime(form), base.as(Binding::atom), exponent), Binding::power};
}

Phrase Phrasebook::root(const std::string& text) const {
  const char* form = is_tex()                             ? "\\sqrt{{{}}}"
                     : notation_ == Notation::mathematica ? "Sqrt[{}]"
                                                          : "sqrt({})";
  return {fmt::format(fmt::runtime(form), text)};
}

std::optional<std::string> Phrasebook::renamed(std::string text, const std::string& name,
                                               const std::string& other) const {
  // In LaTeX, e1 is e_{1} and R_F is R_{F}.
  const std::size_t kept = name.size() - 1;
  const bool by_subscript = is_tex() && kept > 0 && name.size() == other.size() &&
                            name.compare(0, kept, other, 0, kept) == 0 &&
                            text.find('_') != std::string::npos;
  const std::string old = by_subscript ? name.substr(kept) : name;
  const std::size_t at = text.find(old, by_subscript ? text.find('_') : 0);
  if (at == std::string::npos) return std::nullopt;
  return text.replace(at, old.size(), by_subscript ? other.substr(kept) : other);
}

const std::vector<std::vector<std::string>>& name_families() {
  // clang-format off
  static const std::vector<std::vector<std::string>> all{
      {"e1", "e2", "e3"}, {"w1", "w2", "w3"}, {"eta1", "eta2", "eta3"}, {"g2", "g3"}, {"W", "H"},
      {"sn", "cn", "dn", "cd", "sd", "nd", "dc", "nc", "sc", "ns", "ds", "cs"},
      {"arcsn", "arccn", "arcdn"}, {"K", "Kprime", "E", "F"}, {"wp", "wpprime", "zeta", "sigma"},
      {"sin", "cos", "tan"}, {"sinh", "cosh", "tanh", "sech"}, {"sin", "sinh"}, {"cos", "cosh"},
      {"asin", "acos"}, {"RF", "RD"}, {"re", "im"}, {"theta2", "theta3", "theta4", "theta1"},
      {"omega1", "omega2", "omega3"}, {"R_F", "R_D", "R_G"}, {"K", "K'"}, {"k", "k'"},
      {"JacobiSN", "JacobiCN", "JacobiDN", "JacobiCD", "JacobiSD", "JacobiND", "JacobiDC",
       "JacobiNC", "JacobiSC", "JacobiNS", "JacobiDS", "JacobiCS"},
      {"EllipticK", "EllipticE", "EllipticF"}, {"Sin", "Cos", "Tan"},
      {"'sn'", "'cn'", "'dn'"}, {"ellipk", "ellipe", "ellipf"},
      {"elliptic_k", "elliptic_e", "elliptic_f"}};
  // clang-format on
  return all;
}

}  // namespace ellcheck::audit
