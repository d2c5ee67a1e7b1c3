#pragma once

#include <string_view>
#include <utility>

namespace ellcheck {

/// An open file descriptor, closed with its owner.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_{number} {}
  Descriptor(Descriptor&& other) noexcept : number_{std::exchange(other.number_, -1)} {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() { close(); }

  /// A nameless file in TMPDIR, which no kill can leave behind. Throws RunError.
  [[nodiscard]] static Descriptor temporary();

  [[nodiscard]] int get() const { return number_; }
  [[nodiscard]] bool is_open() const { return number_ >= 0; }
  void close();
  /// Writes to a temporary file. Throws RunError.
  void append(std::string_view bytes) const;

 private:
  int number_;
};

}  // namespace ellcheck
