// The string descriptors that are in use, and the lists.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "emu/inspect/packages/memory_map.hpp"
#include "emu/inspect/packages/values.hpp"

namespace forthrex::inspect {

struct StringInfo {
  std::uint16_t address = 0;
  std::string name;  // Of a word that holds it, or "".
  std::string text;  // Quoted.
  std::uint16_t buffer = 0;
  std::uint16_t size = 0;
  std::uint16_t start = 0;
  std::uint16_t length = 0;
  bool permanent = false;
};

class Strings {
 public:
  Strings(const Machine& machine, const Program& program);

  [[nodiscard]] bool loaded() const { return package_.loaded(); }
  [[nodiscard]] std::size_t in_use() const { return in_use_.size(); }
  [[nodiscard]] std::size_t spare() const { return spare_; }
  // One of those in use, the lowest address first.
  [[nodiscard]] StringInfo operator[](std::size_t index) const;

 private:
  Package package_;
  Holders holders_;
  std::vector<std::uint16_t> in_use_;
  std::size_t spare_ = 0;
};

struct ListInfo {
  std::uint16_t address = 0;
  std::string name;
  std::string elements;  // The first few, or what is wrong.
  std::uint16_t length = 0;
  std::uint16_t capacity = 0;
  std::uint16_t ring = 0;
  bool ring_on_heap = false;
};

class Lists {
 public:
  Lists(const Machine& machine, const Program& program);

  [[nodiscard]] bool loaded() const { return package_.loaded(); }
  [[nodiscard]] std::size_t size() const { return lists_.size(); }
  // The oldest first.
  [[nodiscard]] ListInfo operator[](std::size_t index) const;

 private:
  Package package_;
  Holders holders_;
  std::vector<std::uint16_t> lists_;
};

}  // namespace forthrex::inspect
