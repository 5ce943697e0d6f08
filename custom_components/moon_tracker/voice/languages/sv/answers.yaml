# Model-translated. en/answers.yaml explains the format.
interface: sv
plurals: { one: "1" }
decimal_point: ","
thousands_separator: " "
between_sentences: " "

clock: "klockan {hour}:{minute}"
clock_from: "från klockan {hour}:{minute}"
until: { alone: "till klockan {hour}:{minute}", other: "till {hour}:{minute}" }
part_of_day:
  small_hours: "på natten"
  morning: "på morgonen"
  afternoon: "på eftermiddagen"
  evening: "på kvällen"
  night: "på kvällen"
yesterday: "i går {clock}"
today:
  small_hours: "i natt {clock}"
  evening: "i kväll {clock}"
  night: "i kväll {clock}"
  other: "i dag {clock}"
after_midnight: "i natt {clock}"
tomorrow: "i morgon {clock}"
later: "{date} {clock}"
day: { now: "just nu", yesterday: "i går", today: "i dag", tomorrow: "i morgon", other: "{date}" }
night:
  last_night: "förra natten"
  tonight: "i natt"
  tomorrow: "i morgon natt"
  weekday: "{date:night}"
  other: "natten efter {date}"
weekday:
  monday: { night: "natten till tisdag", other: "på måndag" }
  tuesday: { night: "natten till onsdag", other: "på tisdag" }
  wednesday: { night: "natten till torsdag", other: "på onsdag" }
  thursday: { night: "natten till fredag", other: "på torsdag" }
  friday: { night: "natten till lördag", other: "på fredag" }
  saturday: { night: "natten till söndag", other: "på lördag" }
  sunday: { night: "natten till måndag", other: "på söndag" }
date: "den {day} {month}"
with_year: "{date} {year}"
month:
  1: januari
  2: februari
  3: mars
  4: april
  5: maj
  6: juni
  7: juli
  8: augusti
  9: september
  10: oktober
  11: november
  12: december

minutes: { one: "en minut", other: "{n} minuter" }
hours: { one: "en timme", other: "{n} timmar" }
days: { one: "en dag", other: "{n} dagar" }
hours_and_minutes: "{hours} och {minutes}"
degrees: { one: "en grad", other: "{n} grader" }
arcminutes: "{n} bågminuter"
km: { genitive: "{n} kilometers", other: "{n} kilometer" }
miles: { genitive: "{n} engelska mils", other: "{n} engelska mil" }
percent: { trace: "mindre än 1 procent", nearly_all: "över 99 procent", other: "{n} procent" }

compass:
  n: "i norr"
  ne: "i nordost"
  e: "i öster"
  se: "i sydost"
  s: "i söder"
  sw: "i sydväst"
  w: "i väster"
  nw: "i nordväst"
height:
  low: "lågt {compass}"
  high: "högt {compass}"
  overhead: "nästan i zenit"
  other: "{compass}"
phase:
  waxing_crescent: "en tilltagande skära"
  first_quarter: "i första kvarteret"
  waxing_gibbous: "tilltagande, mer än halv"
  waning_gibbous: "avtagande, mer än halv"
  last_quarter: "i sista kvarteret"
  waning_crescent: "en avtagande skära"
trend: { waxing: "tilltagande", waning: "avtagande" }
sign:
  aries: Väduren
  taurus: Oxen
  gemini: Tvillingarna
  cancer: Kräftan
  leo: Lejonet
  virgo: Jungfrun
  libra: Vågen
  scorpio: Skorpionen
  sagittarius: Skytten
  capricorn: Stenbocken
  aquarius: Vattumannen
  pisces: Fiskarna
moon_name:
  wolf: "vargmåne"
  snow: "snömåne"
  worm: "maskmåne"
  pink: "rosa måne"
  flower: "blomstermåne"
  strawberry: "jordgubbsmåne"
  buck: "hjortmåne"
  sturgeon: "störmåne"
  corn: "majsmåne"
  harvest: "skördemåne"
  hunter: "jägarmåne"
  beaver: "bävermåne"
  cold: { next: "kalla måne", other: "kall måne" }
calendar:
  chinese: "i den kinesiska kalendern"
  korean: "i den koreanska kalendern"
  vietnamese: "i den vietnamesiska kalendern"
  umm_al_qura: "i den islamiska kalendern"
event:
  new_moon: { next: "nästa nymåne", other: "nymåne" }
  first_quarter: "i första kvarteret"
  full_moon: { next: "nästa fullmåne", other: "fullmåne" }
  last_quarter: "i sista kvarteret"
  supermoon: { next: "nästa supermåne", other: "supermåne" }
  blue_moon: { next: "nästa blå måne", other: "blå måne" }
  named_moon: { next: "nästa {name:next}", other: "{name}" }
