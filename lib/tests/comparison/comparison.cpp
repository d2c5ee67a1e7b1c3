// Compares the quick paths, in single calls and on vectors, with the careful ones.
//
// Usage: lib_comparison COUNT [SEED [FUNCTION]]
//
// It draws COUNT values for each function, prints those that differ, and fails if there are any.

#include <bit>
#include <cinttypes>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "../support/quick_inputs.hpp"
#include "arrays/batches.hpp"
#include "jacobi/real.hpp"
#include "weierstrass/axis.hpp"

namespace elliptic::testing {
namespace {

using Column = std::vector<double>;

/// Values share a form of the parameter, or a lattice, in blocks of this many.
constexpr std::size_t block_size = 500;

class Tally {
 public:
  explicit Tally(const char* name) : name_{name} {}

  void compare(double careful, std::initializer_list<double> quick, const detail::Arguments& x,
               detail::Variant variant) {
    ++count_;
    for (const double value : quick) {
      const bool same =
          std::bit_cast<std::uint64_t>(value) == std::bit_cast<std::uint64_t>(careful);
      if (same || (std::isnan(value) && std::isnan(careful))) continue;
      ++differences_;
      std::printf("%s(%a, %a, %a, %a), form %d: %a, but carefully %a\n", name_, x[0], x[1], x[2],
                  x[3], static_cast<int>(variant.form), value, careful);
    }
  }

  [[nodiscard]] bool report() const {
    std::printf("%-16s %" PRIu64 " values, %" PRIu64 " differ\n", name_, count_, differences_);
    return differences_ == 0;
  }

 private:
  const char* name_;
  std::uint64_t count_ = 0;
  std::uint64_t differences_ = 0;
};

struct Block {
  Block(QuickInputs& inputs, std::string_view kinds) : variant{inputs.variant()} {
    for (std::size_t i = 0; i < block_size; ++i) {
      rows.push_back(inputs.arguments(kinds));
      for (std::size_t j = 0; j < columns.size(); ++j) columns.at(j).push_back(rows[i].at(j));
    }
  }

