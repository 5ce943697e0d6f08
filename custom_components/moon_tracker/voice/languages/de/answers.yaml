# Model-translated. en/answers.yaml explains the format.
interface: de
plurals: { one: "1" }
decimal_point: ","
thousands_separator: "."
between_sentences: " "

clock: "um {hour}:{minute} Uhr"
clock_from: "von {hour}:{minute} Uhr"
until: "bis {hour}:{minute} Uhr"
part_of_day: ""
yesterday:
  small_hours: "gestern früh {clock}"
  evening: "gestern Abend {clock}"
  night: "gestern Abend {clock}"
  other: "gestern {clock}"
today:
  small_hours: "heute früh {clock}"
  evening: "heute Abend {clock}"
  night: "heute Abend {clock}"
  other: "heute {clock}"
after_midnight: "heute Nacht {clock}"
tomorrow:
  small_hours: "morgen früh {clock}"
  evening: "morgen Abend {clock}"
  night: "morgen Abend {clock}"
  other: "morgen {clock}"
later: "{date} {clock}"
day: { now: "zurzeit", yesterday: "gestern", today: "heute", tomorrow: "morgen", other: "{date}" }
night:
  last_night: "letzte Nacht"
  tonight: "heute Nacht"
  tomorrow: "morgen Nacht"
  weekday: "{date:bare}nacht"
  other: "in der Nacht vom {date:bare}"
weekday:
  monday: { bare: "Montag", other: "am Montag" }
  tuesday: { bare: "Dienstag", other: "am Dienstag" }
  wednesday: { bare: "Mittwoch", other: "am Mittwoch" }
  thursday: { bare: "Donnerstag", other: "am Donnerstag" }
  friday: { bare: "Freitag", other: "am Freitag" }
  saturday: { bare: "Samstag", other: "am Samstag" }
  sunday: { bare: "Sonntag", other: "am Sonntag" }
date: { bare: "{day}. {month}", other: "am {day}. {month}" }
with_year: { bare: "{date:bare} {year}", other: "{date} {year}" }
month:
  1: Januar
  2: Februar
  3: März
  4: April
  5: Mai
  6: Juni
  7: Juli
  8: August
  9: September
  10: Oktober
  11: November
  12: Dezember

minutes: { one: "eine Minute", other: "{n} Minuten" }
hours: { one: "eine Stunde", other: "{n} Stunden" }
days:
  one: "einen Tag"
  other: { dative: "{n} Tagen", other: "{n} Tage" }
hours_and_minutes: "{hours} und {minutes}"
degrees: { one: "ein Grad", other: "{n} Grad" }
arcminutes: "{n} Bogenminuten"
km: "{n} Kilometer"
miles: "{n} Meilen"
# In the dative, after "zu".
percent:
  trace: "weniger als einem Prozent"
  nearly_all: "über 99 Prozent"
  one: "einem Prozent"
  other: "{n} Prozent"

compass:
  n: "im Norden"
  ne: "im Nordosten"
  e: "im Osten"
  se: "im Südosten"
  s: "im Süden"
  sw: "im Südwesten"
  w: "im Westen"
  nw: "im Nordwesten"
height:
  low: "tief {compass}"
  high: "hoch {compass}"
  overhead: "fast senkrecht über dir"
  other: "{compass} am Himmel"
phase:
  waxing_crescent: "einen zunehmenden Sichelmond"
  first_quarter: "einen zunehmenden Halbmond"
  waxing_gibbous: "einen zunehmenden Dreiviertelmond"
  waning_gibbous: "einen abnehmenden Dreiviertelmond"
  last_quarter: "einen abnehmenden Halbmond"
  waning_crescent: "einen abnehmenden Sichelmond"
trend: { waxing: "zu", waning: "ab" }
sign:
  aries: { into: "in den Widder", other: "im Widder" }
  taurus: { into: "in den Stier", other: "im Stier" }
  gemini: { into: "in die Zwillinge", other: "in den Zwillingen" }
  cancer: { into: "in den Krebs", other: "im Krebs" }
  leo: { into: "in den Löwen", other: "im Löwen" }
  virgo: { into: "in die Jungfrau", other: "in der Jungfrau" }
  libra: { into: "in die Waage", other: "in der Waage" }
  scorpio: { into: "in den Skorpion", other: "im Skorpion" }
  sagittarius: { into: "in den Schützen", other: "im Schützen" }
  capricorn: { into: "in den Steinbock", other: "im Steinbock" }
  aquarius: { into: "in den Wassermann", other: "im Wassermann" }
  pisces: { into: "in die Fische", other: "in den Fischen" }
