#include "checks/model/grade.hpp"

#include <array>
#include <cstddef>

namespace ellcheck {
namespace {

constexpr std::array all_grades{Grade::rounded, Grade::faithful, Grade::stable, Grade::unstable,
                                Grade::wrong};

std::uint64_t GradeCounts::*counter_of(Grade grade) {
  constexpr std::array counters{&GradeCounts::rounded, &GradeCounts::faithful, &GradeCounts::stable,
                                &GradeCounts::unstable, &GradeCounts::wrong};
  return counters.at(static_cast<std::size_t>(grade));
}

}  // namespace

std::string_view name_of(Grade grade) {
  constexpr std::array names{"rounded", "faithful", "stable", "unstable", "wrong"};
  return names.at(static_cast<std::size_t>(grade));
}

std::optional<Grade> grade_named(std::string_view name) {
  for (const Grade grade : all_grades) {
    if (name_of(grade) == name) return grade;
  }
  return std::nullopt;
}

void GradeCounts::add(Grade grade, std::uint64_t count) { this->*counter_of(grade) += count; }

void GradeCounts::add(const GradeCounts& other) {
  for (const Grade grade : all_grades) add(grade, other.of(grade));
}

std::uint64_t GradeCounts::of(Grade grade) const { return this->*counter_of(grade); }

std::uint64_t GradeCounts::worse_than(Grade grade) const {
  std::uint64_t count = 0;
  for (const Grade other : all_grades) count += other > grade ? of(other) : 0;
  return count;
}

Grade GradeCounts::worst() const {
  for (const Grade grade : all_grades) {
    if (worse_than(grade) == 0) return grade;
  }
  return Grade::wrong;
}

}  // namespace ellcheck
