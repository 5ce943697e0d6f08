# Model-translated. en/answers.yaml explains the format.
interface: it
plurals: { one: "1" }
decimal_point: ","
thousands_separator: "."
between_sentences: " "

clock: { 1: "all'1:{minute}", other: "alle {hour}:{minute}" }
clock_from: { 1: "dall'1:{minute}", other: "dalle {hour}:{minute}" }
# `range` follows a start.
until:
  range: { 1: "all'1:{minute}", other: "alle {hour}:{minute}" }
  1: "fino all'1:{minute}"
  other: "fino alle {hour}:{minute}"
part_of_day: ""
yesterday:
  evening: "ieri sera {clock}"
  night: "ieri sera {clock}"
  other: "ieri {clock}"
today:
  small_hours: "stanotte {clock}"
  morning: "stamattina {clock}"
  afternoon: "oggi {clock}"
  other: "stasera {clock}"
after_midnight: "stanotte {clock}"
tomorrow:
  morning: "domattina {clock}"
  evening: "domani sera {clock}"
  night: "domani sera {clock}"
  other: "domani {clock}"
later: "{date} {clock}"
day: { now: "", yesterday: "ieri", today: "oggi", tomorrow: "domani", other: "{date}" }
night:
  last_night: "la notte scorsa"
  tonight: "stanotte"
  tomorrow: "domani notte"
  weekday: "{date} notte"
  other: "la notte {date:of}"
weekday:
  monday: lunedì
  tuesday: martedì
  wednesday: mercoledì
  thursday: giovedì
  friday: venerdì
  saturday: sabato
  sunday: domenica
date:
  1: { of: "del primo {month}", other: "il primo {month}" }
  8: &elided_date { of: "dell'{day} {month}", other: "l'{day} {month}" }
  11: *elided_date
  other: { of: "del {day} {month}", other: "il {day} {month}" }
with_year: { of: "{date:of} {year}", other: "{date} {year}" }
month:
  1: gennaio
  2: febbraio
  3: marzo
  4: aprile
  5: maggio
  6: giugno
  7: luglio
  8: agosto
  9: settembre
  10: ottobre
  11: novembre
  12: dicembre

minutes: { one: "un minuto", other: "{n} minuti" }
hours: { one: "un'ora", other: "{n} ore" }
days: { one: "un giorno", other: "{n} giorni" }
hours_and_minutes: "{hours} e {minutes}"
degrees: { one: "un grado", other: "{n} gradi" }
arcminutes: "{n} primi d'arco"
km: "{n} chilometri"
miles: "{n} miglia"
# With its preposition, which is elided before a number that begins with a vowel.
percent:
  trace: "per meno dell'1 per cento"
  nearly_all: "per oltre il 99 per cento"
  0: "per meno dell'1 per cento"
  1: &elided { of: "dell'{n} per cento", other: "all'{n} per cento" }
  8: *elided
  11: *elided
  80: *elided
  81: *elided
  82: *elided
  83: *elided
  84: *elided
  85: *elided
  86: *elided
  87: *elided
  88: *elided
  89: *elided
  other: { of: "del {n} per cento", other: "al {n} per cento" }

compass:
  n: "a nord"
  ne: "a nord-est"
  e: "a est"
  se: "a sud-est"
  s: "a sud"
  sw: "a sud-ovest"
  w: "a ovest"
  nw: "a nord-ovest"
height:
  low: "bassa sull'orizzonte, {compass}"
  high: "alta nel cielo, {compass}"
  overhead: "quasi allo zenit"
  other: "in cielo, {compass}"
phase:
  waxing_crescent: "una falce crescente"
  first_quarter: "al primo quarto"
  waxing_gibbous: "gibbosa crescente"
  waning_gibbous: "gibbosa calante"
  last_quarter: "all'ultimo quarto"
  waning_crescent: "una falce calante"
trend: { waxing: "crescente", waning: "calante" }
sign:
  aries: Ariete
  taurus: Toro
  gemini: Gemelli
  cancer: Cancro
  leo: Leone
  virgo: Vergine
  libra: Bilancia
  scorpio: Scorpione
  sagittarius: Sagittario
  capricorn: Capricorno
  aquarius: Acquario
  pisces: Pesci
