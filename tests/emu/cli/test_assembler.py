import random
import re

from harness import HEADER, ROOT, CliTest


class Assembler(CliTest):
    def test_includes_listing_and_symbols(self):
        self.write("src/lib/k.inc", "k equ 7\r\n".encode("utf-16"))
        self.write("src/a.asm", '\ufeff include "lib/k.inc"\rgo lda #k')
        self.cli("asm", "src/a.asm", "-o", "a.bin", "--listing", "a.lst", "--symbols", "a.sym")
        self.assertEqual(self.read("a.bin"), b"\x86\x07")
        self.assertIn(b"0000 8607", self.read("a.lst"))
        self.assertEqual(self.read("a.sym").split(), b"go equ $0000 k equ $0007".split())
        self.assertRegex(self.cli("disasm", "a.bin", "--symbols", "a.sym"), r"\ngo +lda   #\$07")

    def test_errors_leave_the_output_alone(self):
        self.write("a.bin", "old")
        self.write("a.asm", " nop\n lda x\n frob\n")
        self.assertEqual(self.cli("asm", "a.asm", "-o", "a.bin", status=1),
                         "a.asm:2: x is not defined\n lda x\na.asm:3: unknown instruction 'frob' for the forthrex dialect\n frob\n")
        self.assertEqual(self.read("a.bin"), b"old")
        self.assertIn("is an input", self.cli("asm", "a.asm", "-o", "a.asm", status=1))

    def test_another_dialect_is_detected_and_its_includes_are_found(self):
        self.write("src/Lib/VECTREX.I", "k equ 7\r\n include sprite.i\r\n\x1a")
        self.write("more/sprite.i", " db BANK,FAST")
        self.write("src/a.asm", ' include "lib\\vectrex.i"\n db k\n')
        arguments = "asm", "src/a.asm", "-o", "a.bin", "-I", "more", "-D", "BANK=$10", "-D", "FAST"
        self.cli(*arguments)
        self.assertEqual((self.read("a.bin"), self.stderr), (b"\x10\1\7", "src/a.asm: read in the as09 dialect\n"))
        self.assertIn("a.asm:2: unknown instruction 'db' for the lwasm dialect",
                      self.cli(*arguments, "--dialect", "lwasm", status=1))
        self.assertIn("asm6809", self.cli(*arguments, "--dialect", "other", status=2))

    def test_a_project_of_vide_gets_its_meaning_of_the_star(self):
        self.write("a.asm", " db 1\n blo *+2\n")
        self.assertEqual(self.read(self.assemble("a.bin", self.read("a.asm"))), b"\1\x25\0")
        self.write("GameProjectProperty.xml", "")
        self.cli("asm", "a.asm", "-o", "a.bin")
        self.assertEqual(self.read("a.bin"), b"\1\x25\2")

    def test_a_binary_is_included_and_never_replaced(self):
        self.write("tune.bin", b"\0\xff")
        self.assertEqual(self.read(self.assemble("a.bin", ' includebin "tune.bin"')), b"\0\xff")
        self.assertIn("is an input", self.cli("asm", "source.asm", "-o", "tune.bin", status=1))

    def test_disassembly_takes_the_names_beside_the_image(self):
        self.assemble("a.bin", " jsr $F192\n bra *\n")
        self.write("A.cnt", "BANK 0\nLABEL $0003 forever\nLABEL $00zz broken\n")
        self.assertRegex(self.cli("disasm", "a.bin"), r"jsr +Wait_Recal.*\nforever +bra +forever")
        self.assertIn("A.cnt:3: expected an address", self.stderr)

    def test_disassembly_assembles_to_the_same_image(self):
        header = self.read(self.assemble("header.bin", HEADER + " jsr $F192"))
        self.assertIn("jsr   Wait_Recal", self.cli("disasm", "header.bin"))
        for size, kind in (4096, "flat"), (40000, "64k"):
            image = (header + random.Random(size).randbytes(size))[:size]
            self.assemble("again.bin", self.cli("disasm", self.write("image.bin", image), "--kind", kind))
            self.assertEqual(self.read("again.bin"), image)

    def test_the_examples_in_the_manual_assemble(self):
        examples = re.findall(r"```asm[^\n]*\n(.*?)```", (ROOT / "docs/assembler.md").read_text(), re.DOTALL)
        self.assertTrue(examples)
        for example in examples:
            self.assertTrue(self.read(self.assemble("example.bin", example)))
