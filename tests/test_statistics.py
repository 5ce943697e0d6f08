"""A value that starts again has a circular mean, or no statistics."""

# The recorder's circular mean is for 0° to 360°. The others wrap at 24 h, 30° and ±180°.
CIRCULAR = ("azimuth", "ecliptic_longitude", "elongation")
OTHER_RANGES = ("right_ascension", "degree_in_sign", "parallactic_angle")
BOUNDED = ("elevation", "declination", "ecliptic_latitude", "parallax", "angular_diameter")


async def test_every_angle_has_the_right_mean_or_none(moon):
    await moon.set_options(classic={"classic_methods": ["almanac", "schmitt", "avr"]})
    await moon.enable_all_entities()
    found = set()
    for state in moon.hass.states.async_all("sensor"):
        if state.attributes.get("unit_of_measurement") in ("°", "h"):
            (name,) = (n for n in (*CIRCULAR, *OTHER_RANGES, *BOUNDED) if n in state.entity_id)
            found.add((name, state.attributes.get("state_class")))
    assert found == {
        *((name, "measurement_angle") for name in CIRCULAR),
        *((name, None) for name in OTHER_RANGES),
        *((name, "measurement") for name in BOUNDED),
    }