moon_name:
  wolf: "Luna del lupo"
  snow: "Luna della neve"
  worm: "Luna del verme"
  pink: "Luna rosa"
  flower: "Luna dei fiori"
  strawberry: "Luna delle fragole"
  buck: "Luna del cervo"
  sturgeon: "Luna dello storione"
  corn: "Luna del mais"
  harvest: "Luna del raccolto"
  hunter: "Luna del cacciatore"
  beaver: "Luna del castoro"
  cold: "Luna fredda"
calendar:
  chinese: "nel calendario cinese"
  korean: "nel calendario coreano"
  vietnamese: "nel calendario vietnamita"
  umm_al_qura: "nel calendario islamico"
event:
  new_moon: { next: "la prossima luna nuova", last: "l'ultima luna nuova", other: "la luna nuova" }
  first_quarter: "al primo quarto"
  full_moon: { next: "la prossima luna piena", last: "l'ultima luna piena", other: "la luna piena" }
  last_quarter: "all'ultimo quarto"
  supermoon: { next: "la prossima superluna", last: "l'ultima superluna", other: "una superluna" }
  blue_moon: { next: "la prossima luna blu", last: "l'ultima luna blu", other: "una luna blu" }
  named_moon: { next: "la prossima {name}", last: "l'ultima {name}", other: "la {name}" }
eclipse:
  lunar_eclipse:
    penumbral: "un'eclissi lunare di penombra"
    partial: "un'eclissi parziale di Luna"
    total: "un'eclissi totale di Luna"
  solar_eclipse:
    partial: "un'eclissi parziale di Sole"
    annular: "un'eclissi anulare di Sole"
    total: "un'eclissi totale di Sole"

confirm: "Sì."
deny: "No."
not_then: "Non in quel periodo."
how_long: { future: "Tra {span}.", past: "{span} fa." }
at_place: { local_time: "{name}, ora locale: {answer}", other: "{name}: {answer}" }

phase_answer:
  new_moon:
    past: "{day} era luna nuova."
    future: "{day} sarà luna nuova."
    now: "È luna nuova."
  full_moon:
    past: "{day} la Luna era piena."
    future: "{day} la Luna sarà piena."
    now: "La Luna è piena."
  past: "{day} la Luna era {phase}, illuminata {percent}."
  future: "{day} la Luna sarà {phase}, illuminata {percent}."
  now: "La Luna è {phase}, illuminata {percent}."
trend_answer:
  past: "{day} la Luna era {trend} e illuminata {percent}."
  future: "{day} la Luna sarà {trend} e illuminata {percent}."
  now: "La Luna è {trend} ed è illuminata {percent}."
illumination:
  past: "{day} la Luna era illuminata {percent}, in fase {trend}."
  future: "{day} la Luna sarà illuminata {percent}, in fase {trend}."
  now: "La Luna è illuminata {percent}, in fase {trend}."
age:
  past: "{day} la Luna aveva {span}."
  future: "{day} la Luna avrà {span}."
  now: "La Luna ha {span}."
cycle_day:
  past: "{day} eravamo al giorno {n} del ciclo lunare."
  future: "{day} saremo al giorno {n} del ciclo lunare."
  now: "Siamo al giorno {n} del ciclo lunare."
distance:
  past: "{day} la Luna era a {distance} dalla Terra."
  future: "{day} la Luna sarà a {distance} dalla Terra."
  now: "La Luna è a {distance} dalla Terra."
size:
  past: "{day} la Luna appariva {compared}, con un diametro di {width}."
  future: "{day} la Luna apparirà {compared}, con un diametro di {width}."
  now: "La Luna appare {compared}, con un diametro di {width}."
compared:
  larger: "più grande {percent:of} rispetto alla media"
  smaller: "più piccola {percent:of} rispetto alla media"
  usual: "grande come al solito"
sign_answer:
  past: "{day} la Luna era in {sign}."
  future: "{day} la Luna sarà in {sign}."
  now: "La Luna è in {sign}."
sign_change:
  past: "La Luna è entrata in {sign} {when}."
  then: "Entrerà in {sign} {when}."
  future: "La Luna entrerà in {sign} {when}."
