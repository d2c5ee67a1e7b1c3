#pragma once

#include "checks/candidates/candidate.hpp"
#include "checks/input/table/assignments.hpp"
#include "checks/input/table/table_options.hpp"
#include "checks/judge/account.hpp"
#include "checks/lattices/learn/learner.hpp"

// Each shows a learner the labels of some lattices, and throws InputError for what it cannot read.
namespace ellcheck::learning {

/// A row for each lattice. Without columns g2 and g3, two roots or two periods give those.
void learn_from_table(const std::string& path, const TableOptions& options, Learner& learner,
                      Account& account);

/// Asks for lattices of every kind that the program claims, in several shapes and sizes.
void learn_from_program(const Candidate& program, std::uint64_t seed, Learner& learner,
                        Account& account);

/// One lattice, from g2, g3 and some of e1..e3 and w1..w3.
void learn_from_values(const Assignments& values, Learner& learner);

}  // namespace ellcheck::learning
