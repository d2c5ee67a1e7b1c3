#include "checks/lattices/learn/record.hpp"

#include <fmt/format.h>
#include <algorithm>

namespace ellcheck::learning {

void KindRecord::add(const Sighting& sighting) {
  const std::pair invariants{sighting.g2, sighting.g3};
  if (lattices_ == 0) first_invariants_ = invariants;
  if (lattices_ == 0 || invariants != first_invariants_) ++lattices_;
  const std::vector<Meanings> meanings = meanings_in(sighting);
  for (std::size_t i = 0; i < meanings.size(); ++i) add(sighting, sighting.labels[i], meanings[i]);
}

void KindRecord::add(const Sighting& sighting, const SeenLabel& label, const Meanings& meanings) {
  const LatticeQuantity::Kind what = label.quantity.kind;
  const auto [entry, is_first] = slots_.try_emplace({what, label.quantity.index});
  Slot& slot = entry->second;
  if (slot.meanings.is_empty()) return;
  const Meanings common = slot.meanings.common_with(meanings);
  if (common.is_empty()) {
    const LatticeKind& kind = sighting.kind();
    const auto described = [&](const SeenLabel& one, const Meanings& its) {
      return label_text(one) + ", which is " + its.text(what);
    };
    if (kind.is_degenerate() && what != LatticeQuantity::Kind::root) {
      has_open_periods_ = true;
    } else if (meanings.is_empty() && misfit_.empty()) {
      constexpr std::array nouns{"root", "half-period", "period", "eta value"};
      misfit_ = fmt::format("{} is no {} of {}, even to three digits", label_text(label),
                            nouns.at(static_cast<std::size_t>(what)), sighting.text());
    } else if (!meanings.is_empty() && !conflict_) {
      conflict_ = {kind.name(),
                   {slot.witness, sighting},
                   {described(slot.label, slot.meanings), described(label, meanings)}};
    }
  }
  if (is_first || common != slot.meanings) slot = {common, sighting, label};
}

bool KindRecord::explains(const Sighting& sighting) const {
  const std::vector<Meanings> own = meanings_in(sighting);
  for (std::size_t i = 0; i < own.size(); ++i) {
    const LatticeQuantity& quantity = sighting.labels[i].quantity;
    const std::optional<Meanings> known = meanings(quantity.kind, quantity.index);
    if (!known || known->common_with(own[i]).is_empty()) return false;
  }
  return true;
}

bool KindRecord::has_periods() const {
  return std::ranges::any_of(
      slots_, [](const auto& entry) { return entry.first.first != LatticeQuantity::Kind::root; });
}

bool KindRecord::is_vague() const {
  return std::ranges::any_of(slots_, [](const auto& entry) {
    const LatticeQuantity::Kind kind = entry.first.first;
    const Meanings& meanings = entry.second.meanings;
    return (kind == LatticeQuantity::Kind::half_period || kind == LatticeQuantity::Kind::period) &&
           !meanings.is_empty() && !meanings.point();
  });
}

std::optional<Meanings> KindRecord::meanings(LatticeQuantity::Kind kind, std::size_t index) const {
  const auto slot = slots_.find({kind, index});
  if (slot == slots_.end() || slot->second.meanings.is_empty()) return std::nullopt;
  return slot->second.meanings;
}

}  // namespace ellcheck::learning
