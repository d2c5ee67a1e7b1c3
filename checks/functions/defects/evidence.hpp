#pragma once

#include <deque>
#include <functional>
#include <set>
#include <span>
#include <vector>

#include "checks/functions/defects/grid.hpp"
#include "checks/functions/defects/samples.hpp"
#include "checks/judge/place/place.hpp"

namespace ellcheck::defects {

/// The ranks that one quantity may have. Both ends are included, and NaN never is.
struct RankRange {
  std::size_t quantity = 0;
  Rank low = -rank_of_infinity;
  Rank high = rank_of_infinity;

  [[nodiscard]] bool holds(Rank rank) const { return low <= rank && rank <= high; }
  [[nodiscard]] bool has_low() const { return low > -rank_of_infinity; }
  [[nodiscard]] bool has_high() const { return high < rank_of_infinity; }
  bool operator==(const RankRange&) const = default;
};

/// A place as the search has it: ranges of different quantities, in their order.
using Box = std::vector<RankRange>;

/// The box with this range in place of any other of its quantity.
[[nodiscard]] Box with_range(Box box, const RankRange& range);
[[nodiscard]] Box without_quantity(Box box, std::size_t quantity);

/// A value that the candidate has given.
struct Trial {
  Sample sample;
  const Cell* cell = nullptr;  ///< Null if the search has asked for it.
  bool is_ordinary = false;    ///< It is from a tame region.
  bool is_declined = false;    ///< The function has no value there, and none was given.
  mutable std::vector<Rank> ranks;

  [[nodiscard]] bool is_faulty() const { return !is_sound(sample.grade); }
  /// That no value is owed says nothing of a fault in the values that are.
  [[nodiscard]] bool bears_on(Symptom symptom) const {
    return !is_declined || symptom == Symptom::spurious_value ||
           symptom == Symptom::missed_infinity;
  }
};

/// What is known of one function, at inputs of one kind: with the same complex arguments, and the
/// same form of the parameter.
class Evidence {
 public:
  struct Entry {
    Rank rank = 0;
    std::uint32_t trial = 0;
  };

  Evidence(const Function& function, const Point& model);

  [[nodiscard]] const Function& function() const { return *function_; }
  [[nodiscard]] const Point& model() const { return model_; }
  [[nodiscard]] const std::vector<const InputQuantity*>& quantities() const { return quantities_; }
  [[nodiscard]] const std::deque<Trial>& trials() const { return trials_; }
  /// Faulty values of the run that the search does without, for as long as its places hold them.
  [[nodiscard]] const std::vector<Trial>& reserve() const { return reserve_; }
  /// The trials in the order of a quantity.
  [[nodiscard]] std::span<const Entry> by(std::size_t quantity) const { return sorted_[quantity]; }

  /// It leaves out those whose input it has.
  void add(std::vector<Trial> trials);
  void add_to_reserve(Trial trial) { reserve_.push_back(std::move(trial)); }
  /// Takes in some of the reserve that is wanted. False if none is.
  bool call_up(const std::function<bool(const Trial&)>& is_wanted);

  [[nodiscard]] Rank rank(const Trial& trial, std::size_t quantity) const;
  [[nodiscard]] bool holds(const Box& box, const Trial& trial) const;
  /// The faulty values in the box, with those of the reserve.
  [[nodiscard]] std::vector<const Trial*> faulty_within(const Box& box) const;

  /// Where only one side of 0 or 1 has values to judge, a bound from the other is added.
  [[nodiscard]] Box closed(Box box) const;
  [[nodiscard]] Place place_of(const Box& box) const;
  /// The box of another function in the terms of this one, if it has those.
  [[nodiscard]] std::optional<Box> translated(const Box& box, const Evidence& other) const;

 private:
  const Function* function_;
  Point model_;
  std::vector<const InputQuantity*> quantities_;
  std::deque<Trial> trials_;
  std::vector<Trial> reserve_;
  std::vector<std::vector<Entry>> sorted_;
  std::set<InputBits> inputs_;
};

}  // namespace ellcheck::defects
