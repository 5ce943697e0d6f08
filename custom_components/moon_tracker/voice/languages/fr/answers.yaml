# Model-translated. en/answers.yaml explains the format.
interface: fr
plurals: { one: '[01](\.\d)?' }
decimal_point: ","
thousands_separator: ""
between_sentences: " "

clock: "à {hour}:{minute}"
clock_from: "de {hour}:{minute}"
# `range` follows a start.
until: { range: "à {hour}:{minute}", other: "jusqu'à {hour}:{minute}" }
part_of_day: ""
yesterday:
  evening: "hier soir {clock}"
  night: "hier soir {clock}"
  other: "hier {clock}"
today:
  small_hours: "cette nuit {clock}"
  morning: "ce matin {clock}"
  afternoon: "cet après-midi {clock}"
  other: "ce soir {clock}"
after_midnight: "cette nuit {clock}"
tomorrow:
  morning: "demain matin {clock}"
  evening: "demain soir {clock}"
  night: "demain soir {clock}"
  other: "demain {clock}"
later: "{date} {clock}"
day: { now: "", yesterday: "hier", today: "aujourd'hui", tomorrow: "demain", other: "{date}" }
# `whole` reaches past midnight.
night:
  last_night: "la nuit dernière"
  tonight: "cette nuit"
  tomorrow: { whole: "dans la nuit de demain", other: "demain soir" }
  weekday: { whole: "dans la nuit de {date}", other: "{date} soir" }
  other: "dans la nuit du {date:bare}"
weekday:
  monday: lundi
  tuesday: mardi
  wednesday: mercredi
  thursday: jeudi
  friday: vendredi
  saturday: samedi
  sunday: dimanche
date:
  bare: { 1: "1er {month}", other: "{day} {month}" }
  1: "le 1er {month}"
  other: "le {day} {month}"
with_year: { bare: "{date:bare} {year}", other: "{date} {year}" }
month:
  1: janvier
  2: février
  3: mars
  4: avril
  5: mai
  6: juin
  7: juillet
  8: août
  9: septembre
  10: octobre
  11: novembre
  12: décembre

minutes: { one: "une minute", other: "{n} minutes" }
hours: { one: "une heure", other: "{n} heures" }
days: { 1: "un jour", one: "{n} jour", other: "{n} jours" }
hours_and_minutes: "{hours} et {minutes}"
degrees: { one: "{n} degré", other: "{n} degrés" }
arcminutes: "{n} minutes d'arc"
km: "{n} kilomètres"
miles: "{n} miles"
percent:
  trace: "moins de 1 pour cent"
  nearly_all: "plus de 99 pour cent"
  other: "{n} pour cent"

compass:
  n: "au nord"
  ne: "au nord-est"
  e: "à l'est"
  se: "au sud-est"
  s: "au sud"
  sw: "au sud-ouest"
  w: "à l'ouest"
  nw: "au nord-ouest"
height:
  low: "basse sur l'horizon, {compass}"
  high: "haute dans le ciel, {compass}"
  overhead: "presque au zénith"
  other: "dans le ciel, {compass}"
phase:
  waxing_crescent: "dans son premier croissant"
  first_quarter: "à son premier quartier"
  waxing_gibbous: "gibbeuse croissante"
  waning_gibbous: "gibbeuse décroissante"
  last_quarter: "à son dernier quartier"
  waning_crescent: "dans son dernier croissant"
trend: { waxing: "croissante", waning: "décroissante" }
sign:
  aries: Bélier
  taurus: Taureau
  gemini: Gémeaux
  cancer: Cancer
  leo: Lion
  virgo: Vierge
  libra: Balance
  scorpio: Scorpion
  sagittarius: Sagittaire
  capricorn: Capricorne
  aquarius: Verseau
  pisces: Poissons
moon_name:
  wolf: "Lune du loup"
  snow: "Lune des neiges"
  worm: "Lune des vers"
  pink: "Lune rose"
  flower: "Lune des fleurs"
  strawberry: "Lune des fraises"
  buck: "Lune du cerf"
  sturgeon: "Lune de l'esturgeon"
  corn: "Lune du maïs"
  harvest: "Lune des moissons"
  hunter: "Lune du chasseur"
  beaver: "Lune du castor"
  cold: "Lune froide"
