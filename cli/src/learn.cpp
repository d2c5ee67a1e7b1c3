#include "learn.hpp"

#include <fmt/format.h>

#include <numeric>
#include <reports/account.hpp>

#include "checks/catalogue/conventions/convention_file.hpp"
#include "checks/lattices/learn/sources.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/random.hpp"
#include "checks/support/text.hpp"
#include "checks/tables/eval/typed_values.hpp"
#include "lesson_output.hpp"
#include "table_options.hpp"

namespace ellcheck::cli {
namespace {

constexpr const char* learnt_source = "source";

/// The first line tells a file that nobody has edited, which may be written again.
std::string with_seal(const std::string& text) {
  return fmt::format("# Written by ellcheck identify ({:016x}).\n{}", digest(text), text);
}

void require_replaceable(const IdentifyOptions& options) {
  const std::filesystem::path file = options.convention_file;
  FileUse use{options.program.input_files(), {file}};
  if (options.names_a_table()) use.inputs.emplace_back(options.words.front());
  require_safe_outputs(use);
  const std::string old = is_regular_file(file) ? read_text_file(file) : "";
  if (old.empty() || old == with_seal(old.substr(old.find('\n') + 1))) return;
  throw InputError{fmt::format("'{}' exists, and holds your own work: name another file",
                               printable(file.string()))};
}

void write_convention(const IdentifyOptions& options, const learning::Lesson& lesson,
                      const std::string& source) {
  const auto& rules = lesson.convention.rules;
  const bool is_empty =
      std::ranges::none_of(rules, [](const auto& rule) { return rule.has_value(); });
  if (is_empty || (!lesson.has_a_rule() && !options.partial)) {
    fmt::print(
        stderr, "ellcheck: {} is not written{}\n", printable(options.convention_file),
        is_empty ? ", since there is no rule" : "; --partial writes the part that is a rule");
    return;
  }
  Convention convention = lesson.convention;
  convention.name =
      convention_name_from(std::filesystem::path{options.convention_file}.stem().string());
  if (std::ranges::count(spellings_of(shipped_conventions()), convention.name) > 0)
    convention.name += "-learnt";
  convention.source = source;
  convention.evidence =
      fmt::format("Learnt from {} lattices.{}",
                  std::accumulate(lesson.lattices.begin(), lesson.lattices.end(), std::size_t{0}),
                  lesson.unseen.any() ? " Not seen: " + kinds_text(lesson.unseen) + '.' : "");
  replace_file(options.convention_file, with_seal(convention_file_text(convention)));
  fmt::print(stderr, "Convention: {}\n", printable(options.convention_file, 4096));
}

/// Gives the source's name.
std::string show_program(const RunOptions& options, learning::Learner& learner, Account& account) {
  const RunRequest request = options.request("identify", {});
  const std::vector<CandidatePtr>& candidates = request.plan.candidates;
  if (candidates.size() != 1 || candidates.front()->labels().functions.empty()) {
    throw InputError{
        "identify takes one program, whose settings list some of e1..e3, w1..w3 or eta1..eta3 in "
        "'functions'"};
  }
  const Candidate& program = *candidates.front();
  learning::learn_from_program(program, request.plan.seed, learner, account);
  return program.name() + (program.version().empty() ? "" : " " + program.version());
}

}  // namespace

bool IdentifyOptions::names_a_table() const {
  std::error_code ignored;
  return words.size() == 1 && (words.front().find('=') == std::string::npos ||
                               std::filesystem::exists(words.front(), ignored));
}

Conventions IdentifyOptions::known_conventions() const {
  Conventions known = shipped_conventions();
  for (const ConventionPtr& own : conventions_named(conventions)) add_convention(known, own);
  return known;
}

Exit learn_convention(const IdentifyOptions& options) {
  const Conventions known = options.known_conventions();
  if (!options.convention_file.empty()) require_replaceable(options);
  learning::Learner learner;
  Account account{learnt_source};
  std::string source = join(options.words, " ");
  if (options.names_a_program()) {
    source = show_program(options.program, learner, account);
  } else if (options.names_a_table()) {
    learning::learn_from_table(source, options.table, learner, account);
    source = source == "-" ? "a table" : std::filesystem::path{source}.filename().string();
  } else {
    learning::learn_from_values(Assignments{with_nearest_doubles(options.words)}, learner);
  }
  const learning::Lesson lesson = learner.lesson(known);

  Results results{.provenance = {.candidates = {{.name = learnt_source}}}};
  account.close(results);
  for (const auto& [subject, reason] : lesson.unexplained)
    results.unjudged.push_back({learnt_source, subject, reason});
  const bool is_text = options.format == "text";
  fmt::print("{}", is_text                    ? lesson_as_text(lesson)
                   : options.format == "json" ? lesson_as_json(lesson)
                                              : lesson_as_csv(lesson));
  fmt::print(is_text ? stdout : stderr, "{}", reports::account_text(results));
  if (!options.convention_file.empty()) write_convention(options, lesson, source);
  if (!lesson.has_a_rule()) return Exit::failed;
  return std::ranges::any_of(results.unjudged, &Unjudged::asked) ? Exit::undecided : Exit::passed;
}

}  // namespace ellcheck::cli
