#pragma once

#include <stdexcept>

namespace ellcheck {

/// The user's input is wrong. The message is one line that names the cause. Exit status 2.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The input is right but the work could not be done: a full disk, say. Exit status 3.
class RunError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace ellcheck
