#include "checks/functions/defects/survey.hpp"

#include <algorithm>

#include "checks/catalogue/regions/region.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/functions/defects/harm.hpp"
#include "checks/functions/defects/simpler_points.hpp"
#include "checks/judge/grading/grader.hpp"
#include "checks/model/mark.hpp"

namespace ellcheck::defects {
namespace {

constexpr int most_rounds = 7;
constexpr int rounds_for_fringes = 3;
constexpr int most_rounds_for_clean_domain = 10;

class Surveyor {
 public:
  Surveyor(Survey& survey, const Candidate& candidate, Level level, std::uint64_t seed)
      : survey_{&survey},
        evidence_{&survey.evidence},
        candidate_{&candidate},
        fresh_{survey.evidence, candidate.offer(survey.evidence.function()), seed},
        per_spread_{level == Level::quick ? 20U : 24U} {}

  void run() {
    int round = 0;
    for (bool is_last = false; !is_last;) {
      survey_->patches = cover_faults(*evidence_, survey_->patches);
      const bool explores = ++round <= rounds_for_fringes && explore_fringes();
      is_last =
          round == most_rounds || (!explores && std::ranges::none_of(survey_->patches, is_open));
      for (Patch& patch : survey_->patches) {
        if (is_open(patch)) try_place(patch, is_last);
        if (is_last && !patch.fringe_of) finish(patch);
      }
      try_clean_domain();
      ask();
    }
    while (++round <= most_rounds_for_clean_domain && try_clean_domain()) ask();
    if (survey_->clean && !evidence_->faulty_within(*survey_->clean).empty())
      survey_->clean.reset();
  }

 private:
  struct Question {
    Point point;
    Hits* hits = nullptr;                   ///< Where its outcome is counted, if anywhere.
    Symptom symptom = Symptom::inaccurate;  ///< That which is counted.
    const Trial* repeats = nullptr;         ///< The value that the run got for it.
  };

  /// A crash costs a process and a hang a wait, so those are only tried at the end.
  static bool is_open(const Patch& patch) {
    return !patch.fringe_of && !patch.is_settled && patch.symptom != Symptom::malfunction;
  }

  void add(const std::vector<Point>& points, Hits* hits = nullptr,
           Symptom symptom = Symptom::inaccurate) {
    for (const Point& point : points) {
      const Trial trial{{point}};
      const auto is_fatal_there = [&](const Patch& patch) {
        return patch.symptom == Symptom::malfunction && evidence_->holds(patch.box, trial);
      };
      if (std::ranges::none_of(survey_->patches, is_fatal_there))
        questions_.push_back({point, hits, symptom});
    }
  }

  void measure(const Box& box, Measurement& measured, std::size_t per_spread, Symptom symptom) {
    const Box closed = evidence_->closed(box);
    for (std::size_t i = 0; i < spreads.size(); ++i) {
      // It is at its edges that a box is most likely to be false.
      const std::size_t count = (spreads.at(i) == Spread::edges ? 3 : 1) * per_spread;
      add(fresh_.inside(closed, spreads.at(i), count), &measured.by_spread.at(i), symptom);
    }
    ++measured.rounds;
  }

  [[nodiscard]] std::vector<const Trial*> values_of(const Patch& patch) const {
    std::vector<const Trial*> values = evidence_->faulty_within(patch.box);
    std::erase_if(values, [&](const Trial* value) {
      return value->sample.symptom() != patch.symptom ||
             value->sample.point.form != evidence_->model().form;
    });
    return values;
  }

  void climb_towards_worst(const Patch& patch) {
    if (patch.symptom != Symptom::inaccurate) return;
    std::vector<const Trial*> worst = values_of(patch);
    std::ranges::stable_sort(worst, std::greater{},
                             [](auto* value) { return value->sample.instability; });
    if (worst.empty() || has_lost_all_digits(worst.front()->sample)) return;
    worst.resize(std::min<std::size_t>(worst.size(), 3));
    add(fresh_.beside(worst, patch.box, per_spread_));
  }

  /// A few values may be all that the run has seen of another fault. False if there are no such.
  bool explore_fringes() {
    bool has_asked = false;
    for (const Patch& patch : survey_->patches) {
      if (!patch.fringe_of || patch.symptom == Symptom::malfunction) continue;
      std::vector<const Trial*> values = values_of(patch);
      std::erase_if(values, [&](const Trial* value) {
        return evidence_->holds(survey_->patches[*patch.fringe_of].box, *value);
      });
      if (values.size() >= per_spread_) continue;
      std::erase_if(values, [](const Trial* value) {
        return value->cell == nullptr || value->sample.instability < clear_instability;
      });
      add(fresh_.beside(values, patch.box, 2 * per_spread_));
      has_asked = has_asked || !values.empty();
    }
    return has_asked;
  }

