#pragma once

#include <array>
#include <complex>
#include <cstddef>
#include <functional>
#include <limits>
#include <type_traits>
#include <utility>
#include <vector>

/// Not for users; it may change in any release.
namespace ellcheck::detail {

/// As in std::numeric_limits.
struct TypeShape {
  int precision = 53;
  long max_exponent = 1024;
};

/// significand * 2^exponent
struct Term {
  double significand = 0;
  long exponent = 0;
};

/// A value of any type. Where doubles do not hold the type, each part is a sum of terms instead.
struct Number {
  std::complex<double> value;
  std::vector<Term> real = {};
  std::vector<Term> imaginary = {};
};

using Arguments = std::array<std::complex<double>, 4>;

template <class Type, std::size_t>
using Repeated = Type;

/// How many leading arguments code that returns a complex number takes as such: the first, or all.
template <class Real, class Code, std::size_t... Rest>
constexpr std::size_t complex_arguments() {
  using Complex = std::complex<Real>;
  // Generic code is not asked, since that would compile its body for complex numbers.
  if constexpr (requires(Code code) { std::function{code}; }) {
    if (std::is_invocable_v<Code&, Complex, Repeated<Complex, Rest>...>) return 1 + sizeof...(Rest);
  }
  return 1;
}

template <class Real, bool IsComplex>
auto argument(std::complex<double> x) {
  if constexpr (IsComplex) {
    return std::complex<Real>{static_cast<Real>(x.real()), static_cast<Real>(x.imag())};
  } else {
    return static_cast<Real>(x.real());
  }
}

/// Calls the code, with its first `ComplexCount` arguments complex.
template <class Real, std::size_t ComplexCount, std::size_t... Rest, class Code>
auto call(Code& code, const Arguments& x) {
  return code(argument<Real, (0 < ComplexCount)>(x[0]),
              argument<Real, (Rest < ComplexCount)>(x[Rest])...);
}

template <class Real>
constexpr TypeShape shape_of() {
#ifdef __SIZEOF_FLOAT128__
  if constexpr (std::is_same_v<Real, __float128>)
    return {113, 16384};  // it may lack numeric_limits
  else
#endif
  {
    using Limits = std::numeric_limits<Real>;
    static_assert(Limits::is_specialized && Limits::radix == 2 && !Limits::is_integer,
                  "the type must be a binary floating-point type of fixed precision");
    return {Limits::digits, Limits::max_exponent};
  }
}

/// Takes a number apart with its own arithmetic, which is exact for these steps.
template <class Real>
std::vector<Term> terms_of(Real x) {
  constexpr int stride = 64;
  const Real big = static_cast<Real>(0x1p64);
  const auto size = [&x] { return x < Real{} ? Real(-x) : x; };
  std::vector<Term> terms;
  long exponent = 0;
  constexpr int bits_a_term = 50;
  for (int bits = 0; bits <= shape_of<Real>().precision; bits += bits_a_term) {
    for (; size() > big && Real(x / big) != x; exponent += stride) x /= big;
    for (; x != Real{} && Real(size() * big) < static_cast<Real>(1); exponent -= stride) x *= big;
    const auto leading = static_cast<double>(x);
    terms.push_back({leading, exponent});
    x -= static_cast<Real>(leading);
  }
  return terms;
}

template <class Real>
Number number_of_parts(const Real& real, const Real& imaginary) {
  if constexpr (shape_of<Real>().precision <= std::numeric_limits<double>::digits &&
                shape_of<Real>().max_exponent <= std::numeric_limits<double>::max_exponent) {
    return {{static_cast<double>(real), static_cast<double>(imaginary)}};
  } else {
    return {{}, terms_of(real), terms_of(imaginary)};
  }
}

/// How a value is judged: in its own type, or as a double if it is a whole number.
template <class Value>
struct Judged {
  using Real = std::conditional_t<std::is_integral_v<Value>, double, Value>;
  static constexpr bool is_complex = false;
  static Number number(const Value& value) {
    return number_of_parts<Real>(static_cast<Real>(value), Real{});
  }
};

template <class Part>
struct Judged<std::complex<Part>> {
  using Real = Part;
  static constexpr bool is_complex = true;
  static Number number(const std::complex<Part>& value) {
    return number_of_parts<Real>(value.real(), value.imag());
  }
};

/// A null pointer to a function that takes as many doubles as the code can, and returns its type.
template <class Code, class... Doubles>
constexpr auto called_with() {
  if constexpr (std::is_invocable_v<Code&, Doubles...>) {
    return static_cast<std::invoke_result_t<Code&, Doubles...> (*)(Doubles...)>(nullptr);
  } else {
    static_assert(sizeof...(Doubles) < 4, "the code must take one to four numbers");
    return called_with<Code, double, Doubles...>();
  }
}

}  // namespace ellcheck::detail
