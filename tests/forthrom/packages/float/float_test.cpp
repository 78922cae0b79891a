// The float package against the host's IEEE arithmetic, on seeded operands.
// FORTHREX_FLOAT_ROUNDS multiplies their number, and has the worst errors printed.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <string>

#include "tests/support/forth.hpp"
#include "tests/support/random.hpp"

namespace forthrex::test {
namespace {

using Limits = std::numeric_limits<float>;

const char* const kRounds = std::getenv("FORTHREX_FLOAT_ROUNDS");  // NOLINT(concurrency-mt-unsafe)
int rounds(int usual) {
  return kRounds == nullptr ? usual : usual * static_cast<int>(std::strtol(kRounds, nullptr, 10));
}

std::uint32_t bits(float value) {
  return std::isnan(value) ? 0x7FC00000 : std::bit_cast<std::uint32_t>(value);
}
std::string push(float value) { return fmt::format("${:X}. in ", bits(value)); }

constexpr std::array kEdges{0.0F,
                            1.0F,
                            0.5F,
                            1.5F,
                            2.0F,
                            3.0F,
                            0.99999994F,
                            1.0000001F,
                            8388607.5F,
                            16777216.0F,
                            Limits::min(),
                            Limits::denorm_min(),
                            1.1754942e-38F,
                            Limits::max(),
                            Limits::infinity(),
                            Limits::quiet_NaN()};

class Calculator {
 public:
  Calculator() {
    REQUIRE(forth_.run("needs float  : in pad 2! pad f@ ;  : out pad f! pad 2@ d. ;") == "");
  }

  // Whatever the text does, it must leave both stacks empty.
  std::string run(const std::string& text) { return forth_.run(text + " depth fdepth or throw"); }

  float result(const std::string& text) {
    const std::string printed = run(text + " out");
    char* end = nullptr;
    const auto value = static_cast<std::uint32_t>(std::strtol(printed.c_str(), &end, 10));
    if (std::string(end) != " ") FAIL(printed);
    return std::bit_cast<float>(value);
  }

  void expect(const std::string& text, float wanted) {
    CAPTURE(text);
    CHECK(std::bit_cast<std::uint32_t>(result(text)) == bits(wanted));
  }
  void expect_text(const std::string& text, const std::string& wanted) {
    CAPTURE(text);
    CHECK(run(text) == wanted);
  }

  std::uint32_t any_bits() { return random.below(0x10000) << 16 | random.below(0x10000); }

  // Long runs of equal bits make the carries and ties that uniform bits seldom do.
  float with_exponent(int biased) {
    std::uint32_t mantissa = any_bits();
    if (random.one_in(3)) mantissa <<= random.below(24);
    if (random.one_in(4)) mantissa >>= 9 + random.below(23);
    if (random.one_in(4)) mantissa = ~mantissa;
    const auto exponent = static_cast<std::uint32_t>(std::clamp(biased, 0, 254));
    return std::bit_cast<float>(random.below(2) << 31 | exponent << 23 | (mantissa & 0x7FFFFF));
  }
  int between(int low, int high) { return low + static_cast<int>(random.below(high - low + 1)); }
  float any() { return with_exponent(between(-10, 260)); }
  float moderate() { return with_exponent(between(120, 134)); }
  float near(float other) {
    return with_exponent(static_cast<int>(bits(other) >> 23 & 255) +
                         (random.one_in(2) ? between(-1, 1) : between(-27, 27)));
  }

  Random random{6809};

