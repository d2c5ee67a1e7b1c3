#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "checks/support/descriptor.hpp"

namespace ellcheck {

/// The bytes of a table. They can be read twice, since what a column means depends on all of its
/// cells. What the first pass takes from a pipe is kept, in a temporary file once it is large.
class TableSource {
 public:
  /// "-" is standard input. Throws InputError.
  [[nodiscard]] static TableSource open(const std::string& path);
  [[nodiscard]] static TableSource from_text(std::string text, std::string name);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] bool is_pipe() const { return file_.is_open() && !start_; }

  /// Gives 0 at the end.
  [[nodiscard]] std::size_t read(std::span<char> buffer);
  /// Starts the second pass.
  void rewind();

 private:
  [[nodiscard]] std::size_t read_from(const Descriptor& file, std::span<char> buffer) const;
  void keep(std::string_view bytes);

  std::string name_;
  Descriptor file_;
  std::optional<std::int64_t> start_;  ///< Of a regular file.
  std::string kept_;
  Descriptor overflow_;  ///< What follows kept_.
  std::size_t replayed_ = 0;
  bool keeping_ = false;
  bool ended_ = false;  ///< A terminal says so only once.
};

}  // namespace ellcheck
