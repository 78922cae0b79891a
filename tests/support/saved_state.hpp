#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace forthrex::test {

// A copy of a chip that has only what its visit() names, as after saving and loading.
template <class Chip>
Chip through_saved_state(Chip& chip, Chip restored = {}) {
  std::vector<std::int64_t> fields;
  const auto save = [&](auto field) { fields.push_back(field); };
  chip.visit(save);
  std::size_t next = 0;
  const auto load = [&]<class T>(T& field) { field = static_cast<T>(fields.at(next++)); };
  restored.visit(load);
  return restored;
}

}  // namespace forthrex::test
