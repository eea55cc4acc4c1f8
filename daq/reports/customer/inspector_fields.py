"""What the inspector may add to the report. Each is an option of the command and a form's field."""

from typing import NamedTuple

from daq.language import N_


class Question(NamedTuple):
    label: str
    help: str


QUESTIONS = {
    "customer": Question(N_("Customer"), N_("Whom the report is for.")),
    "order": Question(N_("Order"), N_("The purchase order or the contract.")),
    "number": Question(N_("Report number"), N_("The report's own number.")),
    "part_name": Question(
        N_("Part name"), N_("The part's name. By default it is taken from the plan.")
    ),
    "part_number": Question(N_("Part number"), N_("The part's number, as it was ordered.")),
    "drawing": Question(N_("Drawing"), N_("The drawing's number, if the plan has none.")),
    "revision": Question(N_("Revision"), N_("The drawing's revision, if the plan has none.")),
    "material": Question(N_("Material"), N_("The material, with its heat number or certificate.")),
    "quantity": Question(N_("Batch size"), N_("How many parts the whole batch has.")),
    "reason": Question(N_("Purpose"), N_("Why it was inspected, such as a first article.")),
    "supplier": Question(
        N_("Supplier"),
        N_("The supplier. By default it is the first line of the setting `institution`."),
    ),
    "approved_by": Question(N_("Approved by"), N_("The person who approves and signs the report.")),
    "comment": Question(N_("Comment"), N_("Anything else that the customer should read.")),
}
