id: lab2
title: {en: Lab 2 · Angles, ru: Работа 2 · Измерение углов угломерами}
aim:
  en: Learn the four ways to put a universal protractor together, and judge four angles of a part.
  ru: Освоить четыре способа сборки универсального угломера и оценить годность четырёх углов детали.
part: {en: Angle template, ru: Шаблон угловой}

parameters:
  - name: alpha
    label: {en: Angle α, ru: Угол α}
    default: 35°
    hint: &angle
      en: An angle with no tolerance gets ±AT/2 of the degree below. Or write 35°±10′ or 35° ISO 2768-m.
      ru: Если отклонения не указаны, они равны ±AT/2 заданной степени точности. Можно также ввести 35°±10′ или 35° ГОСТ 30893.1-m.
  - name: alpha_side
    label: {en: "  shorter side, mm", ru: "  меньшая сторона, мм"}
    default: 40
    hint: &side
      en: The table of degrees covers sides over 12, up to 120 mm.
      ru: Таблица степеней точности охватывает длины сторон свыше 12 до 120 мм.
  - {name: beta, label: {en: Angle β, ru: Угол β}, default: 110°, hint: *angle}
  - {name: beta_side, label: &label {en: "  shorter side, mm", ru: "  меньшая сторона, мм"}, default: 30, hint: *side}
  - {name: gamma, label: {en: Angle γ, ru: Угол γ}, default: 155°, hint: *angle}
  - {name: gamma_side, label: *label, default: 25, hint: *side}
  - {name: phi, label: {en: Angle φ, ru: Угол φ}, default: 240°, hint: *angle}
  - {name: phi_side, label: *label, default: 60, hint: *side}
  - name: degree
    label: {en: Degree of accuracy, ru: Степень точности}
    default: 9
    hint: {en: "From 1, the finest, to 10.", ru: "От 1, самой точной, до 10."}

characteristics:
  - &each
    name: alpha
    kind: angle
    title: {en: Angle α, ru: Угол α}
    spec: $alpha
    side: $alpha_side
    degree: $degree
    instrument: protractor
    steps:
      - do: prepare
        when: square_and_blade
        title: {en: "0° to 50°: square and blade", ru: "От 0° до 50°: угольник и линейка"}
        text:
          en: Clamp the square to the sector, and the blade to the square.
          ru: Закрепите угольник на секторе, а линейку — на угольнике.
        sketch:
          en: |2
            ╭──────────╮
            │  sector  ├─┐ square
            ╰━━━━━━━━━━╯ │
              base ╲     │
                    ╲    │
                part ╲   │
             ━━━━━━━━━━━━┷━━ blade
          ru: |2
            ╭──────────╮
            │  сектор  ├─┐ угольник
            ╰━━━━━━━━━━╯ │
            планка ╲     │
                    ╲    │
              деталь ╲   │
             ━━━━━━━━━━━━┷━━ линейка
      - do: prepare
        when: blade
        title: {en: "50° to 140°: the blade", ru: "От 50° до 140°: линейка"}
        text:
          en: Take the square off, and clamp the blade to the sector in its place.
          ru: Снимите угольник и на его место закрепите линейку.
        sketch:
          en: |2
                  ╭──────────╮
                  │  sector  ├┓
            base ━┷━━━━━━━━━━┛┃
                ░░░░░░░░░░░░░░┃
                ░░░░ part ░░░░┃ blade
                ░░░░░░░░░░░░░░┃
          ru: |2
                    ╭──────────╮
                    │  сектор  ├┓
            планка ━┷━━━━━━━━━━┛┃
                  ░░░░░░░░░░░░░░┃
                  ░░░ деталь ░░░┃ линейка
                  ░░░░░░░░░░░░░░┃
      - do: prepare
        when: square
        title: {en: "140° to 230°: the square", ru: "От 140° до 230°: угольник"}
        text:
          en: Clamp the square alone to the sector. Its short side and the base measure.
          ru: Закрепите на секторе только угольник. Деталь прикладывают к его короткой стороне и к планке.
        sketch:
          en: |2
                  ╭──────────╮ ┃
                  │  sector  ├─┨ square
            base ━┷━━━━━━━━━━┛ ┗━━━━━━━
                ░░░░░░░░░░░░░░░░░░░░░░░
                ░░░░░░░░ part ░░░░░░░░░
          ru: |2
                    ╭──────────╮ ┃
                    │  сектор  ├─┨ угольник
            планка ━┷━━━━━━━━━━┛ ┗━━━━━━━
                  ░░░░░░░░░░░░░░░░░░░░░░░
                  ░░░░░░░ деталь ░░░░░░░░
      - do: prepare
        when: bare
        title: {en: "230° to 320°: neither", ru: "От 230° до 320°: без угольника и линейки"}
        text:
          en: Take off both the square and the blade. The base and the sector's own edge measure.
          ru: Снимите и угольник, и линейку. Деталь прикладывают к планке и к грани самого сектора.
        sketch:
          en: |2
                  ╭──────────┒░░░░░
                  │  sector  ┃░░░░░
            base ━┷━━━━━━━━━━┛░░░░░
                ░░░░░░░░░░░░░░░░░░░
                ░░░░░░ part ░░░░░░░
          ru: |2
                    ╭──────────┒░░░░░
                    │  сектор  ┃░░░░░
            планка ━┷━━━━━━━━━━┛░░░░░
                  ░░░░░░░░░░░░░░░░░░░
                  ░░░░░ деталь ░░░░░░
      - do: measure
        title: "{title}: {spec}"
        text:
          en: Loosen the lock and turn until both edges lie on the part with no light under them. Lock and read.
          ru: Ослабьте стопор и приложите обе измерительные поверхности к детали без просвета. Затяните стопор и снимите отсчёт.
  - {<<: *each, name: beta, title: {en: Angle β, ru: Угол β}, spec: $beta, side: $beta_side}
  - {<<: *each, name: gamma, title: {en: Angle γ, ru: Угол γ}, spec: $gamma, side: $gamma_side}
  - {<<: *each, name: phi, title: {en: Angle φ, ru: Угол φ}, spec: $phi, side: $phi_side}

