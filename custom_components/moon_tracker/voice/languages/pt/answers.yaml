# Model-translated. en/answers.yaml explains the format.
interface: pt-BR
plurals: { one: "1" }
decimal_point: ","
thousands_separator: ""
between_sentences: " "

clock: { 0: "à 0:{minute}", 1: "à 1:{minute}", other: "às {hour}:{minute}" }
clock_from: { 0: "da 0:{minute}", 1: "da 1:{minute}", other: "das {hour}:{minute}" }
until: { 0: "até à 0:{minute}", 1: "até à 1:{minute}", other: "até às {hour}:{minute}" }
part_of_day: ""
yesterday: "ontem {clock}"
today: "hoje {clock}"
after_midnight: "esta madrugada {clock}"
tomorrow: "amanhã {clock}"
later: "{date} {clock}"
day: { now: "", yesterday: "ontem", today: "hoje", tomorrow: "amanhã", other: "{date}" }
night:
  last_night: "na noite passada"
  tonight: "esta noite"
  tomorrow: "amanhã à noite"
  weekday: "{date} à noite"
  other: "na noite de {date:bare}"
weekday:
  monday: "na segunda-feira"
  tuesday: "na terça-feira"
  wednesday: "na quarta-feira"
  thursday: "na quinta-feira"
  friday: "na sexta-feira"
  saturday: "no sábado"
  sunday: "no domingo"
date: { bare: "{day} de {month}", other: "no dia {day} de {month}" }
with_year: { bare: "{date:bare} de {year}", other: "{date} de {year}" }
month:
  1: janeiro
  2: fevereiro
  3: março
  4: abril
  5: maio
  6: junho
  7: julho
  8: agosto
  9: setembro
  10: outubro
  11: novembro
  12: dezembro

minutes: { one: "um minuto", other: "{n} minutos" }
hours:
  one: "uma hora"
  2: "duas horas"
  21: "vinte e uma horas"
  22: "vinte e duas horas"
  other: "{n} horas"
days: { one: "um dia", other: "{n} dias" }
hours_and_minutes: "{hours} e {minutes}"
degrees: { one: "um grau", other: "{n} graus" }
arcminutes: "{n} minutos de arco"
# Brazil and Portugal spell the word with different accents.
km: "{n} km"
miles: "{n} milhas"
percent: { trace: "menos de 1 por cento", nearly_all: "mais de 99 por cento", other: "{n} por cento" }

compass:
  n: "ao norte"
  ne: "a nordeste"
  e: "a leste"
  se: "a sudeste"
  s: "ao sul"
  sw: "a sudoeste"
  w: "a oeste"
  nw: "a noroeste"
height:
  low: "baixa no céu, {compass}"
  high: "alta no céu, {compass}"
  overhead: "quase a pino"
  other: "no céu, {compass}"
phase:
  waxing_crescent: "na fase crescente côncava"
  first_quarter: "no quarto crescente"
  waxing_gibbous: "na fase gibosa crescente"
  waning_gibbous: "na fase minguante gibosa"
  last_quarter: "no quarto minguante"
  waning_crescent: "na fase minguante"
trend: { waxing: "em fase crescente", waning: "em fase minguante" }
sign:
  aries: Áries
  taurus: Touro
  gemini: Gêmeos
  cancer: Câncer
  leo: Leão
  virgo: Virgem
  libra: Libra
  scorpio: Escorpião
  sagittarius: Sagitário
  capricorn: Capricórnio
  aquarius: Aquário
  pisces: Peixes
moon_name:
  wolf: "Lua do Lobo"
  snow: "Lua da Neve"
  worm: "Lua da Minhoca"
  pink: "Lua Rosa"
  flower: "Lua das Flores"
  strawberry: "Lua de Morango"
  buck: "Lua dos Cervos"
  sturgeon: "Lua do Esturjão"
  corn: "Lua do Milho"
  harvest: "Lua da Colheita"
  hunter: "Lua do Caçador"
  beaver: "Lua do Castor"
  cold: "Lua Fria"
