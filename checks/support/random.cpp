#include "checks/support/random.hpp"

#include <bit>
#include <cmath>

namespace ellcheck {
namespace {

/// Numbers the doubles in their order, with both zeros at 0.
std::int64_t ordinal_of(double value) {
  const auto magnitude = std::bit_cast<std::int64_t>(std::fabs(value));
  return value < 0 ? -magnitude : magnitude;
}

double double_at(std::int64_t ordinal) {
  return ordinal < 0 ? -std::bit_cast<double>(-ordinal) : std::bit_cast<double>(ordinal);
}

}  // namespace

std::uint64_t digest(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  return hash;
}

Random::Random(std::uint64_t seed, std::string_view stream) : engine_{seed ^ digest(stream)} {}

double Random::uniform(double low, double high) {
  // All 64 bits are used, so that values near 0 have full significands too.
  const double offset = static_cast<double>(static_cast<std::int64_t>(engine_())) * 0x1p-64;
  return std::fmin(std::fmax((low / 2 + high / 2) + offset * (high - low), low), high);
}

double Random::log_uniform(double low, double high) {
  return double_at(integer(ordinal_of(low), ordinal_of(high)));
}

std::int64_t Random::integer(std::int64_t low, std::int64_t high) {
  const std::uint64_t width = static_cast<std::uint64_t>(high) - static_cast<std::uint64_t>(low);
  const std::uint64_t mask = width == 0 ? 0 : ~std::uint64_t{0} >> std::countl_zero(width);
  std::uint64_t offset = engine_() & mask;
  while (offset > width) offset = engine_() & mask;
  return static_cast<std::int64_t>(static_cast<std::uint64_t>(low) + offset);
}

double Random::either_sign(double magnitude) { return integer(0, 1) == 0 ? magnitude : -magnitude; }

double step(double value, std::int64_t steps) { return double_at(ordinal_of(value) + steps); }

}  // namespace ellcheck
