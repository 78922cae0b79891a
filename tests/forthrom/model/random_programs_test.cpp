// Random programs must give the model's results in all four threading models.
#include <doctest/doctest.h>

#include <cstdlib>

#include "tests/forthrom/model/model.hpp"
#include "tests/support/forth.hpp"
#include "tests/support/random.hpp"

namespace forthrex::test::model {
namespace {

constexpr int kStartDepth = 8;

Code join(const std::vector<Code>& pieces) {
  std::string text;
  for (const Code& piece : pieces) text += piece.text + (text.size() % 7 == 0 ? "\n" : " ");
  return {text, [=](State& state) {
            for (const Code& piece : pieces) {
              if (state.flow == Flow::kOn) piece.run(state);
            }
          }};
}

Code number(int n) {
  return {std::to_string(static_cast<std::int16_t>(n)), [=](State& state) { state.push(n); }};
}

// What the code being made may refer to. Copied on the way into each structure.
struct Scope {
  int nesting = 0;
  int loops = 0;
  int locals = 0;
  int exit_depth = 0;
  int leave_depth = 0;
  bool holds_return = false;
  bool may_exit = true;
};

class Generator {
 public:
  explicit Generator(std::uint64_t seed) : random_(seed) {}

  // Defines a word that later ones may call, and gives its source.
  std::string define(const std::string& name, int takes, int gives, int length) {
    const int locals = random_.one_in(3) ? below(takes + 1) : 0;
    std::string text = ": " + name + (locals != 0 ? " {:" : "");
    for (int n = 0; n < locals; ++n) text += " l" + std::to_string(n);
    const Code body = block(takes - locals, gives, length, {.locals = locals, .exit_depth = gives});
    const auto run = [=](State& state) {
      Cells saved(state.stack.end() - locals, state.stack.end());
      state.stack.resize(state.stack.size() - locals);
      std::swap(saved, state.locals);
      body.run(state);
      state.locals = saved;
      state.flow = Flow::kOn;
    };
    defined_.push_back({{name, run}, takes, gives});
    return text + (locals != 0 ? " :} " : " ") + body.text + ";\n";
  }

  [[nodiscard]] const Code& last() const { return defined_.back().code; }
  int below(int bound) { return static_cast<int>(random_.below(bound)); }

  int edge_value() {
    constexpr std::array kEdges{0, 0, 1, -1, 2, 7, 127, 128, 255, 256, -256, 32767, -32768, 0x2000};
    return random_.one_in(4) ? below(65536) : kEdges.at(below(kEdges.size()));
  }

 private:
  Code block(int depth, int final_depth, int length, const Scope& scope) {
    std::vector<Code> pieces;
    for (int n = below(length + 1); n > 0; --n) {
      const Word word = piece(depth, scope);
      if (word.takes > depth || depth + word.gives - word.takes > 14) continue;
      depth += word.gives - word.takes;
      pieces.push_back(word.code);
    }
    for (; depth < final_depth; ++depth) pieces.push_back(number(edge_value()));
    for (; depth > final_depth; --depth) pieces.push_back(absorb(depth));
    return join(pieces);
  }

  static Code absorb(int depth) {
    if (depth == 1) return {"to v", [](State& state) { state.value = state.pop(); }};
    return {"xor", [](State& state) { state.push(state.pop() ^ state.pop()); }};
  }

  Word piece(int depth, const Scope& scope) {
    const int choice = below(100);
    if (choice < 14) return {number(edge_value()), 0, 1};
    if (choice < 19 && !defined_.empty())
      return defined_.at(below(static_cast<int>(defined_.size())));
    if (choice < 27 && scope.locals != 0) return local(below(scope.locals));
    if (choice < 35 && scope.loops != 0 && !scope.holds_return) return index(below(scope.loops));
    if (choice < 30 && scope.holds_return) {
      return {{"r@", [](State& state) { state.push(state.returns.back()); }}, 0, 1};
    }
    if (choice >= 86 && scope.nesting < 3 && depth > 0) return structure(depth, scope);
    return basic_words().at(below(static_cast<int>(basic_words().size())));
  }

