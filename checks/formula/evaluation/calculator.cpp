#include "checks/formula/evaluation/calculator.hpp"

#include <algorithm>
#include <cmath>
#include <reference/lattice.hpp>

#include "checks/formula/equations/equations.hpp"
#include "checks/formula/evaluation/motions.hpp"

namespace ellcheck::audit {
namespace {

constexpr std::size_t most_remembered = 30000;

void append_bits(std::string& key, const Real& x) {
  const bool regular = x.is_finite() && !x.is_zero();
  const std::array<long, 3> head{x.precision(), x.sign(), regular ? x.exponent() : 0};
  key.append(reinterpret_cast<const char*>(head.data()), sizeof head);
  if (!regular) return;
  key.append(static_cast<const char*>(mpfr_custom_get_significand(x.get())),
             mpfr_custom_get_size(x.precision()));
}

Approximation approximation_of(const reference::Value& value, Bits precision) {
  using enum reference::Status;
  if (value.status == pole) return Approximation::without_value(Approximation::Kind::pole);
  if (value.status == undefined)
    return Approximation::without_value(Approximation::Kind::undefined);
  if (value.saturated || value.status == undecided)
    return Approximation::without_value(Approximation::Kind::unknown);
  return Approximation::rounded({value.value, precision});
}

bool are_real(const Approximation& g2, const Approximation& g3) {
  return g2.is_finite() && g3.is_finite() && g2.mid.is_real() && g3.mid.is_real();
}

Approximation discriminant_of(const Approximation& g2, const Approximation& g3) {
  return g2 * g2 * g2 - Approximation::exact(27, g3.precision()) * g3 * g3;
}

/// The lattice of the invariants, after they are moved by `shift` errors. Zeros of g2, g3 and Delta
/// stay exact, since the conventions depend on them.
reference::Lattice lattice_near(const Approximation& g2, const Approximation& g3, double shift) {
  const auto moved = [shift](const Approximation& x) -> reference::ExactReal {
    return x.is_zero() ? x.mid.re : Real{x.mid.re, x.precision() + 16} + x.error * shift;
  };
  if (g2.is_zero() || !discriminant_of(g2, g3).is_zero()) return {moved(g2), moved(-g3) * -1.0};
  const reference::ExactReal root = moved(Approximation::exact(3, g2.precision()) * g3 / g2);
  return {root * root * 3.0, root * root * root};
}

/// The labelled constants; or W and H, without a convention.
std::vector<Approximation> constants_of(const reference::Lattice& lattice,
                                        const Convention* convention, Bits precision) {
  std::vector<Approximation> values;
  if (convention == nullptr) {
    values.push_back(approximation_of(lattice.real_half_period(precision), precision));
    values.push_back(approximation_of(lattice.imaginary_half_period(precision), precision));
  } else if (const auto labels = convention->labelling(lattice, precision)) {
    for (const auto* triple : {&labels->roots, &labels->half_periods, &labels->etas}) {
      for (const reference::Value& value : *triple)
        values.push_back(approximation_of(value, precision));
    }
  }
  return values;
}

}  // namespace

void Calculator::charge(double cost, Bits precision) {
  const double scale = static_cast<double>(precision) / 128;
  const double after = work_ + cost * scale * std::sqrt(scale);
  // Work that is refused is not done, so it costs no more than what was left.
  work_ = std::min(after, std::max(work_, deadline_));
  if (after > deadline_) throw OutOfWork{};
}

template <class Compute>
const Answer& Calculator::remembered(std::string_view name,
                                     std::span<const Approximation> arguments, Compute compute) {
  std::string key{name};
  for (const Approximation& argument : arguments) {
    for (const Real* part : {&argument.mid.re, &argument.mid.im, &argument.error})
      append_bits(key, *part);
    key += std::to_string(argument.depth) + static_cast<char>(argument.kind);
  }
  const auto found = memory_.find(key);
  if (found != memory_.end()) return found->second;
  if (memory_.size() >= most_remembered) memory_.clear();
  return memory_.emplace(std::move(key), Answer{compute()}).first->second;
}

Approximation Calculator::call(const Builtin& builtin, std::span<const Approximation> arguments,
                               Bits precision) {
  why_stopped_.clear();
  if (const auto* const* elementary = std::get_if<const Elementary*>(&builtin.action)) {
    charge(builtin.cost, precision);
    return (*elementary)->apply(arguments);
  }
  charge(2, precision);
  if (const auto* column = std::get_if<MotionColumn>(&builtin.action)) {
    const MotionSystem& system = *column->system;
    return remembered(system.name, arguments,
                      [&] { return built_in_motion(system, arguments, precision, *this); })
        .values[column->column];
  }
  if (const auto* column = std::get_if<DeclaredColumn>(&builtin.action)) {
    const Equations& system = *column->system;
    const Answer& answer = remembered("file " + system.text().file, arguments, [&] {
      return declared_motion(system, arguments, precision, *this);
    });
    why_stopped_ = answer.why_stopped;
    return answer.values[column->column];
  }
  const auto at = [&](std::span<const Complex> exact) {
    return special(builtin, exact, precision);
  };
  return remembered(builtin.name, arguments,
                    [&] { return std::vector{propagate(arguments, at, builtin.is_periodic)}; })
      .values[0];
}

Approximation Calculator::special(const Builtin& builtin, std::span<const Complex> arguments,
                                  Bits precision) {
  const auto function = std::get<reference::Function>(builtin.action);
  for (const Complex& argument : arguments) {
    const Real size = size_of(argument);
    const long exponent = size.is_zero() ? 0 : std::abs(size.exponent());
    if (exponent > 4096) return Approximation::without_value(Approximation::Kind::unknown);
    charge(builtin.cost / static_cast<double>(arguments.size()), precision + exponent);
  }
  const Complex value = evaluator_.approximate(function, arguments, precision);
  if (value.is_finite() && size_of(value) > 0x1p-8) {
    return {value, ldexp(size_of(value) + 1, 1 - precision)};
  }
  // That error was absolute, which would make every tiny value a zero.
  charge(2 * builtin.cost, precision);
  const std::vector<reference::Exact> exact(arguments.begin(), arguments.end());
  Approximation settled =
      approximation_of(evaluator_.settle(function, exact, precision), precision);
  if (settled.kind != Approximation::Kind::unknown || !value.is_finite()) return settled;
  return {value, ldexp(Real{1, 53}, -precision)};
}

std::optional<Approximation> Calculator::constant(std::size_t index, const Approximation& g2,
                                                  const Approximation& g3,
                                                  const Convention* convention) {
  if (!are_real(g2, g3)) return std::nullopt;
  if (index >= labelled_constants) {
    index -= labelled_constants;
    convention = nullptr;
  }
  const Bits precision = g2.precision();
  charge(3, precision);
  const std::string key = convention == nullptr ? "" : convention->spelling();
  const std::vector<Approximation>& all =
      remembered(key, std::array{g2, g3}, [&] {
        const bool exact = g2.error.is_zero() && g3.error.is_zero();
        charge(exact ? 200 : 400, precision);
        std::vector<Approximation> values =
            constants_of(lattice_near(g2, g3, 0), convention, precision);
        const auto moved =
            exact ? values : constants_of(lattice_near(g2, g3, 1), convention, precision);
        const Bits depth = discriminant_of(g2, g3).depth;
        for (std::size_t i = 0; i < std::min(values.size(), moved.size()); ++i) {
          values[i].error += size_of(moved[i].mid - values[i].mid) * 8;
          values[i].depth = depth;
          values[i] = without_noise(values[i]);
        }
        return values;
      }).values;
  const bool is_open = all.empty() || all[index].kind == Approximation::Kind::unknown;
  return is_open ? std::nullopt : std::optional{all[index]};
}

std::optional<reference::LatticeSigns> Calculator::signs_of(const Approximation& g2,
                                                            const Approximation& g3) {
  return are_real(g2, g3) ? std::optional{lattice_near(g2, g3, 0).signs()} : std::nullopt;
}

std::string Calculator::case_of(const Approximation& g2, const Approximation& g3) {
  const auto signs = signs_of(g2, g3);
  return signs ? kind_with(*signs).case_name() : "";
}

}  // namespace ellcheck::audit
