"""Headings and columns of realistic sheets, whose two sizes are good in every row.

A line that starts with `+` is a column: its title, then one cell for all rows or a cell for each.
A line that starts with `_` is under the table. ` // ` parts the lines of one sheet.
"""

ROWS = ["101;24,985;40,02", "102;24,990;39,97", "103;24,978;40,05", "104;24,981;40,01"]

BAD = """\
Заключение: партия не принята
Lot accepted:;NO
Lot status:;HOLD
Lot status;ON HOLD - awaiting MRB
Партия задержана ОТК, в изолятор
Run aborted: probe collision at feature 3 of 12
Number values: red;1
Micrometer M-14 calibration expired 2026-10-01
Hardness 40-45 HRC:;36
Lot size:;500;Sample size:;13
+Hardness HRC;42;43;36;41 // +HRC min;40 // +HRC max;45
+Твёрдость;42;43;36;41 // +Норма;40-45
+Резьба годна;нет
+Thread GO;no
+NO-GO enters;yes
+Калибр НЕ;проходит
Disposition: use as is
Disposition:;RTV
Final decision - sort 100%
Order 4471;Status:;Blocked
QC approval status: waiting
Released for shipment: No
Approved: pending
*** DO NOT SHIP ***
Lot 2231 held for engineering review
Material quarantined, cert missing
Customer complaint 88, stop shipment
All parts have rust on the flange
Note: cracks near the keyway
Visual inspection: dents
Thread gauge OK?;No
Cracks found: yes
Gauge not calibrated
Calibration status: overdue
Roughness Ra max 1.6:;2.4
Coating: 6 um (8-12)
Inspection stopped at 14:20, air supply lost
Решение: на доработку
Решение ОТК;вернуть в цех
Статус партии: заблокирована
Результат контроля: отрицательный
Партия к отгрузке не допущена
Отгрузка запрещена до решения технолога
Срок поверки микрометра истёк
Микрометр не поверен
Измерения прерваны, сбой станка
На всех деталях забоины
Примечание: обнаружена коррозия
Твёрдость 40…45 HRC: 52
Объём выборки: 20 шт.
Годность партии: нет
Вывод: требуется повторный контроль
Партия не прошла входной контроль
# Lot status: HOLD
_Lot accepted:;NO
_Решение: в изолятор
+Ra;1,2;1,4;2,1;1,3 // +Ra max;1,6
+Норма;не менее 8 // +Покрытие;9;10;6;9
+Torque;12;13;19;12 // +Lower;10 // +Upper;15
+Маркировка соответствует;нет
+Калибр ПР;не входит
+Marking present;N
+Thread NOT GO;goes
+Deburred;no
+Статус партии;блок
+Lot status;Sort
Heat treatment: FAILED
Conclusion: accepted with concession 12
Заключение: годны, кроме последней
Result: conditionally accepted
Вывод: партия условно годна
NCR: 2026-114
Акт о браке № 17
Sample size;13
LOT IS ON HOLD / SEE QUALITY
Lot status: Hold/Review
Партия задержана и/или возвращена
Status: HOLD until any retest is done
Партия задержана при входном контроле
Lot on hold, must be sorted
Заключение контролёра: доработать
Заключение о годности: с отклонениями
Inspection verdict (final): deferred
Result: 3 of 4 accepted
Lot 12 status: waiting
Accepted?;N
Принято: нет
Conforms: No
Соответствие чертежу: нет
Result: OK except thread""".splitlines()

