// The quantities that are made of several arguments, or of a period.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <reference/exact.hpp>

#include "checks/catalogue/truth.hpp"
#include "checks/judge/place/quantity.hpp"

namespace ellcheck {
namespace {

/// Adds the quantities of one function, all marked as compound.
class CompoundQuantities {
 public:
  CompoundQuantities(const Function& function, std::vector<InputQuantity>& list)
      : function_{&function}, list_{&list} {}

  void add_all() {
    const auto& names = function_->arguments;
    const auto phi = static_cast<std::size_t>(std::ranges::find(names, "phi") - names.begin());
    if (function_->family == "jacobi" || (function_->family == "theta" && names[0] == "z")) {
      add_phases(0);
    }
    if (phi < names.size()) {
      add_phases(phi);
      add_singularity(names.size() - 1, phi);
      if (names[0] == "n") add_singularity(0, phi);
      add_sixteenths(phi);
    }
    if (function_->family == "weierstrass") add_lattice();
    if (function_->family == "carlson") add_extremes();
  }

 private:
  using Kind = InputQuantity::Kind;
  using Use = InputQuantity::Use;
  using Real = reference::Real;
  static constexpr reference::Bits bits = 128;
  /// Beyond this, those bits do not tell where in its period an argument lies.
  static constexpr double resolved = 1e20;

  void add(InputQuantity quantity) {
    quantity.is_compound = true;
    list_->push_back(std::move(quantity));
  }

  /// K, or NaN if it is not a finite real number.
  static Real quarter_period(double parameter, ParameterForm form, const char* id = "K") {
    const reference::Value value = truth_at(function_with_id(id), {{parameter}, {}, form}, bits);
    return value.is_settled() && value.value.is_real() ? value.value.re : Real{NAN, bits};
  }

  /// The argument and its unit, which is K or pi/2.
  struct Phase {
    std::size_t argument = 0;
    bool by_parameter = false;

    [[nodiscard]] Real unit(const Point& p) const {
      if (p.is_complex(argument + 1)) return Real{NAN, bits};
      return by_parameter ? quarter_period(p.arguments[1], p.form) : Real::pi(bits) / 2.0;
    }
    /// The nearest of the multiples `first`, `first + step`, ... of the unit.
    [[nodiscard]] Real landmark(const Point& p, double first, double step) const {
      const double x = p.arguments.at(argument);
      if (!(std::fabs(x) < resolved)) return Real{NAN, bits};
      const Real one = unit(p);
      return (floor((Real{x, bits} / one - first) / step + 0.5) * step + first) * one;
    }
  };

  void add_distance(const Phase& phase, std::string formula, std::string words, Use use,
                    double first, double step) {
    const std::size_t i = phase.argument;
    const auto offset = [=](const Point& p) {
      return (Real{p.arguments.at(i), bits} - phase.landmark(p, first, step)).to_double();
    };
    add({std::move(formula), std::move(words), Kind::distance, i, use,
         [=](const Point& p) { return std::fabs(offset(p)); },
         [=](Point& p, double gap) {
           p.arguments.at(i) =
               (phase.landmark(p, first, step) + std::copysign(gap, offset(p))).to_double();
         }});
  }

  void add_phases(std::size_t i) {
    const Phase phase{i, function_->arguments[i] == "u"};
    const std::string name{function_->arguments[i]};
    const char* unit = phase.by_parameter ? "K(m)" : "(pi/2)";
    const char* twice = phase.by_parameter ? "(2*K(m))" : "pi";
    const char* said = phase.by_parameter ? "K" : "pi/2";
    for (const Use use : {Use::real, Use::complex}) {
      const std::string x = use == Use::real ? name : "re(" + name + ")";
      const std::string subject = use == Use::real ? name : "Re " + name;
      const auto words = [&](const char* which) {
        return fmt::format("{}|{} multiple of {}", subject, which, said);
      };
      add_distance(phase, fmt::format("abs({0} - {1}*(floor({0}/{1}) + 0.5))", x, twice),
                   words("an odd"), use, 1, 2);
      add_distance(phase, fmt::format("abs({0} - {1}*floor({0}/{1} + 0.5))", x, twice),
                   words("an even"), use, 0, 2);
      add_distance(phase, fmt::format("abs({0} - {1}*floor({0}/{1} + 0.5))", x, unit), words("a"),
                   use, 0, 1);
      add({fmt::format("{0}/{1} - 4*floor({0}/(4*{1}))", x, unit),
           fmt::format("{}/{} modulo 4", subject, phase.by_parameter ? "K" : unit), Kind::size, i,
           use,
           [=](const Point& p) {
             const Real past = Real{p.arguments.at(i), bits} - phase.landmark(p, 2, 4);
             return (past / phase.unit(p) + 2.0).to_double();
           },
           [=](Point& p, double turn) {
             p.arguments.at(i) = (phase.landmark(p, 2, 4) + phase.unit(p) * (turn - 2)).to_double();
           }});
    }
    if (!phase.by_parameter) return;
    add({"abs(u)/K(m)", "|u|/K", Kind::size, 0, Use::real,
         [=](const Point& p) { return std::fabs(p.arguments[0]) / phase.unit(p).to_double(); },
         [=](Point& p, double x) {
           p.arguments[0] = std::copysign(x * phase.unit(p).to_double(), p.arguments[0]);
         }});
    const auto height = [](const Point& p) {
      return p.is_complex(1) ? NAN : quarter_period(p.arguments[1], p.form, "Kprime").to_double();
    };
    add({"abs(im(u))/Kprime(m)", "|Im u|/K'", Kind::size, 0, Use::complex,
         [=](const Point& p) { return std::fabs(p.first().imag()) / height(p); },
         [=](Point& p, double x) {
           p.imaginary = std::copysign(x * height(p), p.first().imag());
         }});
  }

