#include "command.hpp"

#include <algorithm>

#include "checks/support/text.hpp"

namespace ellcheck::cli {
namespace {

std::vector<Command>& registered_commands() {
  static std::vector<Command> list;
  return list;
}

}  // namespace

std::string given_option(const std::string& flag, const std::string& value) {
  return value.empty() ? "" : " " + flag + " " + shell_quote(value);
}

std::string given_options(const std::string& flag, const std::vector<std::string>& values) {
  std::string text;
  for (const std::string& value : values) text += given_option(flag, value);
  return text;
}

Registration::Registration(Command command) {
  std::vector<Command>& list = registered_commands();
  const auto place = std::find_if(list.begin(), list.end(),
                                  [&](const Command& other) { return other.name > command.name; });
  list.insert(place, std::move(command));
}

const std::vector<Command>& commands() { return registered_commands(); }

}  // namespace ellcheck::cli
