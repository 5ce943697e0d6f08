# Model-translated. en/questions.yaml explains the format.
names_inflect: false
cues:
  not_ours: >-
    lua de mel, de quanto em quanto, com que frequência, a cada quanto*, quanto [tempo]
    (dura|leva|demora) (um|uma|o|cada) (ciclo|mês|lunação|fase|dia), (ir|viajar|viagem|voar|foram)
    (à|até a|na|para a|pra) lua, (chegar|chegou) (na|até a) lua,
    (homem|água|vida|faz|gravidade|temperatura|tem|há|são|morar|viver) na lua, mundo da lua, cabeça
    na lua, (lado|face) (oculto|oculta|escuro|escura), quantas (luas tem|fases), quais [são] as
    fases da, (meu|teu|seu) signo, (minha|tua|sua) lua, ano novo (lunar|chinês|islâmico), o que é
    [que é] [a|uma] lua, o que são, quantos anos, luz lua, como (acontece|ocorre|é) um eclipse, a
    lua é (um|uma) (planeta|estrela|satélite), (gosta|gostas|gosto) (da|de), (para|pra) que serve,
    quem, lua (do quarto|da sala), (aumenta|baixa|reduz|diminui|sobe) a lua (para|pra|pela|em|um),
    dois mil, diferença, influ*, afeta*, bebê, bebês, bebé, bebés, significa*, dorme pior, vale da
    lua
  command: >-
    acend*, liga, ligar, ligue, ligad*, deslig*, apag*, ativa, ativar, ative, ativad*, activa*,
    desativ*, põe, ponha, bota, bote, botar, coloca, coloque, colocar, mete, toca, toque, tocar,
    tocando, reproduz*, pausa, pause, ajust*, configur*, defin(a|e|ir), regul(a|e|ar),
    (aumenta|aumente|aumentar|diminui|diminua|diminuir|baixa|baixe|abaixa|sobe|reduz|
    muda|mude|troca) (o|a) (brilho|volume|luz|cor|intensidade|temperatura), (deixa|deixe) a
    (lua|luz), adicion*, acrescent*, anot(a|e|ar), remov*, exclu(a|i|ir), cancel*, cria, crie,
    criar, programa, programe, agenda, agende, agendar, marca, marque, (me
    (lembra|lembre|lembrar)|(lembra|lembre|lembrar) me) (de|que a|às|amanhã), avisa, avise, avisar,
    notifi*, me (acorda|acorde), (acorda|acorde) me, envia, envie, enviar, manda (uma|um|mensagem),
    mande, anuncia, anuncie, compra, compre, comprar, compras, encomenda, abre, abra, abrir, fecha,
    feche, fechar, tranca, traduz*, soletr*, se (diz|escreve), desenh*, canta*, cante, escrev*,
    execut*, (inicia|inicie) (o|a), lâmpada*, luminária*, abajur*, candeeiro*, luzes, led, projetor,
    cena, cenário, modo, rotina, automação, timer, temporizador, cronômetro, alarme, despertador,
    lembrete, lista, playlist, música, músicas, canção, álbum, sonata, filme, série, novela, livro,
    história, poema, piada, receita, volume, caixa de som, coluna, persiana*, cortina*, estore*,
    termostato, ventilador, aspirador, tomada, interruptor, sensor, bateria, spotify, netflix,
    youtube, rua, restaurante, hotel
  remark: >-
    é que, porque, pq, pois, já que, para, pra, pro, eu, me (sinto|disseram|falaram|deu|contaram),
    sinto, a gente, nós, meu, minha, meus, minhas, nosso, nossa, estou, tô, estamos, ando, tenho,
    temos, quero, queremos, queria, vou, vamos, preciso, acabei, fiquei, acho, dormi, não
    (consigo|consegui|durmo|dormi|quero|preguei), o (cachorro|cão|gato|bebê|pessoal|miúdo), as
    crianças, os (miúdos|meninos|cachorros|cães|gatos), assim, mas, só, ou (estou|tô|sou|é
    impressão), antes de, ei, oi, olá, ô, caramba, desculpa, com (esse|essa|este|tanto|tanta),
    credo, gente, meu deus, vixe, caraca, uau, bolas, fogo, vi, li, ouvi, disseram, se eu, dormimos,
    tomara, tem gente, saber, pergunta, perguntam, perguntou

  moon: >-
    lua, luas, lunar, lunares, luazinha, noite de lua, noites de lua, dia (de|da) lua, segunda lua
  moon whether: e lua
  eclipse: eclipse, eclipses, eclipsa*, eclípse, eclipe, eclise, eclipce
  sun: sol, solar, solares
  dark: >-
    escuro, escura, escuros, escuras, escurinho, escuridão, breu, sem [a|nenhuma] lua, sem [o] luar,
    sem [a] luz (da|de) lua,
    (noite|noites) [mais|bem|realmente|muito|totalmente] (escura|escuras|sem lua|sem luar),
    via láctea, astrofoto*,
    (ver|observar|olhar|fotografar|contemplar|vendo) [bem|melhor] [as] (estrelas|estrela),
    (observação|noite|fotos) (de|das) estrelas, céu estrelado, céu profundo,
    lua não [vai] (atrapalha*|incomoda*), sem [a] lua [a|para|pra] (atrapalha*|incomoda*)
  dark when: >-
    (quando|que noite|que noites|que dia|qual noite|que horas) [é que] não (tem|há|
    haverá|terá|vai ter|vai haver) (lua|luar)
  lunar_date: (data|calendário|mês) lunar, lunissolar, calendário da lua
  lunar_date what: (que|qual) (data|mês) lunar
  lunar_date chinese: >-
    [que|qual] (data|calendário|mês|dia) [lunar] (chinês|chinesa), (para os|pros) chineses
  lunar_date korean: >-
    [que|qual] (data|calendário|mês|dia) [lunar] (coreano|coreana)
  lunar_date vietnamese: >-
    [que|qual] (data|calendário|mês|dia) [lunar] vietnamita
  lunar_date umm_al_qura: >-
    [que|qual] (data|calendário|mês|dia) [lunar] (islâmico|islâmica|muçulmano|muçulmana|árabe),
    hégira, hijri, hijra, umm al qura, (para os|pros) muçulmanos
  lunar_date tithi: tithi, panchang*, [que|qual] (data|calendário|dia) [lunar] hindu
  chinese: chinês, chinesa
  umm_al_qura: islâmico, islâmica, muçulmano, muçulmana

  what: >-
    o que, quê, oq, qual, quais, como, quanto, quanta, quantos, quantas, quão,
    como [é que] (aparece|vai aparecer|se vai ver)
  what now: como [é] [que] (está|tá|anda|fica|se vê|se encontra), como é a, (está|tá) como
  what now moon: como [é] [que] a lua (está|tá|anda)
  when: >-
    quando, qdo, qnd,
    (que|q|qual|quais) (hora|horas|horário|dia|dias|data|datas|noite|noites|mês|ano|momento), hora,
    horário, horários, data, datas, qual [é|será|vai ser] o dia, quando era, que dia da semana,
    (é|já) que (dia|horas|hora|data), por volta de que horas, que altura do (mês|ano|dia),
    que altura da noite
  how_long: >-
    quanto [mais] tempo, (quantos|quantas) (dias|noites|horas|minutos|semanas|meses),
    contagem (regressiva|decrescente), quanto (resta|demora)
  how_long until: >-
    falta, faltam, faltando,
    quanto [tempo] [é que] [ainda] (falta|para|pra|até|demora (para|pra|até|a)|leva
    (para|pra|até)), (demora|demorar) (muito|para|pra), (dias|tempo) até,
    tem quantos dias (até|pra|para), quantos dias tem (até|pra|para),
    (daqui [a]|em|dentro de) (quanto [tempo]|quantas horas|quantos minutos),
    quanto [tempo] [ainda] (tenho|temos|tem|é preciso|preciso|vou ter) [que|de] esperar
  how_long past: >-
    (há|faz|fazem) (quanto [tempo]|quantos (dias|meses)|quantas (horas|noites|semanas)),
    tem quanto tempo que, (quanto tempo|quantos dias) [já] (faz|fazem|desde), (faz|há) muito tempo,
    faz tempo
  duration: dura, durará, durar, duração
  duration past: durou
  where: >-
    onde, aonde, cadê, kd, direção, direcção, posição, localização, altura, altitude, elevação,
    azimute, rumo,
    (que|qual) (lado|lugar|zona|sítio|canto|janela|ponto cardeal|(parte|ponto|região) do céu),
    quão (alta|alto), quantos graus, por que (lado|parte|zona|direção|janela|lugar)
  why: >-
    por que, porquê, porque [é] que, porque será, pq que, (por|porque) [que|qual] (razão|motivo),
    motivo, razão, como assim, que raio
  why not: >-
    (porque|pq) [hoje|ontem|agora|esta noite] [eu|a gente|ainda] não [se|a] (vê|
    vejo|vemos|via|viu|vi|consigo ver|consegue ver|consegui ver|dá (pra|para)|deu
    (pra|para)|(estou|tô) (vendo|a ver)|tem|há|aparece|apareceu|acho|encontro), como é que não
  why moon: (porque|pq) a lua
  whether: >-
    se, é, eh, está, esta, tá, estão, são, será, serão, estará, seria, estaria, tem, terá, teremos,
    temos, há, haverá, vai, vão, vamos, vou, irá, dá, dará, posso, podemos, poderei, consigo,
    consegue se, se consegue, conseguimos, cai, cairá, calha, fica, ficará, continua, segue, anda,
    estamos, rola, existe, né, verdade, algum, alguma, já, é possível, chance, hipótese, coincide,
    se encontra, encontra se, entra, entrará, chega, chegará, acontece, acontecerá, ocorre,
    ocorrerá, têm, terão, vais, ou (o quê|não), (é|será) [só] (impressão|ideia) [minha] ou,
    sou [só] eu ou, pega, pegar, apanha, apanhamos, apanhar, ou (ainda|já) não
  whether past: >-
    foi, foram, era, estava, tava, esteve, teve, houve, havia, tinha, tivemos, caiu, calhou, deu,
    dava, ficou, passou, rolou, tiveram, chegou, pude, consegui
  past: >-
    aconteceu, ocorreu, passaram, começou, entrou, terminou, acabou, mudou, virou, perdi, perdemos
  until: até
  or: ou
  not: não, ñ, nem, nunca, invisível, impossível
  gone: >-
    sumiu, sumida, desapareceu, desaparecida, escondida, (onde|aonde) [é que] (foi parar|se meteu),
    [o] que [é que] (aconteceu|houve) (com|à), que é feito da, nem sinal
  gone not moon: não (acho|encontro) a lua

  phase: >-
    fase, fases, faze, forma, formato, etapa, aspecto, aspeto, aparência, tipo de, estado, estágio
  phase what: que (fase|faze|forma|formato|tipo de|aspecto|aspeto|cara|jeito), por que fase
  moon phase what: (que|qual|q) lua, é que lua, lua o quê
  moon phase: >-
    (mudança|virada|troca) (de|da) lua, lua (muda|vira|troca), lua vai (mudar|virar),
    (muda|vira|troca) de lua, lua da vez
  phase when: (quando|que dia) [é que] (muda|vira|vai mudar|vai virar)
  waxing: >-
    crescente, crescentes, cresente, crecente, crescendo, crescer, aumentando, a aumentar, enchendo,
    a encher, engordando, (ficando|a ficar|cada vez) (maior|mais cheia),
    (indo|caminhando) (pra|para) [a] cheia, a caminho da cheia, crescimento
  waxing whether: cresce
  waning: >-
    mingante, minguando, minguar, decrescente, decrescendo, decrescer, diminuindo, a diminuir,
    encolhendo, encolher, esvaziando, esvaziar, afinando,
    (ficando|a ficar|cada vez) (menor|mais (pequena|fina)), (indo|caminhando) (pra|para) [a] nova
  waning whether: míngua, decresce, diminui
  waxing waning or: >-
    (ficando|a ficar) (maior ou (menor|mais pequena)|menor ou maior),
    (vai|indo|caminhando|caminho) (pra|para|da) [a] [lua] (cheia ou [pra|para|da]
    [a] [lua] nova|nova ou [pra|para|da] [a] [lua] cheia)
  lit: >-
    ilumin*, porcentagem, percentagem, percentual, porcento, por cento, brilho, brilhante, brilha,
    brilhar, luminos*, fração, muita luz, claridade, clara, clarear, clareia, alumi*
  lit what: >-
    (quão|quanto) (cheia|clara), quanto (está|tá) cheia, quanta luz,
    que (porcentagem|percentagem|percentual|fração|porção|parte|proporção), quanto se vê,
    quanto de luz, o quão cheia, o quanto [de|da], (que|quanto) (pedaço|bocado|quantidade|tanto)
  lit what moon: (quanto|quanta) [da|de] lua, quanto a lua (está|tá) cheia, o (quanto|quão) a lua
  lit moon: luar, luz da lua
  age: idade, velha
  age what: >-
    (quantos|quantas) (dias|noites) [é que] (tem|terá|vai ter|de (vida|idade)), que idade,
    (com|tem|terá|ter) quantos dias
  age what past: quantos dias tinha, tinha quantos dias
  age what moon: quantos dias (de lua|[é] [que] a lua (tem|terá|vai ter|já tem))
  cycle: ciclo, lunação
  cycle what: (que|qual) [é] [o] (dia|ponto|momento|parte|altura) (do|da|deste|desse|do seu) ciclo
  cycle moon: dia lunar, dia do mês lunar, lunação
  cycle moon what: (que|qual) [é] [o] dia (lunar|da lua|do mês lunar|da lunação)
  distance: distância, longe, distante, afastada, dista, separa, separam, lonjura
  distance what: quão (perto|próxima), que distância
  near: perto, pertinho, próxima (da terra|de nós|da gente), mais próxima (que|do que|de)
  km: km, kms, quilômetro*, kilometro*
  miles: milha, milhas
  nearest: >-
    (ponto|lugar) mais (próximo|perto), (máxima|maior) aproximação, menor distância,
    distância mínima
  nearest when: quando [é que] (está|estará|vai estar|fica|vai ficar) mais (perto|próxima)
  nearest when moon: >-
    quando [é que] a lua (está|estará|vai estar|fica|vai ficar) mais (perto|próxima)
  nearest moon: perigeu
  farthest: ponto mais (distante|afastado|longe), maior distância, distância máxima
  farthest when moon: >-
    quando [é que] a lua (está|estará|vai estar|fica|vai ficar) mais (longe|distante|afastada)
  farthest moon: apogeu
  size: tamanho, grande, grandona, maior, enorme, gigante, diâmetro, mede, largura, minutos de arco
  size what: que (tamanho|diâmetro)
  smaller: pequena, pequenina, pequenininha, menor, miúda
  sign: signo, signos, zodíac*, astrológ*, constelação, horóscopo
  rise: >-
    nascer, nascimento, nascendo, nasça, surgir, surja, despontar, subir, levantar, saída, sair,
    (aparece|aparecer) no horizonte, aponta, apontar no (céu|horizonte), raiar, acorda, acordar, vai
    acordar
  rise whether: nasce, nascerá, surge, surgirá, desponta, se levanta, levanta se, sai, sairá
  rise when: (quando|que horas) sobe
  rise moon: (nascer|nascimento) da lua, lua sobe
  rise past whether: nasceu, nascido, surgiu, saiu, subiu, despontou
  set: >-
    ocaso, se pôr, pôr se, se ponha, se pondo, poente da, esconder, descer, sumir, desaparecer,
    ir embora, (deixa|deixar) de (ver|se ver|ser visível|estar visível)
  set whether: >-
    se (põe|porá|esconde|deita|oculta), (põe|esconde|deita) se, pôr se á, se vai (pôr|deitar),
    vai [se] embora, se vai embora, some, desaparece, desce
  set past whether: se (pôs|escondeu|foi|deitou), (pôs|escondeu) se, foi embora, se posto, desceu
  set moon: (pôr|ocaso|poente) da lua
  highest: >-
    mais (alta|alto), zênite, culmina*, máximo, máxima, meridiano, pico, auge, ápice, a pino,
    altura máxima
  up: no céu, lá (em cima|fora), (acima do|sobre o) horizonte, alta, apareça, aparecer, de fora
  up whether: aparece, aparecerá
  up past whether: apareceu
  up whether moon: (tem|há) lua, (vai ter|vai haver|terá|haverá|teremos) lua
  down: (abaixo|debaixo|atrás) do horizonte
  see: >-
    ver, vê la, vê lo, veja a, vendo, visível, visíveis, visibilidade, observ*, enxerg*, contemplar,
    apreciar, vista, visto, à vista, olhar (a|o), achar, encontrar, localizar, aparecendo,
    brilhando, acompanhar, assistir, sair (para|pra) (ver|olhar|observar)
  see whether: se vê, vê se, vejo, vemos, verei, veremos, se verá
  see whether past: se (viu|via), (viu|via) se, vimos
  overview: >-
    especial, especiais, interessante*, resumo, resume, resumão, relatório, boletim, novidade,
    novidades, notícias, informação, informações, info, dados, previsão, panorama, evento, eventos,
    fenômeno*, acontecimento*, destaque*, situação, status,
    (algo|coisa) (de novo|diferente|de diferente|legal), vale a pena, me atualiza, acontecendo,
    rolando, a acontecer, a passar, ponto da situação, (põe|ponha) me a par
  overview what: >-
    [o] que [é] [que] (acontece|rola|se passa|há de novo|tem de novo|tem de bom|
    esperar|vai acontecer|vai rolar), [o] que [é] [que] (há|tem) (com|na), que tal,
    qual [é] a (boa|da), como vai a, o que (posso|podemos) esperar,
    o que (me contas|você me conta|me diz)
  overview what moon: >-
    o que [é] [que] a lua (faz|vai fazer|(está|tá) (fazendo|a fazer|aprontando)|
    reserva|nos reserva|tem)
  name: nome, nomes, chama, chamam, chamada, chamar, chamará, apelido, conhecida, denomina*
  name past: chamava, chamou
  name moon what: (que|qual) lua cheia

  full: >-
    cheia, cheias, cheinha, xeia, completa, redonda, plena, enche, encher, redondon*, redondinh*
  moon full: plenilúnio, luacheia, (chegar|chegou|ir) (na|até a|à) lua cheia
  new: nova, novas
  moon new: novilúnio, lua (negra|escura), (chegar|chegou|ir) (na|até a|à) lua nova
  moon first_quarter: (quarto|quarta) crescente, primeiro quarto, (pra|para a|até a) lua crescente
  moon last_quarter: >-
    (quarto|quarta) (minguante|decrescente), (último|terceiro) quarto,
    (pra|para a|até a) lua minguante
  moon first_quarter next: próxima [lua] crescente
  moon last_quarter next: próxima [lua] minguante
  moon first_quarter last: última [lua] crescente
  moon last_quarter last: última [lua] minguante
  moon first_quarter when: >-
    (quando|que dia) [é que|que] (é|será|vai ser|tem|vai ter|cai|começa|entra|
    temos|calha) [a|na] lua crescente
  moon last_quarter when: >-
    (quando|que dia) [é que|que] (é|será|vai ser|tem|vai ter|cai|começa|entra|
    temos|calha) [a|na] lua minguante
  moon waxing waning or: >-
    quarto (crescente ou [em|no] [quarto] minguante|minguante ou [em|no] [quarto] crescente)
  half: metade, meio cheia, metade iluminada, iluminada pela metade, a meio
  moon half: meia lua, quarto (de|da) lua, quarto lunar
  crescent: >-
    fina, fininha, fino, fininho, fio, fiozinho, fiapo, filete, foice, unha, risco, risquinho,
    lasca, lasquinha, fatia, sorriso, côncava
  moon crescent: crescente (lunar|da lua), o crescente
  moon crescent see: (ver|vê|enxergar|observar) (a lua crescente|o crescente)
  sighting: avistamento, reaparec*
  see sighting: avistar, avista, avistad*
  crescent sighting: pela primeira vez, jovem, primeira (visibilidade|aparição)
  moon crescent sighting: >-
    hilal, (primeiro|primeira|novo|nova) [fino|fina] [lua] crescente, crescente jovem,
    primeiro (fio|fiozinho|fiapo|filete|risco|risquinho|pedacinho),
    (aparecer|aparece|reaparece|surge|surgir) [a lua] (depois da|após a) lua nova
  gibbous: gibosa, convexa
  moon super: super (lua|luas), superlua, superluas
  blue: azul, azuis
  blood: sangue, sangrenta, vermelha, avermelhada
  total: total, totais
  total eclipse: totalidade

  wolf: lobo, lobos
  snow: neve
  worm: minhoca, minhocas, verme, vermes
  pink: rosa, rosada, cor de rosa
  flower: flor, flores
  strawberry: morango, morangos
  buck: cervo, cervos, veado, veados
  sturgeon: esturjão
  corn: milho
  harvest: colheita, colheitas
  hunter: caçador, caçadores
  beaver: castor, castores
  cold: fria, (de|do) frio

  aries: áries, carneiro
  taurus: touro
  gemini: gêmeos
  cancer: câncer, caranguejo
  leo: leão
  virgo: virgem
  libra: libra, balança
  scorpio: escorpião
  sagittarius: sagitário
  capricorn: capricórnio
  aquarius: aquário
  pisces: peixes

  now: >-
    agora, agorinha, atualmente, actualmente, atual, actual,
    (neste|nesse|no) [exato] (momento|instante), a (esta|essa) hora, nesta altura
  today: hoje, hj, dia de hoje, data de hoje
  tonight: >-
    (esta|essa|nesta|nessa|desta|dessa) (noite|madrugada), hoje (à|de|pela) noite,
    logo [mais] à noite, mais logo, logo mais
  night: >-
    noite, noites, noitinha, anoitecer, madrugada, quando (anoitecer|escurecer),
    depois do (pôr do sol|jantar)
  last night: noite passada, última noite
  tomorrow: amanhã, dia de amanhã
  yesterday: ontem, dia de ontem
  after_tomorrow: depois de amanhã
  before_yesterday: anteontem, antes de ontem, antiontem
  morning: manhã, manhãzinha, ao amanhecer
  afternoon: (à|de|da|pela) tarde, tardinha
  today afternoon: (esta|essa|nesta|nessa) tarde
  noon: meio dia
  midnight: meia noite
  this: este, esse, neste, nesse, deste, desse, essa, nesta, nessa, desta, dessa
  this week: esta semana, semana atual
  this month: mês atual, até [o|ao] (fim|final) do mês
  this year: até [o|ao] (fim|final) do ano
  next: >-
    próximo, próxima, próximos, próximas, seguinte, que (vem|entra), outra vez, de novo, novamente
  next week: (para a|pra) semana, (para a|pra) semana que vem
  next year: (para o|pro) ano, (para o|pro) ano que vem
  last: último, última, últimos, últimas, passado, passada, anterior, [mais] recente, que passou
  soon: >-
    em breve, brevemente, (estes|esses|nestes|nesses|próximos) dias, próximas (noites|semanas),
    vem aí, chegando, a caminho
  weekend: (fim|final) de semana, fds, finde, findi
  days: dia, dias
  week: semana, semanas
  month: mês, meses
  year: ano, anos
  1 hours: uma hora, (daqui [a]|em|dentro de) (1|uma) (hora|h)
  2 hours: (daqui [a]|em|dentro de) (2|duas) (horas|h)
  3 hours: (daqui [a]|em|dentro de) (3|três) (horas|h)
  4 hours: (daqui [a]|em|dentro de) (4|quatro) (horas|h)
  5 hours: (daqui [a]|em|dentro de) (5|cinco) (horas|h)
  6 hours: (daqui [a]|em|dentro de) (6|seis) (horas|h)
  1 hours ago: (há|faz) (1|uma) hora
  2 hours ago: (há|faz) (2|duas) horas, (2|duas) horas atrás
  3 hours ago: (há|faz) (3|três) horas, (3|três) horas atrás
  1 days: (daqui [a]|dentro de) um dia
  1 week: uma semana, de hoje a oito [dias]
  1 month: um mês
  1 year: um ano
  ago: atrás, de há
  at: às, as, à, pelas, das, umas
  oclock: horas, h, hs, hrs, em ponto
  oclock morning: am
  pm: pm

  monday: segunda [feira]
  tuesday: terça [feira]
  wednesday: quarta [feira]
  thursday: quinta [feira]
  friday: sexta [feira]
  saturday: sábado
  sunday: domingo
  january: >-
    [mês de] janeiro
  february: >-
    [mês de] fevereiro
  march: >-
    [mês de] março
  april: >-
    [mês de] abril
  may: >-
    [mês de] maio
  june: >-
    [mês de] junho
  july: >-
    [mês de] julho
  august: >-
    [mês de] agosto
  september: >-
    [mês de] setembro
  october: >-
    [mês de] outubro
  november: >-
    [mês de] novembro
  december: >-
    [mês de] dezembro
  january 1: ano novo
  january 6: dia de reis
  february 14: são valentim
  june 24: são joão
  october 31: halloween, dia das bruxas
  november 2: finados
  december 24: véspera de natal, consoada
  december 24 night: noite de natal
  december 25: natal
  december 31: réveillon, (passagem|virada) (de|do) ano, véspera de ano novo

  1: primeiro, primeira, um de, uma da
  2: dois, duas, segundo
  3: três
  4: quatro
  5: cinco
  6: seis
  7: sete
  8: oito
  9: nove
  10: dez
  11: onze
  12: doze
  13: treze
  14: catorze, quatorze
  15: quinze
  16: dezesseis, dezasseis
  17: dezessete, dezassete
  18: dezoito
  19: dezenove, dezanove
  20: vinte
  21: vinte e (um|uma)
  22: vinte e (dois|duas)
  23: vinte e três
  24: vinte e quatro
  25: vinte e cinco
  26: vinte e seis
  27: vinte e sete
  28: vinte e oito
  29: vinte e nove
  30: trinta
  31: trinta e um
  waning moon: minguante, minguantes
  waxing moon: (na|em) [fase] crescente
  sign what: >-
    [por] que (signo|constelação)
  moon full when: (que|qual) [é] [o] dia (da|de) lua cheia
  moon new when: (que|qual) [é] [o] dia (da|de) lua nova
  when next week: que dia da (semana que vem|próxima semana)
  when last week: que dia da semana passada
  near whether: (está|tá|estar|estará) [mais|muito] próxima
  about: (fala|fale|conta|conte) [me] [aí|um pouco] (da|sobre)

  spoil: atrapalha*, incomoda*, estraga*
  moon see: >-
    (ter|tem|haver|há|haverá) luar
  moon overview: diz o calendário lunar
  filler: >-
    é que, ou seja, mais ou menos, se (faz|faça|fizer|fazes) favor, por
    (favor|acaso|curiosidade|gentileza|obséquio), na verdade, de verdade, bom dia, boa
    (tarde|noite), se (puder|puderes|possível|der|souber|souberes|não for incômodo|não te importas),
    quando (puder|puderes|der), não (sei|lembro|me lembro), (tem|tens|faz|fazes) [alguma]
    (ideia|noção), (estava|tava) [aqui] (pensando|a pensar|querendo), um (segundo|momento|minuto),
    uma vez, (pôr|nascer|luz) do sol, da madrugada, de dia, melhores noites, (melhor|alguma|uma|uma
    boa) noite, noite boa, (melhor|melhores|algum) (dia|dias),
    (quero|queremos|vou|vamos|eu|para|pra) sair, olho nu, já (que|agora), até (logo|mais),
    (deixa|deixe) (eu|me) ver, (pode|podes|consegue) ver (pra|para) mim, (dá|dê) me, me (dá|dê),
    (dá|daria) (pra|para) [me|você me] (dizer|falar|informar), tem como [me], lugar nenhum, lado
    nenhum, tudo bem, segundo (o|a), (diz|fala|lembra) [me] (de novo|outra vez), tá bom, mais tarde,
    super, o, a, os, um, uma, uns, de, do, da, dos, d, em, no, na, nos, nas, num, numa, ao, aos,
    com, sem, por, pelo, pela, pelos, para, pra, pro, pras, pros, p, desde, entre, sobre, durante,
    após, conforme, e, que, q, mas, pois, então, assim, me, te, lhe, mim, ti, eu, tu, você, vocês,
    vc, cê, nós, gente, ele, ela, dela, dele, la, lo, meu, minha, meus, minhas, seu, sua, nosso,
    nossa, isso, isto, disso, aquele, aquela, aquilo, estas, essas, estes, esses, sim, aqui, cá, aí,
    ali, lá, daqui, daí, mesmo, mesma, ainda, mais, menos, muito, muita, muitos, muitas, pouco,
    pouca, pouquinho, tão, tanto, tanta, bastante, suficiente*, demais, quase, apenas, só, somente,
    também, todo, toda, todos, todas, tudo, algo, nada, alguém, nenhum, nenhuma, alguns, algumas,
    outro, outra, cada, qualquer, vez, vezes, antes, depois, logo, tarde, cedo, sempre, dentro,
    enquanto, exat*, exact*, precis*, aproximad*, cerca, certo, certa, certinho, certeza, direito,
    direitinho, realmente, real, normal, normalmente, habitual, usual, comum, costume, média, médio,
    meio, completamente, totalmente, oficialmente, finalmente, afinal, enfim, aliás, final, fim,
    início, começo, meados, bem, mal, melhor, melhores, bom, boa, boas, ideal, talvez, claro,
    possível, provável, provavelmente, ok, okay, beleza, blz, ah, ahn, hã, hum, hmm, ó, ô, oh, opa,
    oi, ei, olá, alô, hein, ué, uai, oxe, eita, bah, tchê, pô, poxa, pá, epá, ora, cara, mano, véi,
    amigo, amiga, querida, querido, tipo, favor, pf, pfv, pfvr, sff, porfavor, obrigado, obrigada,
    brigado, brigada, valeu, desculpa, desculpe, licença, olha, olhe, olhar, olho, olhando, escuta,
    ouve, vem, vê, veja, confere, confira, conferir, verific*, verifiq*, consulta, consultar, checa,
    checar, descobre, descobrir, procura, procurar, procuro, calcul*, confirm*, diz, diga, dizer,
    dizes, dizia, dizem, disse, disseram, fala, fale, falar, falaram, conta, conte, contar, dar,
    passa, passar, indica*, indique, mostra*, mostre, explica*, explique, informa, informe,
    informar, repete, lembra, lembras, lembre, lembrar, relembra, esqueci, ajuda*, sabe, sabes,
    saber, saberia, sabia, sei, conhece, pode, podes, podia, podias, poderia, poderias, poderá,
    consegue, consegues, conseguiria, conseguir, quero, quer, querem, queremos, queria, querendo,
    gostaria, gostava, pergunt*, dúvida, curiosidade, curioso, curiosa, coisa, coisinha, rápida,
    rápido, rapidinho, rapidinha, ideia, acho, acha, achas, parece, parecer, parecendo, parecia,
    tenho, tens, ter, tenha, haver, devo, deve, deveria, faz, fazer, ser, seja, sendo, estar,
    esteja, estiver, estou, tô, ficar, fique, ficando, ir, indo, vir, virá, vindo, poder, chegar,
    volta, voltará, voltar, entrar, entrando, entrada, muda, mudará, mudar, mudança, vira, virar,
    troca, passando, transit*, começa, começará, começar, termina, terminará, terminar, acaba,
    acabar, acontecer, ocorrer, rolar, atinge, atingir, cair, calhar, resta, restam, demora,
    demorar, leva, espera, esperar, previsto, prevista, marcado, corresponde, situada, localizada,
    posicionada, apresenta, assistente, alexa, google, siri, nabu, jarvis, casa, janela, varanda,
    sacada, terraço, quintal, jardim, zona, região, cidade, país, local, lugar, lado, céu, céus,
    horizonte, terra, planeta, norte, sul, leste, oeste, graus, ponto, parte, porção, nível,
    quantidade, número, superfície, disco, face, aparente, angular, comparad*, comparação, relação,
    respeito, acordo, tempo, momento, minutos, calendário, tradicional*, popular, parcial,
    penumbral, anular, telescópio, luneta, binóculo, binóculos, foto, fotos, fotografar,
    fotografia*, tirar, entardecer, amanhecer, limpo, condições, crianças, filho, filha, filhos,
    miúdos, baixa, luz, feira, fora, partir, credo, meu deus, vixe, caraca, uau, bolas, fogo, subo,
    for, formos, olhada, olhadinha, espreita*, dado, detalhe, tira, esclarec*, entendo, percebo,
    rua, mar, hemisfério, latitude, estimad*, teoria, sequer, inteira, inteiro, específic*,
    concret*, tomara, vontade, caia, primeiros, medida, valor, grau, sido, tido, hem, viu, véio,
    moço, moça, rapaz, meu bem, amor, jeito, aproveitando, sinal, bora, vamo, tu sabes, capaz,
    importas, importa, interessa, dizendo, falando, avisaram, anotado, pouquito, bocado, bocadinho,
    mesmo assim, caso, tal, vcs, tb, tbm, ai, ui, fez, fará, fazendo, pedaço, apontar, aponto, viro,
    recebe, ganha, deixa, perfeito, perfeita, adequad*, apropriad*, indicad*, recomenda*, usar,
    montar, anunciad*, programad*, restante, cima, baixo, noites boas, noite (ideal|perfeita), boa
    noite (pra|para), mil, ver (pra|para) mim, estaremos, estávamos, estivemos, andava, anda,
    andará, senhora, senhor
