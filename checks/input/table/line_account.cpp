#include "checks/input/table/line_account.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

constexpr std::size_t most_ranges_advised = 1000;

/// "lines 1 'Title', 9 'Done'"
std::string listed(const PassedOver& lines) {
  std::vector<std::string> shown;
  shown.reserve(lines.first.size());
  for (const NumberedLine& line : lines.first) {
    shown.push_back(fmt::format("{} '{}'", line.number, line.text));
  }
  const std::uint64_t more = lines.count - shown.size();
  return fmt::format("line{} {}{}", lines.count == 1 ? "" : "s", join(shown, ", "),
                     more == 0 ? "" : fmt::format(" and {} more", more));
}

}  // namespace

void PassedOver::add(const NumberedLine& line) {
  constexpr std::size_t lines_shown = 5;
  const auto place = std::find_if(first.begin(), first.end(),
                                  [&](const auto& other) { return other.number >= line.number; });
  if (place != first.end() && place->number == line.number) return;
  first.insert(place, {line.number, printable(ascii::trim(line.text), 40)});
  if (first.size() > lines_shown) first.pop_back();
  ++count;
}

std::string describe(const PassedOver& lines) { return "passed over " + listed(lines); }

bool LineAccount::is_chosen(std::uint64_t line) const {
  return all_chosen() || std::any_of(chosen_.begin(), chosen_.end(), [line](LineRange range) {
           return range.first <= line && line <= range.last;
         });
}

void LineAccount::leave_open(const NumberedLine& line) {
  if (!open_ranges_.empty() && open_ranges_.back().last == line.number) return;
  open_.add(line);
  if (!open_ranges_.empty() && open_ranges_.back().last + 1 == line.number) {
    open_ranges_.back().last += 1 + line.more;
  } else if (open_ranges_.size() <= most_ranges_advised) {
    open_ranges_.push_back({line.number, line.number + line.more});
  }
}

std::string LineAccount::advice(std::vector<LineRange> also) const {
  if (open_ranges_.size() > most_ranges_advised) return "; take such lines out of the file";
  also.insert(also.end(), open_ranges_.begin(), open_ranges_.end());
  std::sort(also.begin(), also.end(), [](LineRange a, LineRange b) { return a.first < b.first; });
  std::vector<std::string> kept;
  const auto keep = [&kept](std::uint64_t first, std::uint64_t last) {
    if (first > last) return;
    kept.push_back(first == last        ? std::to_string(first)
                   : last == UINT64_MAX ? fmt::format("{}-", first)
                                        : fmt::format("{}-{}", first, last));
  };
  for (LineRange range : all_chosen() ? std::vector{LineRange{}} : chosen_) {
    for (const LineRange gap : also) {
      if (gap.last < range.first || gap.first > range.last) continue;
      keep(range.first, gap.first - 1);
      range = gap.last >= range.last ? LineRange{1, 0} : LineRange{gap.last + 1, range.last};
    }
    keep(range.first, range.last);
  }
  if (kept.empty()) return "";
  const bool one = also.size() == 1 && also.front().first == also.front().last;
  return fmt::format("; --lines {} would leave {} out", join(kept, ","), one ? "it" : "them");
}

void LineAccount::enter(Account& account, std::uint64_t total) const {
  const auto set_aside = [&](const std::string& name, const char* reason, std::uint64_t count) {
    if (count == 0) return;
    account.enter(Item::line, name, "", count);
    account.set_aside(Item::line, name, reason);
  };
  const auto counted = [](std::uint64_t count) {
    return fmt::format("{} line{}", count, count == 1 ? "" : "s");
  };
  const std::uint64_t others = left_out_ + blank_ + remarks_.count + open_.count;
  account.enter(Item::line, "the rows and headers", "", std::max(total, others + 1) - others);
  account.mark_judged(Item::line, "the rows and headers");
  set_aside(listed(remarks_), "a title or a comment", remarks_.count);
  set_aside(counted(blank_) + " without text", "blank, or a rule", blank_);
  set_aside(counted(left_out_), "left out by --lines", left_out_);
  if (open_.count == 0) return;
  account.enter(Item::line, listed(open_), "not like the rows of the table" + advice(),
                open_.count);
}

}  // namespace ellcheck
