import os
import subprocess

from harness import BUILD, CliTest


class Install(CliTest):
    def test_the_installed_program_runs_from_any_folder(self):
        # DESTDIR keeps an absolute installation folder inside the scratch folder too.
        subprocess.run([os.environ.get("CMAKE_COMMAND", "cmake"), "--install", BUILD, "--prefix", "/usr"],
                       env={**os.environ, "DESTDIR": str(self.folder)}, check=True, capture_output=True)
        self.assertEqual(subprocess.check_output(
            [self.folder / "usr/bin/forthrex-cli", "forth", "-e", "6 7 * ."], cwd="/"), b"42 ")
        for name in ["man/man1/forthrex-cli.1", "bash-completion/completions/forthrex-cli",
                     "doc/forthrex/docs/cli.md"]:
            self.assertTrue(self.read(f"usr/share/{name}"))
