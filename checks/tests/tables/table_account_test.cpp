#include <gmock/gmock.h>

#include <fmt/format.h>

#include <random>
#include <regex>

#include "checks/support/text.hpp"
#include "reading.hpp"

namespace ellcheck {
namespace {

using ::testing::HasSubstr;

/// A way to save the rows of u and m.
struct Style {
  std::string top;
  std::string row;  ///< With U and M for the numbers.
  std::string bottom;
  std::string columns;
};

const std::vector<Style>& styles() {
  static const std::vector<Style> all{
      {"u,m\n", "U,M"},
      {"A title\n\n   u   m\n", "  U  M"},
      {"# u m\n", "U\tM"},
      {"", "U;M", "", "u,m"},
      {"", "U M", "", "u,m"},
      {"| u | m |\n|---|---|\n", "| U | M |"},
      {"\\begin{tabular}{rr}\n$u$ & $m$ \\\\ \\hline\n", "$U$ & M \\\\", "\\end{tabular}\n"},
      {"<table>\n<tr><th>u</th><th>m</th></tr>\n", "<tr><td>U</td><td>M</td></tr>", "</table>\n"},
      {"", "u = U, m = M"},
      {"T t[5][2] = {\n", "  { SC_(U), SC_(M) },", "};\n", "u,m"},
      {"", "check(U, M);", "", "u,m"},
      {"[\n", "[U, M],", "]\n", "u,m"},
      {"", R"({"u": U, "m": M})"}};
  return all;
}

std::string row_in(const Style& style, const std::string& u, const std::string& m) {
  std::string row = style.row;
  row.replace(row.rfind('M'), 1, m);
  return row.replace(row.find('U'), 1, u);
}

TEST(TableAccount, NoSpoiltLineOrCellGoesUnnoticed) {
  const std::vector<std::string> texts{
      "Segmentation fault", "nan", "error 3", "0.5", "done", "****", "x 0.5", "-", "1.5.2", "u",
      "warning: m = 2",     "?"};
  std::mt19937 random{1};
  const auto pick = [&random](std::size_t count) { return random() % count; };
  for (int trial = 0; trial < 400; ++trial) {
    const Style& style = styles()[static_cast<std::size_t>(trial) % styles().size()];
    std::vector<std::string> rows;
    for (std::size_t i = 2 + pick(3); i > 0; --i) {
      rows.push_back(row_in(style, fmt::format("{}.25", i), fmt::format("0.{}15625", i)));
    }
    const auto file = [&] { return style.top + join(rows, "\n") + "\n" + style.bottom; };
    const Reading clean = reading_of(file(), TableOptions{style.columns});
    ASSERT_EQ(clean.open, "") << file();
    ASSERT_EQ(clean.values.size(), 2 * rows.size()) << file();

    std::string& row = rows[pick(rows.size())];
    const std::string& text = texts[pick(texts.size())];
    const std::size_t fault = pick(6);
    if (fault == 0) row += std::string(1 + pick(3), '\n') + text;
    if (fault == 1) row = row_in(style, text, "0.515625");
    if (fault == 2) row = row_in(style, "0.5", text);
    if (fault == 3) row.resize(row.find(".25") + 3);
    if (fault == 4) row.insert(0, "# ");
    if (fault == 5) row.insert(row.find(".25") + 3, " 9.9");
    try {
      const Reading spoilt = reading_of(file(), TableOptions{style.columns});
      if (spoilt.open.empty()) {
        // Then the spoilt number is there to be judged.
        EXPECT_TRUE(spoilt.values.size() >= clean.values.size() &&
                    (spoilt.values != clean.values || fault == 4))
            << file();
      }
      std::smatch advice;
      if (!std::regex_search(spoilt.open, advice, std::regex{"--lines ([-,0-9]+) would"})) continue;
      const Reading advised = reading_of(file(), TableOptions{style.columns, advice[1]});
      EXPECT_EQ(advised.open, "") << file();
      EXPECT_EQ(advised.values.size(), spoilt.values.size()) << file();
    } catch (const InputError&) {  // which is no pass either
      continue;
    }
  }
}

TEST(TableAccount, OneAdviceCoversAllOpenLines) {
  const std::string text = "i u m\n0 1 2\n1 1\n\nbad point\n  u = -1\n2 3 4\n\n\nDone\n";
  EXPECT_THAT(complaint_about(text), HasSubstr("--lines 1-2,4,7-9,11- would"));
  EXPECT_EQ(complaint_about(text + "3 5 6\n", TableOptions{"", "1-2,4,7-9,11-"}), "accepted");
}

TEST(TableAccount, SetsAsideColumnsByWhatTheyHold) {
  const auto complaint = [](const std::vector<std::string>& cells, bool skip = false) {
    std::string text = "x,u,m\n";
    for (const std::string& cell : cells) text += cell + ",1,2\n";
    return complaint_about(text, TableOptions{.skip_other_columns = skip});
  };
  using Cells = std::vector<std::string>;
  for (const Cells& cells : {Cells{"0", "1", "2"}, {"1.0", "2.0", "3.0"}, {"ok", "", "case 3"}}) {
    EXPECT_EQ(complaint(cells), "accepted") << cells.back();
  }
  for (const Cells& cells : {Cells{"1"},
                             {"0", "1"},
                             {"2", "3", "4"},
                             {"1", "2", "4"},
                             {"nan"},
                             {"NA"},
                             {""},
                             {"ok", "9.9"},
                             {"tensor(9.9)"},
                             {"#NUM!"},
                             {"-"}}) {
    EXPECT_THAT(complaint(cells), HasSubstr("column x: nothing uses it")) << cells.back();
    EXPECT_EQ(complaint(cells, true), "accepted");
  }
  EXPECT_THAT(complaint_about("u,m,mine\n1,2,0\n1,2,1\n1,2,2\n"), HasSubstr("column mine"));
  EXPECT_THAT(complaint_about("n = 1\nu m\n1 2\nn = 2\n1 2\n"), HasSubstr("column n"));
}

TEST(TableAccount, AColumnThatALetReadsIsJudgedWithIt) {
  const auto complaint = [](std::vector<std::string> lets) {
    return complaint_about("a,u,m,i\n3,1,2,x\n", TableOptions{.lets = std::move(lets)});
  };
  EXPECT_EQ(complaint({"u = a*u"}), "accepted");
  EXPECT_THAT(complaint({"u = 2*a"}), HasSubstr("column u: nothing uses it"));
  EXPECT_THAT(complaint({"v = 2*a"}), HasSubstr("--let v: nothing uses it\ncolumn a:"));
  EXPECT_THAT(complaint({"u = b"}), HasSubstr("no column is named b"));
  EXPECT_THAT(complaint({"u = i*a"}), HasSubstr("both a constant and a heading"));
  EXPECT_THAT(complaint({"u = 1/(a - 3)"}), HasSubstr("line 2, column u: "));
  EXPECT_THAT(complaint({"2*a"}), HasSubstr("--let takes NAME = FORMULA"));
}

}  // namespace
}  // namespace ellcheck
