#pragma once

#include <array>
#include <cmath>
#include <random>
#include <string_view>

#include "gradients/gradients.hpp"
#include "quick/routines.hpp"

// Seeded inputs for the quick estimates: mostly ordinary, and some at the edges of what they take.

namespace elliptic::testing {

struct QuickRoutine {
  detail::Routine routine;
  const char* name;  ///< The id in ellcheck's catalogue. The letters complete that of an inverse.
  /// A letter an argument: an amplitude, m, n, the x of an inverse, a size for Carlson, or a
  /// pole, which is a size of either sign.
  std::string_view kinds;
};

inline constexpr std::array<QuickRoutine, detail::routine_count> quick_routines{{
    {detail::Routine::complete_k, "K", "m"},
    {detail::Routine::complete_kprime, "Kprime", "m"},
    {detail::Routine::complete_e, "E", "m"},
    {detail::Routine::complete_d, "D", "m"},
    {detail::Routine::complete_pi, "Pi", "nm"},
    {detail::Routine::incomplete_f, "F", "am"},
    {detail::Routine::incomplete_e, "E-incomplete", "am"},
    {detail::Routine::incomplete_d, "D-incomplete", "am"},
    {detail::Routine::incomplete_pi, "Pi-incomplete", "nam"},
    {detail::Routine::carlson_rf, "RF", "sss"},
    {detail::Routine::carlson_rd, "RD", "sss"},
    {detail::Routine::carlson_rg, "RG", "sss"},
    {detail::Routine::carlson_rj, "RJ", "sssp"},
    {detail::Routine::carlson_rc, "RC", "sp"},
    {detail::Routine::cel, "cel", "naaa"},
    {detail::Routine::agm, "agm", "ss"},
    {detail::Routine::nome, "nome", "m"},
    {detail::Routine::jacobi_zeta_phi, "jacobi_zeta-phi", "am"},
    {detail::Routine::heuman_lambda, "heuman_lambda", "am"},
    {detail::Routine::am, "am", "am"},
    {detail::Routine::jacobi_zeta, "jacobi_zeta", "am"},
    {detail::Routine::jacobi_epsilon, "jacobi_epsilon", "am"},
    {detail::Routine::theta1, "theta1", "am"},
    {detail::Routine::theta2, "theta2", "am"},
    {detail::Routine::theta3, "theta3", "an"},
    {detail::Routine::theta4, "theta4", "an"},
    {detail::Routine::wp, "wp", "aaa"},
    {detail::Routine::inverse, "arc", "xm"},
}};

struct QuickGradient {
  detail::Differentiable function;
  const char* name;  ///< The id of the function in ellcheck's catalogue.
  std::string_view kinds;
};

inline constexpr std::array<QuickGradient, detail::quick_gradient_count> quick_gradients{{
    {detail::Differentiable::sn, "sn", "am"},
    {detail::Differentiable::cn, "cn", "am"},
    {detail::Differentiable::dn, "dn", "am"},
    {detail::Differentiable::am, "am", "am"},
    {detail::Differentiable::complete_k, "K", "m"},
    {detail::Differentiable::complete_kprime, "Kprime", "m"},
    {detail::Differentiable::complete_e, "E", "m"},
    {detail::Differentiable::complete_d, "D", "m"},
    {detail::Differentiable::complete_pi, "Pi", "nm"},
    {detail::Differentiable::incomplete_f, "F", "am"},
    {detail::Differentiable::incomplete_e, "E-incomplete", "am"},
    {detail::Differentiable::incomplete_d, "D-incomplete", "am"},
    {detail::Differentiable::incomplete_pi, "Pi-incomplete", "nam"},
    {detail::Differentiable::carlson_rf, "RF", "sss"},
    {detail::Differentiable::carlson_rd, "RD", "sss"},
    {detail::Differentiable::carlson_rg, "RG", "sss"},
    {detail::Differentiable::carlson_rj, "RJ", "sssp"},
    {detail::Differentiable::carlson_rc, "RC", "sp"},
    {detail::Differentiable::cel, "cel", "naaa"},
}};

class QuickInputs {
 public:
  explicit QuickInputs(std::uint64_t seed) : engine_{seed} {}

  /// From now on, one argument in so many lies at an edge.
  void set_edge_period(std::uint64_t period) { edge_period_ = period; }

  detail::Variant variant() {
    const std::uint64_t p = engine_() % 4;
    const std::uint64_t q = (p + 1 + engine_() % 3) % 4;
    return {static_cast<AnyParameter::Form>(engine_() % 3), static_cast<detail::Letter>(p),
            static_cast<detail::Letter>(q)};
  }

  detail::Arguments arguments(std::string_view kinds) {
    detail::Arguments x{};
    for (std::size_t i = 0; i < kinds.size(); ++i) {
      x.at(i) = engine_() % edge_period_ != 0 ? ordinary(kinds[i]) : unusual(kinds[i]);
    }
    return x;
  }

 private:
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_() >> 11) * 0x1p-53;
  }

  /// Of either sign, from 2^low to 2^high.
  double of_size(int low, int high) {
    const int power = low + static_cast<int>(engine_() % (high - low));
    const double size = std::ldexp(between(1, 2), power);
    return engine_() % 2 == 0 ? size : -size;
  }

  double ordinary(char kind) {
    if (kind == 'a') return between(-8, 8);
    if (kind == 's' || kind == 'p') return between(0.01, 10);
    if (kind == 'x') return between(0, 2);
    return between(kind == 'n' ? -1 : 0, 1);
  }

  double unusual(char kind) {
    const std::uint64_t choice = engine_() % 16;
    if (choice == 15) {
      constexpr std::array specials{0.0, 1.0, 5e-324, 1e308, HUGE_VAL, detail::not_a_number};
      return engine_() % 2 == 0
                 ? of_size(-1074, 1024)
                 : std::copysign(specials.at(engine_() % specials.size()), of_size(0, 1));
    }
    if (choice == 0) return kind == 's' && engine_() % 2 == 0 ? 0 : of_size(-110, 110);
    if (kind == 's') return std::abs(of_size(-20, 20));
    if (choice < 5) {
      const double special =
          kind == 'a' ? 1.5707963267948966 * static_cast<double>(engine_() % 9) : 1;
      return special + of_size(-50, -1);
    }
    return of_size(-8, 8);
  }

  std::mt19937_64 engine_;
  std::uint64_t edge_period_ = 4;
};

}  // namespace elliptic::testing
