id: lab6
title: {en: Lab 6 · Runout and form, ru: Работа 6 · Измерение биений и погрешности формы вала}
aim:
  en: >-
    Measure a shaft's radial and axial runout from three kinds of datum, and its ovality and lobing,
    and find the degree of accuracy of each by GOST 24643.
  ru: >-
    Измерить радиальное и торцовое биение вала при трёх способах базирования, овальность и огранку
    и найти для каждого отклонения степень точности по ГОСТ 24643.
part: {en: Stepped shaft, ru: Вал ступенчатый}

parameters:
  - name: diameter
    label: {en: "Journal, mm", ru: "Диаметр шейки, мм"}
    default: 30
    hint: {en: "Its diameter, for a shaft with one journal to measure.", ru: "Задаётся, если измеряется только одна шейка."}
  - name: face_diameter
    label: {en: "Face, mm", ru: "Диаметр торца, мм"}
    default: 50
    hint: {en: "Its diameter, for a shaft with one face to measure.", ru: "Задаётся, если измеряется только один торец."}
  - name: journals
    label: {en: Or all journals, ru: Или все шейки}
    hint:
      en: "Diameters along the shaft, with a star on each datum: 25* 32 40 25*"
      ru: "Диаметры по порядку вдоль вала, базовые — со звёздочкой: 25* 32 40 25*"
  - name: faces
    label: {en: Or all faces, ru: Или все торцы}
    hint: {en: "Diameters along the shaft: 32 40", ru: "Диаметры по порядку вдоль вала: 32 40"}
  - name: schemes
    label: {en: Schemes, ru: Схемы измерения}
    default: all
    several: true
    choices:
      radial_centres: {en: radial runout between centres, ru: радиальное биение в центрах}
      radial_common_axis: {en: radial runout about the common axis, ru: радиальное биение относительно общей оси}
      radial_vee: {en: radial runout on a V-block, ru: радиальное биение в призме}
      axial_centres: {en: axial runout between centres, ru: торцовое биение в центрах}
      axial_common_axis: {en: axial runout about the common axis, ru: торцовое биение относительно общей оси}
      axial_vee: {en: axial runout on a V-block, ru: торцовое биение в призме}
      ovality: {en: ovality, ru: овальность}
      lobing: {en: lobing, ru: огранка}
    hint:
      en: Space, ← or → sets and clears a tick.
      ru: Отметка ставится и снимается пробелом или стрелками ← →.
  - name: vee_angle
    label: {en: "V-block, °", ru: "Угол призмы, °"}
    default: 90
    hint: {en: "Its angle, for ovality and lobing.", ru: "Для измерения овальности и огранки."}
  - name: lobes
    label: {en: Lobes, ru: Число граней}
    hint:
      en: "Their number, or all that are possible: 3 5 7. Empty: 3 or 5 in a 90° V-block; in any other, lobing cannot pass."
      ru: "Одно или все возможные: 3 5 7. Если не задано, для призмы 90° принимается 3 или 5, а в другой призме годность по огранке не подтверждается."
  - name: positions
    label: {en: Indexed positions, ru: Позиций за оборот}
    hint:
      en: "8 or more, such as 24: the journal is also read at equal angles, to tell eccentricity from form."
      ru: "От 8, например 24: шейка измеряется ещё и через равные углы, чтобы отделить эксцентриситет от формы."
  - name: degree
    label: {en: Degree required, ru: Степень точности}
    hint:
      en: "1 to 16. Empty: the degrees are found, and nothing is judged."
      ru: "Заданная, от 1 до 16. Если её нет, степени точности определяются, но годность не оценивается."

