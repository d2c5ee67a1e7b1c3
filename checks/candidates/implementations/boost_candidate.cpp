#include "checks/candidates/implementations/boost_candidate.hpp"

#include <exception>

#include <reference/boost_math.hpp>

#include "checks/catalogue/known_types.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck {
namespace {

Reply boost_reply(reference::BoostMath& boost_math, const Function& function, const Point& point) {
  if (function.takes_parameter() && point.form != ParameterForm::k) {
    return {.refusal = "Boost.Math takes the modulus k only"};
  }
  std::vector<reference::Complex> arguments;
  arguments.reserve(function.arguments.size());
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    arguments.emplace_back(point.at(i), 53);
  }
  try {
    const reference::Complex value = boost_math(function.truth, arguments);
    return point.type == NumberType{} ? Reply{value.to_double()} : Reply::of(value, point.type);
  } catch (const std::exception& error) {
    return {.refusal = error.what()};
  }
}

reference::BoostType boost_type_for(const NumberType& type) {
  if (type == NumberType{}) return reference::BoostType::plain_double;
  if (type == float_type) return reference::BoostType::plain_float;
  if (type == long_double_type) return reference::BoostType::long_double;
  if (type == float128_type) return reference::BoostType::float128;
  throw InputError{
      "Boost.Math is built in for float, double, long-double and float128; judge it in another "
      "type as an Implementation, in C++"};
}

class BoostCandidate final : public Candidate {
 public:
  explicit BoostCandidate(const NumberType& type)
      : type_{type}, boost_type_{boost_type_for(type)} {}

  [[nodiscard]] NumberType type() const override { return type_; }
  [[nodiscard]] std::string name() const override { return "boost"; }
  [[nodiscard]] std::string description() const override {
    const bool quad = boost_type_ == reference::BoostType::float128;
    return "Boost.Math " + reference::boost_version() + ", " +
           (quad ? "cpp_bin_float_quad" : name_of(type_)) + ", default policy";
  }
  [[nodiscard]] std::string impl() const override { return "boost"; }

  [[nodiscard]] Offer offer(const Function& function) const override {
    if (function.partial) return {.offered = false};
    const reference::BoostSupport support = reference::boost_support(function.truth);
    const bool derived = support == reference::BoostSupport::derived;
    // The derived functions are a second opinion on our library, which has only doubles.
    if (derived && type_ != NumberType{}) return {.offered = false};
    const bool inverse = function.truth == reference::Function::wpinv;
    Offer offer{.offered = support != reference::BoostSupport::none,
                .complex = (derived && !inverse) || function.always_complex,
                .forms = {ParameterForm::k},
                .derived = derived};
    if (function.always_complex) offer.domain = {{"z_im", 0, 0}, {"tau_re", 0, 0}};
    if (derived) {
      offer.note = inverse ? "derived from Boost's F" : "derived from Boost's Jacobi functions";
    }
    return offer;
  }

  [[nodiscard]] Replies evaluate(const Functions& functions,
                                 std::span<const Point> points) const override {
    reference::BoostMath boost_math{boost_type_};
    Replies replies(functions.size());
    for (const Point& point : points) {
      for (std::size_t f = 0; f < functions.size(); ++f) {
        replies[f].push_back(boost_reply(boost_math, *functions[f], point));
      }
    }
    return replies;
  }

 private:
  NumberType type_;
  reference::BoostType boost_type_;
};

}  // namespace

CandidatePtr make_boost_candidate(const NumberType& type) {
  return std::make_shared<BoostCandidate>(type);
}

}  // namespace ellcheck
