# Model-translated. en/answers.yaml explains the format.
interface: ru
plurals: { one: '(\d*[02-9])?1', few: '(\d*[02-9])?[2-4]|\d+\.\d' }
decimal_point: ","
thousands_separator: " "
between_sentences: " "

clock: "в {hour}:{minute}"
clock_from: "с {hour}:{minute}"
until: "до {hour}:{minute}"
part_of_day:
  small_hours: "ночи"
  morning: "утра"
  afternoon: "дня"
  evening: "вечера"
  night: "вечера"
yesterday: "вчера {clock}"
today: { small_hours: "сегодня ночью {clock}", other: "сегодня {clock}" }
after_midnight: "этой ночью {clock}"
tomorrow: "завтра {clock}"
later: "{date} {clock}"
day: { now: "сейчас", yesterday: "вчера", today: "сегодня", tomorrow: "завтра", other: "{date}" }
night:
  last_night: "прошлой ночью"
  tonight: "этой ночью"
  tomorrow: "завтра ночью"
  other: "{date:night}"
weekday:
  monday: { night: "в ночь с понедельника на вторник", other: "в понедельник" }
  tuesday: { night: "в ночь со вторника на среду", other: "во вторник" }
  wednesday: { night: "в ночь со среды на четверг", other: "в среду" }
  thursday: { night: "в ночь с четверга на пятницу", other: "в четверг" }
  friday: { night: "в ночь с пятницы на субботу", other: "в пятницу" }
  saturday: { night: "в ночь с субботы на воскресенье", other: "в субботу" }
  sunday: { night: "в ночь с воскресенья на понедельник", other: "в воскресенье" }
date:
  # "Ночью 14 июня" would be heard as the night before.
  night:
    1: "в ночь с 1 на 2 {month}"
    2: "в ночь со 2 на 3 {month}"
    3: "в ночь с 3 на 4 {month}"
    4: "в ночь с 4 на 5 {month}"
    5: "в ночь с 5 на 6 {month}"
    6: "в ночь с 6 на 7 {month}"
    7: "в ночь с 7 на 8 {month}"
    8: "в ночь с 8 на 9 {month}"
    9: "в ночь с 9 на 10 {month}"
    10: "в ночь с 10 на 11 {month}"
    11: "в ночь с 11 на 12 {month}"
    12: "в ночь с 12 на 13 {month}"
    13: "в ночь с 13 на 14 {month}"
    14: "в ночь с 14 на 15 {month}"
    15: "в ночь с 15 на 16 {month}"
    16: "в ночь с 16 на 17 {month}"
    17: "в ночь с 17 на 18 {month}"
    18: "в ночь с 18 на 19 {month}"
    19: "в ночь с 19 на 20 {month}"
    20: "в ночь с 20 на 21 {month}"
    21: "в ночь с 21 на 22 {month}"
    22: "в ночь с 22 на 23 {month}"
    23: "в ночь с 23 на 24 {month}"
    24: "в ночь с 24 на 25 {month}"
    25: "в ночь с 25 на 26 {month}"
    26: "в ночь с 26 на 27 {month}"
    27: "в ночь с 27 на 28 {month}"
    other: "в ночь после {day} {month}"
  other: "{day} {month}"
with_year: { night: "{date:night} {year} года", other: "{date} {year} года" }
month:
  1: января
  2: февраля
  3: марта
  4: апреля
  5: мая
  6: июня
  7: июля
  8: августа
  9: сентября
  10: октября
  11: ноября
  12: декабря

minutes:
  one: { nominative: "{n} минута", 1: "минуту", other: "{n} минуту" }
  few: "{n} минуты"
  other: "{n} минут"
hours: { one: "{n} час", few: "{n} часа", other: "{n} часов" }
days: { one: "{n} день", few: "{n} дня", other: "{n} дней" }
hours_and_minutes: { nominative: "{hours} и {minutes:nominative}", other: "{hours} и {minutes}" }
degrees: { one: "{n} градус", few: "{n} градуса", other: "{n} градусов" }
arcminutes: { one: "{n} угловая минута", few: "{n} угловые минуты", other: "{n} угловых минут" }
km: { one: "{n} километр", few: "{n} километра", other: "{n} километров" }
miles: { one: "{n} миля", few: "{n} мили", other: "{n} миль" }
percent:
  trace: "менее чем на 1 процент"
  nearly_all: "более чем на 99 процентов"
  one: "на {n} процент"
  few: "на {n} процента"
  other: "на {n} процентов"

