#include "tests/forthrom/model/model.hpp"

#include <algorithm>
#include <cstdlib>
#include <string_view>
#include <utility>

namespace forthrex::test::model {
namespace {

int signed_value(int cell) { return static_cast<std::int16_t>(cell); }
int unsigned_value(int cell) { return static_cast<Cell>(cell); }
int flag(bool truth) { return truth ? -1 : 0; }

int floored(int dividend, int divisor) {
  const bool inexact = dividend % divisor != 0 && (dividend < 0) != (divisor < 0);
  return dividend / divisor - (inexact ? 1 : 0);
}

// The results, as letters for the arguments: "ab" to "ba" is SWAP.
Word shuffle(std::string text, int takes, std::string_view results) {
  const auto run = [=](State& state) {
    const Cells arguments(state.stack.end() - takes, state.stack.end());
    state.stack.resize(state.stack.size() - takes);
    for (const char letter : results) state.push(arguments.at(letter - 'a'));
  };
  return {{std::move(text), run}, takes, static_cast<int>(results.size())};
}

Word unary(std::string text, const std::function<int(int)>& function) {
  return {{std::move(text), [=](State& state) { state.push(function(signed_value(state.pop()))); }},
          1,
          1};
}

Word binary(std::string text, const std::function<int(int, int)>& function) {
  const auto run = [=](State& state) {
    const int right = signed_value(state.pop());
    state.push(function(signed_value(state.pop()), right));
  };
  return {{std::move(text), run}, 2, 1};
}

Word effect(std::string text, int takes, int gives, std::function<void(State&)> run) {
  return {{std::move(text), std::move(run)}, takes, gives};
}

void add_shuffles(std::vector<Word>& words) {
  const std::vector<Word> shuffles{
      shuffle("dup", 1, "aa"),
      shuffle("drop", 1, ""),
      shuffle("swap", 2, "ba"),
      shuffle("over", 2, "aba"),
      shuffle("rot", 3, "bca"),
      shuffle("-rot", 3, "cab"),
      shuffle("nip", 2, "b"),
      shuffle("tuck", 2, "bab"),
      shuffle("2dup", 2, "abab"),
      shuffle("2drop", 2, ""),
      shuffle("2swap", 4, "cdab"),
      shuffle("2over", 4, "abcdab"),
      shuffle("2 pick", 3, "abca"),
      shuffle("5 pick", 6, "abcdefa"),
      shuffle("3 roll", 4, "bcda"),
      shuffle("9 pick", 10, "abcdefghija"),
      shuffle("2>r 2r@ 2r>", 2, "abab"),
  };
  for (int copies = 0; copies < 3; ++copies)
    words.insert(words.end(), shuffles.begin(), shuffles.end());
}

void add_arithmetic(std::vector<Word>& words) {
  for (int copies = 0; copies < 4; ++copies) {
    words.push_back(binary("+", std::plus{}));
    words.push_back(binary("-", std::minus{}));
  }
  words.insert(
      words.end(),
      {
          binary("*", std::multiplies{}),
          binary("and", std::bit_and{}),
          binary("or", std::bit_or{}),
          binary("xor", std::bit_xor{}),
          binary("- abs", [](int a, int b) { return std::abs(signed_value(a - b)); }),
          binary("['] + execute", std::plus{}),
          binary("min", [](int a, int b) { return std::min(a, b); }),
          binary("max", [](int a, int b) { return std::max(a, b); }),
          binary("1 or /", [](int a, int b) { return floored(a, b | 1); }),
          binary("1 or mod", [](int a, int b) { return a - floored(a, b | 1) * (b | 1); }),
          binary("15 and lshift", [](int a, int b) { return unsigned_value(a) << (b & 15); }),
          binary("15 and rshift", [](int a, int b) { return unsigned_value(a) >> (b & 15); }),
          binary("m* xor", [](int a, int b) { return a * b ^ a * b >> 16; }),
          unary("1+", [](int a) { return a + 1; }),
          unary("1-", [](int a) { return a - 1; }),
          unary("cell+", [](int a) { return a + 2; }),
          unary("2*", [](int a) { return a * 2; }),
          unary("2/", [](int a) { return a >> 1; }),
          unary("negate", std::negate{}),
          unary("invert", std::bit_not{}),
          unary("abs", [](int a) { return std::abs(a); }),
      });
  for (const int n : {1, 3, 8, 11, 15}) {
    const std::string number = std::to_string(n);
    words.push_back(unary(number + " lshift", [=](int a) { return unsigned_value(a) << n; }));
    words.push_back(unary(number + " rshift", [=](int a) { return unsigned_value(a) >> n; }));
  }
  for (const int n : {-3, 1, 3, 4, 7, 10, 12, 100, 255, 512, 1000, 32767}) {
    const std::string number = std::to_string(n);
    words.push_back(unary(number + " *", [=](int a) { return a * n; }));
    words.push_back(unary(number + " /", [=](int a) { return floored(a, n); }));
    words.push_back(unary(number + " /mod xor",
                          [=](int a) { return floored(a, n) ^ (a - floored(a, n) * n); }));
    words.push_back(unary(number + " and", [=](int a) { return a & n; }));
    words.push_back(unary(number + " mod", [=](int a) { return a - floored(a, n) * n; }));
  }
}

void add_comparisons(std::vector<Word>& words) {
  words.insert(
      words.end(),
      {
          binary("=", [](int a, int b) { return flag(a == b); }),
          binary("<>", [](int a, int b) { return flag(a != b); }),
          binary("<", [](int a, int b) { return flag(a < b); }),
          binary(">", [](int a, int b) { return flag(a > b); }),
          binary("<=", [](int a, int b) { return flag(a <= b); }),
          binary("u<", [](int a, int b) { return flag(unsigned_value(a) < unsigned_value(b)); }),
          binary("u>", [](int a, int b) { return flag(unsigned_value(a) > unsigned_value(b)); }),
          unary("0=", [](int a) { return flag(a == 0); }),
          unary("0<>", [](int a) { return flag(a != 0); }),
          unary("0<", [](int a) { return flag(a < 0); }),
          unary("0>", [](int a) { return flag(a > 0); }),
          unary("-2 200 within", [](int a) { return flag(a >= -2 && a < 200); }),
      });
}

// Each access comes in two forms: at a computed place, and at a fixed one.
void add_access(std::vector<Word>& words, const std::string& name, int takes, int gives,
                const std::function<void(State&, unsigned)>& access) {
  words.push_back(effect("7 and m + " + name, takes + 1, gives,
                         [=](State& state) { access(state, state.pop() & 7U); }));
  words.push_back(effect("m 2 + " + name, takes, gives, [=](State& state) { access(state, 2); }));
}

void add_memory(std::vector<Word>& words) {
  add_access(words, "@", 0, 1, [](State& s, unsigned at) { s.push(s.fetch(at)); });
  add_access(words, "c@", 0, 1, [](State& s, unsigned at) { s.push(s.memory.at(at)); });
  add_access(words, "!", 1, 0, [](State& s, unsigned at) { s.store(at, s.pop()); });
  add_access(words, "+!", 1, 0, [](State& s, unsigned at) { s.store(at, s.fetch(at) + s.pop()); });
  add_access(words, "on", 0, 0, [](State& s, unsigned at) { s.store(at, -1); });
  add_access(words, "0 swap c!", 0, 0, [](State& s, unsigned at) { s.memory.at(at) = 0; });
  add_access(words, "c!", 1, 0,
             [](State& s, unsigned at) { s.memory.at(at) = static_cast<std::uint8_t>(s.pop()); });
  add_access(words, "2@", 0, 2, [](State& s, unsigned at) {
    s.push(s.fetch(at + 2));
    s.push(s.fetch(at));
  });
  add_access(words, "2!", 2, 0, [](State& s, unsigned at) {
    s.store(at, s.pop());
    s.store(at + 2, s.pop());
  });
  add_access(words, "300 swap +!", 0, 0,
             [](State& s, unsigned at) { s.store(at, s.fetch(at) + 300); });
  add_access(words, "count nip", 0, 1, [](State& s, unsigned at) { s.push(s.memory.at(at)); });
  add_access(words, "1 swap +!", 0, 0, [](State& s, unsigned at) { s.store(at, s.fetch(at) + 1); });
  add_access(words, "@ +", 1, 1, [](State& s, unsigned at) { s.push(s.pop() + s.fetch(at)); });
  add_access(words, "@ <", 1, 1, [](State& s, unsigned at) {
    s.push(flag(signed_value(s.pop()) < signed_value(s.fetch(at))));
  });
  add_access(words, "c@ 0=", 0, 1,
             [](State& s, unsigned at) { s.push(flag(s.memory.at(at) == 0)); });
  words.push_back(effect("7 and m + 0 over cell+ ! @", 1, 1, [](State& s) {
    const unsigned at = s.pop() & 7U;
    s.store(at + 2, 0);
    s.push(s.fetch(at));
  }));
  // The address waits somewhere else before it is used.
  add_access(words, "p ! p @ @", 0, 1, [](State& s, unsigned at) { s.push(s.fetch(at)); });
  add_access(words, "p ! 1+ p @ !", 1, 0, [](State& s, unsigned at) { s.store(at, s.pop() + 1); });
  add_access(words, ">r r@ @ r> c@ -", 0, 1,
             [](State& s, unsigned at) { s.push(s.fetch(at) - s.memory.at(at)); });
  add_access(words, "swap 2* over @ - swap !", 1, 0,
             [](State& s, unsigned at) { s.store(at, s.pop() * 2 - s.fetch(at)); });
  add_access(words, "3 bounds do i c@ + loop", 1, 1, [](State& s, unsigned at) {
    s.push(s.pop() + s.memory.at(at) + s.memory.at(at + 1) + s.memory.at(at + 2));
  });
  words.push_back(effect("3 and dup cells m + @ over cells m + 2 + +!", 1, 1, [](State& s) {
    const unsigned at = s.pop() & 3U;
    s.store(2 * at + 2, s.fetch(2 * at + 2) + s.fetch(2 * at));
    s.push(static_cast<int>(at));
  }));
  words.push_back(effect("v 2* v 1+ to v v 2* +", 0, 1, [](State& s) {
    s.push(s.value * 4 + 2);
    ++s.value;
  }));
  words.push_back(effect("v", 0, 1, [](State& s) { s.push(s.value); }));
  words.push_back(effect("to v", 1, 0, [](State& s) { s.value = s.pop(); }));
}

}  // namespace

const std::vector<Word>& basic_words() {
  static const std::vector<Word> words = [] {
    std::vector<Word> all;
    add_shuffles(all);
    add_arithmetic(all);
    add_comparisons(all);
    add_memory(all);
    add_memory(all);
    for (Word& word : all) {
      const std::string& text = word.code.text;
      word.calls = text.starts_with("1 or") || text.starts_with("15 and") ||
                   text.starts_with("[") || text.starts_with("m*") || text.starts_with("-3 ");
    }
    return all;
  }();
  return words;
}

}  // namespace forthrex::test::model
