from hypothesis import given
from hypothesis import strategies as st

from aff.text.prefixes import prefixes_of

TEXT = st.text("ab肩", max_size=5)


@given(st.sets(TEXT, max_size=30), TEXT, st.integers(0, 3))
def test_every_key_that_stands_at_the_place_is_found_shortest_first(keys, text, start):
    assert prefixes_of(keys).at(text, start) == sorted(key for key in keys if key and text.startswith(key, start))
