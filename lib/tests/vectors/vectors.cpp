// Succeeds if the arrays run on vectors here. Their bits cannot show that, since a value that the
// vectors leave in doubt is computed again alone.

#include "arrays/vectors.hpp"

#include <algorithm>
#include <cstdio>

int main() {
  using namespace elliptic::detail;
  const VectorKernels* const kernels = vector_kernels();
  if (kernels == nullptr) {
    std::puts("the library has no vectors for this processor");
    return 1;
  }
  std::array<double, Batch::capacity> xs{};
  for (std::size_t i = 0; i < xs.size(); ++i) xs[i] = static_cast<double>(i + 1) / 300;
  Batch batch{xs.size(), {xs.data(), xs.data()}};
  const auto settles_most = [&](const char* name) {
    const auto settled = std::ranges::count_if(batch.results[0], [](double x) { return x > 0; });
    std::printf("vectors settle %td of %zu values of %s\n", settled, xs.size(), name);
    return 10 * settled > 9 * std::ssize(xs);
  };
  kernels->quotient({}, batch);
  if (!settles_most("sn")) return 1;
  kernels->values.at(static_cast<std::size_t>(Routine::incomplete_f))({}, batch);
  return settles_most("F") ? 0 : 1;
}
