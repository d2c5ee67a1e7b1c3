#pragma once

#include <array>
#include <elliptic/elliptic.hpp>
#include <string_view>

#include "../../src/bindings/support.hpp"

// Every function that has an array form of one output, beside its single call.

namespace elliptic::testing {

/// Each function takes as many of these as it needs.
struct ArrayArguments {
  InputSpan a, b, c, d;
  AnyParameters m;
};

struct ArrayForm {
  std::string_view name;
  void (*fill)(const ArrayArguments&, OutputSpan);
  double (*single)(const ArrayArguments&, std::size_t);
};

template <detail::Signature Shape, class Call>
auto with_spans(const ArrayArguments& x, Call call) {
  const std::array spans{x.a, x.b, x.c, x.d};
  return detail::call_with<Shape>(
      call, [&](std::size_t i) { return spans[i]; }, [&] { return x.m; });
}

template <detail::Signature Shape, class Call>
constexpr ArrayForm array_form(std::string_view name, Call /*call*/) {
  return {name,
          [](const ArrayArguments& x, OutputSpan values) {
            with_spans<Shape>(x, [&](auto... spans) { Call{}(spans..., values); });
          },
          [](const ArrayArguments& x, std::size_t i) {
            return with_spans<Shape>(x, [&](auto... spans) { return Call{}(spans[i]...); });
          }};
}

inline constexpr std::array array_forms{
#define FUNCTION(name, arguments, ...) \
  array_form<detail::Signature{arguments}>(#name, ELLIPTIC_CALL(name)),
#include "../../src/bindings/functions.inc"
#undef FUNCTION
};

inline AnyParameters in_form(InputSpan values, std::size_t form) {
  const std::array<AnyParameters, 3> forms{Parameters{values}, Moduli{values}, Complements{values}};
  return forms.at(form % forms.size());
}

}  // namespace elliptic::testing
