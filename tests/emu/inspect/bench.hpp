// A debugger on a known program, driven as the panes drive it.
#pragma once

#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "cpu6809/assembler/assembler.hpp"
#include "emu/bios/bios.hpp"
#include "emu/files/io/text.hpp"
#include "emu/inspect/debugger.hpp"
#include "emu/inspect/forth/stacks.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::test {

using inspect::Grain;
using inspect::Step;
using inspect::Trigger;
using Names = std::vector<std::string>;

class Bench : public inspect::Debugger {
 public:
  using Debugger::Debugger;

  // The Forth, at its prompt.
  static Bench forth(const std::string& lines = "") {
    static const inspect::Rig booted = [] {
      inspect::Rig rig(Machine(builtin_bios(), builtin_forth_cartridge()));
      while (!rig.at_prompt()) rig.run_until(rig.machine.cycles() + kCyclesPerFrame);
      return rig;
    }();
    Bench bench(booted);
    const std::string output = bench.type(lines);
    REQUIRE_MESSAGE(output.find("error") == std::string::npos, output);
    return bench;
  }

  // Machine code at address 0, with PC at its start and its labels as symbols.
  static Bench assembly(const std::string& source) {
    const auto assembly = cpu6809::assemble({"test", host::split_lines(source)});
    REQUIRE(assembly.errors.empty());
    std::vector<inspect::Symbol> symbols;
    for (const auto& [name, value] : assembly.symbols) {
      if (name.find('.') == std::string::npos) {
        symbols.push_back({.name = name, .start = {static_cast<std::uint16_t>(value)}});
      }
    }
    inspect::Rig rig(Machine(builtin_bios(), make_cartridge(assembly.bytes)));
    rig.machine.set_registers({.pc = 0, .s = 0xCBEA, .cc = 0x50});
    return Bench(rig, symbols);
  }

  // Runs until a pause, the prompt, or so many frames. Gives what was printed.
  std::string go(std::uint64_t frames = 2000) {
    std::string printed;
    const std::uint64_t end = machine().cycles() + frames * kCyclesPerFrame;
    while (!paused() && machine().cycles() < end) {
      const Stop stop = run_until(std::min(end, machine().cycles() + kCyclesPerFrame));
      for (const host::Output& output : take_output()) {
        printed += output.text + (output.error ? "error: " + output.error->message : "");
      }
      if (stop == Stop::SerialWait && rig().at_prompt()) break;
    }
    refresh();
    return printed;
  }

  std::string type(const std::string& lines) {
    if (lines.empty()) return "";
    touch().session.type(lines + "\n");
    return go();
  }

  void stop_at(const std::string& request, Trigger trigger = Trigger::Execute) {
    breakpoints.add(trigger, request, scene());
  }

  // Takes a step, and gives the name of the routine in which it ends.
  std::string take(Step kind, Grain grain = Grain::Word) {
    step(kind, grain);
    go();
    REQUIRE(paused());
    return calls().front();
  }

  [[nodiscard]] std::string where() const {
    return program().symbols().describe(inspect::locate(machine(), machine().registers().pc));
  }

  [[nodiscard]] Names calls(bool users_only = false) const {
    Names names;
    for (const inspect::Frame& frame : Debugger::calls()) {
      if (!users_only || !frame.system) names.push_back(frame.routine);
    }
    return names;
  }

  [[nodiscard]] inspect::Cells stack() const {
    return (paused() ? Debugger::stack().cells : prompt_stack()).value();
  }

  [[nodiscard]] std::int64_t evaluate(const std::string& text) const {
    return inspect::parse_expression(text, program())(scene());
  }
};

}  // namespace forthrex::test