 private:
  Forth forth_;
};

template <typename Check>
void for_edges(Check check) {
  for (const float edge : kEdges) {
    check(edge);
    check(-edge);
  }
}

// In units of the last place of the float nearest to `exact`.
double error_of(float got, double exact) {
  const auto nearest = static_cast<float>(exact);
  if (bits(got) == bits(nearest) && (!std::isfinite(got) || exact == 0)) return 0;
  if (std::isnan(got) || std::isnan(exact) || std::signbit(got) != std::signbit(exact)) return 1e9;
  const auto finite = [](double value) { return std::clamp(value, -0x1p128, 0x1p128); };
  return std::abs(finite(got) - finite(exact)) /
         std::ldexp(1.0, std::clamp(std::ilogb(exact), -126, 127) - 23);
}

TEST_CASE("arithmetic and comparisons are exactly IEEE's") {
  Calculator calculator;
  const auto check = [&](float a, float b) {
    const std::string both = push(a) + push(b);
    calculator.expect(both + "f+", a + b);
    calculator.expect(both + "f-", a - b);
    calculator.expect(both + "f*", a * b);
    calculator.expect(both + "f/", a / b);
    calculator.expect_text(both + "fover fover f< . fover fover f= . fover fover f>= . f0< . f0= .",
                           fmt::format("{} {} {} {} {} ", -int{a < b}, -int{a == b}, -int{a >= b},
                                       -int{b < 0}, -int{a == 0}));
  };
  for_edges([&](float a) { for_edges([&](float b) { check(a, b); }); });
  for (int round = 0; round < rounds(1000); ++round) {
    const float a = calculator.any();
    check(a, round % 3 == 0 ? calculator.any() : calculator.near(a));
  }
}

TEST_CASE("square roots, rounding and conversions are exact") {
  Calculator calculator;
  const auto check = [&](float a) {
    calculator.expect(push(a) + "fsqrt", std::sqrt(a));
    calculator.expect(push(a) + "floor", std::floor(a));
    calculator.expect(push(a) + "fround", std::nearbyint(a));
    calculator.expect(push(a) + "ftrunc", std::trunc(a));
    const bool fits = a >= -0x1p31F && a < 0x1p31F;
    calculator.expect_text(push(a) + "' f>d catch ?dup [if] . fdrop [else] d. [then]",
                           fmt::format("{} ", fits ? static_cast<std::int32_t>(a) : -43));
    const auto wide = std::isnan(a) ? 0x7FF8ULL << 48 : std::bit_cast<std::uint64_t>(double{a});
    calculator.expect_text(push(a) + "pad df! pad 2@ pad 4 + 2@ d. d.",
                           fmt::format("{} {} ", static_cast<std::int32_t>(wide),
                                       static_cast<std::int32_t>(wide >> 32)));
  };
  for_edges(check);
  check(0x1p31F);
  check(-0x1p31F);
  for (int round = 0; round < rounds(300); ++round) {
    check(calculator.any());
    check(calculator.with_exponent(calculator.between(124, 160)));
    const auto whole = static_cast<std::int32_t>(calculator.any_bits()) >> (round % 32);
    calculator.expect(fmt::format("{}. d>f", whole), static_cast<float>(whole));
    calculator.expect(fmt::format("{} s>f", whole >> 16), static_cast<float>(whole >> 16));
    const std::uint64_t wide =
        std::bit_cast<std::uint64_t>(double{calculator.any()}) +
        (static_cast<std::uint64_t>(calculator.any_bits()) >> (round % 32) << (round % 29));
    calculator.expect(
        fmt::format("${:X}. ${:X}. pad 2! pad 4 + 2! pad df@", wide & 0xFFFFFFFF, wide >> 32),
        static_cast<float>(std::bit_cast<double>(wide)));
  }
}

TEST_CASE("decimal text is read and written exactly") {
  Calculator calculator;
  const auto read = [&](const std::string& text) {
    calculator.expect(text, std::strtof(text.c_str(), nullptr));
  };
  for (const char* text : {"0e0", "-0e0", "1e39", "3.4028235e38", "3.4028236e38", "1e-46", "7e-46",
                           "7.1e-46", "1e99999", "0e99999", "1e-99999", "65536e0"}) {
    read(text);
  }
  for (int round = 0; round < rounds(150); ++round) {
    const float a = round % 2 == 0 ? calculator.any() : calculator.moderate();
    const int digits = round % 10 == 0 ? calculator.between(1, 120) : calculator.between(1, 10);
    std::string text = fmt::format("{:.{}e}", double{a}, digits - 1);
    read(text);

    const double halfway = (double{a} + double{std::nextafter(a, 0.0F)}) / 2;
    std::string tie = fmt::format("{:.130e}", halfway);
    read(tie);
    read(tie.insert(tie.find('e'), "1"));

    const std::size_t mark = text.find('e');
    const int exponent = std::stoi(text.substr(mark + 1));
    text.resize(mark);
    std::erase_if(text, [](char c) { return c < '0'; });
    calculator.expect_text(push(a) + fmt::format("pad {0} represent . . . pad {0} type", digits),
                           fmt::format("-1 {} {} {}", -int{std::signbit(a)}, exponent + 1, text));
  }
}

TEST_CASE("the functions are within 0.55 of a unit in the last place") {
  struct Function {
    const char* word;
    double (*exact)(double);
  };
  const std::array<Function, 18> functions{{
      {"fexp", [](double x) { return std::exp(x); }},
      {"fexpm1", [](double x) { return std::expm1(x); }},
      {"falog", [](double x) { return std::pow(10.0, x); }},
      {"fln", [](double x) { return std::log(x); }},
      {"flnp1", [](double x) { return std::log1p(x); }},
      {"flog", [](double x) { return std::log10(x); }},
      {"fsin", [](double x) { return std::sin(x); }},
      {"fcos", [](double x) { return std::cos(x); }},
      {"ftan", [](double x) { return std::tan(x); }},
      {"fasin", [](double x) { return std::asin(x); }},
      {"facos", [](double x) { return std::acos(x); }},
      {"fatan", [](double x) { return std::atan(x); }},
      {"fsinh", [](double x) { return std::sinh(x); }},
      {"fcosh", [](double x) { return std::cosh(x); }},
      {"ftanh", [](double x) { return std::tanh(x); }},
      {"fasinh", [](double x) { return std::asinh(x); }},
      {"facosh", [](double x) { return std::acosh(x); }},
      {"fatanh", [](double x) { return std::atanh(x); }},
  }};
  Calculator calculator;
  for (const Function& function : functions) {
    double worst = 0;
    const auto check = [&](float a) {
      const std::string text = push(a) + function.word;
      CAPTURE(text);
      const double error = error_of(calculator.result(text), function.exact(a));
      CHECK(error <= 0.55);
      worst = std::max(worst, error);
    };
    for_edges(check);
    // The floats that are nearest to multiples of pi/2, among small ones and among all.
    for (const float hard : {252.89821F, 3.1415927F, 0x1.f37c8ap+95F}) check(hard);
    for (int round = 0; round < rounds(100); ++round) {
      check(round % 4 == 0 ? calculator.any() : calculator.moderate());
    }
    if (kRounds != nullptr) fmt::print("{} {:.3f}\n", function.word, worst);
  }
}

TEST_CASE("powers and angles") {
  Calculator calculator;
  double worst_angle = 0;
  double worst_power = 0;
  const auto check = [&](float a, float b) {
    const std::string both = push(a) + push(b);
    CAPTURE(both);
    const double angle =
        error_of(calculator.result(both + "fatan2"), std::atan2(double{a}, double{b}));
    const double power = error_of(calculator.result(both + "f**"), std::pow(double{a}, double{b}));
    CHECK(angle <= 0.55);
    CHECK(power <= 1.5);
    worst_angle = std::max(worst_angle, angle);
    worst_power = std::max(worst_power, power);
  };
  for_edges([&](float a) { for_edges([&](float b) { check(a, b); }); });
  for (int round = 0; round < rounds(100); ++round) {
    check(calculator.any(), calculator.any());
    check(calculator.moderate(), calculator.moderate());
    check(calculator.moderate(), static_cast<float>(calculator.between(-40, 40)));
    check(std::abs(calculator.with_exponent(calculator.between(126, 127))),
          calculator.with_exponent(calculator.between(130, 140)));
  }
  if (kRounds != nullptr) fmt::print("fatan2 {:.3f}\nf** {:.3f}\n", worst_angle, worst_power);
}

}  // namespace
}  // namespace forthrex::test
