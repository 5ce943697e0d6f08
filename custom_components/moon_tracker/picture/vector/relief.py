"""Craters and mountains. Black is shadow and white is light."""

from collections.abc import Iterator

from ..globe import Globe
from ..relief import CRATER_SHAPES, MOUNTAIN_SHAPE, Lune, craters, mountains, pits
from .markup import numbers, paint, polygon, stamp


def _lune(lune: Lune) -> str:
    from_x, to_x = round(100 * lune.from_x), round(100 * lune.to_x)
    return (
        f'<path d="M0 100A{abs(from_x)} 100 0 0 {int(from_x < 0)} 0-100'
        f'A{abs(to_x)} 100 0 0 {int(to_x > 0)} 0 100" {paint(lune.shade)}/>'
    )


def _shape(name: str, parts: Iterator[str]) -> str:
    """Return a shape that is written a hundred times too large, so as to use whole numbers."""
    return f'<g id="{name}" transform="scale(.01)">{"".join(parts)}</g>'


DEFINITIONS = "".join(_shape(name, map(_lune, lunes)) for name, lunes in CRATER_SHAPES.items())
DEFINITIONS += _shape(
    "m",
    (
        f'<path d="{polygon([(100 * x, 100 * y) for x, y in corners])}" {paint(shade)}/>'
        for corners, shade in MOUNTAIN_SHAPE
    ),
)


def _pits(globe: Globe) -> Iterator[str]:
    for n, (pen, strokes) in enumerate(pits(globe).items()):
        path = "".join(f"M{numbers(start)}l{numbers(extent)}" for start, extent in strokes)
        yield (
            f'<g stroke-width="{pen.width}" stroke-linecap="round" opacity="{pen.opacity}">'
            f'<use href="#p{n}" x="{pen.shift[0]:.1f}" y="{pen.shift[1]:.1f}" stroke="#fff"/>'
            f'<g stroke="#000"><path id="p{n}" d="{path}"/></g></g>'
        )


def relief(globe: Globe) -> str:
    """Return the shadows and the lit slopes."""
    return "".join(
        (
            *(stamp("m", matrix) for matrix in mountains(globe)),
            *(stamp(shape, matrix) for shape, matrix in craters(globe)),
            *_pits(globe),
        )
    )
