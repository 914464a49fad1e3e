"""Watches the X server from outside, so that every app is timed alike.

Reads one command a line and answers each with the milliseconds that it took:
  wait   until the popup is focused and its text is on the screen
  open   the same, after Alt+Shift+Space
  decode the same, after Alt+Shift+V
  close  Alt+Shift+Space, until the popup is gone
"""
import ctypes as c
import sys
import time

# The popup's top left corner, where both apps draw text.
TEXT_AREA = (275, 120, 200, 30)


class Image(c.Structure):
    _fields_ = [('width', c.c_int), ('height', c.c_int), ('xoffset', c.c_int), ('format', c.c_int), ('data', c.c_void_p)]


x11, xtest = c.CDLL('libX11.so.6'), c.CDLL('libXtst.so.6')
x11.XOpenDisplay.restype = c.c_void_p
x11.XGetImage.restype = c.POINTER(Image)
display = c.c_void_p(x11.XOpenDisplay(None))
root = c.c_ulong(x11.XDefaultRootWindow(display))


def focus():
    window = c.c_ulong()
    x11.XGetInputFocus(display, c.byref(window), c.byref(c.c_int()))
    return window.value


def shows_text():
    image = x11.XGetImage(display, root, *TEXT_AREA, c.c_ulong(0xFFFFFF), 2)
    pixels = memoryview(c.string_at(image.contents.data, 4 * TEXT_AREA[2] * TEXT_AREA[3])).cast('I')
    x11.XDestroyImage(image)
    return len(set(pixels)) > 8


def press(key):
    names = (b'Alt_L', b'Shift_L', key)
    codes = [x11.XKeysymToKeycode(display, c.c_ulong(x11.XStringToKeysym(name))) & 0xFF for name in names]
    for is_down, order in ((1, codes), (0, codes[::-1])):
        for code in order:
            xtest.XTestFakeKeyEvent(display, code, is_down, c.c_ulong(0))
    x11.XFlush(display)


desktop = focus()
for line in sys.stdin:
    command = line.strip()
    start = time.perf_counter()
    if command != 'wait':
        press(b'v' if command == 'decode' else b'space')
    wanted = command != 'close'
    while (focus() != desktop) != wanted or shows_text() != wanted:
        if time.perf_counter() - start > 60:
            sys.exit(f'No answer to "{command}".')
        time.sleep(0.0005)
    print((time.perf_counter() - start) * 1000, flush=True)
