"""The type of instrument to propose for a callout, and the one that a sheet's words name."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from typing import Any

from daq.bench.catalogue import Catalogue
from daq.errors import InputError
from daq.plans.entry import Context
from daq.plans.instrument_choice import (
    instruments_for,
    instruments_named,
    offers_among,
    reading_coordinates,
)
from daq.plans.kinds import parse_entry
from daq.standards.zones import Feature, Tolerance

_BY_KIND = {
    "angle": "protractor",
    "orientation": "indicator",
    "position": "height-gauge",
    "roughness": "roughness-tester",
    "span": "indicator",
    "thread": "thread-micrometer",
}


def suitable_type(keys: Mapping[str, Any], size: Tolerance | None, context: Context) -> str | None:
    """Proposes a type of instrument for a line.

    For a size it is the plainest type that is accurate enough, or else the most accurate.
    """
    if keys["kind"] == "position" and (adequate := _type_for_position(keys, context)):
        return adequate
    if keys["kind"] != "size" or size is None:
        return _BY_KIND.get(keys["kind"])
    # A reference size has no limits, so its instrument is chosen as for a coarse size.
    zone = size.working_zone if size.is_reference else size.zone
    if keys.get("feature") in tuple(Feature):
        zone = replace(zone, feature=Feature(keys["feature"]))
    criterion, largest = context.criterion(replace(size, zone=zone)), size.working_zone.greatest
    direct = [one for one in instruments_for(context.catalogue, criterion) if one.scale is None]
    suiting = [one for one in direct if criterion.suits(one.error_limit_at(largest))]
    if not suiting and zone.feature is Feature.HOLE and zone.is_closed:
        listed = context.catalogue.instruments.values()
        if any(one.type == "bore-gauge" and one.reaches(largest) for one in listed):
            return "bore-gauge"
    return next((one.type for one in suiting or direct), None)


def _type_for_position(keys: Mapping[str, Any], context: Context) -> str | None:
    """The first type with an instrument that reaches the true places and is accurate enough."""
    with suppress(InputError):
        stated = {key: keys[key] for key in ("kind", "spec", "at") if key in keys}
        entry = parse_entry({"name": "position", **stated})
        for offer in offers_among(reading_coordinates(context.catalogue), entry, context):
            [position] = offer.served
            if (error := position.expected_error) and position.limits.suits(error):
                return offer.instrument.type
    return None


def protractor_for_chamfer(catalogue: Catalogue) -> str:
    today = datetime.now().astimezone().date()
    protractors = instruments_named(catalogue, "protractor")
    return min(protractors, key=lambda one: bool(one.calibration_doubts(today))).id


def instrument_names(catalogue: Catalogue) -> dict[str, str]:
    """Each type, by the name of its first instrument, and the user's own one by one."""
    listed = catalogue.instruments.values()
    types = {one.type: str(one.name) for one in reversed(listed) if one.id not in catalogue.own}
    own = {one.id: f"{one.name} ({one.id})" for one in listed if one.id in catalogue.own}
    return {one.type: types.get(one.type, one.type) for one in listed} | own


def instruments_called(words: str, catalogue: Catalogue) -> list[str]:
    """The id or type that the words give, the ids with that name, or the types that it begins."""
    if words in catalogue.instruments:
        return [words]
    wanted, listed = _plain(words), catalogue.instruments.values()
    names = [(one, _plain(name)) for one in listed for name in (one.name.en, one.name.ru)]
    found = (
        [one.type for one in listed if _plain(one.type) == wanted]
        or [one.id for one, name in names if name == wanted]
        or [one.type for one, name in names if name.startswith(wanted)]
    )
    return list(dict.fromkeys(found))


def _plain(words: str) -> str:
    spelt = words.casefold().replace("gage", "gauge").replace("calipers", "caliper")
    return " ".join(re.findall(r"\w+", spelt)) + " "
