// A system from a file, in `orbit`, `grade` and `audit`.

#include <gmock/gmock.h>

#include "simulation.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

/// A folder with the file own.toml.
class OwnSystem : public ::testing::Test {
 protected:
  void declare(const std::string& lines) const {
    user.write("own.toml", "version = 1\nname = \"own\"\n" + lines + "\n");
  }
  void declare_spring() const {
    declare(R"(parameters = { b = 0.7, c = 0.1 }
equations = ["x' = v", "v' = -x - b*x^3 - c*v"]
conserved = { energy = "v^2/2 + x^2/2 + b*x^4/4" })");
  }
  [[nodiscard]] nlohmann::json orbit(const std::string& words) const {
    return nlohmann::json::parse(
        user.run("ellcheck orbit --system own.toml --format json " + words).out);
  }
  [[nodiscard]] Outcome grade(const std::string& table, const std::string& options) const {
    return user.run("ellcheck grade - --system own.toml " + options, table);
  }
  [[nodiscard]] Outcome audit(const std::string& formula, const std::string& options = "") const {
    return user.run("ellcheck audit --system own.toml --formula \"" + formula + "\" " + options);
  }

  Scratch user;
};

Simulation spring_run(double damping, double step = 0.05) {
  const Rates rates = [damping](const Values& y) {
    return Values{y[1], -y[0] - 0.7 * std::pow(y[0], 3) - damping * y[1]};
  };
  return {"t,x,v", rates, {1, 0}, rk4, step};
}

TEST_F(OwnSystem, EachFunctionIsIntegratedToItsAntiderivative) {
  // x' = f(t) from t = 0.25 to 0.75
  const std::vector<std::pair<std::string, double (*)(double)>> antiderivatives{
      {"exp(t) + log(t)", [](double t) { return std::exp(t) + t * std::log(t) - t; }},
      {"tan(t) + cot(t)", [](double t) { return std::log(std::tan(t)); }},
      {"sinh(t) + cosh(t) + tanh(t)",
       [](double t) { return std::exp(t) + std::log(std::cosh(t)); }},
      {"2*asin(t) + acos(t)",
       [](double t) { return t * std::asin(t) + std::sqrt(1 - t * t) + half_a_turn * t / 2; }},
      {"atan(t) + 2*atan2(1, t)",
       [](double t) { return half_a_turn * t - t * std::atan(t) + std::log1p(t * t) / 2; }},
      {"asinh(t)", [](double t) { return t * std::asinh(t) - std::hypot(t, 1); }},
      {"atanh(t)", [](double t) { return t * std::atanh(t) + std::log1p(-t * t) / 2; }},
      {"acosh(t + 1)",
       [](double t) { return (t + 1) * std::acosh(t + 1) - std::sqrt(t * (t + 2)); }},
      {"sqrt(t) + t^-1.5 + 2^t",
       [](double t) {
         return std::pow(t, 1.5) / 1.5 - 2 / std::sqrt(t) + std::exp2(t) / std::numbers::ln2;
       }},
      {"abs(t - 0.4) + sign(t - 0.6)",
       [](double t) { return (t - 0.4) * std::abs(t - 0.4) / 2 + std::abs(t - 0.6); }},
      {"max(t, 0.5) + 2*min(t, 0.5)",
       [](double t) { return t < 0.5 ? t / 2 + t * t : t * t / 2 + t - 0.125; }}};
  for (const auto& [rate, integral] : antiderivatives) {
    declare("equations = [\"x' = " + rate + "\"]");
    EXPECT_NEAR(orbit("x0=0 t0=0.25 t=0.75")["rows"][0][1].get<double>(),
                integral(0.75) - integral(0.25), 3e-15)
        << rate;
  }
}

TEST_F(OwnSystem, NoStepLeapsOverAPulse) {
  declare("equations = [\"x' = exp(-100*(t - 3)^2)\"]");
  EXPECT_NEAR(orbit("x0=0 t=6")["rows"][0][1].get<double>(), std::sqrt(half_a_turn) / 10, 1e-15);
}

TEST_F(OwnSystem, AnEndIsReportedWithItsTime) {
  declare("equations = [\"x' = x^2\"]");
  const char* message = "blows up at t = 0.5,";
  EXPECT_THAT(user.run("ellcheck orbit own.toml x0=2 t=0,1").err, HasSubstr(message));
  const Outcome beyond = grade("t,x\n0,2\n0.25,4\n1,-2\n", "--tolerance 1");
  EXPECT_EQ(beyond.status, 1);
  EXPECT_THAT(beyond.out, HasSubstr(message));
  const Outcome audited = audit("own.x(t, 2) = 2/(1 - 2*t)");
  EXPECT_EQ(audited.status, 3);
  EXPECT_THAT(audited.out, HasSubstr(message));
  EXPECT_EQ(audit("own.x(t, 2) = 2/(1 - 2*t) for t in -3..0.4").status, 0);
}

