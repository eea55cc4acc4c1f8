"""Each lab as a student would do it in study mode, with answers worked out from the standards.

A line is what is typed, and a point is Enter alone. `wrong ! hint ! right` makes a usual mistake
first, with some words of the hint that fits it. `?` stands before what is an answer, not a reading.
"""

from typing import NamedTuple


class Script(NamedTuple):
    parameters: dict[str, str]
    verdict: str
    text: str

    @property
    def lines(self):
        return [line.strip() for line in self.text.replace(" | ", "\n").strip().splitlines()]


SCRIPTS = {
    # ISO 2768-m is ±0.3 over 30 up to 120 mm, and ±0.2 over 6 up to 30.
    1: Script(
        {},
        "pass",
        """
        ? 0.5 ! another row ! ±0,3 | ? 48.03 ! decimal point ! 48.3 | ? 47.7 | ? 1
        ? 10 ! do not multiply ! 0.1 | ? 1.9 ! Add a to l ! 2 | . | 48.1 | ? 1
        ? 0.8 ! another column ! 0.3 | ? 32.3 | ? 31.7 | ? 1
        ? 0.05 | ? 2 | . | 32.1 | ? 1
        ? 200 ! Mind the unit ! 0.2 | ? 18.2 | ? 17.8 | ? 1 | ? 0.05 | ? 2 | . | 18.05 | ? 1
        ? 0.3 | ? 64.3 | ? 63.7 | ? 1 | ? 0.05 | ? 2 | . | 63.9 | ? 1
        """,
    ),
    # Degree 9 is ±15′ for a side of 40 mm, ±20′ for 30 and 25 mm, and ±12′ for 60 mm.
    2: Script(
        {},
        "fail",
        """
        ? 7.5 ! do not halve ! 15 | ? 35.15° ! 60 minutes ! 35:15 | ? 34:45 | ? 1
        ? 2 ! from 50° to 140° ! 1 | . | 35:05 | ? 1
        ? 15 ! another row ! 20′ | ? 110:20 | ? 109:40 | ? 1 | ? 2 | . | 110:30 | ? 2
        ? 20 | ? 155:20 | ? 154:40 | ? 1 | ? 3 | . | 155 | ? 1
        ? 12 | ? 240:12 | ? 239:48 | ? 1 | ? 4 | . | 240:05 | ? 1
        """,
    ),
    # IT9 is 52 µm over 18 up to 30 mm.
    3: Script(
        {"hole": ""},
        "pass",
        """
        ? 0 | ? -43 ! another row ! -52 | ? 20 | ? 19.948 | ? 2 ! may equal it ! 1
        . | 19.97 | 19.98 | 19.96 | ? 59.91 ! Divide it ! 19.97 | ? 1
        """,
    ),
    # 40 d9 is −80 and −142 µm.
    4: Script(
        {},
        "fail",
        """
        ? 80 ! the sign is not ! -80 | ? -0.142 ! asked in µm ! -142
        ? 40.08 ! Mind the sign ! 39.92 | ? 39.92 ! the other limit ! 39.858 | ? 1
        ? 20+20 ! only once ! 30 + 10 | . | . | -0.07 | -0.09 | -0.1
        ? 40.07 ! Mind the sign ! 39.93 | ? 39.91 | ? -0.1 ! deviation alone ! 39.9
        ? 3 ! can be cut down ! 2
        """,
    ),
    # 45 H9 is +62 µm and 0. A hole that is too large is scrap.
    5: Script(
        {},
        "fail",
        """
        ? 0 | ? 39 ! another grade ! 62 | ? 45.62 ! decimal point ! 45.062 | ? 45 | ? 1
        ? 45 ! no block of 45 ! 5 40 | . | . | . | 0.03 | 0.05 | 0.08
        ? 45.03 | ? 45.05 | ? 45.08 | ? 1 ! One bad value ! 3
        """,
    ),
    # Over 18 up to 30 mm, degrees 7 and 8 allow 25 and 40 µm of runout, 10 and 16 µm of ovality.
    6: Script(
        {"schemes": "radial_centres ovality", "degree": "8"},
        "pass",
        """
        ? 1 | . | -0.010 0.020 | ? 10 ! each with its sign ! 30 | ? 7 ! coarser degree ! 8 | ? 1
        ? 1 | . | 0.002 0.020 | ? 18 ! half of it ! 9 | ? 7 | ? 1
        """,
    ),
    # 35 P7 is −17 and −42 µm. Z = 3.5, Y = 3 and H = 4 µm.
    7: Script(
        {"go_block": "34.96", "nogo_block": "35"},
        "pass",
        """
        ? -17 | ? -42 | ? 34.983 | ? 34.958 | ? 34.9655 ! half of H ! 34.9635
        ? 34.98 ! starts from Dmin ! 34.955 | ? 1 | ? 1.46+3.5+20 ! add up to 24.96 ! 1.46+3.5+30
        . | . | -0.004 | -0.003 | -0.002 | ? 34.956 | ? 34.957 | ? 34.958 | ? 34.957
        ? 1 ! each of the limits ! 2
        ? 34.985 | ? 34.981 | ? 1 | ? 5+30 | . | . | -0.017 | -0.017 | -0.017
        ? 34.983 | ? 34.983 | ? 34.983 | ? 34.983 | ? 1
        """,
    ),
    # An outer ring of 85 mm, class 0: the mean 0 and −15 µm, a single diameter +5 and −20 µm.
    8: Script(
        {},
        "pass",
        """
        ? -10 ! another class ! -15 | ? 84.985 | ? 5 | ? -17 ! another row ! -20
        ? 85.005 | ? 84.98 | ? 1 | ? 5+80 | . | . | .
        -0.002 | -0.005 | -0.009 | -0.005 | -0.005 | -0.005
        -0.005 | -0.005 | -0.005 | -0.005 | -0.005 | -0.005
        ? 84.998 ! other extreme ! 84.991 | ? 84.998 | ? 0.0035 ! half the difference ! 84.9945
        ? 1
        """,
    ),
    # M36x3-6g: d2 = 34.051, es = −48 µm and Td2 = 200 µm.
    9: Script(
        {},
        "pass",
        """
        ? 30 ! all ten pitches ! 3 | ? 36 ! major diameter ! 34.051 | ? -53 ! another pitch ! -48
        ? -248 | ? 34.003 | ? 33.803 | ? 1 | ? 4 ! by the thread's pitch ! 5
        . | . | 33.9 | 33.91 | 33.95 | ? 33.925 ! all the sizes ! 33.92 | ? 1
        """,
    ),
}
