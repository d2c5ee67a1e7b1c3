#include "checks/support/descriptor.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <string>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

Descriptor Descriptor::temporary() {
  const char* chosen = std::getenv("TMPDIR");
  const std::string folder = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
  std::string path = folder + "/ellcheck-XXXXXX";
  Descriptor file{mkstemp(path.data())};
  if (!file.is_open()) {
    throw RunError{fmt::format("cannot make a temporary file in {}: {}; set TMPDIR",
                               printable(folder), std::strerror(errno))};
  }
  unlink(path.c_str());
  fcntl(file.get(), F_SETFD, FD_CLOEXEC);
  return file;
}

void Descriptor::close() {
  if (is_open()) ::close(std::exchange(number_, -1));
}

void Descriptor::append(std::string_view bytes) const {
  while (!bytes.empty()) {
    const auto written = write(number_, bytes.data(), bytes.size());
    if (written < 0 && errno == EINTR) continue;
    if (written < 0) {
      throw RunError{
          fmt::format("cannot write a temporary file: {}; set TMPDIR", std::strerror(errno))};
    }
    bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

}  // namespace ellcheck
