#pragma once

#include <array>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "checks/audit/judge/sampler.hpp"

namespace ellcheck::audit {

/// How the variables of a translation follow from those of its original. Most keep their values.
struct Correspondence {
  std::string old_name;
  std::string new_name;
  bool squares = false;  ///< The new one is the old one's square, and else its root.
  /// For a formula in e_j, omega_j and eta_j: the new value of each index, counting from 0.
  std::optional<std::array<std::size_t, 3>> indices;
};

/// A formula's sides at some points, to which those of a translation are held.
class Samples {
 public:
  /// The problem is a native one. Throws InputError, and like the rest OutOfWork.
  Samples(const Problem& original, ConventionPtr convention, Calculator& calculator);

  [[nodiscard]] const Model& model() const { return model_; }
  /// Those that the formula's points reach. A formula without a lattice has the same points in all.
  [[nodiscard]] Kinds kinds() const;
  /// Whether all sides have a value at some point of that kind.
  [[nodiscard]] bool has_values(const LatticeKind& kind);

  /// Why the sides of the translation are not the same on lattices of that kind; empty if they
  /// are. Only points at which all sides have a value count for it.
  [[nodiscard]] std::string objection(const Problem& translation, const ConventionPtr& convention,
                                      const LatticeKind& kind, const Correspondence& variables);

  /// How far the two sides of an equation lie apart, over the size of the greater.
  struct Miss {
    double share = 0;
    std::vector<std::string> at;  ///< As in Problem; empty if they agree at each point.
  };
  [[nodiscard]] Miss greatest_miss(const LatticeKind& kind);

 private:
  struct Point {
    Recipe recipe;
    Site site;
    std::vector<Approximation> sides;  ///< Evaluated when they are first needed.
  };

  void add(Recipe recipe, std::size_t most);
  std::vector<Point>& evaluated(const LatticeKind& kind);
  [[nodiscard]] std::optional<Recipe> carried_over(const Point& point, const Model& other,
                                                   const Correspondence& variables) const;

  Model model_;
  ConventionPtr convention_;
  Calculator* calculator_;
  std::map<std::size_t, std::vector<Point>> points_;  ///< By the index of their kind.
};

}  // namespace ellcheck::audit