moon_name:
  wolf: "Wolfsmond"
  snow: "Schneemond"
  worm: "Wurmmond"
  pink: "Rosa Mond"
  flower: "Blumenmond"
  strawberry: "Erdbeermond"
  buck: "Bockmond"
  sturgeon: "Störmond"
  corn: "Maismond"
  harvest: "Erntemond"
  hunter: "Jägermond"
  beaver: "Bibermond"
  cold: { weak: "Kalte Mond", other: "Kalter Mond" }
calendar:
  chinese: "im chinesischen Kalender"
  korean: "im koreanischen Kalender"
  vietnamese: "im vietnamesischen Kalender"
  umm_al_qura: "im islamischen Kalender"
event:
  new_moon: { next: "der nächste Neumond", last: "der letzte Neumond", other: "Neumond" }
  first_quarter:
    next: "der nächste zunehmende Halbmond"
    last: "der letzte zunehmende Halbmond"
    other: "zunehmender Halbmond"
  full_moon: { next: "der nächste Vollmond", last: "der letzte Vollmond", other: "Vollmond" }
  last_quarter:
    next: "der nächste abnehmende Halbmond"
    last: "der letzte abnehmende Halbmond"
    other: "abnehmender Halbmond"
  supermoon: { next: "der nächste Supermond", last: "der letzte Supermond", other: "einen Supermond" }
  blue_moon:
    next: "der nächste Blaue Mond"
    last: "der letzte Blaue Mond"
    other: "einen Blauen Mond"
  named_moon:
    next: "der nächste {name:weak}"
    last: "der letzte {name:weak}"
    other: "der {name:weak}"
eclipse:
  lunar_eclipse:
    penumbral: "eine Halbschatten-Mondfinsternis"
    partial: "eine partielle Mondfinsternis"
    total: "eine totale Mondfinsternis"
  solar_eclipse:
    partial: "eine partielle Sonnenfinsternis"
    annular: "eine ringförmige Sonnenfinsternis"
    total: "eine totale Sonnenfinsternis"

confirm: "Ja."
deny: "Nein."
not_then: "In diesem Zeitraum nicht."
how_long: { future: "Noch {span}.", past: "Das ist {span} her." }
at_place: { local_time: "{name}, in Ortszeit: {answer}", other: "{name}: {answer}" }

phase_answer:
  new_moon: { now: "Es ist Neumond.", past: "{day} war Neumond.", other: "{day} ist Neumond." }
  full_moon: { now: "Es ist Vollmond.", past: "{day} war Vollmond.", other: "{day} ist Vollmond." }
  now: "Wir haben gerade {phase}, der zu {percent} beleuchtet ist."
  past: "{day} hatten wir {phase}, der zu {percent} beleuchtet war."
  other: "{day} haben wir {phase}, der zu {percent} beleuchtet ist."
trend_answer:
  now: "Der Mond nimmt {trend} und ist zu {percent} beleuchtet."
  past: "{day} nahm der Mond {trend} und war zu {percent} beleuchtet."
  other: "{day} nimmt der Mond {trend} und ist zu {percent} beleuchtet."
illumination:
  now: "Der Mond ist zu {percent} beleuchtet und nimmt {trend}."
  past: "{day} war der Mond zu {percent} beleuchtet und nahm {trend}."
  other: "{day} ist der Mond zu {percent} beleuchtet und nimmt {trend}."
age:
  now: "Der Mond ist {span} alt."
  past: "{day} war der Mond {span} alt."
  other: "{day} ist der Mond {span} alt."
cycle_day:
  now: "Heute ist Tag {n} des Mondzyklus."
  past: "{day} war Tag {n} des Mondzyklus."
  other: "{day} ist Tag {n} des Mondzyklus."
distance:
  now: "Der Mond ist gerade {distance} entfernt."
  past: "{day} war der Mond {distance} entfernt."
  other: "{day} ist der Mond {distance} entfernt."
size:
  past: "{day} wirkte der Mond {compared}, bei {width} Durchmesser."
  other: "{day} wirkt der Mond {compared}, bei {width} Durchmesser."
compared:
  larger: "{percent} größer als im Durchschnitt"
  smaller: "{percent} kleiner als im Durchschnitt"
  usual: "so groß wie üblich"