calendar:
  chinese: "no calendário chinês"
  korean: "no calendário coreano"
  vietnamese: "no calendário vietnamita"
  umm_al_qura: "no calendário islâmico"
event:
  new_moon: { next: "a próxima lua nova", last: "a última lua nova", other: "a lua nova" }
  first_quarter:
    next: "o próximo quarto crescente"
    last: "o último quarto crescente"
    other: "o quarto crescente"
  full_moon: { next: "a próxima lua cheia", last: "a última lua cheia", other: "a lua cheia" }
  last_quarter:
    next: "o próximo quarto minguante"
    last: "o último quarto minguante"
    other: "o quarto minguante"
  supermoon: { next: "a próxima superlua", last: "a última superlua", other: "uma superlua" }
  blue_moon: { next: "a próxima lua azul", last: "a última lua azul", other: "uma lua azul" }
  named_moon: { next: "a próxima {name}", last: "a última {name}", other: "a {name}" }
eclipse:
  lunar_eclipse:
    penumbral: "um eclipse lunar penumbral"
    partial: "um eclipse lunar parcial"
    total: "um eclipse lunar total"
  solar_eclipse:
    partial: "um eclipse solar parcial"
    annular: "um eclipse solar anular"
    total: "um eclipse solar total"

confirm: "Sim."
deny: "Não."
not_then: "Não acontece nesse período."
how_long: { future: "Daqui a {span}.", past: "Há {span}." }
at_place: { local_time: "{name}, na hora local: {answer}", other: "{name}: {answer}" }

phase_answer:
  new_moon: { now: "É lua nova.", future: "{day} vai ser lua nova.", past: "{day} foi lua nova." }
  full_moon:
    now: "A Lua está cheia."
    future: "{day} a Lua vai estar cheia."
    past: "{day} a Lua estava cheia."
  now: "A Lua está {phase}, com {percent} de iluminação."
  future: "{day} a Lua vai estar {phase}, com {percent} de iluminação."
  past: "{day} a Lua estava {phase}, com {percent} de iluminação."
trend_answer:
  now: "A Lua está {trend}, com {percent} de iluminação."
  future: "{day} a Lua vai estar {trend}, com {percent} de iluminação."
  past: "{day} a Lua estava {trend}, com {percent} de iluminação."
illumination:
  now: "A Lua está {percent} iluminada, {trend}."
  future: "{day} a Lua vai estar {percent} iluminada, {trend}."
  past: "{day} a Lua estava {percent} iluminada, {trend}."
age:
  now: "A Lua tem {span}."
  future: "{day} a Lua vai ter {span}."
  past: "{day} a Lua tinha {span}."
cycle_day:
  now: "Estamos no dia {n} do ciclo lunar."
  future: "{day} o ciclo lunar vai estar no dia {n}."
  past: "{day} o ciclo lunar estava no dia {n}."
distance:
  now: "A Lua está a {distance} de distância."
  future: "{day} a Lua vai estar a {distance} de distância."
  past: "{day} a Lua estava a {distance} de distância."
size:
  now: "A Lua parece {compared}, com {width} de diâmetro."
  future: "{day} a Lua vai parecer {compared}, com {width} de diâmetro."
  past: "{day} a Lua parecia {compared}, com {width} de diâmetro."
compared:
  larger: "{percent} maior do que o normal"
  smaller: "{percent} menor do que o normal"
  usual: "do tamanho habitual"
sign_answer:
  now: "A Lua está em {sign}."
  future: "{day} a Lua vai estar em {sign}."
  past: "{day} a Lua estava em {sign}."
sign_change:
  past: "A Lua entrou em {sign} {when}."
  then: "Entra em {sign} {when}."
  future: "A Lua entra em {sign} {when}."
