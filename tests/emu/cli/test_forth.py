import json

from harness import BUILD, CliTest


class Forth(CliTest):
    def test_files_and_texts_run_in_order(self):
        self.write("a.fs", "2 .")
        self.write("b.fs", "4 .")
        self.assertEqual(self.cli("forth", "-e", "-1 .", "a.fs", "-e", "3 .", "b.fs", "-e", ""), "-1 2 3 4 ")

    def test_the_program_on_standard_input(self):
        self.assertEqual(self.cli("forth", stdin=b"\xef\xbb\xbf: a\r\n 7 . ;\r\na"), "7 ")
        self.assertRegex(self.cli("forth", stdin=b"1 .\n  nonsense\n2 .", status=1), "^<stdin>:2:3: ")
        self.assertEqual(self.stdout, "1 ")

    def test_standard_input_feeds_key_and_accept(self):
        self.assertEqual(self.cli("forth", "-e", "key . pad dup 9 accept type key .", stdin=b"Aline\r\n\r"),
                         "65 line13 ")

    def test_an_error_ends_the_run(self):
        self.write("lib/inner.fs", "\n1 . oops 2 .\n")
        self.write("lib/outer.fs", "include inner.fs")
        self.assertRegex(self.cli("forth", "lib/outer.fs", "-e", "3 .", status=1),
                         r"^lib/inner.fs:2:5: .+\n1 \. oops 2 \.\n    \^\n$")
        self.assertEqual(self.stdout, "1 ")

    def test_an_error_at_the_prompt_returns_to_it(self):
        self.assertIn("42", self.cli("forth", "-e", ": a 42 . ;", "-i", stdin=b"oops\na\n"))
        self.assertIn("<prompt>:1:1: ", self.stderr)

    def test_sources_as_people_save_them(self):
        text = ": a\t( \u00e9 ) 1 . ; \\ \u2603\na 2 ."
        for saved in [text.replace("\n", "\r").encode(), text.replace("\n", "\r\n").encode("utf-8-sig"),
                      text.encode("utf-16"), text.encode("utf-16-be")]:
            self.assertEqual(self.cli("forth", self.write("a.fs", saved)), "1 2 ")

    def test_bad_sources(self):
        self.write("long.fs", "\n" + "1 drop " * 100)
        self.write("self.fs", "include self.fs")
        self.write("binary.fs", bytes(range(9, -1, -1)))
        for name, start in [("long.fs", "long.fs:2:"), ("self.fs", "self.fs:1:"),
                            ("binary.fs", "binary.fs: not a text file"), ("no.fs", "no.fs: cannot read")]:
            self.assertTrue(self.cli("forth", name, status=1).startswith(start), self.stderr)

    def test_a_hidden_character_is_pointed_out(self):
        self.assertIn("no-break space", self.cli("forth", "-e", "1\u00a0.", status=1))

    def test_a_screenshot_of_a_dark_screen_shows_the_terminal(self):
        def picture(text):
            self.cli("forth", "-e", f".( {text})", "--screenshot", "a.svg")
            return self.read("a.svg")
        self.assertGreater(len(picture("HELLO WORLD")), len(picture("HELLO")))

    def test_bye(self):
        self.assertEqual(self.cli("forth", "-e", "1 . bye 2 .", "-e", "3 ."), "1 ")

    def test_the_cycle_limit_says_where_the_program_was(self):
        self.assertRegex(self.cli("forth", "--max-cycles", 9_000_000, "-e", ": a begin again ; a", status=1),
                         r"--max-cycles\nPC=.*\nlast line read: -e:1: ")

    def test_the_cycle_count_is_the_same_on_every_run(self):
        def cycles(*more):
            self.cli("forth", "--stats", "s.json", "-e", "key drop 100 .", *more, stdin=b"x")
            return json.loads(self.read("s.json"))["cycles"]
        self.assertEqual(cycles(), cycles("--wav", "a.wav", "--screenshot", "a.svg"))
        self.assertEqual(cycles(), cycles("--rom", BUILD / "forth.rom"))

    def test_another_rom_must_be_a_forth(self):
        self.assertIn("not a Forth cartridge", self.cli("forth", "--rom", self.write("a.bin", "x"), status=1))
