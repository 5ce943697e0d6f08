# Model-translated. en/answers.yaml explains the format.
interface: cs
plurals: { one: "1", few: "[2-4]", fraction: '\d+\.\d+' }
decimal_point: ","
thousands_separator: " "
between_sentences: " "

clock:
  2: &ve "ve {hour}:{minute}"
  3: *ve
  4: *ve
  12: *ve
  13: *ve
  14: *ve
  20: *ve
  21: *ve
  22: *ve
  23: *ve
  other: "v {hour}:{minute}"
clock_from: "od {hour}:{minute}"
until: "do {hour}:{minute}"
part_of_day:
  small_hours: "v noci"
  morning: "ráno"
  afternoon: "odpoledne"
  evening: "večer"
  night: "v noci"
yesterday: "včera {clock}"
today: "dnes {clock}"
after_midnight: "dnes v noci {clock}"
tomorrow: "zítra {clock}"
later: "{date} {clock}"
day: { now: "teď", yesterday: "včera", today: "dnes", tomorrow: "zítra", other: "{date}" }
night:
  last_night: "minulou noc"
  tonight: "dnes v noci"
  tomorrow: "zítra v noci"
  weekday: "{date:night}"
  other: "v noci {date}"
weekday:
  monday: { night: "v noci z pondělí na úterý", other: "v pondělí" }
  tuesday: { night: "v noci z úterý na středu", other: "v úterý" }
  wednesday: { night: "v noci ze středy na čtvrtek", other: "ve středu" }
  thursday: { night: "v noci ze čtvrtka na pátek", other: "ve čtvrtek" }
  friday: { night: "v noci z pátku na sobotu", other: "v pátek" }
  saturday: { night: "v noci ze soboty na neděli", other: "v sobotu" }
  sunday: { night: "v noci z neděle na pondělí", other: "v neděli" }
date: "{day}. {month}"
with_year: "{date} {year}"
month:
  1: ledna
  2: února
  3: března
  4: dubna
  5: května
  6: června
  7: července
  8: srpna
  9: září
  10: října
  11: listopadu
  12: prosince

# In the accusative, and as `ago` in the instrumental.
minutes:
  ago: { one: "minutou", 2: "dvěma minutami", other: "{n} minutami" }
  one: "minutu"
  2: "dvě minuty"
  few: "{n} minuty"
  other: "{n} minut"
hours:
  ago: { one: "hodinou", 2: "dvěma hodinami", other: "{n} hodinami" }
  one: "hodinu"
  2: "dvě hodiny"
  few: "{n} hodiny"
  other: "{n} hodin"
days:
  ago: { one: "jedním dnem", 2: "dvěma dny", other: "{n} dny" }
  one: "jeden den"
  few: "{n} dny"
  fraction: "{n} dne"
  other: "{n} dní"
hours_and_minutes: { ago: "{hours:ago} a {minutes:ago}", other: "{hours} a {minutes}" }
degrees: { one: "jeden stupeň", few: "{n} stupně", other: "{n} stupňů" }
arcminutes: "{n} úhlových minut"
km: "{n} kilometrů"
miles: "{n} mil"
percent:
  trace: "méně než jedno procento"
  nearly_all: "více než 99 procent"
  one: "jedno procento"
  few: "{n} procenta"
  other: "{n} procent"

compass:
  n: "na severu"
  ne: "na severovýchodě"
  e: "na východě"
  se: "na jihovýchodě"
  s: "na jihu"
  sw: "na jihozápadě"
  w: "na západě"
  nw: "na severozápadě"
height:
  low: "nízko {compass}"
  high: "vysoko {compass}"
  overhead: "téměř přímo nad hlavou"
  other: "{compass}"
# Each with its verb, by tense.
phase:
  waxing_crescent:
    future: "bude mít Měsíc tvar dorůstajícího srpku"
    past: "měl Měsíc tvar dorůstajícího srpku"
    other: "Měsíc má tvar dorůstajícího srpku"
  first_quarter:
    future: "bude Měsíc v první čtvrti"
    past: "byl Měsíc v první čtvrti"
    other: "Měsíc je v první čtvrti"
  waxing_gibbous:
    future: "bude Měsíc dorůstat k úplňku"
    past: "Měsíc dorůstal k úplňku"
    other: "Měsíc dorůstá k úplňku"
  waning_gibbous:
    future: "bude Měsíc po úplňku couvat"
    past: "Měsíc po úplňku couval"
    other: "Měsíc po úplňku couvá"
  last_quarter:
    future: "bude Měsíc v poslední čtvrti"
    past: "byl Měsíc v poslední čtvrti"
    other: "Měsíc je v poslední čtvrti"
  waning_crescent:
    future: "bude mít Měsíc tvar couvajícího srpku"
    past: "měl Měsíc tvar couvajícího srpku"
    other: "Měsíc má tvar couvajícího srpku"
