#include <algorithm>
#include <array>
#include <elliptic/elliptic.hpp>
#include <optional>

#include <fmt/format.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_ellint.h>
#include <gsl/gsl_sf_elljac.h>
#include <boost/math/special_functions/ellint_3.hpp>
#include <boost/math/special_functions/jacobi_elliptic.hpp>

#include "checks/catalogue/truth.hpp"
#include "checks/judge/error.hpp"
#include "samples.hpp"
#include "tables.hpp"

namespace ellcheck::bench {
namespace {

namespace math = boost::math;
using elliptic::Parameter;
using Unpromoted = math::policies::policy<math::policies::promote_double<false>>;

/// One value for each function of a row.
using Values = std::array<double, 3>;
using Call = Values (*)(const Sample&);

constexpr std::array libraries{"ellcheck", "Boost", "Boost, no promotion", "GSL"};

struct PeerRow {
  std::string title;
  std::vector<std::string_view> function_ids;
  std::vector<double Sample::*> arguments;
  std::array<Call, libraries.size()> calls;
};

template <class Policy>
Values boost_sncndn(const Sample& s) {
  Values values{};
  values[0] = math::jacobi_elliptic(s.k, s.u, &values[1], &values[2], Policy{});
  return values;
}

Values gsl_sncndn(const Sample& s) {
  Values values{};
  gsl_sf_elljac_e(s.u, s.m, &values[0], &values[1], &values[2]);
  return values;
}

Values our_sncndn(const Sample& s) {
  const auto [sn, cn, dn] = elliptic::sncndn(s.u, Parameter{s.m});
  return {sn, cn, dn};
}

#define CALL(expression) [](const Sample& s) { return Values{expression}; }
#define BOOST(function, ...) \
  CALL(math::function(__VA_ARGS__)), CALL(math::function(__VA_ARGS__, Unpromoted{}))
#define GSL(function, ...) CALL(gsl_sf_ellint_##function(__VA_ARGS__, GSL_PREC_DOUBLE))

/// Boost and GSL take k for the integrals, and GSL takes the opposite sign of n.
std::vector<PeerRow> peer_rows() {
  using namespace elliptic;
  using S = Sample;
  // clang-format off
  return {
      {"sn, cn, dn", {"sn", "cn", "dn"}, {&S::u, &S::m},
       {our_sncndn, boost_sncndn<math::policies::policy<>>, boost_sncndn<Unpromoted>, gsl_sncndn}},
      {"K", {"K"}, {&S::m},
       {CALL(complete_k(Parameter{s.m})), BOOST(ellint_1, s.k), GSL(Kcomp, s.k)}},
      {"E", {"E"}, {&S::m},
       {CALL(complete_e(Parameter{s.m})), BOOST(ellint_2, s.k), GSL(Ecomp, s.k)}},
      {"Pi", {"Pi"}, {&S::n, &S::m},
       {CALL(complete_pi(s.n, Parameter{s.m})), BOOST(ellint_3, s.k, s.n), GSL(Pcomp, s.k, -s.n)}},
      {"incomplete F", {"F"}, {&S::u, &S::m},
       {CALL(incomplete_f(s.u, Parameter{s.m})), BOOST(ellint_1, s.k, s.u), GSL(F, s.u, s.k)}},
      {"incomplete E", {"E-incomplete"}, {&S::u, &S::m},
       {CALL(incomplete_e(s.u, Parameter{s.m})), BOOST(ellint_2, s.k, s.u), GSL(E, s.u, s.k)}},
      {"incomplete Pi", {"Pi-incomplete"}, {&S::n, &S::u, &S::m},
       {CALL(incomplete_pi(s.n, s.u, Parameter{s.m})), BOOST(ellint_3, s.k, s.n, s.u),
        GSL(P, s.u, s.k, -s.n)}},
      {"RF", {"RF"}, {&S::x, &S::y, &S::z},
       {CALL(carlson_rf(s.x, s.y, s.z)), BOOST(ellint_rf, s.x, s.y, s.z), GSL(RF, s.x, s.y, s.z)}},
      {"RD", {"RD"}, {&S::x, &S::y, &S::z},
       {CALL(carlson_rd(s.x, s.y, s.z)), BOOST(ellint_rd, s.x, s.y, s.z), GSL(RD, s.x, s.y, s.z)}},
      {"RJ", {"RJ"}, {&S::x, &S::y, &S::z, &S::p},
       {CALL(carlson_rj(s.x, s.y, s.z, s.p)), BOOST(ellint_rj, s.x, s.y, s.z, s.p),
        GSL(RJ, s.x, s.y, s.z, s.p)}},
      {"RC", {"RC"}, {&S::x, &S::y},
       {CALL(carlson_rc(s.x, s.y)), BOOST(ellint_rc, s.x, s.y), GSL(RC, s.x, s.y)}},
      {"am", {"am"}, {&S::u, &S::m}, {CALL(am(s.u, Parameter{s.m}))}},
      {"arcsn", {"arcsn"}, {&S::n, &S::m}, {CALL(arcsn(s.n, Parameter{s.m}))}},
      {"jacobi_zeta", {"jacobi_zeta"}, {&S::u, &S::m}, {CALL(jacobi_zeta(s.u, Parameter{s.m}))}},
      {"theta3", {"theta3"}, {&S::u, &S::m}, {CALL(theta3(s.u, s.m))}},
      {"nome", {"nome"}, {&S::m}, {CALL(nome(Parameter{s.m}))}},
  };
  // clang-format on
}

#undef CALL
#undef BOOST
#undef GSL

std::array<double, libraries.size()> greatest_errors(const PeerRow& row,
                                                     const std::vector<Sample>& samples) {
  Functions functions;
  for (const std::string_view id : row.function_ids) functions.push_back(&function_with_id(id));
  std::array<double, libraries.size()> greatest{};
  for (const Sample& sample : samples) {
    Point point;
    for (std::size_t i = 0; i < row.arguments.size(); ++i) {
      point.arguments.at(i) = sample.*row.arguments[i];
    }
    const std::vector<reference::Value> truths = truths_at(functions, point);
    for (std::size_t library = 0; library < libraries.size() && row.calls.at(library); ++library) {
      const Values values = row.calls.at(library)(sample);
      for (std::size_t f = 0; f < functions.size(); ++f) {
        const Ulps error = ulp_error(values.at(f), truths[f]).value();
        greatest.at(library) = std::max(greatest.at(library), error.value);
      }
    }
  }
  return greatest;
}

std::string timing_name(const PeerRow& row, std::size_t library) {
  return row.title + "/" + libraries.at(library);
}

void print_peer_row(const PeerRow& row, const std::vector<Sample>& samples,
                    const Timings& timings) {
  const auto errors = greatest_errors(row, samples);
  std::vector<std::string> faster;
  fmt::print("| {} |", row.title);
  for (std::size_t library = 0; library < libraries.size(); ++library) {
    if (row.calls.at(library) == nullptr) {
      fmt::print(" |");
      continue;
    }
    const Nanoseconds time = timings[timing_name(row, library)];
    fmt::print(" {}, {} ulp |", to_text(time), three_digits(errors.at(library)));
    if (time.value < timings[timing_name(row, 0)].value) faster.emplace_back(libraries.at(library));
  }
  fmt::print(" {} |\n", fmt::join(faster, "; "));
}

}  // namespace

Printer peer_table(Timings& timings) {
  gsl_set_error_handler_off();
  const std::vector<Sample> samples = ordinary_samples(timings.inputs(sample_count));
  for (const PeerRow& row : peer_rows()) {
    for (std::size_t library = 0; library < libraries.size() && row.calls.at(library); ++library) {
      timings.add_each(timing_name(row, library), samples, row.calls.at(library));
    }
  }
  return [&timings, samples] {
    fmt::print(
        "\n### Beside Boost and GSL\n\nTime per call, and greatest error on the same {} inputs.\n\n"
        "| Function | {} | Faster than ellcheck |\n|---|---|---|---|---|---|\n",
        samples.size(), fmt::join(libraries, " | "));
    for (const PeerRow& row : peer_rows()) print_peer_row(row, samples, timings);
  };
}

}  // namespace ellcheck::bench
