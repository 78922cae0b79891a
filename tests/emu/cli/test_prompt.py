import os
import pty
import re
import select
import signal
import termios
import time
from pathlib import Path

from harness import CLI, CliTest


class Prompt(CliTest):
    """Types at a pseudo-terminal."""

    def start(self, *arguments):
        self.pid, self.terminal = pty.fork()
        if self.pid == 0:
            os.chdir(self.folder)
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            os.execve(CLI, [CLI, "forth", *arguments], {**self.environment, "TERM": "xterm"})
        self.addCleanup(os.close, self.terminal)
        self.addCleanup(self.stop)
        self.seen = b""

    def stop(self):
        if self.pid:
            os.kill(self.pid, signal.SIGKILL)
            self.exit_status()

    def exit_status(self):
        pid, self.pid = self.pid, 0
        return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])

    def is_raw(self):
        return not termios.tcgetattr(self.terminal)[3] & termios.ICANON

    def is_asleep(self):
        status = Path(f"/proc/{self.pid}/status")
        return not status.exists() or "(sleeping)" in status.read_text()

    def wait(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), deadline, self.seen)
            if select.select([self.terminal], [], [], 0.01)[0]:
                self.seen += os.read(self.terminal, 4096)

    def type(self, keys, expected=None):
        """Wait until the program takes single keys, as the editor and KEY do, then type."""
        self.wait(lambda: self.is_raw() and self.is_asleep())
        self.seen = b""
        os.write(self.terminal, keys.encode())
        if expected:
            self.wait(lambda: re.search(expected.encode(), self.seen))

    def test_editing_and_history_that_lasts(self):
        self.start()
        self.type("7 * .\x016 \r", "42 +ok")
        self.type("\x1b[A\x01" + "1\r", "112 +ok")
        self.type("\x04")
        self.assertEqual(self.exit_status(), 0)
        self.start()
        self.type("\x1b[A\x1b[A\r", "42 +ok")

    def test_ctrl_c_breaks_a_word_and_keeps_the_dictionary(self):
        self.start()
        self.type(": kept 6 7 * . ; : spin 50 2* . begin again ; spin\r", "100 ")
        os.write(self.terminal, b"\x03")
        self.wait(lambda: b"<prompt>:1:" in self.seen)
        self.type("kept\r", "42 +ok")

    def test_ctrl_c_breaks_a_wait_for_a_key(self):
        self.start()
        self.type("50 2* . key\r", "100 ")
        self.type("\x03", "<prompt>:1:")
        self.type("6 7 * .\r", "42 +ok")

    def test_ctrl_c_at_the_prompt_drops_the_line(self):
        self.start()
        self.type("nonsense", "nonsense")
        self.type("\x03", "\n")
        self.type("6 7 * .\r", "42 +ok")

    def test_ctrl_d_in_accept_keeps_the_prompt(self):
        self.start()
        self.type("50 2* . pad 9 accept .\r", "100 ")
        self.type("\x04", "0 +ok")
        self.type("6 7 * .\r", "42 +ok")

    def test_key_takes_one_key_without_echo(self):
        self.start("-e", "key . key .")
        self.type("A", "^65 ")
        self.type("B", "^66 ")
        self.assertEqual(self.exit_status(), 0)
        self.assertFalse(self.is_raw())

    def test_accept_follows_the_question(self):
        self.start("-e", ".( Name? ) pad dup 9 accept .( <) type .( >)")
        self.type("Ab\x7fda\r", "<Ada>")

    def test_ctrl_c_ends_a_batch_run_and_cleans_up(self):
        self.start("--wav", "a.wav", "-e", "key")
        self.type("\x03")
        self.assertEqual(self.exit_status(), -signal.SIGINT)
        self.assertFalse(self.is_raw())
        self.assertEqual(os.listdir(self.folder), [])
