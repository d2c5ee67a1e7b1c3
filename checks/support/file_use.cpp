#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <system_error>

#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

namespace fs = std::filesystem;

/// Whether writing `output` would replace `other`. Streams, such as /dev/null, may be shared.
bool overwrites(const fs::path& output, const fs::path& other) {
  if (output.empty() || other.empty() || output == "-" || output == "/dev/stdout") return false;
  struct stat written {};
  struct stat kept {};
  if (::stat(output.c_str(), &written) != 0) {
    std::error_code error;
    const auto resolved = [&](const fs::path& path) {
      return fs::weakly_canonical(fs::absolute(path), error);
    };
    return resolved(output) == resolved(other) && !error;
  }
  const int missing = other == "-" ? ::fstat(STDIN_FILENO, &kept) : ::stat(other.c_str(), &kept);
  return missing == 0 && S_ISREG(written.st_mode) && written.st_dev == kept.st_dev &&
         written.st_ino == kept.st_ino;
}

/// What a report may replace. The names of its tables and figures depend on the results, so all
/// those of an earlier report count.
std::vector<fs::path> report_files(const fs::path& folder) {
  if (folder.empty()) return {};
  std::vector<fs::path> files{folder / "results.json", folder / "index.html", folder / "report.md"};
  std::error_code ignored;
  if (!fs::exists(files.front(), ignored)) return files;
  for (const char* part : {"tables", "figures"}) {
    for (const auto& entry : fs::directory_iterator{folder / part, ignored}) {
      files.push_back(entry.path());
    }
  }
  return files;
}

}  // namespace

void require_safe_outputs(const FileUse& files) {
  std::vector<fs::path> written = files.outputs;
  for (const fs::path& path : report_files(files.report_folder)) written.push_back(path);
  for (std::size_t i = 0; i < written.size(); ++i) {
    const std::string name = printable(written[i].string());
    for (const fs::path& input : files.inputs) {
      if (!overwrites(written[i], input)) continue;
      throw InputError{fmt::format("writing '{}' would overwrite the input '{}'; give another name",
                                   name, printable(input.string()))};
    }
    for (std::size_t j = 0; j < i && j < files.outputs.size(); ++j) {
      if (written[j] == "-" || !overwrites(written[i], written[j])) continue;
      throw InputError{fmt::format("two outputs would be written to '{}'", name)};
    }
  }
  for (const fs::path& path : files.outputs) {
    if (path.empty() || path == "-") continue;
    if (is_directory(path)) {
      throw InputError{fmt::format("cannot write '{}': Is a directory", printable(path.string()))};
    }
    if (!exists(path)) require_writable_folder(path.parent_path());
  }
  if (!files.report_folder.empty()) require_writable_folder(files.report_folder);
}

}  // namespace ellcheck
