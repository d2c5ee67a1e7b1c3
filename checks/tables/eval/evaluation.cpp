#include "checks/tables/eval/evaluation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/support/text.hpp"
#include "checks/tables/eval/shortfalls.hpp"
#include "checks/tables/eval/typed_values.hpp"

namespace ellcheck {
namespace {

/// A pipe may never end, so its first rows must show what its columns hold.
constexpr std::size_t pipe_rows_surveyed = 10'000;

/// The constants, where each range stands in by its start.
struct Ranges {
  explicit Ranges(const EvalRequest& request) {
    const Assignments given{request.constants};
    for (const auto& [name, text] : given.entries()) {
      constants.push_back(name + "=" + text.substr(0, text.find(':')));
      if (auto range = TypedRange::read(name, text)) ranges.emplace_back(name, std::move(*range));
    }
    if (!ranges.empty() && !request.table.empty()) {
      throw InputError{"give either a range start:stop:count or --input, not both"};
    }
  }

  std::vector<std::string> constants;
  std::vector<std::pair<std::string, TypedRange>> ranges;
};

class Evaluation {
 public:
  Evaluation(const EvalRequest& request, const Ranges& ranges, ColumnPicker* columns,
             const TakeRows& take)
      : request_{&request},
        take_{&take},
        inputs_{Assignments{ranges.constants}, columns, request.rules, read_formula},
        shortfalls_{request} {
    for (const auto& name : request.functions) calls_.push_back(inputs_.find_call(name));
    inputs_.require_all_used();
    if (request.rules.degrees && !uses_angle(inputs_, calls_)) {
      throw InputError{"--degrees is for phi, alpha and am, and none of them is used"};
    }
  }

  /// The reader is at the first row.
  void survey(TableReader& reader, bool is_pipe) {
    std::size_t rows = 0;
    do {
      inputs_.survey(inputs_.written(&reader));
    } while ((++rows < pipe_rows_surveyed || !is_pipe) && reader.next());
    reader.require_clear_decimal_mark();
  }

  Verdict run(TableReader& reader, const ColumnPicker& columns) {
    while (reader.next()) add(inputs_.written(&reader), &reader);
    flush();
    const bool is_whole = account_for(reader, columns);
    const Verdict verdict = shortfalls_.verdict();
    return verdict == Verdict::pass && !is_whole ? Verdict::undecided : verdict;
  }

  /// Every combination, with the last range running fastest; or the one row of constants.
  Verdict run(const Ranges& grid) {
    WrittenRow row = inputs_.written(nullptr);
    std::vector<std::size_t> places;
    for (const auto& [name, range] : grid.ranges) {
      places.push_back(inputs_.find(name, ""));
      WrittenRow last = row;
      last[places.back()] = range.at(range.count() - 1);
      inputs_.survey(last);
    }
    const std::function<void(std::size_t)> fill = [&](std::size_t depth) {
      if (depth == places.size()) return add(row, nullptr);
      const TypedRange& range = grid.ranges[depth].second;
      for (std::size_t i = 0; i < range.count(); ++i) {
        row[places[depth]] = range.at(i);
        fill(depth + 1);
      }
    };
    fill(0);
    flush();
    return shortfalls_.verdict();
  }

 private:
  void add(const WrittenRow& written, const TableReader* reader) {
    InputRules rules = request_->rules;
    if (request_->candidate) {
      // A wider type cannot be given more than doubles, so its cells are read as those.
      InputRules as_typed = rules;
      as_typed.type = {};
      typed_.push_back(inputs_.resolve(written, as_typed, reader));
      rules.reading = InputReading::nearest_double;
    }
    const InputRow& row = rows_.emplace_back(inputs_.resolve(written, rules, reader));
    if (request_->candidate) require_fit_for_candidate(row, reader);
    const std::size_t batch = request_->digits > 100 ? 128 : 4096;
    if (rows_.size() == batch) flush();
  }

  void require_fit_for_candidate(const InputRow& row, const TableReader* reader) const {
    if (request_->candidate->impl().starts_with("exec:"))
      return;  // a program can decline by itself
    for (const Call& call : calls_) {
      if (request_->candidate->offer(*call.function).complex_throughout) continue;
      for (std::size_t i = call.function->complex_arguments(); i < call.arguments.size(); ++i) {
        if (row[call.arguments[i]].im.value == 0) continue;
        throw inputs_.error(call.arguments[i], reader,
                            fmt::format("{} takes a complex value here only with --impl reference",
                                        call.function->name));
      }
    }
  }

