import pytest

from strutlab.homework.course.owners import sort_files
from strutlab.homework.course.roster import Student

NAMES = {"s1": "Zoë Müller", "s12": "Lee, Ann", "s1-b": "", "1": "", "12": "Bo Li", "t1": "Sam Roy", "t2": "Sam Roy"}


def sorted_out(folder, *paths):
    for path in paths:
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).touch()
    piles, strays = sort_files(folder, [Student(*each) for each in NAMES.items()], "hw-1")
    return {who: pile for who, pile in piles.items() if pile.files}, [note.status for note in strays.values()]


@pytest.mark.parametrize(
    ("path", "owner"),
    [
        ("s1.ipynb", "s1"),
        ("S12.IPYNB", "s12"),
        ("hw-1_s12 (1).ipynb", "s12"),
        ("s1-b_hw-1.ipynb", "s1-b"),
        ("s1 2030-01-12.ipynb", "s1"),
        ("s12/s1.ipynb", "s12"),
        ("submitted/s12/hw-1/hw-1.ipynb", "s12"),
        ("Homework 1_s12_attempt_2030-01-12-10-11-12_s1.ipynb", "s12"),
        ("Zoe\u0308 Mu\u0308ller_12_assignsubmission_file/hw-1.ipynb", "s1"),
        ("leeann_LATE_5501_90210_s1.ipynb", "s12"),
        ("mullerzoe_5502_90211_hw-1.ipynb", "s1"),
        ("12-345 - Ann Lee - Jan 1, 2030 1012 AM - hw-1.ipynb", "s12"),
        ("Sam Roy_t2/hw-1.ipynb", "t2"),
    ],
)
def test_the_place_or_the_name_settles_the_owner(tmp_path, path, owner):
    piles, strays = sorted_out(tmp_path, path)
    assert (list(piles), piles[owner].notes, strays) == ([owner], [], [])


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("hw-1 (1).ipynb", "unknown-student"),
        ("s123.ipynb", "unknown-student"),
        ("Mary Ann Lee/hw-1.ipynb", "unknown-student"),
        ("New Comer_77_assignsubmission_file/s1.ipynb", "unknown-student"),
        ("s1_and_s12.ipynb", "ambiguous"),
        ("Sam Roy_5_assignsubmission_file/hw-1.ipynb", "ambiguous"),
    ],
)
def test_nobody_is_guessed(tmp_path, path, status):
    assert sorted_out(tmp_path, path) == ({}, [status])


def test_a_wrapper_folder_is_passed_over_but_a_strangers_is_noted(tmp_path):
    piles, _ = sorted_out(tmp_path, "export/s1.ipynb", "export/s12.ipynb", "zz9/t1.ipynb")
    assert {who: len(pile.notes) for who, pile in piles.items()} == {"s1": 0, "s12": 0, "t1": 1}


def test_a_wrapper_folder_with_a_number_in_its_name_belongs_to_nobody(tmp_path):
    piles, _ = sorted_out(tmp_path, "Week 12/s1/hw-1.ipynb", "Week 12/s12/hw-1.ipynb")
    assert list(piles) == ["s1", "s12"]


def test_clutter_is_ignored(tmp_path):
    clutter = ["s1/.ipynb_checkpoints/hw-1-checkpoint.ipynb", "__MACOSX/s1/._hw-1.ipynb", ".DS_Store", "index.html"]
    assert sorted_out(tmp_path, *clutter) == ({}, [])
