#include "checks/candidates/exec/patience.hpp"

#include <algorithm>
#include <cmath>

namespace ellcheck {
namespace {

/// Shares of the timeout. A finite input may be honest hard work, which NaN and infinity are not.
struct Shares {
  double first_try;
  double first_hang;
  double known_in_program;
  double known_in_function;
};

constexpr Shares finite_shares{1.0 / 4, 1, 1.0 / 4, 1.0 / 20};
constexpr Shares non_finite_shares{1.0 / 40, 1.0 / 5, 1.0 / 40, 1.0 / 400};

}  // namespace

InputKind input_kind(const Point& point) {
  InputKind kind = InputKind::finite;
  for (std::size_t i = 0; i < point.arguments.size(); ++i) {
    for (const double part : {point.at(i).real(), point.at(i).imag()}) {
      if (std::isnan(part)) return InputKind::nan;
      if (std::isinf(part)) kind = InputKind::infinite;
    }
  }
  return kind;
}

double Patience::share(const Functions& functions, InputKind kind, Stake stake) const {
  const bool finite = kind == InputKind::finite;
  const Shares& shares = finite ? finite_shares : non_finite_shares;
  if (stake == Stake::search) return non_finite_shares.known_in_function;
  const auto hangs = [&](const Function* function) { return hangs_.contains({function, kind}); };
  if (std::any_of(functions.begin(), functions.end(), hangs)) return shares.known_in_function;
  if (stake == Stake::first_try) return shares.first_try;
  const auto is_alike = [&](const auto& hang) {
    return (hang.second == InputKind::finite) == finite;
  };
  return std::any_of(hangs_.begin(), hangs_.end(), is_alike) ? shares.known_in_program
                                                             : shares.first_hang;
}

TimeSpent Patience::usual_silence(const Functions& functions) const {
  TimeSpent of_any;
  for (const auto& [function, silence] : silences_) of_any = longer(of_any, silence);
  TimeSpent usual;
  for (const Function* function : functions) {
    const auto known = silences_.find(function);
    usual = longer(usual, known == silences_.end() ? of_any : known->second);
  }
  return usual;
}

bool Patience::has_run_out(const Functions& functions, InputKind kind, Stake stake,
                           const Wait& wait) const {
  if (wait.total.sum() > timeout_) return true;
  const std::scoped_lock lock{mutex_};
  if (silences_.empty()) return false;  // it may just be slow to start
  const Seconds least = timeout_ * share(functions, kind, stake);
  if (least >= timeout_) return false;
  const TimeSpent usual = usual_silence(functions);
  // A program may sleep while a server or a container works for it, under a load that we cannot
  // see.
  const Seconds least_asleep = std::max({least, timeout_ / 20, Seconds{0.5}});
  return wait.silent.busy > std::max(least, Seconds{0.05}) + 4 * usual.busy ||
         wait.silent.asleep > least_asleep + 10 * usual.asleep;
}

void Patience::note_answer(const Functions& functions, const TimeSpent& longest_silence) {
  const std::scoped_lock lock{mutex_};
  for (const Function* function : functions) {
    silences_[function] = longer(silences_[function], longest_silence);
  }
}

void Patience::note_hang(const Function& function, InputKind kind) {
  const std::scoped_lock lock{mutex_};
  hangs_.emplace(&function, kind);
}

}  // namespace ellcheck
