#pragma once

#include <array>
#include <concepts>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "elliptic/weierstrass.hpp"

/// Mechanical systems in closed form, from any start (docs/motions.md):
///
///   const elliptic::Motion swing{elliptic::Pendulum{.theta0 = 1, .omega0 = 0}};
///   auto [theta, omega] = swing(2.5);
///
/// Angles are continuous, and phi and psi start at 0.
namespace elliptic {

/// The functions in which a motion is evaluated. Both forms give the same motion.
enum class MotionForm { jacobi, weierstrass };

/// Seiffert's spiral on the unit sphere, from the north pole. Its time is the arc length.
struct SeiffertSpiral {
  double k = 0;
  struct State {
    double x, y, z;
  };
};

/// x'' = x - x^3/4.
struct QuarticPotential {
  double x0 = 0;
  double v0 = 0;
  struct State {
    double x, v;
  };
};

/// x'' = x^2 - 1.
struct CubicPotential {
  double x0 = 0;
  double v0 = 0;
  using State = QuarticPotential::State;
};

/// x'^2 = a[0] + a[1] x + ... + a[4] x^4. Any of the coefficients may be 0.
struct PolynomialFlow {
  std::array<double, 5> a{};
  double x0 = 0;
  bool backward = false;     ///< Whether x decreases at first.
  std::optional<double> v0;  ///< If given, it fixes the direction and the energy a[0].
  using State = QuarticPotential::State;
};

/// theta'' = -(g/L) sin(theta), with theta from the downward vertical.
struct Pendulum {
  double theta0 = 0;
  double omega0 = 0;
  double g = 1;
  double L = 1;
  MotionForm form = MotionForm::jacobi;
  struct State {
    double theta, omega;
  };
};

/// Euler's equations without torque. The moments may come in any order.
struct FreeTop {
  double I1 = 1, I2 = 1, I3 = 1;
  double w1 = 0, w2 = 0, w3 = 0;
  struct State {
    double w1, w2, w3;
  };
};

/// A free top with its orientation: the unit quaternion q from body to space axes, which is
/// continuous, equals 1 at t = 0 and obeys q' = q (0, w)/2. From an attitude q0, take q0 q.
struct FreeTopWithAttitude {
  double I1 = 1, I2 = 1, I3 = 1;
  double w1 = 0, w2 = 0, w3 = 0;
  struct State {
    double w1, w2, w3, qw, qx, qy, qz;
  };
};

/// A bob at distance L from its pivot, with theta from the upward vertical.
struct SphericalPendulum {
  double theta0 = 0;
  double thetadot0 = 0;
  double phidot0 = 0;
  double g = 1;
  double L = 1;
  MotionForm form = MotionForm::jacobi;
  struct State {
    double theta, phi, x, y, z;
  };
};

/// Lagrange's top in z-x-z Euler angles, with potential energy Mgh cos(theta).
struct HeavyTop {
  double I1 = 1, I3 = 1;
  double Mgh = 1;
  double theta0 = 0;
  double thetadot0 = 0, phidot0 = 0, psidot0 = 0;
  MotionForm form = MotionForm::jacobi;
  struct State {
    double theta, phi, psi;
  };
};

/// A unit mass in the potential k r^n, for n = +-6, +-4, -3, +-2 and +-1, with angular momentum
/// ell. Its time is the polar angle.
struct CentralForce {
  double n = -1;
  double k = -1;
  double r0 = 1;
  double rdot0 = 0;
  double ell = 1;
  struct State {
    double r;
  };
};

/// The wave of u_t + u u_x + u_xxx = 0 that runs between r2 and r3, for r1 <= r2 <= r3. It has a
/// crest at x = ct, with c = (r1 + r2 + r3)/3. Its time is x - ct.
struct KdvWave {
  double r1 = 0, r2 = 0, r3 = 0;
  MotionForm form = MotionForm::jacobi;
  struct State {
    double u;
  };
};

/// What is known of a motion as a whole.
struct MotionFacts {
  std::string_view regime;  ///< "swinging", "separatrix", ...; the text is never freed.
  double period = 0;        ///< Infinite if it never repeats. At an equilibrium, the limit if any.
  /// The bounds of x (potentials, flows), theta (pendulums, heavy top), z (spiral), r, u, or the
  /// spin about the middle axis (free top). Infinite where there is none.
  std::array<double, 2> turning_points{};
  /// What each advancing angle gains in a period: the azimuth, then psi; theta for a planar
  /// pendulum; the polar angle for a central force. Empty where there is no such angle or period.
  std::vector<double> angles_per_period;
  /// The motion exists strictly between these times, at which it escapes or falls to the centre.
  std::array<double, 2> lifetime{};
  /// The case of its Weierstrass invariants.
  LatticeCase lattice_case = LatticeCase::zero_zero;
};

namespace detail::motions {
class ClosedForm;
}

/// One motion of one of the systems above. It is cheap to copy and safe to share between threads.
template <class System>
class Motion {
 public:
  using State = typename System::State;

  /// Throws std::invalid_argument, naming the parameter and its value, for an impossible system.
  explicit Motion(const System& system);

  /// Throws std::domain_error for a time that is not finite, is outside the lifetime, or is so far
  /// from the start (about 1e58 periods) that the phase cannot be resolved.
  [[nodiscard]] State operator()(double t) const;

  /// The wave at place x and time t.
  template <std::same_as<System> Wave = KdvWave>
  [[nodiscard]] typename Wave::State operator()(double x, double t) const;

  [[nodiscard]] const MotionFacts& facts() const noexcept;

 private:
  std::shared_ptr<const detail::motions::ClosedForm> closed_form_;
};

}  // namespace elliptic
