// Google Benchmark reports means over many calls, so single calls are timed here.

#include <algorithm>
#include <chrono>
#include <elliptic/elliptic.hpp>
#include <optional>

#include <fmt/format.h>

#include "checks/catalogue/regions/sampler.hpp"
#include "tables.hpp"

namespace ellcheck::bench {
namespace {

/// A call is slow if it takes this many times the median for ordinary inputs.
constexpr double slow_factor = 10;

/// What a call needs that is not to be timed.
struct Prepared {
  double a, b, c, d;
  std::complex<double> z;
  elliptic::AnyParameter m;
  const elliptic::Weierstrass* lattice;
};

struct SlowRow {
  std::string_view function_id;
  bool complex;
  double (*call)(const Prepared&);
  std::vector<Point> deepest{};  ///< Inputs known to need the widest arithmetic.
};

std::vector<SlowRow> slow_rows() {
  using namespace elliptic;
  using In = const Prepared&;
  // clang-format off
  return {
      {"sn", false, [](In p) { return sn(p.a, p.m); }, {{{1.7e308, 0.5}}}},
      {"sn", true, [](In p) { return sn(p.z, p.m).real(); }},
      {"K", false, [](In p) { return complete_k(p.m); }},
      {"F", false, [](In p) { return incomplete_f(p.a, p.m); }, {{{0x1p-500, 0x1p1000}}}},
      {"Pi-incomplete", false, [](In p) { return incomplete_pi(p.a, p.b, p.m); }, {{{0x1p1000, 0x1p-500, 0.5}}}},
      {"RF", false, [](In p) { return carlson_rf(p.a, p.b, p.c); }},
      {"RJ", false, [](In p) { return carlson_rj(p.a, p.b, p.c, p.d); }, {{{1, 4, 1e300, -2}}, {{1, 4, 1e52, -2}}}},
      {"cel", false, [](In p) { return cel(p.a, p.b, p.c, p.d); }, {{{1e-300, 1e-300, 1, -1e-300}}}},
      {"jacobi_epsilon", false, [](In p) { return jacobi_epsilon(p.a, p.m); }, {{{1.7e308, 0.5}}}},
      {"theta3", false, [](In p) { return theta3(p.a, p.b); }, {{{0, 0x1p-54}}}},
      {"wp", false, [](In p) { return p.lattice->wp(p.a); }},
      {"wp", true, [](In p) { return p.lattice->wp(p.z).real(); }},
      {"zeta", false, [](In p) { return p.lattice->zeta(p.a); }},
      {"sigma", false, [](In p) { return p.lattice->sigma(p.a); }},
  };
  // clang-format on
}

struct TimedCall {
  double nanoseconds;
  Point point;
};

/// The least of three tries, which leaves out interruptions.
template <class Work>
double least_nanoseconds(const Work& work) {
  std::chrono::duration<double, std::nano> least{HUGE_VAL};
  for (int attempt = 0; attempt < 3; ++attempt) {
    const auto start = std::chrono::steady_clock::now();
    benchmark::DoNotOptimize(work());
    least = std::min<decltype(least)>(least, std::chrono::steady_clock::now() - start);
  }
  return least.count();
}

/// Slowest last.
std::vector<TimedCall> time_calls(const SlowRow& row, const std::vector<Point>& points) {
  using namespace elliptic;
  const Function& function = function_with_id(row.function_id);
  std::optional<Weierstrass> lattice;
  std::vector<TimedCall> calls;
  for (const Point& point : points) {
    const auto [a, b, c, d] = point.arguments;
    if (function.family == "weierstrass" &&
        (!lattice || lattice->invariants().g2 != b || lattice->invariants().g3 != c)) {
      lattice.emplace(b, c);
    }
    const double last = point.arguments.at(function.arguments.size() - 1);
    const std::array<AnyParameter, 3> forms{Parameter{last}, Modulus{last}, Complement{last}};
    const Prepared input{a,
                         b,
                         c,
                         d,
                         point.first(),
                         forms.at(static_cast<std::size_t>(point.form)),
                         lattice ? &*lattice : nullptr};
    calls.push_back({least_nanoseconds([&] { return row.call(input); }), point});
  }
  std::ranges::sort(calls, {}, &TimedCall::nanoseconds);
  return calls;
}

/// `count` points from each of the gate's regions, or from its ordinary ones alone.
std::vector<Point> gate_points(const SlowRow& row, bool ordinary, std::size_t count) {
  std::vector<Point> points;
  for (const regions::Group& group : regions::groups()) {
    if (group.complex != row.complex ||
        std::ranges::count(group.function_ids, row.function_id) == 0)
      continue;
    for (const regions::Region& region : group.regions) {
      if (ordinary && !region.diagnostic) continue;
      regions::Sampler sampler{group, region, region.form.value_or(ParameterForm::m), 1};
      for (auto left = std::min(count, point_count(group, region, ordinary ? 1000 : 1));
           left-- > 0;) {
        if (const std::optional<Point> point = sampler.next()) points.push_back(*point);
      }
    }
  }
  if (points.empty()) throw std::logic_error{"no region for " + std::string{row.function_id}};
  return points;
}

void print_slow_row(const SlowRow& row, const Timings& timings) {
  std::vector<Point> hard_points = gate_points(row, false, timings.inputs(200));
  hard_points.insert(hard_points.end(), row.deepest.begin(), row.deepest.end());
  const std::vector<TimedCall> hard = time_calls(row, hard_points);
  const std::vector<TimedCall> ordinary =
      time_calls(row, gate_points(row, true, timings.inputs(50'000)));
  const double median = ordinary[ordinary.size() / 2].nanoseconds;
  const auto slow_share = [median](const std::vector<TimedCall>& calls) {
    const auto is_slow = [median](const TimedCall& call) {
      return call.nanoseconds > slow_factor * median;
    };
    return fmt::format("{} of {}", std::ranges::count_if(calls, is_slow), calls.size());
  };
  const Function& function = function_with_id(row.function_id);
  fmt::print("| {}{} | {} | {} | {} | {} | {} | `{}` |\n", function.id,
             row.complex ? ", complex" : "", to_text({median}), slow_share(ordinary),
             to_text({ordinary.back().nanoseconds}), slow_share(hard),
             to_text({hard.back().nanoseconds}), describe(function, hard.back().point));
}

}  // namespace

Printer slow_path_table(const Timings& timings) {
  return [&timings] {
    fmt::print(
        "\n### Slow paths\n\nSingle calls, each with {} of reading the clock. "
        "A slow call takes over {} times the median.\n\n"
        "| Function | Ordinary: median | Slow | Worst | Hard: slow | Worst | At |\n"
        "|---|---|---|---|---|---|---|\n",
        to_text({least_nanoseconds([] { return 0; })}), slow_factor);
    for (const SlowRow& row : slow_rows()) print_slow_row(row, timings);
  };
}

}  // namespace ellcheck::bench
