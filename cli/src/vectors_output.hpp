#pragma once

#include <string>
#include <vector>

#include "checks/functions/vectors/vectors.hpp"

namespace ellcheck::cli {

/// Test vectors for one type and grade. No set is empty.
struct VectorFile {
  std::vector<TestVectors> sets;
  NumberType type;
  Grade grade = Grade::stable;
};

/// `format` is csv, json, c or python. Throws InputError if C has no such type.
[[nodiscard]] std::string vectors_text(const VectorFile& file, const std::string& format);

}  // namespace ellcheck::cli
