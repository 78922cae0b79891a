#include "emu/trace/evidence.hpp"

#include <fmt/core.h>

#include <iterator>
#include <utility>

#include "emu/trace/memory_test.hpp"

namespace forthrex::host::trace {
namespace {

// As a root mean square, 50 dB below full scale. Reading the sticks can make a buzz of half that.
constexpr std::int64_t kQuietest = 100;

std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
  hash = (hash ^ value) * 0x9E3779B97F4A7C15 + 1;
  return hash ^ hash >> 32;
}

Finding examine_memory(const Check& check, const Machine& machine) {
  const MemoryTest test(check);
  Check actual = check;
  actual.value = test.describe(machine);
  return {test.holds(machine), std::move(actual), check.relation == Relation::kEqual};
}

// `some` stands for any value but `none`.
Finding compare(const Check& check, std::string value, std::string_view none = {},
                std::string_view some = {}) {
  const bool vague = !some.empty() && check.value == some;
  const bool passed = vague ? value != none : value == check.value;
  return {passed, {check.subject, std::move(value), check.address}, !vague};
}

}  // namespace

std::string describe_picture(const Machine& machine) {
  const std::vector<vector_display::Segment> picture = machine.screen().picture();
  return picture.empty() ? "blank" : fmt::format("{:016x}", vector_display::hash_picture(picture));
}

Sound::Sound(std::span<const std::int16_t> frame) {
  std::int64_t energy = 0;
  for (const std::int16_t sample : frame) energy += std::int64_t{sample} * sample;
  if (energy == 0) return;
  audible_ = energy >= kQuietest * kQuietest * std::ssize(frame);
  for (const std::int16_t sample : frame) hash_ = mix(hash_, static_cast<std::uint16_t>(sample));
}

// Silence before the first sound does not count, so a sound may start some frames late.
void Sound::append(const Sound& frame) {
  audible_ = audible_ || frame.audible_;
  if (audible_) hash_ = mix(hash_, frame.hash_);
}

std::string Sound::describe() const { return audible_ ? fmt::format("{:016x}", hash_) : "silent"; }

void Evidence::add(const Output& output) {
  output_ += output.text;
  output_cut_ = output_cut_ || output_.size() > kMaxText;
  if (output_.size() > 2 * kMaxText) output_.erase(0, output_.size() - kMaxText);
  if (output.error) errors_.push_back(*output.error);
}

Finding Evidence::examine(const Check& check, const Machine& machine) {
  using enum Check::Subject;
  switch (check.subject) {
    case kError: return examine_error(check);
    case kMemory:
    case kByte:
    case kWord: return examine_memory(check, machine);
    case kPicture: return compare(check, describe_picture(machine), "blank", "lit");
    case kSound: return compare(check, std::exchange(sound_, {}).describe(), "silent", "audible");
    default: return examine_output(check);
  }
}

Finding Evidence::examine_output(const Check& check) {
  if (check.subject == Check::Subject::kOutput) {
    Finding finding = compare(check, std::exchange(output_, {}));
    finding.can_update = !std::exchange(output_cut_, false);
    finding.passed = finding.passed && finding.can_update;
    return finding;
  }
  const std::size_t found = output_.find(check.value);
  if (found == std::string::npos) return {false, {check.subject, output_}};
  output_.erase(0, found + check.value.size());
  output_cut_ = output_.size() > kMaxText;
  return {true, check};
}

Finding Evidence::examine_error(const Check& check) {
  if (errors_.empty()) return {false, {check.subject, ""}};
  Finding finding = compare(check, std::move(errors_.front().message));
  errors_.pop_front();
  return finding;
}

}  // namespace forthrex::host::trace
