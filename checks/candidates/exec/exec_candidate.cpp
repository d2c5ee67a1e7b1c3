#include "checks/candidates/exec/exec_candidate.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <set>
#include <tuple>

#include "checks/candidates/claimed_domain.hpp"
#include "checks/candidates/exec/isolation.hpp"
#include "checks/candidates/exec/program.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// What a program can tell from its arguments and the header, before it reads a row.
struct TableKind {
  const Function* function;
  ParameterForm form;
  std::size_t complex;  ///< How many of the leading arguments are.

  bool operator<(const TableKind& other) const {
    return std::tuple{function->id, form, complex} <
           std::tuple{other.function->id, other.form, other.complex};
  }
};

enum class TrialRow { first, second };

/// Two inputs well inside the function's real domain, in every form of the parameter.
Point trial_point(const TableKind& kind, TrialRow row) {
  Point point{.form = kind.form};
  point.arguments = row == TrialRow::first ? std::array{0.4375, 0.3125, 0.1875, 0.0625}
                                           : std::array{0.8125, 0.6875, 0.5625, 0.9375};
  const std::string_view name = kind.function->underlying().name;
  for (const std::string_view above_two : {"wpinv", "arcdc", "arcnc", "arcns", "arcds"}) {
    if (name == above_two) point.arguments[0] += 2;
  }
  if (name == "arcdn") point.arguments[0] = 0.984375;
  if (name == "arcnd") point.arguments[0] = 1.015625;
  for (std::size_t i = 0; i < kind.complex; ++i) {
    point.set(i, {point.arguments.at(i), 0.25 * static_cast<double>(i + 1)});
  }
  return point;
}

class ExecCandidate final : public Candidate {
 public:
  explicit ExecCandidate(ExecOptions options) : options_{std::move(options)} {}

  [[nodiscard]] std::string name() const override { return options_.name; }
  [[nodiscard]] std::string description() const override { return options_.command; }
  [[nodiscard]] std::string impl() const override { return "exec:" + options_.command; }
  [[nodiscard]] NumberType type() const override { return options_.type; }

  /// Only an orderly refusal narrows the offer. A crash or a hang is left for the checks to show.
  [[nodiscard]] Offer offer(const Function& function) const override {
    Offer offer{.complex = false, .forms = {}};
    if (!options_.probe) return offer;
    offer.complex = true;
    const std::size_t complex = function.always_complex ? function.arguments.size() : 0;
    bool works = false;
    for (const ParameterForm form : parameter_forms) {
      const auto fault = trial({&function, form, complex}, TrialRow::first);
      if (!fault || fault->kind != Malfunction::Kind::declined) offer.forms.push_back(form);
      works = works || !fault;
      if (!function.takes_parameter() || (!works && fault->kind == Malfunction::Kind::hung)) break;
    }
    if (!works && options_.may_lack_functions) {
      const TableKind kind{&function, offer.forms.empty() ? ParameterForm::m : offer.forms.front(),
                           complex};
      const Malfunction fault = trial(kind, TrialRow::first).value();
      if (fault.kind == Malfunction::Kind::hung || trial(kind, TrialRow::second)) {
        return {
            .offered = false,
            .why_not = fault.cause + (fault.particulars.empty() ? "" : ": " + fault.particulars)};
      }
    }
    if (function.always_complex || !works)
      return {.complex = function.always_complex, .forms = {ParameterForm::m}};
    std::vector<std::string> declined;
    for (const ParameterForm form : parameter_forms) {
      if (function.takes_parameter() &&
          std::count(offer.forms.begin(), offer.forms.end(), form) == 0) {
        declined.emplace_back(name_of(form));
      }
    }
    if (function.takes_complex) {
      const auto fault = trial({&function, offer.forms.front(), 1}, TrialRow::first);
      offer.complex = !fault || fault->kind != Malfunction::Kind::declined;
      if (!offer.complex) declined.emplace_back("complex input");
    }
    if (!declined.empty()) offer.note = "the program declines " + join(declined, ", ");
    return offer;
  }

  /// Many libraries hang or refuse the whole table at NaN or infinity, so those are asked apart.
  [[nodiscard]] Replies evaluate(const Functions& functions,
                                 std::span<const Point> points) const override {
    Replies replies(functions.size(), std::vector<Reply>(points.size()));
    for (const bool finite : {true, false}) {
      std::vector<std::size_t> rows;
      std::vector<Point> table;
      for (std::size_t row = 0; row < points.size(); ++row) {
        if ((input_kind(points[row]) == InputKind::finite) != finite) continue;
        rows.push_back(row);
        table.push_back(points[row]);
      }
      if (rows.empty()) continue;
      Replies part = answer_table(functions, table);
      for (std::size_t f = 0; f < functions.size(); ++f) {
        for (std::size_t i = 0; i < rows.size(); ++i) replies[f][rows[i]] = std::move(part[f][i]);
      }
    }
    return replies;
  }