  void try_place(Patch& patch, bool is_last) {
    measure(patch.box, patch.measured, per_spread_, patch.symptom);
    if (is_last || patch.is_borrowed) return;
    add(fresh_.just_outside(patch.box, per_spread_ / 3));
    std::vector<const Trial*> values = values_of(patch);
    const bool has_few = values.size() < per_spread_;
    std::erase_if(values, [](const Trial* value) { return value->cell == nullptr; });
    add(fresh_.beside(values, patch.box, (has_few ? 3 : 1) * per_spread_));
    climb_towards_worst(patch);
  }

  /// Looks for a simpler example and a worse one, and for answers that vary.
  void finish(Patch& patch) {
    if (patch.symptom == Symptom::malfunction) {
      for (std::size_t i = 0; i < spreads.size(); ++i) {
        for (const Point& point : fresh_.inside(evidence_->closed(patch.box), spreads.at(i), 2))
          questions_.push_back({point, &patch.measured.by_spread.at(i)});
      }
      ++patch.measured.rounds;
      return;
    }
    climb_towards_worst(patch);
    std::vector<const Trial*> values = values_of(patch);
    const Function& function = evidence_->function();
    const Trial* gravest =
        std::ranges::max(values, {}, [&](auto* value) { return harm_of(function, value->sample); });
    add(fresh_.admitted(simpler_points(function, gravest->sample.point)));
    std::erase_if(values, [](const Trial* value) { return value->cell == nullptr; });
    for (const Trial* value : thinned(values, 8))
      questions_.push_back({.point = value->sample.point, .repeats = value});
  }

  /// False if there is no clean domain that wants measuring.
  bool try_clean_domain() {
    if (!survey_->wants_clean_domain) return false;
    const std::optional<Box> box = clean_box(*evidence_, survey_->clean, survey_->related_clean);
    survey_->wants_clean_domain = box.has_value();
    if (box != survey_->clean) survey_->in_clean = {};
    survey_->clean = box;
    if (!box || survey_->in_clean.rounds >= 2) return false;
    measure(*box, survey_->in_clean, 2 * per_spread_, Symptom::inaccurate);
    return true;
  }

  void ask() {
    if (questions_.empty()) return;
    const Function& function = evidence_->function();
    std::vector<Point> points;
    points.reserve(questions_.size());
    for (const Question& question : questions_) points.push_back(question.point);
    const std::vector<Reply> replies = candidate_->evaluate({&function}, points).at(0);
    std::vector<Trial> trials;
    for (std::size_t i = 0; i < points.size(); ++i) {
      const auto& [point, hits, symptom, repeats] = questions_[i];
      if (repeats != nullptr) {
        if (differ(repeats->sample.reply, replies[i], point))
          survey_->varying.insert(bits_of(point));
        continue;
      }
      if (declines(replies[i]) && regions::is_beyond_limits(function, point)) continue;
      const reference::Value truth = truth_at(function, point);
      const Observation seen = Grader{{&function}, point}.observe(function, replies[i], truth);
      if (seen.outcome == Observation::Outcome::undecided) continue;
      const Trial& trial =
          trials.emplace_back(seen.counts() ? Trial{sample_of(point, replies[i], truth, seen)}
                                            : Trial{.sample = {point}, .is_declined = true});
      if (hits != nullptr && trial.bears_on(symptom))
        *hits = {hits->tried + 1, hits->faulty + (trial.is_faulty() ? 1 : 0)};
    }
    questions_.clear();
    evidence_->add(std::move(trials));
  }

  Survey* survey_;
  Evidence* evidence_;
  const Candidate* candidate_;
  FreshPoints fresh_;
  std::size_t per_spread_;
  std::vector<Question> questions_;
};

}  // namespace

void carry_out(Survey& survey, const Candidate* candidate, Level level, std::uint64_t seed) {
  if (candidate != nullptr) return Surveyor{survey, *candidate, level, seed}.run();
  survey.patches = cover_faults(survey.evidence, survey.patches);
}

}  // namespace ellcheck::defects
