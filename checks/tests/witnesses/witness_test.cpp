#include <gtest/gtest.h>

#include <set>

#include "checks/candidates/implementations/boost_candidate.hpp"
#include "checks/candidates/implementations/make_candidate.hpp"
#include "checks/functions/witnesses/witness_jobs.hpp"

namespace ellcheck {
namespace {

/// Our library, with each value multiplied by a factor.
class ScaledLibrary final : public Candidate {
 public:
  explicit ScaledLibrary(double factor) : factor_{factor} {}
  [[nodiscard]] std::string name() const override { return "lib"; }
  [[nodiscard]] std::string description() const override { return "a planted fault"; }
  [[nodiscard]] std::string impl() const override { return "lib"; }
  [[nodiscard]] bool is_own() const override { return true; }
  [[nodiscard]] Replies evaluate(const Functions& functions,
                                 std::span<const Point> points) const override {
    Replies replies = library_->evaluate(functions, points);
    for (auto& of_function : replies) {
      for (Reply& reply : of_function) reply.value *= factor_;
    }
    return replies;
  }

 private:
  CandidatePtr library_ = make_candidate("lib");
  double factor_;
};

std::vector<Cell> witness_cells(const CandidatePtr& candidate) {
  Results results;
  for (const Job& job : witness_jobs({.level = Level::quick, .candidates = {candidate}})) {
    job.run(results);
  }
  return results.cells;
}

TEST(Witnesses, AgreeWithTheLibrary) {
  std::set<std::string> ids;
  for (const Cell& cell : witness_cells(make_candidate("lib"))) {
    EXPECT_EQ(cell.verdict, Verdict::pass) << cell.key.id() << ": " << cell.statistics.max;
    EXPECT_TRUE(ids.insert(cell.key.id()).second) << cell.key.id();
  }
  EXPECT_EQ(ids.count("witness-boost.dn.zeros-and-poles"), 1U);
  EXPECT_EQ(ids.count("witness-ode.sigma-complex.(0,-)"), 1U);
}

TEST(Witnesses, EachCellCatchesAFaultOfFourUlps) {
  const std::vector<Cell> cells = witness_cells(std::make_shared<ScaledLibrary>(1 + 0x1p-50));
  ASSERT_FALSE(cells.empty());
  for (const Cell& cell : cells) {
    ASSERT_EQ(cell.verdict, Verdict::fail) << cell.key.id();
    EXPECT_TRUE(cell.worst.at(0).replay.starts_with("ellcheck eval ")) << cell.key.id();
  }
}

TEST(Witnesses, HearOnlyTheLibrary) { EXPECT_TRUE(witness_cells(make_boost_candidate()).empty()); }

}  // namespace
}  // namespace ellcheck
