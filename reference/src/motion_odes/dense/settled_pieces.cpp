#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "motion_odes/arithmetic.hpp"
#include "motion_odes/dense/pieces.hpp"
#include "motion_odes/stepper.hpp"

namespace ellcheck::reference::ode {
namespace {

/// Two runs go side by side. When they part, the finer becomes the coarser, and a still finer one
/// starts from 0. The last pair follows a motion until it has magnified errors by about 2^160.
constexpr std::array tolerances{64, 88, 128, 168, 200, 232};
/// Errors are proportional to the tolerance, so the finer run is then right to 64 bits.
constexpr long agreement_bits = 40;
constexpr int resolution = 80;

class SettledPieces final : public PieceSource {
 public:
  SettledPieces(Problem problem, bool backward, Allowance allowance)
      : problem_{std::move(problem)},
        backward_{backward},
        allowance_{allowance},
        coarse_{new_run()},
        fine_{new_run()},
        peaks_(problem_.start.size()) {}

  Piece next() override {
    try {
      const Real reached = fine_->time();
      fine_->advance();
      while (!runs_agree()) {
        if (runs_ == tolerances.size()) throw Stopped{{Stop::Cause::sensitivity}};
        coarse_ = std::exchange(fine_, new_run());
        while (abs(fine_->time()) <= abs(reached)) fine_->advance();
      }
      settled_until_ = fine_->time().to_double();
      return last_step();
    } catch (Stopped& stopped) {
      stopped.stop.time = settled_until_;
      throw;
    }
  }

 private:
  std::unique_ptr<Stepper> new_run() {
    return std::make_unique<Stepper>(problem_, tolerances.at(runs_++), resolution, backward_,
                                     allowance_);
  }

  bool runs_agree() {
    try {
      while (abs(coarse_->time()) < abs(fine_->time())) coarse_->advance();
    } catch (const Stopped& stopped) {
      // Its error may have taken it to a singularity that the true motion does not have.
      if (stopped.stop.cause == Stop::Cause::work || runs_ == tolerances.size()) throw;
      return false;
    }
    const Stepper::State& fine = fine_->state();
    Stepper::State coarse = coarse_->state();
    coarse_->state_at(fine_->time(), coarse);
    for (std::size_t i = 0; i < fine.size(); ++i)
      peaks_[i] = std::max(peaks_[i], std::abs(fine[i].to_double()));
    // A variable that is 0 but for rounding has no size of its own.
    const double least = 0x1p-16 * std::clamp(std::ranges::max(peaks_), 0x1p-50, 1.0);
    for (std::size_t i = 0; i < fine.size(); ++i) {
      if (!(ldexp(abs(coarse[i] - fine[i]), agreement_bits) <= std::max(peaks_[i], least)))
        return false;
    }
    return true;
  }

  [[nodiscard]] Piece last_step() const {
    const Real& begin = fine_->previous_time();
    Piece piece{begin.to_double(), (begin - begin.to_double()).to_double(),
                fine_->step().to_double(), std::abs(mpfr_get_d(fine_->time().get(), MPFR_RNDZ))};
    std::vector<double> last;
    for (const Real& value : fine_->state()) last.push_back(value.to_double());
    std::size_t needed = 0;
    Real power{1, begin.precision()};
    Real term = power;
    for (std::size_t k = 0; k < fine_->tape().slot(0).size(); ++k, power *= fine_->step()) {
      for (std::size_t i = 0; i < peaks_.size(); ++i) {
        in_place::multiply(term, fine_->tape().slot(i)[k], power);
        piece.terms.push_back(term.to_double());
        const double size = std::max(std::abs(piece.terms[i]), std::abs(last[i]));
        if (std::abs(piece.terms.back()) >= 0x1p-58 * size && !term.is_zero()) needed = k;
      }
    }
    piece.terms.resize((needed + 1) * peaks_.size());
    piece.terms.shrink_to_fit();
    return piece;
  }

  Problem problem_;
  bool backward_;
  Allowance allowance_;
  std::size_t runs_ = 0;
  std::unique_ptr<Stepper> coarse_;
  std::unique_ptr<Stepper> fine_;
  std::vector<double> peaks_;
  double settled_until_ = 0;
};

}  // namespace

std::unique_ptr<PieceSource> settled_pieces(const Problem& problem, bool backward,
                                            Allowance allowance) {
  return std::make_unique<SettledPieces>(problem, backward, allowance);
}

}  // namespace ellcheck::reference::ode
