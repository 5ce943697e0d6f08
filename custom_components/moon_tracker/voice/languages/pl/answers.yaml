# Model-translated. en/answers.yaml explains the format.
interface: pl
plurals: { one: "1", few: '(\d*[02-9])?[2-4]', fraction: '\d+\.\d+' }
decimal_point: ","
thousands_separator: " "
between_sentences: " "

clock: "o {hour}:{minute}"
clock_from: "od {hour}:{minute}"
until: "do {hour}:{minute}"
part_of_day:
  small_hours: "w nocy"
  morning: "rano"
  afternoon: "po południu"
  evening: "wieczorem"
  night: "w nocy"
yesterday: "wczoraj {clock}"
today: "dziś {clock}"
after_midnight: "tej nocy {clock}"
tomorrow: "jutro {clock}"
later: "{date} {clock}"
day: { now: "teraz", yesterday: "wczoraj", today: "dziś", tomorrow: "jutro", other: "{date}" }
night:
  last_night: "zeszłej nocy"
  tonight: "tej nocy"
  tomorrow: "jutro w nocy"
  weekday: "{date:night}"
  other: "w nocy {date}"
weekday:
  monday: { night: "w nocy z poniedziałku na wtorek", other: "w poniedziałek" }
  tuesday: { night: "w nocy z wtorku na środę", other: "we wtorek" }
  wednesday: { night: "w nocy ze środy na czwartek", other: "w środę" }
  thursday: { night: "w nocy z czwartku na piątek", other: "w czwartek" }
  friday: { night: "w nocy z piątku na sobotę", other: "w piątek" }
  saturday: { night: "w nocy z soboty na niedzielę", other: "w sobotę" }
  sunday: { night: "w nocy z niedzieli na poniedziałek", other: "w niedzielę" }
date: "{day} {month}"
with_year: "{date} {year} roku"
month:
  1: stycznia
  2: lutego
  3: marca
  4: kwietnia
  5: maja
  6: czerwca
  7: lipca
  8: sierpnia
  9: września
  10: października
  11: listopada
  12: grudnia

# In the accusative, which "za", "temu" and "ma" all take.
minutes: { one: "minutę", 2: "dwie minuty", few: "{n} minuty", other: "{n} minut" }
hours: { one: "godzinę", 2: "dwie godziny", few: "{n} godziny", other: "{n} godzin" }
days: { one: "jeden dzień", fraction: "{n} dnia", other: "{n} dni" }
hours_and_minutes: "{hours} i {minutes}"
degrees: { one: "jeden stopień", few: "{n} stopnie", other: "{n} stopni" }
arcminutes: { few: "{n} minuty kątowe", other: "{n} minut kątowych" }
km: "{n} kilometrów"
miles: "{n} mil"
percent:
  in:
    trace: "w mniej niż jednym procencie"
    nearly_all: "w ponad 99 procentach"
    one: "w jednym procencie"
    other: "w {n} procentach"
  trace: "mniej niż 1 procent"
  nearly_all: "ponad 99 procent"
  other: "{n} procent"

compass:
  n: "na północy"
  ne: "na północnym wschodzie"
  e: "na wschodzie"
  se: "na południowym wschodzie"
  s: "na południu"
  sw: "na południowym zachodzie"
  w: "na zachodzie"
  nw: "na północnym zachodzie"
height:
  low: "nisko {compass}"
  high: "wysoko {compass}"
  overhead: "niemal w zenicie"
  other: "{compass}"
phase:
  waxing_crescent: "przybywającym sierpem"
  first_quarter: "w pierwszej kwadrze"
  waxing_gibbous: "garbaty i przybywający"
  waning_gibbous: "garbaty i ubywający"
  last_quarter: "w ostatniej kwadrze"
  waning_crescent: "ubywającym sierpem"
trend:
  waxing: { past: "przybywało", future: "będzie przybywać", it: "będzie go przybywać", other: "przybywa" }
  waning: { past: "ubywało", future: "będzie ubywać", it: "będzie go ubywać", other: "ubywa" }
# In the genitive, after "znak".
sign:
  aries: Barana
  taurus: Byka
  gemini: Bliźniąt
  cancer: Raka
  leo: Lwa
  virgo: Panny
  libra: Wagi
  scorpio: Skorpiona
  sagittarius: Strzelca
  capricorn: Koziorożca
  aquarius: Wodnika
  pisces: Ryb
