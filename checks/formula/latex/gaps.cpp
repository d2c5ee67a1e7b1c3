// A gap is a run of line breaks, wide spaces, '&' and punctuation. It separates two formulas, or
// interrupts one. Where it does neither, it stays, and the parser refuses it.

#include <algorithm>

#include "checks/formula/latex/tokens.hpp"

namespace ellcheck::audit::latex {
namespace {

bool is_operator(const Token& token) {
  return token.is_relation() || token.is_arrow() || token.is("+") || token.is("-") ||
         token.is("*") || token.is("/") || token.is("+-") || token.is("-+");
}

bool is_blank(const Token& token) {
  return token.is("newline") || token.is("gap") || token.is("&");
}

bool is_punctuation(const Token& token) {
  return token.is(",") || token.is(";") || token.is(".") || token.is("and");
}

struct Gap {
  std::size_t end = 0;  ///< The token after it.
  bool has_newline = false;
  bool is_indented = false;  ///< Something follows the line break.
  bool has_punctuation = false;
  bool is_bare_point = false;  ///< As in a.b, which ends no sentence.
};

Gap gap_at(const std::vector<Token>& tokens, std::size_t first, bool is_outermost) {
  Gap gap{first};
  for (; is_blank(tokens[gap.end]) || (is_outermost && is_punctuation(tokens[gap.end]));
       ++gap.end) {
    const Token& token = tokens[gap.end];
    gap.is_indented = gap.has_newline && (token.is("&") || token.is("gap"));
    gap.has_newline = gap.has_newline || token.is("newline");
    gap.has_punctuation = gap.has_punctuation || is_punctuation(token);
  }
  gap.is_bare_point = gap.end == first + 1 && tokens[first].is(".");
  return gap;
}

/// Whether a left side and a relation come after the gap, before the next line or punctuation.
bool formula_follows(const std::vector<Token>& tokens, const Gap& gap) {
  const Token& lead = tokens[gap.end];
  if (is_operator(lead) && (!lead.is("-") || gap.is_indented)) return false;
  for (std::size_t i = gap.end; i < tokens.size(); ++i) {
    if (tokens[i].is_relation()) return true;
    if (tokens[i].is("newline") || tokens[i].is("and") || (gap.has_newline && tokens[i].is(",")))
      return false;
    if (tokens[i].opens()) i = closing(tokens, i);
  }
  return false;
}

}  // namespace

std::vector<Token> with_gaps_closed(const std::vector<Token>& tokens) {
  std::vector<Token> kept;
  int depth = 0;
  bool has_relation = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Gap gap = gap_at(tokens, i, depth == 0);
    Token next = tokens[gap.end];
    if (gap.end > i && !kept.empty() && next.kind != Token::Kind::end) {
      const Token before = kept.back();
      const bool is_open =
          is_operator(before) || before.opens() || before.is(",") || before.is(";");
      // A comma at the end of a line does not stop a chain: "a = b, \\ & = c".
      const bool separates =
          gap.has_punctuation
              ? !next.is_arrow() && !(gap.has_newline && next.is_relation())
              : depth == 0 && has_relation && !is_open && formula_follows(tokens, gap);
      const bool is_bridged = is_open || is_operator(next) || next.closes() || next.is(",") ||
                              (gap.has_newline && (before.kind != Token::Kind::digit ||
                                                   next.kind != Token::Kind::digit));
      if (separates && !gap.is_bare_point) {
        kept.push_back({Token::Kind::sign, ",", tokens[i].begin, tokens[i].end});
        has_relation = false;
      } else if (gap.is_bare_point || !is_bridged) {
        kept.push_back(tokens[i]);
      } else if (gap.has_newline && (next.is("*") || next.is("+") || next.is("=")) &&
                 before.is(next.text)) {
        kept.pop_back();  // An operator at the end of a line may be repeated on the next.
      }
      next.is_spaced = true;
    }
    i = gap.end;
    depth += next.opens() ? 1 : next.closes() ? -1 : 0;
    if (depth == 0) has_relation = !next.is_arrow() && (has_relation || next.is_relation());
    kept.push_back(std::move(next));
  }
  return kept;
}

}  // namespace ellcheck::audit::latex
