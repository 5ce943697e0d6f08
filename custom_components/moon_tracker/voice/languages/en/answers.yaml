# The words of answers. A phrase is a text, or a table of forms, which may hold more tables. In
# each table the first form that applies is taken, or else `other`. The comments name the forms that
# the code offers. Most sentences have a tense: `now`, `future` or `past`. The first letter of a
# sentence is made a capital.
#
# A {value} that is itself a phrase can be asked for in any form that you give it: with
# `sign: {leo: {into: "into Leo", other: "in Leo"}}`, write {sign:into}. Use that for grammatical cases.
#
# If an answer needs a phrase that its language lacks, the whole question is left to Assist or an
# LLM. So give a new meaning a new key: in place of a new form, other languages would say `other`.

# The file in translations/ that has the names of lunar months and tithis.
interface: en
# Forms by number: the first pattern that fits it as written, as "1", "21" or "1.5".
plurals: { one: "1" }
decimal_point: "."
thousands_separator: ","
between_sentences: " "

# By hour, 0 to 23, and by part of the day. {hour} counts to 23 and {hour12} to 12.
clock: "at {hour12}:{minute}"
clock_from: "from {hour12}:{minute}"
# Also `today`, and `same_part` where the start has named that part of the day.
until:
  today: { night: "until {hour12}:{minute} tonight", other: "until {hour12}:{minute} {part}" }
  same_part: "until {hour12}:{minute}"
  other: "until {hour12}:{minute} {part}"
# The parts end at 5, 12, 18, 21 and 24 o'clock.
part_of_day:
  small_hours: "in the morning"
  morning: "in the morning"
  afternoon: "in the afternoon"
  evening: "in the evening"
  night: "at night"
# {when}: an instant, by part of the day. {clock} is `clock` or `clock_from`.
yesterday:
  afternoon: "{clock} yesterday afternoon"
  evening: "{clock} yesterday evening"
  night: "{clock} last night"
  other: "{clock} yesterday morning"
today:
  afternoon: "{clock} this afternoon"
  evening: "{clock} this evening"
  night: "{clock} tonight"
  other: "{clock} this morning"
# A time after midnight that is still to come in this night.
after_midnight: "{clock} tonight"
tomorrow:
  afternoon: "{clock} tomorrow afternoon"
  evening: "{clock} tomorrow evening"
  night: "{clock} tomorrow night"
  other: "{clock} tomorrow morning"
later: "{date} {clock} {part}"
# {day}: now, a whole day, or its night. It may also be a {when}.
day: { now: "", yesterday: "yesterday", today: "today", tomorrow: "tomorrow", other: "{date}" }
night:
  last_night: "last night"
  tonight: "tonight"
  tomorrow: "tomorrow night"
  weekday: "{date} night"
  other: "on the night of {date:bare}"
# {date}: one of the next six weekdays, or a date, which has forms by day of the month.
weekday:
  monday: "on Monday"
  tuesday: "on Tuesday"
  wednesday: "on Wednesday"
  thursday: "on Thursday"
  friday: "on Friday"
  saturday: "on Saturday"
  sunday: "on Sunday"
date: { bare: "{month} {day}", other: "on {month} {day}" }
with_year: { bare: "{date:bare}, {year}", other: "{date}, {year}" }
month:
  1: January
  2: February
  3: March
  4: April
  5: May
  6: June
  7: July
  8: August
  9: September
  10: October
  11: November
  12: December

# By the number itself, and by its plural.
minutes: { one: "a minute", other: "{n} minutes" }
hours: { one: "an hour", other: "{n} hours" }
days: { one: "one day", other: "{n} days" }
hours_and_minutes: "{hours} and {minutes}"
degrees: { one: "one degree", other: "{n} degrees" }
arcminutes: "{n} arcminutes"
km: "{n} kilometres"
miles: "{n} miles"
# Also `trace` and `nearly_all`, where 0 or 100 would mislead.
percent: { trace: "less than 1 percent", nearly_all: "over 99 percent", other: "{n} percent" }

