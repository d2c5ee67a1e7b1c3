#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "checks/functions/defects/samples.hpp"

namespace ellcheck::defects {

/// Keeps those of a cell's values that show where its faults lie, in bounded memory.
class Collector {
 public:
  explicit Collector(const Function& function) : function_{&function} {}

  void add(const Sample& sample, Ulps error);

  /// Further inputs to try: simple ones that may show a fault as well, and round numbers just
  /// beyond its known ends. None for a sound cell, and none beside a crash or a hang.
  [[nodiscard]] std::vector<Point> probes(std::size_t most) const;
  /// A probe counts only if it is accurate, or no different in kind from the cell's own faults.
  void add_probe(const Sample& sample, Ulps error);

  [[nodiscard]] CellSamples finish(std::string impl) const;

 private:
  /// The values with one symptom.
  struct Faults {
    EvenSelection<Sample> spread{512};
    /// The most harmful, the least stable, and the least and greatest in each argument and its
    /// size.
    std::vector<Sample> extremes;
    Grade grade = Grade::unstable;
  };

  void keep_extremes(const Sample& sample, std::vector<Sample>& extremes) const;

  const Function* function_;
  std::map<Symptom, Faults> faults_;
  EvenSelection<Sample> accurate_{256};
  std::vector<Sample> probes_;
};

}  // namespace ellcheck::defects