  Word local(int n) {
    const std::string name = "l" + std::to_string(n);
    if (random_.one_in(3)) {
      return {{"to " + name, [=](State& state) { state.locals.at(n) = state.pop(); }}, 1, 0};
    }
    return {{name, [=](State& state) { state.push(state.locals.at(n)); }}, 0, 1};
  }

  static Word index(int outwards) {
    const auto run = [=](State& state) { state.push(state.indexes.rbegin()[outwards]); };
    return {{std::string(1, static_cast<char>('i' + outwards)), run}, 0, 1};
  }

  Word structure(int depth, Scope scope) {
    ++scope.nesting;
    switch (below(8)) {
      case 0: return on_return_stack(depth, scope);
      case 1:
      case 2: return counted_loop(depth, scope);
      case 3: return countdown(depth, scope);
      case 4: return way_out(depth, scope);
      case 5: return unless_zero(depth, scope);
      default: return choice(depth, scope);
    }
  }

  // A comparison more often than not, since those are fused with the branch.
  Code test(int depth, const Scope& scope) {
    const std::vector<Word>& words = basic_words();
    for (;;) {
      const Word& word = words.at(below(static_cast<int>(words.size())));
      if (word.code.text.find_first_of("<=>") == std::string::npos || word.gives != 1) {
        if (!random_.one_in(30)) continue;
        return block(depth, depth + 1, 3, scope);
      }
      return join({block(depth, depth + word.takes, 4, scope), word.code});
    }
  }

  Word choice(int depth, const Scope& scope) {
    const Code condition = test(depth, scope);
    const Code yes = block(depth, depth, random_.one_in(8) ? 60 : 6, scope);
    const Code no = random_.one_in(2) ? block(depth, depth, 6, scope) : Code{};
    const Code rest{"if " + yes.text + (no.text.empty() ? "" : "else " + no.text) + "then",
                    [=](State& state) { (state.pop() != 0 ? yes : no).run(state); }};
    return {join({condition, rest}), depth, depth};
  }

  Word unless_zero(int depth, const Scope& scope) {
    const Code body = block(depth, depth - 1, 4, scope);
    const auto run = [=](State& state) {
      if (state.stack.back() != 0) return body.run(state);
      state.pop();
    };
    return {{"?dup if " + body.text + "then", run}, depth, depth - 1};
  }

  Word way_out(int depth, const Scope& scope) {
    const bool leaves = scope.loops != 0;
    if (scope.holds_return || (!leaves && !scope.may_exit)) return choice(depth, scope);
    const Code last = join({block(depth, leaves ? scope.leave_depth : scope.exit_depth, 2, scope),
                            {leaves ? "leave" : "exit", [=](State& state) {
                               state.flow = leaves ? Flow::kLeave : Flow::kExit;
                             }}});
    const Code rest{"if " + last.text + "then", [=](State& state) {
                      if (state.pop() != 0) last.run(state);
                    }};
    return {join({test(depth, scope), rest}), depth, depth};
  }

  static Scope holding_return(Scope scope) {
    scope.holds_return = true;
    scope.may_exit = false;
    scope.loops = 0;
    return scope;
  }

  Word on_return_stack(int depth, const Scope& scope) {
    const Code body = block(depth - 1, depth - 1, 6, holding_return(scope));
    const auto run = [=](State& state) {
      state.returns.push_back(state.pop());
      body.run(state);
      state.push(state.returns.back());
      state.returns.pop_back();
    };
    return {{">r " + body.text + "r>", run}, depth, depth};
  }

