// The grammar. Its actions build the tree on a stack, so no rule backtracks once it has acted.

#include <fmt/format.h>

#include <algorithm>
#include <boost/spirit/home/x3.hpp>
#include <iterator>

#include "checks/formula/language/builder.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace grammar {
namespace {

namespace x3 = boost::spirit::x3;
using Kind = Syntax::Kind;

template <class Context>
Builder& builder(const Context& context) {
  return *x3::get<Builder>(context);
}

struct Push {
  Kind kind;
  void operator()(const auto& context) const {
    builder(context).leaf(kind, x3::_attr(context).begin(), x3::_attr(context).end());
  }
};
struct Open {
  void operator()(const auto& context) const { builder(context).open(); }
};
struct Close {
  Kind kind;
  void operator()(const auto& context) const { builder(context).close(kind); }
};
struct FoldBinary {
  void operator()(const auto& context) const { builder(context).fold(Kind::binary, 3); }
};
struct Act {
  void (Builder::*action)();
  void operator()(const auto& context) const { (builder(context).*action)(); }
};
struct When {
  Dialect dialect;
  bool wanted;
  void operator()(const auto& context) const {
    x3::_pass(context) = (builder(context).dialect() == dialect) == wanted;
  }
};
struct WhenNative {
  void operator()(const auto& context) const {
    x3::_pass(context) = builder(context).allows_native();
  }
};
struct Refuse {
  const char* expected;
  void operator()(const auto& context) const {
    builder(context).refuse(x3::_where(context).begin(), expected);
  }
};

/// One character of a set. X3's own classes assert on bytes beyond ASCII.
struct Among : x3::char_parser<Among> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;
  constexpr explicit Among(std::string_view characters) : set{characters} {}
  [[nodiscard]] bool test(char c, const auto& /*context*/) const {
    return set.find(c) != std::string_view::npos;
  }
  std::string_view set;
};

using x3::eps;
using x3::lit;

const Among digit{"0123456789"};
const Among letter{"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"};

auto token(Kind kind, auto spelling) { return x3::raw[x3::lexeme[spelling]][Push{kind}]; }
auto sign(auto spelling) { return token(Kind::sign, spelling); }
auto keyword(const char* word) { return x3::lexeme[lit(word) >> !(letter | digit)]; }
auto expected(const char* what) { return eps[Refuse{what}]; }
auto open() { return eps[Open{}]; }
auto close(Kind kind) { return eps[Close{kind}]; }

auto act(void (Builder::*action)()) { return eps[Act{action}]; }
auto in(Dialect dialect) { return eps[When{dialect, true}]; }
auto outside(Dialect dialect) { return eps[When{dialect, false}]; }

auto natively() { return eps[WhenNative{}]; }

const x3::rule<struct SumTag> sum = "sum";
const x3::rule<struct FactorTag> factor = "factor";
const x3::rule<struct PowerTag> power = "power";
const x3::rule<struct ArgumentTag> argument = "argument";
const x3::rule<struct ArgumentsTag> arguments = "arguments";
const x3::rule<struct NamedTag> named = "named";
const x3::rule<struct BracketsTag> brackets = "brackets";
const x3::rule<struct DefinitionTag> definition = "definition";
const x3::rule<struct RangeTag> range = "range";

const auto imaginary_unit =
    ((natively() >> 'i') | (in(Dialect::python) >> 'j')) >> !(letter | digit);
const auto decimal = (+digit >> -('.' >> !lit('.') >> *digit)) | ('.' >> +digit);
const auto exponent = -Among{"+-"} >> +digit;
const auto number =
    token(Kind::number, decimal >> ((in(Dialect::mathematica) >> -('`' >> -lit('`') >> -decimal) >>
                                     -("*^" >> exponent)) |
                                    -(Among{"eE"} >> exponent)) >>
                            -imaginary_unit);
const auto word = letter >> *(letter | digit | ('.' >> letter)) >> *lit('\'');
const auto name = token(Kind::name, word);
const auto in_quotes = +(letter | digit | Among{"+-."});
const auto quoted = token(Kind::name, ('\'' >> in_quotes >> '\'') | ('"' >> in_quotes >> '"'));

