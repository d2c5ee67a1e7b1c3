#pragma once

#include <array>
#include <reference/function.hpp>
#include <reference/motions.hpp>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "checks/formula/evaluation/elementary.hpp"

namespace ellcheck {
class Equations;
}

namespace ellcheck::audit {

/// What the invariants and a convention determine. The last two need no convention.
inline constexpr std::array<std::string_view, 11> lattice_constants{
    "e1", "e2", "e3", "w1", "w2", "w3", "eta1", "eta2", "eta3", "W", "H"};
inline constexpr std::size_t labelled_constants = 9;

using MotionSystem = reference::DeclaredSystem;

/// A column of an integrated motion, as a function of the time and the system's parameters.
struct MotionColumn {
  const MotionSystem* system = nullptr;
  std::size_t column = 0;
};

/// The same for a user's own system, as a function of the time, the start and the parameters.
struct DeclaredColumn {
  const Equations* system = nullptr;
  std::size_t column = 0;
};

/// Something that a formula can call.
struct Builtin {
  std::string name;
  std::vector<std::string> arguments;  ///< Their names: "u", "m".
  std::variant<const Elementary*, reference::Function, MotionColumn, DeclaredColumn> action;
  double cost = 0;            ///< In the units of Calculator::charge.
  std::vector<bool> has_cut;  ///< In each argument; empty if in none.
  /// Then a large argument must be known to a small absolute error, not just a relative one.
  bool is_periodic = false;

  [[nodiscard]] bool has_cut_in(std::size_t i) const { return i < has_cut.size() && has_cut[i]; }
  [[nodiscard]] bool is_motion() const {
    return std::holds_alternative<MotionColumn>(action) ||
           std::holds_alternative<DeclaredColumn>(action);
  }
  [[nodiscard]] bool takes_parameter() const { return arguments.back() == "m" && !is_motion(); }
  [[nodiscard]] bool takes_invariants() const { return arguments.back() == "g3" && !is_motion(); }
};

/// Several may share a name, and then differ in arity.
[[nodiscard]] const std::vector<Builtin>& builtins();

/// Null if there is none.
[[nodiscard]] const Builtin* find_builtin(std::string_view name, std::size_t arity);

/// Whether some function has this name or spelling.
[[nodiscard]] bool is_function_name(std::string_view name);

/// The name in builtins() for another spelling of it, such as arcsin or wp'.
[[nodiscard]] std::string_view usual_spelling(std::string_view name);

}  // namespace ellcheck::audit
