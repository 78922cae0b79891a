// std::span, in place of libc++ 13's, which cannot be made from iterators.
#pragma once

#include <array>
#include <cstddef>
#include <iterator>
#include <memory>
#include <type_traits>

#define _LIBCPP_SPAN

namespace std {

inline constexpr size_t dynamic_extent = static_cast<size_t>(-1);

template <class T, size_t Extent = dynamic_extent>
class span {
  template <class Pointer>
  static constexpr bool fits = is_convertible_v<remove_pointer_t<Pointer> (*)[], T (*)[]>;

 public:
  using element_type = T;
  using value_type = remove_cv_t<T>;
  using size_type = size_t;
  using difference_type = ptrdiff_t;
  using pointer = T*;
  using reference = T&;
  using iterator = T*;
  using reverse_iterator = std::reverse_iterator<iterator>;
  static constexpr size_t extent = Extent;

  constexpr span() = default;
  template <contiguous_iterator I>
  requires fits < remove_reference_t<iter_reference_t<I>>
  * > constexpr span(I first, size_t count) : data_(std::to_address(first)), size_(count) {}
  template <contiguous_iterator I, contiguous_iterator End>
  constexpr span(I first, End last) : span(first, static_cast<size_t>(last - first)) {}
  template <class R>
  requires fits<decltype(std::data(declval<R&>()))>
  constexpr span(R&& range) : data_(std::data(range)), size_(std::size(range)) {}

  constexpr T* data() const { return data_; }
  constexpr size_t size() const { return size_; }
  constexpr size_t size_bytes() const { return size_ * sizeof(T); }
  constexpr bool empty() const { return size_ == 0; }
  constexpr T& operator[](size_t index) const { return data_[index]; }
  constexpr T& front() const { return data_[0]; }
  constexpr T& back() const { return data_[size_ - 1]; }
  constexpr iterator begin() const { return data_; }
  constexpr iterator end() const { return data_ + size_; }
  constexpr reverse_iterator rbegin() const { return reverse_iterator(end()); }
  constexpr reverse_iterator rend() const { return reverse_iterator(begin()); }

  constexpr span<T> first(size_t count) const { return {data_, count}; }
  constexpr span<T> last(size_t count) const { return {data_ + (size_ - count), count}; }
  constexpr span<T> subspan(size_t offset, size_t count = dynamic_extent) const {
    return {data_ + offset, count == dynamic_extent ? size_ - offset : count};
  }
  template <size_t Count>
  constexpr span<T, Count> first() const {
    return {data_, Count};
  }
  template <size_t Count>
  constexpr span<T, Count> last() const {
    return last(Count);
  }
  template <size_t Offset, size_t Count = dynamic_extent>
  constexpr span<T, Count> subspan() const {
    return subspan(Offset, Count);
  }

 private:
  T* data_ = nullptr;
  size_t size_ = 0;
};

template <contiguous_iterator I, class End>
span(I, End) -> span<remove_reference_t<iter_reference_t<I>>>;
template <class R>
span(R&&) -> span<remove_pointer_t<decltype(std::data(declval<R&>()))>>;

template <class T, size_t Extent>
span<const byte> as_bytes(span<T, Extent> items) {
  return {reinterpret_cast<const byte*>(items.data()), items.size_bytes()};
}

}  // namespace std
