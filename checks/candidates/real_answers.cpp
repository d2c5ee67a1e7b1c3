#include "checks/candidates/real_answers.hpp"

#include "checks/catalogue/truth.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

bool is_off_real_axis(const Reply& reply, const Point& point) {
  return !point.is_complex() && reply.value.imag() != 0;
}

}  // namespace

Reply as_real_answer(Reply reply, const Point& point) {
  if (is_off_real_axis(reply, point)) {
    reply.refusal = "answered a real input with the complex value " + format_exactly(reply.value);
  }
  return reply;
}

void drop_imaginary_residues(const Function& function, std::span<const Point> points,
                             std::span<Reply> replies) {
  constexpr double residue_ulps = 16;  // as much as any stable value may be off
  for (std::size_t p = 0; p < points.size(); ++p) {
    if (!is_off_real_axis(replies[p], points[p])) continue;
    const reference::Complex value = replies[p].exact();
    const NumberType& type = points[p].type;
    if (value.re.is_finite() && abs(value.im) <= type.ulps(residue_ulps, value) &&
        truth_at(function, points[p]).value.is_real()) {
      replies[p] = Reply::of(value.re, type);
    }
  }
}

}  // namespace ellcheck
