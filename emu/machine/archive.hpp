// The two visitors that turn the fields of a machine into bytes and back.
#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

#include "emu/machine/cartridge.hpp"
#include "emu/machine/state_format.hpp"

namespace forthrex {

template <class T>
concept StoredNumber = std::is_integral_v<T> || std::is_enum_v<T>;

[[noreturn]] inline void state_is_damaged(std::string_view how) {
  throw MachineError(fmt::format("the state is damaged: {}", how));
}

// Numbers are little-endian in their own size. An array is its bytes, and any other run of bytes
// has a 32-bit count first.
class StateWriter {
 public:
  explicit StateWriter(std::vector<std::uint8_t>& bytes) : bytes_(bytes) {}

  template <class... Fields>
  void operator()(Fields&... fields) {
    (put(fields), ...);
  }
  static constexpr std::uint32_t version = kStateVersion;

 private:
  template <class T>
  void put(T& field) {
    if constexpr (StoredNumber<std::remove_const_t<T>>) {
      for (std::size_t i = 0; i < sizeof(T); ++i) {
        bytes_.push_back(static_cast<std::uint8_t>(static_cast<std::uint64_t>(field) >> 8 * i));
      }
    } else if constexpr (requires { field.visit(*this); }) {
      field.visit(*this);
    } else {
      if constexpr (requires { field.clear(); }) {
        const auto count = static_cast<std::uint32_t>(field.size());
        put(count);
      }
      bytes_.insert(bytes_.end(), field.begin(), field.end());
    }
  }

  std::vector<std::uint8_t>& bytes_;
};

class StateReader {
 public:
  explicit StateReader(std::span<const std::uint8_t> bytes) : left_(bytes) {}

  template <class... Fields>
  void operator()(Fields&... fields) {
    (get(fields), ...);
  }
  std::span<const std::uint8_t> run() {
    std::uint32_t count = 0;
    get(count);
    return take(count);
  }
  [[nodiscard]] std::span<const std::uint8_t> rest() const { return left_; }

  std::uint32_t version = kStateVersion;  // A visit leaves out the fields that came later.

 private:
  std::span<const std::uint8_t> take(std::size_t count) {
    if (count > left_.size()) state_is_damaged("it is cut short");
    const auto taken = left_.first(count);
    left_ = left_.subspan(count);
    return taken;
  }

  template <class T>
  void get(T& field) {
    if constexpr (StoredNumber<T>) {
      const auto bytes = take(sizeof(T));
      std::uint64_t value = 0;
      for (std::size_t i = 0; i < sizeof(T); ++i) value |= std::uint64_t{bytes[i]} << 8 * i;
      field = static_cast<T>(value);
    } else if constexpr (requires { field.visit(*this); }) {
      field.visit(*this);
    } else if constexpr (requires { field.clear(); }) {
      const auto bytes = run();
      field.assign(bytes.begin(), bytes.end());
    } else {
      std::copy_n(take(field.size()).begin(), field.size(), field.begin());
    }
  }

  std::span<const std::uint8_t> left_;
};

}  // namespace forthrex
