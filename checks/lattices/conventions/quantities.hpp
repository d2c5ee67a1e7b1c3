#pragma once

#include <complex>
#include <elliptic/conventions.hpp>
#include <reference/evaluator.hpp>
#include <reference/lattice.hpp>
#include <span>
#include <string>

#include "checks/judge/tally.hpp"
#include "checks/model/cell.hpp"

namespace ellcheck::conventions {

/// One lattice under one convention.
struct Sample {
  const elliptic::Weierstrass& lattice;
  const elliptic::Labelling& labels;
  const reference::Labelling& truth;
  std::complex<double> z;  ///< Where the identities are tried.
  std::string input;       ///< "g2=3 g3=-0.5"
  std::string replay;
  reference::Evaluator& evaluator;
  std::string_view convention;
};

/// Something that depends on the convention. It gets a table.
struct Quantity {
  std::string_view id;
  std::string_view title;
  std::string_view description;
  Tolerance budget;
  bool needs_a_period;  ///< It has no meaning for g2 = g3 = 0.
  void (*measure)(const Sample&, Tally&);
};

[[nodiscard]] std::span<const Quantity> quantities();

}  // namespace ellcheck::conventions
