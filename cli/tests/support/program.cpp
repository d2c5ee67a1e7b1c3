#include "support/program.hpp"

#include <fmt/format.h>
#include <sys/wait.h>

#include <cstdlib>

#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::testing {

Scratch::Scratch() {
  std::string name = std::filesystem::temp_directory_path() / "ellcheck-test-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr) throw RunError{"cannot create " + name};
  root_ = name;
  std::filesystem::create_directory(folder());
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(root_, ignored);
}

Outcome Scratch::run(const std::string& line, const std::string& input) const {
  replace_file(root_ / "in", input);
  const std::string command = fmt::format("cd {} && PATH={}:$PATH sh -c {} <../in >../out 2>../err",
                                          shell_quote(folder().string()),
                                          shell_quote(ELLCHECK_PROGRAM_DIR), shell_quote(line));
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          read_file(root_ / "out"), read_file(root_ / "err")};
}

void Scratch::write(const std::string& name, const std::string& contents) const {
  replace_file(folder() / name, contents);
}

std::string Scratch::read(const std::string& name) const { return read_file(folder() / name); }

Outcome run(const std::string& line, const std::string& input) {
  return Scratch{}.run(line, input);
}

}  // namespace ellcheck::testing
