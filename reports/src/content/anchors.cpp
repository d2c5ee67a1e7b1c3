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
  for (std::size_t i = 0; i < results.defects.size(); ++i)
    names_[&results.defects[i]] = "defect-" + std::to_string(i + 1);
}

void Anchors::add(const Drawing& drawing) {
  for (const CellKey& key : drawing.figure->about)
    plots_.push_back({key, {"figure-" + drawing.name, drawing.figure->title}});
}

std::vector<Link> Anchors::plots_of(const Cell& cell) const {
  std::vector<Link> links;
  for (const auto& [key, link] : plots_) {
    if (key.family == cell.key.family && (key.subject.empty() || key.subject == cell.key.subject) &&
        (links.empty() || links.back().anchor != link.anchor))
      links.push_back(link);
  }
  return links;
}

}  // namespace ellcheck::reports
