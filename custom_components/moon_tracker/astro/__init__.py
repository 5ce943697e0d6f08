"""The Moon from 1900 to 2150, in pure functions. It knows no Home Assistant and no clock.

Start at `moment` for one instant, `events` for a range, `outlook` for what comes next, and
`situation` for what is going on and what tonight holds.
"""
