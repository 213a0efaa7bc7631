"""Writing a number: in digits, with the language's own scale words, or in words."""

from decimal import Decimal

from lexicons.values.digits import write_digits
from lexicons.values.numerals import EXACT
from lexicons.values.spellings import Spellings

_MOST_DECIMALS = 3
"""Before a scale word. 1,234,567 is clearer than 1.234567 million."""
_LEAST_GROUPED = 1000


class AmountWriter:
    def __init__(self, spellings: Spellings) -> None:
        self._writing = spellings.language.writing
        self._space = " " if self._writing.is_spaced else ""
        self._words: dict[str, dict[Decimal, str]] = {}
        for word in spellings.words:
            if word.slot == "numeral":
                self._words.setdefault(word.form, {}).setdefault(Decimal(word.key), word.text)
        self._scales = sorted(map(Decimal, spellings.settings.get("scales", ())), reverse=True)
        self._bare = {Decimal(each) for each in spellings.settings.get("bare", ())}
        self._endings = spellings.settings.get("endings", {})

    def digits(self, amount: Decimal, look: str = "plain") -> str:
        """The groups and scale words follow the source: 1200 stays so, and 4.2 million is 420萬."""
        if look in ("scaled", "words"):
            for scale in self._scales:
                short = EXACT.divide(amount, scale).normalize(EXACT)
                is_round = -int(short.as_tuple().exponent) <= _MOST_DECIMALS and amount % _LEAST_GROUPED == 0
                if amount >= scale and is_round:
                    return f"{write_digits(f'{short:f}', self._writing)}{self._space}{self._scale_word(scale)}"
        is_grouped = look in ("grouped", "scaled", "words") and amount >= _LEAST_GROUPED
        return write_digits(f"{amount:,f}" if is_grouped else f"{amount:f}", self._writing)

    def words(self, amount: Decimal) -> str | None:
        """None where the language's table is too small."""
        whole, _, decimals = f"{amount:f}".partition(".")
        spelt = self._integer(int(whole), is_first=True)
        if spelt is None or (decimals and "point" not in self._words):
            return None
        if not decimals:
            return spelt
        return self._space.join([spelt, self._words["point"][Decimal(0)], self.figures(decimals)])

    def figures(self, digits: str) -> str:
        """One word a digit."""
        return self._space.join(self._words["number"][Decimal(digit)] for digit in digits)

    def ordinal(self, number: int) -> str | None:
        ordinals = self._words.get("ordinal", {})
        if number in ordinals:
            return ordinals[Decimal(number)]
        tens, unit = self._words.get("number", {}).get(Decimal(number // 10 * 10)), ordinals.get(Decimal(number % 10))
        return f"{tens}-{unit}" if tens and unit and 20 < number < 100 else None

    def ending(self, number: int) -> str:
        """The "st" of 21st."""
        digits = str(number)
        spellings: str = self._endings.get(digits[-2:]) or self._endings.get(digits[-1]) or self._endings["other"]
        return spellings.partition("|")[0]

    def _scale_word(self, scale: Decimal) -> str:
        multipliers = self._words["multiplier"]
        if scale in multipliers:
            return multipliers[scale]
        largest = max(multipliers)
        return multipliers[scale / largest] + self._space + multipliers[largest]

    def _integer(self, number: int, is_first: bool) -> str | None:
        numbers = self._words.get("number", {})
        if number in numbers and (number < 10 or self._space):
            return numbers[Decimal(number)]
        multipliers = [int(each) for each in self._words.get("multiplier", {}) if each <= number and each % 10 == 0]
        if not multipliers:
            tens, unit = numbers.get(Decimal(number // 10 * 10)), numbers.get(Decimal(number % 10))
            return f"{tens}-{unit}" if tens and unit else None
        multiplier = max(multipliers)
        times, rest = divmod(number, multiplier)
        is_bare = times == 1 and is_first and multiplier in self._bare
        parts = ["" if is_bare else self._integer(times, is_first), self._words["multiplier"][Decimal(multiplier)]]
        if rest and not self._space and rest < multiplier // 10:  # the 零 of 一百零五
            parts.append(numbers[Decimal(0)])
        if rest:
            parts.append(self._integer(rest, is_first=False))
        return None if None in parts else self._space.join(filter(None, parts))
