#include "checks/candidates/exec/isolation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

namespace ellcheck {
namespace {

/// How a failing table is searched. A failed run is cheap after a crash, so halving is best. After
/// a hang it costs a wait, and more parts make fewer runs fail.
struct SearchEffort {
  std::size_t parts;
  std::size_t most_fatal_rows;
};

constexpr SearchEffort effort_after_crash{2, 64};
constexpr SearchEffort effort_after_hang{8, 32};

class Isolation {
 public:
  Isolation(const Function& function, std::span<const Point> points, const Ask& ask,
            SearchEffort effort)
      : function_{&function},
        points_{points},
        ask_{&ask},
        effort_{effort},
        replies_(points.size()),
        failed_runs_left_{failed_runs_a_row * effort.most_fatal_rows} {}

  /// Regions in which much fails are common, and a few single rows show that a search is in vain.
  bool far_too_many_fail() {
    constexpr std::size_t probes = 8;
    const std::size_t rows_a_probe = points_.size() / probes;
    if (points_.size() <= 2 * effort_.most_fatal_rows) return false;
    for (std::size_t i = 0; i < probes; ++i) {
      const std::size_t row = i * rows_a_probe + i;
      search(row, row + 1);
      if (fatal_rows_ >= 2 && fatal_rows_ * rows_a_probe > 2 * effort_.most_fatal_rows) return true;
    }
    return false;
  }

  /// Depth first, so that the effort finds one row before it is spread over many.
  void split(std::size_t begin, std::size_t end) {
    const std::size_t parts = std::min(effort_.parts, end - begin);
    for (std::size_t i = 0; i < parts; ++i) {
      search(begin + (end - begin) * i / parts, begin + (end - begin) * (i + 1) / parts);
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

  void search(std::size_t begin, std::size_t end) {
    const bool alone = end - begin == 1;
    if (alone && replies_[begin]) return;
    if (fatal_rows_ > effort_.most_fatal_rows || failed_runs_left_ == 0) return;
    const Exchange answer = (*ask_)(points_.subspan(begin, end - begin));
    if (!answer.malfunction) {
      std::copy(answer.replies[0].begin(), answer.replies[0].end(),
                replies_.begin() + static_cast<std::ptrdiff_t>(begin));
      return;
    }
    --failed_runs_left_;
    if (!alone) return split(begin, end);
    ++fatal_rows_;
    Reply reply = refusal_for(*answer.malfunction, "at", *function_, points_[begin]);
    reply.fatal = true;
    replies_[begin] = std::move(reply);
    if (!given_up_) {
      given_up_ =
          refusal_for(*answer.malfunction, "in the same table, at", *function_, points_[begin]);
    }
  }

  const Function* function_;
  std::span<const Point> points_;
  const Ask* ask_;
  SearchEffort effort_;
  std::vector<std::optional<Reply>> replies_;
  std::optional<Reply> given_up_;  ///< The reply for rows that the search does not reach.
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
  const bool hung = malfunction.kind == Malfunction::Kind::hung;
  Isolation isolation{function, points, ask, hung ? effort_after_hang : effort_after_crash};
  if (!isolation.far_too_many_fail()) isolation.split(0, points.size());
  return isolation.finish(malfunction);
}

}  // namespace ellcheck
