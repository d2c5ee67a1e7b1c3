#include "checks/lattices/conventions/program_answers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>
#include <utility>

#include "checks/catalogue/labels.hpp"
#include "checks/catalogue/regions/draw.hpp"
#include "checks/catalogue/regions/lattices.hpp"
#include "checks/catalogue/truth.hpp"

namespace ellcheck::conventions {
namespace {

AnswerRow ask_about(const regions::LatticeFamily& family, const Candidate& program,
                    const Plan& plan) {
  const Functions labels = program.labels().functions;
  const Offer offer = program.offer(*labels.front());
  regions::Draw draw{function_with_id("wp"), Random{plan.seed, "labels " + family.name}};
  draw.point.type = program.type();
  AnswerRow row{family.name, family.description};
  std::vector<Point> points;
  for (int left = family.name == "(0,0)" ? 1 : plan.by_level(8, 40, 400); left-- > 0;) {
    family.lattices(draw);
    const Point point = point_for(program, {{draw.point.arguments[1], draw.point.arguments[2]}});
    if (!std::isfinite(point.arguments[0]) || !std::isfinite(point.arguments[1])) continue;
    if (offer.claims(*labels.front(), point) && !offer.leaves_out(family.name)) {
      points.push_back(point);
    } else {
      ++row.unclaimed;
    }
  }
  const Replies replies = program.evaluate(labels, points);
  for (std::size_t p = 0; p < points.size(); ++p) {
    Answer& answer = row.answers.emplace_back(Answer{points[p]});
    for (const std::vector<Reply>& of_label : replies) answer.replies.push_back(of_label.at(p));
    const reference::Lattice lattice{points[p].arguments[0], points[p].arguments[1]};
    for (const std::string_view convention : reference::convention_names) {
      answer.truths.push_back(lattice.labelling(convention, truth_bits_for(program.type())));
    }
  }
  return row;
}

/// The numbered half-period that is half of this period, and the sign that it needs for that.
std::pair<std::size_t, double> half_of(const reference::Value& period,
                                       const reference::Labelling& truth) {
  for (const double sign : {1.0, -1.0}) {
    for (std::size_t place = 0; place < truth.half_periods.size(); ++place) {
      const reference::Complex doubled = truth.half_periods[place].value * (2 * sign);
      if (doubled.to_double() == period.value.to_double()) return {place, sign};
    }
  }
  return {truth.half_periods.size() - 1, 1};  // both are infinite
}

}  // namespace

std::vector<AnswerRow> ask_for_labels(const Candidate& program, const Plan& plan) {
  std::vector<AnswerRow> rows;
  for (const regions::LatticeFamily& family : regions::lattices_by_case()) {
    rows.push_back(ask_about(family, program, plan));
    rows.back().shows_convention = !family.name.ends_with("0)");
  }
  for (const regions::LatticeFamily& family : regions::hard_lattices()) {
    rows.push_back(ask_about(family, program, plan));
  }
  return rows;
}

Expected expected_label(const reference::Labelling& truth, const Function& label,
                        const Reading& reading) {
  const LabelKind kind = kind_of_label(label);
  const std::array<reference::Value, 3>& three = kind == LabelKind::root  ? truth.roots
                                                 : kind == LabelKind::eta ? truth.etas
                                                                          : truth.half_periods;
  std::size_t place = index_of_label(label);
  double factor = 1;
  if (kind != LabelKind::root && reading.own_basis && truth.own_basis) {
    std::tie(place, factor) = half_of(truth.own_basis->at(place == 0 ? 0 : 1), truth);
  }
  Expected expected{three.at(place)};
  for (const reference::Value& value : three) {
    if (value.is_settled()) expected.scale = std::max(expected.scale, abs(value.value));
  }
  if (kind != LabelKind::root && reading.full_periods) factor *= 2;
  expected.value.value *= factor;
  return expected;
}

bool has_value(const Reply& reply) { return reply.refusal.empty() && !reply.exact().is_nan(); }

bool is_close(const reference::Complex& value, const Expected& expected) {
  return expected.value.is_settled() && abs(value - expected.value.value) <= expected.scale * 1e-3;
}

}  // namespace ellcheck::conventions
