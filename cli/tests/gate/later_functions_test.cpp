// The functions of q, tau and half-periods, complex arguments throughout, and other libraries'
// names.

#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::HasSubstr;

/// A sound program, unless `filter` spoils its input.
std::string settings_for_reference(const std::string& filter, const std::string& rest) {
  return "version = 2\nlevel = 'quick'\nimpl = 'exec:" + filter +
         "ellcheck eval --impl reference --digits 25 --inputs double --input -'\n" + rest;
}

TEST(LaterFunctions, AProgramIsGivenTauAsTwoColumns) {
  const Scratch scratch;
  scratch.write("s.toml",
                settings_for_reference("tee asked | ", "functions = ['wpinv(w, tau)']\n"));
  const Outcome outcome = scratch.run("ellcheck gate --settings s.toml");
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_THAT(scratch.read("asked"), HasSubstr("w_re,w_im,tau_re,tau_im"));
}

TEST(LaterFunctions, ComplexArgumentsThroughoutAreAskedForOnlyOnRequest) {
  const Scratch scratch;
  const std::string swapping = "sed 1s/m_re,m_im/m_im,m_re/ | ";
  const std::string listed = "functions = ['Kprime']\nparameter = 'm'\ndomain = {m = [0, 9]}\n";
  scratch.write("real.toml", settings_for_reference(swapping, listed));
  scratch.write("sound.toml", settings_for_reference("", listed + "complex = 'all'\n"));
  scratch.write("swaps.toml", settings_for_reference(swapping, listed + "complex = 'all'\n"));
  EXPECT_EQ(scratch.run("ellcheck gate --settings real.toml").status, 0);
  EXPECT_EQ(scratch.run("ellcheck gate --settings sound.toml").status, 0);
  const Outcome swaps = scratch.run("ellcheck gate --settings swaps.toml");
  EXPECT_EQ(swaps.status, 1);
  EXPECT_THAT(swaps.out, HasSubstr("Kprime"));
}

TEST(LaterFunctions, ADomainMayBoundOnePartOfAnArgument) {
  const Scratch scratch;
  const std::string without_real_parts = "sed 2,\\$s/^[^,]*/0/ | ";
  const std::string listed = "functions = ['dedekind_eta']\n";
  scratch.write("all.toml", settings_for_reference(without_real_parts, listed));
  scratch.write("axis.toml", settings_for_reference(without_real_parts,
                                                    listed + "domain = {tau_re = [0, 0]}\n"));
  EXPECT_EQ(scratch.run("ellcheck gate --settings all.toml").status, 1);
  EXPECT_EQ(scratch.run("ellcheck gate --settings axis.toml").status, 0);
}

TEST(LaterFunctions, ComplexFindsAreKeptAndReplayed) {
  const Scratch scratch;
  const std::string listed = "functions = ['RC']\ncomplex = 'all'\nrequire = 'stable'\n";
  scratch.write("swaps.toml", settings_for_reference("sed 1s/y_re,y_im/y_im,y_re/ | ", listed));
  scratch.write("sound.toml", settings_for_reference("", listed));
  EXPECT_EQ(scratch.run("ellcheck hunt RC --settings swaps.toml --points 600 --keep hard").status,
            1);
  EXPECT_THAT(scratch.read("hard"), ::testing::ContainsRegex("RC x=[^ ]*i y=[^ ]*i"));
  EXPECT_EQ(scratch.run("ellcheck gate --settings sound.toml --cases hard").status, 0);
  EXPECT_THAT(scratch.run("ellcheck gate --settings swaps.toml --cases hard --all").out,
              HasSubstr("FAIL carlson-complex.RC.kept-cases"));
}

TEST(LaterFunctions, OtherLibrariesNamesPointToOurs) {
  const std::vector<std::pair<std::string, std::string>> pointers{
      {"ellipk", "here it is 'K': SciPy and mpmath take the parameter m"},
      {"scipy.special.ellipkm1", "give m1=VALUE"},
      {"std::ellint_1", "'F' with phi, and 'K' without: Boost, C++17 and GSL take the modulus k"},
      {"gsl_sf_ellint_P", "the opposite sign of n"},
      {"JacobiSN", "here it is 'sn': give m=VALUE for the parameter"},
      {"InverseJacobiCD", "here it is 'arccd'"},
      {"elliprg", "here it is 'RG'"},
      {"SN", "did you mean 'sn'"},
      {"RK", "the function 'RK' is unsupported"}};
  for (const auto& [name, pointer] : pointers) {
    const Outcome outcome = run("ellcheck eval " + name + " m=0.5");
    EXPECT_EQ(outcome.status, 2) << name;
    EXPECT_THAT(outcome.err, HasSubstr(pointer));
  }
}

}  // namespace
}  // namespace ellcheck::testing
