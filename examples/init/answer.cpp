// Lets ellcheck ask your functions. It names some functions, sends a CSV table of inputs, and reads
// a column for each function. The program says that it stays alive, so that one process answers
// many tables.
//
// Replace the two samples by calls of your library, in `functions`, and list the same functions in
// ellcheck.toml. `ellcheck list functions` gives the names and the order of the arguments.

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <iostream>
#include <iterator>
#include <map>
#include <sstream>
#include <string>
#include <vector>

namespace {

/// K(m) = pi / (2 AGM(1, sqrt(1 - m))), DLMF 19.8.5.
double sample_k(double m) {
  if (m == 1) return INFINITY;
  double a = 1;
  double b = std::sqrt(1 - m);
  for (int step = 0; step < 16; ++step) {
    const double mean = (a + b) / 2;
    b = std::sqrt(a) * std::sqrt(b);
    a = mean;
  }
  return std::acos(-1.0) / (2 * a);
}

/// RC(x, y) for x >= 0, by duplication until x and y agree (DLMF 19.26.25; 19.2.20 for y < 0).
double sample_rc(double x, double y) {
  if (y == 0 && x >= 0) return INFINITY;
  if (y < 0 && x >= 0) return std::sqrt(x) / std::sqrt(x - y) * sample_rc(x - y, -y);
  for (int step = 0; step < 40; ++step) {
    const double lambda = 2 * std::sqrt(x) * std::sqrt(y) + y;
    x = (x + lambda) / 4;
    y = (y + lambda) / 4;
  }
  return 1 / std::sqrt(y);
}

using Row = std::vector<double>;

/// By name and columns. Pass each number on unchanged.
const std::map<std::string, std::function<double(const Row&)>> functions{
    {"K(m)", [](const Row& a) { return sample_k(a[0]); }},
    {"RC(x,y)", [](const Row& a) { return sample_rc(a[0], a[1]); }},
};

double answer(const std::string& name, const std::string& columns, const Row& row) {
  const auto found = functions.find(name + '(' + columns + ')');
  if (found == functions.end()) {
    std::cerr << "no " << name << " of " << columns << '\n';
    std::exit(2);
  }
  try {
    return found->second(row);
  } catch (...) {  // an error at one input must not cost the others their values
    return NAN;
  }
}

/// Up to the end of the input, or to a line that starts with "end", which it repeats.
void answer_table(const std::vector<std::string>& names) {
  const auto end_of = [&](const std::string& name) { return &name == &names.back() ? '\n' : ','; };
  std::string columns;
  std::getline(std::cin, columns);
  for (const std::string& name : names) std::printf("%s%c", name.c_str(), end_of(name));
  for (std::string line; std::getline(std::cin, line);) {
    if (line.rfind("end", 0) == 0) {
      std::puts(line.c_str());
      break;
    }
    Row row;
    std::istringstream cells{line};
    for (std::string cell; std::getline(cells, cell, ',');) {
      row.push_back(std::strtod(cell.c_str(), nullptr));
    }
    for (const std::string& name : names)
      std::printf("%.17g%c", answer(name, columns, row), end_of(name));
  }
  std::fflush(stdout);
}

}  // namespace

int main(int count, char** arguments) {
  std::puts("# ellcheck: stays alive");
  if (count > 1) answer_table({arguments + 1, arguments + count});
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream names{line};
    answer_table({std::istream_iterator<std::string>{names}, {}});
  }
}
