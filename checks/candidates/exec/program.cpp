#include "checks/candidates/exec/program.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/catalogue/known_types.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// Removes the words by which a program says that it can stay alive. False if they are not there.
bool take_announcement(std::string& output) {
  constexpr std::string_view announcement = "# ellcheck: stays alive";
  const std::size_t at = output.find(announcement);
  if (at != std::string::npos) output.erase(at, announcement.size());
  return at != std::string::npos;
}

std::string names_of(const Functions& functions) {
  std::vector<std::string> names;
  for (const Function* function : functions) names.emplace_back(function->name);
  return join(names, " ");
}

}  // namespace

// By ELLCHECK_ASKS, `ellcheck eval` knows that a NaN is an answer and no cause to decline the
// table.
Program::Program(const ExecOptions& options)
    : line_{"export ELLCHECK_ASKS=1; " + type_setting(options.type) + options.command},
      remark_{options.remark},
      timeout_{options.timeout},
      patience_{options.timeout} {}

ProcessLimits Program::limits(const Functions& functions, std::span<const Point> points,
                              Stake stake) const {
  const auto is_too_long = [this, &functions, &first = points.front(), stake,
                            told = false](const Wait& wait) mutable {
    if (stake == Stake::verdict && !told && remark_ && wait.total.sum() > timeout_ * 0.3) {
      told = true;
      remark_(fmt::format("still waiting for {} {}; the timeout is {} seconds", names_of(functions),
                          describe(*functions.front(), first), timeout_.count()));
    }
    return patience_.has_run_out(functions, input_kind(first), stake, wait);
  };
  // Far more than a right answer needs: a kilobyte a cell, and a megabyte of banners.
  return {is_too_long, (points.size() * (functions.size() + 4) + 1024) * 1024};
}

Exchange Program::run_once(const Functions& functions, std::span<const Point> points, Stake stake) {
  if (points.size() == 1 && functions.size() == 1) stake = Stake::verdict;
  ProcessResult run =
      run_process(line_ + ' ' + names_of(functions), question_table(*functions.front(), points),
                  limits(functions, points, stake));
  const bool stays_alive = take_announcement(run.output);
  Exchange answer = read_exchange(run, functions, points);
  if (!answer.malfunction) {
    patience_.note_answer(functions, run.longest_silence);
    const std::scoped_lock lock{mutex_};
    if (stays_alive) stays_alive_for_.insert(functions.begin(), functions.end());
  } else if (stake == Stake::verdict && answer.malfunction->kind == Malfunction::Kind::hung) {
    patience_.note_hang(*functions.front(), input_kind(points.front()));
  }
  return answer;
}

std::optional<Exchange> Program::ask_living(const Functions& functions,
                                            std::span<const Point> points) {
  std::unique_lock lock{mutex_};
  const auto stays_alive = [&](const Function* asked) { return stays_alive_for_.contains(asked); };
  if (fails_alive_ || !std::all_of(functions.begin(), functions.end(), stays_alive)) return {};
  // With its number, no answer can be taken for that to another table.
  const std::string last_line = fmt::format("end {}", ++tables_);
  std::unique_ptr<Process> process;
  if (!idle_.empty()) {
    process = std::move(idle_.back());
    idle_.pop_back();
  }
  lock.unlock();

  if (!process) process = std::make_unique<Process>(line_);
  const std::string question = fmt::format("{}\n{}{}\n", names_of(functions),
                                           question_table(*functions.front(), points), last_line);
  ProcessResult run =
      process->ask(question, last_line, limits(functions, points, Stake::first_try));
  if (run.end == ProcessResult::End::exited && run.code == 0) {
    return Exchange{.malfunction = Malfunction{.cause = "ended before the line 'end'"}};
  }
  take_announcement(run.output);
  Exchange answer = read_exchange(run, functions, points);
  if (!answer.malfunction) {
    patience_.note_answer(functions, run.longest_silence);
    lock.lock();
    idle_.push_back(std::move(process));
  }
  return answer;
}

Exchange Program::ask(const Functions& functions, std::span<const Point> points) {
  const std::optional<Exchange> alive = ask_living(functions, points);
  if (!alive) return run_once(functions, points, Stake::first_try);
  if (!alive->malfunction) return *alive;
  Exchange afresh = ask_afresh(functions, points);
  const std::scoped_lock lock{mutex_};
  // One slow row, which only the fresh process was given the time for, says nothing against it.
  const bool was_hurried =
      points.size() == 1 && alive->malfunction->kind == Malfunction::Kind::hung;
  if (!afresh.malfunction && !was_hurried && !std::exchange(fails_alive_, true) && remark_) {
    remark_(fmt::format(
        "kept alive, the program {} on a table of {} that it answers alone; it is now started for "
        "each table",
        alive->malfunction->cause, names_of(functions)));
  }
  return afresh;
}

Exchange Program::ask_afresh(const Functions& functions, std::span<const Point> points) {
  return run_once(functions, points, Stake::search);
}

void Program::end_living() {
  const std::scoped_lock lock{mutex_};
  for (const auto& process : idle_) {  // it may want to tidy up, or to write its coverage data
    process->finish({[](const Wait& wait) { return wait.elapsed > Seconds{2}; }});
  }
  idle_.clear();
}

}  // namespace ellcheck
