"""Drops files on a window as a file manager does, by X11's XDND protocol."""
import ctypes
from ctypes import POINTER, Structure, byref, c_char_p, c_int, c_long, c_ulong, c_void_p

from window import wait_for

SELECTION_REQUEST, SELECTION_NOTIFY, CLIENT_MESSAGE = 30, 31, 33
XDND_VERSION = 5


class Event(Structure):
    """Every member of the three events that are used here takes the room of a long."""
    _fields_ = [("type", c_int), ("serial", c_ulong), ("sent", c_int), ("display", c_void_p),
                ("words", c_long * 20)]


def drop(window, *paths):
    x = ctypes.CDLL("libX11.so.6")
    x.XOpenDisplay.restype = c_void_p
    x.XInternAtom.restype = x.XCreateSimpleWindow.restype = x.XDefaultRootWindow.restype = c_ulong
    x.XSendEvent.argtypes = [c_void_p, c_ulong, c_int, c_long, POINTER(Event)]
    x.XChangeProperty.argtypes = [c_void_p, c_ulong, c_ulong, c_ulong, c_int, c_int, c_char_p, c_int]
    display = c_void_p(x.XOpenDisplay(window.env["DISPLAY"].encode()))
    target = int(window.id)
    source = x.XCreateSimpleWindow(display, c_ulong(x.XDefaultRootWindow(display)), 0, 0, 1, 1, 0,
                                   c_ulong(0), c_ulong(0))

    def atom(name):
        return x.XInternAtom(display, name.encode(), 0)

    def send(kind, *words):
        x.XSendEvent(display, target, 0, 0, Event(type=kind, words=words))
        x.XFlush(display)

    def tell(message, *words):
        send(CLIENT_MESSAGE, target, atom(message), 32, source, *words)

    def receive(kind):
        event = Event()
        wait_for(lambda: x.XCheckTypedEvent(display, kind, byref(event)), "the window's answer")
        return event.words

    x.XSetSelectionOwner(display, c_ulong(atom("XdndSelection")), c_ulong(source), c_ulong(0))
    tell("XdndEnter", XDND_VERSION << 24, atom("text/uri-list"))
    tell("XdndPosition", 0, 100 << 16 | 100, 0, atom("XdndActionCopy"))
    receive(CLIENT_MESSAGE)
    tell("XdndDrop")
    _, asker, selection, form, place, time = receive(SELECTION_REQUEST)[:6]
    text = "".join(path.as_uri() + "\r\n" for path in paths).encode()
    x.XChangeProperty(display, asker, place, form, 8, 0, text, len(text))
    send(SELECTION_NOTIFY, asker, selection, form, place, time)
    receive(CLIENT_MESSAGE)
    x.XCloseDisplay(display)
