#include "checks/tables/grade/lattice_columns.hpp"

#include <algorithm>
#include <array>
#include <reference/lattice.hpp>

namespace ellcheck {
namespace {

using QuantityKind = LatticeQuantity::Kind;

constexpr std::array<std::pair<const char*, QuantityKind>, 5> quantity_stems{{
    {"e", QuantityKind::root},
    {"omega", QuantityKind::half_period},
    {"w", QuantityKind::half_period},
    {"period", QuantityKind::period},
    {"eta", QuantityKind::eta},
}};

bool any_of_kind(std::span<const LatticeColumn> columns, QuantityKind kind, std::size_t first,
                 std::size_t last) {
  return std::any_of(columns.begin(), columns.end(), [&](const LatticeColumn& column) {
    const LatticeQuantity& quantity = column.quantity;
    return quantity.kind == kind && quantity.index >= first && quantity.index <= last;
  });
}

reference::Value scaled(reference::Value value, long twos) {
  value.value = {ldexp(value.value.re, twos), ldexp(value.value.im, twos)};
  return value;
}

reference::Value labelled(const reference::Labelling& labelling, const LatticeQuantity& quantity) {
  if (quantity.kind == QuantityKind::root) return labelling.roots.at(quantity.index);
  if (quantity.kind == QuantityKind::eta) return labelling.etas.at(quantity.index);
  return scaled(labelling.half_periods.at(quantity.index),
                quantity.kind == QuantityKind::period ? 1 : 0);
}

}  // namespace

std::vector<std::string> lattice_headings() {
  std::vector<std::string> names;
  for (const auto& [stem, kind] : quantity_stems) {
    for (const char* number : {"1", "2", "3"}) names.push_back(std::string{stem} + number);
  }
  return names;
}

std::vector<LatticeColumn> take_lattice_columns(ColumnPicker& picker) {
  std::vector<LatticeColumn> columns;
  const auto names = lattice_headings();
  for (std::size_t i = 0; i < names.size(); ++i) {
    for (const Column& column : picker.take_all(names[i])) {
      columns.push_back({{names[i], column, picker.label(column.index)},
                         {quantity_stems.at(i / 3).second, i % 3}});
    }
  }
  const bool etas_of_basis = any_of_kind(columns, QuantityKind::period, 0, 2) &&
                             !any_of_kind(columns, QuantityKind::half_period, 0, 2);
  for (auto& [results, quantity] : columns) {
    quantity.of_basis = quantity.kind == QuantityKind::period ||
                        (quantity.kind == QuantityKind::eta && etas_of_basis);
  }
  return columns;
}

std::vector<reference::Value> lattice_truths(std::span<const LatticeColumn> columns,
                                             std::span<const std::string> conventions,
                                             const reference::Exact& g2, const reference::Exact& g3,
                                             reference::Bits bits) {
  constexpr reference::Bits guard_bits = 32;  // zeta is taken at a rounded half-period
  const reference::Lattice lattice{g2.re, g3.re};
  const bool two_periods = !any_of_kind(columns, QuantityKind::period, 1, 1) ||
                           !any_of_kind(columns, QuantityKind::period, 2, 2);
  reference::Evaluator evaluator;
  std::vector<reference::Value> truths;
  for (const std::string& convention : conventions) {
    const auto labelling = lattice.labelling(convention, bits + guard_bits);
    for (const auto& [results, quantity] : columns) {
      reference::Value& truth = truths.emplace_back();
      if (!labelling) continue;
      truth = labelled(*labelling, quantity);
      if (!quantity.of_basis || !two_periods || !labelling->own_basis) continue;
      const reference::Value& period = labelling->own_basis->at(quantity.index == 0 ? 0 : 1);
      if (quantity.kind == QuantityKind::period) {
        truth = period;
      } else if (period.is_settled()) {
        const std::array<reference::Exact, 3> arguments{scaled(period, -1).value, g2, g3};
        truth = evaluator.settle(reference::Function::zeta, arguments, bits);
      } else {
        truth = {};
      }
    }
  }
  return truths;
}

}  // namespace ellcheck
