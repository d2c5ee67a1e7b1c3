#include <algorithm>
#include <new>

#include "arrays/batches.hpp"
#include "arrays/unaliased.hpp"
#include "elliptic/jacobi.hpp"
#include "jacobi/accurate.hpp"
#include "jacobi/prepared.hpp"
#include "jacobi/real.hpp"

namespace elliptic {
namespace detail::jacobi {

Prepared::Prepared(AnyParameter parameter) noexcept : m{parameter} {
  dispatch([this] {
    tabulated = quick.prepare(quick_parameters(Setting{m}), /*spare_step=*/true);
    const Parameters<DoubleDouble> given = parameters<DoubleDouble>(m);
    if (tabulated) table.prepare(given, accurate.emplace(given.m, given.m1).frequency(), quick);
    if (given.m1 > NearOne::least_m1 && given.m1 < NearOne::greatest_m1)
      near_one = near_one_for(given);
  });
}

ELLIPTIC_RARE JacobiTriple<double> Prepared::without_table(double u) const noexcept {
  return dispatch([this, u] {
    JacobiTriple<double> value;
    if (!tabulated || !std::isfinite(u) || is_negligible(u, Setting{m}))
      return careful_triple(u, m);
    if (round_triple(quick(u), value)) return value;
    if (round_triple(accurate_estimate(*accurate, u, Setting{m}), value)) return value;
    return careful_triple(u, m);
  });
}

namespace {

const Prepared& prepared(const std::byte* state) {
  return *std::launder(reinterpret_cast<const Prepared*>(state));
}

// The two halves of `dispatch_without_subnormals`, apart, because here their kernels differ.
ELLIPTIC_FMA_TARGET JacobiTriple<double> with_fma(const Prepared& state, double u) noexcept {
  return state.at<FusedRows>(u);
}

ELLIPTIC_RARE JacobiTriple<double> portable(const Prepared& state, double u) noexcept {
  return run_portably([&state, u] { return state.at<PlainRows>(u); });
}

/// One of the caller's spans. A block that it does not hold whole goes through a buffer.
class Output {
 public:
  explicit Output(std::span<double> values) : values_{values} {}

  double* open(std::size_t begin, std::size_t end) {
    return end <= values_.size() ? &values_[begin] : buffer_.data();
  }

  void close(std::size_t begin, std::size_t end) {
    if (begin < values_.size() && values_.size() < end) {
      std::copy_n(buffer_.begin(), values_.size() - begin, &values_[begin]);
    }
  }

 private:
  std::span<double> values_;
  std::array<double, Block::capacity> buffer_;
};

}  // namespace
}  // namespace detail::jacobi

using detail::jacobi::prepared;

Jacobi::Jacobi(AnyParameter m) noexcept {
  using detail::jacobi::Prepared;
  static_assert(sizeof(Prepared) <= sizeof(state_) && alignof(Prepared) <= alignof(Jacobi));
  static_assert(std::is_trivially_copyable_v<Prepared>);
  new (state_.data()) Prepared{m};
}

AnyParameter Jacobi::parameter() const noexcept { return prepared(state_.data()).m; }

JacobiTriple<double> Jacobi::operator()(double u) const noexcept {
  using namespace detail::jacobi;
  const Prepared& state = prepared(state_.data());
  if (detail::has_fma_target() && detail::rounds_to_nearest()) return with_fma(state, u);
  return portable(state, u);
}

JacobiTriple<std::complex<double>> Jacobi::operator()(std::complex<double> u) const noexcept {
  return sncndn(u, parameter());
}

void Jacobi::operator()(std::span<const double> us, std::span<double> sns, std::span<double> cns,
                        std::span<double> dns) const noexcept {
  using namespace detail::jacobi;
  const Prepared& state = prepared(state_.data());
  const detail::Unaliased arguments{us, {sns, cns, dns}};
  us = arguments.span();
  if (!state.suits_table()) {
    const auto reached = [&](std::span<double> output) {
      return output.first(std::min(output.size(), us.size()));
    };
    return detail::fill_triples(us, state, {reached(sns), reached(cns), reached(dns)});
  }
  const detail::StandardArithmetic scope;
  const std::size_t count = std::min(us.size(), std::max({sns.size(), cns.size(), dns.size()}));
  Output sn{sns};
  Output cn{cns};
  Output dn{dns};
  for (std::size_t begin = 0; begin < count; begin += Block::capacity) {
    const std::size_t end = std::min(count, begin + Block::capacity);
    evaluate(state, {end - begin, &us[begin], sn.open(begin, end), cn.open(begin, end),
                     dn.open(begin, end)});
    for (Output* output : {&sn, &cn, &dn}) output->close(begin, end);
  }
}

}  // namespace elliptic