  detail::Variant variant;
  std::vector<detail::Arguments> rows;
  std::array<Column, 4> columns;
};

void compare_routine(const QuickRoutine& function, QuickInputs& inputs, Tally& tally) {
  const Block block{inputs, function.kinds};
  const auto& [a, b, c, d] = block.columns;
  Column values(block_size);
  fill_values(function.routine, block.variant, {a, b, c, d}, values);
  for (std::size_t i = 0; i < block_size; ++i) {
    const detail::Arguments& x = block.rows[i];
    tally.compare(careful_value(function.routine, x, block.variant),
                  {values[i], routine_value(function.routine, x, block.variant)}, x, block.variant);
  }
}

void compare_jacobi(QuickInputs& inputs, Tally& tally) {
  const Block block{inputs, "am"};
  const Column& us = block.columns[0];
  const Column& ms = block.columns[1];
  const std::array<AnyParameters, 3> forms{Parameters{ms}, Moduli{ms}, Complements{ms}};
  const AnyParameters parameters = forms.at(static_cast<std::size_t>(block.variant.form));
  JacobiTriple<Column> values{us, us, us};
  const auto compare_all = [&](auto parameter_at, auto single_call) {
    for (std::size_t i = 0; i < block_size; ++i) {
      const JacobiTriple<double> careful = detail::jacobi::careful_triple(us[i], parameter_at(i));
      const JacobiTriple<double> single = single_call(i);
      const detail::Arguments x{us[i], parameter_at(i).value()};
      tally.compare(careful.sn, {values.sn[i], single.sn}, x, block.variant);
      tally.compare(careful.cn, {values.cn[i], single.cn}, x, block.variant);
      tally.compare(careful.dn, {values.dn[i], single.dn}, x, block.variant);
    }
  };
  sncndn(us, parameters, values.sn, values.cn, values.dn);
  compare_all([&](std::size_t i) { return parameters[i]; },
              [&](std::size_t i) { return sncndn(us[i], parameters[i]); });
  const Jacobi jacobi{parameters[0]};
  jacobi(us, values.sn, values.cn, values.dn);
  compare_all([&](std::size_t) { return parameters[0]; },
              [&](std::size_t i) { return jacobi(us[i]); });
}

void compare_gradient(const QuickGradient& function, QuickInputs& inputs, Tally& tally) {
  const Block block{inputs, function.kinds};
  const auto& [a, b, c, d] = block.columns;
  const bool has_parameter = function.kinds.ends_with('m');
  const detail::GradientOf gradient{
      function.function, has_parameter ? block.variant.form : AnyParameter::Form::parameter};
  std::array partials{a, a, a, a};
  const auto fill = [&](auto... outputs) {
    fill_gradients(gradient, {a, b, c, d}, std::array{OutputSpan{outputs.get()}...});
  };
  const auto output = [&](std::size_t k) { return std::ref(partials.at(k)); };
  if (gradient.size() == 1) fill(output(0));
  if (gradient.size() == 2) fill(output(0), output(1));
  if (gradient.size() == 3) fill(output(0), output(1), output(2));
  if (gradient.size() == 4) fill(output(0), output(1), output(2), output(3));
  for (std::size_t i = 0; i < block_size; ++i) {
    const detail::Arguments careful =
        careful_gradient(gradient, block.rows[i], detail::no_partials);
    const detail::Arguments single = gradient_value(gradient, block.rows[i]);
    for (std::size_t k = 0; k < gradient.size(); ++k) {
      tally.compare(careful.at(k), {partials.at(k)[i], single.at(k)}, block.rows[i], block.variant);
    }
  }
}

void compare_on_lattice(detail::weierstrass::Function function, QuickInputs& inputs, Tally& tally) {
  const Block block{inputs, "aaa"};
  const Column& zs = block.columns[0];
  const Invariants invariants{block.rows[0][1], block.rows[0][2]};
  const Weierstrass lattice{invariants};
  Column values(block_size);
  const detail::weierstrass::State& state = detail::WeierstrassAccess::state(lattice);
  detail::fill_on_lattice(function, state, zs, values);
  for (std::size_t i = 0; i < block_size; ++i) {
    tally.compare(evaluate(function, state, zs[i]), {values[i], real_value(function, state, zs[i])},
                  {zs[i], invariants.g2, invariants.g3}, {});
  }
}

}  // namespace
}  // namespace elliptic::testing

int main(int argc, char** argv) {
  using namespace elliptic::testing;
  const double count = argc > 1 ? std::strtod(argv[1], nullptr) : 0;
  if (!(count >= 1 && count < 1e18) || argc > 4) {
    std::fputs("Usage: lib_comparison COUNT [SEED [FUNCTION]], where COUNT may be written as 1e9\n",
               stderr);
    return 2;
  }
  QuickInputs inputs{argc > 2 ? std::strtoull(argv[2], nullptr, 10) : 1};
  bool agree = true;
  bool compared = false;
  const auto run = [&](const char* name, auto compare_block) {
    if (argc > 3 && std::string_view{argv[3]} != name) return;
    compared = true;
    Tally tally{name};
    for (std::size_t done = 0; done < static_cast<std::size_t>(count); done += block_size) {
      // Edges take wide arithmetic, so a long run has fewer of them after its first million values.
      inputs.set_edge_period(done < 1'000'000 ? 4 : 256);
      compare_block(inputs, tally);
    }
    agree = tally.report() && agree;
  };
  for (const QuickRoutine& function : quick_routines) {
    run(function.name,
        [&](QuickInputs& from, Tally& tally) { compare_routine(function, from, tally); });
  }
  run("sncndn", compare_jacobi);
  using enum elliptic::detail::weierstrass::Function;
  for (const auto& row :
       {std::pair{"wp-prepared", wp}, {"wpprime", wpprime}, {"zeta", zeta}, {"sigma", sigma}}) {
    run(row.first,
        [&](QuickInputs& from, Tally& tally) { compare_on_lattice(row.second, from, tally); });
  }
  for (const QuickGradient& function : quick_gradients) {
    run((std::string{"gradient-"} + function.name).c_str(),
        [&](QuickInputs& from, Tally& tally) { compare_gradient(function, from, tally); });
  }
  if (!compared) {
    std::fprintf(stderr, "lib_comparison: no quick path is named '%s'\n", argv[3]);
    return 2;
  }
  return agree ? 0 : 1;
}
