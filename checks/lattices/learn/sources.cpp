#include "checks/lattices/learn/sources.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "checks/input/table/columns.hpp"
#include "checks/input/table/table_reader.hpp"
#include "checks/lattices/identify/given_lattice.hpp"
#include "checks/lattices/identify/printed.hpp"
#include "checks/support/random.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::learning {
namespace {

constexpr std::uint64_t most_rows = 100'000;

/// A whole unit in the last place, since the digits may have been cut.
double printing_slack(const WrittenNumber& number) {
  return is_whole(number) ? 0 : std::abs(last_place(number));
}

void add_label(Sighting& sighting, SeenLabel label) {
  if (!std::isnan(label.value.real()) && !std::isnan(label.value.imag()))
    sighting.labels.push_back(std::move(label));
}

class SightingReader {
 public:
  explicit SightingReader(TableReader& reader) : reader_{&reader} {
    ColumnPicker picker{reader};
    invariants_ = {picker.take("g2"), picker.take("g3")};
    for (const auto& [name, quantity] : lattice_headings()) {
      if (const auto column = picker.take(name)) columns_.push_back({*column, {name, quantity}});
    }
    if (columns_.empty())
      throw picker.error(
          "no column is named e1..e3, w1..w3, period1..period3 or eta1..eta3; name them with "
          "--columns");
    if (invariants_[0].has_value() != invariants_[1].has_value())
      throw picker.error("give both of the columns g2 and g3, or neither");
  }

  /// The columns that have given a value.
  [[nodiscard]] const std::set<std::size_t>& used() const { return used_; }

  [[nodiscard]] Sighting read() {
    Sighting sighting{.place = fmt::format("line {}", reader_->line())};
    for (auto [column, label] : columns_) {
      const WrittenNumber number = read_result(*reader_, column);
      label.value = number.value();
      if (!std::isnan(label.value.real())) note_use(column);
      label.slack = printing_slack(number);
      add_label(sighting, std::move(label));
    }
    if (invariants_[0] && invariants_[1]) {
      take_invariants(*invariants_[0], *invariants_[1], sighting);
      note_use(*invariants_[0]);
      note_use(*invariants_[1]);
    } else if (!sighting.labels.empty()) {
      derive_invariants(sighting);
    }
    return sighting;
  }

 private:
  void note_use(const Column& column) {
    used_.insert({column.index, column.imaginary.value_or(column.index)});
  }

  /// A program that works from tau gives them with some noise in their imaginary parts.
  void take_invariants(const Column& first, const Column& second, Sighting& sighting) const {
    const std::complex<double> g2 = read_column(*reader_, first).value();
    const std::complex<double> g3 = read_column(*reader_, second).value();
    const double root = std::max(std::sqrt(std::abs(g2)), std::cbrt(std::abs(g3)));
    const bool is_g2_real =
        std::isfinite(std::abs(g2)) && std::abs(g2.imag()) <= 1e-9 * root * root;
    if (!is_g2_real || !std::isfinite(std::abs(g3)) ||
        std::abs(g3.imag()) > 1e-9 * root * root * root) {
      throw reader_->error((is_g2_real ? second : first).index,
                           "roots and periods need real, finite invariants");
    }
    sighting.g2 = g2.real();
    sighting.g3 = g3.real();
  }

  void derive_invariants(Sighting& sighting) const {
    using enum LatticeQuantity::Kind;
    std::vector<std::string> words;
    for (const LatticeQuantity::Kind kind : {root, half_period, period}) {
      if (words.size() >= 2) break;
      words.clear();
      for (const auto& [name, quantity, value, slack] : sighting.labels) {
        if (quantity.kind != kind) continue;
        const std::complex<double> z = kind == period ? value / 2.0 : value;
        const int decimals = slack > 0 ? static_cast<int>(std::floor(-std::log10(slack))) : 17;
        words.push_back(fmt::format("{0}{1}={2:.{4}f}{3:+.{4}f}i", kind == root ? 'e' : 'w',
                                    quantity.index + 1, z.real(), z.imag(), std::max(decimals, 1)));
      }
    }
    try {
      const elliptic::Invariants invariants = given_lattice(Assignments{words}).invariants;
      sighting.g2 = invariants.g2;
      sighting.g3 = invariants.g3;
    } catch (const InputError& error) {
      throw reader_->error(columns_.front().first.index, error.what());
    }
  }

