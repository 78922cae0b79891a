#include <stdexcept>

#include "tests/cpu6809/assembler/helpers.hpp"

namespace forthrex::test {
namespace {

struct Case {
  const char* source;
  const char* result;
};

void check_cases(std::initializer_list<Case> cases) {
  for (const Case& each : cases) {
    CAPTURE(std::string(each.source));
    CHECK(assembled(each.source) == each.result);
  }
}

TEST_CASE("instructions have the encodings of the data sheet") {
  check_cases({{" NOP", "12"},
               {" swi3", "113F"},
               {" lda #-1", "86FF"},
               {" ldy #$1234", "108E1234"},
               {" cmps <$12", "119C12"},
               {" sts $12", "10FF0012"},
               {" jmp <$D004", "0E04"},
               {" lsl 1,y", "6821"},
               {" tfr a, DP", "1F8B"},
               {" exg d,pc", "1E05"},
               {" pshs d,x,u,pc", "34D6"},
               {" pulu cc,s", "3741"},
               {" bra *", "20FE"},
               {" lbeq *", "1027FFFC"},
               {" lbsr *+3", "170000"},
               {" bhs *+129", "247F"},
               {" cwai #$EF", "3CEF"},
               {" jsr [$1234]", "AD9F1234"},
               {" lda ,x+", "A680"},
               {" lda ,y++", "A6A1"},
               {" lda ,-u", "A6C2"},
               {" lda [,--s]", "A6F3"},
               {" lda a,x", "A686"},
               {" lda B,x", "A685"},
               {" lda [d,y]", "A6BB"},
               {" leax 2,pc", "308C02"}});
}

TEST_CASE("the shortest index offset is chosen, unless one is forced") {
  check_cases({{" lda 0,x", "A684"},
               {" lda 15,x", "A60F"},
               {" lda -16,x", "A610"},
               {" lda $FFFF,x", "A61F"},
               {" lda 16,x", "A68810"},
               {" lda -128,x", "A68880"},
               {" lda 128,x", "A6890080"},
               {" lda [1,x]", "A69801"},
               {" lda <<0,x", "A600"},
               {" lda <1,x", "A68801"},
               {" lda >1,x", "A6890001"},
               {" lda later,x\nlater equ 3", "A603"},
               {" leax *+130,pcr", "308C7F"},
               {" leax *+131,pcr", "308D007F"}});
}

TEST_CASE("an offset that shrinks as its instruction grows still settles") {
  CHECK(assembled(" lda 18-after,x\nafter") == "A6880F");
}

TEST_CASE("direct addressing follows setdp") {
  check_cases({{" lda $12", "B60012"},
               {" setdp $D0\n lda $D001\n lda >$D001\n lda $C801", "9601B6D001B6C801"},
               {" setdp 0\n lda v\n setdp\n lda v\nv equ 5", "9605B60005"}});
}

TEST_CASE("expressions follow C") {
  check_cases({{" fcb 2+3*4, (2+3)*4, 1<<2+1, 7&3|8, 6^3, -7/2, 7%%11", "0E14080B05FD01"},
               {" fcb 1<2, 2<=1, 1==1&&0, 0||3, !5, ~0, 1?2:3, 0?2:3", "0100000100FF0203"},
               {" org 3\n fcb * * *, 0x1f, strlen(\"a\\\"b\")", "091F03"},
               {" fcb 'a', 'b, ';, ',', ''', '\\n', '\\', ' ", "61623B2C270A5C20"}});
}

TEST_CASE("data directives") {
  check_cases({{" fcc \"a;b,\\\\\\n\" ; comment", "613B622C5C0A"},
               {"* comment\n fcb \"A\", $80\n fdb -2, 1", "4180FFFE0001"},
               {" fill 7, 2\n align 4, 0\n rmb 1\n align 2\n nop\n rmb 9", "07070000FFFF12"},
               {" org $C880\nv rmb 2\n org $E000\n fdb v", "C880"}});
}

TEST_CASE("labels are local to the last global one") {
  check_cases(
      {{"a nop\n.x fcb .x\nk equ 1\n fcb .x\nb:\n.x: fcb .x, a.x\n  c: fcb c", "120101030105"},
       {"n set 1\n fcb n\nn set n+1\n fcb n", "0102"},
       {"a nop\nA fcb A", "1201"}});
}

TEST_CASE("macros") {
  check_cases(
      {{"m macro\n fcb strlen(\\1), \\1, \\2, \\#\n endm\n m \"a,;\", (1+2)", "03612C3B0302"},
       {"m macro\n.l\\@ bra .l\\@\n endm\n m\n m", "20FE20FE"},
       {"m macro\n\\1:\n endm\n m p\n.x nop\n m q\n.x fcb .x", "1201"},
       {"m macro\n if \\1\n fcb \\1\n m \\1-1\n endif\n endm\n m 3", "030201"}});
}

TEST_CASE("conditions nest, and skip what they must") {
  CHECK(assembled(" if 0\n if nonsense\n junk\n else\n junk\n endif\n else\n nop\n endif") == "12");
}

TEST_CASE("sections have their own counters and places") {
  CHECK(assembled(" section a, $100, 0\n fdb *\n section ram, $C880\nv rmb 1\n"
                  " section b, $100, 6\n fdb *\n section a\n fdb v") == "0100C880FFFF0100");
}

TEST_CASE("a fault is reported with its line") {
  check_cases({
      {" nop\n lda nowhere", "2: nowhere is not defined"},
      {"a nop\na nop", "2: a is already defined"},
      {"a equ 1\na set 2", "2: a is already defined"},
      {" lda #256", "1: 256 does not fit in 8 bits"},
      {" ldx #65536", "1: 65536 does not fit in 16 bits"},
      {" bra *+130", "1: a branch of 128 bytes is too far; use lbra"},
      {" lda <200,x", "1: the offset 200 does not fit in 8 bits"},
      {" sta #1", "1: sta has no immediate mode"},
      {" leax 5", "1: leax has no direct or extended mode"},
      {" tfr a,x", "1: a and x differ in size"},
      {" pshs s", "1: 's' is not a register that can be used here"},
      {" lda [,x+]", "1: an indirect operand can only step by two"},
      {" rts 1", "1: rts takes no operand"},
      {"lda #1",
       "1: unknown instruction '#1' for the forthrex dialect; a word in column 0 is a label"},
      {" fcb 1/0", "1: division by zero"},
      {" fcb \"a", "1: the string has no closing quote"},
      {" fill 1", "1: expected fill BYTE, COUNT"},
      {" if 1", "1: this if has no endif"},
      {" else", "1: else without if"},
      {"m macro", "1: this macro has no endm"},
      {"m macro\n error \"no\"\n endm\n m", "4: no (in macro m)"},
      {" assert 1>2", "1: assertion failed: 1>2"},
      {" org $FFFF\n fdb 0", "2: the address passes $FFFF"},
      {" nop\n org 0\n nop", "3: output at offset $0000 overlaps that of test.asm:1"},
      {" section r, 0\n nop", "2: section r has no place in the output; use rmb"},
      {" if a==0\n nop\n endif\na", "1: the value of a never settles"},
      {"a equ b\nb equ a", "1: b is not defined"},
      {"m macro\n m\n m\n endm\n m", "5: includes and macros nest more than 64 deep (in macro m)"},
  });
  CHECK(assembled(" fcb " + std::string(1000, '(')) == "1: the expression nests more than 64 deep");
  CHECK(assembled(std::string(5000, ';')) == "1: the line is over 4096 bytes");
}

TEST_CASE("includes") {
  const cpu6809::IncludeReader reader = [](const std::string& name, const std::string&) {
    if (name == "good") return source_of(" fcb k", name);
    if (name == "loop") return source_of(" include \"loop\"", name);
    throw std::runtime_error("no such file");
  };
  CHECK(assembled("k equ 4\n include \"good\"\n nop", reader) == "0412");
  CHECK(assembled("\n include \"bad\"", reader) == "2: no such file");
  CHECK(assembled(" include \"loop\"", reader) == "1: includes and macros nest more than 64 deep");
  CHECK(cpu6809::assemble(source_of("\n include \"good\""), reader).errors.at(0).file == "good");
}

TEST_CASE("the listing and the symbols") {
  const cpu6809::Assembly assembly = cpu6809::assemble(source_of(" org $10\ngo lda #1\n.l"));
  CHECK(assembly.listing.find("0010 8601               2  go lda #1\n") != std::string::npos);
  CHECK(assembly.symbols == decltype(assembly.symbols){{"go", 0x10}, {"go.l", 0x12}});
}

}  // namespace
}  // namespace forthrex::test
