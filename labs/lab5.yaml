id: lab5
title: {en: Lab 5 · Hole by comparison, ru: Работа 5 · Отверстие нутромером}
aim:
  en: Learn to set an indicating bore gauge on gauge blocks, and judge a hole in three sections.
  ru: Научиться настраивать индикаторный нутромер по концевым мерам и оценить отверстие в трёх сечениях.
part: {en: Bush, ru: Втулка}

parameters:
  - name: size
    label: {en: Size, ru: Размер}
    default: 45 H9
    hint: {en: "Such as 45 H9, 60M7 or 30 +0.05.", ru: "Например, 45 H9; 60M7 или 30 +0,05."}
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
    feature: hole
    instrument: bore-gauge
    points: 3
    steps:
      - do: prepare
        stage: {en: Fit the anvil, ru: Сменная вставка}
        title: {en: Fit the gauge to the size, ru: Соберите нутромер на размер}
        text:
          en: >-
            Fit the anvil and washers that come within 0.5 to 1 mm of {block}, and tighten the nut.
            Push the indicator into the tube until it is loaded by 1 mm, and clamp it.
          ru: >-
            Подберите сменную вставку и шайбы так, чтобы размер отличался от {block} не более чем на
            0,5–1 мм, и затяните гайку. Вставьте индикатор в трубку с натягом 1 мм и закрепите.
      - do: prepare
        stage: {en: Build the block, ru: Сборка блока}
        title: {en: "Build a block of {block}", ru: "Соберите блок {block}"}
        text:
          en: "Wring together {stack}. Wring a jaw onto each end, and clamp them all in the holder."
          ru: "Притрите меры: {stack}. С обоих концов притрите боковики и зажмите всё в державке."
        sketch:
          en: |2
            ┃◀──── gauge ────▶┃
            ┃                 ┃ jaws
            ┣━━━━━━━━┳━━━━━━━━┫
            ┃     blocks      ┃
            ┗━━━━━━━━┻━━━━━━━━┛
          ru: |2
            ┃◀── нутромер ───▶┃
            ┃                 ┃ боковики
            ┣━━━━━━━━┳━━━━━━━━┫
            ┃    блок мер     ┃
            ┗━━━━━━━━┻━━━━━━━━┛
      - do: zero
        stage: {en: Zero on the block, ru: Настройка на нуль}
        title: {en: Set zero on the block, ru: Настройте нутромер на нуль}
        text:
          en: Rock and turn the gauge between the jaws to find the least size. Set the indicator to zero there.
          ru: Покачивая и поворачивая нутромер между боковиками, найдите наименьший размер. В этом положении установите нуль.
      - &section
        do: measure
        when: reversed
        hold: least
        stage: {en: Measure, ru: Измерение}
        title: {en: "Section {n} of {count}", ru: "Сечение {n} из {count}"}
        text:
          en: >-
            Rock the gauge in the hole and read where the needle turns back. Clockwise from zero
            means a SMALLER hole: enter it with a minus.
          ru: >-
            Покачайте нутромер в отверстии: отсчёт — в точке возврата. По часовой стрелке от нуля —
            отверстие МЕНЬШЕ: вводите с минусом.
      - <<: *section
        when: null
        unless: reversed
        text:
          en: >-
            Tilt the gauge to enter the hole, then rock it through the upright. The reading is where
            it turns back. Plus is a larger hole.
          ru: >-
            Введите нутромер с наклоном и покачайте его. Отсчёт — в точке возврата. Плюс означает,
            что отверстие больше блока.
