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
  // What a reader of another notation has added has no text.
  if (piece.end > piece.begin) places.push_back(place);
  const Binding binding = binding_of(piece);
  for (std::size_t i = 0; i < piece.parts.size(); ++i) {
    Place inner{&piece.parts[i]};
    if (binding == Binding::atom) {
      inner.is_term = piece.kind == Syntax::Kind::call;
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
      if (side || value) collect_places({&clause.parts[i], Binding::sum, true}, places);
    }
  }
  return places;
}

}  // namespace ellcheck::audit