characteristics:
  - kind: sweep
    optional: true
    schemes: $schemes
    diameter: $diameter
    face_diameter: $face_diameter
    journals: $journals
    faces: $faces
    vee_angle: $vee_angle
    lobes: $lobes
    degree: $degree
    instrument: indicator
    steps:
      - do: prepare
        when: radial_centres_first
        title: {en: Radial runout between centres, ru: Радиальное биение в центрах}
        text:
          en: Mount the shaft between the centres and clamp both stocks. Set the probe on top of the journal, loaded by about 0.5 mm.
          ru: Установите вал в центрах и закрепите бабки. Поставьте наконечник на шейку сверху с натягом около 0,5 мм.
        sketch: |2
                       (↗)
                        │
                     ┌──▼───┐
               ┌─────┤      ├─────┐
            ══▶│─ ─ ─│─ ─ ─ │─ ─ ─│◀══
               └─────┤      ├─────┘
                     └──────┘
      - do: prepare
        when: radial_common_axis_first
        title: {en: Radial runout about the common axis, ru: Радиальное биение относительно общей оси}
        text:
          en: Rest the middle of each datum journal on a narrow V-block. Set the probe on top of the journal, loaded by about 0.5 mm.
          ru: Уложите базовые шейки серединами на узкие призмы. Поставьте наконечник на шейку сверху с натягом около 0,5 мм.
        sketch: |2
                    (↗)
                     │
                  ┌──▼───┐
            ┌─────┤      ├─────┐
            │─ ─ ─│─ ─ ─ │─ ─ ─│
            └─────┤      ├─────┘
              ╲╱  └──────┘  ╲╱
      - do: prepare
        when: radial_vee_first
        title: {en: Radial runout on a V-block, ru: Радиальное биение в призме}
        text:
          en: Lay the datum journal in the wide V-block. Set the probe on top of the journal to be measured, loaded by about 0.5 mm.
          ru: Уложите вал базовой шейкой в широкую призму. Поставьте наконечник на измеряемую шейку с натягом около 0,5 мм.
        sketch: |2
                           (↗)
                            │
                         ┌──▼───┐
            ┌────────────┤      │
            │─ ─ ─ ─ ─ ─ │─ ─ ─ │
            └────────────┤      │
             ╲▁▁▁▁▁▁▁▁╱  └──────┘
      - do: prepare
        when: axial_centres_first
        title: {en: Axial runout between centres, ru: Торцовое биение в центрах}
        text:
          en: Mount the shaft between the centres. Set the probe along the axis, as near the face's rim as it will go, loaded by about 0.5 mm.
          ru: Установите вал в центрах. Направьте наконечник вдоль оси, как можно ближе к краю торца, с натягом около 0,5 мм.
        sketch: |2
                     ┌──────┐
                     │      │◀──(↗)
               ┌─────┤      ├─────┐
            ══▶│─ ─ ─│─ ─ ─ │─ ─ ─│◀══
               └─────┤      ├─────┘
                     │      │
                     └──────┘
      - do: prepare
        when: axial_common_axis_first
        title: {en: Axial runout about the common axis, ru: Торцовое биение относительно общей оси}
        text:
          en: Rest the shaft on the narrow V-blocks, its face against the ball stop ●. Set the probe opposite the stop, loaded by 0.5 mm.
          ru: Уложите вал на узкие призмы и прижмите торцом к упору ●. Наконечник поставьте напротив упора с натягом 0,5 мм.
        sketch: |2
                  ┌──────┐
                  │      │◀──(↗)
            ┌─────┤      ├───────┐
            │─ ─ ─│─ ─ ─ │─ ─ ─ ─│
            └─────┤      ├───────┘
              ╲╱  │      │●═  ╲╱
                  └──────┘
      - do: prepare
        when: axial_vee_first
        title: {en: Axial runout on a V-block, ru: Торцовое биение в призме}
        text:
          en: Lay the shaft in the wide V-block, its face against the ball stop ●. Set the probe opposite the stop, loaded by 0.5 mm.
          ru: Уложите вал в широкую призму и прижмите торцом к упору ●. Наконечник поставьте напротив упора с натягом 0,5 мм.
        sketch: |2
                          ┌──────┐
                    (↗)──▶│      │
            ┌─────────────┤      │
            │─ ─ ─ ─ ─ ─ ─│─ ─ ─ │
            └─────────────┤      │
             ╲▁▁▁▁▁▁▁▁╱ ═●│      │
                          └──────┘
      - do: prepare
        when: ovality_first
        title: {en: Ovality, ru: Овальность}
        text:
          en: Lay the journal in the V-block. Set the probe square to one face of the V, loaded by about 0.5 mm.
          ru: Уложите шейку в призму. Направьте наконечник перпендикулярно одной из граней призмы, натяг около 0,5 мм.
        sketch: |2
                      (↗)
               ╭───╮ ↙
            ╲  │ + │  ╱
              ╲╰───╯╱
                ╲ ╱
            ▔▔▔▔▔▔▔▔▔▔▔
      - do: prepare
        when: lobing_first
        title: {en: Lobing, ru: Огранка}
        text:
          en: Lay the journal in the {vee} V-block. Set the probe on the bisector of the V, loaded by about 0.5 mm.
          ru: Уложите шейку в призму {vee}. Направьте наконечник по биссектрисе угла призмы, натяг около 0,5 мм.
        sketch: |2
                (↗)
               ╭─▼─╮
            ╲  │ + │  ╱
              ╲╰───╯╱
                ╲ ╱
            ▔▔▔▔▔▔▔▔▔▔▔
      - do: sweep
        title: "{title}, {diameter}"
        text:
          en: >-
            With the probe on {diameter}, turn the shaft slowly through a full turn or more. You may
            repeat this elsewhere on the surface; the largest span counts. {why_halved}
          ru: >-
            Установив наконечник на {diameter}, медленно поверните вал на полный оборот. Можно повторить
            в других местах: учитывается наибольший размах показаний. {why_halved}

  - name: indexed
    kind: form
    optional: true
    title: {en: Indexed turn, ru: Оборот по позициям}
    measures: runout, roundness
    positions: $positions
    diameter: $diameter
    journals: $journals
    feature: shaft
    degree: $degree
    instrument: indicator
    steps:
      - do: prepare
        title: {en: Mark the positions, ru: Разметьте позиции}
        text:
          en: Mount the shaft between the centres. Divide a turn into {count} equal parts, by a dividing plate or by marks on the face. Load the probe by about 0.5 mm.
          ru: Установите вал в центрах. Делительным диском или метками на торце разделите оборот на равные части; их число — {count}. Дайте наконечнику натяг около 0,5 мм.
      - do: measure
        title: {en: "Position {n} of {count}: {place}", ru: "Позиция {n} из {count}: {place}"}
        label: "{place}"
        text:
          en: Turn the shaft to this mark, always in one direction, and let the indicator settle.
          ru: Поверните вал до этой метки, всегда в одну сторону, и дайте показанию установиться.