// The other systems write a variable with its limits as "x = a..b", "x -> a" or "lambda x: f".
const auto infix = (&(lit("->") | ".." | Among{"=$"})) >> open() >>
                   sign(lit("->") | ".." | Among{"=$"}) >> argument >>
                   act(&Builder::close_operator);
const auto lambda = token(Kind::name, keyword("lambda")) >> open() >> (name | expected("a name")) >>
                    (lit(':') | expected("':'")) >> sum >> close(Kind::call);
const auto argument_def =
    (in(Dialect::native) >> sum) | (in(Dialect::python) >> lambda) | quoted | (sum >> -infix);
const auto arguments_def = argument % sign(',' | (natively() >> Among{"|;"}));

const auto round_call = outside(Dialect::mathematica) >> lit('(');
const auto round_end = sign(lit(')')) | expected("an operator, ',' or ')'");
const auto square_end = sign(lit(']')) | expected("an operator, ',' or ']'");
const auto exponent_of_call = +digit | "-1" | "(-1)";
const auto named_def =
    (natively() >> (&((keyword("pi") | keyword("i")) >> '(')) >> name) |
    (name >>
     -((round_call >> open() >> arguments >> round_end >> close(Kind::call)) |
       (in(Dialect::mathematica) >> '[' >> open() >> arguments >> square_end >> close(Kind::call)) |
       (natively() >> (&('^' >> exponent_of_call >> round_call)) >> '^' >> open() >>
        token(Kind::number, exponent_of_call) >> '(' >> arguments >> round_end >>
        act(&Builder::close_power_of_call))));
const auto brackets_def =
    (in(Dialect::native) >> sign(lit('(')) >> open() >> sum >>
     (sign(lit(')')) | expected("an operator or ')'")) >> close(Kind::group)) |
    (outside(Dialect::native) >>
     ((in(Dialect::mathematica) >> sign(lit('(')) >> open() >> argument >>
       (sign(lit(')')) | expected("an operator or ')'"))) |
      (sign(lit('(')) >> open() >> (argument % (',' >> !lit(')'))) >> -lit(',') >> round_end) |
      (outside(Dialect::mathematica) >> sign(lit('[')) >> open() >> (argument % ',') >>
       square_end) |
      (in(Dialect::mathematica) >> sign(lit('{')) >> open() >> (argument % ',') >>
       (sign(lit('}')) | expected("',' or '}'")))) >>
     act(&Builder::close_brackets));
const auto entry = in(Dialect::python) >> (&lit('[')) >> open() >> sign(lit('[')) >> sum
                   >> square_end >> act(&Builder::close_operator);
const auto factorial = (natively() | outside(Dialect::python)) >> (&x3::lexeme['!' >> !lit('=')]) >>
                       open() >> sign((lit("!!") >> !lit('=')) | lit('!')) >>
                       act(&Builder::close_operator);
const auto power_def = (number | named | brackets | expected("a number, a name or '('")) >>
                       -entry >> -factorial >>
                       -((&(lit('^') | "**")) >> open() >> sign(lit('^') | "**") >> factor >>
                         close(Kind::binary));
const auto factor_def =
    (sign(lit('-')) >> open() >> factor >> close(Kind::negation)) | (-lit('+') >> power);
const auto any_keyword = keyword("and") | keyword("where") | keyword("for");
const auto unsigned_product =
    outside(Dialect::python) >>
    (&((!any_keyword >> (letter | '(')) | (in(Dialect::mathematica) >> digit))) >> power >>
    act(&Builder::multiply);
const auto product = factor >>
                     *((sign(Among{"*/"}) >> factor >> eps[FoldBinary{}]) | unsigned_product);
const auto sum_def = product >> *(!lit("->") >> sign(Among{"+-"}) >> product >> eps[FoldBinary{}]);

const auto definition_def = act(&Builder::start_clause) >> (named | expected("a name")) >> open() >>
                            (lit('=') | expected("'='")) >> sum >> close(Kind::definition);
