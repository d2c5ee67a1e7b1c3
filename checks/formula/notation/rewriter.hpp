#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "checks/formula/notation/vocabulary.hpp"

namespace ellcheck::audit {

/// Starts the name of a function that the notation does not have.
inline constexpr char unknown_mark = '?';

/// The names that a problem defines or gives a range.
struct OwnNames {
  std::set<std::string> values;
  std::set<std::string> functions;
};

/// Turns the calls and constants of a notation into native ones, which take the parameter m.
class Rewriter {
 public:
  /// `omitted_parameter` completes sn u.
  Rewriter(Notation notation, const Reading& reading, const OwnNames& own,
           std::string omitted_parameter);

  /// A clause may call the native functions in any notation, as `allows_native` says.
  [[nodiscard]] Syntax rewritten(const Parsed& source, const Syntax& piece, bool allows_native);

  [[nodiscard]] bool takes_modulus() const { return takes_modulus_; }
  [[nodiscard]] bool puts_amplitude_first() const { return amplitude_first_; }
  /// The last arguments of the functions of a parameter that were met, as they were written.
  [[nodiscard]] const std::set<std::string>& parameters() const { return parameters_; }

 private:
  using Bindings = std::map<std::string, const Syntax*>;

  Syntax rewrite(const Syntax& piece);
  Syntax rewrite_call(Syntax call);
  std::optional<Syntax> by_rule(const Syntax& call);
  Syntax filled_in(Syntax meaning, const Bindings& bindings);
  Syntax primed(const Syntax& call);
  Syntax with_conventions(Syntax call);
  Syntax as_parameter(Syntax argument);

  Notation notation_;
  Reading reading_;
  const Vocabulary* words_;
  const OwnNames* own_;
  std::string omitted_parameter_;
  bool takes_modulus_;
  bool amplitude_first_;
  const Parsed* source_ = nullptr;
  bool allows_native_ = true;
  std::size_t steps_ = 0;
  std::set<std::string> parameters_;
};

}  // namespace ellcheck::audit
