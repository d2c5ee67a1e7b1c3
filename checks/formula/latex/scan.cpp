#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "checks/formula/evaluation/builtins.hpp"
#include "checks/formula/language/ascii.hpp"
#include "checks/formula/latex/tokens.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit::latex {
namespace {

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Whether a list with a space around each word has this one.
bool among(std::string_view word, std::string_view words) {
  return words.find(" " + std::string{word} + " ") != std::string_view::npos;
}

constexpr std::string_view greek =
    " alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi varpi rho sigma "
    "tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega ell "
    "wp partial ";
constexpr std::string_view structures = " frac sqrt int sum prod lim binom overline lfloor rfloor ";
constexpr std::string_view unseen =
    " displaystyle textstyle nonumber notag limits nolimits mathop big Big bigg Bigg bigl bigr "
    "Bigl "
    "Bigr biggl biggr Biggl Biggr bigm Bigm boxed ensuremath qedhere / ";
constexpr std::string_view upright = " operatorname mathrm text textrm mbox hbox mathit textit rm ";

const std::map<std::string_view, std::string_view>& signs() {
  // clang-format off
  static const std::map<std::string_view, std::string_view> all{
      {"cdot", "*"}, {"times", "*"}, {"*", "*"}, {"div", "/"}, {"le", "<="}, {"leq", "<="},
      {"leqslant", "<="}, {"ge", ">="}, {"geq", ">="}, {"geqslant", ">="}, {"lt", "<"}, {"gt", ">"},
      {"ne", "!="}, {"neq", "!="}, {"equiv", "="}, {"to", "->"}, {"rightarrow", "->"},
      {"pm", "+-"}, {"mp", "-+"}, {"prime", "prime"}, {"{", "("}, {"}", ")"}, {"mid", "|,"},
      {"vert", "|"}, {"lvert", "|("}, {"rvert", "|)"}, {"atop", "atop"}, {"over", "over"},
      {"\\", "break"}, {"cr", "break"}, {"quad", "break"}, {"qquad", "break"}};
  // clang-format on
  return all;
}

/// Other names of the same command, and what a font or an accent adds to a letter's name.
std::string_view plain_command(std::string_view name) {
  // clang-format off
  static const std::map<std::string_view, std::string_view> all{
      {"tfrac", "frac"}, {"dfrac", "frac"}, {"ifrac", "frac"}, {"cfrac", "frac"},
      {"tbinom", "binom"}, {"dbinom", "binom"}, {"vartheta", "theta"}, {"varepsilon", "epsilon"},
      {"varrho", "rho"}, {"ldots", "cdots"}, {"dots", "cdots"}, {"dotsb", "cdots"},
      {"mathbf", "_bf"}, {"boldsymbol", "_bf"}, {"bm", "_bf"}, {"bf", "_bf"}, {"mathsf", "_sf"},
      {"sf", "_sf"}, {"mathcal", "_cal"}, {"cal", "_cal"}, {"mathscr", "_cal"}, {"mathbb", "_bb"},
      {"hat", "_hat"}, {"widehat", "_hat"}, {"tilde", "_tilde"}, {"widetilde", "_tilde"},
      {"bar", "_bar"}, {"vec", "_vec"}, {"dot", "_dot"}, {"ddot", "_ddot"}};
  // clang-format on
  const auto found = all.find(name);
  return found == all.end() ? name : found->second;
}

class Scanner {
 public:
  explicit Scanner(const Parsed& parsed) : parsed_{&parsed}, source_{parsed.source} {}

  std::vector<Token> all() {
    while (at_ < source_.size()) {
      begin_ = size_.empty() ? at_ : begin_;
      const char c = source_[at_];
      if (const Character* character = character_at(source_.substr(at_))) {
        at_ += character->glyph.size();
        glyph(character->spelling);
      } else if (++at_; c == '\\') {
        command();
      } else if (c == '%') {
        at_ = std::min(source_.find('\n', at_), source_.size());
      } else if (c == '~') {
        is_spaced_ = true;
      } else if (std::string_view{" \t\r\n$"}.find(c) == std::string_view::npos) {
        character_token(c);
      }
    }
    tokens_.push_back({Token::Kind::end, "", source_.size(), source_.size()});
    return std::move(tokens_);
  }

 private:
  void add(Token::Kind kind, std::string text) {
    if (text == "|" && !size_.empty()) text += size_ == "left" ? "(" : size_ == "right" ? ")" : ",";
    if (kind == Token::Kind::letter) text += std::exchange(font_, "");
    tokens_.push_back({kind, std::move(text), begin_, at_, is_spaced_, !size_.empty()});
    is_spaced_ = false;
    size_ = "";
  }

