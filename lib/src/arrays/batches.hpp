#pragma once

#include <initializer_list>
#include <span>

#include "elliptic/arrays.hpp"
#include "elliptic/jacobi.hpp"
#include "gradients/gradients.hpp"
#include "jacobi/prepared.hpp"
#include "quick/routines.hpp"
#include "weierstrass/evaluate.hpp"

// Functions of whole spans: vectors settle most values, and each that they leave in doubt falls
// back alone. An output may be one of the inputs. No input may be shorter than an output.

namespace elliptic::detail {

void fill_values(Routine routine, Variant variant, std::initializer_list<InputSpan> inputs,
                 OutputSpan values) noexcept;

/// Glaisher's pq.
void fill_quotients(Variant variant, InputSpan us, InputSpan ms, OutputSpan values) noexcept;

/// Each output is filled as far as it reaches.
void fill_triples(InputSpan us, AnyParameters ms, JacobiTriple<OutputSpan> values) noexcept;
void fill_triples(InputSpan us, const jacobi::Prepared& prepared,
                  JacobiTriple<OutputSpan> values) noexcept;

template <std::size_t Count>
void fill_gradients(const GradientOf& gradient, std::initializer_list<InputSpan> inputs,
                    const std::array<OutputSpan, Count>& partials) noexcept;

void fill_on_lattice(weierstrass::Function function, const weierstrass::State& state, InputSpan zs,
                     OutputSpan values) noexcept;

}  // namespace elliptic::detail