calendar:
  chinese: "dans le calendrier chinois"
  korean: "dans le calendrier coréen"
  vietnamese: "dans le calendrier vietnamien"
  umm_al_qura: "dans le calendrier musulman"
event:
  new_moon:
    next: "la prochaine nouvelle lune"
    last: "la dernière nouvelle lune"
    other: "la nouvelle lune"
  first_quarter: "le premier quartier"
  full_moon:
    next: "la prochaine pleine lune"
    last: "la dernière pleine lune"
    other: "la pleine lune"
  last_quarter: "le dernier quartier"
  supermoon:
    next: "la prochaine super lune"
    last: "la dernière super lune"
    other: "une super lune"
  blue_moon:
    next: "la prochaine lune bleue"
    last: "la dernière lune bleue"
    other: "une lune bleue"
  named_moon: { next: "la prochaine {name}", last: "la dernière {name}", other: "la {name}" }
eclipse:
  lunar_eclipse:
    penumbral: "une éclipse pénombrale de Lune"
    partial: "une éclipse partielle de Lune"
    total: "une éclipse totale de Lune"
  solar_eclipse:
    partial: "une éclipse partielle de Soleil"
    annular: "une éclipse annulaire de Soleil"
    total: "une éclipse totale de Soleil"

confirm: "Oui."
deny: "Non."
not_then: "Pas à ce moment-là."
how_long: { future: "Dans {span}.", past: "Il y a {span}." }
at_place: { local_time: "{name}, en heure locale : {answer}", other: "{name} : {answer}" }

phase_answer:
  new_moon:
    past: "{day}, c'était la nouvelle lune."
    future: "{day}, ce sera la nouvelle lune."
    now: "C'est la nouvelle lune."
  full_moon:
    past: "{day}, la Lune était pleine."
    future: "{day}, la Lune sera pleine."
    now: "La Lune est pleine."
  past: "{day}, la Lune était {phase}, éclairée à {percent}."
  future: "{day}, la Lune sera {phase}, éclairée à {percent}."
  now: "La Lune est {phase}, éclairée à {percent}."
trend_answer:
  past: "{day}, la Lune était {trend} et éclairée à {percent}."
  future: "{day}, la Lune sera {trend} et éclairée à {percent}."
  now: "La Lune est {trend} et éclairée à {percent}."
illumination:
  past: "{day}, la Lune était éclairée à {percent}, en phase {trend}."
  future: "{day}, la Lune sera éclairée à {percent}, en phase {trend}."
  now: "La Lune est éclairée à {percent}, en phase {trend}."
age:
  past: "{day}, la Lune avait {span}."
  future: "{day}, la Lune aura {span}."
  now: "La Lune a {span}."
cycle_day:
  past: "{day}, c'était le jour {n} du cycle lunaire."
  future: "{day}, ce sera le jour {n} du cycle lunaire."
  now: "C'est le jour {n} du cycle lunaire."
distance:
  past: "{day}, la Lune était à {distance} de la Terre."
  future: "{day}, la Lune sera à {distance} de la Terre."
  now: "La Lune est à {distance} de la Terre."
size:
  past: "{day}, la Lune paraissait {compared}, avec un diamètre de {width}."
  future: "{day}, la Lune paraîtra {compared}, avec un diamètre de {width}."
  now: "La Lune paraît {compared}, avec un diamètre de {width}."
compared:
  larger: "{percent} plus grande que la moyenne"
  smaller: "{percent} plus petite que la moyenne"
  usual: "de taille normale"
sign_answer:
  past: "{day}, la Lune était en {sign}."
  future: "{day}, la Lune sera en {sign}."
  now: "La Lune est en {sign}."
sign_change:
  past: "La Lune est entrée en {sign} {when}."
  then: "Elle entrera en {sign} {when}."
  future: "La Lune entrera en {sign} {when}."
lunar_date:
  past: "{day}, la date {calendar} était : {date}."
  future: "{day}, la date {calendar} sera : {date}."
  now: "La date {calendar} est : {date}."
