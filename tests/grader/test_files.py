import pytest

from grader import files


@pytest.mark.parametrize(
    "text", ["../x", "a/b", "a\\b", "CON", "nul.txt", "", ".", "x" * 300, "a:b"]
)
def test_an_unsafe_name_is_made_safe_and_stays_apart(text):
    name = files.safe_file_name(text)
    assert name != text and name != files.safe_file_name(f"{text}?")
    assert 0 < len(name) < 200 and not set(name) & set("/\\:.")
