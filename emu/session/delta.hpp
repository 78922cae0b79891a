// The difference between two runs of bytes, as the stretches in which their XOR is not zero.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace forthrex::host {

class Delta {
 public:
  Delta() = default;
  Delta(std::span<const std::uint8_t> from, std::span<const std::uint8_t> to);

  // Turns `from` into `to`.
  void apply(std::vector<std::uint8_t>& bytes) const;
  // One that does this and then `next`.
  [[nodiscard]] Delta then(const Delta& next) const;
  [[nodiscard]] std::size_t size() const { return stretches_.size(); }

 private:
  void encode(std::span<const std::uint8_t> difference);
  void flip(std::vector<std::uint8_t>& bytes) const;

  std::vector<std::uint8_t> stretches_;  // Each is a gap, a length, and that many bytes.
  std::size_t reach_ = 0;                // The shorter run counts as padded with zeros to this.
  std::size_t result_size_ = 0;
};

}  // namespace forthrex::host
