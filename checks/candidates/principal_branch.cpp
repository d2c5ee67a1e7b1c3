#include "checks/candidates/principal_branch.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/catalogue/truth.hpp"
#include "checks/judge/branches.hpp"
#include "checks/judge/error.hpp"

#include "checks/candidates/real_answers.hpp"

namespace ellcheck {
namespace {

/// The move is exact for a change of sign. Otherwise it adds up to half an ulp to a value that was
/// not correctly rounded.
reference::Complex moved_preimage(const reference::Complex& value, const reference::Complex& branch,
                                  const reference::Complex& principal, const NumberType& type) {
  const reference::Complex nearest = Reply::of(branch, type).exact();
  if (nearest == Reply::of(-principal, type).exact()) return -value;
  if (nearest == value) return principal;
  const long shift = std::min(0L, type.ulp_exponent(principal) - type.ulp_exponent(branch));
  const reference::Complex error = value - branch;
  return principal + reference::Complex{ldexp(error.re, shift), ldexp(error.im, shift)};
}

void resolve_branch(const Function& function, const Point& point, bool accepted, Reply& reply) {
  const bool off_real_axis = !point.is_complex() && reply.value.imag() != 0;
  if (off_real_axis == is_inverse(function) || (!off_real_axis && !reply.refusal.empty())) return;
  const reference::Value principal = truth_at(function, point);
  if (!point.is_complex() && !principal.value.is_real()) return;
  const std::optional<reference::Value> branch =
      other_branch(function, exact_arguments(function, point), reply.exact(), principal);
  if (!branch) return;
  if (accepted) {
    const reference::Complex value = reply.exact();
    reply =
        Reply::of(off_real_axis ? value.re
                                : moved_preimage(value, branch->value, principal.value, point.type),
                  point.type);
  }
  reply.other_branch = true;
}

}  // namespace

void settle_replies(const Function& function, const Offer& offer, std::span<const Point> points,
                    std::span<Reply> replies) {
  if (offer.complex_throughout) drop_imaginary_residues(function, points, replies);
  if (!has_branches(function)) return;
  for (std::size_t p = 0; p < points.size(); ++p)
    resolve_branch(function, points[p], offer.any_branch, replies[p]);
}

std::string other_branch_note(const Function& function, const Point& point, bool accepted) {
  return fmt::format(
      "it returns {}: at {}; {}",
      is_inverse(function) ? "another valid inverse than the principal one"
                           : "a complex value whose real part is the principal value",
      describe(function, point),
      accepted ? "that is accepted" : "branch = \"any\" in the settings accepts that");
}

}  // namespace ellcheck
