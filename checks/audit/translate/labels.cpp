#include "checks/audit/translate/labels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

struct Label {
  std::string stem;  ///< "e", "w" or "eta"
  std::size_t index = 0;
  std::string lattice;  ///< Empty for the formula's own.
};

std::optional<Label> label_of(const Syntax& native) {
  const bool is_call = native.kind == Syntax::Kind::call && native.parts.size() == 2;
  if (native.kind != Syntax::Kind::name && !is_call) return std::nullopt;
  const std::string& name = native.text;
  const std::string stem = name.substr(0, name.size() - 1);
  if (name.back() < '1' || name.back() > '3' ||
      (stem != "e" && stem != "w" && stem != "omega" && stem != "eta"))
    return std::nullopt;
  const std::string lattice =
      is_call ? native_text(native.parts[0]) + ", " + native_text(native.parts[1]) : "";
  return Label{stem == "omega" ? "w" : stem, static_cast<std::size_t>(name.back() - '1'),
               lattice == "g2, g3" ? "" : lattice};
}

/// Not those that the problem defines, or that stand for a variable or a function's parameter.
std::map<Span, Label> labels_in(const Original& original, const Passage& passage) {
  std::map<Span, Label> found;
  const std::function<void(const Syntax&, std::set<std::string>)> search =
      [&](const Syntax& piece, std::set<std::string> bound) {
        const auto label = label_of(piece);
        if (label && !bound.contains(piece.text) && !original.declares(piece.text) &&
            (piece.kind == Syntax::Kind::call ||
             !original.declares(fmt::format("{}{}", label->stem, label->index + 1))))
          found.emplace(span_of(piece), *label);
        if (binds_variable(piece)) bound.insert(piece.parts[1].text);
        if (piece.kind == Syntax::Kind::definition) {
          for (const Syntax& parameter : piece.parts[0].parts) bound.insert(parameter.text);
        }
        for (const Syntax& part : piece.parts) search(part, bound);
      };
  search(passage.native, {});
  return found;
}

/// The same spelling with another index.
std::string with_index(std::string typed, std::size_t from, std::size_t to) {
  static const std::array<std::array<std::string, 3>, 2> digits{{{"1", "2", "3"}, {"₁", "₂", "₃"}}};
  const std::size_t plain = typed.find(digits[0].at(from));
  const std::size_t lowered = typed.find(digits[1].at(from));
  if (plain == lowered) return typed;
  const auto& style = digits.at(lowered < plain ? 1 : 0);
  return typed.replace(std::min(plain, lowered), style.at(from).size(), style.at(to));
}

/// How many of each new label make an old one. eta is additive over half-periods.
std::array<int, 3> new_labels(const Relabelling& change, const std::string& stem,
                              std::size_t index) {
  const std::optional<std::size_t>& root = change.roots.at(index);
  const auto& sum = change.half_periods.at(index);
  if (stem != "e" && sum) return *sum;
  if (stem != "e" || !root) {
    throw InputError{
        fmt::format("the labels of the new convention do not give {}{}", stem, index + 1)};
  }
  std::array<int, 3> counts{};
  counts.at(*root) = 1;
  return counts;
}

class RelabellingRule {
 public:
  RelabellingRule(std::map<Span, Label> labels, const LabelPlan& plan)
      : labels_{std::move(labels)}, plan_{&plan} {}

  std::optional<Wording> operator()(const Syntax& piece, const Splicer& text) const {
    const std::optional<Combination> sum = combination(piece);
    if (!sum) return std::nullopt;
    const Label& label = labels_.at(span_of(*sum->example));
    if (!label.lattice.empty()) return worded(*sum, plan_->others.at(label.lattice), piece, text);
    std::array<Wording, 3> by_g2;
    std::array<std::string, 3> texts;
    for (std::size_t i = 0; i < by_g2.size(); ++i) {
      by_g2.at(i) = worded(*sum, plan_->own.at(i), piece, text);
      texts.at(i) = by_g2.at(i).phrase().text;
    }
    if (texts[0] == texts[1] && texts[1] == texts[2]) return by_g2[0];
    return Wording{{fmt::format(fmt::runtime(choice_by_g2(text)), texts[0], texts[1], texts[2])}};
  }

 private:
  /// Whole multiples of the labels of one kind.
  struct Combination {
    std::array<long, 3> counts{};
    const Syntax* example = nullptr;
  };

  static const char* choice_by_g2(const Splicer& text) {
    if (text.book().is_tex())
      return R"(\operatorname{{pick}}(2 + \operatorname{{sgn}}(g_2), {}, {}, {}))";
    if (text.notation() == Notation::native) return "pick(2 + sign(g2), {}, {}, {})";
    throw InputError{"the labels change with the sign of g2"};
  }

