#include "checks/gate/baselines/mark_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cfloat>

#include "checks/gate/baselines/migration.hpp"

namespace ellcheck {
namespace {

constexpr std::array grades_in_a_mark{Grade::rounded, Grade::faithful, Grade::stable,
                                      Grade::unstable, Grade::wrong};

std::string rounded_text(double rounded) {
  return rounded >= DBL_MAX ? format_exactly(rounded) : format_error(rounded);
}

std::string optional_count_text(std::string_view name, std::uint64_t count) {
  return count == 0 ? "" : fmt::format(" {}={}", name, count);
}

constexpr std::array<std::string_view, 3> fault_words{"defect", "varying", "range"};

constexpr std::string_view no_grade = "unmeasured";

std::string_view grade_word(const GradeCounts& counts) {
  return counts.total() == 0 ? no_grade : name_of(counts.worst());
}

std::string graded_text(const Mark& mark, const GradedMark& graded) {
  std::string text = fmt::format("{} max={}", grade_word(graded.counts), rounded_text(mark.max));
  for (const Grade grade : grades_in_a_mark) {
    text += optional_count_text(name_of(grade), graded.counts.of(grade));
  }
  text += optional_count_text("failures", mark.failures);
  const auto end = std::find(graded.large.begin(), graded.large.end(), mark.failures);
  if (end != graded.large.begin()) {
    text += fmt::format(" large={}", fmt::join(graded.large.begin(), end, ","));
  }
  return text;
}

Mark read_graded_mark(BaselineLine& line) {
  const std::string_view stated = line.word();
  if (!grade_named(stated) && stated != no_grade) {
    line.reject(fmt::format("expected 'points=' or a grade, found '{}'", printable(stated)));
  }
  Mark mark{.max = line.number<double>("max=")};
  GradedMark graded;
  for (const Grade grade : grades_in_a_mark) {
    graded.counts.add(grade, line.optional_count(fmt::format("{}=", name_of(grade))));
  }
  mark.points = graded.counts.total();
  if (grade_word(graded.counts) != stated) {
    line.reject(fmt::format("the counts do not give the grade '{}'", stated));
  }
  mark.failures = line.optional_count("failures=");
  graded.large.fill(mark.failures);  // the list ends where only they are left
  const std::vector<std::string_view> large = line.optional_list("large=");
  for (std::size_t i = 0; i < large.size(); ++i) {
    if (i >= graded.large.size() || !BaselineLine::parse(large[i], graded.large[i])) {
      line.reject(fmt::format("'large=' takes up to {} counts", graded.large.size()));
    }
  }
  graded.faults = read_ranges_of_format_2(line);
  mark.graded = graded;
  return mark;
}

Mark read_budget_mark(BaselineLine& line) {
  return {.points = line.number<std::uint64_t>("points="),
          .failures = line.number<std::uint64_t>("failures="),
          .over_budget = line.number<std::uint64_t>("over-budget="),
          .max = line.number<double>("max="),
          .median = line.number<double>("median=")};
}

}  // namespace

std::string format_mark(const Mark& mark) {
  std::string text = mark.graded
                         ? graded_text(mark, *mark.graded)
                         : fmt::format("points={} failures={} over-budget={} max={} median={}",
                                       mark.points, mark.failures, mark.over_budget,
                                       rounded_text(mark.max), rounded_text(mark.median));
  text += optional_count_text("declined", mark.declined);
  if (mark.lost > mark.failures) text += optional_count_text("lost", mark.lost);
  if (!mark.fatal_inputs) return text + " fatal=any";
  if (!mark.fatal_inputs->empty())
    text += fmt::format(" fatal={}", fmt::join(*mark.fatal_inputs, ","));
  return text;
}

Mark read_mark(BaselineLine& line) {
  Mark mark = line.rest().starts_with("points") ? read_budget_mark(line) : read_graded_mark(line);
  mark.declined = line.optional_count("declined=");
  mark.lost = std::max(mark.failures, line.optional_count("lost="));
  if (mark.graded) mark.points += mark.declined;
  for (const std::string_view item : line.optional_list("fatal=")) mark.fatal_inputs->emplace(item);
  if (mark.fatal_inputs->contains("any")) mark.fatal_inputs.reset();
  return mark;
}

std::string format_fault(const KnownFault& fault) {
  return fmt::format("{} {} where {}", fault_words.at(static_cast<std::size_t>(fault.kind)),
                     rounded_text(fault.instability), fault.condition);
}

std::optional<KnownFault> read_fault(std::string_view first_word, BaselineLine& line) {
  const auto* const kind = std::ranges::find(fault_words, first_word);
  if (kind == fault_words.end()) return std::nullopt;
  KnownFault fault{static_cast<KnownFault::Kind>(kind - fault_words.begin())};
  if (!BaselineLine::parse(line.word(), fault.instability) || !(fault.instability >= 1) ||
      line.word() != "where" || line.rest().empty())
    line.reject(fmt::format("expected a line such as '{} 50 where m > 0.9'", first_word));
  fault.condition = line.rest();
  return fault;
}

}  // namespace ellcheck
