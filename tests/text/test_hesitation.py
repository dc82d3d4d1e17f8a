import pytest


@pytest.mark.parametrize(
    "line",
    [
        "um pain in the knee", "Um, pain, um, in the knee, um", "pain in the... knee", "pain - in the knee",
        "pain pain in the knee", "pain in the, in the knee", "pain in the um the knee", "pain, you know, in the knee",
        "You know, pain in the knee", "pain in the knee, you know", "pain (in the knee)",
    ],
)  # fmt: skip
def test_fillers_pauses_and_stutters_are_passed_over(read, line):
    assert read(line) == "Pain in the knee."


def test_a_filler_declared_with_commas_needs_them(read):
    assert read("pain you know in the knee") == ("words", "you", "know")


def test_a_correction_is_not_a_stutter(read):
    assert read("pain in the knee, the shoulder") == ("parse",)


@pytest.mark.parametrize(
    ("line", "text"),
    [("No pain", "No pain."), ("No, pain", "No, pain."), ("No... pain", "No, pain."), ("No - pain", "No, pain."),
     ("No, no pain", "No, no pain."), ("No, um, pain", "No, pain."), ("No um pain", ("words", "um"))],
)  # fmt: skip
def test_a_pause_that_turns_the_meaning_round_is_kept(read, line, text):
    assert read(line) == text
