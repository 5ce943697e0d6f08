# Model-translated. en.yaml explains the format.
rules:
  now: "(ahora [mismo]|hoy|en este momento|actualmente)"
  next: "(otra vez)"
  today: "hoy"
  tonight: "(esta (noche|tarde)|hoy (en|por) la noche)"
  tomorrow: "mañana"
  anytime: "[ahora [mismo]|hoy|esta noche|en este momento|actualmente]"
  when: "(cuándo|a qué hora)"
  is: "(está|se encuentra)"
  rises: "(sale|saldrá|salió|va a salir)"
  sets: "(se (pone|pondrá|puso|oculta|esconde|mete)|se va a poner)"
  what_date: "(cuándo|qué día) (es|será|hay|habrá)"
  until: "(cuántos días (faltan|quedan)|cuánto (falta|queda)) (para|hasta)"

sentences:
  phase:
    - "[cuál (es|será) la|dime la] fase (de la luna|lunar) <day>"
    - "en qué fase (<is>|estará) la luna <day>"
    - "qué (luna|fase lunar) (hay|habrá|tenemos|es) <day>"
    - "la luna (está|es) (creciente [o menguante]|menguante)"
  is_full:
    - "(hay|habrá|es) luna llena <day>"
    - "<named_day> (es|hay) luna llena"
    - "(está llena la luna|la luna está llena) <day>"
  illumination:
    - "(qué porcentaje|cuánto) de la luna (está iluminad(o|a)|se ve) <anytime>"
    - "(qué tan|cómo de) (llena|iluminada) está la luna <anytime>"
    - "cuál es la iluminación de la luna <anytime>"
  age:
    - "((qué edad|cuántos días) tiene|cuál es la edad de) la luna <anytime>"
  distance:
    - "(a qué distancia|(qué tan|cómo de) lejos) <is> la luna [de la tierra] <anytime>"
    - "cuál es la distancia (a|de) la luna <anytime>"
  sign:
    - "en qué signo [del zodíaco|zodiacal] <is> la luna <anytime>"
  rise:
    - "(<when>|por dónde) <rises> la luna <day>"
    - "<when> <rises> <named_day> la luna"
    - "<when> es la [próxima] salida de la luna <day>"
  set:
    - "(<when>|por dónde) <sets> la luna <day>"
    - "<when> <sets> <named_day> la luna"
    - "<when> es la [próxima] puesta de [la] luna <day>"
  position:
    - "(dónde|en qué dirección) (<is>|estará) la luna [en el cielo] <day>"
    - "[ya] (ha salido|salió) la luna"
    - "[hacia] dónde miro para ver la luna <day>"
  visible:
    - "(se (ve|verá|puede ver)|puedo ver|(es|está) visible) la luna <day>"
  full_moon:
    - "((<what_date>|<until>) [la [próxima|siguiente]]|próxima) luna llena"
  new_moon:
    - "((<what_date>|<until>) [la [próxima|siguiente]]|próxima) luna nueva"
  eclipse:
    - "[(<what_date>|<until>) el] (próximo|siguiente) eclipse (de luna|lunar)"
    - "hay [un] eclipse (de luna|lunar) (hoy|ahora|esta noche)"
  solar_eclipse:
    - "[(<what_date>|<until>) el] (próximo|siguiente) eclipse (de sol|solar)"
    - "hay [un] eclipse (de sol|solar) (hoy|ahora|esta noche)"
  any_eclipse:
    - "[(<what_date>|<until>) el] (próximo|siguiente) eclipse"
    - "hay [un] eclipse (hoy|ahora|esta noche)"