  void character_token(char c) {
    if (is_letter(c)) return add(Token::Kind::letter, {c});
    const bool is_point = c == '.' && at_ < source_.size() && is_digit(source_[at_]);
    if (c == '.' && !size_.empty()) {
      size_ = "";
    } else if (is_digit(c) || is_point) {
      font_ = "";
      add(Token::Kind::digit, {c});
    } else if (c == ':' && source_.substr(at_).starts_with('=')) {
      return;
    } else if (std::string_view{"+-*/^_{}()[]|,;.!'=<>&"}.find(c) != std::string_view::npos) {
      add(Token::Kind::sign, {c == '[' ? '(' : c == ']' ? ')' : c});
    } else {
      parsed_->complain(at_ - 1,
                        fmt::format("unexpected '{}'", printable(source_.substr(at_ - 1), 8)));
    }
  }

  void glyph(std::string_view spelling) {
    if (spelling == " ") return;
    if (!is_letter(spelling[0]) && spelling.size() > 1 && !spelling.ends_with('='))
      parsed_->complain(begin_, "write this character as a LaTeX command");
    add(is_letter(spelling[0])  ? Token::Kind::letter
        : is_digit(spelling[0]) ? Token::Kind::digit
                                : Token::Kind::sign,
        std::string{spelling});
  }

  void skip_blanks() { at_ = std::min(source_.find_first_not_of(" \t\r\n", at_), source_.size()); }

  /// The text between the next braces, or nothing if none come next.
  std::string_view braced() {
    skip_blanks();
    if (!source_.substr(at_).starts_with('{')) return "";
    const std::size_t first = at_ + 1;
    for (int depth = 0; at_ < source_.size();) {
      const char c = source_[at_++];
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth == 0) return source_.substr(first, at_ - 1 - first);
    }
    parsed_->complain(first - 1, "this '{' is never closed");
  }

  void upright_word(bool is_switch) {
    skip_blanks();
    const std::size_t start = at_;
    while (is_switch && at_ < source_.size() && is_letter(source_[at_])) ++at_;
    std::string text{is_switch ? source_.substr(start, at_ - start) : braced()};
    if (text.empty() && !is_switch) return;
    std::erase_if(text, [](char c) { return c == ' ' || c == '~'; });
    if (among(text, " and for if when where with ")) return add(Token::Kind::sign, ",");
    const auto fits = [](char c) { return is_letter(c) || is_digit(c); };
    if (!text.empty() && is_letter(text[0]) && std::all_of(text.begin(), text.end(), fits)) {
      add(text.size() == 1 ? Token::Kind::letter : Token::Kind::word, text);
    } else if (!text.empty()) {
      at_ = start;  // Mathematics in a box.
    }
  }

  void command() {
    const std::size_t start = at_;
    while (at_ < source_.size() && is_letter(source_[at_])) ++at_;
    if (at_ == start && at_ < source_.size()) ++at_;
    const std::string name{plain_command(source_.substr(start, at_ - start))};
    if (at_ > start + 1 && source_.substr(at_).starts_with('*') &&
        among(name, " hspace tag operatorname "))
      ++at_;
    if (const auto sign = signs().find(name); sign != signs().end()) {
      if (name == "\\" && source_.substr(at_).starts_with('['))
        at_ = std::min(source_.find(']', at_), source_.size() - 1) + 1;
      add(Token::Kind::sign, std::string{sign->second});
    } else if (among(name, " left right middle ")) {
      size_ = name;
    } else if (among(name, " , ; : ! thinspace ") || name == " " || name == "\n") {
      is_spaced_ = is_spaced_ || name != "!";
    } else if (among(name, " label tag hspace vspace phantom hphantom vphantom ")) {
      braced();
    } else if (name == "begin" || name == "end") {
      const std::string environment{braced()};
      if (environment == "cases")
        parsed_->complain(begin_, "give each of the cases as a formula of its own");
      if (name == "begin" && (environment == "array" || environment.starts_with("alignat")))
        braced();
      if (environment == "pmatrix" && name == "begin") add(Token::Kind::sign, "(");
      add(Token::Kind::sign, name);
      if (environment == "pmatrix" && name == "end") add(Token::Kind::sign, ")");
    } else if (among(name, upright)) {
      upright_word(name == "rm");
    } else if (name.size() > 1 && name[0] == '_') {
      font_ = name + font_;
    } else if (among(name, greek) || name == "infty" || name == "cdots") {
      add(Token::Kind::letter, name == "infty" ? "inf" : name);
    } else if (among(name, structures)) {
      add(Token::Kind::command, name);
    } else if (find_builtin(usual_spelling(name), 1) != nullptr ||
               find_builtin(name, 2) != nullptr) {
      add(Token::Kind::word, name);
    } else if (!among(name, unseen) && !among(name, " [ ] ( ) boldmath ")) {
      parsed_->complain(start - 1,
                        among(name, " approx sim simeq propto ll gg ")
                            ? fmt::format("'\\{}' does not say how near the sides are", name)
                            : fmt::format("unknown command '\\{}'", printable(name, 40)));
    }
  }

  const Parsed* parsed_;
  std::string_view source_;
  std::size_t at_ = 0;
  std::size_t begin_ = 0;
  bool is_spaced_ = false;
  std::string size_;  ///< "left", "middle" or "right", for the next token.
  std::string font_;  ///< For the next letter.
  std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> scan(const Parsed& parsed) { return Scanner{parsed}.all(); }

}  // namespace ellcheck::audit::latex