compass:
  n: "in the north"
  ne: "in the north-east"
  e: "in the east"
  se: "in the south-east"
  s: "in the south"
  sw: "in the south-west"
  w: "in the west"
  nw: "in the north-west"
# {place}: where in the sky.
height:
  low: "low {compass}"
  high: "high {compass}"
  overhead: "almost overhead"
  other: "{compass}"
phase:
  waxing_crescent: "a waxing crescent"
  first_quarter: "at first quarter"
  waxing_gibbous: "waxing gibbous"
  waning_gibbous: "waning gibbous"
  last_quarter: "at last quarter"
  waning_crescent: "a waning crescent"
trend: { waxing: "waxing", waning: "waning" }
sign:
  aries: Aries
  taurus: Taurus
  gemini: Gemini
  cancer: Cancer
  leo: Leo
  virgo: Virgo
  libra: Libra
  scorpio: Scorpio
  sagittarius: Sagittarius
  capricorn: Capricorn
  aquarius: Aquarius
  pisces: Pisces
moon_name:
  wolf: "Wolf Moon"
  snow: "Snow Moon"
  worm: "Worm Moon"
  pink: "Pink Moon"
  flower: "Flower Moon"
  strawberry: "Strawberry Moon"
  buck: "Buck Moon"
  sturgeon: "Sturgeon Moon"
  corn: "Corn Moon"
  harvest: "Harvest Moon"
  hunter: "Hunter's Moon"
  beaver: "Beaver Moon"
  cold: "Cold Moon"
calendar:
  chinese: "in the Chinese calendar"
  korean: "in the Korean calendar"
  vietnamese: "in the Vietnamese calendar"
  umm_al_qura: "in the Islamic calendar"
event:
  new_moon: { next: "the next new moon", last: "the last new moon", other: "new moon" }
  first_quarter: { next: "the next first quarter", other: "first quarter" }
  full_moon: { next: "the next full moon", last: "the last full moon", other: "the full moon" }
  last_quarter: { next: "the next last quarter", other: "the last quarter" }
  supermoon: { next: "the next supermoon", last: "the last supermoon", other: "a supermoon" }
  blue_moon: { next: "the next blue moon", last: "the last blue moon", other: "a blue moon" }
  named_moon: { next: "the next {name}", last: "the last {name}", other: "the {name}" }
eclipse:
  lunar_eclipse:
    penumbral: "a penumbral lunar eclipse"
    partial: "a partial lunar eclipse"
    total: "a total lunar eclipse"
  solar_eclipse:
    partial: "a partial solar eclipse"
    annular: "an annular solar eclipse"
    total: "a total solar eclipse"

# What an answer may begin with.
confirm: "Yes."
deny: "No."
not_then: "There isn't one then."
how_long: { future: "In {span}.", past: "{span} ago." }
# The form `local_time` is for a place whose time differs from the home's.
at_place: { local_time: "{name}, in local time: {answer}", other: "{name}: {answer}" }

# The Moon's state, by tense. `phase_answer` is also by phase.
phase_answer:
  new_moon: { now: "It's a new moon.", future: "{day} it's a new moon.", past: "{day} it was a new moon." }
  full_moon: { past: "{day} the Moon was full.", other: "{day} the Moon is full." }
  past: "{day} the Moon was {phase}, {percent} lit."
  other: "{day} the Moon is {phase}, {percent} lit."
trend_answer:
  past: "{day} the Moon was {trend}, and {percent} lit."
  other: "{day} the Moon is {trend}, and {percent} lit."
illumination:
  past: "{day} the Moon was {percent} lit, and {trend}."
  other: "{day} the Moon is {percent} lit, and {trend}."
# {span} is minutes, hours or days.
age: { past: "{day} the Moon was {span} old.", other: "{day} the Moon is {span} old." }
cycle_day:
  now: "It's day {n} of the Moon's cycle."
  future: "{day} it's day {n} of the Moon's cycle."
  past: "{day} it was day {n} of the Moon's cycle."
