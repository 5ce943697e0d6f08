"""The Moon from 1900 to 2150, in pure functions that use only the standard library.

| To get                                | Call                                    |
|---------------------------------------|-----------------------------------------|
| The Moon at one instant               | `moment.moment`                         |
| The events in a range                 | `events.events`                         |
| The next and previous events          | `events.next_event`, `outlook.outlook`  |
| A night, and what is going on in it   | `nights.tonight`, `situation.situation` |
| When the Moon is within limits        | `windows.windows`                       |
| Eclipses as one place sees them       | `local_eclipses.local_eclipses`         |
| The dates of a lunar calendar         | `lunar_dates.LocalCalendar`             |

Instants are POSIX seconds, and each name ends with its unit. A range includes its start but not
its end. The positions come from series that are fitted to JPL's ephemeris DE423. The errors that
docstrings give are the largest that the tests find against DE421, which ends in 2052.
"""
