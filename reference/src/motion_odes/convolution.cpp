#include "motion_odes/convolution.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace ellcheck::reference::ode {
namespace {

static_assert(GMP_NUMB_BITS == 64);
__extension__ using TwoLimbs = unsigned __int128;

/// The leading Limbs + 1 limbs of a product, least significant first.
template <int Limbs>
std::array<mp_limb_t, Limbs + 1> leading_product(const mp_limb_t* a, const mp_limb_t* b) {
  std::array<mp_limb_t, Limbs + 1> product{};
#pragma GCC unroll 4
  for (int i = 0; i < Limbs; ++i) {
    mp_limb_t carry = 0;
#pragma GCC unroll 4
    for (int j = 0; j <= i; ++j) {
      const TwoLimbs column = TwoLimbs{a[i]} * b[Limbs - 1 - i + j] + product[j] + carry;
      product[j] = static_cast<mp_limb_t>(column);
      carry = static_cast<mp_limb_t>(column >> 64);
    }
    product[i + 1] = carry;
  }
  return product;
}

/// Adds the products in fixed point, which spares MPFR's rounding of each. False if a number is
/// not finite.
template <int Limbs>
bool convolve_limbs(std::span<const Real> a, std::span<const Real> b, Real& sum) {
  constexpr long headroom = 16;
  const std::size_t last = a.size() - 1;
  long top = std::numeric_limits<long>::min() / 2;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (!a[i].is_finite() || !b[last - i].is_finite()) return false;
    if (a[i].is_zero() || b[last - i].is_zero()) continue;
    top = std::max(top, a[i].exponent() + b[last - i].exponent() + headroom);
  }

  // The positive terms, and the negative ones. Each column keeps its own carries until the end.
  std::array<std::array<TwoLimbs, Limbs + 1>, 2> columns{};
  for (std::size_t i = 0; i < a.size(); ++i) {
    const Real& x = a[i];
    const Real& y = b[last - i];
    if (x.is_zero() || y.is_zero()) continue;
    const long shift = top - x.exponent() - y.exponent();
    const auto product =
        leading_product<Limbs>(static_cast<const mp_limb_t*>(mpfr_custom_get_significand(x.get())),
                               static_cast<const mp_limb_t*>(mpfr_custom_get_significand(y.get())));
    auto& total = columns[mpfr_signbit(x.get()) == mpfr_signbit(y.get()) ? 0 : 1];
    for (long from = shift / 64, to = 0; from <= Limbs; ++from, ++to) {
      const TwoLimbs above = from < Limbs ? product[from + 1] : 0;
      total[to] += static_cast<mp_limb_t>((above << 64 | product[from]) >> (shift & 63));
    }
  }

  std::array<std::array<mp_limb_t, Limbs + 1>, 2> totals{};
  for (const int side : {0, 1}) {
    TwoLimbs carry = 0;
    for (int j = 0; j <= Limbs; ++j, carry >>= 64) {
      carry += columns[side][j];
      totals[side][j] = static_cast<mp_limb_t>(carry);
    }
  }
  const bool negative = mpn_cmp(totals[0].data(), totals[1].data(), Limbs + 1) < 0;
  if (negative) std::swap(totals[0], totals[1]);
  mpn_sub_n(totals[0].data(), totals[0].data(), totals[1].data(), Limbs + 1);
  __mpz_struct integer;
  mpz_roinit_n(&integer, totals[0].data(), negative ? -(Limbs + 1) : Limbs + 1);
  mpfr_set_z_2exp(sum.get(), &integer, top - 64L * (Limbs + 1), MPFR_RNDN);
  return true;
}

}  // namespace

void convolve(std::span<const Real> a, std::span<const Real> b, Real& sum) {
  const long limbs = (sum.precision() + 63) / 64;
  if (limbs == 2 && convolve_limbs<2>(a, b, sum)) return;
  if (limbs == 3 && convolve_limbs<3>(a, b, sum)) return;
  if (limbs == 4 && convolve_limbs<4>(a, b, sum)) return;
  Real product = Real::zero(sum.precision());
  mpfr_set_zero(sum.get(), 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    mpfr_mul(product.get(), a[i].get(), b[a.size() - 1 - i].get(), MPFR_RNDN);
    mpfr_add(sum.get(), sum.get(), product.get(), MPFR_RNDN);
  }
}

}  // namespace ellcheck::reference::ode
