#pragma once

#include <map>
#include <mutex>
#include <optional>

#include "checks/candidates/candidate.hpp"
#include "checks/catalogue/signature.hpp"
#include "ellcheck/checks.hpp"

namespace ellcheck {

/// A user's code as a candidate.
class Implementation::State final : public Candidate {
 public:
  struct Routine {
    Signature signature;
    Call call;
    std::size_t complex_count = 0;  ///< Of its leading arguments.

    [[nodiscard]] bool is_all_complex() const { return complex_count == signature.places.size(); }
  };

  struct Entry {
    Offer offer;
    std::optional<Routine> real;
    std::optional<Routine> complex;
  };

  explicit State(std::string name) : name_{std::move(name)} {}

  [[nodiscard]] std::string name() const override { return name_; }
  [[nodiscard]] std::string description() const override { return "C++ functions"; }
  [[nodiscard]] std::string impl() const override { return ""; }
  [[nodiscard]] NumberType type() const override { return type_; }
  [[nodiscard]] Offer offer(const Function& function) const override;
  [[nodiscard]] Replies evaluate(const Functions& functions,
                                 std::span<const Point> points) const override;

  [[nodiscard]] std::vector<std::string> left_out() const override;
  [[nodiscard]] std::optional<Grade> required_grade() const override { return required_; }

  void require(Grade grade) { required_ = grade; }
  /// Throws InputError if there is no such region.
  void leave_out(std::string_view region);
  /// The first one sets the type.
  void add(Routine routine, const NumberType& type);
  /// Throws InputError unless the function has code that takes every argument complex.
  void ask_all_complex(std::string_view function);
  /// The names of the added functions, sorted, each once.
  [[nodiscard]] std::vector<std::string> listed_functions() const override;
  /// E and Pi may have two. Throws InputError if there is none.
  [[nodiscard]] std::map<const Function*, Offer*> offers_named(std::string_view function);

 private:
  [[nodiscard]] static Reply reply(const Entry& entry, const Point& point);

  std::string name_;
  NumberType type_;
  std::map<const Function*, Entry> entries_;
  std::optional<Grade> required_;
  std::vector<std::string> left_out_regions_;
  bool degenerate_ = true;
  mutable std::mutex one_call_at_a_time_;
};

}  // namespace ellcheck
