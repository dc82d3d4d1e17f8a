"""Numbers in digits, by each language's own marks. Number words are the grammar's business."""

import re
from dataclasses import dataclass
from decimal import Decimal

from aff.notation.terms import Number, show, tidy_number

_MAX_DIGITS = 12
ARABIC_DECIMAL, ARABIC_GROUP = "\u066b", "\u066c"


@dataclass(frozen=True)
class NumberFormat:
    decimal: tuple[str, ...] = (".",)  # the first is written; the others are read where they cannot be a group mark
    group: tuple[str, ...] = (",",)
    digits_from: int = 11  # smaller whole numbers are written as words

    def read(self, digits: str) -> Number | None:
        """The value, or None where it is unclear: in French, 1.500 might be one and a half or fifteen hundred."""
        groups = re.escape("".join(self.group).replace("\u202f", " ").replace("\u00a0", " ") + ARABIC_GROUP)
        marks = re.escape("".join(self.decimal) + ARABIC_DECIMAL)
        found = re.fullmatch(rf"(\d*|[1-9]\d{{0,2}}(?:[{groups}]\d{{3}})+)(?:([{marks}])(\d+))?", digits, re.ASCII)
        if not found or len(digits) > _MAX_DIGITS + 4:
            return None
        whole, mark, fraction = re.sub(r"\D", "", found[1]), found[2], found[3]
        if whole.startswith("0") and len(whole) > 1:  # 05 may be a slip for 0.5
            return None
        if mark in self.decimal[1:] and len(fraction) == 3 and whole not in ("", "0"):
            return None
        return tidy_number(Decimal(f"{whole or 0}.{fraction or 0}"))

    def writes_digits(self, number: Number) -> bool:
        return number >= self.digits_from or number != int(number)

    def write(self, number: Number) -> str:
        whole, _, fraction = show(number).partition(".")
        if len(whole) > 4 and self.group:
            whole = f"{int(whole):,}".replace(",", self.group[0])
        return whole + (self.decimal[0] + fraction if fraction else "")
