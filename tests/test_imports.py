"""Imports run one way: from what Home Assistant loads by name, down to the engine."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter
from importlib.util import resolve_name

import pytest

from scripts.server import INTEGRATION, ROOT

# A part imports only from itself and from the rows above its own.
LAYERS = [
    {"astro", "const", "running_release"},
    {"errors", "localization", "time_text"},
    {"cached_search", "clock", "event_descriptions", "picture", "places"},
    {"queries"},
    {"automation", "coordinator", "flows", "voice"},
    {"card", "entity"},
    {"entities"},
    {"binary_sensor", "calendar", "condition", "image", "llm", "sensor", "trigger"}
    | {"config_flow", "diagnostics", "repairs", "services"},
    {"__init__"},
]
RANKS = {part: rank for rank, parts in enumerate(LAYERS) for part in parts}
PATHS = {
    ".".join(path.relative_to(INTEGRATION).with_suffix("").parts): path
    for path in INTEGRATION.rglob("*.py")
}
OURS = f"custom_components.{INTEGRATION.name}"


def imported(module):
    """Yield the full name of all that a module imports, also late or only for its types."""
    package = f"{OURS}.{module}".rpartition(".")[0]
    for node in ast.walk(ast.parse(PATHS[module].read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            source = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{source}.{alias.name}" for alias in node.names)


def ours(module):
    """Return the keys in PATHS of the modules that a module imports."""
    found = set()
    for name in imported(module):
        if name.startswith(OURS):
            name = name.removeprefix(f"{OURS}.")
            parent = name.rpartition(".")[0]
            guesses = name, f"{name}.__init__", parent, f"{parent}.__init__", "__init__"
            found.add(next(guess for guess in guesses if guess in PATHS))
    return found


def part(module):
    return module.partition(".")[0]


def test_every_part_has_its_layer():
    assert set(map(part, PATHS)) == RANKS.keys()


def test_imports_lead_only_to_lower_layers():
    edges = {(module, other) for module in PATHS for other in ours(module)}
    assert ("coordinator", "places.place") in edges
    assert not {(a, b) for a, b in edges if part(a) != part(b) and RANKS[part(b)] >= RANKS[part(a)]}


def test_no_import_leads_back_to_its_own_module():
    order = list(TopologicalSorter({module: ours(module) for module in PATHS}).static_order())
    assert order.index("astro.search") < order.index("astro.events")


def test_a_start_does_not_import_what_few_homes_use():
    loaded = [f"{OURS}.{name}" for name in sorted(LAYERS[-2] - {"llm"})]
    code = f"import sys, {', '.join(loaded)}; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    late = {"picture.bitmap.maps", "picture.bitmap.canvas", "places.skyline_import.reader"}
    late |= {"queries.actions", "voice.dialogue"}
    assert late <= PATHS.keys()
    assert f"{OURS}.coordinator" in modules
    assert not {f"{OURS}.{name}" for name in late}.intersection(modules)


@pytest.mark.parametrize(("pure", "allowed"), [("astro", set()), ("picture", {"PIL"})])
def test_the_engine_and_the_drawing_do_not_need_home_assistant(pure, allowed):
    modules = {module for module in PATHS if part(module) == pure} - {
        "picture.render_cache",
        "picture.route",
    }
    outside = {name for module in modules for name in imported(module) if OURS not in name}
    assert "math" in set(map(part, outside)) <= sys.stdlib_module_names | allowed
    inside = {other for module in modules for other in ours(module)} - modules
    assert set(map(part, inside)) <= ({"astro", "running_release"} if pure == "picture" else set())
