#include "checks/catalogue/regions/complex_values.hpp"

#include <cstdint>
#include <utility>

namespace ellcheck::regions {

ComplexValues with_parts(Values real, Values imaginary) {
  return [real = std::move(real), imaginary = std::move(imaginary)](Draw& draw) {
    return std::complex<double>{real(draw), imaginary(draw)};
  };
}

ComplexValues constant(double real, double imaginary) {
  return with_parts(exactly(real), exactly(imaginary));
}

ComplexValues in_square(double size) {
  return with_parts(between(-size, size), between(-size, size));
}

ComplexValues complex_argument(std::size_t index) {
  return [=](Draw& draw) { return draw.point.at(index); };
}

ComplexValues either_of(std::vector<ComplexValues> choices) {
  return [choices = std::move(choices)](Draw& draw) {
    return choices[draw.random.integer(0, static_cast<std::int64_t>(choices.size()) - 1)](draw);
  };
}

ComplexValues complex_sum(ComplexValues first, ComplexValues second) {
  return [first = std::move(first), second = std::move(second)](Draw& draw) {
    const std::complex<double> z = first(draw);
    return z + second(draw);
  };
}

ComplexValues complex_product(ComplexValues first, ComplexValues second) {
  return [first = std::move(first), second = std::move(second)](Draw& draw) {
    const std::complex<double> z = first(draw);
    const std::complex<double> w = second(draw);
    // Spelt out, since the rounding of a complex product differs between compilers.
    return std::complex<double>{z.real() * w.real() - z.imag() * w.imag(),
                                z.real() * w.imag() + z.imag() * w.real()};
  };
}

ComplexValues scaled(Values factor, ComplexValues values) {
  return complex_product(with_parts(std::move(factor), exactly(0)), std::move(values));
}

Fill complex_arguments(std::size_t first, std::vector<ComplexValues> values) {
  return [first, values = std::move(values)](Draw& draw) {
    for (std::size_t i = values.size(); i-- > 0;) draw.point.set(first + i, values[i](draw));
  };
}

}  // namespace ellcheck::regions
