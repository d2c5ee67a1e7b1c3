#include "checks/tables/eval/answers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/support/text.hpp"
#include "checks/tables/eval/parallel_rows.hpp"
#include "checks/tables/eval/true_values.hpp"

namespace ellcheck {
namespace {

Answer answer_from(Reply reply, const Call& call, const Point& point) {
  const bool complex = call.complex;
  if (call.gives_degrees) {
    const reference::Bits bits = 2 * truth_bits_for(call.type);
    const Reply in_degrees = Reply::of(reply.exact() / radians_per_degree(bits), call.type);
    reply.value = in_degrees.value;
    reply.wide = in_degrees.wide;
  }
  if (!reply.refusal.empty()) {
    const auto kind = reply.malfunction ? Answer::Kind::malfunction : Answer::Kind::refused;
    return {"nan", complex ? "nan" : "", kind, reply.refusal, point};
  }
  const reference::Complex value = reply.exact();
  return {number_text(value.re, call.type, false),
          complex ? number_text(value.im, call.type, false) : "", Answer::Kind::value, "", point};
}

Answer answer_from(const reference::Value& value, bool complex, int digits) {
  if (value.status == reference::Status::undecided) {
    return {"nan", complex ? "nan" : "", Answer::Kind::undecided,
            "undecided at the greatest precision"};
  }
  const bool real = !complex && (value.value.is_real() || value.value.is_nan());
  return {real_text(value, digits), real ? "" : imaginary_text(value, digits)};
}

Point in_form(Point point, std::size_t last, ParameterForm form) {
  double& x = point.arguments.at(last);
  const double m = point.form == ParameterForm::k    ? x * x
                   : point.form == ParameterForm::m1 ? 1 - x
                                                     : x;
  x = form == ParameterForm::k ? std::sqrt(m) : form == ParameterForm::m1 ? 1 - m : m;
  point.form = form;
  return in_its_type(point);
}

/// The nearest doubles, with the parameter in the form that holds it best. Near 1, rounding m or k
/// would lose the digits of 1 - m, and rounding m1 those of m.
Point point_as_typed(const Candidate& candidate, const Call& call, const InputRow& row) {
  constexpr reference::Bits bits = 1200;  // 1 - m is then right down to the least double
  Point point = call.point(row);
  // As in K(2 + 0i), whose zero asks for a complex value, and for one side of the cut.
  if (call.complex && candidate.offer(*call.function).complex_throughout) {
    for (std::size_t i = 0; i < call.arguments.size(); ++i) {
      point.set(i, {point.arguments.at(i), row[call.arguments[i]].value().imag()});
    }
  }
  const InputValue& typed = row[call.arguments.back()];
  double& last = point.arguments.at(call.arguments.size() - 1);
  const double size = call.form == ParameterForm::k ? std::fabs(last) : last;
  if (!call.function->takes_parameter() || call.modular_angle || typed.is_double() ||
      typed.im.value != 0 || !(std::fabs(1 - size) < 0.0625)) {
    return point;
  }
  const reference::ExactReal exact = typed.exact(bits).re;
  if (exact == last) return point;
  const ParameterForm other = call.form == ParameterForm::m1 ? ParameterForm::m : ParameterForm::m1;
  const auto forms = candidate.offer(*call.function).forms;
  if (std::count(forms.begin(), forms.end(), other) == 0) return point;
  if (const std::size_t index = call.arguments.size() - 1; point.is_complex(index) && last > 0) {
    point.set(index, std::conj(point.at(index)));  // 1 - m is on the other side of the axis
  }
  last = (1.0 - (call.form == ParameterForm::k ? exact * exact : exact)).rounded(53).to_double();
  point.form = other;
  return in_its_type(point);
}

void retry_in_offered_form(const Candidate& candidate, const Call& call,
                           std::span<const Point> points, std::vector<Answer>& answers) {
  const Function& function = *call.function;
  const auto has_value = [](const Answer& answer) { return answer.kind == Answer::Kind::value; };
  if (!function.takes_parameter() || std::any_of(answers.begin(), answers.end(), has_value)) return;
  const auto forms = candidate.offer(function).forms;
  if (forms.empty() || std::count(forms.begin(), forms.end(), points.front().form) > 0) return;
  const std::size_t last = function.arguments.size() - 1;
  std::vector<Point> converted;
  converted.reserve(points.size());
  for (const Point& point : points) converted.push_back(in_form(point, last, forms.front()));
  const auto replies = candidate.evaluate({&function}, converted).front();
  for (std::size_t p = 0; p < points.size(); ++p) {
    if (std::isnan(converted[p].arguments.at(last))) continue;
    Answer& answer = answers[p] = answer_from(replies[p], call, converted[p]);
    if (has_value(answer) && exact_arguments(function, points[p]).back() !=
                                 exact_arguments(function, converted[p]).back()) {
      answer.kind = Answer::Kind::converted;
      answer.cause = fmt::format("{} takes {}, so it was given the rounded {}", candidate.name(),
                                 name_of(forms.front()), describe(function, converted[p]));
    }
  }
}

}  // namespace

std::string Answer::text() const {
  return im.empty() ? re : re + (im.starts_with('-') ? "" : "+") + im + "i";
}

Answers ask_candidate(const Candidate& candidate, std::span<const Call> calls,
                      std::span<const InputRow> rows) {
  Answers answers(calls.size());
  for (std::size_t first = 0; first < calls.size(); ++first) {
    const auto group = group_led_by(calls, first);
    if (group.empty()) continue;
    Functions functions;
    for (const std::size_t c : group) functions.push_back(calls[c].function);
    for (const std::size_t c : group) answers[c].resize(rows.size());
    // A candidate takes one form of the parameter at a time, and rows may differ in theirs.
    std::map<ParameterForm, std::pair<std::vector<std::size_t>, std::vector<Point>>> batches;
    for (std::size_t r = 0; r < rows.size(); ++r) {
      const Point point = point_as_typed(candidate, calls[first], rows[r]);
      batches[point.form].first.push_back(r);
      batches[point.form].second.push_back(point);
    }
    for (const auto& [form, batch] : batches) {
      const auto& [places, points] = batch;
      const Replies replies = candidate.evaluate(functions, points);
      for (std::size_t f = 0; f < group.size(); ++f) {
        std::vector<Answer> found;
        for (const Reply& reply : replies[f]) {
          found.push_back(answer_from(reply, calls[group[f]], points[found.size()]));
        }
        retry_in_offered_form(candidate, calls[group[f]], points, found);
        for (std::size_t p = 0; p < found.size(); ++p)
          answers[group[f]][places[p]] = std::move(found[p]);
      }
    }
  }
  return answers;
}

Answers ask_reference(int digits, std::span<const Call> calls, std::span<const InputRow> rows) {
  Answers answers(calls.size(), std::vector<Answer>(rows.size()));
  const reference::Bits bits = reference::bits_for_digits(digits);
  for_each_row(rows.size(), [&](std::size_t r) {
    const auto values = settle_calls(calls, rows[r], bits);
    for (std::size_t c = 0; c < calls.size(); ++c) {
      answers[c][r] = answer_from(values[c], calls[c].complex, digits);
    }
  });
  return answers;
}

}  // namespace ellcheck
