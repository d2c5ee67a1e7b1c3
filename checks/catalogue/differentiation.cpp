#include "checks/catalogue/differentiation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

namespace ellcheck {
namespace {

using reference::Bits;
using reference::Complex;
using reference::Exact;
using reference::Real;
using reference::Status;
using reference::Value;

constexpr Bits spare_bits = 8;
constexpr Bits least_double_bits = 1100;
/// No attempt asks the reference for more than this beyond twice the bits that are wanted.
constexpr Bits greatest_effort = 40'000;

Value without_number(Status status) { return {status, Real{NAN, 53}}; }

/// Of the arguments z, g2 and g3.
Exact discriminant(std::span<const Exact> x) { return x[1] * x[1] * x[1] - x[2] * x[2] * 27.0; }

/// How the sizes of the arguments bound the lengths over which a function changes.
struct Scales {
  long length = 0;  ///< The exponent of the distance from 0 or 1, where it may be singular.
  Bits phase = 0;   ///< Of the number of periods that the arguments can span.
  Bits spread = 0;  ///< The sum of the exponents by which the arguments are large or small.

  explicit Scales(const Direction& direction) {
    const std::string_view first = direction.function.arguments.front();
    const bool oscillates = first == "u" || first == "z" || first == "phi";
    for (std::size_t i = 0; i < direction.arguments.size(); ++i) {
      const Exact& x = direction.arguments[i];
      const long size = x.is_zero() ? 0 : abs(x.rounded(8)).exponent();
      const long own = x == Exact{1.0} ? 0 : std::min(size, abs((x - 1.0).rounded(8)).exponent());
      if (i == direction.along) length = own;
      if (oscillates) phase += std::max(size, 0L);
      spread += std::abs(own);
    }
    if (direction.function.arguments.back() == "g3") {
      const Exact& g2 = direction.arguments[1];
      const Exact delta = discriminant(direction.arguments);
      if (!delta.is_zero() && !g2.is_zero()) {
        spread +=
            std::max(3 * abs(g2.rounded(8)).exponent() - abs(delta.rounded(8)).exponent(), 0L);
      }
    }
    const double reach = hyperbolic_reach(direction.function, direction.arguments);
    exponential = static_cast<Bits>(std::fmin(3 * reach, 2 * greatest_effort));
  }

  /// A change of the function that is smaller than this, in bits, is none. The highest power by
  /// which an argument's effect is hidden is 6, in the z^6 g3 of Weierstrass's functions.
  [[nodiscard]] Bits least_change() const { return 192 + 7 * spread + exponential; }
  /// Below this step, in bits, a quotient shows how it behaves in the limit.
  [[nodiscard]] Bits least_step() const { return 192 + 2 * spread + exponential; }

  Bits exponential = 0;
};

/// The quotients over two unequal steps, so that no symmetry makes them agree.
struct Quotients {
  std::array<Complex, 2> over;
  bool are_opposite = true;  ///< The steps are h and -2h. At the end of a domain they are h and 2h.
  Bits step = 0;
};

/// What is known of one derivative, and what its next attempt needs.
struct Limit {
  std::optional<Value> value;
  std::optional<Quotients> earlier;
};

class Differentiator {
 public:
  Differentiator(reference::Evaluator& evaluator, const Direction& direction, Bits bits)
      : evaluator_{&evaluator},
        direction_{direction},
        scales_{direction},
        bits_{bits + spare_bits},
        step_{bits_ + spare_bits + scales_.phase},
        is_real_{std::all_of(direction.arguments.begin(), direction.arguments.end(),
                             [](const Exact& x) { return x.is_real(); })} {}

  std::vector<Value> settle(std::span<const reference::Function> functions) {
    std::vector<Limit> limits(functions.size());
    std::vector<std::size_t> open(functions.size());
    for (std::size_t f = 0; f < open.size(); ++f) open[f] = f;
    while (!open.empty() && step_ + change_ <= greatest_effort + bits_) {
      open_functions_.clear();
      for (const std::size_t f : open) open_functions_.push_back(functions[f]);
      values_ = {};
      needs_smaller_step_ = false;
      needed_change_ = 0;
      for (std::size_t i = 0; i < open.size(); ++i) attempt(i, limits[open[i]]);
      std::erase_if(open, [&](std::size_t f) { return limits[f].value.has_value(); });
      if (needed_change_ > 0) change_ = std::min(next_change(), needed_change_ + spare_bits);
      if (needs_smaller_step_) step_ = next_step();
    }
    std::vector<Value> values;
    values.reserve(limits.size());
    for (const Limit& limit : limits) {
      values.push_back(limit.value.value_or(without_number(Status::undecided)));
    }
    return values;
  }

