#include "checks/catalogue/conventions/convention.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checks/catalogue/conventions/convention_file.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "embedded/conventions.hpp"

namespace ellcheck {
namespace {

const Convention* with_name(const Conventions& conventions, std::string_view name) {
  for (const ConventionPtr& convention : conventions) {
    if (convention->name == name) return convention.get();
  }
  return nullptr;
}

ConventionPtr convention_in(const std::filesystem::path& file) {
  Convention own = read_convention(read_text_file(file, longest_convention_file), file);
  // An edited copy of a shipped file must not pass for it.
  const Convention* namesake = with_name(shipped_conventions(), own.name);
  if (namesake != nullptr && namesake->rules != own.rules) own.name += "-edited";
  own.file = file;
  return std::make_shared<const Convention>(std::move(own));
}

}  // namespace

std::optional<reference::Labelling> Convention::labelling(const reference::Lattice& lattice,
                                                          reference::Bits bits) const {
  const std::optional<LabelRule>& own = rule(kind_with(lattice.signs()));
  return own ? std::optional{lattice.labelling(*own, bits)} : std::nullopt;
}

std::vector<RuleRow> Convention::rows() const {
  std::vector<RuleRow> all;
  for (const LatticeKind& kind : lattice_kinds) {
    if (limits[kind.index()]) continue;
    auto row = std::ranges::find_if(all, [&](const RuleRow& other) {
      return other.rule == rule(kind) && (!other.rule || other.is_rhombic == kind.is_rhombic());
    });
    if (row == all.end()) row = all.insert(row, {{}, kind.is_rhombic(), rule(kind)});
    row->kinds.set(kind.index());
  }
  return all;
}

void Convention::take_limits(Kinds stated) {
  for (const LatticeKind& kind : lattice_kinds) {
    if (!kind.is_degenerate() || stated[kind.index()]) continue;
    rules.at(kind.index()) = rule(proper_neighbour(kind));
    limits.set(kind.index());
  }
  extended |= limits;
}

const Conventions& shipped_conventions() {
  static const Conventions all = [] {
    Conventions list;
    for (const auto& [file, text] : embedded::conventions())
      list.push_back(std::make_shared<const Convention>(read_convention(text, file)));
    return list;
  }();
  return all;
}

Conventions usual_conventions() {
  constexpr std::ptrdiff_t usual = 7;
  return {shipped_conventions().begin(), shipped_conventions().begin() + usual};
}

ConventionPtr convention_named(const std::string& name_or_file,
                               const std::filesystem::path& folder) {
  for (const ConventionPtr& convention : shipped_conventions()) {
    if (convention->name == name_or_file) return convention;
  }
  const std::filesystem::path file = (folder / name_or_file).lexically_normal();
  std::error_code ignored;
  if (name_or_file.ends_with(".toml") || name_or_file.find('/') != std::string::npos ||
      (!name_or_file.empty() && is_regular_file(file, ignored)))
    return convention_in(file);
  const std::vector<std::string> known = spellings_of(shipped_conventions());
  const std::string hint = suggestion(name_or_file, known);
  throw InputError{fmt::format(
      "unknown convention '{}'{}", printable(name_or_file, 40),
      hint.empty() ? "; give the path of its file, or one of " + join(known, ", ") : hint)};
}

void add_convention(Conventions& conventions, const ConventionPtr& convention) {
  const Convention* namesake = with_name(conventions, convention->name);
  if (namesake == nullptr) {
    conventions.push_back(convention);
  } else if (namesake->rules != convention->rules) {
    throw InputError{fmt::format("{} and {} are both named '{}'; give one another 'name'",
                                 printable(namesake->spelling()), printable(convention->spelling()),
                                 convention->name)};
  }
}

Conventions conventions_named(std::span<const std::string> names_or_files,
                              const std::filesystem::path& folder) {
  Conventions conventions;
  for (const std::string& text : names_or_files)
    add_convention(conventions, convention_named(text, folder));
  return conventions;
}

std::vector<std::string> spellings_of(const Conventions& conventions) {
  std::vector<std::string> spellings;
  spellings.reserve(conventions.size());
  for (const ConventionPtr& convention : conventions) spellings.push_back(convention->spelling());
  return spellings;
}

}  // namespace ellcheck
