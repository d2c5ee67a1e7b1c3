#include "checks/audit/repair/places.hpp"

#include <algorithm>

#include "checks/formula/evaluation/builtins.hpp"

namespace ellcheck::audit {
namespace {

bool takes_parameter(std::string_view name) {
  return std::any_of(builtins().begin(), builtins().end(), [&](const Builtin& builtin) {
    return builtin.name == usual_spelling(name) && builtin.takes_parameter();
  });
}

void collect_places(const Place& place, std::vector<Place>& places) {
  const Syntax& piece = *place.piece;
  // An O-term is what is claimed, so no repair may change it.
  if (piece.is_call("O") || piece.is_name("cdots")) return;
  // What a reader of another notation has added has no text.
  if (piece.end > piece.begin) places.push_back(place);
  const Binding binding = binding_of(piece);
  for (std::size_t i = 0; i < piece.parts.size(); ++i) {
    Place inner{.piece = &piece.parts[i], .is_coefficient = place.is_coefficient};
    if (binding == Binding::atom) {
      inner.is_term = piece.kind == Syntax::Kind::call;
      inner.is_coefficient =
          place.is_coefficient && (!inner.is_term || piece.is_call("list") || piece.is_call("Eq"));
      inner.is_parameter =
          inner.is_term && i + 1 == piece.parts.size() && takes_parameter(piece.text);
    } else if (binding == Binding::sum) {
      inner.needs = i == 0 ? Binding::sum : Binding::product;
      inner.is_term = binding_of(piece.parts[i]) != Binding::sum;
      inner.is_subtracted = i == 1;
    } else if (binding == Binding::product) {
      inner.needs = i == 0 ? Binding::product : Binding::factor;
    } else {
      inner.needs = binding == Binding::power && i == 0 ? Binding::atom : Binding::factor;
      inner.is_coefficient = place.is_coefficient && (binding != Binding::power || i == 0);
    }
    collect_places(inner, places);
  }
}

}  // namespace

std::vector<Place> places_of(const Syntax& statement) {
  std::vector<Place> places;
  for (const Syntax& clause : statement.parts) {
    for (std::size_t i = 0; i < clause.parts.size(); ++i) {
      const bool side = clause.kind == Syntax::Kind::chain && i % 2 == 0;
      const bool value = clause.kind == Syntax::Kind::definition && i == 1;
      if (side || value)
        collect_places({&clause.parts[i], Binding::sum, true, false, false, side}, places);
    }
  }
  return places;
}

}  // namespace ellcheck::audit
