#include "checks/tables/eval/evaluation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/support/text.hpp"
#include "checks/tables/eval/typed_values.hpp"
#include "checks/tables/eval/unused_columns.hpp"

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
        inputs_{Assignments{ranges.constants}, columns, request.rules, read_formula} {
    for (const auto& name : request.functions) calls_.push_back(inputs_.find_call(name));
    inputs_.require_all_used();
    if (request.rules.degrees && !uses_angle(inputs_, calls_)) {
      throw InputError{"--degrees is for phi, alpha and am, and none of them is used"};
    }
  }

  /// The reader is at the first row.
  void survey(TableReader& reader, const ColumnPicker& columns, bool is_pipe) {
    const auto unused = unused_columns(reader, columns);
    require_sure_modulus(inputs_, calls_, columns, unused);
    std::size_t rows = 0;
    do {
      inputs_.survey(inputs_.written(&reader));
    } while ((++rows < pipe_rows_surveyed || !is_pipe) && reader.next());
    reader.require_clear_decimal_mark();
    if (const auto doubt = doubt_about_amplitude(calls_, unused); !doubt.empty()) {
      request_->remark(doubt);
    }
  }

  void run(TableReader& reader) {
    while (reader.next()) add(inputs_.written(&reader), &reader);
    flush();
    if (reader.passed_over().count > 0) request_->remark(describe(reader.passed_over()));
  }

  /// Every combination, with the last range running fastest; or the one row of constants.
  void run(const Ranges& grid) {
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
  }

 private:
  void add(const WrittenRow& written, const TableReader* reader) {
    const InputRow& row = rows_.emplace_back(inputs_.resolve(written, request_->rules, reader));
    if (request_->candidate) require_fit_for_candidate(row, reader);
    const std::size_t batch = request_->digits > 100 ? 128 : 4096;
    if (rows_.size() == batch) flush();
  }

  void require_fit_for_candidate(const InputRow& row, const TableReader* reader) const {
    if (request_->candidate->impl().starts_with("exec:"))
      return;  // a program can decline by itself
    for (const Call& call : calls_) {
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
    const auto answers = request_->candidate ? ask_candidate(*request_->candidate, calls_, rows_)
                                             : ask_reference(request_->digits, calls_, rows_);
    (*take_)({inputs_, calls_, rows_, answers});
    if (request_->candidate && request_->candidate->impl() == "lib") explain_nan(answers);
    rows_.clear();
  }

  /// Our library gives NaN for a value that is not real. The first such is shown, with how to get
  /// it.
  void explain_nan(const Answers& answers) {
    for (std::size_t r = 0; r < rows_.size(); ++r) {
      for (std::size_t c = 0; c < calls_.size() && nans_to_try_ > 0; ++c) {
        if (answers[c][r].kind != Answer::Kind::value || answers[c][r].re != "nan") continue;
        --nans_to_try_;
        const Answer truth = ask_reference(6, {&calls_[c], 1}, {&rows_[r], 1})[0][0];
        if (truth.re == "nan") continue;
        request_->remark(fmt::format(
            "the library gives nan for {} {}; --impl reference gives {}", calls_[c].function->name,
            inputs_.describe(calls_[c].arguments, rows_[r]), truth.text()));
        nans_to_try_ = 0;
      }
    }
  }

  const EvalRequest* request_;
  const TakeRows* take_;
  Inputs inputs_;
  std::vector<Call> calls_;
  std::vector<InputRow> rows_;
  int nans_to_try_ = 16;  ///< A table may be full of inputs that have no value at all.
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

void evaluate(const EvalRequest& request, const TakeRows& take) {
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
  if (first_pass.next()) evaluation.survey(first_pass, columns, source.is_pipe());
  source.rewind();
  TableReader second_pass{source, names, request.options};
  evaluation.run(second_pass);
}

}  // namespace ellcheck