const auto set = token(Kind::name, keyword("integers") | keyword("naturals") | keyword("reals") |
                                       keyword("complexes"));
const auto list_end = sign(lit('}')) | expected("',' or '}'");
const auto inequality = sign(lit("<=") | ">=" | "!=" | Among{"<>"});
const auto comparison = sum >> open() >> (+(inequality >> sum) | expected("'in', '<' or '!='")) >>
                        act(&Builder::close_comparison);
const auto membership = (&(x3::lexeme[word] >> keyword("in"))) >> name >> open() >> keyword("in") >>
                        (('{' >> sum >> ((".." >> sum >> list_end >> close(Kind::run)) |
                                         (*(',' >> sum) >> list_end >> close(Kind::list)))) |
                         ((&(x3::lexeme[word] >> (x3::eoi | ',' | any_keyword))) >> set >>
                          close(Kind::set)) |
                         (sum >> (lit("..") | expected("'..'")) >> sum >> close(Kind::interval)));
const auto range_def = act(&Builder::start_clause) >> (membership | comparison);

BOOST_SPIRIT_DEFINE(sum, factor, power, argument, arguments, named, brackets, definition, range)

const auto relation = sign(lit("<=") | ">=" | "!=" | "==" | "<>" | Among{"=<>"});
// SymPy's Eq(a, b) is a chain of one side, until it is translated.
const auto chain = sum >> open() >> (+(relation >> sum) | outside(Dialect::native) |
                                     expected("an operator such as '*', or '=' or '<'")) >>
                   close(Kind::chain);
const auto formula = (chain % (keyword("and") | "&&")) >> -(outside(Dialect::native) >> ';') >>
                     *((keyword("where") >> (definition % ',')) |
                       (keyword("for") >> (range % ',')));

Parsed parse(std::string label, std::string_view text, Dialect dialect, const auto& rule) {
  Parsed parsed = unparsed(std::move(label), text);
  Builder pieces{parsed, dialect};
  Builder* const shared = &pieces;
  const char* first = pieces.input().data();
  const auto whole = rule >> (x3::eoi | expected("an operator such as '*', or the end"));
  x3::phrase_parse(first, first + pieces.input().size(), x3::with<Builder>(shared)[whole],
                   Among{" \t\r\n"});
  parsed.tree = pieces.statement();
  return parsed;
}

}  // namespace
}  // namespace grammar

void Parsed::complain(std::size_t offset, std::string_view problem) const {
  const auto before = std::string_view{source}.substr(0, offset);
  const auto breaks = std::count(before.begin(), before.end(), '\n');
  const std::string_view in_line = before.substr(before.rfind('\n') + 1);
  const auto starts_character = [](char c) { return (static_cast<unsigned char>(c) >> 6) != 2; };
  const auto column = std::count_if(in_line.begin(), in_line.end(), starts_character) + 1;
  const std::string line = breaks == 0 ? "" : fmt::format("line {}, ", breaks + 1);
  throw InputError{fmt::format("{}column {} of {}: {}", line, column, label, problem)};
}

Parsed unparsed(std::string label, std::string_view text) {
  if (text.size() > longest_formula) {
    throw InputError{fmt::format("{} has {} characters, and the limit is {}", label, text.size(),
                                 longest_formula)};
  }
  return {std::move(label), std::string{text}};
}

Parsed parse_formula(std::string_view text, Dialect dialect) {
  return grammar::parse("the formula", text, dialect, grammar::formula);
}

Parsed parse_expression(std::string_view text, Dialect dialect) {
  return grammar::parse("'" + printable(text, 40) + "'", text, dialect, grammar::sum);
}

Parsed parse_definitions(std::string_view text, Dialect dialect) {
  return grammar::parse("the definition '" + printable(text, 40) + "'", text, dialect,
                        grammar::definition % ',');
}

Parsed parse_ranges(std::string_view text, Dialect dialect) {
  return grammar::parse("the range '" + printable(text, 40) + "'", text, dialect,
                        grammar::range % ',');
}

}  // namespace ellcheck::audit