lunar_date:
  now: "A data {calendar} é {date}."
  future: "{day}, a data {calendar} vai ser {date}."
  past: "{day}, a data {calendar} era {date}."
tithi:
  now: "O tithi é {name}."
  future: "{day} o tithi vai ser {name}."
  past: "{day} o tithi era {name}."
no_lunar_date: "Não tenho a data desse dia {calendar}."

# "O pôr da Lua" suits both countries, where "se põe" and "põe-se" each suit one.
moonrise:
  future: "A Lua nasce {when}, {compass}."
  past: "A Lua nasceu {when}."
  next: "Vai nascer {when}, {compass}."
  then: "Nasce {when}, {compass}."
moonset:
  future: "O pôr da Lua é {when}, {compass}."
  past: "O pôr da Lua foi {when}."
  next: "O próximo é {when}, {compass}."
  then: "O pôr da Lua é {when}."
transit:
  past: "A Lua chegou ao ponto mais alto {when}, a {degrees} de altura, {compass}."
  other: "A Lua chega ao ponto mais alto {when}, a {degrees} de altura, {compass}."
appears: "Aparece {when}, {compass}."
disappears: "Desaparece {when}, {compass}."
no_moonrise: { past: "{day} a Lua não nasceu.", other: "{day} a Lua não nasce." }
no_moonset: { past: "{day} não houve pôr da Lua.", other: "{day} não há pôr da Lua." }

up:
  now: "A Lua está {place}."
  future: "{day} a Lua vai estar {place}."
  past: "{day} a Lua estava {place}."
down:
  now: "A Lua está abaixo do horizonte."
  future: "{day} a Lua vai estar abaixo do horizonte."
  past: "{day} a Lua estava abaixo do horizonte."
hidden:
  now: "A Lua está escondida atrás do perfil do horizonte."
  future: "{day} a Lua vai estar escondida atrás do perfil do horizonte."
  past: "{day} a Lua estava escondida atrás do perfil do horizonte."
in_glare:
  then:
    past: "Estava perto demais do Sol para ser vista."
    other: "Vai estar perto demais do Sol para ser vista."
  now: "A Lua está perto demais do Sol para ser vista."
  future: "{day} a Lua vai estar perto demais do Sol para ser vista."
  past: "{day} a Lua estava perto demais do Sol para ser vista."
maybe_clouds:
  by_day:
    past: "Talvez estivesse escondida pela luz do dia ou por nuvens."
    future: "Pode ficar escondida pela luz do dia ou por nuvens."
    other: "Pode estar escondida pela luz do dia ou por nuvens."
  past: "Talvez estivesse escondida por nuvens, árvores ou prédios."
  future: "Pode ficar escondida por nuvens, árvores ou prédios."
  other: "Pode estar escondida por nuvens, árvores ou prédios."

down_all_night:
  then: { past: "Ficou abaixo do horizonte.", other: "Fica abaixo do horizonte." }
  past: "{day} a Lua ficou abaixo do horizonte."
  other: "{day} a Lua fica abaixo do horizonte."
hidden_all_night:
  then: { past: "Não chegou a aparecer.", other: "Não chega a aparecer." }
  past: "{day} a Lua não chegou a aparecer."
  other: "{day} a Lua não chega a aparecer."
down_by_now: "A Lua não volta a aparecer esta noite."
in_sight_tonight:
  appears: "A Lua aparece {when}, {compass}."
  rises: "A Lua nasce {when}, {compass}."
  short: "A Lua fica visível {compass} {until}."
  long: "A Lua fica no céu {until}, no início {compass}."
  all_night: "A Lua fica no céu a noite toda, no início {compass}."
in_sight:
  all_night:
    then: { past: "Ficou no céu a noite toda.", other: "Fica no céu a noite toda." }
    past: "{day} a Lua ficou no céu até de manhã, no início {compass}."
    other: "{day} a Lua fica no céu até de manhã, no início {compass}."
  then: { past: "Ficou no céu {start} {until}.", other: "Fica no céu {start} {until}." }
  past: "{day} a Lua ficou no céu {start} {until}, no início {compass}."
  other: "{day} a Lua fica no céu {start} {until}, no início {compass}."