trend:
  waxing: { future: "dorůstat", past: "dorůstal", other: "dorůstá" }
  waning: { future: "couvat", past: "couval", other: "couvá" }
# In the genitive, after "znamení".
sign:
  aries: Berana
  taurus: Býka
  gemini: Blíženců
  cancer: Raka
  leo: Lva
  virgo: Panny
  libra: Vah
  scorpio: Štíra
  sagittarius: Střelce
  capricorn: Kozoroha
  aquarius: Vodnáře
  pisces: Ryb
moon_name:
  wolf: "Vlčí úplněk"
  snow: "Sněžný úplněk"
  worm: "Červí úplněk"
  pink: "Růžový úplněk"
  flower: "Květinový úplněk"
  strawberry: "Jahodový úplněk"
  buck: "Jelení úplněk"
  sturgeon: "Jeseteří úplněk"
  corn: "Kukuřičný úplněk"
  harvest: "Sklizňový úplněk"
  hunter: "Lovecký úplněk"
  beaver: "Bobří úplněk"
  cold: "Studený úplněk"
calendar:
  chinese: "podle čínského kalendáře"
  korean: "podle korejského kalendáře"
  vietnamese: "podle vietnamského kalendáře"
  umm_al_qura: "podle islámského kalendáře"
event:
  new_moon: { next: "příští nov", last: "poslední nov", other: "nov" }
  first_quarter: "první čtvrt"
  full_moon: { next: "příští úplněk", last: "poslední úplněk", other: "úplněk" }
  last_quarter: "poslední čtvrt"
  supermoon: { next: "příští superúplněk", last: "poslední superúplněk", other: "superúplněk" }
  blue_moon: { next: "příští modrý úplněk", last: "poslední modrý úplněk", other: "modrý úplněk" }
  named_moon: { next: "příští {name}", last: "poslední {name}", other: "{name}" }
eclipse:
  lunar_eclipse:
    penumbral: "polostínové zatmění Měsíce"
    partial: "částečné zatmění Měsíce"
    total: "úplné zatmění Měsíce"
  solar_eclipse:
    partial: "částečné zatmění Slunce"
    annular: "prstencové zatmění Slunce"
    total: "úplné zatmění Slunce"

confirm: "Ano."
deny: "Ne."
not_then: "V tu dobu ne."
how_long: { future: "Za {span}.", past: "Před {span:ago}." }
at_place: { local_time: "{name}, v místním čase: {answer}", other: "{name}: {answer}" }

phase_answer:
  new_moon: { now: "Měsíc je v novu.", future: "{day} bude Měsíc v novu.", past: "{day} byl Měsíc v novu." }
  full_moon:
    now: "Měsíc je v úplňku."
    future: "{day} bude Měsíc v úplňku."
    past: "{day} byl Měsíc v úplňku."
  now: "{phase} a je osvětlený na {percent}."
  future: "{day} {phase:future} a osvětlený bude na {percent}."
  past: "{day} {phase:past} a osvětlený byl na {percent}."
trend_answer:
  now: "Měsíc {trend} a je osvětlený na {percent}."
  future: "{day} bude Měsíc {trend:future} a osvětlený bude na {percent}."
  past: "{day} Měsíc {trend:past} a byl osvětlený na {percent}."
illumination:
  now: "Měsíc je osvětlený na {percent} a {trend}."
  future: "{day} bude Měsíc osvětlený na {percent} a bude {trend:future}."
  past: "{day} byl Měsíc osvětlený na {percent} a {trend:past}."
age:
  now: "Měsíc je starý {span}."
  future: "{day} bude Měsíc starý {span}."
  past: "{day} byl Měsíc starý {span}."
cycle_day:
  now: "Je {n}. den lunárního cyklu."
  future: "{day} bude {n}. den lunárního cyklu."
  past: "{day} byl {n}. den lunárního cyklu."
distance:
  now: "Měsíc je od nás vzdálený {distance}."
  future: "{day} bude Měsíc vzdálený {distance}."
  past: "{day} byl Měsíc vzdálený {distance}."
