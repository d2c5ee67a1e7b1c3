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
      {"grade long-but-wrong.csv", 1, {"printed to 50 digits", "needed the printed digits"}},
      {"grade long-but-wrong.csv --digits 45", 1, {"needed 45 right digits"}},
      {"grade long-but-wrong.csv --digits 23", 0, {"23 right digits"}},
      {"grade long-digits.csv", 1, {"with 16."}},
      {"grade long-digits.csv --digits 16", 0, {}},
      {"grade long-digits.csv --max-ulp 1", 0, {}},
      {"grade unknown-column.csv", 3, {"NOT JUDGED column mine"}},
      {"grade unknown-column.csv --skip-other-columns", 0, {"set aside column mine"}},
      {"grade heading-word.csv", 3, {"NOT JUDGED column dn (delta amplitude)"}},
      {"grade gradient.csv", 1, {"FAIL dK/dm, line 3"}},
      {"grade crashed.txt", 3, {"Segmentation fault"}},
      {"grade call-dropped.txt", 2, {"np.sqrt"}},
      {"grade side-by-side.txt", 1, {"m=0.9"}},
      {"grade wide-rows.csv --columns g2,g3,z,wp,z,wp,z,wp", 1, {"123.0"}},
      {"grade tabular-thinspace.tex", 1, {"1.6857599999"}},
      {"grade six-digits.csv", 0, {"in the last digit"}},
      {"grade six-digits.csv --max-ulp 0.5", 3, {"in the last digit", "too few to show"}},
      {"grade misrounded.csv", 0, {"faithful"}},
      {"grade misrounded.csv --require rounded --format csv", 1, {",inf,3,0,0,"}},
      {"grade stable-disc.csv --require stable", 1, {}},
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
      {"grade tabular.tex", 0, {"2 rows"}},
      {"grade tabular-times10.tex", 0, {"2 rows"}},
      {"grade complex-scalars.txt m=0.25", 0, {"1 row"}},
      {"grade blocks.txt", 0, {"6 rows"}},
      {"grade tight-field.txt --columns m,phi,F,_", 0, {"4 rows"}},
      {"grade tab-and-blanks.txt --columns n,m,Pi,Pi", 0, {"4 rows"}},
      {"grade phi-over-pi.csv --let 'phi = pi*c1'", 0, {"4 rows"}},
      {"grade imaginary-tau.csv --let 'tau = i*c2'", 0, {"5 rows"}},
      {"grade theta-heat.csv --let 'z = pi*nu' --let 'q = exp(-pi^2*x)'", 0, {"5 rows"}},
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
      {"grade array.npy", 2, {"--columns phi,m,F\n"}},
      {"grade initialiser.ipp", 2, {"--columns k,K\n"}},
      {"grade labelled-cells.proto.txt", 2, {"--columns u,m,sn\n"}},
      {"grade amplitude-degrees.txt --lines 2- k=0.6",
       2,
       {"--columns phi,F,E --lines 2- --degrees\n"}},
      {"grade wide-rows.csv", 2, {"--columns g2,g3,z,wp,z,wp,z,wp\n"}},
      {"grade complex-KE.txt", 2, {"--columns m,K_re,K_im,E_re,E_im\n"}},
      {"grade complex-KE.txt --columns m,K_re,K_im,E_re,E_im", 0, {}},
  });
}

TEST(Samples, AdviceForLinesWorks) {
  const std::string grade =
      "ellcheck grade " +
      shell_quote(ELLCHECK_SOURCE_DIR "/cli/tests/tables/samples/warning-inside.txt");
  const Outcome followed = run(grade + " $(" + grade + " 2>&1 | grep -o -e '--lines [-0-9,]*')");
  EXPECT_EQ(followed.status, 0) << followed.out << followed.err;
  EXPECT_THAT(followed.out, ::testing::HasSubstr("4 rows"));
}

TEST(Samples, TheCauseOfAFailureIsNamedWithItsOption) {
  expect_outcomes({
      {"grade modular-angle.csv", 1, {"Try: ellcheck grade modular-angle.csv --degrees\n"}},
      {"grade rounded-inputs.txt", 1, {"give --inputs rounded"}},
      {"grade rounded-inputs.txt --inputs rounded", 0, {}},
      {"grade exact-angles.csv --max-ulp 0.5", 1, {"give --inputs rounded"}},
      {"grade exact-angles.csv --max-ulp 0.5 --inputs rounded", 0, {}},
      {"grade decimal-inputs.csv --max-ulp 1", 1, {"give --inputs exact"}},
      {"grade decimal-inputs.csv --max-ulp 1 --inputs exact", 0, {}},
      {"grade chopped.csv", 1, {"chopped, not rounded; give --printed chopped"}},
      {"grade chopped.csv --printed chopped", 0, {}},
      {"grade call-headers.txt --printed chopped", 1, {}},
      {"grade varying-digits.txt", 1, {"varies from cell to cell; give --printed varying"}},
      {"grade varying-digits.txt --printed varying", 0, {}},
      {"grade other-branch.csv", 1, {"real part is the principal value"}},
      {"grade other-am.csv", 1, {"another branch of am"}},
      {"grade other-preimage.csv", 1, {"another valid inverse"}},
  });
}

}  // namespace
}  // namespace ellcheck::testing
