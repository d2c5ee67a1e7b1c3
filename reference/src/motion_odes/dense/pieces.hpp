#pragma once

#include <memory>
#include <vector>

#include "reference/motions_foreign.hpp"

namespace ellcheck::reference::ode {

/// The solution over one step, as a polynomial in the fraction of the step.
struct Piece {
  double begin = 0;
  double begin_rest = 0;  ///< What the double lacks of that time.
  double length = 0;
  double reach = 0;           ///< The greatest |time| among the doubles that it covers.
  std::vector<double> terms;  ///< By power, then by variable.
};

/// The pieces of a solution in turn, from time 0 in one direction.
class PieceSource {
 public:
  PieceSource() = default;
  PieceSource(const PieceSource&) = delete;
  PieceSource& operator=(const PieceSource&) = delete;
  virtual ~PieceSource() = default;

  /// Throws Stopped.
  [[nodiscard]] virtual Piece next() = 0;
};

[[nodiscard]] std::unique_ptr<PieceSource> settled_pieces(const Problem& problem, bool backward,
                                                          Allowance allowance);
[[nodiscard]] std::unique_ptr<PieceSource> rough_pieces(const Problem& problem, bool backward,
                                                        Allowance allowance);

}  // namespace ellcheck::reference::ode
