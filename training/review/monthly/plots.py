"""Plots as lists of SVG shapes, for the HTML file and the page to draw.

Each shape takes its colour from the text around it, and none needs colour to be understood.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from callcode.training.review.months import Month

_WIDTH, _HEIGHT = 440, 210
_LEFT, _RIGHT, _TOP, _BOTTOM = 42, 434, 12, 172
_NAMES_END, _ROW_HEIGHT, _LONGEST_NAME = 118, 22, 15
_STEPS = (0.005, 0.01, 0.02, 0.05, 0.1, 0.25)
_MOST_TICKS = 5


class Estimate(NamedTuple):
    share: float
    low: float
    high: float


@dataclass(frozen=True)
class Shape:
    tag: str
    attributes: dict[str, str]
    text: str = ""


@dataclass(frozen=True)
class Plot:
    title: str
    width: int
    height: int
    shapes: list[Shape] = field(default_factory=list)

    def add(self, tag: str, text: str = "", **attributes: float | str) -> None:
        shown = {
            name.strip("_").replace("_", "-"): value if isinstance(value, str) else f"{round(value, 2):g}"
            for name, value in attributes.items()
        }
        self.shapes.append(Shape(tag, shown, text))

    def label(self, x: float, y: float, text: str, anchor: str = "middle") -> None:
        self.add("text", text, x=x, y=y, text_anchor=anchor, font_size=12, fill="currentColor")

    def line(self, x1: float, y1: float, x2: float, y2: float, **style: float | str) -> None:
        self.add("line", "", x1=x1, y1=y1, x2=x2, y2=y2, stroke="currentColor", **style)

    def dot(self, x: float, y: float) -> None:
        self.add("circle", cx=x, cy=y, r=4, fill="currentColor", class_="data")


def _ticks(highest: float) -> list[float]:
    step = next(step for step in _STEPS if min(highest, 1) <= step * _MOST_TICKS)
    return [step * number for number in range(max(math.ceil(round(highest / step, 6)), 1) + 1)]


def _tick_label(share: float) -> str:
    return f"{round(100 * share, 1):g}%"


class _MonthAxes:
    """Draws the grid and the months' names, and places a month and a share on them."""

    def __init__(self, title: str, months: Sequence[Month], highest: float) -> None:
        self.plot, self._months, ticks = Plot(title, _WIDTH, _HEIGHT), months, _ticks(highest)
        self._top, self.slot = ticks[-1], (_RIGHT - _LEFT) / len(months)
        for tick in ticks:
            self.plot.line(_LEFT, self.y(tick), _RIGHT, self.y(tick), opacity=0.2)
            self.plot.label(_LEFT - 6, self.y(tick) + 4, _tick_label(tick), "end")
        for month in months:
            self.plot.label(self.x(month), _BOTTOM + 17, month.short_name)
            if month == months[0] or month.number == 1:
                self.plot.label(self.x(month), _BOTTOM + 32, str(month.year))

    def x(self, month: Month) -> float:
        return _LEFT + self.slot * (self._months.index(month) + 0.5)

    def y(self, share: float) -> float:
        return _BOTTOM - (_BOTTOM - _TOP) * share / self._top

    def mark_missing(self, month: Month) -> None:
        self.plot.label(self.x(month), _BOTTOM - 6, "×")


def bars_by_month(title: str, shares: Mapping[Month, tuple[float, float] | None], line: float) -> Plot | None:
    """An open bar for each month's first share, filled up to its second, and a dashed `line` across."""
    if not (known := [pair[0] for pair in shares.values() if pair]):
        return None
    axes = _MonthAxes(title, list(shares), max(*known, 1.2 * line))
    width = min(0.6 * axes.slot, 36)
    for month, pair in shares.items():
        if pair is None:
            axes.mark_missing(month)
            continue
        for share, fill in zip(pair, ("none", "currentColor"), strict=True):
            place = {"x": axes.x(month) - width / 2, "y": axes.y(share), "height": _BOTTOM - axes.y(share)}
            axes.plot.add("rect", "", **place, width=width, fill=fill, stroke="currentColor", class_="data")
    axes.plot.line(_LEFT, axes.y(line), _RIGHT, axes.y(line), stroke_dasharray="6 4", stroke_width=1.5)
    return axes.plot


def intervals_by_month(title: str, estimates: Mapping[Month, Estimate | None]) -> Plot | None:
    """A dot and its interval for each month. None if no month has one."""
    if not (highs := [estimate.high for estimate in estimates.values() if estimate]):
        return None
    axes = _MonthAxes(title, list(estimates), max(highs))
    for month, estimate in estimates.items():
        if estimate is None:
            axes.mark_missing(month)
            continue
        x = axes.x(month)
        axes.plot.line(x, axes.y(estimate.low), x, axes.y(estimate.high), stroke_width=2, class_="data")
        axes.plot.dot(x, axes.y(estimate.share))
    return axes.plot


def intervals_by_name(title: str, estimates: Mapping[str, Estimate], line: float) -> Plot | None:
    """A row for each name, in the order given, and a dashed `line` down. None if there is no name."""
    if not estimates:
        return None
    bottom, right = _ROW_HEIGHT * len(estimates) + 6, _RIGHT - 16
    plot, ticks = (
        Plot(title, _WIDTH, bottom + 22),
        _ticks(max(line, *(one.high for one in estimates.values()))),
    )

    def x(share: float) -> float:
        return _NAMES_END + (right - _NAMES_END) * share / ticks[-1]

    for tick in ticks:
        plot.line(x(tick), 0, x(tick), bottom, opacity=0.2)
        plot.label(x(tick), bottom + 16, _tick_label(tick))
    plot.line(x(line), 0, x(line), bottom, stroke_dasharray="6 4", stroke_width=1.5)
    for row, (name, estimate) in enumerate(estimates.items()):
        y = _ROW_HEIGHT * (row + 0.6)
        shown = name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 5]}…{name[-4:]}"
        plot.label(_NAMES_END - 10, y + 4, shown, "end")
        plot.line(x(estimate.low), y, x(estimate.high), y, stroke_width=2, class_="data")
        plot.dot(x(estimate.share), y)
    return plot
