"""Traces that outlast a rebuild, and the other ways to watch a run."""
import json
import re

from harness import HEADER, CliTest

# Button 1 scores. PAD moves the code, WORK is its cost for each point, and SIZE that of the picture.
GAME = HEADER + """
score   equ $C880
        fill $12, PAD
start   clr score
        clr score+1
main    jsr $F192
        jsr $F1BA
        lsra
        bcc draw
scored  inc score+1
draw    bsr think
        jsr $F2A9
        ldd #0
        jsr $F2FC
        ldd #SIZE
        jsr $F3DF
        bra main
think   ldb score+1
        lda #WORK
        mul
        addd #1
.loop   subd #1
        bne .loop
        rts
"""
PLAY = """forthrex-trace 2
cartridge game.bin
until pc main  budget 5000
next 5  pad1 press 1
until pc scored  expect word score = 0
until word score > 0 within 1  pad1 release 1
next 2  expect memory score+1 01
        expect picture like one.svg
        poke score+1 02
next    expect byte score+1 2
        screenshot shots/end.png
next 3
"""
FORTH_GAME = """needs vectrex
variable score  -3 value depth
: scored ( -- ) 1 score +!  score @ . ;
: main ( -- ) begin next-frame  4 pressed? if scored then  0 0 score @ 9 * 9 + circle again ;
"""


