// Orbits in the potential k r^n. In units of r0, u = 1/r obeys u'^2 = energy - strength u^-n - u^2,
// where the prime is d/d(angle). For each n, some power x of r makes that a polynomial.

#include "motions/closed_form.hpp"
#include "motions/elliptic_path.hpp"
#include "motions/flow.hpp"

namespace elliptic::detail::motions {
namespace {

/// With x = r^power, (dx/ds)^2 / power^2 is the sum of three terms; these are their powers of x.
struct Substitution {
  double n;
  int power;
  int of_energy;
  int of_strength;
  int of_barrier;
  bool regularised;  ///< If so, d(angle) = ds/x. Otherwise s is the angle.
};

constexpr std::array<Substitution, 9> substitutions{{{-1, -1, 0, 1, 2, false},
                                                     {-2, -1, 0, 2, 2, false},
                                                     {-3, -1, 0, 3, 2, false},
                                                     {-4, -1, 0, 4, 2, false},
                                                     {-6, 2, 3, 0, 2, false},
                                                     {2, -2, 1, 0, 2, false},
                                                     {1, 1, 2, 3, 0, true},
                                                     {4, 2, 1, 3, 0, true},
                                                     {6, 2, 1, 4, 0, true}}};

/// For n = 1, 4 and 6 the angle is an integral of the third kind in s, which has to be inverted.
template <class X>
class PolarAngle {
 public:
  using T = Value<X>;

  explicit PolarAngle(std::shared_ptr<const EllipticPath<X>> path)
      : path_{std::move(path)},
        integral_{path_->reciprocal_integral()},
        origin_{integral_(path_->phase().at(0))},
        start_velocity_{path_->at(T{}).v} {
    const Window<T> poles = path_->times_at(Level::infinity);
    low_ = poles.before.value_or(-*path_->period());
    high_ = poles.after.value_or(*path_->period());
    if (!poles.after) lap_ = angle_at(high_);
  }

  [[nodiscard]] T angle_at(const T& s) const { return integral_(path_->phase().at(s)) - origin_; }
  /// The angle from one pericentre to the next; 0 for an orbit that escapes.
  [[nodiscard]] const T& lap() const { return lap_; }

  /// Halley's method, with a bisection for any step that leaves the bracket or gains too little.
  /// The angle's first two derivatives by s are 1/x and -v/x^2.
  [[nodiscard]] FlowState<T> state_at(T angle) const {
    if (lap_ != 0) angle -= lap_ * round(resolved(angle) / lap_);
    const T tolerance = ldexp(abs(angle) + abs(origin_), 10 - precision<T>);
    T low = angle < 0 ? low_ : T{};
    T high = angle < 0 ? T{} : high_;
    T s;
    FlowState<T> state{1, start_velocity_};
    T miss = -angle;
    T last_step = ldexp(high - low, 1);
    for (int pass = 0; pass < 4 * precision<T> && abs(miss) > tolerance; ++pass) {
      const T bend = ldexp(miss * state.v, -1);
      T next = s - miss * state.x / (abs(bend) < 0.5 ? 1 + bend : T{1});
      if (!(next > low && next < high) || abs(next - s) > last_step * 0.75) {
        next = ldexp(low + high, -1);
      }
      last_step = abs(next - s);
      if (exponent(last_step) < exponent(next) + 8 - precision<T>) break;
      s = next;
      const PhasePoint<T> point = path_->phase().at(s);
      state = path_->at(point);
      miss = integral_(point) - origin_ - angle;
      (miss < 0 ? low : high) = s;
    }
    return state;
  }

