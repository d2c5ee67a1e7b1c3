#include "checks/tables/grade/fits.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

#include "checks/tables/eval/true_values.hpp"
#include "checks/tables/eval/typed_values.hpp"

namespace ellcheck {
namespace {

using SampleRow = ColumnProposer::Row;

/// The inputs may be rounded, and the results inaccurate.
constexpr double loose_error = 1e-3;
/// Thousands of readings are tried, so fewer agreeing digits could be chance.
constexpr double least_evidence = 8;
/// The choices grow with the fourth power of this.
constexpr std::size_t most_columns_tried = 8;

/// Values near 0 or 1, and equal ones, fit many functions; huge ones are slow.
int ordinary_values(const SampleRow& row) {
  std::set<double> sizes;
  int count = 0;
  for (const auto& cell : row) {
    const double size = std::abs(cell.value);
    if (!std::isfinite(size) || size == 0 || !sizes.insert(size).second) continue;
    count += size > 0.05 && size < 100 && std::fabs(size - 1) > 0.02 ? 2 : 1;
  }
  return count;
}

class FitSearch {
 public:
  FitSearch(std::span<const SampleRow> rows, const Assignments& constants) : rows_{rows} {
    for (const auto& [name, text] : constants.entries()) {
      const auto formula = read_formula(text);
      constants_[name] = (formula ? formula->number : constants.number(name)).value();
    }
    for (std::size_t column = 0; column < rows.front().size(); ++column) {
      const auto numbers = std::count_if(rows.begin(), rows.end(), [column](const SampleRow& row) {
        return std::isfinite(std::abs(row[column].value));
      });
      if (2 * numbers > std::ssize(rows) && columns_.size() < most_columns_tried) {
        columns_.push_back(column);
      }
    }
  }

  /// The fits that hold in `screen`, and then in most other rows.
  std::vector<ColumnFit> run(const SampleRow& screen) {
    screen_ = &screen;
    for (const Function& function : catalogue()) {
      const auto& arguments = function.arguments;
      const bool has_phi = std::count(arguments.begin(), arguments.end(), "phi") > 0;
      for (const std::string parameter : {"m", "k", "m1", "alpha"}) {
        if (!function.takes_parameter() && parameter != "m") continue;
        names_.assign(arguments.begin(), arguments.end());
        if (function.takes_parameter()) names_.back() = parameter;
        if (parameter != "alpha") choose({&function}, 0);
        if (parameter == "alpha" || has_phi) choose({.function = &function, .degrees = true}, 0);
      }
    }
    return std::move(fits_);
  }

 private:
  /// Gives argument `next`, and those after it, each of the columns that are still free.
  void choose(ColumnFit fit, std::size_t next) {
    if (next == names_.size()) return try_results(std::move(fit));
    if (constants_.contains(names_[next])) return choose(std::move(fit), next + 1);
    for (const std::size_t column : columns_) {
      if (!fit.arguments.emplace(column, names_[next]).second) continue;
      if (fit.arguments.size() < columns_.size()) choose(fit, next + 1);
      fit.arguments.erase(column);
    }
  }

  std::complex<double> value_in(const SampleRow& row, const ColumnFit& fit) {
    auto values = constants_;
    for (const auto& [column, name] : fit.arguments) values[name] = row[column].value;
    Call call{.function = fit.function, .modular_angle = names_.back() == "alpha"};
    for (const ParameterForm form : parameter_forms) {
      if (fit.function->takes_parameter() && names_.back() == name_of(form)) call.form = form;
    }
    std::vector<reference::Exact> given;
    for (const std::string& name : names_) {
      const bool in_degrees = fit.degrees && (name == "phi" || name == "alpha");
      given.emplace_back(values[name] * (in_degrees ? std::numbers::pi / 180 : 1));
    }
    return settle_given(call, std::move(given), 40).value.to_double();
  }

  /// The digits that agree; negative if the cell does not fit.
  static double agreement(const ColumnProposer::Cell& cell, std::complex<double> value) {
    const double error = std::abs(cell.value - value);
    const double size = std::abs(value);
    const double rounding = std::min(cell.rounding, 0.05 * size);
    if (!(error <= loose_error * size + rounding)) return -1;
    return size == 0 ? 0 : -std::log10(std::max({error / size, rounding / size, 1e-10}));
  }

  void try_results(ColumnFit fit) {
    if (fit.arguments.empty()) return;
    const std::complex<double> screened = value_in(*screen_, fit);
    for (const std::size_t column : columns_) {
      fit.result = column;
      for (const bool in_parts : {false, true}) {
        fit.in_parts = in_parts;
        const bool has_room = !in_parts || (screened.imag() != 0 && column + 1 < screen_->size() &&
                                            !fit.arguments.contains(column + 1));
        if (has_room && !fit.arguments.contains(column) &&
            agreement(result_in(*screen_, fit), screened) > 0 && holds_in_most_rows(fit)) {
          fits_.push_back(fit);
        }
      }
    }
  }

  static ColumnProposer::Cell result_in(const SampleRow& row, const ColumnFit& fit) {
    ColumnProposer::Cell cell = row[fit.result];
    if (fit.in_parts) cell.value.imag(row[fit.result + 1].value.real());
    return cell;
  }

  bool holds_in_most_rows(ColumnFit& fit) {
    std::set<double> seen;
    std::size_t misses = 0;
    fit.evidence = 0;
    fit.constant_arguments = 0;
    for (const auto& argument : fit.arguments) {
      const std::size_t column = argument.first;
      const auto is_same = [&](const SampleRow& row) {
        return row[column].value == rows_[0][column].value;
      };
      if (std::all_of(rows_.begin(), rows_.end(), is_same)) ++fit.constant_arguments;
    }
    for (const SampleRow& row : rows_) {
      const auto cell = result_in(row, fit);
      const double size = std::abs(cell.value);
      if (!std::isfinite(size) || size < 1e-9) continue;  // beside a zero, no digit need agree
      const double digits = agreement(cell, value_in(row, fit));
      if (digits < 0 && 4 * ++misses > rows_.size()) return false;
      // A column that repeats an argument fits any function that is the identity somewhere.
      const bool repeats =
          std::any_of(fit.arguments.begin(), fit.arguments.end(),
                      [&](auto& argument) { return row[argument.first].value == cell.value; });
      if (digits > 0 && !repeats && seen.insert(size).second) fit.evidence += digits;
    }
    fit.evidence *= fit.in_parts ? 2 : 1;
    return fit.evidence >= least_evidence &&
           seen.size() > 1;  // a row besides the one that suggested it
  }

  std::span<const SampleRow> rows_;
  std::map<std::string, std::complex<double>> constants_;
  std::vector<std::size_t> columns_;  ///< Those with numbers.
  const SampleRow* screen_ = nullptr;
  std::vector<std::string> names_;  ///< Of the arguments of the function that is being tried.
  std::vector<ColumnFit> fits_;
};

}  // namespace

std::vector<ColumnFit> find_fits(std::span<const SampleRow> rows, const Assignments& constants) {
  std::vector<SampleRow> ranked{rows.begin(), rows.end()};
  std::stable_sort(ranked.begin(), ranked.end(), [](const SampleRow& a, const SampleRow& b) {
    return ordinary_values(a) > ordinary_values(b);
  });
  // The most ordinary row may just be a wrong one, so the next gets a turn.
  for (std::size_t i = 0; i < std::min<std::size_t>(2, ranked.size()); ++i) {
    auto fits = FitSearch{rows, constants}.run(ranked[i]);
    if (!fits.empty()) return fits;
  }
  return {};
}

}  // namespace ellcheck
