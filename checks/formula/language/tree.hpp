#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "checks/formula/language/syntax.hpp"

// Making, searching and printing syntax trees.
namespace ellcheck::audit {

/// How tightly a text holds together, or must to stand in a place without brackets.
enum class Binding { sum, product, factor, power, atom };

[[nodiscard]] Binding binding_of(const Syntax& piece);

/// A piece that spans its parts.
[[nodiscard]] Syntax node(Syntax::Kind kind, std::string text, std::vector<Syntax> parts = {});
[[nodiscard]] Syntax name_node(std::string name);
[[nodiscard]] Syntax number_node(std::string digits);
[[nodiscard]] Syntax call_node(std::string name, std::vector<Syntax> arguments);
[[nodiscard]] Syntax binary_node(std::string sign, Syntax left, Syntax right);
[[nodiscard]] Syntax negation_node(Syntax piece);
[[nodiscard]] Syntax relation_node(Syntax left, std::string sign, Syntax right);

/// Whether each sign of a chain is one of equality.
[[nodiscard]] bool is_equation(const Syntax& chain);
/// Whether a part of a statement is a definition or a range. Its own first part is then the name.
[[nodiscard]] bool declares_name(const Syntax& part);

/// Without the brackets around it.
[[nodiscard]] const Syntax& unbracketed(const Syntax& piece);

/// Visits a piece and then all below it, in the order of the text.
void for_each_piece(const Syntax& piece, const std::function<void(const Syntax&)>& visit);
[[nodiscard]] bool any_piece(const Syntax& piece, const std::function<bool(const Syntax&)>& test);
[[nodiscard]] bool mentions(const Syntax& piece, std::string_view name);
[[nodiscard]] bool calls(const Syntax& piece, std::string_view function);

/// With `replacement(p)` for each outermost piece p that passes the test.
[[nodiscard]] Syntax replaced(Syntax piece, const std::function<bool(const Syntax&)>& test,
                              const std::function<Syntax(const Syntax&)>& replacement);
[[nodiscard]] Syntax substituted(Syntax piece, std::string_view name, const Syntax& value);

/// Whether it is a call such as int(f, s, a, b), whose second argument is a name within its first.
[[nodiscard]] bool binds_variable(const Syntax& piece);
/// The names in it, apart from those that such calls bind; each once, in the order of the text.
[[nodiscard]] std::vector<std::string> free_names(const Syntax& piece);

/// Throws InputError if rewriting has made a piece larger than any formula may be.
void require_small(const Parsed& source, const Syntax& piece);

/// In native notation, with the brackets that it needs. Clauses are listed without their keyword.
[[nodiscard]] std::string native_text(const Syntax& piece);

}  // namespace ellcheck::audit
