# The phrases of questions. A cue is a meaning that all languages share, such as `rise`.
# A sentence is ours only if each word of the question is somewhere in this file, so the verbs of
# commands and the names of devices belong under `command` alone.
#
# A key is one or more cues, and its value the phrases that stand for them, between commas.
# (one|another) and [optional] are expanded, and stem* takes any ending. Case does not matter, a
# hyphen or an apostrophe is a space, and missing accents are allowed for. Reading from the left,
# the longest phrase wins, and hides the cues of its words. A phrase under two keys has the cues of
# both. The rules in parser/ turn the cues into a question.

# Whether the name of a place changes its ending in a sentence.
names_inflect: false
cues:
  # A question with one of these is left to others, though all its words are ours.
  not_ours: >-
    moon light, moon lights, how long is (a|the|one) (lunar|moon) (cycle|month), how often, go to
    the moon, get to the moon, to the moon and back, (is|was|be|day) on the moon, side of the moon,
    over the moon, how many moons, how (does|do) (a|an) [lunar|solar] eclipse, what are the phases,
    what are the moon phases, set the moon, my (moon|star) sign, honey moon,
    (chinese|lunar|korean|vietnamese|islamic) new year, differen*, affect*, effect*, influenc*,
    cause of, causes, (sleep|sleeping) (worse|badly|less), born, mean, means, meaning, symboli*,
    myth*
  # A sentence is also left to others if it has one of these anywhere, even in a remark.
  command: >-
    turn (on|off), switch, toggle, dim, brighten, activate, deactivate, play, playing, pause, skip,
    add, remind me (to|when it|about|at|on|if), wake, notify, alert, send, text, broadcast,
    announce, create, schedule a, put, buy, order, open, lock, unlock, set (a|an), translate, spell,
    lamp, lamps, bulb, nightlight, scene, script, automation, timer, alarm, reminder, list,
    playlist, song, album, movie, film, the book, sang, sings, wrote, let me know when, and then,
    street, road, pub, restaurant, hotel, café, cafe, shop, car
  # A remark before or after the question may have any words. It stands between commas, or begins
  # with one of these.
  remark: >-
    i, im, we, my, our, because, cause, cos, since, so, for (my|our|the), it s, its, the kids,
    someone, just, that s, there s, to, before i, before we, or (am|is) (i|it|that), he, she, they,
    hey, wow, ugh, (want|wants|wanted) to know, (is|are|was|were) (asking|wondering), asks, asked,
    wondering, tell me, she s, he s, the kids are, about to, planning, trying, thinking, need, got,
    the (dog|cat|baby|kids|tide|neighbours|neighbors)

  # The subject: a question has one of moon, eclipse, dark and lunar_date.
  moon: moon, moons, lunar
  eclipse: eclipse, eclipses, eclipsed
  sun: sun, solar
  # The sky is dark enough to see stars.
  dark: >-
    dark, darkest, darkness, moonless, moon free, stargazing, star gazing, stargaze, milky way, meteor*,
    astrophotography, stars, (no|free of) moonlight,
    without (a|the|any) moon, without moonlight, moon [be] out of the way
  # "Will the Moon spoil the stars?"
  spoil: spoil*, ruin*, interfer*, wash out, drown out, in the way, too bright, be a problem
  # A date in a lunar calendar, and which one.
  lunar_date: >-
    lunar date, (lunar|moon) calendar, lunisolar, lunar month, lunar calendar date
  lunar_date chinese: chinese (calendar|date|lunar|day|month)
  lunar_date korean: korean (calendar|date|lunar|day|month)
  lunar_date vietnamese: vietnamese (calendar|date|lunar|day|month)
  lunar_date umm_al_qura: islamic, hijri, muslim, umm al qura, hijra, arabic (calendar|date)
  lunar_date tithi: tithi, hindu, panchang*

  # The kind of question. Without what, when, how_long, where or why, it wants a yes or a no.
  what: what, whats, which, how, hows
  when: >-
    when, whens, time, times, (what|which) (day|date|night|evening|days|nights|month|year|hour),
    date, dates, how (late|early), timing
  how_long: >-
    how long, how many [more] (days|nights|sleeps|hours|minutes|weeks|months), how soon,
    how much (longer|time|more time), (days|nights|time) (until|till|til|to|left|since), countdown,
    how (far [away|off]|close) (is|are we to|are we from) it (until|till)
  how_long moon full: how (far [away|off]|close) (is|are we to|are we from) [the|a] [next] full moon
  how_long moon new: how (far [away|off]|close) (is|are we to|are we from) [the|a] [next] new moon
  # "How long does it last", which is different from "how long until".
  duration: duration, lasts, it last, going to last, gonna last
  duration eclipse: eclipse last
  duration total: totality last
  where: >-
    where, wheres, whereabouts, direction, which way, how high, position, location, altitude,
    elevation, azimuth, bearing, (what|which) (part|side) of the sky, which (window|side), height,
    (which|what) (point|quarter) of the compass, point (the|my|our), aim
  why: why, how come, reason
  # Words that make a question of a statement.
  whether: >-
    any chance of, is, isn, are, will, does, do, has, have, can, could, if, whether, any, anything,
    am i, should, would, shall, isnt, (am i|are we) (right|correct), is it true, might, must, has
    got
  whether past: was, were, did, wasn, didn, has the moon been
  past: had, happened, occurred, since, missed, miss
  until: until, till, til
  or: or
  not: not, t, no, cant, cannot, dont, isnt, wont, couldnt, didnt, wasnt, invisible, unable, nowhere
  # The Moon seems to be missing.
  gone: gone, missing, disappear*, vanish*, hiding, hidden, what happened to

  # The topic.
  phase: >-
    phase, phases, shape, stage, look like, looks like, looking like, (kind|sort|type) of, looked
    like, state, (what|which) quarter, circle, shaped like
  moon phase: >-
    moonphase, (what|which) moon, how (does|will|did) the moon look, how (is|s) the moon looking
  waxing: >-
    waxing, wax, growing, increasing, (getting|get|growing)
    (bigger|fuller|larger|brighter|fatter|rounder|thicker), filling [up|out], on its way to full, on
    [its|the] way up [to full], building [up], (heading|going|moving) (to|towards|toward) full, on
    the increase
  waning: >-
    waning, wane, shrinking, decreasing, fading, on its way to new, (getting|get|growing)
    (smaller|thinner|dimmer|skinnier|slimmer), on [its|the] way [back] down, (heading|going|moving)
    (to|towards|toward) new, on the decrease, past full
  waxing waning or: >-
    (getting|growing) (bigger|fuller|fatter|larger) or (smaller|thinner|skinnier),
    (getting|growing) (smaller|thinner) or (bigger|fuller|fatter)
  moon waxing waning or: waxing or waning, waning or waxing
  lit: >-
    lit, lit up, illuminat*, percent*, per cent, bright, brightness, brightly, fullness, fraction,
    luminous, luminosity, shiny, glow, glowing, visible portion
  lit what: how full, how much of, how much light, how round, what portion, how much moon is
  lit moon: moonlight, moonlit
  lit moon what: how much moon
  age: old, age
  # The age, as a day of the cycle.
  cycle: cycle, lunation, day number
  cycle moon: (lunar|moon) day, day of the (lunar month|moon), (into|through) the lunar month
  distance: distance, far, distant, further, farther, separat*, gap
  distance what: how close, how near
  # "Is it close?"
  near: close, closer, near, nearer
  km: km, kms, kilomet*, metric
  miles: mile, miles
  nearest: closest, nearest
  nearest moon: perigee
  farthest: farthest, furthest
  farthest moon: apogee
  size: >-
    size, big, bigger, large, larger, huge, diameter, wide, width, arcmin*, enormous, massive,
    angular size, looming, gigantic, giant
  smaller: small, smaller, tiny
  sign: sign, signs, zodiac*, astrolog*, star sign, constellation
  rise: >-
    rise, rises, rising, (come|comes|coming) (up|out), (go|goes|going) up, 
    (clear|clears) the horizon, show up, shows up, pop up, (wake|wakes|waking) up, (get|gets) up,
    (peek|peeks|come|comes|climb|climbs) (over|above), make an appearance, emerge*
  rise past: rose, risen, came (up|out), (come|came) up (yet|already)
  moon rise: moonrise, moonrises, moon rise, moon coming (up|out)
  set: >-
    set, sets, setting, (go|goes|going) down,
    (go|goes|dip|dips|drop|drops|sink|sinks|disappear|disappears) (below|behind|under), go away,
    (go|goes|going) to (bed|sleep), (sink|sinks|sinking), bedtime, (dip|dips|drop|drops) (down|out
    of sight)
  set past: (went|gone) down, already set
  moon set past: moon set (yet|already)
  moon set past whether: has the moon set
  moon set: moonset, moonsets, moon set
  # The Moon's highest point, or the maximum of an eclipse.
  highest: highest, peak, peaks, maximum, max, greatest, culminat*, transit, overhead, meridian
  up: up, out, above the horizon, over the horizon
  down: down, below the horizon, under the horizon
  see: >-
    see, seen, seeing, visible, visibility, spot, spotted, catch, view, viewable, viewing, watch,
    showing, shining, shine, observe, observable, find, glimpse, look at, sight, noticeable, look
    for, make out, observing, photograph
  # A request for a summary.
  overview: >-
    happening, going on, special, interesting, up to, up with, doing, report, update, summary,
    rundown, forecast, overview, briefing, news, unusual, status, info, information, lowdown,
    events, event, worth, exciting, notable, outlook, the deal with, the story with, anything cool,
    what (s|is) new, expect from, in store, situation, scoop, latest on, cool, fun, noteworthy,
    remarkable, highlights, details, facts, stats, all about, should know about, need to know about
  # These ask for a summary only together with a day.
  about: (tell|fill|brief) (me|us) (about|in on|on)
  name: name, named, called, nickname, call, known as
  name moon: which full moon

  full: full, fullest, (all|completely|perfectly|fully|be) round
  moon full: fullmoon
  new: new
  moon new: newmoon, dark moon
  moon first_quarter: (first|1st) quarter
  moon last_quarter: (last|third|3rd|final) quarter
  half: half, quarter, half full
  moon half: halfmoon
  moon crescent: crescent, sliver, banana, fingernail
  # The first sighting of the crescent after new moon.
  sighting: young, sighting, sighted, first (visible|appear|appears|be seen), reappear*
  moon crescent sighting: hilal, young moon, moon sighting
  gibbous: gibbous
  super: super
  moon super: supermoon, supermoons
  blue: blue
  blood: blood, red, turn red, turns red
  moon blood: bloodmoon
  total: total
  total eclipse: totality

  wolf: wolf
  snow: snow
  worm: worm
  pink: pink
  flower: flower
  strawberry: strawberry
  buck: buck
  sturgeon: sturgeon
  corn: corn
  harvest: harvest
  hunter: hunter, hunters
  beaver: beaver
  cold: cold

  aries: aries
  taurus: taurus
  gemini: gemini
  cancer: cancer
  leo: leo
  virgo: virgo
  libra: libra
  scorpio: scorpio, scorpius
  sagittarius: sagittarius
  capricorn: capricorn, capricornus
  aquarius: aquarius
  pisces: pisces

  # The day. `this`, `next` and `last` apply to the week, weekday or month beside them.
  now: now, currently, current, at the moment, at present, this (minute|moment), presently, atm
  today: today, todays
  tonight: tonight, tonights, tonite, overnight
  night: night, nights, evening, evenings, after dark, after (sunset|dusk)
  tomorrow: tomorrow, tomorrows
  yesterday: yesterday, yesterdays
  after_tomorrow: day after tomorrow, night after tomorrow
  before_yesterday: day before yesterday, night before last
  morning: morning
  afternoon: afternoon
  noon: noon, midday
  midnight: midnight
  this: this, this coming
  this week: current week
  this month: current month
  next: next, upcoming, coming, following, again
  last: last, previous, most recent, latest, past, recent, final
  soon: soon, shortly, (next|coming) (few|couple of) (days|nights|weeks), anytime soon, near future
  soon eclipse: eclipse[s] coming [up]
  soon moon full: full moon coming up
  soon moon new: new moon coming up
  soon moon super: (supermoon|super moon) coming up
  weekend: weekend, weekends
  # After a number, these count from today.
  hours: hour, hours
  days: days, day
  week: week, weeks
  month: month, months
  year: year, years
  1 hours: an hour
  1 week: a week
  1 month: a month
  1 year: a year
  2 week: a fortnight, a couple of weeks
  2 days: a couple of days
  ago: ago
  # `at` stands before the number of an hour. `oclock` and `pm` stand after it.
  at: at, around, by
  oclock: o clock, oclock
  oclock morning: am, a m
  pm: pm, p m

  monday: monday, mondays
  tuesday: tuesday, tuesdays
  wednesday: wednesday, wednesdays
  thursday: thursday, thursdays
  friday: friday, fridays
  saturday: saturday, saturdays
  sunday: sunday, sundays
  january: january, jan
  february: february, feb
  march: march
  april: april, apr
  may: may
  june: june
  july: july
  august: august, aug
  september: september, sept, sep
  october: october, oct
  november: november, nov
  december: december, dec
  january 1: new year[s| s] [day]
  february 14: valentine[s| s] [day]
  october 31: halloween
  december 24: christmas eve
  december 25: christmas [day], xmas
  december 31: new year[s| s] eve

  1: one, first
  2: two, second
  3: three, third
  4: four, fourth
  5: five, fifth
  6: six, sixth
  7: seven, seventh
  8: eight, eighth
  9: nine, ninth
  10: ten, tenth
  11: eleven, eleventh
  12: twelve, twelfth
  13: thirteen, thirteenth
  14: fourteen, fourteenth
  15: fifteen, fifteenth
  16: sixteen, sixteenth
  17: seventeen, seventeenth
  18: eighteen, eighteenth
  19: nineteen, nineteenth
  20: twenty, twentieth
  21: twenty (one|first)
  22: twenty (two|second)
  23: twenty (three|third)
  24: twenty (four|fourth)
  25: twenty (five|fifth)
  26: twenty (six|sixth)
  27: twenty (seven|seventh)
  28: twenty (eight|eighth)
  29: twenty (nine|ninth)
  30: thirty, thirtieth
  31: thirty (one|first)

  moon overview: >-
    (moon|lunar) calendar say

  moon blue: >-
    (two|second) full (moon|moons) in (a|one|the same) month

  lunar_date day_15: fifteenth [day] of the lunar month

  lunar_date day_1: first [day] of the lunar month

  moon new when: new moon date

  moon full when: full moon date

  # Words that are allowed but have no meaning. A phrase here also hides a cue: "can" in "can you".
  filler: >-
    (can|could|would|will|do|did) you, (may|can|could) i (ask|know|get|have), would (like|love), any
    (idea|chance|clue), or (something|what|anything|not|so), if you (can|could|would|know|please),
    if you don t mind, if possible, when you (can|get a chance|get a second|have a moment), one more
    (thing|question), good (morning|evening|afternoon|night), by the way, out of
    (curiosity|interest), find out, look up, let (me|us) see, let s see, tell (me|us) again, remind
    (me|us) again, a second, i was (just wondering|wondering|curious), we were wondering, i am, real
    quick, no worries, in the sky, at all, work out, figure out, check out, by any chance, don t
    (know|remember), can t remember, so far, how about, what about, out there, up there, a, an, the,
    of, in, on, to, for, from, with, about, into, as, than, and, but, so, then, that, there, theres,
    here, it, its, s, d, ll, m, re, ve, i, im, we, us, our, me, my, you, your, u, be, been, being,
    going, gonna, go, goes, get, gets, getting, got, due, supposed, expected, able, won, don, doesn,
    couldn, hasn, before, after, during, over, through, between, left, remaining, more, much, many,
    long, away, off, yet, already, still, just, right, exactly, exact, precisely, roughly,
    approximately, approx, actually, really, properly, truly, fully, completely, totally, quite,
    very, pretty, nice, good, best, ideal, great, enough, too, also, even, ever, almost, nearly,
    later, earlier, early, late, sometime, some, all, kind, maybe, perhaps, possibly, possible,
    likely, anyway, anyways, though, well, ok, okay, alright, oh, ah, um, umm, uh, uhh, er, erm,
    hmm, hm, hey, hi, hello, yo, yeah, yes, sorry, excuse, pardon, please, pls, plz, kindly, thanks,
    thank, thx, cheers, ta, mate, buddy, dude, dear, lot, quick, quickly, question, curious,
    curiosity, wonder, wondering, wondered, know, knows, tell, telling, say, says, ask, asking,
    check, checking, give, show, let, lets, remind, help, want, wants, wanted, wanna, need, like,
    love, happen, happens, mind, think, reckon, guess, suppose, listen, forgot, forget, remember,
    sure, idea, btw, assistant, assist, nabu, jarvis, mycroft, alexa, google, siri, computer, home,
    house, place, kids, kid, children, daughter, son, wife, husband, mum, mom, dad, they, people,
    folks, hang on, wait a (sec|second|minute), weird, strange, odd, interest, step outside, said,
    heard, true, correct, sky, skies, horizon, earth, outside, garden, yard, backyard, window, area,
    local, locally, look, looks, looking, looked, appear, appears, appeared, apparent, angular,
    seem, seems, usual, normal, average, compared, degrees, measured, terms, surface, disc, disk,
    face, part, portion, point, amount, level, number, along, located, sitting, traveling,
    travelling, passing, moving, move, moves, enter, enters, entering, change, changes, changing,
    leave, leaves, reach, reaches, hit, hits, fall, falls, land on, occur, occurs, take place, takes
    place, start, starts, starting, begin, begins, beginning, end, ends, ending, finish, finishes,
    become, becomes, come, comes, back, stay, stays, wait, expect, scheduled, another, other, thin,
    tiny little, little, slim, partial, penumbral, annular, traditional, according, calendar, naked
    eye, telescope, photo*, pictures, walk, camping, planning, chance, anywhere, somewhere,
    something, thing, things, dusk, dawn, sunset, sunrise, east, west, north, south, high, low, way,
    round, proper, real, clear, clearly, easily, spotting, watching, observing, conditions, st, nd,
    rd, th, grandad, granddad, grandpa, grandma, gran, granny, nan, nana, mummy, mommy, daddy,
    grandson, granddaughter, grandkids, family, everyone, everybody, someone, anyone, anybody, he,
    she, him, her, his, them, their, those, these, friend, friends, neighbo*, love, honey, darling,
    sweetie, pal, man, bro, sir, madam, boss, extra, especially, particularly, unusually, rather,
    fairly, slightly, bit, somewhat, relatively, technically, officially, basically, generally,
    specifically, definitely, certainly, probably, honestly, seriously, literally, essentially,
    finally, eventually, usually, normally, typically, truthfully, kinda, sorta, ish, thinking,
    thought, believe, bother, bothering, trouble, sorry to, apologies, appreciate*, grateful,
    obliged, kind enough, be so kind, mind telling, inform, explain, describe, confirm, verify,
    calculate, estimate, state, provide, share, read, fetch, grab, pull up, bring up, list all,
    advise, enlighten, answer, interested, keen, dying, hoping, hope, wish, needs, needed, gotta,
    lemme, gimme, dunno, ya, ye, yep, yup, nah, hiya, howdy, greetings, whoa, gosh, goodness,
    blimey, huh, eh, aw, ooh, oi, oy, psst, sec, moment, minute, minutes, random, silly, dumb,
    simple, little question, fast, briefly, camera, lens, tripod, binoculars, shoot, shot, shots,
    picture, capture, fishing, hike, hiking, walking, drive, trip, holiday, vacation, beach, sea,
    lake side, hill, hills, trees, roof, rooftops, porch, patio, balcony, deck, door, outdoors,
    overhead of, above, below, under, behind, beyond, across, towards, toward, within, without,
    since then, throughout, upon, onto, while, once, twice, each, every, both, either, same, only,
    most, more or less, less, least, such, whole, entire, actual, specific, precise, official, big
    one, hour of, soonest, earliest, nearest date, bound, set to, slated, predicted, forecasted,
    projected, meant, planned, arrive*, arriving, return*, turn, turns, turning, turned, becoming,
    became, started, began, begun, ended, finished, entered, changed, moved, switch signs, shift*,
    transition*, cross*, pass, passes, passed, leaving, sit, sits, sat, stand, stands, standing,
    hang, hangs, hanging, lie, lies, located in, placed, positioned, ride, riding, head, heading,
    headed, run, running, reached, reaching, take, takes, taking, took, keep, keeps, remain,
    remains, stick around, hang around, last long, lasting, having, make, makes, made, done, went,
    came, fell, falling, landing on, occurring, gotten, count, counting, use, using, need to, ought,
    worry, care, matter, means of, measure*, unit, units, figure, value, rough, ballpark, scale, out
    of ten, degree, angle, compass, center, centre, planet, ground, world, location here, town,
    city, country, region, part of the world, hemisphere, northern, southern, eastern, western,
    tropical, sidereal, season, tonight then, gorgeous, beautiful, lovely, amazing, stunning,
    decent, better, worse, bad, fine, suitable, perfect, optimal, right one, early on, late at,
    tail, edge, half way, halfway, underway, under way, progress, ongoing, visible from,
    opportunity, possibility, odds, luck, lucky, is it just me [or], am i imagining (it|things)
    [or], shaped
