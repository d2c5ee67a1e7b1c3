#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace ellcheck {

/// The whole of a file, or of standard input for "-". Throws InputError if it cannot be read or
/// holds more than `limit` bytes.
[[nodiscard]] std::string read_file(const std::filesystem::path& path,
                                    std::size_t limit = std::size_t{256} << 20);

/// The same for a file that people edit: a byte-order mark is dropped, UTF-16 becomes UTF-8, and
/// every line ends in a bare line feed.
[[nodiscard]] std::string read_text_file(const std::filesystem::path& path,
                                         std::size_t limit = std::size_t{16} << 20);

/// Replaces a file in one step: after a kill or on a full disk, the old contents are still whole.
/// Also removes the temporary files that killed runs have left in its folder. Throws RunError.
void replace_file(const std::filesystem::path& path, std::string_view contents);

/// Adds to the end of a file, which it creates if need be. Throws RunError.
void append_to_file(const std::filesystem::path& path, std::string_view contents);

/// The files of one command. Empty paths are passed over, and "-" is a standard stream.
struct FileUse {
  std::vector<std::filesystem::path> inputs;
  std::vector<std::filesystem::path> outputs;
  std::filesystem::path report_folder;
};

/// Refuses an output that is also an input or another output, under whatever name or link. Then
/// makes the outputs' folders and tries a write in each, so that a long run does not fail at its
/// end. Throws InputError.
void require_safe_outputs(const FileUse& files);

/// Makes the folder if need be, and tries a write in it. Throws InputError.
void require_writable_folder(const std::filesystem::path& folder);

}  // namespace ellcheck
