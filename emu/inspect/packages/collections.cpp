#include "emu/inspect/packages/collections.hpp"

#include <algorithm>
#include <bitset>

namespace forthrex::inspect {
namespace {

constexpr std::size_t kMostRecords = 4096;  // More than the user's area can hold.
constexpr int kMostListed = 64;

}  // namespace

Strings::Strings(const Machine& machine, const Program& program)
    : package_(machine, program, "strings"), holders_(package_) {
  const int size = package_["/descriptor"];
  if (!loaded() || size == 0) {
    return;
  }
  std::bitset<0x10000> is_free;
  for (const std::uint16_t descriptor :
       package_.chain(package_.fetch("free-descriptors"), package_["s.buffer"], kMostRecords)) {
    is_free[descriptor] = true;
  }
  // Each pool lies below the one after it.
  int limit = package_["window-start"];
  const int lowest = package_["user-start"];
  for (const std::uint16_t pool : package_.chain(package_.fetch("pools"), 0, kMostRecords)) {
    const int start = package_.cell(pool, "pool.start");
    const int end = package_.cell(pool, "pool.end");
    if (start < lowest || start > end || end > limit) {
      break;
    }
    for (int descriptor = start; descriptor < end; descriptor += size) {
      if (is_free[descriptor]) {
        ++spare_;
      } else {
        in_use_.push_back(wrapped(descriptor));
      }
    }
    limit = start;
  }
  std::ranges::sort(in_use_);
}

StringInfo Strings::operator[](std::size_t index) const {
  const std::uint16_t address = in_use_.at(index);
  const std::uint16_t size = package_.cell(address, "s.size");
  StringInfo info{.address = address,
                  .name = holders_.name_of(address),
                  .text = "",
                  .buffer = package_.cell(address, "s.buffer"),
                  .size = wrapped(size & ~package_["permanent-bit"]),
                  .start = package_.cell(address, "s.start"),
                  .length = package_.cell(address, "s.length"),
                  .permanent = (size & package_["permanent-bit"]) != 0};
  info.text = info.start + info.length <= info.size
                  ? string_text(package_, info.buffer + info.start, info.length)
                  : "damaged: it does not fit its buffer";
  return info;
}

Lists::Lists(const Machine& machine, const Program& program)
    : package_(machine, program, "lists"), holders_(package_) {
  if (loaded()) {
    const int lowest = package_["user-start"];
    const int end = package_["window-start"];
    lists_ = package_.chain(package_.fetch("all-lists"), package_["l.link"], kMostRecords,
                            [&](int list) { return list >= lowest && list < end; });
    std::ranges::reverse(lists_);
  }
}

ListInfo Lists::operator[](std::size_t index) const {
  const std::uint16_t address = lists_.at(index);
  ListInfo info{.address = address,
                .name = holders_.name_of(address),
                .elements = "",
                .length = package_.cell(address, "l.length"),
                .capacity = package_.cell(address, "l.capacity"),
                .ring = package_.cell(address, "l.ring")};
  info.ring_on_heap = info.ring != address + package_["/list-header"] ||
                      static_cast<std::int16_t>(package_.cell(address, "l.own")) < 0;
  if (info.length > info.capacity) {
    info.elements = "damaged: it is longer than its ring";
    return info;
  }
  const int first = package_.cell(address, "l.first");
  for (int element = 0; element < std::min<int>(info.length, kMostListed); ++element) {
    const int at = info.ring + (first + element) % info.capacity * kCellSize;
    info.elements += (element > 0 ? " " : "") + cell_text(package_.cell(at), package_.program());
  }
  info.elements += info.length > kMostListed ? " ..." : "";
  return info;
}

}  // namespace forthrex::inspect
