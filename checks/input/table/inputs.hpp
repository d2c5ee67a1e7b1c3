#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "checks/input/table/assignments.hpp"
#include "checks/input/table/call.hpp"
#include "checks/input/table/columns.hpp"

namespace ellcheck {

/// What the digits of an input stand for. By default up to 17 mean the nearest double, and so does
/// a column of doubles that are printed longer; any other long input is exact.
enum class InputReading { by_length, nearest_double, exact };

/// The value of --inputs: "double", "exact", or another for the default.
[[nodiscard]] InputReading input_reading_named(std::string_view name);

/// How written inputs become values.
struct InputRules {
  InputReading reading = InputReading::by_length;
  bool degrees = false;  ///< For the angles whose heading states no unit.
  /// That of inputs and results. By default, an input stands for its nearest number.
  NumberType type{};
  bool exact_constants = false;  ///< By default, NAME=VALUE means what it says, and no double.
};

/// Reads a value that is no plain number. Nothing if it is not meant as a formula; an InputError
/// if it is a faulty one. The formula language lies above this part, so the caller brings it.
using FormulaReader = std::function<std::optional<WrittenInput>(std::string_view)>;

/// The arguments that a command has found, as NAME=VALUE or among the columns of a table.
/// Members throw InputError for what is missing, ambiguous or malformed.
class Inputs {
 public:
  struct Input {
    std::string name;
    std::optional<Column> column;
    WrittenInput constant;  ///< If there is no column.
    AngleUnit unit = AngleUnit::unstated;
    bool complex = false;
    bool all_doubles = true;

    void learn_from(const WrittenInput& cell);
    /// An amplitude or a modular angle.
    [[nodiscard]] bool is_angle() const { return name == "phi" || name == "alpha"; }
  };

  /// `columns` is null without a table. It is used only by the members that find arguments.
  Inputs(Assignments constants, ColumnPicker* columns, InputRules rules,
         FormulaReader formulas = {});

  /// The names of all arguments and functions, by which a header is recognised.
  [[nodiscard]] static std::vector<std::string> known_headings();

  [[nodiscard]] bool has(std::string_view name) const;
  /// Whether m, m1, alpha or k=VALUE is there, so that a column K is not needed as the modulus.
  [[nodiscard]] bool has_parameter_besides_column_k() const;
  /// The position in all() of an argument of `function`.
  [[nodiscard]] std::size_t find(std::string_view name, std::string_view function);
  /// Whether a function of this name can have the arguments that a heading states.
  [[nodiscard]] bool can_call(std::string_view function, std::span<const std::string> stated) const;
  /// Of the catalogue's entries with this name, the one with the stated arguments, or else with
  /// those that are there: E is the incomplete integral if there is a phi.
  [[nodiscard]] Call find_call(std::string_view function, std::span<const std::string> stated = {});
  [[nodiscard]] bool uses(std::string_view name) const;
  /// Refuses a NAME=VALUE that nothing has asked for.
  void require_all_used() const;

  /// The inputs in the reader's row. `reader` is null without a table.
  [[nodiscard]] WrittenRow written(TableReader* reader) const;
  /// The first pass, which learns from each row what the columns hold.
  void survey(const WrittenRow& row);
  /// The call with `complex` set from what the survey has shown.
  [[nodiscard]] Call with_kind(Call call) const;
  /// The second pass. `reader` is for messages, and may be null.
  [[nodiscard]] InputRow resolve(const WrittenRow& row, const InputRules& rules,
                                 const TableReader* reader) const;
  [[nodiscard]] InputRow read(TableReader* reader) const {
    return resolve(written(reader), rules_, reader);
  }

  [[nodiscard]] const std::vector<Input>& all() const { return inputs_; }
  /// "u=0.5 m=0.25". For a replay, it is so that eval and lattice read the very same values.
  [[nodiscard]] std::string describe(std::span<const std::size_t> which, const InputRow& row,
                                     bool for_replay = false) const;
  /// About an input in the reader's row, or on the command line.
  [[nodiscard]] InputError error(std::size_t input, const TableReader* reader,
                                 const std::string& cause) const;

 private:
  [[nodiscard]] const Function* entry_for(std::string_view function,
                                          std::span<const std::string> stated) const;
  [[nodiscard]] std::string find_parameter(std::string_view function,
                                           std::span<const std::string> stated) const;
  [[nodiscard]] WrittenInput read_constant(std::string_view name) const;
  [[nodiscard]] InputError problem(const std::string& cause) const;

  Assignments constants_;
  ColumnPicker* columns_;
  InputRules rules_;
  FormulaReader formulas_;
  std::vector<Input> inputs_;
};

}  // namespace ellcheck
