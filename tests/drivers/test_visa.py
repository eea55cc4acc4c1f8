"""Which VISA library opens a resource, and what is said when none can."""

from contextlib import closing
from unittest.mock import Mock

import pytest
import pyvisa
from pyvisa.constants import LineState, ResourceAttribute, StatusCode
from pyvisa.resources import SerialInstrument

from drivers import visa_libraries
from drivers.driver import LineSettings
from drivers.families.opto_rs import OptoRs
from drivers.messages import PortFault
from drivers.opening import open_transport
from simulator.gauge import VirtualGauge
from simulator.protocol_sim import plug_in
from simulator.servers import serve_on_pty
from tests.support import needs_pty

LINE = LineSettings(9600)


@pytest.fixture
def installed(monkeypatch):
    """Stands in for a maker's library, which pyvisa chooses when it is asked for none."""
    manager, real = Mock(visalib=object()), pyvisa.ResourceManager
    monkeypatch.setattr(pyvisa, "ResourceManager", lambda name="": real(name) if name else manager)
    visa_libraries.installed_library.cache_clear()
    yield manager
    visa_libraries.installed_library.cache_clear()


def test_an_installed_library_is_used_and_powers_the_cable(installed):
    resource = installed.open_resource.return_value = Mock(SerialInstrument, visalib=object())
    open_transport("ASRL3::INSTR", OptoRs.line).close()
    assert (resource.baud_rate, resource.data_bits, resource.close.called) == (4800, 8, True)
    assert dict(call.args for call in resource.set_visa_attribute.call_args_list) == {
        ResourceAttribute.asrl_dtr_state: LineState.asserted,
        ResourceAttribute.asrl_rts_state: LineState.unasserted,
    }


@pytest.mark.usefixtures("simulator_by_visa")
def test_pyvisa_py_opens_what_the_installed_library_cannot_but_not_what_is_held(installed):
    address = f"ASRL{plug_in(VirtualGauge('ascii'))}::INSTR"
    installed.open_resource.side_effect = pyvisa.VisaIOError(StatusCode.error_resource_not_found)
    with closing(open_transport(address, LINE)) as transport:
        assert transport.read(1).startswith(b"0.000 mm")
    installed.open_resource.side_effect = pyvisa.VisaIOError(StatusCode.error_resource_busy)
    with pytest.raises(PortFault, match="is busy"):
        open_transport(address, LINE)


@needs_pty
@pytest.mark.parametrize("holder", ["{}", "ASRL{}::INSTR"])
@pytest.mark.parametrize("comer", ["{}", "ASRL{}::INSTR"])
def test_a_port_that_is_held_is_busy_until_it_is_closed(holder, comer):
    with serve_on_pty(VirtualGauge("starrett")) as port:
        with (
            closing(open_transport(holder.format(port), LINE)),
            pytest.raises(PortFault, match="is busy"),
        ):
            open_transport(comer.format(port), LINE)
        open_transport(comer.format(port), LINE).close()


def test_a_missing_libusb_is_named(monkeypatch):
    failure = ValueError("PyUSB does not seem to be properly installed.\nNo backend available")
    monkeypatch.setattr(visa_libraries, "installed_library", lambda: None)
    monkeypatch.setattr(pyvisa.ResourceManager, "open_resource", Mock(side_effect=failure))
    with pytest.raises(PortFault, match="needs libusb"):
        open_transport("USB0::0x1::0x2::SN::INSTR", LINE)