  /// Roots are only renamed, so their sums stay in the order of the text.
  [[nodiscard]] std::optional<Combination> combination(const Syntax& piece) const {
    if (const auto found = labels_.find(span_of(piece));
        found != labels_.end() &&
        (piece.kind == Syntax::Kind::name || piece.kind == Syntax::Kind::call)) {
      Combination one{{}, &piece};
      one.counts.at(found->second.index) = 1;
      return one;
    }
    const bool is_sum = binding_of(piece) == Binding::sum;
    const long factor = piece.kind == Syntax::Kind::negation ? -1
                        : piece.text == "*" ? whole_number(piece.parts[0]).value_or(0)
                                            : 0;
    if (!is_sum && factor == 0) return std::nullopt;
    std::optional<Combination> last = combination(piece.parts.back());
    if (!last || labels_.at(span_of(*last->example)).stem == "e") return std::nullopt;
    const std::optional<Combination> first = is_sum ? combination(piece.parts[0]) : Combination{};
    if (!first || (is_sum && !are_alike(*first, *last))) return std::nullopt;
    for (std::size_t i = 0; i < 3; ++i) {
      last->counts.at(i) = first->counts.at(i) + last->counts.at(i) * (!is_sum             ? factor
                                                                       : piece.text == "-" ? -1
                                                                                           : 1);
    }
    return last;
  }

  [[nodiscard]] bool are_alike(const Combination& a, const Combination& b) const {
    const Label& first = labels_.at(span_of(*a.example));
    const Label& second = labels_.at(span_of(*b.example));
    return first.stem == second.stem && first.lattice == second.lattice;
  }

  [[nodiscard]] Wording worded(const Combination& old, const Relabelling& change,
                               const Syntax& piece, const Splicer& text) const {
    const Label& label = labels_.at(span_of(*old.example));
    std::array<long, 3> counts{};
    for (std::size_t i = 0; i < 3; ++i) {
      if (old.counts.at(i) == 0) continue;
      const std::array<int, 3> parts = new_labels(change, label.stem, i);
      for (std::size_t j = 0; j < 3; ++j) counts.at(j) += old.counts.at(i) * parts.at(j);
    }
    const std::string spelling = text.within(*old.example).size.text;
    if (counts == old.counts && spelling == text.typed(*old.example))
      return {{text.typed(piece), binding_of(piece)}};
    std::optional<Wording> total;
    for (std::size_t j = 0; j < 3; ++j) {
      if (counts.at(j) == 0) continue;
      const Wording term =
          text.product(number_wording(counts.at(j)), {{with_index(spelling, label.index, j)}});
      total = total ? Splicer::sum(*total, term) : term;
    }
    return total.value_or(number_wording(0));
  }

  std::map<Span, Label> labels_;
  const LabelPlan* plan_;
};

}  // namespace

std::vector<std::string> other_lattices(const Original& original) {
  std::set<std::string> all;
  for (const Passage& passage : original.passages()) {
    for (const auto& entry : labels_in(original, passage)) all.insert(entry.second.lattice);
  }
  all.erase("");
  return {all.begin(), all.end()};
}

Problem with_labels(const Original& original, const LabelPlan& plan) {
  const auto relabelled = [&](const Original& some) {
    return some.reworded([&](const Passage& passage) {
      return RelabellingRule{labels_in(some, passage), plan};
    });
  };
  Problem result = relabelled(original);
  if (!plan.defines_symbols) return result;
  // Beside a lattice, the standing k, K and q of LaTeX all follow from this tau.
  const Original ratio{{.formula = R"(\frac{\omega_3}{\omega_1} = 0)"}};
  const std::string equation = relabelled(ratio).formula;
  result.formula.erase(result.formula.find_last_not_of(" \t\r\n.,;") + 1);
  result.formula += R"(, \quad \tau = )" + equation.substr(0, equation.rfind(" = "));
  return result;
}

Problem with_labels_defined(const Original& original, const RelabellingByG2& change,
                            std::bitset<labelled_constants> used) {
  Problem result = original.problem();
  for (std::size_t label = 0; label < used.size(); ++label) {
    const std::string name{lattice_constants.at(label)};
    const std::string stem = name.substr(0, name.size() - 1);
    std::array<std::string, 3> sums;
    for (std::size_t sign = 0; used[label] && sign < sums.size(); ++sign) {
      const std::array<int, 3> counts = new_labels(change.at(sign), stem, label % 3);
      for (std::size_t j = 0; j < 3; ++j) {
        const int count = counts.at(j);
        if (count == 0) continue;
        sums.at(sign) += fmt::format(
            "{}{}{}{}(g2, g3)",
            count < 0               ? "-"
            : sums.at(sign).empty() ? ""
                                    : "+",
            std::abs(count) == 1 ? "" : fmt::format("{}*", std::abs(count)), stem, j + 1);
      }
    }
    const std::string value = std::ranges::count(sums, sums[0]) == 3
                                  ? sums[0]
                                  : fmt::format("pick(2 + sign(g2), {})", join(sums, ", "));
    if (used[label] && value != name + "(g2, g3)")
      result.given.push_back({false, fmt::format("{} = {}", name, value)});
  }
  return result;
}

}  // namespace ellcheck::audit
