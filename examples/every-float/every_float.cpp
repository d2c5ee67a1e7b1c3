// Checks std::comp_ellint_1f at every float k from -1 to 1, which takes some minutes.
// Usage: every_float FOLDER [SHARD SHARDS]. Link it with ellcheck::checks.

#include <cmath>
#include <ellcheck/checks.hpp>
#include <iostream>
#include <string>
#include <vector>

int main(int count, char** words) {
  const std::vector<std::string> arguments{words + 1, words + count};
  if (arguments.size() != 1 && arguments.size() != 3) {
    std::cerr << "usage: every_float FOLDER [SHARD SHARDS]\n";
    return 2;
  }
  ellcheck::CheckOptions options{.level = "exhaustive"};
  if (arguments.size() == 3) {
    options.shard = std::stoi(arguments[1]);
    options.shards = std::stoi(arguments[2]);
  }
  ellcheck::Implementation standard{"libstdc++"};
  standard.add("K(k)", [](float k) { return std::comp_ellint_1f(k); });
  standard.domain("K", "m", 0, 1).require("stable");
  const ellcheck::Assessment assessment{standard, options};
  assessment.write_report(arguments[0]);
  const ellcheck::GateResult gate = assessment.gate();
  std::cout << gate.text;
  return gate.passed ? 0 : 1;
}
