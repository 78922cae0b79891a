// Programs of vector operations must give the model's results, simple and chained, and leak
// nothing.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <string>
#include <vector>

#include "tests/forthrom/packages/vectors/model.hpp"
#include "tests/support/forth.hpp"
#include "tests/support/random.hpp"

namespace forthrex::test {
namespace {

using Vector = std::vector<std::uint8_t>;

std::uint32_t element(const Vector& vector, std::size_t at, std::size_t width) {
  std::uint32_t bits = 0;
  for (std::size_t i = 0; i < width; ++i) bits = bits << 8 | vector[at + i];
  return bits;
}

// Writes a Forth program, and works out what it must print.
class Program {
 public:
  explicit Program(std::uint64_t seed) : random_(seed) {}

  void push(std::size_t bytes) {
    stack_.push_back(any_bytes(bytes));
    std::string cells;
    for (const std::uint8_t byte : stack_.back()) cells += fmt::format("{} ", byte);
    say(fmt::format("{}{} make", cells, bytes));
  }

  void show() {
    for (const std::uint8_t byte : pop()) output += fmt::format("{} ", byte);
    say(random_.one_in(2) ? "ub.v" : "vlength pad over b!v pad swap b@v ub.v");
  }
  void show_all() {
    while (!stack_.empty()) show();
  }

  // `form` is the name's suffix.
  void operate(const ElementType& type, std::string_view op, std::string_view form) {
    const Vector scalar = any_bytes(type.width);
    Vector repeated = stack_.back();
    for (std::size_t i = 0; i < repeated.size(); ++i) repeated[i] = scalar[i % type.width];
    const bool two_vectors = form == "v" && op != "negate" && op != "abs";
    Vector a = two_vectors ? stack_[stack_.size() - 2] : stack_.back();
    Vector b = two_vectors ? stack_.back() : repeated;
    if (form == "sv") std::swap(a, b);

    const std::string word = fmt::format("{}{}{}", type.name, op, form);
    const std::string operand = form == "v" ? "" : scalar_text(type, scalar);
    if ((op == "/" || op == "mod") && !type.is_float() &&
        has_zero(form == "vs" ? scalar : b, type.width)) {
      say(fmt::format(":noname {} {} ; catch .", operand, word));
      output += "-10 ";
      return;
    }
    for (std::size_t at = 0; at < a.size(); at += type.width) {
      std::int64_t result =
          element_result(type, op, element(a, at, type.width), element(b, at, type.width));
      for (std::size_t i = type.width; i-- > 0; result >>= 8) {
        a[at + i] = static_cast<std::uint8_t>(result);
      }
    }
    if (two_vectors) pop();
    stack_.back() = a;
    say(operand + " " + word);
  }

  void any_step(std::size_t bytes, const ElementType& usual) {
    const unsigned choice = random_.below(40);
    if (stack_.size() < 3 || (choice < 4 && stack_.size() < 12)) {
      push(bytes);
    } else if (choice < 14) {
      shuffle();
    } else if (choice < 19) {
      combine_bits();
    } else if (choice == 19 && random_.one_in(3)) {
      show();
    } else if (choice == 20 && random_.one_in(3)) {
      push(bytes + 4);  // Another length ends the trace.
      operate(usual, "negate", "v");
      show();
    } else {
      const ElementType& type = random_.one_in(12) ? kTypes[random_.below(6)] : usual;
      const unsigned op = random_.below(type.is_float() ? 14 : 18);
      constexpr std::array kForms{"v", "v", "vs", "sv"};
      if (bytes % type.width == 0)
        operate(type, kOperators[op], kForms[op < 2 ? 0 : random_.below(4)]);
    }
  }

  std::string text;
  std::string output;

 private:
  void say(const std::string& line) { text += line + "\n"; }

  Vector pop() {
    Vector top = stack_.back();
    stack_.pop_back();
    return top;
  }

  Vector any_bytes(std::size_t count) {
    constexpr std::array<std::uint8_t, 8> kEdges{0, 0, 0, 1, 9, 0x7F, 0x80, 0xFF};
    Vector bytes(count);
    const bool edgy = random_.one_in(2);
    for (std::uint8_t& byte : bytes) byte = edgy ? kEdges[random_.below(8)] : random_.byte();
    return bytes;
  }

