import pytest

from aff import FileError
from aff.examples.pairs import read_examples
from aff.pack import Pack

PAIRS = [{"en": "Tea, please.", "ja": "紅茶をください。"}, {"en": "A & B", "ja": "AとB"}]
TABLE = "source\ten\tja\nx\tTea, please.\t紅茶をください。\n\ny\tA & B\tAとB"
TMX = """<?xml version="1.0" encoding="{}"?>
<!DOCTYPE tmx SYSTEM "tmx14.dtd">
<tmx version="1.4"><header/><body>
<tu><tuv xml:lang="EN-US"><note>no</note><seg>Tea, <bpt i="1">&lt;b></bpt>please.</seg></tuv>
<tuv xml:lang="de"><seg>Tee</seg></tuv><tuv xml:lang="ja-JP"><seg>紅茶をください。</seg></tuv></tu>
<tu><tuv lang="en"><seg>A &amp; B</seg></tuv><tuv lang="ja"><seg>Aと<hi>B</hi></seg></tuv></tu>
</body></tmx>"""


@pytest.fixture
def read(tmp_path):
    def texts(data, name="own.tsv"):
        (tmp_path / name).write_bytes(data if isinstance(data, bytes) else data.encode())
        return [example.texts for example in read_examples(tmp_path / name, Pack(domain="travel"))]

    return texts


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "shift_jis", "euc-jp"])
def test_any_usual_encoding(read, encoding):
    assert read(TABLE.replace("\n", "\r\n").encode(encoding)) == PAIRS
    assert read(TMX.format(encoding.removesuffix("-sig")).encode(encoding), "own.xml") == PAIRS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("en\tja\nTea\t紅茶\nCoffee\n", "own.tsv:3: the row has nothing under ja"),
        ("en\tja\nTea\t紅茶\tgreen\n", "own.tsv:2: the row has more cells"),
        ("en\tja\tprior\nTea\t紅茶\toften\n", "own.tsv:2: the prior 'often'"),
        ("Tea\t紅茶\n", "own.tsv:1: the header must name two"),
        ("en\tja\n", "has no example"),
        ("# aff examples, format 2\nen\tja\nTea\t紅茶\n", "has format 2"),
        ("<tmx>\n<tu></tmx>", "own.tsv:2: this is not valid XML"),
        ('<tmx>\n<tu><tuv lang="en"><seg/></tuv></tu></tmx>', "own.tsv:2: the unit's en segment is empty"),
        ('<!DOCTYPE tmx [\n<!ENTITY a "aaaa">]><tmx>&a;</tmx>', "own.tsv:2: entities are not read"),
        ('<!DOCTYPE tmx [<!ENTITY a SYSTEM "own.tsv">]><tmx>&a;</tmx>', "entities are not read"),
        ('<!DOCTYPE tmx SYSTEM "own.dtd"><tmx>&a;</tmx>', "entities are not read"),
    ],
)
def test_a_fault_is_named_by_its_line(read, text, message):
    with pytest.raises(FileError, match=message):
        read(text)