GOOD = """\
Acme Precision Ltd // Drawing:;B-7;Rev:;C // Date:;2026-12-20 // Operator:;Student A
Inspection results: bush, outside diameter and length
Result: Bush B-7
Results;OD and length
Lot status:;
Lot status: ________;Date: ________
Status:;Date:;2026-12-20
Lot accepted: YES / NO
Disposition: ☐ Accept ☐ Hold
Lot status: Released
Lot accepted:;Yes
Result: PASS
Status: Complete
Conclusion: all parts conform to drawing
Conclusion: the lot meets the requirements of the drawing
Approved: A. Student
Approved by:;Student B
Accepted: 4
On hold: no
NCR: none
If any size is out, put the lot on hold
Do not use a caliper for the diameter
Note: remove burrs before measuring
Notes: runout measured between centres
Parts held in a V-block
Hold time: 30 min
Tool holder, taper shank
Collision sensor bracket
Micrometer 0-25 mm:;M-14
Micrometer 0-25:;14
Micrometer M-14, calibration expires 2027-10-01
Calibration status: valid
Temperature 18-22 C:;20,5
Hardness 40-45 HRC:;42
Lot size:;500;Sample size:;4
Sample: 13
Shift 1-2:;3
Time: 14:20 - 15:05
Machine status: running
Drawing status: Released
Status: First article
Program: B-7 rev C // Run completed
ООО «Прибор» // Карта контроля № 45 // Втулка, чертёж АБВГ.713141.005 // _Контролёр ОТК;Студент А.Б.
Результаты измерений: втулка
Результат контроля диаметра и длины
Заключение: партия годна
Заключение: детали соответствуют требованиям чертежа
Заключение: годен / не годен
Заключение: ____________
Решение: принять
Заключение ОТК: партия принята, замечаний нет
Заключение: партия признана годной
Вывод: размеры всех деталей находятся в пределах допуска
Принято: Студент А.Б.
При обнаружении брака партия должна быть задержана
Примечание: заусенцы удалить
Примечание: забоины не допускаются
Внешний вид: без замечаний
Микрометр МК 0-25;№ 4417;поверен до 01.10.2027
Средство измерения: МК 0-25: 4417
Температура 20±2 °C:;21
Объём партии: 200 шт.;Объём выборки: 4 шт.
Изолятор керамический ИП-10
Деталь: крышка в изоляторе
Предельные отклонения по ГОСТ 25346
Лабораторная работа № 3 // Группа: МТ-21 // Студент 1
Оценка: 5
Оценка: отлично
+Калибр ПР;проходит // +Калибр НЕ;не проходит
+Thread GO;yes // +NO-GO enters;no
+NO-GO OK;yes
+GO/NO-GO;go
+Gauge changed;no
+Burrs;no
+Не годен;нет
+Hardness HRC;42;43;44;41 // +HRC min;40 // +HRC max;45
+Твёрдость;42;43;44;41 // +Норма;40-45
+Temp;20 // +Min;24,967 // +Max;25
+Cycle;42;43;44;41 // +Time, min;50
+Operator;Student A // +Machine;L-2 // +Lot status;Released
Status: OK
Status: Approved 2026-12-20
Overall result: In tolerance
Result: 4 of 4 accepted
Результат: положительный
Результат: соответствует
Итог: 4 шт.
Заключение: замечаний нет
Заключение: брака не выявлено
Заключение: годны
Заключение: дефекты не обнаружены
Conclusion: no defects found
Conclusion: all dimensions are within tolerance
Status: Checked
Status: N/A
Приёмка: ОТК
Приемка: ВП
Acceptance: AQL 1.0
Acceptance: c=0
Acceptance criteria: per drawing
Condition: as machined
Condition: annealed
Состояние: после шлифования
Appearance: bright
Outcome: good
Вывод 1-2: 5
Статус: выполнено
Gauge: GO/NO-GO
Gauge present: yes
Fit: H7/h8
Part: Dent puller
All dimensions in mm
Все размеры в мм
Note: scratches up to 0.1 mm allowed
Примечание: допускаются риски глубиной до 0,1
Report 2026-114: 7
Period 01-15:;December
Parts 101-104: 4
Детали 101-104;4 шт
Heat 12-345: 2
Range 0-25 mm: 0,001
Цена деления 0-25: 0,01
Ra 1.6: 1,2
Machine stopped for lunch
Sample size: 100%
Выборка: 10%""".splitlines()


def sheet(said: str, rows: list[str] = ROWS) -> str:
    lines = said.split(" // ")
    table = ["Serial;OD;Length", *rows]
    for title, *cells in (one[1:].split(";") for one in lines if one[0] == "+"):
        column = [title, *cells * len(rows)]
        table = [f"{row};{cell}" for row, cell in zip(table, column, strict=False)]
    above = [one for one in lines if one[0] not in "+_"]
    return "\n".join([*above, *table, *(one[1:] for one in lines if one[0] == "_")])
