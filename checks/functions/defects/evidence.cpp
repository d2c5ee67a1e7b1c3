#include "checks/functions/defects/evidence.hpp"

#include <algorithm>

namespace ellcheck::defects {
namespace {

constexpr Rank unknown_rank = rank_of_nan + 1;

bool applies(const InputQuantity& quantity, const Function& function, const Point& model) {
  if (quantity.value_of != nullptr) return quantity.value_of == &function;
  switch (quantity.use) {
    case InputQuantity::Use::any:
      return true;
    case InputQuantity::Use::real:
      return !model.is_complex(quantity.argument);
    case InputQuantity::Use::complex:
      return model.is_complex(quantity.argument);
    case InputQuantity::Use::given_as_k:
      return model.form == ParameterForm::k && !model.is_complex(quantity.argument);
    case InputQuantity::Use::none:
      break;
  }
  return false;
}

}  // namespace

Box without_quantity(Box box, std::size_t quantity) {
  std::erase_if(box, [&](const RankRange& range) { return range.quantity == quantity; });
  return box;
}

Box with_range(Box box, const RankRange& range) {
  box = without_quantity(std::move(box), range.quantity);
  box.insert(std::ranges::lower_bound(box, range.quantity, {}, &RankRange::quantity), range);
  return box;
}

Evidence::Evidence(const Function& function, const Point& model)
    : function_{&function}, model_{model} {
  for (const InputQuantity& quantity : quantities_of(function)) {
    if (applies(quantity, function, model)) quantities_.push_back(&quantity);
  }
  sorted_.resize(quantities_.size());
}

void Evidence::add(std::vector<Trial> trials) {
  const auto known = std::ssize(trials_);
  for (Trial& trial : trials) {
    if (!inputs_.insert(bits_of(trial.sample.point)).second) continue;
    for (std::size_t q = 0; q < quantities_.size(); ++q)
      sorted_[q].push_back({rank(trial, q), static_cast<std::uint32_t>(trials_.size())});
    trials_.push_back(std::move(trial));
  }
  for (std::vector<Entry>& entries : sorted_) {
    std::ranges::stable_sort(entries.begin() + known, entries.end(), {}, &Entry::rank);
    std::ranges::inplace_merge(entries, entries.begin() + known, {}, &Entry::rank);
  }
}

bool Evidence::call_up(const std::function<bool(const Trial&)>& is_wanted) {
  constexpr std::size_t most = 100;
  const auto wanted = std::ranges::stable_partition(reserve_, std::not_fn(is_wanted));
  const std::size_t stride = wanted.size() / most + 1;
  std::vector<Trial> called;
  std::vector<Trial> left;
  for (std::size_t i = 0; i < wanted.size(); ++i)
    (i % stride == 0 ? called : left).push_back(std::move(wanted[std::ptrdiff_t(i)]));
  reserve_.erase(wanted.begin(), wanted.end());
  std::ranges::move(left, std::back_inserter(reserve_));
  const bool has_called = !called.empty();
  add(std::move(called));
  return has_called;
}

Rank Evidence::rank(const Trial& trial, std::size_t quantity) const {
  if (trial.ranks.empty()) trial.ranks.assign(quantities_.size(), unknown_rank);
  Rank& known = trial.ranks[quantity];
  if (known != unknown_rank) return known;
  known = rank_of(quantities_[quantity]->of(trial.sample.point));
  // A greater distance from a landmark would only be a roundabout way to say that K is large.
  if (quantities_[quantity]->kind == InputQuantity::Kind::distance)
    known = std::min(known, rank_of_one - 1);
  return known;
}

bool Evidence::holds(const Box& box, const Trial& trial) const {
  return std::ranges::all_of(
      box, [&](const RankRange& range) { return range.holds(rank(trial, range.quantity)); });
}

std::vector<const Trial*> Evidence::faulty_within(const Box& box) const {
  std::vector<const Trial*> found;
  const auto look_at = [&](const Trial& trial) {
    if (trial.is_faulty() && holds(box, trial)) found.push_back(&trial);
  };
  std::ranges::for_each(trials_, look_at);
  std::ranges::for_each(reserve_, look_at);
  return found;
}

Box Evidence::closed(Box box) const {
  for (RankRange& range : box) {
    const InputQuantity& quantity = *quantities_[range.quantity];
    const auto has_its_argument = [&](const RankRange& other) {
      const InputQuantity& beside = *quantities_[other.quantity];
      return beside.argument == quantity.argument && !beside.is_compound;
    };
    if (quantity.kind != InputQuantity::Kind::plain ||
        std::ranges::count_if(box, has_its_argument) > 1)
      continue;
    RankRange judged{range.quantity, rank_of_infinity, -rank_of_infinity};
    for (const auto& [rank, trial] : by(range.quantity)) {
      if (rank == rank_of_nan || trials_[trial].is_declined) continue;
      judged = {range.quantity, std::min(judged.low, rank), rank};
    }
    if (!range.has_low() && range.has_high() && judged.low >= 0) range.low = 0;
    if (!range.has_high() && range.has_low() && judged.high <= rank_of_one && !quantity.is_compound)
      range.high = rank_of_one;
  }
  return box;
}

Place Evidence::place_of(const Box& box) const {
  Place place;
  for (const auto& [quantity, low, high] : box) {
    PlaceBound bound{quantities_[quantity], number_at(low - (low & 1)),
                     number_at(high + (high & 1)), (low & 1) != 0, (high & 1) != 0};
    if (high == 0 && bound.quantity->kind == InputQuantity::Kind::size) bound.low = 0;
    place.bounds.push_back(bound);
  }
  return place;
}

std::optional<Box> Evidence::translated(const Box& box, const Evidence& other) const {
  Box own;
  for (RankRange range : box) {
    const auto found = std::ranges::find(quantities_, other.quantities_[range.quantity]->words,
                                         &InputQuantity::words);
    if (found == quantities_.end()) return std::nullopt;
    range.quantity = static_cast<std::size_t>(found - quantities_.begin());
    own = with_range(std::move(own), range);
  }
  return own;
}

}  // namespace ellcheck::defects
