#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "checks/formula/evaluation/evaluation.hpp"

namespace ellcheck::audit {

/// A way to choose a site, which can be varied one coordinate at a time.
struct Recipe {
  struct Setting {
    /// Where the real and the imaginary part lie in their ranges, from 0 to 1.
    std::array<double, 2> fractions{};
    int digits = 3;                ///< That tell it from its neighbours in the range.
    std::optional<Choice> choice;  ///< Overrides the fractions.
    /// If not 0, the value is 10^-closeness from the end nearer to its fraction, or 10^closeness
    /// towards an infinite one.
    int closeness = 0;
    bool at_end = false;  ///< The value is that end itself.
  };
  /// What the point is for, which decides what a singular or unsettled one means.
  enum class Aim {
    ordinary,
    stated,    ///< A closed end or a small whole number: it must be settled, or be singular.
    landmark,  ///< It may be singular.
    near_end,  ///< As regular as its neighbours.
    extreme,   ///< The sides of a strict inequality may differ there beyond any precision.
  };

  std::vector<Setting> settings;  ///< One for each variable.
  ConventionPtr convention;
  Aim aim = Aim::ordinary;
};

/// Chooses points. They depend on the seed and the names of the variables, not on the formula.
class Sampler {
 public:
  /// Each run of this many generic points covers the range of each variable evenly.
  static constexpr std::size_t strata = 6;
  static constexpr double real_reach = 10;    ///< Of ordinary points of u, x and t.
  static constexpr double complex_reach = 3;  ///< Of each part of z and v.

  Sampler(const Model& model, Calculator& calculator, std::uint64_t seed)
      : model_{&model}, calculator_{&calculator}, seed_{seed} {}

  [[nodiscard]] const Model& model() const { return *model_; }

  /// The case is empty unless the sampler is to choose the invariants.
  [[nodiscard]] Recipe generic(const std::string& lattice_case, std::size_t index) const;
  /// Generic points with one variable on a cut or at a landmark, with two variables equal, or on an
  /// extreme lattice.
  [[nodiscard]] std::vector<Recipe> special(const std::string& lattice_case) const;

  /// The combinations of listed values, which the first generic points run through.
  [[nodiscard]] std::size_t combinations() const;
  [[nodiscard]] bool is_continuous(const std::string& lattice_case) const;

  /// None if a range is empty or not real there, a chosen value is outside it, or a condition is
  /// not met.
  /// May throw OutOfWork.
  [[nodiscard]] std::optional<Site> site(const Recipe& recipe) const;

  /// The value of a term at a site, to some 30 digits.
  [[nodiscard]] Approximation value(const Term& term, const Site& site) const;
  /// "g2=3 g3=-0.5 z=0.4", without the variable `except`.
  [[nodiscard]] std::string describe(const Site& site, std::size_t except = most_names) const;

  /// Whether a condition such as x != 0 takes out a point that lies very near to the site.
  [[nodiscard]] bool is_beside_a_hole(const Site& site) const;

 private:
  [[nodiscard]] bool meets(const Relation& condition, const Site& site) const;
  std::optional<Choice> choose(const Variable& variable, const Recipe::Setting& setting,
                               const Site& so_far) const;

  const Model* model_;
  Calculator* calculator_;
  std::uint64_t seed_;
};

}  // namespace ellcheck::audit
