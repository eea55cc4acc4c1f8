"""The parity bit of a 7-bit line is checked wherever it can be seen."""

from contextlib import closing
from decimal import Decimal
from itertools import product

import pytest
import serial

from drivers.conversation import Conversation
from drivers.driver import LineSettings
from drivers.families.described import Ascii
from drivers.families.opto_rs import OptoRs
from drivers.opening import open_transport
from drivers.parity import ParityCheck
from simulator import protocol_sim
from simulator.uart import Line
from tests.drivers.wire import Recording, values
from tests.virtual_gauges import showing

# `-012.345` and CR, each with its even parity bit on top.
ON_THE_WIRE = bytes.fromhex("2d 30 b1 b2 2e 33 b4 35 8d")
SENT = [(Decimal("-12.345"), None, None)]


def flipped(at, bit):
    return ON_THE_WIRE[:at] + bytes([ON_THE_WIRE[at] ^ 1 << bit]) + ON_THE_WIRE[at + 1 :]


def talk_to(gauge, address="{}"):
    transport = open_transport(address.format(protocol_sim.plug_in(gauge)), OptoRs.line)
    return closing(Conversation(OptoRs(), transport, settle_s=0))


@pytest.mark.parametrize("lines_before", [0, 1])
def test_no_flipped_bit_makes_another_number(lines_before):
    for at, bit in product(range(len(ON_THE_WIRE)), range(8)):
        port = Recording([b"", ON_THE_WIRE * lines_before + flipped(at, bit) + ON_THE_WIRE * 2])
        port.reframe = lambda _line: True
        heard = Conversation(Ascii(), ParityCheck(port, LineSettings(4800, "7E2"))).listen(0)
        assert set(values(heard)) == set(SENT)
        assert len(values(heard)) < lines_before + 3


@pytest.mark.parametrize("address", ["{}", "ASRL{}::INSTR"])
@pytest.mark.usefixtures("simulator_by_visa")
def test_a_serial_port_and_visa_check_the_bit(address):
    gauge = showing("-12.345", "opto-rs")
    gauge.line = Line(4800, 8, "N", 2)
    with talk_to(gauge, address) as conversation:
        gauge.send(flipped(3, 0) + ON_THE_WIRE)
        damaged, whole = conversation.listen(1)
    assert (damaged.event, values([whole])) == ("damaged", SENT)
    assert "wrong parity bit" in damaged.template


def ignore_settings(port):
    port.setattr(protocol_sim.Serial, "_line", Line(4800, 7, "E", 2))


def pass_bytes_as_they_are(port):
    for name in ("received", "received_by_gauge"):
        port.setattr(protocol_sim.uart, name, lambda data, *_lines, **_more: data)


def strip_what_comes(port):
    read = protocol_sim.Serial.read
    port.setattr(protocol_sim.Serial, "read", lambda *args: bytes(n % 128 for n in read(*args)))


def refuse_eight_bits(port):
    def reconfigure(self):
        if self.bytesize == 8:
            raise serial.SerialException("not supported")

    port.setattr(protocol_sim.Serial, "_reconfigure_port", reconfigure)


@pytest.mark.parametrize(
    "quirk", [ignore_settings, pass_bytes_as_they_are, strip_what_comes, refuse_eight_bits]
)
def test_an_adapter_that_hides_the_bit_still_works(monkeypatch, quirk):
    quirk(monkeypatch)
    with talk_to(showing("-12.345", "opto-rs")) as conversation:
        answers = [values(conversation.ask(0.05)) for _request in range(6)]
    assert answers[3:] == [SENT] * 3
