#include "checks/input/forms/markup.hpp"

#include <algorithm>
#include <regex>
#include <utility>

#include "checks/input/forms/cells.hpp"
#include "checks/support/ascii.hpp"

namespace ellcheck {
namespace {

// Between cells the rules put a tab, and between rows a line end. Each repetition in a pattern is
// bounded, since std::regex recurses on it.
using Rewrites = std::vector<std::pair<std::regex, const char*>>;

Rewrites compiled(std::initializer_list<std::pair<const char*, const char*>> rules,
                  std::regex::flag_type flags = std::regex::ECMAScript) {
  Rewrites rewrites;
  for (const auto& [pattern, text] : rules) rewrites.emplace_back(std::regex{pattern, flags}, text);
  return rewrites;
}

// clang-format off
const Rewrites& latex_rewrites() {
  static const Rewrites rewrites = compiled({
      {R"(([^\\])%)", "$1\r"}, {R"(^ {0,99}\\caption)", "% "}, {R"(\\&)", "and"}, {"&", "\t"},
      {R"(\\\\\*?(\[[^\]]{0,20}\])?|\\tabularnewline)", "\n"},
      {R"(\\(begin|end)\{[\w*]{1,20}\}(\[[^\]]{0,20}\]|\{([^{}]|\{[^{}]{0,40}\}){0,120}\}){0,3})", "\n"},
      {R"(\\(hline|toprule|midrule|bottomrule|addlinespace|end(first)?head|end(last)?foot)\b(\[[^\]]{0,20}\])?)", "\n"},
      {R"(\\(cline|cmidrule|label|noalign)(\(\w{0,2}\))?\{[^{}]{0,99}\}|\\(centering|small|footnotesize)\b)", ""},
      {R"(\\multicolumn\{\d{1,3}\}\{([^{}]|\{[^{}]{0,20}\}){0,20}\})", ""}});
  return rewrites;
}

const Rewrites& html_rewrites() {
  static const Rewrites rewrites = compiled({
      {"<!--", "\n# "}, {"-->|</?(tr|table|caption|title|p|h\\d)\\b[^<>]{0,500}>", "\n"},
      {"<t[dh]\\b[^<>]{0,500}>", "\t"}, {"<sup>", "^"}, {"<sub>", "_"},
      {"<br ?/?>|&nbsp;|&#160;", " "}, {"<[/!]?[a-z][^<>]{0,500}>", ""},
      {"&minus;|&ndash;|&#8722;|&#x2212;", "-"}, {"&thinsp;|&#8201;", "\\,"}, {"&#215;", "×"},
      {"&deg;|&#176;", "°"}, {"&lt;", "<"}, {"&gt;", ">"}, {"&([a-z]{2,8});", "\\$1 "}},
      std::regex::icase);
  return rewrites;
}

/// How numbers and names are typeset in any of the three.
const Rewrites& typeset_rewrites() {
  static const Rewrites rewrites = compiled({
      {R"(\*\*([^*|]{1,200})\*\*)", "$1"}, {R"(\\[hv]?phantom\{[^{}]{0,40}\}|[$`]|\\[()!])", ""},
      {R"(\\(num|(text|math)(bf|rm|it|tt|sf)?|emph|bf|bfseries|boldsymbol|left|right)\b)", ""},
      {R"((\d)(\\[,;: ]|~| )(?=\d))", "$1"}, {R"(\\[,;: ]|~| )", " "}, {R"(\\_)", "_"},
      {R"(\\[td]?frac\{([^{}]{1,40})\}\{([\w.]{1,40})\})", "($1)/$2"},
      {R"(\\sqrt\{([^{}]{1,40})\})", "sqrt($1)"}, {R"(\\pi\b)", "pi"}, {R"(\\infty\b)", "inf"},
      {"[{}]", ""}, {"−|--(?=[\\d.])", "-"}, {R"(\^\\circ)", "°"},
      {"10(?=⁻|⁰|¹|²|³|⁴|⁵|⁶|⁷|⁸|⁹)", "10^"}, {"(\\^[-\\d]{0,3})²", "$012"}, {"⁻", "-"}, {"⁰", "0"}, {"¹", "1"},
      {"³", "3"}, {"⁴", "4"}, {"⁵", "5"}, {"⁶", "6"}, {"⁷", "7"}, {"⁸", "8"}, {"⁹", "9"},
      {"(\\^[-\\d]{0,3})²", "$012"},
      {R"(([\d.]) {0,9}(\\times|\\cdot|×|·) {0,9}10\^(?=[-+]?\d))", "$1e"},
      {R"((^|[\t|] {0,99}-?)10\^(?=[-+]?\d))", "$011e"}});
  return rewrites;
}
// clang-format on

std::string rewritten(std::string text, const Rewrites& rewrites) {
  for (const auto& [pattern, plain] : rewrites) text = std::regex_replace(text, pattern, plain);
  return text;
}

NumberedLine typeset_plainly(NumberedLine line) {
  const bool is_plain = line.text.find_first_not_of("0123456789.eE+-| \t") == std::string::npos &&
                        line.text.find("--") == std::string::npos;
  if (!is_plain) line.text = rewritten(std::move(line.text), typeset_rewrites());
  return line;
}

/// Gathers the cells of a row, which may stand on any number of lines.
class RowGatherer {
 public:
  explicit RowGatherer(bool is_html) : is_html_{is_html} {}

