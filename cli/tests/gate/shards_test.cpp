#include <gmock/gmock.h>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::HasSubstr;

void run_in_three_shards(const Scratch& scratch, const std::string& command) {
  (void)scratch.run("for i in 1 2 3; do ellcheck " + command + " --shard $i/3 --out $i.json; done");
}

void expect_merge_gives_whole(const std::string& command) {
  const Scratch scratch;
  run_in_three_shards(scratch, command);
  (void)scratch.run("OMP_NUM_THREADS=1 ellcheck " + command + " --out one.json");
  (void)scratch.run("OMP_NUM_THREADS=5 ellcheck " + command + " --out five.json");
  const Outcome merged = scratch.run("ellcheck merge 3.json 1.json 2.json");
  ASSERT_EQ(merged.status, 0) << merged.err;
  EXPECT_THAT(merged.out, HasSubstr("round-numbers"));
  EXPECT_TRUE(merged.out == scratch.read("one.json"));
  EXPECT_TRUE(merged.out == scratch.read("five.json"));
}

TEST(Shards, AGateIsTheSameHoweverItIsSplit) {
  expect_merge_gives_whole("gate --impl boost --level quick --only dn --only E");
}

TEST(Shards, AHuntIsTheSameHoweverItIsSplit) { expect_merge_gives_whole("hunt wp --points 2000"); }

TEST(Shards, MissingRepeatedAndMismatchedOnesAreRefused) {
  const Scratch scratch;
  run_in_three_shards(scratch, "gate --level quick --only K");
  (void)scratch.run("ellcheck gate --level quick --only K --seed 1 --shard 3/3 --out other.json");
  const std::vector<std::pair<std::string, std::string>> cases{
      {"merge 1.json 3.json", "shard 2/3 is missing"},
      {"merge 1.json 2.json 2.json 3.json", "shard 2/3 is repeated"},
      {"merge 1.json 2.json other.json", "differ in their seed"},
      {"gate --from 1.json", "is shard 1/3"}};
  for (const auto& [line, message] : cases) {
    const Outcome outcome = scratch.run("ellcheck " + line);
    EXPECT_EQ(outcome.status, 2) << line;
    EXPECT_THAT(outcome.err, HasSubstr(message));
  }
  EXPECT_EQ(scratch.run("ellcheck merge [123].json | ellcheck gate --from - --only K").status, 0);
}

}  // namespace
}  // namespace ellcheck::testing
