// Sessions that have the Forth's seed package tokenize a source or run a stream of tokens.
// The host only passes the bytes along.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "emu/session/forth_session.hpp"

namespace forthrex::host {

inline constexpr std::size_t kMaxSeedTokens = 0xFFFF;

// What the session prints is the tokens.
ForthSession tokenizing_session(std::string_view source);

// With `input_follows`, KEY goes on to the lines of the session's input after the last token.
ForthSession seed_running_session(std::span<const std::uint8_t> tokens, bool input_follows);

// The error of either session as the user should see it, given the name of the file. It has no
// final line end.
std::string describe_seed_error(ForthError error, const std::string& file);

}  // namespace forthrex::host
