#include "checks/candidates/exec/isolation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <set>

#include "checks/candidates/exec/patience.hpp"

namespace ellcheck {
namespace {

using Rows = std::vector<std::size_t>;

/// Each row that fails costs a process, and each that hangs a wait, which is short unless the input
/// is finite. Special values are few, so all of them get their verdict.
std::size_t most_fatal_rows(const Malfunction& malfunction, const Point& point) {
  if (input_kind(point) != InputKind::finite) return 256;
  return malfunction.kind == Malfunction::Kind::hung ? 32 : 64;
}

/// Which argument, and where it lies among the numbers at which domains usually end.
using Trait = std::pair<std::size_t, int>;

std::vector<Trait> traits_of(const Function& function, const Point& point) {
  constexpr std::array marks{-HUGE_VAL, -1e15, -1.0, 0.0, 1e-15, 1.0, 1e15, HUGE_VAL};
  std::vector<Trait> traits;
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    const double x = point.arguments.at(i);
    int place = 0;  // which is left for NaN alone
    for (const double mark : marks) place += (x >= mark ? 1 : 0) + (x > mark ? 1 : 0);
    traits.emplace_back(i, place);
  }
  return traits;
}

/// Halving finds a row that fails. Those that resemble it are then asked alone, which takes one run
/// each, and the others together. The resemblance only orders the questions: every row is asked.
class Isolation {
 public:
  Isolation(const Function& function, std::span<const Point> points, const Ask& ask,
            std::size_t most_fatal_rows)
      : function_{&function},
        points_{points},
        ask_{&ask},
        most_fatal_rows_{most_fatal_rows},
        replies_(points.size()),
        failed_runs_left_{failed_runs_a_row * most_fatal_rows} {}

  /// Regions in which much fails are common, and a few single rows show that a search is in vain.
  bool far_too_many_fail() {
    constexpr std::size_t probes = 8;
    const std::size_t rows_a_probe = points_.size() / probes;
    if (points_.size() <= 2 * most_fatal_rows_) return false;
    for (std::size_t i = 0; i < probes; ++i) {
      answers({i * rows_a_probe + i});
      if (fatal_rows_ >= 2 && fatal_rows_ * rows_a_probe > 2 * most_fatal_rows_) return true;
    }
    return false;
  }

  void search() {
    Rows open(points_.size());
    std::iota(open.begin(), open.end(), 0);
    if (fatal_rows_ == 0) halve(open);
    for (std::size_t stride = open.size();;) {
      for (const std::size_t row : open) {
        if (!replies_[row] && is_suspect(row) && has_effort_left()) answers({row});
      }
      std::erase_if(open, [&](std::size_t row) { return replies_[row].has_value(); });
      if (open.empty() || !has_effort_left()) return;
      const Rows next{open.begin(), open.begin() + std::ptrdiff_t(std::min(stride, open.size()))};
      const bool answered = answers(next);
      if (!answered) halve(next);
      // Where failures are dense and nothing tells them apart, short tables fail less.
      stride = answered ? 2 * next.size() : (next.size() + 1) / 2;
    }
  }

  std::vector<Reply> finish(const Malfunction& malfunction) {
    if (!given_up_) {
      // No row fails alone, so the table as a whole is at fault, whatever its parts gave. If it
      // only took too long, the parts' answers stand.
      const auto context = fmt::format("on a table of {} rows that begins", points_.size());
      given_up_ = refusal_for(malfunction, context, *function_, points_.front());
      if (malfunction.kind != Malfunction::Kind::hung) replies_.front() = given_up_;
    }
    given_up_->unjudged = true;
    std::vector<Reply> replies;
    replies.reserve(replies_.size());
    for (auto& reply : replies_) replies.push_back(reply.value_or(*given_up_));
    return replies;
  }

 private:
  /// Enough to halve the largest table down to each row.
  static constexpr std::size_t failed_runs_a_row = 16;

  [[nodiscard]] bool has_effort_left() const {
    return fatal_rows_ <= most_fatal_rows_ && failed_runs_left_ > 0;
  }

  [[nodiscard]] bool is_suspect(std::size_t row) const {
    const std::vector<Trait> traits = traits_of(*function_, points_[row]);
    return std::any_of(traits.begin(), traits.end(), [&](const Trait& trait) {
      return of_fatal_rows_.contains(trait) && !of_answered_rows_.contains(trait);
    });
  }

  /// Goes down to the first of these rows that fails, if any does alone.
  void halve(Rows rows) {
    while (rows.size() > 1 && has_effort_left()) {
      const auto middle = rows.begin() + std::ssize(rows) / 2;
      const Rows first{rows.begin(), middle};
      rows = answers(first) ? Rows{middle, rows.end()} : first;
    }
    if (rows.size() == 1 && !replies_[rows.front()] && has_effort_left()) answers(rows);
  }

  bool answers(const Rows& rows) {
    std::vector<Point> part;
    for (const std::size_t row : rows) part.push_back(points_[row]);
    Exchange answer = (*ask_)(part);
    if (answer.malfunction) {
      --failed_runs_left_;
      if (rows.size() == 1) add_fatal(rows.front(), *answer.malfunction);
      return false;
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
      replies_[rows[i]] = std::move(answer.replies[0][i]);
      for (const Trait& trait : traits_of(*function_, part[i])) of_answered_rows_.insert(trait);
    }
    return true;
  }

  void add_fatal(std::size_t row, const Malfunction& malfunction) {
    ++fatal_rows_;
    for (const Trait& trait : traits_of(*function_, points_[row])) of_fatal_rows_.insert(trait);
    Reply reply = refusal_for(malfunction, "at", *function_, points_[row]);
    reply.fatal = true;
    replies_[row] = std::move(reply);
    if (!given_up_) {
      given_up_ = refusal_for(malfunction, "in the same table, at", *function_, points_[row]);
    }
  }

  const Function* function_;
  std::span<const Point> points_;
  const Ask* ask_;
  std::size_t most_fatal_rows_;
  std::vector<std::optional<Reply>> replies_;
  std::optional<Reply> given_up_;  ///< The reply for rows that the search does not reach.
  std::set<Trait> of_fatal_rows_;
  std::set<Trait> of_answered_rows_;
  std::size_t fatal_rows_ = 0;
  std::size_t failed_runs_left_;
};

}  // namespace

Reply refusal_for(const Malfunction& malfunction, std::string_view context,
                  const Function& function, const Point& point) {
  return {
      .refusal = fmt::format("{}: {} {}{}{}", malfunction.cause, context, describe(function, point),
                             malfunction.particulars.empty() ? "" : "; ", malfunction.particulars),
      .malfunction = true,
      .cause = malfunction.cause};
}

std::vector<Reply> isolate(const Function& function, std::span<const Point> points,
                           const Malfunction& malfunction, const Ask& ask) {
  if (points.size() == 1) {
    Reply reply = refusal_for(malfunction, "at", function, points.front());
    reply.fatal = true;
    return {reply};
  }
  Isolation isolation{function, points, ask, most_fatal_rows(malfunction, points.front())};
  if (!isolation.far_too_many_fail()) isolation.search();
  return isolation.finish(malfunction);
}

}  // namespace ellcheck
