#pragma once

#include <memory>
#include <string>

#include "checks/formula/equations/equations.hpp"
#include "checks/systems/system.hpp"

// Systems that are known by their equations alone.
namespace ellcheck {

/// Its parameters are those of the text, then NAME0 for each column, then t0 if the equations
/// mention the time: the motion's time 0 is their time t0. Throws InputError.
[[nodiscard]] std::shared_ptr<const MotionSystem> declare_system(const SystemText& text);

/// A built-in system by its name, or a user's own by the path of its file. Throws InputError.
[[nodiscard]] std::shared_ptr<const MotionSystem> find_system(const std::string& name_or_file);

/// Words such as "v0=1", with the own name of each start whose column has an alias: "xdot0=1".
[[nodiscard]] std::vector<std::string> with_own_start_names(
    const std::map<std::string, std::string>& aliases, std::span<const std::string> words);

/// The text of a declared system in first-order form: equation i is "COLUMN' = ..." for column i,
/// so that a term can be appended to it. The definitions follow those.
[[nodiscard]] SystemText first_order_text(const MotionSystem& declared);

}  // namespace ellcheck