size:
  now: "Měsíc se jeví {compared} a má průměr {width}."
  future: "{day} se bude Měsíc jevit {compared}, s průměrem {width}."
  past: "{day} se Měsíc jevil {compared} a měl průměr {width}."
compared:
  larger: "o {percent} větší než obvykle"
  smaller: "o {percent} menší než obvykle"
  usual: "stejně velký jako obvykle"
sign_answer:
  now: "Měsíc je ve znamení {sign}."
  future: "{day} bude Měsíc ve znamení {sign}."
  past: "{day} byl Měsíc ve znamení {sign}."
sign_change:
  past: "Měsíc vstoupil do znamení {sign} {when}."
  then: "Do znamení {sign} vstoupí {when}."
  future: "Měsíc vstoupí do znamení {sign} {when}."
lunar_date:
  now: "{calendar} je dnes {date}."
  future: "{day} bude {calendar} {date}."
  past: "{day} byl {calendar} {date}."
tithi:
  now: "Právě je tithi {name}."
  future: "{day} bude tithi {name}."
  past: "{day} bylo tithi {name}."
no_lunar_date: "Pro ten den datum {calendar} neznám."

moonrise:
  future: "Měsíc vyjde {when} {compass}."
  past: "Měsíc vyšel {when}."
  next: "Příště vyjde {when} {compass}."
  then: "Vyjde {when} {compass}."
moonset:
  future: "Měsíc zapadne {when} {compass}."
  past: "Měsíc zapadl {when}."
  next: "Příště zapadne {when} {compass}."
  then: "Zapadne {when}."
transit:
  past: "Měsíc byl nejvýš {when}, {degrees} nad obzorem {compass}."
  other: "Měsíc bude nejvýš {when}, {degrees} nad obzorem {compass}."
appears: "Objeví se {when} {compass}."
disappears: "Z dohledu zmizí {when} {compass}."
no_moonrise: { past: "{day} Měsíc nevycházel.", other: "{day} Měsíc nevychází." }
no_moonset: { past: "{day} Měsíc nezapadal.", other: "{day} Měsíc nezapadá." }

up:
  now: "Měsíc je teď na obloze, {place}."
  future: "{day} bude Měsíc na obloze, {place}."
  past: "{day} byl Měsíc na obloze, {place}."
down:
  now: "Měsíc je teď pod obzorem."
  future: "{day} bude Měsíc pod obzorem."
  past: "{day} byl Měsíc pod obzorem."
hidden:
  now: "Měsíc je teď schovaný za kopci nebo domy."
  future: "{day} bude Měsíc schovaný za kopci nebo domy."
  past: "{day} byl Měsíc schovaný za kopci nebo domy."
in_glare:
  then:
    past: "Byl příliš blízko Slunce, takže nebyl vidět."
    other: "Bude příliš blízko Slunce, takže nebude vidět."
  now: "Měsíc je příliš blízko Slunce, takže není vidět."
  future: "{day} bude Měsíc příliš blízko Slunce, takže nebude vidět."
  past: "{day} byl Měsíc příliš blízko Slunce, takže nebyl vidět."
maybe_clouds:
  by_day:
    past: "Mohl se ztrácet v denním světle nebo za mraky."
    other: "Může se ztrácet v denním světle nebo za mraky."
  past: "Mohly ho zakrývat mraky, stromy nebo budovy."
  other: "Mohou ho zakrývat mraky, stromy nebo budovy."

down_all_night:
  then: { past: "Celou noc zůstal pod obzorem.", other: "Celou noc zůstane pod obzorem." }
  past: "{day} zůstal Měsíc pod obzorem."
  other: "{day} zůstane Měsíc pod obzorem."
hidden_all_night:
  then: { past: "Celou noc nebyl vidět.", other: "Celou noc nebude vidět." }
  past: "{day} nebyl Měsíc vidět."
  other: "{day} nebude Měsíc vidět."
down_by_now: "Dnes v noci už se Měsíc neukáže."
in_sight_tonight:
  appears: "Měsíc se objeví {when} {compass}."
  rises: "Měsíc vyjde {when} {compass}."
  short: "Měsíc bude vidět {compass} {until}."
  long: "Měsíc bude na obloze {until}, zpočátku {compass}."
  all_night: "Měsíc bude na obloze celou noc, zpočátku {compass}."
