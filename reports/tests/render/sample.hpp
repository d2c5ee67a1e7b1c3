#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "checks/model/results.hpp"

namespace ellcheck::reports {

/// A cell of 100 points with a budget of 1 ulp, which passes if `max` is within that.
[[nodiscard]] Cell sample_cell(const std::string& candidate, const std::string& function,
                               const std::string& region, double max);

/// Something of every kind, with every optional part. samples/results-v1.json holds the same.
[[nodiscard]] Results sample_results();

/// The sample, with `text` in every place that a user can name or word.
[[nodiscard]] Results results_worded(const std::string& text);

/// A report in a temporary folder, which is removed at the end.
class Written {
 public:
  explicit Written(const Results& results, const Results* earlier = nullptr);
  Written(const Written&) = delete;
  Written& operator=(const Written&) = delete;
  ~Written();

  [[nodiscard]] std::string read(const std::string& name) const;
  /// The contents of all files with this extension, end to end.
  [[nodiscard]] std::string read_all(const std::string& extension) const;
  /// Sorted, and relative to the folder.
  [[nodiscard]] std::vector<std::string> files() const;
  [[nodiscard]] const std::vector<std::string>& omissions() const { return omissions_; }

 private:
  std::filesystem::path folder_;
  std::vector<std::string> omissions_;
};

}  // namespace ellcheck::reports
