#include "checks/audit/translate/samples.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/audit/judge/judge.hpp"
#include "checks/audit/judge/sides.hpp"

namespace ellcheck::audit {
namespace {

constexpr Bits comparing_bits = 160;
constexpr int fewest_common_digits = 12;
/// Not the audit's, so that an audit of the result tries yet other points.
constexpr std::uint64_t samples_seed = 2;

std::vector<Approximation> sides_at(const Model& model, Calculator& calculator, const Site& site) {
  Evaluation evaluation{model, calculator, site, comparing_bits};
  std::vector<Approximation> sides;
  for (const Relation& relation : model.relations) {
    sides.push_back(evaluation.value(*relation.left));
    sides.push_back(evaluation.value(*relation.right));
  }
  return sides;
}

bool are_all_finite(const std::vector<Approximation>& sides) {
  return std::ranges::all_of(sides, &Approximation::is_finite);
}

Choice squared_or_rooted(const Choice& choice, bool squares) {
  Term term{.kind = Term::Kind::call, .operands = {choice.term}};
  if (squares) term.operands.push_back(choice.term);
  term.builtin = squares ? find_builtin("*", 2) : find_builtin("sqrt", 1);
  return {choice.text, finished(std::move(term))};
}

bool is_index(const Variable& variable) {
  const std::string& name = variable.name;
  return variable.domain == Variable::Domain::list && variable.values.size() == 3 &&
         (name == "index" || name == "i_" || name == "j" || name == "l" || name == "ell");
}

}  // namespace

Samples::Samples(const Problem& original, ConventionPtr convention, Calculator& calculator)
    : model_{compile(original)}, convention_{std::move(convention)}, calculator_{&calculator} {
  const Sampler sampler{model_, calculator, samples_seed};
  const auto g2 = std::ranges::find_if(model_.variables, [](const Variable& variable) {
    return variable.name == "g2" && variable.domain == Variable::Domain::invariant;
  });
  const std::size_t usual = model_.is_costly                             ? 3
                            : model_.g2 && !model_.labels_other_lattices ? Sampler::strata
                                                                         : 4 * Sampler::strata;
  const std::size_t most = std::max(usual, std::min<std::size_t>(sampler.combinations(), 12));
  if (g2 == model_.variables.end()) {
    constexpr std::size_t tries = 240;
    const bool varies = !model_.variables.empty();
    for (std::size_t i = 0; i < (varies ? tries : 1); ++i)
      add(sampler.generic("", i), model_.is_costly || !model_.g2 ? most : 3 * most);
    // The borders between cases, which an audit would aim at too.
    for (const Recipe& recipe : model_.g2 ? sampler.special("") : std::vector<Recipe>{})
      add(recipe, 2);
    return;
  }
  for (const std::string_view name : case_names) {
    for (std::size_t i = 0; i < 8 * most; ++i) {
      Recipe recipe = sampler.generic(std::string{name}, i);
      add(recipe, most);
      if (name != "(+,-)" && name != "(-,-)") continue;
      recipe.settings[static_cast<std::size_t>(g2 - model_.variables.begin())].choice =
          decimal_choice("0");
      add(recipe, most);
    }
  }
}

void Samples::add(Recipe recipe, std::size_t most) {
  recipe.convention = convention_;
  const Sampler sampler{model_, *calculator_, samples_seed};
  std::optional<Site> site = sampler.site(recipe);
  if (!site) return;
  std::size_t kind = 0;
  if (model_.g2) {
    const auto signs =
        Calculator::signs_of(sampler.value(*model_.g2, *site), sampler.value(*model_.g3, *site));
    if (!signs) return;
    kind = kind_with(*signs).index();
  }
  std::vector<Point>& points = points_[kind];
  if (points.size() < most) points.push_back({std::move(recipe), *std::move(site)});
}

Kinds Samples::kinds() const {
  Kinds all;
  for (const auto& [kind, points] : points_) all[kind] = !points.empty();
  return model_.g2 ? all : all.set();
}

std::vector<Samples::Point>& Samples::evaluated(const LatticeKind& kind) {
  std::vector<Point>& points = points_[model_.g2 ? kind.index() : 0];
  for (Point& point : points) {
    if (point.sides.empty()) point.sides = sides_at(model_, *calculator_, point.site);
  }
  return points;
}

bool Samples::has_values(const LatticeKind& kind) {
  return std::ranges::any_of(evaluated(kind),
                             [](const Point& point) { return are_all_finite(point.sides); });
}

std::optional<Recipe> Samples::carried_over(const Point& point, const Model& other,
                                            const Correspondence& variables) const {
  Recipe recipe;
  for (const Variable& variable : other.variables) {
    const bool is_new =
        variable.name == variables.new_name &&
        std::ranges::count(model_.variables, variables.old_name, &Variable::name) > 0;
    const auto old = std::ranges::find(
        model_.variables, is_new ? variables.old_name : variable.name, &Variable::name);
    if (old == model_.variables.end() || old->domain != variable.domain) return std::nullopt;
    Choice choice = point.site.choices[static_cast<std::size_t>(old - model_.variables.begin())];
    if (variable.domain == Variable::Domain::list) {
      // The listed values may have been translated too.
      if (old->values.size() != variable.values.size()) return std::nullopt;
      auto place = static_cast<std::size_t>(
          std::ranges::find(old->values, choice.term, &Choice::term) - old->values.begin());
      if (variables.indices && is_index(variable)) place = variables.indices->at(place);
      choice = variable.values.at(place);
    } else if (is_new) {
      choice = squared_or_rooted(choice, variables.squares);
    }
    recipe.settings.push_back({.choice = std::move(choice)});
  }
  return recipe;
}

Samples::Miss Samples::greatest_miss(const LatticeKind& kind) {
  Miss miss;
  for (const Point& point : evaluated(kind)) {
    for (std::size_t i = 0; i < point.sides.size(); i += 2) {
      const Sides both{point.sides[i], point.sides[i + 1]};
      if (!both.are_finite() || !both.are_apart()) continue;
      const double share =
          (abs(both.gap.mid) / std::max(abs(both.left.mid), abs(both.right.mid))).to_double();
      if (share <= miss.share) continue;
      miss = {share, {}};
      for (std::size_t v = 0; v < model_.variables.size(); ++v)
        miss.at.push_back(model_.variables[v].name + "=" + point.site.choices[v].text);
    }
  }
  return miss;
}

std::string Samples::objection(const Problem& translation, const ConventionPtr& convention,
                               const LatticeKind& kind, const Correspondence& variables) {
  const Model other = compile(translation);
  if (other.relations.size() != model_.relations.size() ||
      other.conditions.size() != model_.conditions.size())
    return "the result would be read as other relations";
  const Sampler before{model_, *calculator_, samples_seed};
  const Sampler after{other, *calculator_, samples_seed};
  std::size_t agreeing = 0;
  for (const Point& point : evaluated(kind)) {
    const std::string place =
        point.site.choices.empty() ? "" : " at " + before.describe(point.site);
    std::optional<Recipe> recipe = carried_over(point, other, variables);
    if (!recipe) return "the result would have other variables";
    recipe->convention = convention;
    const std::optional<Site> site = after.site(*recipe);
    // A range of our own choosing, such as that of q, is no part of what is claimed.
    const auto is_chosen = [&](const Variable& variable) {
      return variable.domain == Variable::Domain::interval && !variable.is_default;
    };
    if (!site && other.conditions.empty() && std::ranges::none_of(other.variables, is_chosen))
      continue;
    if (!site) return "the result would claim nothing" + place;
    const std::vector<Approximation> sides = sides_at(other, *calculator_, *site);
    bool is_close = true;
    for (std::size_t i = 0; i < sides.size(); ++i) {
      const Sides both{point.sides[i], sides[i]};
      if (both.left.is_finite() && !both.right.is_finite() &&
          both.right.kind != Approximation::Kind::unknown)
        return "a side would lose its value" + place;
      if (both.are_finite() && both.are_apart()) {
        return fmt::format("a side would change from {} to {}{}", to_text(both.left.mid, 8),
                           to_text(both.right.mid, 8), place);
      }
      is_close = is_close && both.are_finite() &&
                 both.common_digits().value_or(fewest_common_digits) >= fewest_common_digits;
    }
    if (is_close) ++agreeing;
  }
  return agreeing > 0 ? "" : "no point was found at which all sides have a value to compare";
}

}  // namespace ellcheck::audit
