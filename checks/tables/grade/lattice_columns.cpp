#include "checks/tables/grade/lattice_columns.hpp"

#include <algorithm>
#include <array>
#include <reference/lattice.hpp>

namespace ellcheck {
namespace {

using QuantityKind = LatticeQuantity::Kind;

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

std::vector<LatticeColumn> take_lattice_columns(ColumnPicker& picker) {
  std::vector<LatticeColumn> columns;
  for (const auto& [name, quantity] : lattice_headings()) {
    for (const Column& column : picker.take_all(name))
      columns.push_back({{name, column, picker.label(column.index)}, quantity});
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
                                             const Conventions& conventions,
                                             const reference::Exact& g2, const reference::Exact& g3,
                                             reference::Bits bits) {
  const reference::Lattice lattice{g2.re, g3.re};
  const bool two_periods = !any_of_kind(columns, QuantityKind::period, 1, 1) ||
                           !any_of_kind(columns, QuantityKind::period, 2, 2);
  std::vector<reference::Value> truths;
  for (const ConventionPtr& convention : conventions) {
    const auto labelling = convention->labelling(lattice, bits);
    for (const auto& [results, quantity] : columns) {
      reference::Value& truth = truths.emplace_back();
      if (!labelling) continue;
      truth = labelled(*labelling, quantity);
      if (!quantity.of_basis || !two_periods || !labelling->own_basis) continue;
      const std::size_t place = quantity.index == 0 ? 0 : 1;
      truth = quantity.kind == QuantityKind::period ? labelling->own_basis->at(place)
                                                    : labelling->basis_etas.at(place);
    }
  }
  return truths;
}

}  // namespace ellcheck
