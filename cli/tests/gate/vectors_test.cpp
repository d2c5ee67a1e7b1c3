#include <gmock/gmock.h>

#include <fmt/format.h>
#include <algorithm>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::StartsWith;

/// Prints the inputs of vectors.csv with one of its ends as the value, moved by so many doubles.
constexpr const char* end_as_value = R"(
import csv, math, sys
rows = list(csv.reader(open("vectors.csv")))
column, steps = rows[0].index(sys.argv[1]), int(sys.argv[2])
print(",".join(rows[0][:-2]))
for row in rows[1:]:
    value = float(row[column])
    if math.isfinite(value):
        value = math.nextafter(value, steps * math.inf) if steps else value
        print(",".join(row[:-3] + [value.hex()]))
)";

TEST(Vectors, TheEndsEarnTheGradeAndTheirNeighboursDoNot) {
  const Scratch scratch;
  scratch.write("end.py", end_as_value);
  for (const std::string grade : {"stable", "faithful"}) {
    ASSERT_EQ(
        scratch.run("ellcheck vectors F --points 30 --require " + grade + " >vectors.csv").status,
        0);
    const std::string graded = " | ellcheck grade - --inputs double --require " + grade;
    for (const std::string end : {"low 0", "high 0"}) {
      const Outcome inside = scratch.run(fmt::format("python3 end.py {}{}", end, graded));
      EXPECT_EQ(inside.status, 0) << end << inside.out << inside.err;
    }
    for (const std::string end : {"low -1", "high 1"}) {
      const std::string table = scratch.run("python3 end.py " + end).out;
      const std::string rows = std::to_string(std::count(table.begin(), table.end(), '\n') - 1);
      EXPECT_THAT(scratch.run("cat" + graded, table).out, ContainsRegex("F +fail +" + rows + ' '));
    }
  }
}

TEST(Vectors, HoldTheValuesOfAnotherLibrary) {
  const Scratch scratch;
  // RC has a closed form (DLMF 19.2.18).
  scratch.write("check.py", R"(
from math import atan, sqrt
from vectors import RC_columns, RC_vectors
assert RC_columns == ("x", "y", "RC", "low", "high")
tried = [(low, atan(sqrt((y - x) / x)) / sqrt(y - x), high)
         for x, y, _, low, high in RC_vectors if 1e-30 < x < y < 1e30]
assert len(tried) > 10 and all(low <= value <= high for low, value, high in tried)
assert not any(low <= value * (1 + 1e-13) <= high for low, value, high in tried)
)");
  const Outcome outcome = scratch.run(
      "ellcheck vectors RC --points 100 --format python >vectors.py && python3 check.py");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
}

TEST(Vectors, EachFormatIsReadByItsLanguage) {
  const Scratch scratch;
  scratch.write("check.c", R"(#include "vectors.h"
int main(void) {
  for (unsigned i = 0; i < sizeof sn_vectors / sizeof *sn_vectors; ++i) {
    if (!(sn_vectors[i].low <= sn_vectors[i].sn && sn_vectors[i].sn <= sn_vectors[i].high)) return 1;
  }
  return !(E_incomplete_vectors[0].k <= 1);
})");
  const std::string vectors = "ellcheck vectors sn 'E(phi, k)' --points 40 ";
  for (const std::string type : {"float", "long-double"}) {
    const Outcome in_c = scratch.run(fmt::format(
        "{}--format c --type {} >vectors.h && cc -Wall -Werror check.c && ./a.out", vectors, type));
    EXPECT_EQ(in_c.status, 0) << in_c.err;
  }
  EXPECT_EQ(
      scratch
          .run(vectors +
               "--format json | python3 -c 'import json, sys; print(len(json.load(sys.stdin)))'")
          .out,
      "80\n");
  EXPECT_THAT(scratch.run(vectors).out, StartsWith("u,m,phi,k,sn,E,low,high\n"));
  EXPECT_THAT(scratch.run("ellcheck vectors dedekind_eta --points 2").out,
              StartsWith("tau_re,tau_im,dedekind_eta_re,dedekind_eta_im,low_re,low_im,high_re,"));
}

TEST(Vectors, BadRequestsNameTheirCause) {
  const std::vector<std::pair<std::string, std::string>> requests{
      {"", "needs a function"},
      {"snn", "did you mean 'sn'"},
      {"K K", "named twice"},
      {"K --points 0", "from 1 to 100000"},
      {"K --points 1 --type 80 --format c", "C has no type of 80 bits"},
      {"--defect 1", "go together"},
  };
  for (const auto& [words, cause] : requests) {
    const Outcome outcome = run("ellcheck vectors " + words);
    EXPECT_EQ(outcome.status, 2) << words;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

}  // namespace
}  // namespace ellcheck::testing
