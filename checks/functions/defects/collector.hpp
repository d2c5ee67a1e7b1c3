#pragma once

#include <map>
#include <string>
#include <vector>

#include "checks/functions/defects/samples.hpp"
#include "checks/model/cell.hpp"

namespace ellcheck::defects {

/// Keeps those of a cell's values that show where its faults lie, in bounded memory. Of the faulty
/// ones with a symptom it keeps a thousand, and beyond that the worst in each slice of each
/// argument. The slices hold equally many points, so a fault that lies apart is never dropped.
class Collector {
 public:
  explicit Collector(const Function& function) : function_{&function} {}

  void add(const Sample& sample);
  /// Fills in the cell's unsound values and its samples. `impl` is for replay commands.
  void finish(std::string impl, Cell& cell) const;

 private:
  [[nodiscard]] std::vector<Sample> worst_of_slices(const std::vector<Sample>& faulty) const;

  const Function* function_;
  std::vector<Point> first_points_;  ///< They place the edges of the slices.
  std::map<Symptom, std::vector<Sample>> faulty_;
  EvenSelection<Sample> sound_{256};
};

}  // namespace ellcheck::defects