compass:
  n: "на севере"
  ne: "на северо-востоке"
  e: "на востоке"
  se: "на юго-востоке"
  s: "на юге"
  sw: "на юго-западе"
  w: "на западе"
  nw: "на северо-западе"
height:
  low: "низко {compass}"
  high: "высоко {compass}"
  overhead: "почти в зените"
  other: "{compass}"
phase:
  waxing_crescent: "молодая луна"
  first_quarter: "в первой четверти"
  waxing_gibbous: "прибывающая луна"
  waning_gibbous: "убывающая луна"
  last_quarter: "в последней четверти"
  waning_crescent: "старая луна"
trend:
  waxing: { adjective: "растущая", infinitive: "расти", past: "росла", other: "растёт" }
  waning: { adjective: "убывающая", infinitive: "убывать", past: "убывала", other: "убывает" }
sign:
  aries: Овна
  taurus: Тельца
  gemini: Близнецов
  cancer: Рака
  leo: Льва
  virgo: Девы
  libra: Весов
  scorpio: Скорпиона
  sagittarius: Стрельца
  capricorn: Козерога
  aquarius: Водолея
  pisces: Рыб
moon_name:
  wolf: "Волчья луна"
  snow: "Снежная луна"
  worm: "Червячная луна"
  pink: "Розовая луна"
  flower: "Цветочная луна"
  strawberry: "Клубничная луна"
  buck: "Оленья луна"
  sturgeon: "Осетровая луна"
  corn: "Кукурузная луна"
  harvest: "Урожайная луна"
  hunter: "Охотничья луна"
  beaver: "Бобровая луна"
  cold: "Холодная луна"
calendar:
  chinese: { was: "был", other: "по китайскому календарю" }
  korean: { was: "был", other: "по корейскому календарю" }
  vietnamese: { was: "был", other: "по вьетнамскому календарю" }
  umm_al_qura: { was: "было", other: "по исламскому календарю" }
event:
  new_moon: { next: "следующее новолуние", last: "прошлое новолуние", was: "было", other: "новолуние" }
  first_quarter: { last: "в прошлый раз первая четверть", was: "была", other: "первая четверть" }
  full_moon: { next: "следующее полнолуние", last: "прошлое полнолуние", was: "было", other: "полнолуние" }
  last_quarter: { last: "в прошлый раз последняя четверть", was: "была", other: "последняя четверть" }
  supermoon: { next: "следующее суперлуние", last: "прошлое суперлуние", was: "было", other: "суперлуние" }
  blue_moon: { next: "следующая голубая луна", last: "прошлая голубая луна", was: "была", other: "голубая луна" }
  named_moon: { next: "следующая {name}", last: "прошлая {name}", was: "была", other: "{name}" }
eclipse:
  lunar_eclipse:
    penumbral: "полутеневое лунное затмение"
    partial: "частное лунное затмение"
    total: "полное лунное затмение"
  solar_eclipse:
    partial: "частное солнечное затмение"
    annular: "кольцеобразное солнечное затмение"
    total: "полное солнечное затмение"

confirm: "Да."
deny: "Нет."
not_then: "В это время — нет."
how_long: { future: "Через {span}.", past: "{span} назад." }
at_place: { local_time: "{name}, по местному времени: {answer}", other: "{name}: {answer}" }

phase_answer:
  new_moon: { now: "Сейчас новолуние.", future: "{day} будет новолуние.", past: "{day} было новолуние." }
  full_moon: { now: "Сейчас полнолуние.", future: "{day} будет полная луна.", past: "{day} была полная луна." }
  first_quarter: &quarter
    now: "Сейчас Луна {phase} и освещена {percent}."
    future: "{day} будет Луна {phase}, освещённая {percent}."
    past: "{day} была Луна {phase}, освещённая {percent}."
  last_quarter: *quarter
  now: "Сейчас {phase}, она освещена {percent}."
  future: "{day} будет {phase}, освещённая {percent}."
  past: "{day} была {phase}, освещённая {percent}."
trend_answer:
  now: "Сейчас Луна {trend} и освещена {percent}."
  future: "{day} будет {trend:adjective} луна, освещённая {percent}."
  past: "{day} Луна {trend:past} и была освещена {percent}."