questions:
  - question:
      en: >-
        A protractor's main scale is divided into degrees, and its vernier has 10 divisions. What is
        its resolution?
      ru: >-
        Цена деления основной шкалы угломера 1°, на нониусе 10 делений. Чему равно значение отсчёта
        по нониусу?
    right: 6′
    wrong:
      - answer: 10′
        hint:
          en: A degree has 60 minutes, not 100. Share them among the divisions.
          ru: В градусе 60 минут, а не 100. Разделите их на число делений.
      - answer: {en: 0.1′, ru: "0,1′"}
        hint:
          en: 1 / 10 = 0.1 is in degrees. Turn it into minutes.
          ru: 1 / 10 = 0,1 — это градусы. Переведите их в минуты.
    explanation:
      en: "The vernier splits one main division into 10 parts: 60′ / 10 = 6′."
      ru: "Нониус делит одно деление основной шкалы на 10 частей: 60′ / 10 = 6′."

  - question:
      en: What must be clamped to a universal protractor to measure an angle of about 75°?
      ru: Что нужно закрепить на универсальном угломере, чтобы измерить угол около 75°?
    right: {en: The blade alone, ru: Только линейку}
    wrong:
      - answer: {en: The square and the blade, ru: Угольник и линейку}
        hint:
          en: Together they serve for the sharpest angles, up to 50°.
          ru: Вместе они служат для самых острых углов, до 50°.
      - answer: {en: The square alone, ru: Только угольник}
        hint: {en: That set-up begins at 140°., ru: Эта сборка служит для углов от 140°.}
      - answer: {en: Neither, ru: Ничего}
        hint:
          en: The bare protractor measures outside angles from 230°.
          ru: Без съёмных частей измеряют наружные углы от 230°.
    explanation:
      en: >-
        Square and blade cover 0–50°, the blade 50–140°, the square 140–230°, and the bare
        protractor 230–320°.
      ru: >-
        Угольник с линейкой — для углов 0–50°, линейка — 50–140°, угольник — 140–230°, без них —
        230–320°.

  - question:
      en: A universal protractor measures up to 320°, though its scale is much shorter. How?
      ru: Универсальный угломер измеряет углы до 320°, хотя его шкала намного короче. За счёт чего?
    right: {en: Each set-up shifts the range by 90°, ru: Каждая сборка сдвигает диапазон на 90°}
    wrong:
      - answer: {en: The vernier adds the missing degrees, ru: Недостающие градусы добавляет нониус}
        hint:
          en: A vernier only divides one degree into minutes.
          ru: Нониус лишь делит один градус на минуты.
      - answer:
          en: A large angle is measured in several parts
          ru: Большой угол измеряют по частям
        hint:
          en: One placing is enough. Think of what the square and the blade are for.
          ru: Хватает одной установки. Вспомните, для чего нужны угольник и линейка.
    explanation:
      en: >-
        Changing the set-up turns the measuring face by a right angle, so one scale serves four
        ranges.
      ru: >-
        При смене сборки измерительная поверхность поворачивается на прямой угол, и одна шкала
        служит для четырёх диапазонов.

  - question:
      en: Besides the degree of accuracy, what does the tolerance of an angle depend on?
      ru: От чего, кроме степени точности, зависит допуск угла?
    right: {en: The length of its shorter side, ru: От длины меньшей стороны угла}
    wrong:
      - answer: {en: The nominal value of the angle, ru: От номинального значения угла}
        hint:
          en: On like parts, 30° and 120° have the same tolerance.
          ru: На одинаковых деталях у углов 30° и 120° допуск один и тот же.
      - answer: {en: The length of its longer side, ru: От длины большей стороны угла}
        hint:
          en: Which side is harder to lay a tool against truly?
          ru: По какой из сторон труднее точно выставить инструмент?
      - answer: {en: The resolution of the protractor, ru: От цены деления угломера}
        hint:
          en: The instrument is chosen for the tolerance, not the other way round.
          ru: Прибор выбирают по допуску, а не наоборот.
    explanation:
      en: >-
        The shorter a side is, the harder its direction is to make and to measure, so the wider the
        tolerance.
      ru: >-
        Чем короче сторона, тем труднее выдержать и измерить её направление, поэтому допуск угла
        больше.

  - question:
      en: An angle is drawn as 40° ± 15′ and measures 39°50′. What is its deviation, and is it good?
      ru: Задан угол 40° ± 15′, измерено 39°50′. Каково действительное отклонение и годен ли угол?
    right: {en: "−10′: good", ru: "−10′, годен"}
    wrong:
      - answer: {en: "−50′: not good", ru: "−50′, не годен"}
        hint:
          en: A degree has 60 minutes. How many does 39°50′ lack to make 40°?
          ru: В градусе 60 минут. Скольких минут не хватает от 39°50′ до 40°?
      - answer: {en: "+10′: good", ru: "+10′, годен"}
        hint:
          en: A deviation is the actual value less the nominal one. Mind the sign.
          ru: Отклонение — это действительное значение минус номинальное. Проверьте знак.
      - answer: {en: "−10′: not good", ru: "−10′, не годен"}
        hint:
          en: The deviation is right. Now compare it with both limits.
          ru: Отклонение найдено верно. Теперь сравните его с обоими предельными.
    explanation:
      en: 39°50′ − 40° = −10′, which lies between −15′ and +15′.
      ru: 39°50′ − 40° = −10′, а это между −15′ и +15′.

  - question:
      en: A digital protractor shows 28.40°. What is that in degrees and minutes?
      ru: Цифровой угломер показывает 28,40°. Сколько это в градусах и минутах?
    right: 28°24′
    wrong:
      - answer: 28°40′
        hint:
          en: The figures after the point are hundredths of a degree, not minutes.
          ru: После запятой стоят сотые доли градуса, а не минуты.
      - answer: 28°04′
        hint:
          en: A tenth of a degree is more than one minute.
          ru: Десятая доля градуса больше одной минуты.
    explanation:
      en: A degree has 60 minutes, so 0.40° is 0.40 × 60 = 24′.
      ru: В градусе 60 минут, поэтому 0,40° — это 0,40 × 60 = 24′.

  - question:
      en: >-
        Two faces of a part meet in an inside corner. Measured through the metal, their angle is
        255°. What is it across the open corner?
      ru: >-
        Две грани детали образуют внутренний угол. Угол между ними со стороны материала равен 255°.
        Чему равен внутренний угол?
    right: 105°
    wrong:
      - answer: 75°
        hint:
          en: You took away half a turn. The two angles together make a whole one.
          ru: Вы вычли половину оборота, а эти два угла вместе дают полный оборот.
      - answer: 65°
        hint:
          en: 320° is the end of the protractor's range, not a whole turn.
          ru: 320° — это верхний предел диапазона угломера, а не полный оборот.
      - answer: 165°
        hint:
          en: Taking away a right angle does not give the other side of the corner.
          ru: Если вычесть прямой угол, угол с другой стороны граней не получится.
    explanation:
      en: "The angles on the two sides of the faces make a whole turn: 360° − 255° = 105°."
      ru: "Углы по обе стороны граней вместе составляют полный оборот: 360° − 255° = 105°."

  - question:
      en: How can you tell that the protractor lies truly on both faces of the part?
      ru: Как убедиться, что угломер правильно прилегает к обеим граням детали?
    right: {en: No wedge of light shows along either face, ru: Вдоль граней не видно клина света}
    wrong:
      - answer:
          en: The vernier's zero meets a degree mark
          ru: Нуль нониуса совпал со штрихом шкалы
        hint:
          en: That only means a whole number of degrees.
          ru: Это значит лишь, что отсчёт равен целому числу градусов.
      - answer: {en: The reading agrees with the drawing, ru: Отсчёт совпал с чертежом}
        hint:
          en: The part may differ from its drawing. That is what you are there to find out.
          ru: "Деталь может отличаться от чертежа: это вы и должны выяснить."
      - answer:
          en: The part stays in the protractor by itself
          ru: Деталь сама держится в угломере
        hint:
          en: A part may be gripped askew, and force bends the blade.
          ru: Зажать деталь можно и с перекосом, а усилие изгибает линейку.
    explanation:
      en: >-
        Hold both against the light. A gap that widens to one end means that the protractor's angle
        is not the part's.
      ru: >-
        Посмотрите на просвет. Если щель расширяется к одному концу, угол угломера не равен углу
        детали.
