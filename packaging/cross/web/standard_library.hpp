// What C++20 has and the libc++ 13 of Debian's Emscripten lacks. Every file of the web build
// includes it first. The algorithms take whole ranges, which is how the project uses them.
#pragma once

#include <algorithm>
#include <array>
#include <compare>
#include <functional>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#if _LIBCPP_VERSION < 14000

#include "span.hpp"

namespace std {

template <class To, class From>
constexpr To bit_cast(const From& from) noexcept {
  return __builtin_bit_cast(To, from);
}

}  // namespace std

namespace std::ranges {

namespace forthrex_detail {

template <class F, class P>
constexpr auto projected(F& function, P& projection) {
  return [&](auto&&... items) -> decltype(auto) {
    return std::invoke(function, std::invoke(projection, std::forward<decltype(items)>(items))...);
  };
}

template <class T, class P>
constexpr auto equals(const T& value, P& projection) {
  return [&](auto&& item) -> bool { return std::invoke(projection, item) == value; };
}

template <class F, class P1, class P2>
constexpr auto paired(F& function, P1& first, P2& second) {
  return [&](auto&& a, auto&& b) -> bool {
    return std::invoke(function, std::invoke(first, a), std::invoke(second, b));
  };
}

}  // namespace forthrex_detail

#define WHOLE(range) std::begin(range), std::end(range)

#define WITH_PREDICATE(name)                                                  \
  template <class R, class F, class P = identity>                             \
  constexpr auto name(R&& range, F function, P by = {}) {                     \
    return std::name(WHOLE(range), forthrex_detail::projected(function, by)); \
  }
WITH_PREDICATE(all_of)
WITH_PREDICATE(any_of)
WITH_PREDICATE(none_of)
WITH_PREDICATE(count_if)
WITH_PREDICATE(find_if)
WITH_PREDICATE(find_if_not)
WITH_PREDICATE(for_each)
WITH_PREDICATE(is_partitioned)
WITH_PREDICATE(partition_point)
#undef WITH_PREDICATE

#define WITH_ORDER(name, usual)                                            \
  template <class R, class F = usual, class P = identity>                  \
  constexpr auto name(R&& range, F order = {}, P by = {}) {                \
    return std::name(WHOLE(range), forthrex_detail::projected(order, by)); \
  }
WITH_ORDER(adjacent_find, std::equal_to<>)
WITH_ORDER(is_sorted, std::less<>)
WITH_ORDER(make_heap, std::less<>)
WITH_ORDER(max_element, std::less<>)
WITH_ORDER(min_element, std::less<>)
WITH_ORDER(minmax_element, std::less<>)
WITH_ORDER(pop_heap, std::less<>)
WITH_ORDER(push_heap, std::less<>)
WITH_ORDER(sort, std::less<>)
WITH_ORDER(stable_sort, std::less<>)
#undef WITH_ORDER

#define WITH_MIDDLE(name)                                                                         \
  template <class R, class I, class F = std::less<>, class P = identity>                          \
  constexpr void name(R&& range, I middle, F order = {}, P by = {}) {                             \
    std::name(std::begin(range), middle, std::end(range), forthrex_detail::projected(order, by)); \
  }
WITH_MIDDLE(nth_element)
WITH_MIDDLE(partial_sort)
#undef WITH_MIDDLE

#define OF_TWO(name, usual)                                                                 \
  template <class A, class B, class F = usual, class P1 = identity, class P2 = identity>    \
  constexpr auto name(A&& a, B&& b, F function = {}, P1 first = {}, P2 second = {}) {       \
    return std::name(WHOLE(a), WHOLE(b), forthrex_detail::paired(function, first, second)); \
  }
OF_TWO(equal, std::equal_to<>)
OF_TWO(find_first_of, std::equal_to<>)
OF_TWO(includes, std::less<>)
OF_TWO(lexicographical_compare, std::less<>)
#undef OF_TWO

template <class I1, class I2>
struct in_in_result {
  I1 in1;
  I2 in2;
};

template <class I, class O>
struct in_out_result {
  I in;
  O out;
};

template <class A, class B, class F = std::equal_to<>, class P1 = identity, class P2 = identity>
constexpr auto mismatch(A&& a, B&& b, F same = {}, P1 first = {}, P2 second = {}) {
  const auto at = std::mismatch(WHOLE(a), WHOLE(b), forthrex_detail::paired(same, first, second));
  return in_in_result<decltype(at.first), decltype(at.second)>{at.first, at.second};
}

template <class R, class T, class P = identity>
constexpr auto find(R&& range, const T& value, P by = {}) {
  return std::find_if(WHOLE(range), forthrex_detail::equals(value, by));
}

template <class R, class T, class P = identity>
constexpr auto count(R&& range, const T& value, P by = {}) {
  return std::count_if(WHOLE(range), forthrex_detail::equals(value, by));
}

template <class R, class F = std::less<>, class P = identity>
constexpr auto min(R&& range, F order = {}, P by = {}) {
  return *ranges::min_element(range, order, by);
}

template <class R, class F = std::less<>, class P = identity>
constexpr auto max(R&& range, F order = {}, P by = {}) {
  return *ranges::max_element(range, order, by);
}

template <class R, class T, class F = std::less<>, class P = identity>
constexpr auto lower_bound(R&& range, const T& value, F order = {}, P by = {}) {
  return std::partition_point(
      WHOLE(range), [&](auto&& item) { return std::invoke(order, std::invoke(by, item), value); });
}

template <class R, class T, class F = std::less<>, class P = identity>
constexpr auto upper_bound(R&& range, const T& value, F order = {}, P by = {}) {
  return std::partition_point(
      WHOLE(range), [&](auto&& item) { return !std::invoke(order, value, std::invoke(by, item)); });
}

template <class R, class T, class F = std::less<>, class P = identity>
constexpr bool binary_search(R&& range, const T& value, F order = {}, P by = {}) {
  const auto at = ranges::lower_bound(range, value, order, by);
  return at != std::end(range) && !std::invoke(order, value, std::invoke(by, *at));
}

template <class R, class O>
constexpr auto copy(R&& range, O out) {
  return in_out_result<decltype(std::end(range)), O>{std::end(range), std::copy(WHOLE(range), out)};
}

template <class R, class O>
constexpr auto move(R&& range, O out) {
  return in_out_result<decltype(std::end(range)), O>{std::end(range), std::move(WHOLE(range), out)};
}

template <class R, class O, class F, class P = identity>
constexpr void copy_if(R&& range, O out, F wanted, P by = {}) {
  std::copy_if(WHOLE(range), out, forthrex_detail::projected(wanted, by));
}

template <class R, class O, class F, class P = identity>
constexpr void transform(R&& range, O out, F function, P by = {}) {
  std::transform(WHOLE(range), out, forthrex_detail::projected(function, by));
}

template <class R, class T>
constexpr void fill(R&& range, const T& value) {
  std::fill(WHOLE(range), value);
}

template <class R, class F>
constexpr void generate(R&& range, F function) {
  std::generate(WHOLE(range), function);
}

template <class R, class F, class T, class P = identity>
constexpr void replace_if(R&& range, F unwanted, const T& value, P by = {}) {
  std::replace_if(WHOLE(range), forthrex_detail::projected(unwanted, by), value);
}

template <class R, class T1, class T2, class P = identity>
constexpr void replace(R&& range, const T1& old, const T2& value, P by = {}) {
  std::replace_if(WHOLE(range), forthrex_detail::equals(old, by), value);
}

template <class R>
constexpr void reverse(R&& range) {
  std::reverse(WHOLE(range));
}

#undef WHOLE

}  // namespace std::ranges

#endif
