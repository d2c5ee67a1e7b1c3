#include <cmath>
#include <reference/lattice.hpp>
#include <stdexcept>

#include "closeness.hpp"

namespace ellcheck::reference {
namespace {

using Pairs = std::vector<std::array<double, 2>>;
using Roots = std::array<std::complex<double>, 3>;

Pairs proper_lattices() {
  return {
      {8, -4}, {7, -6}, {-10, 2}, {-10, -2}, {12, 1},          {12, -1},          {1, 2},
      {4, 0},  {-4, 0}, {0, 1},   {0, -1},   {3, 1 + 0x1p-52}, {3, -1 + 0x1p-53}, {1e200, -1e299}};
}

void expect_roots(double g2, double g3, const Roots& roots) {
  for (std::size_t i = 0; i < 3; ++i)
    EXPECT_EQ(Lattice(g2, g3).labelling(test_bits).roots[i].value.to_double(), roots[i]);
}

TEST(Lattice, NamesItsCaseByTheExactDiscriminant) {
  EXPECT_EQ(Lattice(3, 1).case_name(), "(+,0)");
  EXPECT_EQ(Lattice(3, 1 + 0x1p-52).case_name(), "(+,-)");
  EXPECT_EQ(Lattice(3, -1 + 0x1p-53).case_name(), "(-,+)");
  EXPECT_EQ(Lattice(-1e-300, 0).case_name(), "(0,-)");
  EXPECT_EQ(Lattice(0, 0).case_name(), "(0,0)");
}

TEST(Lattice, TiesARootAndAnEtaToEachHalfPeriod) {
  for (const auto& [g2, g3] : proper_lattices()) {
    const Lattice lattice{g2, g3};
    int count = 0;
    for (int place = 0; place < 49; ++place) {
      const Halves point{place / 7 - 3, place % 7 - 3};
      const auto root = root_at(point, lattice.delta().sign() < 0);
      if (!root) continue;
      SCOPED_TRACE(testing::Message{} << g2 << " " << g3 << " at " << point.w << " " << point.h);
      const Labelling labels = lattice.labelling({{root}, {point}}, test_bits);
      const std::vector<Exact> at{labels.half_periods[0].value, g2, g3};
      EXPECT_TRUE(is_close(value_of(Function::wp, at).value, labels.roots[0].value, 120, 1));
      EXPECT_TRUE(is_close(value_of(Function::zeta, at).value, labels.etas[0].value));
      EXPECT_EQ(labels.roots[1].status, Status::undecided);
      ++count;
    }
    EXPECT_EQ(count, lattice.delta().sign() < 0 ? 20 : 8);
    const Labelling usual = lattice.labelling(test_bits);
    const auto [first, second] =
        invariants_from_half_periods(usual.half_periods[0].value, usual.half_periods[2].value, 130);
    EXPECT_TRUE(is_close(first.value, Real{g2, 53}, 120, 1));
    EXPECT_TRUE(is_close(second.value, Real{g3, 53}, 120, 1));
  }
}

TEST(Lattice, HasAnInfinitePeriodAtDeltaZero) {
  const Real finite = Real::pi(test_bits) / sqrt(Real{6, test_bits});
  EXPECT_TRUE(is_close(Lattice(3, 1).real_half_period(test_bits).value, finite));
  EXPECT_EQ(Lattice(3, 1).imaginary_half_period(test_bits).status, Status::infinite);
  EXPECT_TRUE(is_close(Lattice(3, -1).imaginary_half_period(test_bits).value, finite));
  EXPECT_EQ(Lattice(3, -1).real_half_period(test_bits).status, Status::infinite);
  expect_roots(3, 1, {1, -0.5, -0.5});
  expect_roots(3, -1, {0.5, 0.5, -1});
  expect_roots(0, 0, {0, 0, 0});
}

TEST(Lattice, FindsInvariantsFromRootsAndFromSymmetricPeriods) {
  const auto [g2, g3] = invariants_from_roots({3.0, 2.0, -2.0}, test_bits);
  EXPECT_EQ(to_text(g2, 30), "28");
  EXPECT_EQ(to_text(g3, 30), "-24");
  const Invariants square = invariants_from_half_periods(1.0, std::complex{7.0, -1.0}, test_bits);
  EXPECT_TRUE(square.g2.value.is_real());
  EXPECT_TRUE(square.g3.value.is_zero());
  EXPECT_EQ(invariants_from_half_periods(1.0, 2.0, test_bits).g2.status, Status::undefined);
}

TEST(Lattice, RejectsBadInput) { EXPECT_THROW(Lattice(NAN, 1), std::invalid_argument); }

}  // namespace
}  // namespace ellcheck::reference
