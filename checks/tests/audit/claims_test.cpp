#include <gmock/gmock.h>

#include <set>

#include "auditing.hpp"
#include "checks/audit/claims/ledger.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"

namespace ellcheck::audit {
namespace {

std::vector<Claim> judged_claims(const std::vector<Entry>& entries) {
  Results results;
  for (const Job& job : claim_jobs(entries, {.work = 0, .explains = false})) job.run(results);
  return results.claims;
}

TEST(ClaimFile, ReadsVersion1) {
  const std::vector<Claim> claims = judged_claims(read_claims(
      read_file(ELLCHECK_SOURCE_DIR "/checks/tests/audit/samples/claims-1.toml"), "sample"));
  ASSERT_EQ(claims.size(), 3U);
  const Claim& first = claims[0];
  EXPECT_EQ(first.id + first.source + first.place + first.summary,
            "quarterA sampleEq. (1)The real half-period");
  EXPECT_EQ(first.conditions,
            "Three real roots. Where kappa = sqrt(e1 - e3); m = (e2 - e3)/(e1 - e3).");
  EXPECT_EQ(first.printed->verdict, FormulaVerdict::fails);
  EXPECT_EQ(first.printed->expected, FormulaVerdict::fails);
  EXPECT_EQ(first.printed->cells.size(), 2U);
  EXPECT_EQ(first.corrected->verdict, FormulaVerdict::holds);
  EXPECT_EQ(first.table_place->corrected, "K/κ");
  EXPECT_EQ(claims[1].id, "claim-2");
  EXPECT_EQ(claims[1].printed->verdict, FormulaVerdict::holds);
  EXPECT_FALSE(claims[2].printed);
  EXPECT_EQ(claims[2].note, "It calls the parameter the modulus.");
}

TEST(ClaimFile, Version1KeepsItsMeaning) {
  // Each claim states the verdict that the first release gave it.
  for (const Claim& claim : judged_claims(
           read_claims(read_file(ELLCHECK_SOURCE_DIR "/checks/tests/audit/samples/meanings-1.toml"),
                       "sample"))) {
    EXPECT_EQ(claim.printed->verdict, claim.printed->expected) << claim.printed->formula;
  }
}

TEST(ClaimFile, ReadsVersion2) {
  const std::vector<Claim> claims = judged_claims(read_claims(
      read_file(ELLCHECK_SOURCE_DIR "/checks/tests/audit/samples/claims-2.toml"), "sample"));
  ASSERT_EQ(claims.size(), 3U);
  for (const Claim& claim : claims)
    EXPECT_EQ(claim.printed->verdict, claim.printed->expected) << claim.id;
  EXPECT_EQ(claims[1].printed->reading->notation, "mathematica");
  EXPECT_EQ(claims[2].statement, "K is least at k = 1.");
  EXPECT_EQ(claims[2].corrected_statement, "K is least at k = 0.");
}

TEST(ClaimFile, Version2KeepsItsMeaning) {
  for (const Claim& claim : judged_claims(
           read_claims(read_file(ELLCHECK_SOURCE_DIR "/checks/tests/audit/samples/meanings-2.toml"),
                       "sample"))) {
    EXPECT_EQ(claim.printed.value().verdict, claim.printed.value().expected) << claim.id;
  }
  const std::vector<Entry> unread = read_claims(R"(version = 2
      claim = [{note = "Not read: why"}, {formula = '\begin{pmatrix}1&2\end{pmatrix} = 12'}])",
                                                "f");
  EXPECT_TRUE(unread.at(0).is_unread && unread.at(1).is_unread);
}

TEST(ClaimFile, ReadsVersion3) {
  const std::vector<Entry> entries = read_claims(
      read_file(ELLCHECK_SOURCE_DIR "/checks/tests/audit/samples/claims-3.toml"), "sample");
  ASSERT_EQ(entries.size(), 5U);
  EXPECT_TRUE(entries.back().is_unread);
  for (const Claim& claim : judged_claims({entries.begin(), entries.end() - 1}))
    EXPECT_EQ(claim.printed->verdict, FormulaVerdict::holds) << claim.id;
}

TEST(ClaimFile, ErrorsNameTheLineAndTheCause) {
  const std::string start = "version = 1\n[[claim]]\n";
  const std::string sound = start + "formula = '1 = 1'\n";
  const std::vector<std::pair<std::string, std::string>> faults{
      {"", "must start with 'version = 3'"},
      {"version = 4", "reads 'version = 1' to 'version = 3'"},
      {sound + "reading = 'sin'", "did you mean 'sine'?"},
      {sound + "notation = 'latx'", "did you mean 'latex'?"},
      {sound + "modulus = 'yes'", "true or false"},
      {"version = 1", "no [[claim]]"},
      {start + "formula = '1 = ", "line 3"},
      {start + "formula = '1 = '", "f, line 3: column 5 of the formula"},
      {start + "formual = '1 = 1'", "did you mean 'formula'?"},
      {start + "formula = 1", "must be text"},
      {start + "summary = 'No formula'", "needs a 'formula'"},
      {sound + "expected = 'fail'", "did you mean 'fails'?"},
      {sound + "setting = 'top'", "no [setting.top]"},
      {sound + "conventions = 'dmlf'", "did you mean 'dlmf'?"},
      {sound + "summary = 'Long enough to be on the heap'\ncorrection = '1 = '",
       "line 5: column 5"},
      {sound + "table = { name = 'Long enough to be on the heap', row = 1 }", "'row' must be text"},
      {sound + "cases = '++'", "not one of (-,-)"},
      {sound + "id = 'a'\n[[claim]]\nid = 'a'\nnote = 'b'", "used twice"}};
  for (const auto& fault : faults) {
    EXPECT_THAT([&] { return read_claims(fault.first, "f"); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(fault.second)));
  }
}

TEST(Ledger, CoversEveryEquationAndTableCell) {
  std::set<std::string> ids;
  std::set<std::string> cells;
  for (const Entry& entry : paper_claims()) {
    EXPECT_TRUE(ids.insert(entry.claim.id).second) << entry.claim.id;
    const bool erratum =
        entry.expected != FormulaVerdict::holds && !entry.claim.id.starts_with("convention-");
    EXPECT_EQ(entry.corrected.has_value(), erratum) << entry.claim.id;
    EXPECT_EQ(entry.claim.statement.has_value(), erratum) << entry.claim.id;
    if (const auto& place = entry.claim.table_place)
      cells.insert(place->table + " " + place->row + place->column);
  }
  for (const auto& [prefix, count] : {std::pair{"eq-", 77}, {"eq-A", 7}, {"eq-B", 5}}) {
    for (int i = 1; i <= count; ++i)
      EXPECT_TRUE(ids.contains(prefix + std::to_string(i))) << prefix << i;
  }
  EXPECT_EQ(cells.size(), 6U * 7 + 6 * 5);
}

}  // namespace
}  // namespace ellcheck::audit
