"""Watches the X server from outside, so that every app is timed alike.

Reads one command a line and answers each with the milliseconds that it took:
  wait   until the popup is focused and its text is on the screen
  open   the same, after Alt+Shift+Space
  decode the same, after Alt+Shift+V
  answer Alt+Shift+V, until the pane first looks as it does two seconds later
  close  Alt+Shift+Space, until the popup is gone
"""
import ctypes as c
import sys
import time

# The popup's top left corner, where both apps draw text.
TEXT_AREA = (275, 120, 200, 30)
# A band across the lower half of the popup, where the Inspector shows a long answer.
ANSWER_AREA = (275, 480, 700, 40)
ANSWER_SECONDS = 2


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


def pixels_in(area):
    image = x11.XGetImage(display, root, *area, c.c_ulong(0xFFFFFF), 2)
    pixels = c.string_at(image.contents.data, 4 * area[2] * area[3])
    x11.XDestroyImage(image)
    return pixels


def shows_text(area=TEXT_AREA):
    return len(set(memoryview(pixels_in(area)).cast('I'))) > 8


def press(key):
    names = (b'Alt_L', b'Shift_L', key)
    codes = [x11.XKeysymToKeycode(display, c.c_ulong(x11.XStringToKeysym(name))) & 0xFF for name in names]
    for is_down, order in ((1, codes), (0, codes[::-1])):
        for code in order:
            xtest.XTestFakeKeyEvent(display, code, is_down, c.c_ulong(0))
    x11.XFlush(display)


def time_answer():
    first_seen = {}
    start = time.perf_counter()
    press(b'v')
    while time.perf_counter() - start < ANSWER_SECONDS:
        look = pixels_in(ANSWER_AREA)
        first_seen.setdefault(look, time.perf_counter() - start)
        time.sleep(0.002)
    if look in answers or not shows_text(ANSWER_AREA):
        sys.exit('No new answer came on the screen.')
    answers.add(look)
    return first_seen[look]


answers = set()
desktop = focus()
for line in sys.stdin:
    command = line.strip()
    if command == 'answer':
        print(time_answer() * 1000, flush=True)
        continue
    start = time.perf_counter()
    if command != 'wait':
        press(b'v' if command == 'decode' else b'space')
    wanted = command != 'close'
    while (focus() != desktop) != wanted or shows_text() != wanted:
        if time.perf_counter() - start > 60:
            sys.exit(f'No answer to "{command}".')
        time.sleep(0.0005)
    print((time.perf_counter() - start) * 1000, flush=True)
