#include "checks/functions/hunt/search.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/truth.hpp"

namespace ellcheck {
namespace {

/// How many of the worst points so far have their neighbours tried.
constexpr std::size_t worst_finds_kept = 8;

double& coordinate(Point& point, std::size_t index, std::size_t arguments) {
  if (index < arguments) return point.arguments.at(index);
  return *(index == arguments ? point.imaginary : point.later_imaginary.at(index - arguments - 1));
}

/// The real parts, and the imaginary parts of the leading arguments that have one.
std::size_t coordinate_count(const Point& point, std::size_t arguments) {
  std::size_t complex = 0;
  while (complex < arguments && point.is_complex(complex)) ++complex;
  return arguments + complex;
}

/// A search stays near its region, and so within the limits that accuracy is stated for.
bool is_within_reach(double value, double origin) {
  constexpr double greatest_argument = 1e15;
  const double size = std::fabs(value);
  const double start = std::fabs(origin);
  return std::isfinite(value) && size / 4 <= start && start / 4 <= size &&
         size <= std::max(start, greatest_argument);
}

/// Nor does it cross m = 1, beyond which the integrals are not real and are slow to settle.
bool has_m_above_one(const Function& function, const Point& point) {
  if (!function.takes_parameter()) return false;
  const double value = point.arguments.at(function.arguments.size() - 1);
  return point.form == ParameterForm::m1 ? value < 0 : approximate_m(value, point.form) > 1;
}

}  // namespace

Search::Search(const Subject& subject, const regions::Group& group, const regions::Region& region,
               std::uint64_t seed, HuntAim aim)
    : tally_{subject, group.title, region, group.complex},
      sampler_{group, region, subject.form_in(region), seed ^ digest("hunt"),
               subject.candidate->type()},
      random_{seed, "hunt " + group.title + region.name},
      aim_{aim} {}

std::optional<Search::Find> Search::neighbour(Find find) {
  const Function& function = *tally_.subject().function;
  const std::size_t arguments = function.arguments.size();
  const auto last = static_cast<std::int64_t>(coordinate_count(find.point, arguments)) - 1;
  const auto index = static_cast<std::size_t>(random_.integer(0, last));
  double& value = coordinate(find.point, index, arguments);
  if (!std::isfinite(value)) return std::nullopt;
  // Steps of every size are alike, from the last bit to the first.
  const long bits = std::min<long>(find.point.type.precision, DBL_MANT_DIG);
  const std::int64_t reach = std::int64_t{1} << random_.integer(0, bits - 2);
  value = step_in(find.point.type, value, random_.integer(-reach, reach));
  if (!is_within_reach(value, coordinate(find.origin, index, arguments))) return std::nullopt;
  if (has_m_above_one(function, find.point) != has_m_above_one(function, find.origin)) {
    return std::nullopt;
  }
  return find;
}

std::optional<Search::Find> Search::propose() {
  // Three points in four are neighbours, more often of the worst finds than of the others.
  if (!best_.empty() && random_.integer(0, 3) > 0) {
    const std::int64_t last = std::ssize(best_) - 1;
    const std::optional<Find> near = neighbour(best_[random_.integer(0, random_.integer(0, last))]);
    if (near && !is_known(near->point)) return near;
  }
  const std::optional<Point> fresh = sampler_.next();
  if (!fresh) return std::nullopt;
  return Find{*fresh, *fresh};
}

bool Search::is_known(const Point& point) const {
  return std::any_of(best_.begin(), best_.end(), [&](const Find& find) {
    return find.point.arguments == point.arguments && find.point.imaginary == point.imaginary &&
           find.point.later_imaginary == point.later_imaginary;
  });
}

void Search::rank(const Find& find) {
  if (std::isinf(find.score) || is_known(find.point)) return;  // a failure cannot get worse
  const auto place = std::find_if(best_.begin(), best_.end(),
                                  [&](const Find& other) { return other.score < find.score; });
  best_.insert(place, find);
  if (best_.size() > worst_finds_kept) best_.pop_back();
}

void Search::round(std::size_t count) {
  const Subject& subject = tally_.subject();
  std::vector<Find> finds;
  std::vector<Point> points;
  for (std::size_t i = 0; i < count; ++i) {
    const std::optional<Find> find = propose();
    if (find && subject.offer.claims(*subject.function, find->point)) {
      finds.push_back(*find);
      points.push_back(find->point);
    } else {
      tally_.add_unclaimed();
    }
  }
  if (points.empty()) return;
  const Replies replies = subject.candidate->evaluate({subject.function}, points);
  for (std::size_t i = 0; i < points.size(); ++i) {
    Grader grader{{subject.function}, points[i]};
    if (aim_ == HuntAim::instability) grader.measure_sound_replies();
    const Observation seen =
        tally_.add(points[i], replies.at(0).at(i), truth_at(*subject.function, points[i]), grader);
    if (!seen.counts()) continue;
    const bool by_instability = aim_ == HuntAim::instability && !subject.offer.derived;
    rank({finds[i].point, finds[i].origin, by_instability ? seen.instability : seen.error});
  }
}

}  // namespace ellcheck