 private:
  /// An effect is mostly hidden by a power of an argument that is large or small.
  [[nodiscard]] Bits next_change() const {
    return change_ + std::max({change_ / 2, bits_, scales_.spread});
  }
  [[nodiscard]] Bits next_step() const {
    const Bits least = scales_.least_step();
    if (step_ >= least) return step_ + step_ / 2;
    return 3 * step_ < least ? 2 * step_ : least;
  }
  [[nodiscard]] Bits precision() const { return step_ + bits_ + change_; }
  [[nodiscard]] Real steps(int count) const {
    return ldexp(Real{static_cast<double>(count), 53}, scales_.length - step_);
  }

  /// The value of an open function, so many steps away.
  const Value& at(std::size_t function, int count) {
    std::vector<Value>& known = values_.at(count + 2);
    if (known.empty()) {
      std::vector<Exact> moved{direction_.arguments.begin(), direction_.arguments.end()};
      moved[direction_.along] = moved[direction_.along] + steps(count);
      known = evaluator_->settle(open_functions_, moved, precision());
    }
    return known[function];
  }

  [[nodiscard]] bool is_in_domain(const Value& value) const {
    return value.is_settled() && (!is_real_ || value.value.is_real());
  }

  /// For a value beyond any exponent, the derivative is too, and its sign is not known.
  [[nodiscard]] Value saturated(const Value& centre) const {
    const Real size = abs(centre.value);
    return size > 1.0 ? Value{Status::pole, Real{INFINITY, 53}} : value_to_norm(size, bits_, true);
  }

  /// A function that is infinite at the end of its domain, as K is at m = 1, rises to that.
  [[nodiscard]] Value towards_infinity(std::size_t function, const Value& centre) {
    const bool has_left = is_in_domain(at(function, -1));
    if (has_left == is_in_domain(at(function, 1))) return without_number(Status::undefined);
    return {Status::infinite, has_left ? centre.value : -centre.value};
  }

  void attempt(std::size_t function, Limit& limit) {
    const Value& centre = at(function, 0);
    if (centre.status == Status::infinite && is_real_ && centre.value.is_real()) {
      limit.value = towards_infinity(function, centre);
      return;
    }
    if (!is_in_domain(centre)) {
      limit.value =
          without_number(centre.status == Status::undecided ? centre.status : Status::undefined);
      return;
    }
    if (centre.saturated) {
      limit.value = saturated(centre);
      return;
    }
    const bool has_right = is_in_domain(at(function, 1));
    const bool has_left = is_in_domain(at(function, -2));
    const std::array counts{has_right ? 1 : -1, has_left ? -2 : 2};
    Quotients quotients{.are_opposite = has_right && has_left, .step = step_};
    std::size_t resolved = 0;
    for (std::size_t side = 0; side < 2; ++side) {
      const Value& there = at(function, counts.at(side));
      if (!is_in_domain(there) || at(function, side == 0 ? 1 : -2).status == Status::undecided) {
        const bool is_open = at(function, 1).status == Status::undecided ||
                             at(function, -2).status == Status::undecided;
        limit.value = without_number(is_open ? Status::undecided : Status::undefined);
        return;
      }
      const Complex change = there.value - centre.value;
      const Real error = ldexp(abs(there.value) + abs(centre.value), -precision());
      const bool is_resolved = !change.is_zero() && abs(change) > ldexp(error, bits_ + 2);
      resolved += is_resolved ? 1 : 0;
      if (is_resolved) quotients.over.at(side) = change / steps(counts.at(side));
      // Whatever the scales say, a quotient counts as 0 only if no double could hold it.
      const Bits enough = error.is_zero()
                              ? 0
                              : std::max(scales_.least_change(), change_ + error.exponent() -
                                                                     (scales_.length - step_) +
                                                                     bits_ + least_double_bits);
      if (!is_resolved && change_ < enough) {
        needed_change_ = std::max(needed_change_, enough);
        return;
      }
    }
    limit.value = resolved == 0 ? value_to_norm({}, bits_) : limit_of(quotients, limit.earlier);
    if (limit.value) return;
    needs_smaller_step_ = true;
    if (!limit.earlier || limit.earlier->step < step_) limit.earlier = std::move(quotients);
  }

