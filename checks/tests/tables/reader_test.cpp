#include <gmock/gmock.h>

#include <bit>
#include <complex>
#include <random>
#include <tuple>

#include "checks/input/table/columns.hpp"
#include "checks/support/text.hpp"
#include "reading.hpp"

namespace ellcheck {
namespace {

using namespace std::string_literals;

std::string as_utf16(const std::string& ascii, bool big_endian) {
  std::string wide = big_endian ? "\xfe\xff" : "\xff\xfe";
  for (const char c : ascii) wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

TEST(TableReader, ReadsTablesAsPeopleSaveThem) {
  const std::string plain = "u,m\n-1.5,0.25\n0.002,0.5\n";
  for (const std::string& text : std::vector<std::string>{
           plain,
           "u;m\n-1.5;0.25\n0.002;0.5",
           "u;m\n-1,5;0,25\n0,002;0,5\n",
           "u;m\n-1.5;0,25\n2.0e-3;0,5\n",
           "u,m\n\"-1,5\",\"0,25\"\n\"0,002\",\"0,5\"\n",
           "u\tm\n-1.5\t0.25\n0.002\t0.5\n",
           "      u      m\n   -1.5   0.25\n  0.002    0.5\n",
           "| u | m |\n|---|---|\n| -1.5 | 0.25 |\n| 0.002 | 0.5 |\n",
           "\xef\xbb\xbf" + plain,
           as_utf16(plain, false),
           as_utf16(plain, true),
           "Gr\xf6\xdf\x65n\n" + plain,
           "u,m\r\n-1.5,0.25\r\n0.002,0.5\r\n",
           "u\u00a0m\n-1.5\u00a00.25\n0.002\u202f0.5\n",
           "u,m\r-1.5,0.25\r0.002,0.5\r",
           "\"U\",\"M\"\n\"-1.5\",\"0.25\"\n\"0.002\",\"0.5\"\n",
           "Values of sn for u and m\n\n# by me\nu,m\n\n-1.5,0.25\n,\n# more\n0.002,0.5\n\n",
           "# u m\n-1.500000000000000000e+00 2.5e-01\n2.0e-03 5.0e-01\n",
           "id,u,m\n# 0,1,2\n\"#1\",-1.5,0.25\n2,0.002,0.5\n",
           "# u m\n-1.5,0.25\n0.002,0.5\n",
           "id,m,note,u\n1,0.25,\"a, \"\"b\"\"\nc\",-1.5\n2,0.5,,0.002\n",
           "u,m\n-1.5,0.25\nu,m\n0.002,0.5 # the last\n",
           "u,m\n-0.15D+01,2.5d-1\n2.0*^-3,0.5`20\n",
           "u,m\n\u22121.5,0x1p-2\n2e\u22123,0X.8P0\n"}) {
    EXPECT_EQ(read_u_and_m(text), (Values{-1.5, 0.25, 0.002, 0.5})) << printable(text);
  }
}

std::string as_npy(const std::string& header, const std::vector<double>& values) {
  std::string bytes = "\x93NUMPY\1\0"s + static_cast<char>(header.size()) + '\0' + header;
  for (const double value : values) {
    for (int shift = 0; shift < 64; shift += 8) {
      bytes += static_cast<char>(std::bit_cast<std::uint64_t>(value) >> shift & 0xff);
    }
  }
  return bytes;
}

TEST(TableReader, ReadsEveryForm) {
  const std::vector<std::pair<std::string, TableOptions>> cases{
      {R"({"u": [-1.5, 2e-3], "note": "x", "m": [0.25, 0.5]})", {}},
      {"[\n{\n\"u\": -1.5,\n\"m\": 0.25\n},\n{\"m\": \"0.5\", \"u\": 0.002}]", {}},
      {"{\"u\": -1.5, \"m\": 0.25, \"sn\": NaN}\n{\"u\": 0.002, \"m\": 0.5, \"sn\": null}\n",
       {"_=sn"}},
      {R"({"u": {"0": -1.5, "1": 0.002}, "m": {"0": 0.25, "1": 0.5}})", {}},
      {R"({"columns": ["u", "m"], "index": [0, 1], "data": [[-1.5, 0.25], [0.002, 0.5]]})", {}},
      {R"({"version": 1, "cases": [{"u": -1.5, "m": 0.25}, {"u": 0.002, "m": 0.5}]})",
       {"_=version"}},
      {R"({"x": [-1.5, 0.002], "m": [0.25, 0.5]})", {"u=x"}},
      {"{{-1.5, 0.25}, {2.*^-3, 0.5`20}}", {"u,m"}},
      {"u = -1.5, m = 0.25\nu = 0.002, m = 0.5\n", {}},
      {"// u, m\nT t[2][2] = {\n {-1.5L, 0.25f}, // one\n {2e-3, .5},\n};\n", {}},
      {"cases = [(-1.5, 0.25),\n  (0.002, 0.5)]\n", {"u,m"}},
      {"t[2] =\n{\n { -1.5, \n\t0.25 },\n { 0.002,\n\t0.5 },\n};\n", {"u,m"}},
      {"f(-1.5,\n  SC_(0.25),\n  TOL);\nf(0.002, 0.5, TOL);\n", {"u,m"}},
      {"row(u=-1.5,\n    m=0.25)\nrow(u=0.002,\n    m=0.5)\n", {}},
      {"all(name,\n  f(-1.5, 0.25),\n  f(0.002, 0.5));\n", {"u,m"}},
      {"u = [-1.5, 0.002]\nm = [0.25, 0.5]\n", {}},
      {"u <- c(-1.5, 0.002)\nm <- c(0.25, 0.5)\n", {"u,m"}},
      {"%!test\n%! u = [-1.5;\n%!  0.002];\n%! m = [0.25 0.5]';\n%! assert (f (u, m), 1);\n",
       {"", "1-4"}},
      {"namespace n {\nconst double x[2] =\n{\n -1.50000, // one\n 0.002 };\nvector<double> "
       "y{0.25, 0.5};\n}\n",
       {"u,m"}},
      {"pi = 3.14159\nx = np.array((\\\n -1.5, \\\n 0.002))\nm = np.array([.25, .5], "
       "dtype=float)\n",
       {"u=x"}},
      {"real(dp), dimension(2) :: u = (/ &\n -1.5D0, & ! 1\n 2D-3 /)\nreal :: m(2) = (/ 0.25, 0.5 "
       "/)\n",
       {}},
      {"c  sn = f(0, 1)\n      data u /\n     & -1.5D0,\n     & 2D-3 /\n      data m / 0.25, 0.5 "
       "/\n",
       {}},
      {"# f(u,m) = g(u)\nu = [ \\\n -1.50000, \\\n 0.002]\nm = [0.25, 0.5]\n", {}},
      {"u = [1, 2]\nm = [3, 4]\nu m\n-1.5 0.25\n0.002 0.5\n", {"", "3-"}},
      {"let u: [f64; 2] = [-1.5, 0.002];\nlet m: Vec<f64> = vec![0.25, 0.5];\n", {}},
      {"data = {\n  'u': [-1.5, 0.002],\n  'm': [0.25, 0.5]}\n", {}},
      {"row1 = [-1.50000, 0.25]\n\nrow2 = [0.002, 0.5]\n", {"u,m", "1,3"}},
      {"call check(-1.5_dp, 0.25d0)\ncall check(2e-3_dp, 0.5d0)\n", {"u,m"}},
      {"$u$ & $m$ \\\\\n$-1.5$ & $0.25$ \\\\\n$0.002$ & $0.5$ \\\\\n", {"u,m"}},
      {"\"u\" \"m\"\n\"1\" -1.5 0.25\n\"2\" 0.002 0.5\n", {}},
      {"       u     m\n0 -1.500  0.25\n1  0.002  0.50\n", {}},
      {"25 May 2020 9:30\nRun 1\n\n u  Exact m\n -1.5 0.25\n\n# The second part\n\n 0.002 0.5\n",
       {}},
      {"{-SC_(1.5), T(0.25)},\n{(0.002), 0.5},\n", {"u,m"}},
      {"t = {\n  -1.5: 0.25,\n  0.002: 0.5,\n}\n", {"u,m"}},
      {"// saved\n```json\n{\"u\": [-1.5, 0.002],\n\"m\": [0.25, 0.5]}\n```\n", {}},
      {"cases:\n  - {u: -1.5, m: 0.25}\n  - {u: 0.002, m: 0.5}\n", {}},
      {"<tr><td>-1.5</td><td>0.25</td></tr>\n<tr><td>0.002</td><td>0.5</td></tr>\n", {"u,m"}},
      {"<all>\n<case u=\"-1.5\" m=\"0.25\"/>\n<case u=\"0.002\" m=\"0.5\"/>\n</all>\n", {}},
      {"u  m\n-1.50000 00  0.25000 00000\n0.00200 0  0.50000 00\n", {}},
      {"u,m\n-1.500 000,0.25\n0.002 00,0.5\n", {}},
      {"-1.5 0.25, 9\n0.002 0.5, 9\n", {"u,m,_"}},
      {"a -1.5 0.25\nb 0.002 0.5\n", {"_,u,m"}},
      {"x,k\n-1.5,0.25\n0.002,0.5\n", {"u,m"}},
      {"x;k^2\n-1,5;0,25\n0,002;0,5\n", {"u=x"}},
      {"u,m\n9,9\n-1.5,0.25\n0.002,0.5\nDone\n", {"", "1,3-4"}},
      {as_npy("{'descr': '<f8', 'fortran_order': False, 'shape': (2, 2), }",
              {-1.5, 0.25, 0.002, 0.5}),
       {"u,m"}},
      {as_npy("{'descr': '<f8', 'fortran_order': True, 'shape': (2, 2), }",
              {-1.5, 0.002, 0.25, 0.5}),
       {"u,m"}},
      {as_npy("{'descr': [('m', '<f8'), ('', '|V8'), ('u', '<f8')], 'shape': (2,), }",
              {0.25, 9, -1.5, 0.5, 9, 0.002}),
       {}},
      {"array([[-1.5, 0.25],\n       [0.002, 0.5]])", {"u,m"}},
      {"t = [\n (-1.5, 0.25),\n (0.002, 0.5),\n]\n", {"u,m"}},
      {"u m u m\n-1.5 0.25 0.002 0.5\n", {}},
      {"u m\n-1.5 0.25\n# Columns: m u\n0.5 0.002\n", {}},
      {"-1.5,0.25,0.002,0.5,,\n", {"u,m,u,m,u,m"}},
      {"m = 0.25\nu\n-1.5\n\nm = 0.5\nu\n0.002\n", {}},
      {"u\n# m = 0.25\n-1.5\n\n# m = 0.5\n0.002\n", {}},
      {"n = 2\nu,m\n-1.5,0.25\n0.002,0.5\n", {}},
      {"- u: -1.5\n  m: 0.25\n- u: 0.002\n  m: 0.5\n", {}},
      {"-1.5\t0.25   9\n0.002\t0.5   9\n", {"u,m,_"}},
      {"a,m\n-3,0.25\n0.004,0.5\n", {.lets = {"u = a/2"}}},
      {"-3;0,5\n0,004;1\n", {.lets = {"u = c1/2", "w = c2^2", "m = sqrt(w)/2"}}},
      {"u (cm),m\n-150,0x1p-2\n0.2,0.5\n", {.lets = {"u = u/100", "m = m*1"}}},
      {R"(\begin{table}[h] \centering
\begin{tabular}{@{}r|p{2cm}@{}} \toprule
\multicolumn{1}{c}{$u$} & \textbf{$m$} \\ \midrule
$-1.500\,00$ & \num{0.25} \\[2pt] % the first
$2\times10^{-3}$ &
  $\frac{1}{2}$
\end{tabular}
\caption{Values of $u$} \label{t}
\end{table})",
       {.lets = {"m = 1*m"}}},
      {"# Values\n\n|    | $u$ | **m** |\n|---:|:--|--|\n| 0 | \u22121.5 | `0.25` |\n| 1 | "
       "2\u00d710\u207b\u00b3 | **0.5** |\n",
       {}},
      {"<table "
       "border=\"1\">\n<thead>\n<tr>\n<th></th>\n<th>m</th>\n</tr>\n<tr>\n<th>u</th>\n<th></th>\n</"
       "tr>\n</thead>\n"
       "<tr>\n<th>-1.5</th>\n<td>0.25</td>\n</tr>\n<tr>\n<th>0.002</th>\n<td>0.5</td>\n</tr>\n</"
       "table>\n",
       {}},
      {"<TABLE><caption>Run "
       "2</caption><tr><th><i>u</i><th>m<tr><td>&minus;1.5<td>0.25<tr><td>2&times;10<sup>-3</"
       "sup><td>0.5</TABLE>",
       {}},
      {as_npy("{'descr': [('m', '<f8'), ('u', '<f8')], 'shape': (2,), }", {0.25, -1.5, 0.5, 0.002}),
       {}},
  };
  for (const auto& [text, options] : cases) {
    EXPECT_EQ(complaint_about(text, options), "accepted") << printable(text);
    if (complaint_about(text, options).starts_with("t.csv")) continue;
    EXPECT_EQ(read_u_and_m(text, options), (Values{-1.5, 0.25, 0.002, 0.5})) << printable(text);
  }
}

TEST(TableReader, StreamsJsonOnOneLongLine) {
  std::string text = "[";
  const std::string record = R"({"u": 1, "m": 2, "note": ")" + std::string(2000, ',') + "\"},";
  while (text.size() <= max_line_length) text += record;
  EXPECT_EQ(read_u_and_m(text + "]").size(), 2 * (text.size() / record.size()));
}

TEST(TableReader, PassesOverNothingThatMayBeARow) {
  const std::vector<std::tuple<std::string, std::string, std::string>> cases{
      {"u m\n1 2\nSegmentation fault in sn\n", "", "--lines 1-2,4- would"},
      {"u m\n1 2\nfailed\n3 4\n", "", "line 3 'failed'"},
      {"u m\n1 2\n\n0.5 gave a domain error\n", "", "line 4 '0.5 gave"},
      {"u m\n1 2\n\nu m sn\n", "", "line 4 'u m sn'"},
      {"u m\n1 2\n# m u\n1 2\n", "u,m", "line 3: another table"},
      {"t = np.sqrt([\n[1.5, 2],\n[2.5, 3],\n])\n", "u,m", "line 1 't = np.sqrt(['"},
      {"{1.5, exp(2)},\n{2.5, exp(3)},\n", "u,m", "'exp(2)' is not a number"},
      {"{{1.5, Sqrt[2]}, {2.5, 3}}", "u,m", "'Sqrt(2)' is not a number"},
      {"u = np.array([1, 2])\nm = np.sqrt([4, 5])\n", "", "only casts may wrap one"},
      {"u = 1 cm, m = 2\nu = 2 cm, m = 3\n", "u=u", "the headings are 'u (cm),m'"},
      {"m = 0.25\nu\n1\n\nm = 0.5\n", "", "line 5 'm = 0.5'"},
      {"u = 1, m = 2\nu = 1, m = <2\n", "", "line 2 'u = 1, m = <2'"},
      {"0.5 9.9 oops\nu m\n1 2\n", "", "line 1 '0.5 9.9 oops'"},
      {R"({"u": [1, 2], "m": [3, 4], "mine": ["a", "9.9x"]})", "", "column mine"},
      {"u m\n1 2\n# 3 4\n", "", "line 3 '# 3 4'"},
      {"u & m \\\\\n1 & \\ln{2} \\\\\n", "", "is not a number"},
      {"u m\n1 2\n# u cosine\n1 2\n", "", "line 3: a table without"},
      {"u m\n1 2\n\n# sn\n1 2\n", "", "line 4 '# sn'"},
      {"u m\n1 2\n\n**** ****\n", "", "line 4, column u: '****' is not a number"},
      {"u m\n1 2\n\n3 4 could not be worked out\n", "", "line 4 '3 4 could"},
      {"u=1 m=2\nu=1 m=2\n\nu=1 k=0.5\n", "", "line 4 'u=1 k=0.5'"},
      {R"({"u": [1], "m": [2], "sn": []})", "", "column sn: 0 values"},
      {R"({"rows": [{"u": 1, "m": 2}], "more": {"u": 1, "sn": 2}})", "", "column more_u"},
      {"u m\n1 0.5 0.25\n", "", "line 2: 3 cells"},
      {"0.5 ****\n1 2\n", "u,m", "line 1, column m: '****'"},
      {"1,2,3\n", "u,m", "no row of the 2 columns"},
      {"1,2\n", "u,mm", "did you mean 'm'?"},
      {"x,m\n1,2\n", "u=y", "renames 'y', but the headings are 'x,m'"},
      {"f(1, 2);\nf(1, 2);\nf(x/3, 2);\n", "u,m", "'x / 3' is not a number"},
      {"f(1, 2);\nf(1, 2);\nf(-g(1), 2);\nf(1, 2);\n", "u,m", "line 3"},
      {"f(1, 1.23456);\nf(1, 1.23456);\n\ng(1, 1.23456);\n", "u,m", "--lines 1-3"},
      {"f(1,\n 2);\nf(1,\n 2);\nf(1,\n", "u,m", "line 5 'f(1,'"},
      {"f(1,\n 2);\nf(1,\n x);\nf(1,\n 2);\n", "u,m", "--lines 1-2,5- would"},
      {"f(1, 2);\ng(1,\n x);\nf(1, 2);\n", "u,m", "line 2 'g(1, x);'"},
      {"t[4] = {1.5, 2.123456,\n 3.5, 4.123456};\n", "u,m,_,_", "no row of the 4 columns"},
      {"u = [1, 2, 3]\nm = [4, 5]\n", "", "line 2, column m: 2 values, where u has 3"},
      {"u = [1, 2]\nm = [4, 5]\nsn = [1,\n 2,\n", "", "line 3: the file ends within this array"},
      {"u = [1, 2]\nm = [4, 5]\nm = m / 100\n", "", "line 3: 'm = m / 100' changes an array"},
      {"u = [1, 2]\nm = [4, 5]\n\nu = [1, 2]\n", "", "another function; --lines 1-3"},
      {"u = [1, 1.23456]\nm = [4, 5]\nsn = [x, 1.23456]\n", "", "line 3 'sn = [x,"},
      {"u = [1, 1.23456]\nm = [4, 5]\nsn = [1, 1.23456] / 2\n", "", "line 3"},
      {"u = [1, 1.23456]\nm = [4, 5]\n6 7\n", "", "line 3 '6 7'"},
      {"u = [1, 1.23456]\nm = [4, 5]\nsn = [x, 1, 1.23456]\n", "", "line 3"},
      {"u = [1, 1.23456]\nm = [4, 5]\nsn = [1, 2] * 2\n", "", "is no plain array"},
      {"u = [1, 1.23456]\nm = [4, 5]\nsn = [1.5]\n", "", "column sn: 1 values"},
      {"u = [1, 1.23456]\nm = [4, 5]\nm.append(0.5)\n", "", "line 3 'm.append"},
      {"u = [1, 1.23456]\nm = [4, 5]\nexpected = [1.5, 2.5] * 2\n", "", "line 3 'expected ="},
      {"PK\3\4 values.npy", "", "'unzip -p FILE NAME.npy'"},
      {"\x1f\x8b", "", "'gzip -dc FILE'"},
      {R"({"u": [1, 2], "m": [3]})", "", "column m: 1 values, where u has 2"},
      {R"([{"u": 1, "m": 2}, {"u": 1, "k": 2}])", "", "a table without"},
      {R"([{"u": 1, "m": 2}, {"u": 1, "m": 2})", "", "ends before its brackets are closed"},
      {"[[1, 2], ..., [3, 4]]", "u,m", "stands where a number or a list should"},
      {std::string(100, '['), "", "nesting is limited"},
      {as_npy("{'descr': '<f8', 'shape': (2, 2), }", {1, 2, 3}), "u,m", "cut short"},
      {as_npy("{'descr': '<f8', 'shape': (1, 2), }", {1, 2, 3}), "u,m", "more data follows"},
      {as_npy("{'descr': '|O', 'shape': (1, 2), }", {}), "u,m", "the type '|O' is not"},
  };
  for (const auto& [text, columns, cause] : cases) {
    EXPECT_THAT(complaint_about(text, TableOptions{columns}), ::testing::HasSubstr(cause))
        << printable(text, 60);
  }
}

TEST(Headings, AreReadAsPeopleWriteThem) {
  const auto reading = [](const char* text) {
    const Heading heading = read_heading(text);
    return heading.name +
           (heading.arguments.empty() && !heading.unit_text.empty() ? "/" + heading.unit_text
                                                                    : "") +
           (heading.part == Part::imaginary ? " im" : "") +
           (heading.unit == AngleUnit::degrees ? " deg" : "") + ":" + join(heading.arguments, ",");
  };
  const std::vector<std::pair<const char*, const char*>> cases{
      {"F(\u03c6|m)", "F:phi,m"},
      {"$F(\\varphi\\backslash\\alpha)$", "F:phi,alpha"},
      {"Exact CN", "CN:"},
      {"Im(sn(u, k))", "sn im:u,k"},
      {"sn_expected_im", "sn im:"},
      {"phi (deg)", "phi deg:"},
      {"\u03b1\u00b0", "alpha deg:"},
      {"k\u00b2", "m:"},
      {"mc", "m1:"},
      {"sn u", "sn:u"},
      {"K'(k^2)", "Kprime:m"},
      {"\u2118(z;g\u2082,g_3)", "wp:z,g2,g3"},
      {"K(1-k)", "K/1-k:"},
      {"x [cm/s]", "x/cm/s:"},
      {"K (cm)", "K/cm:"},
      {"x/cm", "x/cm:"},
      {"phi/deg", "phi deg:"},
      {"sn-exact", "sn-exact:"},
      {"sn(2u)", "sn/2u:"}};
  for (const auto& [text, expected] : cases) EXPECT_EQ(reading(text), expected);
}

TEST(TableReader, ReadsComplexNumbers) {
  for (const char* text :
       {"u,m\n1-2i,3", "u,m\n1-2j,3", "u,m\n(1,-2),3", "u,m\n(1-2j),3", "u m\n1 - 2im 3",
        "u m\n( 1.0, -2.0) 3", "u,m\n1 - 2*I,3", "u_re,u_im,m\n1,-2,3", "Im(u),m,Re(u)\n-2,3,1"}) {
    EXPECT_EQ(read_u_and_m(text), (Values{{1, -2}, 3})) << text;
  }
}

TEST(TableReader, NamesLineColumnAndCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "t.csv holds no table"},
      {"u,m\n", "line 1: the table has a header but no rows"},
      {"1,2\n3,4\n", "no header"},
      {"1,2\nu,m\n3,4\n", "line 1: a row of numbers above the header"},
      {"u,m\n1,2\n3\n", "line 3: 1 cell where the header in line 1 has 2"},
      {"u,m\n1,5,0,5\n", "decimal commas need quotes or another separator"},
      {"u,m\n1,\n", "line 2, column m: the value is missing"},
      {"u,m\nrad,one\n1,2\n", "line 2, column u: 'rad' is not a number"},
      {"u,m\n1,2\n#N/A,2\n", "line 3, column u: '#N/A' is not a number"},
      {"u,m\n1,2\n(1.5),2\n", "'(1.5)' is not a number"},
      {"u\tm\n1,234\t2\n", "line 2, column u: the comma in '1,234' may mark decimals or thousands"},
      {"u;m\n1.234;0,5\n", "line 2, column u: the point in '1.234' may mark"},
      {"u;m\n0.5;1\n0,5;1\n", "line 3, column u: '0,5' has a comma but '0.5' in line 2"},
      {"id,u,m\n#1,1,2\n2,3,4\n", "line 2 '#1,1,2'"},
      {"u,m,u\n1,2,3\n", "columns 1 and 3 are both u"},
      {"u_re,m\n1,2\n", "there is a column u_re but no u_im"},
      {"u,m,note\n1,2,\"a\n3,4,b\n5,6,c\"\n", "line 2: a quote is opened and not closed"},
      {"u,m\n1,2\0\n"s, "binary data"},
      {"PK\3\4...", "save or unpack it as CSV"},
      {as_utf16("u,m\n1,2\n", false) + "3", "damaged or cut short"},
      {"u,m\n1e99999999,2\n", "exponents are limited"},
      {"u,m\n1," + std::string(max_number_length + 1, '1'), "limit of 20000 characters"},
      {"u,m\n" + std::string(max_line_length + 1, '1'), "line 2: longer than the limit"},
      {"u,m" + std::string(max_columns, ',') + "x\n", "limit of 1000 columns"},
  };
  for (const auto& [text, cause] : cases) {
    EXPECT_THAT(complaint_about(text, std::nullopt), ::testing::HasSubstr(cause))
        << printable(text, 60);
  }
}

