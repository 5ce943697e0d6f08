"""Small pieces of SVG that the layers share."""

from collections.abc import Iterable


def numbers(values: Iterable[float]) -> str:
    """Write whole numbers as briefly as SVG allows."""
    return " ".join([str(round(value)) for value in values]).replace(" -", "-")


def fraction(value: float) -> str:
    """Write a number from 0 to 1 to two places."""
    return f"{value:.2f}".lstrip("0")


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


def curve(table: str, result: str) -> str:
    """Return a primitive that maps the red of the last result through a table."""
    return (
        f'<feComponentTransfer result="{result}"><feFuncR type="table" tableValues="{table}"/>'
        "</feComponentTransfer>"
    )


def blur(deviation: float, source: str = "SourceGraphic", result: str = "blurred") -> str:
    """Return a primitive that blurs."""
    return f'<feGaussianBlur in="{source}" stdDeviation="{deviation}" result="{result}"/>'
