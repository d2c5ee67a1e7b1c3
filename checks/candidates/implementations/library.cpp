#include "checks/candidates/implementations/library.hpp"
#include "bindings/support.hpp"
#include "gradients/gradients.hpp"

#include <algorithm>
#include <bit>
#include <elliptic/integrals.hpp>
#include <elliptic/jacobi.hpp>
#include <elliptic/theta.hpp>
#include <elliptic/weierstrass.hpp>
#include <map>

namespace ellcheck {
namespace {

using Id = reference::Function;

elliptic::AnyParameter parameter_at(const Function& function, const Point& point) {
  const double value = point.arguments.at(function.arguments.size() - 1);
  if (point.form == ParameterForm::k) return elliptic::Modulus{value};
  if (point.form == ParameterForm::m1) return elliptic::Complement{value};
  return elliptic::Parameter{value};
}

/// A function of the library, by its lists in lib/src/bindings/.
struct LibraryRow {
  std::complex<double> (*value)(const Function&, const Point&) = nullptr;
  std::optional<elliptic::detail::Differentiable> gradient;
};

template <elliptic::detail::Signature Shape, bool HasRealForm, class Call>
LibraryRow row_for(Call /*call*/) {
  return {[](const Function& function, const Point& point) -> std::complex<double> {
    using elliptic::detail::call_with;
    const elliptic::AnyParameter m = parameter_at(function, point);
    if constexpr (HasRealForm) {
      const auto real = [&](std::size_t i) { return point.arguments.at(i); };
      if (!point.is_complex()) return call_with<Shape>(Call{}, real, [&] { return m; });
    }
    return call_with<Shape>(
        Call{}, [&](std::size_t i) { return point.at(i); },
        [&] {
          return elliptic::AnyComplexParameter{point.at(Shape.numbers), m.form()};
        });
  }};
}

const std::map<std::string_view, LibraryRow>& library_rows() {
  static const auto rows = [] {
    std::map<std::string_view, LibraryRow> all;
#define FUNCTION(name, arguments, ...) \
  all[#name] = row_for<elliptic::detail::Signature{arguments}, true>(ELLIPTIC_CALL(name));
#include "bindings/functions.inc"
#undef FUNCTION
#define FUNCTION(name, arguments, ...) \
  all[#name] = row_for<elliptic::detail::Signature{arguments}, false>(ELLIPTIC_CALL(name));
#include "bindings/period_functions.inc"
#undef FUNCTION
#define FUNCTION(name, arguments) all.at(#name).gradient = elliptic::detail::Differentiable::name;
#include "bindings/gradients.inc"
#undef FUNCTION
    return all;
  }();
  return rows;
}

/// The library's name is the catalogue's id with "_" for "-", but for these.
const LibraryRow& library_row(const Function& function) {
  static const std::map<std::string_view, std::string_view> renamed{
      {"K", "complete_k"},
      {"Kprime", "complete_kprime"},
      {"E", "complete_e"},
      {"D", "complete_d"},
      {"Pi", "complete_pi"},
      {"F", "incomplete_f"},
      {"E-incomplete", "incomplete_e"},
      {"D-incomplete", "incomplete_d"},
      {"Pi-incomplete", "incomplete_pi"},
      {"RF", "carlson_rf"},
      {"RD", "carlson_rd"},
      {"RG", "carlson_rg"},
      {"RJ", "carlson_rj"},
      {"RC", "carlson_rc"}};
  const std::string_view id = function.underlying().id;
  std::string name{renamed.contains(id) ? renamed.at(id) : id};
  std::ranges::replace(name, '-', '_');
  return library_rows().at(name);
}

/// The gradients at one point, each of which serves several partials.
class Gradients {
 public:
  [[nodiscard]] double partial(elliptic::detail::Differentiable which, const Function& function,
                               const Point& point) {
    const Point along{.form = function.is_along_parameter() ? function.partial->form
                              : function.takes_parameter()  ? point.form
                                                            : ParameterForm::m};
    const elliptic::detail::GradientOf wanted{which, parameter_at(function, point).form(),
                                              parameter_at(function, along).form()};
    const auto key = std::pair{which, wanted.along};
    if (!known_.contains(key))
      known_[key] = elliptic::detail::gradient_value(wanted, point.arguments);
    return known_[key].at(function.partial->argument);
  }

 private:
  std::map<std::pair<elliptic::detail::Differentiable, elliptic::AnyParameter::Form>,
           elliptic::detail::Arguments>
      known_;
};

Reply library_reply(const LibraryRow& row, const Function& function, const Point& point,
                    Gradients& gradients) {
  if (!function.partial) return {row.value(function, point)};
  if (!row.gradient || point.is_complex()) {
    return {.refusal = "the library lacks this derivative; use --impl reference"};
  }
  return {gradients.partial(*row.gradient, function, point)};
}

/// The leading points that differ in their first argument alone.
std::span<const Point> first_setting(std::span<const Point> points) {
  const auto same_bits = [](double x, double y) {
    return std::bit_cast<std::uint64_t>(x) == std::bit_cast<std::uint64_t>(y);
  };
  const auto& first = points.front().arguments;
  return {points.begin(), std::find_if(points.begin(), points.end(), [&](const Point& point) {
            return !std::equal(first.begin() + 1, first.end(), point.arguments.begin() + 1,
                               same_bits);
          })};
}

/// Prepares each parameter or lattice once.
class LibraryBase : public Candidate {
 public:
  [[nodiscard]] std::string description() const final { return "ellcheck's own library"; }
  [[nodiscard]] std::string impl() const final { return std::string{own_name}; }
  [[nodiscard]] bool is_own() const final { return true; }

  [[nodiscard]] Replies evaluate(const Functions& functions,
                                 std::span<const Point> points) const final {
    Replies replies(functions.size());
    while (!points.empty() && !functions.empty()) {
      const std::span<const Point> setting = first_setting(points);
      append(functions, setting, replies);
      points = points.subspan(setting.size());
    }
    return replies;
  }

 private:
  virtual void append(const Functions& functions, std::span<const Point> setting,
                      Replies& replies) const = 0;
};

class LibraryBatches final : public LibraryBase {
 public:
  [[nodiscard]] std::string name() const override { return "batch"; }
  [[nodiscard]] Offer offer(const Function& function) const override {
    if (function.partial) return {.offered = false};
    const Id id = function.truth;
    return {.offered = id == Id::sn || id == Id::cn || id == Id::dn || id == Id::wp,
            .note = id == Id::wp ? "through spans" : "through a Jacobi object; spans for real u"};
  }

 private:
  template <class Number>
  static std::vector<Number> values_of(const Function& function, const Point& setting,
                                       std::vector<Number> xs) {
    if (function.truth == Id::wp) {
      elliptic::Weierstrass{setting.arguments[1], setting.arguments[2]}.wp(xs, xs);
      return xs;
    }
    const elliptic::Jacobi jacobi{parameter_at(function, setting)};
    elliptic::JacobiTriple<std::vector<Number>> all{xs, xs, xs};
    if constexpr (std::is_same_v<Number, double>) {
      jacobi(xs, all.sn, all.cn, all.dn);
    } else {
      for (std::size_t i = 0; i < xs.size(); ++i) {
        const auto [sn, cn, dn] = jacobi(xs[i]);
        std::tie(all.sn[i], all.cn[i], all.dn[i]) = std::tuple{sn, cn, dn};
      }
    }
    return function.truth == Id::sn ? all.sn : function.truth == Id::cn ? all.cn : all.dn;
  }

  void append(const Functions& functions, std::span<const Point> setting,
              Replies& replies) const override {
    std::vector<double> reals;
    std::vector<std::complex<double>> complexes;
    for (const Point& point : setting) {
      reals.push_back(point.arguments[0]);
      complexes.push_back(point.first());
    }
    for (std::size_t f = 0; f < functions.size(); ++f) {
      const auto keep = [&](const auto& xs) {
        for (const auto value : values_of(*functions[f], setting[0], xs))
          replies[f].push_back({value});
      };
      setting[0].is_complex() ? keep(complexes) : keep(reals);
    }
  }
};

class Library final : public LibraryBase {
 public:
  [[nodiscard]] std::string name() const override { return std::string{own_name}; }
  [[nodiscard]] Offer offer(const Function& function) const override {
    return {.offered = !function.partial || library_row(function).gradient,
            .complex_throughout = !function.partial};
  }
  [[nodiscard]] CandidatePtr batch_interface() const override {
    return std::make_shared<LibraryBatches>();
  }

 private:
  void append(const Functions& functions, std::span<const Point> setting,
              Replies& replies) const override {
    std::vector<Gradients> gradients(setting.size());
    for (std::size_t f = 0; f < functions.size(); ++f) {
      const LibraryRow& row = library_row(*functions[f]);
      for (std::size_t p = 0; p < setting.size(); ++p) {
        replies[f].push_back(library_reply(row, *functions[f], setting[p], gradients[p]));
      }
    }
  }
};

}  // namespace

CandidatePtr make_library_candidate() { return std::make_shared<Library>(); }

}  // namespace ellcheck
