// The only file that includes CLI11: it reads the arguments, runs a command and maps its outcome
// to an exit status.

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <csignal>
#include <cstdio>
#include <map>

#include "checks/catalogue/numerical_mode.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "command.hpp"

namespace ellcheck::cli {

void Options::flag(const std::string& name, bool& value, const std::string& help) {
  app_->add_flag(name, value, help);
}

void Options::option(const std::string& name, const std::string& value_name, std::string& value,
                     const std::string& help) {
  app_->add_option(name, value, help)->type_name(value_name);
}

void Options::option(const std::string& name, const std::string& value_name, double& value,
                     const std::string& help) {
  app_->add_option(name, value, help)->type_name(value_name);
}

void Options::option(const std::string& name, const std::string& value_name, long long& value,
                     const std::string& help) {
  app_->add_option(name, value, help)->type_name(value_name);
}

void Options::option(const std::string& name, const std::string& value_name,
                     std::vector<std::string>& values, const std::string& help) {
  // A callback takes each word whole; bound to a vector, CLI11 would split "[a,b]" in two.
  const auto collect = [&values](const CLI::results_t& words) {
    values = words;
    return true;
  };
  CLI::Option* option = app_->add_option(name, collect, help)->type_name(value_name);
  option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  if (name.front() != '-') option->expected(0, -1)->allow_extra_args();
}

void Options::nonempty_option(const std::string& name, const std::string& value_name,
                              std::string& value, const std::string& help) {
  const auto check = [](const std::string& word) -> std::string {
    return word.empty() ? "the value is empty" : "";
  };
  app_->add_option(name, value, help)->type_name(value_name)->check(check);
}

void Options::choice(const std::string& name, const std::vector<std::string>& choices,
                     std::string& value, const std::string& help) {
  const auto check = [choices](const std::string& word) -> std::string {
    if (std::find(choices.begin(), choices.end(), word) != choices.end()) return "";
    return fmt::format("'{}' is not one of {}{}", printable(word), join(choices, ", "),
                       suggestion(word, choices));
  };
  app_->add_option(name, value, help)->type_name(join(choices, "|"))->check(check);
}

namespace {

/// Says which word was not understood, and what may have been meant.
void reject_leftovers(const CLI::App& app, const std::string& help_command) {
  const std::vector<std::string> words = app.remaining();
  const auto word = std::find_if(words.begin(), words.end(), [](auto& w) { return w != "--"; });
  if (word == words.end()) return;
  std::vector<std::string> known;
  for (const CLI::Option* option : app.get_options()) known.push_back(option->get_name());
  for (const CLI::App* command : app.get_subcommands({})) known.push_back(command->get_name());
  const std::string kind = word->starts_with('-')        ? "unknown option"
                           : app.get_parent() == nullptr ? "unknown command"
                                                         : "unexpected argument";
  const std::string hint = suggestion(word->substr(0, word->find('=')), known);
  throw InputError{fmt::format("{} '{}'{}", kind, printable(*word),
                               hint.empty() ? "; see '" + help_command + "'" : hint)};
}

Exit run_command_line(int count, char** words) {
  CLI::App app{"Tells whether elliptic functions are right: a library, a table or a formula.",
               "ellcheck"};
  app.set_version_flag("--version", "ellcheck " ELLCHECK_VERSION);
  app.require_subcommand(0, 1)->allow_extras();
  app.footer(
      "'ellcheck COMMAND --help' shows a command's options, with examples.\n"
      "Exit status: 0 passed, 1 failed, 2 bad usage or input, 3 undecided or could not run.");
  std::map<std::string, Action> actions;
  for (const Command& command : commands()) {
    CLI::App* subcommand = app.add_subcommand(command.name, command.summary);
    subcommand->footer("Examples:\n  " + join(command.examples, "\n  "));
    Options options{*subcommand};
    actions[command.name] = command.declare(options);
  }
  try {
    app.parse(count, words);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return Exit::passed;
  } catch (const CLI::ParseError& error) {
    throw InputError{printable(error.what(), 400)};
  }
  reject_leftovers(app, "ellcheck --help");
  if (app.get_subcommands().empty()) throw InputError{"no command given; see 'ellcheck --help'"};
  const CLI::App& chosen = *app.get_subcommands().front();
  reject_leftovers(chosen, "ellcheck " + chosen.get_name() + " --help");
  const Exit status = actions.at(chosen.get_name())();
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0 || !std::cout.flush()) {
    throw RunError{"cannot write to standard output"};
  }
  return status;
}

int complain(const char* message, Exit status) {
  std::fflush(stdout);
  std::fprintf(stderr, "ellcheck: %s\n", message);
  return static_cast<int>(status);
}

}  // namespace
}  // namespace ellcheck::cli

int main(int count, char** words) {
  using ellcheck::cli::complain;
  using ellcheck::cli::Exit;
  std::signal(SIGPIPE, SIG_DFL);  // a closed pipe ends the program quietly, whatever its parent set
  std::signal(SIGXFSZ, SIG_IGN);  // a limit on file size is reported like a full disk
  // Otherwise the end of a job could put this thread back to a narrow range of exponents.
  const ellcheck::NumericalMode::Scope own_mode{ellcheck::NumericalMode::own()};
  try {
    return static_cast<int>(ellcheck::cli::run_command_line(count, words));
  } catch (const ellcheck::InputError& error) {
    return complain(error.what(), Exit::bad_input);
  } catch (const std::exception& error) {
    return complain(error.what(), Exit::undecided);
  }
}
