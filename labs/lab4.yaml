id: lab4
title: {en: Lab 4 · Shaft by comparison, ru: Работа 4 · Вал индикаторной скобой}
aim:
  en: >-
    Learn to wring gauge blocks and to set an indicating snap gauge on them, and judge a shaft by
    its deviations from the block.
  ru: >-
    Научиться собирать блок концевых мер, настраивать по нему индикаторную скобу и оценивать вал
    по отклонениям от блока.
part: {en: Shaft, ru: Вал}

parameters:
  - name: size
    label: {en: Size, ru: Размер}
    default: 40 d9
    hint: {en: "Such as 40 d9, 25h8 or 30 -0.02 -0.05.", ru: "Например, 40 d9; 25h8 или 30 -0,02 -0,05."}
  - name: block
    label: {en: "Block, mm", ru: "Блок мер, мм"}
    hint:
      en: "Empty: the nominal size, or a size near the zone if that is off the scale."
      ru: "Пусто: номинальный размер или, если шкалы не хватает, размер рядом с полем."

characteristics:
  - name: diameter
    kind: comparison
    title: {en: Diameter, ru: Диаметр}
    spec: $size
    block: $block
    feature: shaft
    instrument: snap-gauge
    points: 3
    steps:
      - do: prepare
        stage: {en: Build the block, ru: Сборка блока}
        title: {en: "Build a block of {block}", ru: "Соберите блок {block}"}
        text:
          en: >-
            Take from the set: {stack}. Wipe the measuring faces. Wring the blocks together by
            sliding one onto another under light pressure.
          ru: >-
            Возьмите из набора: {stack}. Протрите измерительные поверхности. Притрите меры,
            надвигая одну на другую с лёгким нажимом.
      - do: zero
        stage: {en: Zero on the block, ru: Настройка на нуль}
        title: {en: Set zero on the block, ru: Настройте скобу на нуль}
        text:
          en: >-
            Put the block between the anvils. Move the set anvil in until the indicator is loaded
            by 1.5 to 2 mm, and lock it. Set the indicator to zero.
          ru: >-
            Вставьте блок между пятками. Сдвиньте переставную пятку, дав индикатору натяг
            1,5–2 мм, и закрепите её. Установите индикатор на нуль.
      - do: measure
        hold: least
        stage: {en: Measure, ru: Измерение}
        title: {en: "Section {n} of {count}", ru: "Сечение {n} из {count}"}
        text:
          en: >-
            Take the sections in order along the shaft. Rest it on the set anvil and rock it: the
            reading is where the indicator turns back.
          ru: >-
            Идите по сечениям вдоль вала. Прижмите вал к переставной пятке и покачайте: отсчёт —
            в точке возврата стрелки.
