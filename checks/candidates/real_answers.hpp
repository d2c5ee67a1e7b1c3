#pragma once

#include <span>

#include "checks/candidates/candidate.hpp"

namespace ellcheck {

/// A value with an imaginary part is no answer at a real point, so it becomes a refusal. That is
/// right where the truth is not real.
[[nodiscard]] Reply as_real_answer(Reply reply, const Point& point);

/// Code that computes in complex numbers throughout may leave a rounding error in the imaginary
/// part of a real value. Where the truth is real, such a reply becomes its real part.
void drop_imaginary_residues(const Function& function, std::span<const Point> points,
                             std::span<Reply> replies);

}  // namespace ellcheck