distance:
  past: "{day} the Moon was {distance} away."
  other: "{day} the Moon is {distance} away."
size:
  past: "{day} the Moon looked {compared}, {width} across."
  other: "{day} the Moon looks {compared}, {width} across."
compared:
  larger: "{percent} larger than average"
  smaller: "{percent} smaller than average"
  usual: "its usual size"
sign_answer: { past: "{day} the Moon was in {sign}.", other: "{day} the Moon is in {sign}." }
# Also by `then`, after a sentence about the Moon.
sign_change:
  past: "The Moon entered {sign} {when}."
  then: "It enters {sign} {when}."
  future: "The Moon enters {sign} {when}."
lunar_date:
  past: "{day} the date {calendar} was {date}."
  other: "{day} the date {calendar} is {date}."
tithi: { past: "{day} the tithi was {name}.", other: "{day} the tithi is {name}." }
no_lunar_date: "I have no date {calendar} for that day."

# Rise and set. `next` follows a day without one, and `then` a sentence about the Moon.
moonrise:
  future: "The Moon rises {when}, {compass}."
  past: "The Moon rose {when}."
  next: "It next rises {when}, {compass}."
  then: "It rises {when}, {compass}."
moonset:
  future: "The Moon sets {when}, {compass}."
  past: "The Moon set {when}."
  next: "It next sets {when}, {compass}."
  then: "It sets {when}."
transit:
  past: "The Moon was highest {when}, {degrees} up {compass}."
  other: "The Moon is highest {when}, {degrees} up {compass}."
appears: "It appears {when}, {compass}."
disappears: "It goes out of sight {when}, {compass}."
no_moonrise: { past: "There was no moonrise {day}.", other: "There is no moonrise {day}." }
no_moonset: { past: "There was no moonset {day}.", other: "There is no moonset {day}." }

# Where it is at an instant, by tense. The skyline is the hills and roofs that the user has entered.
up: { past: "{day} the Moon was up, {place}.", other: "{day} the Moon is up, {place}." }
down:
  past: "{day} the Moon was below the horizon."
  other: "{day} the Moon is below the horizon."
hidden:
  past: "{day} the Moon was behind the skyline."
  other: "{day} the Moon is behind the skyline."
# Also by `then`, where the sentence before has named the Moon and the day.
in_glare:
  then: { past: "It was too close to the Sun to be seen.", other: "It is too close to the Sun to be seen." }
  past: "{day} the Moon was too close to the Sun to be seen."
  other: "{day} the Moon is too close to the Sun to be seen."
maybe_clouds:
  by_day: { past: "Daylight or clouds may have hidden it.", other: "Daylight or clouds may hide it." }
  past: "Clouds, trees or buildings may have hidden it."
  other: "Clouds, trees or buildings may hide it."

# A whole night. `then` is as in `in_glare`.
down_all_night:
  then: { past: "It stayed below the horizon.", other: "It stays below the horizon." }
  past: "The Moon stayed below the horizon {day}."
  other: "The Moon stays below the horizon {day}."
hidden_all_night:
  then: { past: "It stayed out of sight.", other: "It stays out of sight." }
  past: "The Moon stayed out of sight {day}."
  other: "The Moon stays out of sight {day}."
down_by_now: "The Moon is gone for the rest of the night."
in_sight_tonight:
  appears: "The Moon appears {when}, {compass}."
  rises: "The Moon rises {when}, {compass}."
  short: "The Moon is {compass} {until}."
  long: "The Moon is up {until}, at first {compass}."
  all_night: "The Moon is up all night, at first {compass}."
# Other nights. {start} is `clock_from`, and {part} its part of the day.
in_sight:
  all_night:
    then: { past: "It was up all night.", other: "It is up all night." }
    past: "{day} the Moon was up all night, at first {compass}."
    other: "{day} the Moon is up all night, at first {compass}."
  then: { past: "It was up {start} {part} {until}.", other: "It is up {start} {part} {until}." }
  past: "{day} the Moon was up {start} {part} {until}, at first {compass}."
  other: "{day} the Moon is up {start} {part} {until}, at first {compass}."
