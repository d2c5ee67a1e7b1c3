#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "checks/model/results.hpp"

namespace ellcheck {

/// A pass accounts for everything. A source enters each item that it was given, and then says which
/// were judged or set aside. Whatever it says nothing more about keeps the run from passing.
class Account {
 public:
  explicit Account(std::string candidate) : candidate_{std::move(candidate)} {}

  /// `name` is as the user knows it: "sn", "column mine", or "lines 5-9" with a `count` of 5. If it
  /// stays unjudged, the user is told `why_not`. Entering it again replaces that text.
  void enter(Item item, const std::string& name, std::string why_not, std::uint64_t count = 1);
  /// This and the next throw std::out_of_range for an item that was not entered.
  void mark_judged(Item item, const std::string& name);
  /// By the user's word, or since it cannot hold a value. Every output names it, with the reason.
  void set_aside(Item item, const std::string& name, std::string reason);

  /// Adds the counts to `results.account`, and what was not judged to `results.unjudged`.
  void close(Results& results) const;

 private:
  enum class Fate { open, judged, set_aside };
  struct Entry {
    Item item;
    std::string name;
    std::string reason;
    std::uint64_t count = 1;
    Fate fate = Fate::open;
  };

  std::string candidate_;
  std::vector<Entry> entries_;  ///< In the order of the input.
  std::map<std::pair<Item, std::string>, std::size_t> places_;
};

}  // namespace ellcheck
