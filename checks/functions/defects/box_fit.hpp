#pragma once

#include <vector>

#include "checks/functions/defects/evidence.hpp"

namespace ellcheck::defects {

/// For each trial: how much it is wanted in a box, -1 if it is unwanted, or 0 if it does not
/// matter.
using Votes = std::vector<int>;

struct VoteCount {
  int wanted = 0;
  int unwanted = 0;

  [[nodiscard]] double purity() const {
    return wanted == 0 ? 0 : 1.0 * wanted / (wanted + unwanted);
  }
};

/// Looks for the box with the greatest merit: log(wanted * purity^strictness), less the length of
/// its description. In a pure box, a bound then rests where the share of wanted values has fallen
/// to strictness / (strictness + 1).
class BoxFit {
 public:
  /// Without `uses_value`, it bounds only what a caller can test: not the size of the true value.
  BoxFit(const Evidence& evidence, Votes votes, bool uses_value = true);

  [[nodiscard]] VoteCount count(const Box& box) const;
  [[nodiscard]] double merit(const Box& box, double strictness) const;

  /// Sets, moves or drops one range at a time, for as long as that gains.
  [[nodiscard]] Box climb(Box box, double strictness) const;
  /// The same, and it also tries to do without each range that it ends up with.
  [[nodiscard]] Box search(Box box, double strictness) const;
  /// Moves each bound out to an edge at which the wanted values end abruptly, if one lies ahead.
  [[nodiscard]] Box widened_to_sharp_edges(Box box) const;

 private:
  class Column;

  [[nodiscard]] double cost(const Box& box) const;
  [[nodiscard]] Box climb(Box box, double strictness, std::size_t shunned) const;
  /// For each trial, the one quantity that keeps it out of the box, or else `none` or `several`.
  [[nodiscard]] std::vector<std::size_t> obstacles(const Box& box) const;

  const Evidence* evidence_;
  Votes votes_;
  bool uses_value_;
};

}  // namespace ellcheck::defects
