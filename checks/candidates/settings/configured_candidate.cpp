#include <fmt/format.h>

#include <algorithm>

#include "checks/candidates/exec/exec_candidate.hpp"
#include "checks/candidates/implementations/make_candidate.hpp"
#include "checks/candidates/principal_branch.hpp"
#include "checks/candidates/settings/settings.hpp"
#include "checks/catalogue/labels.hpp"
#include "checks/catalogue/signature.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

void apply_settings(const FunctionSettings& settings, Offer& offer) {
  if (!settings.forms.empty()) offer.forms = settings.forms;
  if (settings.complex) {
    offer.complex = *settings.complex;
    offer.complex_throughout = settings.complex_throughout;
  }
  if (settings.budget) offer.budget = settings.budget;
  if (settings.degenerate) offer.degenerate = *settings.degenerate;
  if (settings.leave_out) offer.left_out = *settings.leave_out;
  for (const ArgumentRange& range : settings.domain) {
    std::erase_if(offer.domain, [&](const ArgumentRange& old) { return old.name == range.name; });
    offer.domain.push_back(range);
  }
}

Offer as_stated(const Settings& settings, const Function& function, Offer offer) {
  apply_settings(settings.all, offer);
  for (const std::string& heading : {std::string{function.name}, signature_text(function)}) {
    const auto own = settings.by_function.find(heading);
    if (own != settings.by_function.end()) apply_settings(own->second, offer);
  }
  offer.complex = offer.complex || function.always_complex;
  offer.complex_throughout = offer.complex_throughout && !function.partial;
  offer.any_branch = settings.any_branch.value_or(settings.required || !offer.budget);
  return offer;
}

bool is_listed(const Settings& settings, const Function& function) {
  return std::count(settings.functions.begin(), settings.functions.end(), &function) > 0;
}

/// Without a list, a program is asked for those that the command names, or else for every function
/// but the derivatives.
bool is_asked(const Settings& settings, const Function& function) {
  if (!settings.functions.empty()) return is_listed(settings, function);
  if (!settings.impl.starts_with(exec_prefix)) return true;
  if (!settings.functions_are_named) return !function.partial;
  const Functions meant = functions_meant_by(function.name);
  return std::count(meant.begin(), meant.end(), &function) > 0;
}

void add_once(std::vector<std::string>& list, std::string word) {
  if (std::count(list.begin(), list.end(), word) == 0) list.push_back(std::move(word));
}

void add_left_out(const FunctionSettings& settings, const std::string& suffix,
                  std::vector<std::string>& list) {
  if (!settings.degenerate.value_or(true)) list.push_back("Delta = 0" + suffix);
  for (const std::string& region : settings.leave_out.value_or(std::vector<std::string>{})) {
    list.push_back(fmt::format("the region {}{}", region, suffix));
  }
}

class ConfiguredCandidate final : public Candidate {
 public:
  ConfiguredCandidate(CandidatePtr inner, Settings settings)
      : inner_{std::move(inner)}, settings_{std::move(settings)} {}

  [[nodiscard]] std::string name() const override {
    return settings_.name.empty() ? inner_->name() : settings_.name;
  }
  [[nodiscard]] std::string description() const override { return inner_->description(); }
  [[nodiscard]] std::string version() const override { return settings_.library_version; }
  void restart() const override { inner_->restart(); }
  [[nodiscard]] std::string impl() const override { return inner_->impl(); }
  [[nodiscard]] NumberType type() const override { return inner_->type(); }

  [[nodiscard]] AskedLabels labels() const override {
    AskedLabels asked{.convention = settings_.convention};
    for (const Function& label : label_functions()) {
      if (is_listed(settings_, label)) asked.functions.push_back(&label);
    }
    return asked;
  }

  [[nodiscard]] CandidatePtr batch_interface() const override {
    CandidatePtr batches = inner_->batch_interface();
    if (!batches) return nullptr;
    Settings unnamed = settings_;
    unnamed.name.clear();
    return std::make_shared<ConfiguredCandidate>(std::move(batches), std::move(unnamed));
  }

