# Model-translated. en/answers.yaml explains the format.
interface: es
plurals: { one: "1" }
decimal_point: ","
thousands_separator: ""
between_sentences: " "

# These name the part of the day themselves, unless `bare`.
clock:
  bare: { 1: "a la 1:{minute}", 13: "a la 1:{minute}", other: "a las {hour12}:{minute}" }
  1: "a la 1:{minute} {part}"
  12: "a las 12:{minute} del mediodía"
  13: "a la 1:{minute} {part}"
  20: "a las 8:{minute} de la noche"
  other: "a las {hour12}:{minute} {part}"
clock_from:
  night_named:
    1: "desde la 1:{minute} {part}"
    13: "desde la 1:{minute} {part}"
    evening: "desde las {hour12}:{minute}"
    night: "desde las {hour12}:{minute}"
    other: "desde las {hour12}:{minute} {part}"
  bare: { 1: "desde la 1:{minute}", 13: "desde la 1:{minute}", other: "desde las {hour12}:{minute}" }
  1: "desde la 1:{minute} {part}"
  12: "desde las 12:{minute} del mediodía"
  13: "desde la 1:{minute} {part}"
  20: "desde las 8:{minute} de la noche"
  other: "desde las {hour12}:{minute} {part}"
until:
  same_part: { 1: "hasta la 1:{minute}", 13: "hasta la 1:{minute}", other: "hasta las {hour12}:{minute}" }
  1: "hasta la 1:{minute} {part}"
  12: "hasta las 12:{minute} del mediodía"
  13: "hasta la 1:{minute} {part}"
  20: "hasta las 8:{minute} de la noche"
  other: "hasta las {hour12}:{minute} {part}"
part_of_day:
  small_hours: "de la madrugada"
  morning: "de la mañana"
  afternoon: "de la tarde"
  evening: "de la tarde"
  night: "de la noche"
yesterday: { night: "anoche {clock:bare}", other: "ayer {clock}" }
today: { night: "esta noche {clock:bare}", other: "hoy {clock}" }
after_midnight: "esta madrugada {clock:bare}"
tomorrow: "mañana {clock}"
later: "{date} {clock}"
day: { now: "", yesterday: "ayer", today: "hoy", tomorrow: "mañana", other: "{date}" }
night:
  last_night: "anoche"
  tonight: "esta noche"
  tomorrow: "mañana por la noche"
  weekday: "{date} por la noche"
  other: "la noche del {date:bare}"
weekday:
  monday: "el lunes"
  tuesday: "el martes"
  wednesday: "el miércoles"
  thursday: "el jueves"
  friday: "el viernes"
  saturday: "el sábado"
  sunday: "el domingo"
date: { bare: "{day} de {month}", other: "el {day} de {month}" }
with_year: { bare: "{date:bare} de {year}", other: "{date} de {year}" }
month:
  1: enero
  2: febrero
  3: marzo
  4: abril
  5: mayo
  6: junio
  7: julio
  8: agosto
  9: septiembre
  10: octubre
  11: noviembre
  12: diciembre

minutes: { one: "un minuto", other: "{n} minutos" }
hours: { one: "una hora", 21: "veintiuna horas", other: "{n} horas" }
days: { one: "un día", other: "{n} días" }
hours_and_minutes: "{hours} y {minutes}"
degrees: { one: "un grado", other: "{n} grados" }
arcminutes: "{n} minutos de arco"
km: "{n} kilómetros"
miles: "{n} millas"
percent:
  trace: "menos del 1 por ciento"
  nearly_all: "más del 99 por ciento"
  other: "un {n} por ciento"

compass:
  n: { por: "por el norte", other: "hacia el norte" }
  ne: { por: "por el noreste", other: "hacia el noreste" }
  e: { por: "por el este", other: "hacia el este" }
  se: { por: "por el sureste", other: "hacia el sureste" }
  s: { por: "por el sur", other: "hacia el sur" }
  sw: { por: "por el suroeste", other: "hacia el suroeste" }
  w: { por: "por el oeste", other: "hacia el oeste" }
  nw: { por: "por el noroeste", other: "hacia el noroeste" }
height:
  low: "baja en el cielo, {compass}"
  high: "alta en el cielo, {compass}"
  overhead: "casi en lo más alto del cielo"
  other: "en el cielo, {compass}"