  Word countdown(int depth, const Scope& scope) {
    const Code body = block(depth, depth, 6, holding_return(scope));
    const auto run = [=](State& state) {
      for (Cell count = 3; count != 0; --count) {
        state.returns.push_back(count);
        body.run(state);
        state.returns.pop_back();
      }
    };
    return {{random_.one_in(2) ? "3 begin >r " + body.text + "r> 1- dup 0= until drop"
                               : "3 begin dup while >r " + body.text + "r> 1- repeat drop",
             run},
            depth,
            depth};
  }

  Word counted_loop(int depth, Scope scope) {
    constexpr std::array kSteps{1, 1, 1, 2, 300, -1, -3};
    const int step = kSteps.at(below(kSteps.size()));
    const int span = step * below(4);
    const bool computed = random_.one_in(2);
    const int fixed_start = edge_value();
    scope = {scope.nesting, scope.holds_return ? 1 : scope.loops + 1, scope.locals, 0, depth, false,
             false};
    const Code body = block(depth, depth, 8, scope);
    const std::string bounds =
        computed ? "dup " + number(span).text + " + over"
                 : number(fixed_start + span).text + " " + number(fixed_start).text;
    const std::string ending =
        step == 1 ? "loop" : number(step).text + (random_.one_in(2) ? " +loop" : " 0 roll +loop");
    const auto run = [=](State& state) {
      const int start = computed ? state.stack.back() : fixed_start;
      for (int n = 0; span != 0 && (step > 0 ? n < span : n >= span); n += step) {
        state.indexes.push_back(static_cast<Cell>(start + n));
        body.run(state);
        state.indexes.pop_back();
        if (std::exchange(state.flow, Flow::kOn) == Flow::kLeave) break;
      }
    };
    return {
        {bounds + (span == 0 || random_.one_in(2) ? " ?do " : " do ") + body.text + ending, run},
        depth,
        depth};
  }

  Random random_;
  std::vector<Word> defined_;
};

std::string describe(const State& state) {
  std::string text = std::to_string(state.value) + " ";
  for (const std::uint8_t byte : state.memory) text += std::to_string(byte) + " ";
  for (auto cell = state.stack.rbegin(); cell != state.stack.rend(); ++cell) {
    text += std::to_string(*cell) + " ";
  }
  return text;
}

TEST_CASE("random programs give the model's results in every threading model") {
  const char* const wanted = std::getenv("FORTHREX_RANDOM_PROGRAMS");
  const std::uint64_t count = wanted != nullptr ? std::stoull(wanted) : 100;
  const std::array<std::string, 4> models{"native", "subroutine-threaded", "direct-threaded",
                                          "indirect-threaded"};
  Forth forth;
  REQUIRE(forth.run("needs threading  18 buffer: m  0 value v\n"
                    ": show v u. 18 0 do m i + c@ . loop begin depth while u. repeat ;") == "");
  for (std::uint64_t seed = 1; seed <= count; ++seed) {
    Generator generator(seed);
    std::vector<std::string> definitions;
    for (const char* name : {"w0", "w1", "w2"}) {
      const int takes = generator.below(4);
      definitions.push_back(generator.define(name, takes, generator.below(4), 6));
    }
    definitions.push_back(generator.define("main", kStartDepth, kStartDepth, 50));
    State state;
    std::string call;
    for (int n = 0; n < kStartDepth; ++n) {
      const Code argument = number(generator.edge_value());
      argument.run(state);
      call += argument.text + " ";
    }
    generator.last().run(state);

    // The last round mixes the models.
    for (std::size_t round = 0; round <= models.size(); ++round) {
      std::string source = "marker done  m 18 erase  0 to v\n";
      for (const std::string& definition : definitions) {
        source += models.at(round < models.size() ? round : generator.below(4)) + " " + definition;
      }
      source += call + "main show done";
      INFO("seed ", seed, "\n", source);
      REQUIRE(forth.run(source) == describe(state));
    }
  }
}

}  // namespace
}  // namespace forthrex::test::model
