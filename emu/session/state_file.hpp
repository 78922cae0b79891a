// Save states on disk. A Forth cartridge is in the middle of a conversation with the host, so a
// file holds the session's side of it too. docs/emulator.md gives the layout.
#pragma once

#include <span>
#include <string>

#include "emu/files/io/files.hpp"
#include "emu/session/forth_session.hpp"

namespace forthrex::host {

// `session` may be null, for a cartridge that has none.
Bytes encode_state(const Machine& machine, const ForthSession* session = nullptr);
void save_state_file(const std::string& path, const Machine& machine,
                     const ForthSession* session = nullptr);

// These throw Error and change nothing if the state is damaged, is of a later version, or is from
// another cartridge. The session keeps its options, provided files and typed input.
void decode_state(const std::string& path, std::span<const std::uint8_t> bytes, Machine& machine,
                  ForthSession* session = nullptr);
void load_state_file(const std::string& path, Machine& machine, ForthSession* session = nullptr);

}  // namespace forthrex::host
