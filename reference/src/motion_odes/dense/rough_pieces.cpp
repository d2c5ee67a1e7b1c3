#include <algorithm>
#include <cmath>

#include "motion_odes/arithmetic.hpp"
#include "motion_odes/dense/pieces.hpp"
#include "motion_odes/step_size.hpp"
#include "motion_odes/stepper.hpp"

namespace ellcheck::reference::ode {
namespace {

class RoughPieces final : public PieceSource {
 public:
  RoughPieces(const Problem& problem, bool backward, Allowance allowance)
      : tape_{{problem.rates, problem.rates.size(), Program::Purpose::series}, order, 0.0},
        state_(problem.rates.size()),
        direction_{backward ? -1.0 : 1.0},
        left_{allowance} {
    PlainTerms{problem.start, 0}.evaluate({}, state_);
  }

  Piece next() override {
    left_.work -=
        0.15 * static_cast<double>(tape_.program().instructions.size() + 3 * state_.size());
    if (left_.steps-- == 0 || left_.work < 0) throw Stopped{{Stop::Cause::work, time_}};
    if (!tape_.solve_through(state_)) throw Stopped{{Stop::Cause::singularity, time_}};
    const double log_step = least_log_radius(tape_, true) - double{tolerance_bits} / order;
    double step = direction_ * std::min(std::exp2(log_step), std::max(1.0, std::abs(time_)));
    if (time_ + step == time_) throw Stopped{{Stop::Cause::singularity, time_}};
    if (const auto cut = step_to_switch(tape_, step, tolerance_bits)) {
      left_.work -= 10;
      step = *cut + time_ * 0x1p-51;
    }
    step = (time_ + step) - time_;

    Piece piece{time_, 0, step, std::abs(time_ + step)};
    piece.terms.reserve((order + 1) * state_.size());
    double power = 1;
    for (std::size_t k = 0; k <= order; ++k, power *= step) {
      for (std::size_t i = 0; i < state_.size(); ++i) {
        const double coefficient = tape_.slot(i)[k];
        piece.terms.push_back(coefficient == 0 ? 0 : coefficient * power);
      }
    }
    for (std::size_t i = 0; i < state_.size(); ++i) in_place::sum(state_[i], tape_.slot(i), step);
    time_ += step;
    return piece;
  }

 private:
  static constexpr std::size_t order = 18;
  static constexpr int tolerance_bits = 52;

  Tape<double> tape_;
  std::vector<double> state_;
  double direction_;
  Allowance left_;
  double time_ = 0;
};

}  // namespace

std::unique_ptr<PieceSource> rough_pieces(const Problem& problem, bool backward,
                                          Allowance allowance) {
  return std::make_unique<RoughPieces>(problem, backward, allowance);
}

}  // namespace ellcheck::reference::ode
