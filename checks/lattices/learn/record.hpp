#pragma once

#include <map>
#include <optional>

#include "checks/lattices/learn/sighting.hpp"

namespace ellcheck::learning {

/// Two lattices of one kind that a source labels in different ways.
struct Conflict {
  std::string kind;
  std::array<Sighting, 2> lattices;
  std::array<std::string, 2> labels;  ///< "e2 = -1+1i, which is the root 'c+'"
};

/// What a source's labels mean on all its lattices of one kind.
class KindRecord {
 public:
  void add(const Sighting& sighting);
  /// Whether the record has no objection to it. That takes a lattice, and labels that it has seen.
  [[nodiscard]] bool explains(const Sighting& sighting) const;

  [[nodiscard]] std::size_t lattices() const { return lattices_; }
  /// None if the label was not given, or has no one meaning.
  [[nodiscard]] std::optional<Meanings> meanings(LatticeQuantity::Kind kind,
                                                 std::size_t index) const;
  /// The first. At Delta = 0, where periods are infinite, only the roots count, here and below.
  [[nodiscard]] const std::optional<Conflict>& conflict() const { return conflict_; }
  /// The first value that is no root or period of its lattice, in words; or empty.
  [[nodiscard]] const std::string& misfit() const { return misfit_; }
  /// Whether the digits of some period are too few to tell which it is.
  [[nodiscard]] bool is_vague() const;
  /// Whether it has more than roots.
  [[nodiscard]] bool has_periods() const;
  [[nodiscard]] bool has_open_periods() const { return has_open_periods_; }

 private:
  struct Slot {
    Meanings meanings;
    Sighting witness;  ///< The last one that narrowed them.
    SeenLabel label;
  };
  using Key = std::pair<LatticeQuantity::Kind, std::size_t>;

  void add(const Sighting& sighting, const SeenLabel& label, const Meanings& meanings);

  std::size_t lattices_ = 0;
  std::pair<double, double> first_invariants_;
  std::map<Key, Slot> slots_;
  std::optional<Conflict> conflict_;
  std::string misfit_;
  bool has_open_periods_ = false;
};

}  // namespace ellcheck::learning
