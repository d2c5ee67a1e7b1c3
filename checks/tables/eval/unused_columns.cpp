#include "checks/tables/eval/unused_columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

using Role = UnusedColumn::Role;

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> list) {
  return std::any_of(list.begin(), list.end(),
                     [word](std::string_view entry) { return ascii::same_letters(entry, word); });
}

bool is_bookkeeping(const std::string& word) {
  return is_one_of(
      word, {"id",        "i",         "j",       "idx",        "index", "no",         "nr",
             "row",       "line",      "case",    "unnamed",    "err",   "error",      "errors",
             "relerr",    "abserr",    "diff",    "difference", "delta", "dev",        "residual",
             "tol",       "tolerance", "eps",     "ulp",        "ulps",  "digits",     "cond",
             "condition", "time",      "seconds", "ms",         "iter",  "iterations", "steps",
             "status",    "flag",      "cell",    "ok",         "ier",   "info"});
}

bool is_angle_name(const std::string& word) {
  return is_one_of(word, {"theta",   "th",   "psi",     "phi",       "phi0",  "phi1",     "varphi",
                          "fi",      "ph",   "chi",     "beta",      "gamma", "angle",    "ang",
                          "amp",     "ampl", "am",      "amplitude", "arg",   "argument", "deg",
                          "degrees", "rad",  "radians", "x",         "z",     "u",        "t"});
}

bool is_function_name(const std::string& word) {
  const auto names = function_names();
  return std::any_of(names.begin(), names.end(), [&](const std::string& name) {
    return name.size() > 2 || ascii::lower(name[0]) == name[0] ? ascii::same_letters(name, word)
                                                               : name == word;
  });
}

/// With a letter doubled, or two exchanged: "cnn", "sigam". A looser match would take in "sin".
bool is_mistyped_function_name(const std::string& word) {
  for (std::size_t i = 0; i + 1 < word.size() && word.size() > 2; ++i) {
    std::string meant = word;
    if (word[i] == word[i + 1]) {
      meant.erase(i, 1);
    } else {
      std::swap(meant[i], meant[i + 1]);
    }
    if (is_function_name(meant)) return true;
  }
  return false;
}

/// "sn_scipy", "K(1-k)" and "ellipk", but not a quantity that is derived from one, such as "u/K".
bool names_result(const std::string& heading, const std::vector<std::string>& words) {
  if (heading.find_first_of("/*^+") < heading.find('(')) return false;
  return std::any_of(words.begin(), words.end(), [](const std::string& word) {
    const auto starts = [&word](std::string_view stem) {
      return ascii::same_letters(std::string_view{word}.substr(0, stem.size()), stem);
    };
    const std::string unnumbered = word.substr(0, word.find_last_not_of("0123456789") + 1);
    return is_function_name(word) || (unnumbered.size() > 1 && is_function_name(unnumbered)) ||
           is_mistyped_function_name(word) || word == "Kp" || starts("ellip") || starts("ellint") ||
           starts("jacobi") || starts("weierstrass") || starts("carlson");
  });
}

Role role_of(const std::string& heading, const std::string& cell) {
  const auto words = words_of(heading);
  const bool is_number = read_number(cell) || read_number(cell, DecimalMark::comma);
  if (words.empty() || std::any_of(words.begin(), words.end(), is_bookkeeping))
    return Role::harmless;
  const bool has_digit = std::any_of(cell.begin(), cell.end(), ascii::is_digit);
  if ((is_number || is_no_value(cell) || has_digit) && names_result(heading, words)) {
    return Role::result;
  }
  if (is_number && cell.find_first_of(".,") != cell.npos && words.size() == 1 &&
      is_qualifier(words[0])) {
    return Role::result;  // "expected", of whichever function
  }
  if (is_one_of(read_heading(heading).name, {"m", "m1", "k", "alpha", "n"})) return Role::harmless;
  if (std::any_of(words.begin(), words.end(), is_angle_name) && (is_number || has_digit)) {
    return Role::amplitude;
  }
  return is_number ? Role::unknown : Role::harmless;
}

const UnusedColumn* first_suspect(std::span<const UnusedColumn> unused) {
  for (const Role role : {Role::amplitude, Role::unknown}) {
    for (const UnusedColumn& column : unused) {
      if (column.role == role) return &column;
    }
  }
  return nullptr;
}

}  // namespace

std::vector<UnusedColumn> unused_columns(const TableReader& reader, const ColumnPicker& picker) {
  std::vector<UnusedColumn> unused;
  for (const std::size_t i : picker.left_over()) {
    const std::string& heading = reader.headings()[i];
    if (!heading.empty()) {
      unused.push_back({reader.label(i), role_of(heading, reader.cell(i))});
    } else if (const auto number = read_number(reader.cell(i));
               number && number->re.last_place < 0) {
      unused.push_back({reader.label(i), Role::unknown});  // whole numbers would count the rows
    }
  }
  return unused;
}

void require_sure_modulus(const Inputs& inputs, std::span<const Call> calls,
                          const ColumnPicker& picker, std::span<const UnusedColumn> unused) {
  const UnusedColumn* suspect = first_suspect(unused);
  const auto is_modulus = [&](const Call& call) {
    if (call.form != ParameterForm::k || call.function->family == "jacobi") return false;
    const auto& column = inputs.all()[call.arguments.back()].column;
    return column && picker.heading(column->index).name == "K";
  };
  if (suspect == nullptr || std::none_of(calls.begin(), calls.end(), is_modulus)) return;
  throw picker.error(fmt::format(
      "K may be the modulus, or the integral with its parameter in the unused column {0}; say "
      "which: --columns k=K, or --columns {1} (or k=, m1=, alpha=)",
      suspect->label, shell_quote("m=" + suspect->label)));
}

std::string doubt_about_amplitude(std::span<const Call> calls,
                                  std::span<const UnusedColumn> unused) {
  const auto call =
      std::find_if(calls.begin(), calls.end(), [](const Call& c) { return c.assumed_complete; });
  const UnusedColumn* suspect = first_suspect(unused);
  if (call == calls.end() || suspect == nullptr) return "";
  return fmt::format(
      "{0} is taken as the complete integral, and the column {1} is not used; give --columns {2} "
      "if "
      "that is the amplitude, or --columns {3} if not",
      call->function->name, suspect->label, shell_quote("phi=" + suspect->label),
      shell_quote("_=" + suspect->label));
}

}  // namespace ellcheck
