#include "tests/forthrom/model/generator.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "tests/forthrom/model/model.hpp"
#include "tests/support/random.hpp"

namespace forthrex::test::model {
namespace {

constexpr int kStartDepth = 8;

Code join(const std::vector<Code>& pieces) {
  std::string text;
  for (const Code& piece : pieces) text += piece.text + (text.size() % 5 == 0 ? "\n" : " ");
  return {text, [=](State& state) {
            for (const Code& piece : pieces) {
              if (state.flow == Flow::kOn) piece.run(state);
            }
          }};
}

Code number(int n) {
  return {std::to_string(static_cast<std::int16_t>(n)), [=](State& state) { state.push(n); }};
}

Code named(std::string_view text) {
  return std::ranges::find(basic_words(), text, [](const Word& word) { return word.code.text; })
      ->code;
}

// What the code being made may refer to. Copied on the way into each structure.
struct Scope {
  int nesting = 0;
  int loops = 0;       // whose indexes may be named
  int open_loops = 0;  // that an EXIT must UNLOOP
  int locals = 0;
  int exit_depth = 0;
  int leave_depth = 0;
  bool holds_return = false;
  bool may_exit = true;
  bool may_throw = false;
  bool may_call = true;
};

class Generator {
 public:
  explicit Generator(std::uint64_t seed) : random_(seed) {}

  // Defines a word that later ones may call, and gives its source.
  std::string define(const std::string& name, int takes, int gives, int length) {
    const int locals = random_.one_in(3) ? below(takes + 1) : 0;
    std::string text = ": " + name + (locals != 0 ? " {:" : "");
    for (int n = 0; n < locals; ++n) text += " l" + std::to_string(n);
    has_locals_ = locals != 0;
    const Code body =
        block(takes - locals, gives, length,
              {.locals = locals, .exit_depth = gives, .may_call = !random_.one_in(3)});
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
    if (choice < 19 && !defined_.empty() && (scope.may_call || scope.nesting < 2))
      return defined_.at(below(static_cast<int>(defined_.size())));
    if (choice < 27 && scope.locals != 0) return local(below(scope.locals));
    if (choice < 35 && scope.loops != 0 && !scope.holds_return) return index(below(scope.loops));
    if (choice < 30 && scope.holds_return) {
      return {{"r@", [](State& state) { state.push(state.returns.back()); }}, 0, 1};
    }
    if (choice >= 86 && scope.nesting < 3 && depth > 0) return structure(depth, scope);
    for (;;) {
      const Word& word = basic_words().at(below(static_cast<int>(basic_words().size())));
      if (scope.may_call || !word.calls) return word;
    }
  }

  Word local(int n) {
    const std::string name = "l" + std::to_string(n);
    if (random_.one_in(3)) {
      return {{"to " + name, [=](State& state) { state.locals.at(n) = state.pop(); }}, 1, 0};
    }
    if (random_.one_in(5)) {
      return {{"+to " + name, [=](State& state) { state.locals.at(n) += state.pop(); }}, 1, 0};
    }
    return {{name, [=](State& state) { state.push(state.locals.at(n)); }}, 0, 1};
  }

  static Word index(int outwards) {
    const auto run = [=](State& state) { state.push(state.indexes.rbegin()[outwards]); };
    return {{std::string(1, static_cast<char>('i' + outwards)), run}, 0, 1};
  }

  Word structure(int depth, Scope scope) {
    ++scope.nesting;
    // Code with no calls is where cells stay in registers.
    scope.may_call = scope.may_call && random_.one_in(2);
    switch (below(20)) {
      case 0:
      case 1: return on_return_stack(depth, scope);
      case 2:
      case 3:
      case 4:
      case 5: return counted_loop(depth, scope);
      case 6: return countdown(depth, scope);
      case 7: return stack_loop(depth, scope);
      case 8:
      case 9: return way_out(depth, scope);
      case 10: return unless_zero(depth, scope);
      case 11: return cases(depth, scope);
      case 12: return search(depth, scope);
      case 13: return scope.may_call ? rarity(depth, scope) : choice(depth, scope);
      default: return choice(depth, scope);
    }
  }

