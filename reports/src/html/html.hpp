#pragma once

#include <string>

#include "content/report.hpp"
#include "text/view.hpp"

namespace ellcheck::reports {

/// index.html, which needs no other file.
[[nodiscard]] std::string html_page(const Report& report);

/// The entries of a table, without its title.
[[nodiscard]] std::string html_table(const Table& table);

[[nodiscard]] std::string html_figures(const std::vector<Drawing>& drawings);

/// Items with an anchor and a text.
void add_links(View& view, const char* list, const std::vector<Link>& links);

/// The class that page.css gives this shade; empty for none.
[[nodiscard]] std::string_view css_class(Shade shade);

/// A small plot for each argument of a cell.
[[nodiscard]] std::string html_profiles(const Cell& cell);

/// The list of defects, each with the picture of its place.
[[nodiscard]] std::string html_defects(const Report& report);

/// A dialog for each cell, with its distribution and worst points.
[[nodiscard]] std::string html_cell_details(const Report& report);

/// The formula as MathML, or as code where it has none that is safe.
[[nodiscard]] std::string html_formula(const FormulaResult& result);

/// Everything about a claim.
[[nodiscard]] std::string html_claim(const Claim& claim);

}  // namespace ellcheck::reports
