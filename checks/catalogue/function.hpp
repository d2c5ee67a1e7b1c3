#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <reference/function.hpp>

#include "checks/catalogue/point.hpp"
#include "checks/model/cell.hpp"

namespace ellcheck {

/// Raise this when a release adds cells, and give the new functions and regions that number as
/// their `since`. A baseline of an earlier revision then shows their cells as new.
inline constexpr std::uint64_t checks_revision = 3;

struct Function;

/// Which first partial derivative of which function.
struct Partial {
  const Function* of = nullptr;
  std::size_t argument = 0;
  /// For the parameter: d/dm, d/dk or d/dm1, whatever form a point has it in.
  ParameterForm form = ParameterForm::m;
};

/// An entry of the catalogue. A name has one for each set of arguments, the usual one first: E is
/// complete or incomplete, and theta1 takes q or tau.
struct Function {
  std::string_view name;    ///< As users type it: "E".
  std::string_view id;      ///< Unique: "E" and "E-incomplete".
  std::string_view family;  ///< "jacobi", "inverse", "complete", "legendre", "carlson", ...
  /// In the order of formulas: {"n", "phi", "m"}. A last "m" may be given as k or m1 instead.
  std::vector<std::string_view> arguments;
  bool takes_complex = false;  ///< Whether candidates are asked for a complex first argument.
  reference::Function truth{};
  std::string_view summary;
  std::uint64_t since = 1;      ///< The revision of the checks that added it.
  bool always_complex = false;  ///< It takes tau or half-periods, so every argument is complex.
  /// Set for a derivative, such as "dK/dm". It has the family, arguments and truth of its function.
  std::optional<Partial> partial;

  [[nodiscard]] bool takes_parameter() const { return arguments.back() == "m"; }
  /// That of which it is a derivative, or else itself.
  [[nodiscard]] const Function& underlying() const { return partial ? *partial->of : *this; }

  [[nodiscard]] bool is_along_parameter() const {
    return partial && arguments.at(partial->argument) == "m";
  }

  /// How many of the leading arguments candidates are given as complex numbers.
  [[nodiscard]] std::size_t complex_arguments() const {
    return always_complex ? arguments.size() : std::size_t{takes_complex};
  }
  /// The name of argument `index` when the parameter has the given form.
  [[nodiscard]] std::string_view argument_name(std::size_t index, ParameterForm form) const;
};

using Functions = std::vector<const Function*>;

/// The functions themselves, without their derivatives.
[[nodiscard]] std::span<const Function> catalogue();

/// Those, and then each first partial derivative of each real one.
[[nodiscard]] const Functions& functions_and_derivatives();

/// The names that users may type, each once, in that order.
[[nodiscard]] std::vector<std::string> function_names();

/// The entries with this name. Throws InputError, with a suggestion, if there is none.
[[nodiscard]] Functions functions_named(std::string_view name);

/// What to tell a user who gave a name that is not in the catalogue: our name for another library's
/// function, that a function is unsupported, or else the nearest spelling.
[[nodiscard]] std::string unknown_function(std::string_view name);

/// The entry with this id, which must exist.
[[nodiscard]] const Function& function_with_id(std::string_view id);

/// The function that a cell is of; null for any other cell.
[[nodiscard]] const Function* function_of(const CellKey& key);

/// Whether the point has more complex arguments than Function::complex_arguments().
[[nodiscard]] bool is_complex_throughout(const Function& function, const Point& point);

/// "u=0.5 m=0.25", in the form that `ellcheck eval` reads back exactly.
[[nodiscard]] std::string describe(const Function& function, const Point& point);

}  // namespace ellcheck
