#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "checks/model/results.hpp"

namespace ellcheck::reports {

/// Throws InputError if the folder has a page, or results, that no report wrote.
void require_free_folder(const std::filesystem::path& folder);

/// Writes index.html, report.md, results.json, tables/ and figures/, replacing each file in one
/// step. With `earlier`, the report also shows what got better and worse since those results.
/// Returns one line for each thing left out, such as figures without gnuplot. Throws RunError,
/// or InputError rather than replace a file that no report wrote.
std::vector<std::string> write_report(const Results& results, const std::filesystem::path& folder,
                                      const Results* earlier = nullptr);

}  // namespace ellcheck::reports
