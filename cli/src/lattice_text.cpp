#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/support/text.hpp"
#include "lattice_output.hpp"

namespace ellcheck::cli {
namespace lattice_text {
namespace {

using elliptic::Labelling;
using Row = std::vector<std::string>;

constexpr std::string_view no_rule = "the source gives no rule for this case";

/// Leaves out a part that is zero.
std::string complex_text(std::complex<double> z, bool all_digits) {
  const auto part = [&](double x) {
    return all_digits ? format_exactly(x) : fmt::format("{:.6g}", x);
  };
  if (std::isnan(z.real())) return "undefined";
  if (z.imag() == 0) return part(z.real() + 0.0);
  std::string imaginary = part(z.imag()) + (std::isinf(z.imag()) ? "*i" : "i");
  if (z.real() == 0) return imaginary;
  return part(z.real()) + (z.imag() > 0 ? "+" : "") + imaginary;
}

/// Three numbered values and, if it has a name, one more.
struct Group {
  std::string_view name;
  std::array<std::complex<double>, 3> Labelling::*values;
  std::string_view ratio_name;
  std::complex<double> Labelling::*ratio;
};

constexpr std::array groups{Group{"e", &Labelling::roots, "m", &Labelling::m},
                            Group{"w", &Labelling::half_periods, "tau", &Labelling::tau},
                            Group{"eta", &Labelling::etas, "", nullptr}};

Row headings_of(const Group& group) {
  Row row;
  for (int i = 1; i <= 3; ++i) row.push_back(fmt::format("{}{}", group.name, i));
  if (group.ratio != nullptr) row.emplace_back(group.ratio_name);
  return row;
}

Row cells_of(const Group& group, const Labelling& labels, bool all_digits) {
  Row row;
  for (const std::complex<double> value : labels.*group.values)
    row.push_back(complex_text(value, all_digits));
  if (group.ratio != nullptr) row.push_back(complex_text(labels.*group.ratio, all_digits));
  return row;
}

Row led_by(std::string_view first, Row rest) {
  rest.emplace(rest.begin(), first);
  return rest;
}

std::string group_table(const Group& group, const TypedLattice& lattice,
                        const Conventions& conventions) {
  std::vector<Row> rows{led_by("", headings_of(group))};
  for (const ConventionPtr& convention : conventions) {
    const auto labels = lattice.labelling(*convention);
    rows.push_back(
        led_by(convention->name, labels ? cells_of(group, *labels, false) : Row{"no rule"}));
  }
  return aligned(rows);
}

/// As in "w1 - 2 w3".
std::string combination_text(const std::array<int, 2>& factors) {
  std::string text;
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (factors[i] == 0) continue;
    text += text.empty() ? (factors[i] < 0 ? "-" : "") : (factors[i] < 0 ? " - " : " + ");
    if (std::abs(factors[i]) != 1) text += fmt::format("{} ", std::abs(factors[i]));
    text += i == 0 ? "w1" : "w3";
  }
  return text;
}

std::string conversions_table(const TypedLattice& lattice, const Conventions& conventions) {
  const auto from = std::ranges::find_if(conventions, [&](const ConventionPtr& convention) {
    return convention->rule(lattice.kind()).has_value();
  });
  if (from == conventions.end()) return "";
  std::vector<Row> rows{{"in terms of " + (*from)->name, "e1", "e2", "e3", "w1", "w3"}};
  for (const ConventionPtr& to : conventions) {
    const auto [permutation, matrix] = lattice.conversion(**from, *to);
    if (to == *from || (!permutation && !matrix)) continue;
    Row& row = rows.emplace_back(1, to->name);
    for (std::size_t i = 0; i < 3; ++i)
      row.push_back(permutation ? fmt::format("e{}", permutation->at(i) + 1) : "?");
    for (std::size_t i = 0; i < 2; ++i)
      row.push_back(matrix ? combination_text(matrix->at(i)) : "?");
  }
  return rows.size() > 1 ? "\n" + aligned(rows) : "";
}

std::string remarks(const TypedLattice& lattice, const Conventions& conventions, bool all_digits) {
  std::string text;
  std::vector<std::string> extended;
  for (const ConventionPtr& convention : conventions) {
    const auto labels = lattice.labelling(*convention);
    if (!labels) text += fmt::format("{}: {}.\n", convention->name, no_rule);
    if (labels && labels->extension) extended.emplace_back(convention->name);
    if (labels && labels->basis) {
      text += fmt::format("{} itself prints the full periods {} and {}.\n", convention->name,
                          complex_text((*labels->basis)[0], all_digits),
                          complex_text((*labels->basis)[1], all_digits));
    }
  }
  if (!extended.empty()) {
    text += fmt::format("Extended from the rule for neighbouring lattices: {}.\n",
                        join(extended, ", "));
  }
  return text;
}

std::string one_convention(const TypedLattice& lattice, const Convention& convention) {
  std::string text = fmt::format("{}: {}\n", convention.name, printable(convention.source));
  const auto labels = lattice.labelling(convention);
  if (!labels) return text;
  for (const Group& group : groups) {
    const Row headings = headings_of(group);
    const Row cells = cells_of(group, *labels, true);
    for (std::size_t i = 0; i < cells.size(); ++i)
      text += fmt::format("{:4} = {}\n", headings[i], cells[i]);
  }
  return text;
}

/// Says so where a double cannot show the sign that the case gives.
std::string delta_text(const TypedLattice& lattice, std::string_view case_name) {
  const double delta = lattice.delta();
  if (std::isinf(delta)) return "is too large for a double";
  if (delta == 0 && !case_name.ends_with("0)")) return "is too small for a double";
  return "= " + format_exactly(delta);
}

}  // namespace
}  // namespace lattice_text

std::string aligned(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths(rows.front().size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  std::string text;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i)
      text += fmt::format("{:{}}  ", row[i], widths[i]);
    text += row.back() + "\n";
  }
  return text;
}

std::string invariants_text(elliptic::Invariants invariants) {
  return fmt::format("g2={} g3={}", format_exactly(invariants.g2), format_exactly(invariants.g3));
}

std::string labels_side_by_side(const TypedLattice& lattice, const Conventions& conventions) {
  using namespace lattice_text;
  return group_table(groups[0], lattice, conventions) + "\n" +
         group_table(groups[1], lattice, conventions);
}

std::string lattice_as_text(const TypedLattice& lattice, const Conventions& conventions) {
  using namespace lattice_text;
  const std::string case_name = lattice.kind().case_name();
  const std::string heading =
      fmt::format("{}: case {}, Delta {}\n\n", invariants_text(lattice.invariants()), case_name,
                  delta_text(lattice, case_name));
  if (conventions.size() == 1) {
    return heading + one_convention(lattice, *conventions[0]) + remarks(lattice, conventions, true);
  }
  return heading + labels_side_by_side(lattice, conventions) + "\n" +
         group_table(groups[2], lattice, conventions) + conversions_table(lattice, conventions) +
         "\n" + remarks(lattice, conventions, false) +
         "w1..w3 are half-periods. One --convention NAME shows its source and all digits.\n";
}

}  // namespace ellcheck::cli
