#include "checks/catalogue/conventions/kinds.hpp"

#include <algorithm>
#include <vector>

#include <fmt/format.h>

#include "checks/support/ascii.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

using SignOf = int reference::LatticeSigns::*;

struct SignCondition {
  std::string_view relation;
  std::array<bool, 3> allows;  ///< The signs -1, 0 and 1.
};

constexpr std::array<SignCondition, 6> sign_conditions{{{">", {false, false, true}},
                                                        {"<", {true, false, false}},
                                                        {"=", {false, true, false}},
                                                        {">=", {false, true, true}},
                                                        {"<=", {true, true, false}},
                                                        {"!=", {true, false, true}}}};

Kinds kinds_meeting(SignOf sign, const SignCondition& condition) {
  Kinds kinds;
  for (const LatticeKind& kind : lattice_kinds)
    kinds[kind.index()] = condition.allows.at(kind.signs.*sign + 1);
  return kinds;
}

/// Takes one case or condition off the front of the text. False if there is none.
bool take_item(std::string_view& text, Kinds& cases, Kinds& allowed) {
  const auto take = [&](std::string_view word) {
    const bool is_there = text.starts_with(word);
    if (is_there) text.remove_prefix(word.size());
    return is_there;
  };
  for (const LatticeKind& kind : lattice_kinds) {
    if (!take(kind.case_name())) continue;
    cases |= kinds_of_case(kind);
    return true;
  }
  using reference::LatticeSigns;
  for (const auto& [name, sign] : {std::pair{"g2", &LatticeSigns::g2},
                                   {"g3", &LatticeSigns::g3},
                                   {"delta", &LatticeSigns::delta}}) {
    for (const SignCondition& condition : sign_conditions) {
      if (!take(fmt::format("{}{}0", name, condition.relation))) continue;
      allowed &= kinds_meeting(sign, condition);
      return true;
    }
  }
  return take("everywhere");
}

}  // namespace

std::size_t LatticeKind::index() const {
  return static_cast<std::size_t>(&kind_with(signs) - lattice_kinds.data());
}

std::string LatticeKind::case_name() const {
  constexpr std::string_view symbols = "-0+";
  return fmt::format("({},{})", symbols.at(signs.g3 + 1), symbols.at(signs.delta + 1));
}

std::string LatticeKind::name() const { return kinds_text(Kinds{}.set(index())); }

const LatticeKind& kind_with(reference::LatticeSigns signs) {
  return lattice_kinds.at(static_cast<std::size_t>(
      std::ranges::find(lattice_kinds, signs, &LatticeKind::signs) - lattice_kinds.begin()));
}

const LatticeKind& proper_neighbour(const LatticeKind& degenerate) {
  return kind_with({1, degenerate.signs.g3 < 0 ? -1 : 1, 1});
}

Kinds kinds_of_case(const LatticeKind& member) {
  Kinds kinds;
  for (const LatticeKind& kind : lattice_kinds) {
    kinds[kind.index()] =
        kind.signs.g3 == member.signs.g3 && kind.signs.delta == member.signs.delta;
  }
  return kinds;
}

std::string plain_rule_text(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 12> spellings{{{"−", "-"},
                                                                                     {"–", "-"},
                                                                                     {"≥", ">="},
                                                                                     {"≤", "<="},
                                                                                     {"≠", "!="},
                                                                                     {"==", "="},
                                                                                     {"Δ", "delta"},
                                                                                     {"₂", "2"},
                                                                                     {"₃", "3"},
                                                                                     {" ", ""},
                                                                                     {"\u00a0", ""},
                                                                                     {"\t", ""}}};
  std::string plain;
  while (!text.empty()) {
    const auto* const special = std::ranges::find_if(
        spellings, [&](const auto& spelling) { return text.starts_with(spelling.first); });
    const bool is_special = special != spellings.end();
    plain += is_special ? std::string{special->second} : std::string{ascii::lower(text.front())};
    text.remove_prefix(is_special ? special->first.size() : 1);
  }
  return plain;
}

Kinds read_kinds(std::string_view text) {
  const std::string plain = plain_rule_text(text) + ';';
  Kinds all;
  Kinds cases;
  Kinds allowed = ~Kinds{};
  for (std::string_view rest = plain; !rest.empty(); rest.remove_prefix(1)) {
    if (!take_item(rest, cases, allowed) || (rest.front() != ',' && rest.front() != ';')) {
      throw InputError{fmt::format(
          "'{}' names no case: write the signs of (g3, Delta) as in (+,-), or a condition such as "
          "Delta > 0 or g2 <= 0",
          printable(text, 60))};
    }
    if (rest.front() == ',') continue;
    const Kinds met = cases.none() ? allowed : cases & allowed;
    if (met.none()) throw InputError{fmt::format("no lattice has '{}'", printable(text, 60))};
    all |= met;
    cases.reset();
    allowed.set();
  }
  return all;
}

std::string kinds_text(Kinds kinds) {
  if (kinds.all()) return "everywhere";
  std::vector<std::string> clauses;
  const auto take = [&](Kinds some) {
    const bool is_there = (kinds & some) == some;
    if (is_there) kinds &= ~some;
    return is_there;
  };
  for (const SignCondition& condition :
       {sign_conditions.back(), sign_conditions[0], sign_conditions[1], sign_conditions[2]}) {
    if (take(kinds_meeting(&reference::LatticeSigns::delta, condition)))
      clauses.push_back(fmt::format("Delta {} 0", condition.relation));
  }
  std::vector<std::string> whole_cases;
  for (const LatticeKind& kind : lattice_kinds) {
    if (take(kinds_of_case(kind))) whole_cases.push_back(kind.case_name());
  }
  if (!whole_cases.empty()) clauses.push_back(join(whole_cases, ", "));
  for (const SignCondition& condition : sign_conditions) {
    const Kinds met = kinds_meeting(&reference::LatticeSigns::g2, condition);
    std::vector<std::string> parted;
    for (const LatticeKind& kind : lattice_kinds) {
      const Kinds of_case = kinds_of_case(kind);
      if (kinds[kind.index()] && (kinds & of_case) == (met & of_case) && take(met & of_case))
        parted.push_back(kind.case_name());
    }
    if (!parted.empty())
      clauses.push_back(fmt::format("{}, g2 {} 0", join(parted, ", "), condition.relation));
  }
  return join(clauses, "; ");
}

}  // namespace ellcheck
