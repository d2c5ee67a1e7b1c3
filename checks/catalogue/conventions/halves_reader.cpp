#include "checks/catalogue/conventions/halves_reader.hpp"

#include <complex>

#include <fmt/format.h>

#include "checks/catalogue/conventions/rule.hpp"
#include "checks/catalogue/number.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// one + w W + h H
struct LinearForm {
  std::complex<double> one;
  std::complex<double> w;
  std::complex<double> h;

  [[nodiscard]] bool is_constant() const { return w == 0.0 && h == 0.0; }
  [[nodiscard]] LinearForm times(std::complex<double> c) const { return {one * c, w * c, h * c}; }
};

class HalvesReader {
 public:
  explicit HalvesReader(std::string_view text) : whole_{text}, rest_{text} {}

  Halves read() {
    constexpr std::size_t longest = 100;
    require(whole_.size() <= longest);
    const LinearForm form = sum();
    const std::complex<double> halves{2 * form.w.real(), 2 * form.h.imag()};
    const auto is_count = [](double x) {
      return x == std::round(x) && std::abs(x) <= 2 * farthest_half_period;
    };
    require(rest_.empty() && form.one == 0.0 && form.w.imag() == 0 && form.h.real() == 0 &&
            is_count(halves.real()) && is_count(halves.imag()));
    return {static_cast<int>(halves.real()), static_cast<int>(halves.imag())};
  }

 private:
  void require(bool is_met) const {
    if (is_met) return;
    throw InputError{fmt::format(
        "'{}' is not made of whole or half multiples of W and iH, up to {}, as (-3W-iH)/2 is",
        printable(whole_, 40), farthest_half_period)};
  }

  bool take(char c) {
    const bool is_there = rest_.starts_with(c);
    if (is_there) rest_.remove_prefix(1);
    return is_there;
  }

  LinearForm sum() {
    LinearForm total;
    do {
      const bool is_negative = !take('+') && take('-');
      const LinearForm term = product().times(is_negative ? -1 : 1);
      total = {total.one + term.one, total.w + term.w, total.h + term.h};
    } while (rest_.starts_with('+') || rest_.starts_with('-'));
    return total;
  }

  LinearForm product() {
    LinearForm left = factor();
    bool has_divided = false;
    while (!rest_.empty() &&
           std::string_view{"+-)"}.find(rest_.front()) == std::string_view::npos) {
      const bool divides = take('/');
      require(divides || take('*') || !has_divided);  // 1/2W may mean either
      has_divided = divides;
      const LinearForm right = factor();
      require(right.is_constant() || (left.is_constant() && !divides));
      left = divides               ? left.times(1.0 / right.one)
             : right.is_constant() ? left.times(right.one)
                                   : right.times(left.one);
    }
    return left;
  }

  LinearForm factor() {
    if (take('w')) return {.w = 1};
    if (take('h')) return {.h = 1};
    if (take('i')) return {.one = {0, 1}};
    if (take('(')) {
      const LinearForm inner = sum();
      require(take(')'));
      return inner;
    }
    require(!rest_.empty() && ascii::is_digit(rest_.front()));
    const std::string digits{rest_.substr(0, rest_.find_first_not_of("0123456789."))};
    rest_.remove_prefix(digits.size());
    const std::optional<WrittenReal> number = read_real(digits);
    require(number.has_value());
    return {.one = number.value_or(WrittenReal{}).value};
  }

  std::string_view whole_;
  std::string_view rest_;
};

}  // namespace

Halves read_halves(std::string_view text) { return HalvesReader{text}.read(); }

}  // namespace ellcheck