lunar_date:
  past: "{day} la data {calendar} era: {date}."
  future: "{day} la data {calendar} sarà: {date}."
  now: "La data {calendar} è: {date}."
tithi:
  past: "{day} il tithi era {name}."
  future: "{day} il tithi sarà {name}."
  now: "Il tithi è {name}."
no_lunar_date: "Per quel giorno non ho una data {calendar}."

moonrise:
  future: "La Luna sorgerà {when}, {compass}."
  past: "La Luna è sorta {when}."
  next: "La prossima volta sorgerà {when}, {compass}."
  then: "Sorgerà {when}, {compass}."
moonset:
  future: "La Luna tramonterà {when}, {compass}."
  past: "La Luna è tramontata {when}."
  next: "La prossima volta tramonterà {when}, {compass}."
  then: "Tramonterà {when}."
transit:
  past: "La Luna era nel punto più alto {when}, a {degrees} di altezza, {compass}."
  other: "La Luna sarà nel punto più alto {when}, a {degrees} di altezza, {compass}."
appears: "Comparirà {when}, {compass}."
disappears: "Scomparirà {when}, {compass}."
no_moonrise: { past: "{day} la Luna non è sorta.", other: "{day} la Luna non sorge." }
no_moonset: { past: "{day} la Luna non è tramontata.", other: "{day} la Luna non tramonta." }

up:
  past: "{day} la Luna era {place}."
  future: "{day} la Luna sarà {place}."
  now: "La Luna è {place}."
down:
  past: "{day} la Luna era sotto l'orizzonte."
  future: "{day} la Luna sarà sotto l'orizzonte."
  now: "La Luna è sotto l'orizzonte."
hidden:
  past: "{day} la Luna era nascosta da rilievi o tetti."
  future: "{day} la Luna sarà nascosta da rilievi o tetti."
  now: "La Luna è nascosta da rilievi o tetti."
in_glare:
  then:
    past: "Era troppo vicina al Sole per essere visibile."
    other: "Sarà troppo vicina al Sole per essere visibile."
  past: "{day} la Luna era troppo vicina al Sole per essere visibile."
  future: "{day} la Luna sarà troppo vicina al Sole per essere visibile."
  now: "La Luna è troppo vicina al Sole per essere visibile."
maybe_clouds:
  by_day:
    past: "Forse la nascondevano le nuvole o la luce del giorno."
    other: "Potrebbero nasconderla le nuvole o la luce del giorno."
  past: "Forse era coperta da nuvole, alberi o edifici."
  other: "Potrebbe essere coperta da nuvole, alberi o edifici."

down_all_night:
  then: { past: "È rimasta sotto l'orizzonte.", other: "Resterà sotto l'orizzonte." }
  past: "{day} la Luna è rimasta sotto l'orizzonte."
  other: "{day} la Luna resterà sotto l'orizzonte."
hidden_all_night:
  then: { past: "È rimasta nascosta.", other: "Resterà nascosta." }
  past: "{day} la Luna è rimasta nascosta."
  other: "{day} la Luna resterà nascosta."
down_by_now: "Per stanotte la Luna non si vedrà più."
in_sight_tonight:
  appears: "La Luna comparirà {when}, {compass}."
  rises: "La Luna sorgerà {when}, {compass}."
  short: "La Luna si vedrà {compass} {until}."
  long: "La Luna si vedrà {until}, all'inizio {compass}."
  all_night: "La Luna si vedrà per tutta la notte, all'inizio {compass}."
in_sight:
  all_night:
    then: { past: "Era visibile per tutta la notte.", other: "Si vedrà per tutta la notte." }
    past: "{day} la Luna era visibile dalla sera alla mattina, all'inizio {compass}."
    other: "{day} la Luna si vedrà dalla sera alla mattina, all'inizio {compass}."
  then: { past: "Era visibile {start} {until:range}.", other: "Si vedrà {start} {until:range}." }
  past: "{day} la Luna era visibile {start} {until:range}, all'inizio {compass}."
  other: "{day} la Luna si vedrà {start} {until:range}, all'inizio {compass}."
