#pragma once

#include <fcntl.h>
#include <sys/file.h>
#include <filesystem>

#include "checks/support/descriptor.hpp"

namespace ellcheck {

/// While it lives, any other lock on the folder waits. Files are replaced and not rewritten, so a
/// lock on one of them would not last. On a file system without locks, the work still goes on.
class FolderLock {
 public:
  explicit FolderLock(const std::filesystem::path& folder)
      : folder_{::open(folder.c_str(), O_RDONLY | O_CLOEXEC)} {
    ::flock(folder_.get(), LOCK_EX);
  }

 private:
  Descriptor folder_;
};

}  // namespace ellcheck
