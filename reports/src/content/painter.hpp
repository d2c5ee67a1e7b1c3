#pragma once

#include <optional>

#include "content/report.hpp"

namespace ellcheck::reports {

/// Has gnuplot draw a report's figures, and notes those that it cannot.
class Painter {
 public:
  explicit Painter(Report& report) : report_{&report} {}

  /// The figure must outlive the report.
  [[nodiscard]] std::optional<Drawing> draw(const Figure& figure, std::string_view settings = "");
  /// For a figure that is made from the results. The report keeps it.
  [[nodiscard]] std::optional<Drawing> draw_own(Figure figure, std::string_view settings = "");
  /// For one that is drawn already, and only needs a title and a file.
  [[nodiscard]] Drawing frame(Figure figure, std::string svg, std::vector<std::string> panels);
  void finish() const;

 private:
  Report* report_;
  UniqueNames names_;
  std::size_t lacking_ = 0;
};

}  // namespace ellcheck::reports
