#pragma once

#include <cstdint>
#include <reference/value.hpp>
#include <vector>

#include "checks/judge/observation.hpp"
#include "checks/model/cell.hpp"
#include "checks/tables/grade/result_column.hpp"
#include "checks/tables/grade/table_rules.hpp"

namespace ellcheck {

/// The inputs of one row.
struct GivenRow {
  std::uint64_t line = 0;
  WrittenRow written;
  InputRow values;
};

/// One result in one row.
struct Seen {
  WrittenNumber got;
  reference::Value truth;  ///< At the inputs as they are read, as is the next.
  PrintedError printed;
  Observation observation;
};

/// Observes single rows of one column, under any rules. A lattice's call has no function.
struct ColumnObserver {
  const Inputs* inputs = nullptr;
  const std::vector<InputPrinting>* printings = nullptr;
  const ResultColumn* column = nullptr;
  Call call;
  reference::Bits bits = 0;

  /// Whether errors count in units of the last printed digit, and not in ulps.
  [[nodiscard]] bool counts_digits(const TableRules& rules) const;
  /// What the user has asked for, or else the default for a column that is printed so.
  [[nodiscard]] Rule rule(const TableRules& rules) const;

  [[nodiscard]] Seen observe(const GivenRow& row, const TableRules& rules, WrittenNumber got,
                             reference::Value truth) const;
  /// The same under other rules, which may change the truth.
  [[nodiscard]] Seen observe_again(GivenRow row, const TableRules& rules, WrittenNumber got) const;
  /// Against the truth at the `row`'s inputs. Without a row, conditioning excuses nothing.
  [[nodiscard]] Seen observe_against(const InputRow* row, const TableRules& rules,
                                     WrittenNumber got, reference::Value truth) const;
};

}  // namespace ellcheck
