#include "checks/audit/judge/coverage.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

constexpr std::size_t most_listed = 8;

void add_once(std::vector<std::string>& texts, const std::string& text) {
  if (std::ranges::count(texts, text) == 0) texts.push_back(text);
}

std::string list_text(const Variable& variable) {
  std::vector<std::string> texts;
  texts.reserve(variable.values.size());
  for (const Choice& value : variable.values) texts.push_back(value.text);
  if (texts.size() > most_listed) {
    texts.erase(texts.begin() + 2, texts.end() - 1);
    texts.insert(texts.begin() + 2, "...");
  }
  return "{" + join(texts, ", ") + "}";
}

/// The unbroken run of numbers around 3, and the farthest one.
std::string whole_text(const std::set<double>& numbers) {
  if (numbers.empty()) return "{}";
  double low = *std::ranges::min_element(numbers, {}, [](double n) { return std::abs(n - 3); });
  double high = low;
  while (numbers.contains(low - 1)) --low;
  while (numbers.contains(high + 1)) ++high;
  const double farthest = std::max(-*numbers.begin(), *numbers.rbegin());
  return fmt::format("{{{}..{}}}", low, high) +
         (farthest > std::max(high, -low) ? fmt::format(" and some up to {:.0f}", farthest) : "");
}

/// The limit that an O-term is about.
std::string approach_of(const Model& model, const Term& growth) {
  const Term& point = *growth.operands[1];
  const std::string& name = model.slots[growth.index].name;
  if (point.kind != Term::Kind::number) return name + " near its limit";
  if (!point.number.is_finite()) return name + " rising to inf";
  return fmt::format("{} {} to {}", name, growth.order > 0 ? "falling" : "rising",
                     to_text(point.number.rounded(53), 6));
}

}  // namespace

void Coverage::add(const Probe& probe) {
  Coverage one;
  one.fewest_digits_ = probe.comparison.digits;
  one.has_margin_ = probe.comparison.margin.has_value();
  for (std::size_t i = 0; i < probe.recipe.settings.size(); ++i) {
    Reach& reach = one.reaches_.emplace_back();
    const Recipe::Setting& setting = probe.recipe.settings[i];
    const double fraction = setting.fractions[0];
    if (!setting.choice) reach.is_neared = {fraction<0.0011, fraction> 0.9989};
    const Term& term = *probe.site.value().choices[i].term;
    const double value = term.number.re.rounded(53).to_double();
    if (term.kind != Term::Kind::number || !std::isfinite(value)) continue;
    reach.low = reach.high = value;
    if (value == std::round(value) && std::abs(value) < 1e15) reach.whole_numbers.insert(value);
  }
  add(one);
}

void Coverage::add(const Coverage& other) {
  reaches_.resize(std::max(reaches_.size(), other.reaches_.size()));
  for (std::size_t i = 0; i < other.reaches_.size(); ++i) {
    Reach& reach = reaches_[i];
    const Reach& more = other.reaches_[i];
    reach.low = std::min(reach.low, more.low);
    reach.high = std::max(reach.high, more.high);
    for (const std::size_t end : {0, 1})
      reach.is_neared.at(end) = reach.is_neared.at(end) || more.is_neared.at(end);
    reach.whole_numbers.insert(more.whole_numbers.begin(), more.whole_numbers.end());
  }
  if (other.fewest_digits_)
    fewest_digits_ =
        std::min(*other.fewest_digits_, fewest_digits_.value_or(*other.fewest_digits_));
  has_margin_ = has_margin_ || other.has_margin_;
}

std::string Coverage::closeness(const Model& model) const {
  if (fewest_digits_) return fmt::format("to at least {} digits", *fewest_digits_);
  return model.is_asymptotic ? "with a remainder that settles within its O-term"
         : has_margin_       ? "by a margin beyond the errors"
                             : "exactly";
}

std::string Coverage::values_of(const Variable& variable, const Reach& reach) {
  const std::string span = fmt::format("{:.6g}..{:.6g}", reach.low, reach.high);
  if (variable.endless != Variable::Endless::no) return "in " + whole_text(reach.whole_numbers);
  if (variable.domain == Variable::Domain::list)
    return variable.values.size() == 1 ? "= " + variable.values[0].text
                                       : "in " + list_text(variable);
  if (variable.domain != Variable::Domain::interval) {
    const bool is_real = variable.domain == Variable::Domain::real;
    const double size = is_real ? Sampler::real_reach : Sampler::complex_reach;
    const double farthest = std::max(-reach.low, reach.high);
    return fmt::format("{0} -{1}..{1}", is_real ? "in" : "with both parts in", size) +
           (!variable.is_default && farthest > size
                ? fmt::format(" and some out to {:.6g}", farthest)
                : "");
  }
  const std::vector<Choice>& ends = variable.values;
  const std::array<std::string, 4> closed{"", " and at " + ends[0].text, " and at " + ends[1].text,
                                          " and at both ends"};
  const bool is_whole =
      reach.is_neared[0] && reach.is_neared[1] && !is_infinite(ends[0]) && !is_infinite(ends[1]);
  return "in " + ends[0].text + ".." + ends[1].text +
         closed.at((variable.is_closed[0] ? 1 : 0) + (variable.is_closed[1] ? 2 : 0)) +
         (is_whole || reach.low > reach.high ? "" : " (reaching " + span + ")");
}

std::string Coverage::ranges(const Model& model) const {
  std::vector<std::string> texts;
  for (std::size_t i = 0; i < reaches_.size(); ++i) {
    const Variable& variable = model.variables[i];
    const bool is_lattice = variable.domain == Variable::Domain::invariant;
    add_once(texts, is_lattice ? "sample lattices of each case (our default)"
                               : variable.name + " " + values_of(variable, reaches_[i]) +
                                     (variable.is_default ? " (our default)" : ""));
  }
  for (const Relation& condition : model.conditions) add_once(texts, condition.text);
  for_each_term(model, [&](const Term& term) {
    if (term.kind == Term::Kind::growth) add_once(texts, approach_of(model, term));
  });
  return join(texts, ", ");
}

}  // namespace ellcheck::audit
