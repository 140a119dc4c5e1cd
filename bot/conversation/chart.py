"""SI and CI over the term, as a PNG.

The picture holds only digits and Latin letters, which Pillow's own font has. Words go in the caption.
"""

import math
from dataclasses import dataclass
from io import BytesIO

from PIL import Image, ImageDraw, ImageFont
from quicktions import Fraction

from bot.conversation.drawing import Drawing
from bot.wording.numbers import digits

WIDTH, HEIGHT = 1000, 700
OVERSAMPLING = 2
"""Pillow does not smooth lines, so the chart is drawn large and then shrunk."""
TOP, BOTTOM, RIGHT, PADDING = 150, 100, 50, 24
INK, GRID, BLUE, ORANGE, SHADE = "#333333", "#e2e2e2", "#0072b2", "#d55e00", "#fbe9dc"

Point = tuple[float, float]


def png(drawing: Drawing) -> bytes:
    image = Image.new("RGB", (WIDTH * OVERSAMPLING, HEIGHT * OVERSAMPLING), "white")
    pen = _Pen(ImageDraw.Draw(image), ImageFont.load_default(28 * OVERSAMPLING))
    money_ticks = _ticks(max(drawing.simple + drawing.compound))
    labels = [digits(tick, 4, drawing.currency) for tick in money_ticks]
    left = 2 * PADDING + max(pen.font.getlength(label) for label in labels) / OVERSAMPLING

    def at(years: float, money: float) -> Point:
        x = left + (WIDTH - RIGHT - left) * years / drawing.years[-1]
        return x, HEIGHT - BOTTOM - (HEIGHT - BOTTOM - TOP) * money / float(money_ticks[-1])

    simple, compound = (list(map(at, drawing.years, line)) for line in (drawing.simple, drawing.compound))
    pen.canvas.polygon(_scaled(simple + compound[::-1]), fill=SHADE)
    for tick, label in zip(money_ticks, labels, strict=True):
        y = at(0, float(tick))[1]
        pen.line([(left, y), (WIDTH - RIGHT, y)], GRID if tick else INK, 2)
        pen.text((left - PADDING / 2, y), label, "rm")
    for tick in _ticks(drawing.years[-1]):
        if tick <= drawing.years[-1]:
            x, y = at(float(tick), 0)
            pen.line([(x, y), (x, y + 8)], INK, 2)
            pen.text((x, y + 16), digits(tick, 4), "mt")
    pen.text(((left + WIDTH - RIGHT) / 2, HEIGHT - PADDING), "T (years)", "ms")
    for row, (points, colour, label) in enumerate(zip((compound, simple), (ORANGE, BLUE), drawing.legend, strict=True)):
        pen.line(points, colour, 6)
        y = 44 + 46 * row
        pen.line([(left, y), (left + 50, y)], colour, 8)
        pen.text((left + 66, y), label, "lm")

    file = BytesIO()
    image.reduce(OVERSAMPLING).save(file, "PNG")
    return file.getvalue()


def _ticks(highest: float) -> list[Fraction]:
    """Round figures from zero to just past the highest, in at most six steps."""
    unit = Fraction(10) ** math.floor(math.log10(highest / 6))
    step = next(unit * times for times in (1, 2, 5, 10) if unit * times * 6 >= highest)
    return [step * count for count in range(math.ceil(highest / step) + 1)]


def _scaled(points: list[Point]) -> list[Point]:
    return [(x * OVERSAMPLING, y * OVERSAMPLING) for x, y in points]


@dataclass(frozen=True, slots=True)
class _Pen:
    canvas: ImageDraw.ImageDraw
    font: ImageFont.FreeTypeFont | ImageFont.ImageFont

    def line(self, points: list[Point], colour: str, width: int) -> None:
        self.canvas.line(_scaled(points), colour, width * OVERSAMPLING, joint="curve")

    def text(self, point: Point, text: str, anchor: str) -> None:
        self.canvas.text(_scaled([point])[0], text, INK, self.font, anchor)