dark:
  now: "O céu fica escuro e sem lua {until}."
  brief:
    past: "{day} o céu só ficou escuro {start} {until}."
    other: "{day} o céu só fica escuro {start} {until}."
  past: "{day} o céu ficou escuro e sem lua {start} {until}."
  other: "{day} o céu fica escuro e sem lua {start} {until}."
not_dark:
  moonlit:
    past: "{day} houve luar até de manhã."
    other: "{day} vai haver luar até de manhã."
  twilight:
    past: "{day} não chegou a escurecer por completo."
    other: "{day} não chega a escurecer por completo."
next_dark: "O céu vai estar escuro {day}, {start} {until}."

event_at:
  perigee: &perigee
    past: "A Lua passou mais perto da Terra {when}, a {distance}."
    other: "A Lua passa mais perto da Terra {when}, a {distance}."
  apogee: &apogee
    past: "A Lua passou mais longe da Terra {when}, a {distance}."
    other: "A Lua passa mais longe da Terra {when}, a {distance}."
  first_crescent: &crescent
    past: "O primeiro crescente ficou visível {when}."
    other: "O primeiro crescente fica visível {when}, perto do horizonte, {compass}."
  supermoon: &rare { future: "Vai haver {event} {when}.", past: "Houve {event} {when}." }
  blue_moon: *rare
  future: "{event} é {when}."
  past: "{event} foi {when}."
next_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  counted: "{event:next} é daqui a {days}, {when}."
  other: "{event:next} é {when}."
last_event:
  perigee: *perigee
  apogee: *apogee
  first_crescent: *crescent
  other: "{event:last} foi {when}."
moon_name_answer:
  supermoon: "É a {name}, e também uma superlua."
  blue_moon: "É a {name}, e também uma lua azul."
  blue_moon_supermoon: "É a {name}, e também uma superlua azul."
  other: "É a {name}."

eclipse_now: "Neste momento há {eclipse}."
next_eclipse:
  solar_eclipse: "O próximo aqui é {eclipse}, que vai cobrir {percent} do Sol."
  lunar_eclipse: "O próximo é {eclipse}."
visibility:
  whole: "Pode ser visto {start} {until}."
  part: "Pode ser visto em parte {start} {until}."
eclipse_seen:
  whole: "Vai dar para ver {eclipse} {start} {until}."
  part: "Vai dar para ver parte de {eclipse} {start} {until}."
eclipse_unseen:
  now: "Neste momento há {eclipse}, mas não é visível daqui."
  future: "{day} há {eclipse}, mas não vai ser visível daqui."
  past: "{day} houve {eclipse}, mas não foi visível daqui."
eclipse_past: "Houve {eclipse} {when}."
eclipse_greatest: "O máximo do eclipse é {when}."
totality: "A totalidade acontece {start} {until}."
stage:
  penumbral: "A Lua fica na penumbra {until}."
  partial: "A fase parcial dura {until}."
  annular: "O anel dura {until}."
  total: "A totalidade dura {until}."
stage_ahead:
  partial: "A fase parcial começa {clock}."
  annular: "O anel aparece {clock}."
  total: "A totalidade começa {clock}."
until_set:
  lunar_eclipse: "até ao pôr da Lua, {clock}"
  solar_eclipse: "até ao pôr do Sol, {clock}"
next_visible: "O próximo visível daqui é {eclipse}, {day}."
filter: "Nunca olhe para o Sol sem um filtro próprio para eclipses."

none_known: "Que eu saiba, isso não acontece aqui entre os anos de 1900 e 2150."
no_such_day: "Essa data não existe."
out_of_range: "Só conheço os anos de 1900 a 2150."
wrong_clock: "Não consigo saber, porque o relógio do sistema está com a data errada."