  Word rarity(int depth, const Scope& scope) {
    switch (below(5)) {
      case 0: return varying_depth(depth, scope);
      case 1: return entered_in_the_middle(depth, scope);
      // A frame pointer cannot be added to code that is already laid down.
      case 2: return {{has_locals_ ? "" : "[ here drop ]"}, depth, depth};
      default: return caught(depth, scope);
    }
  }

  // A comparison more often than not, since those are fused with the branch.
  Code simple_test(int depth, const Scope& scope) {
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

  Code any_word(int takes, int gives) {
    for (;;) {
      const Word& word = basic_words().at(below(static_cast<int>(basic_words().size())));
      if (word.takes == takes && word.gives == gives) return word.code;
    }
  }

  // It leaves the cells under its flag alone, so the compiler can often skip it.
  Code pure_test(int depth) {
    const int first = below(depth);
    const int second = below(depth + 1);
    const Code copies{std::to_string(first) + " pick " + std::to_string(second) + " pick",
                      [=](State& state) {
                        state.push(state.stack.rbegin()[first]);
                        state.push(state.stack.rbegin()[second]);
                      }};
    if (random_.one_in(2)) {
      const Code value = join({copies, any_word(2, 1), any_word(1, 1)});
      return random_.one_in(3) ? value : join({value, named(random_.one_in(2) ? "0=" : "0>")});
    }
    return join({copies, random_.one_in(2) ? join({named("drop"), number(edge_value())}) : Code{},
                 named(std::array{"<", "=", "u>", "<=", "and"}.at(below(5)))});
  }

  Code test(int depth, const Scope& scope) {
    Code flag = random_.one_in(4) ? pure_test(depth) : simple_test(depth, scope);
    while (random_.one_in(3)) {
      if (random_.one_in(3)) {
        const Code more = random_.one_in(2) ? pure_test(depth) : simple_test(depth, scope);
        const Code fixed = number(-below(2));
        flag = join({flag, random_.one_in(2) ? either(more, fixed) : either(fixed, more)});
      } else {
        const Code more = random_.one_in(4) ? simple_test(depth + 1, scope) : pure_test(depth + 1);
        flag = join({flag, more, named(random_.one_in(2) ? "and" : "or")});
      }
      if (random_.one_in(4)) flag = join({flag, named(random_.one_in(2) ? "0=" : "invert")});
    }
    return flag;
  }

  static Code either(const Code& yes, const Code& no) {
    return {"if " + yes.text + (no.text.empty() ? "" : " else " + no.text) + " then",
            [=](State& state) { (state.pop() != 0 ? yes : no).run(state); }};
  }

  Word choice(int depth, const Scope& scope) {
    const Code condition = test(depth, scope);
    const Code yes = block(depth, depth, random_.one_in(8) ? 60 : 6, scope);
    const Code no = random_.one_in(2) ? block(depth, depth, 6, scope) : Code{};
    return {join({condition, either(yes, no)}), depth, depth};
  }

  Word cases(int depth, const Scope& scope) {
    std::vector<Code> clauses;
    std::string text = "3 and case ";
    for (int n = below(4); n > 0; --n) {
      text += std::to_string(clauses.size()) + " of ";
      clauses.push_back(block(depth - 1, depth - 1, 4, scope));
      text += clauses.back().text + "endof ";
    }
    const Code otherwise = block(depth, depth, 3, scope);
    const auto run = [=](State& state) {
      const unsigned selector = state.pop() & 3U;
      if (selector < clauses.size()) return clauses.at(selector).run(state);
      state.push(static_cast<int>(selector));
      otherwise.run(state);
      if (state.flow == Flow::kOn) state.pop();
    };
    return {{text + otherwise.text + "endcase", run}, depth, depth - 1};
  }

  Word unless_zero(int depth, const Scope& scope) {
    const Code body = block(depth, depth - 1, 4, scope);
    const auto run = [=](State& state) {
      if (state.stack.back() != 0) return body.run(state);
      state.pop();
    };
    return {{"?dup if " + body.text + "then", run}, depth, depth - 1};
  }

  Code departure(int depth, const Scope& scope) {
    const auto flowing = [](std::string text, Flow flow) {
      return Code{std::move(text), [=](State& state) { state.flow = flow; }};
    };
    if (scope.may_throw && random_.one_in(2)) return flowing("5 throw", Flow::kThrow);
    if (scope.loops != 0 && (!scope.may_exit || random_.one_in(2))) {
      return join({block(depth, scope.leave_depth, 2, scope), flowing("leave", Flow::kLeave)});
    }
    if (!scope.may_exit) return {};
    std::string text;
    for (int n = 0; n < scope.open_loops; ++n) text += "unloop ";
    return join({block(depth, scope.exit_depth, 2, scope), flowing(text + "exit", Flow::kExit)});
  }

  // One arm leaves, and may have dead code after that.
  Word way_out(int depth, const Scope& scope) {
    Code leaving = departure(depth, scope);
    if (leaving.text.empty()) return choice(depth, scope);
    if (random_.one_in(5)) leaving.text += " 1 if 2 then begin 3 until";
    const Code staying = random_.one_in(2) ? block(depth, depth, 3, scope) : Code{};
    const Code arms = random_.one_in(3) ? either(staying, leaving) : either(leaving, staying);
    return {join({test(depth, scope), arms}), depth, depth};
  }

  // After a THROW the standard leaves the cells undefined, so they are replaced.
  Word caught(int depth, const Scope& scope) {
    const Code body =
        block(1, 1, 8, {.nesting = scope.nesting, .exit_depth = 1, .may_throw = true});
    const auto run = [=](State& state) {
      const Cells under(state.stack.begin(), state.stack.end() - 1);
      const Cells returns = state.returns;
      body.run(state);
      if (std::exchange(state.flow, Flow::kOn) != Flow::kThrow) return;
      state.stack = under;
      state.returns = returns;
      state.push(5);
    };
    return {{"[: " + body.text + ";] catch ?dup if nip then", run}, depth, depth};
  }

  // The return stack's depth is known only at run time.
  Word varying_depth(int depth, Scope scope) {
    const Code body = block(depth, depth, 5, holding_return(scope, false));
    switch (below(3)) {
      case 0: return {{"7 8 2 n>r " + body.text + "nr> drop 2drop", body.run}, depth, depth};
      case 1:
        return {{"dup 1 and dup if 9 >r then >r " + body.text + "r> if r> drop then", body.run},
                depth,
                depth};
      default:
        return {
            {"0 >r dup 3 and begin ?dup while dup >r 1- repeat " + body.text + "begin r> 0= until",
             body.run},
            depth,
            depth};
    }
  }

  Word entered_in_the_middle(int depth, const Scope& scope) {
    const Code first = block(depth, depth, 4, holding_return(scope, false));
    const Code second = block(depth, depth, 4, holding_return(scope, false));
    const Code text{"2 >r ahead begin " + first.text + "[ 1 cs-roll ] then " + second.text +
                        "r> 1- dup >r 0= until rdrop",
                    join({second, first, second}).run};
    return {text, depth, depth};
  }

  // A counted loop that a WHILE leaves.
  Word search(int depth, const Scope& scope) {
    const Scope inside = in_loop(depth, scope);
    const Code condition = test(depth, inside);
    const Code body = block(depth, depth, 4, inside);
    const auto run = [=](State& state) {
      for (Cell index = 0; index < 3 && state.flow == Flow::kOn; ++index) {
        state.indexes.push_back(index);
        condition.run(state);
        const bool found = state.flow == Flow::kOn && state.pop() == 0;
        if (!found && state.flow == Flow::kOn) body.run(state);
        state.indexes.pop_back();
        if (found) return state.push(index);
      }
      if (state.flow == Flow::kLeave) state.flow = Flow::kOn;
      if (state.flow == Flow::kOn) state.push(-1);
    };
    return {
        {"3 0 do " + condition.text + " while " + body.text + "loop -1 else i unloop then", run},
        depth,
        depth + 1};
  }

  // Its count is on the data stack, under the cells that it works on.
  Word stack_loop(int depth, Scope scope) {
    const int used = 1 + below(std::min(depth, 3));
    scope.loops = 0;
    scope.may_exit = false;
    const Code body = block(used, used, 8, scope);
    const std::string fetch = std::to_string(used) + " roll ";
    std::string bury;
    for (int n = 0; n < used; ++n) bury += fetch;
    const std::string text =
        random_.one_in(2) ? "3 begin " + bury + body.text + fetch + "1- dup 0= until drop"
                          : "0 begin dup 3 < while " + bury + body.text + fetch + "1+ repeat drop";
    return {{text, join({body, body, body}).run}, depth, depth};
  }

  static Scope in_loop(int depth, Scope scope) {
    scope.loops = std::min(scope.loops + 1, 3);
    ++scope.open_loops;
    scope.leave_depth = depth;
    scope.holds_return = false;
    return scope;
  }

  static Scope holding_return(Scope scope, bool readable = true) {
    scope.holds_return = readable;
    scope.may_exit = false;
    scope.loops = 0;
    return scope;
  }

  Word on_return_stack(int depth, const Scope& scope) {
    const Code body = block(depth - 1, depth - 1, 6, holding_return(scope));
    const auto run = [=](State& state) {
      state.returns.push_back(state.pop());
      body.run(state);
      if (state.flow == Flow::kOn) state.push(state.returns.back());
      state.returns.pop_back();
    };
    return {{">r " + body.text + "r>", run}, depth, depth};
  }

  Word countdown(int depth, const Scope& scope) {
    const Code body = block(depth, depth, 6, holding_return(scope));
    const auto run = [=](State& state) {
      for (Cell count = 3; count != 0 && state.flow == Flow::kOn; --count) {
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
    scope = in_loop(depth, scope);
    const Code body = block(depth, depth, 8, scope);
    const std::string bounds =
        computed ? "dup " + number(span).text + " + over"
                 : number(fixed_start + span).text + " " + number(fixed_start).text;
    const std::string ending =
        step == 1 ? "loop"
                  : number(step).text + (random_.one_in(2) ? " +loop" : " v xor v xor +loop");
    const auto run = [=](State& state) {
      const int start = computed ? state.stack.back() : fixed_start;
      for (int n = 0; span != 0 && (step > 0 ? n < span : n >= span); n += step) {
        state.indexes.push_back(static_cast<Cell>(start + n));
        body.run(state);
        state.indexes.pop_back();
        if (state.flow != Flow::kOn) break;
      }
      if (state.flow == Flow::kLeave) state.flow = Flow::kOn;
    };
    return {
        {bounds + (span == 0 || random_.one_in(2) ? " ?do " : " do ") + body.text + ending, run},
        depth,
        depth};
  }

  Random random_;
  bool has_locals_ = false;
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

}  // namespace

Program random_program(std::uint64_t seed) {
  Generator generator(seed);
  Program program;
  for (const char* name : {"w0", "w1", "w2"}) {
    const int takes = generator.below(4);
    program.definitions.push_back(generator.define(name, takes, generator.below(4), 6));
  }
  program.definitions.push_back(generator.define("main", kStartDepth, kStartDepth, 50));
  State state;
  program.call = "m 18 erase  0 to v  ";
  for (int n = 0; n < kStartDepth; ++n) {
    const Code argument = number(generator.edge_value());
    argument.run(state);
    program.call += argument.text + " ";
  }
  program.call += "main show";
  generator.last().run(state);
  program.result = describe(state);
  return program;
}

}  // namespace forthrex::test::model
