#include "checks/lattices/conventions/program_convention.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <set>

#include "checks/support/text.hpp"

namespace ellcheck::conventions {
namespace {

/// Of the lattices that show a convention and got a value, those that fit a reading.
struct Agreement {
  std::size_t fitting = 0;
  std::size_t answered = 0;

  [[nodiscard]] bool is_whole() const { return answered > 0 && fitting == answered; }
};

/// The answers to consider: some rows, and perhaps one kind of label alone.
struct Evidence {
  std::span<const AnswerRow> rows;
  const Functions& labels;
  const Conventions& tried;
  std::optional<LabelKind> kind;

  [[nodiscard]] Agreement agreement(const Reading& reading) const {
    Agreement count;
    for (const AnswerRow& row : rows) {
      if (!row.shows_convention) continue;
      for (const Answer& answer : row.answers) add(answer, reading, count);
    }
    return count;
  }

  /// "dlmf or pari", or "" if none fits throughout.
  [[nodiscard]] std::string followed(std::span<const Reading> readings) const {
    std::vector<std::string> names;
    for (const Reading& reading : readings) {
      if (agreement(reading).is_whole()) names.emplace_back(reading.convention->name);
    }
    return join(names, " or ");
  }

 private:
  void add(const Answer& answer, const Reading& reading, Agreement& count) const {
    const auto& truth = answer.truths.at(reading.place);
    bool answered = false;
    bool fits = truth.has_value();
    for (std::size_t i = 0; i < labels.size(); ++i) {
      const Reply& reply = answer.replies[i];
      if (!has_value(reply) || (kind && kind_of_label(*labels[i]) != *kind)) continue;
      answered = true;
      fits = fits && is_close(reply.exact(), expected_label(*truth, *labels[i], reading));
    }
    if (answered) ++count.answered;
    if (answered && fits) ++count.fitting;
  }
};

/// PARI and Sage print two periods, which their users may call w1 and w2, or w1 and w3.
bool may_be_own_basis(const Functions& labels) {
  std::set<std::size_t> places;
  for (const Function* label : labels) {
    if (kind_of_label(*label) != LabelKind::root) places.insert(index_of_label(*label));
  }
  return !places.contains(1) || !places.contains(2);
}

std::vector<Reading> best_readings(const Evidence& evidence, bool full_periods) {
  std::vector<Reading> readings;
  for (std::size_t place = 0; place < evidence.tried.size(); ++place) {
    const Reading numbered{evidence.tried[place].get(), place, false, full_periods};
    const Reading printed{evidence.tried[place].get(), place, true, full_periods};
    const bool as_printed =
        may_be_own_basis(evidence.labels) &&
        evidence.agreement(printed).fitting > evidence.agreement(numbered).fitting;
    readings.push_back(as_printed ? printed : numbered);
  }
  return readings;
}

/// The nearest convention if it fits this part of the answers, or else those that do.
std::string fit_of(const Evidence& part, const Reading& nearest,
                   std::span<const Reading> readings) {
  if (part.agreement(nearest).is_whole()) return nearest.convention->name;
  const std::string names = part.followed(readings);
  return names.empty() ? "none" : names;
}

/// Says where a program that follows no convention departs from them.
void add_departures(const Evidence& all, const Reading& nearest, Identification& found) {
  if (const std::string names = all.followed(best_readings(all, true)); !names.empty()) {
    found.remarks.push_back(
        fmt::format("it gives full periods: their halves follow the convention {}", names));
    return;
  }
  std::vector<std::string> by_kind;
  for (const LabelKind kind : kinds_among(all.labels)) {
    const Evidence part{all.rows, all.labels, all.tried, kind};
    if (part.agreement({}).answered == 0) continue;
    by_kind.push_back(plural_of(kind) + " " + fit_of(part, nearest, found.readings));
  }
  if (by_kind.size() > 1)
    found.remarks.push_back("what fits each quantity: " + join(by_kind, "; "));
  std::vector<std::string> by_case;
  for (const AnswerRow& row : all.rows) {
    const Evidence part{{&row, 1}, all.labels, all.tried};
    if (part.agreement({}).answered == 0) continue;
    by_case.push_back(row.name + " " + fit_of(part, nearest, found.readings));
  }
  found.remarks.push_back("what fits each case: " + join(by_case, "; "));
}

}  // namespace

Identification identify_convention(std::span<const AnswerRow> rows, const AskedLabels& asked,
                                   const Conventions& tried) {
  const Evidence all{rows, asked.functions, tried};
  Identification found{best_readings(all, false)};
  std::vector<std::size_t> fitting;
  fitting.reserve(found.readings.size());
  for (const Reading& reading : found.readings) fitting.push_back(all.agreement(reading).fitting);
  const auto nearest =
      static_cast<std::size_t>(std::max_element(fitting.begin(), fitting.end()) - fitting.begin());
  found.held_to = nearest;
  for (const Reading& reading : found.readings) {
    if (asked.convention && reading.convention->name == asked.convention->name)
      found.held_to = reading.place;
  }

  const std::size_t answered = all.agreement({}).answered;
  if (answered == 0) return found;
  if (const std::string names = all.followed(found.readings); !names.empty()) {
    const bool as_stated = fitting[found.held_to] == answered;
    found.remarks.push_back(fmt::format(
        "it follows the convention {}{}{}", names,
        found.readings[nearest].own_basis ? ", with the halves of that source's own basis" : "",
        as_stated ? "" : ", and not " + asked.convention->name + " as its settings say"));
    return found;
  }
  found.remarks.push_back(
      fmt::format("it follows no convention consistently: the nearest, {}, fits {} of {} lattices; "
                  "'ellcheck identify --settings FILE' states its own rule",
                  found.readings[nearest].convention->name, fitting[nearest], answered));
  add_departures(all, found.readings[nearest], found);
  return found;
}

std::string plural_of(LabelKind kind) {
  return kind == LabelKind::eta ? "eta values" : id_of(kind);
}

}  // namespace ellcheck::conventions