  [[nodiscard]] bool agree(const Complex& a, const Complex& b) const {
    return abs(a - b) <= ldexp(abs(a), -bits_);
  }

  [[nodiscard]] std::optional<Value> limit_of(const Quotients& now,
                                              const std::optional<Quotients>& earlier) const {
    const auto& [near, far] = now.over;
    // These weights cancel the term of first order in the step.
    if (agree(near, far)) {
      return value_to_norm(now.are_opposite ? (near * 2.0 + far) / 3.0 : near * 2.0 - far,
                           bits_ - spare_bits / 2);
    }
    if (!earlier || earlier->step == step_ || earlier->step < scales_.least_step()) {
      return std::nullopt;
    }
    // The slowest growth is that of a logarithm, which is in proportion to the bits of the step.
    std::size_t growing = 0;
    std::size_t vanishing = 0;
    std::size_t steady = 0;
    for (std::size_t side = 0; side < 2; ++side) {
      const Real before = abs(earlier->over.at(side));
      const Real size = abs(now.over.at(side));
      growing += size > before * 1.25 ? 1 : 0;
      vanishing += size <= ldexp(before, -32) ? 1 : 0;
      steady += !size.is_zero() && agree(now.over.at(side), earlier->over.at(side)) ? 1 : 0;
    }
    if (vanishing == 2) return value_to_norm({}, bits_);
    if (growing + vanishing + steady < 2) return std::nullopt;
    if (growing < 2 || !is_real_ || near.re.sign() != far.re.sign()) {
      return without_number(Status::undefined);
    }
    return Value{Status::infinite, Real{near.re.sign() < 0 ? -INFINITY : INFINITY, 53}};
  }

  reference::Evaluator* evaluator_;
  Direction direction_;
  Scales scales_;
  Bits bits_;
  Bits step_;  ///< The step is this many bits below the length.
  Bits change_ =
      24;  ///< The function may change by this many bits less than the step would suggest.
  bool is_real_;
  std::vector<reference::Function> open_functions_;
  std::array<std::vector<Value>, 5> values_;  ///< At -2 to 2 steps, as far as they were needed.
  bool needs_smaller_step_ = false;
  Bits needed_change_ = 0;  ///< At which an open quotient would count as 0.
};

}  // namespace

double hyperbolic_reach(const Function& function, std::span<const Exact> arguments) {
  const auto size = [](const Exact& x) { return abs(x.rounded(53)).to_double(); };
  const Exact& first = arguments.front();
  if (function.arguments.front() == "u") return arguments.back() == Exact{1.0} ? size(first) : 0;
  if (function.arguments.front() != "z" || function.arguments.back() != "g3") return 0;
  const bool is_circular =
      first.is_real() && arguments[2].is_real() && arguments[2].rounded(8).re > 0.0;
  if (is_circular || !discriminant(arguments).is_zero()) return 0;
  return size(first) * std::pow(0.75 * size(arguments[1]), 0.25);  // sqrt(3e), with 12 e^2 = g2
}

Value value_to_norm(Complex number, Bits bits, bool saturated) {
  const Real norm = abs(number);
  const auto bits_of = [&](const Real& part) -> Bits {
    if (part.is_zero()) return number.is_real() ? bits : 0;
    return std::max<Bits>(bits - (norm.exponent() - part.exponent()), 0);
  };
  const Bits real_bits = bits_of(number.re);
  const Bits imaginary_bits = bits_of(number.im);
  return {Status::settled, std::move(number), saturated, real_bits, imaginary_bits};
}

std::vector<Value> differentiate(reference::Evaluator& evaluator,
                                 std::span<const reference::Function> functions,
                                 const Direction& direction, Bits bits) {
  const auto is_finite = [](const Exact& x) { return x.is_finite(); };
  if (!std::all_of(direction.arguments.begin(), direction.arguments.end(), is_finite)) {
    return std::vector(functions.size(), without_number(Status::undefined));
  }
  return Differentiator{evaluator, direction, bits}.settle(functions);
}

}  // namespace ellcheck
