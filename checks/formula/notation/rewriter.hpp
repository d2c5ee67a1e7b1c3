#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "checks/formula/notation/last_argument.hpp"
#include "checks/formula/notation/vocabulary.hpp"

namespace ellcheck::audit {

/// Starts the name of a function that the notation does not have.
inline constexpr char unknown_mark = '?';

/// The names that a problem defines or gives a range.
struct OwnNames {
  std::set<std::string> values;
  std::set<std::string> functions;
  /// Only if the problem calls it. Its parameters would otherwise fix names that are meant to be
  /// free.
  const Equations* system = nullptr;
};

/// Turns the calls and constants of a notation into native ones, which take the parameter m.
class Rewriter {
 public:
  /// `omitted_parameter` completes sn u.
  Rewriter(Notation notation, const Reading& reading, const LastArgumentRule& rule,
           const OwnNames& own, std::string omitted_parameter);

  /// A chain, or a clause. A clause may use the native names in any notation.
  [[nodiscard]] Syntax rewritten(const Parsed& source, Syntax part, bool is_typed_as_tex);

  /// Those of the functions of a parameter that were met.
  [[nodiscard]] const std::vector<LastArgument>& last_arguments() const { return last_arguments_; }
  /// Whether sn u was met.
  [[nodiscard]] bool has_completed() const { return has_completed_; }

 private:
  using Bindings = std::map<std::string, const Syntax*>;

  Syntax rewrite(const Syntax& piece);
  [[nodiscard]] Syntax rewrite_name(const Syntax& name) const;
  Syntax rewrite_call(Syntax call);
  Syntax with_system_parameters(Syntax motion);
  std::optional<Syntax> by_rule(const Syntax& call);
  Syntax filled_in(Syntax meaning, const Bindings& bindings);
  Syntax derivative(Syntax call, std::size_t order);
  Syntax with_conventions(Syntax call);
  Syntax as_parameter(Syntax argument, bool follows_bar);

  Notation notation_;
  const Reading* reading_;
  const LastArgumentRule* rule_;
  const Vocabulary* words_;
  const OwnNames* own_;
  std::string omitted_parameter_;
  const Parsed* source_ = nullptr;
  bool allows_native_ = true;
  bool is_typed_as_tex_ = false;
  const Syntax* differentiated_at_ = nullptr;  ///< What the dummy variable stands for.
  std::size_t steps_ = 0;
  std::vector<LastArgument> last_arguments_;
  bool has_completed_ = false;
};

}  // namespace ellcheck::audit
