# Model-translated. en/answers.yaml explains the format.
interface: nl
plurals: { one: "1" }
decimal_point: ","
thousands_separator: "."
between_sentences: " "

clock: "om {hour}:{minute} uur"
clock_from: "van {hour}:{minute} uur"
until: "tot {hour}:{minute} uur"
part_of_day: ""
yesterday:
  morning: "gisterochtend {clock}"
  afternoon: "gistermiddag {clock}"
  evening: "gisteravond {clock}"
  night: "gisteravond {clock}"
  other: "gisteren {clock}"
today:
  small_hours: "vannacht {clock}"
  morning: "vanochtend {clock}"
  afternoon: "vanmiddag {clock}"
  other: "vanavond {clock}"
after_midnight: "vannacht {clock}"
tomorrow:
  small_hours: "morgenvroeg {clock}"
  morning: "morgenochtend {clock}"
  afternoon: "morgenmiddag {clock}"
  other: "morgenavond {clock}"
later: "{date} {clock}"
day: { now: "op dit moment", yesterday: "gisteren", today: "vandaag", tomorrow: "morgen", other: "{date}" }
night:
  last_night: "afgelopen nacht"
  tonight: "vannacht"
  tomorrow: "morgennacht"
  weekday: "{date}nacht"
  other: "in de nacht van {date:bare}"
weekday:
  monday: "maandag"
  tuesday: "dinsdag"
  wednesday: "woensdag"
  thursday: "donderdag"
  friday: "vrijdag"
  saturday: "zaterdag"
  sunday: "zondag"
date: { bare: "{day} {month}", other: "op {day} {month}" }
with_year: { bare: "{date:bare} {year}", other: "{date} {year}" }
month:
  1: januari
  2: februari
  3: maart
  4: april
  5: mei
  6: juni
  7: juli
  8: augustus
  9: september
  10: oktober
  11: november
  12: december

minutes: { one: "één minuut", other: "{n} minuten" }
hours: { one: "een uur", other: "{n} uur" }
days: { one: "één dag", other: "{n} dagen" }
hours_and_minutes: "{hours} en {minutes}"
degrees: { one: "één graad", other: "{n} graden" }
arcminutes: "{n} boogminuten"
km: "{n} kilometer"
miles: "{n} mijl"
percent: { trace: "minder dan 1 procent", nearly_all: "meer dan 99 procent", other: "{n} procent" }

compass:
  n: "in het noorden"
  ne: "in het noordoosten"
  e: "in het oosten"
  se: "in het zuidoosten"
  s: "in het zuiden"
  sw: "in het zuidwesten"
  w: "in het westen"
  nw: "in het noordwesten"
height:
  low: "laag {compass}"
  high: "hoog {compass}"
  overhead: "bijna recht boven je"
  other: "{compass} aan de hemel"
phase:
  waxing_crescent: "een wassende maansikkel"
  first_quarter: "in het eerste kwartier"
  waxing_gibbous: "een wassende maan"
  waning_gibbous: "een afnemende maan"
  last_quarter: "in het laatste kwartier"
  waning_crescent: "een afnemende maansikkel"
trend:
  waxing: { change: "voller", other: "wassende" }
  waning: { change: "smaller", other: "afnemende" }
sign:
  aries: Ram
  taurus: Stier
  gemini: Tweelingen
  cancer: Kreeft
  leo: Leeuw
  virgo: Maagd
  libra: Weegschaal
  scorpio: Schorpioen
  sagittarius: Boogschutter
  capricorn: Steenbok
  aquarius: Waterman
  pisces: Vissen
moon_name:
  wolf: "Wolfsmaan"
  snow: "Sneeuwmaan"
  worm: "Wormmaan"
  pink: "Roze maan"
  flower: "Bloemenmaan"
  strawberry: "Aardbeienmaan"
  buck: "Bokkenmaan"
  sturgeon: "Steurmaan"
  corn: "Maïsmaan"
  harvest: "Oogstmaan"
  hunter: "Jagersmaan"
  beaver: "Bevermaan"
  cold: "Koude maan"
