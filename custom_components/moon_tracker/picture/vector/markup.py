"""Small pieces of SVG that the layers share."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from ..globe import Matrix, Point, Shade
from ..lighting import Colour


def numbers(values: Iterable[float]) -> str:
    """Write whole numbers as briefly as SVG allows."""
    return " ".join([str(round(value)) for value in values]).replace(" -", "-")


def fraction(value: float) -> str:
    """Write a number from 0 to 1 to two places."""
    return f"{value:.2f}".lstrip("0")


def hexadecimal(colour: Colour) -> str:
    """Write a colour, with its opacity if it has a fourth number."""
    return f"#{bytes(colour).hex()}"


def paint(shade: Shade, part: str = "fill") -> str:
    """Return the attributes that give a shape a shade."""
    opacity = f' opacity="{fraction(shade.opacity)}"' if shade.opacity < 1 else ""
    return f'{part}="{hexadecimal((shade.grey,) * 3)}"{opacity}'


def stops(colours: Iterable[tuple[float, Colour]]) -> str:
    """Return the content of a gradient."""
    return "".join(
        f'<stop offset="{fraction(offset)}" stop-color="{hexadecimal(colour)}"/>'
        for offset, colour in colours
    )


def polygon(points: Sequence[Point]) -> str:
    """Return path data."""
    steps = (n for (x0, y0), (x1, y1) in pairwise(points) for n in (x1 - x0, y1 - y0))
    return f"M{numbers(points[0])}l{numbers(steps)}z"


def stamp(shape: str, matrix: Matrix, opacity: float = 1) -> str:
    """Return a copy of a shape."""
    faded = f' opacity="{fraction(opacity)}"' if opacity < 1 else ""
    return f'<use href="#{shape}" transform="matrix({numbers(matrix)})"{faded}/>'


def effect(name: str, *primitives: str) -> str:
    """Return a filter that covers the disc, and a margin for blurs to draw on."""
    return (
        f'<filter id="{name}" filterUnits="userSpaceOnUse" x="-520" y="-520" width="1040" '
        f'height="1040" color-interpolation-filters="sRGB">{"".join(primitives)}</filter>'
    )


def noise(frequency: float, octaves: int, seed: int) -> str:
    """Return a filter primitive that makes noise, the same in every browser."""
    return (
        f'<feTurbulence type="fractalNoise" baseFrequency="{frequency}" numOctaves="{octaves}" '
        f'seed="{seed}" result="noise"/>'
    )


def roughen(scale: float) -> str:
    """Return a primitive that bends the drawing by the noise."""
    return (
        f'<feDisplacementMap in="SourceGraphic" in2="noise" scale="{scale}" xChannelSelector="R" '
        'yChannelSelector="G" result="bent"/>'
    )


def channel(weights: str, source: str, result: str) -> str:
    """Return a primitive that puts a mix of red, green, blue, alpha and 1 into opaque red.

    Sums on images work on colours multiplied by alpha, so they come out right only when opaque.
    """
    return (
        f'<feColorMatrix in="{source}" values="{weights} 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1" '
        f'result="{result}"/>'
    )


def combine(a: str, b: str, weights: tuple[float, float, float, float], result: str) -> str:
    """Return a primitive that weighs and adds a·b, a, b and 1."""
    terms = "".join(f' k{n}="{weight}"' for n, weight in enumerate(weights, 1) if weight)
    return f'<feComposite in="{a}" in2="{b}" operator="arithmetic"{terms} result="{result}"/>'


def curve(values: Iterable[float], result: str) -> str:
    """Return a primitive that maps the red of the last result through a table."""
    table = " ".join(map(str, values))
    return (
        f'<feComponentTransfer result="{result}"><feFuncR type="table" tableValues="{table}"/>'
        "</feComponentTransfer>"
    )


def blur(deviation: float, source: str = "SourceGraphic", result: str = "blurred") -> str:
    """Return a primitive that blurs."""
    return f'<feGaussianBlur in="{source}" stdDeviation="{deviation}" result="{result}"/>'
