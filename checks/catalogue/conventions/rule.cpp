#include "checks/catalogue/conventions/rule.hpp"

#include <algorithm>
#include <vector>

#include <fmt/format.h>

#include "checks/catalogue/conventions/halves_reader.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

using RootOrder = std::array<std::optional<std::size_t>, 3>;

constexpr std::string_view left_open = "?";
constexpr RootOrder descending_roots{0, 1, 2};
constexpr RootOrder ascending_roots{2, 1, 0};

int cross(Halves a, Halves b) { return a.w * b.h - a.h * b.w; }

std::vector<std::string> listed_words(std::string_view text, std::size_t count,
                                      std::string_view what) {
  std::vector<std::string> words(1);
  for (const char c : plain_rule_text(text)) {
    if (c == ',') {
      words.emplace_back();
    } else {
      words.back() += c;
    }
  }
  if (words.size() == count) return words;
  throw InputError{fmt::format("'{}' must list {} {}", printable(text, 60), count, what)};
}

RootOrder read_roots(std::string_view text, bool is_rhombic) {
  const auto refusal = [&] {
    return InputError{fmt::format(
        "'{}' is no order of the roots here, where they are {}", printable(text, 60),
        is_rhombic ? "r, c+ and c-" : "greatest, middle and least, or descending or ascending")};
  };
  const std::string plain = plain_rule_text(text);
  if (plain.find(',') == std::string::npos) {
    if (is_rhombic || (plain != "descending" && plain != "ascending")) throw refusal();
    return plain == "descending" ? descending_roots : ascending_roots;
  }
  const std::vector<std::string> words = listed_words(text, 3, "roots");
  RootOrder order;
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t root = 0; root < 3; ++root) {
      if (words[i] == root_text(root, is_rhombic)) order.at(i) = root;
    }
    if (!order.at(i) && words[i] != left_open) throw refusal();
  }
  return order;
}

void tie_roots_to_half_periods(LabelRule& rule, bool is_rhombic) {
  for (std::size_t i = 0; i < 3; ++i) {
    const std::optional<Halves>& point = rule.half_periods.at(i);
    if (!point) continue;
    const auto root = reference::root_at(*point, is_rhombic);
    if (!root) {
      throw InputError{fmt::format("w{} = {} is no half-period, so wp is no root there", i + 1,
                                   halves_text(*point))};
    }
    if (const std::size_t stated = rule.roots.at(i).value_or(*root); stated != *root) {
      throw InputError{fmt::format(
          "the rule contradicts wp(w{0}) = e{0}: wp at {1} is the root '{2}', and e{0} is '{3}'",
          i + 1, halves_text(*point), root_text(*root, is_rhombic), root_text(stated, is_rhombic))};
    }
    rule.roots.at(i) = root;
  }
}

void require_spanning(const LabelRule& rule, bool is_rhombic) {
  std::size_t pairs = 0;
  bool spans = false;
  for (std::size_t i = 0; i < 3; ++i) {
    const auto& first = rule.half_periods.at(i);
    const auto& second = rule.half_periods.at((i + 1) % 3);
    if (!first || !second) continue;
    ++pairs;
    spans = spans || are_basic_half_periods(*first, *second, is_rhombic);
  }
  if (pairs > 0 && !spans) throw InputError{"no two of the half-periods span the lattice"};
  if (!rule.basis) return;
  const auto [first, second] = *rule.basis;
  const bool are_even = std::ranges::all_of(std::array{first.w, first.h, second.w, second.h},
                                            [](int count) { return count % 2 == 0; });
  if (!are_even || !are_basic_half_periods({first.w / 2, first.h / 2}, {second.w / 2, second.h / 2},
                                           is_rhombic)) {
    throw InputError{fmt::format("{} and {} are no basis of full periods", halves_text(first),
                                 halves_text(second))};
  }
}

std::optional<std::array<int, 3>> simplest_sum(Halves point, const LabelRule& rule) {
  std::optional<std::array<int, 3>> best;
  const auto consider = [&](const std::array<int, 3>& counts) {
    const auto weight = [](const std::array<int, 3>& c) {
      return std::pair{-std::ranges::count(c, 0), std::abs(c[0]) + std::abs(c[1]) + std::abs(c[2])};
    };
    if (!best || weight(counts) < weight(*best)) best = counts;
  };
  for (const auto [j, k] : {std::array<std::size_t, 2>{0, 2}, {0, 1}, {1, 2}, {2, 0}}) {
    const auto& first = rule.half_periods.at(j);
    if (!first) continue;
    // Without a second one, any point off the line of the first serves.
    const auto& second = rule.half_periods.at(k);
    const auto counts = coordinates_in(point, *first, second.value_or(Halves{-first->h, first->w}));
    if (!counts || (!second && (*counts)[1] != 0)) continue;
    std::array<int, 3> sum{};
    sum.at(j) = (*counts)[0];
    sum.at(k) = (*counts)[1];
    consider(sum);
  }
  return best;
}

}  // namespace