phase:
  waxing_crescent: "en fase creciente"
  first_quarter: "en cuarto creciente"
  waxing_gibbous: "en fase gibosa creciente"
  waning_gibbous: "en fase gibosa menguante"
  last_quarter: "en cuarto menguante"
  waning_crescent: "en fase menguante"
trend: { waxing: "creciendo", waning: "menguando" }
sign:
  aries: Aries
  taurus: Tauro
  gemini: Géminis
  cancer: Cáncer
  leo: Leo
  virgo: Virgo
  libra: Libra
  scorpio: Escorpio
  sagittarius: Sagitario
  capricorn: Capricornio
  aquarius: Acuario
  pisces: Piscis
moon_name:
  wolf: "Luna del lobo"
  snow: "Luna de nieve"
  worm: "Luna de gusano"
  pink: "Luna rosa"
  flower: "Luna de las flores"
  strawberry: "Luna de fresa"
  buck: "Luna del ciervo"
  sturgeon: "Luna del esturión"
  corn: "Luna del maíz"
  harvest: "Luna de la cosecha"
  hunter: "Luna del cazador"
  beaver: "Luna del castor"
  cold: "Luna fría"
calendar:
  chinese: "en el calendario chino"
  korean: "en el calendario coreano"
  vietnamese: "en el calendario vietnamita"
  umm_al_qura: "en el calendario islámico"
event:
  new_moon: { next: "la próxima luna nueva", last: "la última luna nueva", other: "la luna nueva" }
  first_quarter:
    next: "el próximo cuarto creciente"
    last: "el último cuarto creciente"
    other: "el cuarto creciente"
  full_moon: { next: "la próxima luna llena", last: "la última luna llena", other: "la luna llena" }
  last_quarter:
    next: "el próximo cuarto menguante"
    last: "el último cuarto menguante"
    other: "el cuarto menguante"
  supermoon: { next: "la próxima superluna", last: "la última superluna", other: "superluna" }
  blue_moon: { next: "la próxima luna azul", last: "la última luna azul", other: "luna azul" }
  named_moon: { next: "la próxima {name}", last: "la última {name}", other: "la {name}" }
eclipse:
  lunar_eclipse:
    penumbral: "un eclipse penumbral de Luna"
    partial: "un eclipse parcial de Luna"
    total: "un eclipse total de Luna"
  solar_eclipse:
    partial: "un eclipse parcial de Sol"
    annular: "un eclipse anular de Sol"
    total: "un eclipse total de Sol"

confirm: "Sí."
deny: "No."
not_then: "En esas fechas no hay."
how_long: { future: "Dentro de {span}.", past: "Hace {span}." }
at_place: { local_time: "{name}, en hora local: {answer}", other: "{name}: {answer}" }

phase_answer:
  new_moon: { now: "Hay luna nueva.", future: "{day} habrá luna nueva.", past: "{day} hubo luna nueva." }
  full_moon: { now: "Hay luna llena.", future: "{day} habrá luna llena.", past: "{day} hubo luna llena." }
  now: "La Luna está {phase}, iluminada en {percent}."
  future: "{day} la Luna estará {phase}, iluminada en {percent}."
  past: "{day} la Luna estaba {phase}, iluminada en {percent}."
trend_answer:
  now: "La Luna está {trend} y tiene {percent} de iluminación."
  future: "{day} la Luna estará {trend} y tendrá {percent} de iluminación."
  past: "{day} la Luna estaba {trend} y tenía {percent} de iluminación."
illumination:
  now: "La Luna está iluminada en {percent} y va {trend}."
  future: "{day} la Luna estará iluminada en {percent} e irá {trend}."
  past: "{day} la Luna estaba iluminada en {percent} e iba {trend}."
age:
  now: "La Luna tiene {span}."
  future: "{day} la Luna tendrá {span}."
  past: "{day} la Luna tenía {span}."
cycle_day:
  now: "Es el día {n} del ciclo lunar."
  future: "{day} será el día {n} del ciclo lunar."
  past: "{day} fue el día {n} del ciclo lunar."
distance:
  now: "La Luna está a {distance}."
  future: "{day} la Luna estará a {distance}."
  past: "{day} la Luna estaba a {distance}."