class Cartridges(CliTest):
    def build(self, pad=0, work=10, size=40):
        self.write("game.asm", GAME)
        self.cli("asm", "game.asm", "-o", "game.bin", "--listing", "game.lst",
                 "-D", f"PAD={pad}", "-D", f"WORK={work}", "-D", f"SIZE={size}")

    def fails(self, *arguments):
        self.cli("test", *arguments, status=1)
        return self.stdout + self.stderr

    def setUp(self):
        super().setUp()
        self.build()
        self.write("a.trace", PLAY)

    def test_a_trace_outlasts_a_rebuild_and_notices_a_change(self):
        self.assertIn("--update writes it", self.fails("a.trace"))
        self.cli("test", "a.trace", "--update")
        self.assertEqual(self.read("a.trace"), PLAY.encode())
        self.assertTrue(self.read("shots/end.png").startswith(b"\x89PNG"))
        self.build(pad=77, work=100, size=41)
        self.cli("test", "a.trace")
        self.build(size=60)
        self.assertRegex(self.fails("a.trace"), r"a.trace:8: .*one.svg\" failed\n  nothing missing; \d pieces? extra")
        self.assertTrue(self.read("a.failed.difference.png").startswith(b"\x89PNG"))
        self.write("a.trace", PLAY.replace("one.svg", "one.svg within 20%"))
        self.cli("test", "a.trace")

    def test_a_frame_over_the_budget_fails_with_its_cost(self):
        self.cli("test", "a.trace", "--update")
        self.build(work=255)
        self.write("a.trace", PLAY.replace("poke score+1 02", "poke score+1 20").replace("+1 2\n", "+1 32\n"))
        cost = int(re.search(r"a.trace:3: .*a frame took (\d+) cycles, and the budget is 5000", self.fails("a.trace"))[1])
        self.assertAlmostEqual(cost, 255 * 32 * 7, delta=2000)

    def test_a_wait_that_never_ends_says_what_it_found(self):
        self.write("a.trace", "forthrex-trace 2\ncartridge game.bin\nuntil pc main\nuntil word score 7 within 9\n")
        self.assertIn('a.trace:4: "word score 7" did not come true within 9 frames\n  actual   0', self.fails("a.trace"))

    def test_names_come_from_a_source_a_named_file_or_the_bios(self):
        self.write("whole.asm", "PAD equ 0\nWORK equ 1\nSIZE equ 1\n" + GAME)
        self.write("a.trace", "forthrex-trace 2\ncartridge whole.asm\nuntil pc whole.asm:11\n"
                              "until pc Wait_Recal expect word score ?\n")
        self.cli("test", "a.trace", "--update")
        self.assertIn(b"expect word score 0\n", self.read("a.trace"))
        self.write("other.map", "Symbol: _points (a.o) = C880\nSymbol: broken\n")
        trace = "forthrex-trace 2\ncartridge game.bin\nsymbols other.map\npoke points 05\nexpect byte {} 5\n"
        self.cli("test", self.write("a.trace", trace.format("points")))
        self.assertRegex(self.fails(self.write("a.trace", trace.format("broken"))),
                         r"a.trace:5: broken is not in other.map\n  other.map:2: ")

    def test_a_trace_writes_only_pictures_and_only_in_its_folder(self):
        for name, cause in [("../out.png", "its own folder"), (self.folder / "out.png", "its own folder"),
                            ("game.bin", "must end in")]:
            trace = self.write("in/a.trace", f"forthrex-trace 2\ncartridge ../game.bin\n1 screenshot {name}\n")
            self.assertIn(cause, self.fails(trace))
        self.assertIn("its own folder", self.fails("--update", self.write(
            "in/a.trace", "forthrex-trace 2\ncartridge ../game.bin\n1 expect picture like ../out.svg\n")))
        self.assertEqual(list(self.folder.glob("out.*")), [])

    def test_the_profile_counts_each_routine(self):
        self.write("a.trace", "forthrex-trace 2\nuntil pc main poke score+1 0a\n")
        printed = self.cli("run", "game.bin", "--frames", 900, "--input", "a.trace", "--profile-from", 800)
        rows = {row[-1]: row for row in map(str.split, printed.splitlines()[3:])}
        calls = int(rows["think"][4])
        self.assertAlmostEqual(calls, 100, delta=1)
        self.assertEqual(int(rows["think"][0]) // calls, 5 + 2 + 11 + 4 + 101 * 7 + 5)
        self.assertNotIn("think.loop", rows)
        self.assertEqual(sum(int(row[0]) for row in rows.values()), int(printed.split()[0]))

    def test_a_damaged_symbol_file_does_not_stop_the_run(self):
        self.write("game.sym", "a equ 1\nb equ\n")
        self.assertIn("routine", self.cli("run", "game.bin", "--frames", 2, "--profile"))
        self.assertIn("game.sym:2: ", self.stderr)


class Forth(CliTest):
    def setUp(self):
        super().setUp()
        self.write("game.fs", FORTH_GAME)

    def test_words_serve_as_names(self):
        self.cli("test", self.write("a.trace", 'forthrex-trace 2\nforth game.fs\nready type "main\\n"\n'
                                    'expect word depth -3\npoke score 00 04\nnext 5 pad1 press 4\n'
                                    'until word score 5 within 3\nnext 2 expect output contains "5 "\n'))

    def test_frames_end_a_program_that_never_would(self):
        self.cli("forth", "game.fs", "-e", "main", "--frames", 400, "--stats", "s.json", "--screenshot", "s.svg")
        self.assertEqual(json.loads(self.read("s.json"))["frames"], 400)
        self.assertIn(b"<line", self.read("s.svg"))
        self.assertEqual(self.cli("forth", "-e", "1 .", "--frames", 300, "--stats", "s.json"), "1 ")
        self.assertEqual(json.loads(self.read("s.json"))["frames"], 300)
        self.assertIn("--max-cycles", self.cli("forth", "game.fs", "-e", "main", "--frames", 400, "--max-cycles", 9999, status=1))
        self.assertIn("oops", self.cli("forth", "-e", "oops", "--frames", 400, status=1))

    def test_input_plays_a_game(self):
        self.write("a.trace", "forthrex-trace 2\n300 pad1 press 4\n+5 pad1 release 4\n+5 pad1 press 4\n")
        self.assertEqual(self.cli("forth", "game.fs", "-e", "main", "--frames", 400, "--input", "a.trace"), "1 2 ")
        self.write("a.trace", 'forthrex-trace 2\nready type "6 7 * .\\n"\n')
        self.assertIn("42", self.cli("forth", "--input", "a.trace"))

    def test_a_hash_from_another_release_says_so(self):
        trace = 'forthrex-trace {}\nforth game.fs\nready type "main\\n"\n+9 expect picture 0123456789abcdef\n'
        version = self.cli("--version").split()[-1]
        for start, maker in [("1", "0.1.0"), ("2\nrelease 0.1.9", "0.1.9"), (f"2\nrelease {version}", None)]:
            self.cli("test", self.write("a.trace", trace.format(start)), status=1)
            self.assertEqual(re.findall(r"is from release (\S+),", self.stdout + self.stderr), [maker] if maker else [])
            self.cli("test", "a.trace", "--update")
            self.assertEqual(self.read("a.trace").split(b"\n")[1:3], [f"release {version}".encode(), b"forth game.fs"])
            self.cli("test", "a.trace")

    def test_the_prompt_cannot_end_in_a_definition(self):
        self.cli("forth", "-i", stdin=b": a 1 ;\n")
        self.assertIn("<stdin>", self.cli("forth", "-i", stdin=b": a 1\n", status=1))

    def test_files_need_a_folder(self):
        self.assertIn("not a folder", self.cli("forth", "-e", "", "--files", "game.fs", status=1))
