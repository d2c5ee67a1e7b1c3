#include "checks/gate/baselines/migration.hpp"

#include <map>

#include "checks/catalogue/known_types.hpp"
#include "checks/gate/faults/ranges.hpp"

namespace ellcheck {
namespace {

struct Box {
  std::vector<Range> ranges;
  double instability = INFINITY;
};

Box read_range(BaselineLine& line) {
  const std::string_view word = line.word();
  std::string_view rest = word;
  const auto up_to = [&rest](std::string_view mark) {
    const std::string_view part = rest.substr(0, rest.find(mark));
    rest.remove_prefix(std::min(part.size() + mark.size(), rest.size()));
    return part;
  };
  Range range{std::string{up_to("[")}};
  double instability = 0;
  const bool read = BaselineLine::parse(up_to(","), range.low) &&
                    BaselineLine::parse(up_to("]="), range.high) &&
                    BaselineLine::parse(rest, instability);
  if (!read || !(range.low <= range.high) || !(instability >= 1)) {
    line.reject(
        fmt::format("expected a range such as 'm[0.2,0.3]=50', found '{}'", printable(word)));
  }
  return {{range}, instability};
}

}  // namespace

std::vector<KnownFault> read_ranges_of_format_2(BaselineLine& line) {
  constexpr std::size_t most_boxes = 4096;
  const auto at_range = [&] {
    const std::size_t end = line.rest().find_first_of("[=: ");
    return end != std::string_view::npos && line.rest()[end] == '[';
  };
  std::map<std::string, std::vector<Box>> by_argument;
  while (at_range()) {
    const Box box = read_range(line);
    by_argument[box.ranges[0].argument].push_back(box);
  }
  if (by_argument.empty()) return {};
  std::vector<Box> boxes(1);
  for (const auto& [argument, choices] : by_argument) {
    if (boxes.size() * choices.size() > most_boxes) line.reject("it has too many ranges");
    std::vector<Box> longer;
    for (const Box& choice : choices) {
      Range range = choice.ranges[0];
      if (by_argument.contains(argument + "_im")) range.part = Range::Part::real;
      if (argument.ends_with("_im"))
        range = {argument.substr(0, argument.size() - 3), Range::Part::imaginary, range.low,
                 range.high};
      for (Box box : boxes) {
        box.ranges.push_back(range);
        box.instability = std::min(box.instability, choice.instability);
        longer.push_back(std::move(box));
      }
    }
    boxes = std::move(longer);
  }
  std::vector<KnownFault> faults;
  faults.reserve(boxes.size());
  for (const Box& box : boxes)
    faults.push_back({KnownFault::Kind::range, condition_of(box.ranges), box.instability});
  return faults;
}

void migrate(Baseline& baseline, std::uint64_t format) {
  if (format > 2) return;
  // An error is at least 16 times the instability, so from here on no digit was right.
  const double no_digit =
      std::ldexp(1.0, static_cast<int>(type_named(baseline.type).precision) - 8);
  for (auto& [key, entry] : baseline.cells) {
    if (!entry.mark) continue;
    Mark& mark = *entry.mark;
    // Format 1 did not tell a crash from another failure.
    if (format == 1 && mark.failures > 0) mark.fatal_inputs.reset();
    if (!mark.graded) continue;
    mark.lost = std::max(mark.failures, mark.graded->counts.wrong);
    for (KnownFault& fault : mark.graded->faults) {
      if (fault.instability >= no_digit) fault.instability = INFINITY;
    }
    // A NaN lay in every range.
    if (key.region == "nan" && mark.graded->counts.worse_than(Grade::stable) > 0)
      mark.graded->faults = {{KnownFault::Kind::range, condition_of({}), INFINITY}};
  }
}

}  // namespace ellcheck
