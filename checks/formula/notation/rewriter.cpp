#include "checks/formula/notation/rewriter.hpp"

#include <algorithm>
#include <utility>

#include "checks/formula/evaluation/binder.hpp"
#include "checks/formula/language/tree.hpp"

namespace ellcheck::audit {
namespace {

constexpr const char* dummy = "s_";

bool matches(const Syntax& pattern, const Syntax& given,
             std::map<std::string, const Syntax*>& bindings) {
  if (pattern.kind == Syntax::Kind::name && pattern.text.size() == 1) {
    if (given.kind == Syntax::Kind::call && given.text.ends_with('=')) return false;  // A keyword.
    const auto [entry, fresh] = bindings.try_emplace(pattern.text, &given);
    return fresh || native_text(*entry->second) == native_text(given);
  }
  const Syntax& piece = unbracketed(given);
  if (pattern.kind != piece.kind || pattern.text != piece.text ||
      pattern.parts.size() != piece.parts.size() || (pattern.has_bar && !piece.has_bar))
    return false;
  for (std::size_t i = 0; i < pattern.parts.size(); ++i) {
    if (!matches(pattern.parts[i], piece.parts[i], bindings)) return false;
  }
  return true;
}

/// "mp.ellipk" is "ellipk".
std::string without_module(const std::string& name) {
  const std::size_t dot = name.rfind('.');
  const std::string module = name.substr(0, name.find('.'));
  static const std::set<std::string> modules{"mp",    "mpmath", "sp",    "sym",   "sympy",   "np",
                                             "numpy", "math",   "cmath", "scipy", "special", "sc"};
  return dot != std::string::npos && modules.contains(module) ? name.substr(dot + 1) : name;
}

bool is_native_call(const Syntax& call) {
  const std::string_view name = usual_spelling(call.text);
  const std::size_t arity = call.parts.size();
  const Builtin* of_lattice = arity == 1 ? find_builtin(name, 3) : nullptr;
  return find_builtin(name, arity) != nullptr ||
         (of_lattice != nullptr && of_lattice->takes_invariants()) ||
         (arity == 2 && std::count(lattice_constants.begin(), lattice_constants.end(), name) > 0) ||
         (arity == 1 && name == "O") ||
         (arity == 2 && (name == "antiderivative" || name == "Eq")) ||
         std::any_of(operators().begin(), operators().end(), [&](const Operator& form) {
           return form.name == name && form.arity == arity;
         });
}

/// Carlson's R_{-a}(b; z), given as R(-a, b..., z...), by DLMF 19.16.9.
Syntax carlson_integral(const Syntax& call) {
  const std::size_t count = call.parts.size() / 2;
  Syntax rest = call.parts[0];
  std::optional<Syntax> divisor;
  for (std::size_t j = 1; j <= count; ++j) {
    rest = binary_node("+", std::move(rest), call.parts[j]);
    Syntax power =
        binary_node("^", binary_node("+", name_node(dummy), call.parts[count + j]), call.parts[j]);
    divisor = divisor ? binary_node("*", *std::move(divisor), std::move(power)) : std::move(power);
  }
  Syntax integrand =
      binary_node("/", binary_node("^", name_node(dummy), binary_node("-", rest, number_node("1"))),
                  *std::move(divisor));
  const Syntax& index = call.parts[0];
  const Syntax a = index.kind == Syntax::Kind::negation ? index.parts[0]
                                                        : node(Syntax::Kind::negation, "", {index});
  return binary_node("/",
                     call_node("int", {std::move(integrand), name_node(dummy), number_node("0"),
                                       name_node("inf")}),
                     call_node("beta", {a, rest}));
}

/// Whether tau occurs outside an exponential, so that the argument cannot be a nome.
bool is_period_ratio(const Syntax& piece) {
  return piece.is_name("tau") || piece.is_name("tau'") ||
         (piece.kind != Syntax::Kind::call && piece.text != "^" &&
          std::any_of(piece.parts.begin(), piece.parts.end(), is_period_ratio));
}

}  // namespace

Rewriter::Rewriter(Notation notation, const Reading& reading, const OwnNames& own,
                   std::string omitted_parameter)
    : notation_{notation},
      reading_{reading},
      words_{&vocabulary_of(notation)},
      own_{&own},
      omitted_parameter_{std::move(omitted_parameter)},
      takes_modulus_{
          reading.modulus.value_or(notation == Notation::dlmf || notation == Notation::maple)},
      amplitude_first_{(notation == Notation::dlmf) != reading.swaps_pi_arguments} {}

Syntax Rewriter::rewritten(const Parsed& source, const Syntax& piece, bool allows_native) {
  source_ = &source;
  allows_native_ = allows_native || words_->has_native_functions;
  return rewrite(piece);
}

Syntax Rewriter::rewrite(const Syntax& piece) {
  if (++steps_ > 8 * longest_formula)
    source_->complain(piece.begin, "written out, this is too long for a formula");
  if (piece.kind == Syntax::Kind::call) {
    Syntax result = rewrite_call(piece);
    require_small(*source_, result);
    return result;
  }
  Syntax result{piece.kind, piece.text, piece.begin, piece.end};
  if (piece.kind == Syntax::Kind::name && !own_->values.contains(piece.text)) {
    if (notation_ == Notation::python) result.text = without_module(piece.text);
    const auto constant = words_->constants.find(result.text);
    if (constant != words_->constants.end()) return constant->second;
  }
  for (const Syntax& part : piece.parts) result.parts.push_back(rewrite(part));
  if (piece.kind == Syntax::Kind::binary && piece.text == "^" && notation_ != Notation::native) {
    const Syntax& base = unbracketed(result.parts[0]);
    if (native_text(base) == "exp(1)" ||
        (base.is_name("e") && !own_->values.contains("e") && allows_native_))
      return call_node("exp", {std::move(result.parts[1])});
  }
  return result;
}

Syntax Rewriter::rewrite_call(Syntax call) {
  const std::string stem = call.text.substr(0, call.text.find('\''));
  const bool is_own = own_->functions.contains(call.text) || own_->functions.contains(stem);
  const bool is_complement =
      (call.text == "K'" || call.text == "E'") && !reading_.prime_is_derivative;
  if (!is_own && call.text != stem && call.text != "wp'" && !is_complement) return primed(call);
  if (notation_ == Notation::python) call.text = without_module(call.text);
  if (!is_own) {
    if (std::optional<Syntax> meaning = by_rule(call)) return *std::move(meaning);
  }
  for (Syntax& part : call.parts) part = rewrite(part);
  if (is_own || call.text == "list") return call;
  const std::string written = call.text;
  const auto renamed = words_->functions.find(written);
  if (renamed != words_->functions.end()) call.text = renamed->second;
  const bool is_tex = notation_ == Notation::latex || notation_ == Notation::dlmf;
  if (is_tex && written == "R" && call.parts.size() % 2 == 1 && call.parts.size() > 1)
    return carlson_integral(call);
  if (is_tex && !is_native_call(call)) {
    const Builtin* longer = find_builtin(call.text, call.parts.size() + 1);
    const bool is_jacobian = longer != nullptr && longer->takes_parameter() && written.size() > 1 &&
                             longer->arguments[0] != "n";
    if (is_jacobian) {
      parameters_.insert(omitted_parameter_);
      call.parts.push_back(parse_expression(omitted_parameter_).tree.parts[0]);
      return call;
    }
  }
  if ((allows_native_ || renamed != words_->functions.end()) && is_native_call(call))
    return with_conventions(std::move(call));
  call.text = notation_ == Notation::native ? written : unknown_mark + written;
  return call;
}

std::optional<Syntax> Rewriter::by_rule(const Syntax& call) {
  const auto [first, last] = words_->rules.equal_range(call.text);
  for (auto entry = first; entry != last; ++entry) {
    Bindings bindings;
    if (!matches(entry->second.pattern, call, bindings)) continue;
    Syntax result = filled_in(entry->second.meaning, bindings);
    const Builtin* builtin = find_builtin(result.text, result.parts.size());
    const bool of_lattice = builtin != nullptr && builtin->takes_invariants();
    return of_lattice ? with_conventions(std::move(result)) : result;
  }
  return std::nullopt;
}

Syntax Rewriter::filled_in(Syntax meaning, const Bindings& bindings) {
  const auto bound = bindings.find(meaning.text);
  if (meaning.kind == Syntax::Kind::name && bound != bindings.end()) return rewrite(*bound->second);
  for (Syntax& part : meaning.parts) part = filled_in(std::move(part), bindings);
  if (meaning.is_call("parameter")) return as_parameter(std::move(meaning.parts[0]));
  return node(meaning.kind, std::move(meaning.text), std::move(meaning.parts));
}

/// The derivative in the first argument as it was written, which need not be the native first one.
Syntax Rewriter::primed(const Syntax& call) {
  Syntax plain = call;
  plain.text.erase(plain.text.find('\''));
  const std::string primes = call.text.substr(plain.text.size());
  plain.parts[0] = name_node(dummy);
  Syntax body = rewrite(plain);
  Syntax point = rewrite(call.parts[0]);
  if (body.kind == Syntax::Kind::call && body.parts[0].is_name(dummy) && body.text != "K" &&
      body.text != "E") {
    body.text += primes;
    body.parts[0] = std::move(point);
    return body;
  }
  Syntax slope = call_node(
      "diff", {std::move(body), name_node(dummy), number_node(std::to_string(primes.size()))});
  return call_node("subs", {std::move(slope), name_node(dummy), std::move(point)});
}

Syntax Rewriter::with_conventions(Syntax call) {
  std::vector<Syntax>& parts = call.parts;
  const Builtin* builtin = find_builtin(usual_spelling(call.text), parts.size());
  if (builtin == nullptr) return call;
  if (builtin->takes_parameter()) parts.back() = as_parameter(std::move(parts.back()));
  if (builtin->arguments.back() == "q" && parts.size() == 2 && is_period_ratio(parts[1]))
    call.text += "_tau";
  if (builtin->name == "Pi" && parts.size() == 3 && amplitude_first_) std::swap(parts[0], parts[1]);
  if (builtin->takes_invariants() && reading_.takes_half_periods)
    call.text = builtin->name + "_half_periods";
  const bool has_pole = builtin->name == "Pi" || builtin->name == "RJ" || builtin->name == "RC";
  if (!has_pole || reading_.side_of_pole == 0) return call;
  Syntax& pole = builtin->name == "Pi" ? parts.front() : parts.back();
  pole = binary_node("+", std::move(pole), binary_node("*", name_node("i"), name_node(dummy)));
  return call_node("limit", {std::move(call), name_node(dummy), number_node("0"),
                             number_node(std::to_string(reading_.side_of_pole))});
}

Syntax Rewriter::as_parameter(Syntax argument) {
  parameters_.insert(native_text(argument));
  return takes_modulus_ ? binary_node("^", std::move(argument), number_node("2")) : argument;
}

}  // namespace ellcheck::audit
