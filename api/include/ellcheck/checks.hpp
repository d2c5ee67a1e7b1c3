#pragma once

#include <array>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "ellcheck/detail.hpp"

/// The checks, the gate and the reports, for functions written in C++ (docs/cpp-checks.md):
///
///   ellcheck::Implementation mine{"mine"};
///   mine.add("sn(u, m)", [](double u, double m) { return my_sn(u, m); });
///   const ellcheck::GateResult gate = ellcheck::Assessment{mine}.gate();
///
/// A misspelt name, a damaged baseline or a failed write throws std::runtime_error.
namespace ellcheck {

/// Somebody's elliptic functions, and what they claim for them.
class Implementation {
 public:
  /// The name labels tables and baselines.
  explicit Implementation(std::string name);
  Implementation(Implementation&& other) noexcept;
  Implementation& operator=(Implementation&& other) noexcept;
  ~Implementation();

  /// `signature` names the function and the arguments of `code`, in its own order: "sn(u, m)",
  /// "dn(k, u)", "K(m1)", "wp(z, g2, g3)". Code that returns a complex number takes its first
  /// argument as one, or all of them; a function may have both real and complex code. An exception
  /// counts as a refusal. The code is never called by two threads at once. It is judged in the type
  /// that it returns, which must be the same for all functions: float, double, long double,
  /// __float128, or a class of fixed binary precision with std::numeric_limits.
  template <class Code>
  Implementation& add(std::string_view signature, Code code) {
    return bind(signature, std::move(code), detail::called_with<Code, double>());
  }

  /// The greatest error of an added function that passes, in place of the grade stable.
  Implementation& budget(std::string_view function, double ulps, std::string reason);

  /// Asks an added Jacobi or Weierstrass function for a complex parameter or complex invariants
  /// too. Its code must take every argument as a complex number.
  Implementation& all_complex(std::string_view function);

  /// An added function is not asked for an argument outside [low, high]. "m" bounds the parameter
  /// in whichever form the code takes it, and "z_re" or "z_im" one part of z.
  Implementation& domain(std::string_view function, std::string_view argument, double low,
                         double high);

  /// Every value must have this grade or a better one: "rounded", "faithful" or "stable". That
  /// replaces the default, which is "stable", and any budgets.
  Implementation& require(std::string_view grade);

  /// No function is asked for the region of this name, or with "Delta = 0" for such lattices. The
  /// verdict says so.
  Implementation& leave_out(std::string_view region);

 private:
  friend class Assessment;
  using Call = std::function<detail::Number(const detail::Arguments&)>;
  class State;

  template <class Code, class Value, class... Doubles>
  Implementation& bind(std::string_view signature, Code code,
                       Value (* /*kind*/)(double, Doubles...)) {
    using Judged = detail::Judged<std::remove_cvref_t<Value>>;
    return bind_in<Judged>(signature, std::move(code), std::index_sequence_for<Doubles...>{});
  }

  template <class Judged, class Code, std::size_t... Later>
  Implementation& bind_in(std::string_view signature, Code code,
                          std::index_sequence<Later...> /*later*/) {
    using Real = typename Judged::Real;
    constexpr std::size_t complex = [] {
      if constexpr (Judged::is_complex) {
        return detail::complex_arguments<Real, Code, Later...>();
      } else {
        return std::size_t{0};
      }
    }();
    return add_call(detail::shape_of<Real>(), signature, 1 + sizeof...(Later), complex,
                    [code = std::move(code)](const detail::Arguments& x) mutable {
                      return Judged::number(detail::call<Real, complex, (Later + 1)...>(code, x));
                    });
  }

  Implementation& add_call(detail::TypeShape type, std::string_view signature, std::size_t count,
                           std::size_t complex_count, Call call);

