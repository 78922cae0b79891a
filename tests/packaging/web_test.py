"""The real page, in headless Chromium."""
import base64
import gzip
import json
import random
import tempfile
import unittest
import zlib

from browser import Browser, Page, Site
from support import ROOT, PortTest, wait_for
from window import read_png

SITE = ROOT / "build-web/site"
TRACES = ROOT / "tests/emu/trace/samples"
# Notes each button that has been down, and how far the stick has leaned.
WATCHER = """needs vectrex
variable seen  variable leaned
: watch ( -- )  1 held? if 1 seen ! then  4 held? if 4 seen ! then  stick-x ?dup if leaned ! then ;
: main ( -- )  begin next-frame watch  0 s" WATCHING" centred again ;
"""


def setUpModule():
    global BROWSER, SERVER, PAGE
    SERVER = Site(SITE)
    BROWSER = Browser(unittest.enterModuleContext(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)))
    unittest.addModuleCleanup(BROWSER.close)
    PAGE = Page(BROWSER, SERVER.address)


def link_to(program, name):
    return f"#name={name}&program={base64.urlsafe_b64encode(zlib.compress(program)).decode().rstrip('=')}"


class WebTest(PortTest):
    def setUp(self):
        super().setUp()
        self.downloads = self.folder / "downloads"
        self.page = PAGE
        self.page.forget(self.downloads)

    def tearDown(self):
        self.assertEqual([line for line in BROWSER.log if "exceptionDetails" in line or "GL_INVALID" in line], [])

    def file(self, name, contents):
        (self.folder / name).write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return self.folder / name

    def downloaded(self, name):
        wait_for((self.downloads / name).exists, f"{name} to download")
        return (self.downloads / name).read_bytes()

    def expect_terminal(self, text):
        self.page.wait(f"app.ask('terminal_text').includes({json.dumps(text)})")

    def expect_message(self, text):
        self.page.wait(f"document.getElementById('messages').textContent.includes({json.dumps(text)})")

    def ask_forth(self, line, answer):
        self.page.press("Control+l")
        self.page.enter(line)
        self.expect_terminal(answer)

    def stored(self):
        return self.page.evaluate("""import('./storage.js').then(async ({Storage}) => Object.fromEntries(
            [...await (await Storage.open()).readAll()].filter(([path]) => !path.includes('/.'))
            .map(([path, bytes]) => [path.split('/').pop(), new TextDecoder().decode(bytes)])))""")

    def test_the_site_is_small(self):
        size = sum(len(gzip.compress(path.read_bytes(), 6)) for path in SITE.rglob("*") if path.is_file())
        print(f"The site is {size / 1e6:.2f} MB compressed")
        self.assertLess(size, 3e6)

    def test_a_game_is_played_with_sound(self):
        self.page.go("#game=rocks")
        self.page.wait("app.playing && document.title.includes('rocks')")
        self.page.press("f")
        self.page.evaluate("""{ const {audio, audioContext} = app.module.SDL2;
            window.ear = audioContext.createAnalyser(); audio.scriptProcessorNode.connect(ear); }""")
        self.page.wait("""{ const samples = new Float32Array(2048); ear.getFloatTimeDomainData(samples);
            samples.some((sample) => Math.abs(sample) > 0.01) }""")
        self.page.press("f")
        self.page.key_event("rawKeyDown", "ArrowLeft")
        self.page.press("f")
        self.page.screenshot("game")
        self.page.evaluate("window.looking = true")
        self.page.key_event("rawKeyDown", "F12")
        self.downloaded("rocks-1.png")
        self.assertGreater(sum(max(pixel) > 128 for row in read_png(self.downloads / "rocks-1.png") for pixel in row), 300)

    def test_the_prompt_takes_typing_and_pasting(self):
        self.page.go()
        self.page.screenshot("start")
        self.ask_forth(": square dup * ; 111 square .", "12321")
        self.page.evaluate("""{ const clipboardData = new DataTransfer(); clipboardData.setData('text', '25 square .');
            dispatchEvent(new ClipboardEvent('paste', {clipboardData})); }""")
        self.page.frames(6)
        self.page.press("Enter")
        self.expect_terminal("625")
        self.page.screenshot("prompt")

    def test_a_lesson_is_stepped(self):
        self.page.go("#lesson=stacks")
        self.page.frames(10)
        before = self.page.evaluate("app.ask('terminal_text')")
        for _ in range(2):
            self.page.press("Control+PageDown")
        self.page.wait(f"app.ask('terminal_text') !== {json.dumps(before)}")
        self.page.screenshot("lesson")

    def test_a_new_game_is_edited_exported_and_found_again(self):
        self.page.go()
        self.page.press("Control+Shift+n")
        self.page.enter("pong")
        self.page.wait("location.hash.includes('pong.fs')")
        self.page.frames(6)
        self.page.enter("\\ Made in a browser.")
        self.page.press("Control+s")
        source = wait_for(lambda: "in a browser" in (text := self.stored().get("pong.fs", "")) and text, "the edit")
        self.page.press("Control+Shift+e")
        self.page.press("Enter")
        self.native("build", self.file("pong.fs", source), "-o", "pong.bin")
        self.assertTrue(self.downloaded("pong.bin") == (self.folder / "pong.bin").read_bytes())
        self.page.screenshot("export")
        self.page.send("Page.reload")
        self.page.started()
        self.page.press("Control+2")
        self.page.screenshot("reloaded")
        self.assertEqual(self.page.evaluate("new TextDecoder().decode(app.module.FS.readFile(app.ask('current_path')))"), source)

    def test_a_source_and_a_state_outlast_a_reload(self):
        self.page.go()
        self.page.pick(self.file("мой part.fs", "1234 constant answer\n"))
        self.page.wait("location.hash.includes('part.fs')")
        self.ask_forth("4321 value later  answer 1+ .", "1235")
        self.page.press("F2")
        self.page.wait("""import('./storage.js').then(async ({Storage}) =>
            [...(await (await Storage.open()).readAll()).keys()].some((path) => path.endsWith('.state')))""")
        self.page.send("Page.reload")
        self.page.started()
        self.ask_forth("answer 2 + .", "1236")
        self.page.press("F4")
        self.ask_forth("later 1+ .", "4322")
        self.page.click("#list")
        self.assertIn("мой part.fs", self.page.text("#files tbody"))
        self.page.screenshot("files")

    def test_a_program_from_a_link_reaches_nothing(self):
        self.page.go()
        self.page.pick(self.file("game.fs", "77 constant mine\n"))
        wait_for(self.stored, "the source to be stored")
        self.page.pick(self.file("diary.fs", ".( private)\n"))
        wait_for(lambda: len(self.stored()) == 2, "the source to be stored")
        before = self.stored()
        self.page.go(link_to(b".( visiting ) include /home/user/diary.fs\n", "game.fs"))
        self.expect_terminal("visiting")
        self.expect_terminal("diary.fs")
        self.assertNotIn("private", self.page.evaluate("app.ask('terminal_text')"))
        self.page.screenshot("guest")
        self.assertEqual(self.stored(), before)
        self.page.evaluate("window.notReloaded = true")
        self.page.click("#keep")
        self.page.wait("!window.notReloaded")
        self.page.started()
        self.assertEqual({name: text[:11] for name, text in self.stored().items() if before.get(name) != text},
                         {"game-2.fs": ".( visiting"})

    def test_a_shared_link_carries_its_program(self):
        self.page.go()
        self.page.evaluate("""{ const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File(['6 7 * 100 * .'], 'sum & more.fs'));
            dispatchEvent(new DragEvent('drop', {dataTransfer})); }""")
        self.expect_terminal("4200")
        self.page.click("#share")
        link = self.page.wait("document.querySelector('#link textarea').value")
        self.page.go(link[link.index("#"):])
        self.expect_terminal("4200")
        self.assertFalse(self.page.evaluate("document.getElementById('guest').hidden"))

    def test_bad_links(self):
        self.page.go("#game=nonesuch")
        self.expect_message("no game called nonesuch")
        good = link_to(b"1 2 + .\n" * 50, "a.fs")
        for fragment, cause in [(good[:-6], "damaged"), (good[:-9] + "A" + good[-8:], "damaged"),
                                ("#program=%%%", "damaged"), ("#gmae=rocks", "gmae"),
                                (link_to(bytes(50 << 20), "a.fs"), "over the limit"),
                                (link_to(b"", "../a.fs"), "its name"), ("#lesson=/etc/x", "not a name")]:
            self.assertIn(cause, self.page.evaluate(
                f"import('./link.js').then(({{readLink}}) => readLink({json.dumps(fragment)})).then(() => '', String)"))
        self.page.go(good[:-6])
        self.expect_message("This link cannot be opened: it is damaged")

    def test_bad_files(self):
        self.page.go()
        self.page.pick(self.file("huge.bin", bytes(33 << 20)))
        self.expect_message("huge.bin: the file is over the limit")
        self.page.pick(self.file("broken.zip", b"PK\3\4 and no more"))
        self.page.wait("app.complaints")
        self.assertIn("broken.zip: cannot unzip", str(BROWSER.log))
        self.assertEqual(self.stored(), {})

    def test_full_storage_is_reported_and_the_text_can_be_downloaded(self):
        self.page.go()
        self.page.send("Storage.overrideQuotaForOrigin", origin=SERVER.address, quotaSize=1)
        text = "".join(f"\\ {random.Random(line).randbytes(30).hex()}\n" for line in range(3000))
        self.page.pick(self.file("long.fs", text))
        self.expect_message("storage is full, so long.fs")
        self.page.screenshot("full")
        self.page.evaluate("""[...document.querySelectorAll('#messages div')]
            .find((box) => box.textContent.includes('long.fs')).querySelector('button').click()""")
        self.assertEqual(self.downloaded("long.fs").decode(), text)

    def test_touch_and_a_gamepad(self):
        self.page.resize(390, 760, mobile=True)
        self.page.go(link_to(WATCHER.encode(), "watch.fs"))
        self.page.wait("!document.getElementById('pad').hidden")
        self.page.frames(30)
        fingers = self.page.evaluate("""['#stick', '#buttons :last-child'].map((selector, id) => {
            const {right, top, height} = document.querySelector(selector).getBoundingClientRect();
            return {id, x: right - 10, y: top + height / 2}; })""")
        self.page.send("Input.dispatchTouchEvent", type="touchStart", touchPoints=fingers)
        self.page.frames(10)
        self.page.screenshot("touch")
        self.page.send("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])
        self.ask_forth("seen @ 1000 * leaned @ 0> - .", "4001")
        self.page.evaluate("""{
            const buttons = Array.from({length: 17}, () => ({pressed: false, value: 0}));
            window.pad = {id: 'Test pad', index: 0, connected: true, mapping: 'standard', timestamp: 1, axes: [0, 0, 0, 0], buttons};
            navigator.getGamepads = () => [pad];
            dispatchEvent(Object.assign(new Event('gamepadconnected'), {gamepad: pad})); }""")
        self.page.frames(5)
        self.page.evaluate("pad.buttons[2] = {pressed: true, value: 1}; pad.axes[0] = -1; ++pad.timestamp")
        self.page.frames(10)
        self.ask_forth("seen @ 1000 * leaned @ 0< - .", "1001")

    def test_the_hashes_are_the_native_ones(self):
        self.page.go()
        self.page.pick(*(TRACES / name for name in ("version-1.trace", "probe.asm", "boot.asm")))
        self.expect_message("version-1.trace passed")
        game = self.file("rocks.fs", (ROOT / "assets/games/rocks.fs").read_bytes())
        checks = "".join(f"+300 pad1 press 4\n+200 pad1 release 4\nexpect picture {0:016x}\nexpect sound {0:016x}\n"
                         for _ in range(6))
        self.native("test", "--update", self.file("rocks.trace",
                                                  'forthrex-trace 1\nforth rocks.fs\nready type "needs live start-game\\n"\n' + checks))
        self.page.pick(self.folder / "rocks.trace", game)
        self.expect_message("rocks.trace passed its 12 checks")
        print(self.page.evaluate("document.getElementById('messages').lastChild.firstChild.textContent"))

    def test_a_browser_without_webgl_2_is_told_so(self):
        script = self.page.send("Page.addScriptToEvaluateOnNewDocument",
                                source="HTMLCanvasElement.prototype.getContext = () => null")
        self.addCleanup(self.page.send, "Page.removeScriptToEvaluateOnNewDocument", **script)
        self.page.go()
        self.assertIn("needs WebGL 2", self.page.text("#cover"))
