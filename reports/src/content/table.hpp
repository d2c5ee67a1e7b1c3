#pragma once

#include <string>
#include <vector>

#include "checks/model/claim.hpp"
#include "content/drawing.hpp"

namespace ellcheck::reports {

/// How the page shades an entry. Its text always tells the same without the shade.
enum class Shade { none, muted, undecided, best, good, stable, poor, bad, worse, worst };

struct Entry {
  std::string text;
  Shade shade = Shade::none;
  std::string link;       ///< The anchor of its details on the page.
  std::string hint;       ///< More about it: a tooltip, or the small print of a tile.
  std::string struck;     ///< What was printed in place of `text`.
  std::string label;      ///< Names a tile.
  bool is_error = false;  ///< It is a cell's figure, with the marks of `error_legend`.
};

using Row = std::vector<Entry>;

struct Link {
  std::string anchor;
  std::string text;
};

struct Column {
  std::string name;
  std::string group;   ///< Neighbours with the same group share a heading above their own.
  bool prose = false;  ///< Set flush left, with line breaks.
};

using Records = std::vector<std::vector<std::string>>;

/// A table as every format shows it.
struct Table {
  std::string id;  ///< Names its files and its anchor.
  std::string title;
  std::string caption;
  std::vector<Column> columns;
  std::size_t key_columns = 1;  ///< The leading columns, which name a row.
  std::vector<Row> rows;
  /// For the page, in place of `rows`: each row is a heading and any number of labelled tiles.
  std::vector<Row> tiles;
  /// For CSV, in place of `rows`: a header and unrounded figures.
  Records records;
  const FormulaResult* formula = nullptr;  ///< What a matrix of verdicts is about.
  std::string link;                        ///< The anchor of that formula's claim.
  std::vector<Drawing> drawings;           ///< Shown under its caption.
  std::vector<Link> plots;                 ///< Of its cells, elsewhere on the page.
  bool folded = false;                     ///< The page shows only its title at first.
  /// It starts a part of its chapter, which answers this.
  std::string question;
  std::string answer;
};

/// Whether the entry names the same thing as the one above it, so that a table can leave it out.
[[nodiscard]] bool repeats_above(const Table& table, std::size_t row, std::size_t column);

/// The entry on one line, with what it corrects.
[[nodiscard]] std::string flat_text(const Entry& entry);

/// The column's name for a format with a single row of headings.
[[nodiscard]] std::string flat_name(const Column& column);

/// The number of columns from `first` on that share its group.
[[nodiscard]] std::size_t group_width(const Table& table, std::size_t first);

[[nodiscard]] bool has_column_groups(const Table& table);

}  // namespace ellcheck::reports