TEST_F(OwnSystem, WhatCannotBeSettledIsUndecided) {
  // The tank is empty at t = 2, where the equation has no series.
  declare("equations = [\"h' = -sqrt(h)\"]");
  EXPECT_EQ(user.run("ellcheck orbit own.toml h0=1 t=1,3").status, 3);
  const Outcome emptied = grade("t,h\n0,1\n1,0.25\n3,0\n", "--tolerance 1e-9");
  EXPECT_EQ(emptied.status, 3);
  EXPECT_THAT(emptied.out, HasSubstr("singular at t = 2"));
  EXPECT_EQ(grade("t,h\n0,1\n1,0.3\n3,0\n", "--tolerance 1e-9").status, 1);
}

TEST_F(OwnSystem, APolynomialForceGetsItsCaseAndAClosedFormThatHolds) {
  // wp'' = 6 wp^2 - g2/2, and wp'^2 = 4 wp^3 - g2 wp - g3 is 0 at wp = -1
  declare("equations = [\"x'' = 6*x^2 - 4\"]");
  const auto facts = orbit("x0=-1 v0=0 --facts");
  EXPECT_EQ(facts["g2"], 8);
  EXPECT_EQ(facts["g3"], 4);
  EXPECT_EQ(facts["case"], "(+,+)");
  declare(
      "parameters = { m = \"8/3\" }\nequations = [\"x' = p/m\", \"p' = 0.1 - x + 0.2*x^2 - "
      "0.7*x^3\"]");
  const std::string form = orbit("x0=1.1 p0=0.3 --facts")["closed_form"];
  EXPECT_EQ(audit("own.x(t, 1.1, 0.3)" + form.substr(1)).status, 0) << form;
  declare_spring();
  EXPECT_FALSE(orbit("x0=1 v0=0 t=1").contains("case"));
  EXPECT_TRUE(orbit("x0=1 v0=0 c=0 t=1").contains("case"));
}

TEST_F(OwnSystem, ARunGetsItsErrorOrderAndConservedQuantities) {
  declare_spring();
  const std::string runs = spring_run(0).table() + spring_run(0, 0.025).table();
  const Outcome outcome = grade(runs, "c=0 --tolerance 1e-5 --format json");
  EXPECT_EQ(outcome.status, 0);
  const auto found = nlohmann::json::parse(outcome.out);
  EXPECT_NEAR(found["order"].get<double>(), 4, 0.1);
  EXPECT_DOUBLE_EQ(found["runs"][0]["conserved"]["energy"]["start"].get<double>(), 0.675);
  EXPECT_TRUE(found["runs"][0]["conserved"]["energy"]["exact_change"].is_null());
  EXPECT_EQ(grade(runs, "c=0 --tolerance 1e-9").status, 1);
  EXPECT_THAT(grade(spring_run(0.1).table(), "").out, HasSubstr("energy is not: it changes"));
  EXPECT_THAT(grade(spring_run(0.25).table(), "").out, HasSubstr("c = 0.25 in place of 0.1"));
}

TEST_F(OwnSystem, ARateGoesByItsUsualNames) {
  declare("equations = [\"x'' = -x - 0.7*x^3\"]");
  for (const char* header : {"t,x,v", "Time,X,x'", "t,x,dx/dt", "t (s),x (m),x_dot"}) {
    Simulation simulation = spring_run(0);
    simulation.header = header;
    EXPECT_EQ(grade(simulation.table(), "v0=0 --tolerance 1e-5").status, 0) << header;
  }
  EXPECT_THAT(grade(spring_run(0.2).table(), "").out, HasSubstr("gains -0.2 v"));
  Simulation in_cm = spring_run(0);
  in_cm.header = "t,x (cm),v";
  EXPECT_THAT(grade(in_cm.table(), "").err, HasSubstr("--columns 'x=x (cm)'"));
  EXPECT_EQ(grade(in_cm.table(), "--columns 'x=x (cm)' --tolerance 1e-5").status, 0);
}

TEST_F(OwnSystem, ChaosExcusesASoundMethodButNoCrudeOne) {
  declare("equations = [\"x' = 10*(y - x)\", \"y' = x*(28 - z) - y\", \"z' = x*y - 8*z/3\"]");
  const Rates lorenz = [](const Values& y) {
    return Values{10 * (y[1] - y[0]), y[0] * (28 - y[2]) - y[1], y[0] * y[1] - 8 * y[2] / 3};
  };
  Simulation simulation{"t,x,y,z", lorenz, {-5, -7, 20}, rk4, 0.002, 40};
  EXPECT_EQ(grade(simulation.table(), "--tolerance 1e-3").status, 3);
  simulation.stepper = euler;
  EXPECT_EQ(grade(simulation.table(), "--tolerance 1e-3").status, 1);
}

