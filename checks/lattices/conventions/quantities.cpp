#include "checks/lattices/conventions/quantities.hpp"

#include <fmt/format.h>

#include <cmath>

#include "checks/catalogue/truth.hpp"
#include "checks/judge/error.hpp"
#include "checks/lattices/conventions/identities.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::conventions {
namespace {

/// Where a value came from.
struct Origin {
  std::string input;
  std::string replay;
};

void add_value(Tally& tally, const Origin& origin, const std::string& name,
               std::complex<double> value, const reference::Value& truth) {
  const auto describe = [&] {
    return WorstPoint{
        .input = origin.input,
        .got = value.imag() == 0 ? format_exactly(value.real()) : format_exactly(value),
        .expected = to_text(truth, 20),
        .note = "the value of " + name,
        .replay = origin.replay};
  };
  const std::optional<Ulps> error = ulp_error(value, truth);
  error ? tally.add(Observation::of_error(error->value), describe)
        : tally.add(Observation::undecided(), describe);
}

void add_values(const Sample& sample, Tally& tally, std::string_view name,
                std::span<const std::complex<double>> values,
                std::span<const reference::Value> truths) {
  for (std::size_t i = 0; i < values.size(); ++i) {
    add_value(tally, {sample.input, sample.replay}, fmt::format("{}{}", name, i + 1), values[i],
              truths[i]);
  }
}

void measure_roots(const Sample& sample, Tally& tally) {
  add_values(sample, tally, "e", sample.labels.roots, sample.truth.roots);
}

void measure_half_periods(const Sample& sample, Tally& tally) {
  add_values(sample, tally, "omega", sample.labels.half_periods, sample.truth.half_periods);
  if (!sample.truth.own_basis) return;
  const std::array<std::complex<double>, 2> missing{NAN, NAN};
  add_values(sample, tally, "the source's period ", sample.labels.basis.value_or(missing),
             *sample.truth.own_basis);
}

void measure_etas(const Sample& sample, Tally& tally) {
  add_values(sample, tally, "eta", sample.labels.etas, sample.truth.etas);
}

/// Rounding can make a lattice slightly lopsided, and the library then gives the real parts.
template <class Truth>
void add_invariants(Tally& tally, const std::string& input,
                    const std::optional<elliptic::Invariants>& computed, const Truth& truth_to) {
  constexpr reference::Bits enough = 64;
  const auto is_known = [](const reference::Value& value) {
    return value.value.is_real() || value.real_bits >= enough;
  };
  reference::Invariants truth = truth_to(truth_bits);
  if (!is_known(truth.g2) || !is_known(truth.g3)) truth = truth_to(4 * truth_bits);
  const auto add_one = [&](const std::string& name, double value, reference::Value part) {
    if (!is_known(part)) part.status = reference::Status::undecided;
    part.value.im = {};
    add_value(tally, {input, "ellcheck lattice " + input + " --inputs double"}, name, value, part);
  };
  add_one("g2", computed ? computed->g2 : NAN, truth.g2);
  add_one("g3", computed ? computed->g3 : NAN, truth.g3);
}

void measure_invariants_from_roots(const Sample& sample, Tally& tally) {
  const auto& e = sample.labels.roots;
  add_invariants(tally,
                 fmt::format("e1={} e2={} e3={}", format_exactly(e[0]), format_exactly(e[1]),
                             format_exactly(e[2])),
                 elliptic::invariants_from_roots(e), [&](reference::Bits bits) {
                   return reference::invariants_from_roots({e[0], e[1], e[2]}, bits);
                 });
}

void measure_invariants_from_periods(const Sample& sample, Tally& tally) {
  const std::complex<double> first = sample.labels.half_periods[0];
  const std::complex<double> third = sample.labels.half_periods[2];
  // For an infinite half-period, one 2^20 times the other changes the invariants by e^(-6e6).
  const auto bounded = [](std::complex<double> omega, std::complex<double> other) {
    const bool infinite = std::isinf(omega.real()) || std::isinf(omega.imag());
    return infinite ? reference::Exact{other} * reference::Exact{0.0, 0x1p20} : omega;
  };
  add_invariants(tally, fmt::format("w1={} w3={}", format_exactly(first), format_exactly(third)),
                 elliptic::invariants_from_half_periods(first, third), [&](reference::Bits bits) {
                   return reference::invariants_from_half_periods(bounded(first, third),
                                                                  bounded(third, first), bits);
                 });
}

}  // namespace

std::span<const Quantity> quantities() {
  static const Tolerance rounded_once{
      1, "each part is computed wider and rounded once, which is within 0.71 ulp of the norm"};
  static const Tolerance from_labels{
      1, "labels within 1 ulp cannot leave a greater difference between the two sides"};
  static const std::vector<Quantity> all{
      {"roots", "Roots", "e1, e2 and e3", rounded_once, false, measure_roots},
      {"half-periods", "Half-periods", "omega1, omega2, omega3 and any basis of the source's own",
       rounded_once, false, measure_half_periods},
      {"etas", "Eta values", "eta1, eta2 and eta3", rounded_once, false, measure_etas},
      {"wp-at-half-periods",
       "wp(omega_i) = e_i",
       "the difference in ulps of the largest root, at each finite half-period",
       {3, "2 ulps for wp and 1 for the root; wp is flat there, so rounding omega adds nothing"},
       true,
       measure_wp_at_half_periods},
      {"shifts", "Half-period shifts",
       "wp(z + omega_i) against its formula in wp(z) and the roots, as the error of the labels "
       "that explains the difference",
       from_labels, true, measure_shifts},
      {"jacobi-form", "Jacobi form of wp",
       "wp against e3 + (e1 - e3) / sn^2, as the error of the roots that explains the difference",
       from_labels, true, measure_jacobi_form},
      {"from-roots", "Invariants from roots", "g2 and g3 of the rounded roots", rounded_once, false,
       measure_invariants_from_roots},
      {"from-periods", "Invariants from half-periods", "g2 and g3 of the rounded omega1 and omega3",
       rounded_once, true, measure_invariants_from_periods},
  };
  return all;
}

}  // namespace ellcheck::conventions
