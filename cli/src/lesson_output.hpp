#pragma once

#include <string>

#include "checks/lattices/learn/learner.hpp"

// What `identify` has learnt of a source.
namespace ellcheck::cli {

/// The rule in each case, and how it stands to the known conventions.
[[nodiscard]] std::string rule_as_text(const learning::Lesson& lesson);
/// That, with its conflicts and what is still to be asked.
[[nodiscard]] std::string lesson_as_text(const learning::Lesson& lesson);
[[nodiscard]] std::string lesson_as_csv(const learning::Lesson& lesson);
[[nodiscard]] std::string lesson_as_json(const learning::Lesson& lesson);

}  // namespace ellcheck::cli
