id: lab1
title: {en: Lab 1 · Vernier tools, ru: Работа 1 · Штангенинструменты}
aim:
  en: >-
    Learn how vernier tools are built and read, and measure an outer size, an inner size, a depth
    and a height with them.
  ru: >-
    Разобраться, как устроены штангенинструменты и как читается нониус, и измерить ими наружный
    и внутренний размеры, глубину и высоту.
part: {en: Stepped bush, ru: Втулка ступенчатая}

parameters:
  - name: outer
    label: {en: Outer size, ru: Наружный размер}
    default: 48
    hint: &general
      en: A bare nominal takes ISO 2768-m. Or write 48h14, 48±0.2.
      ru: Размер без допуска — по ГОСТ 30893.1-m. Можно 48h14 или 48±0,2.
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
          ru: Протрите губки и сведите их. Просвета быть не должно, а инструмент должен показать {zero}.
      - do: measure
        text:
          en: Close the jaws on the part, square to its axis and without force. Lock the slider and read.
          ru: Без перекоса и без нажима сведите губки на детали. Застопорите рамку и снимите отсчёт.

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
            губок {jaws} прибавится сама.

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
          ru: Поставьте основание на поверочную плиту и опустите на неё штангу. Отсчёт должен быть {zero}.
      - do: measure
        text:
          en: Hold the base flat on the part's face and lower the beam to the bottom. Lock it and read.
          ru: Прижмите основание к торцу детали и опустите штангу до дна. Застопорите и снимите отсчёт.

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
          ru: Поставьте рейсмас на поверочную плиту и опустите на неё ножку. Отсчёт должен быть {zero}.
      - do: measure
        text:
          en: Stand the part on the plate beside the gauge. Lower the foot onto its top, lock it and read.
          ru: Поставьте деталь на плиту рядом с рейсмасом. Опустите ножку на её верх и снимите отсчёт.
