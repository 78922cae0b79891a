from harness import ROOT, CliTest

# The example in Hoffmann and Read's report, and the bytes that they give for it.
DEMO = """program demo.seed
'H' # emit 'e' # emit 'l' # dup emit emit 'o' # emit 10 # emit
': 1+ ( x1 -- x2 ) 1 #, + ;'
'A' # 1+ emit \\ outputs B
end
"""
TOKENS = bytes.fromhex("024801026501026c030101026f01020a01200c0002011e22150b000241330100")


class Seed(CliTest):
    def tokenize(self, source, status=0):
        return self.cli("seed", "tokenize", self.write("a b.seedsource", source), "-o", "a.seed", status=status)

    def test_the_reports_demo(self):
        self.assertEqual(self.tokenize(DEMO), "")
        self.assertEqual(self.read("a.seed"), TOKENS)
        self.assertEqual(self.cli("seed", "run", "a.seed"), "seed\nHello\nB")

    def test_the_example(self):
        self.tokenize((ROOT / "assets/examples/hello.seedsource").read_text().replace("\n", "\r\n"))
        self.assertEqual(self.cli("seed", "run", "a.seed"), "seed\n5 4 3 2 1 Lift-off!\n")

    def test_every_byte_passes_through(self):
        self.tokenize("".join(f"{n} # drop\n" for n in range(256)) + "end")
        self.assertEqual(self.read("a.seed"), b"".join(bytes([2, n, 5]) for n in range(256)) + b"\0")
        self.assertEqual(self.cli("seed", "run", "a.seed"), "seed\n")

    def test_a_long_stream(self):
        self.tokenize("300 # drop 1000 # drop\n" * 1500 + "'k' # emit end")
        self.assertEqual(self.cli("seed", "run", "a.seed"), "seed\nk")

    def test_a_forth_grows_and_reads_standard_input(self):
        parts = sorted((ROOT / "forthrom/packages/seed/seedforth").glob("[0-9]-*"))
        self.tokenize("".join(part.read_text() for part in parts))
        self.assertEqual(self.cli("seed", "run", "-i", "a.seed", stdin=b": sq dup * ;\n12 sq .\n"),
                         "seed\nok\n144 ok\n")

    def test_a_bad_source_leaves_the_output_alone(self):
        self.write("a.seed", b"old")
        self.assertIn("a b.seedsource:2:5: undefined word: frob\ndup frob\n", self.tokenize("\ndup frob\nend", 1))
        self.assertRegex(self.tokenize("", 1), r"^a b.seedsource\S* the source has no END")
        self.assertEqual(self.read("a.seed"), b"old")

    def test_bad_tokens(self):
        for tokens, message in [(TOKENS[:20], "the token stream is truncated"),
                                (TOKENS[:-1], "the token stream is truncated"),
                                (b"\x02\x01\x99", "unknown token $99 at byte 2")]:
            self.assertEqual(self.cli("seed", "run", self.write("a.seed", tokens), status=1), f"a.seed: {message}\n")
        self.assertIn("missing.seed", self.cli("seed", "run", "missing.seed", status=1))

    def test_wrong_usage(self):
        for arguments in [[], ["run"], ["grow", "a"], ["tokenize", "a"], ["run", "a", "-o", "b"]]:
            self.cli("seed", *arguments, status=2)
