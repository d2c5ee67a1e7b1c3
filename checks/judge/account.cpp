#include "checks/judge/account.hpp"

namespace ellcheck {

void Account::enter(Item item, const std::string& name, std::string why_not, std::uint64_t count) {
  const auto [place, is_new] = places_.try_emplace({item, name}, entries_.size());
  if (is_new) entries_.emplace_back();
  entries_[place->second] = {item, name, std::move(why_not), count};
}

void Account::mark_judged(Item item, const std::string& name) {
  entries_[places_.at({item, name})].fate = Fate::judged;
}

void Account::set_aside(Item item, const std::string& name, std::string reason) {
  Entry& entry = entries_[places_.at({item, name})];
  entry.fate = Fate::set_aside;
  entry.reason = std::move(reason);
}

void Account::close(Results& results) const {
  std::map<Item, AccountLine> lines;
  for (const Entry& entry : entries_) {
    AccountLine& line =
        lines.try_emplace(entry.item, AccountLine{candidate_, entry.item}).first->second;
    line.given += entry.count;
    if (entry.fate == Fate::judged) {
      line.judged += entry.count;
      continue;
    }
    if (entry.fate == Fate::set_aside) line.set_aside += entry.count;
    results.unjudged.push_back({candidate_, entry.name, entry.reason, entry.fate == Fate::open});
  }
  for (const auto& [item, line] : lines) results.account.push_back(line);
}

}  // namespace ellcheck
