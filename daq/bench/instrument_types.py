"""What people call the types and the displays of instruments."""

from daq.bench.instruments import Display
from daq.language import phrase

TYPE_NAMES = {
    "caliper": phrase("caliper"),
    "depth-gauge": phrase("depth gauge"),
    "height-gauge": phrase("height gauge"),
    "protractor": phrase("protractor"),
    "micrometer": phrase("outside micrometer"),
    "inside-micrometer": phrase("inside micrometer"),
    "thread-micrometer": phrase("thread micrometer"),
    "snap-gauge": phrase("snap gauge"),
    "bore-gauge": phrase("bore gauge"),
    "indicator": phrase("dial or digital indicator"),
    "comparator": phrase("comparator on a stand"),
    "optimeter": phrase("optimeter"),
    "roughness-tester": phrase("roughness tester"),
}
MICROMETERS = ("micrometer", "inside-micrometer", "thread-micrometer")
DISPLAY_NAMES = {
    Display.VERNIER: phrase("a vernier"),
    Display.THIMBLE: phrase("a thimble"),
    Display.DIAL: phrase("a dial"),
    Display.DIGITAL: phrase("a digital display"),
}
