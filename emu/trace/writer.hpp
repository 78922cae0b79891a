// Spells the parts of a trace.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "emu/trace/trace.hpp"

namespace forthrex::host::trace {

// In the order of Imager.
inline constexpr std::array<std::string_view, 3> kImagers{"off", "mine-storm", "narrow-escape"};
// In the order of Relation.
inline constexpr std::array<std::string_view, 6> kRelations{"=", "!=", "<", "<=", ">", ">="};

// The length of the printable UTF-8 character that the text starts with, or 0.
std::size_t printable_length(std::string_view text);
// In double quotes, on one line, and always valid UTF-8.
std::string quote(std::string_view text);
std::string format_bytes(std::span<const std::uint8_t> bytes);
std::string format_time(std::uint64_t cycle);

// The version line and the set-up, with line ends.
std::string format_setup(const Setup& setup);
// Without a line end. Text takes a line for each of its own lines, indented to match.
std::string format_event(const Event& event);
// Such as "memory $C880".
std::string format_subject(const Check& check);
// Such as "word score >= 100".
std::string format_condition(const Check& check);
std::string format_value(const Check& check, std::size_t indent);

// A check's new value, and where the old one stands.
struct Correction {
  Place place;
  Check check;
};

// Replaces those values, which are in order, and keeps the rest of the file. If `release` has a
// name, it goes on its line, or after the first line if it has none. Throws Error.
void update_file(const std::string& path, std::span<const Correction> corrections,
                 const NamedFile& release = {});

}  // namespace forthrex::host::trace