moon_name:
  wolf: "Wilczy Księżyc"
  snow: "Śnieżny Księżyc"
  worm: "Robaczy Księżyc"
  pink: "Różowy Księżyc"
  flower: "Kwiatowy Księżyc"
  strawberry: "Truskawkowy Księżyc"
  buck: "Koźli Księżyc"
  sturgeon: "Księżyc Jesiotrów"
  corn: "Kukurydziany Księżyc"
  harvest: "Księżyc Żniwiarzy"
  hunter: "Księżyc Myśliwych"
  beaver: "Bobrzy Księżyc"
  cold: "Zimny Księżyc"
calendar:
  chinese: "w kalendarzu chińskim"
  korean: "w kalendarzu koreańskim"
  vietnamese: "w kalendarzu wietnamskim"
  umm_al_qura: "w kalendarzu muzułmańskim"
event:
  new_moon: { next: "najbliższy nów", last: "ostatni nów", other: "nów" }
  first_quarter: { next: "najbliższa pierwsza kwadra", other: "pierwsza kwadra" }
  full_moon: { next: "najbliższa pełnia", last: "ostatnia pełnia", other: "pełnia" }
  last_quarter: "ostatnia kwadra"
  supermoon: { next: "najbliższy superksiężyc", last: "ostatni superksiężyc", other: "superksiężyc" }
  blue_moon:
    next: "najbliższy niebieski Księżyc"
    last: "ostatni niebieski Księżyc"
    other: "niebieski Księżyc"
  named_moon: { next: "najbliższy {name}", last: "ostatni {name}", other: "{name}" }
eclipse:
  lunar_eclipse:
    penumbral: "półcieniowe zaćmienie Księżyca"
    partial: "częściowe zaćmienie Księżyca"
    total: "całkowite zaćmienie Księżyca"
  solar_eclipse:
    partial: "częściowe zaćmienie Słońca"
    annular: "obrączkowe zaćmienie Słońca"
    total: "całkowite zaćmienie Słońca"

confirm: "Tak."
deny: "Nie."
not_then: "Wtedy nie."
how_long: { future: "Za {span}.", past: "{span} temu." }
at_place: { local_time: "{name}, według czasu lokalnego: {answer}", other: "{name}: {answer}" }

phase_answer:
  new_moon:
    now: "Księżyc jest w nowiu."
    future: "{day} Księżyc będzie w nowiu."
    past: "{day} Księżyc był w nowiu."
  full_moon:
    now: "Księżyc jest w pełni."
    future: "{day} Księżyc będzie w pełni."
    past: "{day} Księżyc był w pełni."
  now: "Księżyc jest {phase}, z tarczą oświetloną {percent:in}."
  future: "{day} Księżyc będzie {phase}, z tarczą oświetloną {percent:in}."
  past: "{day} Księżyc był {phase}, z tarczą oświetloną {percent:in}."
trend_answer:
  now: "Księżyca {trend}, a jego tarcza jest oświetlona {percent:in}."
  future: "{day} Księżyca {trend:future}, a jego tarcza będzie oświetlona {percent:in}."
  past: "{day} Księżyca {trend:past}, a jego tarcza była oświetlona {percent:in}."
illumination:
  now: "Księżyc jest oświetlony {percent:in} i {trend} go."
  future: "{day} Księżyc będzie oświetlony {percent:in} i {trend:it}."
  past: "{day} Księżyc był oświetlony {percent:in} i {trend:past} go."
age:
  now: "Księżyc ma {span}."
  future: "{day} Księżyc będzie miał {span}."
  past: "{day} Księżyc miał {span}."
cycle_day:
  now: "To {n}. dzień cyklu księżycowego."
  future: "{day} będzie {n}. dzień cyklu księżycowego."
  past: "{day} był {n}. dzień cyklu księżycowego."
distance:
  now: "Księżyc jest oddalony o {distance}."
  future: "{day} Księżyc będzie oddalony o {distance}."
  past: "{day} Księżyc był oddalony o {distance}."
size:
  now: "Księżyc wydaje się {compared} i ma {width} średnicy."
  future: "{day} Księżyc będzie się wydawał {compared}, a jego średnica wyniesie {width}."
  past: "{day} Księżyc wydawał się {compared} i miał {width} średnicy."
compared:
  larger: "o {percent} większy niż zwykle"
  smaller: "o {percent} mniejszy niż zwykle"
  usual: "tak duży jak zwykle"
sign_answer:
  now: "Księżyc jest w znaku {sign}."
  future: "{day} Księżyc będzie w znaku {sign}."
  past: "{day} Księżyc był w znaku {sign}."