words:
  decimal_point: ","
  thousands_separator: ""
  clock:
    1: "a la 1:{minute}"
    13: "a la 1:{minute}"
    other: "a las {hour12}:{minute}"
  clock_from:
    1: "desde la 1:{minute}"
    13: "desde la 1:{minute}"
    other: "desde las {hour12}:{minute}"
  until:
    1: "hasta la 1:{minute} {part}"
    13: "hasta la 1:{minute} {part}"
    other: "hasta las {hour12}:{minute} {part}"
  part_of_day:
    small_hours: "de la madrugada"
    morning: "de la mañana"
    night: "de la noche"
    other: "de la tarde"
  yesterday: "ayer {clock} {part}"
  today: "hoy {clock} {part}"
  tomorrow: "mañana {clock} {part}"
  this_week: "el {weekday} {clock} {part}"
  later: "{date} {clock} {part}"
  date: "el {day} de {month}"
  with_year: "{date} de {year}"
  weekdays: [lunes, martes, miércoles, jueves, viernes, sábado, domingo]
  months: [enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre]
  compass:
    n: "por el norte"
    ne: "por el noreste"
    e: "por el este"
    se: "por el sureste"
    s: "por el sur"
    sw: "por el suroeste"
    w: "por el oeste"
    nw: "por el noroeste"
  height: { low: "baja", high: "alta", overhead: "casi en el cenit", other: "" }
  percent: "{percent} por ciento"
  phase:
    new_moon: "en fase de luna nueva"
    waxing_crescent: "en fase creciente"
    first_quarter: "en cuarto creciente"
    waxing_gibbous: "en fase gibosa creciente"
    full_moon: "llena"
    waning_gibbous: "en fase gibosa menguante"
    last_quarter: "en cuarto menguante"
    waning_crescent: "en fase menguante"
  sign:
    aries: "en Aries"
    taurus: "en Tauro"
    gemini: "en Géminis"
    cancer: "en Cáncer"
    leo: "en Leo"
    virgo: "en Virgo"
    libra: "en Libra"
    scorpio: "en Escorpio"
    sagittarius: "en Sagitario"
    capricorn: "en Capricornio"
    aquarius: "en Acuario"
    pisces: "en Piscis"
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
  kind: { penumbral: "penumbral", partial: "parcial", annular: "anular", total: "total" }

  phase_answer:
    now: "La Luna está {phase}, iluminada al {percent}."
    tonight: "Esta noche la Luna está {phase}, iluminada al {percent}."
    tomorrow: "Mañana la Luna estará {phase}, iluminada al {percent}."
  illumination:
    waxing: "La Luna está iluminada al {percent}, y va creciendo."
    waning: "La Luna está iluminada al {percent}, y va menguando."
  age: "La Luna tiene {days} días."
  distance:
    km: "La Luna está a {distance} kilómetros."
    miles: "La Luna está a {distance} millas."
  sign_answer: "La Luna está {sign}."
  moonrise:
    future: "La Luna sale {when}, {compass}."
    past: "La Luna salió {when}."
    next: "Vuelve a salir {when}, {compass}."
    then: "Sale {when}, {compass}."
  moonset:
    future: "La Luna se pone {when}, {compass}."
    past: "La Luna se puso {when}."
    next: "Vuelve a ponerse {when}, {compass}."
    then: "Se pone {when}."
  no_moonrise:
    today: "Hoy la Luna no sale."
    tonight: "Esta noche la Luna no sale."
    tomorrow: "Mañana la Luna no sale."
  no_moonset:
    today: "Hoy la Luna no se pone."
    tonight: "Esta noche la Luna no se pone."
    tomorrow: "Mañana la Luna no se pone."
  up: "La Luna está en el cielo, {place}."
  down:
    now: "La Luna está bajo el horizonte."
    tonight: "Esta noche la Luna se queda bajo el horizonte."
  hidden:
    now: "La Luna está oculta tras el perfil del horizonte."
    tonight: "La Luna queda oculta esta noche."
  appears:
    then: "Aparece {when}, {compass}."
  disappears:
    then: "Desaparece {when}, {compass}."
  in_glare: "La Luna está demasiado cerca del Sol para verla."
  in_sight:
    appears: "La Luna aparece {when}, {compass}."
    rises: "La Luna sale {when}, {compass}."
    short: "La Luna se ve {compass} {until}."
    long: "La Luna se ve {until}, al principio {compass}."
    all_night: "La Luna se ve toda la noche, al principio {compass}."
  yes_no: { true: "Sí.", false: "No." }
  full_moon:
    soon: "La próxima luna llena es {when}."
    later: "La próxima luna llena es dentro de {days} días, {when}."
    future: "Estará llena {when}."
    past: "Estuvo llena {when}."
  new_moon:
    soon: "La próxima luna nueva es {when}."
    later: "La próxima luna nueva es dentro de {days} días, {when}."
    past: "La luna nueva fue {when}."
  moon_name_answer:
    supermoon: "Es la {name}, y una superluna."
    blue_moon: "Es la {name}, y una luna azul."
    blue_moon_supermoon: "Es la {name}, y una superluna azul."
    other: "Es la {name}."
  lunar_eclipse:
    now: "Hay un eclipse {kind} de Luna en curso."
    next: "El próximo eclipse de Luna será {kind}."
    unseen: "El próximo eclipse de Luna será {kind}, {date}."
  solar_eclipse:
    now: "Hay un eclipse {kind} de Sol en curso."
    next: "Aquí el próximo eclipse de Sol será {kind} y lo cubrirá al {percent}."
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
  visibility:
    whole: "Se verá {start} {until}."
    part: "Se verá en parte {start} {until}."
    none: "No es visible desde aquí."
  next_visible:
    solar_eclipse: "El próximo visible será de Sol, {date}."
    other: "El próximo visible será {date}."
  no_eclipse: "No conozco más eclipses aquí antes del año 2151."
  filter: "No mires nunca al Sol sin un filtro solar."
  wrong_clock: "No puedo saberlo, porque el reloj del sistema tiene una fecha incorrecta."