questions:
  - question:
      en: >-
        In one turn of a shaft between centres, the indicator on a journal goes from −10 to +30 µm.
        What is the radial runout?
      ru: >-
        За оборот вала в центрах показания индикатора на шейке меняются от −10 до +30 мкм. Чему
        равно радиальное биение?
    right: {en: 40 µm, ru: 40 мкм}
    wrong:
      - answer: {en: 20 µm, ru: 20 мкм}
        hint:
          en: Do not halve the span here, and mind the minus as you subtract.
          ru: Делить размах пополам здесь не нужно. При вычитании учтите минус.
      - answer: {en: 30 µm, ru: 30 мкм}
        hint:
          en: The dial's zero is arbitrary. Both extreme readings count.
          ru: Нуль шкалы выбран произвольно. Важны оба крайних показания.
      - answer: {en: 10 µm, ru: 10 мкм}
        hint:
          en: That is the middle of the swing, not its width.
          ru: Это середина размаха, а не его величина.
    explanation:
      en: "Radial runout is the greatest reading less the least: 30 − (−10) = 40 µm."
      ru: "Радиальное биение — разность наибольшего и наименьшего показаний: 30 − (−10) = 40 мкм."

  - question:
      en: >-
        A journal is perfectly round, but its centre is 15 µm off the axis of rotation. What is its
        radial runout?
      ru: >-
        Шейка идеально круглая, но её центр смещён с оси вращения на 15 мкм. Чему равно радиальное
        биение?
    right: {en: 30 µm, ru: 30 мкм}
    wrong:
      - answer: {en: 15 µm, ru: 15 мкм}
        hint:
          en: The centre comes 15 µm towards the probe. Where is it half a turn later?
          ru: Центр приближается к наконечнику на 15 мкм. А где он будет через пол-оборота?
      - answer: {en: 7.5 µm, ru: "7,5 мкм"}
        hint:
          en: The swing is larger than the offset, not smaller.
          ru: Размах больше смещения, а не меньше.
      - answer: {en: 0 µm, ru: 0 мкм}
        hint:
          en: Runout shows where a surface lies, as well as its form.
          ru: Биение зависит не только от формы поверхности, но и от её расположения.
    explanation:
      en: >-
        The surface comes 15 µm nearer, then goes 15 µm further off. Eccentricity gives a runout of
        twice its size.
      ru: >-
        Поверхность то приближается на 15 мкм, то на столько же удаляется. Биение вдвое больше
        эксцентриситета.

  - question:
      en: A finished shaft will run in two bearings. How is it best supported to check its runout?
      ru: >-
        Готовый вал будет работать в двух подшипниках. Как правильнее установить его для контроля
        биения?
    right: {en: "On two V-blocks, by its bearing journals", ru: Опорными шейками на две призмы}
    wrong:
      - answer:
          en: Between centres, by its centre holes
          ru: В центрах, по центровым отверстиям
        hint:
          en: Centre holes serve for machining. What will it turn on in the machine?
          ru: Центровые отверстия нужны для обработки. А на чём вал будет вращаться в машине?
      - answer:
          en: On one wide V-block, by its longest journal
          ru: Самой длинной шейкой на призму
        hint:
          en: One datum journal suits a shaft that is held at one end.
          ru: Одна базовая шейка подходит для консольного вала.
    explanation:
      en: >-
        Runout is best checked about the axis that the part will work on: the common axis of its
        bearing journals.
      ru: >-
        Биение лучше проверять относительно той оси, вокруг которой деталь будет работать: общей оси
        опорных шеек.

  - question:
      en: >-
        A shaft lies in a V-block. A stop touches its face just opposite the probe, and the span is
        24 µm. What is the axial runout?
      ru: >-
        Вал лежит на призме. Упор касается торца диаметрально противоположно наконечнику, размах
        показаний 24 мкм. Каково торцовое биение?
    right: {en: 12 µm, ru: 12 мкм}
    wrong:
      - answer: {en: 24 µm, ru: 24 мкм}
        hint:
          en: That holds with the stop on the axis. This one also pushes the whole shaft to and fro.
          ru: Так было бы при упоре на оси. А этот упор ещё и сдвигает весь вал вдоль оси.
      - answer: {en: 48 µm, ru: 48 мкм}
        hint:
          en: The set-up has already doubled the runout.
          ru: Схема измерения и так уже удвоила биение.
    explanation:
      en: >-
        The tilted face moves the probe, and by riding on the stop it moves the shaft as much again:
        24 / 2 = 12 µm.
      ru: >-
        Перекошенный торец смещает наконечник и, скользя по упору, ещё на столько же сдвигает вал:
        24 / 2 = 12 мкм.

  - question:
      en: The drawing names no diameter for the axial runout of a face. Where do you put the probe?
      ru: >-
        На чертеже не указано, на каком диаметре проверять торцовое биение. Куда поставить
        наконечник?
    right: {en: As near the rim as possible, ru: Как можно ближе к краю торца}
    wrong:
      - answer: {en: As near the axis as possible, ru: Как можно ближе к оси вала}
        hint:
          en: Near the axis, a tilted face hardly moves at all.
          ru: Возле оси перекошенный торец почти не смещается.
      - answer: {en: "Anywhere: it is all the same", ru: "В любое место: разницы нет"}
        hint:
          en: A tilted face swings by more at some radii than at others.
          ru: Перекошенный торец на разных радиусах смещается по-разному.
    explanation:
      en: The runout from a tilt grows with the radius, so it is taken at the greatest diameter.
      ru: Биение от перекоса растёт с радиусом, поэтому его определяют на наибольшем диаметре.

  - question:
      en: >-
        A micrometer finds the same diameter in every direction of a section. Which error may it
        have missed?
      ru: >-
        Микрометр показал один и тот же диаметр во всех направлениях сечения. Какое отклонение он
        мог не заметить?
    right: {en: Three lobes, ru: Трёхгранную огранку}
    wrong:
      - answer: {en: Ovality, ru: Овальность}
        hint:
          en: An oval has a long and a short diameter, and a micrometer finds both.
          ru: У овала есть большой и малый диаметры, и микрометр найдёт оба.
      - answer: {en: Four lobes, ru: Четырёхгранную огранку}
        hint:
          en: With an even number, one lobe faces another, so the diameter varies.
          ru: При чётном числе граней выступ лежит против выступа, и диаметр меняется.
      - answer: {en: "None: it is a circle", ru: "Никакого: это окружность"}
        hint:
          en: Some figures other than the circle have a constant width.
          ru: Постоянная ширина бывает не только у окружности.
    explanation:
      en: >-
        With an odd number of lobes, each faces a hollow, and two contacts see no change. A V-block
        gives a third.
      ru: >-
        При нечётной огранке выступ лежит против впадины, и двухточечное измерение её не видит.
        Призма даёт третью точку.

  - question:
      en: >-
        The greatest and the least diameter of an oval section differ by 16 µm. How far is it out of
        round?
      ru: >-
        Наибольший и наименьший диаметры овального сечения различаются на 16 мкм. Каково отклонение
        от круглости?
    right: {en: 8 µm, ru: 8 мкм}
    wrong:
      - answer: {en: 16 µm, ru: 16 мкм}
        hint:
          en: That is the difference of diameters. Roundness is measured along the radius.
          ru: Это разность диаметров, а отклонение от круглости отсчитывают по радиусу.
      - answer: {en: 32 µm, ru: 32 мкм}
        hint:
          en: A radius changes by less than a diameter does.
          ru: Радиус меняется меньше, чем диаметр.
    explanation:
      en: >-
        The difference of diameters is shared between two sides: 16 / 2 = 8 µm. This figure goes to
        the table of degrees.
      ru: >-
        Разность диаметров делится на две стороны: 16 / 2 = 8 мкм. Это значение и сравнивают с
        таблицей степеней точности.

  - question:
      en: >-
        For a journal, degrees 6, 7 and 8 allow runouts of 20, 30 and 50 µm. You measure 22 µm. What
        is the finest degree that it meets?
      ru: >-
        Для шейки степени точности 6, 7 и 8 допускают биение 20, 30 и 50 мкм. Измерено 22 мкм. Какую
        степень точности ей присвоить?
    right: {en: Degree 7, ru: 7-ю степень}
    wrong:
      - answer: {en: Degree 6, ru: 6-ю степень}
        hint:
          en: 20 µm is the nearest figure, but the runout exceeds it.
          ru: Значение 20 мкм ближайшее, но биение его превышает.
      - answer: {en: Degree 8, ru: 8-ю степень}
        hint:
          en: It meets that one, but a finer one too.
          ru: Этот допуск выдержан, но выдержан и более строгий.
    explanation:
      en: "Take the smallest tolerance that is not exceeded: 22 µm is over 20, but within 30."
      ru: "Берут наименьший допуск, который не превышен: 22 мкм больше 20, но не больше 30."
