# Model-translated. en/questions.yaml explains the format.
names_inflect: false
cues:
  not_ours: >-
    luna de miel, lunas de miel, cada cuánto, con qué frecuencia, cuánto [tiempo] (dura|tarda)
    (un|una|el|la|cada) (ciclo|mes|lunación|fase|día|órbita),
    (ir|viajar|llegar|llegó|llegaron|llega|viaje|viajes|volar|fue|fueron|subir|volver| vamos) a la
    luna, (estás|estoy|andas|vives|vivir|hombre|agua|vida|hace|gravedad|temperatura|hay|es) en la
    luna, (cara|lado) (oculta|oculto|oscura|oscuro), cuántas (lunas tiene|fases), cuáles son las
    fases, qué fases tiene, (mi|tu|su) (signo|luna), año nuevo (lunar|chino|islámico), dónde
    (está|anda|se ha metido) luna, qué es (una|la) luna, qué son las, (edad|años) tiene luna,
    cuántos años, luz luna, cómo (ocurre|sucede|es|se ve) un eclipse, la luna es (un|una)
    (planeta|estrella|satélite), (te|me) gusta*, para qué (sirve|es buena), es
    (bueno|buena|malo|mala) [la] luna, luna del (coche|carro|auto|armario|baño|cuarto|salón), luna
    (delantera|trasera), (quién|quiénes), qué hora es en la luna,
    (aumenta|baja|reduce|disminuye|sube) la luna (a|al|un), dos mil, diferencia, influy*, afecta*,
    nacen, significa*, se duerme peor
  command: >-
    enciend*, encend*, prende, prender, prendé, prendida, prendido, prendas, apag*, activa, activar,
    actives, activad*, actívame, desactiv*, pon, poné, ponme, ponle, ponla, ponlo, ponga, pongas,
    pones, poner (la|el|una|un) (luz|modo|brillo|color), (puedes|podrías|quiero) poner, reproduc*,
    pausa, detén, detener, atenúa, atenuar, ajusta*, configura*, establece, regula,
    (sube|baja|súbele|bájale|subir|bajar|aumenta|reduce|cambia) (el|al|la|un poco el)
    (brillo|volumen|luz|color|intensidad|temperatura), añad*, agreg*, apunta (que|en|la|el), anota*,
    borra*, elimin*, quita, quitar, cancel*, crea, crear, créame, programa, programar, prográmame,
    agenda, agendar, agéndame, (recuérdame|recordame|recordarme|recuérdanos) (que|a
    las|ver|mirar|comprar|salir| sacar|mañana|en|el|llamar|esta), avísame, avísanos, avisa,
    avisarme, avises, notif*, despiértame, despertarme, despierta a, envía*, enviar, manda, mándale,
    mandar, anuncia, llama a, llamar a, compra, comprar, cómprame, pide, abre, abrir, cierra,
    cerrar, bloquea, traduc*, deletrea, se (dice|escribe), dibuja*, canta*, escribe*, escribió,
    ejecuta*, inicia (el|la), lámpara*, lamparita*, bombill*, foco, focos, luces, led, velador,
    proyector, escena, modo, rutina, automatización, temporizador, cronómetro, alarma, despertador,
    recordatorio, lista de, la lista, mi lista, playlist, canción, canciones, música, álbum, sonata,
    película, peli, serie, libro, cuento, poema, chiste, receta, volumen, altavoz, bocina,
    persiana*, cortina*, termostato, ventilador, aspiradora, enchufe, interruptor, sensor, batería,
    spotify, netflix, youtube, y luego, y después, calle, restaurante, hotel
  remark: >-
    que hay que, es que, porque, pues, ya que, para, pa, por si, a ver si, lo digo, yo, me
    (siento|noto|duele|cuesta|toca|apetece|interesa|dijeron|dijo|gustaría|da|cuesta), nos
    (toca|apetece|dijeron|gustaría), mi, mis, nuestro, nuestra, estoy, estamos, ando, tengo,
    tenemos, quiero, queremos, quería, quisiera, voy, vamos, necesito, llevo, he, hemos, acabo,
    pienso, pensaba, no (puedo|he|pude|consigo|logro|duermo|dormí|quiero), el
    (perro|gato|niño|bebé|peque), la (perra|gata|niña|abuela), los
    (niños|peques|chicos|perros|gatos|críos|nenes), las niñas, así, pero, aunque, o
    (me|estoy|son|soy), antes de, oye, che, hola, uy, vaya, anda, perdona, disculpa, con
    (este|esta|tanto|tanta), madre mía, dios, ostras, jo, caray, guau, wow, híjole, joder, hostia,
    lo (vi|he|leí|oí), dicen, según, si (subo|salgo|miro|voy|vamos|me), dormí, dormimos, siento,
    ojalá, hay que, saber, pregunta, preguntan

  moon: >-
    luna, lunas, lunar, lunares, lunita, noche de luna, noches de luna, día de luna,
    día de [la] luna
  eclipse: eclipse, eclipses, eclipsa*, eclise, eclipce, eclips
  sun: sol, solar, solares
  dark: >-
    oscuro, oscura, oscuros, oscuras, oscuridad, obscur*, sin [nada de] luna,
    sin [la] luz de [la] luna, sin la luna, sin luz lunar,
    (noche|noches) [más|bien|realmente|muy|totalmente] (oscura|oscuras|cerrada|sin luna),
    vía láctea, astrofoto*,
    (ver|observar|mirar|fotografiar|contemplar|viendo) [bien|mejor] [las] estrellas,
    (observación|noche|fotos) de [las] estrellas, (ven|verán) [bien|mejor] las estrellas,
    cielo estrellado, cielo profundo, [la] luna no (moleste|molesta|estorbe|estorba),
    no (moleste|molesta|estorbe|estorba) la luna, sin que [me|nos] (moleste|estorbe) la luna,
    sin que la luna (moleste|estorbe), no haya luna
  dark when: >-
    (cuándo|qué noche|qué noches|qué día|qué días|qué hora|qué horas) no (hay|habrá|
    va a haber) luna, qué (noche|noches) sin luna
  lunar_date: (fecha|calendario|mes) lunar, lunisolar, calendario de la luna
  lunar_date what: qué (fecha|mes) lunar, qué (día|fecha|mes) del calendario lunar
  lunar_date chinese: >-
    [qué] (fecha|calendario|mes|día) [lunar] (chino|china), para los chinos
  lunar_date korean: >-
    [qué] (fecha|calendario|mes|día) [lunar] (coreano|coreana)
  lunar_date vietnamese: >-
    [qué] (fecha|calendario|mes|día) [lunar] vietnamita
  lunar_date umm_al_qura: >-
    [qué] (fecha|calendario|mes|día) [lunar] (islámico|islámica|musulmán|musulmana|árabe), hégira,
    hijri, hiyri, hijra, umm al qura, para los musulmanes
  lunar_date tithi: tithi, panchang*, [qué] (fecha|calendario|día) [lunar] hindú
  chinese: chino, china
  umm_al_qura: islámico, islámica, musulmán, musulmana

  what: >-
    qué, cuál, cuáles, cómo, cuánto, cuánta, cuántos, cuántas, cuán, (que|q) (tan|tanto|tanta),
    cómo de, cómo [se] (verá|va a ver|va a verse|veré|veremos|vería)
  what past: cómo se (vio|veía|ha visto)
  what now: cómo (está|es|anda|luce|se ve|se encuentra|tenemos|viene)
  when: >-
    cuándo, cuand, qué (hora|horas|día|días|fecha|fechas|noche|noches|mes|año|momento), q hora,
    hora, horario, horarios, fecha, fechas, cuál (día|noche), cuándo era, qué día de la semana,
    (dime|es|será) el día (de|del), por qué (fecha|fechas|hora|horas), (es|ya) que (día|hora)
  how_long: >-
    cuánto [más] tiempo, (cuántos|cuántas) (días|noches|horas|minutos|semanas|meses), cuánto
    [le|les|nos|me] (queda|resta|tarda|tardará|va a tardar|demora), (queda|quedan|tarda|tardará)
    (mucho|poco), cuenta (atrás|regresiva), cuánto (hay|tengo|tenemos) que esperar, días
    (quedan|restantes), cuánto (rato|tiempo) hace, hace cuánto rato
  how_long until: >-
    falta, faltan, faltará,
    cuánto [tiempo] [le|nos] (falta|queda para|tarda en|tardará en|para|hasta),
    (días|noches|tiempo) (para la|hasta la|hasta el), (en|dentro de|para) cuánto [tiempo],
    (en|dentro de) (cuántas|cuántos) (horas|minutos),
    cuánto (hay|tengo|tenemos) que esperar (para|hasta)
  how_long past: >-
    hace cuánto, hace (cuántos|cuántas) (días|noches|horas|semanas|meses), cuánto [tiempo] hace,
    cuántos días hace, hace mucho (que|de|del), cuánto [tiempo] (ha pasado|pasó),
    cuántos días (desde|van desde), cuánto [tiempo] lleva
  duration: dura, durará, durar, duración
  duration past: duró
  where: >-
    dónde, adónde, dirección, posición, ubicación, ubicada, altura, altitud, elevación, azimut,
    acimut, rumbo, orientación,
    (qué|cuál) (lado|lugar|zona|punto cardinal|ventana|parte del cielo|punto del cielo),
    (qué tan|cómo de|cuán) (alta|alto|arriba), cuántos grados,
    por qué (lado|parte|zona|dirección|ventana|lugar|punto), que (parte|zona) del cielo
  why: >-
    por qué, porqué, xq, por que razón, cómo es (que|posible que), a qué se debe, razón, motivo,
    cómo que no
  why not: >-
    porque [hoy|ayer|anoche|ahora|esta noche] [yo|ya|todavía|aún] no [se|la] (ve|
    veo|vemos|veía|vio|vi|puedo ver|puede ver|podía ver|consigo ver|logro ver|hay|
    sale|salió|ha salido|aparece|encuentro|está)
  why moon: porque la luna
  whether: >-
    si, es, está, esta, están, son, será, serán, estará, estarán, sería, estaría, hay, habrá, abra,
    habría, haber, (va|van|vamos|voy) a, se (va|van) a, tenemos, tendremos, tiene, tendrá, toca,
    tocará, cae, caerá, puedo, podemos, podré, podremos, se (puede|podrá|podría|pueden), podrá,
    sigue, seguirá, queda, viene, se encuentra, estamos, estaremos, acaso, verdad, cierto, algún,
    alguna, ya, alcanza a, llega a, coincide, es posible, posibilidad*, entra, entrará, llega,
    llegará, ocurre, ocurrirá, sucede, sucederá, tienen, tendrán, tendré, alcanzará, podrán, pueden,
    dará tiempo, o qué, o no, es (mi imaginación|impresión mía|cosa mía|idea mía) o, soy yo o,
    me parece [a mí] o, pilla, pillará, coge, agarra, agarrará, o (todavía|aún|ya) no
  whether past: >-
    fue, fueron, era, estaba, estuvo, hubo, había, tuvimos, teníamos, tenía, tuvo, cayó, tocó,
    ha (sido|habido|estado|caído), se (pudo|podía), pudo, se encontraba, pasó, ha pasado ya,
    ya ha pasado, tuvieron, tenían, llegó, pudimos, pude
  past: >-
    ocurrió, sucedió, (ha|han) (pasado|ocurrido|transcurrido), pasaron, transcurrieron, empezó,
    comenzó, entró, terminó, acabó, cambió, perdí, perdimos
  until: hasta
  or: o, u
  not: no, ni, nunca, tampoco, invisible, imposible
  gone: >-
    desapareció, desaparecid*, escondida, perdida,
    dónde se (ha metido|metió|fue|ha ido|escondió|ha escondido), qué le (pasó|ha pasado) a,
    qué (pasó|ha pasado) con, ni rastro
  gone not moon: no (encuentro|encontramos) la luna

  phase: >-
    fase, fases, face, faces, fas, forma, etapa, aspecto, pinta, (tipo|clase) de, estado, apariencia
  phase what: que (fase|face|forma|tipo de|pinta|aspecto), por qué fase, cómo pinta
  moon phase what: (qué|cuál|q) luna, en qué cuarto (está|anda) la luna
  moon phase next: cambio de luna
  phase when: (cuándo|qué día) (cambia|cambiará|va a cambiar)
  waxing: >-
    creciente, crecientes, cresiente, creciendo, crecer, aumentando, llenando, llenándose,
    agrandando*, engordando,
    (haciendo|haciéndose|poniendo|poniéndose|volviendo|hace|cada vez) más (grande|llena|brillante),
    (camino|rumbo) (a|de) [la] llena, va (a|hacia|para) (llena|más), en aumento, crecimiento,
    de subida, aumenta, agranda, engorda
  waxing moon: (va|vamos) (hacia|camino de|camino a) [la] luna llena, en [fase] creciente
  waxing whether: crece, crecerá
  waning: >-
    menguando, menguar, decreciente, decreciendo, decrecer, disminuyendo, achicando*, encogiendo*,
    vaciando*, reduciendo*, adelgazando,
    (haciendo|haciéndose|poniendo|poniéndose|volviendo|hace|cada vez) más (pequeña|chica|
    fina|delgada), va (a|hacia|para) (nueva|menos), de bajada, decayendo, mermando, merma, reduce,
    achica, encoge, vacía
  waning moon: (va|vamos) (hacia|camino de|camino a) [la] luna nueva, menguante, menguantes
  waning whether: mengua, decrece, menguará, disminuye
  waxing waning or: >-
    (haciendo|haciéndose|poniendo|hace) más (grande o más (pequeña|chica)|(pequeña|
    chica) o más grande), va a (más o a menos|llena o a nueva), subiendo o bajando, sube o baja,
    (va|yendo|camino) (a|para|hacia|de) [luna] (llena o [a|para|hacia|de] [luna]
    nueva|nueva o [a|para|hacia|de] [luna] llena), se (llena o se vacía|agranda o se achica)
  lit: >-
    ilumin*, porcentaje, porciento, por ciento, brillo, brillante, brilla, brillará, brillaba,
    luminos*, fracción, alumbr*, mucha luz, claridad
  lit what: >-
    (qué tan|cómo de|cuán|cuánto de) llena, (está|estará) de llena,
    cómo (está|estará) [la luna] de llena, cuánta luz,
    que (porcentaje|fracción|proporción|porción|parte|tanto por ciento|iluminación|brillo),
    cuánto se (ve|verá), cuánta (superficie|parte),
    (qué|cuánto|cuánta) (trozo|pedazo|cacho|cantidad|nivel de luz)
  lit what moon: >-
    (cuánto|cuánta|qué tanto) [de] [la] luna, cómo (está|estará|va a estar) la luna de llena,
    qué tanta luna
  lit moon: luz de [la] luna, luz lunar
  age: edad, vieja, antigüedad
  age what: >-
    (cuántos|cuántas) (días|noches) (tiene|tendrá|cumple|lleva|va a tener|de (vida|edad)), qué edad,
    de cuántos días, cuánto tiempo (tiene|tendrá)
  age what past: cuántos días tenía
  age what moon: cuántos días de luna, luna cuántos días
  cycle: ciclo, lunación
  cycle what: >-
    qué (día|punto|momento|parte|altura) (del|de su|de la|de este) (ciclo|lunación),
    por qué (día|punto|parte) (del|de su) ciclo
  cycle moon: día lunar, día del mes lunar, lunación
  cycle moon what: >-
    qué día (lunar|de [la] luna|del mes lunar|de [la] lunación), qué día (va|está|anda) la luna,
    por qué día (lunar|va la luna)
  distance: distancia, lejos, lejana, alejada, dista, separa, separan, retirada
  distance what: >-
    (qué tan|cómo de|cuán) (cerca|cercana), que distancia, a cuánto,
    cuánto hay (de|desde|hasta|entre)
  near: cerca, cercana, cerquita
  km: km, kms, kilómetro*, kilometraje
  miles: milla, millas
  nearest: más (cercano|próximo a), máximo acercamiento, mínima distancia, distancia mínima
  nearest when: cuándo (está|estará|va a estar) más cerca
  nearest when moon: >-
    cuándo ((está|estará|va a estar) la luna|la luna (está|estará|va a estar)) más cerca
  nearest moon: perigeo
  farthest: más (lejano|alejado), máxima distancia, distancia máxima
  farthest when: cuándo (está|estará|va a estar) más lejos
  farthest when moon: >-
    cuándo ((está|estará|va a estar) la luna|la luna (está|estará|va a estar)) más lejos
  farthest moon: apogeo
  size: >-
    tamaño, grande, grandota, enorme, gigante, diámetro, mide, medirá, ancho, minutos de arco,
    se ve (tan|muy) (grande|enorme)
  size what: que (tamaño|diámetro)
  smaller: pequeña, pequeñita, chica, chiquita, diminuta, se ve (tan|muy) (pequeña|chica)
  sign: >-
    signo, signos, zodiac*, zodíac*, astrológ*, astrolog*, constelación, casa zodiacal, horóscopo
  rise: >-
    salida, salidas, salir, salga, saliendo, orto, asomar, asomarse, asome, levantarse, nacer,
    nazca, nacimiento, aparición, elevarse
  rise whether: >-
    sale, saldrá, saldría, asoma, asomará, se (levanta|levantará|eleva|alza), nace, amanece la
  rise when: (cuándo|qué hora) (sube|subirá)
  rise past whether: salió, salido, salía, asomó, asomado
  rise moon: salida de [la] luna, salida lunar
  set: >-
    puesta, ocaso, ponerse, ocultarse, esconderse, meterse, irse,
    se (ponga|oculte|esconda|meta|vaya), ocultar, esconder, meter, poniendo, poniéndose, ocultando*,
    ocultamiento, (deja|dejará|dejar|deje) de (ver|verse|estar visible), desaparezca, desaparecer
  set whether: >-
    se (pone|pondrá|oculta|ocultará|esconde|esconderá|mete|meterá|va|irá|acuesta),
    se va a (poner|ir|acostar), desaparece, desaparecerá
  set when: (cuándo|qué hora) (baja|bajará)
  set past whether: >-
    se (puso|ocultó|escondió|metió|fue|ponía),
    se (ha|había|habrá) (puesto|ocultado|escondido|metido|ido)
  set moon: puesta de [la] luna, ocaso (lunar|de la luna)
  highest: >-
    más (alta|alto|arriba), cenit, cénit, culmina*, máximo, máxima, meridiano, pico,
    (altura máxima|máxima altura)
  up: >-
    arriba, fuera, afuera, en el cielo, (sobre|encima de|encima del) [el] horizonte, alta, aparezca,
    aparecer
  up whether: aparece, aparecerá
  up past whether: apareció, aparecido
  up whether moon: hay luna, (habrá|tendremos|tenemos) luna
  down: (bajo|debajo del|detrás del|tras) [el] horizonte, abajo, oculta
  see: >-
    ver, verla, verlo, verse, vea, vean, veamos, viendo, visible, visibles, visibilidad, observ*,
    mirar, mirarla, contemplar*, apreciar*, divisar*, distinguir, vista, encontrar, encontrarla,
    localizar, salir a (ver|mirar|observar), brillando,
    (alcanza|alcanzará|alcanzo|llega|llegará|vuelve|volverá|volver|volveremos|empieza|
    empezará|empezar|salgo|salimos) a ver
  see whether: ve, ven, veo, vemos, verá, verán, veré, veremos, vería, aprecia, distingue
  see whether past: vio, vi, vimos, veía, visto
  overview: >-
    especial, especiales, interesante*, resumen, resúmeme, informe, reporte, parte (lunar|de),
    novedad, novedades, noticias, información, info, datos, pronóstico, previsión, panorama, evento,
    eventos, fenómeno*, acontecimiento*, destaca*, situación,
    algo (nuevo|raro|curioso|de particular), (vale|merece) la pena, al día, actualízame, pasa algo,
    pasando, (ponme|poneme|ponnos) al (día|tanto|corriente)
  overview what: >-
    qué (pasa|pasará|ocurre|ocurrirá|sucede|sucederá|hace|hará|tal|onda|hay de|hay
    con|hay de nuevo), qué (está|va a|anda) (pasando|pasar|haciendo|hacer|ocurriendo),
    qué (me|nos|se) (cuentas|cuenta|dices|espera|depara|trae|ofrece), qué le pasa, cómo va,
    qué (puedo|podemos) esperar
  overview moon: parte (lunar|de la luna)
  name: >-
    nombre, nombres, llama, llaman, llamará, llamar, denomina*, apodo, conoce como, le dicen,
    se (le|la) conoce
  name past: llamaba, llamó
  name moon what: (qué|cuál) luna llena

  full: >-
    llena, llenas, yena, llenita, completa, redonda, plena, llene, llenarse, llenar, llenará, se
    (pone|ponga|pondrá) llena, redondit*, redondot*, se pone [la] (llena|redonda)
  moon full: >-
    plenilunio, plenilunios, lunallena, (llegar|llega|llegamos|llegue|volver|vamos) a la luna llena
  new: nueva, nuevas
  moon new: >-
    novilunio, novilunios, luna (negra|oscura),
    (llegar|llega|llegamos|llegue|volver|vamos) a la luna nueva
  moon first_quarter: >-
    cuarto (creciente|cresiente), primer cuarto, cuartos crecientes, (para|hasta) la luna creciente
  moon last_quarter: >-
    cuarto (menguante|decreciente), (último|tercer) cuarto, cuartos menguantes,
    (para|hasta) la luna menguante
  moon first_quarter next: (próxima|siguiente) luna creciente
  moon last_quarter next: (próxima|siguiente) luna menguante
  moon first_quarter last: última luna creciente
  moon last_quarter last: última luna menguante
  moon first_quarter when: >-
    (cuándo|qué día) (es|será|va a ser|hay|habrá|cae|toca|empieza|comienza|entra|
    tenemos) [la|en] luna creciente
  moon last_quarter when: >-
    (cuándo|qué día) (es|será|va a ser|hay|habrá|cae|toca|empieza|comienza|entra|
    tenemos) [la|en] luna menguante
  moon waxing waning or: >-
    cuarto (creciente o [en] [cuarto] menguante|menguante o [en] [cuarto] creciente)
  half: mitad, a medias, medio (llena|iluminada), mitad iluminada, iluminada (a|por) la mitad
  moon half: media luna, medialuna, cuarto de luna, cuarto lunar, semiluna
  crescent: >-
    fina, finita, fino, finito, delgada, delgadita, delgado, hilo, hilito, uña, uñita, hoz, filo,
    rayita, gajo, tajada
  moon crescent: creciente lunar, el creciente, lúnula
  moon crescent see: >-
    (ver|ve|verá|verse|visible|observar) (la luna creciente|el creciente|la creciente)
  sighting: avistar*, avistamiento, avista, reaparec*, reaparez*
  crescent sighting: por primera vez, joven, primera (visibilidad|aparición), recién nacida
  moon crescent sighting: >-
    hilal, (primer|primera|nuevo|nueva) [fino|fina|delgado|delgada] [luna] creciente,
    primera (lunita|media luna|luna visible), creciente joven,
    primer (hilo|hilito|filo|gajo|trocito|pedacito),
    (aparecer|aparece|reaparece|sale|salir|asoma) [la luna] (después de|tras) la luna nueva
  gibbous: gibosa, jibosa
  moon super: súper (luna|lunas), superluna, superlunas
  blue: azul, azules
  blood: sangre, sangrienta, roja, rojas, rojiza, se ve [tan] roja
  total: total, totales
  total eclipse: totalidad

  wolf: lobo, lobos
  snow: nieve, nieves
  worm: gusano, gusanos, lombriz
  pink: rosa, rosada
  flower: flor, flores
  strawberry: fresa, fresas, frutilla, frutillas
  buck: ciervo, ciervos, venado
  sturgeon: esturión
  corn: maíz
  harvest: cosecha, cosechas
  hunter: cazador, cazadores
  beaver: castor, castores
  cold: fría, (de|del) frío

  aries: aries
  taurus: tauro
  gemini: géminis
  cancer: cáncer
  leo: leo
  virgo: virgo
  libra: libra
  scorpio: escorpio, escorpión
  sagittarius: sagitario
  capricorn: capricornio
  aquarius: acuario
  pisces: piscis, picis

  now: >-
    ahora, ahorita, ahoritita, actualmente, actual, en (este|estos) (momento|momentos|instante),
    a (esta hora|estas horas), ya mismo, hoy en día
  today: hoy, oy, [el] día de hoy, a día de hoy, fecha de hoy
  tonight: esta (noche|nochecita|madrugada), estanoche, hoy (por|en|a|de) [la] noche
  night: >-
    noche, noches, nochecita, anochecer, anochezca, madrugada, cuando (anochezca|oscurezca),
    después (del atardecer|de la puesta (de|del) sol|de cenar)
  last night: anoche, la (noche pasada|pasada noche)
  tomorrow: mañana, [el] día de mañana
  yesterday: ayer, [el] día de ayer
  after_tomorrow: pasado mañana, pasadomañana
  before_yesterday: anteayer, antier, (antes de|ante) ayer
  before_yesterday night: anteanoche, antenoche, antes de anoche
  morning: (por|de|en|a) la mañana, al amanecer
  today morning: esta mañana
  afternoon: (por|de|en|a) la tarde
  today afternoon: esta tarde
  noon: mediodía, medio día
  midnight: medianoche, media noche
  this: este, estos
  this week: esta [misma] semana, semana actual, lo que queda de [la] semana
  this month: mes actual, lo que (queda|resta) (de|del) mes
  this year: lo que (queda|resta) (de|del) año
  next: >-
    próximo, próxima, próximos, próximas, siguiente, siguientes, que (viene|entra|sigue), entrante,
    otra vez, de nuevo, nuevamente
  last: último, última, últimos, últimas, pasado, pasada, anterior, [más] reciente, previa, previo
  soon: >-
    pronto, próximamente, en breve, dentro de poco, (estos|próximos) días,
    (estas|próximas) (noches|semanas), a la vista
  soon whether: se (acerca|viene|aproxima|avecina)
  weekend: fin de semana, finde, fin de semanas, findesemana
  this weekend: este fin, este fin de semana
  hours: horas
  days: día, días
  week: semana, semanas
  month: mes, meses
  year: año, años
  1 hours: una hora
  2 hours: un par de horas
  1 days: (dentro de|en) un día
  2 days: un par de días
  1 week: una semana, de hoy en ocho [días]
  2 week: un par de semanas, una quincena
  1 month: un mes
  1 year: un año
  ago: hace, atrás
  at: a las, a la, (sobre|hacia|para) las, (eso|alrededor) de las
  oclock: en punto, h, hs, hrs
  oclock morning: am, a m
  pm: pm, p m

  monday: lunes
  tuesday: martes
  wednesday: miércoles
  thursday: jueves
  friday: viernes
  saturday: sábado
  sunday: domingo
  january: >-
    [mes de] enero
  february: >-
    [mes de] febrero
  march: >-
    [mes de] marzo
  april: >-
    [mes de] abril
  may: >-
    [mes de] mayo
  june: >-
    [mes de] junio
  july: >-
    [mes de] julio
  august: >-
    [mes de] agosto
  september: >-
    [mes de] (septiembre|setiembre)
  october: >-
    [mes de] octubre
  november: >-
    [mes de] noviembre
  december: >-
    [mes de] diciembre
  january 1: año nuevo
  january 6: día de reyes, reyes
  january 5 night: noche de reyes
  february 14: san valentín, día de los enamorados
  june 23 night: noche de san juan
  june 24: san juan
  october 31: halloween, noche de brujas
  november 1: todos los santos
  november 2: día de [los] muertos
  december 24: nochebuena, (en|de|esta) noche buena
  december 25: navidad
  december 31: nochevieja, noche vieja, fin de año

  1: uno, primero, primer, primera, una (de|y)
  2: dos, segundo, segunda
  3: tres
  4: cuatro
  5: cinco
  6: seis
  7: siete
  8: ocho
  9: nueve
  10: diez
  11: once
  12: doce
  13: trece
  14: catorce
  15: quince
  16: dieciséis, diez y seis
  17: diecisiete, diez y siete
  18: dieciocho, diez y ocho
  19: diecinueve, diez y nueve
  20: veinte
  21: veintiuno, veintiún, veintiuna, veinte y uno
  22: veintidós, veinte y dos
  23: veintitrés, veinte y tres
  24: veinticuatro, veinte y cuatro
  25: veinticinco, veinte y cinco
  26: veintiséis, veinte y seis
  27: veintisiete, veinte y siete
  28: veintiocho, veinte y ocho
  29: veintinueve, veinte y nueve
  30: treinta
  31: treinta y (uno|un)
  see moon: a ver [bien] la luna
  sign what: >-
    [por] que (signo|constelación)
  moon full when: qué día de [la] luna llena
  moon new when: qué día de [la] luna nueva
  when next week: qué día de la semana (que viene|que entra|próxima)
  when last week: qué día de la semana pasada
  not moon past: no (había|hubo) luna
  about: (cuéntame|contame|háblame|dime|infórmame) [algo] (de|sobre)

  spoil: molesta, molestará, molestar, estorba*, estropea*
  moon overview: dice el calendario lunar
  filler: >-
    a ver, vamos a ver si, es que, o sea, más o menos, por
    (favor|cierto|casualidad|curiosidad|fin|aquí|ahí|allí|allá|lo menos), la verdad, de verdad,
    (buenos|buen) (días|día), buenas (tardes|noches), si (puedes|podés|quieres|es posible|eres tan
    amable|no te importa|no es molestia| lo sabes|sabes|se puede saber), se puede saber, cuando
    puedas, no (sé|recuerdo|me acuerdo|tengo ni idea), (tienes|tenés|tiene) [alguna] idea,
    (estaba|estábamos) (pensando|preguntando*|mirando), tenía (curiosidad|una duda), un
    (segundo|momento|momentito), una vez, hace (falta|frío|calor|sol|buen tiempo|bueno), se hace,
    (hacia|por|en|al) [el] este, (puesta|salida) (de|del) sol, luz del sol, de la madrugada, de día,
    (mejor|mejores|alguna|una) (noche|noches), (noche|noches) (buena|buenas|ideal|ideales|perfecta),
    (mejor|mejores|algún) (día|días), (quiero|queremos|para|pienso) salir a, salir (al|con|de),
    simple vista, a la vez, ya que, ya sabes, hasta luego, (dime|recuérdame|repíteme) (otra vez|de
    nuevo), lo que, en cuanto a, tan pronto, ninguna parte, ningún (lado|sitio), súper, el, la, los,
    las, lo, le, les, un, una, unos, unas, de, del, a, al, en, con, sin, por, para, pa, desde,
    hacia, entre, sobre, según, durante, tras, ante, bajo, y, e, que, q, pero, pues, entonces, así,
    se, me, te, nos, os, mi, mis, tu, su, sus, yo, tú, vos, usted, nosotros, él, ella, nuestro,
    nuestra, ese, esa, eso, esos, esas, esto, estas, aquel, aquella, aquello, sí, aquí, acá, ahí,
    allí, allá, mismo, misma, mero, justo, justamente, todavía, aún, más, menos, muy, mucho, mucha,
    muchos, muchas, muchísimas, mil, poco, poca, poquito, tan, tanto, tanta, bastante, suficiente*,
    demasiado, casi, apenas, solo, solamente, también, además, todo, toda, todos, todas, algo, nada,
    alguien, ningún, ninguna, algunos, algunas, otro, otra, cada, cualquier, vez, veces, antes,
    después, luego, tarde, temprano, rato, ratito, siempre, dentro, mientras, exact*, precis*,
    aproximad*, aprox, concret*, realmente, real, normal, normalmente, habitual, usual, común,
    costumbre, promedio, media, medio, especialmente, completamente, totalmente, oficialmente,
    finalmente, final, principio, principios, finales, mediados, bien, mal, mejor, mejores, buen,
    bueno, buena, buenas, buenos, ideal, quizá, quizás, igual, tal, seguro, claro, clara,
    claramente, posible, probable*, vale, venga, dale, ok, okay, okey, ah, eh, ehh, em, mm, mmm, ay,
    oh, uy, ey, hey, oye, oiga, oigan, che, hola, órale, ándale, güey, wey, tío, tía, amigo, amiga,
    hombre, compa, po, pue, porfa, porfi, porfis, porfavor, plis, favor, gracias, perdón, perdona,
    perdone, disculpa, disculpe, disculpame, amable, mira, mírame, escucha, fíjate, checa, chécame,
    chequea, revisa, revisar, consulta, consultar, comprueba, comprobar, averigu*, busca, búscame,
    buscar, buscarla, busco, miro, calcula*, confirm*, di, dime, dinos, dímelo, dígame, diga, digas,
    dijeras, decime, decí, decir, decirme, decirnos, dices, dirías, dice, dicen, dijo, dijeron,
    dijiste, dicho, cuéntame, contame, contar, contarme, dame, danos, dar, darme, das, da, dará,
    indica*, indíca*, muestra*, muéstrame, enséñame, explica*, explíca*, infórmame, informar*,
    repite, repíteme, recuérdame, recordame, recordarme, recuerdas, acuerdas, ayuda*, sabes, sabés,
    sabe, saben, saber, saberlo, sabrías, sabrás, sabría, sé, conoces, conocer, puedes, podés,
    puede, podrías, podría, importa, importaría, quiero, quiere, quieren, queremos, quería,
    quisiera, querría, me gustaría, nos gustaría, me encantaría, necesit*, interesa*, pregunt*,
    duda, dudita, curiosidad, cosa, cosita, rápida, rápido, rapidito, idea, creo, crees, parece,
    parecer, parecía, supone, supongo, tengo, tienes, tener, tenga, tengamos, debo, debe, debería,
    hago, hacer, ser, sea, siendo, estar, esté, estoy, estando, haya, ha, han, he, hemos, va, voy,
    vamos, ir, vaya, yendo, poder, pueda, consigo, logro, llegar, llegue, llevamos, lleva, van,
    vuelve, volverá, volver, vuelva, volveremos, venir, vendrá, vienen, entrar, entrando, entrada,
    pasa, pasará, pasar, cambia, cambiará, cambiar, cambie, cambio, transita*, tránsito, empieza,
    empezará, empezar, empiece, comienza, comenzará, comenzar, comienzo, inicio, termina, terminará,
    terminar, acaba, acabará, fin, ocurrir, suceder, producirá, lugar, alcanza, alcanzará, caer,
    caen, tocar, quedan, quedará, seguir, espera, esperar, previsto, prevista, corresponde, halla,
    situada, sitúa, presenta, luce, lucirá, salgo, salimos, asomo, asistente, alexa, google, siri,
    nabu, jarvis, casa, ventana, balcón, terraza, patio, jardín, azotea, zona, ciudad, país, local,
    ubicados, cielo, cielos, horizonte, tierra, planeta, norte, sur, oeste, oriente, poniente,
    grados, punto, parte, porción, nivel, cantidad, número, superficie, disco, cara, aparente,
    angular, comparad*, comparación, respecto, relación, tiempo, momento, minutos, calendario,
    tradicional*, popular, parcial, penumbral, anular, telescopio, prismáticos, binoculares, foto,
    fotos, fotografiar*, sacar, tomar, atardecer, amanecer, despejado, condiciones, niños, niñas,
    hijo, hija, hijos, peques, baja, luz, ro, er, anda, andá, andamos, madre mía, dios mío, ostras,
    jo, caray, guau, wow, híjole, joder, hostia, subo, subimos, partir, a partir de, cerca de las,
    vistazo, echa, échale, ojo, dato, detalle, sobre todo, etcétera, nomás, nada más, pucha, bo,
    boludo, parce, pana, chaval, cariño, majo, guapa, perdoná, disculpá, escuchá, mirá, fijate,
    sepas, sepa, enterado, aclara*, aclára*, sácame, dudas, resuelve*, olvid*, acuerdo, recuerdo,
    entiendo, gustaría, encantaría, interesaría, calle, mar, hemisferio, latitud, cuenta, estimad*,
    teoría, plan, vuelta, tipo, onda, siquiera, incluso, jamás, entera, entero, justito, específic*,
    puntual*, ves, ojalá, ganas, toque, caiga, ocurra, cielito, primeras, primeros, medida, valor,
    grado, cifra, tenido, podido, sido, pal, trozo, pedazo, cacho, voltear, volteo, girar*, apuntar,
    apunto, orientar*, enfocar, fijarme, recibe, recibirá, toma, cumple, cumplirá, deja, dejará,
    fatal, pillar, noche perfecta, perfecto, perfecta, adecuad*, apropiad*, conviene, recomiendas,
    apta, usar, montar, habido, estaban, anunciad*, programad*, pendiente, restante, tiempo real,
    debajo, encima, hazme, hágame, haz el favor, hazme el favor de (mirar|ver|decirme), amanec*,
    hizo, hará, hacía, tocan, toca, tocará, quedar, queda, quedará, andaba, anda, andará, ocupa*,
    dan, daba, pilla, cae, caen, caerá, tendremos, tuvimos, teníamos, estaremos, estábamos,
    estuvimos, lleva, llevaba, encontraba, hallaba, halla, marca, presenta, luce, lucirá
