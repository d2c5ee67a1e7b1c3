#pragma once

#include <map>
#include <string>
#include <vector>

#include "checks/candidates/candidate.hpp"
#include "checks/catalogue/regions/region.hpp"
#include "checks/functions/defects/collector.hpp"
#include "checks/judge/error.hpp"
#include "checks/judge/explain/diagnosis.hpp"
#include "checks/judge/grading/grader.hpp"
#include "checks/judge/tally.hpp"
#include "checks/model/results.hpp"

namespace ellcheck {

/// One function of a candidate, through its plain or its batch interface: a row of the tables.
struct Subject {
  CandidatePtr candidate;
  std::string owner;  ///< The name of `candidate`, or of the one whose batch interface that is.
  const Function* function = nullptr;
  Offer offer;

  /// A stated grade goes before a stated budget. Without either, a candidate is held to stable, and
  /// our library to what it promises.
  [[nodiscard]] Rule rule(bool complex) const;
  [[nodiscard]] bool takes(ParameterForm form) const;
  /// If not, it has no cell there.
  [[nodiscard]] bool is_asked_in(const regions::Region& region) const;
  /// The form of the parameter in which it is asked for the region's points.
  [[nodiscard]] ParameterForm form_in(const regions::Region& region) const;
};

/// What the candidates offer of these functions, for real or for complex arguments.
[[nodiscard]] std::vector<Subject> subjects_of(const std::vector<CandidatePtr>& candidates,
                                               const Functions& functions, bool complex);

/// The subject's cell in a region, with its names and rule and no points yet.
[[nodiscard]] Cell blank_cell(const Subject& subject, const std::string& table,
                              const regions::Region& region, bool complex);

/// Turns a subject's replies in one region into a cell, and into findings.
class FunctionTally {
 public:
  /// The region lends its names and rules; the points come from the caller.
  FunctionTally(Subject subject, const std::string& table, const regions::Region& region,
                bool complex);

  [[nodiscard]] const Subject& subject() const { return subject_; }

  /// Returns what it has recorded. `grader` is for the point.
  Observation add(const Point& point, const Reply& reply, const reference::Value& truth,
                  Grader& grader);
  /// So many values that were measured without the reference, and are not the worst.
  void add_counted(const Observation& observation, std::uint64_t count, bool everyday);
  void add_unclaimed() { tally_.add_unclaimed(); }

  void finish(Results& results) const;

 private:
  void count_kinds(const Observation& observation, std::uint64_t count, bool everyday);
  [[nodiscard]] Observation observe(const Point& point, const Reply& reply,
                                    const reference::Value& truth, Grader& grader) const;
  [[nodiscard]] WorstPoint describe_point(const Point& point, const Reply& reply,
                                          const reference::Value& truth);

  Subject subject_;
  const regions::Region* region_;
  NumberType type_ = subject_.candidate->type();
  Tally tally_;
  defects::Collector collector_;
  std::map<std::string, Point> described_;       ///< By WorstPoint::input.
  std::map<std::string, Finding> malfunctions_;  ///< The first of each kind.
  std::vector<GivenValue> for_diagnosis_;
  std::vector<std::string> fatal_inputs_;
  GradeCounts everyday_;
  std::uint64_t lost_ = 0;
  std::optional<Point> first_on_other_branch_;
  std::optional<Point> first_false_zero_;  ///< Of a derivative.
};

}  // namespace ellcheck