calendar:
  chinese: "volgens de Chinese kalender"
  korean: "volgens de Koreaanse kalender"
  vietnamese: "volgens de Vietnamese kalender"
  umm_al_qura: "volgens de islamitische kalender"
event:
  new_moon: { next: "de volgende nieuwe maan", last: "de vorige nieuwe maan", other: "nieuwe maan" }
  first_quarter: "eerste kwartier"
  full_moon: { next: "de volgende volle maan", last: "de vorige volle maan", other: "volle maan" }
  last_quarter: "laatste kwartier"
  supermoon: { next: "de volgende supermaan", last: "de vorige supermaan", other: "een supermaan" }
  blue_moon:
    next: "de volgende blauwe maan"
    last: "de vorige blauwe maan"
    other: "een blauwe maan"
  named_moon: { next: "de volgende {name}", last: "de vorige {name}", other: "de {name}" }
eclipse:
  lunar_eclipse:
    penumbral: "een maansverduistering in de bijschaduw"
    partial: "een gedeeltelijke maansverduistering"
    total: "een totale maansverduistering"
  solar_eclipse:
    partial: "een gedeeltelijke zonsverduistering"
    annular: "een ringvormige zonsverduistering"
    total: "een totale zonsverduistering"

confirm: "Ja."
deny: "Nee."
not_then: "Niet in die periode."
how_long: { future: "Nog {span}.", past: "Dat is {span} geleden." }
at_place: { local_time: "{name}, in plaatselijke tijd: {answer}", other: "{name}: {answer}" }

phase_answer:
  new_moon:
    now: "Het is nieuwe maan."
    past: "{day} was het nieuwe maan."
    other: "{day} is het nieuwe maan."
  full_moon:
    now: "Het is volle maan."
    past: "{day} was het volle maan."
    other: "{day} is het volle maan."
  first_quarter: &quarter
    now: "De maan staat {phase} en is voor {percent} verlicht."
    past: "{day} stond de maan {phase} en was ze voor {percent} verlicht."
    other: "{day} staat de maan {phase} en is ze voor {percent} verlicht."
  last_quarter: *quarter
  now: "We hebben nu {phase}, die voor {percent} verlicht is."
  past: "{day} hadden we {phase}, die voor {percent} verlicht was."
  other: "{day} hebben we {phase}, die voor {percent} verlicht is."
trend_answer:
  now: "Het is {trend} maan, en ze is voor {percent} verlicht."
  past: "{day} was het {trend} maan en was ze voor {percent} verlicht."
  other: "{day} is het {trend} maan en is ze voor {percent} verlicht."
illumination:
  now: "De maan is voor {percent} verlicht en wordt {trend:change}."
  past: "{day} was de maan voor {percent} verlicht en werd ze {trend:change}."
  other: "{day} is de maan voor {percent} verlicht en wordt ze {trend:change}."
age:
  now: "De maan is {span} oud."
  past: "{day} was de maan {span} oud."
  other: "{day} is de maan {span} oud."
cycle_day:
  now: "Het is dag {n} van de maancyclus."
  past: "{day} was het dag {n} van de maancyclus."
  other: "{day} is het dag {n} van de maancyclus."
distance:
  now: "De maan staat nu op {distance} afstand."
  past: "{day} stond de maan op {distance} afstand."
  other: "{day} staat de maan op {distance} afstand."
size:
  past: "{day} leek de maan {compared}, met een doorsnede van {width}."
  other: "{day} lijkt de maan {compared}, met een doorsnede van {width}."
compared:
  larger: "{percent} groter dan gemiddeld"
  smaller: "{percent} kleiner dan gemiddeld"
  usual: "even groot als normaal"
sign_answer:
  now: "De maan staat in {sign}."
  past: "{day} stond de maan in {sign}."
  other: "{day} staat de maan in {sign}."
sign_change:
  past: "De maan ging {when} naar {sign}."
  then: "{when} gaat ze naar {sign}."
  future: "De maan gaat {when} naar {sign}."
