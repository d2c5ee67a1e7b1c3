#include "checks/input/table/input_value.hpp"

#include "checks/support/text.hpp"

namespace ellcheck {

bool TypedFormula::names_degrees() const {
  return text.find("deg") != text.npos || text.find("\u00b0") != text.npos;
}

std::string InputPart::text() const { return digits.empty() ? format_exactly(value) : digits; }

std::complex<double> InputValue::value() const {
  constexpr reference::Bits bits = 128;  // so that rounding twice is as good as once
  return degrees ? exact(bits).rounded(bits).to_double() : std::complex{re.value, im.value};
}

reference::Exact InputValue::exact(reference::Bits bits) const {
  if (formula) return formula->value(bits);
  const auto part = [](const InputPart& x) {
    return x.digits.empty() ? reference::ExactReal{x.value}
                            : exact_value(read_real(x.digits).value());
  };
  const reference::Exact written{part(re), part(im)};
  return degrees ? written * radians_per_degree(bits + 2) : written;
}

reference::Real radians_per_degree(reference::Bits bits) { return reference::Real::pi(bits) / 180; }

}  // namespace ellcheck
