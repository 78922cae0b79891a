import subprocess

from harness import BUILD, CLI, CliTest


class Usage(CliTest):
    def test_help_and_version_everywhere(self):
        commands = [line.split()[0] for line in self.cli("--help").split("Subcommands:")[1].splitlines()
                    if line.startswith("  ") and line[2] != " "]
        self.assertLessEqual({"forth", "run", "asm", "disasm", "info"}, set(commands))
        for command in commands:
            self.assertIn(f"Usage: forthrex-cli {command}", self.cli(command, "--help"))
            self.assertRegex(self.cli(command, "--version"), r"^forthrex-cli \d+\.\d+\.\d+\n$")
            self.assertIn(f".SS {command}\n", self.cli("describe", "man"))

    def test_help_and_version_of_the_tools(self):
        for tool in "forthrex-asm", "forthrex-rom", "cpu6809-vectors":
            self.assertIn(f"usage: {tool} ", subprocess.check_output([BUILD / tool, "--help"], text=True))
            self.assertRegex(subprocess.check_output([BUILD / tool, "--version"], text=True), rf"^{tool} \d")
            self.assertEqual(subprocess.run([BUILD / tool, "--fast"], capture_output=True).returncode, 2)

    def test_wrong_usage(self):
        for arguments, cause in [
                ([], "give a command"), (["play"], "play"), (["forth", "--fast"], "--fast"),
                (["forth", "-e"], "--evaluate"), (["run", "a.bin"], "--frames"),
                (["run", "a.bin", "b.bin", "--frames", "1"], "b.bin"),
                (["run", "a.bin", "--frames", "-1"], "'-1'"), (["run", "a.bin", "--frames", "1e3"], "1e3"),
                (["run", "a.bin", "--frames", "9" * 30], "between"),
                (["run", "a.bin", "--frames", "1", "--screenshot", "a.jpg"], ".png or .svg"),
                (["info", "a.bin", "--kind", "huge"], "256k"), (["asm", "a.asm"], "--output")]:
            with self.subTest(arguments):
                self.assertIn(cause, self.cli(*arguments, status=2))
                self.assertEqual(self.stdout, "")

    def test_bash_completion(self):
        def complete(words):
            script = self.cli("describe", "bash") + (
                f"COMP_WORDS=({words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1)); _forthrex_cli\n"
                'echo "${COMPREPLY[@]}"')
            return subprocess.check_output(["bash", "-c", script], text=True).split()
        self.assertEqual(complete("forthrex-cli dis"), ["disasm"])
        self.assertEqual(complete("forthrex-cli run --fr"), ["--frames"])

    def test_a_full_disk_is_a_failure(self):
        with open("/dev/full", "w") as full:
            run = subprocess.run([CLI, "--help"], stdout=full, stderr=subprocess.PIPE)
        self.assertEqual(run.returncode, 1)
