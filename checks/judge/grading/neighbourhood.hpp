#pragma once

#include <list>
#include <reference/exact.hpp>
#include <reference/value.hpp>
#include <utility>
#include <vector>

#include "checks/catalogue/number_type.hpp"
#include "checks/catalogue/truth.hpp"

namespace ellcheck {

/// A stable value is within this many ulps of the truth, at an input within as many of the given
/// one. Sound libraries were measured at up to half of it, and faulty ones at twice it or more.
inline constexpr double stable_ulps = 16;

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
