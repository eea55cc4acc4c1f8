id: lab1
title: {en: Lab 1 · Vernier tools, ru: Работа 1 · Измерение деталей штангенинструментами}
aim:
  en: >-
    Learn how vernier tools are built and read, and measure an outer size, an inner size, a depth
    and a height with them.
  ru: >-
    Изучить устройство штангенинструментов, научиться снимать отсчёт по нониусу и измерить
    наружный и внутренний размеры, глубину и высоту детали.
part: {en: Stepped bush, ru: Втулка ступенчатая}

parameters:
  - name: outer
    label: {en: Outer size, ru: Наружный размер}
    default: 48
    hint: &general
      en: A size with no tolerance gets ISO 2768-m. Or write 48h14 or 48±0.2.
      ru: Если отклонения не указаны, действует общий допуск ГОСТ 30893.1-m. Можно также ввести 48h14 или 48±0,2.
  - {name: inner, label: {en: Inner size, ru: Внутренний размер}, default: 32, hint: *general}
  - {name: depth, label: {en: Depth, ru: Глубина}, default: 18, hint: *general}
  - {name: height, label: {en: Height, ru: Высота}, default: 64, hint: *general}

characteristics:
  - name: outer
    title: {en: Outer size, ru: Наружный размер}
    spec: $outer
    general: m
    feature: shaft
    instrument: caliper
    prefer: caliper-125
    steps:
      - do: vernier
      - do: zero
        text: &closed
          en: Wipe the jaws and close them. No light may show between them, and the tool must read {zero}.
          ru: Протрите губки и сведите их. Просвета между ними быть не должно, а показание должно равняться {zero}.
      - do: measure
        text:
          en: Close the jaws on the part, square to its axis and without force. Lock the slider and read.
          ru: Без перекоса и нажима сведите губки до касания с деталью. Застопорите рамку и снимите отсчёт.

  - name: inner
    title: {en: Inner size, ru: Внутренний размер}
    spec: $inner
    general: m
    feature: hole
    instrument: caliper
    prefer: caliper-250
    steps:
      - do: vernier
      - {do: zero, text: *closed}
      - do: measure
        unless: jaws
        text:
          en: >-
            Open the jaws in the hole until they touch across its diameter. If the scale leaves out
            the jaws' width, add it: it is marked on them.
          ru: >-
            Разведите губки в отверстии до касания по диаметру. Если шкала не учитывает ширину
            губок, прибавьте её: она указана на губках.
      - do: measure
        when: jaws
        text:
          en: >-
            Open the jaws in the hole until they touch across its diameter. Enter what the scale
            shows: the jaws' {jaws} is added for you.
          ru: >-
            Разведите губки в отверстии до касания по диаметру. Введите отсчёт по шкале: ширина
            губок {jaws} будет прибавлена автоматически.

  - name: depth
    title: {en: Depth, ru: Глубина}
    spec: $depth
    general: m
    instrument: depth-gauge
    steps:
      - do: vernier
      - do: zero
        text:
          en: Stand the base on a surface plate and lower the beam onto the plate. It must read {zero}.
          ru: Поставьте основание на поверочную плиту и опустите на неё штангу. Показание должно равняться {zero}.
      - do: measure
        text:
          en: Hold the base flat on the part's face and lower the beam to the bottom. Lock it and read.
          ru: Прижмите основание к торцу детали и опустите штангу до дна. Застопорите рамку и снимите отсчёт.

  - name: height
    title: {en: Height, ru: Высота}
    spec: $height
    general: m
    instrument: height-gauge
    steps:
      - do: vernier
      - do: zero
        text:
          en: Stand the gauge on the surface plate and lower its foot onto the plate. It must read {zero}.
          ru: Поставьте штангенрейсмас на поверочную плиту и опустите на неё измерительную ножку. Показание должно равняться {zero}.
      - do: measure
        text:
          en: Stand the part on the plate beside the gauge. Lower the foot onto its top, lock it and read.
          ru: Поставьте деталь на плиту рядом со штангенрейсмасом. Опустите ножку на её верхний торец, застопорите рамку и снимите отсчёт.

