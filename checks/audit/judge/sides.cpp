#include "checks/audit/judge/sides.hpp"

#include <fmt/format.h>

namespace ellcheck::audit {
namespace {

/// Sides are equal if they are within 2^10 errors.
constexpr long slack_bits = 10;

bool has_direction(const Approximation& side) { return !side.mid.is_finite(); }

std::string side_text(const Approximation& side, int digits) {
  return side.is_finite() || has_direction(side) ? to_text(side.mid, digits) : "inf";
}

Comparison difference(const Sides& sides) {
  const bool are_apart = sides.are_finite() && sides.are_apart();
  const std::optional<int> common = are_apart ? sides.common_digits() : std::nullopt;
  const int shown = std::max(12, common.value_or(0) + 5);
  return {.kind = Comparison::Kind::differs,
          .left = side_text(sides.left, shown),
          .right = side_text(sides.right, shown),
          .at_pole = !sides.are_finite(),
          .are_equal = sides.are_finite() && !are_apart,
          .remarks = sides.remarks,
          .digits = common};
}

/// Whether two infinities are the same, if that can be told.
std::optional<bool> same_infinity(const Sides& sides) {
  const auto same = [&](const Real& a, const Real& b) {
    if (a.is_inf() || b.is_inf()) return a == b;
    return sides.worst() == Approximation::Kind::pole ||
           abs(a - b) <= ldexp(sides.left.error + sides.right.error, slack_bits);
  };
  if (has_direction(sides.left) && has_direction(sides.right)) {
    return same(sides.left.mid.re, sides.right.mid.re) &&
           same(sides.left.mid.im, sides.right.mid.im);
  }
  // At a true pole, a plain "inf" is the point at infinity. A logarithm is far smaller than that.
  const auto is_plain = [](const Approximation& side) {
    return has_direction(side) ? side.mid.is_real() && side.mid.re > 0 : side.error < 0x1p-20;
  };
  return is_plain(sides.left) && is_plain(sides.right) ? std::optional{true} : std::nullopt;
}

/// Beside a singularity, a finite value may be all error.
bool is_a_number(const Approximation& side) {
  return side.is_finite() && ldexp(side.error, 20) < size_of(side.mid) + 1;
}

Comparison unevaluated(const Sides& sides, const Model& model) {
  const Remarks& remarks = sides.remarks;
  Comparison open{.remarks = remarks};
  const Approximation::Kind other = std::min(sides.left.kind, sides.right.kind);
  open.is_singular = other != Approximation::Kind::finite && other != Approximation::Kind::unknown;
  open.diverges = model.is_costly && !remarks.lacks_convergence && !remarks.lacks_order;
  open.reason = !remarks.motion_stop.empty()               ? remarks.motion_stop
                : remarks.divergence != Divergence::unseen ? "a series diverges"
                : remarks.lacks_convergence
                    ? "the convergence of a series or a limit could not be established"
                : remarks.lacks_order ? "the ratio of the remainder to its O-term does not settle"
                : open.diverges
                    ? "an integral or a motion does not converge; look for a pole on its path"
                    : "a side could not be evaluated";
  return open;
}

}  // namespace

bool Sides::are_apart() const { return size_of(gap.mid) > ldexp(gap.error, slack_bits); }

std::optional<int> Sides::common_digits() const {
  const Real doubt = std::max(size_of(gap.mid), ldexp(gap.error, slack_bits));
  if (doubt.is_zero()) return std::nullopt;
  const long bits = (size().is_zero() ? 1 : size().exponent()) - doubt.exponent();
  return static_cast<int>(std::clamp(bits * 30103 / 100000, 0L, 9999L));
}

bool Sides::meet(const std::string& sign) const {
  if (sign == "=" || sign == "!=") return are_apart() == (sign == "!=");
  if (!left.mid.is_real() || !right.mid.is_real()) return false;
  return are_apart() ? (gap.mid.re < 0) == (sign[0] == '<') : sign.size() == 2;
}

Comparison compare_finite(const Sides& sides, const std::string& sign) {
  if (!sides.meet(sign)) return difference(sides);
  Comparison agreement{.kind = Comparison::Kind::agrees, .remarks = sides.remarks};
  if (sides.are_apart()) {
    agreement.margin = size_of(sides.gap.mid) / (sides.size() + 1);
    agreement.is_strict = is_strict(sign);
    if (sign == "!=" && sides.gap.mid.is_real()) agreement.gaps = {Real{sides.gap.mid.re, 53}};
  } else {
    agreement.digits = sides.common_digits();
  }
  return agreement;
}

Comparison compare_singular(const Sides& sides, const std::string& sign, const Model& model) {
  using enum Comparison::Kind;
  const bool one_finite = sides.left.is_finite() || sides.right.is_finite();
  const bool comparable = sides.worst() <= Approximation::Kind::pole;
  const auto verdict = [&](bool holds) { return holds ? Comparison{agrees} : difference(sides); };
  const bool equation = sign == "=" || sign == "!=";
  if (comparable && equation && !one_finite && model.names_infinity) {
    const std::optional<bool> same = same_infinity(sides);
    return same ? verdict(*same == (sign == "="))
                : open_question(undecided, "a side is infinite, and its sign could not be told");
  }
  if (!sides.remarks.infinite_constant.empty() && !(comparable && model.names_infinity)) {
    return open_question(inapplicable,
                         fmt::format("{} is infinite", sides.remarks.infinite_constant));
  }
  if (sides.worst() == Approximation::Kind::unknown) return unevaluated(sides, model);
  if (!comparable || !(is_a_number(sides.left) || is_a_number(sides.right)))
    return open_question(valueless, "a side has no finite value");
  if (equation) return verdict(sign == "!=");
  if (sides.worst() == Approximation::Kind::pole)
    return open_question(valueless, "a side has a pole");
  return verdict(sides.gap.mid.is_real() && (sides.gap.mid.re < 0) == (sign[0] == '<'));
}

}  // namespace ellcheck::audit
