#include "checks/catalogue/regions/crossing.hpp"

#include <algorithm>

#include "checks/catalogue/regions/draw.hpp"
#include "checks/catalogue/regions/special_values.hpp"

namespace ellcheck::regions {
namespace {

std::size_t least_prime_from(std::size_t number) {
  for (std::size_t divisor = 2; divisor * divisor <= number; ++divisor) {
    if (number % divisor == 0) return least_prime_from(number + 1);
  }
  return number;
}

/// The kind that coordinate j has at a point. For a prime p, the p^2 rows (a + j b) mod p are an
/// orthogonal array: any two columns hold each pair once. The term in j^2 keeps that, and gives
/// each round other triples.
std::size_t kind_at(std::size_t point, std::size_t j, std::size_t prime) {
  const std::size_t a = point / prime % prime;
  const std::size_t b = point % prime;
  const std::size_t round = point / (prime * prime);
  return (a + j * b + j * j * round) % prime;
}

}  // namespace

std::optional<Region> crossed_region(const Group& group) {
  const std::vector<Kinds> coordinates = coordinates_of(*group.functions().front(), group.complex);
  if (coordinates.size() < 2) return std::nullopt;
  std::size_t most = coordinates.size();
  for (const Kinds& kinds : coordinates) most = std::max(most, kinds.size());
  const auto fill = [&coordinates, prime = least_prime_from(most)](std::size_t first,
                                                                   std::size_t end) -> Fill {
    return [=](Draw& draw) {
      for (std::size_t j = first; j < end; ++j) {
        coordinates[j][kind_at(draw.index, j, prime) % coordinates[j].size()](draw);
      }
    };
  };
  return Region{.name = "crossed",
                .description =
                    "each argument at, beside, between and beyond its special values, "
                    "in every pairing with each other argument",
                .setting = fill(0, 1),
                .arguments = fill(1, coordinates.size()),
                .weight = 2,
                .since = 3,
                .round = least_prime_from(most) * least_prime_from(most)};
}

}  // namespace ellcheck::regions
