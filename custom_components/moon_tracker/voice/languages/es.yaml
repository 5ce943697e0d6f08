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
    - "(se (ve|verá|puede ver)|puedo ver|(es|está) visible) la luna <day>"
    - "[ya] (ha salido|salió) la luna"
    - "[hacia] dónde miro para ver la luna <day>"
  full_moon:
    - "((<what_date>|<until>) [la [próxima|siguiente]]|próxima) luna llena"
  new_moon:
    - "((<what_date>|<until>) [la [próxima|siguiente]]|próxima) luna nueva"
  eclipse:
    - "[(<what_date>|<until>) el] (próximo|siguiente) eclipse [de luna|lunar]"

words:
  decimal_point: ","
  thousands_separator: ""
  clock:
    1: "a la 1:{minute}"
    13: "a la 1:{minute}"
    other: "a las {hour12}:{minute}"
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
  kind: { penumbral: "penumbral", partial: "parcial", total: "total" }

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
  up:
    now: "La Luna está en el cielo, {place}."
    later: "{when} la Luna estará en el cielo, {place}."
  down:
    now: "La Luna está bajo el horizonte."
    later: "{when} la Luna estará bajo el horizonte."
  full_moon:
    soon: "La próxima luna llena es {when}."
    later: "La próxima luna llena es dentro de {days} días, {when}."
  new_moon:
    soon: "La próxima luna nueva es {when}."
    later: "La próxima luna nueva es dentro de {days} días, {when}."
  eclipse:
    now: "Hay un eclipse {kind} de Luna en curso. Termina {when}."
    next: "El próximo eclipse de Luna será {kind}, {when}."
  visibility:
    whole: "Es visible desde aquí."
    part: "Desde aquí solo se ve una parte."
    none: "No es visible desde aquí. El próximo visible será {date}."
  wrong_clock: "No puedo saberlo, porque el reloj del sistema tiene una fecha incorrecta."
