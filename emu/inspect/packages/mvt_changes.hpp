// Which slots of the MVTs changed last.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <span>
#include <utility>
#include <vector>

#include "emu/inspect/packages/oforth.hpp"

namespace forthrex::inspect {

class MvtChanges {
 public:
  // Changes that are fewer looks apart than this count as one.
  static constexpr int kQuietLooks = 20;

  void look(const Oforth& oforth, std::span<const MessageInfo> messages);
  [[nodiscard]] bool changed(const MessageInfo& message, int index) const {
    return changed_.contains({message.address, index});
  }

 private:
  struct Table {
    int lower = 0;
    std::vector<std::uint16_t> entries;
  };

  std::map<std::uint16_t, Table> tables_;
  std::set<std::pair<std::uint16_t, int>> changed_;
  int quiet_ = 0;
};

}  // namespace forthrex::inspect