  [[nodiscard]] Offer offer(const Function& function) const override {
    if (!is_asked(settings_, function)) return {.offered = false};
    Offer offer = as_stated(settings_, function, inner_->offer(function));
    offer.any_branch =
        offer.any_branch && !is_own();  // ours is held to the branches that it documents
    return offer;
  }

  [[nodiscard]] bool is_own() const override {
    return inner_->is_own() && name() == inner_->name();
  }

  [[nodiscard]] bool owes(const Function& function) const override {
    const bool knows_what_it_has =
        settings_.functions.empty() && !settings_.impl.starts_with(exec_prefix);
    return knows_what_it_has ? inner_->owes(function) : is_asked(settings_, function);
  }

  [[nodiscard]] std::vector<std::string> listed_functions() const override {
    std::vector<std::string> names;
    for (const Function* function : settings_.functions) {
      if (!is_label(*function)) add_once(names, std::string{function->name});
    }
    return names;
  }

  [[nodiscard]] std::optional<Grade> required_grade() const override { return settings_.required; }

  [[nodiscard]] std::vector<std::string> left_out() const override {
    std::vector<std::string> list;
    for (const std::string& name : listed_functions()) {
      for (const Function* function : functions_meant_by(name)) {
        if (!is_listed(settings_, *function)) list.push_back(signature_text(*function));
      }
    }
    add_left_out(settings_.all, "", list);
    for (const auto& [name, own] : settings_.by_function) add_left_out(own, " for " + name, list);
    const auto has_budget = [](const auto& entry) { return entry.second.budget.has_value(); };
    if (settings_.required &&
        (settings_.all.budget ||
         std::any_of(settings_.by_function.begin(), settings_.by_function.end(), has_budget))) {
      list.emplace_back("its budgets, in place of which a grade is required");
    }
    return list;
  }

  [[nodiscard]] Replies evaluate(const Functions& functions,
                                 std::span<const Point> points) const override {
    Replies replies = inner_->evaluate(functions, points);
    for (std::size_t f = 0; f < functions.size(); ++f) {
      if (!is_own())
        settle_replies(*functions[f], as_stated(settings_, *functions[f], {}), points, replies[f]);
    }
    return replies;
  }

 private:
  CandidatePtr inner_;
  Settings settings_;
};

CandidatePtr plain_candidate(const Settings& settings) {
  if (!settings.impl.starts_with(exec_prefix)) return make_candidate(settings.impl, settings.type);
  ExecOptions options{.command = settings.impl.substr(exec_prefix.size()), .type = settings.type};
  if (!settings.folder.empty() && !options.command.empty()) {
    const std::string folder = settings.folder.string();
    options.command = fmt::format("cd {}{} && {}", folder.starts_with('-') ? "./" : "",
                                  shell_quote(folder), options.command);
  }
  if (settings.timeout) options.timeout = std::chrono::duration<double>{*settings.timeout};
  options.remark = settings.remark;
  options.may_lack_functions = settings.functions.empty() && !settings.functions_are_named;
  options.probe = settings.may_run && (options.may_lack_functions || settings.all.forms.empty() ||
                                       !settings.all.complex.has_value());
  options.domain_of = [settings](const Function& function) {
    return as_stated(settings, function, {}).domain;
  };
  return make_exec_candidate(options);
}

}  // namespace

CandidatePtr make_candidate(const Settings& settings) {
  if (settings.name == own_name && settings.impl != own_name) {
    throw InputError{"the name 'lib' belongs to ellcheck's own library; choose another"};
  }
  auto candidate = std::make_shared<ConfiguredCandidate>(plain_candidate(settings), settings);
  const bool has_labels = !candidate->labels().functions.empty();
  if (has_labels && !settings.impl.starts_with(exec_prefix)) {
    throw InputError{
        "only a program (exec:COMMAND) can be asked for roots, half-periods or eta values"};
  }
  if (has_labels && settings.required.value_or(Grade::stable) != Grade::stable) {
    throw InputError{
        "roots, half-periods and eta values are held to the grade stable; for less error, give "
        "them a 'budget' in settings of their own"};
  }
  if (!has_labels && settings.convention) {
    throw InputError{"a 'convention' needs some of e1..e3, w1..w3 or eta1..eta3 in 'functions'"};
  }
  return candidate;
}

}  // namespace ellcheck
