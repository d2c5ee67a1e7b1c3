#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include "checks/candidates/candidate.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/judge/grading/grader.hpp"
#include "checks/judge/observation.hpp"
#include "checks/model/grade.hpp"

namespace ellcheck::defects {

/// What is wrong with a value.
enum class Symptom {
  inaccurate,
  no_value,         ///< NaN, an infinity or a refusal, where the truth is finite.
  spurious_value,   ///< A number, where the function has no real value.
  missed_infinity,  ///< No infinity, where the truth is infinite or overflows.
  malfunction,
};

/// A reply with its grade.
struct Sample {
  Point point;
  Reply reply;
  Grade grade = Grade::rounded;
  double instability = 0;
  double true_size = 0;  ///< The norm of the true value; NaN if there is no real one.
  bool lost = false;     ///< It has no right digit.

  [[nodiscard]] Symptom symptom() const;
};

[[nodiscard]] Sample sample_of(const Point& point, const Reply& reply,
                               const reference::Value& truth, const Observation& seen);

/// Tells the inputs of one function apart, NaN included.
using InputBits = std::array<std::uint64_t, 9>;
[[nodiscard]] InputBits bits_of(const Point& point);

/// Every n-th of a stream of items, where n doubles whenever `capacity` is reached.
template <class Item>
class EvenSelection {
 public:
  explicit EvenSelection(std::size_t capacity) : capacity_{capacity} {}

  void offer(const Item& item) {
    if (offered_++ % stride_ != 0) return;
    items_.push_back(item);
    if (items_.size() < capacity_) return;
    for (std::size_t i = 1; 2 * i < items_.size(); ++i) items_[i] = std::move(items_[2 * i]);
    items_.resize((items_.size() + 1) / 2);
    stride_ *= 2;
  }

  [[nodiscard]] const std::vector<Item>& items() const { return items_; }

 private:
  std::size_t capacity_;
  std::size_t stride_ = 1;
  std::size_t offered_ = 0;
  std::vector<Item> items_;
};

/// At most `count` of the items, evenly spaced.
template <class Item>
[[nodiscard]] std::vector<Item> thinned(const std::vector<Item>& items, std::size_t count) {
  if (items.size() <= count) return items;
  std::vector<Item> some;
  some.reserve(count);
  for (std::size_t i = 0; i < count; ++i) some.push_back(items[i * items.size() / count]);
  return some;
}

[[nodiscard]] UnsoundSample packed(const Function& function, const Sample& sample);
/// Adds a sound sample to a list of CellSamples.
void append_packed(const Function& function, const Sample& sample, std::vector<double>& list);

/// These throw InputError if stored results are damaged.
[[nodiscard]] Sample unpacked(const Function& function, const UnsoundSample& sample,
                              const NumberType& type);
[[nodiscard]] std::vector<Sample> unpacked(const Function& function,
                                           const std::vector<double>& list, const NumberType& type);

}  // namespace ellcheck::defects
