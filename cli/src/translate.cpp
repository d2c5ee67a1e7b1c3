#include <fmt/format.h>

#include <memory>

#include "checks/audit/claims/claim_text.hpp"
#include "checks/audit/translate/claims.hpp"
#include "checks/formula/notation/texts.hpp"
#include "checks/formula/notation/translate.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "command.hpp"
#include "formula_options.hpp"

namespace ellcheck::cli {
namespace translate_command {
namespace {

using audit::Version;

struct TranslateOptions {
  std::string file;
  std::string formula;
  std::vector<std::string> from;
  std::vector<std::string> to;
  std::vector<std::string> cases;
  FormulaOptions text;
  std::string out;
};

constexpr std::string_view added_side = " = 0";

/// An expression is translated as one side of an equation.
bool is_expression(const std::string& text) {
  const bool has_relation = text.find_first_of("=<>") != std::string::npos;
  try {
    const audit::Texts whole{{.formula = text}};
    return !has_relation && whole.formula.parsed.tree.parts[0].parts.size() == 1;
  } catch (const InputError&) {
    return !has_relation;
  }
}

/// The options without which `audit` would read the result in another way.
std::string options_to_read(const audit::Problem& result) {
  audit::Problem by_look = result;
  by_look.reading.modulus.reset();
  const audit::Translation seen = translate(by_look);
  std::string options;
  if (result.reading.modulus &&
      (seen.is_in_doubt || seen.native.formula != translate(result).native.formula))
    options += *result.reading.modulus ? " --modulus" : " --parameter";
  for (const audit::VariantName& entry : audit::variant_names) {
    if (result.reading.has(entry.variant)) options += fmt::format(" --reading {}", entry.name);
  }
  return options;
}

Exit translate_formula(const TranslateOptions& options, const audit::Change& change, Kinds wanted) {
  audit::Problem problem = options.text.problem();
  const bool lacks_side = is_expression(options.formula);
  problem.formula = options.formula + std::string{lacks_side ? added_side : ""};
  const bool is_one_case = std::ranges::any_of(lattice_kinds, [&](const LatticeKind& kind) {
    return (wanted & ~kinds_of_case(kind)).none();
  });
  audit::Calculator calculator;
  const auto has_failed = [](const Version& version) {
    return version.gap == Version::Gap::failed;
  };
  audit::Translated result = translated(problem, change, {true, false, wanted}, calculator);
  if (is_one_case && result.versions.size() > 1) {
    audit::Translated as_one = translated(problem, change, {true, true, wanted}, calculator);
    if (std::ranges::none_of(as_one.versions, has_failed)) {
      fmt::print(
          stderr,
          "ellcheck: the labels depend on the sign of g2; --case '{}' gives a plainer formula\n",
          kinds_text(result.versions.front().kinds));
      result = std::move(as_one);
    }
  }
  const auto& [versions, has_labels, free_names] = result;
  const bool is_alone = versions.size() == 1 && (is_one_case || !has_labels);
  bool has_printed = false;
  if (versions.empty())
    fmt::print(stderr, "ellcheck: no lattice of the formula lies in that case\n");
  for (const Version& version : versions) {
    const std::string lead = has_labels ? kinds_text(version.kinds) + ": " : "";
    if (version.gap != Version::Gap::none) {
      fmt::print(is_alone ? stderr : stdout, "{}{}{}, since {}\n", is_alone ? "ellcheck: " : "",
                 lead, has_failed(version) ? "not translated" : "nothing to translate",
                 printable(version.reason, 1000));
      continue;
    }
    std::string text = version.problem.formula;
    if (lacks_side) text.erase(text.rfind(added_side), added_side.size());
    fmt::print("{}{}\n", is_alone ? "" : lead, text);
    if (std::exchange(has_printed, true)) continue;
    if (change.from && !has_labels)
      fmt::print(stderr, "ellcheck: it has no root, half-period or eta value to relabel\n");
    if (const std::string needed = options_to_read(version.problem); !needed.empty())
      fmt::print(stderr, "ellcheck: 'audit' reads the result with{}\n", needed);
  }
  if (!free_names.empty()) {
    fmt::print(stderr,
               "ellcheck: taken to mean the same before and after: {}. If one of them changes, "
               "define it with --where\n",
               printable(join(free_names, ", ")));
  }
  return has_printed && std::ranges::none_of(versions, has_failed) ? Exit::passed : Exit::undecided;
}

Exit translate_file(const TranslateOptions& options, const audit::Change& change, Kinds wanted) {
  if (options.text.any_given())
    throw InputError{
        "a file of claims has keys for its notation, definitions and ranges; the options go with "
        "--formula"};
  if (!options.out.empty() && std::filesystem::exists(options.out))
    throw InputError{fmt::format("'{}' exists: name another file", printable(options.out))};
  require_safe_outputs({{options.file}, {options.out}});
  audit::Calculator calculator;
  std::vector<audit::Entry> entries;
  Exit status = Exit::passed;
  for (const audit::Entry& entry : audit::read_claims(
           read_text_file(options.file), options.file == "-" ? "standard input" : options.file)) {
    const auto [parts, shortfalls] = translated_claim(entry, change, wanted, calculator);
    entries.insert(entries.end(), parts.begin(), parts.end());
    for (const std::string& shortfall : shortfalls) {
      fmt::print(stderr, "ellcheck: {} is left as it was: {}\n", printable(entry.claim.id),
                 printable(shortfall, 1000));
      status = Exit::undecided;
    }
  }
  if (entries.empty()) throw InputError{"no claim of the file is about that case"};
  const std::string text = audit::claims_text(entries, options.out);
  options.out.empty() ? fmt::print("{}", text) : replace_file(options.out, text);
  return status;
}

Exit run(const TranslateOptions& options) {
  if (options.file.empty() == options.formula.empty())
    throw InputError{"give either a file of claims or --formula; quote a formula that has spaces"};
  if (options.file.empty() && !options.out.empty())
    throw InputError{"--out goes with a file of claims"};
  const audit::Change change = audit::change_between(options.from, options.to);
  const Kinds wanted = audit::kinds_of({.cases = options.cases});
  return (options.file.empty() ? translate_formula : translate_file)(options, change, wanted);
}

const Registration registration{{
    .name = "translate",
    .summary = "Rewrite a formula or a file of claims for another convention, and check the result",
    .examples =
        {"ellcheck translate --from dlmf --to sage --formula 'eta1*w3 - eta3*w1 = i*pi/2'",
         "ellcheck translate --from k --to m --formula 'dn(u, k)^2 = 1 - k^2*sn(u, k)^2'",
         "ellcheck translate claims.toml --from brizard --to mine.toml --out mine-claims.toml"},
    .declare = [](Options& options) -> Action {
      auto given = std::make_shared<TranslateOptions>();
      options.option("file", "FILE", given->file, "Claims in TOML (- is standard input)");
      options.option("--formula", "TEXT", given->formula, "An equation or an expression");
      options.option("--from", "NAME", given->from,
                     "A convention or its file; k or m; theta-period-pi or theta-period-1; nome or "
                     "squared-nome");
      options.option("--to", "NAME", given->to, "Its counterpart. Repeat both for several changes");
      options.option("--case", "'(+,-)'", given->cases,
                     "Only these signs of (g3, Delta); also as in '(+,-), g2 > 0'");
      given->text.declare(options);
      options.option("--out", "FILE", given->out,
                     "Write the claims here, and not to standard output");
      return [given] { return run(*given); };
    },
}};

}  // namespace
}  // namespace translate_command
}  // namespace ellcheck::cli
