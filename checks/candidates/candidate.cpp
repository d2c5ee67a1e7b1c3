#include "checks/candidates/candidate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <reference/exact.hpp>

#include "checks/catalogue/known_types.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

namespace {

/// Whether the point has invariants with g2^3 = 27 g3^2, exactly.
bool is_degenerate(const Function& function, const Point& point) {
  const std::size_t count = function.arguments.size();
  if (function.arguments.back() != "g3" || point.is_complex(count - 1)) return false;
  const reference::ExactReal g2{point.arguments.at(count - 2)};
  const reference::ExactReal g3{point.arguments.at(count - 1)};
  return g2.is_finite() && g3.is_finite() && g2 * g2 * g2 == 27.0 * g3 * g3;
}

}  // namespace

bool Offer::claims(const Function& function, const Point& point) const {
  const auto holds = [&](const ArgumentRange& range) { return range.holds(function, point); };
  return std::all_of(domain.begin(), domain.end(), holds) &&
         (degenerate || !is_degenerate(function, point)) &&
         (complex_throughout || !is_complex_throughout(function, point));
}

bool Offer::leaves_out(const std::string& region) const {
  return std::count(left_out.begin(), left_out.end(), region) > 0;
}

Point point_for(const Candidate& candidate, Point point) {
  point.type = candidate.type();
  return in_its_type(point);
}

Grade required_grade_named(std::string_view name) {
  if (const std::optional<Grade> grade = grade_named(name); grade && is_sound(*grade))
    return *grade;
  throw InputError{fmt::format("the grade to require is rounded, faithful or stable, not '{}'",
                               printable(name))};
}

std::string replay_command(const Candidate& candidate, const Function& function,
                           const Point& point) {
  return replay_command(candidate.impl(), function, point);
}

std::string replay_command(const std::string& impl, const Function& function, const Point& point) {
  if (impl.empty()) return "";
  return fmt::format("ellcheck eval {} {} --inputs double --impl {}{}", function.name,
                     describe(function, point), shell_quote(impl), type_option(point.type));
}

}  // namespace ellcheck
