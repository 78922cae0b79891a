"""develop_test.py FORTHREX FORTHREX_CLI: makes a game in the real window, with no other program."""
from window import wait_for
from window_test import Desk, main


class DevelopTest(Desk):
    def stored(self, folder):
        return "".join(path.read_text() for path in self.home.glob(f".local/share/forthrex/{folder}/[!.]*"))

    def go_to_line(self, window, number):
        window.key("ctrl+shift+l", "ctrl+Home", *["Down"] * (number - 1))

    def test_from_a_new_game_to_a_cartridge(self):
        window = self.start()
        window.key("ctrl+shift+n")
        window.enter("probe")
        window.expect("probe.fs")
        source = self.home / "probe.fs"
        line = source.read_text().splitlines().index("  ship-x ship-y move-to  ship draw ;") + 1

        self.go_to_line(window, line)
        window.xdotool("type", "  7 ship-x / dorp")
        window.key("ctrl+s")
        wait_for(lambda: f"probe.fs:{line}:14: undefined" in window.errors(), window.errors)
        window.key("ctrl+BackSpace")
        window.xdotool("type", "drop")
        window.key("ctrl+s")
        window.expect(f"Error (division by zero) at / in draw-ship, probe.fs:{line} ")

        window.key("shift+Home", "Delete", "ctrl+s")
        window.expect("probe.fs")
        window.key("ctrl+k")
        window.expect(f"Breakpoint at ship-x in draw-ship, probe.fs:{line} ")
        window.key("F8")
        window.expect("Stopped at ship-y in draw-ship")
        window.key("shift+F7")
        window.expect("Back at ship-x in draw-ship")
        window.key("ctrl+shift+w")
        window.enter("ship-x 1+")
        wait_for(lambda: "watch ship-x 1+" in self.stored("bookmarks"), "the watch")

        self.go_to_line(window, 5)
        window.key("ctrl+d", "Up", "Up", "Left", "ctrl+shift+e")
        window.enter("probe")
        wait_for((self.home / "probe.bin").exists, window.errors)
        self.assertIn("  -1 12 move,  8 -8 line,", source.read_text())
        wait_for(lambda: window.key("Return") or " - probe - " in window.title(), window.title)
        window.expect(f"Breakpoint at ship-x in draw-ship, probe.fs:{line} - probe - ")
        window.quit()

    def test_assembly_breakpoints_and_unsaved_text_outlast_a_kill(self):
        source = self.home / "dot.asm"
        source.write_text('\torg 0\n\tfcc "g GCE 2026"\n\tfcb $80\n\tfdb $FD0D\n\tfcb $F8,$50,$20,$D0\n'
                          '\tfcc "DOT"\n\tfcb $80,0\nframe\tjsr $F192\n\tjsr $F2C5\n\tbra frame\n')
        window = self.start("dot.asm")
        self.go_to_line(window, 9)
        window.key("ctrl+k", "End")
        window.xdotool("type", " ; a dot")
        wait_for(lambda: "; a dot" in self.stored("drafts") and "line 9" in self.stored("bookmarks"), "a draft")
        window.kill()
        self.assertNotIn("; a dot", source.read_text())

        window = self.start("dot.asm")
        window.expect("Breakpoint at frame+3, dot.asm:9 ")
        window.key("F8")
        window.expect("Stopped at frame+6, dot.asm:10 ")
        window.key("ctrl+shift+l", "ctrl+Home", "Return", "ctrl+s")
        wait_for(lambda: "; a dot" in source.read_text(), "the text to be saved")
        window.expect("Breakpoint at frame+3, dot.asm:10 ")
        window.quit()


if __name__ == "__main__":
    main(programs=2)
