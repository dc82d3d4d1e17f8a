"""A domain's example sentences, by topic: what suggestions start from, and what the page offers to browse."""

from collections.abc import Mapping
from typing import NamedTuple

from aff.errors import FileError
from aff.pack import Pack
from aff.tables import Row, decode_table, header_languages, language_columns, read_table
from aff.text.decoding import read_bytes

FOLDER = "phrases"
SAMPLED = "sampled"  # the topic of those that were drawn at random
_SAMPLED_PRIOR = 0.3


class Phrase(NamedTuple):
    topic: str
    texts: Mapping[str, str]  # by language

    @property
    def prior(self) -> float:
        return _SAMPLED_PRIOR if self.topic == SAMPLED else 1.0


def read_phrases(pack: Pack) -> list[Phrase]:
    """Each file is a topic, with a column for each language."""

    def is_header(row: Row) -> bool:
        return any(map(pack.code_of, row.cells))

    phrases = []
    for path in pack.domain_files(FOLDER, ".tsv"):
        data, name = read_bytes(path), str(path)
        text = decode_table(data, name, pack, header_languages(data, name, pack, is_header))
        table = read_table(text, name, is_header, quoting=False)
        if table is None:
            raise FileError(f"{path} has no header that names a language")
        columns = language_columns(table[0], pack)
        phrases += [Phrase(path.stem, {code: row.cell(at) for code, at in columns.items()}) for row in table[1:]]
    return phrases
