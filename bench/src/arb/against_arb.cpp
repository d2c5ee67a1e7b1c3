#include "arb/against_arb.hpp"

#include <memory>
#include <reference/evaluator.hpp>
#include <reference/lattice.hpp>
#include <stdexcept>

#include "samples.hpp"

// Last, because FLINT defines macros with common names.
#include <acb.h>
#include <acb_elliptic.h>
#include <acb_modular.h>

namespace ellcheck::bench {
namespace {

constexpr long bits = 128;
using Id = reference::Function;

class Ball {
 public:
  Ball() { acb_init(&value_); }
  explicit Ball(std::complex<double> z) : Ball{} { acb_set_d_d(&value_, z.real(), z.imag()); }
  explicit Ball(const reference::Complex& z) : Ball{} {
    arf_set_mpfr(arb_midref(acb_realref(&value_)), z.re.get());
    arf_set_mpfr(arb_midref(acb_imagref(&value_)), z.im.get());
  }
  Ball(const Ball& other) : Ball{} { acb_set(&value_, other); }
  Ball& operator=(const Ball&) = delete;
  ~Ball() { acb_clear(&value_); }

  operator acb_ptr() { return &value_; }
  operator acb_srcptr() const { return &value_; }

 private:
  acb_struct value_{};
};

/// Arb has no Jacobi functions. This is the least work that gets them from its theta functions:
/// two AGMs and one series, with the theta constants as fourth roots (DLMF 22.2).
std::array<Ball, 3> arb_sncndn(const Sample& sample) {
  Ball k{sample.k};
  Ball kprime{1 - sample.m};
  acb_sqrt(kprime, kprime, bits);
  Ball z;
  Ball tau;
  acb_agm1(z, kprime, bits);
  acb_agm1(tau, k, bits);
  acb_div(tau, z, tau, bits);
  acb_mul_onei(tau, tau);
  Ball pi;
  acb_const_pi(pi, bits);
  acb_mul(z, z, Ball{sample.u}, bits);
  acb_div(z, z, pi, bits);

  std::array<Ball, 3> values;
  Ball denominator;
  acb_modular_theta(values[0], values[1], values[2], denominator, z, tau, bits);
  acb_rsqrt(k, k, bits);
  acb_sqrt(kprime, kprime, bits);
  for (Ball& value : values) acb_div(value, value, denominator, bits);
  for (const int i : {0, 1}) acb_mul(values.at(i), values.at(i), k, bits);
  for (const int i : {1, 2}) acb_mul(values.at(i), values.at(i), kprime, bits);
  return values;
}

/// Arb takes the periods 1 and tau. Finding them is not timed.
class ArbLattice {
 public:
  explicit ArbLattice(const reference::Labelling& labels)
      : tau_{labels.half_periods[2].value / labels.half_periods[0].value},
        scale_{labels.half_periods[0].value} {
    acb_mul_2exp_si(scale_, scale_, 1);
    acb_inv(scale_, scale_, 2 * bits);
    acb_sqr(scale_squared_, scale_, 2 * bits);
  }

  [[nodiscard]] Ball wp(std::complex<double> z) const {
    Ball value{z};
    acb_mul(value, value, scale_, bits);
    acb_elliptic_p(value, value, tau_, bits);
    acb_mul(value, value, scale_squared_, bits);
    return value;
  }

 private:
  Ball tau_;
  Ball scale_;
  Ball scale_squared_;
};

void require_agreement(const Ball& value, const reference::Value& truth) {
  Ball ratio;
  acb_div(ratio, value, Ball{truth.value}, bits);
  acb_sub_ui(ratio, ratio, 1, bits);
  if (acb_is_finite(ratio) == 0) throw std::runtime_error{"Arb or the reference has no value"};
  const acb_srcptr difference = ratio;
  for (const arb_srcptr part : {acb_realref(difference), acb_imagref(difference)}) {
    if (arf_cmpabs_2exp_si(arb_midref(part), -90) > 0) {
      throw std::runtime_error{"Arb and the reference disagree, so their times do not compare"};
    }
  }
}

void add_jacobi(Timings& timings, const std::vector<Sample>& samples) {
  const auto by_reference = [evaluator =
                                 std::make_shared<reference::Evaluator>()](const Sample& s) {
    return evaluator->settle(std::array{Id::sn, Id::cn, Id::dn},
                             std::array<reference::Exact, 2>{s.u, s.m}, bits);
  };
  for (const Sample& sample : samples) {
    for (const int i : {0, 1, 2})
      require_agreement(arb_sncndn(sample).at(i), by_reference(sample)[i]);
  }
  timings.add_each("reference/jacobi", samples, by_reference);
  timings.add_each("Arb/jacobi", samples, arb_sncndn);
}

void add_wp(Timings& timings, const std::vector<Sample>& samples, bool complex) {
  struct Input {
    std::complex<double> z;
    std::array<reference::Exact, 3> arguments;
    ArbLattice lattice;
    std::shared_ptr<reference::Evaluator> evaluator;  ///< It remembers the lattice.
  };
  const auto by_arb = [](const Input& input) { return input.lattice.wp(input.z); };
  const auto by_reference = [](const Input& input) {
    return input.evaluator->settle(Id::wp, input.arguments, bits);
  };
  std::vector<Input> inputs;
  for (const auto& [g2, g3] : ordinary_lattices) {
    const ArbLattice lattice{reference::Lattice{g2, g3}.labelling(2 * bits)};
    const auto evaluator = std::make_shared<reference::Evaluator>();
    for (const Sample& sample : samples) {
      const std::complex z{sample.u, complex ? sample.v : 0};
      inputs.push_back({z, {z, g2, g3}, lattice, evaluator});
      require_agreement(by_arb(inputs.back()), by_reference(inputs.back()));
    }
  }
  const std::string work = complex ? "wp-complex" : "wp-real";
  timings.add_each("reference/" + work, inputs, by_reference);
  timings.add_each("Arb/" + work, inputs, by_arb);
}

}  // namespace

void add_reference_and_arb(Timings& timings) {
  add_jacobi(timings, ordinary_samples(timings.inputs(256)));
  add_wp(timings, ordinary_samples(timings.inputs(64)), false);
  add_wp(timings, ordinary_samples(timings.inputs(64)), true);
}

}  // namespace ellcheck::bench
