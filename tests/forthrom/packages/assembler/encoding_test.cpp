// The Forth's postfix assembler must give the same bytes as the one that builds the kernel.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <string>
#include <vector>

#include "cpu6809/opcodes.hpp"
#include "tests/cpu6809/assembler/helpers.hpp"
#include "tests/support/forth.hpp"

namespace forthrex::test {
namespace {

using cpu6809::AddressingMode;

struct Operand {
  std::string motorola;
  std::string postfix;
};
using Operands = std::vector<Operand>;

Operands every_indexed_operand() {
  Operands all{{"[$1234]", "$1234 []"}};
  const auto with_indirect = [&all](const std::string& motorola, const std::string& postfix) {
    all.push_back({motorola, postfix});
    all.push_back({"[" + motorola + "]", postfix + " []"});
  };
  for (const std::string_view name : cpu6809::kIndexRegisterNames) {
    const auto spell = [name](const char* before, const char* after) {
      return fmt::format("{}{}{}", before, name, after);
    };
    with_indirect(spell(",", ""), spell("0 ,", ""));
    for (const int offset : {1, -1, 15, 16, -16, -17, 127, 128, -128, -129, 32767, -32768}) {
      with_indirect(fmt::format("{},{}", offset, name), fmt::format("{} ,{}", offset, name));
    }
    for (const std::string& same :
         {spell("a,", ""), spell("b,", ""), spell("d,", ""), spell(",", "++"), spell(",--", "")}) {
      with_indirect(same, same);
    }
    for (const std::string& same : {spell(",", "+"), spell(",-", "")}) all.push_back({same, same});
  }
  for (const int distance : {0, 129, 130, 131, 132, -124, -125, -126, -127, 4000}) {
    with_indirect(fmt::format("*+({}),pcr", distance), fmt::format("here {} + ,pcr", distance));
  }
  return all;
}

Operands register_pairs() {
  Operands all;
  const auto& names = cpu6809::kPairRegisterNames;
  for (unsigned pair = 0; pair < 256; ++pair) {
    const std::string_view from = names[pair / 16];
    const std::string_view to = names[pair % 16];
    if (from.empty() || to.empty() || (pair / 16 < 8) != (pair % 16 < 8)) continue;
    all.push_back({fmt::format("{},{}", from, to), fmt::format("{} {}", from, to)});
  }
  return all;
}

Operands register_lists(AddressingMode mode) {
  Operands all{{"d,x", "d x"}};
  const auto names = cpu6809::list_register_names(mode);
  for (unsigned mask = 1; mask < 256; ++mask) {
    Operand list;
    for (unsigned bit = 0; bit < 8; ++bit) {
      if ((mask >> bit & 1) == 0) continue;
      list.motorola += fmt::format("{}{}", list.motorola.empty() ? "" : ",", names[bit]);
      list.postfix += fmt::format("{} ", names[bit]);
    }
    all.push_back(list);
  }
  return all;
}

Operands operands_of(const cpu6809::Opcode& opcode) {
  switch (opcode.mode) {
    case AddressingMode::kInherent: return {{"", ""}};
    case AddressingMode::kImmediate8: return {{"#255", "255 #"}, {"#-128", "-128 #"}};
    case AddressingMode::kImmediate16: return {{"#$FEDC", "$FEDC #"}, {"#1", "1 #"}};
    case AddressingMode::kDirect: return {{"<$12", "$D012 direct"}};
    case AddressingMode::kExtended: return {{">$1234", "$1234"}};
    case AddressingMode::kIndexed:
      // One of each class of instruction takes every form. The postbyte is the same for the rest.
      for (const char* name : {"lda", "ldy", "stu", "neg", "leax"}) {
        if (opcode.mnemonic == name) return every_indexed_operand();
      }
      return {{"3,y", "3 ,y"}, {"[*+300,pcr]", "here 300 + ,pcr []"}};
    case AddressingMode::kRelative8: return {{"*+129", "here 129 +"}, {"*-126", "here 126 -"}};
    case AddressingMode::kRelative16: return {{"*+1000", "here 1000 +"}, {"*", "here"}};
    case AddressingMode::kRegisterPair: return register_pairs();
    case AddressingMode::kSystemList:
    case AddressingMode::kUserList: return register_lists(opcode.mode);
  }
  return {};
}

TEST_CASE("every opcode in every addressing mode") {
  Forth forth;
  REQUIRE(forth.run("needs assembler  variable start\n"
                    ": show hex here start @ ?do i c@ 0 <# # # #> type loop decimal\n"
                    "  start @ here - allot ;\n"
                    "here start !  also assembler") == "");
  for (const cpu6809::Opcode& opcode : cpu6809::opcodes()) {
    for (const Operand& operand : operands_of(opcode)) {
      const std::string line = fmt::format("{} {}, show", operand.postfix, opcode.mnemonic);
      CAPTURE(line);
      CHECK(forth.run(line) ==
            assembled(fmt::format(" org $2000\n {} {}", opcode.mnemonic, operand.motorola)));
    }
  }
}

}  // namespace
}  // namespace forthrex::test
