#include "checks/lattices/learn/rules.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checks/support/errors.hpp"

namespace ellcheck::learning {
namespace {

using enum LatticeQuantity::Kind;
using Points = std::array<std::optional<Halves>, 3>;
using RootPermutation = std::array<std::size_t, 3>;

Points points_of(const KindRecord& record, LatticeQuantity::Kind kind) {
  Points points;
  for (std::size_t i = 0; i < 3; ++i)
    points.at(i) = record.meanings(kind, i).value_or(Meanings{}).point();
  return points;
}

std::ptrdiff_t count_given(const Points& points) {
  return std::ranges::count_if(points, [](const auto& point) { return point.has_value(); });
}

Points halved(Points points) {
  for (std::optional<Halves>& point : points) {
    if (!point) continue;
    if (point->w % 2 != 0 || point->h % 2 != 0)
      throw InputError{halves_text(*point) + " is no full period"};
    point = Halves{point->w / 2, point->h / 2};
  }
  return points;
}

std::array<Halves, 2> doubled_pair(const Points& halves) {
  std::vector<Halves> periods;
  for (const std::optional<Halves>& point : halves) {
    if (point) periods.push_back({2 * point->w, 2 * point->h});
  }
  return {periods.at(0), periods.at(1)};
}

std::vector<RootPermutation> orders_that_fit(const KindRecord& record) {
  std::vector<RootPermutation> orders;
  RootPermutation order{0, 1, 2};
  do {
    const auto fits = [&](std::size_t i) {
      return record.meanings(root, i).value_or(Meanings{}).roots.test(order.at(i));
    };
    if (fits(0) && fits(1) && fits(2)) orders.push_back(order);
  } while (std::ranges::next_permutation(order).found);
  return orders;
}

/// An eta value is zeta at its half-period. Beside full periods it may be twice that.
void add_etas(const KindRecord& record, bool may_be_doubled, Points& halves) {
  for (std::size_t i = 0; i < 3; ++i) {
    const Meanings meanings = record.meanings(eta, i).value_or(Meanings{});
    std::optional<Halves>& point = halves.at(i);
    if (!point) point = meanings.point();
    const auto allows = [&](int factor) {
      const Halves multiple{factor * point.value().w, factor * point.value().h};
      return !meanings.common_with({multiple, multiple}).is_empty();
    };
    if (!point || allows(1) || (may_be_doubled && allows(2))) continue;
    throw InputError{fmt::format("eta{} is {}, and not that of {}", i + 1, meanings.text(eta),
                                 halves_text(*point))};
  }
}

}  // namespace

bool has_only_full_periods(std::span<const KindRecord> records) {
  bool has_any = false;
  for (const LatticeKind& kind : lattice_kinds) {
    for (const std::optional<Halves>& point : points_of(records[kind.index()], half_period)) {
      if (!point || kind.is_degenerate()) continue;
      has_any = true;
      if (point->w % 2 != 0 || point->h % 2 != 0 ||
          !reference::root_at({point->w / 2, point->h / 2}, kind.is_rhombic()))
        return false;
    }
  }
  return has_any;
}

LabelRule given_rule(const KindRecord& record, PeriodSense sense) {
  LabelRule rule;
  const std::vector<RootPermutation> orders = orders_that_fit(record);
  if (orders.empty()) throw InputError{"it gives one root twice"};
  for (std::size_t i = 0; i < 3; ++i) {
    const auto is_alike = [&](const RootPermutation& order) {
      return order.at(i) == orders[0].at(i);
    };
    if (record.meanings(root, i) && std::ranges::all_of(orders, is_alike))
      rule.roots.at(i) = orders[0].at(i);
  }
  Points halves = points_of(record, half_period);
  if (sense.are_full) halves = halved(halves);
  Points of_periods = halved(points_of(record, period));
  const bool has_periods_alone = count_given(halves) == 0 && count_given(of_periods) > 0;
  add_etas(record, sense.are_full || has_periods_alone, has_periods_alone ? of_periods : halves);
  if (count_given(of_periods) == 2) {
    rule.basis = doubled_pair(of_periods);
  } else {
    for (std::size_t i = 0; i < 3; ++i) {
      if (!halves.at(i)) halves.at(i) = of_periods.at(i);
      if (of_periods.at(i) && of_periods.at(i) != halves.at(i))
        throw InputError{fmt::format("period{0} is not twice w{0}", i + 1)};
    }
  }
  if (sense.are_a_basis && count_given(halves) == 2 && !rule.basis) {
    rule.basis = doubled_pair(halves);
  } else {
    rule.half_periods = halves;
  }
  return rule;
}

std::optional<LabelRule> degenerate_rule(const KindRecord& record, const KindRecord& neighbour,
                                         const std::optional<LabelRule>& limit) {
  const auto agrees_in = [&](LatticeQuantity::Kind kind) {
    return std::ranges::none_of(std::array<std::size_t, 3>{0, 1, 2}, [&](std::size_t i) {
      return record.meanings(kind, i)
          .value_or(Meanings{})
          .common_with(neighbour.meanings(kind, i).value_or(Meanings{}))
          .is_empty();
    });
  };
  if (limit && !record.has_open_periods() && !record.conflict() && record.misfit().empty() &&
      std::ranges::all_of(std::array{root, half_period, period, eta}, agrees_in))
    return limit;
  const std::vector<RootPermutation> orders = orders_that_fit(record);
  LabelRule rule;
  // The orders that are left differ only in equal roots.
  for (std::size_t i = 0; i < 3 && !orders.empty(); ++i) {
    if (record.meanings(root, i)) rule.roots.at(i) = orders[0].at(i);
  }
  return rule == LabelRule{} ? std::nullopt : std::optional{completed_rule(rule, false)};
}

}  // namespace ellcheck::learning
