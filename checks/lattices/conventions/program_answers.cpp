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
                    const Plan& plan, const Conventions& tried) {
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
    for (const ConventionPtr& convention : tried)
      answer.truths.push_back(convention->labelling(lattice, truth_bits_for(program.type())));
  }
  return row;
}

}  // namespace

std::vector<AnswerRow> ask_for_labels(const Candidate& program, const Plan& plan,
                                      const Conventions& tried) {
  std::vector<AnswerRow> rows;
  for (const regions::LatticeFamily& family : regions::lattices_by_case()) {
    rows.push_back(ask_about(family, program, plan, tried));
    rows.back().shows_convention = !family.name.ends_with("0)");
  }
  for (const regions::LatticeFamily& family : regions::hard_lattices()) {
    rows.push_back(ask_about(family, program, plan, tried));
  }
  return rows;
}

Expected expected_label(const reference::Labelling& truth, const Function& label,
                        const Reading& reading) {
  const LabelKind kind = kind_of_label(label);
  const std::array<reference::Value, 3>& three = kind == LabelKind::root  ? truth.roots
                                                 : kind == LabelKind::eta ? truth.etas
                                                                          : truth.half_periods;
  Expected expected{three.at(index_of_label(label))};
  if (kind != LabelKind::root && reading.own_basis && truth.own_basis) {
    const std::size_t place = index_of_label(label) == 0 ? 0 : 1;
    expected.value =
        kind == LabelKind::eta ? truth.basis_etas.at(place) : truth.own_basis->at(place);
    if (kind != LabelKind::eta) expected.value.value *= 0.5;
  }
  for (const reference::Value& value : {three[0], three[1], three[2], expected.value}) {
    if (value.is_settled()) expected.scale = std::max(expected.scale, abs(value.value));
  }
  if (kind != LabelKind::root && reading.full_periods) expected.value.value *= 2;
  return expected;
}

bool has_value(const Reply& reply) { return reply.refusal.empty() && !reply.exact().is_nan(); }

bool is_close(const reference::Complex& value, const Expected& expected) {
  return expected.value.is_settled() && abs(value - expected.value.value) <= expected.scale * 1e-3;
}

}  // namespace ellcheck::conventions
