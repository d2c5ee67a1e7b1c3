// A pass accounts for everything: spoil or add any one cell, column or line of a table that passes,
// and it passes no more.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <functional>
#include <random>

#include "checks/support/text.hpp"
#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using Cells = std::vector<std::string>;

/// The header, and then the rows. A line of one cell is written as it is.
using Lines = std::vector<Cells>;

struct TableForm {
  std::string before;
  std::string opening;
  std::string separator;
  std::string closing;
  std::string under_header;
  std::string after;

  [[nodiscard]] std::string text(const Lines& lines) const {
    std::string text = before;
    for (const Cells& cells : lines) {
      text += (cells.size() == 1 ? cells[0] : opening + join(cells, separator) + closing) + "\n";
      if (&cells == lines.data()) text += under_header;
    }
    return text + after;
  }
};

class Spoiler {
 public:
  explicit Spoiler(std::string format) : format_{std::move(format)} {}

  /// sn(u|0) = sin u and cn(u|0) = cos u, away from their zeros and their peaks.
  Lines right_table() {
    Lines lines{{"u", "m", "sn", "cn"}};
    for (int row = 0; row < 5; ++row) {
      const double u = static_cast<double>(20 + 20 * row + below(19)) / 100;
      lines.push_back({fmt::format("{}", u), "0", number(std::sin(u)), number(std::cos(u))});
    }
    return lines;
  }

  static constexpr int ways = 9;

  Lines spoilt(Lines lines, int way) {
    Cells& row = lines[1 + below(lines.size() - 1)];
    const std::size_t result = 2 + below(2);
    const auto later_line =
        lines.begin() + static_cast<std::ptrdiff_t>(2 + below(lines.size() - 1));
    const auto nudged = [this](const std::string& cell) {
      return number(std::stod(cell) + (below(2) == 0 ? 2e-5 : -2e-5));
    };
    if (way == 0) row[result] = nudged(row[result]);
    if (way == 1) row[below(2)] = "0.0625";
    if (way == 2) row[below(4)] = one_of({"nan", "inf", "", "oops", "-", "******"});
    if (way == 3) row.erase(row.begin() + static_cast<std::ptrdiff_t>(below(4)));
    if (way == 4) row.push_back(number(0.3));
    if (way == 5) lines[0][result] = one_of({"mine", "error", "dn", "sn/u", "cn (scaled)", "time"});
    if (way == 6)
      lines.insert(later_line, {one_of({"Segmentation fault", "Killed", "1.5", "error at u = 2"})});
    if (way == 7) lines.insert(later_line, {"0.5", "0", row[3], row[3]});
    if (way == 8) {
      const auto place = static_cast<std::ptrdiff_t>(below(5));
      for (Cells& cells : lines) {
        cells.insert(cells.begin() + place,
                     &cells == lines.data() ? one_of({"id", "err", "dn", "sn", "x", "status", "K"})
                                            : number(static_cast<double>(below(900)) / 997));
      }
    }
    return lines;
  }

 private:
  std::size_t below(std::size_t count) { return random_() % count; }
  std::string one_of(const Cells& words) { return words[below(words.size())]; }
  [[nodiscard]] std::string number(double x) const { return fmt::format(fmt::runtime(format_), x); }

  std::string format_;
  std::mt19937 random_{
      static_cast<unsigned>(20260 + format_.size())};  // NOLINT(cert-msc32-c,cert-msc51-cpp)
};

TEST(SpoiltTable, NeverPasses) {
  const std::array<TableForm, 5> forms{{
      {"", "", ",", "", "", ""},
      {"Values of the functions\n\n", "  ", "   ", "", "", ""},
      {"", "", "\t", "\r", "", ""},
      {"", "| ", " | ", " |", "|---|---|---|---|\n", ""},
      {"\\begin{tabular}{rrrr}\n", "", " & ", " \\\\", "\\hline\n", "\\end{tabular}\n"},
  }};
  for (const char* format : {"{:.17g}", "{:.6f}", "{:#.10e}"}) {
    Spoiler spoiler{format};
    for (const TableForm& form : forms) {
      const Lines lines = spoiler.right_table();
      const Outcome right = run("ellcheck grade -", form.text(lines));
      ASSERT_EQ(right.status, 0) << form.text(lines) << right.out << right.err;
      for (int way = 0; way < Spoiler::ways; ++way) {
        const std::string text = form.text(spoiler.spoilt(lines, way));
        const int status = run("ellcheck grade -", text).status;
        EXPECT_TRUE(status >= 1 && status <= 3) << "status " << status << " for\n" << text;
      }
    }
  }
}

}  // namespace
}  // namespace ellcheck::testing
