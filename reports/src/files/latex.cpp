#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "content/totals.hpp"
#include "files/formats.hpp"
#include "text/latex.hpp"
#include "text/view.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

/// The width of a line in LaTeX's article class, in points. Most other classes have more.
constexpr double line_width = 345;
constexpr double long_entry = 150;

struct ColumnWidth {
  double word = 0;   ///< Of its widest word.
  double entry = 0;  ///< Of its widest entry, on one line.
};

ColumnWidth width_of(const Table& table, std::size_t column) {
  const std::string& name = table.columns[column].name;
  ColumnWidth width{widest_latex_word(name), widest_latex_word(name)};
  for (const Row& row : table.rows) {
    const std::string text = flat_text(row[column]);
    width = {std::max(width.word, widest_latex_word(text)),
             std::max(width.entry, latex_width(text))};
  }
  return width;
}

/// Figures are scaled to the page. That would make sentences too small, so they are broken into
/// lines.
bool has_sentences(const Table& table) {
  constexpr std::size_t most_columns = 10;
  for (std::size_t c = 0; c < table.columns.size() && table.columns.size() <= most_columns; ++c) {
    if (width_of(table, c).entry > long_entry) return true;
  }
  return false;
}

/// Each column's share of the line. Words that are short stay whole, and long entries get the rest.
std::vector<double> column_shares(const Table& table) {
  constexpr double padding = 5;
  constexpr double widest_whole_word = 55;
  std::vector<double> least;
  std::vector<double> wanted;
  for (std::size_t c = 0; c < table.columns.size(); ++c) {
    const auto [word, entry] = width_of(table, c);
    least.push_back(std::clamp(word, 10.0, widest_whole_word) + padding);
    wanted.push_back(std::max(1.0, std::min(entry, 2 * long_entry) + padding - least.back()));
  }
  const double needed = std::reduce(least.begin(), least.end());
  const double spare = std::max(0.0, line_width - needed);
  const double all_wanted = std::reduce(wanted.begin(), wanted.end());
  std::vector<double> shares;
  shares.reserve(least.size());
  for (std::size_t c = 0; c < least.size(); ++c)
    shares.push_back((least[c] + spare * wanted[c] / all_wanted) / (needed + spare));
  return shares;
}

class LatexTable {
 public:
  explicit LatexTable(const Table& table) : table_{&table} {
    if (has_sentences(table)) shares_ = column_shares(table);
  }

  [[nodiscard]] bool breaks_lines() const { return !shares_.empty(); }

  [[nodiscard]] std::string types() const {
    std::string types;
    for (std::size_t c = 0; c < table_->columns.size(); ++c) {
      const bool prose = table_->columns[c].prose;
      types +=
          !breaks_lines()
              ? (prose ? "l" : "r")
              : fmt::format(
                    R"(>{{\ragged{}\arraybackslash}}p{{\dimexpr{:.3f}\linewidth-2\tabcolsep}})",
                    prose ? "right" : "left", shares_[c] - 0.0006);
    }
    return types;
  }

  [[nodiscard]] std::string head() const {
    std::vector<std::string> names;
    names.reserve(table_->columns.size());
    for (std::size_t c = 0; c < table_->columns.size(); ++c) {
      // A heading over several columns of fixed width could not be broken.
      const Column& column = table_->columns[c];
      names.push_back(field(breaks_lines() ? flat_name(column) : column.name, c));
    }
    return (breaks_lines() ? "" : group_headings()) + join(names, " & ") + " \\\\";
  }

  [[nodiscard]] std::string rows(std::size_t first, std::size_t end) const {
    std::string rows;
    for (std::size_t r = first; r < end; ++r) {
      std::vector<std::string> fields;
      fields.reserve(table_->columns.size());
      for (std::size_t c = 0; c < table_->columns.size(); ++c) {
        const bool repeats = r > first && repeats_above(*table_, r, c);
        fields.push_back(repeats ? "" : field(flat_text(table_->rows[r][c]), c));
      }
      rows += join(fields, " & ") + " \\\\\n";
    }
    return rows;
  }

 private:
  [[nodiscard]] std::string field(const std::string& text, std::size_t column) const {
    return breaks_lines() ? breakable_latex(text, shares_[column] * line_width - 4.5)
                          : escape_latex(text);
  }

  [[nodiscard]] std::string group_headings() const {
    const Table& table = *table_;
    if (!has_column_groups(table)) return "";
    std::vector<std::string> headings;
    std::string rules;
    for (std::size_t c = 0; c < table.columns.size(); c += group_width(table, c)) {
      const std::string& group = table.columns[c].group;
      headings.push_back(fmt::format(R"(\multicolumn{{{}}}{{c}}{{{}}})", group_width(table, c),
                                     escape_latex(group)));
      if (!group.empty())
        rules += fmt::format(R"(\cmidrule(lr){{{}-{}}})", c + 1, c + group_width(table, c));
    }
    return fmt::format("{} \\\\\n{}\n", join(headings, " & "), rules);
  }

  const Table* table_;
  std::vector<double> shares_;
};

std::string latex_caption(const Table& table) {
  const bool has_marks = std::any_of(table.rows.begin(), table.rows.end(), [](const Row& row) {
    return std::any_of(row.begin(), row.end(), [](const Entry& entry) { return entry.is_error; });
  });
  constexpr double widest_word = 100;
  return breakable_latex(
      fmt::format("{}. {} {}", table.title,
                  table.formula != nullptr ? table.formula->formula : table.caption,
                  has_marks ? error_legend : ""),
      widest_word);
}

}  // namespace

std::string latex_table(const Table& table, const Provenance& provenance) {
  const LatexTable latex{table};
  View view;
  view.set("id", table.id)
      .set("caption", latex_caption(table))
      .set("run", fmt::format("ellcheck {}, {}, {}; reference: {}", provenance.version,
                              provenance.compiler, scope_of(provenance), provenance.reference))
      .set("types", latex.types())
      .set("head", latex.head());
  const std::size_t count = table.rows.size();
  if (latex.breaks_lines()) return view.set("rows", latex.rows(0, count)).render("long-table.tex");
  constexpr std::size_t rows_on_a_page = 40;
  const std::size_t parts = (count + rows_on_a_page - 1) / rows_on_a_page;
  for (std::size_t part = 0; part < parts; ++part) {
    view.add("parts")
        .flag("continued", part > 0)
        .set("rows", latex.rows(part * count / parts, (part + 1) * count / parts));
  }
  return view.render("table.tex");
}

}  // namespace ellcheck::reports
