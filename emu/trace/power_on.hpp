// Makes the machine that a trace's set-up describes.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "emu/machine/machine.hpp"
#include "emu/trace/names.hpp"
#include "emu/trace/reader.hpp"

namespace forthrex::host::trace {

struct Surroundings {
  std::function<Cartridge()> forth{};  // Gives the Forth cartridge.
  std::string bios{};                  // These two override the trace's own.
  std::optional<Profile> profile{};
};

struct Start {
  Machine machine;
  DebugInfo symbols;
};

// The state and the sources are left to the caller. Throws Error, with the trace's line.
Start power_on(const Reader& reader, const Surroundings& surroundings);

// Those of the files that the set-up names, if it names any.
std::optional<DebugInfo> named_symbols(const Reader& reader);

// Adds the trace's line to any fault in using a file that it names.
template <class Use>
auto with_file(const Reader& reader, const NamedFile& file, Use use) {
  try {
    return use(reader.locate(file.name));
  } catch (const std::runtime_error& error) {
    throw reader.error_at(file.line, error.what());
  }
}

}  // namespace forthrex::host::trace