lunar_date:
  now: "{calendar} is de datum vandaag {date}."
  past: "{calendar} was de datum {day} {date}."
  other: "{calendar} is de datum {day} {date}."
tithi: { past: "{day} was de tithi {name}.", other: "{day} is de tithi {name}." }
no_lunar_date: "Voor die dag heb ik geen datum {calendar}."

moonrise:
  future: "De maan komt {when} op, {compass}."
  past: "De maan kwam {when} op."
  next: "Ze komt {when} weer op, {compass}."
  then: "Ze komt {when} op, {compass}."
moonset:
  future: "De maan gaat {when} onder, {compass}."
  past: "De maan ging {when} onder."
  next: "Ze gaat {when} weer onder, {compass}."
  then: "Ze gaat {when} onder."
transit:
  past: "De maan stond {when} het hoogst, {degrees} boven de horizon {compass}."
  other: "De maan staat {when} het hoogst, {degrees} boven de horizon {compass}."
appears: "Ze komt {when} tevoorschijn, {compass}."
disappears: "Ze verdwijnt {when} uit het zicht, {compass}."
no_moonrise: { past: "{day} kwam de maan niet op.", other: "{day} komt de maan niet op." }
no_moonset: { past: "{day} ging de maan niet onder.", other: "{day} gaat de maan niet onder." }

up:
  now: "De maan staat nu {place}."
  past: "{day} stond de maan {place}."
  other: "{day} staat de maan {place}."
down:
  now: "De maan staat nu onder de horizon."
  past: "{day} stond de maan onder de horizon."
  other: "{day} staat de maan onder de horizon."
hidden:
  now: "De maan zit nu achter heuvels of gebouwen."
  past: "{day} zat de maan achter heuvels of gebouwen."
  other: "{day} zit de maan achter heuvels of gebouwen."
in_glare:
  then:
    past: "Ze stond te dicht bij de zon om zichtbaar te zijn."
    other: "Ze staat te dicht bij de zon om zichtbaar te zijn."
  past: "{day} stond de maan te dicht bij de zon om zichtbaar te zijn."
  other: "{day} staat de maan te dicht bij de zon om zichtbaar te zijn."
maybe_clouds:
  by_day:
    past: "Misschien was het te licht of te bewolkt."
    other: "Misschien is het te licht of te bewolkt."
  past: "Misschien zat ze achter wolken, bomen of gebouwen."
  other: "Misschien zit ze achter wolken, bomen of gebouwen."

down_all_night:
  then: { past: "Ze bleef onder de horizon.", other: "Ze blijft onder de horizon." }
  past: "{day} bleef de maan onder de horizon."
  other: "{day} blijft de maan onder de horizon."
hidden_all_night:
  then: { past: "Ze bleef uit het zicht.", other: "Ze blijft uit het zicht." }
  past: "{day} bleef de maan uit het zicht."
  other: "{day} blijft de maan uit het zicht."
down_by_now: "De rest van de nacht is de maan niet meer te zien."
in_sight_tonight:
  appears: "De maan komt {when} tevoorschijn, {compass}."
  rises: "De maan komt {when} op, {compass}."
  short: "De maan staat {until} {compass}."
  long: "De maan staat {until} aan de hemel, eerst {compass}."
  all_night: "De maan staat de hele nacht aan de hemel, eerst {compass}."
in_sight:
  all_night:
    then:
      past: "Ze stond de hele nacht aan de hemel."
      other: "Ze staat de hele nacht aan de hemel."
    past: "{day} stond de maan de hele tijd aan de hemel, eerst {compass}."
    other: "{day} staat de maan de hele tijd aan de hemel, eerst {compass}."
  then:
    past: "Ze stond {start} {until} aan de hemel."
    other: "Ze staat {start} {until} aan de hemel."
  past: "{day} stond de maan {start} {until} aan de hemel, eerst {compass}."
  other: "{day} staat de maan {start} {until} aan de hemel, eerst {compass}."
