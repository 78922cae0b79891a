import json
import re

from harness import CliTest

CUBE = ["-e", "needs threading indirect-threaded : square dup * ;", "-e", ": cube dup square * ;"]


class Steps(CliTest):
    def test_each_step_is_printed(self):
        text = self.cli("forth", *CUBE, "-e", "3", "--step", "cube")
        self.assertEqual(" ".join(re.findall(r"(?m)^ *\d+  (\S+):", text)),
                         "START ENTER DOCOL NEXT dup NEXT DOCOL NEXT dup NEXT * NEXT EXIT NEXT * NEXT EXIT NEXT LEAVE")
        self.assertIn("square: indirect-threaded, 11 bytes", text)
        self.assertIn("data ( 27 )  return ( )", text.splitlines()[-1])
        self.assertEqual(self.cli("forth", *CUBE, "--step", "3 cube"), text)

    def test_the_models_are_compared(self):
        rows = [line.split() for line in self.cli("forth", *CUBE, "--compare", "3 cube").splitlines()[-4:]]
        self.assertEqual([row[:2] for row in rows[:3]],
                         [["indirect-threaded", "13"], ["direct-threaded", "14"], ["subroutine-threaded", "10"]])
        self.assertTrue(self.cli("forth", *CUBE, "--step", "3 cube").endswith(f"={rows[0][2]}\n"))

    def test_the_word_reads_and_prints(self):
        self.assertIn('prints "65 "', self.cli("forth", "-e", ": a key . ;", "--step", "a", stdin=b"A"))
        self.assertIn("data ( 4 )", self.cli("forth", "--step", "2 b", stdin=b": b 2* ;"))

    def test_failures(self):
        self.assertIn("no word nonsense", self.cli("forth", "-e", "", "--step", "nonsense", status=1))
        self.assertIn("division", self.cli("forth", "-e", ": a 0 / ;", "--step", "1 a", status=1))
        self.assertIn("START", self.stdout)
        self.cli("forth", "-e", "oops", "--step", "dup", status=1)
        self.assertEqual(self.stdout, "")
        self.cli("forth", "-i", "--step", "dup", status=2)
        self.cli("forth", "--step", " ", status=2)

    def test_an_endless_word_stops_at_the_cycle_limit(self):
        self.cli("forth", "-e", ": a begin again ;", "--stats", "stats.json")
        limit = json.loads(self.read("stats.json"))["cycles"] + 40000
        self.cli("forth", "-e", ": a begin again ;", "--step", "a", "--max-cycles", limit, status=1)
        self.assertIn("The branch is taken", self.stdout)