# `brief` is under three hours.
dark:
  now: "The sky is dark and moonless {until}."
  brief:
    past: "{day} the sky was dark only {start} {part} {until}."
    other: "{day} the sky is dark only {start} {part} {until}."
  past: "{day} the sky was dark and moonless {start} {part} {until}."
  other: "{day} the sky is dark and moonless {start} {part} {until}."
not_dark:
  moonlit:
    past: "{day} the Moon lit the sky all night."
    other: "{day} the Moon lights the sky all night."
  twilight:
    past: "{day} it did not get fully dark."
    other: "{day} it does not get fully dark."
next_dark: "The next dark sky is {day}, {start} {part} {until}."

# Events, by kind. {when} is a bare {date} for those that are months away.
event_at:
  full_moon: { future: "The Moon is full {when}.", past: "The Moon was full {when}." }
  perigee: &perigee
    past: "The Moon was closest {when}, at {distance}."
    other: "The Moon is closest {when}, at {distance}."
  apogee: &apogee
    past: "The Moon was farthest {when}, at {distance}."
    other: "The Moon is farthest {when}, at {distance}."
  first_crescent: &crescent
    past: "The young crescent could first be seen {when}."
    other: "The young crescent can first be seen {when}, low {compass}."
  supermoon: &rare { future: "There is {event} {when}.", past: "There was {event} {when}." }
  blue_moon: *rare
  future: "{event} is {when}."
  past: "{event} was {when}."
# Also by `counted`, for an event that is 2 to 60 days away.
next_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  last_quarter: "The Moon is next at last quarter {when}."
  counted: "{event:next} is in {days}, {when}."
  other: "{event:next} is {when}."
last_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  other: "{event:last} was {when}."
# By whether the full moon is also a supermoon or a blue moon.
moon_name_answer:
  supermoon: "It's the {name}, and a supermoon."
  blue_moon: "It's the {name}, and a blue moon."
  blue_moon_supermoon: "It's the {name}, and a blue supermoon."
  other: "It's the {name}."

# Eclipses, by `lunar_eclipse` or `solar_eclipse`. {start} is a {when} with `clock_from`.
eclipse_now: "{eclipse} is under way."
next_eclipse:
  solar_eclipse: "The next one here is {eclipse}, covering {percent} of the Sun."
  lunar_eclipse: "The next one is {eclipse}."
# `whole`, or `part` if its deepest stage is below the horizon.
visibility:
  whole: "You can see it {start} {until}."
  part: "You can see part of it {start} {until}."
eclipse_seen:
  whole: "You can see {eclipse} {start} {until}."
  part: "You can see part of {eclipse} {start} {until}."
eclipse_unseen:
  now: "{eclipse} is under way, but you can't see it from here."
  future: "There is {eclipse} {day}, but you can't see it from here."
  past: "There was {eclipse} {day}, but it wasn't visible from here."
eclipse_past: "There was {eclipse} {when}."
eclipse_greatest: "The eclipse is greatest {when}."
totality: "Totality lasts {start} {until}."
stage:
  penumbral: "The Moon is in the penumbra {until}."
  partial: "The partial phase lasts {until}."
  annular: "The ring lasts {until}."
  total: "Totality lasts {until}."
stage_ahead:
  partial: "The partial phase begins {clock}."
  annular: "The ring appears {clock}."
  total: "Totality begins {clock}."
# In place of {until}.
until_set:
  lunar_eclipse: "until the Moon sets {clock}"
  solar_eclipse: "until the Sun sets {clock}"
next_visible: "The next one you can see is {eclipse} {day}."
filter: "Never look at the Sun without a solar filter."

none_known: "I know of none here between the years 1900 and 2150."
no_such_day: "There is no such date."
out_of_range: "I only know the years from 1900 to 2150."
wrong_clock: "I can't tell, because the system clock has the wrong date."
