#pragma once

#include <optional>
#include <vector>

#include "checks/lattices/conventions/program_answers.hpp"

namespace ellcheck::conventions {

/// Measures the labels of one lattice under one reading, whose source must have a rule for it.
class LabelErrors {
 public:
  LabelErrors(const Answer& answer, const Reading& reading, bool gated)
      : point_{&answer.point},
        reading_{reading},
        truth_{&*answer.truths.at(reading.place)},
        gated_{gated} {}

  /// In ulps of the largest label of its kind, over 1 + the condition number. The condition is
  /// costly, and is left out for a value that plainly belongs to another convention and is not
  /// gated.
  [[nodiscard]] double of(const Function& label, const Reply& reply);

 private:
  struct Neighbour {
    reference::Labelling truth;
    bool same_case;
  };

  [[nodiscard]] double in_ulps(const reference::Complex& value, const Expected& expected) const;
  /// How far the label moves, in ulps, when g2 and g3 move by `stable_ulps`. A jump to
  /// another case's numbering does not count: the case is that of the exact input.
  [[nodiscard]] double movement(const Function& label, const Expected& expected);
  void find_neighbours();

  const Point* point_;
  Reading reading_;
  const reference::Labelling* truth_;
  bool gated_;
  std::optional<std::vector<Neighbour>> neighbours_;
};

}  // namespace ellcheck::conventions
