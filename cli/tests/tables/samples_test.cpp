// The files in samples/ have the forms in which people publish tables. Their numbers are from
// mpmath at 60 digits, and are wrong only where a case below says so.

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "checks/support/text.hpp"
#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

struct SampleCase {
  std::string command;
  int status;
  std::vector<std::string> said;
};

void expect_outcomes(const std::vector<SampleCase>& cases) {
  const std::string folder = shell_quote(ELLCHECK_SOURCE_DIR "/cli/tests/tables/samples");
  const std::string program = "cd " + folder + " && ellcheck ";
  for (const auto& [command, status, said] : cases) {
    const Outcome outcome = run(program + command);
    EXPECT_EQ(outcome.status, status) << command << "\n" << outcome.out << outcome.err;
    for (const std::string& words : said) {
      EXPECT_THAT(outcome.out + outcome.err, ::testing::HasSubstr(words)) << command;
    }
  }
}

TEST(Samples, NothingWrongOrUnjudgedPasses) {
  expect_outcomes({
      {"grade call-header-wrong-column.csv", 1, {"FAIL K, line", "taken for the modulus"}},
      {"grade two-headers.txt", 1, {"FAIL cn, line 4", "2 rows in 2 tables"}},
      {"grade two-headers.txt --columns u,m,sn", 2, {"line 3: another table", "--lines 1-2"}},
      {"grade two-headers.txt --lines 1-2", 0, {"1 row"}},
      {"grade zeros.csv", 3, {"no significant digit"}},
      {"grade long-but-wrong.csv", 0, {"printed to 50 digits, of which about 24 are right"}},
      {"grade long-but-wrong.csv --digits 45", 1, {"right digits, needed 45"}},
      {"grade long-but-wrong.csv --digits 23", 0, {"judged to 23 digits"}},
      {"grade phi.csv", 1, {"phi=1 m=0.5"}},
      {"eval sn --input m-then-k.txt", 2, {"line 3: another table begins here"}},
      {"eval E --input theta.csv", 3, {"column theta: it may be an argument"}},
      {"eval E --input theta.csv --columns phi=theta", 0, {"phi,m,E\n1,0.5,0.927329883"}},
  });
}

TEST(Samples, EveryFormIsReadAsItIs) {
  expect_outcomes({
      {"grade call-headers.txt", 0, {"\nK  ", "\nE  "}},
      {"grade suffixed-names.csv", 0, {"\nsn  ", "\ncn  "}},
      {"grade columns.json", 0, {"\ndn  ", "6 rows"}},
      {"grade r-write-table.txt", 0, {"1 row"}},
      {"grade pandas-nan.csv", 0, {"2 rows"}},
      {"grade excel.csv", 0, {"General format"}},
      {"grade headerless.csv --columns phi,m,F", 0, {"6 rows"}},
      {"grade array.npy --columns phi,m,F", 0, {"6 rows"}},
      {"grade initialiser.ipp --columns k,K", 0, {"6 rows", "Generated test data"}},
      {"grade labelled-cells.proto.txt --columns u,m,sn", 0, {"6 rows"}},
      {"grade modular-angle.csv --degrees", 0, {"6 rows"}},
      {"grade amplitude-degrees.txt k=0.6 --degrees", 0, {"6 rows"}},
      {"grade program-output.txt --format csv",
       1,
       {"Exact CN,pass", "\"CN(U,M)\",fail", "the sign is wrong", "Exact SN,pass", "M)\",pass"}},
  });
}

TEST(Samples, ColumnsAreProposedButNeverAssumed) {
  expect_outcomes({
      {"grade headerless.csv", 2, {"try: ellcheck grade headerless.csv --columns phi,m,F\n"}},
      {"grade array.npy", 2, {"this fits --columns phi,m,F,"}},
      {"grade initialiser.ipp", 2, {"this fits --columns k,K,"}},
      {"grade labelled-cells.proto.txt", 2, {"this fits --columns u,m,sn,"}},
      {"grade amplitude-degrees.txt --lines 2- k=0.6", 2, {"fits --columns phi,F,E --degrees,"}},
  });
}

TEST(Samples, TheCauseOfAFailureIsNamedWithItsOption) {
  expect_outcomes({
      {"grade modular-angle.csv", 1, {"Try: ellcheck grade modular-angle.csv --degrees\n"}},
      {"grade rounded-inputs.txt", 1, {"give --inputs rounded"}},
      {"grade rounded-inputs.txt --inputs rounded", 0, {}},
      {"grade exact-angles.csv", 1, {"give --inputs rounded"}},
      {"grade exact-angles.csv --inputs rounded", 0, {}},
      {"grade decimal-inputs.csv", 1, {"give --inputs exact"}},
      {"grade decimal-inputs.csv --inputs exact", 0, {}},
      {"grade chopped.csv", 1, {"chopped, not rounded; give --printed chopped"}},
      {"grade chopped.csv --printed chopped", 0, {}},
      {"grade call-headers.txt --printed chopped", 1, {}},
      {"grade varying-digits.txt", 1, {"varies from cell to cell; give --printed varying"}},
      {"grade varying-digits.txt --printed varying", 0, {}},
      {"grade other-branch.csv", 1, {"real part is the principal value"}},
      {"grade other-preimage.csv", 1, {"another valid inverse"}},
  });
}

}  // namespace
}  // namespace ellcheck::testing
