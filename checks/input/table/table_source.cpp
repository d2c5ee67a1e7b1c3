#include "checks/input/table/table_source.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

TableSource TableSource::open(const std::string& path) {
  TableSource source;
  source.name_ = path == "-" ? "standard input" : printable(path, 400);
  source.file_ = Descriptor{path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3)
                                        : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)};
  struct stat status {};
  if (!source.file_.is_open() || fstat(source.file_.get(), &status) != 0) {
    throw InputError{fmt::format("cannot read {}: {}", source.name_, std::strerror(errno))};
  }
  if (S_ISREG(status.st_mode)) source.start_ = lseek(source.file_.get(), 0, SEEK_CUR);
  source.keeping_ = source.is_pipe();
  return source;
}

TableSource TableSource::from_text(std::string text, std::string name) {
  TableSource source;
  source.name_ = std::move(name);
  source.kept_ = std::move(text);
  source.ended_ = true;
  return source;
}

std::size_t TableSource::read(std::span<char> buffer) {
  if (!keeping_ && replayed_ < kept_.size()) {
    const auto count = kept_.copy(buffer.data(), buffer.size(), replayed_);
    replayed_ += count;
    return count;
  }
  if (!keeping_ && overflow_.is_open()) {
    if (const auto count = read_from(overflow_, buffer); count > 0) return count;
  }
  if (ended_) return 0;
  const auto count = read_from(file_, buffer);
  ended_ = count == 0;
  if (keeping_) keep({buffer.data(), count});
  return count;
}

void TableSource::rewind() {
  keeping_ = false;
  replayed_ = 0;
  if (overflow_.is_open()) lseek(overflow_.get(), 0, SEEK_SET);
  if (start_) {
    lseek(file_.get(), *start_, SEEK_SET);
    ended_ = false;
  }
}

std::size_t TableSource::read_from(const Descriptor& file, std::span<char> buffer) const {
  for (;;) {
    const auto count = ::read(file.get(), buffer.data(), buffer.size());
    if (count >= 0) return static_cast<std::size_t>(count);
    if (errno != EINTR) {
      throw InputError{fmt::format("cannot read {}: {}", name_, std::strerror(errno))};
    }
  }
}

void TableSource::keep(std::string_view bytes) {
  constexpr std::size_t kept_in_memory = std::size_t{1} << 19;
  if (kept_.size() < kept_in_memory) {
    kept_ += bytes;
    return;
  }
  if (!overflow_.is_open()) overflow_ = Descriptor::temporary();
  overflow_.append(bytes);
}

}  // namespace ellcheck