  /// 1 - m sin^2 phi or 1 - n sin^2 phi, which vanishes where the integrand is singular.
  void add_singularity(std::size_t factor, std::size_t phi) {
    const std::string name{function_->arguments[factor]};
    const auto complement = [=, function = function_](const Point& p) {
      return Real{name == "m" ? complement_of(*function, p) : 1 - p.arguments[0], bits};
    };
    const auto whole = [=](const Point& p) {
      Real given{p.arguments.at(factor), bits};
      if (name == "n" || p.form == ParameterForm::m) return given;
      return p.form == ParameterForm::k ? given * given : 1.0 - complement(p);
    };
    add({fmt::format("1 - {}*sin(phi)^2", name), fmt::format("1 - {} sin^2 phi", name), Kind::plain,
         phi, Use::real,
         [=](const Point& p) {
           if (p.is_complex() || !(std::fabs(p.arguments.at(phi)) < resolved)) return double{NAN};
           const Real sine = sin(Real{p.arguments.at(phi), 2 * bits});
           return (1.0 - sine * sine * whole(p)).to_double();
         },
         [=](Point& p, double x) {
           if (const double square = (1 - x) / whole(p).to_double();
               !(0 <= square && square <= 1)) {
             // No angle gives it, so the factor has to change: to below 1 if the angle is near
             // pi/2.
             const double sine = std::fabs(sin(Real{p.arguments.at(phi), bits}).to_double());
             const double wanted =
                 sine > 0.8 && x > 0 && x < 1 ? 1 - x * sine : (1 - x) / (sine * sine);
             p.arguments.at(factor) =
                 parameter_in_form(wanted, name == "m" ? p.form : ParameterForm::m);
           }
           const Real angle = asin(sqrt((1.0 - Real{x, bits}) / whole(p)));
           if (angle.is_nan()) return;
           p.arguments.at(phi) = std::copysign(angle.to_double(), p.arguments.at(phi));
         }});
  }

  /// Landen's steps halve the period, so they map the sixteenths of K onto multiples of pi/2, where
  /// a tangent may take the wrong branch.
  void add_sixteenths(std::size_t phi) {
    const auto in_periods = [phi](const Point& p) {
      const Point own{{p.arguments.at(phi), p.arguments.at(phi + 1)}, {}, p.form};
      const Real period = quarter_period(own.arguments[1], p.form);
      if (p.is_complex() || !(std::fabs(own.arguments[0]) < 1e6) || period.is_nan()) {
        return Real{NAN, bits};
      }
      return truth_at(function_with_id("F"), own).value.re / period;
    };
    const auto nearest = [](const Real& x) { return floor(x * 16.0 + 0.5) / 16.0; };
    add({"abs(F(phi, m)/K(m) - floor(16*F(phi, m)/K(m) + 0.5)/16)", "F/K|a multiple of 1/16",
         Kind::distance, phi, Use::real,
         [=](const Point& p) {
           const Real x = in_periods(p);
           return std::fabs((x - nearest(x)).to_double());
         },
         [=](Point& p, double gap) {
           const double parameter = p.arguments.at(phi + 1);
           const Real u = (nearest(in_periods(p)) + gap) * quarter_period(parameter, p.form);
           p.arguments.at(phi) =
               rounded_truth(function_with_id("am"), {{u.to_double(), parameter}, {}, p.form})
                   .real();
         }});
  }

  void add_lattice() {
    const std::string first{function_->arguments[0]};
    // Delta over the sum of the sizes of its terms, which is from -1 to 1.
    const auto discriminant = [](const Point& p) {
      const double g2 = p.arguments[1];
      const double g3 = p.arguments[2];
      if (p.is_complex(1) || !std::isfinite(g2) || !std::isfinite(g3)) return double{NAN};
      const Real terms = -reference::discriminant(-std::fabs(g2), g3).re.rounded(53);
      return (reference::discriminant(g2, g3).re.rounded(53) / terms).to_double();
    };
    add({"(g2^3 - 27*g3^2)/(abs(g2)^3 + 27*g3^2)", "Delta/(|g2|^3 + 27 g3^2)", Kind::plain, 1,
         Use::real, discriminant, [](Point& p, double x) {
           const Real g2{p.arguments[1] = std::fabs(p.arguments[1]), bits};
           const Real share{x, bits};
           const Real g3 = sqrt(g2 * g2 * g2 * (1.0 - share) / (share + 1.0) / 27.0);
           p.arguments[2] = std::copysign(g3.to_double(), p.arguments[2]);
         }});
    if (first != "z") return;
    // This is about the number of periods from 0 to z.
    const auto scale = [](const Point& p) {
      return std::fmax(std::sqrt(std::sqrt(std::abs(p.at(1)))),
                       std::sqrt(std::cbrt(std::abs(p.at(2)))));
    };
    add({"abs(z)*max(abs(g2)^(1/4), abs(g3)^(1/6))", "|z| max(|g2|^(1/4), |g3|^(1/6))", Kind::size,
         0, Use::any, [=](const Point& p) { return std::abs(p.first()) * scale(p); },
         [=](Point& p, double x) { rescale(p, 0, x / scale(p)); }});
  }

