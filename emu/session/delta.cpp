#include "emu/session/delta.hpp"

#include <algorithm>
#include <cstring>
#include <functional>

namespace forthrex::host {
namespace {

// Seven bits a byte, low bits first.
void put_count(std::vector<std::uint8_t>& out, std::size_t count) {
  for (; count >= 0x80; count >>= 7) out.push_back(static_cast<std::uint8_t>(count | 0x80));
  out.push_back(static_cast<std::uint8_t>(count));
}

std::size_t get_count(const std::vector<std::uint8_t>& in, std::size_t& at) {
  std::size_t count = 0;
  for (int shift = 0;; shift += 7) {
    count |= std::size_t{in[at] & 0x7FU} << shift;
    if (in[at++] < 0x80) return count;
  }
}

std::size_t skip_zeros(std::span<const std::uint8_t> bytes, std::size_t at) {
  for (std::uint64_t word = 0; at + sizeof word <= bytes.size(); at += sizeof word) {
    std::memcpy(&word, &bytes[at], sizeof word);
    if (word != 0) break;
  }
  while (at < bytes.size() && bytes[at] == 0) ++at;
  return at;
}

}  // namespace

Delta::Delta(std::span<const std::uint8_t> from, std::span<const std::uint8_t> to)
    : reach_(std::max(from.size(), to.size())), result_size_(to.size()) {
  std::vector<std::uint8_t> difference(from.begin(), from.end());
  difference.resize(reach_);
  std::transform(to.begin(), to.end(), difference.begin(), difference.begin(),
                 std::bit_xor<std::uint8_t>());
  encode(difference);
}

void Delta::encode(std::span<const std::uint8_t> difference) {
  // A new stretch costs two bytes, so it does not pay for a shorter gap.
  constexpr std::size_t kShortestGap = 3;
  std::size_t end = 0;
  for (std::size_t start = skip_zeros(difference, 0); start < difference.size();
       start = skip_zeros(difference, end)) {
    put_count(stretches_, start - end);
    end = start + 1;
    for (std::size_t at = end; at < std::min(difference.size(), end + kShortestGap); ++at) {
      if (difference[at] != 0) end = at + 1;
    }
    put_count(stretches_, end - start);
    const auto stretch = difference.subspan(start, end - start);
    stretches_.insert(stretches_.end(), stretch.begin(), stretch.end());
  }
  stretches_.shrink_to_fit();
}

void Delta::flip(std::vector<std::uint8_t>& bytes) const {
  bytes.resize(std::max(bytes.size(), reach_));
  std::uint8_t* out = bytes.data();
  for (std::size_t at = 0; at < stretches_.size();) {
    out += get_count(stretches_, at);
    const std::size_t length = get_count(stretches_, at);
    out = std::transform(out, out + length, &stretches_[at], out, std::bit_xor<std::uint8_t>());
    at += length;
  }
}

void Delta::apply(std::vector<std::uint8_t>& bytes) const {
  flip(bytes);
  bytes.resize(result_size_);
}

Delta Delta::then(const Delta& next) const {
  std::vector<std::uint8_t> difference;
  flip(difference);
  next.flip(difference);
  Delta both;
  both.reach_ = difference.size();
  both.result_size_ = next.result_size_;
  both.encode(difference);
  return both;
}

}  // namespace forthrex::host