  void operator()(const NumberedLine* line, std::deque<NumberedLine>& plain) {
    if (line == nullptr) return end_row(plain);
    std::string text = line->text;
    // A longtable has the foot of its pages above its rows.
    if (text.starts_with("\\endfoot") && !plain.empty() &&
        plain.back().text.find('\t') == text.npos) {
      plain.back().text.insert(0, "% ");
    }
    std::replace(text.begin(), text.end(), '\t', ' ');
    if (ascii::trim(text).starts_with('%')) {
      text = rewritten(text.substr(text.find('%') + 1), latex_rewrites());
      return plain.push_back({line->number, "% " + text.substr(0, text.find_first_of("\r\n"))});
    }
    text = rewritten(std::move(text), is_html_ ? html_rewrites() : latex_rewrites());
    text.resize(std::min(text.find('\r'), text.size()));  // where a comment began
    for (std::size_t from = 0; from <= text.size();) {
      const std::size_t to = std::min(text.find('\n', from), text.size());
      const std::string_view piece = std::string_view{text}.substr(from, to - from);
      if (piece.find_first_not_of(' ') != piece.npos) {
        if (row_.text.empty()) row_.number = line->number;
        row_.more = line->number - row_.number;
        row_.text.append(piece).push_back(' ');
      }
      if (to < text.size() || row_.text.find('\t') == std::string::npos ||
          row_.text.size() > max_line_length) {
        end_row(plain);
      }
      from = to + 1;
    }
  }

 private:
  void end_row(std::deque<NumberedLine>& plain) {
    // In HTML a tab begins each cell.
    const auto first = row_.text.find_first_not_of(' ');
    if (first == std::string::npos) return;
    row_.text.erase(0, is_html_ && row_.text[first] == '\t' ? first + 1 : first);
    plain.push_back(typeset_plainly(std::exchange(row_, {})));
  }

  bool is_html_;
  NumberedLine row_;
};

}  // namespace

LineFilter markup_filter(const Opening& opening) {
  for (const NumberedLine* line : opening) {
    const auto has = [line](const char* mark) {
      return line->text.find(mark) != std::string::npos;
    };
    if (cells::comment(line->text)) continue;
    if (has("<td") || has("<TD")) return RowGatherer{true};
    if (has("\\begin{tabular") || (has("&") && has("\\\\"))) return RowGatherer{false};
    if (!has("|") || !has("-") || !cells::is_filler(line->text)) continue;
    return [](const NumberedLine* row, std::deque<NumberedLine>& plain) {
      if (row != nullptr)
        plain.push_back(cells::is_filler(row->text) ? *row : typeset_plainly(*row));
    };
  }
  return {};
}

}  // namespace ellcheck