  void flush() {
    if (rows_.empty()) return;
    for (Call& call : calls_) call = inputs_.with_kind(call);
    const Candidate* candidate = request_->candidate.get();
    Answers answers = candidate != nullptr ? ask_candidate(*candidate, calls_, typed_)
                                           : ask_reference(request_->digits, calls_, rows_);
    for (std::size_t c = 0; c < calls_.size(); ++c) {
      const std::size_t parameter = calls_[c].arguments.back();
      for (std::size_t r = 0; r < typed_.size(); ++r) {
        // The double beside a value that was not found there would mislead.
        if (answers[c][r].point.form != calls_[c].form) rows_[r][parameter] = typed_[r][parameter];
      }
    }
    const EvaluatedRows batch{inputs_, calls_, rows_, answers};
    shortfalls_.watch(batch, candidate != nullptr ? typed_ : rows_, answers);
    (*take_)(batch);
    rows_.clear();
    typed_.clear();
  }

  /// Names what was not used. False if a line may have been a row, or a column an argument: the
  /// amplitude of an integral that was taken as complete, or the parameter beside a column K.
  [[nodiscard]] bool account_for(const TableReader& reader, const ColumnPicker& columns) const {
    const bool may_lack_argument = std::any_of(calls_.begin(), calls_.end(), [&](const Call& call) {
      const auto& last = inputs_.all()[call.arguments.back()].column;
      return call.assumed_complete || (last && columns.heading(last->index).name == "K");
    });
    const auto open_items = [](const auto& enter) {
      Account account{""};
      enter(account);
      Results results;
      account.close(results);
      std::erase_if(results.unjudged, [](const Unjudged& item) { return !item.asked; });
      return results.unjudged;
    };
    auto open = open_items([&](Account& account) { reader.account_for_lines(account); });
    std::set<std::size_t> used = columns.taken();
    for (const std::size_t i : columns.left_over()) {  // an earlier result is no argument
      if (names_one_of(reader.headings()[i], request_->functions)) used.insert(i);
    }
    for (Unjudged& column :
         open_items([&](Account& account) { reader.account_for_columns(account, used); })) {
      if (may_lack_argument) {
        column.reason.insert(0, "it may be an argument, such as the amplitude phi, but ");
        open.push_back(std::move(column));
      } else {
        request_->remark(column.subject + " is not used");
      }
    }
    if (reader.passed_over().count > 0) request_->remark(describe(reader.passed_over()));
    for (const Unjudged& item : open) request_->remark(item.subject + ": " + item.reason);
    return open.empty();
  }

  const EvalRequest* request_;
  const TakeRows* take_;
  Inputs inputs_;
  std::vector<Call> calls_;
  std::vector<InputRow> rows_;
  std::vector<InputRow> typed_;  ///< For a candidate, the rows before they became doubles.
  Shortfalls shortfalls_;
};

}  // namespace

bool EvalRequest::has_rows() const {
  return !table.empty() || std::any_of(constants.begin(), constants.end(), [](const auto& word) {
    return word.find(':') != std::string::npos;
  });
}

bool uses_angle(const Inputs& inputs, std::span<const Call> calls) {
  const auto is_am = [](const Call& call) { return call.function->name == "am"; };
  return inputs.uses("phi") || inputs.uses("alpha") ||
         std::any_of(calls.begin(), calls.end(), is_am);
}

Verdict evaluate(const EvalRequest& request, const TakeRows& take) {
  for (const auto& name : request.functions) {
    static_cast<void>(functions_named(name));  // a misspelt name need not wait for the table
    if (std::count(request.functions.begin(), request.functions.end(), name) > 1) {
      throw InputError{fmt::format("{} is named twice", name)};
    }
  }
  const Ranges ranges{request};
  if (request.table.empty()) return Evaluation{request, ranges, nullptr, take}.run(ranges);

  const auto names = Inputs::known_headings();
  auto source = TableSource::open(request.table);
  TableReader first_pass{source, names, request.options};
  const auto& headings = first_pass.headings();
  if (std::all_of(headings.begin(), headings.end(),
                  [](const auto& text) { return text.empty(); })) {
    throw first_pass.header_error(
        fmt::format("the table has no header; name its {} columns in order, as in --columns u,m",
                    headings.size()));
  }
  ColumnPicker columns{first_pass};
  Evaluation evaluation{request, ranges, &columns, take};
  if (first_pass.next()) evaluation.survey(first_pass, source.is_pipe());
  source.rewind();
  TableReader second_pass{source, names, request.options};
  return evaluation.run(second_pass, columns);
}

}  // namespace ellcheck
