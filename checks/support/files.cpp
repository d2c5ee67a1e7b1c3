#include "checks/support/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "checks/support/descriptor.hpp"
#include "checks/support/encoding.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

std::string file_problem(std::string_view action, const std::filesystem::path& path, int code) {
  return fmt::format("cannot {} '{}': {}", action, printable(path.string()), std::strerror(code));
}

/// Writes all of `contents` through to the disk. Returns 0 or the error code.
int write_all(const Descriptor& file, std::string_view contents) {
  if (!file.is_open()) return errno;
  while (!contents.empty()) {
    const ssize_t written = ::write(file.get(), contents.data(), contents.size());
    if (written >= 0) contents.remove_prefix(written);
    if (written < 0 && errno != EINTR) return errno;
  }
  return ::fsync(file.get()) != 0 && errno != EINVAL ? errno : 0;
}

bool is_standard_output(const std::filesystem::path& path) {
  return path == "-" || path == "/dev/stdout";
}

void write_in_place(const std::filesystem::path& path, int flags, std::string_view contents) {
  std::fflush(stdout);
  const Descriptor file{is_standard_output(path)
                            ? ::dup(STDOUT_FILENO)
                            : ::open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, 0666)};
  if (const int code = write_all(file, contents); code != 0) {
    throw RunError{file_problem("write", path, code)};
  }
}

constexpr std::string_view temporary_prefix = ".ellcheck-";
constexpr std::string_view temporary_suffix = ".tmp";

/// A writer holds a lock on its temporary file, so one that can be locked has lost its writer.
void remove_abandoned_temporaries(const std::filesystem::path& folder) {
  std::error_code ignored;
  for (const auto& entry :
       std::filesystem::directory_iterator{folder.empty() ? "." : folder, ignored}) {
    const std::string name = entry.path().filename().string();
    if (!name.starts_with(temporary_prefix) || !name.ends_with(temporary_suffix)) continue;
    const Descriptor file{::open(entry.path().c_str(), O_RDWR | O_NONBLOCK | O_CLOEXEC)};
    if (file.is_open() && ::flock(file.get(), LOCK_EX | LOCK_NB) == 0) {
      ::unlink(entry.path().c_str());
    }
  }
}

/// Creates and locks a new hidden file in `folder`. If that fails, errno has the cause.
Descriptor create_temporary(const std::filesystem::path& folder, std::filesystem::path& name) {
  static std::atomic<unsigned> counter{0};
  remove_abandoned_temporaries(folder);
  while (true) {
    name = folder /
           fmt::format("{}{}-{}{}", temporary_prefix, ::getpid(), counter++, temporary_suffix);
    Descriptor file{::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)};
    if (!file.is_open() && errno != EEXIST) return file;
    if (!file.is_open()) continue;
    ::flock(file.get(), LOCK_EX);
    struct stat state {};
    // Another run may have removed it just before the lock.
    if (::fstat(file.get(), &state) != 0 || state.st_nlink > 0) return file;
  }
}

}  // namespace

std::string read_file(const std::filesystem::path& path, std::size_t limit) {
  const int file = path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) throw InputError{file_problem("read", path, errno)};
  std::string contents;
  std::array<char, 1 << 16> block{};
  int code = 0;
  while (code == 0 && contents.size() <= limit) {
    const ssize_t count = ::read(file, block.data(), block.size());
    if (count == 0) break;
    if (count > 0) contents.append(block.data(), count);
    if (count < 0 && errno != EINTR) code = errno;
  }
  ::close(file);
  if (code != 0) throw InputError{file_problem("read", path, code)};
  if (contents.size() > limit) {
    throw InputError{
        fmt::format("'{}' is larger than the limit of {} bytes", printable(path.string()), limit)};
  }
  return contents;
}

std::string read_text_file(const std::filesystem::path& path, std::size_t limit) {
  std::string raw = read_file(path, limit);
  const std::string bytes = Decoder{raw}.take_text(raw);
  if (!raw.empty()) {
    throw InputError{fmt::format("'{}' starts as UTF-16 but is damaged", printable(path.string()))};
  }
  std::string text;
  for (std::size_t at = bytes.starts_with("\xef\xbb\xbf") ? 3 : 0; at < bytes.size(); ++at) {
    if (bytes[at] != '\r') {
      text += bytes[at];
    } else if (bytes[at + 1] != '\n') {
      text += '\n';
    }
  }
  return text;
}

void replace_file(const std::filesystem::path& path, std::string_view contents) {
  struct stat old {};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  if (is_standard_output(path) || (exists && !S_ISREG(old.st_mode))) {
    return write_in_place(path, 0, contents);  // a stream is never replaced
  }
  const std::filesystem::path target = exists ? std::filesystem::canonical(path) : path;
  std::filesystem::path temporary;
  const Descriptor file = create_temporary(target.parent_path(), temporary);
  if (!file.is_open()) throw RunError{file_problem("write", path, errno)};
  if (exists) ::fchmod(file.get(), old.st_mode & 0777);
  int code = write_all(file, contents);
  if (code == 0 && ::rename(temporary.c_str(), target.c_str()) != 0) code = errno;
  if (code != 0) {
    ::unlink(temporary.c_str());
    throw RunError{file_problem("write", path, code)};
  }
}

void append_to_file(const std::filesystem::path& path, std::string_view contents) {
  write_in_place(path, O_CREAT | O_APPEND, contents);
}

void require_writable_folder(const std::filesystem::path& folder) {
  std::error_code error;
  if (!folder.empty()) std::filesystem::create_directories(folder, error);
  if (error) throw InputError{file_problem("create the folder", folder, error.value())};
  std::filesystem::path probe;
  const Descriptor file = create_temporary(folder, probe);
  if (!file.is_open()) throw InputError{file_problem("write to the folder", folder, errno)};
  ::unlink(probe.c_str());
}

}  // namespace ellcheck
