#include <cmath>

#include "checks/model/json.hpp"
#include "checks/support/errors.hpp"
#include "matchers.hpp"
#include "sample.hpp"

namespace ellcheck::reports {
namespace {

std::string sample_with(const std::string& from, const std::string& to) {
  std::string text = to_json(sample_results());
  return text.replace(text.find(from), from.size(), to);
}

void expect_refusal(const std::string& text, const char* cause) {
  EXPECT_THAT([&] { return results_from_json(text); }, ThrowsMessage<InputError>(HasSubstr(cause)));
}

TEST(ResultsFile, TheFrozenSampleOfVersion1OpensWhole) {
  const Results stored = read_results(ELLCHECK_SOURCE_DIR "/reports/tests/samples/results-v1.json");
  Results meant = sample_results();
  meant.provenance.candidates[0].own = true;
  for (Cell& cell : meant.cells) cell.parameter = "m";
  meant.findings[0].kind = meant.findings[0].message;
  EXPECT_TRUE(to_json(stored) == to_json(meant));
  EXPECT_EQ(stored.provenance, meant.provenance);
  EXPECT_EQ(stored.cells.at(1).statistics.max, 0.5001);
  EXPECT_EQ(stored.cells.at(3).worst.at(0).error, INFINITY);
  EXPECT_TRUE(std::isnan(stored.figures.at(0).series.at(0).y.at(1)));
}

TEST(ResultsFile, DamageIsNamedWithItsPlace) {
  expect_refusal(to_json(sample_results()).substr(0, 500), "not valid JSON");
  expect_refusal("[]", "not a results.json");
  expect_refusal(sample_with("\"version\": 1", "\"version\": 2"), "use a newer one");
  expect_refusal(sample_with("\"points\":100", "\"points\":-1"),
                 "cells[0].statistics.points must be a whole number");
  expect_refusal(sample_with("\"verdict\":\"fail\"", "\"verdict\":\"ok\""),
                 "cells[3].verdict cannot be 'ok'");
  expect_refusal(sample_with("\"row\"", "\"rows\""), "cells[0].row is missing");
  expect_refusal(sample_with("sample.dn.ordinary", "sample.sn.ordinary"), "appears twice");
}

}  // namespace
}  // namespace ellcheck::reports
