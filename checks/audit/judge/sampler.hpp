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
  };

  std::vector<Setting> settings;  ///< One for each variable.
  std::string convention;
  std::optional<std::size_t> near_end;  ///< The variable that lies near an end of its interval.
};

/// Chooses points. They depend on the seed and the names of the variables, not on the formula.
class Sampler {
 public:
  /// Each run of this many generic points covers the range of each variable evenly.
  static constexpr std::size_t strata = 6;

  Sampler(const Model& model, Calculator& calculator, std::uint64_t seed)
      : model_{&model}, calculator_{&calculator}, seed_{seed} {}

  /// The case is empty unless the sampler is to choose the invariants.
  [[nodiscard]] Recipe generic(const std::string& lattice_case, std::size_t index) const;
  /// Generic points with one variable this fraction of its interval from an end.
  [[nodiscard]] std::vector<Recipe> near_ends(const std::string& lattice_case,
                                              double fraction) const;
  /// Generic points with one variable on a cut or at a landmark, with two variables equal, or on an
  /// extreme lattice.
  [[nodiscard]] std::vector<Recipe> special(const std::string& lattice_case) const;

  /// The combinations of listed values, which the first generic points run through.
  [[nodiscard]] std::size_t combinations() const;
  [[nodiscard]] bool is_continuous(const std::string& lattice_case) const;

  /// None if a range is empty or not real there, or a chosen value is outside it.
  /// May throw OutOfWork.
  [[nodiscard]] std::optional<Site> site(const Recipe& recipe) const;

  /// The value of a term at a site, to some 30 digits.
  [[nodiscard]] Approximation value(const Term& term, const Site& site) const;
  /// "g2=3 g3=-0.5 z=0.4", without the variable `except`.
  [[nodiscard]] std::string describe(const Site& site, std::size_t except = most_names) const;

  /// "m in 0..1, u in -10..10"
  [[nodiscard]] std::string describe_ranges() const;

 private:
  std::optional<Choice> choose(const Variable& variable, const Recipe::Setting& setting,
                               const Site& so_far) const;

  const Model* model_;
  Calculator* calculator_;
  std::uint64_t seed_;
};

}  // namespace ellcheck::audit
