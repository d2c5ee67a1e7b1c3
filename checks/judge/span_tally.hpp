#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checks/catalogue/function.hpp"
#include "checks/model/cell.hpp"

namespace ellcheck {

/// Finds the ranges of each argument in which a cell has unsound values, in bounded memory. Each
/// argument is cut into slices with equally many points, so the scale suits any region.
class SpanTally {
 public:
  explicit SpanTally(const Function& function) : function_{&function} {}

  /// A value is unsound if its instability is above 1.
  void add(const Point& point, double instability);
  /// A few for each argument. Each reaches one slice beyond its unsound values.
  [[nodiscard]] std::vector<UnsoundSpan> finish() const;

 private:
  struct Value {
    Point point;
    double instability = 0;
  };
  struct Slice {
    std::optional<Value> worst;
    std::optional<Value> lowest;  ///< This and the next are among the clearly unsound values.
    std::optional<Value> highest;
  };
  /// An argument, or its imaginary part. Slice i holds the values in (edges[i - 1], edges[i]].
  struct Axis {
    std::string name;
    std::size_t argument = 0;
    bool imaginary = false;
    std::vector<double> edges;
    std::vector<Slice> slices;

    [[nodiscard]] double of(const Point& point) const;
    void add(const Value& value);
  };

  [[nodiscard]] std::vector<Axis> axes_with_waiting_values() const;
  void add_spans(const Axis& axis, std::vector<UnsoundSpan>& spans) const;

  const Function* function_;
  std::vector<Point> first_points_;  ///< They place the edges.
  std::vector<Value> waiting_;       ///< Unsound values that are in no slice yet.
  std::vector<Axis> axes_;
};

}  // namespace ellcheck
