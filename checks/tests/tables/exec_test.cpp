#include <gmock/gmock.h>

#include <cmath>

#include "checks/candidates/exec/exec_candidate.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

/// A program whose sn is just u, and which runs `mischief` in the row where u is 37.
CandidatePtr program_with(const std::string& mischief, double timeout = 60) {
  const std::string script = R"(read -r head; [ "$head $*" = "u,m sn" ] || { echo no >&2; exit 1; }
    echo sn; while IFS=, read -r u m; do if [ "$u" = 37 ]; then )" +
                             mischief + R"(; else echo "$u"; fi; done)";
  return make_exec_candidate(
      {"sh -c " + shell_quote(script) + " program", "", std::chrono::duration<double>{timeout}});
}

Replies replies_of(const Candidate& candidate, const std::vector<std::string>& ids) {
  std::vector<Point> points(50);
  for (std::size_t u = 0; u < points.size(); ++u) points[u] = {{static_cast<double>(u), 0.5}};
  Functions functions;
  for (const auto& id : ids) functions.push_back(&function_with_id(id));
  return candidate.evaluate(functions, points);
}

void expect_only_row_37_fails(const Candidate& candidate, const std::string& cause) {
  const auto replies = replies_of(candidate, {"sn"}).at(0);
  ASSERT_EQ(replies.size(), 50U);
  EXPECT_TRUE(replies[37].malfunction);
  EXPECT_THAT(replies[37].refusal, HasSubstr(cause));
  for (std::size_t u = 0; u < replies.size(); ++u) {
    if (u == 37) continue;
    EXPECT_EQ(replies[u].refusal, "") << u;
    EXPECT_EQ(replies[u].value, static_cast<double>(u));
  }
}

TEST(ExecCandidate, FindsTheRowThatCrashesAndAnswersTheRest) {
  expect_only_row_37_fails(*program_with("kill -SEGV $$"),
                           "crashed (Segmentation fault): at u=37 m=0.5");
  expect_only_row_37_fails(*program_with("echo oh dear >&2; exit 4"),
                           "exited with status 4: at u=37 m=0.5; oh dear");
}

TEST(ExecCandidate, FindsTheRowThatHangs) {
  expect_only_row_37_fails(*program_with("sleep 600", 8),
                           "hung, and was stopped at the timeout: at u=37");
}

TEST(ExecCandidate, FindsRubbish) {
  expect_only_row_37_fails(*program_with("echo banana"), "'banana' is not a number");
  expect_only_row_37_fails(*program_with(":"), "returned too few rows: at u=37");
  expect_only_row_37_fails(*program_with("echo 1; echo 2"), "returned too many rows: at u=37");
  expect_only_row_37_fails(*program_with("yes 1"), "flooded its output");
}

TEST(ExecCandidate, AnExponentBeyondEveryRangeIsAnOverflow) {
  const Reply reply = replies_of(*program_with("echo -1e49081298259"), {"sn"})[0][37];
  EXPECT_EQ(reply.refusal, "");
  EXPECT_EQ(reply.value, -HUGE_VAL);
}

TEST(ExecCandidate, AMissingFunctionSparesTheOthers) {
  const auto replies = replies_of(*program_with("echo 37"), {"cn", "sn"});
  EXPECT_TRUE(replies[0][5].malfunction);
  EXPECT_THAT(replies[0][5].refusal, AllOf(HasSubstr("even at u="), HasSubstr("; no")));
  EXPECT_EQ(replies[1][5].value, 5.0);
}

TEST(ExecCandidate, OffersWhatATrialRowShows) {
  const Offer offer = program_with(":")->offer(function_with_id("sn"));
  EXPECT_EQ(offer.forms, std::vector{ParameterForm::m});
  EXPECT_FALSE(offer.complex);
  EXPECT_EQ(offer.note, "the program declines k, m1, complex input");
}

TEST(ExecCandidate, SaysWhenThereIsNoSuchProgram) {
  EXPECT_THAT(replies_of(*make_exec_candidate({"./no-such-program"}), {"sn"})[0][0].refusal,
              HasSubstr("could not be started"));
  EXPECT_THROW(static_cast<void>(make_exec_candidate({" "})), InputError);
}

}  // namespace
}  // namespace ellcheck
