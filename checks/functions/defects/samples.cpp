#include "checks/functions/defects/samples.hpp"

#include <bit>
#include <cmath>
#include <span>

#include "checks/catalogue/known_types.hpp"
#include "checks/judge/error.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck::defects {
namespace {

// A packed point is the form of its parameter, the number of its complex arguments, and the
// arguments. The complex ones come first, and have two parts.

void append_point(const Function& function, const Point& point, std::vector<double>& list) {
  list.push_back(static_cast<double>(point.form));
  std::size_t complex = function.arguments.size();
  while (complex > 0 && !point.is_complex(complex - 1)) --complex;
  list.push_back(static_cast<double>(complex));
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    list.push_back(point.at(i).real());
    if (i < complex) list.push_back(point.at(i).imag());
  }
}

/// Removes the first number of the list.
double take_number(std::span<const double>& list) {
  if (list.empty()) throw InputError{"damaged results: a list of samples ends too soon"};
  const double number = list.front();
  list = list.subspan(1);
  return number;
}

std::size_t take_count(std::span<const double>& list, std::size_t most) {
  const double count = take_number(list);
  if (!(count >= 0 && count <= static_cast<double>(most))) {
    throw InputError{"damaged results: a sample is no point of its function"};
  }
  return static_cast<std::size_t>(count);
}

Point take_point(const Function& function, std::span<const double>& list) {
  Point point{.form = parameter_forms.at(take_count(list, parameter_forms.size() - 1))};
  const std::size_t complex = take_count(list, function.arguments.size());
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    point.arguments.at(i) = take_number(list);
    if (i < complex) point.set(i, {point.arguments[i], take_number(list)});
  }
  return point;
}

/// The norm, which is infinite exactly if it overflows the type.
double size_in(const NumberType& type, const reference::Complex& z) {
  if (type == NumberType{}) return std::abs(z.to_double());
  const reference::Real norm = type.nearest(abs(z));
  return norm.is_inf() ? INFINITY : std::fmin(norm.to_double(), DBL_MAX);
}

}  // namespace

Sample sample_of(const Point& point, const Reply& reply, const reference::Value& truth,
                 const Observation& seen) {
  const bool exists = !truth.value.is_nan() && (point.is_complex() || truth.value.is_real());
  return {point,
          reply,
          seen.counted_grade().value(),
          seen.instability,
          exists ? size_in(point.type, truth.value) : NAN,
          has_no_right_digit(seen, point.type)};
}

InputBits bits_of(const Point& point) {
  InputBits bits{static_cast<std::uint64_t>(point.form)};
  for (std::size_t i = 0; i < point.arguments.size(); ++i) {
    bits.at(2 * i + 1) = std::bit_cast<std::uint64_t>(point.at(i).real());
    bits.at(2 * i + 2) = std::bit_cast<std::uint64_t>(point.at(i).imag());
  }
  return bits;
}

Symptom Sample::symptom() const {
  if (reply.malfunction) return Symptom::malfunction;
  if (std::isinf(true_size)) return Symptom::missed_infinity;
  if (std::isnan(true_size)) {
    return std::isnan(std::abs(reply.value)) ? Symptom::no_value : Symptom::spurious_value;
  }
  return std::isinf(instability) ? Symptom::no_value : Symptom::inaccurate;
}

UnsoundSample packed(const Function& function, const Sample& sample) {
  UnsoundSample stored{.real = sample.reply.value.real(),
                       .imaginary = sample.reply.value.imag(),
                       .refusal = sample.reply.refusal,
                       .malfunction = sample.reply.malfunction,
                       .true_size = sample.true_size,
                       .grade = sample.grade,
                       .instability = sample.instability,
                       .lost = sample.lost};
  append_point(function, sample.point, stored.input);
  if (const auto& wide = sample.reply.wide) {
    const int digits = digits_of(sample.point.type);
    stored.wide = {to_text(wide->re, digits), to_text(wide->im, digits)};
  }
  return stored;
}

void append_packed(const Function& function, const Sample& sample, std::vector<double>& list) {
  append_point(function, sample.point, list);
  list.push_back(sample.true_size);
}

Sample unpacked(const Function& function, const UnsoundSample& sample, const NumberType& type) {
  std::span<const double> input = sample.input;
  Sample whole{take_point(function, input),
               {{sample.real, sample.imaginary}, sample.refusal, sample.malfunction},
               sample.grade,
               sample.instability,
               sample.true_size,
               sample.lost};
  whole.point.type = type;
  if (sample.wide.size() == 2) {
    const auto real = read_in_type(sample.wide[0], type);
    const auto imaginary = read_in_type(sample.wide[1], type);
    if (!real || !imaginary) throw InputError{"damaged results: a sample's value is no number"};
    whole.reply = Reply::of({*real, *imaginary}, type);
  }
  return whole;
}

std::vector<Sample> unpacked(const Function& function, const std::vector<double>& list,
                             const NumberType& type) {
  std::vector<Sample> samples;
  for (std::span<const double> rest = list; !rest.empty();) {
    samples.push_back({.point = take_point(function, rest), .true_size = take_number(rest)});
    samples.back().point.type = type;
  }
  return samples;
}

}  // namespace ellcheck::defects