 private:
  std::shared_ptr<const EllipticPath<X>> path_;
  PhaseIntegral<X> integral_;
  T origin_;
  T start_velocity_;
  T low_;
  T high_;
  T lap_;
};

template <class T>
double radius(double r0, int power, const T& x) {
  if (x <= 0) return power < 0 ? never : 0;
  const T size = std::abs(power) == 2 ? sqrt(x) : x;
  return to_double(power < 0 ? r0 / size : r0 * size);
}

/// dr/dt = (ell/r^2) dr/d(angle), where dr/ds = r v/(power x).
template <class T>
double radial_speed(const CentralForce& given, const Substitution& rule, const FlowState<T>& at) {
  if (at.x <= 0) return 0;
  const T size = std::abs(rule.power) == 2 ? sqrt(at.x) : at.x;
  const T r = rule.power < 0 ? given.r0 / size : given.r0 * size;
  return to_double(given.ell * at.v / (r * (rule.regularised ? T{1} : at.x)) / rule.power);
}

Fate fate_at(Level level, int power) {
  return (level == Level::infinity) == (power > 0) ? Fate::escapes : Fate::falls;
}

/// Where an orbit heads that neither repeats nor ends at a finite angle.
template <class X>
std::string_view endless_regime(const Flow<X>& flow, int power) {
  std::optional<Stop<X>> end = flow.bounds[flow.rising ? 1 : 0];
  if (end && !end->repeated) end = flow.bounds[flow.rising ? 0 : 1];
  if (end && end->x > 0) return "nearing a circle";
  return fate_at(end ? Level::zero : Level::infinity, power) == Fate::falls ? "falling"
                                                                            : "escaping";
}

template <class X>
Flow<X> radial_flow(const Kernels<X>& kernels, const CentralForce& given,
                    const Substitution& rule) {
  const X r0 = given.r0;
  const X slope = r0 * given.rdot0 / given.ell;
  X strength = 2 * X{given.k} / square(X{given.ell});
  for (int i = 0; i < std::abs(rule.n + 2); ++i) {
    strength = rule.n > -2 ? strength * r0 : strength / r0;
  }
  const X energy = sum({square(slope), X{1}, strength});
  // A nearly radial or nearly parabolic orbit spans a vast range of r.
  for (const X& number : {energy, strength}) require_moderate(number, 24);
  if (rule.regularised) require_spare_bits<X>(std::max(exponent(slope), exponent(strength) / 2));

  const int factor = rule.power * rule.power;
  Polynomial<X> a;
  a[rule.of_barrier] = -factor;
  a[rule.of_strength] = sum({a[rule.of_strength], -factor * strength});
  a[rule.of_energy] = factor * energy;
  return flow_of<X>(kernels, a, 1, rule.power * slope);
}

template <class X>
Solution orbit(const Kernels<X>& kernels, const CentralForce& given, const Substitution& rule) {
  using T = Value<X>;
  const Flow<X> flow = radial_flow(kernels, given, rule);
  const auto to_radius = [r0 = given.r0, power = rule.power](const auto& x) {
    return radius(r0, power, x);
  };
  Solution solution{.at = constantly({given.r0})};
  MotionFacts& facts = solution.facts;
  facts.lattice_case = flow.lattice_case;
  facts.period = flow.period;
  const double inner = to_radius(flow.bounds[0] ? flow.bounds[0]->x : X{});
  const double outer = flow.bounds[1] ? to_radius(flow.bounds[1]->x) : rule.power < 0 ? 0 : never;
  facts.turning_points = {std::min(inner, outer), std::max(inner, outer)};

  const auto follow = [&](const auto& state_at) {
    solution = solution_of(facts, [=](double t, bool with_rates) {
      const FlowState<T> state = state_at(t);
      return Row{to_radius(state.x), with_rates ? radial_speed(given, rule, state) : 0};
    });
  };
  std::optional<PolarAngle<X>> polar_angle;
  if (flow.path && rule.regularised) {
    polar_angle.emplace(std::static_pointer_cast<const EllipticPath<X>>(flow.path));
    facts.period = to_double(polar_angle->lap());
    follow([angle = *polar_angle](double t) { return angle.state_at(t); });
  } else if (flow.path) {
    follow([path = flow.path](double t) { return path->at(t); });
  }

  for (const Level level : {Level::zero, Level::infinity}) {
    const Window<T> window = flow.path ? flow.path->times_at(level) : Window<T>{};
    for (const int end : {0, 1}) {
      const std::optional<T>& s = end == 0 ? window.before : window.after;
      if (!s) continue;
      const double angle = to_double(polar_angle ? polar_angle->angle_at(*s) : *s);
      if (std::abs(angle) >= std::abs(facts.lifetime[end])) continue;
      facts.lifetime[end] = angle;
      solution.fates[end] = fate_at(level, rule.power);
      facts.period = never;
    }
  }

  if (facts.period != never) facts.angles_per_period = {facts.period};
  facts.regime = !flow.path                         ? "circular"
                 : facts.period != never            ? "bound"
                 : facts.lifetime[1] == never       ? endless_regime(flow, rule.power)
                 : solution.fates[1] == Fate::falls ? "falling"
                                                    : "escaping";
  return solution;
}

}  // namespace

SharedForm closed_form(const CentralForce& system, const KernelSet& kernels) {
  const bool moderate = check_parameters({{"n", system.n},
                                          {"k", system.k},
                                          {"r0", system.r0, true},
                                          {"rdot0", system.rdot0},
                                          {"ell", system.ell}});
  const auto* rule = std::find_if(substitutions.begin(), substitutions.end(),
                                  [&](const Substitution& known) { return known.n == system.n; });
  if (rule == substitutions.end()) {
    throw std::invalid_argument{quoted({"n", system.n}) +
                                " is not among the powers whose orbits are elliptic or "
                                "trigonometric: -6, -4, -3, -2, -1, 1, 2, 4 and 6"};
  }
  if (system.ell == 0) {
    throw std::invalid_argument{"ell = 0 is a radial motion, whose polar angle never advances"};
  }
  if (system.k == 0) rule = substitutions.begin();  // a straight line, whatever n is
  return make_closed_form(kernels, moderate, [system, rule](const auto& functions) {
    return orbit(functions, system, *rule);
  });
}

}  // namespace elliptic::detail::motions
