// What other libraries call our functions, and their functions that we lack.

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <sstream>
#include <string>
#include <utility>

#include "checks/catalogue/function.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// Libraries disagree on case and underscores: JacobiSN, jacobi_sn. A prime is part of a name.
std::string letters_and_digits(std::string_view name) {
  std::string kept;
  for (const unsigned char c : name) {
    if (std::isalnum(c) != 0) kept += static_cast<char>(std::tolower(c));
    if (c == '\'') kept += "prime";
  }
  return kept;
}

/// Without "scipy.special." or "std::", and without GSL's "gsl_sf_" and the "_e" of its forms that
/// give an error estimate.
std::string_view unqualified(std::string_view name) {
  name.remove_prefix(name.find_last_of(".:") + 1);
  if (name.starts_with("gsl_sf_")) name.remove_prefix(7);
  if (name.ends_with("_e") && (name.starts_with("ellint_") || name == "elljac_e") &&
      name != "ellint_e")
    name.remove_suffix(2);
  return name;
}

constexpr std::string_view takes_m = "SciPy and mpmath take the parameter m = k^2, so give m=VALUE";
constexpr std::string_view takes_k =
    "Boost, C++17 and GSL take the modulus k, not m = k^2, so give k=VALUE";
constexpr std::string_view takes_either =
    "give m=VALUE for the parameter, as in Mathematica and MATLAB, or k=VALUE for the modulus, as "
    "in Maple and Boost; m = k^2";
constexpr std::string_view gsl_third_kind =
    "GSL takes the modulus k, not m = k^2, and the opposite sign of n";

struct OtherNames {
  std::string_view theirs;  ///< Separated by spaces.
  std::string_view ours;    ///< Empty if it is unsupported.
  std::string_view advice;
};

// clang-format off
constexpr OtherNames other_names[] = {
    {"ellipk", "'K'", takes_m},
    {"ellipkm1", "'K'", "its argument is 1 - m, so give m1=VALUE"},
    {"ellipe", "'E'", takes_m},
    {"ellipke", "'K' and 'E'", "MATLAB and Octave take the parameter m = k^2, so give m=VALUE"},
    {"ellipf ellipkinc", "'F'", takes_m},
    {"ellipeinc", "'E' with phi", takes_m},
    {"ellippi", "'Pi'", takes_m},
    {"ellipj ellipfun elljac", "'sn', 'cn' and 'dn'",
     "SciPy, mpmath, MATLAB and GSL take the parameter m = k^2 here, so give m=VALUE"},
    {"jacobi_elliptic", "'sn', 'cn' and 'dn'", "Boost takes the modulus k, not m = k^2, so give k=VALUE"},
    {"sncndn", "'sn', 'cn' and 'dn'", "give m=VALUE, k=VALUE or m1=VALUE, whichever your code takes"},
    {"ellint_1 ellint_1f ellint_1l", "'F' with phi, and 'K' without", takes_k},
    {"ellint_2 ellint_2f ellint_2l ellint_E", "'E'", takes_k},
    {"ellint_3 ellint_3f ellint_3l", "'Pi'", takes_k},
    {"comp_ellint_1 comp_ellint_1f comp_ellint_1l ellint_Kcomp", "'K'", takes_k},
    {"comp_ellint_2 comp_ellint_2f comp_ellint_2l ellint_Ecomp", "'E'", takes_k},
    {"comp_ellint_3 comp_ellint_3f comp_ellint_3l", "'Pi'", takes_k},
    {"ellint_F", "'F'", takes_k},
    {"ellint_d ellint_Dcomp", "'D'", takes_k},
    {"ellint_P ellint_Pcomp", "'Pi'", gsl_third_kind},
    {"EllipticF", "'F'", "Mathematica and SymPy take phi and m = k^2; Maple takes sin(phi) and the modulus k"},
    {"EllipticE", "'E'", "Mathematica and SymPy take phi and m = k^2; Maple takes sin(phi) and the modulus k"},
    {"EllipticPi", "'Pi'",
     "Mathematica and SymPy take n, phi and m = k^2; Maple takes sin(phi), n and the modulus k"},
    {"InverseJacobiAM", "'F'", "Maple takes phi and the modulus k, so give k=VALUE"},
    {"EllipticCK", "'Kprime'", "Maple takes the modulus k, so give k=VALUE"},
    {"K' Kp", "'Kprime'", "it is K at 1 - m; give m=VALUE or k=VALUE, not the complement"},
    {"E' Ep EllipticCE", "'E'", "it is E at 1 - m, so give m1=VALUE with the value of m = k^2"},
    {"EllipticNomeQ EllipticNome qfrom", "'nome'", takes_either},
    {"InverseEllipticNomeQ mfrom", "'inverse_nome'", "it gives the parameter m = k^2"},
    {"JacobiAmplitude", "'am'", takes_either},
    {"JacobiZeta", "'jacobi_zeta'",
     "Mathematica takes phi and m = k^2; Boost takes the modulus k and then phi; Maple takes u and k"},
    {"jtheta EllipticTheta", "'theta1' to 'theta4'", ""},
    {"jacobi_theta1tau jacobi_theta2tau jacobi_theta3tau jacobi_theta4tau", "'theta1' to 'theta4' with tau",
     "Boost's real argument t stands for tau = i t"},
    {"jacobi_theta3m1tau jacobi_theta4m1tau", "'theta3m1' and 'theta4m1' with tau",
     "Boost's real argument t stands for tau = i t"},
    {"ArithmeticGeometricMean GaussAGM", "'agm'", ""},
    {"agm", "'agm'", "in the left half-plane, mpmath takes another branch"},
    {"WeierstrassP ellwp", "'wp'", ""},
    {"WeierstrassPPrime", "'wpprime'", ""},
    {"WeierstrassZeta ellzeta", "'zeta'", ""},
    {"WeierstrassSigma ellsigma", "'sigma'", ""},
    {"InverseWeierstrassP", "'wpinv'", ""},
    {"kleinj KleinInvariantJ", "'klein_j'", "mpmath's and Mathematica's are 1/1728 of it"},
    {"ellj modular_j", "'klein_j'", ""},
    {"eta", "'dedekind_eta'",
     "PARI's eta(tau) lacks its factor exp(pi i tau/12), and only eta(tau, 1) is Dedekind's"},
    {"modular_eta", "'dedekind_eta'", ""},
    {"EllipticThetaPrime theta1prime", "'dtheta1/dz' to 'dtheta4/dz'", ""},
    {"NevilleThetaS NevilleThetaC NevilleThetaD NevilleThetaN", "", "Jacobi's are 'theta1' to 'theta4'"},
    {"el1 el2 el3 cel1 cel2 cel3", "", "of Bulirsch's integrals there is only 'cel'"},
    {"RE RK RL RM RH", "", "Carlson's integrals here are RF, RD, RJ, RC and RG"},
    {"kfrom taufrom qbarfrom EllipticModulus", "", "'nome' and 'inverse_nome' convert between m and q"},
    {"ellip_harm ellip_harm_2 ellip_normal EllipticLog EllipticExp eisenstein weber", "", ""},
};