size:
  now: "La Luna se ve {compared}, con un diámetro de {width}."
  future: "{day} la Luna se verá {compared}, con un diámetro de {width}."
  past: "{day} la Luna se veía {compared}, con un diámetro de {width}."
compared:
  larger: "{percent} más grande de lo normal"
  smaller: "{percent} más pequeña de lo normal"
  usual: "de su tamaño habitual"
sign_answer:
  now: "La Luna está en {sign}."
  future: "{day} la Luna estará en {sign}."
  past: "{day} la Luna estaba en {sign}."
sign_change:
  past: "La Luna entró en {sign} {when}."
  then: "Entra en {sign} {when}."
  future: "La Luna entra en {sign} {when}."
lunar_date:
  now: "La fecha es {date} {calendar}."
  future: "{day} la fecha será {date} {calendar}."
  past: "{day} la fecha era {date} {calendar}."
tithi:
  now: "El tithi es {name}."
  future: "{day} el tithi será {name}."
  past: "{day} el tithi era {name}."
no_lunar_date: "No tengo la fecha de ese día {calendar}."

moonrise:
  future: "La Luna sale {when}, {compass:por}."
  past: "La Luna salió {when}."
  next: "Saldrá {when}, {compass:por}."
  then: "Sale {when}, {compass:por}."
moonset:
  future: "La Luna se pone {when}, {compass:por}."
  past: "La Luna se puso {when}."
  next: "Se pondrá {when}, {compass:por}."
  then: "Se pone {when}."
transit:
  past: "La Luna alcanzó su punto más alto {when}, a {degrees} de altura {compass}."
  other: "La Luna alcanza su punto más alto {when}, a {degrees} de altura {compass}."
appears: "Asoma {when}, {compass:por}."
disappears: "Se oculta {when}, {compass:por}."
no_moonrise: { past: "{day} la Luna no salió.", other: "{day} la Luna no sale." }
no_moonset: { past: "{day} la Luna no se puso.", other: "{day} la Luna no se pone." }

up:
  now: "La Luna está {place}."
  future: "{day} la Luna estará {place}."
  past: "{day} la Luna estaba {place}."
down:
  now: "La Luna está bajo el horizonte."
  future: "{day} la Luna estará bajo el horizonte."
  past: "{day} la Luna estaba bajo el horizonte."
hidden:
  now: "La Luna está oculta tras el perfil del horizonte."
  future: "{day} la Luna estará oculta tras el perfil del horizonte."
  past: "{day} la Luna estaba oculta tras el perfil del horizonte."
in_glare:
  then:
    past: "Estaba demasiado cerca del Sol para verla."
    other: "Estará demasiado cerca del Sol para verla."
  now: "La Luna está demasiado cerca del Sol para verla."
  future: "{day} la Luna estará demasiado cerca del Sol para verla."
  past: "{day} la Luna estaba demasiado cerca del Sol para verla."
maybe_clouds:
  by_day:
    past: "Quizá no se veía por la luz del día o por las nubes."
    other: "Puede que no se vea por la luz del día o por las nubes."
  past: "Quizá la tapaban nubes, árboles o edificios."
  other: "Puede que la tapen nubes, árboles o edificios."

down_all_night:
  then: { past: "No asomó sobre el horizonte.", other: "No asomará sobre el horizonte." }
  past: "{day} la Luna se quedó bajo el horizonte."
  other: "{day} la Luna se queda bajo el horizonte."
hidden_all_night:
  then: { past: "No llegó a verse.", other: "No llegará a verse." }
  past: "{day} la Luna no llegó a verse."
  other: "{day} la Luna no llegará a verse."
down_by_now: "La Luna ya no se verá en lo que queda de noche."
in_sight_tonight:
  appears: "La Luna asoma {when}, {compass:por}."
  rises: "La Luna sale {when}, {compass:por}."
  short: "La Luna se ve {compass} {until}."
  long: "La Luna se ve {until}, al principio {compass}."
  all_night: "La Luna se ve toda la noche, al principio {compass}."
