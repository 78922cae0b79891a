#include "emu/inspect/packages/mvt_changes.hpp"

#include <algorithm>

namespace forthrex::inspect {

void MvtChanges::look(const Oforth& oforth, std::span<const MessageInfo> messages) {
  const auto before = std::exchange(tables_, {});
  std::set<std::pair<std::uint16_t, int>> fresh;
  for (const MessageInfo& message : messages) {
    const Table& now = tables_[message.address] = {message.lower, oforth.entries(message)};
    const auto old = before.find(message.address);
    for (int slot = 0; slot < std::ssize(now.entries) && !before.empty(); ++slot) {
      const int index = now.lower + slot;
      const int old_slot = old != before.end() ? index - old->second.lower : -1;
      if (old_slot < 0 || old_slot >= std::ssize(old->second.entries) ||
          old->second.entries[old_slot] != now.entries[slot]) {
        fresh.emplace(message.address, index);
      }
    }
  }
  if (fresh.empty()) {
    quiet_ = std::min(quiet_ + 1, kQuietLooks);
    return;
  }
  if (std::exchange(quiet_, 0) == kQuietLooks) {
    changed_.clear();
  }
  changed_.merge(fresh);
}

}  // namespace forthrex::inspect
