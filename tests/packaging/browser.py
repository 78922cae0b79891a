"""Headless Chromium, driven by the DevTools protocol over a pipe, and a web server on loopback."""
import base64
import fcntl
import functools
import http.server
import json
import os
import select
import shutil
import subprocess
import threading

from support import PATIENCE, picture_path, wait_for

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage",
         "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--mute-audio", "--no-proxy-server",
         "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--remote-debugging-pipe",
         "--disable-extensions", "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,BackForwardCache"]
HELD_KEYS = {"Control": 2, "Shift": 8}
KEY_CODES = {"Enter": 13, "Shift": 16, "Control": 17, "Escape": 27, "PageDown": 34, "End": 35, "ArrowLeft": 37,
             **{f"F{number}": 111 + number for number in range(1, 13)}}
# Drawing without a GPU would take nearly all the time, so it is done only when a test looks.
DRAW_ON_DEMAND = """for (const name of ['clear', 'drawArrays', 'drawArraysInstanced', 'drawElements']) {
  const draw = WebGL2RenderingContext.prototype[name];
  WebGL2RenderingContext.prototype[name] = function(...rest) { if (window.looking) draw.apply(this, rest); };
}"""


class Site(http.server.ThreadingHTTPServer):
    class Handler(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), functools.partial(self.Handler, directory=folder))
        self.address = f"http://127.0.0.1:{self.server_port}"
        threading.Thread(target=self.serve_forever, daemon=True).start()


class Browser:
    def __init__(self, profile, *flags):
        (commands, self.commands), (self.replies, replies) = os.pipe(), os.pipe()

        def connect():
            for number, end in zip((3, 4), [fcntl.fcntl(end, fcntl.F_DUPFD, 5) for end in (commands, replies)]):
                os.dup2(end, number)

        self.process = subprocess.Popen(
            [shutil.which(os.environ.get("CHROMIUM", "chromium")), *FLAGS, *flags, f"--user-data-dir={profile}",
             *(["--no-sandbox"] if os.geteuid() == 0 else []), "about:blank"], preexec_fn=connect, close_fds=False,
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        os.close(commands)
        os.close(replies)
        self.unread, self.count, self.log = b"", 0, []

    def post(self, method, session, **parameters):
        self.count += 1
        command = {"id": self.count, "method": method, "params": parameters, **({"sessionId": session} if session else {})}
        with open(self.commands, "wb", closefd=False) as pipe:
            pipe.write(json.dumps(command).encode() + b"\0")
        return self.count

    def send(self, method, session=None, **parameters):
        number = self.post(method, session, **parameters)
        while (message := self.receive()).get("id") != number:
            if message.get("method") == "Page.javascriptDialogOpening":
                self.post("Page.handleJavaScriptDialog", message["sessionId"], accept=True)
            elif message.get("method") in ("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded"):
                self.log.append(json.dumps(message["params"])[:600])
        if "error" in message:
            raise RuntimeError(f"{method}: {message['error']}")
        return message["result"]

    def receive(self):
        while b"\0" not in self.unread:
            more = select.select([self.replies], [], [], PATIENCE)[0] and os.read(self.replies, 1 << 20)
            assert more, f"Chromium has stopped answering: {self.log}"
            self.unread += more
        message, _, self.unread = self.unread.partition(b"\0")
        return json.loads(message)

    def close(self):
        self.process.terminate()
        self.process.wait()


class Page:
    """The browser's one tab. Opening more costs seconds each."""

    def __init__(self, browser, address):
        self.browser, self.address = browser, address
        tab = wait_for(lambda: [target["targetId"] for target in browser.send("Target.getTargets")["targetInfos"]
                                if target["type"] == "page"], "a tab")[0]
        self.session = browser.send("Target.attachToTarget", flatten=True, targetId=tab)["sessionId"]
        for domain in "Page", "Runtime", "Log":
            self.send(domain + ".enable")
        self.send("Emulation.setFocusEmulationEnabled", enabled=True)
        self.send("Page.addScriptToEvaluateOnNewDocument", source=DRAW_ON_DEMAND)

    def send(self, method, **parameters):
        return self.browser.send(method, self.session, **parameters)

    def leave(self):
        """A second navigation that overtakes the first may never be answered."""
        if self.evaluate("location.href") != "about:blank":
            self.send("Page.navigate", url="about:blank")
            self.wait("location.href === 'about:blank' && document.readyState === 'complete'")

    def forget(self, downloads):
        """Leaves the page, and clears what it has stored."""
        self.leave()
        self.send("Storage.overrideQuotaForOrigin", origin=self.address)
        self.send("Storage.clearDataForOrigin", origin=self.address, storageTypes="indexeddb")
        self.browser.send("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(downloads))
        self.resize(900, 600)
        self.browser.log.clear()

    def resize(self, width, height, mobile=False):
        self.send("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=1, mobile=mobile)
        self.send("Emulation.setTouchEmulationEnabled", enabled=mobile, maxTouchPoints=5)

    def evaluate(self, script):
        reply = self.send("Runtime.evaluate", expression=script, awaitPromise=True, returnByValue=True, userGesture=True)
        assert "exceptionDetails" not in reply, reply
        return reply["result"].get("value")

    def wait(self, script):
        def value():
            try:
                return self.evaluate(script)
            except RuntimeError:  # The page is being replaced.
                return None
        return wait_for(value, lambda: f"{script}: {self.browser.log[-5:]}")

    def go(self, fragment=""):
        """Opens the page afresh, and waits until the app has started or given up."""
        self.leave()
        self.send("Page.navigate", url=f"{self.address}/{fragment}")
        self.started()

    def started(self):
        self.wait("""!window.seen && document.getElementById('cover') && import('./page.js')
                     .then(async (page) => { window.app = await page.running; return window.seen = true; })""")

    def frames(self, count):
        self.evaluate(f"(async () => {{ for (let i = 0; i < {count}; ++i) await new Promise(requestAnimationFrame); }})()")

    def text(self, selector):
        return self.evaluate(f"document.querySelector({selector!r}).textContent")

    def click(self, selector):
        self.evaluate(f"document.querySelector({selector!r}).click()")

    def key_event(self, kind, key, modifiers=0):
        letter = len(key) == 1
        self.send("Input.dispatchKeyEvent", type=kind, key=key, modifiers=modifiers, location=int(key in HELD_KEYS),
                  code="Key" + key.upper() if key.isalpha() and letter else "Digit" + key if key.isdigit()
                  else key + "Left" if key in HELD_KEYS else key,
                  windowsVirtualKeyCode=ord(key.upper()) if letter else KEY_CODES[key])

    def press(self, keys):
        """Such as "Enter" or "Control+s"."""
        keys = keys.split("+")
        for kind, order in ("rawKeyDown", keys), ("keyUp", reversed(keys)):
            for key in order:
                self.key_event(kind, key, sum(HELD_KEYS.get(held, 0) for held in keys))
        self.frames(6)

    def type(self, text):
        for letter in text:
            self.send("Input.dispatchKeyEvent", type="char", text=letter)
        self.frames(2)

    def enter(self, line):
        self.type(line)
        self.press("Enter")

    def pick(self, *paths):
        picker = self.send("Runtime.evaluate", expression="document.getElementById('picker')")["result"]
        self.send("DOM.setFileInputFiles", files=list(map(str, paths)), objectId=picker["objectId"])

    def screenshot(self, name):
        self.evaluate("window.looking = true")
        self.frames(2)
        picture_path("web-" + name).write_bytes(base64.b64decode(self.send("Page.captureScreenshot")["data"]))
        self.evaluate("window.looking = false")
        return picture_path("web-" + name)
