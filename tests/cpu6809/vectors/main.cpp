// cpu6809-vectors FILE.jsonl: runs single-instruction bus traces, and compares the registers,
// memory and every bus cycle. docs/emulator.md gives the format.
#include <fmt/core.h>

#include <array>
#include <cstdio>
#include <exception>
#include <fstream>
#include <iostream>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "cpu6809/cpu.hpp"
#include "emu/files/io/tool_usage.hpp"
#include "tests/support/recording_bus.hpp"

namespace {

using forthrex::cpu6809::Registers;
using forthrex::testing::BusCycle;
using forthrex::testing::RecordingBus;
using nlohmann::json;

Registers registers_of(const json& j) {
  return {j.at("pc"), j.at("s"), j.at("u"),  j.at("x"), j.at("y"),
          j.at("a"),  j.at("b"), j.at("dp"), j.at("cc")};
}

std::string show(const Registers& r) {
  return fmt::format(
      "PC={:04X} S={:04X} U={:04X} X={:04X} Y={:04X} A={:02X} B={:02X} DP={:02X} CC={:02X}", r.pc,
      r.s, r.u, r.x, r.y, r.a, r.b, r.dp, r.cc);
}

std::string show(const BusCycle& cycle) {
  return fmt::format("{} {:04X} {:02X}", cycle.write ? "write" : "read", cycle.address,
                     cycle.value);
}

// The first difference, or nothing.
std::string run_vector(const json& vector, RecordingBus& bus) {
  for (const BusCycle& cycle : bus.cycles) bus.memory[cycle.address] = 0;
  bus.cycles.clear();
  for (const json& cell : vector.at("initial").at("ram")) bus.memory.at(cell.at(0)) = cell.at(1);
  forthrex::cpu6809::State state{registers_of(vector.at("initial"))};
  forthrex::cpu6809::Cpu cpu(state, bus);
  cpu.execute();
  cpu.store();

  const json& cycles = vector.at("cycles");
  for (std::size_t i = 0; i < std::min(cycles.size(), bus.cycles.size()); ++i) {
    const BusCycle expected{cycles[i].at(0), cycles[i].at(1), cycles[i].at(2) == "w"};
    if (bus.cycles[i] == expected) continue;
    return fmt::format("cycle {}: expected {}, got {}", i + 1, show(expected), show(bus.cycles[i]));
  }
  if (cycles.size() != bus.cycles.size()) {
    return fmt::format("expected {} cycles, got {}", cycles.size(), bus.cycles.size());
  }
  Registers expected = registers_of(vector.at("final"));
  const std::uint8_t cc_mask = vector.at("cc_mask");
  expected.cc &= cc_mask;
  state.registers.cc &= cc_mask;
  if (state.registers != expected) {
    return fmt::format("expected {}, got {}", show(expected), show(state.registers));
  }
  for (const json& cell : vector.at("final").at("ram")) {
    const std::uint16_t address = cell.at(0);
    const std::uint8_t value = cell.at(1);
    if (bus.memory[address] == value) continue;
    return fmt::format("at {:04X}: expected {:02X}, got {:02X}", address, value,
                       bus.memory[address]);
  }
  return {};
}

int run_vectors(std::istream& in, std::string_view name) {
  RecordingBus bus;
  int passed = 0;
  int failed = 0;
  std::string line;
  for (int number = 1; std::getline(in, line); ++number) {
    if (line.starts_with("\x1F\x8B")) {
      fmt::print(stderr, "{}: the file is compressed; unpack it with gunzip first\n", name);
      return 1;
    }
    if (line.find_first_not_of(" \t\r") == std::string::npos) continue;
    std::string failure;
    try {
      const json vector = json::parse(line);
      failure = run_vector(vector, bus);
      if (!failure.empty()) failure.insert(0, vector.value("name", "") + ": ");
    } catch (const std::exception& error) {
      failure = fmt::format("not a vector: {}", error.what());
    }
    ++(failure.empty() ? passed : failed);
    if (!failure.empty()) fmt::print("{}:{}: {}\n", name, number, failure);
  }
  if (passed + failed == 0) fmt::print(stderr, "{}: the file has no vectors\n", name);
  fmt::print("{} passed, {} failed\n", passed, failed);
  return passed > 0 && failed == 0 ? 0 : 1;
}

}  // namespace

int main(int argc, char** argv) try {
  const std::string name = argc == 2 ? argv[1] : "";
  if (name == "-") return run_vectors(std::cin, "standard input");
  if (name.empty() || name.starts_with('-')) {
    return forthrex::host::explain_tool("cpu6809-vectors", "FILE.jsonl   (- for standard input)",
                                        std::vector<std::string>(argv + 1, argv + argc));
  }
  std::ifstream file(name, std::ios::binary);
  if (file) return run_vectors(file, name);
  fmt::print(stderr, "{}: cannot open the file\n", name);
  return 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
