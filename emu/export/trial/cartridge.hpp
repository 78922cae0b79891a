// An exported game on a plain console, watched for what it does to memory.
#pragma once

#include <optional>
#include <set>
#include <string>

#include "emu/export/image.hpp"
#include "emu/export/trial/stage.hpp"

namespace forthrex::exporting {

// Addresses of code are those of the game's own instruction that ran last.
struct Conduct {
  std::set<Address> rom_writes;
  Address writer = 0;  // Of the first of them.
  int data_stack = 0;  // The most bytes in use.
  int return_stack = 0;
  bool overflowed = false;
  bool task_overflowed = false;
  std::optional<int> uncaught;
  std::string message;                  // That of the uncaught error, if it has one.
  std::optional<Address> printer;       // It led to EMIT.
  std::optional<Address> stray_reader;  // It led to a read of the Forth's variables.
  std::optional<std::string> crash;
  Address last_code = 0;

  [[nodiscard]] bool stopped() const { return uncaught || crash || overflowed || task_overflowed; }
};

class CartridgeStage : public Stage {
 public:
  // Runs as far as MAIN.
  CartridgeStage(const System& system, const Reach& reach, const Program& last, const Image& image,
                 Conduct& conduct);

  [[nodiscard]] Machine& machine() override { return machine_; }

  bool before_instruction(const cpu6809::Registers& registers, std::uint64_t cycle) override;
  bool on_access(Access access, std::uint16_t address, std::uint8_t value,
                 std::uint64_t cycle) override;

 private:
  bool run_until(std::uint64_t cycle) override;
  void run_title();
  void note_depth(const Range& stack, Address address, int& depth);
  void note_error(std::uint16_t code);
  void check_task(const cpu6809::Registers& registers);
  [[nodiscard]] std::uint16_t variable(std::string_view name) const;

  enum class Content : std::uint8_t { kNothing, kOther, kOwn };

  const System& system_;
  const Program& last_;
  const Image& image_;
  Conduct& conduct_;
  Machine machine_;
  std::vector<Content> contents_ = std::vector<Content>(0x10000);  // By address.
  Address return_pointer_ = 0;
  Address uncaught_ = -1;
  Address emit_;
  Address window_;
  Range resident_;
  int task_data_stack_ = 0;
  Range task_stacks_;
};

}  // namespace forthrex::exporting