TEST(Decoder, WaitsForTheRestOfACharacter) {
  std::string wide = "\xff\xfe\xe9\0\x12\x22\x35\xd8"s;  // ends in half a pair
  Decoder decoder{wide};
  EXPECT_EQ(decoder.take_text(wide), "\u00e9\u2212");
  EXPECT_EQ(decoder.take_text(wide += "\x0b\xdf"), "\U0001d70b");
  EXPECT_EQ(printable("\u00e9\xe9\xed\xa0\x80\U0001d70b\xc2\x85"),
            "\u00e9\\xe9\\xed\\xa0\\x80\U0001d70b\\xc2\\x85");
}

TEST(Numbers, AreReadWithoutRounding) {
  const auto exact = [](const char* text) { return exact_value(read_number(text).value()); };
  EXPECT_EQ(exact("0.1") * 10.0, reference::Exact{1.0});
  EXPECT_EQ(exact("-2.50e400") * exact("4e-401"), reference::Exact{-1.0});
  EXPECT_EQ(exact("-0x1.ep+1-2i"), reference::Exact(std::complex{-3.75, -2.0}));
  for (const char* text : {"", "1e", "1..2", "0x", "1 2", "1e9999999999", "2i+1i"}) {
    EXPECT_FALSE(read_number(text).has_value()) << text;
  }
}

TEST(Numbers, EveryDoubleReadsBackHoweverItIsPrinted) {
  std::mt19937_64 random{1};
  for (int i = 0; i < 2000; ++i) {
    const auto x = std::bit_cast<double>(random());
    if (!std::isfinite(x)) continue;
    for (const char* format : {"%.17g", "%.18e", "%a", "%.40E"}) {
      std::array<char, 64> text{};
      std::snprintf(text.data(), text.size(), format, x);
      const auto number = read_real(text.data());
      ASSERT_TRUE(number && number->value == x && means_double(*number)) << text.data();
    }
  }
  EXPECT_FALSE(means_double(read_real("0.10000000000000000000").value()));
  EXPECT_FALSE(means_double(read_real("0x1.00000000000008p0").value()));
}

}  // namespace
}  // namespace ellcheck
