#pragma once

#include <complex>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "checks/candidates/argument_range.hpp"
#include "checks/catalogue/conventions/convention.hpp"
#include "checks/catalogue/function.hpp"
#include "checks/judge/reply.hpp"
#include "checks/model/results.hpp"

namespace ellcheck {

/// replies[f][p] belongs to function f at point p.
using Replies = std::vector<std::vector<Reply>>;

/// What a candidate says that it can do with a function.
struct Offer {
  bool offered = true;
  bool complex = true;
  /// The forms of the parameter that it takes exactly, the preferred one first.
  std::vector<ParameterForm> forms{parameter_forms.begin(), parameter_forms.end()};
  std::string note;  ///< Shown with each of its cells: "derived from Boost's Jacobi functions".
  std::vector<ArgumentRange> domain;  ///< It is not asked for points outside.
  std::optional<Tolerance> budget;    ///< Its user has stated one, in place of a grade.
  bool derived = false;    ///< ellcheck builds it from other functions of the candidate's.
  bool degenerate = true;  ///< Whether the domain includes the lattices with Delta = 0.
  std::vector<std::string> left_out;  ///< The regions in which it is not asked.
  bool any_branch = false;            ///< Whether another branch than the principal one is right.
  /// Whether it takes every argument complex, beyond Function::complex_arguments().
  bool complex_throughout = false;
  std::string why_not;  ///< What a program said when it was asked for a function that it lacks.

  /// Whether the point lies in the domain.
  [[nodiscard]] bool claims(const Function& function, const Point& point) const;
  [[nodiscard]] bool has_domain_of(const Offer& other) const {
    return domain == other.domain && degenerate == other.degenerate;
  }
  [[nodiscard]] bool leaves_out(const std::string& region) const;
};

/// The roots, half-periods and eta values that a program is asked for (catalogue/labels.hpp).
struct AskedLabels {
  Functions functions;
  ConventionPtr convention;  ///< The one that it must follow; null if any will do.
};

/// An implementation under test: our library, Boost, a user's program or a user's lambda.
/// Every member may be called from several threads at once.
class Candidate {
 public:
  virtual ~Candidate() = default;

  /// A label for tables.
  [[nodiscard]] virtual std::string name() const = 0;
  [[nodiscard]] virtual std::string description() const = 0;
  /// The version of the library, if its user has stated one.
  [[nodiscard]] virtual std::string version() const { return {}; }
  /// What follows --impl in a replay command, unquoted. Empty if no command can reach it.
  [[nodiscard]] virtual std::string impl() const = 0;
  /// Whether it is ellcheck's own library, which promises more and may record no fault.
  [[nodiscard]] virtual bool is_own() const { return false; }
  /// Whether a run has to judge this function. It tells that without running a program.
  [[nodiscard]] virtual bool owes(const Function& function) const {
    const Offer stated = offer(function);
    return stated.offered && !stated.derived;
  }
  [[nodiscard]] virtual Offer offer(const Function& /*function*/) const { return {}; }
  /// The type in which it computes. The points that it is given must have that type.
  [[nodiscard]] virtual NumberType type() const { return {}; }
  [[nodiscard]] virtual AskedLabels labels() const { return {}; }
  /// The functions that its user has named, each of which a run must judge. Empty without a list.
  [[nodiscard]] virtual std::vector<std::string> listed_functions() const { return {}; }
  /// What its user has excluded, for the verdict to name: "Delta = 0".
  [[nodiscard]] virtual std::vector<std::string> left_out() const { return {}; }
  /// The grade that its user requires, in place of the default and of any budget.
  [[nodiscard]] virtual std::optional<Grade> required_grade() const { return {}; }

  /// A second way to the same functions, such as a batch interface, which gets rows of its own.
  [[nodiscard]] virtual std::shared_ptr<const Candidate> batch_interface() const { return {}; }

  /// The functions have the same arguments. The points have the same form of the parameter, and
  /// are all real or all complex. A fault of the candidate is a refusal, never an exception.
  [[nodiscard]] virtual Replies evaluate(const Functions& functions,
                                         std::span<const Point> points) const = 0;
  /// Later points go to new processes, if it is a program. Garbage may differ only between them.
  virtual void restart() const {}
};

/// The grade that `require` or --require names. Throws InputError unless it is a sound one.
[[nodiscard]] Grade required_grade_named(std::string_view name);

using CandidatePtr = std::shared_ptr<const Candidate>;

/// The nearest point in the candidate's type.
[[nodiscard]] Point point_for(const Candidate& candidate, Point point);

/// The command that evaluates the function at the point again; empty if none reaches the candidate.
[[nodiscard]] std::string replay_command(const Candidate& candidate, const Function& function,
                                         const Point& point);
[[nodiscard]] std::string replay_command(const std::string& impl, const Function& function,
                                         const Point& point);

}  // namespace ellcheck
