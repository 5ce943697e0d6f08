# `sentences` are hassil templates: (one|another), [optional]. <name> inserts one of the `rules`.
# <day> stands for each day that the question can be about (see QUESTIONS in answers.py), and
# inserts the rule of that name. The usual day may go unsaid, unless you write <named_day>.
# Write no punctuation, and a space for a hyphen. Accents are made optional for you. A sentence
# must ask one question only, which a test checks.
rules:
  now: "(now|right now|today|at the moment|currently)"
  next: "(next|again)"
  today: "today"
  tonight: "(tonight|this evening)"
  tomorrow: "(tomorrow|tomorrow (morning|evening|night))"
  anytime: "[now|right now|today|tonight|at the moment|currently]"
  tell: "((can|could) you tell me|tell me|do you know)"
  what_is: "(what('s|s| is)|tell me)"
  when: "(when|[at] what time)"
  when_is: "(when('s|s| is)|[at] what time('s| is))"
  what_date: "(when('s|s| is)|(what|which) (day|date) is)"
  until: "how (long [is it]|many [more] days [are there|are left|left]) (until|till|til|to|before)"
  phase: "((moon|lunar) phase|moonphase|phase of the moon|moon's phase)"
  moonrise: "(moonrise|moon rise)"
  moonset: "(moonset|moon set)"
  rise: "(rise|come up|come out|go up)"
  set: "(set|go down)"
  sign: "[zodiac|star|astrological] sign"
  lunar_eclipse: "((lunar|moon) eclipse|eclipse of the moon)"
  solar_eclipse: "((solar|sun) eclipse|eclipse of the sun)"

sentences:
  phase:
    - "[<what_is>] [the] [current] <phase> <day> [please]"
    - "(what|which) phase (is the moon [in]|will the moon be [in]|of the moon (is it|are we in)) <day>"
    - "(what|which) (moon phase|lunar phase|kind of moon) (is it|are we in) <day>"
    - "what (does|will) the moon look like <day>"
    - "<what_is> <named_day>'s <phase>"
    - "<tell> (what phase the moon is [in]|what the <phase> is)"
    - "is the moon (waxing [or waning]|waning [or waxing])"
  is_full:
    - "(is (it|there)|will (it|there) be) [a] full moon <day>"
    - "(is the moon|will the moon be) full <day>"
    - "is <day> (a|the) full moon"
  illumination:
    - "how (full|bright|illuminated) is the moon <anytime>"
    - "(how much|what percent[age]) of the moon is (lit [up]|illuminated|visible|showing) <anytime>"
    - "<what_is> the (moon['s] illumination|illumination of the moon) <anytime>"
  age:
    - "how [many days] old is the moon <anytime>"
    - "<what_is> the (age of the moon|moon['s] age) <anytime>"
    - "how (many days|long) [has it been|is it] since [the] [last] new moon"
  distance:
    - "how (far [away]|close) is the moon [away] [from (us|here|[the] earth)|to [the] earth] <anytime>"
    - "how far is it to the moon <anytime>"
    - "<what_is> the (distance (to|of) the moon|moon['s] distance) <anytime>"
  sign:
    - "[in] (what|which) <sign> is the moon [in] <anytime>"
    - "<what_is> the [current] moon['s] <sign> <anytime>"
  rise:
    - "(<when>|where) (does|will|did) the moon <rise> <day> [please]"
    - "<when_is> the moon (rising|coming (up|out)|going to <rise>) <day>"
    - "<when_is> [the] [next] <moonrise> <day> [please]"
    - "<when_is> <named_day>'s <moonrise>"
    - "(does|will) the moon rise <day>"
    - "[next] <moonrise> [time] <day>"
    - "<when> (does|will) the moon next <rise>"
    - "(<tell> <when>|how long (until|till)) (the moon (rises|comes (up|out))|[the] <moonrise> [is]) <day>"
  set:
    - "(<when>|where) (does|will|did) the moon <set> <day> [please]"
    - "<when_is> the moon (setting|going down|going to <set>) <day>"
    - "<when_is> [the] [next] <moonset> <day> [please]"
    - "<when_is> <named_day>'s <moonset>"
    - "(does|will) the moon set <day>"
    - "[next] <moonset> [time] <day>"
    - "<when> (does|will) the moon next <set>"
    - "(<tell> <when>|how long (until|till)) (the moon (sets|goes down)|[the] <moonset> [is]) <day>"
  position:
    - "(is the moon [still|already]|will the moon be) (up|out|down|above the horizon) [yet] <day>"
    - "(where('s|s| is) the moon|where will the moon be|how high is the moon) [in the sky] <day>"
    - "where can (i|we|you) (see|find) the moon <day>"
    - "(where|which way) ((should|do) (i|we)|to) look (for|to see) the moon <day>"
    - "[in] (which|what) direction is the moon [in] <day>"
    - "has the moon (risen|come up|set|gone down) [yet]"
    - "<tell> (where the moon is|(if|whether) the moon is (up|out))"
  visible:
    - "(is the moon [still|already]|will the moon be) visible [yet] <day>"
    - "(can (i|we|you)|will (i|we) [be able to]) (see|find) the moon <day>"
  full_moon:
    - "(<what_date>|<until>) [the] [next] full moon [please]"
    - "[the] next full moon"
    - "when (will the moon [next] be|is the moon [next]) full [again|next]"
    - "(<tell> when the [next] full moon is|when will the [next] full moon be)"
  new_moon:
    - "(<what_date>|<until>) [the] [next] new moon [please]"
    - "[the] next new moon"
    - "(<tell> when the [next] new moon is|when will the [next] new moon be)"
  eclipse:
    - "(<what_date>|<until>) the [next] <lunar_eclipse> [please]"
    - "[the] next <lunar_eclipse>"
    - "is there (a|an) <lunar_eclipse> (tonight|today|now|right now|soon|coming [up])"
    - "(<tell> when the next <lunar_eclipse> is|when will the next <lunar_eclipse> be)"
  solar_eclipse:
    - "(<what_date>|<until>) the [next] <solar_eclipse> [please]"
    - "[the] next <solar_eclipse>"
    - "is there (a|an) <solar_eclipse> (tonight|today|now|right now|soon|coming [up])"
    - "(<tell> when the next <solar_eclipse> is|when will the next <solar_eclipse> be)"
  any_eclipse:
    - "(<what_date>|<until>) the [next] eclipse [please]"
    - "[the] next eclipse"
    - "is there (a|an) eclipse (tonight|today|now|right now|soon|coming [up])"
    - "(<tell> when the next eclipse is|when will the next eclipse be)"