dark:
  now: "Il cielo è buio e senza Luna {until}."
  brief:
    past: "{day} il cielo è stato buio solo {start} {until:range}."
    other: "{day} il cielo sarà buio solo {start} {until:range}."
  past: "{day} il cielo è stato buio e senza Luna {start} {until:range}."
  other: "{day} il cielo sarà buio e senza Luna {start} {until:range}."
not_dark:
  moonlit:
    past: "{day} la Luna ha illuminato il cielo fino al mattino."
    other: "{day} la Luna illuminerà il cielo fino al mattino."
  twilight:
    past: "{day} non ha mai fatto del tutto buio."
    other: "{day} non farà mai del tutto buio."
next_dark: "La prossima occasione di cielo buio sarà {day}, {start} {until:range}."

event_at:
  full_moon: { future: "La Luna sarà piena {when}.", past: "La Luna era piena {when}." }
  first_quarter: &quarter
    past: "La Luna era {event} {when}."
    other: "La Luna sarà {event} {when}."
  last_quarter: *quarter
  perigee: &perigee
    past: "La Luna era nel punto più vicino alla Terra {when}, a {distance}."
    other: "La Luna sarà nel punto più vicino alla Terra {when}, a {distance}."
  apogee: &apogee
    past: "La Luna era nel punto più lontano dalla Terra {when}, a {distance}."
    other: "La Luna sarà nel punto più lontano dalla Terra {when}, a {distance}."
  first_crescent: &crescent
    past: "La prima falce di Luna era visibile {when}."
    other: "La prima falce di Luna si potrà vedere {when}, bassa {compass}."
  supermoon: &rare { future: "Ci sarà {event} {when}.", past: "C'è stata {event} {when}." }
  blue_moon: *rare
  future: "{event} sarà {when}."
  past: "{event} è stata {when}."
next_event:
  first_quarter: &next_quarter
    counted: "La Luna sarà {event} tra {days}, {when}."
    other: "La Luna sarà {event} {when}."
  last_quarter: *next_quarter
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  counted: "{event:next} sarà tra {days}, {when}."
  other: "{event:next} sarà {when}."
last_event:
  first_quarter: *quarter
  last_quarter: *quarter
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  other: "{event:last} è stata {when}."
moon_name_answer:
  supermoon: "È la {name}, ed è anche una superluna."
  blue_moon: "È la {name}, ed è anche una luna blu."
  blue_moon_supermoon: "È la {name}, ed è anche una superluna blu."
  other: "È la {name}."

eclipse_now: "È in corso {eclipse}."
next_eclipse:
  solar_eclipse: "Qui la prossima sarà {eclipse}, che lo coprirà {percent}."
  lunar_eclipse: "La prossima sarà {eclipse}."
visibility:
  whole: "Si vedrà {start} {until:range}."
  part: "Si vedrà in parte {start} {until:range}."
eclipse_seen:
  whole: "Si potrà vedere {eclipse} {start} {until:range}."
  part: "Si potrà vedere in parte {eclipse} {start} {until:range}."
eclipse_unseen:
  now: "È in corso {eclipse}, ma da qui non si vede."
  future: "{day} ci sarà {eclipse}, ma da qui non si vedrà."
  past: "{day} c'è stata {eclipse}, ma da qui non si vedeva."
eclipse_past: "C'è stata {eclipse} {when}."
eclipse_greatest: "L'eclissi raggiungerà il massimo {when}."
totality: "La totalità sarà {start} {until:range}."
stage:
  penumbral: "La Luna è in penombra {until}."
  partial: "La fase parziale dura {until}."
  annular: "L'anello si vede {until}."
  total: "La totalità dura {until}."
stage_ahead:
  partial: "La fase parziale inizia {clock}."
  annular: "L'anello comparirà {clock}."
  total: "La totalità inizia {clock}."
until_set:
  lunar_eclipse: "fino al tramonto della Luna, {clock}"
  solar_eclipse: "fino al tramonto del Sole, {clock}"
next_visible: "La prossima visibile da qui sarà {eclipse}, {day}."
filter: "Non guardare mai il Sole senza un filtro solare."

none_known: "Qui non me ne risultano tra il 1900 e il 2150."
no_such_day: "Questa data non esiste."
out_of_range: "Conosco solo gli anni dal 1900 al 2150."
wrong_clock: "Non posso dirlo, perché la data dell'orologio di sistema è sbagliata."