eclipse:
  lunar_eclipse:
    penumbral: "en halvskuggeförmörkelse av månen"
    partial: "en partiell månförmörkelse"
    total: "en total månförmörkelse"
  solar_eclipse:
    partial: "en partiell solförmörkelse"
    annular: "en ringformig solförmörkelse"
    total: "en total solförmörkelse"

confirm: "Ja."
deny: "Nej."
not_then: "Inte just då."
how_long: { future: "Om {span}.", past: "För {span} sedan." }
at_place: { local_time: "{name}, lokal tid: {answer}", other: "{name}: {answer}" }

phase_answer:
  new_moon: { now: "Det är nymåne.", future: "{day} är det nymåne.", past: "{day} var det nymåne." }
  full_moon: { now: "Det är fullmåne.", future: "{day} är det fullmåne.", past: "{day} var det fullmåne." }
  waxing_crescent: &thin
    past: "{day} var månen {phase} som var belyst till {percent}."
    other: "{day} är månen {phase} som är belyst till {percent}."
  waning_crescent: *thin
  past: "{day} var månen {phase} och belyst till {percent}."
  other: "{day} är månen {phase} och belyst till {percent}."
trend_answer:
  past: "{day} var månen {trend} och belyst till {percent}."
  other: "{day} är månen {trend} och belyst till {percent}."
illumination:
  past: "{day} var {percent} av månen belyst, och den var {trend}."
  other: "{day} är {percent} av månen belyst, och den är {trend}."
age: { past: "{day} var månen {span} gammal.", other: "{day} är månen {span} gammal." }
cycle_day:
  now: "Det är dag {n} i måncykeln."
  future: "{day} är det dag {n} i måncykeln."
  past: "{day} var det dag {n} i måncykeln."
distance:
  past: "{day} var det {distance} till månen."
  other: "{day} är det {distance} till månen."
size:
  past: "{day} såg månen {compared} och var {width} bred."
  other: "{day} ser månen {compared} och är {width} bred."
compared:
  larger: "{percent} större ut än vanligt"
  smaller: "{percent} mindre ut än vanligt"
  usual: "lika stor ut som vanligt"
sign_answer: { past: "{day} stod månen i {sign}.", other: "{day} står månen i {sign}." }
sign_change:
  past: "Månen gick in i {sign} {when}."
  then: "Den går in i {sign} {when}."
  future: "Månen går in i {sign} {when}."
lunar_date:
  past: "{day} var det {date} {calendar}."
  other: "{day} är det {date} {calendar}."
tithi: { past: "{day} var det tithin {name}.", other: "{day} är det tithin {name}." }
no_lunar_date: "Jag har inget datum {calendar} för den dagen."

moonrise:
  future: "Månen går upp {compass} {when}."
  past: "Månen gick upp {when}."
  next: "Nästa gång går den upp {compass} {when}."
  then: "Den går upp {compass} {when}."
moonset:
  future: "Månen går ner {compass} {when}."
  past: "Månen gick ner {when}."
  next: "Nästa gång går den ner {compass} {when}."
  then: "Den går ner {when}."
transit:
  past: "Månen stod som högst {when}, {degrees} över horisonten {compass}."
  other: "Månen står som högst {when}, {degrees} över horisonten {compass}."
appears: "Den kommer fram {compass} {when}."
disappears: "Den försvinner ur sikte {compass} {when}."
no_moonrise: { past: "Månen gick inte upp {day}.", other: "Månen går inte upp {day}." }
no_moonset: { past: "Månen gick inte ner {day}.", other: "Månen går inte ner {day}." }

up: { past: "{day} var månen uppe och stod {place}.", other: "{day} är månen uppe och står {place}." }
down:
  past: "{day} var månen under horisonten."
  other: "{day} är månen under horisonten."
hidden:
  past: "{day} var månen skymd av terräng eller hus."
  other: "{day} är månen skymd av terräng eller hus."
in_glare:
  then: { past: "Den stod för nära solen för att synas.", other: "Den står för nära solen för att synas." }
  past: "{day} stod månen för nära solen för att synas."
  other: "{day} står månen för nära solen för att synas."
maybe_clouds:
  by_day: { past: "Dagsljus eller moln kan ha dolt den.", other: "Dagsljus eller moln kan dölja den." }
  past: "Moln, träd eller hus kan ha skymt den."
  other: "Moln, träd eller hus kan skymma den."

down_all_night:
  then: { past: "Den höll sig under horisonten.", other: "Den håller sig under horisonten." }
  past: "{day} höll sig månen under horisonten."
  other: "{day} håller sig månen under horisonten."
hidden_all_night:
  then: { past: "Den kom aldrig fram.", other: "Den kommer inte fram." }
  past: "{day} kom månen aldrig fram."
  other: "{day} kommer månen inte fram."