# A phrase is one text, or a table of forms in which `other` serves for those left out.
words:
  decimal_point: "."
  thousands_separator: ","
  # By hour, 0 to 23. {hour} counts to 23 and {hour12} to 12.
  clock: "at {hour12}:{minute}"
  clock_from: "from {hour12}:{minute}"
  until:
    21: &tonight "until {hour12}:{minute} tonight"
    22: *tonight
    23: *tonight
    other: "until {hour12}:{minute} {part}"
  # The parts end at 5, 12, 18, 21 and 24 o'clock. `yesterday`, `today` and `tomorrow` go by them.
  part_of_day:
    small_hours: "in the morning"
    morning: "in the morning"
    afternoon: "in the afternoon"
    evening: "in the evening"
    night: "at night"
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
  tomorrow:
    afternoon: "{clock} tomorrow afternoon"
    evening: "{clock} tomorrow evening"
    night: "{clock} tomorrow night"
    other: "{clock} tomorrow morning"
  this_week: "on {weekday} {clock} {part}"
  later: "{date} {clock} {part}"
  # By day of the month.
  date: "on {month} {day}"
  with_year: "{date}, {year}"
  weekdays: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
  months: [January, February, March, April, May, June, July, August, September, October, November, December]
  compass:
    n: "in the north"
    ne: "in the north-east"
    e: "in the east"
    se: "in the south-east"
    s: "in the south"
    sw: "in the south-west"
    w: "in the west"
    nw: "in the north-west"
  height: { low: "low", high: "high", overhead: "almost overhead", other: "" }
  # By the number.
  percent: "{percent} percent"
  phase:
    new_moon: "a new moon"
    waxing_crescent: "a waxing crescent"
    first_quarter: "at first quarter"
    waxing_gibbous: "waxing gibbous"
    full_moon: "a full moon"
    waning_gibbous: "waning gibbous"
    last_quarter: "at last quarter"
    waning_crescent: "a waning crescent"
  sign:
    aries: "in Aries"
    taurus: "in Taurus"
    gemini: "in Gemini"
    cancer: "in Cancer"
    leo: "in Leo"
    virgo: "in Virgo"
    libra: "in Libra"
    scorpio: "in Scorpio"
    sagittarius: "in Sagittarius"
    capricorn: "in Capricorn"
    aquarius: "in Aquarius"
    pisces: "in Pisces"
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
  kind: { penumbral: "penumbral", partial: "partial", annular: "annular", total: "total" }

  phase_answer:
    now: "The Moon is {phase}, {percent} lit."
    tonight: "Tonight the Moon is {phase}, {percent} lit."
    tomorrow: "Tomorrow the Moon is {phase}, {percent} lit."
  illumination:
    waxing: "The Moon is {percent} lit, and waxing."
    waning: "The Moon is {percent} lit, and waning."
  # By whole days.
  age: "The Moon is {days} days old."
  distance:
    km: "The Moon is {distance} kilometres away."
    miles: "The Moon is {distance} miles away."
  sign_answer: "The Moon is {sign}."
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
  no_moonrise:
    today: "There is no moonrise today."
    tonight: "There is no moonrise tonight."
    tomorrow: "There is no moonrise tomorrow."
  no_moonset:
    today: "There is no moonset today."
    tonight: "There is no moonset tonight."
    tomorrow: "There is no moonset tomorrow."
  up: "The Moon is up, {place}."
  down:
    now: "The Moon is below the horizon."
    tonight: "The Moon stays below the horizon tonight."
  hidden:
    now: "The Moon is behind the skyline."
    tonight: "The Moon stays out of sight tonight."
  appears:
    then: "It appears {when}, {compass}."
  disappears:
    then: "It goes out of sight {when}, {compass}."
  in_glare: "The Moon is too close to the Sun to be seen."
  in_sight:
    appears: "The Moon appears {when}, {compass}."
    rises: "The Moon rises {when}, {compass}."
    short: "The Moon is {compass} {until}."
    long: "The Moon is up {until}, at first {compass}."
    all_night: "The Moon is up all night, at first {compass}."
  yes_no: { true: "Yes.", false: "No." }
  full_moon:
    soon: "The next full moon is {when}."
    later: "The next full moon is in {days} days, {when}."
    future: "The Moon is full {when}."
    past: "The Moon was full {when}."
  new_moon:
    soon: "The next new moon is {when}."
    later: "The next new moon is in {days} days, {when}."
    past: "New moon was {when}."
  moon_name_answer:
    supermoon: "This is the {name}, and a supermoon."
    blue_moon: "This is the {name}, and a blue moon."
    blue_moon_supermoon: "This is the {name}, and a blue supermoon."
    other: "This is the {name}."
  lunar_eclipse:
    now: "A {kind} lunar eclipse is under way."
    next: "The next lunar eclipse is a {kind} one."
    unseen: "The next lunar eclipse is a {kind} one, {date}."
  solar_eclipse:
    now: "A solar eclipse is under way, and it is {kind} here."
    next: "The next solar eclipse here is {kind}, and covers {percent} of the Sun."
  stage:
    penumbral: "The Moon is in the penumbra {until}."
    partial: "The partial phase lasts {until}."
    annular: "The ring lasts {until}."
    total: "Totality lasts {until}."
  stage_ahead:
    partial: "The partial phase begins {clock}."
    annular: "The ring appears {clock}."
    total: "Totality begins {clock}."
  until_set:
    lunar_eclipse: "until the Moon sets {clock}"
    solar_eclipse: "until the Sun sets {clock}"
  visibility:
    whole: "You can see it {start} {until}."
    part: "You can see part of it {start} {until}."
    none: "It is not visible from here."
  next_visible:
    solar_eclipse: "The next one that you can see is of the Sun, {date}."
    other: "The next one that you can see is {date}."
  no_eclipse: "I know of no more eclipses here before the year 2151."
  filter: "Never look at the Sun without a solar filter."
  wrong_clock: "I can't tell, because the system clock has the wrong date."
