// The expected bytes for as09 1.42, asm6809 2.12 and lwasm 4 are those that each of them gives.
#include "tests/cpu6809/assembler/helpers.hpp"

namespace forthrex::test {
namespace {

using cpu6809::Dialect;

struct DialectCase {
  const char* source;
  const char* result;
};

void check_in(Dialect dialect, std::initializer_list<DialectCase> cases) {
  for (const DialectCase& each : cases) {
    CAPTURE(std::string(each.source));
    CHECK(assembled(each.source, {}, {dialect}) == each.result);
  }
}

cpu6809::Assembly detected(const std::string& text, bool made_in_vide = false) {
  return cpu6809::assemble(source_of(text), {}, {std::nullopt, made_in_vide});
}

TEST_CASE("as09") {
  check_in(
      Dialect::kAs09,
      {
          {" db 1,\"a\\n\\0\",'bc'\n dw 2\n fcw 3\n ds 2\n nop 2", "01610A0062630002000300001212"},
          {" db @17,0b11,3#12,36#z,2=2,$&255\n ldd #': '", "0F0305230100CC3A20"},
          {" db lo $1234+1,hi($1234)+1,lo($1234)*2", "351268"},
          {"k = 1\n db k\nk = k+1\n db k", "0102"},
          {" bss\n org $c880\nv1 ds 2\nw1 ds 1\n code\n dw w1\n data\n org 4\n db 1\n code\n db 2",
           "C88202FF01"},
          {" direct $d000\n lda $d001\n lda k\n noopt\n lda $d001\nk equ $d002",
           "9601B6D002B6D001"},
          {" lda 0,x\n lda k,x\n lda $ffff,x\n noopt\n lda 0,x\nk equ 1",
           "A684A6890001A689FFFFA600"},
          {"go jmp go\n jsr go\n lbeq go\n jmp on\n lbsr on\non leax go,pc",
           "20FE128DFB27F9200412BD000D308CF0"},
          {" pshs all\n tfr a,dpr\n swi 2\n lda 1,sp", "34FF1F8B103FA661"},
          {" struct S,4\n dw p\n db q\n align\n label r\n ds t,10\n end struct\n db p,q,r,t,S",
           "0406080812"},
          {"m macro text,value\n db text,value,\\0,\"value\"\n endm\n m \"A\",2",
           "41020276616C7565"},
          {"m macro\n local go\ngo: bra go\nl\\? bra l\\?\n endm\n m\n m", "20FE20FE20FE20FE"},
          {"m macro k\n if k>1\n exitm\n endif\n db k\n endm\n m 1\n m 2\n m 0", "0100"},
          {" cmap \"a\",\"XY\"\n db \"abc\"\n cmap\n db \"a\"", "58596361"},
          {" if !NONE\n db 1\n endif\n db 2\n align 4\n db 3\n end", "0102000003"},
      });
}

TEST_CASE("a branch that is too far is lengthened") {
  const auto ending = [](const std::string& source, Dialect dialect) {
    const std::string all = assembled("go fcb 0\n org 200\n" + source, {}, {dialect});
    return all.substr(std::min<std::size_t>(400, all.size()));
  };
  CHECK(ending(" bra go\n beq go\n bsr go", Dialect::kAs09) == "7E00001027FF31BD0000");
  CHECK(ending(" noopt\n bra go\n bsr go", Dialect::kAs09) == "16FF3517FF32");
  CHECK(ending(" bra go\n bsr go", Dialect::kVide) == "7E000017FF32");
  CHECK(hex(detected(" bne on\n rmb 128\non rts").bytes).starts_with("10260080"));
}

TEST_CASE("Vide's extensions") {
  check_in(
      Dialect::kAs09,
      {
          {" ifndef G\nG = 1\n db 1\n endif\n ifdef G\n db 2\n elseif 1\n db 3\n endif", "0102"},
          {"k equ #5\n lda #k the count, it's five\n rts done\n lda ,x+ - next", "860539A680"},
          {" lda x+\n sta #$1234\n lda #$1FF\n clc\n fcc /a;b/\n db 1,",
           "A680B7123486FF1CFE613B6201"},
          {"m macro\n ifeq \\1,b\n db &2\n endif\n endm\n m a,1\n m b,2", "02"},
          {" bank 0\n blo *+4\n db lo($1234)*2,hi($1234)+1", "25026813"},
      });
  check_in(Dialect::kVide, {
                               {" blo *+2\n bne 6\n align 8\n nop", "2502260612"},
                               {"go jmp go\n jsr go\n lbra on\n lbeq on\non direct $d0\n jsr $d000",
                                "20FEBD000020051210270000BDD000"},
                           });
  const cpu6809::Assembly twice = detected(" dw go\ngo db 1\ngo db 2\n org 6\n dw go");
  CHECK(hex(twice.bytes) == "0002010212120003");
  CHECK(twice.warnings.at(0).message == "go is already defined");
}

TEST_CASE("asm6809") {
  check_in(
      Dialect::kAsm6809,
      {
          {"1 bra 1f\n1 bra 1B\n! bra <\n bra >\n! rts", "200020FE20FE200039"},
          {" fcb 010,@10,0b10,7/2*2,1.5*4,300,'a\n ldd #\"D:\"", "08080207062C61CC443A"},
          {" fcc /a b/,1\n fcn \"a\"\n fcs \"ab\",\"c\"\n fqb 1\n rzb 2,7",
           "61206201610061E2E3000000010707"},
          {"k_up equ 3\nm macro\n fcb k_\\1,\\{2}*2\n fcc \"&1\"\n endm\n m \"up\",1+2",
           "03067570"},
          {" if none\n fcb 1\n elsif 1\n fcb 2\n else\n fcb 3\n endif", "02"},
          {" org $100\n fdb *\n org $c880\n put $104\n fdb *", "01000000C880"},
          {" section \"a\"\n org 0\n fdb two\n section \"b\"\ntwo fcb 2\n section \"a\"\n fcb 1",
           "00030102"},
          {"t equ \"hi\"\n fcc t\n ldb #5 * 2 twice\n lda k,x\nk equ 1\n end\n junk",
           "6869C60AA601"},
      });
}

TEST_CASE("lwasm") {
  check_in(
      Dialect::kLwasm,
      {
          {" lda #5 * 2 is a comment\n lda $10\n lda 0,x\n lda k,x\nk equ 1",
           "86059610A600A6890001"},
          {" fcb 0FFh,11b,17q,&10,^1,'a,1|2&2\n ldd #\"AB", "FF030F0AFE6102CC4142"},
          {" fcc ,a\\n,\n fcn \"b\"\n fcs /cd/\n .word 1\n zmb 2", "615C6E620063E400010000"},
          {"a@ bra a@\n\na@ bra a@\nm macro\nb? fcb \\1,{2},\\#\n endm\n m 1,2\n M 3,4",
           "20FE20FE010202030402"},
          {"p struct\nx rmb 1\ny rmd 1\n endstruct\nq struct\nn rmb 1\nat p\n ends\n org 8\nv q\n"
           " fcb p.y,q.at.y,sizeof{q},v.at.y",
           "000000000102040A"},
          {" ifeq 0\n fcb 1\n endc\n ifgt -1\n fcb 2\n else\n fcb 3\n endc\n ifndef z\n fcb 4\n "
           "endif",
           "010304"},
          {" org $c880\n rmb 2\n org 0\n fcb 1\n rmb 1\n org $100\n fdb *", "01000100"},
          {" pragma cescapes,6809conv,6809,pcaspcr\ngo fcc \"\\x41\\n\"\n clrd\n leax go,pc",
           "410A4F5F308CF9"},
          {" pragma autobranchlength,noforwardrefmax\ngo lbra go\n lbeq on\non rts", "20FE270039"},
          {" pragma nonsense", "1: the pragma nonsense is not supported"},
      });
}

TEST_CASE("the dialect is detected") {
  CHECK(detected(" lda $10\n fcb 1, 2").dialect == Dialect::kForthrex);
  CHECK(detected(" lda $10\n fcb 1, 2", true).dialect == Dialect::kForthrex);
  CHECK(detected(" db 1").dialect == Dialect::kAs09);
  CHECK(detected(" db 1", true).dialect == Dialect::kVide);
  CHECK(hex(detected("k equ #2 : why\nm macro\n fcb *&1,k\n endm\n pshs\n m").bytes) == "34000002");
  CHECK(detected("1 bra 1b").dialect == Dialect::kAsm6809);
  CHECK(detected("a@ bra a@").dialect == Dialect::kLwasm);
  CHECK(detected(" ifne 1\n endc").dialect == Dialect::kLwasm);
  CHECK(hex(detected(".k equ 2\ngo lda #.k").bytes) == "8602");
  CHECK(hex(detected(" lda #5 * five").bytes) == "8605");
}

TEST_CASE("a mistake is not taken for another dialect") {
  for (const char* source : {" lda #256", " lda 1 + nowhere", "a nop\na nop", " nonsense 1"}) {
    CAPTURE(source);
    CHECK(detected(source).errors.size() == 1);
    CHECK(detected(source).dialect == Dialect::kForthrex);
  }
  const cpu6809::Assembly typo = detected(" db 1\n dx 2\n dw 3");
  CHECK(typo.errors.at(0).line == 2);
  CHECK(typo.errors.at(0).message == "unknown instruction 'dx' for the as09 dialect");
}

TEST_CASE("sources that need a linker say so") {
  CHECK(detected(" .module game\n .area .text\n_main: rts").errors.at(0).message.find("ASxxxx") !=
        std::string::npos);
  CHECK(
      detected(" section code\nf export\nf rts\n endsection").errors.at(0).message.find("lwlink") !=
      std::string::npos);
}

TEST_CASE("presets") {
  cpu6809::AssemblyOptions options{Dialect::kVide};
  options.presets = {{{"BANK", 2}}, 0xD0, false};
  CHECK(assembled("go lda $D001\n opt\n jmp go\n db BANK", {}, options) == "96017E000002");
}

}  // namespace
}  // namespace forthrex::test
