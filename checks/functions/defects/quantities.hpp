#pragma once

#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "checks/functions/defects/samples.hpp"

namespace ellcheck::defects {

/// Something of an input by which a person would say where a fault lies.
struct Quantity {
  enum class Kind {
    plain,
    away_from_one,  ///< m, where a bound beside 1 is better said of its complement.
    complement,     ///< 1 - m, only for bounds beside 0.
    distance,       ///< From the nearest of some landmarks.
    flag,           ///< 1 or 0.
  };

  std::string name;  ///< "|phi|"; for a distance, the argument; for a flag, the words if it is 1.
  Kind kind = Kind::plain;
  /// For a complement, its argument; for a distance, the landmarks; for a flag, the words if 0.
  std::string other;
  double cost = 1;          ///< Of two that describe a fault about as well, the cheaper is used.
  bool is_of_input = true;  ///< False for the size of the value, which a caller cannot test.

  /// Whether a bound at this value is worth stating.
  [[nodiscard]] bool can_bound(double value, bool from_above) const;
};

/// The quantities of some related functions. Functions with an argument in common share its own.
class Quantities {
 public:
  /// One value for each quantity known so far, and NaN for those that the point does not have.
  [[nodiscard]] std::vector<double> of(const Function& function, const Sample& sample);

  [[nodiscard]] const Quantity& operator[](std::size_t index) const { return list_.at(index); }
  [[nodiscard]] std::size_t size() const { return list_.size(); }

 private:
  /// `make` is called only the first time that a function uses a slot.
  template <class Make>
  void put(double value, Make make);
  void put_argument(const Function& function, const Point& point, std::size_t index);
  void put_phase(const Function& function, const Point& point);
  void put_relations(const Function& function, const Point& point);

  std::vector<Quantity> list_;
  /// For each function, the index of each quantity in the order in which they are computed.
  std::map<const Function*, std::vector<std::size_t>> slots_;
  std::vector<std::size_t>* current_slots_ = nullptr;
  std::size_t next_slot_ = 0;
  std::vector<double> values_;
  std::map<std::tuple<double, double, double, ParameterForm>, double> units_;
};

}  // namespace ellcheck::defects
