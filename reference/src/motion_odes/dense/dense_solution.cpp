#include <algorithm>
#include <cmath>
#include <deque>
#include <mutex>

#include "motion_odes/dense/pieces.hpp"
#include "motion_odes/stepper.hpp"

namespace ellcheck::reference::ode {

class DenseSolution::Direction {
 public:
  Direction(Problem problem, Care care, bool backward, Allowance allowance)
      : problem_{std::move(problem)}, care_{care}, backward_{backward}, allowance_{allowance} {}

  std::vector<double> at(double time) {
    const std::size_t size = problem_.start.size();
    const Piece* piece = piece_at(time);
    std::vector<double> state(size, piece == nullptr ? NAN : 0);
    if (piece == nullptr) return state;
    const double fraction = (time - piece->begin - piece->begin_rest) / piece->length;
    for (std::size_t k = piece->terms.size() / size; k-- > 0;) {
      for (std::size_t i = 0; i < size; ++i)
        state[i] = state[i] * fraction + piece->terms[k * size + i];
    }
    return state;
  }

  std::optional<Stop> stop_before(double time) {
    return piece_at(time) == nullptr ? stop_ : std::nullopt;
  }

 private:
  /// Null beyond a stop. A piece never moves or changes, so it can be read without the lock.
  const Piece* piece_at(double time) {
    const std::scoped_lock lock{mutex_};
    if (!source_ && !stop_) {
      source_ =
          (care_ == Care::settled ? settled_pieces : rough_pieces)(problem_, backward_, allowance_);
    }
    try {
      while (!stop_ && (pieces_.empty() || pieces_.back().reach < std::abs(time)))
        pieces_.push_back(source_->next());
    } catch (const Stopped& stopped) {
      stop_ = stopped.stop;
      source_.reset();
    }
    const auto found = std::ranges::lower_bound(pieces_, std::abs(time), {}, &Piece::reach);
    return found == pieces_.end() ? nullptr : &*found;
  }

  Problem problem_;
  Care care_;
  bool backward_;
  Allowance allowance_;
  std::mutex mutex_;
  std::unique_ptr<PieceSource> source_;
  std::deque<Piece> pieces_;
  std::optional<Stop> stop_;
};

DenseSolution::DenseSolution(const Problem& problem, Care care, Allowance allowance)
    : forward_{std::make_unique<Direction>(problem, care, false, allowance)},
      backward_{std::make_unique<Direction>(problem, care, true, allowance)} {}

DenseSolution::~DenseSolution() = default;

std::vector<double> DenseSolution::at(double time) const {
  return (time < 0 ? backward_ : forward_)->at(time);
}

std::optional<Stop> DenseSolution::stop_before(double time) const {
  return (time < 0 ? backward_ : forward_)->stop_before(time);
}

}  // namespace ellcheck::reference::ode