illumination:
  now: "Сейчас Луна освещена {percent} и {trend}."
  future: "{day} Луна будет освещена {percent} и продолжит {trend:infinitive}."
  past: "{day} Луна была освещена {percent} и {trend:past}."
age:
  now: "Возраст Луны — {span:nominative}."
  future: "{day} возраст Луны составит {span}."
  past: "{day} возраст Луны составлял {span}."
cycle_day:
  now: "Сейчас {n}-й день лунного цикла."
  future: "{day} будет {n}-й день лунного цикла."
  past: "{day} был {n}-й день лунного цикла."
distance:
  now: "Сейчас до Луны {distance}."
  future: "{day} до Луны будет {distance}."
  past: "{day} до Луны было {distance}."
size:
  now: "Сейчас Луна выглядит {compared}, её видимый диаметр — {width}."
  future: "{day} Луна будет выглядеть {compared}, её видимый диаметр — {width}."
  past: "{day} Луна выглядела {compared}, её видимый диаметр — {width}."
compared:
  larger: "{percent} больше обычного"
  smaller: "{percent} меньше обычного"
  usual: "как обычно"
sign_answer:
  now: "Сейчас Луна в знаке {sign}."
  future: "{day} Луна будет в знаке {sign}."
  past: "{day} Луна была в знаке {sign}."
sign_change:
  past: "Луна вошла в знак {sign} {when}."
  then: "В знак {sign} она перейдёт {when}."
  future: "Луна войдёт в знак {sign} {when}."
lunar_date:
  now: "Сейчас {date} {calendar}."
  future: "{day} будет {date} {calendar}."
  past: "{day} {calendar:was} {date} {calendar}."
tithi:
  now: "Сейчас идёт титхи {name}."
  future: "{day} будет титхи {name}."
  past: "{day} была титхи {name}."
no_lunar_date: "Для этого дня у меня нет даты {calendar}."

moonrise:
  future: "Луна взойдёт {when} {compass}."
  past: "Луна взошла {when}."
  next: "В следующий раз она взойдёт {when} {compass}."
  then: "Она взойдёт {when} {compass}."
moonset:
  future: "Луна зайдёт {when} {compass}."
  past: "Луна зашла {when}."
  next: "В следующий раз она зайдёт {when} {compass}."
  then: "Она зайдёт {when}."
transit:
  past: "Выше всего Луна была {when}: {degrees} над горизонтом {compass}."
  other: "Выше всего Луна будет {when}: {degrees} над горизонтом {compass}."
appears: "Она покажется {when} {compass}."
disappears: "Она скроется из виду {when} {compass}."
no_moonrise: { past: "{day} Луна не всходила.", other: "{day} восхода Луны не будет." }
no_moonset: { past: "{day} Луна не заходила.", other: "{day} захода Луны не будет." }

up:
  now: "Сейчас Луна в небе, {place}."
  future: "{day} Луна будет {place}."
  past: "{day} Луна была {place}."
down:
  now: "Сейчас Луна за горизонтом."
  future: "{day} Луна будет за горизонтом."
  past: "{day} Луна была за горизонтом."
hidden:
  now: "Сейчас Луну заслоняют дома или холмы."
  future: "{day} Луну будут заслонять дома или холмы."
  past: "{day} Луну заслоняли дома или холмы."
in_glare:
  then:
    past: "Её не было видно: она была слишком близко к Солнцу."
    other: "Её не будет видно: она слишком близко к Солнцу."
  now: "Сейчас Луну не видно: она слишком близко к Солнцу."
  future: "{day} Луну не будет видно: она слишком близко к Солнцу."
  past: "{day} Луну не было видно: она была слишком близко к Солнцу."
maybe_clouds:
  by_day:
    past: "Её могли скрыть облака или дневной свет."
    other: "Её могут скрывать облака или дневной свет."
  past: "Её могли закрыть облака, деревья или дома."
  other: "Её могут закрывать облака, деревья или дома."

down_all_night:
  then: { past: "Она оставалась за горизонтом.", other: "Она останется за горизонтом." }
  past: "{day} Луна оставалась за горизонтом."
  other: "{day} Луна останется за горизонтом."
hidden_all_night:
  then: { past: "Её не было видно.", other: "Её не будет видно." }
  past: "{day} Луну не было видно."
  other: "{day} Луну не будет видно."
