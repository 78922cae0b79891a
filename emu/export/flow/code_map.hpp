// What a game needs, laid out in one memory with the run-time and the BIOS, and divided into
// procedures.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "emu/export/flow/fact.hpp"
#include "emu/export/reach.hpp"

namespace forthrex::exporting::flow {

// Routines of the kernel that are understood, and not followed.
enum class Special : std::uint8_t { kNone, kExecuteX, kExecute, kPerform, kThrow, kString, kRoll };

struct Statement : Instruction {
  int last_byte = 0;
  Constant constant = Constant::kNumber;
  Special special = Special::kNone;  // What it calls or jumps to.
  bool wild = false;                 // It is unknown, or does something with its return address.
  bool leaky = false;            // Its procedure takes the address of a cell of the return stack.
  bool borrows_u = false;        // U is saved on the return stack, and points at data.
  std::vector<Address> targets;  // Of a package's PULU PC.
  std::vector<Address> procedures;  // The entries of those that it is part of.
};

struct Procedure {
  std::vector<Address> calls;  // Of it.
  bool wild = false;           // One of its statements is.
};

class CodeMap {
 public:
  CodeMap(const Study& study, const Reach& reach);

  // Adds this procedure and all that it calls.
  void add_procedure(Address entry);

  [[nodiscard]] Address start_of(PieceIndex index) const { return starts_[index]; }
  [[nodiscard]] Address cell(Address address) const { return cell_at(memory_, address); }
  [[nodiscard]] Statement* statement_with(Address byte);  // Or null.

  std::map<Address, Statement> statements;
  std::map<Address, Procedure> procedures;

 private:
  void note_steps(PieceIndex index);
  Statement& statement(Address address);
  [[nodiscard]] bool is_instruction(Address address) const;

  const Study& study_;
  Bytes memory_ = Bytes(0x10000);
  std::vector<Address> starts_;         // By piece.
  std::set<Address> piece_statements_;  // Where pieces have instructions.
  std::map<Address, Special> specials_;
  std::map<Address, Address> packages_;         // Of each of their PULU statements.
  std::map<Address, std::set<Address>> steps_;  // By package: its labels that are named in data.
};

}  // namespace forthrex::exporting::flow