sign_change:
  past: "Księżyc wszedł w znak {sign} {when}."
  then: "W znak {sign} wejdzie {when}."
  future: "Księżyc wejdzie w znak {sign} {when}."
lunar_date:
  now: "{calendar} jest dziś {date}."
  future: "{day} {calendar} będzie {date}."
  past: "{day} {calendar} był {date}."
tithi:
  now: "Obecne tithi to {name}."
  future: "{day} przypada tithi {name}."
  past: "{day} przypadało tithi {name}."
no_lunar_date: "Nie znam daty tego dnia {calendar}."

moonrise:
  future: "Księżyc wzejdzie {when}, {compass}."
  past: "Księżyc wzeszedł {when}."
  next: "Następnym razem wzejdzie {when}, {compass}."
  then: "Wzejdzie {when}, {compass}."
moonset:
  future: "Księżyc zajdzie {when}, {compass}."
  past: "Księżyc zaszedł {when}."
  next: "Następnym razem zajdzie {when}, {compass}."
  then: "Zajdzie {when}."
transit:
  past: "Księżyc był najwyżej {when}, {degrees} nad horyzontem {compass}."
  other: "Księżyc będzie najwyżej {when}, {degrees} nad horyzontem {compass}."
appears: "Pojawi się {when}, {compass}."
disappears: "Zniknie z widoku {when}, {compass}."
no_moonrise: { past: "{day} nie było wschodu Księżyca.", other: "{day} nie ma wschodu Księżyca." }
no_moonset: { past: "{day} nie było zachodu Księżyca.", other: "{day} nie ma zachodu Księżyca." }

up:
  now: "Księżyc jest teraz nad horyzontem, {place}."
  future: "{day} Księżyc będzie nad horyzontem, {place}."
  past: "{day} Księżyc był nad horyzontem, {place}."
down:
  now: "Księżyc jest teraz pod horyzontem."
  future: "{day} Księżyc będzie pod horyzontem."
  past: "{day} Księżyc był pod horyzontem."
hidden:
  now: "Księżyc jest teraz schowany za wzgórzami lub budynkami."
  future: "{day} Księżyc będzie schowany za wzgórzami lub budynkami."
  past: "{day} Księżyc był schowany za wzgórzami lub budynkami."
in_glare:
  then:
    past: "Był zbyt blisko Słońca, żeby go zobaczyć."
    other: "Będzie zbyt blisko Słońca, żeby go zobaczyć."
  now: "Księżyc jest zbyt blisko Słońca, żeby go zobaczyć."
  future: "{day} Księżyc będzie zbyt blisko Słońca, żeby go zobaczyć."
  past: "{day} Księżyc był zbyt blisko Słońca, żeby go zobaczyć."
maybe_clouds:
  by_day:
    past: "Mógł ginąć w świetle dnia albo za chmurami."
    other: "Może ginąć w świetle dnia albo za chmurami."
  past: "Mogły go zasłaniać chmury, drzewa lub budynki."
  other: "Mogą go zasłaniać chmury, drzewa lub budynki."

down_all_night:
  then: { past: "Całą noc był pod horyzontem.", other: "Całą noc będzie pod horyzontem." }
  past: "{day} Księżyc cały czas był pod horyzontem."
  other: "{day} Księżyc pozostanie pod horyzontem."
hidden_all_night:
  then: { past: "Przez całą noc nie było go widać.", other: "Przez całą noc nie będzie go widać." }
  past: "{day} Księżyca nie było widać."
  other: "{day} Księżyca nie będzie widać."
down_by_now: "Tej nocy Księżyc już się nie pokaże."
in_sight_tonight:
  appears: "Księżyc pojawi się {when}, {compass}."
  rises: "Księżyc wzejdzie {when}, {compass}."
  short: "Księżyc będzie widoczny {compass} {until}."
  long: "Księżyc będzie na niebie {until}, najpierw {compass}."
  all_night: "Księżyc będzie na niebie całą noc, najpierw {compass}."
in_sight:
  all_night:
    then: { past: "Był na niebie całą noc.", other: "Będzie na niebie całą noc." }
    past: "{day} Księżyc był na niebie od zmierzchu do świtu, najpierw {compass}."
    other: "{day} Księżyc będzie na niebie od zmierzchu do świtu, najpierw {compass}."
  then: { past: "Był na niebie {start} {until}.", other: "Będzie na niebie {start} {until}." }
  past: "{day} Księżyc był na niebie {start} {until}, najpierw {compass}."
  other: "{day} Księżyc będzie na niebie {start} {until}, najpierw {compass}."
