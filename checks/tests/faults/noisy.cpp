#include "noisy.hpp"

#include <bit>
#include <cmath>
#include <utility>

#include "checks/candidates/implementations/library.hpp"
#include "checks/support/random.hpp"

namespace ellcheck::testing {
namespace {

class NoisyLibrary final : public Candidate {
 public:
  NoisyLibrary(std::uint64_t seed, std::vector<Fault> faults)
      : seed_{seed}, faults_{std::move(faults)} {}

  [[nodiscard]] std::string name() const override { return "noisy"; }
  [[nodiscard]] std::string description() const override { return ""; }
  [[nodiscard]] std::string impl() const override { return "noisy"; }
  [[nodiscard]] Offer offer(const Function& /*function*/) const override {
    return {.complex = false, .forms = {ParameterForm::m}};
  }

  [[nodiscard]] Replies evaluate(const Functions& functions,
                                 std::span<const Point> points) const override {
    std::vector<Point> moved{points.begin(), points.end()};
    for (Point& point : moved) {
      for (double& x : point.arguments) x = shaken(x);
    }
    Replies replies = library_->evaluate(functions, points);
    const Replies nearby = library_->evaluate(functions, moved);
    for (std::size_t f = 0; f < functions.size(); ++f) {
      for (std::size_t p = 0; p < points.size(); ++p) {
        std::complex<double>& value = replies[f][p].value;
        const double there = nearby[f][p].value.real();
        if (std::isfinite(value.real()) && std::isfinite(there)) value = shaken(there);
        for (const Fault& fault : faults_) {
          const LibraryCall call{functions[f], points[p], value};
          if (functions[f]->id == fault.function_id && fault.strikes(call)) {
            value = fault.wrong_value(call);
          }
        }
      }
    }
    return replies;
  }

 private:
  /// Up to 3 doubles away, by a hash of the number, so that a repeated call gives the same value.
  [[nodiscard]] double shaken(double x) const {
    if (x == 0 || x == 1 || !std::isfinite(x)) return x;
    const std::uint64_t hash = (std::bit_cast<std::uint64_t>(x) + seed_) * 0x9e3779b97f4a7c15;
    const double moved = step(x, static_cast<std::int64_t>((hash >> 40) % 7) - 3);
    return std::isfinite(moved) ? moved : x;
  }

  CandidatePtr library_ = make_library_candidate();
  std::uint64_t seed_;
  std::vector<Fault> faults_;
};

}  // namespace

CandidatePtr noisy_library(std::uint64_t seed, std::vector<Fault> faults) {
  return std::make_shared<NoisyLibrary>(seed, std::move(faults));
}

}  // namespace ellcheck::testing
