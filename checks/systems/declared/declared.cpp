#include "checks/systems/declared/declared.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <mutex>

#include <fmt/format.h>

#include "checks/formula/evaluation/constant.hpp"
#include "checks/formula/language/tree.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/systems/declared/system_file.hpp"

namespace ellcheck {
namespace {

using reference::Real;
using reference::ode::DenseSolution;
using SharedEquations = std::shared_ptr<const Equations>;

/// In about microseconds. A rough run gets about as far as a settled one.
constexpr double settled_work = 2e7;
constexpr double rough_work = 5e5;

std::vector<Real> parameters_in(const Equations& equations, const MotionValues& values) {
  std::vector<Real> parameters;
  for (const auto& parameter : equations.text().parameters)
    parameters.emplace_back(values.at(parameter.name), 53);
  return parameters;
}

double start_time(const Equations& equations, const MotionValues& values) {
  return equations.mentions_time() && values.contains("t0") ? values.at("t0") : 0;
}

reference::ode::Problem ode_problem(const Equations& equations, const MotionValues& values) {
  std::vector<Real> start;
  for (const auto& column : equations.columns())
    start.emplace_back(values.at(column.name + "0"), 53);
  return equations.problem(parameters_in(equations, values), start,
                           {start_time(equations, values), 53});
}

void require_finite_rates(const Equations& equations, const reference::ode::Problem& problem) {
  std::vector<double> start(problem.start.size());
  std::vector<double> rates(equations.columns().size());
  reference::ode::PlainTerms{problem.start, 0}.evaluate({}, start);
  reference::ode::PlainTerms{problem.rates, start.size()}.evaluate(start, rates);
  for (std::size_t i = 0; i < rates.size(); ++i) {
    if (std::isfinite(rates[i])) continue;
    throw std::invalid_argument{
        fmt::format("{} has no finite real value at this start", equations.columns()[i].rate)};
  }
}

ClosedMotion integrated_motion(const SharedEquations& equations, const MotionValues& values,
                               DenseSolution::Care care, reference::ode::Allowance allowance) {
  const reference::ode::Problem problem = ode_problem(*equations, values);
  require_finite_rates(*equations, problem);
  const auto solution = std::make_shared<const DenseSolution>(problem, care, allowance);
  std::vector<double> start;
  for (const auto& column : equations->columns()) start.push_back(values.at(column.name + "0"));
  const auto state = [solution, start](Instant instant) {
    std::vector<double> row = instant.t == 0 ? start : solution->at(instant.t);
    row.resize(start.size());
    return row;
  };
  const auto end_before = [solution, equations](double time,
                                                double t0) -> std::optional<MotionEnd> {
    const auto stop = time == 0 ? std::nullopt : solution->stop_before(time);
    if (!stop) return std::nullopt;
    return MotionEnd{stop->cause == reference::ode::Stop::Cause::blow_up,
                     equations->describe(*stop, t0)};
  };
  const std::array unbounded{-HUGE_VAL, HUGE_VAL};
  return {{.regime = "integrated",
           .period = HUGE_VAL,
           .turning_points = unbounded,
           .lifetime = unbounded},
          state,
          state,
          end_before};
}

/// A conserved quantity, compiled for the parameters that it was last asked with.
class CompiledQuantity {
 public:
  CompiledQuantity(SharedEquations equations, const Equations::Quantity& quantity)
      : equations_{std::move(equations)}, quantity_{&quantity} {}

  double operator()(const MotionValues& given, std::span<const double> columns) {
    const std::scoped_lock lock{mutex_};
    if (!terms_ || given != given_) {
      given_ = given;
      const auto term = equations_->term_of(*quantity_, parameters_in(*equations_, given));
      terms_.emplace(std::span{&term, 1}, quantity_->columns.size());
    }
    double value = 0;
    terms_->evaluate(columns.first(quantity_->columns.size()), {&value, 1});
    return value;
  }

 private:
  SharedEquations equations_;
  const Equations::Quantity* quantity_;
  std::mutex mutex_;
  MotionValues given_;
  std::optional<reference::ode::PlainTerms> terms_;
};

std::shared_ptr<const MotionSystem> system_of(const SharedEquations& equations) {
  auto system = std::make_shared<MotionSystem>();
  system->name = system->title = equations->text().name;
  system->declared = equations;
  for (const auto& [name, value] : equations->text().parameters) {
    system->parameters.push_back(
        {name, value.text.empty()
                   ? std::nullopt
                   : std::optional{audit::constant_value(value.text, 128).re.to_double()}});
  }
  for (const Equations::Column& column : equations->columns()) {
    system->columns.push_back(column.name);
    system->parameters.push_back({column.name + "0"});
  }
  if (equations->mentions_time()) system->parameters.push_back({"t0", 0});
  system->state_columns = system->columns;
  for (const Equations::Quantity& quantity : equations->conserved()) {
    system->conserved.push_back(
        {quantity.name, quantity.columns,
         [compiled = std::make_shared<CompiledQuantity>(equations, quantity)](
             const MotionValues& given, std::span<const double> y) {
           return (*compiled)(given, y);
         }});
  }
  system->solve = [equations](const MotionValues& values, elliptic::MotionForm,
                              const MotionKernels&) {
    return integrated_motion(equations, values, DenseSolution::Care::settled,
                             {.work = settled_work});
  };
  system->solve_roughly = [equations](const MotionValues& values, std::size_t most_steps) {
    return integrated_motion(equations, values, DenseSolution::Care::rough,
                             {most_steps, rough_work});
  };
  return system;
}

}  // namespace

std::shared_ptr<const MotionSystem> declare_system(const SystemText& text) {
  return system_of(std::make_shared<const Equations>(text));
}

std::shared_ptr<const MotionSystem> find_system(const std::string& name_or_file) {
  const bool is_built_in =
      std::ranges::count(motion_systems(), name_or_file, &MotionSystem::name) > 0;
  std::error_code unreadable;
  if (!is_built_in && (name_or_file.find_first_of("./") != std::string::npos ||
                       std::filesystem::is_regular_file(name_or_file, unreadable)))
    return system_of(read_system(name_or_file));
  // It lives as long as the program, so the pointer owns nothing.
  return {std::shared_ptr<void>{}, &motion_system_named(name_or_file)};
}

std::vector<std::string> with_own_start_names(const std::map<std::string, std::string>& aliases,
                                              std::span<const std::string> words) {
  std::vector<std::string> renamed{words.begin(), words.end()};
  for (const auto& [alias, column] : aliases) {
    for (std::string& word : renamed) {
      if (word.starts_with(alias + "0=")) word.replace(0, alias.size(), column);
    }
  }
  return renamed;
}

SystemText first_order_text(const MotionSystem& declared) {
  const Equations& equations = *declared.declared;
  SystemText text = equations.text();
  text.equations.clear();
  auto definitions = equations.definitions();
  for (const Equations::Column& column : equations.columns()) {
    const auto rate = definitions.extract(column.rate);
    text.equations.push_back(
        {column.name + "' = " + (rate ? native_text(*rate.mapped().value.syntax) : column.rate)});
  }
  for (const auto& [name, definition] : definitions) {
    text.equations.push_back(
        {native_text(*definition.head.syntax) + " = " + native_text(*definition.value.syntax)});
  }
  return text;
}

}  // namespace ellcheck
