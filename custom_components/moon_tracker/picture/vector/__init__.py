"""The picture as SVG."""

from ..globe import Globe
from ..sun import SunView
from ..views import View
from . import light, relief, surface
from .markup import blur, effect
from .sun import sun_layers

_SOFT = effect("soft", blur(4))


def _picture(north_deg: int, definitions: str, layers: str) -> str:
    # A mask and not a clip path, which would let each layer leave a fringe at the limb.
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-504 -504 1008 1008"><defs>'
        f'<mask id="disc"><circle r="500" fill="#fff"/></mask>{definitions}</defs>'
        f'<g mask="url(#disc)"><g transform="rotate({-north_deg})">{layers}</g></g></svg>'
    )


def svg(view: View | SunView) -> str:
    """Return the full picture."""
    if isinstance(view, SunView):
        return _picture(0, "", sun_layers(view))
    globe = Globe(view)
    return _picture(
        view.north_deg,
        _SOFT + light.definitions(view) + surface.definitions(globe) + relief.DEFINITIONS,
        light.sunlight(view, relief.relief(globe))
        + light.eclipse(view)
        + surface.veil(globe)
        + light.glare(view),
    )


def thumbnail(view: View) -> str:
    """Return a light picture, for up to about 60 px, as the card of release 1.0 asks for."""
    layers = light.plain_sunlight(view) + light.eclipse(view) + surface.plain_veil(Globe(view))
    return _picture(
        view.north_deg, effect("blur", blur(11)), f'<g filter="url(#blur)">{layers}</g>'
    )
