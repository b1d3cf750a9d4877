"""Numbers within the limits, whatever file they come from."""

from decimal import Decimal

from mvflow_gui.i18n import ngettext
from mvflow_gui.model import limits
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.numbers import checked, checked_signed, decimal_text


class Rounder:
    """Checks numbers against the limits, and remembers what it had to round."""

    def __init__(self) -> None:
        self._count = 0
        self._first = ("", "")
        self._exact: dict[Decimal | int, Decimal] = {}

    def __call__(self, written: Decimal | int) -> Decimal:
        if (value := self._exact.get(written)) is None:
            value = checked(Decimal(written))
            if value == written:
                self._exact[written] = value
            else:
                self._note(written, value)
        return value

    def signed(self, written: Decimal | int) -> Decimal:
        """The same for a cost, which may be negative."""
        if written >= 0:
            return self(written)
        value = checked_signed(Decimal(written))
        if value != written:
            self._note(written, value)
        return value

    def _note(self, written: Decimal | int, value: Decimal) -> None:
        self._count += 1
        if self._count == 1:
            self._first = (shown(str(written)), decimal_text(value))

    def notices(self) -> list[str]:
        if not self._count:
            return []
        text = ngettext(
            "{count} number was rounded to {places} decimal places: {written} to {rounded}.",
            "{count} numbers were rounded to {places} decimal places, such as {written} to "
            "{rounded}.",
            self._count,
        )
        written, rounded = self._first
        return [
            text.format(
                count=self._count, places=limits.DECIMAL_PLACES, written=written, rounded=rounded
            )
        ]