down_by_now: "Månen syns inte mer i natt."
in_sight_tonight:
  appears: "Månen kommer fram {compass} {when}."
  rises: "Månen går upp {compass} {when}."
  short: "Månen står {compass} fram {until:alone}."
  long: "Månen är uppe {until:alone} och står först {compass}."
  all_night: "Månen är uppe hela natten och står först {compass}."
in_sight:
  all_night:
    then: { past: "Den var uppe hela natten.", other: "Den är uppe hela natten." }
    past: "{day} var månen uppe från kväll till morgon och stod först {compass}."
    other: "{day} är månen uppe från kväll till morgon och står först {compass}."
  then: { past: "Den var uppe {start} {until}.", other: "Den är uppe {start} {until}." }
  past: "{day} var månen uppe {start} {until} och stod först {compass}."
  other: "{day} är månen uppe {start} {until} och står först {compass}."
dark:
  now: "Himlen är mörk och månfri fram {until:alone}."
  brief:
    past: "{day} var himlen bara mörk {start} {until}."
    other: "{day} är himlen bara mörk {start} {until}."
  past: "{day} var himlen mörk och månfri {start} {until}."
  other: "{day} är himlen mörk och månfri {start} {until}."
not_dark:
  moonlit:
    past: "{day} lyste månen upp himlen ända till morgonen."
    other: "{day} lyser månen upp himlen ända till morgonen."
  twilight:
    past: "{day} blev det aldrig helt mörkt."
    other: "{day} blir det aldrig helt mörkt."
next_dark: "Nästa gång blir himlen mörk {day}, {start} {until}."

event_at:
  first_quarter: &quarter { future: "Månen är {event} {when}.", past: "Månen var {event} {when}." }
  last_quarter: *quarter
  perigee: &perigee
    past: "Månen var som närmast {when}, på {distance:genitive} avstånd."
    other: "Månen är som närmast {when}, på {distance:genitive} avstånd."
  apogee: &apogee
    past: "Månen var som längst bort {when}, på {distance:genitive} avstånd."
    other: "Månen är som längst bort {when}, på {distance:genitive} avstånd."
  first_crescent: &crescent
    past: "Den nya månskäran syntes för första gången {when}."
    other: "Den nya månskäran syns för första gången {when}, lågt {compass}."
  future: "Det är {event} {when}."
  past: "Det var {event} {when}."
next_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  first_quarter: &next_quarter
    counted: "Månen är {event} om {days}, {when}."
    other: "Nästa gång är månen {event} {when}."
  last_quarter: *next_quarter
  counted: "{event:next} är om {days}, {when}."
  other: "{event:next} är {when}."
last_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  first_quarter: &last_quarter "Månen var senast {event} {when}."
  last_quarter: *last_quarter
  other: "Det var senast {event} {when}."
moon_name_answer:
  supermoon: "Fullmånen kallas {name} och är dessutom en supermåne."
  blue_moon: "Fullmånen kallas {name} och är dessutom en blå måne."
  blue_moon_supermoon: "Fullmånen kallas {name} och är dessutom en blå supermåne."
  other: "Fullmånen kallas {name}."

eclipse_now: "Just nu pågår {eclipse}."
next_eclipse:
  solar_eclipse: "Nästa gång här blir det {eclipse} som täcker {percent} av solen."
  lunar_eclipse: "Nästa gång blir det {eclipse}."
visibility:
  whole: "Den syns {start} {until}."
  part: "Du kan se en del av den {start} {until}."
eclipse_seen:
  whole: "Du kan se {eclipse} {start} {until}."
  part: "Du kan se en del av {eclipse} {start} {until}."
eclipse_unseen:
  now: "Just nu pågår {eclipse}, men den syns inte härifrån."
  future: "Det blir {eclipse} {day}, men den syns inte härifrån."
  past: "Det var {eclipse} {day}, men den syntes inte härifrån."
eclipse_past: "Det var {eclipse} {when}."
eclipse_greatest: "Förmörkelsen är som störst {when}."
totality: "Förmörkelsen är total {start} {until}."
stage:
  penumbral: "Månen är i halvskuggan fram {until:alone}."
  partial: "Förmörkelsens partiella fas varar {until:alone}."
  annular: "Ringen syns fram {until:alone}."
  total: "Totaliteten varar {until:alone}."
stage_ahead:
  partial: "Den partiella fasen börjar {clock}."
  annular: "Ringen syns från {clock}."
  total: "Totaliteten börjar {clock}."
until_set:
  lunar_eclipse: "till månens nedgång {clock}"
  solar_eclipse: "till solnedgången {clock}"
next_visible: "Nästa som syns härifrån är {eclipse} {day}."
filter: "Titta aldrig mot solen utan solfilter."

none_known: "Jag känner inte till någon här mellan åren 1900 och 2150."
no_such_day: "Det datumet finns inte."
out_of_range: "Jag känner bara till åren 1900 till 2150."
wrong_clock: "Det kan jag inte svara på, eftersom systemklockan har fel datum."
