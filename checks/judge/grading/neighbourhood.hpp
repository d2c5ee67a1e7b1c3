#pragma once

#include <list>
#include <reference/exact.hpp>
#include <reference/value.hpp>
#include <utility>
#include <vector>

#include "checks/catalogue/number_type.hpp"
#include "checks/catalogue/truth.hpp"

#include "checks/model/grade.hpp"

namespace ellcheck {

/// The inputs within `stable_ulps` of a given one, and the true values of some functions there.
class Neighbourhood {
 public:
  using Arguments = std::vector<reference::Exact>;

  /// The functions have the same arguments, and share each evaluation.
  Neighbourhood(Functions functions, GivenInput input, NumberType type);

  [[nodiscard]] const Function& function(std::size_t index) const { return *functions_.at(index); }
  [[nodiscard]] const GivenInput& input() const { return input_; }
  [[nodiscard]] const NumberType& type() const { return type_; }

  /// How far an argument may move. Zeros stay exact, and so does a parameter of 0 or 1.
  [[nodiscard]] const reference::Real& step(std::size_t argument) const {
    return steps_.at(argument);
  }
  /// The arguments whose step is not zero.
  [[nodiscard]] const std::vector<std::size_t>& movable() const { return movable_; }

  /// Whether it may move in any direction of the plane, and not only along the real axis.
  [[nodiscard]] bool moves_in_norm(std::size_t argument) const {
    return (argument == 0 && input_.complex) || !input_.arguments.at(argument).is_real();
  }

  /// The arguments, with one moved by a share of its step.
  [[nodiscard]] Arguments moved(std::size_t argument, std::complex<double> share) const;
  /// The same, with each moved by its own share.
  [[nodiscard]] Arguments moved(const std::vector<double>& shares) const;

  /// The reference is called once for each set of arguments.
  [[nodiscard]] const reference::Value& truth(std::size_t function, const Arguments& arguments);

 private:
  Functions functions_;
  GivenInput input_;
  NumberType type_;
  std::vector<reference::Real> steps_;
  std::vector<std::size_t> movable_;
  std::list<std::pair<Arguments, std::vector<reference::Value>>> known_;
};

}  // namespace ellcheck