  void restart() const override { program_.end_living(); }

 private:
  struct Trial {
    std::once_flag once;
    std::optional<Malfunction> fault;
  };

  static TableKind kind_of(const Function& function, std::span<const Point> points) {
    const auto form = function.takes_parameter() ? points.front().form : ParameterForm::m;
    std::size_t complex = 0;
    while (complex < function.arguments.size() && points.front().is_complex(complex)) ++complex;
    return {&function, form, complex};
  }

  Replies answer_table(const Functions& functions, std::span<const Point> points) const {
    Replies replies(functions.size());
    Functions together;
    for (const Function* function : functions) {
      if (!known_to_fail(kind_of(*function, points))) together.push_back(function);
    }
    std::optional<Exchange> answer;
    if (!together.empty()) answer = program_.ask(together, points);
    for (std::size_t f = 0; f < functions.size(); ++f) {
      const auto place = std::find(together.begin(), together.end(), functions[f]);
      const bool asked = place != together.end();
      if (asked && !answer->malfunction) {
        replies[f] = answer->replies[static_cast<std::size_t>(place - together.begin())];
      } else {
        const bool alone = asked && together.size() == 1;
        replies[f] = recover(*functions[f], points, alone ? answer : std::nullopt);
      }
    }
    return replies;
  }

  /// A program may well refuse what lies outside the domain that it claims.
  Point trial_input(const TableKind& kind, TrialRow row) const {
    const Point point = point_for(*this, trial_point(kind, row));
    if (!options_.domain_of) return point;
    return point_for(*this, moved_into(options_.domain_of(*kind.function), *kind.function, point,
                                       [row] { return row == TrialRow::first ? 0.3125 : 0.6875; }));
  }

  std::optional<Malfunction> trial(const TableKind& kind, TrialRow row) const {
    std::unique_lock lock{mutex_};
    Trial& record = trials_[{kind, row}];
    lock.unlock();
    std::call_once(record.once, [&] {
      record.fault =
          program_.ask_afresh({kind.function}, std::array{trial_input(kind, row)}).malfunction;
    });
    return record.fault;
  }

  bool known_to_fail(const TableKind& kind) const {
    const std::lock_guard lock{mutex_};
    return failing_.contains(kind);
  }

  /// `answer` is the failure of this function's own table, if that has been tried.
  std::vector<Reply> recover(const Function& function, std::span<const Point> points,
                             std::optional<Exchange> answer) const {
    const TableKind kind = kind_of(function, points);
    const auto fault = trial(kind, TrialRow::first);
    const bool fails_trials = fault && trial(kind, TrialRow::second);
    if (!answer && !(fails_trials && fault->kind == Malfunction::Kind::hung)) {
      answer = program_.ask_afresh({&function}, points);
    }
    if (answer && !answer->malfunction) return std::move(answer->replies.front());
    if (fault && (fails_trials || !answer)) {
      const std::lock_guard lock{mutex_};
      failing_.insert(kind);
      Reply reply = refusal_for(*fault, "even at", function, trial_input(kind, TrialRow::first));
      reply.unjudged = true;
      return std::vector(points.size(), reply);
    }
    return isolate(function, points, *answer->malfunction, [&](std::span<const Point> part) {
      return program_.ask_afresh({&function}, part);
    });
  }

  ExecOptions options_;
  mutable Program program_{options_};
  mutable std::mutex mutex_;
  mutable std::map<std::pair<TableKind, TrialRow>, Trial> trials_;
  mutable std::set<TableKind> failing_;  ///< Asked apart, so as not to spoil the others' tables.
};

}  // namespace

CandidatePtr make_exec_candidate(const ExecOptions& options) {
  ExecOptions trimmed = options;
  trimmed.command.erase(trimmed.command.find_last_not_of(" \t\r\n") + 1);
  if (trimmed.name.empty()) trimmed.name = "exec";
  if (trimmed.command.empty()) throw InputError{"exec: needs a command, as in exec:./my-program"};
  if (!(options.timeout > Seconds{0})) throw InputError{"the timeout must be above 0 seconds"};
  return std::make_shared<ExecCandidate>(std::move(trimmed));
}

}  // namespace ellcheck
