#include "checks/run/figures/error_plots.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "checks/catalogue/truth.hpp"
#include "checks/judge/error.hpp"
#include "checks/judge/grading/grader.hpp"
#include "checks/run/figures/gallery.hpp"

namespace ellcheck::figures {
namespace {

constexpr double least_shown = 1e-2;
constexpr double greatest_shown = 1e17;

/// Infinite for a failure. NaN where the point is not claimed or the truth is undecided.
/// The points give the parameter as m; each is rounded to the form that the candidate prefers.
std::vector<double> errors_at(const Candidate& candidate, const Function& function,
                              std::vector<Point> points) {
  const Offer offer = candidate.offer(function);
  std::vector<Point> asked;
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (function.takes_parameter()) {
      double& m = points[i].arguments.at(function.arguments.size() - 1);
      points[i].form = offer.forms.at(0);
      m = parameter_in_form(m, points[i].form);
    }
    points[i] = point_for(candidate, points[i]);
    if (!offer.claims(function, points[i])) continue;
    asked.push_back(points[i]);
    places.push_back(i);
  }
  std::vector<double> errors(points.size(), NAN);
  if (asked.empty()) return errors;
  const std::vector<Reply> replies = candidate.evaluate({&function}, asked).at(0);
  for (std::size_t i = 0; i < asked.size(); ++i) {
    const Observation seen =
        measure_reply(function, asked[i], replies.at(i), truth_at(function, asked[i]));
    if (seen.counts()) errors[places[i]] = seen.error;
  }
  return errors;
}

/// Values of x at which an inverse Jacobi function is real, for m = 0.25.
Interval real_range_of_inverse(std::string_view name) {
  if (name == "arcdn") return {0.87, 0.999, 320};
  if (name == "arcnd") return {1.001, 1.15, 320};
  const bool above_one = name == "arcdc" || name == "arcnc" || name == "arcns" || name == "arcds";
  return above_one ? Interval{1.001, 6, 320} : Interval{0.001, 0.999, 320};
}

/// Unremarkable values, at which every function is real.
Point ordinary_point(const Function& function) {
  Point point;
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    const std::string_view name = function.arguments[i];
    point.arguments.at(i) = name == "m" || name == "q"    ? 0.25
                            : name == "g2"                ? 3
                            : name == "g3" || name == "n" ? 0.5
                            : name == "u"                 ? 5
                            : name == "phi"               ? 1.5
                            : name == "x"                 ? 0.9
                                                          : 1 + static_cast<double>(i);
  }
  if (function.family == "inverse" && real_range_of_inverse(function.name).from > 1) {
    point.arguments[0] = 1.1;
  }
  return point;
}

/// "For m = 0.25. ", from all the arguments but the one that varies.
std::string held_fixed(const Function& function, std::size_t varied) {
  const Point point = ordinary_point(function);
  std::string text;
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    if (i != varied)
      text += fmt::format("{}{} = {}", text.empty() ? "For " : ", ", function.arguments[i],
                          point.arguments.at(i));
  }
  return text.empty() ? "" : text + ". ";
}

/// " boost: derived from ...", for a caption.
std::string note_on(const Candidate& candidate, const Function& function) {
  const std::string note = candidate.offer(function).note;
  return note.empty() ? "" : fmt::format(" {}: {}.", candidate.name(), note);
}

CellKey key_of(const Function& function) {
  return {std::string{function.family}, std::string{function.name}};
}

/// One argument moves while the others stay.
struct Sweep {
  std::string id;
  std::string title;
  std::string remark;
  std::size_t argument = 0;
  Axis axis;
  Series xs;  ///< x is plotted, and y is the argument.
};

/// The errors that a stable algorithm may make at these points.
Series allowed_band(const Function& function, const Sweep& sweep,
                    const std::vector<Point>& points) {
  Series band{.label = "allowed by conditioning", .style = SeriesStyle::guide, .band = true};
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (const std::optional<double> allowed = allowed_error(function, points[i])) {
      band.x.push_back(sweep.xs.x[i]);
      band.y.push_back(std::min(*allowed, greatest_shown));
    }
  }
  return band;
}

std::vector<Figure> swept(const Sweep& sweep, const Function& function,
                          const Candidates& candidates) {
  Figure figure{
      .id = fmt::format("error-{}-{}", function.id, sweep.id),
      .title = fmt::format("Error of {} {}", function.name, sweep.title),
      .caption = held_fixed(function, sweep.argument) + sweep.remark +
                 "Errors within the band are stable. Those below 0.01 ulp are drawn at 0.01.",
      .group = FigureGroup::errors,
      .x = sweep.axis,
      .y = {.label = "error in ulps", .logarithmic = true, .min = least_shown},
      .about = {key_of(function)}};
  std::vector<Point> points(sweep.xs.x.size(), ordinary_point(function));
  for (std::size_t i = 0; i < points.size(); ++i)
    points[i].arguments.at(sweep.argument) = sweep.xs.y[i];
  std::vector<Series> failures;
  for (const CandidatePtr& candidate : candidates) {
    const std::vector<double> errors = errors_at(*candidate, function, points);
    Series measured{.label = candidate->name(), .style = SeriesStyle::points};
    Series failed{.label = candidate->name() + ": no value", .style = SeriesStyle::points};
    for (std::size_t i = 0; i < errors.size(); ++i) {
      if (std::isnan(errors[i])) continue;
      Series& series = std::isinf(errors[i]) ? failed : measured;
      series.x.push_back(sweep.xs.x[i]);
      series.y.push_back(std::clamp(errors[i], least_shown, greatest_shown));
    }
    figure.caption += note_on(*candidate, function);
    figure.series.push_back(std::move(measured));
    if (!failed.x.empty()) failures.push_back(std::move(failed));
  }
  figure.series.insert(figure.series.end(), failures.begin(), failures.end());
  figure.series.push_back(allowed_band(function, sweep, points));
  figure.series.push_back(
      {"0.5 ulp", {sweep.xs.x.front(), sweep.xs.x.back()}, {0.5, 0.5}, SeriesStyle::guide});
  return {figure};
}

