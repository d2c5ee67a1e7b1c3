// Holds the reference against tables that other projects have published. They are not part of this
// project; ELLCHECK_DATA_DIR names their folder.

#include <gtest/gtest.h>

#include <cstdlib>
#include <sstream>

#include "checks/support/text.hpp"
#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

/// The accuracy that each source is known to have, by the start of the file's name.
double stated_digits(const std::string& name) {
  if (name.starts_with("boost_")) return 40;
  if (name.starts_with("welliptic_")) return 44.5;  // "about 45"
  if (name.starts_with("octave_")) return 9;
  return name.starts_with("as18_") ? 7 : 6;
}

std::string csv_cell(const std::string& line, int column) {
  std::istringstream cells{line};
  std::string cell;
  for (int i = 0; i <= column; ++i) std::getline(cells, cell, ',');
  return cell;
}

TEST(PublishedTables, AgreeWithTheReferenceToTheirStatedDigits) {
  const char* folder = std::getenv("ELLCHECK_DATA_DIR");
  if (folder == nullptr || *folder == '\0') GTEST_SKIP() << "ELLCHECK_DATA_DIR is not set";
  int columns = 0;
  for (const auto& file : std::filesystem::directory_iterator{std::filesystem::absolute(folder)}) {
    if (file.path().extension() != ".csv") continue;
    const std::string name = file.path().filename();
    const Outcome outcome = run("ellcheck grade --format csv " + shell_quote(file.path().string()));
    ASSERT_LE(outcome.status, 1) << name << ": " << outcome.err;
    std::istringstream lines{outcome.out};
    std::string line;
    std::getline(lines, line);
    ASSERT_EQ(csv_cell(line, 9) + " " + csv_cell(line, 10), "undecided digits");
    for (; std::getline(lines, line); ++columns) {
      EXPECT_EQ(csv_cell(line, 9), "0") << name << ": " << line;
      EXPECT_GE(std::stod(csv_cell(line, 10)), stated_digits(name)) << name << ": " << line;
    }
  }
  EXPECT_GT(columns, 0);
}

}  // namespace
}  // namespace ellcheck::testing