in_sight:
  all_night:
    then: { past: "Na obloze byl celou noc.", other: "Na obloze bude celou noc." }
    past: "{day} byl Měsíc na obloze od soumraku do svítání, zpočátku {compass}."
    other: "{day} bude Měsíc na obloze od soumraku do svítání, zpočátku {compass}."
  then: { past: "Na obloze byl {start} {until}.", other: "Na obloze bude {start} {until}." }
  past: "{day} byl Měsíc na obloze {start} {until}, zpočátku {compass}."
  other: "{day} bude Měsíc na obloze {start} {until}, zpočátku {compass}."
dark:
  now: "Obloha je teď tmavá a bez Měsíce, a to {until}."
  brief:
    past: "{day} byla obloha tmavá jen {start} {until}."
    other: "{day} bude obloha tmavá jen {start} {until}."
  past: "{day} byla obloha tmavá a bez Měsíce {start} {until}."
  other: "{day} bude obloha tmavá a bez Měsíce {start} {until}."
not_dark:
  moonlit:
    past: "{day} Měsíc po celou dobu osvětloval oblohu."
    other: "{day} bude Měsíc po celou dobu osvětlovat oblohu."
  twilight:
    past: "{day} se úplně nesetmělo."
    other: "{day} se úplně nesetmí."
next_dark: "Tmavá obloha bude nejdřív {day}, {start} {until}."

event_at:
  perigee: &perigee
    past: "Měsíc byl nejblíž Zemi {when}, ve vzdálenosti {distance}."
    other: "Měsíc bude nejblíž Zemi {when}, ve vzdálenosti {distance}."
  apogee: &apogee
    past: "Měsíc byl nejdál od Země {when}, ve vzdálenosti {distance}."
    other: "Měsíc bude nejdál od Země {when}, ve vzdálenosti {distance}."
  first_crescent: &crescent
    past: "Mladý srpek byl poprvé vidět {when}."
    other: "Mladý srpek bude poprvé vidět {when}, nízko {compass}."
  first_quarter: &feminine { future: "{event} nastane {when}.", past: "{event} nastala {when}." }
  last_quarter: *feminine
  future: "{event} nastane {when}."
  past: "{event} nastal {when}."
next_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  counted: "{event:next} bude za {days}, {when}."
  other: "{event:next} bude {when}."
last_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  first_quarter: "V první čtvrti byl Měsíc naposledy {when}."
  last_quarter: "V poslední čtvrti byl Měsíc naposledy {when}."
  other: "{event:last} byl {when}."
moon_name_answer:
  supermoon: "Je to {name} a zároveň superúplněk."
  blue_moon: "Je to {name} a zároveň modrý úplněk."
  blue_moon_supermoon: "Je to {name} a zároveň modrý superúplněk."
  other: "Je to {name}."

eclipse_now: "Právě probíhá {eclipse}."
next_eclipse:
  solar_eclipse: "Nejbližší tu bude {eclipse}, které zakryje {percent} slunečního kotouče."
  lunar_eclipse: "Nejbližší bude {eclipse}."
visibility:
  whole: "Vidět bude {start} {until}."
  part: "Jeho část bude vidět {start} {until}."
eclipse_seen:
  whole: "{eclipse} bude vidět {start} {until}."
  part: "{eclipse} bude vidět jen zčásti, {start} {until}."
eclipse_unseen:
  now: "Právě probíhá {eclipse}, ale odsud vidět není."
  future: "{day} nastane {eclipse}, ale odsud vidět nebude."
  past: "{day} nastalo {eclipse}, ale odsud vidět nebylo."
eclipse_past: "{eclipse} nastalo {when}."
eclipse_greatest: "Zatmění vrcholí {when}."
totality: "Úplná fáze potrvá {start} {until}."
stage:
  penumbral: "Měsíc zůstane v polostínu {until}."
  partial: "Částečná fáze potrvá {until}."
  annular: "Prstencová fáze potrvá {until}."
  total: "Úplná fáze potrvá {until}."
stage_ahead:
  partial: "Částečná fáze začne {clock}."
  annular: "Prstencová fáze začne {clock}."
  total: "Úplná fáze začne {clock}."
until_set:
  lunar_eclipse: "do západu Měsíce {clock}"
  solar_eclipse: "do západu Slunce {clock}"
next_visible: "Nejbližší odsud viditelné nastane {day} a bude to {eclipse}."
filter: "Nikdy se nedívejte do Slunce bez ochranného filtru."

none_known: "Mezi lety 1900 a 2150 tu o žádném takovém úkazu nevím."
no_such_day: "Takové datum neexistuje."
out_of_range: "Znám jen roky 1900 až 2150."
wrong_clock: "To nedokážu určit, protože systémové hodiny mají špatné datum."
