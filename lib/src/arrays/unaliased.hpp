#pragma once

#include <functional>
#include <initializer_list>
#include <span>
#include <vector>

namespace elliptic::detail {

/// An input that writing the outputs cannot spoil. Every loop goes forwards, and reads an element
/// before it writes that element's value. So only an output that begins inside the input, after its
/// first element, needs a copy.
template <class T>
class Unaliased {
 public:
  Unaliased(std::span<const T> input, std::initializer_list<std::span<T>> outputs) : input_{input} {
    const std::less<const T*> before;
    for (const std::span<T> output : outputs) {
      if (before(input.data(), output.data()) &&
          before(output.data(), input.data() + input.size())) {
        copy_.assign(input.begin(), input.end());
      }
    }
  }

  [[nodiscard]] std::span<const T> span() const { return copy_.empty() ? input_ : copy_; }

 private:
  std::span<const T> input_;
  std::vector<T> copy_;
};

}  // namespace elliptic::detail
