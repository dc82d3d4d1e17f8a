import pickle

from hypothesis import given
from hypothesis import strategies as st

from aff.shelves import Catalogue, Shelf


def copies(table):
    """As it is made, as it is loaded, and as it is saved again."""
    loaded = pickle.loads(pickle.dumps(table))
    return [table, loaded, pickle.loads(pickle.dumps(loaded))]


@given(st.lists(st.integers(), max_size=40))
def test_a_shelf_is_the_list_that_it_was_made_from(items):
    for shelf in copies(Shelf(items)):
        assert [shelf[at] for at in range(-len(items), len(items))] == items * 2
        assert (list(shelf), shelf[1::3], len(shelf)) == (items, items[1::3], len(items))


@given(st.dictionaries(st.text(max_size=2), st.lists(st.integers()), max_size=40))
def test_a_catalogue_is_the_dictionary_that_it_was_made_from(items):
    for catalogue in copies(Catalogue(items)):
        assert list(catalogue.items()) == list(items.items())
        assert ("absent" in catalogue, catalogue.get("absent", 7)) == (False, 7)


def test_an_item_is_one_object_however_often_it_is_taken():
    shelf = copies(Shelf([[1], [2]]))[1]
    assert shelf[1] is shelf[1] is list(shelf)[1]