tithi:
  past: "{day}, le tithi était {name}."
  future: "{day}, le tithi sera {name}."
  now: "Le tithi est {name}."
no_lunar_date: "Je n'ai pas de date {calendar} pour ce jour-là."

moonrise:
  future: "La Lune se lèvera {when}, {compass}."
  past: "La Lune s'est levée {when}."
  next: "Elle se lèvera ensuite {when}, {compass}."
  then: "Elle se lèvera {when}, {compass}."
moonset:
  future: "La Lune se couchera {when}, {compass}."
  past: "La Lune s'est couchée {when}."
  next: "Elle se couchera ensuite {when}, {compass}."
  then: "Elle se couchera {when}."
transit:
  past: "La Lune était au plus haut {when}, à {degrees} de hauteur, {compass}."
  other: "La Lune sera au plus haut {when}, à {degrees} de hauteur, {compass}."
appears: "Elle apparaîtra {when}, {compass}."
disappears: "Elle disparaîtra {when}, {compass}."
no_moonrise:
  past: "La Lune ne s'est pas levée {day:whole}."
  other: "La Lune ne se lève pas {day:whole}."
no_moonset:
  past: "La Lune ne s'est pas couchée {day:whole}."
  other: "La Lune ne se couche pas {day:whole}."

up:
  past: "{day}, la Lune était {place}."
  future: "{day}, la Lune sera {place}."
  now: "La Lune est {place}."
down:
  past: "{day}, la Lune était sous l'horizon."
  future: "{day}, la Lune sera sous l'horizon."
  now: "La Lune est sous l'horizon."
hidden:
  past: "{day}, la Lune était cachée par le relief ou les toits."
  future: "{day}, la Lune sera cachée par le relief ou les toits."
  now: "La Lune est cachée par le relief ou les toits."
in_glare:
  then:
    past: "Elle était trop proche du Soleil pour être visible."
    other: "Elle sera trop proche du Soleil pour être visible."
  past: "{day}, la Lune était trop proche du Soleil pour être visible."
  future: "{day}, la Lune sera trop proche du Soleil pour être visible."
  now: "La Lune est trop proche du Soleil pour être visible."
maybe_clouds:
  by_day:
    past: "La lumière du jour ou des nuages l'ont peut-être masquée."
    other: "La lumière du jour ou des nuages peuvent la masquer."
  past: "Des nuages, des arbres ou des bâtiments l'ont peut-être cachée."
  other: "Des nuages, des arbres ou des bâtiments peuvent la cacher."

down_all_night:
  then: { past: "Elle est restée sous l'horizon.", other: "Elle restera sous l'horizon." }
  past: "{day:whole}, la Lune est restée sous l'horizon."
  other: "{day:whole}, la Lune restera sous l'horizon."
hidden_all_night:
  then: { past: "Elle est restée cachée.", other: "Elle restera cachée." }
  past: "{day:whole}, la Lune est restée cachée."
  other: "{day:whole}, la Lune restera cachée."
down_by_now: "La Lune ne sera plus visible cette nuit."
in_sight_tonight:
  appears: "La Lune apparaîtra {when}, {compass}."
  rises: "La Lune se lèvera {when}, {compass}."
  short: "La Lune sera visible {compass} {until}."
  long: "La Lune sera visible {until}, d'abord {compass}."
  all_night: "La Lune sera visible toute la nuit, d'abord {compass}."
in_sight:
  all_night:
    then: { past: "Elle était visible toute la nuit.", other: "Elle sera visible toute la nuit." }
    past: "{day:whole}, la Lune était visible du soir au matin, d'abord {compass}."
    other: "{day:whole}, la Lune sera visible du soir au matin, d'abord {compass}."
  then:
    past: "Elle était visible {start} {until:range}."
    other: "Elle sera visible {start} {until:range}."
  past: "{day:whole}, la Lune était visible {start} {until:range}, d'abord {compass}."
  other: "{day:whole}, la Lune sera visible {start} {until:range}, d'abord {compass}."
