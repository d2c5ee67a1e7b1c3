#include "reports/folder.hpp"

#include <map>
#include <set>
#include <sstream>

#include "checks/model/json.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "files/formats.hpp"
#include "html/html.hpp"

#include "checks/support/folder_lock.hpp"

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

constexpr const char* list_name = ".ellcheck-files";

/// Each report keeps a list of its files, so that a user's own are never touched.
std::set<std::string> files_of_earlier_report(const fs::path& folder) {
  std::set<std::string> names;
  std::istringstream list{fs::exists(folder / list_name) ? read_text_file(folder / list_name) : ""};
  for (std::string name; std::getline(list, name);) names.insert(name);
  return names;
}

/// Results are known by their contents too, as `gate --out` and a shard write no list.
bool holds_results(const fs::path& file) {
  try {
    static_cast<void>(read_results(file.string()));
    return true;
  } catch (const InputError&) {
    return false;
  }
}

void require_ours(const fs::path& folder, const std::string& name,
                  const std::set<std::string>& earlier) {
  const fs::path file = folder / name;
  if (earlier.contains(name) || !fs::exists(fs::symlink_status(file)) ||
      (name == "results.json" && holds_results(file)))
    return;
  throw InputError{"no report wrote " + printable(file.string(), 400) +
                   ", so it is not replaced; move it, or choose another folder"};
}

std::map<std::string, std::string> files_of(const Report& report) {
  std::map<std::string, std::string> files{{"tables/overview.md", markdown_overview(report)},
                                           {"report.md", markdown_report(report)},
                                           {"index.html", html_page(report)}};
  for (const Chapter& chapter : report.chapters) {
    for (const Table& table : chapter.tables) {
      files["tables/" + table.id + ".csv"] = csv_table(table);
      files["tables/" + table.id + ".tex"] = latex_table(table, report.results->provenance);
    }
  }
  for (const Drawing* drawing : all_drawings(report))
    files["figures/" + drawing->name + ".svg"] = drawing->svg;
  return files;
}

void write_list(const fs::path& folder, const std::set<std::string>& names) {
  std::string list;
  for (const std::string& name : names) list += name + '\n';
  replace_file(folder / list_name, list);
}

}  // namespace

void require_free_folder(const fs::path& folder) {
  const std::set<std::string> earlier = files_of_earlier_report(folder);
  for (const char* name : {"index.html", "report.md", "results.json"})
    require_ours(folder, name, earlier);
}

std::vector<std::string> write_report(const Results& results, const fs::path& folder,
                                      const Results* earlier) {
  make_folder(folder);
  const FolderLock lock{folder};
  require_free_folder(folder);
  // This comes first: all the rest can be made again from it.
  replace_file(folder / "results.json", to_json(results));
  const Report report = compose_report(results, earlier);
  const std::map<std::string, std::string> files = files_of(report);
  std::set<std::string> listed = files_of_earlier_report(folder);
  std::set<std::string> written{"results.json"};
  for (const auto& [name, contents] : files) {
    require_ours(folder, name, listed);
    written.insert(name);
  }
  listed.insert(written.begin(), written.end());
  write_list(folder, listed);  // before the files, so that a killed run leaves none unlisted
  for (const auto& [name, contents] : files) {
    make_folder((folder / name).parent_path());
    replace_file(folder / name, contents);
  }
  for (const std::string& name : listed) {
    const fs::path part = fs::path{name}.parent_path();
    std::error_code ignored;
    if (!written.contains(name) && (part == "tables" || part == "figures"))
      fs::remove(folder / name, ignored);
  }
  write_list(folder, written);
  return report.omissions;
}

}  // namespace ellcheck::reports
