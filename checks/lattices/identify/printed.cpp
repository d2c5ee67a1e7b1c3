#include "checks/lattices/identify/printed.hpp"

#include <cmath>

namespace ellcheck {
namespace {

bool is_whole_part(const WrittenReal& part) {
  return part.notation == WrittenReal::Notation::positional && part.last_place == 0;
}

double place_of_part(const WrittenReal& part) {
  return part.is_decimal() ? std::pow(10.0, part.last_place) : 0;
}

}  // namespace

bool is_whole(const WrittenNumber& number) {
  return is_whole_part(number.re) && (!number.im || is_whole_part(*number.im));
}

std::complex<double> last_place(const WrittenNumber& number) {
  const WrittenReal imaginary = number.im.value_or(WrittenReal{});
  const auto place = [](const WrittenReal& part, const WrittenReal& other) {
    return place_of_part(part.value == 0 && is_whole_part(part) ? other : part);
  };
  return {place(number.re, imaginary), place(imaginary, number.re)};
}

}  // namespace ellcheck