  static bool has_zero(const Vector& vector, std::size_t width) {
    for (std::size_t at = 0; at < vector.size(); at += width) {
      if (element(vector, at, width) == 0) return true;
    }
    return false;
  }

  static std::string scalar_text(const ElementType& type, const Vector& scalar) {
    return fmt::format("${:X}{}{}", element(scalar, 0, type.width), type.width == 4 ? "." : "",
                       type.is_float() ? " pad 2! pad f@" : "");
  }

  void shuffle() {
    const auto end = stack_.end();
    switch (random_.below(stack_.size() < 12 ? 6 : 3)) {
      case 0: std::swap(end[-1], end[-2]); return say("vswap");
      case 1: std::rotate(end - 3, end - 2, end); return say("vrot");
      case 2: pop(); return say("vdrop");
      case 3: stack_.push_back(Vector(end[-2])); return say("vover");
      default:
        stack_.push_back(Vector(end[-1]));
        return say(random_.one_in(8) ? "kept v! kept v@ kept v@" : "vdup");
    }
  }

  void combine_bits() {
    constexpr std::array kWords{"invertv", "andv", "orv", "xorv", "muxv"};
    const unsigned which = random_.below(5);
    const Vector mask = which == 4 ? pop() : stack_.back();
    const Vector b = which > 0 ? pop() : stack_.back();
    Vector& a = stack_.back();
    for (std::size_t i = 0; i < a.size(); ++i) {
      const std::array<int, 5> results{~a[i], a[i] & b[i], a[i] | b[i], a[i] ^ b[i],
                                       (a[i] & mask[i]) | (b[i] & ~mask[i])};
      a[i] = static_cast<std::uint8_t>(results[which]);
    }
    say(kWords[which]);
  }

  Random random_;
  std::vector<Vector> stack_;
};

class Runner {
 public:
  Runner() {
    REQUIRE(forth_.run("needs vectors  variable kept\n"
                       ": make dup >r 0 ?do pad depth + 2 - c! loop pad r> b@v ;\n"
                       "internals >order\n"
                       ": in-use heap-high @ heap-low @ - free-blocks\n"
                       "  begin @ dup while tuck @ - swap cell+ repeat drop ;\n"
                       "previous") == "");
  }

  // The second chained run finds its loops in the cache.
  void check(const Program& program) {
    CAPTURE(program.text);
    for (const char* mode :
         {"simple-vectors", "chained-vectors", "chained-vectors", "12 chain-from"}) {
      CAPTURE(std::string(mode));
      REQUIRE(forth_.run(mode) == "");
      const std::string before = leftovers();
      REQUIRE(forth_.run(program.text) == program.output);
      REQUIRE(forth_.run("kept vfree vclear") == "");
      REQUIRE(leftovers() == before);
    }
  }

 private:
  std::string leftovers() { return forth_.run("depth . fdepth . vdepth . in-use ."); }

  Forth forth_;
};

TEST_CASE("every operation of every type") {
  Runner runner;
  std::uint64_t seed = 0;
  for (const ElementType& type : kTypes) {
    for (std::size_t op = 0; op < (type.is_float() ? 14U : 18U); ++op) {
      Program program(++seed);
      for (const std::string_view form : {"v", "vs", "sv"}) {
        if (op < 2 && form != "v") continue;
        program.push(6 * type.width);
        program.push(6 * type.width);
        program.operate(type, kOperators[op], form);
        program.show_all();
      }
      runner.check(program);
    }
  }
}

TEST_CASE("random sequences") {
  Runner runner;
  constexpr std::array<std::size_t, 5> kCounts{1, 2, 3, 4, 0};
  for (unsigned seed = 0; seed < 60; ++seed) {
    const ElementType& type = kTypes[seed % 6];
    Program program(seed);
    for (int step = 0; step < 80; ++step) program.any_step(kCounts[seed % 5] * type.width, type);
    program.show_all();
    runner.check(program);
  }
}

}  // namespace
}  // namespace forthrex::test
