// Each step rewrites tokens, or marks them as dropped by emptying their text.

#include <algorithm>
#include <utility>

#include "checks/formula/latex/tokens.hpp"

namespace ellcheck::audit::latex {
namespace {

using Tokens = std::vector<Token>;

void remove_dropped(Tokens& tokens) {
  std::erase_if(tokens, [](const Token& token) {
    return token.text.empty() && token.kind != Token::Kind::end;
  });
}

/// ^\prime and ^{\prime\prime} become ' and '', and ^{\prime 2} becomes '^{2}.
void lower_primes(Tokens& tokens) {
  for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
    const std::size_t first = tokens[i + 1].is("{") ? i + 2 : i + 1;
    if (!tokens[i].is("^")) continue;
    std::size_t last = first;
    while (tokens[last].is("prime") || tokens[last].is("'")) tokens[last++].text = "'";
    if (last == first) continue;
    if (first == i + 1) {
      tokens[i].text = "";
    } else if (tokens[last].is("}")) {
      tokens[last - 1].end = tokens[last].end;
      tokens[i].text = tokens[i + 1].text = tokens[last].text = "";
    } else {
      const auto at = [&](std::size_t j) {
        return tokens.begin() + static_cast<std::ptrdiff_t>(j);
      };
      std::rotate(at(i), at(first), at(last));
    }
  }
  remove_dropped(tokens);
}

/// Calls `visit(index)` for each token between two brackets that is within no others.
template <class Visit>
void for_each_inside(const Tokens& tokens, std::size_t open, Visit visit) {
  const std::size_t close = closing(tokens, open);
  for (std::size_t i = open + 1; i < close; ++i) {
    visit(i);
    if (tokens[i].opens()) i = closing(tokens, i);
  }
}

/// A column in brackets is a list. {a, b \atop c} is a list of arguments, and {a \over b} a
/// fraction. Brackets around a relation or an array of equations only set it apart.
void resolve_brackets(Tokens& tokens) {
  for (std::size_t open = tokens.size(); open-- > 0;) {
    if (tokens[open].is("end") && tokens[open + 1].is(")") && tokens[open + 1].is_sized &&
        tokens[open + 1].end - tokens[open + 1].begin > std::string_view{"\\right)"}.size()) {
      tokens[open + 1].text = "";  // \right\}
    }
    if (!tokens[open].opens()) continue;
    const std::size_t close = closing(tokens, open);
    const bool is_column = tokens[open + 1].is("begin");
    bool is_needless = tokens[open + 1].is(",") && close == open + 2;  // {\rm and}
    std::size_t over = 0;
    for_each_inside(tokens, open, [&](std::size_t i) {
      is_needless = is_needless || tokens[i].is("atop") ||
                    (tokens[i].is_relation() && !(open > 0 && tokens[open - 1].is("_")));
      if (tokens[i].is("over")) over = i;
      if (tokens[i].is("atop")) tokens[i].text = ";";
    });
    if (is_needless && tokens[close].closes()) {
      tokens[open].text = tokens[close].text = tokens[open].is("(") && open > 0 ? "," : "";
    } else if (over != 0 && tokens[open].is("{")) {
      Token added = tokens[over];
      tokens[over].text = "}";
      added.text = "{";
      tokens.insert(tokens.begin() + static_cast<std::ptrdiff_t>(over) + 1, added);
      added = {Token::Kind::command, "frac", tokens[open].begin, tokens[open].begin};
      tokens.insert(tokens.begin() + static_cast<std::ptrdiff_t>(open), added);
    } else if (is_column) {
      for_each_inside(tokens, open, [&](std::size_t i) {
        if (tokens[i].is("break")) tokens[i].text = ",";
      });
    }
  }
  for (Token& token : tokens) {
    if (token.is("begin") || token.is("end")) token.text = "";
  }
  remove_dropped(tokens);
}

/// Whether the line that starts at `first` is a formula of its own.
bool starts_formula(const Tokens& tokens, std::size_t first) {
  const bool is_indented = tokens[first].is("&");
  while (tokens[first].is("&") || tokens[first].is("break")) ++first;
  const Token& lead = tokens[first];
  if (lead.is_relation() || lead.is("+") || lead.is("*") || (lead.is("-") && is_indented))
    return false;
  for (std::size_t i = first; i < tokens.size() && !tokens[i].is("break"); ++i) {
    if (tokens[i].is_relation()) return true;
    if (tokens[i].opens()) i = closing(tokens, i);
  }
  return false;
}

}  // namespace

std::size_t closing(const std::vector<Token>& tokens, std::size_t open) {
  int depth = 0;
  for (std::size_t i = open; i < tokens.size(); ++i) {
    depth += tokens[i].opens() ? 1 : tokens[i].closes() ? -1 : 0;
    if (depth == 0) return i;
  }
  return tokens.size() - 1;
}

std::vector<Token> without_layout(std::vector<Token> tokens) {
  lower_primes(tokens);
  resolve_brackets(tokens);
  Tokens kept;
  int depth = 0;
  bool has_relation = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    Token token = tokens[i];
    depth += token.opens() ? 1 : token.closes() ? -1 : 0;
    if (token.is("break")) {
      const bool after_operator =
          !kept.empty() && (kept.back().is_relation() || kept.back().is("+") ||
                            kept.back().is("-") || kept.back().is("*"));
      if (depth > 0 || after_operator || !has_relation || !starts_formula(tokens, i + 1)) continue;
      token.text = ",";
    }
    if (token.is(".") || (depth == 0 && token.is(";"))) token.text = ",";
    const bool ends = token.is(",") || token.kind == Token::Kind::end;
    // A comma at the end of a line does not stop a chain: "a = b, \\ & = c".
    if ((ends || token.is_relation()) && !kept.empty() && kept.back().is(",")) kept.pop_back();
    if (depth == 0) has_relation = !ends && (has_relation || token.is_relation());
    // An operator at the end of a line may be repeated at the start of the next.
    const bool repeats =
        (token.is("*") || token.is("+")) && !kept.empty() && kept.back().is(token.text);
    if (!token.is("&") && !repeats) kept.push_back(std::move(token));
  }
  return kept;
}

}  // namespace ellcheck::audit::latex