  TableReader* reader_;
  std::array<std::optional<Column>, 2> invariants_;
  std::vector<std::pair<Column, SeenLabel>> columns_;
  std::set<std::size_t> used_;
};

std::pair<double, double> lattice_of(const LatticeKind& kind, Random& random) {
  if (kind.is_degenerate()) {
    const double root = std::ldexp(random.integer(4, 32), -3);
    return {kind.signs.g2 * 3 * root * root, kind.signs.g3 * root * root * root};
  }
  // Multiples of 1/64 are exact in any type, and short to read.
  const auto draw = [&](int sign) { return sign * std::round(random.log_uniform(4, 6400)) / 64; };
  for (;;) {
    const Sighting trial{draw(kind.signs.g2), draw(kind.signs.g3)};
    if (&trial.kind() == &kind && !trial.is_near_another_kind()) return {trial.g2, trial.g3};
  }
}

LatticeQuantity quantity_of(const Function& label) {
  using enum LatticeQuantity::Kind;
  constexpr std::array kinds{root, half_period, eta};
  return {kinds.at(static_cast<std::size_t>(kind_of_label(label))), index_of_label(label)};
}

}  // namespace

void learn_from_table(const std::string& path, const TableOptions& options, Learner& learner,
                      Account& account) {
  std::vector<std::string> names{"g2", "g3"};
  for (auto& heading : lattice_headings()) names.push_back(std::move(heading.first));
  TableSource source = TableSource::open(path);
  TableReader reader{source, names, options, TableReader::Tables::several};
  std::vector<Sighting> sightings;
  do {
    if (!reader.next()) continue;
    SightingReader rows{reader};
    do {
      if (sightings.size() == most_rows)
        throw reader.header_error(fmt::format("more than the limit of {} lattices", most_rows));
      sightings.push_back(rows.read());
      if (sightings.back().labels.empty())
        account.enter(Item::line, "the row in " + sightings.back().place,
                      "it has no root or period", 0);
    } while (reader.next());
    reader.account_for_columns(account, rows.used());
  } while (reader.next_table());
  reader.account_for_lines(account);
  for (const Sighting& sighting : sightings) learner.add(sighting);
}

void learn_from_program(const Candidate& program, std::uint64_t seed, Learner& learner,
                        Account& account) {
  constexpr int lattices_of_a_kind = 24;
  const Functions labels = program.labels().functions;
  const Offer offer = program.offer(*labels.front());
  for (const Function* label : labels)
    account.enter(Item::function, std::string{label->name}, "the program gives no value");
  for (const LatticeKind& kind : lattice_kinds) {
    Random random{seed, "learning " + kind.name()};
    std::vector<Point> points;
    for (int left = kind.g2 == 0 && kind.g3 == 0 ? 1 : lattices_of_a_kind; left-- > 0;) {
      const auto [g2, g3] = lattice_of(kind, random);
      const Point point = point_for(program, {{g2, g3}});
      if (offer.claims(*labels.front(), point) && !offer.leaves_out(kind.case_name()))
        points.push_back(point);
    }
    const Replies replies = program.evaluate(labels, points);
    for (std::size_t p = 0; p < points.size(); ++p) {
      Sighting sighting{points[p].arguments[0], points[p].arguments[1]};
      for (std::size_t f = 0; f < labels.size(); ++f) {
        const Reply& reply = replies[f].at(p);
        if (!reply.refusal.empty() || reply.exact().is_nan()) continue;
        const std::string name{labels[f]->name};
        add_label(sighting, {name, quantity_of(*labels[f]), reply.exact().to_double()});
        account.mark_judged(Item::function, name);
      }
      learner.add(sighting);
    }
  }
}

void learn_from_values(const Assignments& values, Learner& learner) {
  Sighting sighting{values.real("g2"), values.real("g3")};
  for (const auto& [name, quantity] : lattice_headings()) {
    if (!values.has(name)) continue;
    const WrittenNumber number = values.number(name);
    add_label(sighting, {name, quantity, number.value(), printing_slack(number)});
  }
  learner.add(sighting);
}

}  // namespace ellcheck::learning
