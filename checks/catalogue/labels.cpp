#include "checks/catalogue/labels.hpp"

#include <vector>

namespace ellcheck {

std::span<const Function> label_functions() {
  static const std::vector<Function> labels = [] {
    std::vector<Function> list;
    for (const char* name : {"e1", "e2", "e3", "w1", "w2", "w3", "eta1", "eta2", "eta3"}) {
      list.push_back({.name = name, .id = name, .family = "labels", .arguments = {"g2", "g3"}});
    }
    return list;
  }();
  return labels;
}

const Function* label_named(std::string_view name) {
  for (const Function& label : label_functions()) {
    if (label.name == name) return &label;
  }
  return nullptr;
}

bool is_label(const Function& function) { return function.family == "labels"; }

LabelKind kind_of_label(const Function& label) {
  return static_cast<LabelKind>((&label - label_functions().data()) / 3);
}

std::size_t index_of_label(const Function& label) {
  return static_cast<std::size_t>(&label - label_functions().data()) % 3;
}

std::set<LabelKind> kinds_among(const Functions& labels) {
  std::set<LabelKind> kinds;
  for (const Function* label : labels) kinds.insert(kind_of_label(*label));
  return kinds;
}

std::string id_of(LabelKind kind) {
  return kind == LabelKind::root ? "roots" : kind == LabelKind::eta ? "etas" : "half-periods";
}

std::vector<std::pair<std::string, LatticeQuantity>> lattice_headings() {
  using enum LatticeQuantity::Kind;
  std::vector<std::pair<std::string, LatticeQuantity>> headings;
  for (const auto& [stem, kind] : {std::pair{"e", root},
                                   {"omega", half_period},
                                   {"w", half_period},
                                   {"period", period},
                                   {"eta", eta}}) {
    for (std::size_t i = 0; i < 3; ++i)
      headings.push_back({stem + std::to_string(i + 1), {kind, i}});
  }
  return headings;
}

}  // namespace ellcheck