  std::shared_ptr<State> state_;
};

struct CheckOptions {
  std::string level = "standard";          ///< Or "quick", "deep" or "exhaustive".
  std::optional<std::uint64_t> seed = {};  ///< By default, that of the command line.
  /// Does only part `shard`, from 1, of `shards`. `ellcheck merge` joins the parts' reports.
  int shard = 1;
  int shards = 1;
};

struct GateResult {
  bool passed = false;   ///< False also if anything is undecided.
  std::string text;      ///< As `ellcheck gate` prints it.
  std::string junit;     ///< JUnit XML.
  std::string markdown;  ///< A summary for a pull request.
};

/// Unstable or wrong values that lie together and look like one fault.
struct FoundDefect {
  std::vector<std::string> functions;  ///< The example is of the first.
  std::string grade;                   ///< "unstable" or "wrong".
  std::string where;                   ///< "u within 1e-4 of an odd multiple of K"
  std::string what;                    ///< "loses up to 13 digits", and any diagnosis.
  std::string input;                   ///< An example: "u=1.685750354812596 k=0.5".
  std::string got;
  std::string expected;
  std::string condition;    ///< `where` as comparisons: "1 - m < 1e-9 and abs(u) > 30".
  std::size_t tried = 0;    ///< Fresh points that meet it.
  std::size_t faulty = 0;   ///< Of those.
  bool occasional = false;  ///< Many values there are sound.
};

/// What the checks found for an implementation.
class Assessment {
 public:
  /// Runs the checks of each added function, on all cores.
  explicit Assessment(const Implementation& implementation, const CheckOptions& options = {});

  /// "rounded", "faithful", "stable", "unstable" or "wrong": the worst grade of any value of the
  /// function. "E" and "Pi" cover the incomplete integrals too. Throws if it was not added, or if
  /// it is sound as far as it goes but some of its values are undecided.
  [[nodiscard]] std::string grade(std::string_view function) const;

  /// The most harmful first.
  [[nodiscard]] std::vector<FoundDefect> defects() const;

  /// Judges by the grade or the budgets, and by a baseline if one is named.
  [[nodiscard]] GateResult gate(const std::filesystem::path& baseline = {}) const;

  /// Writes a first baseline, known faults included, or tightens the one there is. Only with a
  /// reason to loosen it does it accept what got worse.
  void update_baseline(const std::filesystem::path& baseline,
                       const std::string& reason_to_loosen = {}) const;

  /// Writes what `ellcheck report` does. Returns a line for each thing that it had to leave out.
  std::vector<std::string> write_report(const std::filesystem::path& folder) const;

 private:
  struct State;
  std::shared_ptr<const State> state_;
};

/// An argument by name, as in {"u", 0.5}.
struct NamedArgument {
  std::string name;
  std::complex<double> value;
};

struct MeasuredError {
  double ulps = 0;       ///< Infinite for a NaN or an infinity where the truth is finite.
  std::string expected;  ///< The true value, rounded and printed.
};

namespace detail {

struct JudgedValue {
  MeasuredError error;
  std::string grade;
};

JudgedValue judge_number(TypeShape type, const Number& value, bool complex, std::string_view name,
                         const std::vector<NamedArgument>& arguments);

template <class Value>
JudgedValue judge(const Value& value, std::string_view function,
                  const std::vector<NamedArgument>& arguments) {
  using As = Judged<Value>;
  return judge_number(shape_of<typename As::Real>(), As::number(value), As::is_complex, function,
                      arguments);
}

}  // namespace detail

/// The error of a real or complex value, in the ulps of its own type. For a float, the arguments
/// are first rounded to floats, as a call would round them. Throws if the reference cannot decide
/// it.
template <class Value = std::complex<double>>
[[nodiscard]] MeasuredError error_of(const Value& value, std::string_view function,
                                     const std::vector<NamedArgument>& arguments) {
  return detail::judge(value, function, arguments).error;
}

/// Its grade, from "rounded" to "wrong"; or "declined" for a NaN where no value is owed.
template <class Value = std::complex<double>>
[[nodiscard]] std::string grade_of(const Value& value, std::string_view function,
                                   const std::vector<NamedArgument>& arguments) {
  return detail::judge(value, function, arguments).grade;
}

/// Whether `grade` is `least` or a better one. "declined" meets any.
[[nodiscard]] bool is_at_least(std::string_view grade, std::string_view least);

}  // namespace ellcheck
