#include "reports/folder.hpp"

#include <fcntl.h>
#include <sys/file.h>

#include <set>
#include <sstream>

#include "checks/model/json.hpp"
#include "checks/support/descriptor.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "files/formats.hpp"
#include "html/html.hpp"

namespace ellcheck::reports {
namespace {

namespace fs = std::filesystem;

void make_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) {
    throw RunError{"cannot make the folder " + printable(folder.string()) + ": " + error.message()};
  }
}

/// The folder of one report while it is written. A second writer waits for the first.
class ReportFolder {
 public:
  explicit ReportFolder(fs::path folder) : folder_{std::move(folder)} {
    make_folder(folder_);
    lock_ = Descriptor{::open(folder_.c_str(), O_RDONLY | O_CLOEXEC)};
    ::flock(lock_.get(), LOCK_EX);  // a file system without locks still gets its report
  }

  void write(const std::string& name, std::string_view contents) {
    make_folder((folder_ / name).parent_path());
    replace_file(folder_ / name, contents);
    written_.insert(name);
  }

  /// Removes the tables and figures that the report before this one wrote and this one did not.
  /// Each report keeps a list of its files, so that a user's own are never touched.
  void finish() const {
    const fs::path list = folder_ / ".ellcheck-files";
    std::istringstream earlier{fs::exists(list) ? read_text_file(list) : ""};
    for (std::string name; std::getline(earlier, name);) {
      const fs::path part = fs::path{name}.parent_path();
      if (written_.contains(name) || (part != "tables" && part != "figures")) continue;
      std::error_code ignored;
      fs::remove(folder_ / name, ignored);
    }
    std::string names;
    for (const std::string& name : written_) names += name + '\n';
    replace_file(list, names);
  }

 private:
  fs::path folder_;
  Descriptor lock_;
  std::set<std::string> written_;
};

}  // namespace

std::vector<std::string> write_report(const Results& results, const std::filesystem::path& folder,
                                      const Results* earlier) {
  ReportFolder out{folder};
  // This comes first: all the rest can be made again from it.
  out.write("results.json", to_json(results));
  const Report report = compose_report(results, earlier);
  for (const Chapter& chapter : report.chapters) {
    for (const Table& table : chapter.tables) {
      out.write("tables/" + table.id + ".csv", csv_table(table));
      out.write("tables/" + table.id + ".tex", latex_table(table, results.provenance));
    }
    for (const Drawing& drawing : chapter.drawings) {
      out.write("figures/" + drawing.name + ".svg", drawing.svg);
    }
  }
  out.write("tables/overview.md", markdown_overview(report));
  out.write("report.md", markdown_report(report));
  out.write("index.html", html_page(report));
  out.finish();
  return report.omissions;
}

}  // namespace ellcheck::reports