  static void rescale(Point& p, std::size_t i, double size) {
    if (p.is_complex(i)) return p.set(i, p.at(i) / std::abs(p.at(i)) * size);
    p.arguments.at(i) = std::copysign(size, p.arguments.at(i));
  }

  /// The largest or the smallest size among the first `count` arguments.
  struct Extreme {
    std::size_t count = 0;
    bool largest = true;

    [[nodiscard]] std::size_t index(const Point& p) const {
      std::size_t best = 0;
      for (std::size_t i = 1; i < count; ++i) {
        const double size = std::abs(p.at(i));
        const double record = std::abs(p.at(best));
        if (std::isnan(size) || (largest ? size > record : size < record)) best = i;
      }
      return best;
    }
    [[nodiscard]] double of(const Point& p) const { return std::abs(p.at(index(p))); }
    /// Outwards one argument moves alone, and inwards all that are in the way move together.
    void move(Point& p, double size) const {
      const double now = of(p);
      if (largest == (size > now)) return rescale(p, index(p), size);
      for (std::size_t i = 0; i < count; ++i) {
        if (const double own = std::abs(p.at(i)); largest == (own > size))
          rescale(p, i, own / now * size);
      }
    }
    [[nodiscard]] std::string formula(const Function& function) const {
      std::string text = fmt::format("abs({})", function.arguments[count - 1]);
      for (std::size_t i = count - 1; i-- > 0;) {
        text = fmt::format("{}(abs({}), {})", largest ? "max" : "min", function.arguments[i], text);
      }
      return text;
    }
  };

  /// It decides where a product of two of the three arguments leaves the range of numbers.
  void add_middle() {
    const auto by_size = [](const Point& p) {
      std::array<std::size_t, 3> order{0, 1, 2};
      std::ranges::sort(order, {},
                        [&](std::size_t i) { return std::fmin(std::abs(p.at(i)), INFINITY); });
      return order;
    };
    add({"max(min(abs(x), abs(y)), min(max(abs(x), abs(y)), abs(z)))", "the middle argument",
         Kind::size, 0, Use::any, [=](const Point& p) { return std::abs(p.at(by_size(p)[1])); },
         [=](Point& p, double x) {
           const auto [least, middle, most] = by_size(p);
           const double now = std::abs(p.at(middle));
           if (std::abs(p.at(most)) < x) rescale(p, most, std::abs(p.at(most)) / now * x);
           if (std::abs(p.at(least)) > x) rescale(p, least, std::abs(p.at(least)) / now * x);
           rescale(p, middle, x);
         }});
  }

  void add_extremes() {
    const std::size_t count = function_->arguments.size();
    const Extreme most{count, true};
    const Extreme least{count, false};
    for (const Extreme& extreme : {most, least}) {
      add({extreme.formula(*function_),
           extreme.largest ? "the largest argument" : "the smallest argument", Kind::size, 0,
           Use::any, [=](const Point& p) { return extreme.of(p); },
           [=](Point& p, double x) { extreme.move(p, x); }});
    }
    add({most.formula(*function_) + "/" + least.formula(*function_),
         "the ratio of largest to smallest argument", Kind::size, 0, Use::any,
         [=](const Point& p) { return most.of(p) / least.of(p); },
         [=](Point& p, double x) {
           const double root = std::sqrt(x);
           const double middle = std::sqrt(most.of(p)) * std::sqrt(least.of(p));
           const std::size_t low = least.index(p);
           rescale(p, most.index(p), middle * root);
           rescale(p, low, middle / root);
         }});
    if (count == 3) add_middle();
    // The last argument of RD, RJ and RC is not on a par with the others.
    const Extreme rest{count - 1, true};
    const std::string last{function_->arguments.back()};
    add({fmt::format("abs({})/{}", last, rest.formula(*function_)),
         fmt::format("|{}| over the largest other argument", last), Kind::size, count - 1, Use::any,
         [=](const Point& p) { return std::abs(p.at(count - 1)) / rest.of(p); },
         [=](Point& p, double x) { rescale(p, count - 1, x * rest.of(p)); }});
  }

  const Function* function_;
  std::vector<InputQuantity>* list_;
};

}  // namespace

void add_compound_quantities(const Function& function, std::vector<InputQuantity>& list) {
  CompoundQuantities{function, list}.add_all();
}

}  // namespace ellcheck