/// Prefixes that libraries put before our own names: jacobi_sn, EllipticK, elliprf, ellint_rf.
constexpr std::pair<std::string_view, std::string_view> other_prefixes[] = {
    {"", ""}, {"jacobi", ""}, {"inversejacobi", "arc"}, {"elliptic", ""}, {"ellip", ""},
    {"ellint", ""}, {"carlson", ""},
};
// clang-format on

const OtherNames* row_listing(std::string_view name) {
  for (const OtherNames& row : other_names) {
    std::istringstream words{std::string{row.theirs}};
    for (std::string word; words >> word;) {
      if (letters_and_digits(word) == letters_and_digits(name)) return &row;
    }
  }
  return nullptr;
}

const Function* behind_prefix(std::string_view name) {
  const std::string plain = letters_and_digits(name);
  for (const auto& [theirs, ours] : other_prefixes) {
    if (!plain.starts_with(theirs)) continue;
    const std::string rest = std::string{ours} + plain.substr(theirs.size());
    for (const Function& function : catalogue()) {
      if (letters_and_digits(function.name) == rest) return &function;
    }
  }
  return nullptr;
}

std::string with_advice(const std::string& message, std::string_view advice) {
  return advice.empty() ? message : fmt::format("{}: {}", message, advice);
}

}  // namespace

std::string unknown_function(std::string_view name) {
  const std::string unknown = fmt::format("unknown function '{}'", printable(name));
  const std::string_view bare = unqualified(name);
  const bool misspelt = std::any_of(catalogue().begin(), catalogue().end(), [&](const Function& f) {
    return f.name.size() == name.size() && letters_and_digits(f.name) == letters_and_digits(name);
  });
  const OtherNames* row = misspelt ? nullptr : row_listing(bare);
  if (row != nullptr && row->ours.empty()) {
    return with_advice(fmt::format("the function '{}' is unsupported", printable(name)),
                       row->advice);
  }
  if (row != nullptr) {
    return with_advice(fmt::format("{}; here it is {}", unknown, row->ours), row->advice);
  }
  if (const Function* ours = misspelt ? nullptr : behind_prefix(bare)) {
    return with_advice(fmt::format("{}; here it is '{}'", unknown, ours->name),
                       ours->takes_parameter() ? takes_either : "");
  }
  const std::string hint = suggestion(name, function_names());
  return unknown + (hint.empty() ? "; see 'ellcheck list functions'" : hint);
}

}  // namespace ellcheck
