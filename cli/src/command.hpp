#pragma once

#include <functional>
#include <string>
#include <vector>

#include "checks/model/cell.hpp"

namespace CLI {
class App;
}

namespace ellcheck::cli {

enum class Exit { passed = 0, failed = 1, bad_input = 2, undecided = 3 };

[[nodiscard]] constexpr Exit exit_for(Verdict verdict) {
  return verdict == Verdict::pass   ? Exit::passed
         : verdict == Verdict::fail ? Exit::failed
                                    : Exit::undecided;
}

/// A command's options. It hands them to CLI11, whose header is then compiled only once.
/// `name` is "--flag", or a bare word for positional arguments; `value_name` is shown in --help.
class Options {
 public:
  explicit Options(CLI::App& app) : app_{&app} {}

  void flag(const std::string& name, bool& value, const std::string& help);
  void option(const std::string& name, const std::string& value_name, std::string& value,
              const std::string& help);
  void option(const std::string& name, const std::string& value_name, double& value,
              const std::string& help);
  void option(const std::string& name, const std::string& value_name, long long& value,
              const std::string& help);
  /// Refuses an empty value, which an unset variable gives, where that would change the task.
  void nonempty_option(const std::string& name, const std::string& value_name, std::string& value,
                       const std::string& help);
  /// A flag that may be repeated, with one value each time; or all the positional arguments.
  void option(const std::string& name, const std::string& value_name,
              std::vector<std::string>& values, const std::string& help);
  /// A misspelt choice gets a suggestion.
  void choice(const std::string& name, const std::vector<std::string>& choices, std::string& value,
              const std::string& help);

 private:
  CLI::App* app_;
};

/// " --flag VALUE", quoted for a shell; empty if the value is.
[[nodiscard]] std::string given_option(const std::string& flag, const std::string& value);
[[nodiscard]] std::string given_options(const std::string& flag,
                                        const std::vector<std::string>& values);

/// Runs a command once its options are read. It may throw InputError or RunError.
using Action = std::function<Exit()>;

struct Command {
  std::string name;
  std::string summary;
  std::vector<std::string> examples;  ///< Whole command lines, for --help.
  /// Declares the options, bound to state that the returned action keeps alive.
  std::function<Action(Options&)> declare;
};

/// One of these at namespace scope adds a command to the program.
struct Registration {
  explicit Registration(Command command);
};

[[nodiscard]] const std::vector<Command>& commands();

}  // namespace ellcheck::cli
