#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace ellcheck {

/// Keeps evenly spaced items of a stream of unknown length: at least half of `most`, or all.
template <class Item>
class EvenSample {
 public:
  /// `most` is even.
  explicit EvenSample(std::size_t most) : most_{most} {}

  /// Calls `make` only if the item is to be kept.
  template <class Make>
  void offer(const Make& make) {
    if (offered_++ % stride_ != 0) return;
    items_.push_back(make());
    if (items_.size() < most_) return;
    for (std::size_t i = 1; 2 * i < most_; ++i) items_[i] = std::move(items_[2 * i]);
    items_.resize(most_ / 2);
    stride_ *= 2;
  }

  [[nodiscard]] const std::vector<Item>& items() const { return items_; }

 private:
  std::size_t most_;
  std::vector<Item> items_;
  std::uint64_t stride_ = 1;
  std::uint64_t offered_ = 0;
};

}  // namespace ellcheck