dark:
  now: "De hemel is nog {until} donker en maanloos."
  brief:
    past: "{day} was het alleen {start} {until} echt donker."
    other: "{day} is het alleen {start} {until} echt donker."
  past: "{day} was de hemel {start} {until} donker en maanloos."
  other: "{day} is de hemel {start} {until} donker en maanloos."
not_dark:
  moonlit:
    past: "{day} was er de hele tijd maanlicht."
    other: "{day} is er de hele tijd maanlicht."
  twilight:
    past: "{day} werd het niet helemaal donker."
    other: "{day} wordt het niet helemaal donker."
next_dark: "De eerstvolgende keer dat het echt donker wordt is {day}, {start} {until}."

event_at:
  perigee: &perigee
    past: "De maan stond {when} het dichtstbij, op {distance}."
    other: "De maan staat {when} het dichtstbij, op {distance}."
  apogee: &apogee
    past: "De maan stond {when} het verst weg, op {distance}."
    other: "De maan staat {when} het verst weg, op {distance}."
  first_crescent: &crescent
    past: "De jonge maansikkel was {when} voor het eerst te zien."
    other: "De jonge maansikkel is {when} voor het eerst te zien, laag {compass}."
  supermoon: &rare { future: "{when} is er {event}.", past: "{when} was er {event}." }
  blue_moon: *rare
  named_moon: { future: "{event} valt {when}.", past: "{event} viel {when}." }
  future: "Het is {when} {event}."
  past: "Het was {when} {event}."
next_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  first_quarter: &next_quarter
    counted: "Het is over {days} weer {event}, {when}."
    other: "Het is {when} weer {event}."
  last_quarter: *next_quarter
  counted: "{event:next} is over {days}, {when}."
  other: "{event:next} is {when}."
last_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  first_quarter: &last_quarter "Het was {when} voor het laatst {event}."
  last_quarter: *last_quarter
  other: "{event:last} was {when}."
moon_name_answer:
  supermoon: "Ze heet de {name} en is een supermaan."
  blue_moon: "Ze heet de {name} en is een blauwe maan."
  blue_moon_supermoon: "Ze heet de {name} en is een blauwe supermaan."
  other: "Ze heet de {name}."

eclipse_now: "Er is nu {eclipse} aan de gang."
next_eclipse:
  solar_eclipse: "De volgende is hier {eclipse}, waarbij {percent} van de zon bedekt wordt."
  lunar_eclipse: "De volgende is {eclipse}."
visibility:
  whole: "Die is {start} {until} te zien."
  part: "Een deel ervan is {start} {until} te zien."
eclipse_seen:
  whole: "{start} {until} is er {eclipse} te zien."
  part: "{start} {until} is er een deel van {eclipse} te zien."
eclipse_unseen:
  now: "Er is nu {eclipse} aan de gang, maar die is van hieruit niet te zien."
  future: "{day} is er {eclipse}, maar die is van hieruit niet te zien."
  past: "{day} was er {eclipse}, maar die was van hieruit niet te zien."
eclipse_past: "{when} was er {eclipse}."
eclipse_greatest: "De verduistering bereikt {when} haar maximum."
totality: "De totale fase duurt {start} {until}."
stage:
  penumbral: "De maan staat nog {until} in de bijschaduw."
  partial: "De gedeeltelijke fase duurt {until}."
  annular: "De ring is nog {until} te zien."
  total: "De totale fase duurt {until}."
stage_ahead:
  partial: "De gedeeltelijke fase begint {clock}."
  annular: "De ring verschijnt {clock}."
  total: "De totale fase begint {clock}."
until_set:
  lunar_eclipse: "tot maansondergang {clock}"
  solar_eclipse: "tot zonsondergang {clock}"
next_visible: "De volgende kans is {day}, dan is er {eclipse} te zien."
filter: "Kijk nooit zonder zonnefilter naar de zon."

none_known: "Tussen 1900 en 2150 ken ik er hier geen."
no_such_day: "Die datum bestaat niet."
out_of_range: "Ik ken alleen de jaren van 1900 tot 2150."
wrong_clock: "Dat kan ik niet zeggen, want de datum van de systeemklok klopt niet."
