#include "checks/functions/defects/fresh_points.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "checks/candidates/claimed_domain.hpp"
#include "checks/catalogue/known_types.hpp"

namespace ellcheck::defects {
namespace {

constexpr Rank greatest_finite_rank = rank_of_one + 308 * ranks_a_decade;
constexpr Rank least_rank = rank_of_one - 323 * ranks_a_decade;

bool is_finite(const Point& point) {
  for (std::size_t i = 0; i < point.arguments.size(); ++i) {
    if (!std::isfinite(point.at(i).real()) || !std::isfinite(point.at(i).imag())) return false;
  }
  return true;
}

void scale_argument(Point& point, std::size_t i, double factor) {
  if (point.is_complex(i)) return point.set(i, point.at(i) * factor);
  point.arguments.at(i) *= factor;
}

/// The sizes in a range, of one sign, that are at most so many decades from 1 or from the range's
/// nearer end. Empty if low is above high.
std::pair<Rank, Rank> window_of(Rank low, Rank high, int decades) {
  low = std::max(low, least_rank);
  high = std::min(high, greatest_finite_rank);
  if (low > high) return {low, high};
  const Rank centre = std::clamp(rank_of_one, low, high);
  return {std::max(low, centre - decades * ranks_a_decade),
          std::min(high, centre + decades * ranks_a_decade)};
}

}  // namespace

FreshPoints::FreshPoints(const Evidence& evidence, Offer offer, std::uint64_t seed)
    : evidence_{&evidence},
      offer_{std::move(offer)},
      random_{seed, "places of " + describe(evidence.function(), evidence.model())} {
  const Point& model = evidence.model();
  const bool throughout = is_complex_throughout(evidence.function(), model);
  for (const regions::Group& group : regions::groups()) {
    if (group.complex != model.is_complex() ||
        std::ranges::count(group.function_ids, evidence.function().id) == 0)
      continue;
    for (const regions::Region& region : group.regions) {
      if (!region.grid.empty() || region.may_refuse || region.complex_throughout != throughout ||
          region.form.value_or(model.form) != model.form || offer_.leaves_out(region.name))
        continue;
      const regions::Sampler sampler{group, region, model.form,
                                     seed ^ digest(evidence.function().id), model.type};
      all_.push_back(sampler);
      if (region.diagnostic) tame_.push_back(sampler);
    }
  }
  if (tame_.empty() && !all_.empty()) tame_.push_back(all_.front());
}

std::size_t FreshPoints::pick(std::size_t count) {
  return static_cast<std::size_t>(random_.integer(0, static_cast<std::int64_t>(count) - 1));
}

template <class Draw>
std::vector<Point> FreshPoints::collect(std::size_t count, Draw draw) {
  std::vector<Point> points;
  std::set<InputBits> seen;
  // It goes on for as long as one attempt in eight succeeds.
  for (std::size_t attempt = 0; points.size() < count && attempt < 8 * (points.size() + 6);
       ++attempt) {
    const std::optional<Point> point = draw();
    if (point && offer_.claims(evidence_->function(), *point) &&
        seen.insert(bits_of(*point)).second)
      points.push_back(*point);
  }
  return points;
}

std::optional<Point> FreshPoints::start_for(Spread spread) {
  if (all_.empty()) return std::nullopt;
  std::optional<Point> point;
  if (spread == Spread::hard) {
    point = all_[pick(all_.size())].next();
  } else {
    regions::Sampler& sampler = tame_[pick(tame_.size())];
    for (std::size_t i = 0; i < regions::points_per_setting; ++i) point = sampler.next();
  }
  if (!point || !is_finite(*point)) return std::nullopt;
  if (spread == Spread::everyday) {
    const auto& names = evidence_->function().arguments;
    for (std::size_t i = 0; i < names.size(); ++i) {
      const bool is_below_one = names[i] == "m" || names[i] == "q";
      const double size = names[i] == "tau" ? 1 : random_.log_uniform(1e-6, is_below_one ? 1 : 1e6);
      if (pick(3) == 0 || point->at(i) == 0.0) continue;
      scale_argument(*point, i, size / std::abs(point->at(i)));
      if (is_below_one && pick(2) == 0) point->arguments.at(i) = 1 - size;
    }
  }
  return in_its_type(moved_into_domain(*point));
}

Point FreshPoints::moved_into_domain(const Point& point) {
  return ellcheck::moved_into(offer_.domain, evidence_->function(), point,
                              [this] { return random_.uniform(0, 1); });
}

double FreshPoints::value_at(Rank low, Rank high) {
  const auto rank = static_cast<Rank>(random_.integer(low, high));
  const Rank below = rank - (rank & 1);
  if (std::abs(rank) >= greatest_finite_rank || (rank == high && rank == below))
    return number_at(below);
  return random_.uniform(number_at(below), number_at(below + 2));
}

double FreshPoints::value_in(const RankRange& range, Spread spread) {
  const InputQuantity& quantity = *evidence_->quantities()[range.quantity];
  if (quantity.kind == InputQuantity::Kind::nan_flag) return range.holds(rank_of_one) ? 1 : 0;
  const Rank low = quantity.kind == InputQuantity::Kind::plain ? range.low : std::max(range.low, 0);
  if (low >= range.high || low >= greatest_finite_rank || range.high <= -greatest_finite_rank) {
    if (range.holds(rank_of_infinity) || range.holds(-rank_of_infinity))
      return low > 0 ? INFINITY : -INFINITY;
    return value_at(std::min(low, range.high), range.high);
  }
  const double first = number_at(low - (low & 1));
  const double last = number_at(range.high + (range.high & 1));
  if (spread == Spread::even && (std::isfinite(first) || std::isfinite(last))) {
    if (std::isfinite(last - first)) return random_.uniform(first, last);
    const double end = std::isfinite(first) ? first : last;
    const double stretch = (end == 0 ? 1 : std::fabs(end)) * (pick(2) == 0 ? 1 : 9);
    return end + random_.uniform(0, stretch) * (std::isfinite(first) ? 1 : -1);
  }
  const int decades = spread == Spread::hard       ? (pick(2) == 0 ? 640 : 16)
                      : spread == Spread::everyday ? 3
                                                   : 8;
  const auto positive = window_of(low, range.high, decades);
  const auto negative = window_of(-range.high, -low, decades);
  const bool has_positive = positive.first <= positive.second;
  if (negative.first > negative.second || (has_positive && pick(2) == 0))
    return has_positive ? value_at(positive.first, positive.second) : 0;
  return -value_at(negative.first, negative.second);
}

/// Takes the quantity for a power of some of the arguments, and scales those.
void FreshPoints::scale_towards(const InputQuantity& quantity, double target, Point& point) {
  const std::size_t arguments = evidence_->function().arguments.size();
  const std::size_t chosen = 1 + pick((1U << arguments) - 1);
  const auto scaled = [&](double decades) {
    Point other = point;
    for (std::size_t i = 0; i < arguments; ++i) {
      if ((chosen >> i & 1) != 0) scale_argument(other, i, std::pow(10.0, decades));
    }
    return other;
  };
  const double now = std::log10(quantity.of(point));
  const double power = now - std::log10(quantity.of(scaled(-1)));
  if (!std::isfinite(power) || std::fabs(power) < 0.2) return;
  const double overshoot = target == DBL_MAX ? random_.uniform(0, 10) : 0;
  point = scaled((std::log10(target) + overshoot - now) / power);
}

std::optional<Point> FreshPoints::moved_into(const Box& box, Point point, Spread spread) {
  const auto& quantities = evidence_->quantities();
  bool may_be_finite = true;
  // One move may undo another, so it takes a few passes, and a ratio then tries other arguments.
  for (int pass = 0; pass < 6; ++pass) {
    bool has_moved = false;
    for (const RankRange& range : box) {
      const InputQuantity& quantity = *quantities[range.quantity];
      const bool is_redrawn = pass == 0 && spread == Spread::logarithmic && quantity.move;
      if (!is_redrawn && range.holds(rank_of(quantity.of(point)))) continue;
      const double value = value_in(range, spread);
      if (quantity.kind == InputQuantity::Kind::nan_flag) {
        const std::size_t arguments = evidence_->function().arguments.size();
        if (value == 1)
          point.arguments.at(quantity.is_compound ? pick(arguments) : quantity.argument) = NAN;
        may_be_finite = may_be_finite && value == 0;
      } else if (!quantity.move || (pass > 0 && quantity.is_compound &&
                                    quantity.kind == InputQuantity::Kind::size && value > 0)) {
        scale_towards(quantity, std::fmin(value, DBL_MAX), point);
      } else {
        quantity.move(point, value);
        may_be_finite = may_be_finite && std::isfinite(value);
      }
      point = in_its_type(point);
      if (may_be_finite && !is_finite(point)) return std::nullopt;
      has_moved = true;
    }
    if (!has_moved) return in_its_type(point);
  }
  return std::nullopt;
}

Box FreshPoints::beside_edges(Box box) {
  const std::size_t first = box.empty() ? 0 : pick(box.size());
  for (std::size_t i = 0; i < box.size(); ++i) {
    RankRange& range = box[i];
    const bool at_low = range.has_low() && (!range.has_high() || pick(2) == 0);
    const Rank edge = at_low ? range.low : range.high;
    if ((i != first && pick(3) != 0) || std::abs(edge) < least_rank ||
        std::abs(edge) > greatest_finite_rank)
      continue;
    const Rank width =
        std::min(ranks_a_decade / (pick(2) == 0 ? 1 : 6), (range.high - range.low) / 4);
    (at_low ? range.high : range.low) = at_low ? edge + width : edge - width;
  }
  return box;
}

std::vector<Point> FreshPoints::inside(const Box& box, Spread spread, std::size_t count) {
  std::vector<Point> points = collect(count, [&]() -> std::optional<Point> {
    const std::optional<Point> start = start_for(spread);
    if (!start) return std::nullopt;
    return spread == Spread::edges ? moved_into(beside_edges(box), *start, Spread::even)
                                   : moved_into(box, *start, spread);
  });
  if (spread != Spread::hard || 2 * points.size() >= count) return points;
  // Where no move leads in, a walk from a value that lies there stays in.
  std::vector<Point> walkers;
  for (const Trial* value : evidence_->faulty_within(box)) {
    if (value->sample.point.form == evidence_->model().form) walkers.push_back(value->sample.point);
  }
  if (walkers.empty()) return points;
  const std::vector<Point> walked = collect(count - points.size(), [&]() -> std::optional<Point> {
    Point& walker = walkers[pick(walkers.size())];
    for (int step = 0; step < 4; ++step) {
      const std::optional<Point> next = changed(walker, box);
      if (next && offer_.claims(evidence_->function(), *next) && evidence_->holds(box, {{*next}}))
        walker = *next;
    }
    return walker;
  });
  points.insert(points.end(), walked.begin(), walked.end());
  return points;
}

std::vector<Point> FreshPoints::just_outside(const Box& box, std::size_t count) {
  std::vector<Point> points;
  for (const RankRange& range : box) {
    for (const int side : {-1, 1}) {
      if (!(side < 0 ? range.has_low() : range.has_high())) continue;
      const Rank edge = (side < 0 ? range.low : range.high) + side;
      // The fault ends somewhere before the nearest sound value.
      Rank gap = 4 * ranks_a_decade;
      const Box others = without_quantity(box, range.quantity);
      const auto entries = evidence_->by(range.quantity);
      for (std::size_t i = 0; i < entries.size(); ++i) {
        const auto [rank, index] = entries[side < 0 ? entries.size() - 1 - i : i];
        const Trial& trial = evidence_->trials()[index];
        if (rank == rank_of_nan || side * (rank - edge) < 0 || trial.is_faulty()) continue;
        if (!evidence_->holds(others, trial)) continue;
        gap = side * (rank - edge);
        break;
      }
      const std::vector<Point> more = collect(count, [&]() -> std::optional<Point> {
        const auto reach =
            pick(2) == 0 ? gap : static_cast<Rank>(random_.log_uniform(20, 4 * ranks_a_decade));
        const Rank far = std::clamp(edge + side * reach, -rank_of_infinity, rank_of_infinity);
        const Rank rank =
            static_cast<Rank>(random_.integer(std::min(edge, far), std::max(edge, far)));
        const std::optional<Point> start = start_for(Spread::even);
        if (!start) return std::nullopt;
        return moved_into(with_range(box, {range.quantity, rank - 1, rank + 1}), *start,
                          Spread::even);
      });
      points.insert(points.end(), more.begin(), more.end());
    }
  }
  return points;
}

std::optional<Point> FreshPoints::changed(const Point& point, const Box& box) {
  const auto& quantities = evidence_->quantities();
  const std::size_t arguments = evidence_->function().arguments.size();
  const InputQuantity& quantity = *quantities[pick(quantities.size())];
  const double growth = pick(2) == 0 ? random_.log_uniform(1e-15, 1)
                                     : random_.log_uniform(0.01, pick(4) == 0 ? 1e30 : 1e3);
  const double factor = pick(2) == 0 ? 1 + growth : 1 / (1 + growth);
  Point next = point;
  const std::size_t argument = pick(arguments);
  if (const std::size_t kind = pick(4); kind == 0) {
    const std::optional<Point> donor = start_for(spreads.at(pick(spreads.size())));
    if (!donor) return std::nullopt;
    next.arguments.at(argument) = donor->arguments.at(argument);
    if (next.is_complex(argument)) next.set(argument, donor->at(argument));
  } else if (kind == 1 || !quantity.move || !std::isfinite(quantity.of(point)) ||
             quantity.kind == InputQuantity::Kind::nan_flag) {
    scale_argument(next, argument, factor);
  } else {
    quantity.move(next, quantity.of(point) * factor);
  }
  // A fault that lies at a multiple of K moves with K.
  const InputQuantity& kept =
      *quantities[box.empty() || pick(2) == 0 ? pick(quantities.size()) : box.back().quantity];
  if (kept.is_compound && kept.move && &kept != &quantity && is_finite(next) &&
      kept.kind != InputQuantity::Kind::nan_flag && std::isfinite(kept.of(point))) {
    kept.move(next, kept.of(point));
  }
  next = in_its_type(next);
  return is_finite(next) || !is_finite(point) ? std::optional{next} : std::nullopt;
}

std::vector<Point> FreshPoints::beside(std::span<const Trial* const> values, const Box& box,
                                       std::size_t count) {
  if (values.empty()) return {};
  return collect(count, [&] { return changed(values[pick(values.size())]->sample.point, box); });
}

std::vector<Point> FreshPoints::admitted(std::vector<Point> points) const {
  for (Point& point : points) point = in_its_type(point);
  std::erase_if(points,
                [&](const Point& point) { return !offer_.claims(evidence_->function(), point); });
  return points;
}

}  // namespace ellcheck::defects
