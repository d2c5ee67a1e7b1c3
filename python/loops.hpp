#pragma once

#include <numpy/npy_common.h>

#include <algorithm>
#include <array>
#include <cfenv>
#include <cstdint>
#include <tuple>

#include "bindings/support.hpp"

// The inner loops of the ufuncs. NumPy's last argument to a loop is the form of the parameter.

namespace elliptic::python {

using Complex = std::complex<double>;
using Form = AnyParameter::Form;
using detail::Signature;

/// NumPy hands over strided arrays, and the library takes contiguous ones: this many values at a
/// time, which stay in the cache.
inline constexpr npy_intp block = 1024;

struct Strided {
  char* first;
  npy_intp stride;

  template <class T>
  [[nodiscard]] T& at(npy_intp i) const {
    return *reinterpret_cast<T*>(first + i * stride);
  }
  [[nodiscard]] std::intptr_t address(npy_intp i) const {
    return reinterpret_cast<std::intptr_t>(first) + i * stride;
  }
};

/// How many elements of `input` may be read before the first of their values is written. A loop
/// must act as if it took one at a time: `reduce` and `accumulate` make each value the next one's
/// input.
inline npy_intp independent_elements(Strided input, Strided output, npy_intp length) {
  const auto [input_low, input_high] = std::minmax({input.address(0), input.address(length - 1)});
  const auto [low, high] = std::minmax({output.address(0), output.address(length - 1)});
  if (high < input_low || input_high < low) return block;
  if (input.stride != output.stride || input.stride == 0) return 1;
  const npy_intp offset = output.address(0) - input.address(0);
  const bool is_read_later = offset % input.stride == 0 && offset / input.stride > 0;
  return is_read_later ? offset / input.stride : block;
}

/// The library signals by NaN and infinity alone. NumPy would warn of the flags that its
/// intermediate steps raise.
inline void clear_flags() { std::feclearexcept(FE_ALL_EXCEPT); }

template <Signature Shape>
constexpr std::size_t input_count = Shape.numbers + (Shape.has_parameter ? 1 : 0);

/// Through the array form of a function.
template <class Number, class Call, Signature Shape, std::size_t Outputs, bool IsGradient = false>
void array_loop(char** arrays, const npy_intp* length, const npy_intp* strides, void* form) {
  constexpr std::size_t inputs = input_count<Shape>;
  const auto operand = [&](std::size_t a) { return Strided{arrays[a], strides[a]}; };
  npy_intp step = block;
  for (std::size_t in = 0; in < inputs; ++in) {
    for (std::size_t out = inputs; out < inputs + Outputs; ++out) {
      step = std::min(step, independent_elements(operand(in), operand(out), *length));
    }
  }

  std::array<std::array<Number, block>, inputs + Outputs> buffers;
  for (npy_intp start = 0; start < *length; start += step) {
    const npy_intp count = std::min(step, *length - start);
    const auto read = [&](std::size_t a) {
      const Strided input = operand(a);
      for (npy_intp i = 0; i < count; ++i) buffers[a][i] = input.at<Number>(start + i);
      return std::span<const Number>{buffers[a]}.first(count);
    };
    [&]<std::size_t... Out>(std::index_sequence<Out...>) {
      detail::call_with<Shape>(
          [&](auto... spans) {
            if constexpr (IsGradient) {
              Call{}(spans...,
                     std::array{std::span<Number>{buffers[inputs + Out]}.first(count)...});
            } else {
              Call{}(spans..., std::span<Number>{buffers[inputs + Out]}.first(count)...);
            }
          },
          read, [&] { return detail::parameters_in(*static_cast<Form*>(form), read(inputs - 1)); });
    }
    (std::make_index_sequence<Outputs>{});
    for (std::size_t a = inputs; a < inputs + Outputs; ++a) {
      const Strided output = operand(a);
      for (npy_intp i = 0; i < count; ++i) output.at<Number>(start + i) = buffers[a][i];
    }
  }
  clear_flags();
}

/// Through single calls. The outputs are complex, and so is the first input or each.
template <class Call, Signature Shape, std::size_t Outputs, bool Throughout>
void complex_loop(char** arrays, const npy_intp* length, const npy_intp* strides, void* form) {
  constexpr std::size_t inputs = input_count<Shape>;
  for (npy_intp i = 0; i < *length; ++i) {
    const auto operand = [&](std::size_t a) { return Strided{arrays[a], strides[a]}; };
    const auto output = [&](std::size_t k) -> Complex& {
      return operand(inputs + k).template at<Complex>(i);
    };
    const auto value = detail::call_with<Shape>(
        Call{},
        [&](auto a) {
          return operand(a)
              .template at<
                  std::conditional_t<Throughout || decltype(a)::value == 0, Complex, double>>(i);
        },
        [&] {
          using Number = const std::conditional_t<Throughout, Complex, double>;
          return detail::parameters_in(
              *static_cast<Form*>(form),
              std::span{&operand(inputs - 1).template at<Number>(i), 1})[0];
        });
    if constexpr (Outputs == 1) {
      output(0) = value;
    } else {
      std::tie(output(0), output(1), output(2)) = std::tuple{value.sn, value.cn, value.dn};
    }
  }
  clear_flags();
}

}  // namespace elliptic::python
