#include <array>
#include <cstdio>
#include <memory>

#include <reports/gate.hpp>
#include <reports/plot.hpp>
#include <reports/summary.hpp>

#include "checks/support/text.hpp"
#include "matchers.hpp"
#include "sample.hpp"
#include "text/escape.hpp"

namespace ellcheck::reports {
namespace {

Results outcome_worded(const std::string& text) {
  Results results = results_worded(text);
  results.unjudged = {{text, text, text}};
  return results;
}

std::string without_fenced_blocks(std::string markdown) {
  for (auto at = markdown.find("```text"); at != std::string::npos; at = markdown.find("```text")) {
    markdown.erase(at, markdown.find("\n```", at) + 4 - at);
  }
  return markdown;
}

TEST(TextStaysText, InHtmlAndSvg) {
  const Written report{results_worded("\"'><mark a=b>&amp;{{cells}}")};
  EXPECT_THAT(report.omissions(), IsEmpty());
  EXPECT_THAT(
      report.read("index.html"),
      AllOf(lacks("<mark"), HasSubstr("&quot;&#39;&gt;&lt;mark a=b&gt;&amp;amp;{{cells}}")));
  EXPECT_THAT(report.read_all(".svg"),
              AllOf(lacks("<mark"), lacks("&amp;{"), HasSubstr("&lt;mark a=b>&amp;amp;{{cells}}")));
}

TEST(TextStaysText, OnlyPlainMathmlEntersThePage) {
  EXPECT_TRUE(is_plain_mathml(
      R"(<math display="block"><mfrac><mn>1</mn><mi>x</mi></mfrac><mspace/></math>)"));
  for (const char* markup : {"<math><b>1</b></math>", "<math onclick=\"x\"></math>",
                             "<math><mi></math>", "<math></math><p>", "x"}) {
    EXPECT_FALSE(is_plain_mathml(markup)) << markup;
  }
}

TEST(TextStaysText, InMarkdown) {
  const std::string text = "a|b <i> [c](d) *e*\n# f";
  const auto is_inert = AllOf(lacks("a|b"), lacks("<i>"), lacks("[c]"), lacks("*e*"),
                              lacks("\n# f"), HasSubstr(R"(a\|b &lt;i> \[c\](d) \*e\*)"));
  EXPECT_THAT(without_fenced_blocks(Written{results_worded(text)}.read_all(".md")), is_inert);
  EXPECT_THAT(without_fenced_blocks(gate_markdown(outcome_worded(text))), is_inert);
  EXPECT_EQ(markdown_block("```\nx"), "``````text\n```\nx\n``````");
}

TEST(TextStaysText, InLatex) {
  EXPECT_THAT(Written{results_worded("a&b \\relax $c_d$ 5%}\n#e")}.read_all(".tex"),
              AllOf(lacks("a&b"), lacks("\\relax"), lacks("c_d"), lacks("5%"), lacks("\n#"),
                    HasSubstr(R"(a\&b \textbackslash{}relax \$c\_d\$ 5\%\})")));
}

TEST(TextStaysText, InJunit) {
  EXPECT_THAT(gate_junit(outcome_worded("\"><mark>&x\x01\xff")),
              AllOf(lacks("<mark"), lacks("&x"), lacks("\x01"), lacks("\xff"),
                    HasSubstr("&quot;&gt;&lt;mark&gt;&amp;x\\x01\\xff")));
}

TEST(TextStaysText, InGnuplotScripts) {
  const std::string text = "`echo ran` \"'; x_1^2 @y \\ ω";
  const std::string svg = draw_svg(results_worded(text).figures[0]);
  std::size_t copies = 0;
  for (auto at = svg.find("<text>" + text + "<"); at != std::string::npos;
       at = svg.find("<text>" + text + "<", at + 1))
    ++copies;
  EXPECT_EQ(copies, 4) << "the title, two axes and the legend";
}

TEST(TextStaysText, InSpreadsheets) {
  EXPECT_THAT(Written{results_worded("=1+1")}.read_all(".csv"),
              AllOf(lacks(",=1"), lacks("\n=1"), lacks("\"=1"), HasSubstr(",'=1+1")));
  EXPECT_EQ(csv_field("@a,\"b\""), "\"'@a,\"\"b\"\"\"");
  EXPECT_EQ(csv_field("-1.5e-3"), "-1.5e-3");
}

TEST(TextStaysText, InReplayCommands) {
  const std::string word = "it's $HOME `echo x` \"*\" ; \\ &";
  const std::unique_ptr<FILE, int (*)(FILE*)> shell{
      popen(("printf %s " + shell_quote(word)).c_str(), "r"), pclose};
  std::array<char, 100> printed{};
  EXPECT_EQ(std::string(printed.data(), std::fread(printed.data(), 1, printed.size(), shell.get())),
            word);
}

TEST(TextStaysText, OnATerminal) {
  EXPECT_THAT(terminal_summary(results_worded("\x1b[2J"), false),
              AllOf(lacks("\x1b"), HasSubstr("\\x1b[2J")));
  EXPECT_THAT(gate_text(outcome_worded("\x1b[2J"), false), lacks("\x1b"));
}

TEST(TextStaysText, InTheNamesOfFiles) {
  EXPECT_THAT(
      Written{results_worded("../Up")}.files(),
      ::testing::IsSupersetOf({"figures/up.svg", "tables/regions-up.csv", "tables/matrix-up.tex"}));
}

}  // namespace
}  // namespace ellcheck::reports
