#pragma once

#include <complex>
#include <memory>
#include <string>

#include "checks/catalogue/function.hpp"

namespace ellcheck {

/// What a candidate gave for one function at one point.
struct Reply {
  std::complex<double> value;  ///< The imaginary part is 0 for a real point.
  std::string refusal;         ///< Not empty if there is no value: an exception, a crash, rubbish.
  /// The refusal is a crash, a hang, rubbish or a missing function. That fails even where the truth
  /// is not finite, and becomes a finding.
  bool malfunction = false;
  bool fatal = false;  ///< The malfunction ended the program, and this very input causes it.
  /// The malfunction came at another input, and this one was given up on. It is neither right nor
  /// wrong, and no baseline can record it.
  bool unjudged = false;
  bool other_branch = false;  ///< The candidate chose a valid branch that is not the principal one.
  /// The value in a type that doubles do not hold. `value` is then only the nearest double.
  std::shared_ptr<const reference::Complex> wide;
  std::string cause;  ///< Of a malfunction, without its input: "crashed (Segmentation fault)".

  /// The reply that is this number, rounded to the type.
  [[nodiscard]] static Reply of(const reference::Complex& number, const NumberType& type);
  [[nodiscard]] reference::Complex exact() const;
};

/// A number of the type, with all the digits that it needs.
[[nodiscard]] std::string number_text(const reference::Complex& number, const NumberType& type,
                                      bool complex);

/// The value, or "no value: " and the refusal.
[[nodiscard]] std::string reply_text(const Reply& reply, const Point& point);

/// Whether it is NaN or an orderly refusal.
[[nodiscard]] bool declines(const Reply& reply);

/// Whether two replies to one point differ. The words of two refusals may, by an address or so.
[[nodiscard]] bool differ(const Reply& first, const Reply& second, const Point& point);

}  // namespace ellcheck
