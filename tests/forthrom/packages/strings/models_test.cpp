// Seeded random operations on the Forth's lists and strings, against simple models of them.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "tests/support/forth.hpp"
#include "tests/support/random.hpp"

namespace forthrex::test {
namespace {

// A line of Forth, and what it must print.
struct Step {
  std::string source;
  std::string printed;
};

constexpr auto kOutOfRange = "-11 ";

// TRY runs the rest of its line, and prints any THROW code.
constexpr auto kTry = ": try 0 parse ['] evaluate catch ?dup if . 2drop then ; ";

int between(Random& random, int low, int high) {
  return low + static_cast<int>(random.below(static_cast<unsigned>(high - low + 1)));
}

void check(Forth& forth, const Step& step) {
  CAPTURE(step.source);
  REQUIRE(forth.run(step.source) == step.printed);
}

using List = std::vector<int>;

Step search_list(Random& random, const List& list, char name) {
  const int size = static_cast<int>(list.size());
  const int x = between(random, 0, 9);
  const int n = between(random, -size - 2, size + 1);
  const int from = n < 0 ? n + size : n;
  const auto found =
      from >= 0 && from < size ? std::find(list.begin() + from, list.end(), x) : list.end();
  return {fmt::format("{0} {1} {2} ?list . {0} {2} #list .", x, n, name),
          fmt::format("{} {} ", found == list.end() ? -1 : found - list.begin(),
                      std::ranges::count(list, x))};
}

Step remove_element(List& list, int at, std::string source) {
  if (at < 0 || at >= static_cast<int>(list.size())) return {std::move(source), kOutOfRange};
  const int x = list[at];
  list.erase(list.begin() + at);
  return {std::move(source), fmt::format("{} ", x)};
}

Step change_list(Random& random, List& list, char name) {
  const int size = static_cast<int>(list.size());
  const int x = between(random, 0, 9);
  const int n = between(random, -size - 2, size + 1);
  const int at = n < 0 ? n + size : n;
  switch (random.below(8)) {
    case 0: list.push_back(x); return {fmt::format("{} {} list+", x, name), ""};
    case 1: list.insert(list.begin(), x); return {fmt::format("{} {} +list", x, name), ""};
    case 2: return remove_element(list, size - 1, fmt::format("{} list- .", name));
    case 3: return remove_element(list, 0, fmt::format("{} -list .", name));
    case 4: return remove_element(list, at, fmt::format("{} {} list> .", n, name));
    case 5: {
      std::string source = fmt::format("{0} {1} list@ . {2} {0} {1} list!", n, name, x);
      if (at < 0 || at >= size) return {std::move(source), kOutOfRange};
      return {std::move(source), fmt::format("{} ", std::exchange(list[at], x))};
    }
    default: {
      std::string source = fmt::format("{} {} {} >list", x, n, name);
      const int gap = n < 0 ? at + 1 : at;
      if (gap < 0 || gap > size) return {std::move(source), kOutOfRange};
      list.insert(list.begin() + gap, x);
      return {std::move(source), ""};
    }
  }
}

// A string is a slice of the one buffer.
struct Slice {
  int start = 0;
  int length = 0;
};

constexpr int kBufferSize = 16;

std::string splice(std::string& buffer, Slice& slice, int at, int removed,
                   const std::string& added) {
  if (at < 0 || at > slice.length || removed < 0) return kOutOfRange;
  std::string text = buffer.substr(slice.start, slice.length).replace(at, removed, added);
  text = text.substr(0, kBufferSize - slice.start);
  buffer.replace(slice.start, text.size(), text);
  slice.length = static_cast<int>(text.size());
  return "";
}

Step change_string(Random& random, std::string& buffer, Slice& slice, const Slice& other) {
  const int at = between(random, -1, slice.length + 1);
  const int count = between(random, -1, 8);
  std::string text(random.below(6), ' ');
  for (char& c : text) c = static_cast<char>(between(random, 'a', 'z'));
  const std::string own = buffer.substr(other.start, other.length);
  switch (random.below(7)) {
    case 0:
      return {fmt::format("s s\" {}\" $app drop", text),
              splice(buffer, slice, slice.length, 0, text)};
    case 1: return {"s r $dup nip $+ drop", splice(buffer, slice, slice.length, 0, own)};
    case 2:
      return {fmt::format("s\" {}\" s {} $ins drop", text, at), splice(buffer, slice, at, 0, text)};
    case 3: return {fmt::format("r $s s {} $ins drop", at), splice(buffer, slice, at, 0, own)};
    case 4:
      return {fmt::format("s {} {} $rem drop", at, count), splice(buffer, slice, at, count, "")};
    default: {
      const int start = between(random, -1, kBufferSize + 1);
      std::string source = fmt::format("s {} {} $sub drop", start - slice.start, count);
      if (start < 0 || start > kBufferSize || count < 0) return {std::move(source), kOutOfRange};
      slice = {.start = start, .length = std::min(count, kBufferSize - start)};
      return {std::move(source), ""};
    }
  }
}

TEST_CASE("lists behave as vectors do") {
  Forth forth;
  check(forth, {std::string{kTry} + "needs lists 5 list: x  0 create-list constant y "
                                    ": show foreach i . next depth . ;",
                ""});
  std::array<List, 2> lists;
  Random random{1};
  for (int round = 0; round < 1500; ++round) {
    const unsigned which = random.below(2);
    const unsigned other = random.below(2);
    const char name = "xy"[which];
    List& list = lists[which];
    Step step;
    if (list.size() > 40) {
      step.source = fmt::format(":noname 36 0 do {} -list drop loop ; execute", name);
      list.erase(list.begin(), list.begin() + 36);
    } else if (random.one_in(40)) {
      step.source = fmt::format("{} {} concat", "xy"[other], name);
      const List added = lists[other];
      list.insert(list.end(), added.begin(), added.end());
    } else {
      step = random.one_in(6) ? search_list(random, list, name) : change_list(random, list, name);
    }
    for (const int x : list) step.printed += fmt::format("{} ", x);
    check(forth, {fmt::format("try {}\n{} show", step.source, name), step.printed + "0 "});
  }
}

TEST_CASE("two slices of one buffer behave as spliced strings do") {
  Forth forth;
  // The dots after the buffer would show a write past its end.
  std::string buffer = "ABCDEFGHIJKLMNOP....";
  check(forth,
        {std::string{kTry} + "needs strings 3 $initialize  create text 20 allot s\" " + buffer +
             "\" text swap move  : slice text 0 16 permanent $make ; "
             "slice value s  slice value r  : turn s r to s to r ; "
             ": show text 20 type s $s type s r $= . 2drop depth . ;",
         ""});
  Slice slice;
  Slice other;
  Random random{2};
  for (int round = 0; round < 1500; ++round) {
    const Step step = change_string(random, buffer, slice, other);
    const std::string text = buffer.substr(slice.start, slice.length);
    const bool same = text == buffer.substr(other.start, other.length);
    check(forth, {fmt::format("try {}\nshow turn", step.source),
                  fmt::format("{}{}{}{} 0 ", step.printed, buffer, text, same ? -1 : 0)});
    std::swap(slice, other);
  }
}

}  // namespace
}  // namespace forthrex::test
