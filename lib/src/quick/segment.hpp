#pragma once

#include <array>
#include <cstddef>

#include "arithmetic/double_double.hpp"

// K(m), E(m) and C(m) = (2D - K)/m as piecewise polynomials in m1 = 1 - m, and RC(1, y) in y.
// lib/tools/polynomial_tables.py writes the tables.

namespace elliptic::detail {

/// A polynomial of degree 11 in the distance from the centre of a segment.
struct alignas(64) Segment {
  DoubleDouble value;
  DoubleDouble slope;
  double centre;
  double fit_error;  ///< A bound on the absolute error, if the higher coefficients were exact.
  std::array<double, 10> higher;
};

inline constexpr int segment_bits = 3;  // Eight segments an octave.

/// The segments are equal parts of the octaves of x times this. So x = 1, the most used argument,
/// lies at a centre, where the error is least.
inline constexpr double segment_stretch = 17.0 / 16;

template <int FirstOctave, int EndOctave>
struct SegmentTable {
  std::array<Segment, std::size_t{EndOctave - FirstOctave} << segment_bits> segments;
};

extern const SegmentTable<-8, 2> k_table;
extern const SegmentTable<-8, 2> e_table;
extern const SegmentTable<-8, 1> c_table;
extern const SegmentTable<-10, 10> rc_table;

}  // namespace elliptic::detail