std::string_view root_text(std::size_t root, bool is_rhombic) {
  return (is_rhombic ? std::array{"r", "c+", "c-"} : std::array{"greatest", "middle", "least"})
      .at(root);
}

std::string halves_text(Halves point) {
  const bool is_halved = point.w % 2 != 0 || point.h % 2 != 0;
  std::string text;
  for (const auto& [halves, unit] : {std::pair{point.w, "W"}, {point.h, "iH"}}) {
    const int count = is_halved ? halves : halves / 2;
    if (count == 0) continue;
    text += count < 0 ? "-" : text.empty() ? "" : "+";
    text += (std::abs(count) == 1 ? "" : std::to_string(std::abs(count))) + unit;
  }
  return text.empty() ? "0" : is_halved ? "(" + text + ")/2" : text;
}

bool are_basic_half_periods(Halves first, Halves second, bool is_rhombic) {
  return reference::root_at(first, is_rhombic) && reference::root_at(second, is_rhombic) &&
         std::abs(cross(first, second)) == (is_rhombic ? 2 : 4);
}

std::optional<std::array<int, 2>> coordinates_in(Halves point, Halves first, Halves second) {
  const int area = cross(first, second);
  if (area == 0 || cross(point, second) % area != 0 || cross(first, point) % area != 0)
    return std::nullopt;
  return std::array{cross(point, second) / area, cross(first, point) / area};
}

LabelRule completed_rule(LabelRule rule, bool is_rhombic) {
  tie_roots_to_half_periods(rule, is_rhombic);
  std::size_t rest = 0 + 1 + 2;
  for (std::size_t i = 0; i < 3; ++i) {
    const std::optional<std::size_t>& root = rule.roots.at(i);
    if (!root) continue;
    if (rule.roots.at((i + 1) % 3) == root) {
      throw InputError{fmt::format("e{} and e{} are both the root '{}'", i + 1, (i + 1) % 3 + 1,
                                   root_text(*root, is_rhombic))};
    }
    rest -= *root;
  }
  if (std::ranges::count(rule.roots, std::optional<std::size_t>{}) == 1)
    *std::ranges::find(rule.roots, std::optional<std::size_t>{}) = rest;
  require_spanning(rule, is_rhombic);
  return rule;
}

LabelRule read_rule(const RuleText& text, bool is_rhombic) {
  LabelRule rule;
  if (!text.roots.empty()) rule.roots = read_roots(text.roots, is_rhombic);
  if (!text.half_periods.empty()) {
    const auto words = listed_words(text.half_periods, 3, "half-periods, with ? for an open one");
    for (std::size_t i = 0; i < 3; ++i) {
      if (words[i] != left_open) rule.half_periods.at(i) = read_halves(words[i]);
    }
  }
  if (!text.basis.empty()) {
    const auto words = listed_words(text.basis, 2, "full periods");
    rule.basis = {read_halves(words[0]), read_halves(words[1])};
  }
  return completed_rule(rule, is_rhombic);
}

RuleText rule_text(const LabelRule& rule, bool is_rhombic) {
  const auto listed = [](const auto& labels, const auto& text_of) {
    std::vector<std::string> words;
    words.reserve(labels.size());
    for (const auto& label : labels)
      words.push_back(label ? std::string{text_of(*label)} : std::string{left_open});
    return std::ranges::count(words, left_open) == 3 ? "" : join(words, ", ");
  };
  RuleText text{listed(rule.roots, [&](std::size_t root) { return root_text(root, is_rhombic); }),
                listed(rule.half_periods, halves_text)};
  if (!is_rhombic && rule.roots == descending_roots) text.roots = "descending";
  if (!is_rhombic && rule.roots == ascending_roots) text.roots = "ascending";
  if (rule.basis) text.basis = halves_text((*rule.basis)[0]) + ", " + halves_text((*rule.basis)[1]);
  return text;
}

Relabelling relabelling(const LabelRule& old_rule, const LabelRule& new_rule) {
  Relabelling change;
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) {
      if (old_rule.roots.at(i) && old_rule.roots.at(i) == new_rule.roots.at(j))
        change.roots.at(i) = j;
    }
    if (const auto& point = old_rule.half_periods.at(i))
      change.half_periods.at(i) = simplest_sum(*point, new_rule);
  }
  return change;
}

}  // namespace ellcheck