questions:
  - question:
      en: >-
        The main scale is divided into millimetres, and the vernier has 50 divisions. What is its
        resolution?
      ru: Цена деления штанги 1 мм, на нониусе 50 делений. Чему равно значение отсчёта по нониусу?
    right: {en: 0.02 mm, ru: "0,02 мм"}
    wrong:
      - answer: {en: 0.05 mm, ru: "0,05 мм"}
        hint:
          en: That would take 20 divisions. This vernier splits the millimetre more finely.
          ru: Так было бы при 20 делениях. Этот нониус делит миллиметр на более мелкие доли.
      - answer: {en: 0.50 mm, ru: "0,50 мм"}
        hint:
          en: The number of divisions is not a count of hundredths. Divide by it.
          ru: Число делений — это не число сотых долей. На него нужно разделить.
      - answer: {en: 0.01 mm, ru: "0,01 мм"}
        hint: {en: That would take 100 divisions., ru: Для этого понадобилось бы 100 делений.}
    explanation:
      en: >-
        A vernier splits one main division into as many parts as it has divisions: 1 mm / 50 = 0.02
        mm.
      ru: >-
        Нониус делит одно деление штанги на столько частей, сколько у него делений: 1 мм / 50 = 0,02
        мм.

  - question:
      en: >-
        The zero of a 0.05 mm vernier is between 23 and 24 mm. The 7th line after it meets the 37 mm
        mark. What is the reading?
      ru: >-
        Нуль нониуса с отсчётом 0,05 мм стоит между 23 и 24 мм. Седьмой штрих после нулевого совпал с отметкой
        37 мм. Каков отсчёт?
    right: {en: 23.35 mm, ru: "23,35 мм"}
    wrong:
      - answer: {en: 23.70 mm, ru: "23,70 мм"}
        hint:
          en: Each line of this vernier is worth 0.05 mm, not 0.1 mm.
          ru: Каждый штрих этого нониуса добавляет 0,05 мм, а не 0,1 мм.
      - answer: {en: 37.35 mm, ru: "37,35 мм"}
        hint:
          en: The whole millimetres are read at the vernier's zero, not where the lines meet.
          ru: Целые миллиметры отсчитывают у нуля нониуса, а не там, где совпали штрихи.
      - answer: {en: 24.35 mm, ru: "24,35 мм"}
        hint:
          en: The vernier's zero has not reached 24 mm yet.
          ru: Нуль нониуса ещё не дошёл до отметки 24 мм.
    explanation:
      en: The zero has passed 23 mm, and the vernier adds 7 × 0.05 = 0.35 mm.
      ru: Нуль прошёл отметку 23 мм, а нониус добавляет 7 × 0,05 = 0,35 мм.

  - question:
      en: >-
        Two verniers have 10 divisions each. One has module 1, the other module 2. What does the
        second gain?
      ru: У двух нониусов по 10 делений, но модуль одного равен 1, а другого — 2. Чем лучше второй?
    right: {en: Its lines are easier to tell apart, ru: Его штрихи легче различать глазом}
    wrong:
      - answer: {en: Its resolution is twice as fine, ru: Он отсчитывает вдвое меньшие доли}
        hint:
          en: The resolution is a / n. The module does not enter into it.
          ru: Значение отсчёта равно a / n. Модуль в эту формулу не входит.
      - answer: {en: It measures parts that are twice as long, ru: Им измеряют детали вдвое длиннее}
        hint:
          en: The range depends on the length of the beam.
          ru: Диапазон измерений зависит от длины штанги.
    explanation:
      en: >-
        The module stretches the vernier, here from 9 to 19 mm. Both read to 0.1 mm, but the longer
        one is less crowded.
      ru: >-
        Модуль растягивает нониус: здесь с 9 до 19 мм. Значение отсчёта у обоих 0,1 мм, но у
        длинного штрихи стоят реже.

  - question:
      en: >-
        A caliper enters a hole with the outer sides of its jaws, which together are 10 mm wide. The
        scale reads 31.45 mm. How large is the hole?
      ru: >-
        Отверстие измеряют наружными сторонами губок, общая толщина которых 10 мм. Отсчёт равен
        31,45 мм. Каков диаметр отверстия?
    right: {en: 41.45 mm, ru: "41,45 мм"}
    wrong:
      - answer: {en: 21.45 mm, ru: "21,45 мм"}
        hint:
          en: The jaws are inside the hole, so the hole is larger than the gap between them.
          ru: Губки находятся внутри отверстия, значит, оно больше просвета между ними.
      - answer: {en: 31.45 mm, ru: "31,45 мм"}
        hint:
          en: The scale shows only the gap between the jaws.
          ru: Шкала показывает только просвет между губками.
      - answer: {en: 51.45 mm, ru: "51,45 мм"}
        hint:
          en: 10 mm is the width of both jaws together, not of each.
          ru: 10 мм — толщина обеих губок вместе, а не каждой.
    explanation:
      en: "The hole holds the gap and both jaws: 31.45 + 10 = 41.45 mm."
      ru: "В отверстии помещаются просвет и обе губки: 31,45 + 10 = 41,45 мм."

  - question:
      en: >-
        You measure the thickness of a plate, but hold the caliper askew. What happens to the
        reading?
      ru: Вы измеряете толщину пластины, но держите штангенциркуль с перекосом. Каким будет отсчёт?
    right: {en: It is too large, ru: Завышенным}
    wrong:
      - answer: {en: It is too small, ru: Заниженным}
        hint:
          en: Can a slanting line between two parallel faces be shorter than the perpendicular?
          ru: Может ли наклонная между параллельными плоскостями быть короче перпендикуляра?
      - answer: {en: It stays right, ru: Правильным}
        hint:
          en: Skewed jaws touch only at their edges, and cannot close fully.
          ru: При перекосе губки касаются детали только кромками и не могут сойтись до конца.
    explanation:
      en: >-
        The thickness is the shortest distance between the faces. Any skew holds the jaws further
        apart.
      ru: Толщина — кратчайшее расстояние между плоскостями. Любой перекос раздвигает губки.

  - question:
      en: >-
        A line must be scribed on a part, 42.5 mm above the surface plate. Which instrument is made
        for that?
      ru: >-
        На детали нужно прочертить риску на высоте 42,5 мм от поверочной плиты. Какой инструмент для этого
        предназначен?
    right: {en: A height gauge, ru: Штангенрейсмас}
    wrong:
      - answer: {en: A depth gauge, ru: Штангенглубиномер}
        hint:
          en: Its beam goes down from a face of the part, and carries no scriber.
          ru: Его штанга опускается от поверхности детали, и разметочной ножки у него нет.
      - answer: {en: A vernier caliper, ru: Штангенциркуль}
        hint:
          en: It has no base to stand on the plate.
          ru: У него нет основания, которым он стоял бы на плите.
    explanation:
      en: >-
        A height gauge stands on the plate, and its slider carries a scriber at the height that is
        set.
      ru: >-
        Штангенрейсмас стоит основанием на плите, а его рамка держит разметочную ножку на заданной
        высоте.

  - question:
      en: A length on a drawing is given as 56, with no deviations beside it. How exact must it be?
      ru: >-
        На чертеже стоит размер 56 без предельных отклонений. С какой точностью его нужно выполнить?
    right:
      en: Within the drawing's general tolerance
      ru: По общему допуску, указанному на чертеже
    wrong:
      - answer:
          en: Exactly 56 mm, with no departure at all
          ru: Ровно 56 мм, без всяких отклонений
        hint:
          en: No size can be made exactly. Look at the drawing's notes.
          ru: Абсолютно точно размер не выполнить. Загляните в технические требования чертежа.
      - answer: {en: Within one division of the caliper, ru: В пределах цены деления штангенциркуля}
        hint:
          en: The designer sets the tolerance. The instrument is then chosen to suit it.
          ru: Допуск назначает конструктор, а инструмент выбирают уже по допуску.
      - answer:
          en: "As it comes: it is not checked"
          ru: "Как получится: такой размер не проверяют"
        hint:
          en: It has limits too, though they are not written beside it.
          ru: Пределы есть и у него, хотя рядом с ним они не записаны.
    explanation:
      en: One note, such as ISO 2768-m, gives limits to all sizes that have none of their own.
      ru: >-
        Одна запись, например «Общие допуски по ГОСТ 30893.1-m», задаёт пределы всем таким размерам.

  - question:
      en: Why must you look at a vernier squarely, and not from one side?
      ru: Почему на нониус нужно смотреть прямо, а не сбоку?
    right:
      en: From the side, other lines seem to meet
      ru: Сбоку кажется, что совпали другие штрихи
    wrong:
      - answer:
          en: From the side, the divisions are worth less
          ru: Сбоку уменьшается цена деления шкалы
        hint:
          en: The worth of a division is built into the scale. Only what you see can change.
          ru: Цена деления заложена в самой шкале. Измениться может лишь то, что вы видите.
      - answer:
          en: It is only more comfortable for the eyes
          ru: Так удобнее, но на отсчёт это не влияет
        hint:
          en: >-
            The vernier lies a little above the main scale. Think what that does to a slanting view.
          ru: Нониус лежит чуть выше шкалы штанги. Подумайте, что это даёт при взгляде под углом.
    explanation:
      en: >-
        The two scales lie in different planes, so a slanting view shifts one along the other. This
        error is called parallax.
      ru: >-
        Шкалы лежат в разных плоскостях, и при взгляде под углом одна смещается относительно другой.
        Это погрешность от параллакса.
