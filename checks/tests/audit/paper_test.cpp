#include "checks/audit/claims/paper.hpp"

#include <gmock/gmock.h>

#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"

namespace ellcheck::audit {
namespace {

using testing::HasSubstr;

TEST(Paper, GivesEachDisplayWithItsNumberAndLine) {
  std::vector<std::string> found;
  for (const Entry& entry :
       read_paper(read_file(ELLCHECK_SOURCE_DIR "/checks/tests/audit/fuzz/formula-seeds/paper.tex"),
                  "p.tex", {}))
    found.push_back(entry.claim.place + ": " +
                    (entry.printed ? entry.printed->formula : entry.claim.note));
  EXPECT_THAT(found, testing::ElementsAre(
                         R"(Eq. (1), line 10: \operatorname{sn}^2 u + {\rm cn}^2 u = 1)",
                         R"(Eq. (2), line 13: K(0) &= \frac{ \pi }{2} \\ &= E(0))",
                         R"(Eq. (3a), line 15: E(1) &= 1)", R"(line 17: e_1 + e_2 + e_3 = 0)",
                         HasSubstr(R"(line 18: Not read: column 3 of the formula: '\approx')"),
                         R"(Eq. (A1), line 20: g_3 = 4 e_1 e_2 e_3)"));
}

TEST(Paper, NamesEachPlaceWhereADisplayMayHide) {
  std::vector<std::string> unread;
  for (const Entry& entry : read_paper(R"(\newtheorem{lemma}{Lemma} \parindent=0pt
      \begin{lemma} \[ 1 = 1 \] \end{lemma} \includegraphics[width=3cm]{a_b}
      \begin{dgroup} 1 = 2
      \end{dgroup} \begin{verbatim} a = $b \end{verbatim}
      \input{more}
      \beq 1 = 2 \eeq
      It costs $5. \[ 2 = 2 \])",
                                       "p.tex", {})) {
    if (entry.is_unread) unread.push_back(entry.claim.place + ": " + entry.claim.note);
  }
  EXPECT_THAT(unread, testing::ElementsAre(
                          HasSubstr("line 3: Not read: unknown environment 'dgroup'"),
                          HasSubstr("line 5: Not read: \\input"),
                          HasSubstr("line 6: Not read: '='"), HasSubstr("line 7: Not read")));
}

TEST(Paper, ErrorsNameTheCause) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"Only $x = 1$ inline.", "p.tex has no displayed formula"},
      {"\n\\begin{equation} x = 1", "p.tex, line 2: this display has no \\end{equation}"},
      {R"(\def\a{\a\a\a\a\a\a} \[\a\])", "with its macros written out, it is too long"}};
  for (const auto& fault : faults) {
    EXPECT_THAT([&] { return read_paper(fault.first, "p.tex", {}); },
                testing::ThrowsMessage<InputError>(HasSubstr(fault.second)));
  }
}

}  // namespace
}  // namespace ellcheck::audit
