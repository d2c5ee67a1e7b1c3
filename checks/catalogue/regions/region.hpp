#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checks/catalogue/function.hpp"
#include "checks/model/cell.hpp"

namespace ellcheck::regions {

struct Draw;

/// Draws one number. It may look at the arguments that are drawn already: those after its own.
using Values = std::function<double(Draw&)>;

/// Writes some of a point's arguments.
using Fill = std::function<void(Draw&)>;

/// A set of inputs, declared as data. Baselines store its name and the errors at its points, so
/// different sampling needs a different name.
struct Region {
  std::string name;
  std::string description;
  Fill setting;       ///< The parameter or the lattice, which a run of points shares; may be empty.
  Fill arguments;     ///< The others; may be empty.
  double weight = 1;  ///< Its number of points, relative to the group's.
  /// In place of sampling, every combination of these: one list an argument, then one for the
  /// imaginary part in a complex group.
  std::vector<std::vector<double>> grid;
  /// The region is about this form of the parameter, so it is not converted for a candidate.
  std::optional<ParameterForm> form;
  bool may_refuse = false;  ///< Beyond the limits: NaN or a refusal is fine, a wrong number is not.
  bool diagnostic = false;  ///< Tame enough to look for the usual mistakes in.
  Section section = Section::regions;
  std::uint64_t since = 1;  ///< The revision of the checks that added it.
  /// Every argument is complex. Only the candidates that offer that are asked.
  bool complex_throughout = false;
  /// If not 0, the points come in rounds of this many, and every level runs whole rounds.
  std::size_t round = 0;
  /// If set, the points that it refuses are not judged.
  std::function<bool(const Point&)> admits;
};

/// Functions with the same arguments, which share points and the reference's work.
struct Group {
  std::string title;
  std::vector<std::string_view> function_ids;
  bool complex = false;
  std::size_t points = 0;  ///< In each region, at the standard level.
  std::vector<Region> regions;

  [[nodiscard]] Functions functions() const;
};

/// Whether the point lies as many periods out as those of the regions in which a candidate may
/// refuse.
[[nodiscard]] bool is_beyond_limits(const Function& function, const Point& point);

/// Every group, in the order of the report.
[[nodiscard]] const std::vector<Group>& groups();

[[nodiscard]] std::vector<Group> jacobi_groups();
[[nodiscard]] std::vector<Group> weierstrass_groups();
[[nodiscard]] std::vector<Group> legendre_groups();
[[nodiscard]] std::vector<Group> inverse_groups();
[[nodiscard]] std::vector<Group> carlson_groups();
[[nodiscard]] std::vector<Group> theta_groups();
[[nodiscard]] std::vector<Group> tau_groups();
/// Adds the regions that are complex throughout.
void add_complex_regions(std::vector<Group>& all);
/// Adds a group for the derivatives of each real one.
void add_derivative_groups(std::vector<Group>& all);

}  // namespace ellcheck::regions