sign_answer:
  now: "Der Mond steht {sign}."
  past: "{day} stand der Mond {sign}."
  other: "{day} steht der Mond {sign}."
sign_change:
  past: "Der Mond ist {when} {sign:into} gewechselt."
  then: "{when} wechselt er {sign:into}."
  future: "Der Mond wechselt {when} {sign:into}."
lunar_date:
  now: "Heute ist der {date} {calendar}."
  past: "{day} war der {date} {calendar}."
  other: "{day} ist der {date} {calendar}."
tithi: { past: "{day} war die Tithi {name}.", other: "{day} ist die Tithi {name}." }
no_lunar_date: "Für diesen Tag habe ich kein Datum {calendar}."

moonrise:
  future: "Der Mond geht {when} {compass} auf."
  past: "Der Mond ist {when} aufgegangen."
  next: "Das nächste Mal geht er {when} {compass} auf."
  then: "Er geht {when} {compass} auf."
moonset:
  future: "Der Mond geht {when} {compass} unter."
  past: "Der Mond ist {when} untergegangen."
  next: "Das nächste Mal geht er {when} {compass} unter."
  then: "Er geht {when} unter."
transit:
  past: "Am höchsten stand der Mond {when}, {degrees} über dem Horizont {compass}."
  other: "Am höchsten steht der Mond {when}, {degrees} über dem Horizont {compass}."
appears: "Er taucht {when} {compass} auf."
disappears: "Er verschwindet {when} {compass}."
no_moonrise:
  past: "{day} ist der Mond nicht aufgegangen."
  other: "{day} geht der Mond nicht auf."
no_moonset:
  past: "{day} ist der Mond nicht untergegangen."
  other: "{day} geht der Mond nicht unter."

up:
  now: "Der Mond steht gerade {place}."
  past: "{day} stand der Mond {place}."
  other: "{day} steht der Mond {place}."
down:
  now: "Der Mond ist gerade unter dem Horizont."
  past: "{day} war der Mond unter dem Horizont."
  other: "{day} ist der Mond unter dem Horizont."
hidden:
  now: "Der Mond ist gerade von der Umgebung verdeckt."
  past: "{day} war der Mond von der Umgebung verdeckt."
  other: "{day} ist der Mond von der Umgebung verdeckt."
in_glare:
  then:
    past: "Er stand so nah an der Sonne, dass man ihn nicht sehen konnte."
    other: "Er steht so nah an der Sonne, dass man ihn nicht sehen kann."
  past: "{day} stand der Mond so nah an der Sonne, dass man ihn nicht sehen konnte."
  other: "{day} steht der Mond so nah an der Sonne, dass man ihn nicht sehen kann."
maybe_clouds:
  by_day:
    past: "Vielleicht war es zu hell oder zu bewölkt."
    other: "Vielleicht ist es zu hell oder zu bewölkt."
  past: "Vielleicht haben ihn Wolken, Bäume oder Häuser verdeckt."
  other: "Vielleicht verdecken ihn Wolken, Bäume oder Häuser."

down_all_night:
  then: { past: "Er blieb unter dem Horizont.", other: "Er bleibt unter dem Horizont." }
  past: "{day} blieb der Mond unter dem Horizont."
  other: "{day} bleibt der Mond unter dem Horizont."
hidden_all_night:
  then: { past: "Er war nicht zu sehen.", other: "Er ist nicht zu sehen." }
  past: "{day} war der Mond nicht zu sehen."
  other: "{day} ist der Mond nicht zu sehen."
down_by_now: "Für den Rest der Nacht ist der Mond nicht mehr zu sehen."
in_sight_tonight:
  appears: "Der Mond taucht {when} {compass} auf."
  rises: "Der Mond geht {when} {compass} auf."
  short: "Der Mond steht {until} {compass}."
  long: "Der Mond steht {until} am Himmel, anfangs {compass}."
  all_night: "Der Mond steht die ganze Nacht am Himmel, anfangs {compass}."
in_sight:
  all_night:
    then: { past: "Er stand die ganze Nacht am Himmel.", other: "Er steht die ganze Nacht am Himmel." }
    past: "{day} stand der Mond durchgehend am Himmel, anfangs {compass}."
    other: "{day} steht der Mond durchgehend am Himmel, anfangs {compass}."
  then: { past: "Er stand {start} {until} am Himmel.", other: "Er steht {start} {until} am Himmel." }
  past: "{day} stand der Mond {start} {until} am Himmel, anfangs {compass}."
  other: "{day} steht der Mond {start} {until} am Himmel, anfangs {compass}."
