#include "content/anchors.hpp"

#include "text/escape.hpp"

namespace ellcheck::reports {
namespace {

/// "(+,-)" becomes "(plus,minus)", since a slug would drop the signs that tell cases apart.
std::string with_signs_spelt(std::string_view id) {
  std::string spelt;
  for (const char c : id) {
    const bool is_sign = (c == '+' || c == '-') && (spelt.ends_with('(') || spelt.ends_with(','));
    spelt += !is_sign ? std::string{c} : c == '+' ? "plus" : "minus";
  }
  return spelt;
}

}  // namespace

std::string UniqueNames::take(std::string_view wish) {
  const std::string stem = slug(wish);
  std::string name = stem;
  for (int number = 2; !taken_.insert(name).second; ++number) {
    name = stem + '-' + std::to_string(number);
  }
  return name;
}

Anchors::Anchors(const Results& results) {
  UniqueNames names;
  for (const Cell& cell : results.cells) {
    names_[&cell] = names.take("cell " + with_signs_spelt(cell.key.id()) + ' ' + cell.candidate);
  }
  for (const Claim& claim : results.claims) names_[&claim] = names.take("claim " + claim.id);
}

}  // namespace ellcheck::reports