Series identity_over(Interval interval) {
  return graph("", interval, [](double x) { return x; });
}

/// The curve g2^3 = 27 g3^2, as (3s^2, s^3).
Series zero_discriminant() {
  return path(
      "Δ = 0", {-1.5, 1.5},
      [](double s) {
        return std::vector{3 * s * s, s * s * s};
      },
      SeriesStyle::guide);
}

}  // namespace

std::vector<Figure> error_against_argument(const Function& function, const Candidates& candidates) {
  const std::string name{function.arguments[0]};
  Sweep sweep{.id = "argument", .title = "against " + name, .axis = {name}};
  if (name == "u") {
    const Point m{{ordinary_point(function).arguments[1]}};
    const double quarter = rounded_truth(function_with_id("K"), m).real();
    sweep.axis.label = "u / K";
    sweep.xs = graph("", {0, 4, 320}, [&](double x) { return x * quarter; });
  } else if (function.family == "inverse") {
    sweep.xs = identity_over(real_range_of_inverse(function.name));
  } else if (name == "m" || name == "n" || name == "q") {
    sweep.xs = identity_over({0.001, 0.999, 320});
  } else {
    sweep.xs = identity_over({name == "w" ? 1 : 0.02, 6, 320});
  }
  return swept(sweep, function, candidates);
}

std::vector<Figure> error_at_large_arguments(const Function& function,
                                             const Candidates& candidates) {
  const std::string name{function.arguments[0]};
  if (name != "u" && name != "z") return {};
  return swept(
      {.id = "large-argument",
       .title = "for large " + name,
       .remark = "The argument is taken as exact, so reducing it by a rounded period shows as a "
                 "rising line. ",
       .axis = {.label = name, .logarithmic = true},
       .xs = path("", {0, 15, 320}, [](double e) { return std::vector(2, std::pow(10.0, e)); })},
      function, candidates);
}

std::vector<Figure> error_as_m_nears_1(const Function& function, const Candidates& candidates) {
  if (!function.takes_parameter()) return {};
  const auto m1_and_m = [](double e) {
    const double m = 1 - std::pow(10.0, e);
    return std::vector{1 - m, m};
  };
  return swept({.id = "m-near-1",
                .title = "as m nears 1",
                .argument = function.arguments.size() - 1,
                .axis = {.label = "1 − m", .logarithmic = true},
                .xs = path("", {-15.5, -0.3, 320}, m1_and_m)},
               function, candidates);
}

std::vector<Figure> error_over_invariants(const Function& function, const Candidates& candidates) {
  if (function.arguments.back() != "g3") return {};
  const Interval g2s{-2, 6, 32};
  const Interval g3s{-3, 3, 24};
  const std::vector<double> firsts{1.3, 2.9, 4.6};
  Series tiles{.style = SeriesStyle::map};
  std::vector<Point> points;
  for (int i = 0; i <= g2s.steps; ++i) {
    for (int j = 0; j <= g3s.steps; ++j) {
      tiles.x.push_back(g2s.at(i));
      tiles.y.push_back(g3s.at(j));
      for (const double first : firsts) points.push_back({{first, g2s.at(i), g3s.at(j)}});
    }
  }
  std::vector<Figure> maps;
  for (const CandidatePtr& candidate : candidates) {
    const std::vector<double> errors = errors_at(*candidate, function, points);
    tiles.z.assign(tiles.x.size(), NAN);
    for (std::size_t i = 0; i < errors.size(); ++i) {
      tiles.z[i / firsts.size()] = std::fmax(tiles.z[i / firsts.size()], errors[i]);
    }
    maps.push_back(
        {.id = fmt::format("error-{}-invariants-{}", function.id, candidate->name()),
         .title = fmt::format("Error of {} over the (g2, g3) plane: {}", function.name,
                              candidate->name()),
         .caption = fmt::format("The greatest error at {} = 1.3, 2.9 and 4.6. Δ is positive to the "
                                "right of the curve. "
                                "The darkest shade also stands for more, and for no value.{}",
                                function.arguments[0], note_on(*candidate, function)),
         .group = FigureGroup::errors,
         .x = {.label = "g2", .min = g2s.from, .max = g2s.to},
         .y = {.label = "g3", .min = g3s.from, .max = g3s.to},
         .z = {.label = "error in ulps", .logarithmic = true, .min = 0.1, .max = 1e4},
         .series = {tiles, zero_discriminant()},
         .about = {key_of(function)}});
  }
  return maps;
}

}  // namespace ellcheck::figures
