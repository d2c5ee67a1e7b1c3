#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ellcheck {

enum class Part { whole, real, imaginary };
enum class AngleUnit { unstated, degrees, radians };

/// What a column's heading says. "Exact Re(sn(u|m))" is the real part of sn, of u and m.
struct Heading {
  std::string name;  ///< In our spelling: "m" for "k^2", and "phi" for the Greek letter.
  Part part = Part::whole;
  AngleUnit unit = AngleUnit::unstated;
  /// "cm" of "x (cm)", "x [cm]", "x/cm" or "x in cm", unless `unit` has taken it. The caller
  /// applies it or refuses. What may also be a call, as "K(m)" and "x (m)" may, has `arguments`
  /// too.
  std::string unit_text;
  std::vector<std::string> arguments;  ///< Those of a call, in our spelling.
  std::string qualifier;               ///< Whose values they are: "exact", "computed".
  bool stated = false;                 ///< By a line such as "m = 0.25", and by no column.
  bool respelt = false;                ///< Whether the name is written otherwise than ours.

  /// Whether it is our very name, or a part of that.
  [[nodiscard]] bool is_plain() const {
    return !respelt && !stated && unit_text.empty() && arguments.empty() && qualifier.empty();
  }
};

/// A heading that is not understood, such as "sn-exact" or "2K", keeps all that in its name.
[[nodiscard]] Heading read_heading(std::string_view text);

/// Whether the heading is one of `names`, or a part of one, in any letter case.
[[nodiscard]] bool names_one_of(std::string_view text, std::span<const std::string> names);

/// Whether some function has an argument of this name, in any form of the parameter.
[[nodiscard]] bool names_argument(std::string_view name);

/// Whether the word says whose values a column holds, as "expected" does.
[[nodiscard]] bool is_qualifier(std::string_view word);

}  // namespace ellcheck