dark:
  now: "Der Himmel ist noch {until} dunkel und mondlos."
  brief:
    past: "{day} war es nur {start} {until} richtig dunkel."
    other: "{day} ist es nur {start} {until} richtig dunkel."
  past: "{day} war der Himmel {start} {until} dunkel und mondlos."
  other: "{day} ist der Himmel {start} {until} dunkel und mondlos."
not_dark:
  moonlit:
    past: "{day} hat der Mond den Himmel durchgehend aufgehellt."
    other: "{day} hellt der Mond den Himmel durchgehend auf."
  twilight:
    past: "{day} wurde es nicht richtig dunkel."
    other: "{day} wird es nicht richtig dunkel."
next_dark: "Richtig dunkel wird es das nächste Mal {day}, {start} {until}."

event_at:
  perigee: &perigee
    past: "Der Mond kam der Erde {when} am nächsten, bis auf {distance}."
    other: "Der Mond kommt der Erde {when} am nächsten, bis auf {distance}."
  apogee: &apogee
    past: "Der Mond war {when} am weitesten entfernt, nämlich {distance}."
    other: "Der Mond ist {when} am weitesten entfernt, nämlich {distance}."
  first_crescent: &crescent
    past: "Die junge Mondsichel war {when} zum ersten Mal zu sehen."
    other: "Die junge Mondsichel ist {when} zum ersten Mal zu sehen, tief {compass}."
  supermoon: &rare { future: "{when} gibt es {event}.", past: "{when} gab es {event}." }
  blue_moon: *rare
  future: "{event} ist {when}."
  past: "{event} war {when}."
next_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  counted: "{event:next} ist in {days:dative}, {when}."
  other: "{event:next} ist {when}."
last_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  other: "{event:last} war {when}."
moon_name_answer:
  supermoon: "Er heißt {name} und ist ein Supermond."
  blue_moon: "Er heißt {name} und ist ein Blauer Mond."
  blue_moon_supermoon: "Er heißt {name} und ist zugleich Blauer Mond und Supermond."
  other: "Er heißt {name}."

eclipse_now: "Gerade findet {eclipse} statt."
next_eclipse:
  solar_eclipse: "Als Nächstes kommt hier {eclipse}, bei der die Sonne zu {percent} bedeckt wird."
  lunar_eclipse: "Als Nächstes kommt {eclipse}."
visibility:
  whole: "Sie ist {start} {until} zu sehen."
  part: "Ein Teil davon ist {start} {until} zu sehen."
eclipse_seen:
  whole: "{start} {until} ist {eclipse} zu sehen."
  part: "{start} {until} ist {eclipse} zum Teil zu sehen."
eclipse_unseen:
  now: "Gerade findet {eclipse} statt, aber von hier aus ist sie nicht zu sehen."
  future: "{day} gibt es {eclipse}, aber von hier aus ist sie nicht zu sehen."
  past: "{day} gab es {eclipse}, aber von hier aus war sie nicht zu sehen."
eclipse_past: "{when} gab es {eclipse}."
eclipse_greatest: "Ihren Höhepunkt erreicht die Finsternis {when}."
totality: "Die totale Phase dauert {start} {until}."
stage:
  penumbral: "Der Mond steht noch {until} im Halbschatten."
  partial: "Die partielle Phase dauert {until}."
  annular: "Der Ring ist noch {until} zu sehen."
  total: "Die totale Phase dauert {until}."
stage_ahead:
  partial: "Die partielle Phase beginnt {clock}."
  annular: "Der Ring erscheint {clock}."
  total: "Die totale Phase beginnt {clock}."
until_set:
  lunar_eclipse: "bis zum Monduntergang {clock}"
  solar_eclipse: "bis zum Sonnenuntergang {clock}"
next_visible: "Die nächste Gelegenheit ist {day}, dann ist {eclipse} zu sehen."
filter: "Schau nie ohne Sonnenfilter in die Sonne."

none_known: "Dafür kenne ich hier zwischen 1900 und 2150 keinen Termin."
no_such_day: "Dieses Datum gibt es nicht."
out_of_range: "Ich kenne nur die Jahre von 1900 bis 2150."
wrong_clock: "Das kann ich nicht sagen, weil das Datum der Systemuhr falsch ist."
