"""The titles under which a characteristic may stand in a user's sheet."""

from daq.plans.characteristic import Characteristic

# What the program once called these in Russian. Sheets that were headed so must still be read.
_FORMER_RUSSIAN = {
    "Straightness": "Непрямолинейность",
    "Flatness": "Неплоскостность",
    "Roundness": "Некруглость",
    "Cylindricity": "Нецилиндричность",
    "Coaxiality, on the diameter": "Несоосность, на диаметр",
    "Radial, centres": "Радиальное, центры",
    "Radial, two Vs": "Радиальное, ось",
    "Radial, V-block": "Радиальное, призма",
    "Axial, centres": "Торцовое, центры",
    "Axial, two Vs": "Торцовое, ось",
    "Axial, V-block": "Торцовое, призма",
}


def column_titles(characteristic: Characteristic) -> list[str]:
    """Its name, and its title in either language."""
    title = characteristic.title
    former = (
        russian + title.en.removeprefix(english)
        for english, russian in _FORMER_RUSSIAN.items()
        if title.en.startswith(english)
    )
    return [characteristic.name, title.en, title.ru, *former]
