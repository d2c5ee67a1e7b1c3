#include "checks/formula/evaluation/constant.hpp"

#include <fmt/format.h>

#include "checks/formula/evaluation/binder.hpp"
#include "checks/formula/evaluation/evaluation.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {

Complex constant_value(std::string_view text, Bits bits) {
  constexpr Bits guard_bits = 64;
  constexpr double allowed_work = 1e7;
  const Parsed parsed = parse_expression(text);
  const Scope scope{{"0 = 0"}};
  Model model;
  const TermPtr term = Binder{scope, model}.bind(parsed, parsed.tree.parts[0]);
  for (const Slot& slot : model.slots) {
    if (slot.definition || slot.is_bound) continue;
    throw InputError{fmt::format("{} is no number: it depends on {}", parsed.label, slot.name)};
  }
  Calculator calculator;
  calculator.set_deadline(allowed_work);
  try {
    for (Bits precision = bits + guard_bits; precision <= 8 * bits + 8192; precision *= 2) {
      const Approximation value = Evaluation{model, calculator, {}, precision}.value(*term);
      if (!value.is_finite()) continue;
      const Real size = size_of(value.mid);
      const bool vanishes =
          size.is_zero() && precision > 4 * bits + value.depth && ldexp(value.error, 2 * bits) < 1;
      if (vanishes || ldexp(value.error, bits + 2) <= size) return value.mid;
    }
  } catch (const OutOfWork&) {
    throw InputError{fmt::format("{} needs more work than is allowed", parsed.label)};
  }
  throw InputError{fmt::format("{} has no finite value", parsed.label)};
}

}  // namespace ellcheck::audit
