#include "checks/audit/judge/edges.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "checks/support/random.hpp"

namespace ellcheck::audit {
namespace {

constexpr std::size_t most_corners = 64;
constexpr std::size_t most_tuples = 256;

Recipe::Setting beside_end(bool upper, double fraction) {
  return {{upper ? 1 - fraction : fraction, 0}, 3 - static_cast<int>(std::log10(fraction))};
}

}  // namespace

Edges::Edges(const Sampler& sampler, std::string lattice_case)
    : sampler_{&sampler}, lattice_case_{std::move(lattice_case)} {
  const std::vector<Variable>& variables = sampler.model().variables;
  for (std::size_t i = variables.size(); i-- > 0;) {
    if (variables[i].domain == Variable::Domain::interval) intervals_.push_back(i);
    if (variables[i].endless != Variable::Endless::no) endless_.push_back(i);
  }
}

Recipe Edges::near_end(std::size_t variable, bool upper, double fraction, std::size_t index) const {
  Recipe recipe = sampler_->generic(lattice_case_, index);
  recipe.settings[variable] = beside_end(upper, fraction);
  recipe.aim = Recipe::Aim::near_end;
  return recipe;
}

std::vector<Recipe> Edges::near_ends(double fraction, std::size_t rounds) const {
  std::vector<Recipe> recipes;
  for (std::size_t round = 0; round < rounds; ++round) {
    std::size_t index = round;
    for (const std::size_t variable : intervals_) {
      for (const bool upper : {false, true})
        recipes.push_back(near_end(variable, upper, fraction, index++));
    }
  }
  return recipes;
}

std::vector<Recipe> Edges::corners(double fraction) const {
  std::vector<Recipe> recipes;
  if (intervals_.size() < 2) return recipes;
  const std::size_t count =
      std::min(std::size_t{1} << std::min<std::size_t>(intervals_.size(), 16), most_corners);
  Random random{0, "audit corners"};
  for (std::size_t corner = 0; corner < count; ++corner) {
    Recipe& recipe = recipes.emplace_back(sampler_->generic(lattice_case_, corner));
    recipe.aim = Recipe::Aim::extreme;
    // An odd multiplier visits all corners, and changes every variable early.
    const std::size_t bits = corner * 27 % count;
    for (std::size_t i = 0; i < intervals_.size(); ++i) {
      const bool upper = (count >> i > 1 ? bits >> i : random.integer(0, 1)) % 2 == 1;
      // Unequal distances keep two variables with one range apart.
      recipe.settings[intervals_[i]] =
          beside_end(upper, fraction / (1 + 0.3 * static_cast<double>(i)));
    }
  }
  return recipes;
}

std::vector<Recipe> Edges::closed_ends() const {
  std::vector<Recipe> recipes;
  const auto close = [&](Recipe& recipe, std::size_t variable) {
    Recipe::Setting& setting = recipe.settings[variable];
    const bool upper = setting.fractions[0] > 0.5;
    setting.at_end = sampler_->model().variables[variable].is_closed.at(upper ? 1 : 0);
    return setting.at_end;
  };
  const std::size_t rounds = sampler_->model().variables.size() == 1
                                 ? 1
                                 : std::max<std::size_t>(sampler_->combinations(), 3);
  for (std::size_t round = 0; round < rounds; ++round) {
    for (const std::size_t variable : intervals_) {
      for (const bool upper : {false, true}) {
        Recipe recipe = near_end(variable, upper, 1e-3, round);
        recipe.aim = Recipe::Aim::stated;
        if (close(recipe, variable)) recipes.push_back(std::move(recipe));
      }
    }
  }
  for (Recipe& recipe : corners(1e-3)) {
    const auto closed = static_cast<std::size_t>(
        std::ranges::count_if(intervals_, [&](std::size_t i) { return close(recipe, i); }));
    if (closed == intervals_.size()) recipe.aim = Recipe::Aim::stated;
    if (closed > 0) recipes.push_back(std::move(recipe));
  }
  return recipes;
}

std::vector<Recipe> Edges::whole_numbers(std::size_t variable) const {
  std::vector<int> sizes;
  for (int n = 0; n <= last_small_number; ++n) sizes.push_back(n);
  sizes.insert(sizes.end(), {100, 101, 128, 255, 360, 1000, 1001, 10000, 1000000});
  const bool is_signed =
      sampler_->model().variables[variable].endless == Variable::Endless::integers;
  std::vector<Recipe> recipes;
  for (const int size : sizes) {
    for (const int n : {size, -size}) {
      Recipe& recipe = recipes.emplace_back(sampler_->generic(lattice_case_, recipes.size()));
      recipe.settings[variable].choice = decimal_choice(std::to_string(n));
      recipe.aim = size <= last_small_number ? Recipe::Aim::stated : Recipe::Aim::extreme;
      if (!is_signed || n == 0) break;
    }
  }
  return recipes;
}

std::vector<Recipe> Edges::whole_numbers_together() const {
  std::vector<Recipe> recipes;
  // The tuples of places whose greatest is 5, then 6, and so on. Lists have the first few already.
  for (int greatest = 5; endless_.size() > 1 && recipes.size() < most_tuples; ++greatest) {
    Recipe start = sampler_->generic(lattice_case_, recipes.size());
    start.aim = Recipe::Aim::landmark;
    for (int code = 0; code < std::pow(greatest + 1, endless_.size()); ++code) {
      Recipe recipe = start;
      int rest = code;
      bool is_new = false;
      for (const std::size_t i : endless_) {
        const int place = std::exchange(rest, rest / (greatest + 1)) % (greatest + 1);
        const bool is_signed =
            sampler_->model().variables[i].endless == Variable::Endless::integers;
        const int n = !is_signed ? place : place % 2 == 1 ? (place + 1) / 2 : -place / 2;
        recipe.settings[i].choice = decimal_choice(std::to_string(n));
        is_new = is_new || place == greatest;
      }
      if (is_new) recipes.push_back(std::move(recipe));
    }
  }
  return recipes;
}

std::vector<Recipe> Edges::far_points() const {
  static const std::vector<const char*> on_the_line{"-17.3", "1234.5", "-1234.5", "999999",
                                                    "-999999"};
  static const std::vector<const char*> in_the_plane{"0.3+7.1i",    "0.4-7.3i",    "7.3+0.2i",
                                                     "-7.1-0.3i",   "-31.7+23.9i", "29.3+37.1i",
                                                     "-23.3-41.9i", "43.1-19.7i"};
  std::vector<Recipe> recipes;
  const std::vector<Variable>& variables = sampler_->model().variables;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    const bool is_real = variables[i].domain == Variable::Domain::real;
    if (variables[i].is_default || !(is_real || variables[i].domain == Variable::Domain::complex))
      continue;
    for (const char* point : is_real ? on_the_line : in_the_plane) {
      Recipe& recipe = recipes.emplace_back(sampler_->generic(lattice_case_, recipes.size()));
      recipe.settings[i].choice = decimal_choice(point);
      recipe.aim = Recipe::Aim::extreme;
    }
  }
  return recipes;
}

}  // namespace ellcheck::audit
