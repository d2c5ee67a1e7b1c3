// With the repeated root moved to infinity by x = x0 + y / (1 + inverse_root y), the equation is
// y'' = stiffness y + force, from y = 0 with y' = v0.

#include "motions/path.hpp"

namespace elliptic::detail::motions {
namespace {

template <class X>
class ElementaryPath final : public Path<X> {
 public:
  using T = Value<X>;

  ElementaryPath(const Start<X>& start, const X& inverse_root)
      : v0_{start.v0},
        stiffness_{sum(
            {6 * start.f[0] * square(inverse_root), 3 * start.f[1] * inverse_root, start.f[2]})},
        force_{sum({2 * start.f[0] * inverse_root, ldexp(start.f[1], -1)})},
        rate_{sqrt(abs(stiffness_))},
        above_{start.x0, sum({X{1}, start.x0 * inverse_root})},
        below_{1, inverse_root},
        near_{narrow(v0_), narrow(stiffness_), narrow(force_), narrow(rate_)} {
    if (stiffness_ <= 0) return;
    const X shift = force_ / stiffness_;
    rising_ = narrow(ldexp(sum({shift, v0_ / rate_}), -1));
    falling_ = narrow(ldexp(sum({shift, -v0_ / rate_}), -1));
    for (Linear* form : {&above_, &below_}) {
      form->at_centre = narrow(sum({form->constant, -form->slope * shift}));
    }
  }

  [[nodiscard]] FlowState<T> at(const T& time) const override {
    const T angle = near_.rate * time;
    if (stiffness_ > 0 && abs(angle) > 1) {
      // Beyond this limit every result has overflowed or settled.
      const T growth = exp(std::clamp(angle, T{-0x1p20}, T{0x1p20}));
      const T rising = rising_ * growth;
      const T falling = falling_ / growth;
      return state(above_.at_centre, below_.at_centre, rising + falling,
                   near_.rate * (rising - falling));
    }
    const auto [chord, cosine] = half_angle(time, angle);
    return state(
        above_.at_start, below_.at_start,
        chord * (near_.v0 * cosine + ldexp(near_.force * chord, -1)),
        near_.v0 * (1 + ldexp(near_.stiffness * square(chord), -1)) + near_.force * chord * cosine);
  }

  /// The level is reached where a quadratic in z = cosine/chord vanishes.
  [[nodiscard]] Window<T> times_at(Level level) const override {
    const Linear& form = level == Level::zero ? above_ : below_;
    const X last = sum({ldexp(form.slope * force_, -1), -ldexp(form.constant * stiffness_, -2)});
    Window<T> window;
    for (const Stop<X>& root : roots(form.constant, ldexp(form.slope * v0_, -1), last)) {
      const X& z = root.x;
      if (stiffness_ < 0) {
        const T time = 2 * atan2(narrow(ldexp(rate_, -1)), narrow(abs(z))) / near_.rate;
        window.include(sign_of(z) * time);
        window.include(sign_of(z) * (time - *period()));
      } else if (const X excess = sum({abs(z), -ldexp(rate_, -1)}); excess > 0) {
        window.include(sign_of(z) * (stiffness_ == 0 ? narrow(1 / excess)
                                                     : log1p(narrow(rate_ / excess)) / near_.rate));
      }
    }
    return window;
  }

  [[nodiscard]] std::vector<Stop<X>> stops() const override {
    std::vector<Stop<X>> found;
    if (below_.slope != 0) found.push_back({above_.slope / below_.slope, true});
    for (const Stop<X>& root : roots(stiffness_, force_, square(v0_))) {
      const X below = sum({below_.constant, below_.slope * root.x});
      if (below == 0) continue;
      found.push_back({sum({above_.constant, above_.slope * root.x}) / below, root.repeated});
    }
    return found;
  }

  [[nodiscard]] std::optional<T> period() const override {
    if (stiffness_ >= 0) return std::nullopt;
    return 2 * pi<T>() / near_.rate;
  }

 private:
  /// constant + slope y
  struct Linear {
    X constant;
    X slope;
    T at_start = narrow(constant);
    T per_unit = narrow(slope);
    T at_centre{};  ///< where y'' = 0
  };

  struct Narrowed {
    T v0, stiffness, force, rate;
  };

  /// The real roots of a z^2 + 2 half_b z + c.
  static std::vector<Stop<X>> roots(const X& a, const X& half_b, const X& c) {
    const X discriminant = sum({square(half_b), -a * c});
    if (discriminant < 0 || (a == 0 && half_b == 0)) return {};
    if (discriminant == 0) return {{-half_b / a, true}};
    const X larger = -half_b - sign_of(half_b) * sqrt(discriminant);
    if (a == 0) return {{c / larger}};
    return {{c / larger}, {larger / a}};
  }

  /// 2 sin(angle/2)/rate and cos(angle/2), or their hyperbolic kin.
  [[nodiscard]] std::array<T, 2> half_angle(const T& time, const T& angle) const {
    if (stiffness_ == 0) return {time, 1};
    if (stiffness_ < 0) {
      const SinCos<T> half = sincos(ldexp(resolved(angle), -1));
      return {2 * half.sin / near_.rate, half.cos};
    }
    const SinhCosh<T> half = sinhcosh(ldexp(angle, -1));
    return {2 * half.sinh / near_.rate, half.cosh};
  }

  [[nodiscard]] FlowState<T> state(const T& above, const T& below, const T& y,
                                   const T& velocity) const {
    const T scale = 1 / (below + below_.per_unit * y);
    return {(above + above_.per_unit * y) * scale, velocity * scale * scale};
  }

  X v0_;
  X stiffness_;
  X force_;
  X rate_;
  Linear above_;  ///< The numerator of x.
  Linear below_;
  Narrowed near_;
  T rising_;  ///< The share of exp(rate t) in y.
  T falling_;
};

}  // namespace

template <class X>
std::shared_ptr<const Path<X>> elementary_path(const Start<X>& start, const X& inverse_root) {
  return std::make_shared<ElementaryPath<X>>(start, inverse_root);
}

template std::shared_ptr<const Path<Quick>> elementary_path(const Start<Quick>&, const Quick&);
template std::shared_ptr<const Path<Thorough>> elementary_path(const Start<Thorough>&,
                                                               const Thorough&);

}  // namespace elliptic::detail::motions