dark:
  now: "Niebo jest teraz ciemne i bezksiężycowe, a pozostanie takie {until}."
  brief:
    past: "{day} niebo było ciemne tylko {start} {until}."
    other: "{day} niebo będzie ciemne tylko {start} {until}."
  past: "{day} niebo było ciemne i bezksiężycowe {start} {until}."
  other: "{day} niebo będzie ciemne i bezksiężycowe {start} {until}."
not_dark:
  moonlit:
    past: "{day} Księżyc cały czas rozjaśniał niebo."
    other: "{day} Księżyc będzie cały czas rozjaśniał niebo."
  twilight:
    past: "{day} nie zrobiło się całkiem ciemno."
    other: "{day} nie zrobi się całkiem ciemno."
next_dark: "Na ciemne niebo można liczyć {day}, {start} {until}."

event_at:
  perigee: &perigee
    past: "Księżyc był najbliżej Ziemi {when}, w odległości {distance}."
    other: "Księżyc będzie najbliżej Ziemi {when}, w odległości {distance}."
  apogee: &apogee
    past: "Księżyc był najdalej od Ziemi {when}, w odległości {distance}."
    other: "Księżyc będzie najdalej od Ziemi {when}, w odległości {distance}."
  first_crescent: &crescent
    past: "Młody Księżyc można było po raz pierwszy zobaczyć {when}."
    other: "Młody Księżyc będzie można po raz pierwszy zobaczyć {when}, nisko {compass}."
  full_moon: &feminine { future: "{event} wypada {when}.", past: "{event} była {when}." }
  first_quarter: *feminine
  last_quarter: *feminine
  future: "{event} wypada {when}."
  past: "{event} był {when}."
next_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  first_quarter: &quarter
    counted: "{event} będzie za {days}, {when}."
    other: "{event} będzie {when}."
  last_quarter: *quarter
  counted: "{event:next} będzie za {days}, {when}."
  other: "{event:next} będzie {when}."
last_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  full_moon: "{event:last} była {when}."
  first_quarter: "Księżyc był ostatnio w pierwszej kwadrze {when}."
  last_quarter: "Poprzednio Księżyc był w ostatniej kwadrze {when}."
  other: "{event:last} był {when}."
moon_name_answer:
  supermoon: "To {name}, a zarazem superksiężyc."
  blue_moon: "To {name}, a zarazem niebieski Księżyc."
  blue_moon_supermoon: "To {name}, a zarazem niebieski superksiężyc."
  other: "To {name}."

eclipse_now: "Właśnie trwa {eclipse}."
next_eclipse:
  solar_eclipse: "Najbliższe w tym miejscu to {eclipse}, z tarczą zakrytą {percent:in}."
  lunar_eclipse: "Najbliższe to {eclipse}."
visibility:
  whole: "Będzie je widać {start} {until}."
  part: "Jego część będzie widać {start} {until}."
eclipse_seen:
  whole: "{eclipse} będzie widać {start} {until}."
  part: "{eclipse} będzie widać tylko przez część czasu, {start} {until}."
eclipse_unseen:
  now: "Właśnie trwa {eclipse}, ale stąd go nie widać."
  future: "{day} będzie {eclipse}, ale stąd nie da się go zobaczyć."
  past: "{day} było {eclipse}, ale stąd nie dało się go zobaczyć."
eclipse_past: "{eclipse} było {when}."
eclipse_greatest: "Maksimum zaćmienia wypada {when}."
totality: "Faza całkowita potrwa {start} {until}."
stage:
  penumbral: "Księżyc pozostanie w półcieniu {until}."
  partial: "Faza częściowa potrwa {until}."
  annular: "Faza obrączkowa potrwa {until}."
  total: "Faza całkowita potrwa {until}."
stage_ahead:
  partial: "Faza częściowa zacznie się {clock}."
  annular: "Faza obrączkowa zacznie się {clock}."
  total: "Faza całkowita zacznie się {clock}."
until_set:
  lunar_eclipse: "do zachodu Księżyca {clock}"
  solar_eclipse: "do zachodu Słońca {clock}"
next_visible: "Najbliższe widoczne stąd wypada {day} i będzie to {eclipse}."
filter: "Nigdy nie patrz na Słońce bez specjalnego filtra."

none_known: "W latach od 1900 do 2150 nie znajduję tu takiego zjawiska."
no_such_day: "Nie ma takiej daty."
out_of_range: "Znam tylko lata od 1900 do 2150."
wrong_clock: "Nie mogę tego ustalić, bo zegar systemowy ma błędną datę."
