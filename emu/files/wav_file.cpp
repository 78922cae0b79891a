#include "emu/files/wav_file.hpp"

#include "emu/files/io/binary.hpp"

namespace forthrex::host {
namespace {

constexpr std::uint64_t kMaxDataSize = 0x7FFF'F000;  // Many readers take the size as signed.
constexpr int kSampleSize = 2;

Bytes header(std::uint64_t sample_rate, std::uint64_t data_size) {
  BinaryWriter out;
  out.raw("RIFF");
  out.number(36 + data_size, 4);
  out.raw("WAVEfmt ");
  out.number(16, 4);
  out.number(1, 2);  // PCM
  out.number(1, 2);  // Channels
  out.number(sample_rate, 4);
  out.number(sample_rate * kSampleSize, 4);
  out.number(kSampleSize, 2);
  out.number(16, 2);  // Bits
  out.raw("data");
  out.number(data_size, 4);
  return std::move(out.bytes);
}

}  // namespace

WavFile::WavFile(std::string path, std::uint32_t sample_rate)
    : file_(std::move(path)), sample_rate_(sample_rate) {
  // A pipe keeps this header, and its reader stops at the end of the data.
  file_.append(header(sample_rate_, kMaxDataSize));
}

void WavFile::append(std::span<const std::int16_t> samples) {
  data_size_ += samples.size() * kSampleSize;
  if (data_size_ > kMaxDataSize) throw Error(file_.path(), "a WAV file holds at most 2 GiB");
  BinaryWriter out;
  for (const std::int16_t sample : samples) {
    out.number(static_cast<std::uint16_t>(sample), kSampleSize);
  }
  file_.append(out.bytes);
}

void WavFile::commit() {
  file_.rewrite_start(header(sample_rate_, data_size_));
  file_.commit();
}

}  // namespace forthrex::host
