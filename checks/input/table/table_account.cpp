// The members of TableReader that account for what the file holds. No heading's words decide it.

#include <fmt/format.h>

#include <algorithm>

#include "checks/input/table/heading.hpp"
#include "checks/input/table/table_reader.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

const char* TableReader::why_set_aside(std::size_t place) const {
  const ColumnContent& content = contents_[place];
  const bool unheaded = header_.cells[place].empty();
  const bool is_beside = place + header_.stated >= ours_.size();
  if (ours_[place] == skipped_heading) return "skipped by --columns";
  if (content.is_words()) return "a column of words";
  if (content.is_empty() && unheaded) return "empty";
  if (is_beside && content.is_constant() && tables_begun_ == 1 &&
      names_argument(read_heading(ours_[place]).name)) {
    return "stated once, as in a title";
  }
  // A few results may count up by chance. Row numbers come first, and pandas gives them no heading.
  const bool is_index = unheaded && (is_beside || (place == 0 && !header_.cells.back().empty()));
  const std::uint64_t fewest_rows = is_index ? 1 : place == 0 ? 3 : 5;
  if (content.counts_rows() && rows_ >= fewest_rows &&
      (place == 0 || !names_one_of(ours_[place], names_))) {
    return "row numbers";
  }
  return skips_others_ ? "skipped by --skip-other-columns" : nullptr;
}

void TableReader::account_for_columns(Account& account, const std::set<std::size_t>& used) const {
  const std::string where = tables_begun_ > 1 ? fmt::format(" under line {}", header_.line) : "";
  std::set<std::size_t> read = used;
  for (std::size_t i = lets_.size(); i-- > 0;) {
    if (read.contains(places_[0].size() + i)) {
      read.insert(defined_[i].sources.begin(), defined_[i].sources.end());
    } else {
      account.enter(Item::column, "--let " + printable(lets_[i].heading(), 40) + where,
                    "nothing uses it");
    }
  }
  std::vector<bool> judged(ours_.size());
  std::vector<std::string> labels;
  labels.reserve(ours_.size());
  for (std::size_t place = 0; place < ours_.size(); ++place) labels.push_back(label_at(place));
  for (const auto& places : places_) {
    for (std::size_t i = 0; i < places.size(); ++i) judged[places[i]] = read.contains(i);
  }
  for (std::size_t place = 0; place < ours_.size(); ++place) {
    const std::string& written = header_.cells[place];
    const bool is_shared = std::count(labels.begin(), labels.end(), labels[place]) > 1;
    const std::string name =
        fmt::format("column {}{}{}", labels[place],
                    is_shared ? fmt::format(" (number {})", place + 1) : "", where);
    const bool can_rename = !written.empty() && given_.in_order().empty();
    account.enter(Item::column, name,
                  fmt::format("nothing uses it; name it with --columns{}, or set it aside with "
                              "--skip-other-columns",
                              can_rename ? " " + shell_quote("NAME=" + printable(written)) : ""));
    if (judged[place]) {
      account.mark_judged(Item::column, name);
    } else if (const char* reason = why_set_aside(place)) {
      account.set_aside(Item::column, name, reason);
    }
  }
}

void TableReader::account_for_lines(Account& account) const {
  lines_.account().enter(account, std::max(lines_.count(), line()));
}

}  // namespace ellcheck