in_sight:
  all_night:
    then: { past: "Estuvo en el cielo toda la noche.", other: "Se verá toda la noche." }
    past: "{day} la Luna estuvo en el cielo hasta el amanecer, al principio {compass}."
    other: "{day} la Luna se verá hasta el amanecer, al principio {compass}."
  then: { past: "Estuvo en el cielo {start:night_named} {until}.", other: "Se verá {start:night_named} {until}." }
  past: "{day} la Luna estuvo en el cielo {start:night_named} {until}, al principio {compass}."
  other: "{day} la Luna se verá {start:night_named} {until}, al principio {compass}."
dark:
  now: "El cielo está oscuro y sin luna {until}."
  brief:
    past: "{day} el cielo solo estuvo oscuro {start:night_named} {until}."
    other: "{day} el cielo solo estará oscuro {start:night_named} {until}."
  past: "{day} el cielo estuvo oscuro y sin luna {start:night_named} {until}."
  other: "{day} el cielo estará oscuro y sin luna {start:night_named} {until}."
not_dark:
  moonlit:
    past: "{day} la Luna iluminó el cielo hasta el amanecer."
    other: "{day} la Luna iluminará el cielo hasta el amanecer."
  twilight:
    past: "{day} no llegó a oscurecer del todo."
    other: "{day} no llegará a oscurecer del todo."
next_dark: "Habrá cielo oscuro {day}, {start:night_named} {until}."

event_at:
  perigee: &perigee
    past: "La Luna pasó por su punto más cercano {when}, a {distance}."
    other: "La Luna pasará por su punto más cercano {when}, a {distance}."
  apogee: &apogee
    past: "La Luna pasó por su punto más lejano {when}, a {distance}."
    other: "La Luna pasará por su punto más lejano {when}, a {distance}."
  first_crescent: &crescent
    past: "El primer creciente se pudo ver {when}."
    other: "El primer creciente se podrá ver {when}, a poca altura {compass}."
  supermoon: &rare { future: "Habrá {event} {when}.", past: "Hubo {event} {when}." }
  blue_moon: *rare
  future: "{event} es {when}."
  past: "{event} fue {when}."
next_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  counted: "{event:next} es dentro de {days}, {when}."
  other: "{event:next} es {when}."
last_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  other: "{event:last} fue {when}."
moon_name_answer:
  supermoon: "Es la {name}, y además superluna."
  blue_moon: "Es la {name}, y además luna azul."
  blue_moon_supermoon: "Es la {name}, y además superluna azul."
  other: "Es la {name}."

eclipse_now: "Ahora mismo hay {eclipse}."
next_eclipse:
  solar_eclipse: "Aquí el próximo será {eclipse}, que tapará {percent} del disco."
  lunar_eclipse: "El próximo será {eclipse}."
visibility:
  whole: "Se verá {start} {until}."
  part: "Se verá en parte {start} {until}."
eclipse_seen:
  whole: "Se podrá ver {eclipse} {start} {until}."
  part: "Se podrá ver parte de {eclipse} {start} {until}."
eclipse_unseen:
  now: "Ahora mismo hay {eclipse}, pero no se ve desde aquí."
  future: "{day} habrá {eclipse}, pero no se verá desde aquí."
  past: "{day} hubo {eclipse}, pero no se vio desde aquí."
eclipse_past: "Hubo {eclipse} {when}."
eclipse_greatest: "El máximo del eclipse es {when}."
totality: "La totalidad se verá {start} {until}."
stage:
  penumbral: "La Luna está en la penumbra {until}."
  partial: "La fase parcial dura {until}."
  annular: "El anillo dura {until}."
  total: "La totalidad dura {until}."
stage_ahead:
  partial: "La fase parcial empieza {clock}."
  annular: "El anillo aparece {clock}."
  total: "La totalidad empieza {clock}."
until_set:
  lunar_eclipse: "hasta que se ponga la Luna, {clock}"
  solar_eclipse: "hasta que se ponga el Sol, {clock}"
next_visible: "El próximo visible desde aquí será {eclipse}, {day}."
filter: "No mires nunca al Sol sin un filtro especial para eclipses."

none_known: "No me consta que ocurra aquí entre los años 1900 y 2150."
no_such_day: "Esa fecha no existe."
out_of_range: "Solo conozco los años de 1900 a 2150."
wrong_clock: "No puedo saberlo, porque el reloj del sistema tiene una fecha incorrecta."