down_by_now: "Этой ночью Луна больше не покажется."
in_sight_tonight:
  appears: "Луна покажется {when} {compass}."
  rises: "Луна взойдёт {when} {compass}."
  short: "Луна будет {compass} {until}."
  long: "Луна будет на небе {until}, сначала {compass}."
  all_night: "Луна будет на небе всю ночь, сначала {compass}."
in_sight:
  all_night:
    then: { past: "Она была на небе всю ночь.", other: "Она будет на небе всю ночь." }
    past: "{day} Луна была на небе с вечера до утра, сначала {compass}."
    other: "{day} Луна будет на небе с вечера до утра, сначала {compass}."
  then: { past: "Она была на небе {start} {until}.", other: "Она будет на небе {start} {until}." }
  past: "{day} Луна была на небе {start} {until}, сначала {compass}."
  other: "{day} Луна будет на небе {start} {until}, сначала {compass}."
dark:
  now: "Небо останется тёмным и безлунным {until}."
  brief:
    past: "{day} небо было тёмным только {start} {until}."
    other: "{day} небо будет тёмным только {start} {until}."
  past: "{day} небо было тёмным и безлунным {start} {until}."
  other: "{day} небо будет тёмным и безлунным {start} {until}."
not_dark:
  moonlit:
    past: "{day} Луна светила до самого утра."
    other: "{day} Луна будет светить до самого утра."
  twilight:
    past: "{day} полностью так и не стемнело."
    other: "{day} полностью не стемнеет."
next_dark: "В следующий раз небо будет тёмным {day}, {start} {until}."

event_at:
  perigee: &perigee
    past: "Ближе всего Луна была {when}, на расстоянии {distance}."
    other: "Ближе всего Луна будет {when}, на расстоянии {distance}."
  apogee: &apogee
    past: "Дальше всего Луна была {when}, на расстоянии {distance}."
    other: "Дальше всего Луна будет {when}, на расстоянии {distance}."
  first_crescent: &crescent
    past: "Молодой месяц впервые можно было увидеть {when}."
    other: "Молодой месяц впервые можно будет увидеть {when}, низко {compass}."
  future: "{event} будет {when}."
  past: "{event} {event:was} {when}."
next_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  counted: "{event:next} будет через {days}, {when}."
  other: "{event:next} будет {when}."
last_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  other: "{event:last} {event:was} {when}."
moon_name_answer:
  supermoon: "Это {name}, и к тому же суперлуние."
  blue_moon: "Это {name}, и к тому же голубая луна."
  blue_moon_supermoon: "Это {name}, и к тому же голубая луна и суперлуние."
  other: "Это {name}."

eclipse_now: "Сейчас идёт {eclipse}."
next_eclipse:
  solar_eclipse: "Следующим здесь будет {eclipse}, Солнце закроется {percent}."
  lunar_eclipse: "Следующим будет {eclipse}."
visibility:
  whole: "Затмение можно будет увидеть {start} {until}."
  part: "Часть затмения можно будет увидеть {start} {until}."
eclipse_seen:
  whole: "{eclipse} можно будет увидеть {start} {until}."
  part: "{eclipse} будет видно не целиком, {start} {until}."
eclipse_unseen:
  now: "Сейчас идёт {eclipse}, но отсюда его не видно."
  future: "{day} будет {eclipse}, но отсюда его не увидеть."
  past: "{day} было {eclipse}, но отсюда его не было видно."
eclipse_past: "{when} было {eclipse}."
eclipse_greatest: "Максимум затмения наступит {when}."
totality: "Полную фазу можно будет увидеть {start} {until}."
stage:
  penumbral: "Луна будет в полутени {until}."
  partial: "Частная фаза затмения продлится {until}."
  annular: "Кольцеобразная фаза затмения продлится {until}."
  total: "Полная фаза затмения продлится {until}."
stage_ahead:
  partial: "Частная фаза начнётся {clock}."
  annular: "Кольцеобразная фаза начнётся {clock}."
  total: "Полная фаза начнётся {clock}."
until_set:
  lunar_eclipse: "до захода Луны {clock}"
  solar_eclipse: "до захода Солнца {clock}"
next_visible: "В следующий раз отсюда можно будет увидеть {eclipse} {day}."
filter: "Никогда не смотрите на Солнце без солнечного фильтра."

none_known: "По моим данным, с 1900 по 2150 год здесь такого не бывает."
no_such_day: "Такой даты не существует."
out_of_range: "У меня есть данные только с 1900 по 2150 год."
wrong_clock: "Не могу ответить: на системных часах неверная дата."