dark:
  now: "Le ciel est noir et sans lune {until}."
  brief:
    past: "{day:whole}, le ciel n'a été noir que {start} {until:range}."
    other: "{day:whole}, le ciel ne sera noir que {start} {until:range}."
  past: "{day:whole}, le ciel était noir et sans lune {start} {until:range}."
  other: "{day:whole}, le ciel sera noir et sans lune {start} {until:range}."
not_dark:
  moonlit:
    past: "{day:whole}, la Lune a éclairé le ciel du soir au matin."
    other: "{day:whole}, la Lune éclairera le ciel du soir au matin."
  twilight:
    past: "{day:whole}, il n'a pas fait complètement noir."
    other: "{day:whole}, il ne fera pas complètement noir."
next_dark: "La prochaine occasion d'avoir un ciel noir sera {day:whole}, {start} {until:range}."

event_at:
  full_moon: { future: "La Lune sera pleine {when}.", past: "La Lune était pleine {when}." }
  perigee: &perigee
    past: "La Lune était au plus près de la Terre {when}, à {distance}."
    other: "La Lune sera au plus près de la Terre {when}, à {distance}."
  apogee: &apogee
    past: "La Lune était au plus loin de la Terre {when}, à {distance}."
    other: "La Lune sera au plus loin de la Terre {when}, à {distance}."
  first_crescent: &crescent
    past: "Le jeune croissant est devenu visible {when}."
    other: "Le jeune croissant deviendra visible {when}, bas sur l'horizon, {compass}."
  supermoon: &rare { future: "Il y aura {event} {when}.", past: "Il y a eu {event} {when}." }
  blue_moon: *rare
  future: "{event} aura lieu {when}."
  past: "{event} a eu lieu {when}."
next_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  counted: "{event:next} aura lieu dans {days}, {when}."
  other: "{event:next} aura lieu {when}."
last_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  other: "{event:last} a eu lieu {when}."
moon_name_answer:
  supermoon: "C'est la {name}, et aussi une super lune."
  blue_moon: "C'est la {name}, et aussi une lune bleue."
  blue_moon_supermoon: "C'est la {name}, et aussi une super lune bleue."
  other: "C'est la {name}."

eclipse_now: "{eclipse} est en cours."
next_eclipse:
  solar_eclipse: "Ici, la prochaine sera {eclipse}, qui le masquera à {percent}."
  lunar_eclipse: "La prochaine sera {eclipse}."
visibility:
  whole: "Elle sera visible {start} {until:range}."
  part: "Elle sera en partie visible {start} {until:range}."
eclipse_seen:
  whole: "{eclipse} sera visible {start} {until:range}."
  part: "{eclipse} sera en partie visible {start} {until:range}."
eclipse_unseen:
  now: "{eclipse} est en cours, mais elle n'est pas visible d'ici."
  future: "Il y aura {eclipse} {day}, mais elle ne sera pas visible d'ici."
  past: "Il y a eu {eclipse} {day}, mais elle n'était pas visible d'ici."
eclipse_past: "Il y a eu {eclipse} {when}."
eclipse_greatest: "L'éclipse atteindra son maximum {when}."
totality: "La totalité aura lieu {start} {until:range}."
stage:
  penumbral: "La Lune est dans la pénombre {until}."
  partial: "La phase partielle dure {until}."
  annular: "L'anneau est visible {until}."
  total: "La totalité dure {until}."
stage_ahead:
  partial: "La phase partielle commence {clock}."
  annular: "L'anneau apparaîtra {clock}."
  total: "La totalité commence {clock}."
until_set:
  lunar_eclipse: "jusqu'au coucher de la Lune, {clock}"
  solar_eclipse: "jusqu'au coucher du Soleil, {clock}"
next_visible: "La prochaine visible d'ici sera {eclipse}, {day}."
filter: "Ne regardez jamais le Soleil sans filtre solaire."

none_known: "Je n'en connais pas ici entre 1900 et 2150."
no_such_day: "Cette date n'existe pas."
out_of_range: "Je ne connais que les années 1900 à 2150."
wrong_clock: "Je ne peux pas répondre, car l'horloge du système n'est pas à la bonne date."