TEST_F(OwnSystem, AClosedFormIsHeldAgainstTheIntegration) {
  declare_spring();
  const std::string clauses = " where w = sqrt(1 + b*A^2), m = b*A^2/(2*w^2) for A in 0..2";
  const std::string right = "own.x(t, A, 0) = A*cn(w*t, m)" + clauses;
  EXPECT_EQ(audit(right, "--where c=0").status, 0);
  EXPECT_EQ(audit(right, "--where c=0 --for 'b in 0..3'").status, 0);
  const Outcome damped = audit(right);
  EXPECT_EQ(damped.status, 1);
  EXPECT_THAT(damped.out,
              AllOf(HasSubstr("b = 0.7, c = 0.1"), HasSubstr("parts from the motion at once")));
  const std::size_t replay = damped.out.find("ellcheck audit");
  EXPECT_EQ(user.run(damped.out.substr(replay, damped.out.find('\n', replay) - replay)).status, 1);
  // Substitution would miss this jump of branch, at pi/2.
  EXPECT_THAT(audit("own.x(t, 1, 0) = sqrt(1 - sin(t)^2) where b = 0, c = 0 for t in 0..90").out,
              HasSubstr("follows the motion up to t = 1.5708,"));
  EXPECT_THAT(audit("x = cos(t)").err, HasSubstr("own.x(t, x0, v0)"));
  EXPECT_THAT(audit("own.x(t, 1) = cos(t)").err, HasSubstr("write own.x(t, x0, v0)"));
}

TEST_F(OwnSystem, AFileOfClaimsKeepsItsSystemThroughATranslation) {
  declare_spring();
  user.write("claims.toml", R"toml(version = 3
system = "own.toml"
[[claim]]
where = "c = 0"
for = "A in 0..2"
formula = "own.x(t, A, 0) = A*cn(sqrt(1 + b*A^2)*t, b*A^2/(2 + 2*b*A^2))")toml");
  EXPECT_EQ(user.run("ellcheck translate --from dlmf --to sage claims.toml > other.toml && "
                     "mkdir below && cd below && ellcheck audit ../claims.toml ../other.toml")
                .status,
            0);
}

TEST_F(OwnSystem, ItsParametersFixNothingInAClaimThatDoesNotCallIt) {
  declare("parameters = { m = 1 }\nequations = [\"x'' = -x/m\"]");
  user.write("claims.toml",
             "version = 3\nsystem = 'own.toml'\n[[claim]]\nformula = 'sn(u, m) = tanh(u)'");
  EXPECT_EQ(user.run("ellcheck audit claims.toml").status, 1);
}

TEST_F(OwnSystem, BadEquationsGetTheirLineAndName) {
  const std::vector<std::array<std::string, 2>> refused{
      {"v' = -k*x", "unknown name 'k'"},
      {"v' = -sn(x, 1)", "no function 'sn'"},
      {"v' + x = 0", "a rate alone"},
      {"x' = 2", "'x' has a meaning already, from line 4"},
      {"v' = f where f = 2*f", "f is defined in terms of itself"},
      {"v' = (x", "expected an operator"},
      {"v' = x where r = 1", "nothing uses 'r'"}};
  for (const auto& [equation, cause] : refused) {
    declare("equations = [\n\"x' = v\",\n\"" + equation + "\"]");
    const Outcome outcome = user.run("ellcheck orbit own.toml x0=1 v0=0 t=1");
    EXPECT_EQ(outcome.status, 2) << equation;
    EXPECT_THAT(outcome.err, AllOf(HasSubstr("own.toml, line 5"), HasSubstr(cause)));
  }
}

TEST_F(OwnSystem, NoNameInTheFileLeadsOutOfTheReport) {
  declare(R"(equations = ["x'' = -x - 0.7*x^3"]
conserved = { "../../<b>'`E`" = "x'^2/2 + x^2/2 + 0.7*x^4/4" })");
  EXPECT_EQ(grade(spring_run(0).table(), "--tolerance 0.1 --out r").status, 0);
  EXPECT_EQ(user.run("ls").out, "own.toml\nr\n");
  EXPECT_THAT(user.read("r/index.html"), HasSubstr("../../&lt;b&gt;"));
  EXPECT_EQ(grade(spring_run(0).table(), "--summary own.toml").status, 2);
}

}  // namespace
}  // namespace ellcheck::testing
