// Puts questions to a Forth that has stopped anywhere. They run on a copy, so nothing lasts.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "emu/inspect/forth/stacks.hpp"
#include "emu/inspect/rig.hpp"

namespace forthrex::inspect {

struct Answer {
  std::string printed;
  std::string error;  // Empty if all went well.
  std::uint64_t cycles = 0;
  std::uint64_t lines_drawn = 0;
};

class Inquiry : private Observer {
 public:
  static constexpr std::uint64_t kPatience = 100 * kCyclesPerFrame;

  // `forth` must outlive it.
  Inquiry(Rig rig, const ForthView& forth, Cells cells = {});

  // Each goes on from the one before. The locals that the text names become constants first.
  Answer interpret(std::string_view text, std::span<const Local> locals = {});
  // Runs a word without the interpreter, so the cycles are nearly all its own.
  Answer execute(std::uint16_t xt);
  // What the Forth says of this THROW code, with the details of an error that is being thrown.
  std::string message_of(std::uint16_t code);

  Cells stack;  // Top first.
  std::uint64_t patience = kPatience;

 private:
  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) override;
  // Gives the code that the word throws, or nothing if it does not come back.
  std::optional<std::uint16_t> run(std::uint16_t xt, Answer& answer);
  [[nodiscard]] std::uint16_t xt_of(std::string_view name) const;
  void store(int address, std::uint16_t value);
  Answer evaluate(std::string_view text);

  Rig rig_;
  const ForthView& forth_;
  std::uint16_t return_stack_;
};

}  // namespace forthrex::inspect
