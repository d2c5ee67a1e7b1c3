#include "checks/functions/cells/every_float.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "checks/catalogue/known_types.hpp"
#include "checks/functions/cells/float_screen.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck {
namespace {

/// The floats whose bit patterns lie in [begin, end). They have one sign, and grow in size.
struct FloatRun {
  std::uint64_t begin = 0;
  std::uint64_t end = 0;
};

constexpr std::uint64_t run_count = 32;
constexpr std::uint64_t sign_bit = 1ULL << 31;
constexpr std::uint64_t pattern_of_infinity = 0x7f800000;

float float_at(std::uint64_t pattern) {
  return std::bit_cast<float>(static_cast<std::uint32_t>(pattern));
}

/// Sixteen binades. The infinities are included, and the NaNs are not.
FloatRun run_number(std::uint64_t number) {
  constexpr std::uint64_t length = 2 * sign_bit / run_count;
  const std::uint64_t begin = number * length;
  return {begin, std::min(begin + length, (begin & sign_bit) + pattern_of_infinity + 1)};
}

/// The first pattern at which `holds` fails, where it never holds again after that.
template <class Predicate>
std::uint64_t end_of_stretch(FloatRun run, const Predicate& holds) {
  while (run.begin < run.end) {
    const std::uint64_t middle = (run.begin + run.end) / 2;
    if (holds(middle)) {
      run.begin = middle + 1;
    } else {
      run.end = middle;
    }
  }
  return run.begin;
}

/// The part of a run in the subject's domain. The parameter is monotonic along a run in any form.
FloatRun claimed_part(FloatRun run, const Subject& subject, ParameterForm form) {
  for (const ArgumentRange& range : subject.offer.domain) {
    if (range.argument() != subject.function->arguments.front() || range.is_imaginary()) continue;
    const auto side = [&](std::uint64_t pattern) {
      const double value = approximate_m(float_at(pattern), form);
      return value < range.low ? -1 : value > range.high ? 1 : 0;
    };
    if (const int first = side(run.begin); first != 0) {
      run.begin = end_of_stretch(run, [&](std::uint64_t at) { return side(at) == first; });
    }
    run.end = end_of_stretch(run, [&](std::uint64_t at) { return side(at) == 0; });
  }
  return run;
}

/// Most floats are so small that the function is constant there to a double's precision. These
/// functions are monotonic along a run, so equal values at the ends of a batch hold throughout.
std::vector<double> estimates_at(std::span<const Point> points, const Function& function,
                                 const Candidate& estimator) {
  const Replies ends = estimator.evaluate({&function}, std::array{points.front(), points.back()});
  std::vector<double> estimates(points.size(), ends[0][0].value.real());
  if (ends[0][0].value == ends[0][1].value) return estimates;
  const Replies all = estimator.evaluate({&function}, points);
  for (std::size_t i = 0; i < points.size(); ++i) estimates[i] = all[0][i].value.real();
  return estimates;
}

void check_run(const Subject& subject, const Candidate& estimator, std::uint64_t number,
               Results& results) {
  const Function& function = *subject.function;
  const ParameterForm form = subject.form_in({});
  const FloatRun run = claimed_part(run_number(number), subject, form);
  if (run.begin == run.end) return;
  const regions::Region region{
      .name = fmt::format("every-float-{:02}", number + 1),
      .description = fmt::format("every float {} from {} to {}", function.argument_name(0, form),
                                 float_at(run.begin), float_at(run.end - 1)),
      .since = 2};
  const std::string table = "Every float";
  FunctionTally tally{subject, table, region, false};
  FloatScreen screen{tally, subject.rule(false).tolerance.value_or(Tolerance{stable_ulps}).limit};

  // A program is started for each batch, while a batch in memory should fit the cache.
  const std::uint64_t batch = subject.candidate->impl().starts_with("exec:") ? 1 << 16 : 1 << 9;
  std::vector<Point> points;
  bool given_up = false;
  for (std::uint64_t first = run.begin; first < run.end && !given_up; first += batch) {
    points.resize(std::min(batch, run.end - first), {.form = form, .type = float_type});
    for (std::size_t i = 0; i < points.size(); ++i) points[i].arguments[0] = float_at(first + i);
    const Replies replies = subject.candidate->evaluate({&function}, points);
    const std::vector<double> estimates = estimates_at(points, function, estimator);
    for (std::size_t i = 0; i < points.size(); ++i) {
      screen.add(points[i], replies[0][i], estimates[i]);
      given_up = given_up || replies[0][i].unjudged;  // the cell is undecided, whatever follows
    }
  }
  screen.finish();
  tally.finish(results);
  Cell& cell = results.cells.back();
  cell.details.push_back(
      {"decided by the reference", std::to_string(screen.decided_by_reference())});
  if (screen.graded_roughly() > 0) {
    cell.note = fmt::format("{} of its many bad values were graded without their condition",
                            screen.graded_roughly());
  }
}

}  // namespace

Jobs every_float_jobs(const RunRequest& request, const CandidatePtr& screen) {
  if (request.plan.level != Level::exhaustive) return {};
  const std::vector<std::string>& only = request.only;
  Functions functions;
  for (const Function& function : catalogue()) {
    const bool wanted = only.empty() || std::count(only.begin(), only.end(), function.name) > 0;
    if (wanted && function.arguments.size() == 1 && screen->offer(function).offered) {
      functions.push_back(&function);
    }
  }
  Jobs jobs;
  for (const Subject& subject : subjects_of(request.plan.candidates, functions, false)) {
    if (subject.candidate->type() != float_type) continue;
    for (std::uint64_t number = 0; number < run_count; ++number) {
      jobs.push_back({fmt::format("every float of {}, part {}", subject.function->name, number + 1),
                      [=](Results& results) { check_run(subject, *screen, number, results); }});
    }
  }
  if (jobs.empty()) {
    throw InputError{
        "the level exhaustive needs the type float and a function of one real argument, such as K"};
  }
  return jobs;
}

}  // namespace ellcheck
