#include "checks/functions/cells/batch.hpp"

#include <algorithm>

#include "checks/catalogue/truth.hpp"
#include "checks/functions/cells/repeats.hpp"

namespace ellcheck {
namespace {

/// The tallies that one call of a candidate serves.
struct CandidateCall {
  std::vector<FunctionTally*> tallies;
  std::vector<bool> claimed;  ///< One for each point.
  Replies replies;            ///< To the claimed points, and then to the repeats, last first.
  std::size_t repeats = 0;
  std::size_t next_reply = 0;
};

std::vector<CandidateCall> calls_for(std::span<FunctionTally> tallies) {
  std::vector<CandidateCall> calls;
  for (FunctionTally& tally : tallies) {
    auto call = std::find_if(calls.begin(), calls.end(), [&](const CandidateCall& other) {
      const Subject& first = other.tallies.front()->subject();
      return first.candidate == tally.subject().candidate &&
             first.offer.has_domain_of(tally.subject().offer);
    });
    if (call == calls.end()) call = calls.emplace(call);
    call->tallies.push_back(&tally);
  }
  return calls;
}

void ask(CandidateCall& call, std::span<const Point> points, std::size_t repeats) {
  const Subject& first = call.tallies.front()->subject();
  std::vector<Point> asked;
  for (const Point& point : points) {
    call.claimed.push_back(first.offer.claims(*first.function, point));
    if (call.claimed.back()) asked.push_back(point);
  }
  call.repeats = std::min(repeats, asked.size());
  for (std::size_t p = call.repeats; p-- > 0;) asked.push_back(Point{asked[p]});
  Functions functions;
  for (const FunctionTally* tally : call.tallies) functions.push_back(tally->subject().function);
  if (!asked.empty()) call.replies = first.candidate->evaluate(functions, asked);
}

}  // namespace

std::vector<Finding> judge_batch(std::span<FunctionTally> tallies, std::span<const Point> points,
                                 std::size_t repeats) {
  std::vector<CandidateCall> calls = calls_for(tallies);
  for (CandidateCall& call : calls) ask(call, points, repeats);

  Functions functions;
  const auto place_of = [&](const FunctionTally& tally) {
    return std::find(functions.begin(), functions.end(), tally.subject().function);
  };
  for (const FunctionTally& tally : tallies) {
    if (place_of(tally) == functions.end()) functions.push_back(tally.subject().function);
  }

  std::vector<Finding> findings;
  for (std::size_t p = 0; p < points.size(); ++p) {
    std::vector<reference::Value> truths;
    Grader grader{functions, points[p]};
    for (CandidateCall& call : calls) {
      if (!call.claimed[p]) {
        for (FunctionTally* tally : call.tallies) tally->add_unclaimed();
        continue;
      }
      if (truths.empty()) truths = truths_at(functions, points[p]);
      for (std::size_t f = 0; f < call.tallies.size(); ++f) {
        FunctionTally& tally = *call.tallies[f];
        const reference::Value& truth = truths[place_of(tally) - functions.begin()];
        const std::vector<Reply>& replies = call.replies.at(f);
        const Reply& first = replies.at(call.next_reply);
        const Reply& second = call.next_reply < call.repeats
                                  ? replies.at(replies.size() - 1 - call.next_reply)
                                  : first;
        tally.add(points[p],
                  reply_that_counts({tally.subject(), points[p], first, second}, truth, findings),
                  truth, grader);
      }
      ++call.next_reply;
    }
  }
  return findings;
}

}  // namespace ellcheck
