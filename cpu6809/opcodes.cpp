#include "cpu6809/opcodes.hpp"

#include <algorithm>
#include <vector>

namespace forthrex::cpu6809 {
namespace {

using enum AddressingMode;

// The opcode map is regular, so one row gives all the forms of a mnemonic.
struct Row {
  std::string_view mnemonic;
  std::uint16_t code;
};

// clang-format off
constexpr Row kInherentRows[] = {
    {"nop", 0x12},  {"sync", 0x13}, {"daa", 0x19},  {"sex", 0x1D},  {"rts", 0x39},  {"abx", 0x3A},
    {"rti", 0x3B},  {"mul", 0x3D},  {"swi", 0x3F},  {"swi2", 0x103F}, {"swi3", 0x113F},
    {"nega", 0x40}, {"coma", 0x43}, {"lsra", 0x44}, {"rora", 0x46}, {"asra", 0x47}, {"asla", 0x48},
    {"lsla", 0x48}, {"rola", 0x49}, {"deca", 0x4A}, {"inca", 0x4C}, {"tsta", 0x4D}, {"clra", 0x4F},
    {"negb", 0x50}, {"comb", 0x53}, {"lsrb", 0x54}, {"rorb", 0x56}, {"asrb", 0x57}, {"aslb", 0x58},
    {"lslb", 0x58}, {"rolb", 0x59}, {"decb", 0x5A}, {"incb", 0x5C}, {"tstb", 0x5D}, {"clrb", 0x5F}};

// The direct form; indexed is $60 more and extended $70.
constexpr Row kModifyRows[] = {
    {"neg", 0x00}, {"com", 0x03}, {"lsr", 0x04}, {"ror", 0x06}, {"asr", 0x07}, {"asl", 0x08},
    {"lsl", 0x08}, {"rol", 0x09}, {"dec", 0x0A}, {"inc", 0x0C}, {"tst", 0x0D}, {"jmp", 0x0E},
    {"clr", 0x0F}};

// The direct form; immediate is $10 less, indexed $10 more and extended $20 more.
constexpr Row kByteRows[] = {
    {"suba", 0x90}, {"cmpa", 0x91}, {"sbca", 0x92}, {"anda", 0x94}, {"bita", 0x95}, {"lda", 0x96},
    {"eora", 0x98}, {"adca", 0x99}, {"ora", 0x9A},  {"adda", 0x9B},
    {"subb", 0xD0}, {"cmpb", 0xD1}, {"sbcb", 0xD2}, {"andb", 0xD4}, {"bitb", 0xD5}, {"ldb", 0xD6},
    {"eorb", 0xD8}, {"adcb", 0xD9}, {"orb", 0xDA},  {"addb", 0xDB}};
constexpr Row kWordRows[] = {
    {"subd", 0x93},   {"cmpx", 0x9C},   {"ldx", 0x9E},    {"addd", 0xD3},  {"ldd", 0xDC},
    {"ldu", 0xDE},    {"cmpd", 0x1093}, {"cmpy", 0x109C}, {"ldy", 0x109E}, {"lds", 0x10DE},
    {"cmpu", 0x1193}, {"cmps", 0x119C}};
constexpr Row kAddressRows[] = {
    {"sta", 0x97}, {"jsr", 0x9D}, {"stx", 0x9F}, {"stb", 0xD7}, {"std", 0xDD}, {"stu", 0xDF},
    {"sty", 0x109F}, {"sts", 0x10DF}};

constexpr Row kBranchRows[] = {
    {"bra", 0x20}, {"brn", 0x21}, {"bhi", 0x22}, {"bls", 0x23}, {"bcc", 0x24}, {"bhs", 0x24},
    {"bcs", 0x25}, {"blo", 0x25}, {"bne", 0x26}, {"beq", 0x27}, {"bvc", 0x28}, {"bvs", 0x29},
    {"bpl", 0x2A}, {"bmi", 0x2B}, {"bge", 0x2C}, {"blt", 0x2D}, {"bgt", 0x2E}, {"ble", 0x2F},
    {"bsr", 0x8D}};
constexpr Row kLongBranchRows[] = {
    {"lbra", 0x16},   {"lbsr", 0x17},   {"lbrn", 0x1021}, {"lbhi", 0x1022}, {"lbls", 0x1023},
    {"lbcc", 0x1024}, {"lbhs", 0x1024}, {"lbcs", 0x1025}, {"lblo", 0x1025}, {"lbne", 0x1026},
    {"lbeq", 0x1027}, {"lbvc", 0x1028}, {"lbvs", 0x1029}, {"lbpl", 0x102A}, {"lbmi", 0x102B},
    {"lbge", 0x102C}, {"lblt", 0x102D}, {"lbgt", 0x102E}, {"lble", 0x102F}};

constexpr Opcode kOthers[] = {
    {0x1A, "orcc", kImmediate8},  {0x1C, "andcc", kImmediate8}, {0x3C, "cwai", kImmediate8},
    {0x1E, "exg", kRegisterPair}, {0x1F, "tfr", kRegisterPair},
    {0x30, "leax", kIndexed},     {0x31, "leay", kIndexed},
    {0x32, "leas", kIndexed},     {0x33, "leau", kIndexed},
    {0x34, "pshs", kSystemList},  {0x35, "puls", kSystemList},
    {0x36, "pshu", kUserList},    {0x37, "pulu", kUserList}};
// clang-format on

struct Form {
  int offset;
  AddressingMode mode;
};

std::vector<Opcode> expand_rows() {
  std::vector<Opcode> table(std::begin(kOthers), std::end(kOthers));
  const auto add = [&](std::span<const Row> rows, std::initializer_list<Form> forms) {
    for (const Row& row : rows) {
      for (const Form& form : forms) {
        table.push_back(
            {static_cast<std::uint16_t>(row.code + form.offset), row.mnemonic, form.mode});
      }
    }
  };
  add(kInherentRows, {{0, kInherent}});
  add(kModifyRows, {{0, kDirect}, {0x60, kIndexed}, {0x70, kExtended}});
  add(kByteRows, {{-0x10, kImmediate8}, {0, kDirect}, {0x10, kIndexed}, {0x20, kExtended}});
  add(kWordRows, {{-0x10, kImmediate16}, {0, kDirect}, {0x10, kIndexed}, {0x20, kExtended}});
  add(kAddressRows, {{0, kDirect}, {0x10, kIndexed}, {0x20, kExtended}});
  add(kBranchRows, {{0, kRelative8}});
  add(kLongBranchRows, {{0, kRelative16}});
  return table;
}

}  // namespace

std::span<const Opcode> opcodes() {
  static const std::vector<Opcode> table = expand_rows();
  return table;
}

const Opcode* find_opcode(std::uint16_t code) {
  const auto table = opcodes();
  const auto found = std::ranges::find(table, code, &Opcode::code);
  return found == table.end() ? nullptr : &*found;
}

std::span<const Opcode> find_forms(std::string_view mnemonic) {
  const auto table = opcodes();
  const auto first = std::ranges::find(table, mnemonic, &Opcode::mnemonic);
  return {first, std::find_if(first, table.end(),
                              [&](const Opcode& form) { return form.mnemonic != mnemonic; })};
}

}  // namespace forthrex::cpu6809
