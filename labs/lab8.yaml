id: lab8
title: {en: Lab 8 · Bearing ring, ru: Работа 8 · Кольцо подшипника}
aim:
  en: >-
    Learn to set a horizontal optimeter on gauge blocks, and judge a bearing's ring by its
    single and mean diameters, to GOST 520.
  ru: >-
    Научиться настраивать горизонтальный оптиметр по концевым мерам и оценить кольцо
    подшипника по единичному и среднему диаметрам (ГОСТ 520).
part: {en: Radial ball bearing, ru: Подшипник шариковый радиальный}

parameters:
  - name: bearing
    label: {en: Bearing, ru: Подшипник}
    default: 209
    hint: {en: "Its marking: 209, 6-209 or 6209.", ru: "Маркировка: 209, 6-209 или 6209."}
  - name: diameter
    label: {en: "Or diameter, mm", ru: "Или диаметр, мм"}
    hint: {en: For a ring whose bearing is not in the table., ru: "Для кольца подшипника, которого нет в таблице."}
  - name: class
    label: {en: Accuracy class, ru: Класс точности}
    hint: {en: "0, 6, 5 or 4. Empty: as marked, or else 0.", ru: "0, 6, 5 или 4. Пусто: по маркировке, иначе 0."}
  - name: ring
    label: {en: Ring, ru: Кольцо}
    default: outer
    choices:
      outer: {en: outer, ru: наружное}
      inner: {en: inner, ru: внутреннее}
  - name: single
    label: {en: Single diameter, ru: Единичный диаметр}
    hint:
      en: "Its deviations, as +0.005/-0.02. Tabled for outer rings of classes 0 and 6, 18–180 mm."
      ru: "Отклонения, например +0,005/-0,02. В таблице — наружные кольца классов 0 и 6, 18–180 мм."
  - name: block
    label: {en: "Block, mm", ru: "Блок мер, мм"}
    hint: {en: "Empty: the nominal diameter.", ru: "Пусто: номинальный диаметр."}

characteristics:
  - kind: bearing_ring
    bearing: $bearing
    diameter: $diameter
    class: $class
    ring: $ring
    single: $single
    block: $block
    instrument: optimeter
    steps:
      - do: prepare
        stage: {en: Build the block, ru: Сборка блока}
        title: {en: "Build a block of {block}", ru: "Соберите блок {block}"}
        text:
          en: "Wring together {stack}. Clamp the block on the table, and bring both tips to the middle of its faces."
          ru: "Притрите меры: {stack}. Закрепите блок на столике и подведите оба наконечника к его середине."
      - do: zero
        stage: {en: Zero on the block, ru: Настройка на нуль}
        title: {en: Set zero on the block, ru: Настройте оптиметр на нуль}
        text:
          en: Turn and tilt the table to find the least reading. Set zero there with the quill's screw, lock it, and check again.
          ru: Поворачивая и наклоняя столик, найдите наименьшее показание. Винтом пиноли установите нуль, застопорите и проверьте.
      - do: prepare
        stage: {en: Mount the ring, ru: Установка кольца}
        title: {en: Mount the ring, ru: Установите кольцо}
        text:
          en: Draw the tip back and put the ring in the block's place. Measure near each face, in six directions 30° apart.
          ru: Отведите наконечник и замените блок кольцом. Измеряйте у обоих торцов, в шести направлениях через 30°.
        sketch:
          en: |2
               from above          from the side
                ╭─────╮  ▲         ══▶┌───────┐◀══ 1
             ══▶│  +  │◀══            │       │
                ╰─────╯  ▼         ══▶└───────┘◀══ 2
            slide: the greatest     tilt: the least
          ru: |2
               вид сверху            вид сбоку
                ╭─────╮  ▲         ══▶┌───────┐◀══ 1
             ══▶│  +  │◀══            │       │
                ╰─────╯  ▼         ══▶└───────┘◀══ 2
            сдвиг: наибольшее      наклон: наименьшее
      - do: measure
        hold: least
        stage: {en: Measure, ru: Измерение}
        title: {en: "Section {section}, at {direction}°", ru: "Сечение {section}, направление {direction}°"}
        label: "{section}/{direction}°"
        text:
          en: Slide the table across to the greatest reading. Then tilt it, and take the least.
          ru: Сдвигая столик поперёк, найдите наибольшее показание. Затем, наклоняя его, возьмите наименьшее.
