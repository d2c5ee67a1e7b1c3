#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <embedded/starter_files.hpp>
#include <filesystem>
#include <memory>

#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "command.hpp"

namespace ellcheck::cli {
namespace {

struct Language {
  std::string_view name;
  std::string_view adaptor;  ///< A file of examples/init/.
  std::string_view build;    ///< Run in the project's folder.
  std::string_view run;      ///< Run in the adaptor's folder.
};

constexpr std::array<Language, 6> languages{{
    {"c", "answer.c", "cc -O2 ellcheck/answer.c -o ellcheck/answer -lm", "./answer"},
    {"c++", "answer.cpp", "c++ -O2 ellcheck/answer.cpp -o ellcheck/answer", "./answer"},
    {"python", "answer.py", "", "python3 answer.py"},
    {"fortran", "answer.f90", "gfortran -O2 ellcheck/answer.f90 -o ellcheck/answer", "./answer"},
    {"javascript", "answer.mjs", "", "node answer.mjs"},
    {"octave", "answer.m", "", "octave-cli --norc --no-history answer.m"},
}};

std::vector<std::string> language_names() {
  std::vector<std::string> names;
  names.reserve(languages.size());
  for (const Language& known : languages) names.emplace_back(known.name);
  return names;
}

/// A file of examples/init/ for this language. A line whose placeholder is empty is left out.
std::string starter_file(std::string_view name, const Language& language) {
  const auto files = embedded::starter_files();
  std::string text{std::find_if(files.begin(), files.end(), [&](const auto& file) {
                     return file.first == name;
                   })->second};
  for (const auto& [mark, value] :
       {std::pair<std::string_view, std::string_view>{"@RUN@", language.run},
        {"@BUILD@", language.build}}) {
    const std::size_t at = text.find(mark);
    if (at == std::string::npos) continue;
    const std::size_t start = value.empty() ? text.rfind('\n', at) : at;
    text.replace(start, at + mark.size() - start, value);
  }
  return text;
}

Exit run_init(const std::string& name, const std::filesystem::path& folder) {
  const auto* language = std::find_if(languages.begin(), languages.end(),
                                      [&](const Language& known) { return known.name == name; });
  if (language == languages.end()) {
    throw InputError{"init needs the language of your functions: " + join(language_names(), ", ")};
  }
  const std::array<std::pair<std::filesystem::path, std::string_view>, 3> files{{
      {folder / "ellcheck" / language->adaptor, language->adaptor},
      {folder / "ellcheck" / "ellcheck.toml", "ellcheck.toml"},
      {folder / ".github" / "workflows" / "ellcheck.yml", "workflow.yml"},
  }};
  for (const auto& [path, source] : files) {
    std::error_code unreadable;
    if (exists(symlink_status(path, unreadable))) {
      throw InputError{
          fmt::format("{} is there already, so nothing was written; move it, or give --out",
                      printable(path.string(), 400))};
    }
  }
  for (const auto& [path, source] : files) require_writable_folder(path.parent_path());
  for (const auto& [path, source] : files) {
    replace_file(path, starter_file(source, *language));
    fmt::print("wrote {}\n", path.string());
  }
  fmt::print("\nTry the gate on the two sample functions{}:\n",
             folder.empty() ? "" : ", in " + folder.string());
  if (!language->build.empty()) fmt::print("  {}\n", language->build);
  fmt::print(
      "  ellcheck gate\n"
      "Then call your own functions in ellcheck/{}, and list them in the settings.\n",
      language->adaptor);
  return Exit::passed;
}

const Registration init_command{{
    "init",
    "Write an adaptor, a settings file and a CI job that gate your own functions",
    {"ellcheck init python", "ellcheck init c --out my-project"},
    [](Options& options) -> Action {
      const auto language = std::make_shared<std::string>();
      const auto folder = std::make_shared<std::string>();
      options.choice("language", language_names(), *language, "The language of your functions");
      options.option("--out", "DIR", *folder, "Your project's folder, if not this one");
      return [language, folder] { return run_init(*language, *folder); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
