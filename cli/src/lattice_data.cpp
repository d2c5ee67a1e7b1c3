// A lattice in the formats that programs read.

#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "checks/support/text.hpp"
#include "lattice_output.hpp"

namespace ellcheck::cli {
namespace lattice_data {
namespace {

using Json = nlohmann::ordered_json;

/// JSON has no number for an infinity or a NaN.
Json number(double x) { return std::isfinite(x) ? Json(x) : Json(format_exactly(x)); }

Json pair(std::complex<double> z) { return Json::array({number(z.real()), number(z.imag())}); }

Json pairs(std::span<const std::complex<double>> values) {
  Json list = Json::array();
  for (const std::complex<double> value : values)
    list.push_back(std::isnan(value.real()) ? Json{} : pair(value));
  return list;
}

Json convention_entry(const TypedLattice& lattice, const Convention& convention,
                      const Conventions& all) {
  Json entry{{"source", convention.source}};
  const auto labels = lattice.labelling(convention);
  entry["roots"] = labels ? pairs(labels->roots) : Json{};
  entry["half_periods"] = labels ? pairs(labels->half_periods) : Json{};
  if (!labels) {
    entry["note"] = "the source gives no rule for this case";
    return entry;
  }
  entry["etas"] = pairs(labels->etas);
  entry["tau"] = pair(labels->tau);
  entry["m"] = pair(labels->m);
  if (labels->basis) entry["basis"] = pairs(*labels->basis);
  entry["extension"] = labels->extension;
  entry["conversions"] = Json::object();
  for (const ConventionPtr& to : all) {
    const auto [permutation, matrix] = lattice.conversion(convention, *to);
    if (to.get() == &convention) continue;
    if (permutation) entry["conversions"][to->name]["permutation"] = *permutation;
    if (matrix) entry["conversions"][to->name]["matrix"] = *matrix;
  }
  return entry;
}

constexpr std::array csv_quantities{"e1",   "e2",   "e3",  "w1", "w2",     "w3",    "eta1",
                                    "eta2", "eta3", "tau", "m",  "basis1", "basis2"};

/// In that order, as far as the convention has them.
std::vector<std::complex<double>> csv_values(const elliptic::Labelling& labels) {
  std::vector<std::complex<double>> values;
  for (const auto& triple : {labels.roots, labels.half_periods, labels.etas}) {
    values.insert(values.end(), triple.begin(), triple.end());
  }
  values.insert(values.end(), {labels.tau, labels.m});
  if (labels.basis) values.insert(values.end(), labels.basis->begin(), labels.basis->end());
  return values;
}

}  // namespace
}  // namespace lattice_data

std::string lattice_as_json(const TypedLattice& lattice, const Conventions& conventions) {
  using namespace lattice_data;
  const elliptic::Invariants invariants = lattice.invariants();
  Json document{{"version", 1},
                {"g2", invariants.g2},
                {"g3", invariants.g3},
                {"case", lattice.kind().case_name()},
                {"delta", number(lattice.delta())}};
  for (const ConventionPtr& convention : conventions) {
    document["conventions"][convention->name] = convention_entry(lattice, *convention, conventions);
  }
  return document.dump() + "\n";
}

std::string lattice_as_csv(const TypedLattice& lattice, const Conventions& conventions) {
  using namespace lattice_data;
  const elliptic::Invariants invariants = lattice.invariants();
  std::string text = "convention,rule,g2,g3,case,delta";
  for (const char* quantity : csv_quantities) text += fmt::format(",{0}_re,{0}_im", quantity);
  for (const ConventionPtr& convention : conventions) {
    const auto labels = lattice.labelling(*convention);
    text += fmt::format("\n{},{},{},{},\"{}\",{}", convention->name,
                        !labels             ? "none"
                        : labels->extension ? "extension"
                                            : "source",
                        format_exactly(invariants.g2), format_exactly(invariants.g3),
                        lattice.kind().case_name(), format_exactly(lattice.delta()));
    const auto values = labels ? csv_values(*labels) : std::vector<std::complex<double>>{};
    for (const std::complex<double> value : values) {
      text += fmt::format(",{},{}", format_exactly(value.real()), format_exactly(value.imag()));
    }
    text.append(2 * (csv_quantities.size() - values.size()), ',');
  }
  return text + "\n";
}

}  // namespace ellcheck::cli
