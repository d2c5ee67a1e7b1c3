// Tests the tester: the default gate must catch each fault that is planted in our library.

#include <gtest/gtest.h>

#include <iostream>

#include "checks/candidates/implementations/library.hpp"
#include "checks/candidates/plan.hpp"
#include "checks/functions/cells/jobs.hpp"
#include "checks/gate/gate.hpp"
#include "checks/model/verdict_count.hpp"
#include "checks/run/gather.hpp"
#include "checks/run/runner.hpp"
#include "faults.hpp"

namespace ellcheck::testing {
namespace {

constexpr std::string_view unspoilt = "unspoilt";

class Mutant final : public Candidate {
 public:
  explicit Mutant(Fault fault) : fault_{std::move(fault)} {}

  [[nodiscard]] std::string name() const override {
    return fault_.function_id + ": " + fault_.description;
  }
  [[nodiscard]] std::string description() const override { return ""; }
  [[nodiscard]] std::string impl() const override { return ""; }
  [[nodiscard]] bool is_own() const override { return true; }  // and so is held to our rules
  [[nodiscard]] Offer offer(const Function& function) const override {
    return {.offered = function.id == fault_.function_id,
            .complex = fault_.complex,
            .complex_throughout = fault_.complex_throughout};
  }

  [[nodiscard]] Replies evaluate(const Functions& functions,
                                 std::span<const Point> points) const override {
    Replies replies(1);
    for (const Point& point : points) {
      const LibraryCall call{functions[0], point, sound_value(*functions[0], point)};
      const bool exposed = point.is_complex() == fault_.complex &&
                           is_complex_throughout(*functions[0], point) == fault_.complex_throughout;
      replies[0].push_back(
          {exposed && fault_.strikes(call) ? fault_.wrong_value(call) : call.value});
    }
    return replies;
  }

 private:
  Fault fault_;
};

void expect_all_caught(const std::vector<Fault>& faults, Level level = Level::standard) {
  // One run judges all mutants, and the unspoilt library too, which shows that the faults are
  // what fails them.
  RunRequest request;
  request.plan.level = level;
  for (const Fault& fault : faults) {
    request.plan.candidates.push_back(std::make_shared<Mutant>(fault));
    request.only.emplace_back(function_with_id(fault.function_id).name);
    if (function_with_id(fault.function_id).always_complex || fault.complex_throughout) {
      Fault harmless = fault;  // stands in for the library, which has no such values
      harmless.description = unspoilt;
      harmless.strikes = [](const LibraryCall& /*call*/) { return false; };
      request.plan.candidates.push_back(std::make_shared<Mutant>(std::move(harmless)));
    }
  }
  request.plan.candidates.push_back(make_library_candidate());
  // As a shard, it spends no time on the places of the faults.
  Provenance run = provenance_of(request);
  run.shard.count = 2;
  Results results = gather(run, run_share(function_jobs(request), {}, {}), {});
  results.provenance.shard = {};
  // Each mutant has just one of the functions, and need not have the others.
  results.provenance.only.clear();
  results.unjudged.clear();

  std::size_t caught = 0;
  for (const CandidatePtr& candidate : request.plan.candidates) {
    const Verdict verdict = verdict_of(results_of(results, candidate->name()));
    const bool planted = candidate->name() != "lib" && !candidate->name().ends_with(unspoilt);
    EXPECT_EQ(name_of(verdict), planted ? "fail" : "pass") << candidate->name();
    if (planted && verdict == Verdict::fail) ++caught;
  }
  std::cout << "caught " << caught << " of " << faults.size() << " planted faults\n";
}

TEST(PlantedFaults, InTheJacobiFunctionsAreCaught) { expect_all_caught(jacobi_faults()); }
TEST(PlantedFaults, InTheIntegralsAreCaught) { expect_all_caught(integral_faults()); }
TEST(PlantedFaults, InTheWeierstrassFunctionsAreCaught) { expect_all_caught(weierstrass_faults()); }
TEST(PlantedFaults, InTheRelativesAreCaught) { expect_all_caught(relative_faults(), Level::quick); }
TEST(PlantedFaults, InTheThetaFunctionsAreCaught) {
  expect_all_caught(theta_faults(), Level::quick);
}
TEST(PlantedFaults, AtComplexArgumentsAreCaught) {
  expect_all_caught(complex_faults(), Level::quick);
}

}  // namespace
}  // namespace ellcheck::testing
